import { LowerdegError } from "@lowerdeg/core";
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
import { UNIT_NAMES, unitNamed } from "../shared/units.js";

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
  tolerance: { values: parseTolerance },
};

/** Whether the jobs use an option or pass it on themselves. */
export const isSetting = (name: string): boolean => name === "format" || Object.hasOwn(RULES, name);

const UNIT_ALIASES = new Map(Object.entries({ µm: "um", μm: "um", inch: "in", '"': "in", thou: "mil" }));

function parseTolerance(tolerance: number | string, relative?: boolean): { value: number; unit?: LengthUnit } {
  const [, digits, name] = /^(\+?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?) *([^\d.,]*)$/i.exec(`${tolerance}`.trim()) ?? [];
  if (!digits) failOption("tolerance", tolerance, "a number above 0 such as 0.01 or 1e-4, or a length such as 0.01mm");
  const value = Number(digits);
  checkTolerance(value);
  if (!name) return { value };
  const unit = unitNamed(UNIT_ALIASES.get(name.toLowerCase()) ?? name.toLowerCase());
  if (!unit) failOption("the tolerance's unit", name, `one of ${UNIT_NAMES.join(", ")}`);
  if (relative) failOption("a relative tolerance", tolerance, "a fraction such as 1e-4, without a unit");
  return { value, unit };
}

/** A tolerance as a number in a file's unit. */
export function toleranceIn(fileUnit: LengthUnit | undefined, tolerance: number | string, relative?: boolean): number {
  const { value, unit } = parseTolerance(tolerance, relative);
  if (!unit || unit.millimetres === fileUnit?.millimetres) return value;
  if (fileUnit) return (value * unit.millimetres) / fileUnit.millimetres;
  throw new LowerdegError(
    "INVALID_OPTION",
    `the tolerance is in ${unit.name}, but the file states no unit; give a plain number, in the file's own coordinates`,
  );
}

/** Throws `INVALID_OPTION` for a setting that is wrong whatever the file. */
export function checkSettings(settings: Partial<Settings>): void {
  if (typeof settings !== "object" || settings === null)
    failOption("settings", settings, "an object such as { degree: 3 }");
  const { tolerance, relative, join, metric, format } = settings;
  checkOptions(settings, RULES, false);
  checkChoice("format", format, Object.keys(FORMATS));
  if (join && metric === "parametric")
    failOptions("a joined path has a new parameter; leave out join or the parametric metric");
  if (tolerance !== undefined) parseTolerance(tolerance, relative);
}

/** The request that settings make of a file, with the default tolerance filled in. */
export function requestOf(file: GeometryFile, settings: Settings): Request {
  if (settings.degree === undefined) checkDegree(settings.degree);
  const { tolerance, relative, method, format, degree: _, ...asked } = settings;
  const degree = Math.min(...[settings.degree].flat(), FORMATS[format ?? file.format].holds.degree);
  const request = {
    ...Object.fromEntries(Object.entries(asked).filter(([name]) => isSetting(name))),
    degree,
  };
  if (tolerance !== undefined) return { ...request, tolerance: toleranceIn(file.unit, tolerance, relative), relative };
  if (method !== undefined) return request;
  // The curves of a stream have nothing to do with each other, and it has no size until its end.
  if (relative || FORMATS[file.format].streamed) return { ...request, tolerance: DEFAULT_TOLERANCE, relative: true };
  return { ...request, tolerance: file.usualTolerance?.value ?? (DEFAULT_TOLERANCE * file.size || DEFAULT_TOLERANCE) };
}

/** The settings with what some of them imply. */
export function withImplied(settings: Omit<Settings, "degree"> & Partial<Settings>): Settings {
  const { dxfVersion, truetype, degree } = settings;
  // R12 has no splines.
  const arcs = settings.arcs ?? (dxfVersion && degree !== 1 ? true : undefined);
  // TrueType has no weights, and arcs are stored as quadratics.
  const implied = { ...settings, arcs, polynomial: settings.polynomial ?? truetype, degree: arcs ? 2 : degree };
  checkSettings(implied);
  return (dxfVersion ? { ...implied, format: settings.format ?? "dxf", shapes: true } : implied) as Settings;
}
