import { allocate, lengthOf, Probe, TURN } from "@lowerdeg/bernstein/kit";
import { solveDense } from "@lowerdeg/linalg";
import { plus, unit } from "../../vector.js";
import type { Route, Station } from "./route.js";
import { Sampler } from "./sample.js";

const sampler = new Sampler();
/** A station is smoothed over this share of a segment's length to each side. */
const SMOOTHING = 0.2;
const TERMS = 4;
/** A station leaves the curve by at most this share of the tolerance. */
const FURTHEST = 0.85;

/** The forward unit tangent; where the curve stands still, the direction of a short chord. */
function directionAt(route: Route, at: number, reach: number): number[] | undefined {
  const { source } = route;
  const probe = new Probe(source);
  probe.moveTo(at);
  const velocity = Array.from(probe.velocity.subarray(0, source.dimension));
  // The parameter is about the length, so the usual speed is about 1.
  if (lengthOf(velocity) > 1e-6) return unit(velocity);
  const [from, to] = [Math.max(0, at - reach / 1000), Math.min(source.breaks[source.count], at + reach / 1000)];
  return unit(plus(route.pointAt(to), route.pointAt(from), -1));
}

/** The point and tangent of the cubic that is nearest to the curve within `reach`, as in Savitzky and Golay's filter. */
function smoothed(route: Route, at: number, reach: number): Station | undefined {
  const { dimension } = route.source;
  const { count, at: parameters, points } = sampler.sample(route.source, [at - reach, at + reach], 8);
  const here = route.pointAt(at);
  const matrix = allocate(TERMS * TERMS);
  const sums = allocate(TERMS * dimension);
  for (let i = 0; i < count; i++) {
    const x = (parameters[i] - at) / reach;
    const weight = (parameters[Math.min(count - 1, i + 1)] - parameters[Math.max(0, i - 1)]) / reach;
    for (let row = 0, power = weight; row < TERMS; row++, power *= x) {
      for (let column = 0, term = power; column <= row; column++, term *= x) matrix[row * TERMS + column] += term;
      for (let d = 0; d < dimension; d++) sums[row * dimension + d] += power * (points[i * dimension + d] - here[d]);
    }
  }
  if (!solveDense(matrix, TERMS, sums, dimension)) return undefined;
  const offset = Array.from(sums.subarray(0, dimension));
  const share = Math.min(1, (FURTHEST * route.tolerance) / lengthOf(offset));
  return { at, point: plus(here, offset, share), direction: unit(Array.from(sums.subarray(dimension, 2 * dimension))) };
}

/**
 * A station for segments of about some length, between two parameters of a smooth stretch. It is on the curve, unless
 * kinks are near: then neither the curve's point nor its tangent says where the curve as a whole is going.
 */
export function stationAt(
  route: Route,
  at: number,
  length: number,
  [from, to]: readonly number[],
  directed: boolean,
): Station {
  const reach = Math.min(SMOOTHING * length, 0.999 * (at - from), 0.999 * (to - at));
  const calm = route.kinksBetween(at - reach, at + reach) > 0 ? smoothed(route, at, reach) : undefined;
  if (calm) return directed ? calm : { at, point: calm.point };
  return { at, point: route.pointAt(at), direction: directed ? directionAt(route, at, length) : undefined };
}

/** The direction through a seam that is no corner. Among kinks it is that of a chord across it. */
export function seamDirection(route: Route): readonly number[] | undefined {
  const { source, tolerance, turns } = route;
  const { breaks, count } = source;
  const { kinds, directions } = turns;
  const total = breaks[count];
  const isCut = (kind: number, piece: number): boolean => piece > 0 && kind > TURN.slight;
  const room = Math.min(breaks[kinds.findIndex(isCut)] ?? total, total - (breaks[kinds.findLastIndex(isCut)] ?? 0));
  // A chord whose sagitta would be the tolerance on a circle of the curve's length averages noise, and hardly bends.
  const reach = Math.min(room, total / 16, Math.sqrt((total * tolerance) / 4));
  if (source.degree > 1 || route.kinksBetween(0, reach) + route.kinksBetween(total - reach, total) === 0)
    return directions && unit(plus(directions[0], directions[1]));
  let sum: readonly number[] = route.pointAt(0).fill(0);
  for (let k = 1; k <= 16; k++)
    sum = plus(sum, plus(route.pointAt((k * reach) / 16), route.pointAt(total - (k * reach) / 16), -1));
  return unit(sum);
}

/** The middle of the noise at the seam of a closed polyline. */
export function seamPoint(route: Route): readonly number[] {
  const { source, turns, tolerance } = route;
  const total = source.breaks[source.count];
  const here = route.pointAt(0);
  const step = Math.min(total / 256, turns.blur / 2);
  let offset: readonly number[] = here.map(() => 0);
  for (let k = 1; k <= 12; k++)
    for (const at of [k * step, total - k * step]) offset = plus(offset, plus(route.pointAt(at), here, -1), 1 / 24);
  return plus(here, offset, Math.min(1, (FURTHEST * tolerance) / lengthOf(offset)));
}
