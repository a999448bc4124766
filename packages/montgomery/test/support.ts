import fc from 'fast-check';
import { INVERSES, RANGES } from '../src/variant.js';

export const variants = RANGES.flatMap((range) => INVERSES.map((inverse) => ({ range, inverse })));

export const mod = (x, n) => ((x % n) + n) % n;

/** The half-open interval of a range. */
export const interval = (range, N) => [
  range === 'half' ? -N : 0n,
  range === 'quarter' ? 2n * N : N,
];

export function naivePow(base, exponent, n) {
  let power = 1n % n;
  for (const bit of exponent.toString(2)) power = (power * power * (bit === '1' ? base : 1n)) % n;
  return mod(power, n);
}

/** Seeded values spread evenly over [0, 2^bits). */
export const randomBits = (bits, count, seed = bits) =>
  fc.sample(fc.noBias(fc.bigInt(0n, (1n << BigInt(bits)) - 1n)), { seed, numRuns: count });

export const abs = (x) => (x < 0n ? -x : x);

/** ⌊bound·N⌋ */
export const scaled = (bound, N) => (BigInt(Math.floor(bound * 2 ** 40)) * N) >> 40n;

/** The largest, the smallest and a random odd modulus of this length. */
export function moduliOf(bits) {
  const top = 1n << BigInt(bits - 1);
  return [2n * top - 1n, top | 1n, top | randomBits(bits, 1)[0] | 1n];
}

/** The moduli 2^bits − c for the least c, the greatest, and one whose low limb is nearly empty. */
export const crandallModuliOf = (bits) =>
  [1n, 2n ** 33n - 1n, 2n ** 32n + 977n].map((c) => (1n << BigInt(bits)) - c);

/** The first and the last of each run of sizes that have one key. */
export const edgesOf = (sizes, keyOf) =>
  sizes.filter((bits, i) =>
    [sizes[i - 1], sizes[i + 1]].some((next) => next === undefined || keyOf(next) !== keyOf(bits)),
  );
