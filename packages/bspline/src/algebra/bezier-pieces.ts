import { clampSpan } from "@lowerdeg/bernstein/kit";
import type { Curve } from "@lowerdeg/core";
import { toControlPoints, toFlatSpline } from "./homogeneous.js";

/** One span of a spline. */
export interface BezierPiece {
  /** The span as a Bézier curve on [0, 1]. */
  readonly curve: Curve;
  /** Its range of the spline's parameter. */
  readonly from: number;
  readonly to: number;
}

/**
 * Bézier extraction: one piece for each non-empty span of the domain. The pieces of a rational spline have weights.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` for a malformed curve.
 * @example
 * ```js
 * import { bezierPieces } from "@lowerdeg/bspline";
 *
 * const roof = { degree: 1, points: [[0, 0], [1, 2], [2, 0]], knots: [0, 0, 1, 2, 2] };
 * const [, second] = bezierPieces(roof);
 * console.log(second.from, second.curve.points); // => 1 [ [ 1, 2 ], [ 2, 0 ] ]
 * ```
 * @see `docs/packages.md`
 * @group Algebra
 */
export function bezierPieces(curve: Curve): BezierPiece[] {
  const spline = toFlatSpline(curve);
  const { degree, knots, width } = spline;
  const pieces: BezierPiece[] = [];
  for (let span = degree; span < curve.points.length; span++) {
    if (knots[span] === knots[span + 1]) continue;
    const c = spline.c.slice((span - degree) * width, (span + 1) * width);
    clampSpan(c, 0, degree, width, knots, span);
    pieces.push({ curve: { degree, ...toControlPoints(spline, c) }, from: knots[span], to: knots[span + 1] });
  }
  return pieces;
}
