import type { Curve, Point } from "@lowerdeg/core";
import { allocate } from "./memory.js";

/** Local coordinates, (world − origin)·scale, in which geometry is about 1 across: far from zero, nothing is lost. */
export interface Frame {
  readonly origin: Float64Array;
  /** A power of two, so that scaling is exact. */
  readonly scale: number;
}

/**
 * The power of two that brings a magnitude near 1.
 *
 * @group Pieces and frames
 */
export function unitScale(magnitude: number): number {
  return magnitude > 0 ? 2 ** Math.min(1000, -Math.ceil(Math.log2(magnitude))) : 1;
}

/**
 * The frame about the centre of the box around some points.
 *
 * @group Pieces and frames
 */
export function frameOf(points: readonly Point[]): Frame {
  const origin = allocate(points[0].length);
  let extent = 0;
  for (let d = 0; d < origin.length; d++) {
    let low = points[0][d];
    let high = low;
    for (let i = 1; i < points.length; i++) {
      const x = points[i][d];
      if (x < low) low = x;
      else if (x > high) high = x;
    }
    origin[d] = low + (high - low) / 2;
    extent = Math.max(extent, high - low);
  }
  return { origin, scale: unitScale(extent) };
}

/**
 * The frame that changes nothing.
 *
 * @group Pieces and frames
 */
export function worldFrame(dimension: number): Frame {
  return { origin: allocate(dimension), scale: 1 };
}

/**
 * Points in local coordinates, flat. With weights, each is homogeneous: w·x, w·y, …, w.
 *
 * @group Pieces and frames
 */
export function toLocal(points: readonly Point[], { origin, scale }: Frame, weights?: readonly number[]): Float64Array {
  const dimension = origin.length;
  const out = allocate(points.length * (weights ? dimension + 1 : dimension));
  let at = 0;
  for (let i = 0; i < points.length; i++) {
    const point = points[i];
    const weight = weights ? weights[i] : 1;
    for (let d = 0; d < dimension; d++) out[at++] = (point[d] - origin[d]) * scale * weight;
    if (weights) out[at++] = weight;
  }
  return out;
}

/** The control points of a curve that is being built. */
export interface ControlPoints extends Curve {
  points: number[][];
  weights?: number[];
}

/**
 * The inverse of {@link toLocal}, for `count` points.
 *
 * @group Pieces and frames
 */
export function toWorld(c: Float64Array, count: number, { origin, scale }: Frame, rational = false): ControlPoints {
  const dimension = origin.length;
  const width = rational ? dimension + 1 : dimension;
  const points: number[][] = [];
  const weights: number[] = [];
  for (let i = 0; i < count; i++) {
    const weight = rational ? c[i * width + dimension] : 1;
    const point = new Array<number>(dimension);
    for (let d = 0; d < dimension; d++) point[d] = c[i * width + d] / weight / scale + origin[d];
    points.push(point);
    if (rational) weights.push(weight);
  }
  return rational ? { points, weights } : { points };
}
