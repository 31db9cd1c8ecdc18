import { binomials, lengthOf, type Portion } from "@lowerdeg/bernstein/kit";
import { plus, scaled, type Vector } from "../vector.js";

/** The start, 0, and the end, 1. */
export const SIDES = [0, 1] as const;

/** A portion's control point, counted from one end. */
export function pointFrom({ coefficients, source }: Portion, side: number, i: number): Vector {
  const { degree, dimension } = source;
  const point: number[] = [];
  for (let d = 0; d < dimension; d++) point.push(coefficients[(side ? degree - i : i) * dimension + d]);
  return point;
}

/** The way from an end to a control point; zero if it is so short that rounding gave it its direction. */
function offsetFrom(portion: Portion, side: number, i: number): Vector {
  const offset = plus(pointFrom(portion, side, i), pointFrom(portion, side, 0), -1);
  return lengthOf(offset) > 8 * Number.EPSILON * portion.source.radius ? offset : scaled(offset, 0);
}

/** The handle of degree m that keeps the first derivative: (n / m)·Δp. */
export const handleOf = (portion: Portion, side: number, m: number): Vector =>
  scaled(offsetFrom(portion, side, 1), portion.source.degree / m);

/** The handle; where that has no length, one along the tangent, which points at the first distinct control point. */
export function tangentOf(portion: Portion, side: number, m: number): Vector {
  const n = portion.source.degree;
  for (let i = 1; ; i++) {
    const offset = offsetFrom(portion, side, i);
    if (i === n || lengthOf(offset) > 0) return scaled(offset, n / m / i);
  }
}

/** The control points of degree m that keep the derivatives up to an order, counted from one end. */
export function keptPoints(portion: Portion, side: number, m: number, order: number): Vector[] {
  const points: Vector[] = [];
  for (let i = 0; i <= order; i++) points.push(pointFrom(portion, side, i));
  // Take forward differences, scale the k-th by C(n, k) / C(m, k), and sum them up again.
  for (let k = 1; k <= order; k++) for (let i = order; i >= k; i--) points[i] = plus(points[i], points[i - 1], -1);
  for (let k = 1; k <= order; k++) points[k] = scaled(points[k], binomials(portion.source.degree)[k] / binomials(m)[k]);
  for (let k = order; k >= 1; k--) for (let i = k; i <= order; i++) points[i] = plus(points[i], points[i - 1]);
  return points;
}
