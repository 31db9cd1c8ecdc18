import type { Geometry, Metric } from "@lowerdeg/core";
import type { LengthUnit } from "../../shared/geometry-file.js";

/** A function such as `distance` of `@lowerdeg/reduce`, which gives a proven upper bound. */
export type Measure = (a: Geometry, b: Geometry, options: { metric: Metric; tolerance?: number }) => number;

/** Where geometry stands in its file. */
export interface Place {
  readonly id?: string;
  readonly kind: string;
  readonly line?: number;
}

/** Geometry of the first file, its partner, and their proven distance in the first file's units. */
export interface Match extends Place {
  readonly before: Geometry;
  readonly after: Geometry;
  /** Turns a distance between `before` and `after` into the first file's units. */
  readonly scale: number;
  readonly errorBound: number;
  readonly metric: Metric;
  /** Whether `before` holds points on a curve, from either file, and the bound holds only at those. */
  readonly atPoints?: boolean;
  readonly tolerance?: number;
}

/** How far two files lie apart. */
export interface Comparison {
  readonly unit?: LengthUnit;
  /** In the first file's units, or with `relative` a fraction of each item's size. */
  readonly tolerance?: number;
  readonly relative: boolean;
  /** `place`: paths were joined or taken apart, and are paired by where they lie. */
  readonly matchedBy: "id" | "order" | "place";
  /**
   * Whether the second file was made for a cutter. Each path of the first is then a match, whose bound is on the distance
   * from its points to the nearest of the whole second file, and back. Its `after` is only the nearest path.
   */
  readonly byNearestPoint?: boolean;
  /** What turns the second file's lengths into the first's, if their own units do not say so. */
  readonly factor?: number;
  /** What was assumed, or not measured though it is no fault. One sentence each. */
  readonly notes?: readonly string[];
  readonly matches: readonly Match[];
  /** What was not measured, because it has no partner, is invalid, or does not go with its partner. */
  readonly unmatched: readonly (Place & { readonly file: "first" | "second"; readonly reason: string })[];
}
