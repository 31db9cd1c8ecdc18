import { toPiecewise } from "@lowerdeg/bernstein/kit";
import { reduceShape } from "@lowerdeg/bspline";
import type { Curve, Reduction } from "@lowerdeg/core";
import { curveDegree, validateCurve } from "@lowerdeg/core/kit";
import { coverByPieces, coveredAnew } from "../cover.js";
import { fitPath, toPolynomialPath } from "../fit-path.js";
import { type PathOptions, routeFor, toGoal, unweighted } from "../goal.js";
import type { Kind } from "../kind.js";
import { ownSpace, type Route } from "../route/route.js";
import { type Line, lineWork, straightLine } from "./line-work.js";

/** Options of {@link reduceLines}. */
export interface LineOptions extends Omit<PathOptions, "smooth"> {
  /** Also replace a polyline that has weights. */
  readonly polynomial?: boolean;
}

function lineKind(route: Route): Kind<Line> {
  const work = lineWork(route, "fast");
  return {
    smooth: false,
    points: 1,
    exactly: (start, end) => straightLine(route, start, end, 1),
    cover: (start, end, quota) => coverByPieces(route, work, start, end, quota),
    improve: (lines) => coveredAnew(route, lineWork(route, "best"), lines),
  };
}

/**
 * A polyline within a proven Fréchet distance of a curve in any dimension. Its vertices may leave the curve, except at the
 * ends, corners and cusps.
 * A polyline comes back as it is, unless `simplify` finds fewer points.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` or `INVALID_OPTION` for bad input, `TOLERANCE_UNREACHABLE` for a
 * tolerance that rounding would use up, `ENDS_UNREACHABLE` for ends above G1, or `LIMIT_EXCEEDED` for too many lines.
 * @example
 * ```js
 * import { reduceLines } from "@lowerdeg/reducers-geometric/path";
 *
 * const { curve, errorBound } = reduceLines({ points: [[0, 0], [1, 2], [2, 0]] }, { tolerance: 0.01 });
 * console.log(curve.degree, errorBound <= 0.01); // => 1 true
 * ```
 * @see `docs/methods/beziers.md#lines`
 * @group Reducing
 */
export function reduceLines(curve: Curve, options: LineOptions): Reduction {
  validateCurve(curve);
  const goal = toGoal(options, "lines");
  const isPolyline = curveDegree(curve) <= 1;
  const plain = unweighted(curve);
  const unchanged: Reduction = { curve: options.polynomial ? plain : curve, errorBound: 0, metric: "shape" };
  if (isPolyline && !goal.simplify) return unchanged;
  // A first line along the tangent is a pinned control point, which is the engine's work.
  if (goal.tangents?.includes(true)) return reduceShape(curve, { ...options, degree: 1 });
  const route = routeFor(plain, ownSpace(toPiecewise(plain)), goal);
  const path = fitPath(route, lineKind, goal, isPolyline ? curve.points.length - 2 : Infinity);
  const fitted = path && toPolynomialPath(path);
  return fitted && !(isPolyline && fitted.curve.points.length >= curve.points.length) ? fitted : unchanged;
}
