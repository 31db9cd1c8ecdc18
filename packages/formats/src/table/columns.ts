import { show } from "@lowerdeg/core/kit";
import { failFile } from "../shared/fail.js";
import type { LengthUnit } from "../shared/geometry-file.js";
import { unitNamed } from "../shared/units.js";
import { isNumber } from "./numbers.js";
import { numberCount, type Row } from "./rows.js";

/** What a column holds. */
export type Role = "curve" | "x" | "y" | "z" | "weight" | "knot";

/** The rows of a table, and what their columns hold. */
export interface Columns {
  readonly header?: Row;
  readonly body: readonly Row[];
  /** The index of each column that the table has. */
  readonly index: Partial<Record<Role, number>>;
  readonly unit?: LengthUnit;
  readonly notes: readonly string[];
}

const FILLER =
  /^(?:co?ord(?:inate)?s?|koordinate|pos(?:ition)?|point|pt|p|cp|control|ctrl|value|wert|axis|in|id|name)$/;
const NAMES: readonly [Role, RegExp][] = [
  ["x", /^(?:p|cp)?x$/],
  ["y", /^(?:p|cp)?y$/],
  ["z", /^(?:p|cp)?z$/],
  ["weight", /^(?:w|wt|weights?|gewicht|poids|peso)$/],
  ["knot", /^knots?$/],
  ["curve", /^(?:curve|spline)$/],
];
const COUNTER = /^(?:|#|n|no|nr|num|number|i|idx|index|id|pt|point|punkt|row|name|label)\.?$/i;
/** What programs write for a number that they do not have. Such a row is a faulty point, not a title or a remark. */
const NO_VALUE = /^(?:#[A-Z/0]+[!?]|#N\/A|#NV|nan|inf(?:inity)?|n\/?a|null|none)$/i;
const REMARK = /^(?:#(?!\d+$)|\/\/|%|[-=:_ ]{3,}$|(?:total|sum|summe|mean|average)\b)/i;

const isWords = (cell = ""): boolean => /^\p{L}\D*$/u.test(cell) && !NO_VALUE.test(cell);

const wordsOf = (cell: string): string[] =>
  cell
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .replace(/[µμ]/g, "u")
    .match(/\p{L}+/gu) ?? [];

const unitIn = (cell = ""): LengthUnit | undefined =>
  wordsOf(cell)
    .map((word) => unitNamed(word.replace(/^inch(?:es)?$/, "in")))
    .findLast(Boolean);

function roleOf(cell: string): Role | undefined {
  const words = wordsOf(cell.replace(/[([].*/s, "")).filter(
    (word, i) => !FILLER.test(word) && !(i > 0 && unitNamed(word)),
  );
  return words.length === 1 ? NAMES.find(([, name]) => name.test(words[0]))?.[0] : undefined;
}

/** Whether some cells name the columns x and y. */
export const namesAxes = (cells: readonly string[]): boolean =>
  ["x", "y"].every((axis) => cells.some((cell) => roleOf(cell) === axis));

/** Whether a row is a remark, a rule or a row of totals. */
export function isRemark({ cells }: Row): boolean {
  const first = cells.find(Boolean) ?? "";
  return REMARK.test(first) && !NO_VALUE.test(first);
}

/** A table that has a row for x and a row for y, turned so that it has a column for each. */
function upright(rows: readonly Row[]): readonly Row[] {
  const axes = rows.filter((row) => !isNumber(row.cells[0]) && roleOf(row.cells[0]) && numberCount(row) > 1);
  if (!namesAxes(axes.map(({ cells }) => cells[0]))) return rows;
  const length = axes.reduce((longest, { cells }) => Math.max(longest, cells.length), 0);
  const span = { line: axes[0].line, start: axes[0].start, end: axes[axes.length - 1].end };
  return Array.from({ length }, (_, i) => ({ ...span, cells: axes.map(({ cells }) => cells[i] ?? "") }));
}

/** Drops the text under the last row of numbers. A row that starts with words needs two numbers to count. */
function withoutFooter(rows: readonly Row[]): Row[] {
  const isData = (row: Row): boolean => numberCount(row) > (isWords(row.cells.find(Boolean)) ? 1 : 0);
  return rows.slice(0, rows.findLastIndex(isData) + 1);
}

/** The names of a header that was cut at spaces, where a remark's sign and a unit in brackets became cells. */
const spacedNames = ({ cells }: Row): string[] =>
  cells
    .join(" ")
    .replace(/^(?:#|\/\/|%) /, "")
    .split(/ (?![([])/);

const isRepeatOf = ({ cells }: Row, row: Row): boolean => cells[0] === row.cells[0] && `${cells}` === `${row.cells}`;

function byName(header: Row, below: readonly Row[], separator: string): Columns {
  const cells = separator === " " ? spacedNames(header) : header.cells;
  const index: Columns["index"] = {};
  const notes: string[] = [];
  for (const [i, cell] of cells.entries()) {
    const role = roleOf(cell);
    if (role && role in index)
      failFile(`line ${header.line}`, `two columns are named ${role}; keep one curve's columns`);
    if (role) index[role] = i;
    else if (!COUNTER.test(cell)) notes.push(`The column ${show(cell)} is not read.`);
  }
  const isLegend = (cell: string): boolean => !/\d/.test(cell) && !NO_VALUE.test(cell);
  const unitRow = below[0]?.cells.every(isLegend) ? below[0] : undefined;
  const unitOf = (i = -1) => unitIn(cells[i]) ?? unitIn(unitRow?.cells[i]) ?? [];
  const units = [index.x, index.y, index.z].flatMap((i) => unitOf(i));
  if (units.some(({ name }) => name !== units[0].name))
    failFile(`line ${header.line}`, "the axes differ in unit; use one");
  const rows = below.filter((row) => row !== unitRow && !isRemark(row) && !isRepeatOf(header, row));
  const long = rows.find((row) => row.cells.length > cells.length && row.cells.slice(cells.length).some(isNumber));
  if (long) {
    const hint = separator === "," ? "; with decimal commas, divide the columns by semicolons" : "";
    failFile(`line ${long.line}`, `the row has ${long.cells.length} cells, but the header has ${cells.length}${hint}`);
  }
  return { header: { ...header, cells }, body: rows, index, unit: units[0], notes };
}

function byPosition(rows: readonly Row[]): Columns {
  const data = rows.filter((row) => !isRemark(row));
  const full = data.filter((row) => numberCount(row) > 1);
  const sample = full[full.length >> 1] ?? failFile(`line ${rows[0].line}`, "every row of numbers is a remark");
  const numeric = [...sample.cells.keys()].filter((i) => isNumber(sample.cells[i]));
  // A first point with a slip in it must not pass for a title.
  const first = data.findIndex(
    ({ cells }) => numeric.some((i) => isNumber(cells[i])) && numeric.every((i) => !isWords(cells[i])),
  );
  const before = data[first - 1];
  const above = before?.cells.length === sample.cells.length && numberCount(before) === 0 ? before : undefined;
  const used = numeric.filter((i, k) => k > 0 || numeric.length === 2 || !above || !COUNTER.test(above.cells[i]));
  if (used.length > 4) {
    failFile(
      `line ${sample.line}`,
      `the row has ${used.length} numbers; add a header that names x, y, and any z and weight`,
    );
  }
  const roles = (["x", "y", "z", "weight"] as const).slice(0, used.length);
  const body = data.slice(first);
  const long = body.find((row) => numberCount(row) > numeric.length);
  if (long)
    failFile(
      `line ${long.line}`,
      `the row has ${numberCount(long)} numbers, but line ${sample.line} has ${numeric.length}`,
    );
  return {
    header: above,
    body,
    index: Object.fromEntries(roles.map((role, k) => [role, used[k]])),
    notes:
      used.length > 2 ? [`No header names x and y, so the columns of numbers are read as ${roles.join(", ")}.`] : [],
  };
}

/** Outside the points, a row with a number may be a point with a slip in it. The note on one that may be. */
export const noteOnText = (row: Row): string | undefined =>
  numberCount(row) > 0 && !isRemark(row) && !roleOf(row.cells[0])
    ? `Line ${row.line} is taken for text, not for a point.`
    : undefined;

/** Finds the header, if there is one, and the rows of points. Titles, remarks and footers are passed over. */
export function readColumns(all: readonly Row[], separator: string): Columns {
  const rows = withoutFooter(upright(all));
  const firstPoint = rows.findIndex((row) => row.cells.filter(Boolean).every(isNumber) && numberCount(row) > 1);
  const isHeader = (row: Row, i: number): boolean => (firstPoint < 0 || i < firstPoint) && namesAxes(row.cells);
  const lastNamed = rows.findLastIndex(isHeader);
  const at = lastNamed < 0 ? -1 : rows.findIndex((row) => isRepeatOf(rows[lastNamed], row));
  const columns = at < 0 ? byPosition(rows) : byName(rows[at], rows.slice(at + 1), separator);
  const { body, header } = columns;
  let next = 0;
  const doubtful = all.find((row) => {
    while (body[next]?.line < row.line) next++;
    // What stands above a header is a title.
    return row.line > (header?.line ?? 0) && body[next]?.line !== row.line && noteOnText(row);
  });
  return { ...columns, notes: columns.notes.concat((doubtful && noteOnText(doubtful)) ?? []) };
}
