import { type Curve, isRational, type Reduction } from "@lowerdeg/core";
import {
  checkChoice,
  checkSimplify,
  checkTarget,
  curveDegree,
  failOption,
  parseEnds,
  smallestOf,
  validateCurve,
} from "@lowerdeg/core/kit";
import { type Problem, poseProblem, type SplineOptions } from "./engine/cut/problem.js";
import type { Solution } from "./engine/prove/certify-fits.js";
import { sizeOf, solve } from "./engine/solve.js";
import { simplifications } from "./simplify.js";

/** Throws unless the options of the spline engine are usable. */
export function checkSplineOptions(options: SplineOptions): void {
  checkTarget(options);
  checkChoice("effort", options.effort, ["fast", "best"]);
  checkChoice("polynomial", options.polynomial, [true, false]);
  checkSimplify(options);
}

/** Whether a valid curve already is what the options ask for. */
export function isWithin(curve: Curve, { degree, polynomial, ends }: SplineOptions): boolean {
  if (curveDegree(curve) > degree || (polynomial && isRational(curve))) return false;
  if (ends !== undefined) parseEnds(ends);
  return true;
}

/** What `solveOne` makes of some curves, or the curves themselves if they may stay and nothing smaller is wanted or found. */
export function solveOrKeep(
  curves: readonly Curve[],
  options: SplineOptions,
  mayStay: boolean,
  solveOne: (problem: Problem) => Solution,
  fitted = curves,
): Solution {
  const kept = mayStay ? { curves: [...curves], errorBounds: curves.map(() => 0) } : undefined;
  if (!options.simplify) return kept ?? solveOne(poseProblem(curves, options));
  const { degree, ends = "C0" } = options;
  if (kept && (sizeOf(kept) <= degree + 1 || parseEnds(ends).some(({ order }) => order > degree))) return kept;
  const simplest = (most: number): Solution => {
    const problems = simplifications(fitted, options);
    // The plain fit would bend a straight edge into the curve that goes on from it.
    if (!kept && problems[0].turns?.tangents.size === 0)
      problems.push({ ...poseProblem(curves, options), meters: problems[0].meters });
    const [first, ...others] = problems.map(
      (problem) => (toBeat: number) => solveOne({ ...problem, toBeat: Math.min(most, toBeat) }),
    );
    return smallestOf(sizeOf, [first, ...others]);
  };
  return kept ? smallestOf(sizeOf, [() => kept, simplest]) : simplest(Infinity);
}

/**
 * A polynomial spline of a lower degree, within a proven distance at equal parameter. It has simple knots, except at
 * the input's corners and gaps, which stay where they are. A closed curve stays closed, and as smooth at its seam. If
 * the parameter does not matter, {@link reduceShape} needs fewer points.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` for a malformed curve, `INVALID_OPTION` for a bad option,
 * `ENDS_UNREACHABLE` if the degree or the spans cannot keep the ends, `TOLERANCE_UNREACHABLE` for a tolerance that
 * doubles cannot prove, or `LIMIT_EXCEEDED` past degree 64 or a million control points.
 * @example
 * ```js
 * import { reduceSpline } from "@lowerdeg/bspline";
 *
 * const quintic = { points: [[0, 0], [1, 3], [3, 4], [5, -1], [7, 2], [9, 0]] };
 * const { curve, errorBound } = reduceSpline(quintic, { degree: 3, tolerance: 0.01 });
 * console.log(curve.degree, errorBound <= 0.01); // => 3 true
 * ```
 * @see `docs/methods/spline.md`
 * @group Reducing
 */
export function reduceSpline(curve: Curve, options: SplineOptions): Reduction {
  validateCurve(curve);
  checkSplineOptions(options);
  const { curves, errorBounds } = solveOrKeep([curve], options, isWithin(curve, options), (problem) =>
    solve(problem, options.effort),
  );
  return { curve: curves[0], errorBound: errorBounds[0], metric: "parametric" };
}

/**
 * Reduces curves on one domain, such as loft sections or animation keys, onto one shared knot vector. They may differ
 * in degree, knots, weights and dimension. Each result has its own proven bound.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` for a malformed curve or domains that differ,
 * `INVALID_OPTION` for a bad option, `ENDS_UNREACHABLE` if the degree or the spans cannot keep the ends,
 * `TOLERANCE_UNREACHABLE` for a tolerance that doubles cannot prove, or `LIMIT_EXCEEDED` past degree 64 or a million
 * control points.
 * @example
 * ```js
 * import { reduceFamily } from "@lowerdeg/bspline";
 *
 * const quintic = { points: [[0, 0], [1, 3], [3, 4], [5, -1], [7, 2], [9, 0]] };
 * const quartic = { points: [[2, 0], [3, 2], [4, 0], [6, 1], [7, 0]] };
 * const [a, b] = reduceFamily([quintic, quartic], { degree: 3, tolerance: 0.01 });
 * console.log(String(a.curve.knots) === String(b.curve.knots)); // => true
 * ```
 * @see `docs/methods/spline.md#families`
 * @group Reducing
 */
export function reduceFamily(curves: readonly Curve[], options: SplineOptions): Reduction[] {
  if (!Array.isArray(curves) || curves.length === 0) failOption("the family", curves, "a list of at least one curve");
  for (const curve of curves) validateCurve(curve);
  checkSplineOptions(options);
  const basisOf = (curve: Curve): string => `${curve.points.length} ${curve.knots}`;
  const mayStay = curves.every((curve) => isWithin(curve, options) && basisOf(curve) === basisOf(curves[0]));
  const solution = solveOrKeep(curves, options, mayStay, (problem) => solve(problem, options.effort));
  return solution.curves.map((curve, i) => ({ curve, errorBound: solution.errorBounds[i], metric: "parametric" }));
}
