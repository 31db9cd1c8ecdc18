import { toPiecewise } from "@lowerdeg/bernstein/kit";
import { reduceShape } from "@lowerdeg/bspline";
import { type Curve, isRational, type Reduction } from "@lowerdeg/core";
import { checkTarget, curveDegree, failTolerance, smallestOf, validateCurve } from "@lowerdeg/core/kit";
import { curvatureOf } from "../arcs/arc.js";
import { coverByPieces, coveredAnew } from "../cover.js";
import { fitPath, toPolynomialPath } from "../fit-path.js";
import { asksBeyondTangents, type Goal, type PathOptions, routeFor, toGoal, unweighted } from "../goal.js";
import type { Kind } from "../kind.js";
import { isRough, straightLine } from "../lines/line-work.js";
import { reduceLines } from "../lines/reduce-lines.js";
import { ownSpace, type Route } from "../route/route.js";
import { inBezierForm } from "./bezier-form.js";
import { type Bezier, bezierWork } from "./bezier-work.js";
import { relaxed } from "./relax.js";

/** Options of {@link reduceBeziers}. */
export interface BezierOptions extends Omit<PathOptions, "tolerance"> {
  /** The degree of the pieces. */
  readonly degree: number;
  /** The largest Fréchet distance allowed. Without it there is a piece for each span. */
  readonly tolerance?: number;
}

/** `best` takes thirty times as long, so it goes over no more pieces of one curve than this. */
const MOST_IMPROVED = 2000;

/** The pieces that the engine's spline has. They are the fewest for quadratics, whose tangent chains are all splines. */
function byEngine(curve: Curve, { degree, tolerance, ends, effort, simplify, corner }: BezierOptions): Reduction {
  // The engine needs some room for the rounding of cutting its spline up.
  const options = {
    degree,
    tolerance: tolerance && 0.999 * tolerance,
    ends,
    effort,
    simplify,
    corner,
    polynomial: true,
  };
  const result = inBezierForm(reduceShape(curve, options));
  return result.errorBound <= (tolerance ?? Infinity)
    ? result
    : failTolerance(tolerance ?? 0, 1000 * result.errorBound);
}

function bezierKind(route: Route, degree: number, goal: Goal): Kind<Bezier> {
  const [fast, best] = (["fast", "best"] as const).map((effort) => bezierWork(route, degree, goal.smooth, effort));
  let left = MOST_IMPROVED;
  return {
    smooth: goal.smooth,
    points: degree,
    nativeCurvature: (piece) => (curvatureOf(route, piece) === 0 ? 0 : undefined),
    exactly: (start, end) => straightLine(route, start, end, degree),
    cover: (start, end, quota) => coverByPieces(route, fast, start, end, quota),
    improve(pieces) {
      if (pieces.length > left) return pieces;
      left -= pieces.length;
      const finer = coveredAnew(route, best, pieces);
      return degree > 2 ? relaxed(route, best, relaxed(route, fast, finer, goal.smooth), goal.smooth) : finer;
    },
  };
}

/**
 * Few polynomial Bézier pieces within a proven Fréchet distance of a curve. They meet with a common tangent wherever the
 * curve is smooth, and the result's inner knots stand `degree` times. A polynomial curve that is within the degree is only
 * cut into its pieces, unless `simplify` finds fewer points.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` or `INVALID_OPTION` for bad input, `TOLERANCE_UNREACHABLE` for a
 * tolerance that rounding would use up, `ENDS_UNREACHABLE` for ends that the degree cannot keep, or `LIMIT_EXCEEDED`
 * for over 100,000 pieces.
 * @example
 * ```js
 * import { reduceBeziers } from "@lowerdeg/reducers-geometric/path";
 *
 * const wave = { points: [[0, 0], [1, 3], [3, 4], [5, -1], [7, 2], [9, 0]] };
 * const { curve, errorBound } = reduceBeziers(wave, { degree: 3, tolerance: 0.05 });
 * console.log(curve.points.length % 3, errorBound <= 0.05); // => 1 true
 * ```
 * @see `docs/methods/beziers.md`
 * @group Reducing
 */
export function reduceBeziers(input: Curve, options: BezierOptions): Reduction {
  validateCurve(input);
  checkTarget(options);
  const { degree, tolerance, simplify, ends } = options;
  if (tolerance === undefined || asksBeyondTangents(ends)) return byEngine(input, options);
  const curve = unweighted(input);
  if (degree === 1) return reduceLines(curve, { ...options, tolerance, polynomial: true });
  const goal = toGoal({ ...options, tolerance }, "Bézier pieces");
  const isWithin = curveDegree(curve) <= degree && !isRational(curve);
  const cut = isWithin ? inBezierForm({ curve, errorBound: 0 }) : undefined;
  const own = cut && cut.errorBound <= tolerance ? cut : undefined;
  if (own && !simplify) return own;
  let route: Route | undefined;
  const routeOf = (): Route => (route ??= routeFor(curve, ownSpace(toPiecewise(curve)), goal));
  const byPath = (toBeat: number): Reduction | undefined => {
    const most = Math.ceil((toBeat - 1) / degree) - 1;
    const path =
      most > 0 && fitPath(routeOf(), (each) => bezierKind(each, degree, goal), goal, most, own !== undefined);
    return path ? toPolynomialPath(path) : undefined;
  };
  const bySpline = () =>
    degree === 2 && goal.smooth && !(own && isRough(routeOf())) ? byEngine(curve, options) : undefined;
  return smallestOf((result) => result.curve.points.length, [() => own as Reduction, bySpline, byPath]);
}
