import { insertKnot } from "@lowerdeg/bspline";
import { type Curve, isRational, type Point } from "@lowerdeg/core";
import { curveDegree, curveKnots } from "@lowerdeg/core/kit";
import { type BulgedPath, linesThrough } from "../shared/placement/bulges.js";
import { isClamped, last, samePoint } from "../shared/placement/chain.js";
import { EDGE } from "./hatch.js";
import { FLAG, wraps } from "./spline.js";
import type { Pair } from "./tags.js";

/** A point of the plane, whose x has this code. */
export const planePairs = (code: number, [x, y]: Point): Pair[] => [
  [code, x],
  [code + 10, y],
];

/** A point of space, whose x has this code. */
export const spacePairs = (code: number, point: Point): Pair[] => [
  ...planePairs(code, point),
  [code + 20, point[2] ?? 0],
];

/** Of the flags that a spline `had`, those that are true of a curve. None of the fit flags is. */
export function trueFlags(curve: Curve, had: number): number {
  const clamped = isClamped(curve);
  const periodic = !clamped && wraps(curve.points, curveDegree(curve));
  const closed = periodic || (clamped && samePoint(curve.points[0], last(curve.points)));
  const allowed = FLAG.planar | FLAG.linear | (closed ? FLAG.closed : 0) | (periodic ? FLAG.periodic : 0);
  return (had & allowed) | (isRational(curve) ? FLAG.rational : 0);
}

/** The flags, degree and counts of a SPLINE. */
export const splineCounts = (curve: Curve, flags: number): Pair[] => [
  [70, flags],
  [71, curveDegree(curve)],
  [72, curveKnots(curve).length],
  [73, curve.points.length],
  [74, 0],
];

/** The knots and control points of a SPLINE, or with other codes those of a spline edge. */
export function splineData(curve: Curve, pointPairs = spacePairs, weightCode = 41): Pair[] {
  const weights = isRational(curve) ? curve.weights : undefined;
  const weighted = (point: Point, i: number): Pair[] =>
    weights ? [...pointPairs(10, point), [weightCode, weights[i]]] : pointPairs(10, point);
  return [...curveKnots(curve).map((knot): Pair => [40, knot]), ...curve.points.flatMap(weighted)];
}

/** The corners of a curve of degree 1 without jumps: its control points, but for those outside its domain. */
function cornersOf(curve: Curve): readonly Point[] {
  const knots = curveKnots(curve);
  return curve.points.slice(knots.lastIndexOf(knots[1]) - 1, knots.indexOf(knots[curve.points.length]));
}

/** A count of knots has 16 bits. */
const MOST_KNOTS = 32_767;

/** A curve as several that each have few enough knots for a SPLINE. */
export function withinKnotLimit(curve: Curve): Curve[] {
  const [knots, degree] = [curveKnots(curve), curveDegree(curve)];
  if (knots.length <= MOST_KNOTS) return [curve];
  const at = knots[knots.length >> 1];
  let cut = curve;
  for (let repeats = knots.filter((knot) => knot === at).length; repeats < degree; repeats++) cut = insertKnot(cut, at);
  const { points, weights } = cut;
  const all = curveKnots(cut);
  const joint = all.indexOf(at) - 1;
  return [
    {
      degree,
      points: points.slice(0, joint + 1),
      weights: weights?.slice(0, joint + 1),
      knots: [...all.slice(0, joint + degree + 1), at],
    },
    { degree, points: points.slice(joint), weights: weights?.slice(joint), knots: [at, ...all.slice(joint + 1)] },
  ].flatMap(withinKnotLimit);
}

/** A spline as an edge of a hatch. */
export function splineEdgePairs(curve: Curve, had: number, countsFitPoints: boolean): Pair[] {
  const flags = trueFlags(curve, had);
  const counts: Pair[] = [
    [72, EDGE.spline],
    [94, curveDegree(curve)],
    [73, flags & FLAG.rational ? 1 : 0],
    [74, flags & FLAG.periodic ? 1 : 0],
    [95, curveKnots(curve).length],
    [96, curve.points.length],
  ];
  return [...counts, ...splineData(curve, planePairs, 42), ...(countsFitPoints ? [[97, 0] as const] : [])];
}

/** The lines of a curve of degree 1 without jumps. */
export const linesOf = (curve: Curve): BulgedPath => ({ arcs: linesThrough(cornersOf(curve)) });
