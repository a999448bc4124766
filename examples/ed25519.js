// Verifies Ed25519 signatures, as section 5.1.7 of RFC 8032 says. A key is a point A, and a signature
// is a point R and a scalar S.
import assert from 'node:assert/strict';
import * as crypto from 'node:crypto';
import { fromBytes, toBytes } from 'modring';
import { ed25519 } from 'modring/curves';

const COFACTOR = 8n;

const littleEndian = (bytes) => fromBytes(Uint8Array.from(bytes).reverse());
const sha512 = (...parts) => crypto.createHash('sha512').update(Buffer.concat(parts)).digest();

/** The point that the bytes encode, or null if there is none. */
function decode(bytes) {
  try {
    return ed25519.fromBytes(bytes);
  } catch (error) {
    if (error.code === 'ERR_ARGUMENT') return null;
    throw error;
  }
}

function verify(signature, message, key) {
  if (signature.length !== 64) return false;
  const [r, S] = [signature.subarray(0, 32), littleEndian(signature.subarray(32))];
  const [R, A] = [decode(r), decode(key)];
  if (R === null || A === null || S >= ed25519.order) return false;
  const k = littleEndian(sha512(r, key, message)) % ed25519.order;
  // The signature is valid if 8·(S·B − R − k·A) is the identity, where B is the generator.
  const difference = ed25519.msm([ed25519.generator, R, A], [S, -1n, -k]);
  const { x, y } = ed25519.multiply(difference, COFACTOR);
  return x === 0n && y === 1n;
}

const flipped = (bytes, index) => bytes.map((byte, i) => (i === index ? byte ^ 1 : byte));
const bytesOf = (value) => toBytes(value, { length: 32 }).reverse();
/** A key's 32 bytes end its DER encoding. */
const rawKey = (key) => key.export({ type: 'spki', format: 'der' }).subarray(-32);

for (let i = 0; i < 10; i++) {
  const { privateKey, publicKey } = crypto.generateKeyPairSync('ed25519');
  const message = crypto.randomBytes(1 + 10 * i);
  const signature = crypto.sign(null, message, privateKey);
  assert.equal(verify(signature, message, rawKey(publicKey)), true);

  const [r, S] = [signature.subarray(0, 32), littleEndian(signature.subarray(32))];
  for (const [forged, text, key] of [
    [flipped(signature, i), message, publicKey],
    [flipped(signature, 32 + i), message, publicKey],
    // This one satisfies the equation, and only the bound on S rejects it.
    [Uint8Array.of(...r, ...bytesOf(S + ed25519.order)), message, publicKey],
    // No point has the y-coordinate 2.
    [Uint8Array.of(...bytesOf(2n), ...bytesOf(S)), message, publicKey],
    [signature, flipped(message, i), publicKey],
    [signature, message, crypto.generateKeyPairSync('ed25519').publicKey],
  ]) {
    assert.equal(verify(forged, text, rawKey(key)), false);
    assert.equal(crypto.verify(null, text, key, forged), false);
  }
}
console.log("ok: node:crypto's signatures are accepted, and altered ones are rejected");
