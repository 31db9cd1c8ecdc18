import { allocate } from "../flat/memory.js";
import type { Piecewise } from "../flat/piecewise.js";

/** What the joints of a curve depend on: each piece's ends, directions and length. */
export interface Arms {
  readonly dimension: number;
  /** The pieces that are long enough to have a direction. */
  readonly pieces: Int32Array;
  /** For each of them, four vectors: its start, its end, and its forward unit tangents there. */
  readonly vectors: Float64Array;
  /** The length of the control polygons before each of them, and then of all. */
  readonly passed: Float64Array;
  /** For each of them, 1 if it is no straight line. */
  readonly curved: Uint8Array;
  /** Handles, gaps and pieces below this length are the noise of whatever made the curve. */
  readonly negligible: number;
}

/** A piece whose control points leave its chord by less than this share of its length is a line. */
const STRAIGHT = 1e-5;

/** The control points of a curve, without their weights. */
function euclideanPoints({ coefficients, dimension, width }: Piecewise): Float64Array {
  if (width === dimension) return coefficients;
  const points = allocate((coefficients.length / width) * dimension);
  for (let from = 0, to = 0; from < coefficients.length; from += width) {
    for (let d = 0; d < dimension; d++) points[to++] = coefficients[from + d] / coefficients[from + dimension];
  }
  return points;
}

/** The distance between two points of a flat list. */
export function apart(points: Float64Array, a: number, b: number, dimension: number): number {
  let sum = 0;
  for (let d = 0; d < dimension; d++) sum += (points[a + d] - points[b + d]) ** 2;
  return Math.sqrt(sum);
}

/** The distance from a point of a flat list to the chord between two others. */
export function offChord(points: Float64Array, at: number, from: number, to: number, dimension: number): number {
  let along = 0;
  let square = 0;
  for (let d = 0; d < dimension; d++) {
    along += (points[at + d] - points[from + d]) * (points[to + d] - points[from + d]);
    square += (points[to + d] - points[from + d]) ** 2;
  }
  const share = Math.max(0, Math.min(1, along / square || 0));
  let sum = 0;
  for (let d = 0; d < dimension; d++)
    sum += (points[at + d] - points[from + d] - share * (points[to + d] - points[from + d])) ** 2;
  return Math.sqrt(sum);
}

/** Measures the pieces of a curve, whose stored points rounding may have moved by `noise`. */
export function armsOf(source: Piecewise, tolerance: number, noise: number): Arms {
  const { degree, dimension, count } = source;
  const points = euclideanPoints(source);
  const lengths = allocate(count);
  let total = 0;
  for (let piece = 0; piece < count; piece++) {
    for (let i = 0, at = piece * (degree + 1) * dimension; i < degree; i++, at += dimension)
      lengths[piece] += apart(points, at, at + dimension, dimension);
    total += lengths[piece];
  }
  const negligible = Math.max(4 * noise, 1e-3 * Math.min(tolerance, total / count));
  const pieces = new Int32Array(count);
  const curved = new Uint8Array(count);
  let arms = 0;
  const vectors = allocate(4 * count * dimension);
  const passed = allocate(count + 1);
  for (let piece = 0; piece < count; piece++) {
    const out = 4 * arms * dimension;
    let sides = 0;
    for (let side = 0; side < 2; side++) {
      const end = (piece * (degree + 1) + side * degree) * dimension;
      const step = side ? -dimension : dimension;
      for (let k = 1; k <= degree; k++) {
        const length = apart(points, end, end + k * step, dimension);
        if (length <= negligible) continue;
        for (let d = 0; d < dimension; d++) {
          vectors[out + side * dimension + d] = points[end + d];
          vectors[out + (2 + side) * dimension + d] =
            (points[end + k * step + d] - points[end + d]) / (side ? -length : length);
        }
        sides++;
        break;
      }
    }
    if (sides < 2) continue;
    const first = piece * (degree + 1) * dimension;
    for (let k = 1; k < degree; k++) {
      const off = offChord(points, first + k * dimension, first, first + degree * dimension, dimension);
      if (off > Math.min(STRAIGHT * lengths[piece], tolerance / 16)) curved[arms] = 1;
    }
    passed[arms + 1] = passed[arms] + lengths[piece];
    pieces[arms++] = piece;
  }
  return { dimension, pieces: pieces.subarray(0, arms), vectors, passed, curved, negligible };
}

/** Where each of an arm's vectors stands among its four. */
export const [START, END, LEAVING, ARRIVING] = [0, 1, 2, 3];

/** Where one of an arm's vectors is stored. */
export const placeOf = ({ dimension }: Arms, arm: number, which: number): number => (4 * arm + which) * dimension;

/** A copy of one of an arm's vectors. */
export function vectorOf(arms: Arms, arm: number, which: number): number[] {
  const vector: number[] = [];
  for (let d = 0; d < arms.dimension; d++) vector.push(arms.vectors[placeOf(arms, arm, which) + d]);
  return vector;
}

/** The angle between two unit vectors that are so far apart. */
export const angleOfChord = (chord: number): number => 2 * Math.asin(Math.min(1, chord / 2));
