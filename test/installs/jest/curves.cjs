/* global expect, test */
/* eslint-disable @typescript-eslint/no-require-imports */
const { createHash, generateKeyPairSync, sign } = require('node:crypto');
const { ecdsaVerify, secp256k1, signatureFromBytes } = require('modring/curves');
const { merkleLevels, poseidon, poseidonMany } = require('modring/poseidon');

// Under Jest, Node's buffers are no instances of the test's own Uint8Array.
test("a signature, a digest and a key in Node's buffers are read", () => {
  const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve: 'secp256k1' });
  const key = secp256k1.fromBytes(publicKey.export({ type: 'spki', format: 'der' }).subarray(-65));
  const der = sign('sha256', Buffer.from('signed'), privateKey);
  const signature = signatureFromBytes(secp256k1, der, { der: true });
  const verifies = (text) =>
    ecdsaVerify(secp256k1, createHash('sha256').update(text).digest(), signature, key);
  expect(['signed', 'other'].map(verifies)).toEqual([true, false]);
});

test('points are plain objects, which compare by their coordinates', () => {
  const { generator, order, p } = secp256k1;
  expect(secp256k1.multiply(generator, order - 1n)).toStrictEqual({
    x: generator.x,
    y: p - generator.y,
  });
  expect(secp256k1.msm([generator, generator], [1n, -1n])).toBeNull();
});

test('a hash is the same alone, in bulk and in a tree', () => {
  const hash = poseidon([1n, 2n]);
  expect(hash).not.toBe(poseidon([2n, 1n]));
  expect(poseidonMany([[1n, 2n]])).toStrictEqual([hash]);
  expect(merkleLevels([1n, 2n])).toStrictEqual([[1n, 2n], [hash]]);
});
