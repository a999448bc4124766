import type { Ring } from '@modring/core';
import { KernelAccount } from '@modring/core/internal';
import { bitLengthOf, residue } from '@modring/core/technique';
import { lazily } from '../lazily.js';
import { batchesIn, LEAST_BATCH_PRIME, type Batches } from '../sums/batch.js';
import { chainsIn, type Chains } from '../sums/chain.js';
import { combOf, type Comb } from '../sums/comb.js';
import { sumOfFew } from '../sums/few.js';
import { windowSum, type WindowSum } from '../sums/windows.js';
import type { AffinePoint, Equation } from './affine.js';
import { findEndomorphism, type Endomorphism } from './endomorphism.js';
import { fastRing } from './field.js';
import { countOfPoints } from './orders.js';

/** What is known of a curve's points. Where there is a generator, the order times it is infinity. */
export interface Subgroup {
  readonly order?: bigint;
  readonly generator?: AffinePoint;
  /** Whether there is a generator and its order is prime, and so exact. */
  readonly isPrime: boolean;
}

/** In microseconds at 256 bits: the generator's table, and what it saves a multiplication. */
const [TABLE_TIME, TABLE_SAVING] = [8000, 40];

/** A table for a longer order would take more than about twenty megabytes. */
const MOST_TABLE_BITS = 1024;

/** The points of a short Weierstrass curve, with all that sums of them share. Each part is made at its first use. */
export class Group {
  readonly ring: Ring;
  /** The number of points, if that follows from the subgroup. */
  readonly count: bigint | undefined;
  readonly chains: Chains;
  readonly windows: WindowSum;
  /** Nothing for a field that is too small. */
  readonly batches: () => Batches | undefined;
  /** The endomorphism of the subgroup, and the windows that use it. */
  readonly splitting: () => (Endomorphism & { readonly windows: WindowSum }) | undefined;
  readonly tableAccount: KernelAccount = new KernelAccount();
  readonly #table: () => Comb | undefined;

  constructor(
    readonly equation: Equation,
    readonly subgroup: Subgroup,
  ) {
    const { p, a } = equation;
    const { order, generator, isPrime } = subgroup;
    const ring = (this.ring = fastRing(p));
    this.count = order && isPrime ? countOfPoints(p, order) : undefined;
    this.chains = chainsIn(ring, a);
    this.windows = windowSum(ring, a);
    this.batches = lazily(() => (p < LEAST_BATCH_PRIME ? undefined : batchesIn(ring, equation)));
    this.splitting = lazily(() => {
      if (!order || !generator || !isPrime) return undefined;
      const found = findEndomorphism(equation, generator, order, (scalar) =>
        sumOfFew(this, [{ point: generator, scalar }], false),
      );
      return found && { ...found, windows: windowSum(ring, a, found.factors) };
    });
    this.#table = lazily(() => generator && this.tableOf(generator, order));
  }

  /** A number that takes every point to infinity, or with `inSubgroup` every point of the subgroup. */
  exponent(inSubgroup: boolean): bigint | undefined {
    return (inSubgroup ? this.subgroup.order : undefined) ?? this.count;
  }

  /** Whether points are known to lie in the subgroup, given the caller's word. */
  areInSubgroup(inSubgroup: boolean): boolean {
    return inSubgroup || (this.count !== undefined && this.count === this.subgroup.order);
  }

  /** The bits that a reduced scalar is expected to have. Without an exponent, that is a guess. */
  scalarBits(exponent: bigint | undefined): number {
    return exponent ? bitLengthOf(exponent >> 1n) : bitLengthOf(this.equation.p);
  }

  /** The table of a point whose scalars are reduced by `exponent`, if it is not too large. */
  tableOf(point: AffinePoint, exponent: bigint | undefined): Comb | undefined {
    const [batches, bits] = [this.batches(), this.scalarBits(exponent)];
    if (!batches || bits > MOST_TABLE_BITS) return undefined;
    return combOf(this.ring, this.equation, batches, point, bits);
  }

  /** Counts a multiplication of the generator. It gets a table once that would have paid. */
  generatorTable(): Comb | undefined {
    return this.tableAccount.pays(TABLE_SAVING, TABLE_TIME) ? this.#table() : undefined;
  }
}

/** The function that takes a scalar to the one nearest to 0 modulo `exponent`, if there is one. */
export function reducer(exponent: bigint | undefined): (k: bigint) => bigint {
  if (!exponent) return (k) => k;
  const half = exponent >> 1n;
  return (k) => {
    const least = residue(k, exponent);
    return least > half ? least - exponent : least;
  };
}
