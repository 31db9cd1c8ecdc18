export { type BezierPiece, bezierPieces } from "@lowerdeg/bspline";
export type {
  Curve,
  Effort,
  End,
  Ends,
  ErrorCode,
  Geometry,
  IntervalCurve,
  Metric,
  Point,
  Reduction,
  Surface,
  SurfaceReduction,
} from "@lowerdeg/core";
export { LowerdegError } from "@lowerdeg/core";
export type { Arc, ArcReduction } from "@lowerdeg/reducers-geometric/path";
export { distance } from "./distance.js";
export type { Method, MethodOptions, MethodReductions } from "./methods.js";
export type { ArcOptions, ReduceOptions } from "./options.js";
export { fitPoints } from "./points/fit-points.js";
export type { PointFit, PointLike, PointOptions } from "./points/types.js";
export { type AnyReduction, reduce } from "./reduce.js";
