// The control points that end conditions fix.
import { binomials, dot, lengthOf } from "@lowerdeg/bernstein/kit";
import { lengthOfSum } from "../../algebra/vector.js";
import type { Pin, Track, Zone } from "../zone.js";

const symmetric = new Float64Array(66);

/**
 * Writes the control point that belongs to `degree` knots from `first` on, given the Taylor polynomial about `centre`.
 * It is the blossom Σ aₖ·eₖ / C(degree, k), where eₖ are the elementary symmetric functions of the knots.
 */
export function taylorBlossom(
  { taylor, unit }: Pin,
  centre: number,
  knots: ArrayLike<number>,
  first: number,
  degree: number,
  out: Float64Array,
  at: number,
): void {
  const choose = binomials(degree);
  const order = taylor.length - 1;
  symmetric[0] = 1;
  for (let k = 1; k <= order; k++) symmetric[k] = 0;
  for (let i = first; i < first + degree; i++) {
    const step = (knots[i] - centre) / unit;
    for (let k = order; k > 0; k--) symmetric[k] += step * symmetric[k - 1];
  }
  for (let d = 0; d < taylor[0].length; d++) {
    let sum = 0;
    for (let k = order; k >= 0; k--) sum += (taylor[k][d] * symmetric[k]) / choose[k];
    out[at + d] = sum;
  }
}

/** Writes the control points that one end of a track pins, among `count` on a clamped knot vector. */
export function placePins(
  zone: Zone,
  track: Track,
  side: number,
  knots: Float64Array,
  count: number,
  points: Float64Array,
): void {
  const pin = track.pins[side];
  for (let j = 0; j < pin.taylor.length; j++) {
    const i = side ? count - 1 - j : j;
    taylorBlossom(pin, side ? zone.to : zone.from, knots, i + 1, zone.degree, points, i * zone.width + track.column);
  }
}

/** The least length of a sliding handle, so that its tangent neither flips nor is lost to rounding. */
export function shortestHandle(
  { degree, tolerance }: Zone,
  { taylor, unit, radius = 1 }: Pin,
  spanLength: number,
): number {
  const natural = (lengthOf(taylor[1]) * spanLength) / (unit * degree);
  return Math.max(Math.min(1e-4, 4e-4 * radius, tolerance / 16), Math.min(natural / 20, 0.01));
}

/** The length of a sliding handle along its direction; `end` and `handle` are where the two points are stored. */
export function handleLength(points: Float64Array, end: number, handle: number, direction: readonly number[]): number {
  let length = 0;
  for (let d = 0; d < direction.length; d++) length += (points[handle + d] - points[end + d]) * direction[d];
  return length;
}

/**
 * How far along the first tangent the second one meets it, ahead of both ends. It is NaN if they do not meet, and
 * Infinity if they are one line, so that any point between the ends will do.
 */
export function meetingOfTangents({ pins }: Track): number {
  const [u, v] = [pins[0].direction ?? [], pins[1].direction ?? []];
  const chord = pins[1].taylor[0].map((x, d) => x - pins[0].taylor[0][d]);
  const length = lengthOf(chord);
  const exactly = 1e-12;
  if (lengthOfSum(1, u, 1, v) < exactly)
    return lengthOfSum(length, u, -1, chord) < exactly * length ? Infinity : Number.NaN;
  const across = u.map((x, d) => x - dot(u, v) * v[d]);
  const along = dot(chord, across) / dot(across, across);
  const rest = chord.map((x, d) => along * u[d] - x);
  const back = dot(rest, v);
  return along > 0 && back > 0 && lengthOfSum(1, rest, -back, v) < exactly * back ? along : Number.NaN;
}
