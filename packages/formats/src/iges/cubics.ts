// The older splines of IGES, which are polynomials in the distance from each breakpoint: the curve 112 and the surface
// 114. Each function takes the numbers that follow the entity's type.
import type { Point } from "@lowerdeg/core";
import { type Path, unknownLocus } from "../shared/model/locus.js";
import { checkedPath } from "../shared/model/splines.js";
import { apart, length } from "../shared/placement/space.js";

/** Segments whose ends differ by more than this part of their coordinates do not meet, even in six digits. */
const JUMP = 1e-4;

const increases = (breaks: readonly number[]) => breaks.every((t, i) => Number.isFinite(t) && !(t <= breaks[i - 1]));

const isCount = (value: number) => Number.isInteger(value) && value >= 1;

/** The first field says linear, quadratic, or one of several kinds of cubic; but a coefficient may say otherwise. */
function degreeOf(stated: number, pieces: readonly (readonly number[])[], powerAt: (index: number) => number) {
  if (!pieces.every((piece) => piece.every(Number.isFinite))) return undefined;
  const highest = (most: number, coefficient: number, k: number) => (coefficient ? Math.max(most, powerAt(k)) : most);
  return pieces.reduce((most, piece) => piece.reduce(highest, most), stated === 1 || stated === 2 ? stated : 3);
}

/** The breakpoints of a curve, and a + b·s + c·s² + d·s³ for x, y and z in each segment; nothing if it is malformed. */
function segmentsOf([, , , count, ...data]: readonly number[]) {
  if (!(isCount(count) && 13 * count < data.length)) return undefined;
  const breaks = data.slice(0, count + 1);
  const pieces = breaks.slice(1).map((_, i) => data.slice(count + 1 + 12 * i, count + 13 + 12 * i));
  return increases(breaks) ? { breaks, pieces } : undefined;
}

/** The degree of an entity 112; nothing if it is malformed. */
export function cubicSplineDegree(values: readonly number[]): number | undefined {
  const segments = segmentsOf(values);
  return segments && degreeOf(values[0], segments.pieces, (k) => k % 4);
}

/** An entity 112, as Bézier pieces. */
export function cubicSpline(kind: string, values: readonly number[]): Path {
  const { breaks, pieces } = segmentsOf(values) ?? {};
  if (!breaks || !pieces) return unknownLocus(kind);
  const [points, knots]: [Point[], number[]] = [[], []];
  for (const [i, piece] of pieces.entries()) {
    const rows = [0, 4, 8].map((offset) => {
      const [a, b, c, d] = [0, 1, 2, 3].map((power) => piece[offset + power] * (breaks[i + 1] - breaks[i]) ** power);
      return [a, a + b / 3, a + (2 * b + c) / 3, a + b + c + d];
    });
    const own = [0, 1, 2, 3].map((k) => rows.map((row) => row[k]));
    const meets = i > 0 && apart(points[points.length - 1], own[0]) <= JUMP * (length(own[0]) + apart(own[0], own[3]));
    points.push(...own.slice(meets ? 1 : 0));
    knots.push(...Array<number>(meets ? 3 : 4).fill(breaks[i]));
  }
  return checkedPath(kind, { degree: 3, points, knots: knots.concat(Array(4).fill(breaks[pieces.length])) });
}

/** The sides of each patch of a surface, and its 16 coefficients for x, y and z, in which the power of s runs fastest. */
function patchesOf([, , rows, columns, ...data]: readonly number[]) {
  const first = rows + columns + 2;
  // Each row of patches ends with one that is only a placeholder.
  const startOf = (i: number, j: number) => first + 48 * (i * (columns + 1) + j);
  if (!(isCount(rows) && isCount(columns) && startOf(rows - 1, columns) <= data.length)) return undefined;
  const [us, vs] = [data.slice(0, rows + 1), data.slice(rows + 1, first)];
  if (!increases(us) || !increases(vs)) return undefined;
  return us
    .slice(1)
    .flatMap((u, i) =>
      vs.slice(1).map((v, j) => ({ s: u - us[i], t: v - vs[j], piece: data.slice(startOf(i, j), startOf(i, j + 1)) })),
    );
}

/** The higher degree of an entity 114; nothing if it is malformed. */
export function cubicSurfaceDegree(values: readonly number[]): number | undefined {
  const pieces = patchesOf(values)?.map(({ piece }) => piece);
  return pieces && degreeOf(values[0], pieces, (k) => Math.max(k % 4, (k >> 2) % 4));
}

/** A bound on the speed of an entity 114, from the magnitudes of its coefficients. */
export function cubicSurfaceSpeed(values: readonly number[]): number {
  const speeds = patchesOf(values)?.map(({ s, t, piece }) =>
    piece.reduce((sum, coefficient, k) => {
      const [m, n] = [k % 4, (k >> 2) % 4];
      return sum + Math.abs(coefficient) * s ** m * t ** n * (m / s + n / t);
    }, 0),
  );
  return speeds?.reduce((a, b) => Math.max(a, b)) ?? Infinity;
}
