import { domain, evaluator, insertKnot } from "@lowerdeg/bspline";
import { type Curve, isSurface, type Point, type Surface, sizeOf } from "@lowerdeg/core";
import { curveDegree, curveKnots, SIX_DIGITS } from "@lowerdeg/core/kit";
import { apart, length } from "../placement/space.js";
import { netOf } from "./speed.js";

/** Whether two points of something of a size are one, for all that six digits and a modeller's tolerance can tell. */
export const coincide = (a: Point, b: Point, size: number): boolean =>
  apart(a, b) <= Math.min(1e-4 * size + 2 * SIX_DIGITS * length(a), 1e-2 * size);

/** The same curve between two parameters of its domain. */
export function section(whole: Curve, from: number, to: number): Curve {
  const degree = curveDegree(whole);
  let curve = whole;
  for (const t of [from, to]) {
    const repeats = curveKnots(curve).filter((knot) => knot === t).length;
    for (let i = repeats; i < degree; i++) curve = insertKnot(curve, t);
  }
  const knots = curveKnots(curve);
  const [first, end] = [knots.lastIndexOf(from) - degree, knots.indexOf(to)];
  return {
    degree,
    points: curve.points.slice(first, end),
    knots: [from, ...knots.slice(first + 1, end + degree), to],
    ...(curve.weights && { weights: curve.weights.slice(first, end) }),
  };
}

/** Less than this part of a domain outside a range comes from the digits of a file. */
const WHOLE = 1e-5;

/** Curves on one basis between two parameters; nothing unless that leaves something out and each closes there. */
function loopsOf(rows: readonly Curve[], from: number, to: number, size: () => number): Curve[] | undefined {
  const [start, end] = domain(rows[0]);
  const [first, last] = [Math.max(from, start), Math.min(to, end)];
  if (!(first < last && last - first < (1 - WHOLE) * (end - start))) return undefined;
  const closed = rows.map(evaluator).every((at) => coincide(at(first), at(last), size()));
  return closed ? rows.map((row) => section(row, first, last)) : undefined;
}

const transposed = <Value>(rows: readonly (readonly Value[])[]): Value[][] =>
  rows[0].map((_, j) => rows.map((row) => row[j]));

function flipped(surface: Surface): Surface {
  const { degrees, knots, points, weights } = netOf(surface);
  return {
    degree: [degrees[1], degrees[0]],
    points: transposed(points),
    knots: [knots[1], knots[0]],
    ...(weights && { weights: transposed(weights) }),
  };
}

function loopAlongRows(surface: Surface, from: number, to: number, size: () => number): Surface | undefined {
  const { degrees, knots, points, weights } = netOf(surface);
  const rows = points.map((row, i) => ({ degree: degrees[1], points: row, knots: knots[1], weights: weights?.[i] }));
  const loops = loopsOf(rows, from, to, size);
  if (!loops) return undefined;
  return {
    degree: [degrees[0], degrees[1]],
    points: loops.map((loop) => loop.points),
    knots: [knots[0], curveKnots(loops[0])],
    ...(weights && { weights: loops.map((loop) => loop.weights ?? []) }),
  };
}

/**
 * Geometry that closes at the ends of the ranges in use, cut down to them; other geometry as it is. A reducer keeps a
 * seam closed only at the ends of a domain. `ranges` has two parameters for each direction.
 */
export function cutToSeams(geometry: Curve | Surface, [u0, u1, v0, v1]: readonly number[]): Curve | Surface {
  let known: number | undefined;
  const size = () => (known ??= sizeOf(geometry));
  if (!isSurface(geometry)) return loopsOf([geometry], u0, u1, size)?.[0] ?? geometry;
  const inV = loopAlongRows(geometry, v0, v1, size) ?? geometry;
  const inU = loopAlongRows(flipped(inV), u0, u1, size);
  return inU ? flipped(inU) : inV;
}
