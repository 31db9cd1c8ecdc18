// A file as its curves where they are drawn.
import type { Curve, Point } from "@lowerdeg/core";

/** A unit of length that a file states. */
export interface LengthUnit {
  /** Such as "mm" or "in". */
  readonly name: string;
  /** Its length in millimetres. */
  readonly millimetres: number;
}

/** Geometry as lines and arcs, where that was asked for. */
export interface ArcList {
  readonly arcs?: readonly {
    readonly from: Point;
    readonly to: Point;
    readonly bulge: number;
    readonly centre?: Point;
    readonly radius?: number;
  }[];
  /** In space: the unit normal round which the bulges turn. */
  readonly normal?: Point;
}

/** A curve where it is drawn, in the file's units, with y pointing up. */
export interface DrawnCurve extends ArcList {
  readonly curve: Curve;
  readonly id?: string;
  readonly layer?: string;
  /** The index of the item that this is a placement of; absent for a line, an arc and the like. */
  readonly item?: number;
  /** What else tells it from its neighbours, such as its line type. Only curves that agree in it are joined. */
  readonly style?: string;
  /** An index of AutoCAD's colours. */
  readonly colour?: number;
  /** Whether it goes on from the curve before it, as one path. */
  readonly continues?: boolean;
}

/** All curves of a file, for conversions and pictures. */
export interface Drawing {
  readonly curves: readonly DrawnCurve[];
  readonly unit?: LengthUnit;
  /** How many things of each kind are not among the curves. */
  readonly omitted: Readonly<Record<string, number>>;
  /** How else the curves differ from what a viewer shows. One sentence each. */
  readonly notes?: readonly string[];
}

/** An end of a path that meets no other. */
export interface OpenEnd {
  /** The entity that it belongs to. */
  readonly id: string;
  /** In the coordinates of its block, if it names one; otherwise as drawn. */
  readonly point: Point;
  readonly block?: string;
}

/** The paths of a drawing after a join. */
export interface PathCounts {
  readonly closed: number;
  readonly open: number;
  readonly openEnds: readonly OpenEnd[];
}
