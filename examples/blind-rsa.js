// The signer of RFC 9474, "RSA Blind Signatures", with @cloudflare/blindrsa-ts as its client.
import assert from 'node:assert/strict';
import { RSABSSA } from '@cloudflare/blindrsa-ts';
import { createRsaPrivate } from 'modring/secret';

const suite = RSABSSA.SHA384.PSS.Randomized();
const { publicKey, privateKey } = await suite.generateKey({
  modulusLength: 2048,
  publicExponent: Uint8Array.of(1, 0, 1),
});

// BlindSign is the raw private operation with a check of its result, which `apply` includes.
const signer = createRsaPrivate(await crypto.subtle.exportKey('jwk', privateKey));
function blindSign(blinded) {
  if (blinded.length !== 256)
    throw new RangeError('a blinded message has the length of the modulus');
  return signer.apply(blinded);
}

const message = suite.prepare(new TextEncoder().encode('one token'));
const { blindedMsg, inv } = await suite.blind(publicKey, message);
const blindSignature = blindSign(blindedMsg);
assert.deepEqual(blindSignature, await suite.blindSign(privateKey, blindedMsg));

const signature = await suite.finalize(publicKey, message, blindSignature, inv);
assert(await suite.verify(publicKey, signature, message));
assert.throws(() => blindSign(new Uint8Array(256).fill(255)), { code: 'ERR_ARGUMENT' });
signer.destroy();
console.log('ok: the client accepts a blind signature from modring');
