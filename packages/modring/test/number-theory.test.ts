import { expect, it } from 'vitest';
import * as modring from '../src/index.js';

it('does number theory on the fast rings', () => {
  const p = 2n ** 224n - 2n ** 96n + 1n;
  expect(modring.modSqrt((p / 3n) ** 2n, p)).toBe(p / 3n);
  expect(modring.multiplicativeOrder(2, 2n ** 127n - 1n)).toBe(127n);
  expect(modring.primitiveRoot(2n ** 31n - 1n)).toBe(7n);
  expect([modring.totient(21), modring.carmichael(21)]).toEqual([12n, 6n]);
  expect(modring.divisors(9, { factors: [[3, 2]] })).toEqual([1n, 3n, 9n]);
  expect(modring.orderCounts(8).flat()).toEqual([1n, 1n, 2n, 3n]);
});

it('modSqrt refuses a modulus that shares a factor with the square, as on plain rings', () => {
  const prime = 2n ** 127n - 1n;
  for (const [a, n] of [
    [6n, 15n],
    [3n * prime, 5n * prime],
  ])
    expect(() => modring.modSqrt(a, n)).toThrow(expect.objectContaining({ code: 'ERR_MODULUS' }));
});
