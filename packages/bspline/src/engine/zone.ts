import { allocate, clampSpan, type Piecewise } from "@lowerdeg/bernstein/kit";

import type { Meter } from "./meter.js";

/** What one curve keeps at one end of a zone. */
export interface Pin {
  /** The Taylor coefficients there, from order 0 up, in powers of (t − end) / `unit`. */
  readonly taylor: readonly (readonly number[])[];
  readonly unit: number;
  /** For a G1 end: the unit vector, pointing into the zone, along which the handle may slide. */
  readonly direction?: readonly number[];
  /** The radius of its curve, which in a family may be far below 1. */
  readonly radius?: number;
  /** The point as the result must hold it, bit for bit; absent if it comes from a fit, or from inside a piece. */
  readonly stored?: readonly number[];
}

/** An end at which nothing is kept. */
export const FREE: Pin = { taylor: [], unit: 1 };

/** One curve of a family, on one zone. */
export interface Track {
  readonly source: Piecewise;
  readonly firstPiece: number;
  readonly lastPiece: number;
  /** Where its coordinates start in a row of the family's. */
  readonly column: number;
  /** At the start and at the end. */
  readonly pins: readonly [Pin, Pin];
}

/** A place where the curve keeps its direction but changes its speed at once. */
export interface Kink {
  readonly at: number;
  /** The size of the jump in the derivative. */
  readonly jump: number;
  /** The length of the shorter piece beside it. */
  readonly room: number;
}

/** A kink whose jump times its room is below this many tolerances needs no knots of its own. */
export const SLIGHT_KINK = 16;

/** A range of the parameter without corners, which becomes one spline with simple knots. Lengths are in local units. */
export interface Zone {
  readonly from: number;
  readonly to: number;
  /** The degree of the result. */
  readonly degree: number;
  readonly tracks: readonly Track[];
  /** The number of coordinates of all tracks together. */
  readonly width: number;
  readonly kinks: readonly Kink[];
  /** Infinity if the spans are to be kept. */
  readonly tolerance: number;
  /** Whether the input may be noisy, so that errors say little about how many spans it needs. */
  readonly mayBeNoisy: boolean;
  /** What optimising it is charged to. */
  readonly meter: Meter;
  /** The local units in a world unit. */
  readonly scale: number;
  /** How it goes on from the zone before. The first one counts as a gap. */
  readonly join: "gap" | "corner" | "smooth";
}

/** A spline for a zone. */
export interface Fit {
  /** The distinct knots, from the zone's start to its end. */
  readonly breaks: readonly number[];
  /** A row of `width` coordinates for each control point. */
  readonly points: Float64Array;
  /** The largest sampled error on each span: an estimate, not a bound. */
  readonly errors: Float64Array;
  /** The largest of them. */
  readonly error: number;
}

/** A zone and its spline. */
export interface ZoneFit {
  readonly zone: Zone;
  fit: Fit;
}

/** The largest entry; Infinity if one is not a number. */
export function largestOf(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, values[i]);
  return Number.isNaN(largest) ? Infinity : largest;
}

/** The most control points that a curve pins at the start (side 0) or the end (side 1). */
export function pinCount({ tracks }: Zone, side: number): number {
  let most = 0;
  for (const { pins } of tracks) most = Math.max(most, pins[side].taylor.length);
  return most;
}

/** Whether one quadratic may serve both ends, with its middle point where the two tangents meet. */
function canShareHandle({ degree, tracks }: Zone): boolean {
  return degree === 2 && tracks.every(({ pins }) => pins[0].direction && pins[1].direction);
}

/** The fewest spans that could meet the end conditions. */
export function fewestSpans(zone: Zone): number {
  return canShareHandle(zone) ? 1 : Math.max(1, pinCount(zone, 0) + pinCount(zone, 1) - zone.degree);
}

/** What the meter is charged for fitting a zone on so many spans, or for proving such a fit. */
export const workOfFit = ({ tracks: [{ firstPiece, lastPiece }] }: Zone, spans: number): number =>
  300 * spans + 30 * (lastPiece + 1 - firstPiece);

/** The clamped knot vector with these simple knots. */
export function knotsOf(breaks: readonly number[], degree: number, out: Float64Array): Float64Array {
  const last = breaks.length - 1;
  for (let i = 0; i <= last + 2 * degree; i++) out[i] = breaks[Math.min(last, Math.max(0, i - degree))];
  return out;
}

/** A fit as Bézier pieces, with all its coordinates as one curve. */
export function piecesOfFit(
  { degree, width, tracks }: Zone,
  { breaks, points }: Pick<Fit, "breaks" | "points">,
): Piecewise {
  const count = breaks.length - 1;
  const length = (degree + 1) * width;
  const knots = knotsOf(breaks, degree, allocate(count + 2 * degree + 1));
  const coefficients = allocate(count * length);
  for (let span = 0; span < count; span++) {
    for (let i = 0; i < length; i++) coefficients[span * length + i] = points[span * width + i];
    clampSpan(coefficients, span * length, degree, width, knots, span + degree);
  }
  const { frame, radius } = tracks[0].source;
  return {
    degree,
    dimension: width,
    width,
    count,
    breaks: knots.subarray(degree, degree + count + 1),
    coefficients,
    frame,
    radius,
  };
}
