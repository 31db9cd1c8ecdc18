import { failFile } from "../shared/fail.js";
import type { LengthUnit } from "../shared/geometry-file.js";
import { unitNamed, unitOfLength } from "../shared/units.js";
import { type Delimiters, type Fields, fieldAt, numbersOf, splitFields } from "./fields.js";
import { recordOf, type Sections } from "./sections.js";

/** Positions among the global parameters, from 0. */
const [MODEL_SCALE, UNIT_FLAG, UNIT_NAME] = [12, 13, 14];

/** The position of the smallest distance that the sender tells apart. */
export const RESOLUTION = 18;

/** Our name for each value of the unit flag, and the names that stand for it where the flag is 3. */
const UNITS = [
  [1, "in", "IN", "INCH"],
  [2, "mm", "MM"],
  [4, "ft", "FT"],
  [5, "mi", "MI"],
  [6, "m", "M"],
  [7, "km", "KM"],
  [8, "mil", "MIL"],
  [9, "um", "UM"],
  [10, "cm", "CM"],
  [11, "uin", "UIN"],
] as const;

/** The global section. */
export interface Global {
  readonly fields: Fields;
  readonly delimiters: Delimiters;
  readonly unit?: LengthUnit;
  readonly notes: readonly string[];
}

/** The first two fields name the delimiters, as 1H, and 1H; or are empty for those. */
function delimitersOf(text: string): Delimiters {
  const [first, field = ","] = /^ *(?:1H(.))?/s.exec(text) ?? [""];
  const record = /^ *1H(.)/s.exec(text.slice(text.indexOf(field, first.length) + 1))?.[1] ?? ";";
  return { field, record };
}

/** Reads the delimiters and the unit. */
export function readGlobal({ text, global }: Sections): Global {
  const joined = global.starts.map((_, index) => recordOf(text, global, index)).join("");
  const delimiters = delimitersOf(joined);
  if (delimiters.field === delimiters.record || /[\d +\-.DEH]/.test(delimiters.field + delimiters.record)) {
    failFile(global.line, `"${delimiters.field}" and "${delimiters.record}" cannot be the delimiters`);
  }
  const fields = splitFields(joined, delimiters) ?? splitFields(joined + delimiters.record, delimiters);
  if (!fields) failFile(global.line, "a string of the global section runs past its end");

  const numbers = numbersOf(fields);
  const name = fieldAt(fields, UNIT_NAME).replace(/^.*?H/, "").trim().toUpperCase();
  const byName = UNITS.find(([, , ...names]) => names.some((known) => known === name));
  // Inches are the default.
  const stated = UNITS.find(([flag]) => flag === numbers[UNIT_FLAG]) ?? byName ?? (numbers[UNIT_FLAG] ? [] : UNITS[0]);
  const unit = unitNamed(stated[1] ?? "");
  const scale = numbers[MODEL_SCALE];
  if (!unit || !(scale > 0 && scale < Infinity) || scale === 1) return { fields, delimiters, unit, notes: [] };
  const real = unitOfLength(unit.millimetres / scale);
  const note = `The model is drawn at a scale of ${scale}, so its unit stands for ${real.millimetres} mm.`;
  return { fields, delimiters, unit: real, notes: [note] };
}
