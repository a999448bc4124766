import { constants, createDiffieHellman, createPrivateKey, privateDecrypt } from 'node:crypto';
import { fromBytes, modPow, toBytes } from 'modring';
import { createRsaPrivate, createSecretRing } from 'modring/secret';
import forge from 'node-forge';
import { seededIntegers } from '../frame/random.js';
import type { Entrant, Row, Suite } from '../frame/suite.js';
import { timed, type Implementation, type Prepared } from '../frame/timed.js';
import { createWorkload } from '../frame/workload.js';
import { partsOf, seededKey, type RsaIntegers } from '../secrets/keys.js';

const OURS = { name: 'modring', technique: 'montgomery' };
const INPUTS = 4;

/** The contender that maps each input's bytes by the function that `open` gives. Opening is not timed. */
function onBytes(
  entrant: Entrant,
  bits: number,
  open: () => (input: Buffer) => Uint8Array,
): Implementation<{ readonly input: bigint }> {
  return {
    ...entrant,
    prepare(inputs): Prepared<Uint8Array> {
      const blocks = inputs.map(({ input }) => Buffer.from(toBytes(input, { length: bits / 8 })));
      const compute = open();
      return { run: (index) => compute(blocks[index]), toBigInt: (output) => fromBytes(output) };
    },
  };
}

function openSsl(key: RsaIntegers): (input: Buffer) => Uint8Array {
  const parts = Object.entries(key).map(([name, part]) => [
    name,
    Buffer.from(toBytes(part)).toString('base64url'),
  ]);
  const own = createPrivateKey({
    format: 'jwk',
    key: { kty: 'RSA', ...Object.fromEntries(parts) },
  });
  return (input) => privateDecrypt({ key: own, padding: constants.RSA_NO_PADDING }, input);
}

function nodeForge({ n, e, d, p, q, dp, dq, qi }: RsaIntegers): (input: Buffer) => Uint8Array {
  const big = (x: bigint): forge.jsbn.BigInteger => new forge.jsbn.BigInteger(x.toString(16), 16);
  const own = forge.pki.setRsaPrivateKey(
    big(n),
    big(e),
    big(d),
    big(p),
    big(q),
    big(dp),
    big(dq),
    big(qi),
  );
  return (input) => Buffer.from(own.decrypt(input.toString('latin1'), 'RAW'), 'latin1');
}

/** All three blind their input. The inputs are encryptions, so the right answers are known beforehand. */
function rsaRow(bits: number, atLeast?: number): Row {
  let made: RsaIntegers | undefined;
  const key = (): RsaIntegers => (made ??= seededKey(bits));
  const workload = createWorkload(
    () => {
      const random = seededIntegers(bits);
      const messages = Array.from({ length: INPUTS }, () => random(bits - 1));
      return messages.map((message) => ({
        message,
        input: modPow(message, key().e, key().n, { technique: 'plain' }),
      }));
    },
    ({ message }) => message,
  );
  return {
    label: `RSA, blinded and checked, ${bits} bits`,
    bits,
    unit: 'ms',
    rounds: 9,
    contenders: timed(workload, [
      onBytes(OURS, bits, () => createRsaPrivate(partsOf(key(), bits)).apply),
      onBytes({ name: 'node:crypto' }, bits, () => openSsl(key())),
      onBytes({ name: 'node-forge' }, bits, () => nodeForge(key())),
    ]),
    comparisons: [{ against: ['node:crypto'], atLeast }, { against: ['node-forge'] }],
  };
}

/** One side of Diffie–Hellman. Any odd modulus serves, and both contenders take constant time. */
function powerRow(bits: number, exponentBits: number): Row {
  const random = seededIntegers(bits + exponentBits);
  const [modulus, exponent] = [random(bits) | 1n, random(exponentBits)];
  const workload = createWorkload(
    () => Array.from({ length: INPUTS }, () => ({ input: random(bits - 1) })),
    ({ input }) => modPow(input, exponent, modulus, { technique: 'plain' }),
  );
  return {
    label: `A secret ring's pow, ${bits} bits, ${exponentBits}-bit exponent`,
    bits,
    unit: 'ms',
    contenders: timed(workload, [
      onBytes(OURS, bits, () => {
        const [ring, secret] = [createSecretRing(toBytes(modulus)), toBytes(exponent)];
        return (input) => ring.pow(input, secret);
      }),
      onBytes({ name: 'node:crypto' }, bits, () => {
        const exchange = createDiffieHellman(toBytes(modulus));
        exchange.setPrivateKey(toBytes(exponent));
        return (input) => exchange.computeSecret(input);
      }),
    ]),
    comparisons: [{ against: ['node:crypto'] }],
  };
}

export const secretsSuite: Suite = {
  name: 'secrets',
  description:
    "RSA's private operation against node:crypto and node-forge, and a secret ring's power",
  onlyWhenNamed: true,
  rows: [rsaRow(1024), rsaRow(2048, 0.45), rsaRow(3072), rsaRow(4096), powerRow(2048, 256)],
};
