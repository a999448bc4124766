// @module-tag slow
import { expect, test } from 'vitest';
import { probe } from './child.js';

test('an MSM of 2^20 points on BLS12-381 is right, in a process of under 1 GB', async () => {
  const { terms, sum, wanted, peakBytes } = await probe('long-sums');
  expect(terms).toBe(2 ** 20);
  expect(sum).toEqual(wanted);
  expect(peakBytes).toBeLessThan(1e9);
});
