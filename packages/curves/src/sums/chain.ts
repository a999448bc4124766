import type { Ring } from '@modring/core';
import { compile } from '@modring/core/formula';
import { addAffine, double, type Affine, type Jacobian, type R } from './jacobian.js';

/** A call takes this many points or else one, so that a formula is recorded for two lengths only. */
const PIECE = 8;

/** Adds lists of any length to a running sum in Jacobian coordinates. Without `sum`, the first point starts it. */
export interface Chains {
  add(sum: Jacobian | undefined, points: readonly Affine[]): Jacobian | undefined;
  /** Horner's rule: the sum is doubled before each point. A missing point stands for infinity. */
  doubleAndAdd(points: readonly (Affine | undefined)[]): Jacobian | undefined;
}

type Step = (sum: Jacobian, points: Affine[]) => Jacobian;

export function chainsIn(ring: Ring, coefficient: bigint): Chains {
  const twice = (r: R, P: Jacobian): Jacobian =>
    double(r, P, coefficient === 0n ? undefined : r.from(coefficient));
  const stepOf = (before: typeof twice): Step =>
    compile(ring, (r, sum: Jacobian, points: Affine[]) =>
      points.reduce<Jacobian>((total, point) => addAffine(r, before(r, total), point), sum),
    );
  const [adding, doublingAndAdding] = [stepOf((_, P) => P), stepOf(twice)];
  const doubling = compile(ring, twice);

  function run(
    step: Step,
    sum: Jacobian | undefined,
    points: readonly (Affine | undefined)[],
  ): Jacobian | undefined {
    for (let next = 0; next < points.length; next++) {
      const point = points[next];
      const piece = points.slice(next, next + PIECE);
      if (!sum) sum = point && { ...point, z: ring.one };
      else if (!point) sum = doubling(sum);
      else if (piece.length < PIECE || piece.includes(undefined)) sum = step(sum, [point]);
      else [sum, next] = [step(sum, piece as Affine[]), next + PIECE - 1];
    }
    return sum;
  }

  return {
    add: (sum, points) => run(adding, sum, points),
    doubleAndAdd: (points) => run(doublingAndAdding, undefined, points),
  };
}
