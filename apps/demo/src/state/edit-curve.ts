import { type Curve, degreeOf, isIntervalCurve, LIMITS, type Point, pointCount } from "@lowerdeg/core";
import type { PlaneCurve } from "./plane-curve.js";
import { MOST } from "./state.js";

const midpoint = (a: Point, b: Point): Point => a.map((x, k) => (x + b[k]) / 2);

/** Where each control point is grabbed: an interval at its centre. */
export const handlesOf = (curve: PlaneCurve): readonly Point[] =>
  isIntervalCurve(curve) ? curve.lower.map((low, i) => midpoint(low, curve.upper[i])) : curve.points;

/** The width and height of a control point; zero for an ordinary curve. */
export const extentOf = (curve: PlaneCurve, index: number): Point =>
  isIntervalCurve(curve) ? curve.upper[index].map((x, k) => x - curve.lower[index][k]) : [0, 0];

/** Puts a control point somewhere. An interval keeps its extent, unless it is given another. */
export function placePoint(curve: PlaneCurve, index: number, to: Point, extent = extentOf(curve, index)): PlaneCurve {
  if (!isIntervalCurve(curve)) return { ...curve, points: curve.points.with(index, to) };
  const corner = (side: number) => to.map((x, k) => x + (side * extent[k]) / 2);
  return { ...curve, lower: curve.lower.with(index, corner(-1)), upper: curve.upper.with(index, corner(1)) };
}

/** The weight of a control point. */
export const weightOf = (curve: Curve, index: number): number => curve.weights?.[index] ?? 1;

/** The weights that can be set. */
export const WEIGHTS = { least: 1e-6, most: 1e6 } as const;

/** Sets a weight. A curve whose weights are all 1 is polynomial again. */
export function withWeight(curve: Curve, index: number, weight: number): Curve {
  const { weights: _, ...plain } = curve;
  const allowed = Math.min(WEIGHTS.most, Math.max(WEIGHTS.least, weight));
  const weights = curve.points.map((_, i) => (i === index ? allowed : weightOf(curve, i)));
  return weights.every((each) => each === 1) ? plain : { ...plain, weights };
}

/** Clamped, even knots for a spline that now has `count` points; none if it has too few for its degree. */
function knotsFor(curve: PlaneCurve, count: number): Pick<Curve, "degree" | "knots"> {
  const degree = degreeOf(curve);
  const spans = count - degree;
  if (!curve.knots || spans < 1) return {};
  return {
    degree,
    knots: Array.from({ length: count + degree + 1 }, (_, i) => Math.min(spans, Math.max(0, i - degree))),
  };
}

/** Applies one change to each list of a curve. */
function withLists(curve: PlaneCurve, change: (list: readonly Point[]) => Point[]): PlaneCurve {
  const points = change(handlesOf(curve));
  const spline = knotsFor(curve, points.length);
  if (isIntervalCurve(curve)) return { ...spline, lower: change(curve.lower), upper: change(curve.upper) };
  return {
    ...spline,
    points,
    ...(curve.weights && { weights: change(curve.weights.map((weight) => [weight])).flat() }),
  };
}

/** Whether there is room for one more control point. */
export const canAddPoint = (curve: PlaneCurve): boolean =>
  pointCount(curve) < (curve.knots ? MOST.points : LIMITS.degree + 1);

/** Adds a control point in the middle of the edge that ends at `index`, which becomes the new point's. */
export const addPoint = (curve: PlaneCurve, index: number): PlaneCurve =>
  withLists(curve, (list) => list.toSpliced(index, 0, midpoint(list[index - 1], list[index])));

/** Removes a control point. */
export const removePoint = (curve: PlaneCurve, index: number): PlaneCurve =>
  withLists(curve, (list) => list.toSpliced(index, 1));
