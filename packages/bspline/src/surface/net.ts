import { allocate, type Frame, toLocal, unitScale } from "@lowerdeg/bernstein/kit";
import { isRational, type Surface } from "@lowerdeg/core";
import { surfaceDegrees, surfaceKnots } from "@lowerdeg/core/kit";

/** The B-splines of one direction. */
export interface Basis {
  readonly degree: number;
  readonly knots: readonly number[];
}

/** A surface in local coordinates. Seen along u, it is one spline whose coefficients are whole rows. */
export interface Net {
  readonly bases: readonly Basis[];
  readonly dimension: number;
  /** The numbers in a point: `dimension`, and one more for the weight of a rational surface. */
  readonly width: number;
  /** Row by row; homogeneous if rational, with the weights times `weightScale`. */
  readonly c: Float64Array;
  readonly frame: Frame;
  /** A power of two that brings the largest weight near 1. */
  readonly weightScale: number;
}

/** The number of B-splines. */
export const countOf = ({ degree, knots }: Basis): number => knots.length - degree - 1;

/** The first (side 0) or the last (side 1) parameter. */
export const endOf = (basis: Basis, side: number): number => basis.knots[side ? countOf(basis) : basis.degree];

/** The bases of a surface in u and v. */
export const basesOf = (surface: Surface): Basis[] =>
  surfaceKnots(surface).map((knots, axis) => ({ degree: surfaceDegrees(surface)[axis], knots }));

/** Flattens a valid surface. Surfaces that are to be compared share a frame. */
export function toNet(surface: Surface, frame: Frame): Net {
  const dimension = frame.origin.length;
  const weights = isRational(surface) ? surface.weights?.flat() : undefined;
  const weightScale = weights ? unitScale(weights.reduce((a, b) => Math.max(a, b))) : 1;
  const scaled = weights?.map((weight) => weight * weightScale);
  const c = toLocal(surface.points.flat(), frame, scaled);
  return { bases: basesOf(surface), dimension, width: dimension + (weights ? 1 : 0), c, frame, weightScale };
}

/** Swaps the rows and columns of a table whose entries are `width` numbers. */
export function transpose(
  c: Float64Array,
  rows: number,
  columns: number,
  width: number,
  out = allocate(rows * columns * width),
): Float64Array {
  for (let i = 0, from = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      for (let d = 0, to = (j * rows + i) * width; d < width; d++) out[to + d] = c[from++];
    }
  }
  return out;
}

/** The same surface with u and v swapped. */
export function flip(net: Net): Net {
  const [u, v] = net.bases;
  return { ...net, bases: [v, u], c: transpose(net.c, countOf(u), countOf(v), net.width) };
}

/** The squared distance between two points of some tables, which are homogeneous if `width` exceeds `dimension`. */
export function squaredApart(
  { dimension, width }: Pick<Net, "dimension" | "width">,
  a: Float64Array,
  i: number,
  b: Float64Array,
  j: number,
): number {
  const s = width > dimension ? 1 / a[i + dimension] : 1;
  const t = width > dimension ? 1 / b[j + dimension] : 1;
  let sum = 0;
  for (let d = 0; d < dimension; d++) {
    const apart = s * a[i + d] - t * b[j + d];
    sum += apart * apart;
  }
  return sum;
}
