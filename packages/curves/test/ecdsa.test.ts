import { createHash, generateKeyPairSync, sign } from 'node:crypto';
import { secp256k1 as noble } from '@noble/curves/secp256k1.js';
import { p384, p521 } from '@noble/curves/nist.js';
import { describe, expect, test } from 'vitest';
import { power } from '../../core/test/support.js';
import {
  ecdsaRecover,
  ecdsaVerify,
  ed25519,
  p256,
  secp256k1,
  signatureFromBytes,
  weierstrass,
} from '../src/index.js';
import { bytesOf, expectError, mod, multipleIn, range, weierstrassLaw } from './support.js';

const digestOf = (hash, message) => createHash(hash).update(message).digest();

function curveLike({ Point }) {
  const { p, a, b, n, Gx, Gy } = Point.CURVE();
  return weierstrass({ p, a, b, order: n, generator: { x: Gx, y: Gy } });
}

describe.each([
  ['secp256k1', () => secp256k1],
  ['prime256v1', () => p256],
  ['secp384r1', () => curveLike(p384)],
  ['secp521r1', () => curveLike(p521)],
])('%s', (namedCurve, create) => {
  test('verifies and recovers node:crypto’s signatures, with digests shorter and longer than the order', () => {
    const curve = create();
    for (const [i, hash] of ['sha1', 'sha256', 'sha512', 'sha256', 'sha384', 'sha512'].entries()) {
      if (i === 3) curve.prepare();
      const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve });
      const { x, y } = publicKey.export({ format: 'jwk' });
      const key = curve.fromBytes(
        Buffer.concat([Buffer.of(4), ...[x, y].map((c) => Buffer.from(c, 'base64url'))]),
      );
      const der = i % 2 === 0;
      const bytes = sign(hash, Buffer.from('ring'), {
        key: privateKey,
        dsaEncoding: der ? 'der' : 'ieee-p1363',
      });
      const [digest, signature] = [
        digestOf(hash, 'ring'),
        signatureFromBytes(curve, bytes, { der }),
      ];
      expect(ecdsaVerify(curve, digest, signature, key)).toBe(true);
      expect(ecdsaVerify(curve, digestOf(hash, 'rung'), signature, key)).toBe(false);
      expect(ecdsaVerify(curve, digest, signature, curve.negate(key))).toBe(false);
      expect(
        [0, 1].map((recovery) => ecdsaRecover(curve, digest, { ...signature, recovery })),
      ).toContainEqual(key);
    }
  });
});

