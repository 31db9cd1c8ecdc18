// Proposes where on a curve each point belongs. The certifier has the last word.
import { frameOf, type Piecewise, toLocal, toPiecewise } from "@lowerdeg/bernstein/kit";
import { type Curve, LowerdegError, type Point } from "@lowerdeg/core";
import { checkTolerance, validateCurve } from "@lowerdeg/core/kit";
import { certifyPoints } from "./certify.js";
import { checkPoints } from "./check.js";
import { Feet } from "./feet.js";
import { PointList } from "./point-list.js";

/** Where points lie on a curve, and how near. */
export interface PointsOnCurve {
  /** No point is further than this from the curve at its parameter, rounding included. */
  readonly errorBound: number;
  /** One for each point. They never fall, so the curve meets the points in their order. */
  readonly parameters: readonly number[];
}

/** A polyline along a curve. Chord j ends at vertex j, and strays from the curve by about `sags[j]` at most. */
interface Flattening {
  readonly vertices: PointList;
  readonly parameters: readonly number[];
  readonly sags: readonly number[];
}

/** The chords' sag as a share of the tolerance, or without one of the curve's size. */
const [SAG_OF_TOLERANCE, SAG_OF_SIZE] = [1 / 400, 1e-7];
const MOST_CHORDS = 1_000_000;

/** How far a piece strays from its chord at equal parameter, at most; for a rational piece, roughly. */
function sagOf({ degree, dimension, width, coefficients: c }: Piecewise, piece: number): number {
  const value = (at: number, d: number): number => (width > dimension ? c[at + d] / c[at + dimension] : c[at + d]);
  let most = 0;
  for (let k = 1, at = (piece * (degree + 1) + 1) * width; k < degree; k++, at += width) {
    let square = 0;
    for (let d = 0; d < dimension; d++) square += (value(at - width, d) - 2 * value(at, d) + value(at + width, d)) ** 2;
    most = Math.max(most, square);
  }
  return ((width > dimension ? 2 : 1) * degree * (degree - 1) * Math.sqrt(most)) / 8;
}

function chordsOf(curve: Piecewise, feet: Feet, sag: number): Flattening {
  const { count, breaks, dimension } = curve;
  const most = Math.min(256, Math.ceil(MOST_CHORDS / count));
  const [parameters, sags] = [[breaks[0]], [0]];
  for (let piece = 0; piece < count; piece++) {
    const whole = sagOf(curve, piece);
    const steps = Math.max(1, Math.min(most, Math.ceil(Math.sqrt(whole / sag))));
    for (let k = steps - 1; k >= 0; k--) {
      parameters.push(breaks[piece + 1] - (k * (breaks[piece + 1] - breaks[piece])) / steps);
      sags.push(whole / steps ** 2 + 16 * Number.EPSILON);
    }
  }
  const vertices = new Float64Array(parameters.length * dimension);
  for (let j = 0; j < parameters.length; j++) {
    feet.visit(parameters[j]);
    for (let d = 0; d < dimension; d++) vertices[j * dimension + d] = feet.point[d];
  }
  return { vertices: new PointList(vertices, dimension), parameters, sags };
}

/**
 * Whether one walk along the chords comes within `reach` of each point in turn. It takes each at the earliest place, which
 * leaves the most room to the rest, and writes those into `out`.
 */
function walk({ vertices, parameters, sags }: Flattening, list: PointList, reach: number, out: Float64Array): boolean {
  const { values, dimension, count } = list;
  const corners = vertices.values;
  for (let i = 0, j = 1, share = 0; i < count; ) {
    if (j === vertices.count) return false;
    let along = 0;
    let length = 0;
    for (let d = 0, at = j * dimension; d < dimension; d++, at++) {
      const step = corners[at] - corners[at - dimension];
      along += step * (values[i * dimension + d] - corners[at - dimension]);
      length += step * step;
    }
    const foot = along / length || 0;
    let room = (reach + sags[j]) ** 2;
    for (let d = 0, at = j * dimension; d < dimension; d++, at++)
      room -=
        (values[i * dimension + d] - corners[at - dimension] - foot * (corners[at] - corners[at - dimension])) ** 2;
    const half = room > 0 ? Math.sqrt(room / length) : -Infinity;
    if (foot + half >= share && foot - half <= 1) {
      share = Math.max(share, foot - half);
      out[i++] = Math.min(parameters[j], parameters[j - 1] + share * (parameters[j] - parameters[j - 1]));
    } else {
      j++;
      share = 0;
    }
  }
  return true;
}

/** Parameters for the points that make the largest of their distances small. `tolerance` is local, or 0. */
function propose(curve: Piecewise, list: PointList, tolerance: number): Float64Array {
  const feet = new Feet(curve, list);
  const sag = tolerance > 0 ? Math.min(SAG_OF_TOLERANCE * tolerance, 1e-4) : SAG_OF_SIZE;
  const chords = chordsOf(curve, feet, sag);
  const found = new Float64Array(list.count);
  // The frame holds both the curve and the points, so that every distance is below the diagonal of a unit cube.
  let [low, high] = [sag, 2 * Math.sqrt(list.dimension)];
  if (tolerance > low && tolerance < high && walk(chords, list, tolerance, found)) high = tolerance;
  if (walk(chords, list, low, found)) high = low;
  while (high > 1.005 * low) {
    const middle = Math.sqrt(low * high);
    if (walk(chords, list, middle, found)) high = middle;
    else low = middle;
  }
  walk(chords, list, high, found);
  // Each point may move on from its earliest place, as far as the next one.
  for (let i = list.count - 1, next = curve.breaks[curve.count]; i >= 0; i--) {
    // A curve that passes through the points may have pieces far smaller than the chords' sag, and a point at each break.
    const start = high === sag ? feet.nearestBreak(i, found[i], next) : found[i];
    next = feet.find(i, start, found[i], next);
    found[i] = next;
  }
  return found;
}

/**
 * Finds where on a curve each of some points belongs, in their order, and proves how near they are. It says nothing of
 * the curve between the points. With a `tolerance`, it is only as precise as deciding that tolerance takes, and faster.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` if the points or the curve are malformed or differ in
 * dimension, `INVALID_OPTION` for a bad tolerance, or `LIMIT_EXCEEDED` past a million points.
 * @example
 * ```js
 * import { locatePoints } from "@lowerdeg/bspline/points";
 *
 * const { errorBound, parameters } = locatePoints([[1, 0.5], [3, 0]], { points: [[0, 0], [4, 0]] });
 * console.log(errorBound.toFixed(2), parameters[1].toFixed(2)); // => 0.50 0.75
 * ```
 * @see `docs/methods/points.md`
 * @group Measuring
 */
export function locatePoints(points: readonly Point[], curve: Curve, tolerance?: number): PointsOnCurve {
  checkPoints(points, 1);
  validateCurve(curve);
  checkTolerance(tolerance);
  const [dimension, other] = [points[0].length, curve.points[0].length];
  if (dimension !== other)
    throw new LowerdegError("INVALID_GEOMETRY", `the points have ${dimension} coordinates, and the curve has ${other}`);
  const frame = frameOf(points.concat(curve.points));
  const [pieces, local] = [toPiecewise(curve, frame), toLocal(points, frame)];
  const parameters = propose(pieces, new PointList(local, dimension), (tolerance ?? 0) * frame.scale);
  return { errorBound: certifyPoints(pieces, local, parameters), parameters: Array.from(parameters) };
}
