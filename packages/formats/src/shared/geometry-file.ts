import type { ErrorCode, Geometry } from "@lowerdeg/core";
import type { Budget } from "./budget.js";
import type { ArcList, AssumedUnit, CutCounts, Drawing, LengthUnit, PathCounts } from "./drawing.js";
import type { Font, FontFormat } from "./font.js";
import type { Fitted, Job } from "./job.js";
import type { DrawingRequest, Request } from "./request.js";

export type { Budget, BudgetStep } from "./budget.js";
export type {
  ArcList,
  AssumedUnit,
  Bridge,
  CutCounts,
  Drawing,
  DrawnCurve,
  LengthUnit,
  LineType,
  OpenEnd,
  PathCounts,
} from "./drawing.js";
export type { DrawingRequest, PathRequest, Request } from "./request.js";

/** A file format that lowerdeg reads. */
export type Format = "json" | "jsonl" | "table" | "dxf" | "svg" | "step" | "iges" | FontFormat;

/** A curve or surface of a file that can be replaced. */
export interface Item {
  /**
   * The file's own name for it: an id, a handle, an entity number. It is kept by `splice`, and is unique in the file,
   * except in JSON, where it may be repeated or empty.
   */
  readonly id: string;
  /** The file's own word for its kind, such as "SPLINE". */
  readonly kind: string;
  /** Where it starts in a text file, from 1. */
  readonly line?: number;
  /** Valid geometry, in its own coordinates. */
  readonly geometry: Geometry;
  /** A distance of 1 in those coordinates is at most this many of the file's units, wherever the item is used. */
  readonly scale: number;
}

/** Geometry that a readable file holds, but that is malformed or of a kind that cannot be replaced. */
export interface Skipped {
  readonly id: string;
  readonly kind: string;
  readonly line?: number;
  /** If known. Skipped geometry within the target degree is no failure, unless it is malformed. */
  readonly degree?: number;
  /** Whether it is a surface, which a conversion of curves leaves out. */
  readonly surface?: boolean;
  /** Default: `UNSUPPORTED`. */
  readonly code?: ErrorCode;
  readonly reason: string;
}

/** One call of a reducer that a request needs. It is plain data, so it can be sent to a thread. */
export interface Task {
  /** The index of the item to replace. */
  readonly item: number;
  readonly geometry: Geometry;
  /** The request as it applies to this item. The tolerance is absolute, and what the budget leaves for the fit. */
  readonly options: Omit<Request, "relative" | keyof DrawingRequest>;
  /** What the item may move, and what the steps before and after the fit spend of that. */
  readonly budget?: Budget;
  /** The total that the budget has spent. In a task without a budget, it is spent on reading. */
  readonly rounding?: number;
  /** The part of `rounding` that writing may spend on fewer digits. */
  readonly slack?: number;
  /** If it takes no reducer: the result, which is within `rounding` of the item. */
  readonly ready?: ArcList & { readonly geometry: Geometry };
  /** What to ask for instead if the reducer does not take this geometry, and what to say then. */
  readonly fallback?: { readonly options: Task["options"]; readonly note: string };
}

/** The outcome of a task. */
export interface Replacement extends ArcList {
  readonly item: number;
  readonly geometry: Geometry;
  /** In the item's own coordinates. */
  readonly errorBound: number;
  /** How far writing may move it for the sake of fewer digits. Without it, numbers read back exactly. */
  readonly slack?: number;
  /** The reducer's own quantities. */
  readonly quantities?: Readonly<Record<string, unknown>>;
}

/** A file's new content. */
export interface Written {
  readonly bytes: Uint8Array;
  /** What the user should know: things left out, projected or corrected. One sentence each. */
  readonly notes: readonly string[];
}

/** How a file is to be read, where its content leaves that open. */
export interface ReadOptions {
  /** A table or a JSON list holds points on a curve, and not control points. */
  readonly points?: boolean;
}

/** A file that has been read. Reading throws `INVALID_FILE`, with the line and the cause, if it is malformed. */
export interface GeometryFile {
  readonly format: Format;
  /** The unit of `size`, of tolerances and of drawings, if the file states one. */
  readonly unit?: LengthUnit;
  /** The unit that it is taken to have where one is needed, if it states none. */
  readonly assumedUnit?: AssumedUnit;
  /** The diagonal of the box around the file's geometry. */
  readonly size: number;
  readonly items: readonly Item[];
  readonly skipped: readonly Skipped[];
  /** What reading had to assume. One sentence each. */
  readonly notes: readonly string[];
  /** The reductions that a request needs; none for an item that can stay. */
  plan(request: Request): Task[];
  /** The file with some items replaced, and every other byte kept. */
  splice(replacements: readonly Replacement[], request: Request): Written;
  /** Whether its polylines are points on curves, whatever the request says. */
  readonly points?: boolean;
  /** The same file read as points, if that differs. */
  asPoints?(): GeometryFile;
  /** How many round shapes of each kind it has beside its items. Only `shapes` makes them items. */
  readonly shapes?: Readonly<Record<string, number>>;
  /** If it is a font. `reduceFile` then takes it a few glyphs at a time, and not through its items. */
  readonly font?: Font;
  /** The tolerance that suits it if none is given, and what that is, such as "1/1000 em". */
  readonly usualTolerance?: { readonly value: number; readonly name: string };
  /** Whether it has runs of segments that are no single item, for `simplify` to work on. */
  canSimplify?(): boolean;
  /** Whether `join` would find entities that meet. */
  canJoin?(request: Request): boolean;
  /** The file as a request sees it, where that works on more than single items: on whole paths, or on shapes too. */
  workFor?(request: Request, job?: Job): Work | undefined;
  /** Every curve where it is drawn; with `undrawn`, then also those that are hidden or only defined, once each. */
  drawing(options?: { readonly undrawn?: boolean }): Drawing;
}

/** The items that one request works on, and the way to write their results. */
export interface Work extends Pick<GeometryFile, "items" | "skipped" | "notes" | "plan" | "splice"> {
  readonly paths?: PathCounts;
  readonly cut?: CutCounts;
  /** For a job: the tasks, all `ready`, that follow from the results of the plan's, in its order. Only these are written. */
  refine?(results: readonly (Fitted | undefined)[]): Task[];
  /** Whether an item has to be written anew even if its geometry stays. */
  insists?(item: number): boolean;
  /** Whether a replacement is worth writing. Default: yes. */
  isGain?(replacement: Replacement): boolean;
}