describe('secp256k1 with the key 12345', () => {
  const { order: n, generator } = secp256k1;
  const key = secp256k1.multiply(generator, 12345);
  const digest = digestOf('sha256', 'ring');
  const r = 0xfbd2ec1f297cf2b8cd7844bfbb360c41b6b38635643262c915c495c54c921eadn;
  const s = 0x825598d0620008fb3e0431570463f6968418d7ab5966e3d2cf203a8a84c46e80n;

  test('a high s is valid unless lowS', () => {
    expect(ecdsaVerify(secp256k1, digest, { r, s }, key)).toBe(true);
    expect(ecdsaVerify(secp256k1, digest, { r, s }, key, { lowS: true })).toBe(false);
    expect(ecdsaVerify(secp256k1, digest, { r, s: n - s }, key, { lowS: true })).toBe(true);
  });

  test('a digest may be longer than the order', () => {
    const signature = {
      r: 0x746479faddc08a48c8789d017f7e6cf25462bf53cfcb8f37484684e2b02fc5d3n,
      s: 0x22cc6381ce68c68e0b2f6a3436b581c05e1ca5db906a77afe7d401029e8fe2f5n,
    };
    expect(ecdsaVerify(secp256k1, digestOf('sha512', 'ring'), signature, key)).toBe(true);
  });

  test('noble’s signature object and its recovery bit are taken as they are', () => {
    const secret = bytesOf((12345).toString(16).padStart(64, '0'));
    const bytes = noble.sign(digest, secret, { prehash: false, format: 'recovered' });
    const signature = noble.Signature.fromBytes(bytes, 'recovered');
    expect(ecdsaRecover(secp256k1, digest, signature)).toEqual(key);
    expect(ecdsaVerify(secp256k1, digest, signature, noble.Point.BASE.multiply(12345n))).toBe(true);
  });

  test('a malformed signature is false, and recovers nothing', () => {
    for (const wrong of [
      { r: 0n },
      { s: 0 },
      { r: r + n },
      { s: s + n },
      { s: -s },
      { r: n },
      { s: n },
    ]) {
      expect(ecdsaVerify(secp256k1, digest, { r, s, ...wrong }, key)).toBe(false);
      expect(ecdsaRecover(secp256k1, digest, { r, s, recovery: 0, ...wrong })).toBe(null);
    }
    for (const recovery of [-1, 2, 3, 4, 27])
      expect(ecdsaRecover(secp256k1, digest, { r, s, recovery })).toBe(null);
    expect(ecdsaRecover(secp256k1, digest, { r: 5, s, recovery: 0 })).toBe(null);
    expect(ecdsaVerify(secp256k1, digest, { r, s }, null)).toBe(false);
  });

  test('wrong arguments are refused', () => {
    const verify =
      (...given) =>
      () =>
        ecdsaVerify(...given);
    expectError(
      verify(secp256k1, digest, { r, s }, { x: key.x, y: 1n }),
      'ERR_ARGUMENT',
      'publicKey is not on the curve',
    );
    expectError(verify(secp256k1, 'ring', { r, s }, key), TypeError, 'digest must be a Uint8Array');
    expectError(verify(secp256k1, digest, digest, key), TypeError, 'signatureFromBytes');
    expectError(verify(secp256k1, digest, { r, s }, digest), TypeError, 'curve.fromBytes');
    expectError(verify(secp256k1, digest, { r: '1', s }, key), TypeError, 'signature.r');
    expectError(verify(noble, digest, { r, s }, key), TypeError, 'curve must be a curve');
    expectError(
      verify(ed25519, digest, { r, s }, key),
      'ERR_ARGUMENT',
      'needs a Weierstrass curve',
    );
    expectError(
      verify(weierstrass({ p: 97, a: 2, b: 3 }), digest, { r, s }, key),
      'ERR_ARGUMENT',
      'prime order',
    );
    expectError(() => ecdsaRecover(secp256k1, digest, { r, s }), TypeError, 'signature.recovery');
  });
});

// The first has an order below p, so that x may be r + n. The second has the cofactor 4.
test.each([
  [{ p: 43n, a: 0n, b: 7n }, 31n],
  [{ p: 23n, a: 1n, b: 8n }, 7n],
])('every signature on a small curve is judged by the definition (%#)', (equation, n) => {
  const law = weierstrassLaw(equation);
  const points = law.points();
  const generator = points.find((P) => P && !multipleIn(law, P, n));
  const curve = weierstrass({ ...equation, order: n, generator });
  const bits = n.toString(2).length;
  const multiples = range(Number(n)).map((k) => multipleIn(law, generator, BigInt(k)));
  const digest = Uint8Array.of((3 << (8 - bits)) | 1, 255);
  for (const key of points.slice(1, 9)) {
    const secret = BigInt(multiples.findIndex((P) => P?.x === key.x && P.y === key.y));
    for (const [r, s] of range(Number(n * n)).map((i) => [BigInt(i) / n, BigInt(i) % n])) {
      const R = r && s && secret > 0n && multiples[mod((3n + r * secret) * power(s, n - 2n, n), n)];
      const isValid = Boolean(R) && R.x % n === r;
      expect(ecdsaVerify(curve, digest, { r, s }, key)).toBe(isValid);
      if (!isValid) continue;
      const recovery = 2n * (R.x / n) + (R.y & 1n);
      if (recovery < 4n) expect(ecdsaRecover(curve, digest, { r, s, recovery })).toEqual(key);
    }
  }
});

test.each([
  ['', 'the sequence must start'],
  ['3106020107020111', 'the sequence must start'],
  ['3007020107020111', 'the sequence is cut short'],
  ['308106020107020111', 'not in its shortest form'],
  ['30800201070201110000', 'not in its shortest form'],
  ['300602010702011100', 'more bytes follow'],
  ['300702010702011100', 'more bytes follow'],
  ['3003020107', 's must start'],
  ['3006020187020111', 'r is empty or negative'],
  ['30050200020111', 'r is empty or negative'],
  ['300702010702020011', 's has a needless leading zero'],
])('%s is no strict DER', (text, cause) => {
  expectError(() => signatureFromBytes(p256, bytesOf(text), { der: true }), 'ERR_ARGUMENT', cause);
});

test('DER without the option is refused, with advice', () => {
  expectError(
    () => signatureFromBytes(p256, bytesOf('3006020107020111')),
    'ERR_ARGUMENT',
    'pass { der: true }',
  );
});
