// The raw RSA operations on a key from node:crypto, which also does the padding.
import assert from 'node:assert/strict';
import { constants, generateKeyPairSync, privateDecrypt, publicEncrypt } from 'node:crypto';
import { fromBytes, modPow } from 'modring';
import { createRsaPrivate } from 'modring/secret';

const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
const ciphertext = publicEncrypt(publicKey, Buffer.from('attack at dawn'));

// The private operation takes and gives bytes, and no part of the key becomes a bigint.
const key = createRsaPrivate(privateKey.export({ format: 'jwk' }));
const padded = Buffer.from(key.apply(ciphertext));
assert.deepEqual(
  padded,
  privateDecrypt({ key: privateKey, padding: constants.RSA_NO_PADDING }, ciphertext),
);

// A signature is public, so the variable-time modPow may check it.
const block = Buffer.alloc(256, 1);
const signature = key.apply(block);
key.destroy();
const { n, e } = publicKey.export({ format: 'jwk' });
const integerOf = (part) => fromBytes(Buffer.from(part, 'base64url'));
assert.equal(modPow(fromBytes(signature), integerOf(e), integerOf(n)), fromBytes(block));
console.log('ok: modring and node:crypto agree on RSA decryption, and a signature verifies');
