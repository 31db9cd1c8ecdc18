// The cubic with continuous curvature through the nodes. It is accurate where they are well placed, and may swing elsewhere.
import { mix, type Polygon, scaled, type Vector } from "./polygon.js";

/** Curvature below this share of the mean one no longer hurries the curve. */
const FLAT = 1 / 2;
/** Nodes that turn by less than this in all lie on a line, and their curvatures are rounding. */
const STRAIGHT = 1e-3;
/** No span gets less of the time than this share of the mean, so that the knots stay apart. */
const SHORTEST = 1e-6;

/**
 * The time that each span takes. It grows with length × curvature^⅓, the affine length, under which a parabola has
 * constant acceleration: a sparse nose comes out round. Unlike the root of the chord, it does not depend on the spacing.
 */
export function spanTimes({ lengths, turns }: Polygon): number[] {
  const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b);
  const flat = (FLAT * Math.max(sum(turns), STRAIGHT)) / sum(lengths);
  const speeds = turns.map((turn, i) => {
    const inner = Math.max(1, Math.min(lengths.length - 1, i));
    return Math.cbrt(1 / Math.hypot(1, (2 * turn) / (lengths[inner - 1] + lengths[inner]) / flat));
  });
  const times = lengths.map((length, i) => (2 * length) / (speeds[i] + speeds[i + 1]));
  const least = (SHORTEST * sum(times)) / times.length;
  return times.map((time) => Math.max(time, least));
}

/** The derivative at each node. The first and the last span are parabolas. The system is tridiagonal, and dominant. */
export function splineVelocities({ lengths, directions }: Polygon, times: readonly number[]): Vector[] {
  const count = times.length;
  const slope = (i: number): number => lengths[i] / times[i];
  const velocities = [scaled(2 * slope(0), directions[0])];
  const uppers = [1];
  for (let i = 1; i <= count; i++) {
    const lower = i < count ? times[i] / (times[i - 1] + times[i]) : 1;
    const known =
      i < count
        ? mix(3 * lower * slope(i - 1), directions[i - 1], 3 * (1 - lower) * slope(i), directions[i])
        : scaled(2 * slope(i - 1), directions[i - 1]);
    const pivot = (i < count ? 2 : 1) - lower * uppers[i - 1];
    uppers.push((1 - lower) / pivot);
    velocities.push(mix(1 / pivot, known, -lower / pivot, velocities[i - 1]));
  }
  for (let i = count - 1; i >= 0; i--) velocities[i] = mix(1, velocities[i], -uppers[i], velocities[i + 1]);
  return velocities;
}
