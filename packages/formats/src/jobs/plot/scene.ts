import type { Geometry, Metric, Point } from "@lowerdeg/core";
import type { LengthUnit } from "../../shared/geometry-file.js";

/** Two versions of one curve or surface, and the proven distance between them. */
export interface Pair {
  readonly before: Geometry;
  readonly after: Geometry;
  readonly errorBound: number;
  /** Default: `parametric`. */
  readonly metric?: Metric;
  /** Whether `before` is a polyline of points on a curve, and the bound holds only at those. */
  readonly atPoints?: boolean;
  readonly tolerance?: number;
  /** Turns a distance in the pair's coordinates into the unit of the bound and the tolerance. Default: 1. */
  readonly scale?: number;
}

/** What a picture shows. */
export interface Scene {
  /** The pairs whose error is charted. */
  readonly pairs: readonly Pair[];
  /** What is drawn as the original. Default: the first of each pair. */
  readonly before?: readonly Geometry[];
  /** What is drawn as the result. Default: the second of each pair. */
  readonly after?: readonly Geometry[];
  /** What is drawn in grey. */
  readonly unchanged?: readonly Geometry[];
  /** What the legend calls the two sides. Default: "original" and "reduced". */
  readonly names?: readonly [before: string, after: string];
  /** Text among the curves, each centred on a point and given a width, in their coordinates. */
  readonly labels?: readonly { readonly text: string; readonly at: Point; readonly width: number }[];
  /** If the result is lines and arcs: how many. Their joints are then marked, and not their control points. */
  readonly arcCount?: number;
  /** The ends of paths that meet no other. Each gets a ring. */
  readonly openEnds?: readonly Point[];
  /** The lines that close gaps. Each is drawn, and gets a ring of another colour. */
  readonly bridges?: readonly { readonly from: Point; readonly to: Point }[];
  readonly title?: string;
  readonly unit?: LengthUnit;
}
