// Refits a few quadratics of a long spline, and leaves all others exactly as they are.
import { toPiecewise, toWorld } from "@lowerdeg/bernstein/kit";
import type { KeptEnd, KeptEnds } from "../general/ends.js";
import { type Draft, draftByShape } from "../general/fit.js";
import type { Source } from "../general/source.js";
import { divide } from "../general/spacing.js";
import { traceEach } from "../general/trace-each.js";
import { snapToGrid, toSpline } from "../spline.js";

/** The quadratics on each side of a large gap that are refitted with it, and the most such reaches in one window. */
const REACH = 2;
const MOST = 4;
const ATTEMPTS = 16;
/** The proof adds rounding. */
const MARGIN = 0.995;

/** The control points of a spline, and the parameters of the source that its knots are near. */
export type Spline = Omit<Draft, "gap">;

/** Some quadratics of a spline: from `first` to before `end`. */
interface Window {
  readonly first: number;
  readonly end: number;
}

/** Puts control points, in the local frame, where they will be stored. */
export function roundInPlace({ goal, pieces: { frame, dimension } }: Source, control: Float64Array): void {
  for (let i = 0; goal.round && i < control.length; i++) {
    const origin = frame.origin[i % dimension];
    control[i] = (snapToGrid(origin, control[i] / frame.scale) - origin) * frame.scale;
  }
}

/** The ends that hold a window's outer junctions and off-curve points, once it has `count` quadratics. */
function endsOf(source: Source, { control, stations }: Spline, { first, end }: Window, count: number): KeptEnds {
  const { dimension } = source.pieces;
  const pointAt = (index: number) => [...control.subarray(index * dimension, (index + 1) * dimension)];
  const held = (inner: number[], outer: number[]): KeptEnd => ({
    point: inner.map((x, d) => (x + outer[d]) / 2),
    velocity: inner.map((x, d) => (x - outer[d]) * count),
  });
  return [
    first === 0 ? source.ends[0] : held(pointAt(first + 1), pointAt(first)),
    end === stations.length - 1 ? source.ends[1] : held(pointAt(end), pointAt(end + 1)),
  ];
}

/** How far each quadratic of a window's spline is from the source. */
function gapsOf({ pieces, allowed }: Source, { control, stations }: Spline): Float64Array {
  const { points } = toWorld(control, stations.length + 1, pieces.frame);
  return traceEach(pieces, toPiecewise(toSpline(points, 0, 1), pieces.frame), stations, allowed).gaps;
}

/** The nearest spline found for a window, if it beats the gaps that the window has. */
function refit(source: Source, whole: Spline, window: Window, gaps: Float64Array, iterations: number) {
  const { allowed, pieces } = source;
  let stations = whole.stations.subarray(window.first, window.end + 1);
  let least = Math.max(...gaps);
  let nearest: Spline | undefined;
  for (let attempt = 0, last = gaps; attempt < ATTEMPTS; attempt++) {
    const added = attempt & 1;
    const count = Math.max(2, last.length + added);
    const before = last;
    stations = divide(stations, count, (i) => Math.min(2, Math.max(0.75, Math.cbrt(before[i] / (0.6 * allowed)))));
    const draft = draftByShape(source, stations, endsOf(source, whole, window, count), iterations);
    roundInPlace(source, draft.control.subarray(pieces.dimension, -pieces.dimension));
    last = gapsOf(source, draft);
    const largest = Math.max(...last);
    if (largest <= MARGIN * allowed) return draft;
    if (largest < least) [least, nearest] = [largest, draft];
  }
  return nearest;
}

function* windowsAbove(gaps: Float64Array, limit: number, reach: number): Generator<Window> {
  for (let at = 0, done = 0; at < gaps.length; at++) {
    if (gaps[at] <= limit) continue;
    const first = Math.max(done, at - reach);
    for (done = at + 1; at < done && at < gaps.length; at++) {
      if (gaps[at] > limit && at - first < MOST * reach) done = Math.min(gaps.length, at + reach + 1);
    }
    at--;
    yield { first, end: done };
  }
}

/** A spline with the places refitted where its gaps are too large. Later rounds refit more round each. */
export function mend(source: Source, whole: Spline, gaps: Float64Array, round: number, iterations: number): Spline {
  const { dimension } = source.pieces;
  const control: number[] = [];
  const stations: number[] = [];
  const append = (to: number[], values: Float64Array) => {
    for (const value of values) to.push(value);
  };
  let done = 0;
  append(control, whole.control.subarray(0, dimension));
  for (const window of windowsAbove(gaps, MARGIN * source.allowed, REACH + round)) {
    const patch = refit(source, whole, window, gaps.subarray(window.first, window.end), iterations);
    if (!patch) continue;
    append(control, whole.control.subarray((done + 1) * dimension, (window.first + 1) * dimension));
    append(stations, whole.stations.subarray(done, window.first));
    append(control, patch.control.subarray(dimension, -dimension));
    append(stations, patch.stations.subarray(0, -1));
    done = window.end;
  }
  append(control, whole.control.subarray((done + 1) * dimension));
  append(stations, whole.stations.subarray(done));
  return { control: Float64Array.from(control), stations: Float64Array.from(stations) };
}
