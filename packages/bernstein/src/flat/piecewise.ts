import { type Curve, isRational } from "@lowerdeg/core";
import { curveDegree, curveKnots } from "@lowerdeg/core/kit";
import { keepLeft, keepRight } from "./algebra.js";
import { type Frame, frameOf, toLocal, unitScale } from "./frame.js";
import { allocate } from "./memory.js";

/** A curve as a run of Bézier pieces in local coordinates: the form that fitters sample and the certifier reads. */
export interface Piecewise {
  readonly degree: number;
  readonly dimension: number;
  /** The numbers in a coefficient: `dimension`, and one more for the weight of a rational curve. */
  readonly width: number;
  /** The number of pieces. */
  readonly count: number;
  /** The `count + 1` distinct knots of the domain. */
  readonly breaks: Float64Array;
  /** `degree + 1` coefficients for each piece; homogeneous if rational, with the weights scaled to at most 1. */
  readonly coefficients: Float64Array;
  readonly frame: Frame;
  /** No control point is further from the local origin. */
  readonly radius: number;
}

/**
 * Turns the `degree + 1` B-spline coefficients of one span, at `c[at]`, into Bézier coefficients. These are Boehm's
 * knot insertions at both ends of the span, less those that a repeated knot makes needless.
 *
 * @group Pieces and frames
 */
export function clampSpan(
  c: Float64Array,
  at: number,
  degree: number,
  width: number,
  knots: ArrayLike<number>,
  span: number,
): void {
  const start = knots[span];
  const end = knots[span + 1];
  for (let round = 1; round < degree; round++) {
    for (let i = 0; knots[span - degree + round + i] < start; i++) {
      const low = knots[span - degree + round + i];
      const high = knots[span + i + 1];
      const before = (start - low) / (high - low);
      const after = (high - start) / (high - low);
      for (let k = at + i * width; k < at + (i + 1) * width; k++) c[k] = after * c[k] + before * c[k + width];
    }
  }
  for (let round = 1; round < degree; round++) {
    for (let i = degree; knots[span + i - round + 1] > end; i--) {
      const high = knots[span + i - round + 1];
      const before = (end - start) / (high - start);
      const after = (high - end) / (high - start);
      for (let k = at + i * width; k < at + (i + 1) * width; k++) c[k] = after * c[k - width] + before * c[k];
    }
  }
}

function unitWeights(weights: readonly number[]): number[] {
  const scale = unitScale(weights.reduce((a, b) => Math.max(a, b)));
  return weights.map((weight) => weight * scale);
}

/** How far the furthest of some coefficients is from the origin. */
export function radiusOf(local: Float64Array, dimension: number, width: number): number {
  let largest = 0;
  for (let at = 0; at < local.length; at += width) {
    const weight = width > dimension ? local[at + dimension] : 1;
    let square = 0;
    for (let d = 0; d < dimension; d++) square += local[at + d] * local[at + d];
    largest = Math.max(largest, square / (weight * weight));
  }
  return Math.sqrt(largest);
}

/**
 * Bézier extraction of a valid curve. Curves that are to be compared share a frame.
 *
 * @group Pieces and frames
 */
export function toPiecewise(curve: Curve, frame: Frame = frameOf(curve.points)): Piecewise {
  const degree = curveDegree(curve);
  const knots = curveKnots(curve);
  const dimension = frame.origin.length;
  const weights = curve.weights && isRational(curve) ? unitWeights(curve.weights) : undefined;
  const width = weights ? dimension + 1 : dimension;
  const local = toLocal(curve.points, frame, weights);
  const length = (degree + 1) * width;

  let count = 0;
  for (let span = degree; span < curve.points.length; span++) if (knots[span] < knots[span + 1]) count++;
  const breaks = allocate(count + 1);
  const coefficients = allocate(count * length);
  breaks[0] = knots[degree];
  for (let span = degree, piece = 0; piece < count; span++) {
    if (knots[span] === knots[span + 1]) continue;
    for (let i = 0; i < length; i++) coefficients[piece * length + i] = local[(span - degree) * width + i];
    clampSpan(coefficients, piece * length, degree, width, knots, span);
    breaks[++piece] = knots[span + 1];
  }
  return { degree, dimension, width, count, breaks, coefficients, frame, radius: radiusOf(local, dimension, width) };
}

/**
 * The Bézier coefficients of a piece between two parameters inside it.
 *
 * @group Pieces and frames
 */
export function restrictPiece(
  { degree, width, breaks, coefficients }: Pick<Piecewise, "degree" | "width" | "breaks" | "coefficients">,
  piece: number,
  from: number,
  to: number,
  out = allocate((degree + 1) * width),
): Float64Array {
  const length = (degree + 1) * width;
  const start = breaks[piece];
  const end = breaks[piece + 1];
  for (let i = 0; i < length; i++) out[i] = coefficients[piece * length + i];
  if (from > start) keepRight(out, degree, width, (from - start) / (end - start), (end - from) / (end - start));
  if (to < end) keepLeft(out, degree, width, (to - from) / (end - from), (end - to) / (end - from));
  return out;
}

/**
 * The piece that holds a parameter; at a break, the one that starts there.
 *
 * @group Pieces and frames
 */
export function findPiece({ breaks, count }: Piecewise, t: number): number {
  let low = 0;
  let high = count - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (breaks[middle] <= t) low = middle;
    else high = middle - 1;
  }
  return low;
}
