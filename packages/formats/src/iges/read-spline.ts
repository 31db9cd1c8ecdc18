import type { Curve, Surface } from "@lowerdeg/core";
import type { Skipped } from "../shared/geometry-file.js";
import type { Spline } from "../shared/model/locus.js";
import { cutToSeams } from "../shared/model/section.js";
import { failSpline, readSpline } from "../shared/model/splines.js";
import { cubicSplineDegree, cubicSurfaceDegree } from "./cubics.js";
import { type Directory, type Entry, kindOf, nameOf } from "./directory.js";
import { numbersOf } from "./fields.js";

/** The types of the rational B-spline curve and surface. */
export const [CURVE, SURFACE] = [126, 128];

/** The types of the older splines of cubic polynomials. */
const [CUBIC_CURVE, CUBIC_SURFACE] = [112, 114];

/** Where the lists of a B-spline entity start among its fields. Pairs have one entry for a curve. */
export interface Layout {
  readonly counts: readonly number[];
  readonly degrees: readonly number[];
  readonly flags: number;
  readonly knots: readonly number[];
  readonly weights: number;
  readonly points: number;
  /** The range of the parameters that is in use, which a normal and pointers may follow. */
  readonly range: number;
}

/** The layout of an entity 126 or 128. */
export function layoutOf(numbers: readonly number[], type = numbers[0]): Layout {
  const axes = type === CURVE ? 1 : 2;
  const counts = numbers.slice(1, 1 + axes).map((last) => last + 1);
  const degrees = Array.from({ length: axes }, (_, axis) => numbers[1 + axes + axis]);
  const knots = [4 + 3 * axes];
  for (let axis = 0; axis < axes; axis++) knots.push(knots[axis] + counts[axis] + degrees[axis] + 1);
  const total = counts.reduce((product, count) => product * count, 1);
  const weights = knots[axes];
  return { counts, degrees, flags: 1 + 2 * axes, knots, weights, points: weights + total, range: weights + 4 * total };
}

function geometryOf(numbers: readonly number[], layout: Layout): Curve | Surface {
  const { counts, degrees, range } = layout;
  if (![...counts, ...degrees].every((value) => Number.isInteger(value) && value > 0)) {
    failSpline("its counts and degrees must be whole numbers above 0");
  }
  if (!(range <= numbers.length)) failSpline(`it has ${numbers.length} fields, but its counts call for ${range}`);
  const knots = degrees.map((_, axis) => numbers.slice(layout.knots[axis], layout.knots[axis + 1]));
  const weights = numbers.slice(layout.weights, layout.points);
  const points = weights.map((_, i) => numbers.slice(layout.points + 3 * i, layout.points + 3 * i + 3));
  // The format has weights even for a polynomial.
  const weighted = weights.some((weight) => weight !== 1);
  if (counts.length === 1) return { degree: degrees[0], points, knots: knots[0], ...(weighted && { weights }) };
  // The first index runs fastest.
  const net = <Value>(values: readonly Value[]) =>
    Array.from({ length: counts[0] }, (_, i) => Array.from({ length: counts[1] }, (_, j) => values[j * counts[0] + i]));
  return {
    degree: [degrees[0], degrees[1]],
    points: net(points),
    knots: [knots[0], knots[1]],
    ...(weighted && { weights: net(weights) }),
  };
}

/** A spline entity, with the range of each parameter that is in use. */
export interface SplineEntity {
  readonly spline: Spline | Skipped;
  readonly range: readonly number[];
}

function readBSpline(name: Omit<Spline, "geometry">, type: number, numbers: number[], flaw?: string): SplineEntity {
  const layout = layoutOf(numbers, type);
  const range = numbers.slice(layout.range, layout.range + 2 * layout.degrees.length);
  const spline = readSpline(name, layout.degrees, () =>
    flaw ? failSpline(`it ${flaw}`) : geometryOf(numbers, layout),
  );
  return { spline: "geometry" in spline ? { ...spline, geometry: cutToSeams(spline.geometry, range) } : spline, range };
}

function readOlderSpline(name: Omit<Spline, "geometry">, type: number, values: number[], flaw?: string): Skipped {
  const surface = type === CUBIC_SURFACE;
  const degree = surface ? cubicSurfaceDegree(values) : cubicSplineDegree(values);
  const known = { ...name, ...(surface && { surface }) };
  if (degree && !flaw) return { ...known, degree, reason: "only entities 126 and 128 can be replaced" };
  const reason = flaw ? `it ${flaw}` : "it lacks coefficients, or its breakpoints do not increase";
  return { ...known, code: "INVALID_GEOMETRY", reason };
}

/** Every B-spline of a file, and the other splines as ones that cannot be replaced. */
export function readSplines(directory: Directory): Map<Entry, SplineEntity> {
  const splines = new Map<Entry, SplineEntity>();
  for (const entry of directory.entries) {
    const { type } = entry;
    if (![CURVE, SURFACE, CUBIC_CURVE, CUBIC_SURFACE].includes(type)) continue;
    const name = { id: nameOf(entry), kind: kindOf(entry), line: directory.line(entry) };
    const numbers = numbersOf(directory.fields(entry));
    directory.matrixOf(entry);
    const flaw = directory.flaws.get(entry);
    if (type === CURVE || type === SURFACE) splines.set(entry, readBSpline(name, type, numbers, flaw));
    else splines.set(entry, { spline: readOlderSpline(name, type, numbers.slice(1), flaw), range: [] });
  }
  return splines;
}
