import {
  binomials,
  differentiateFlat,
  evaluateFlat,
  findPiece,
  type Piecewise,
  toPiecewise,
} from "@lowerdeg/bernstein/kit";
import type { Curve, Point } from "@lowerdeg/core";
import { checkDegree, failOption, validateCurve } from "@lowerdeg/core/kit";
import { blossom, toControlPoints, toFlatSpline } from "./homogeneous.js";
import { findSpan } from "./knots.js";

/** Throws unless t lies in a domain. */
export function checkParameter(t: number, start: number, end: number): void {
  if (!(typeof t === "number" && t >= start && t <= end)) failOption("t", t, `in the domain, from ${start} to ${end}`);
}

/**
 * A function from a parameter to the curve's point. For many points it is faster than {@link evaluate}.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` for a malformed curve. The function that it returns throws
 * `INVALID_OPTION` for a t outside the domain.
 * @example
 * ```js
 * import { evaluator } from "@lowerdeg/bspline";
 *
 * const roof = { degree: 1, points: [[0, 0], [1, 2], [2, 0]], knots: [0, 0, 1, 2, 2] };
 * console.log([0.5, 2].map(evaluator(roof))); // => [ [ 0.5, 1 ], [ 2, 0 ] ]
 * ```
 * @see `docs/packages.md`
 * @group Evaluating
 */
export function evaluator(curve: Curve): (t: number) => Point {
  const spline = toFlatSpline(curve);
  const { degree, knots } = spline;
  const args = new Float64Array(degree);
  return (t) => {
    checkParameter(t, knots[degree], knots[knots.length - degree - 1]);
    return toControlPoints(spline, blossom(spline, findSpan(knots, degree, t), args.fill(t))).points[0];
  };
}

/**
 * The point of a curve at a parameter in its domain. It validates the whole curve each time, so use {@link evaluator}
 * for many points.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` for a malformed curve, or `INVALID_OPTION` for a t outside
 * the domain.
 * @example
 * ```js
 * import { evaluate } from "@lowerdeg/bspline";
 *
 * const roof = { degree: 1, points: [[0, 0], [1, 2], [2, 0]], knots: [0, 0, 1, 2, 2] };
 * console.log(evaluate(roof, 1.5)); // => [ 1.5, 1 ]
 * ```
 * @see `docs/packages.md`
 * @group Evaluating
 */
export function evaluate(curve: Curve, t: number): Point {
  return evaluator(curve)(t);
}

/** The derivatives 0 … order of a piece at u in [0, 1], with respect to u and in local coordinates. */
function pieceDerivatives(source: Piecewise, piece: number, u: number, order: number): number[][] {
  const { degree, width, dimension } = source;
  let c = source.coefficients.subarray(piece * (degree + 1) * width, (piece + 1) * (degree + 1) * width);
  const weights: number[] = [];
  const found: number[][] = [];
  for (let k = 0; k <= order; k++) {
    const value = evaluateFlat(c, Math.max(0, degree - k), width, u);
    weights.push(width > dimension ? value[dimension] : k === 0 ? 1 : 0);
    const derivative: number[] = [];
    for (let d = 0; d < dimension; d++) {
      // Leibniz's rule on X = w·P.
      let sum = value[d];
      for (let j = 1; j <= k; j++) sum -= binomials(k)[j] * weights[j] * found[k - j][d];
      derivative.push(sum / weights[0]);
    }
    found.push(derivative);
    if (k < order) c = differentiateFlat(c, Math.max(0, degree - k), width);
  }
  return found;
}

/**
 * The point and its first `order` derivatives at t. At a knot they are those of the span that starts there. The curve
 * may be rational, and the order may be up to 64.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` for a malformed curve, or `INVALID_OPTION` for a t outside
 * the domain or a bad order.
 * @example
 * ```js
 * import { derivatives } from "@lowerdeg/bspline";
 *
 * const roof = { degree: 1, points: [[0, 0], [1, 2], [2, 0]], knots: [0, 0, 1, 2, 2] };
 * console.log(derivatives(roof, 1)); // => [ [ 1, 2 ], [ 1, -2 ] ]
 * ```
 * @see `docs/packages.md`
 * @group Evaluating
 */
export function derivatives(curve: Curve, t: number, order = 1): Point[] {
  validateCurve(curve);
  checkDegree(order, 0);
  const source = toPiecewise(curve);
  const { breaks, count, frame } = source;
  checkParameter(t, breaks[0], breaks[count]);
  const piece = findPiece(source, t);
  const length = breaks[piece + 1] - breaks[piece];
  return pieceDerivatives(source, piece, (t - breaks[piece]) / length, order).map((derivative, k) =>
    derivative.map((x, d) => x / frame.scale / length ** k + (k === 0 ? frame.origin[d] : 0)),
  );
}
