// Files have few digits, so points that were one when they were made seldom are when they are read.
import type { Curve } from "@lowerdeg/core";
import { curveDegree, curveKnots, weldGap, widestWeld } from "@lowerdeg/core/kit";
import { noiseOf } from "./certify/rounding.js";
import type { Piecewise } from "./flat/piecewise.js";
import { lengthOf } from "./vector.js";

/**
 * The widest gap that counts as none. It and the tolerance, which may be Infinity, are in local units.
 *
 * @group Measuring
 */
export function weldOf(source: Piecewise, tolerance: number): number {
  const { frame, radius } = source;
  return Math.max(noiseOf(source), weldGap(lengthOf(frame.origin) * frame.scale + radius, radius, tolerance));
}

/**
 * The distance between the ends of a curve that counts as closed at a tolerance, in local units; undefined if it is open.
 *
 * @group Measuring
 */
export function seamGap(curve: Curve, source: Piecewise, tolerance: number): number | undefined {
  const { coefficients: c, width, dimension, radius } = source;
  const last = c.length - width;
  let square = 0;
  for (let d = 0; d < dimension; d++)
    square += (width > dimension ? c[d] / c[dimension] - c[last + d] / c[last + dimension] : c[d] - c[last + d]) ** 2;
  const gap = Math.sqrt(square);
  if (gap <= weldOf(source, tolerance)) return gap;
  // The ends of a periodic curve also move with the digits of its knots, and the more so the more spans it has.
  const mayBePeriodic = gap <= widestWeld(radius, tolerance) && tolerance < Infinity;
  return mayBePeriodic && curveKnots(curve)[1] < curveKnots(curve)[curveDegree(curve)] ? gap : undefined;
}
