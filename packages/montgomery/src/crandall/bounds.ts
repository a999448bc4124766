// What the scalar kernels for Crandall's reduction promise to formulas, in units of N.
import type { Ranges } from '@modring/core/technique';

/** Every result is within this, however large its product was. */
export const FOLDED = 0.7;

/** The largest Σ |x|·|y| that is folded, in units of N². */
export const MOST_TO_FOLD = 4096;

/** How many products may share a reduction. */
export const MOST_SUMMED = 64;

/**
 * The ranges of REDC for this `room` ≤ R/N, with the limits on products that folding has. A sum of
 * products may reach R²/4, as one product of two stored values can.
 */
export function crandallRanges(redc: Ranges, room: number, hasSums: boolean): Ranges {
  const mostOfProducts = Math.min(room ** 2 / 4, MOST_TO_FOLD);
  return {
    ...redc,
    mostOfProducts,
    afterProducts: () => FOLDED,
    mostProducts: hasSums ? Math.min(mostOfProducts, MOST_SUMMED) : 1,
  };
}
