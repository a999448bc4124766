import type { Ring } from '@modring/core';
import {
  compiler,
  compiling,
  ifAvailable,
  isPrepared,
  prepareFormulas,
} from '@modring/core/internal';
import { hasWideArithmetic } from '@modring/core/wasm';
import { kernelOf, type MontgomeryKernel } from '../kernels/kernel.js';
import { hasCrandallForm } from './form.js';
import { crandallLimbPlan } from './limbs.js';
import { crandallWidePlan } from './wide.js';

/**
 * The ring that `ringOn` makes of the kernel for Crandall's reduction. Nothing if the modulus, of `bits`
 * bits, lacks the form, or if that kernel cannot be had.
 *
 * At a prepared length nothing may be compiled, except ahead. A ring cannot change its kernel later, so
 * there it gets this one only if all that its formulas and vectors need exists too.
 */
export function crandallRing<Made extends Ring>(
  modulus: bigint,
  bits: number,
  ringOn: (kernel: MontgomeryKernel) => Made,
): Made | undefined {
  if (!hasCrandallForm(modulus, bits)) return undefined;
  const planFor = hasWideArithmetic() ? crandallWidePlan : crandallLimbPlan;
  const create = (): Made => ringOn(kernelOf(planFor(bits), true));
  if (compiler.mode === 'ahead' || !isPrepared(modulus)) return ifAvailable(create);
  return compiling('never', () => {
    const ring = create();
    prepareFormulas(ring);
    return ring;
  });
}
