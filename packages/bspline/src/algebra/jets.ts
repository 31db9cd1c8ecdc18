// Derivatives at a knot, from the control points themselves. Bézier extraction would lose them on a short span.
import { allocate, binomials } from "@lowerdeg/bernstein/kit";
import { basisAt, findSpan } from "./knots.js";

/** A spline whose control rows are `length` numbers: points of `width` numbers, homogeneous if that exceeds `dimension`. */
export interface Rows {
  readonly degree: number;
  readonly knots: readonly number[];
  readonly c: Float64Array;
  readonly length: number;
  readonly width: number;
  readonly dimension: number;
}

/** Taylor coefficients in powers of the parameter step over `unit`. Each combines `degree + 1` rows from its first on. */
export interface Jet {
  readonly firsts: readonly number[];
  readonly factors: Float64Array;
  readonly orders: readonly number[];
  readonly unit: number;
}

/** The polynomial of a span is trusted this share of its length beyond its end. */
const OVERHANG = 1 / 64;

/** The span that starts (side 0) or ends (side 1) at t, or holds it. */
export function spanBeside({ degree, knots }: Pick<Rows, "degree" | "knots">, t: number, side: number): number {
  let span = findSpan(knots, degree, t);
  while (side && span > degree && knots[span] >= t) span--;
  return span;
}

/** The first span inward from a short one that is long against all before it; undefined if the span is not short. */
export function steadySpan({ degree, knots }: Pick<Rows, "degree" | "knots">, t: number, side: number) {
  const own = spanBeside({ degree, knots }, t, side);
  let found: number | undefined;
  for (let step = 1; step <= 2 * degree; step++) {
    const span = side ? own - step : own + step;
    if (span < degree || span >= knots.length - degree - 1) break;
    if (Math.abs(knots[span + side] - t) < OVERHANG * (knots[span + 1] - knots[span])) found = span;
  }
  return found;
}

/** The factors of the k-th Taylor coefficient at t of a span's polynomial (de Boor's differencing, transposed). */
function taylorFactors({ degree, knots }: Rows, span: number, t: number, k: number, unit: number): Float64Array {
  const factors = allocate(degree + 1);
  if (k > degree) return factors;
  basisAt(knots, degree - k, span, t, factors);
  for (let own = degree - k + 1; own <= degree; own++) {
    for (let i = own - 1; i >= 0; i--) {
      const share = (factors[i] * unit) / (knots[span + 1 + i] - knots[span + 1 + i - own]);
      factors[i + 1] += share;
      factors[i] = -share;
    }
  }
  return factors.map((factor) => factor * binomials(degree)[k]);
}

/** Whether two combinations of rows agree, but for what `noise` in the points can do to the first. */
function agree(rows: Rows, own: Float64Array, first: number, other: Float64Array, second: number, noise: number) {
  const { c, length, width, dimension } = rows;
  for (let at = 0; at < length; at++) {
    let [apart, gain] = [0, 0];
    for (let i = 0; i < own.length; i++) {
      const place = (first + i) * length + at;
      apart += own[i] * c[place] - other[i] * c[(second + i) * length + at];
      gain += Math.abs(own[i]) * (width > dimension ? c[place - (at % width) + dimension] : 1);
    }
    if (Math.abs(apart) > noise * gain) return false;
  }
  return true;
}

/**
 * The Taylor coefficients up to an order, after (side 0) or before (side 1) a knot. A very short span magnifies the
 * noise of its points, so what it cannot tell from that of the next long one is taken from there.
 */
export function jetAt(rows: Rows, t: number, side: number, order: number, noise: number): Jet {
  const { degree, knots } = rows;
  const own = spanBeside(rows, t, side);
  const steady = steadySpan(rows, t, side) ?? own;
  const unit = knots[steady + 1] - knots[steady];
  const jet = { firsts: [] as number[], factors: allocate((order + 1) * (degree + 1)), orders: [] as number[], unit };
  for (let k = 0; k <= order; k++) {
    const near = taylorFactors(rows, own, t, k, unit);
    const far = steady !== own && k > 0 && taylorFactors(rows, steady, t, k, unit);
    const takesFar = far && agree(rows, near, own - degree, far, steady - degree, noise);
    jet.firsts.push((takesFar ? steady : own) - degree);
    jet.factors.set(takesFar ? far : near, k * (degree + 1));
    jet.orders.push(k);
  }
  return jet;
}
