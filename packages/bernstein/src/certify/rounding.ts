import type { Piecewise } from "../flat/piecewise.js";

/** The relative error of one rounded operation. */
export const UNIT_ROUNDOFF = Number.EPSILON / 2;

/**
 * One step a·x + b·y, where a and b are each a quotient of two differences of exact inputs, errs by three roundings in
 * each factor, one in the product and one in the sum. The 1% covers all terms of higher order.
 */
const STEP_ERROR = 5.05 * UNIT_ROUNDOFF;

/**
 * How far rounding can move the control points of the difference of two curves, in local units.
 *
 * Every operation before the subtraction is a convex combination, so each step moves a point by at most STEP_ERROR
 * times the radius. For a curve of degree n, Bézier extraction takes 2n steps and restriction to a part 2n more.
 * Composition with a quadratic takes fewer than 4n, and is counted by doubling n. Bringing both curves to a common
 * degree is one sum of fewer terms than the two degrees together; the change of frame and the subtraction fit in four
 * steps. A rational curve is a quotient of two such sums, which doubles the error whatever its weights are.
 *
 * @group Proving
 */
export function roundingTerm(a: Piecewise, b: Piecewise, composed = false): number {
  const steps = 5 * (a.degree + (composed ? 2 : 1) * b.degree) + 4;
  const rational = a.width > a.dimension || b.width > b.dimension;
  return (rational ? 2 : 1) * steps * STEP_ERROR * (a.radius + b.radius);
}

/**
 * The smallest tolerance, in world units, that is worth trying for a curve: a few times the rounding term, and the
 * spacing of doubles where the curve lies, since the result's control points have to be stored.
 *
 * @group Proving
 */
export function smallestTolerance(source: Piecewise, degree: number): number {
  const { origin, scale } = source.frame;
  if (source.radius === 0) return 0;
  let offset = 0;
  for (let d = 0; d < origin.length; d++) offset += Math.abs(origin[d]);
  const steps = 5 * (source.degree + degree) + 4;
  const local = (source.width > source.dimension ? 8 : 4) * steps * STEP_ERROR * source.radius;
  return local / scale + 4 * UNIT_ROUNDOFF * offset + 8 * Number.MIN_VALUE;
}

/**
 * How far rounding of the stored control points may have moved them, in local units.
 *
 * @group Proving
 */
export function noiseOf({ frame, radius }: Piecewise): number {
  let offset = 0;
  for (let d = 0; d < frame.origin.length; d++) offset += Math.abs(frame.origin[d]);
  return Number.EPSILON * (4 * offset * frame.scale + 32 * radius);
}
