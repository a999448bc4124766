// Diffie–Hellman in the 2048-bit group of RFC 3526, with node:crypto as the other party.
import assert from 'node:assert/strict';
import { getDiffieHellman, randomBytes } from 'node:crypto';
import { fromBytes, modPow } from 'modring';
import { createSecretRing } from 'modring/secret';

const bob = getDiffieHellman('modp14');
const bobPublic = bob.generateKeys();
const ring = createSecretRing(bob.getPrime());

// The length of a private key is public, and a short one saves work.
const alicePrivate = randomBytes(40);
const alicePublic = ring.pow(bob.getGenerator(), alicePrivate);

// A received key must lie in the subgroup of prime order (p − 1)/2. It is public, so modPow may test that.
const [p, received] = [bob.getPrime(), bobPublic].map((bytes) => fromBytes(bytes));
assert(received > 1n && received < p - 1n);
assert.equal(modPow(received, (p - 1n) / 2n, p), 1n);

// The shared secret keeps its leading zeros, so that its length shows nothing.
const shared = ring.pow(bobPublic, alicePrivate);
assert.deepEqual(Buffer.from(shared), bob.computeSecret(alicePublic));
console.log('ok: modring and node:crypto agree on the shared secret');
