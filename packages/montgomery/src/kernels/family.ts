import type { Compiled, Layout, ModuleBuilder, Products, Routine } from '@modring/core/wasm';
import type { Digits } from './linear.js';

/** What each family of kernels generates. An output may be at the address of an operand. */
export interface Routines extends Products {
  /** (out, x, y), staying in the range. */
  readonly add: Routine;
  readonly sub: Routine;
  /** (): takes the words as the modulus, and derives the kernel's constants from it. */
  readonly setModulus: Routine;
  /** (out): the words, in two's complement, become an element. */
  readonly fromWords: Routine;
  /** (x): the element becomes words, in two's complement modulo R. */
  readonly toWords: Routine;
  /** Where `mul` is two steps. (x, y): the kernel's own columns T become x·y. */
  readonly product?: Routine;
  /** (out): REDC of T. */
  readonly redc?: Routine;
}

/** Several products with one reduction. They gather in the kernel's own columns T. */
export interface ProductSums {
  /** (x, y): T = x·y. */
  readonly first: Routine;
  /** (x, y): T += x·y. */
  readonly next: Routine;
  /** (): carries the columns, which keeps T. */
  readonly sweep?: Routine;
  /** (out, x, y): REDC of T + x·y. */
  readonly last: Routine;
}

/** What a half-range kernel tells formulas, so that they can leave values unreduced. */
export interface Headroom {
  readonly digits: Digits;
  /** The address of the modulus, as digits. */
  readonly modulus: number;
  readonly sums?: {
    /** How many products a column holds between sweeps; `Infinity` where there is no `sweep`. */
    readonly perSweep: number;
    /** Nothing is defined in `module` yet, so it may import from `run`. */
    generate(module: ModuleBuilder, run: Compiled<Required<Routines>>): ProductSums;
  };
}

/** A kernel before it is generated. Plans with one `key` generate the same code. */
export interface KernelPlan {
  readonly key: string;
  /** R = 2^radixBits. */
  readonly radixBits: number;
  /** Whether Crandall's reduction takes the place of REDC. Values are then held as they are, within R/2. */
  readonly isCrandall?: boolean;
  /** A multiple of 4. */
  readonly elementBytes: number;
  /** Whether an element is doubles. Otherwise JavaScript copies it as 32-bit integers. */
  readonly holdsDoubles?: boolean;
  /**
   * Generates the routines. `words` is where numbers enter and leave as 64-bit words: enough for R,
   * and one more. Whatever `setModulus` writes must lie in regions taken from `layout`.
   */
  generate(
    module: ModuleBuilder,
    layout: Layout,
    words: number,
  ): Routines & { headroom?: Headroom };
}

/** The least count ≥ `least` that strips of one of the `heights` fill, and the first such height. */
export function tiling(least: number, heights: readonly number[]): { count: number; rows: number } {
  for (let count = Math.ceil(least); ; count++) {
    const rows = heights.find((height) => count % height === 0 && count >= 2 * height);
    if (rows) return { count, rows };
  }
}
