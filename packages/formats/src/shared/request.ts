// What can be asked of a file, beside the options of `reduce()`.
import { isAsked, type OptionRule, type TargetOptions } from "@lowerdeg/core/kit";

/** What kind of path is wanted, as in the options of `reduce()`. */
export type PathRequest = Pick<TargetOptions, "arcs" | "beziers" | "simplify" | "corner" | "smooth">;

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
  /** Write a new, flat drawing of what is to be cut. It implies `join`, `simplify` and, unless the degree is 1, `arcs`. */
  readonly cut?: boolean;
  /** With `join` or `cut`: bridge open ends up to this far apart, in the file's units. No bound covers a bridge. */
  readonly gap?: number;
}

/** What a user asks of a file. */
export interface Request extends TargetOptions, DrawingRequest {
  /** The highest degree allowed. */
  readonly degree: number;
  /** In the file's units, or with `relative` a fraction of each item's size. Absent: keep the spans. */
  readonly tolerance?: number;
  /** In a font: false leaves the glyphs' names out. */
  readonly glyphNames?: boolean;
}

const SWITCH = [true, false];

/** The rule of each option that only files have. */
export const FILE_OPTIONS: Readonly<Record<Exclude<keyof Request, keyof TargetOptions>, OptionRule<keyof Request>>> = {
  join: { values: SWITCH },
  shapes: { values: SWITCH },
  explode: { values: SWITCH },
  dxfVersion: { values: ["R12"] },
  cut: { values: SWITCH, excludes: ["beziers", "truetype", "round", "polynomial", "relative"] },
  // It is checked with the settings, where it may have a unit.
  gap: { values: () => {} },
  glyphNames: { values: SWITCH, idle: true },
};

/**
 * Whether some settings treat each curve on its own, so that JSON Lines may be reduced a few lines at a time.
 *
 * @throws Nothing.
 * @example
 * ```js
 * import { isStreamable } from "@lowerdeg/formats";
 *
 * console.log(isStreamable({ arcs: true }), isStreamable({ join: true })); // => true false
 * ```
 * @see `docs/formats/json.md`
 * @group Validating
 */
export const isStreamable = (settings: { readonly [Name in keyof Request]?: unknown }): boolean =>
  Object.entries(FILE_OPTIONS).every(([name, rule]) => !isAsked(settings[name as keyof Request], rule));
