import type { Ring } from '@modring/core';
import { abbreviate, bitLengthOf, gcdOf } from '@modring/core/technique';
import type { MethodOptions } from '@modring/vector';
import { naivePower } from './contract/trial.js';
import { openRing } from './expect.js';
import { GROWING } from './formulas/growing.js';
import { K_BITS, randomFormula } from './formulas/random-formula.js';
import { rand, streamWord } from './patterns.js';
import { expandRecipe } from './recipe.js';
import { emptyReport, recordCase, recordSkip, type Report } from './report.js';
import type { RunOptions } from './run-vectors.js';
import { hasRing, type Subject } from './subject.js';
import * as operations from './vectors/operations.js';

/** Primes p with a generator, and lengths that divide p − 1: powers of two, odd, mixed, and a large prime. */
const FIELDS: [recipe: string, generator: bigint, lengths: number[]][] = [
  ['7*17*2^23+1', 3n, [1, 2, 14, 17, 64]],
  ['2^64-2^32+1', 7n, [15, 32]],
  ['2^127-1', 43n, [9, 43, 86]],
  ['0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001', 5n, [4, 39, 96]],
];

/** A ring on `js` holds words at any size, so it takes only these. */
const MODULI = ['1', '2^64', FIELDS[0][0]];

/** The largest moduli of one digit and of a few shapes of lanes, and some that have no lanes. */
const KERNEL_MODULI = ['2^50-1', '2^88-1', '2^381-1', '2^477-1', 'odd(1100,1)'];

/** Moduli 2^k − c: secp256k1's, and the one with the greatest c and k that Crandall's reduction takes. */
const CRANDALL_MODULI = ['2^256-2^32-977', '2^521-2^33+1'];

/** A prime that divides none of the moduli. */
const UNIT = 65_539n;

/** The checks for one ring, by name. `seed` chooses the random values and formulas. */
function checksFor(
  ring: () => Ring<unknown>,
  n: bigint,
  seed: number,
  method: MethodOptions,
): Record<string, () => void> {
  const edges = [n - 1n, n / 2n, 0n, n / 2n + 1n, 1n, n - 1n];
  /** The values at the edges of the range, and then random ones. */
  const values = (length: number, turn: number): bigint[] =>
    Array.from(
      { length },
      (_, i) => (edges[i + turn] ?? rand(bitLengthOf(n) + 8, seed + 999 * turn + i)) % n,
    );
  const lengths = [0, 1, 2, 19];
  const growing = Object.values(GROWING);
  const [, generator = 1n, transformLengths = []] =
    FIELDS.find(([recipe]) => expandRecipe(recipe) === n) ?? [];
  return {
    conversions: () =>
      lengths.forEach((length) => operations.checkConversions(ring(), values(length, 0))),
    sums: () =>
      [0, 1, 75].forEach((length) =>
        operations.checkSums(ring(), values(length, 0), values(length, 1)),
      ),
    inverses: () =>
      lengths.forEach((length) =>
        operations.checkInverses(
          ring(),
          values(length, 0).map((x) => (gcdOf(x, n) === 1n ? x : UNIT % n)),
        ),
      ),
    formulas: () =>
      [randomFormula(seed), growing[seed % growing.length]].forEach((formula) =>
        operations.checkMap(
          ring(),
          formula,
          [values(5, 0), values(5, 1)],
          UNIT,
          seed % 2 ** K_BITS,
        ),
      ),
    transforms: () =>
      transformLengths.forEach((length, i) => {
        const root = naivePower(generator, (n - 1n) / BigInt(length), n);
        operations.checkTransform(ring(), values(length, 0), root, i % 2 ? UNIT : 1n, method);
      }),
    convolutions() {
      const largest = new Array<bigint>(33).fill(n - 1n);
      const pairs = [
        [0, 3],
        [1, 1],
        [3, 21],
        [40, 17],
      ].map(([m, k]) => [values(m, 0), values(k, 1)]);
      for (const [a, b] of [...pairs, [largest, largest]])
        operations.checkConvolution(ring(), a, b, method);
      for (const [length, wrap] of [
        [32, 'cyclic'],
        [21, 'negacyclic'],
      ] as const)
        operations.checkConvolution(ring(), values(length, 0), values(length, 2), {
          wrap,
          ...method,
        });
    },
  };
}

/**
 * Checks the operations of `@modring/vector` on the subject's rings. A case is one kind of operation on
 * one modulus. Every other modulus gets the option `using` for its convolutions.
 *
 * @example
 * runVectorOperations({ name: 'plain', createRing: createPlainRing, maxBits: 2 ** 24 }).failures; // []
 */
export function runVectorOperations(
  subject: Subject,
  options: Pick<RunOptions, 'maxBits'> & MethodOptions = {},
): Report {
  const report = emptyReport(subject.name);
  const maxBits = Math.min(subject.maxBits, options.maxBits ?? Infinity);
  const others =
    subject.backend === 'js'
      ? []
      : [...KERNEL_MODULI, ...CRANDALL_MODULI, ...FIELDS.slice(1).map(([recipe]) => recipe)];
  let seed = [...subject.name].reduce((hash, letter) => streamWord(hash, letter.charCodeAt(0)), 1);
  for (const n of [...MODULI, ...others].map((recipe) => expandRecipe(recipe))) {
    let ring: Ring<unknown> | undefined;
    const method = ++seed % 2 ? { using: options.using } : {};
    for (const [name, check] of Object.entries(
      checksFor(() => (ring ??= openRing(subject, n)), n, seed, method),
    )) {
      if (!subject.createRing) recordSkip(report, 'no such op');
      else if (!hasRing(subject, n)) recordSkip(report, 'modulus refused');
      else if (bitLengthOf(n) > maxBits) recordSkip(report, 'too large');
      else recordCase(report, `${name} on vectors, n = ${abbreviate(n)}`, [['ring', check]]);
    }
  }
  return report;
}
