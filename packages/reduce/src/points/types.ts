import type { PointsOnCurve } from "@lowerdeg/bspline/points";
import type { Curve, Effort, Point } from "@lowerdeg/core";
import type { Arc } from "@lowerdeg/reducers-geometric/path";

/** A point as a list of coordinates, or as an object such as a pointer event or a `DOMPoint`. */
export type PointLike = Point | { readonly x: number; readonly y: number; readonly z?: number };

/** Options of {@link fitPoints}. */
export interface PointOptions {
  /** The largest distance allowed at each point. Without it, the curve passes through them all. */
  readonly tolerance?: number;
  /** Take the tolerance as a fraction of the diagonal of the points' box. */
  readonly relative?: boolean;
  /** The highest degree allowed. Default: 3. */
  readonly degree?: number;
  /** Bézier pieces that meet with a common tangent. */
  readonly beziers?: boolean;
  /** Lines and circular arcs that meet with a common tangent, for points in one plane. The degree then does not count. */
  readonly arcs?: boolean;
  /** Whether the curve goes on from the last point to the first. Default: if those two are one point. */
  readonly closed?: boolean;
  /** A turn of more degrees than this is a corner; 180 allows none. Default: each turn is judged by its neighbours. */
  readonly corner?: number;
  /** With `arcs` or `beziers`: false allows kinks, for fewer segments. */
  readonly smooth?: boolean;
  /** Default: `fast`. */
  readonly effort?: Effort;
}

/** A curve through points, and its proven distance from them. */
export interface PointFit extends PointsOnCurve {
  readonly curve: Curve;
  /** The bound holds at the points. Between them there is nothing to measure against. */
  readonly metric: "points";
  /** With `arcs`: the same curve as lines and arcs. The bound holds for both. */
  readonly arcs?: readonly Arc[];
  /** For arcs in space: the unit normal round which the bulges turn. */
  readonly normal?: Point;
}
