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
 * the input's corners and gaps, which stay where they are. A closed curve stays closed, and as smooth at its seam.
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
