import { parametricDistance } from "@lowerdeg/bernstein";
import { type Curve, LowerdegError, type Reduction } from "@lowerdeg/core";
import { failOption } from "@lowerdeg/core/kit";
import { leastSquares } from "@lowerdeg/linalg";
import { checkParameter } from "./evaluate.js";
import { type FlatSpline, toControlPoints, toFlatSpline } from "./homogeneous.js";
import { findSpan } from "./knots.js";

/** The curve on other knots, with `removed` points from `first` on replaced. All others stay bit for bit. */
function replacePoints(
  curve: Curve,
  spline: FlatSpline,
  knots: number[],
  first: number,
  removed: number,
  c: Float64Array,
): Curve {
  const { points, weights } = toControlPoints(spline, c);
  return {
    degree: spline.degree,
    points: curve.points.toSpliced(first, removed, ...points),
    knots,
    ...(curve.weights && weights && { weights: curve.weights.toSpliced(first, removed, ...weights) }),
  };
}

/**
 * The same curve with one more knot, at t (Boehm's algorithm). Control points that it does not concern stay bit for
 * bit.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` for a malformed curve, or `INVALID_OPTION` for a t outside
 * the domain, or one that stands more than `degree` times already.
 * @example
 * ```js
 * import { insertKnot } from "@lowerdeg/bspline";
 *
 * const roof = { degree: 1, points: [[0, 0], [1, 2], [2, 0]], knots: [0, 0, 1, 2, 2] };
 * console.log(insertKnot(roof, 0.5).points[1]); // => [ 0.5, 1 ]
 * ```
 * @see `docs/packages.md`
 * @group Algebra
 */
export function insertKnot(curve: Curve, t: number): Curve {
  const spline = toFlatSpline(curve);
  const { degree, knots, width, c } = spline;
  checkParameter(t, knots[degree], knots[curve.points.length]);
  if (knots.filter((knot) => knot === t).length > degree) {
    failOption("t", t, `a knot that stands at most ${degree} times so far`);
  }
  const span = findSpan(knots, degree, t);
  const first = span - degree + 1;
  const inserted = new Float64Array(degree * width);
  for (let i = first; i <= span; i++) {
    const share = (t - knots[i]) / (knots[i + degree] - knots[i]);
    for (let d = 0; d < width; d++) {
      inserted[(i - first) * width + d] = share * c[i * width + d] + (1 - share) * c[(i - 1) * width + d];
    }
  }
  return replacePoints(curve, spline, knots.toSpliced(span + 1, 0, t), first, degree - 1, inserted);
}

/**
 * The curve without one copy of the interior knot t, and a proven bound on how far that moves it. To be rid of all
 * knots that a tolerance does not need, use {@link reduceSpline} with `simplify`.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` for a malformed curve, `INVALID_OPTION` unless t is an inner
 * knot, or `UNSUPPORTED` if a weight would not stay positive.
 * @example
 * ```js
 * import { removeKnot } from "@lowerdeg/bspline";
 *
 * const roof = { degree: 1, points: [[0, 0], [1, 2], [2, 0]], knots: [0, 0, 1, 2, 2] };
 * const { curve, errorBound } = removeKnot(roof, 1);
 * console.log(curve.points.length, errorBound.toFixed(1)); // => 2 2.0
 * ```
 * @see `docs/packages.md`
 * @group Algebra
 */
export function removeKnot(curve: Curve, t: number): Reduction {
  const spline = toFlatSpline(curve);
  const { degree, knots, width, c } = spline;
  const last = knots.lastIndexOf(t);
  if (!(last >= 0 && t > knots[degree] && t < knots[curve.points.length]))
    failOption("t", t, "a knot inside the domain");
  const fewer = knots.toSpliced(last, 1);
  const first = last - degree;
  const unknowns = Math.max(0, degree - (last + 1 - knots.indexOf(t)));

  // Inserting t again must give the old points back: one equation more than there are unknowns.
  const a = new Float64Array((unknowns + 1) * unknowns);
  const b = c.slice(first * width, (first + unknowns + 1) * width);
  for (let row = 0; row <= unknowns; row++) {
    const i = first + row;
    const share = (t - fewer[i]) / (fewer[i + degree] - fewer[i]);
    if (row > 0) a[row * unknowns + row - 1] = 1 - share;
    else for (let d = 0; d < width; d++) b[d] -= (1 - share) * c[(i - 1) * width + d];
    if (row < unknowns) a[row * unknowns + row] = share;
    else for (let d = 0; d < width; d++) b[row * width + d] -= share * c[(i + 1) * width + d];
  }
  const solution = leastSquares(a, unknowns + 1, unknowns, b, width);
  const result = solution && replacePoints(curve, spline, fewer, first, unknowns + 1, solution);
  if (!result || result.weights?.some((weight) => !(weight > 0))) {
    throw new LowerdegError("UNSUPPORTED", `removing the knot ${t} leaves no valid curve; keep that knot`);
  }
  return { curve: result, errorBound: parametricDistance(curve, result), metric: "parametric" };
}
