import type { Curve, IntervalCurve } from "@lowerdeg/core";

/** A curve in the plane, ordinary or interval. */
export type PlaneCurve = Curve | IntervalCurve;
