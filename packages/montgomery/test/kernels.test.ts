import { Layout, ModuleBuilder } from '@modring/core/wasm';
import { describe, expect, it } from 'vitest';
import { kernelFor, kernelOf } from '../src/kernels/kernel.js';
import { scaledLimbs } from '../src/kernels/limb-shape.js';
import { loopedProducts } from '../src/kernels/looped.js';
import { integerPlan } from '../src/kernels/plan.js';
import { unrolledRedc } from '../src/kernels/unrolled-redc.js';
import { cancelScaled, reduceSigned, reference } from '../src/reference.js';
import { spareBits } from '../src/variant.js';
import { interval, mod, randomBits, variants } from './support.js';

const isBalanced = (plan) => plan.key.includes('true');
const isHalfOnLimbs = (plan) => /^limbs .* half/.test(plan.key);

/** The value whose limbs below the top one are all the least, or all the greatest, balanced limb. */
const balancedExtreme = (bits, sign) =>
  (1n << BigInt(bits - 1)) +
  (sign * (2n ** 29n - 1n) * ((1n << BigInt(bits - 28)) - 1n)) / (2n ** 30n - 1n);

/** The largest modulus size of each small kernel, and of the last kernel of each limb width. */
function fullestSizes(variant) {
  const sizes = [];
  const widthOf = (plan) => plan.key.split(' ')[2];
  for (let bits = 1; bits <= 2 ** 16;) {
    const plan = integerPlan(bits, variant);
    if (plan.key.startsWith('dot')) break;
    const fullest = plan.radixBits - (isHalfOnLimbs(plan) ? 2 : spareBits(variant.range));
    if (bits < 1000 || widthOf(integerPlan(fullest + 1, variant)) !== widthOf(plan))
      sizes.push(fullest);
    bits = fullest + 1;
  }
  return sizes;
}

/** Operands that fill every column: all-ones limbs, the ends of the range, and an all-ones m. */
function extremePairs(N, R, variant) {
  const [low, high] = interval(variant.range, N);
  const [a, b] = randomBits(N.toString(2).length + 8, 2).map((x) => low + (x % (high - low)));
  const pairs = [
    [high - 1n, high - 1n],
    [low, low],
    [low, high - 1n],
    [0n, low],
    [1n, high - 1n],
    [a, b],
    [high - 2n, a],
  ];
  if (low < 0n) pairs.push([-1n, -1n], [-1n, high - 1n]);
  // T = R − N makes m = R − 1 against a small T: the least columns of the positive inverse.
  pairs.push([R - N, 1n], [N - 2n, 1n], [N - 2n, -N]);
  return pairs.filter(([x, y]) => x >= low && y >= low && x < high && y < high);
}

/** The product of a half-range kernel: scaled steps for its low limbs, then a signed REDC. */
function signedTwin(plan, N, variant) {
  const [, count, width] = plan.key.split(' ').map(Number);
  const limbs = isHalfOnLimbs(plan) ? scaledLimbs({ ...variant, count }) : 0;
  const B = 1n << BigInt(limbs ? width : 30);
  const least = isBalanced(plan) ? -B / 2n : 0n;
  const R = (1n << BigInt(plan.radixBits)) / B ** BigInt(limbs);
  const greatestM = isBalanced(plan) ? ((B / 2n - 1n) * (R - 1n)) / (B - 1n) : undefined;
  const twin = reference(N, R, variant);
  return (x, y) =>
    reduceSigned(cancelScaled(x * y, N, twin, { B, least, limbs }), N, R, twin, greatestM);
}

describe.each(variants)('kernels in $range range with the $inverse inverse', (variant) => {
  it('equal their bigint twin at the worst case of each bound', () => {
    for (const bits of fullestSizes(variant)) {
      const kernel = kernelOf(integerPlan(bits, variant), variant.range === 'half');
      const { base, result } = kernel.memory;
      const R = 1n << BigInt(kernel.plan.radixBits);
      const top = 1n << BigInt(bits);
      // Between them, top − 1 and top − B + 1 give both inverses the greatest σ.
      const moduli = [top - 1n, top - 3n, top / 2n + 1n, randomBits(bits, 1)[0] | 1n | (top / 2n)];
      if (isHalfOnLimbs(kernel.plan)) moduli.push(top - 2n ** 29n + 1n, top - 2n ** 30n + 1n);
      const extremes = isBalanced(kernel.plan)
        ? [balancedExtreme(bits, 1n), balancedExtreme(bits, -1n)]
        : [];
      for (const N of [
        ...moduli.slice(0, bits > 5000 ? 1 : undefined),
        ...extremes.map((x) => x | 1n),
      ]) {
        const twin = reference(N, R, variant);
        const redc = variant.range === 'half' ? signedTwin(kernel.plan, N, variant) : twin.mul;
        const [low, high] = interval(variant.range, N);
        kernel.setModulus(N);
        for (const [x, y] of extremePairs(N, R, variant)) {
          kernel.put(base, mod(x, R));
          kernel.put(kernel.operand, mod(y, R));
          const got = ['mul', 'add', 'sub'].map((name) => {
            kernel.run[name](result, base, kernel.operand);
            return kernel.take(result);
          });
          kernel.run.square(result, base, 2);
          got.push(kernel.take(result));
          const want = [redc(x, y), twin.add(x, y), twin.sub(x, y), redc(redc(x, x), redc(x, x))];
          expect(
            got.map((value, i) => value === want[i] && low <= value && value < high),
            kernel.plan.key,
          ).toEqual([true, true, true, true]);
        }
      }
    }
  });
});

it('refuses to generate a kernel whose columns could overflow', () => {
  const constants = { modulus: 0, nPrime: 256 };
  const shape = { count: 16, width: 29, range: 'half', inverse: 'negative' };
  expect(() => unrolledRedc(new ModuleBuilder(), new Layout(), shape, constants)).toThrow(
    /overflows/,
  );
  const looped = { ...shape, count: 32, rows: 4, range: 'full', inverse: 'positive' };
  expect(() => loopedProducts(new ModuleBuilder(), new Layout(), looped, constants)).toThrow(
    /overflows/,
  );
});

it('shares a kernel between neighbouring sizes, and keeps only so many', () => {
  const [variant] = variants;
  const first = kernelFor(250, variant);
  expect(kernelFor(256, variant)).toBe(first);
  for (let i = 0; i < 100; i++) kernelFor(1000 + 200 * i, variant);
  expect(kernelFor(250, variant) === first).toBe(false);
});
