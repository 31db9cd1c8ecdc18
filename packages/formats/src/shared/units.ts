import { failOption } from "@lowerdeg/core/kit";
import type { GeometryFile, LengthUnit } from "./geometry-file.js";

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

/** The names that {@link unitNamed} knows. */
export const UNIT_NAMES: readonly string[] = Object.keys(MILLIMETRES);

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

/** The unit of a length, under its usual name if it has one. */
export function unitOfLength(millimetres: number): LengthUnit {
  const name = UNIT_NAMES.find((known) => Math.abs(MILLIMETRES[known] / millimetres - 1) < 1e-9);
  return { name: name ?? `× ${Number(millimetres.toPrecision(6))} mm`, millimetres };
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
  const changes: Partial<GeometryFile> = {
    unit,
    ...noted(file),
    drawing: (options) => ({ ...file.drawing(options), unit }),
    workFor(request) {
      const work = file.workFor?.(request);
      return work && { ...work, ...noted(work) };
    },
  };
  // A file may work out its size only when asked, which spreading it would do.
  const descriptors = Object.getOwnPropertyDescriptors;
  return Object.defineProperties({}, { ...descriptors(file), ...descriptors(changes) }) as GeometryFile;
}

/** The factor that turns lengths of the second file into those of the first. */
export const unitFactor = (a: GeometryFile, b: GeometryFile): number =>
  a.unit && b.unit ? b.unit.millimetres / a.unit.millimetres : 1;
