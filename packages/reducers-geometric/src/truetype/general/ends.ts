import { dot, exactEndPoint, lengthOf, noiseOf, type Piecewise, tangentAt } from "@lowerdeg/bernstein/kit";
import type { Curve } from "@lowerdeg/core";
import type { EndCondition } from "@lowerdeg/core/kit";
import { plus, type Vector } from "../../vector.js";
import { ANGLE_SLACK } from "../spline.js";
import { endLegs } from "./end-legs.js";

/** What is kept at one end, in local coordinates. Vectors point into the curve. */
export interface KeptEnd {
  /** The end point, unless it is free. */
  readonly point?: number[];
  /** For G1: the unit tangent. A curve that is one point has none. */
  readonly direction?: number[];
  /** For C1: the derivative, as if the domain were [0, 1]. */
  readonly velocity?: number[];
}

/** What is kept at the start and at the end. */
export type KeptEnds = readonly [KeptEnd, KeptEnd];

const minus = (a: Vector, b: Vector): Vector => plus(a, b, -1);

function toVector(values: Float64Array, at: number, dimension: number): number[] {
  const vector: number[] = [];
  for (let d = 0; d < dimension; d++) vector.push(values[at + d]);
  return vector;
}

/** What a condition keeps at the start (side 0) or the end (side 1) of a curve, whose own pieces these are. */
export function keptEnd(curve: Curve, pieces: Piecewise, { order, geometric }: EndCondition, side: number): KeptEnd {
  if (order < 0) return {};
  const piece = side * (pieces.count - 1);
  const end = exactEndPoint(curve, pieces, piece, side);
  const point = end.map((x, d) => (x - pieces.frame.origin[d]) * pieces.frame.scale);
  if (order === 0) return { point };
  const legs = endLegs(curve, pieces, end, side);
  if (!geometric) return { point, velocity: legs[0]?.vector ?? point.map(() => 0) };
  const leg = legs.find(({ vector, noise }) => lengthOf(vector) > noise)?.vector;
  // A curve that stands still for several spans has its tangent further in.
  return {
    point,
    direction: leg?.map((x) => x / lengthOf(leg)) ?? tangentAt(pieces, piece, side, noiseOf(pieces))?.direction,
  };
}

/** Whether an end has a say in the off-curve point next to it. */
export const holdsHandle = ({ direction, velocity }: KeptEnd): boolean => (direction ?? velocity) !== undefined;

/** The off-curve point nearest to `wanted` that keeps an end. */
function handleOf({ point = [], direction, velocity }: KeptEnd, wanted: Vector, count: number, shortest: number) {
  if (velocity) return plus(point, velocity, 0.5 / count);
  return direction ? plus(point, direction, Math.max(shortest, dot(minus(wanted, point), direction))) : wanted;
}

function keeps(end: KeptEnd, handle: Vector): boolean {
  const miss = minus(handleOf(end, handle, 1, 0), handle);
  const leg = minus(handle, end.point ?? []);
  return dot(miss, miss) < ANGLE_SLACK ** 2 * dot(leg, leg);
}

/** The point that keeps both ends of a single quadratic, if there is one within `reach`. */
function sharedHandle([start, end]: KeptEnds, wanted: Vector, shortest: number, reach: number): Vector | undefined {
  const candidates = [handleOf(start, wanted, 1, shortest), handleOf(end, wanted, 1, shortest)];
  if (start.point && start.direction && end.point && end.direction) {
    const across = plus(end.direction, start.direction, -dot(end.direction, start.direction));
    const length = dot(minus(start.point, end.point), across) / dot(across, across);
    if (length < reach) candidates.push(plus(end.point, end.direction, length));
  }
  return candidates.find((handle) => keeps(start, handle) && keeps(end, handle));
}

/**
 * Moves the outer control points of a spline of `count` quadratics so that they keep the ends.
 * False if a single quadratic cannot keep both.
 */
export function keepEnds(
  control: Float64Array,
  count: number,
  ends: KeptEnds,
  shortest: number,
  reach: number,
): boolean {
  const dimension = control.length / (count + 2);
  const wanted = (index: number) => toVector(control, index * dimension, dimension);
  if (ends[0].point) control.set(ends[0].point);
  if (ends[1].point) control.set(ends[1].point, (count + 1) * dimension);
  if (count === 1 && ends.every(holdsHandle)) {
    const handle = sharedHandle(ends, wanted(1), shortest, reach);
    if (handle) control.set(handle, dimension);
    return handle !== undefined;
  }
  control.set(handleOf(ends[0], wanted(1), count, shortest), dimension);
  control.set(handleOf(ends[1], wanted(count), count, shortest), count * dimension);
  return true;
}
