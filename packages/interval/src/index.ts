export { type Curve, type IntervalCurve, LowerdegError } from "@lowerdeg/core";
export type { IntervalPolynomial } from "./band.js";
export { type IntervalOptions, type IntervalReduction, reduceInterval } from "./reduce-interval.js";
