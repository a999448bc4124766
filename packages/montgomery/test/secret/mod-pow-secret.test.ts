import { range } from '@modring/core/wasm';
import { expect, onTestFinished, test, vi } from 'vitest';
import { modPowSecret } from '../../src/index.js';
import { integerPlan } from '../../src/kernels/plan.js';
import { naivePow, randomBits } from '../support.js';

test('every small case', () => {
  for (let n = 1n; n < 20n; n += 2n) {
    for (let x = -2n; x <= n + 1n; x++) {
      const exponents = range(0, 18).map(BigInt);
      expect(exponents.map((e) => modPowSecret(x, e, n, { exponentBits: 5 }))).toEqual(
        exponents.map((e) => naivePow(x, e, n)),
      );
    }
  }
});

test('both sides of each change of kernel', () => {
  const keyOf = (bits) =>
    integerPlan(32 * Math.ceil(bits / 32) + 3, { range: 'half', inverse: 'positive' }).key;
  const lasts = range(2, 2100).filter((bits) => keyOf(bits) !== keyOf(bits + 1));
  for (const bits of lasts.flatMap((last) => [last, last + 1])) {
    const top = 1n << BigInt(bits - 1);
    const [odd, x, random] = randomBits(bits - 1, 3);
    const e = BigInt.asUintN(100, random) | 1n;
    for (const n of [top + 1n, 2n * top - 1n, top | odd | 1n]) {
      for (const base of [x, n - 1n]) {
        const power = modPowSecret(base, e, n, { exponentBits: 100 });
        expect(power, `${bits} bits`).toBe(naivePow(base, e, n));
      }
    }
  }
});

test('a power that is a multiple of the modulus is 0', () => {
  for (const k of [2n, 39n, 200n, 700n]) expect(modPowSecret(3n, k, 3n ** k)).toBe(0n);
});

test.each([61, 1279])('exponents that fill their bound, at %i bits', (bits) => {
  const n = 2n ** BigInt(bits) - 1n;
  expect(modPowSecret(3, n - 1n, n)).toBe(1n);
  for (const exponentBits of [1, 4, 5, 6, 60, 63, 64, 65, 128, 320, 960, 1024, 1025]) {
    const e = 2n ** BigInt(exponentBits) - 1n;
    expect(modPowSecret(3, e, n, { exponentBits })).toBe(naivePow(3n, e, n));
  }
});

test('the largest modulus', () => {
  const n = 2n ** (2n ** 17n) - 1n;
  expect(modPowSecret(-2, 1001, n, { exponentBits: 10 }) === n - 2n ** 1001n).toBe(true);
});

test.each([
  [[2, 987654, 10n ** 9n], { code: 'ERR_MODULUS' }],
  [[2, 987654, 0], { code: 'ERR_MODULUS' }],
  [[2, 987654, 2n ** (2n ** 17n) + 1n], { code: 'ERR_TOO_LARGE' }],
  [[2, 987654, 497], { code: 'ERR_TOO_LARGE' }],
  [[2, 512, 497], { code: 'ERR_TOO_LARGE' }],
  [[2, -987654, 497], { code: 'ERR_ARGUMENT' }],
  [[2, 0, 497, { exponentBits: 0 }], { code: 'ERR_ARGUMENT' }],
  [[2, 3, 497, { backend: 'js' }], { code: 'ERR_ARGUMENT' }],
  [[2, '987654', 497], { name: 'TypeError' }],
  [[2, 987654.5, 497], { name: 'TypeError' }],
  [['987654', 2, 497], { name: 'TypeError' }],
])('refusal %# does not show the secret', (values, kind) => {
  const message = expect.stringMatching(/^modPowSecret: (?!.*987654)/);
  expect(() => modPowSecret(...values)).toThrow(expect.objectContaining({ ...kind, message }));
});

test('refuses to run without WebAssembly', async () => {
  vi.resetModules();
  const fresh = await import('../../src/index.js');
  vi.stubGlobal('WebAssembly', undefined);
  onTestFinished(() => void vi.unstubAllGlobals());
  expect(() => fresh.modPowSecret(4, 13, 497)).toThrow(/needs WebAssembly/);
  expect(fresh.modPow(4, 13, 497)).toBe(445n);
});
