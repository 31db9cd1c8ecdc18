import { type Curve, LIMITS, type Metric, type Surface } from "@lowerdeg/core";
import type { Digits } from "./digits.js";
import type { Drawing, Format, GeometryFile, ReadOptions, Request, Written } from "./geometry-file.js";

/** What there is to know of a format without loading its code. */
export interface FormatFacts {
  /** What people call it. */
  readonly title: string;
  /** The usual one comes first. */
  readonly extensions: readonly string[];
  /**
   * How its geometry stands in a file. `entries` each stand alone and carry their own bound; a `table` lists points; a
   * `drawing` places curves; in a `model`, curves and surfaces touch and trim each other; a `font` has glyphs.
   */
  readonly content: "entries" | "table" | "drawing" | "model" | "font";
  /** The metric of a reduction that names none. */
  readonly metric: Metric;
  /** What it can hold. Every format holds polynomial curves up to degree 3. */
  readonly holds: {
    /** The highest degree. */
    readonly degree: number;
    /** Rational curves of any shape. */
    readonly weights: boolean;
    /** Knots, and with them a curve's parameter. */
    readonly knots: boolean;
    readonly surfaces: boolean;
    readonly intervals: boolean;
  };
  /** Whether curves from other formats can be written in it. */
  readonly convertible: boolean;
  /** Whether it can be read a few lines at a time, and so has no size as a whole. */
  readonly streamed?: boolean;
}

/** What drawings have in common: their curves' shapes matter, and their parameters do not. */
export const DRAWING = { content: "drawing", metric: "shape" } as const;

/** Any NURBS curve, and nothing else. */
export const NURBS_CURVES: FormatFacts["holds"] = {
  degree: LIMITS.degree,
  weights: true,
  knots: true,
  surfaces: false,
  intervals: false,
};

/** Reduces geometry at equal parameter, for a reader that has to try a tolerance before it can ask for it. */
export type TrialFit = (
  geometry: Curve | Surface,
  options: Pick<Request, "degree" | "tolerance" | "ends" | "polynomial">,
) => { readonly geometry: Curve | Surface; readonly errorBound: number };

/** What became of a curve of a drawing that is written. */
export interface Outcomes {
  readonly errorBounds: readonly (number | undefined)[];
  readonly digits: readonly (Digits | undefined)[];
}

/** Writes drawings as new files. */
export interface Writer {
  /** The drawing as the format will hold it, before it is reduced. */
  prepare?(drawing: Drawing): Drawing;
  /** `outcomes` has an entry for each curve. */
  write(drawing: Drawing, outcomes: Outcomes, request: Request): Written;
}

/** All that the jobs know of a format. It is loaded with them, so it loads its reader and writer only when asked. */
export interface Registration extends Omit<FormatFacts, "convertible"> {
  /** Whether a file starts with this format's mark. `named` is the format that its name stands for. */
  recognises(bytes: Uint8Array, named?: Format): boolean;
  read(bytes: Uint8Array, loadTrialFit: () => Promise<TrialFit>, options: ReadOptions): Promise<GeometryFile>;
  /** Whether some of its curves have a set direction or start, whatever they were made from. */
  readonly losesDirection?: boolean;
  loadWriter?(): Promise<Writer>;
  /** Whether a request asks for a new file even of one in this format. */
  wantsNewFile?(request: Request, file: GeometryFile): boolean;
  /** For `entries`: writes those of another such format, with every key kept. */
  loadRelay?(): Promise<(bytes: Uint8Array) => Uint8Array>;
}
