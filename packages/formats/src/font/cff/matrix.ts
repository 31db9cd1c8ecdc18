// What a FontMatrix does in an OpenType font. Readers differ, so this follows FreeType.
import type { FlatContour } from "../../shared/font.js";
import { failFont } from "../binary.js";

/** x′ = a·x + c·y + e and y′ = b·x + d·y + f, as [a, b, c, d, e, f]. */
export type Matrix = readonly number[];

const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
/** Fonts give a matrix few digits, so a scale this near to 1 is none. */
const SAME_SCALE = 5e-4;
/** The most that a matrix in font units scales by, and the most that it moves by. */
const MOST = { scale: 2 ** 6, move: 2 ** 15 };
/** The largest coordinate that a matrix is applied to. */
export const MOST_MAPPED = 2 ** 20;
/** How far mapping may move a point: fewer than 16 roundings of numbers below 2²⁸, in each axis. */
export const MATRIX_ROUNDING = 2 ** -20;

const heightOf = ([, b, , d]: Matrix): number => Math.abs(d || b);

/** The matrix, unless it is malformed or flattens the glyphs. */
const sound = (matrix?: Matrix): Matrix | undefined =>
  matrix?.length === 6 && Math.abs(matrix[0] * matrix[3] - matrix[1] * matrix[2]) > 0 ? matrix : undefined;

const product = ([a, b, c, d, e, f]: Matrix, inner: Matrix): Matrix =>
  [0, 2, 4].flatMap((i) => [
    a * inner[i] + c * inner[i + 1] + (i === 4 ? e : 0),
    b * inner[i] + d * inner[i + 1] + (i === 4 ? f : 0),
  ]);

/**
 * What takes a subfont's glyphs to the font's units; undefined if they are in them. The head table alone says how large
 * the em is, so the font's matrix counts without its height, and a subfont's only against that.
 */
export function toFontUnits(
  font: Matrix | undefined,
  subfont: Matrix | undefined,
  unitsPerEm: number,
): Matrix | undefined {
  const [outer, inner] = [sound(font), sound(subfont)];
  const whole = outer && inner ? product(outer, inner) : (outer ?? inner);
  if (!whole) return undefined;
  const stated = inner ? heightOf(whole) / (outer ? heightOf(outer) : 1 / unitsPerEm) : 1;
  // Where each of two matrices brings the glyphs down to the em, or neither does, once was meant.
  const isMeant = Math.abs(stated - 1) > SAME_SCALE && stated > 1 / MOST.scale && stated < MOST.scale;
  const matrix = whole.map((x) => Number(((x / heightOf(whole)) * (isMeant ? stated : 1)).toPrecision(15)));
  if (!matrix.every((x, i) => Math.abs(x) <= (i < 4 ? MOST.scale : MOST.move)))
    failFont("the font matrix scales or moves the glyphs out of range");
  return matrix.every((x, i) => x === IDENTITY[i]) ? undefined : matrix;
}

/** A contour under a matrix. One that is mirrored is turned round, so that outer contours still run anticlockwise. */
export function mapContour({ x, y, coordinates }: FlatContour, [a, b, c, d, e, f]: Matrix): FlatContour {
  const mapped: number[] = [];
  for (let i = 0; i < coordinates.length; i += 2) {
    const at = a * d < b * c ? coordinates.length - 2 - i : i;
    const [u, v] = [x + coordinates[at], y + coordinates[at + 1]];
    mapped.push(a * u + c * v + e, b * u + d * v + f);
  }
  const origin = [Math.floor(mapped[0]), Math.floor(mapped[1])];
  return { x: origin[0], y: origin[1], coordinates: mapped.map((value, i) => value - origin[i & 1]) };
}

/** An advance in x (axis 0) or y (axis 1) under a matrix. A mirrored glyph still advances forwards. */
export function mapAdvance(advance: number, matrix: Matrix, axis: number): number {
  const scale = matrix[3 * axis];
  return Math.max(0, Math.round(Math.abs(scale) * advance + (scale > 0 ? matrix[4 + axis] : 0)));
}
