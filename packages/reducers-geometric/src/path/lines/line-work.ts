// Lines whose vertices may leave the curve. A vertex on the outside of a bend, by the tolerance, lets each line cut the
// inside by as much: the sagitta doubles, so it takes 1/√2 of the chords.

import { dot, lengthOf, type Piecewise, Scratch } from "@lowerdeg/bernstein/kit";
import type { Effort, Point } from "@lowerdeg/core";
import { plus } from "../../vector.js";
import { boundLine } from "../certify/line-bound.js";
import { boundTraced, guideBy } from "../certify/traced-bound.js";
import { forecast } from "../cover.js";
import { type Draft, type Piecework, SAMPLED_SHARE, type Segment } from "../kind.js";
import type { Route, Settled } from "../route/route.js";
import { peakAt, Sampler, type Samples } from "../route/sample.js";

const sampler = new Sampler();
const STEPS = 4;
const offsetScratch = new Scratch();

/** A line, in the form that polynomial paths are built from. */
export type Line = Segment & { readonly inner: readonly Point[] };

/** The largest sampled distance from a line whose walker cannot go back, between the first sample and the last. */
function sampledError(samples: Samples, from: readonly number[], to: readonly number[]): number {
  const { count, points } = samples;
  const dimension = from.length;
  let square = 0;
  for (let d = 0; d < dimension; d++) square += (to[d] - from[d]) ** 2;
  const distances = offsetScratch.take(count);
  for (let i = 0, furthest = 0; i < count; i++) {
    let along = 0;
    for (let d = 0; d < dimension; d++) along += (points[i * dimension + d] - from[d]) * (to[d] - from[d]);
    furthest = Math.max(furthest, Math.min(1, along / square || 0));
    let sum = 0;
    for (let d = 0; d < dimension; d++)
      sum += (points[i * dimension + d] - from[d] - furthest * (to[d] - from[d])) ** 2;
    distances[i] = Math.sqrt(sum);
  }
  let worst = 0;
  for (let i = 1; i < count - 1; i++)
    worst = Math.max(worst, peakAt(samples, i, distances[i - 1], distances[i], distances[i + 1]));
  return worst;
}

/** The last sample, moved by up to `most` to the side where the curve lies as seen from the line that leads to it. */
function vertexFor({ count, points }: Samples, from: readonly number[], most: number): number[] {
  const dimension = from.length;
  const end = (count - 1) * dimension;
  const side: number[] = [];
  let along = 0;
  let square = 0;
  for (let d = 0; d < dimension; d++) {
    // The second half counts more, as the next line has to go on from there.
    let sum = 0;
    for (let i = 1; i < count - 1; i++) sum += i * (points[i * dimension + d] - points[end + d]);
    side.push(sum / (((count - 1) * (count - 2)) / 2));
    along += side[d] * (points[end + d] - from[d]);
    square += (points[end + d] - from[d]) ** 2;
  }
  for (let d = 0; d < dimension; d++) side[d] -= (along / square || 0) * (points[end + d] - from[d]);
  const share = Math.min(2, most / lengthOf(side));
  for (let d = 0; d < dimension; d++) side[d] = points[end + d] + (share * side[d] || 0);
  return side;
}

/** How to fit and prove a line along a route. */
export function lineWork(route: Route, effort: Effort): Piecework<Draft, Line> {
  const { source, tolerance } = route;
  const aim = SAMPLED_SHARE * tolerance;
  return {
    order: 2,
    precision: effort === "best" ? 0.003 : 0.015,
    points: 1,
    balancing: effort === "best" ? 2 : 0,
    draft(start, to) {
      const at = typeof to === "number" ? to : to.at;
      const samples = sampler.sample(source, [start.at, at], STEPS);
      const end = typeof to === "number" ? { at, point: vertexFor(samples, start.point, aim) } : to;
      return { start, end, error: sampledError(samples, start.point, end.point) / aim };
    },
    prove({ error }, start, end) {
      const part = route.partBetween(start.at, end.at);
      let bound = boundLine(part, start.point, end.point, Math.min(tolerance, 1.01 * error * aim));
      if (!(bound <= tolerance)) bound = boundAlongChord(part, start.point, end.point, error * aim, tolerance);
      return bound <= tolerance ? { start, end, inner: [], bound } : undefined;
    },
  };
}

/** The traced bound of a line, for a curve that turns back along it or whose control points do. */
function boundAlongChord(
  part: Piecewise,
  from: readonly number[],
  to: readonly number[],
  enough: number,
  limit: number,
): number {
  const samples = sampler.sample(part, [part.breaks[0], part.breaks[part.count]], 4 * STEPS);
  const chord = plus(to, from, -1);
  const progress = (i: number): number =>
    chord.reduce((sum, x, d) => sum + x * (samples.points[i * chord.length + d] - from[d]), 0) / dot(chord, chord);
  return boundTraced(part, { points: [from, to] }, guideBy(samples, progress), enough, limit);
}

/** The line between two stations as a Bézier curve of some degree, if it is within the tolerance. */
export function straightLine(route: Route, start: Settled, end: Settled, degree: number): Line[] | undefined {
  const inner: Point[] = [];
  for (let k = 1; k < degree; k++) inner.push(start.stored.map((x, d) => x + ((end.stored[d] - x) * k) / degree));
  const storing = degree > 1 ? route.space.noise : 0;
  const bound = boundLine(route.partBetween(start.at, end.at), start.point, end.point, 0) + storing;
  return bound <= route.tolerance ? [{ start, end, inner, bound }] : undefined;
}

/** A noisy polyline is rough if it takes this many lines, each over fewer than that many of its pieces. */
const ROUGH = { lines: 2000, perLine: 40 };

/** Whether a route is a polyline whose points are off by enough to mislead a fit. */
export const zigzags = ({ source, turns, tolerance }: Route): boolean =>
  source.degree === 1 && turns.blur > tolerance / 32;

/** Whether a route is long, and zigzags so that any fit has to follow its noise. Care then costs much and gains little. */
export function isRough(route: Route): boolean {
  const { source, tolerance, fewest } = route;
  if (source.degree > 1 || source.count < ROUGH.lines) return false;
  const lines = zigzags(route) ? forecast(route, lineWork(route, "fast"), 8 * tolerance, 64) : 0;
  return (
    lines > Math.max(ROUGH.lines, source.count / ROUGH.perLine) || fewest > Math.max(ROUGH.lines, source.count / 2)
  );
}
