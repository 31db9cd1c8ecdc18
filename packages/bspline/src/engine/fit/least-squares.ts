// Weighted least squares on a clamped spline, with pinned ends and handles that slide along their tangents.
import { dot, Scratch } from "@lowerdeg/bernstein/kit";
import { factorBanded, solveBanded } from "@lowerdeg/linalg";
import type { Track, Zone } from "../zone.js";
import { handleLength, meetingOfTangents, shortestHandle } from "./pins.js";

/** The normal equations A·step = pull for a step of the control points. */
export interface NormalEquations {
  /** The number of control points. */
  readonly count: number;
  readonly knots: Float64Array;
  /** A, as a band of `degree + 1` numbers a row. */
  readonly band: Float64Array;
  /** A row of `width` numbers for each control point. */
  readonly pull: Float64Array;
}

const factorScratch = new Scratch();
const stepScratch = new Scratch();

function entry(band: Float64Array, order: number, i: number, j: number): number {
  const apart = Math.abs(i - j);
  return apart < order ? band[Math.max(i, j) * order + apart] : 0;
}

/** Row i of A, times a column of `x`. */
export function rowTimes(
  { band, count }: NormalEquations,
  order: number,
  i: number,
  x: Float64Array,
  stride: number,
  column: number,
): number {
  let sum = 0;
  for (let j = Math.max(0, i - order + 1); j < i; j++) sum += band[i * order + i - j] * x[j * stride + column];
  for (let j = i; j < Math.min(count, i + order); j++) sum += band[j * order + j - i] * x[j * stride + column];
  return sum;
}

/** Factors the block of the free control points. At high degrees it takes a little damping to stay definite. */
function factorFree(band: Float64Array, order: number, first: number, free: number): Float64Array | undefined {
  const factor = factorScratch.take(free * order);
  for (let damping = 0; damping < 1e-6; damping = 100 * damping || 4e-15) {
    for (let i = 0; i < free * order; i++) factor[i] = band[first * order + i];
    if (damping > 0) for (let i = 0; i < free; i++) factor[i * order] *= 1 + damping;
    if (factorBanded(factor, free, order)) return factor;
  }
  return undefined;
}

/** Sets the middle point of a lone quadratic that keeps both tangents; false if there is none. */
function shareHandle(zone: Zone, { band, pull }: NormalEquations, track: Track, points: Float64Array): boolean {
  const { width } = zone;
  const { column, pins } = track;
  const direction = pins[0].direction ?? [];
  let length = meetingOfTangents(track);
  if (length === Infinity) {
    const whole = handleLength(points, column, 2 * width + column, direction);
    const best = direction.reduce((sum, x, d) => sum + (x * pull[width + column + d]) / band[3], 0);
    const margin = Math.min(whole / 2, shortestHandle(zone, pins[0], 0));
    length = Math.max(margin, Math.min(whole - margin, handleLength(points, column, width + column, direction) + best));
  }
  for (let d = 0; d < direction.length; d++) points[width + column + d] = points[column + d] + length * direction[d];
  return length > 0;
}

/**
 * Slides a track's handles to the best place. The last two columns of `step` say how the free points answer a unit
 * move of each handle, so that the cost is a quadratic in the two slides, whose matrix is a Schur complement.
 */
function slideHandles(
  zone: Zone,
  system: NormalEquations,
  track: Track,
  step: Float64Array,
  points: Float64Array,
): void {
  const { width, degree } = zone;
  const { count, knots, pull } = system;
  const { column, pins } = track;
  const [u, v] = [pins[0].direction, pins[1].direction];
  if (!u && !v) return;
  const stride = width + 2;
  const far = count - 2;
  const pullOn = (row: number, direction: readonly number[]): number => {
    let sum = 0;
    for (let d = 0; d < direction.length; d++) {
      sum +=
        direction[d] * (pull[row * width + column + d] - rowTimes(system, degree + 1, row, step, stride, column + d));
    }
    return sum;
  };
  const pullA = u ? pullOn(1, u) : 0;
  const pullB = v ? pullOn(far, v) : 0;
  const aa = u ? rowTimes(system, degree + 1, 1, step, stride, width) : 1;
  const bb = v ? rowTimes(system, degree + 1, far, step, stride, width + 1) : 1;
  const ab = u && v ? dot(u, v) * rowTimes(system, degree + 1, 1, step, stride, width + 1) : 0;
  const leastA = u
    ? shortestHandle(zone, pins[0], knots[degree + 1] - zone.from) - handleLength(points, column, width + column, u)
    : 0;
  const leastB = v
    ? shortestHandle(zone, pins[1], zone.to - knots[count - 1]) -
      handleLength(points, (far + 1) * width + column, far * width + column, v)
    : 0;

  // The least of a convex quadratic over a quadrant: clamp one slide, and settle each given the other.
  const unclamped = (pullA * bb - pullB * ab) / (aa * bb - ab * ab);
  const b = Math.max(leastB, (pullB - ab * Math.max(leastA, unclamped || 0)) / bb || 0);
  const a = Math.max(leastA, (pullA - ab * b) / aa || 0);
  for (let d = 0; d < track.source.dimension; d++) {
    const [moveA, moveB] = [u ? a * u[d] : 0, v ? b * v[d] : 0];
    for (let i = 0; i < count; i++) {
      step[i * stride + column + d] += moveA * step[i * stride + width] + moveB * step[i * stride + width + 1];
    }
  }
}

/** The best step of the free control points in every column, and in two more their answer to each handle. */
function freeStep({ width, degree }: Zone, { count, band, pull }: NormalEquations, first: number, free: number) {
  const order = degree + 1;
  const factor = factorFree(band, order, first, free);
  if (!factor) return undefined;
  const stride = width + 2;
  const step = stepScratch.take(count * stride);
  for (let i = first, at = 0; i < first + free; i++) {
    for (let d = 0; d < width; d++) step[at++] = pull[i * width + d];
    step[at++] = -entry(band, order, i, 1);
    step[at++] = -entry(band, order, i, count - 2);
  }
  solveBanded(factor, free, order, step, stride);
  for (let at = count * stride - 1; at >= 0; at--) {
    const from = at - first * stride;
    step[at] = from >= 0 && from < free * stride ? step[from] : 0;
  }
  step[stride + width] = 1;
  step[(count - 2) * stride + width + 1] = 1;
  return step;
}

/** Moves the control points that are not pinned to the least cost; false if the ends cannot be met on these knots. */
export function solveStep(zone: Zone, system: NormalEquations, points: Float64Array): boolean {
  const { width } = zone;
  // Curves that pin the same control points share one factorisation.
  for (let waiting = zone.tracks; waiting.length > 0; ) {
    const first = waiting[0].pins[0].taylor.length;
    const last = waiting[0].pins[1].taylor.length;
    const free = system.count - first - last;
    if (free < 0) return waiting.every((track) => shareHandle(zone, system, track, points));
    const step = freeStep(zone, system, first, free);
    if (!step) return false;
    const others: Track[] = [];
    for (const track of waiting) {
      if (track.pins[0].taylor.length !== first || track.pins[1].taylor.length !== last) {
        others.push(track);
        continue;
      }
      slideHandles(zone, system, track, step, points);
      for (let d = track.column; d < track.column + track.source.dimension; d++) {
        for (let i = 0; i < system.count; i++) points[i * width + d] += step[i * (width + 2) + d];
      }
    }
    waiting = others;
  }
  return true;
}
