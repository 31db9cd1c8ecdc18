import type { End, Ends, Metric } from "@lowerdeg/core";
import { FORMATS, type Format } from "@lowerdeg/formats";
import type { ReduceOptions } from "@lowerdeg/reduce";
import type { Frame } from "../view/frame.js";
import { METHODS, type MethodId } from "./methods.js";
import type { PlaneCurve } from "./plane-curve.js";

/** One of the methods that stand side by side. */
export interface Lane {
  readonly method: MethodId;
  /** Absent: the method's default. */
  readonly ends?: Ends;
}

/** What the playground reduces, and how. Undo steps through these. */
export interface Setup {
  /** The preset that it started from. */
  readonly preset?: string;
  readonly curve: PlaneCurve;
  readonly degree: number;
  /** Absent: the spans are kept. */
  readonly tolerance?: number;
  readonly lanes: readonly Lane[];
}

/** What can be drawn beside the curves. */
export const LAYERS = ["polygons", "knots", "comb"] as const;

/** The name of a layer. */
export type Layer = (typeof LAYERS)[number];

/** What a file can be for. Links store these names. */
export const PURPOSES = ["degree", "arcs", "lines", "simplify", "truetype"] as const;

/** The name of a purpose. */
export type Purpose = (typeof PURPOSES)[number];

/** The units that can be stated for a drawing. */
export const UNITS = ["mm", "cm", "m", "in", "px", "pt"] as const;

/** What is asked of a dropped file. */
export interface FileOptions {
  /** `auto` is the first that does something for the file. Absent: `degree`. */
  readonly purpose?: Purpose | "auto";
  readonly degree: number;
  /** As typed, so it may have a unit. */
  readonly tolerance?: string;
  readonly relative?: boolean;
  readonly metric?: Metric;
  readonly ends?: Ends;
  readonly effort?: "best";
  readonly polynomial?: boolean;
  readonly format?: Format;
  readonly simplify?: boolean;
  readonly join?: boolean;
  readonly shapes?: boolean;
  readonly dxfVersion?: "R12";
  readonly cut?: boolean;
  /** As typed. */
  readonly gap?: string;
  readonly unit?: (typeof UNITS)[number];
}

/** The two halves of the page. */
export const TABS = ["playground", "files"] as const;

/** All that a link restores. */
export interface State {
  readonly tab: (typeof TABS)[number];
  readonly setup: Setup;
  readonly layers: readonly Layer[];
  readonly frame: Frame;
  readonly fileOptions: FileOptions;
  /** The example file that is open. */
  readonly sample?: string;
  /** What is set in a font. */
  readonly text?: string;
}

/** The end conditions on offer. */
export const ENDS: readonly End[] = ["free", "C0", "G1", "C1", "G2", "C2"];

/** The formats that any file can be converted to, and those that a font can. */
export const OUTPUT_FORMATS: readonly Format[] = [
  ...(Object.keys(FORMATS) as Format[]).filter((format) => FORMATS[format].convertible),
  ...(["ttf", "woff", "woff2"] as const),
];

/** What the playground takes, so that drawing stays quick whatever a link holds. */
export const MOST = { points: 200, coordinate: 1e100, lanes: 4, toleranceLength: 40, textLength: 200 } as const;

/** The options of `reduce()` for one lane. */
export function optionsOf({ degree, tolerance }: Setup, { method, ends }: Lane): ReduceOptions {
  return { degree, tolerance, ...METHODS[method].options, ends };
}
