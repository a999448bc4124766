import type { RingElement } from '@modring/core';
import type { AffinePoint, Equation, Point } from '../group/affine.js';
import type { Affine, R } from '../group/elements.js';

/**
 * A curve as its users see it. Multiples are computed on its *model*, a short Weierstrass curve with the same
 * group. In a `Form`, as on the model, `null` is the identity.
 */
export interface Form {
  readonly model: Equation;
  /** How users write the identity. */
  readonly identity: Point;
  /** A formula that is 0 exactly for the points of the curve. */
  residual(r: R, point: Affine): RingElement;
  /** A formula for the model's point, for any but the identity. A curve that is its own model has none. */
  readonly toModel?: (r: R, point: Affine) => Affine;
  /** @throws `ERR_NO_SOLUTION` of function `caller`, for a point that has no affine coordinates. */
  fromModel(caller: string, point: AffinePoint): AffinePoint;
  negate(point: AffinePoint): AffinePoint;
  /** A faster way to a sum than through the model. Nothing where it does not apply. */
  add?(P: AffinePoint, Q: AffinePoint): AffinePoint | undefined;
}
