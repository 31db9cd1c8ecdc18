// A file as its curves where they are drawn.
import type { Curve, Point } from "@lowerdeg/core";

/** A unit of length that a file states. */
export interface LengthUnit {
  /** Such as "mm" or "in". */
  readonly name: string;
  /** Its length in millimetres. */
  readonly millimetres: number;
}

/** The unit that a file is taken to have though it states none. */
export interface AssumedUnit extends LengthUnit {
  /** A sentence that says what is assumed, and why. */
  readonly note: string;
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

/** The dashes of a line. */
export interface LineType {
  readonly name: string;
  /** Dashes are positive, gaps negative and dots 0, in the drawing's units. */
  readonly pattern: readonly number[];
}

/** A curve where it is drawn, in the file's units, with y pointing up. */
export interface DrawnCurve extends ArcList {
  readonly curve: Curve;
  readonly id?: string;
  readonly layer?: string;
  /** The index of the item that this is a placement of; absent for a line, an arc and the like. */
  readonly item?: number;
  /** All else that tells it from its neighbours, its line type and weight included. Only curves that agree in it are joined. */
  readonly style?: string;
  /** An index of AutoCAD's colours. Without it and `rgb`, it has the usual ink: black on paper. */
  readonly colour?: number;
  /** A true colour, as 0xRRGGBB. It wins over `colour`. */
  readonly rgb?: number;
  /** Absent: continuous. */
  readonly lineType?: LineType;
  /** The width of its line, in millimetres. Absent: the format's default. */
  readonly lineWeight?: number;
  /** Whether it is an edge of a hatch, which often runs along an outline. */
  readonly hatch?: boolean;
  /** Curves of one copy of a block share this number. Absent outside blocks. */
  readonly copy?: number;
  /** Whether it goes on from the curve before it, as one path. */
  readonly continues?: boolean;
}

/** All curves of a file, for conversions and pictures. */
export interface Drawing {
  readonly curves: readonly DrawnCurve[];
  readonly unit?: LengthUnit;
  /** How many things of each kind are not among the curves, and how many of each property they lack. */
  readonly omitted: Readonly<Record<string, number>>;
  /** How many of those things are text that shows. */
  readonly texts?: number;
  /** One line of ASCII on how the drawing was made, which a new file carries near its start as a comment. */
  readonly stamp?: string;
  /** How else the curves differ from what a viewer shows. One sentence each. */
  readonly notes?: readonly string[];
}

/** An end of a path that meets no other. */
export interface OpenEnd {
  /** The entity that it belongs to. */
  readonly id: string;
  /** Where it is drawn. */
  readonly point: Point;
  /** @deprecated It is never set: an end inside a block is listed at each place where the block is drawn. */
  readonly block?: string;
}

/** The paths of a drawing after a join. */
export interface PathCounts {
  readonly closed: number;
  readonly open: number;
  readonly openEnds: readonly OpenEnd[];
  /** If gaps were to be bridged. */
  readonly bridges?: readonly Bridge[];
}

/** A line that closes a gap between two ends. It was not drawn, so no bound covers it. */
export interface Bridge {
  readonly from: Point;
  readonly to: Point;
  readonly length: number;
}

/** What making a drawing for a cutter found and took out. */
export interface CutCounts {
  /** The size of all that is cut, in the drawing's units. */
  readonly width: number;
  readonly height: number;
  /** How many entities or subpaths lay on others, wholly or in part, and the length that is saved. */
  readonly doubled: number;
  readonly doubledLength: number;
  /** How many paths had no length. */
  readonly dots: number;
  /** How many texts are left out. */
  readonly texts: number;
}
