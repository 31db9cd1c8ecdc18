// When pieces follow each other, and when two ends are one point.
import type { Curve, Point } from "./geometry.js";
import { JOINTS } from "./joints.js";
import { curveDegree, sizeOf } from "./measure.js";

/**
 * Whether a curve is Bézier pieces end to end: it is clamped, and each inner knot stands exactly `degree` times. Piece i
 * then has the control points from i·degree to (i + 1)·degree, and the values of the knots do not change its shape.
 *
 * @group Validating
 */
export function isBezierChain(curve: Curve): boolean {
  const { knots, points } = curve;
  if (!knots) return true;
  const degree = curveDegree(curve);
  if ((points.length - 1) % degree !== 0) return false;
  // The two outermost knots have no effect on a curve.
  for (let i = 2; i < knots.length - 1; i++) if (knots[i] > knots[i - 1] !== ((i - 1) % degree === 0)) return false;
  return true;
}

/** Writing a number with six digits moves it by at most this share of its magnitude. */
export const SIX_DIGITS = 5e-6;

/**
 * The widest gap that is an accident of any kind, on a curve of some radius: a share of that, and of the tolerance.
 *
 * @group Measuring
 */
export const widestWeld = (radius: number, tolerance = Infinity): number =>
  Math.min((tolerance < Infinity ? 1e-3 : 1e-4) * radius, JOINTS.weld * tolerance);

/**
 * The widest gap that counts as none. Files have few digits, so points that were one when they were made seldom are when
 * they are read: each of the two may have moved in each of three coordinates.
 *
 * @param magnitude How far the curve reaches from the origin.
 * @group Measuring
 */
export const weldGap = (magnitude: number, radius: number, tolerance = Infinity): number =>
  Math.min(4 * SIX_DIGITS * magnitude, widestWeld(radius, tolerance));

/**
 * Whether two points are one, as ends of a curve with these control points: a path is closed if its own two are.
 *
 * @group Validating
 */
export function endsMeet(a: Point, b: Point, points: readonly Point[], tolerance = Infinity): boolean {
  let square = 0;
  for (let d = Math.max(a.length, b.length) - 1; d >= 0; d--) square += ((a[d] ?? 0) - (b[d] ?? 0)) ** 2;
  if (square === 0) return true;
  const radius = sizeOf({ points }) / 2;
  return Math.sqrt(square) <= weldGap(Math.hypot(...a) + radius, radius, tolerance);
}
