// Joins the fits of the zones into curves in world coordinates.
import { allocate, toWorld } from "@lowerdeg/bernstein/kit";
import type { Curve } from "@lowerdeg/core";
import { checkResultSize } from "@lowerdeg/core/kit";
import type { Problem } from "../cut/problem.js";
import { taylorBlossom } from "../fit/pins.js";
import type { Track, Zone, ZoneFit } from "../zone.js";

/** The knot vector of the joined fits. A corner stands `degree` times, and a gap once more. */
export function joinKnots({ degree, worldTolerance }: Problem, fits: readonly ZoneFit[]): number[] {
  const knots: number[] = [];
  for (const { zone, fit } of fits) {
    const repeats = zone.join === "smooth" ? 1 : zone.join === "corner" ? degree : degree + 1;
    for (let i = 0; i < repeats; i++) knots.push(zone.from);
    for (let i = 1; i < fit.breaks.length - 1; i++) knots.push(fit.breaks[i]);
  }
  checkResultSize(knots.length, worldTolerance < Infinity ? worldTolerance : undefined);
  for (let i = 0; i <= degree; i++) knots.push(fits[fits.length - 1].zone.to);
  return knots;
}

/** One curve's control points on a zone. Pinned ones are placed from their end, so that a zero handle stays zero. */
export function worldPoints(zone: Zone, c: Float64Array, { source, column, pins }: Track): number[][] {
  const { origin, scale } = source.frame;
  const { width } = zone;
  const last = c.length / width - 1;
  const [start = [], end = []] = [pins[0].stored, pins[1].stored];
  const head = pins[0].stored ? pins[0].taylor.length : 0;
  const tail = pins[1].stored ? pins[1].taylor.length : 0;
  const points: number[][] = [];
  for (let i = 0; i <= last; i++) {
    const point: number[] = [];
    for (let d = 0; d < origin.length; d++) {
      const local = c[i * width + column + d];
      // Subtracting a zero keeps even the sign of a zero.
      if (i < head) point.push(start[d] - (c[column + d] - local) / scale);
      else if (i > last - tail) point.push(end[d] - (c[last * width + column + d] - local) / scale);
      else point.push(origin[d] + local / scale);
    }
    points.push(point);
  }
  return points;
}

/** The control points of one curve of the family, with kept ends and corners bit for bit. */
export function joinPoints(
  { degree }: Problem,
  fits: readonly ZoneFit[],
  knots: readonly number[],
  member: number,
): number[][] {
  const points: number[][] = [];
  for (const { zone, fit } of fits) {
    const track = zone.tracks[member];
    const own = worldPoints(zone, fit.points, track);
    if (zone.join === "smooth") {
      // Both sides pin `degree` points to one Taylor polynomial; at a simple knot, its blossoms stand for them all.
      const shared = allocate(degree * track.source.dimension);
      const first = points.length - degree;
      for (let i = 0; i < degree; i++) {
        taylorBlossom(track.pins[0], zone.from, knots, first + i + 1, degree, shared, i * track.source.dimension);
      }
      points.splice(first, degree, ...toWorld(shared, degree, track.source.frame).points);
    }
    for (let i = zone.join === "smooth" ? degree : zone.join === "corner" ? 1 : 0; i < own.length; i++)
      points.push(own[i]);
  }
  return points;
}

/** A result in the form of its input: a Bézier curve that stays one span gets no knots. */
export function inFormOf(input: Curve, degree: number, points: number[][], knots: readonly number[]): Curve {
  return !input.knots && points.length === degree + 1 ? { degree, points } : { degree, points, knots };
}
