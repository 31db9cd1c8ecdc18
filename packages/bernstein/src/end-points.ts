import type { Curve } from "@lowerdeg/core";
import { curveDegree, curveKnots } from "@lowerdeg/core/kit";
import { toWorld } from "./flat/frame.js";
import type { Piecewise } from "./flat/piecewise.js";
import { lengthOf } from "./vector.js";

/** The point where a piece starts (side 0) or ends (side 1), in world coordinates. */
export function pieceEndPoint(source: Piecewise, piece: number, side: number): number[] {
  const { degree, width, dimension, coefficients, frame } = source;
  const at = (piece * (degree + 1) + side * degree) * width;
  return toWorld(coefficients.subarray(at, at + width), 1, frame, width > dimension).points[0];
}

/**
 * The point where a curve starts (side 0) or ends (side 1) on one of its pieces. Where that is a control point, as at a
 * clamped end or a corner, it is a copy of it, bit for bit.
 *
 * @group Pieces and frames
 */
export function exactEndPoint(curve: Curve, source: Piecewise, piece: number, side: number): number[] {
  const degree = curveDegree(curve);
  const knots = curveKnots(curve);
  let span = degree;
  for (let high = curve.points.length - 1; span < high; ) {
    const middle = (span + high + 1) >> 1;
    if (knots[middle] <= source.breaks[piece]) span = middle;
    else high = middle - 1;
  }
  if (side === 0 && knots[span - degree + 1] >= knots[span]) return curve.points[span - degree].slice();
  if (side === 1 && knots[span + degree] <= knots[span + 1]) return curve.points[span].slice();
  return pieceEndPoint(source, piece, side);
}

/** Where the k-th coefficient from one side of a piece is stored. */
const placeOf = ({ degree, width }: Piecewise, piece: number, side: number, k: number): number =>
  (piece * (degree + 1) + (side ? degree - k : k)) * width;

/** The way in which a curve leaves a piece's end. */
export interface Tangent {
  /** A unit vector that points into the piece. */
  readonly direction: number[];
  /** The distance to the control point that gives it. */
  readonly length: number;
  /** How many derivatives vanish there: the number of handles of zero length. */
  readonly vanishing: number;
}

/**
 * The tangent, from the first control point that differs from the end point; undefined if the curve is a point.
 *
 * @group Pieces and frames
 */
export function tangentAt(source: Piecewise, piece: number, side: number, noise: number): Tangent | undefined {
  const { degree, width, dimension, coefficients: c } = source;
  const weightAt = (at: number): number => (width > dimension ? c[at + dimension] : 1);
  const end = placeOf(source, piece, side, 0);
  for (let next = piece; next >= 0 && next < source.count; next += side ? -1 : 1) {
    for (let k = 1; k <= degree; k++) {
      const at = placeOf(source, next, side, k);
      const direction: number[] = [];
      for (let d = 0; d < dimension; d++) direction.push(c[at + d] / weightAt(at) - c[end + d] / weightAt(end));
      const length = lengthOf(direction);
      if (length <= noise) continue;
      for (let d = 0; d < dimension; d++) direction[d] /= length;
      return { direction, length, vanishing: next === piece ? k - 1 : degree };
    }
  }
  return undefined;
}
