import { certifyShape, NO_BEND, toPiecewise } from "@lowerdeg/bernstein/kit";
import type { Curve, Effort, Reduction } from "@lowerdeg/core";
import { curveDegree, parseEnds, smallestOf, validateCurve } from "@lowerdeg/core/kit";
import type { Problem, SplineOptions } from "./engine/cut/problem.js";
import { improve, improveFurther, type Witnessed } from "./engine/optimise/shape/improve.js";
import { repaced } from "./engine/optimise/shape/repace.js";
import { joinKnots } from "./engine/prove/assemble.js";
import { assemble, type Solution } from "./engine/prove/certify-fits.js";
import { orOriginal } from "./engine/recover/exact.js";
import { exactOr, fitZones, sizeOf, solveFrom } from "./engine/solve.js";
import { checkSplineOptions, isWithin, solveOrKeep } from "./reduce-spline.js";
import { byLength } from "./simplify.js";

/** The bound that the certifier finds for the curve of some fits, under their witness. */
function boundOf({ sources: [source] }: Problem, fits: readonly Witnessed[], curve: Curve): number {
  const witness = [source.breaks[0], source.breaks[0], NO_BEND];
  for (const { trace } of fits) for (const value of trace.nodes) witness.push(value);
  const expected = fits.reduce((most, { trace }) => Math.max(most, trace.bound), 0) / source.frame.scale;
  return certifyShape(source, toPiecewise(curve, source.frame), witness, expected);
}

/** The solution that some shape fits make, if it has fewer points than `most` and is proven within `limit`. */
function provenShape(problem: Problem, fits: readonly Witnessed[], most: number, limit: number): Solution | undefined {
  const curves = assemble(problem, fits);
  if (curves[0].points.length >= most) return undefined;
  const errorBound = boundOf(problem, fits, curves[0]);
  return errorBound <= limit ? { curves, errorBounds: [errorBound] } : undefined;
}

function search(problem: Problem, effort: Effort): Solution {
  const { worldTolerance, degree, meters } = problem;
  const fits = fitZones(problem, effort);
  if (meters.fast.isSpent) return solveFrom(problem, fits, effort);
  if (worldTolerance === Infinity) {
    const solution = solveFrom(problem, fits, effort);
    return provenShape(problem, improve(fits, effort), Infinity, solution.errorBounds[0]) ?? solution;
  }
  const countOf = () => joinKnots(problem, fits).length - degree - 1;
  // Certifying a parametric fit only adds points, so a shape that has fewer need not wait for it.
  const unproven = countOf();
  let shapes = unproven > degree + 1 ? improve(fits, "fast") : undefined;
  const early = shapes && provenShape(problem, shapes, unproven, worldTolerance);
  if (early && effort === "fast") return orOriginal(problem, early);
  const parametric = solveFrom(problem, fits, effort);
  const afterRepairs = (toBeat: number) => {
    if (countOf() === unproven) return undefined;
    shapes = improve(fits, "fast");
    return provenShape(problem, shapes, toBeat, worldTolerance);
  };
  const further = (toBeat: number) =>
    effort === "best" && shapes && toBeat > degree + 1
      ? provenShape(problem, improveFurther(shapes, meters.best), toBeat, worldTolerance)
      : undefined;
  return smallestOf(sizeOf, [() => parametric, () => early, afterRepairs, further]);
}

function solveByShape(asked: Problem, effort: Effort, keepsSpeed: boolean): Solution {
  return exactOr(asked, effort, (problem) => {
    const even = keepsSpeed ? undefined : repaced(problem);
    return even
      ? smallestOf(sizeOf, [() => search(even, effort), () => search(problem, effort)])
      : search(problem, effort);
  });
}

/**
 * A polynomial spline of a lower degree, within a proven Fréchet distance: it follows the curve's shape, and not its
 * parameter. It keeps all that `reduceSpline` keeps, and never has more points. Where it cannot do better, the
 * parametric result stands, whose bound holds for the shape as well. Do not use it for a curve that something else
 * refers to by parameter.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` for a malformed curve, `INVALID_OPTION` for a bad option,
 * `ENDS_UNREACHABLE` if the degree or the spans cannot keep the ends, `TOLERANCE_UNREACHABLE` for a tolerance that
 * doubles cannot prove, or `LIMIT_EXCEEDED` past degree 64 or a million control points.
 * @example
 * ```js
 * import { reduceShape } from "@lowerdeg/bspline";
 *
 * const quintic = { points: [[0, 0], [1, 3], [3, 4], [5, -1], [7, 2], [9, 0]] };
 * const { curve, errorBound } = reduceShape(quintic, { degree: 3, tolerance: 0.01 });
 * console.log(curve.degree, errorBound <= 0.01); // => 3 true
 * ```
 * @see `docs/methods/shape.md`
 * @group Reducing
 */
export function reduceShape(curve: Curve, options: SplineOptions): Reduction {
  validateCurve(curve);
  checkSplineOptions(options);
  const { effort = "fast", simplify, ends, tolerance = 0 } = options;
  const keepsSpeed = ends !== undefined && parseEnds(ends).some(({ order, geometric }) => order > 0 && !geometric);
  // A polyline's weights say only how fast it is traced.
  const bare = curve.weights && curveDegree(curve) === 1 && !keepsSpeed ? { ...curve, weights: undefined } : curve;
  const mayStay = isWithin(curve, options);
  const { curves, errorBounds } = solveOrKeep(
    [mayStay ? curve : bare],
    options,
    mayStay,
    (problem) => solveByShape(problem, effort, keepsSpeed),
    [simplify && !keepsSpeed ? byLength(bare, tolerance) : bare],
  );
  return { curve: curves[0], errorBound: errorBounds[0], metric: "shape" };
}
