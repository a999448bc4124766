// What the timing test examines. Each fixed input is nearly all zeros, where a shortcut would show most.
import { fromBytes, modPow, modPowSecret, toBytes } from 'modring';
import { createRsaPrivate, createSecretRing, type SecretRing } from 'modring/secret';
import { keyFrom, partsOf, seededKey, type RsaIntegers } from '../secrets/keys.js';
import type { Subject } from './measure.js';

const oneIn = (length: number): Uint8Array => toBytes(1, { length });

/** A subject that takes the bytes themselves, after `adjust` has made them valid. */
const onBytes = (
  name: string,
  fixed: Uint8Array,
  run: (bytes: Uint8Array) => unknown,
  adjust?: (bytes: Uint8Array) => unknown,
): Subject<Uint8Array> => ({ name, fixed, run, prepare: (bytes) => (adjust?.(bytes), bytes) });

/** A power of 256 bits on `bigint`s. All exponents have that length, and the fixed one has two bits set. */
function onExponent(name: string, power: typeof modPowSecret, modulus: bigint): Subject<bigint> {
  return {
    name,
    fixed: oneIn(32),
    prepare: (bytes) => fromBytes(bytes) | (1n << 255n),
    run: (exponent) => power(modulus / 3n, exponent, modulus),
  };
}

/** The leak of one leading zero byte, which is about 3% of the time. */
function plantedLeak(ring: SecretRing): Subject<Uint8Array> {
  const base = new Uint8Array(32).fill(7);
  const skipping = (exponent: Uint8Array): Uint8Array =>
    ring.pow(base, exponent.subarray(exponent[0] === 0 ? 1 : 0));
  return {
    ...onBytes('A planted leak: one zero byte is skipped', oneIn(32), skipping),
    isControl: true,
  };
}

/** Reading a key of 1024 bits, which includes one operation. The fixed key's primes are nearly all zeros. */
function keys(): Subject<Uint8Array> {
  const [bits, sparse] = [1024, 1n << 511n];
  const pool = Array.from({ length: 32 }, (_, seed) => seededKey(bits, seed));
  const names = ['p', 'q', 'dp', 'dq', 'qi', 'n', 'e'] as const;
  const joined = (key: RsaIntegers): Uint8Array => {
    const parts = partsOf(key, bits);
    return Uint8Array.from(names.flatMap((name) => [...parts[name]]));
  };
  const [fixed, others] = [joined(keyFrom(sparse, sparse + (1n << 64n))), pool.map(joined)];
  const isFixed = (bytes: Uint8Array): boolean => bytes.every((byte, i) => byte === fixed[i]);
  return onBytes(
    '`createRsaPrivate`, 1024 bits',
    fixed,
    (bytes) => {
      const [p, q, dp, dq, qi] = [0, 1, 2, 3, 4].map((i) => bytes.subarray(64 * i, 64 * i + 64));
      createRsaPrivate({
        p,
        q,
        dp,
        dq,
        qi,
        n: bytes.subarray(320, 448),
        e: bytes.subarray(448),
      }).destroy();
    },
    (bytes) => bytes.set(isFixed(bytes) ? fixed : others[bytes[0] % others.length]),
  );
}

export function subjects(): Subject[] {
  const key = seededKey(2048);
  const parts = partsOf(key, 2048);
  const { p: short } = seededKey(512);
  const [ring, shortRing] = [parts.n, toBytes(short)].map((modulus) => createSecretRing(modulus));
  const halves = (bytes: Uint8Array): [Uint8Array, Uint8Array] => [
    bytes.subarray(0, 256),
    bytes.subarray(256),
  ];
  const { apply } = createRsaPrivate(parts);
  return [
    {
      ...onExponent('`modPow`, which is variable-time', (x, e, n) => modPow(x, e, n), short),
      isControl: true,
    },
    plantedLeak(shortRing),
    onBytes(
      '`createSecretRing`',
      oneIn(256),
      (modulus) => createSecretRing(modulus).destroy(),
      (modulus) => (modulus[255] |= 1),
    ),
    onBytes('`reduce`', oneIn(512), ring.reduce),
    onBytes('`add` and `sub`', oneIn(512), (bytes) => ring.sub(ring.add(...halves(bytes)), bytes)),
    onBytes('`mul`', oneIn(512), (bytes) => ring.mul(...halves(bytes))),
    onBytes('`equals`', new Uint8Array(512), (bytes) => ring.equals(...halves(bytes))),
    onBytes('`inv`', oneIn(256), ring.inv),
    onBytes('`pow`, 256 bits', oneIn(64), (bytes) =>
      shortRing.pow(bytes.subarray(0, 32), bytes.subarray(32)),
    ),
    onBytes('`pow`, with an exponent of 128 bits', oneIn(272), (bytes) =>
      ring.pow(...halves(bytes)),
    ),
    keys(),
    onBytes("RSA's `apply`", oneIn(256), apply, (input) => (input[0] &= 0x7f)),
    onExponent('`modPowSecret`, 256 bits', modPowSecret, short),
  ];
}
