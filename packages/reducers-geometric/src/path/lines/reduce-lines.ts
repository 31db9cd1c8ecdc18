import { toPiecewise } from "@lowerdeg/bernstein/kit";
import { reduceShape } from "@lowerdeg/bspline";
import type { Curve, Reduction } from "@lowerdeg/core";
import { curveDegree, validateCurve } from "@lowerdeg/core/kit";
import { coverByPieces, coveredAnew } from "../cover.js";
import { fitPath, toPolynomialPath } from "../fit-path.js";
import { type Goal, type PathOptions, routeFor, toGoal, unweighted } from "../goal.js";
import type { Kind } from "../kind.js";
import { ownSpace } from "../route/route.js";
import { type Line, lineWork, straightLine } from "./line-work.js";

/** Options of {@link reduceLines}. */
export interface LineOptions extends Omit<PathOptions, "smooth"> {
  /** Also replace a polyline that has weights. */
  readonly polynomial?: boolean;
}

/** A curve that becomes lines keeps its straight edges if that takes at most this many times the points. */
const EDGES_COST = 1.1;

function fitLines(curve: Curve, goal: Goal, most: number): Reduction | undefined {
  const route = routeFor(curve, ownSpace(toPiecewise(curve)), goal);
  const work = lineWork(route, "fast");
  const kind: Kind<Line> = {
    smooth: false,
    points: 1,
    exactly: (start, end) => straightLine(route, start, end, 1),
    cover: (start, end, quota) => coverByPieces(route, work, start, end, quota),
    improve: (lines) => coveredAnew(route, lineWork(route, "best"), lines),
  };
  const lines = fitPath(route, kind, goal, most);
  return lines && toPolynomialPath(curve, route, lines);
}

/**
 * A polyline within a proven Fréchet distance of a curve in any dimension. Its vertices may leave the curve, except at the
 * ends, corners and cusps.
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
  if (isPolyline) {
    const fitted = fitLines(plain, goal, curve.points.length - 2);
    return fitted && fitted.curve.points.length < curve.points.length ? fitted : unchanged;
  }
  const usual = fitLines(curve, { ...goal, simplify: false, movesStart: false }, Infinity) as Reduction;
  const most = Math.floor(EDGES_COST * usual.curve.points.length) - 1;
  const simplified = goal.simplify ? fitLines(curve, goal, most) : undefined;
  return simplified ?? usual;
}
