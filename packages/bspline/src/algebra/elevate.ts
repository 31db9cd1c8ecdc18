import type { Curve } from "@lowerdeg/core";
import { checkDegree, checkResultSize } from "@lowerdeg/core/kit";
import { blossom, type FlatSpline, toControlPoints, toFlatSpline } from "./homogeneous.js";
import { clampedKnots, findSpan, interiorBreaks } from "./knots.js";

/** The blossom of the next degree is the mean of the blossoms with one argument left out. */
function elevateOnce(spline: FlatSpline): FlatSpline {
  const { knots: old, width } = spline;
  const degree = spline.degree + 1;
  const interior = interiorBreaks(old, spline.degree).map(({ at, multiplicity }) => ({
    at,
    multiplicity: Math.min(multiplicity, degree) + 1,
  }));
  const knots = clampedKnots(degree, old[spline.degree], interior, old[old.length - degree]);
  const c = new Float64Array((knots.length - degree - 1) * width);
  for (let i = 0; i * width < c.length; i++) {
    const span = findSpan(old, spline.degree, knots[i]);
    const args = knots.slice(i + 1, i + degree + 1);
    for (const knot of new Set(args)) {
      const first = args.indexOf(knot);
      const share = (args.lastIndexOf(knot) + 1 - first) / degree;
      const value = blossom(spline, span, args.toSpliced(first, 1));
      for (let d = 0; d < width; d++) c[i * width + d] += share * value[d];
    }
  }
  return { ...spline, degree, knots, c };
}

/**
 * The same curve in a higher degree, clamped, and as smooth at each knot as it was. It takes weights, and degrees up to
 * 64.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` for a malformed curve, `INVALID_OPTION` for a lower degree,
 * or `LIMIT_EXCEEDED` past degree 64 or a million control points.
 * @example
 * ```js
 * import { elevate } from "@lowerdeg/bspline";
 *
 * const roof = { degree: 1, points: [[0, 0], [1, 2], [2, 0]], knots: [0, 0, 1, 2, 2] };
 * console.log(elevate(roof, 2).knots.join(" ")); // => 0 0 0 1 1 2 2 2
 * ```
 * @see `docs/packages.md`
 * @group Algebra
 */
export function elevate(curve: Curve, degree: number): Curve {
  let spline = toFlatSpline(curve);
  checkDegree(degree, spline.degree);
  if (degree === spline.degree) return curve;
  const spans = interiorBreaks(spline.knots, spline.degree).length + 1;
  checkResultSize(curve.points.length + spans * (degree - spline.degree), undefined);
  while (spline.degree < degree) spline = elevateOnce(spline);
  return { degree, ...toControlPoints(spline, spline.c), ...(curve.knots && { knots: spline.knots }) };
}
