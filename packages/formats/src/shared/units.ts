import { failOption } from "@lowerdeg/core/kit";
import type { LineType } from "./drawing.js";
import type { Format, GeometryFile, LengthUnit } from "./geometry-file.js";

const MILLIMETRES: Readonly<Record<string, number>> = {
  nm: 1e-6,
  um: 1e-3,
  mm: 1,
  cm: 10,
  dm: 100,
  m: 1000,
  km: 1e6,
  uin: 25.4e-6,
  mil: 0.0254,
  in: 25.4,
  ft: 304.8,
  yd: 914.4,
  mi: 1_609_344,
  px: 25.4 / 96,
  pt: 25.4 / 72,
  pc: 25.4 / 6,
};

const UNIT_NAMES: readonly string[] = Object.keys(MILLIMETRES);

/** The unit with a short name such as "mm" or "in". */
export function unitNamed(name: string): LengthUnit | undefined {
  return Object.hasOwn(MILLIMETRES, name) ? { name, millimetres: MILLIMETRES[name] } : undefined;
}

const ALIASES = new Map(Object.entries({ µm: "um", μm: "um", inch: "in", '"': "in", thou: "mil" }));

/** The unit that a user names. `option` is what the error calls it. */
export function parseUnit(name: string, option = "unit"): LengthUnit {
  const short = `${name}`.trim().toLowerCase();
  return unitNamed(ALIASES.get(short) ?? short) ?? failOption(option, name, `one of ${UNIT_NAMES.join(", ")}`);
}

/** Whether a unit has a name that people know. */
export const isNamed = ({ name }: LengthUnit): boolean => !name.startsWith("×");

/** Whether a new file in a format can be in a unit. If not, it is in millimetres. DXF has no units of print. */
export const holdsUnit = (format: Format, unit: LengthUnit): boolean =>
  isNamed(unit) && !(format === "dxf" && ["px", "pt", "pc"].includes(unit.name));

/** The unit of a length, under its usual name if it has one. */
export function unitOfLength(millimetres: number): LengthUnit {
  const name = UNIT_NAMES.find((known) => Math.abs(MILLIMETRES[known] / millimetres - 1) < 1e-9);
  const isExact = name !== undefined && Math.abs(MILLIMETRES[name] / millimetres - 1) < 1e-13;
  return {
    name: name ?? `× ${Number(millimetres.toPrecision(6))} mm`,
    millimetres: isExact ? MILLIMETRES[name] : millimetres,
  };
}

/** A file with some keys changed. It may work out its size only when asked, which spreading it would do. */
function changed(file: GeometryFile, changes: Partial<GeometryFile>): GeometryFile {
  const descriptors = Object.getOwnPropertyDescriptors;
  return Object.defineProperties({}, { ...descriptors(file), ...descriptors(changes) }) as GeometryFile;
}

/** A file in the unit that a user names; or else, if it states none and one is needed, in the one that it is taken to have. */
export function withUnit(file: GeometryFile, name: string | undefined, isNeeded: boolean): GeometryFile {
  const assumed = isNeeded && !file.unit ? file.assumedUnit : undefined;
  const unit = name === undefined ? assumed && unitOfLength(assumed.millimetres) : parseUnit(name);
  if (!unit || unit.millimetres === file.unit?.millimetres) return file;
  const stated =
    file.unit && `The file's own unit is ${file.unit.name.replace("× ", "")}; it is read in ${unit.name}, as asked.`;
  const note = name === undefined ? assumed?.note : stated;
  const noted = <Own extends Pick<GeometryFile, "notes">>(own: Own): Pick<GeometryFile, "notes"> => ({
    notes: note ? [note, ...own.notes] : own.notes,
  });
  return changed(file, {
    unit,
    ...noted(file),
    drawing: (options) => ({ ...file.drawing(options), unit }),
    workFor(request, job) {
      const work = file.workFor?.(request, job);
      return work && { ...work, ...noted(work) };
    },
  });
}

/** A file whose drawing is in another unit, for a conversion. Its items stay as they are. */
export function drawnIn(file: GeometryFile, unit: LengthUnit): GeometryFile {
  const factor = (file.unit ?? unit).millimetres / unit.millimetres;
  if (factor === 1) return file;
  // Fifteen digits take off the rounding of the product, so that 384 px are 101.6 mm.
  const scale = (x: number): number => Number((x * factor).toPrecision(15));
  const lineTypes = new Map<LineType, LineType>();
  const scaleType = (own: LineType): LineType | undefined =>
    lineTypes.get(own) ?? lineTypes.set(own, { ...own, pattern: own.pattern.map(scale) }).get(own);
  return changed(file, {
    unit,
    drawing(options) {
      const drawing = file.drawing(options);
      const curves = drawing.curves.map((drawn) => ({
        ...drawn,
        curve: { ...drawn.curve, points: drawn.curve.points.map((point) => point.map(scale)) },
        ...(drawn.lineType && { lineType: scaleType(drawn.lineType) }),
      }));
      return { ...drawing, curves, unit };
    },
  });
}

/**
 * Two files in the units in which they are compared. A unit that the user names is the first's, and the second's too unless
 * that has one of its own. A unit is assumed only where the other file or a length has one.
 */
export function inUnits(
  a: GeometryFile,
  b: GeometryFile,
  name: string | undefined,
  isNeeded: boolean,
  isNew: boolean,
): GeometryFile[] {
  const sharesUnit =
    !isNew && a.unit?.millimetres === b.unit?.millimetres && (b.unit !== undefined || a.format === b.format);
  const first = withUnit(a, name, isNeeded || b.unit !== undefined);
  const second = withUnit(b, sharesUnit ? name : undefined, first.unit !== undefined);
  // Nothing is known of its unit but that the second file was made in it.
  return [first.unit || !second.unit ? first : changed(first, { unit: second.unit }), second];
}

/** The factor that turns lengths of the second file into those of the first. */
export const unitFactor = (a: GeometryFile, b: GeometryFile): number =>
  a.unit && b.unit ? b.unit.millimetres / a.unit.millimetres : 1;
