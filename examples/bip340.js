// Verifies Bitcoin's Schnorr signatures, as BIP-340 says. A key is the x of a point with an even y, and
// a signature is the x of such a point R, and a scalar s.
import assert from 'node:assert/strict';
import { createHash, randomBytes } from 'node:crypto';
import { schnorr } from '@noble/curves/secp256k1.js';
import { fromBytes, toBytes } from 'modring';
import { secp256k1 } from 'modring/curves';

const sha256 = (...parts) => createHash('sha256').update(Buffer.concat(parts)).digest();
const TAG = sha256(Buffer.from('BIP0340/challenge'));

/** The point with this x and an even y, or null if there is none. */
function lift(key) {
  try {
    return secp256k1.fromBytes(Uint8Array.of(2, ...key));
  } catch (error) {
    if (error.code === 'ERR_ARGUMENT') return null;
    throw error;
  }
}

function verify(signature, message, key) {
  if (signature.length !== 64 || key.length !== 32) return false;
  const [r, s] = [signature.subarray(0, 32), fromBytes(signature.subarray(32))];
  const P = lift(key);
  if (P === null || s >= secp256k1.order) return false;
  const e = fromBytes(sha256(TAG, TAG, r, key, message));
  const R = secp256k1.msm([secp256k1.generator, P], [s, -e]);
  return R !== null && R.y % 2n === 0n && R.x === fromBytes(r);
}

const flipped = (bytes, index) => bytes.map((byte, i) => (i === index ? byte ^ 1 : byte));
const bytesOf = (value) => toBytes(value, { length: 32 });

for (let i = 0; i < 10; i++) {
  const { secretKey, publicKey: key } = schnorr.keygen();
  const message = randomBytes(1 + 10 * i);
  const signature = schnorr.sign(message, secretKey);
  assert.equal(verify(signature, message, key), true);

  const [r, s] = [signature.subarray(0, 32), fromBytes(signature.subarray(32))];
  for (const forgery of [
    [flipped(signature, i), message, key],
    [flipped(signature, 63 - i), message, key],
    [Uint8Array.of(...r, ...bytesOf(secp256k1.order - s)), message, key],
    [signature, flipped(message, i), key],
    [signature, message, schnorr.keygen().publicKey],
    // No point has the x-coordinate 5, and p is no coordinate at all.
    [signature, message, bytesOf(5n)],
    [signature, message, bytesOf(secp256k1.p)],
  ]) {
    assert.equal(verify(...forgery), false);
    assert.equal(schnorr.verify(...forgery), false);
  }
}
console.log("ok: noble's signatures are accepted, and altered ones are rejected");
