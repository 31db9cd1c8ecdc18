import {
  checkChoice,
  checkDegree,
  checkOptions,
  checkTolerance,
  failOption,
  failOptions,
  OPTIONS,
  type OptionRule,
} from "@lowerdeg/core/kit";
import { FORMATS } from "../registry.js";
import type { Format, GeometryFile, LengthUnit } from "../shared/geometry-file.js";
import { FILE_OPTIONS, type Request } from "../shared/request.js";
import { parseUnit } from "../shared/units.js";

/** The tolerance when none is given, as a fraction of the size of the geometry. */
export const DEFAULT_TOLERANCE = 1e-5;

/** What a user asks of a file, before any default is filled in. */
export interface Settings extends Omit<Request, "degree" | "tolerance" | "gap"> {
  /** The highest degree allowed. With a pair, surfaces take one for each direction and curves take the lower. */
  readonly degree: number | readonly [u: number, v: number];
  /** A number in the file's units, or text with a unit such as "0.01mm". Default: 1e-5 of the geometry's size. */
  readonly tolerance?: number | string;
  /** With `join` or `cut`: bridge open ends up to this far apart. It is written like the tolerance. */
  readonly gap?: number | string;
  /** The unit of a file that states none, or a wrong one, such as "mm". */
  readonly unit?: string;
  /** The named method that the reducer runs, if any. It brings its own metric, and there is no default tolerance. */
  readonly method?: string;
  /** The format to write. Default: the input's. */
  readonly format?: Format;
}

/** The rules of all that goes into a request. Any other option is a named method's. */
const RULES: Readonly<Record<keyof Request, OptionRule>> = {
  ...OPTIONS,
  ...FILE_OPTIONS,
  tolerance: { values: (tolerance: string) => parseLength("tolerance", tolerance) },
  gap: { ...FILE_OPTIONS.gap, values: (gap: string) => parseLength("gap", gap) },
};

/** Whether the jobs use an option or pass it on themselves. */
export const isSetting = (name: string): boolean => name === "format" || name === "unit" || Object.hasOwn(RULES, name);

/** A tolerance or a gap as a user writes it. */
function parseLength(name: string, length: number | string, relative?: boolean): { value: number; unit?: LengthUnit } {
  const [, digits, suffix] = /^(\+?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?) *([^\d.,]*)$/i.exec(`${length}`.trim()) ?? [];
  const value = Number(digits);
  if (!digits || (name === "gap" && !(value > 0 && value < Infinity)))
    failOption(name, length, "a number above 0 such as 0.01 or 1e-4, or a length such as 0.01mm");
  checkTolerance(value);
  if (!suffix) return { value };
  const unit = parseUnit(suffix, `the ${name}'s unit`);
  if (relative) failOption("a relative tolerance", length, "a fraction such as 1e-4, without a unit");
  return { value, unit };
}

/** Whether settings have a length with a unit, so that a file needs one too. */
export const needsUnit = ({ tolerance, gap }: Partial<Settings>): boolean =>
  [tolerance, gap].some((length) => length !== undefined && parseLength("tolerance", length).unit !== undefined);

function lengthIn(fileUnit: LengthUnit | undefined, name: string, length: number | string, relative?: boolean): number {
  const { value, unit } = parseLength(name, length, relative);
  if (!unit || unit.millimetres === fileUnit?.millimetres) return value;
  if (fileUnit) return (value * unit.millimetres) / fileUnit.millimetres;
  const wayOut = "state it with --unit, such as --unit mm, or give a plain number, in the file's own coordinates";
  return failOptions(`the ${name} is in ${unit.name}, but the file states no unit; ${wayOut}`);
}

/** A tolerance as a number in a file's unit. */
export const toleranceIn = (fileUnit: LengthUnit | undefined, tolerance: number | string, relative?: boolean): number =>
  lengthIn(fileUnit, "tolerance", tolerance, relative);

/**
 * Checks what is wrong with settings whatever the file, so that a program can refuse them before it reads one.
 *
 * @throws `LowerdegError` with the code `INVALID_OPTION` for a bad value, or for settings that do not go together.
 * @example
 * ```js
 * import { checkSettings } from "@lowerdeg/formats";
 *
 * try {
 *   checkSettings({ gap: "0.1mm" });
 * } catch (error) {
 *   console.log(error.message); // => gap goes with join or cut; add one of them
 * }
 * ```
 * @see `docs/formats/index.md#from-code`
 * @group Validating
 */
export function checkSettings(settings: Partial<Settings>): void {
  if (typeof settings !== "object" || settings === null)
    failOption("settings", settings, "an object such as { degree: 3 }");
  const { tolerance, relative, join, cut, gap, unit, metric, format } = settings;
  checkOptions(settings, RULES, false);
  checkChoice("format", format, Object.keys(FORMATS));
  if ((join || cut) && metric === "parametric")
    failOptions(`a joined path has a new parameter; leave out ${cut ? "cut" : "join"} or the parametric metric`);
  if (gap !== undefined && !join && !cut) failOptions("gap goes with join or cut; add one of them");
  // The command line always gives a degree, and 3 is its default.
  if (cut && ![undefined, 1, 3].includes(settings.degree as number) && !settings.arcs)
    failOptions("cut writes lines and arcs; leave out the degree, or give 1 for lines alone");
  if (cut && settings.method !== undefined) failOptions("cut does not go with a method; leave out one of them");
  if (cut && format && FORMATS[format].content !== "drawing")
    failOptions(`cut writes DXF or SVG, and not ${FORMATS[format].title}; name a .dxf or .svg output`);
  if (unit !== undefined) parseUnit(unit);
  if (tolerance !== undefined) parseLength("tolerance", tolerance, relative);
}

/** The request that settings make of a file, with the default tolerance filled in. */
export function requestOf(file: GeometryFile, settings: Settings): Request {
  if (settings.degree === undefined) checkDegree(settings.degree);
  const { tolerance, relative, method, format, gap, degree: _, unit: __, ...asked } = settings;
  const degree = Math.min(...[settings.degree].flat(), FORMATS[format ?? file.format].holds.degree);
  const request = {
    ...Object.fromEntries(Object.entries(asked).filter(([name]) => isSetting(name))),
    degree,
    ...(gap !== undefined && { gap: lengthIn(file.unit, "gap", gap) }),
  };
  if (tolerance !== undefined) return { ...request, tolerance: toleranceIn(file.unit, tolerance, relative), relative };
  if (method !== undefined) return request;
  // The curves of a stream have nothing to do with each other, and it has no size until its end.
  if (relative || FORMATS[file.format].streamed) return { ...request, tolerance: DEFAULT_TOLERANCE, relative: true };
  return { ...request, tolerance: file.usualTolerance?.value ?? (DEFAULT_TOLERANCE * file.size || DEFAULT_TOLERANCE) };
}

/** The settings with what some of them imply. */
export function withImplied(settings: Omit<Settings, "degree"> & Partial<Settings>): Settings {
  const { dxfVersion, cut, truetype, degree } = settings;
  // Neither R12 nor a cutter has splines.
  const arcs = (cut && degree !== 1) || (settings.arcs ?? (dxfVersion && degree !== 1 ? true : undefined));
  // TrueType has no weights, and arcs are stored as quadratics.
  const implied = { ...settings, arcs, polynomial: settings.polynomial ?? truetype, degree: arcs ? 2 : degree };
  if (cut) Object.assign(implied, { join: true, simplify: settings.simplify ?? true, shapes: true });
  checkSettings(implied);
  return (dxfVersion ? { ...implied, format: settings.format ?? "dxf", shapes: true } : implied) as Settings;
}
