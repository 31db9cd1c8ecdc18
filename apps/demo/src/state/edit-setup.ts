import { degreeOf, isIntervalCurve, isRational, sizeOf } from "@lowerdeg/core";
import { handlesOf } from "./edit-curve.js";
import { countsSegments, fitsPoints, METHODS, type MethodId } from "./methods.js";
import type { PlaneCurve } from "./plane-curve.js";
import type { Lane, Setup } from "./state.js";
import { polylineOf } from "./stroke.js";

/** A power of ten times the curve's size, as a round number. */
export const fractionOfSize = (curve: PlaneCurve, exponent: number): number =>
  Number(`1e${Math.round(Math.log10(sizeOf(curve) || 1)) + exponent}`);

const isPolyline = (curve: PlaneCurve): boolean => !isIntervalCurve(curve) && degreeOf(curve) === 1;

/** Changes one lane. Picking a method sets what it cannot do without: TrueType's degree, a tolerance, or a polyline. */
export function withLane(setup: Setup, index: number, lane: Lane): Setup {
  const { method } = lane;
  const next = { ...setup, lanes: setup.lanes.with(index, lane) };
  if (method === setup.lanes[index].method) return next;
  if (method === "truetype") return { ...next, degree: 2 };
  if (fitsPoints(method))
    return isPolyline(setup.curve) ? next : { ...next, preset: undefined, curve: polylineOf(handlesOf(setup.curve)) };
  const needsTolerance = countsSegments(method) || METHODS[method].options.simplify;
  return needsTolerance ? { ...next, tolerance: setup.tolerance ?? fractionOfSize(setup.curve, -3) } : next;
}

function suitedTo({ curve, lanes }: Setup): MethodId[] {
  if (fitsPoints(lanes[0].method)) return ["points-beziers", "points", "points-arcs", "simplify-beziers"];
  if (isIntervalCurve(curve)) return ["interval", "interval-proper", "interval-stepwise"];
  if (isRational(curve)) return ["default", "rational", "shape-best", "rational-refine"];
  return ["default", "shape-best", curve.knots ? "spline-l2" : "l2", "best"];
}

/** Adds a lane with a method that takes the curve and is not shown yet. */
export function withAnotherLane(setup: Setup): Setup {
  const suited = suitedTo(setup);
  const method = suited.find((id) => !setup.lanes.some((lane) => lane.method === id)) ?? suited[0];
  return { ...setup, lanes: [...setup.lanes, { method }] };
}

/** The highest target degree worth offering. */
export const highestTarget = ({ curve, degree }: Setup): number => Math.max(degree, degreeOf(curve), 3);
