import type { Curve } from "@lowerdeg/core";
import { curveDegree, curveKnots, validateCurve } from "@lowerdeg/core/kit";

/**
 * The first and the last parameter of a curve. For a Bézier curve they are 0 and 1.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` for a malformed curve.
 * @example
 * ```js
 * import { domain } from "@lowerdeg/bspline";
 *
 * const roof = { degree: 1, points: [[0, 0], [1, 2], [2, 0]], knots: [0, 0, 1, 2, 2] };
 * console.log(domain(roof)); // => [ 0, 2 ]
 * ```
 * @see `docs/packages.md`
 * @group Evaluating
 */
export function domain(curve: Curve): [start: number, end: number] {
  validateCurve(curve);
  const knots = curveKnots(curve);
  return [knots[curveDegree(curve)], knots[curve.points.length]];
}

/** The non-empty span of the domain that holds t, or is nearest to it; at a knot, the one that starts there. */
export function findSpan(knots: ArrayLike<number>, degree: number, t: number): number {
  const count = knots.length - degree - 1;
  const inside = Math.max(t, knots[degree]);
  let low = degree;
  for (let high = count - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (knots[middle] <= inside && knots[middle] < knots[count]) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A knot and how often it stands. */
export interface Break {
  readonly at: number;
  readonly multiplicity: number;
}

/** The distinct knots strictly inside the domain. */
export function interiorBreaks(knots: readonly number[], degree: number): Break[] {
  const end = knots[knots.length - degree - 1];
  const breaks: Break[] = [];
  for (let i = degree + 1, first = i; knots[i] < end; i++) {
    if (knots[i + 1] === knots[i]) continue;
    if (knots[i] > knots[degree]) breaks.push({ at: knots[i], multiplicity: i + 1 - first });
    first = i + 1;
  }
  return breaks;
}

/** The clamped knot vector with these interior knots. */
export function clampedKnots(degree: number, start: number, interior: readonly Break[], end: number): number[] {
  const knots: number[] = [];
  for (let i = 0; i <= degree; i++) knots.push(start);
  for (const { at, multiplicity } of interior) for (let i = 0; i < multiplicity; i++) knots.push(at);
  for (let i = 0; i <= degree; i++) knots.push(end);
  return knots;
}

/** Writes the values at t of the `degree + 1` B-splines that live on a span (Cox and de Boor). */
export function basisAt(
  knots: ArrayLike<number>,
  degree: number,
  span: number,
  t: number,
  out: Float64Array,
  at = 0,
): void {
  out[at] = 1;
  for (let level = 1; level <= degree; level++) {
    let carried = 0;
    for (let i = 0; i < level; i++) {
      const low = knots[span + 1 - level + i];
      const high = knots[span + 1 + i];
      const share = out[at + i] / (high - low);
      out[at + i] = carried + (high - t) * share;
      carried = (t - low) * share;
    }
    out[at + level] = carried;
  }
}
