// The coordinate files of aerofoils, as XFOIL and the UIUC collection have them.
import type { Point } from "@lowerdeg/core";
import { samePoint } from "../shared/placement/chain.js";
import { type Columns, isRemark, namesAxes, noteOnText } from "./columns.js";
import { isNumber, Numbers } from "./numbers.js";
import { numberCount, type Row } from "./rows.js";

/** An aerofoil file that has been read. */
interface Aerofoil {
  readonly columns: Columns;
  readonly numbers: Numbers;
  /** For each element, its points from the trailing edge round the nose and back. */
  readonly outlines: readonly { readonly line: number; readonly points: readonly Point[] }[];
}

/** Fewer rows may well be the control points of its two sides. More are a scan, and not worth looking through twice. */
const [FEWEST_ROWS, MOST_ROWS] = [17, 20_000];
/** Its nose and its trailing edge lie within this share of the chord from where they belong. */
const LEEWAY = 0.05;
/** The row that divides the elements of a wing in MSES. */
const DIVIDER = 999;

const pairIn = ({ cells }: Row): string[] | undefined => {
  const filled = cells.filter(Boolean);
  return filled.length === 2 && filled.every(isNumber) ? filled : undefined;
};

/** Whether x falls from the end of a chord of 1 or 100 to 0, and rises again. Digits may make it falter. */
function goesRound(points: readonly Point[]): boolean {
  const chord = points[0]?.[0] > 10 ? 100 : 1;
  const xs = points.map(([x]) => x / chord);
  const nose = xs.reduce((least, x, i) => (x < xs[least] ? i : least), 0);
  const isSteady = xs.every((x, i) => i === 0 || (i <= nose ? xs[i - 1] - x : x - xs[i - 1]) > -LEEWAY / 10);
  const isSlim = points.every(([, y]) => Math.abs(y) < 0.45 * chord);
  return isSteady && isSlim && [xs[0] - 1, xs[nose], xs[xs.length - 1] - 1].every((off) => Math.abs(off) <= LEEWAY);
}

/** Lednicer's layout: a row of two counts, and then each side from the nose to the trailing edge. */
function asLednicer([counts, ...points]: readonly Point[]): { outline: Point[]; note: string } | undefined {
  if (!counts.every((count) => Number.isInteger(count) && count > 2)) return undefined;
  const second = points.findIndex(([x], i) => i > 0 && x < points[i - 1][0] / 2 && points[i - 1][0] > 0.5);
  if (second < 0) return undefined;
  const [upper, lower] = [points.slice(0, second), points.slice(second)];
  const outline = upper.toReversed().concat(lower.slice(Number(samePoint(upper[0], lower[0]))));
  const agree = upper.length === counts[0] && lower.length === counts[1];
  const sizes = upper.length === lower.length ? upper.length : `${upper.length} and ${lower.length}`;
  const note =
    `It is read as an aerofoil in Lednicer's layout: two sides of ${sizes} points, joined at the nose` +
    (agree ? "." : `, though it states ${counts.join(" and ")}.`);
  return goesRound(outline) ? { outline, note } : undefined;
}

/** Whether a row holds the four or five limits of the grid, which ISES puts under the name. */
const isGrid = (row: Row, i: number): boolean => i === 1 && numberCount(row) >= 4;

/** The aerofoil that some rows describe, if they are laid out as Selig's or Lednicer's files are. */
export function readAerofoil(rows: readonly Row[], separator: string): Aerofoil | undefined {
  if (rows.length > MOST_ROWS) return undefined;
  const [first, last] = [rows.findIndex(pairIn), rows.findLastIndex(pairIn)];
  // A header says what its columns are, and a bare list with commas is any spreadsheet's.
  const isPlain = first === 0 ? /\s/.test(separator) : !rows.slice(0, first).some(({ cells }) => namesAxes(cells));
  const body = first < 0 ? [] : rows.slice(first, last + 1).filter((row) => !isRemark(row));
  if (body.length < 7 || !body.every(pairIn)) return undefined;
  const pairs = body.map((row) => pairIn(row) ?? []);
  const [x, y] = [...body[0].cells.keys()].filter((i) => body[0].cells[i]);
  const numbers = new Numbers(body, [x, y], separator);
  const points = pairs.map((pair, i) => pair.map((cell, d) => numbers.read(cell, "xy"[d], body[i].line)));
  const stray = rows.find((row, i) => i > 0 && (i < first || i > last) && !isGrid(row, i) && noteOnText(row));
  const aerofoil = (outlines: Aerofoil["outlines"], note: string): Aerofoil => {
    // A first or last point with a slip in it must not pass for text. Old tables have dots where they have no value.
    if (
      stray &&
      [rows[first - 1], rows[last + 1]].includes(stray) &&
      stray.cells.length <= y + 1 &&
      !/^\.{3,}$/.test(stray.cells[y])
    )
      for (const [d, column] of [x, y].entries()) numbers.read(stray.cells[column], "xy"[d], stray.line);
    const notes = [note, stray && noteOnText(stray), numbers.note].filter((each) => each !== undefined);
    return { columns: { body, index: { x, y }, notes }, numbers, outlines };
  };
  const lednicer = asLednicer(points);
  if (lednicer) return aerofoil([{ line: body[0].line, points: lednicer.outline }], lednicer.note);
  const cuts = [...points.keys()].filter((i) => points[i].every((value) => value === DIVIDER));
  const outlines = [-1, ...cuts].map((cut, k) => ({
    line: body[cut + 1]?.line,
    points: points.slice(cut + 1, cuts[k]),
  }));
  const isLong = outlines.every((outline) => outline.points.length >= FEWEST_ROWS);
  if (!isPlain || !isLong || !(cuts.length > 0 || goesRound(points))) return undefined;
  return aerofoil(outlines, "It is read as an aerofoil in Selig's layout: the rows are points on its outline.");
}
