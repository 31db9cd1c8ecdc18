import type { Ends, Metric } from "@lowerdeg/core";

/** What kind of path is wanted, as in the options of `reduce()`. */
export interface PathRequest {
  /** Lines and circular arcs. The degree then does not count. */
  readonly arcs?: boolean;
  /** Bézier pieces that meet with a common tangent. */
  readonly beziers?: boolean;
  /** Also refit geometry that is within the degree. */
  readonly simplify?: boolean;
  /** A turn of more degrees than this is a corner, and stays exactly where it is. Default: 10. */
  readonly corner?: number;
  /** False allows kinks, for fewer segments. */
  readonly smooth?: boolean;
}

/** How a drawing is prepared for whoever reads it next. */
export interface DrawingRequest {
  /** Make one path of entities that meet end to end within a tenth of the tolerance. */
  readonly join?: boolean;
  /** Also treat DXF's circles, arcs, ellipses and bulges, and SVG's basic shapes. */
  readonly shapes?: boolean;
  /** In DXF: single lines and arcs in place of polylines. */
  readonly explode?: boolean;
  /** Write a new DXF that old controllers read: arcs, or with degree 1 lines. */
  readonly dxfVersion?: "R12";
}

/** What a user asks of a file. */
export interface Request extends PathRequest, DrawingRequest {
  /** Quadratics whose inner on-curve points are implied midpoints. */
  readonly truetype?: boolean;
  /** With `truetype`: every point on whole numbers. */
  readonly round?: boolean;
  /** The highest degree allowed. */
  readonly degree: number;
  /** In the file's units, or with `relative` a fraction of each item's size. Absent: keep the spans. */
  readonly tolerance?: number;
  readonly relative?: boolean;
  /** Absent: the format's default. */
  readonly metric?: Metric;
  readonly ends?: Ends;
  /** Also replace rational geometry whose degree is low enough. */
  readonly polynomial?: boolean;
}
