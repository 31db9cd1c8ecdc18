// How a curve leaves an end, from the differences of its control points. A short span's Bézier points would lose it.
import { lengthOf, noiseOf, type Piecewise } from "@lowerdeg/bernstein/kit";
import type { Curve } from "@lowerdeg/core";
import { curveDegree, curveKnots } from "@lowerdeg/core/kit";
import { plus } from "../../vector.js";

/** A control point of the derivative, and how far the rounding of the curve's points may have moved it. */
interface Leg {
  readonly vector: number[];
  readonly noise: number;
}

/** No span counts as shorter than this share of the domain, so that a derivative's square stays finite. */
const SHORTEST = 1e-80;

/** De Boor's algorithm, in place: clamps a spline at the start of its first span. `knots` lacks the outermost. */
function clamp(rows: number[][], knots: readonly number[], degree: number): number[][] {
  for (let level = 0; level < degree; level++) {
    for (let i = 0; i + level < degree; i++) {
      const share = (knots[degree - 1] - knots[i + level]) / (knots[i + degree] - knots[i + level]);
      rows[i] = rows[i].map((x, d) => (1 - share) * x + share * rows[i + 1][d]);
    }
  }
  return rows;
}

/**
 * The first control points of the derivative at the start (side 0) or the end (side 1), pointing into the curve, in local
 * units and as if the domain were [0, 1]. The first is the derivative there.
 */
export function endLegs(curve: Curve, pieces: Piecewise, end: readonly number[], side: number): Leg[] {
  const degree = curveDegree(curve);
  const inward = <Value>(values: readonly Value[]) => (side ? values.toReversed() : values);
  const all = inward(curveKnots(curve)).map((knot) => (side ? -knot : knot));
  const first = all.lastIndexOf(all[degree]) - degree;
  const near = <Value>(values: readonly Value[]) => inward(values).slice(first, first + 2 * degree + 2);
  const points = near(curve.points);
  const weights = curve.weights ? near(curve.weights) : points.map(() => 1);
  const knots = all.slice(first + 1, first + 3 * degree + 3);
  const [[weight]] = clamp(
    weights.map((each) => [each]),
    knots,
    degree,
  );
  // About the end, the derivative of a rational curve is that of its numerator over its weight.
  const lifted = (i: number) => points[i].map((x, d) => (x - end[d]) * pieces.frame.scale * (weights[i] / weight));
  const domain = pieces.breaks[pieces.count] - pieces.breaks[0];
  const rows = points.slice(1).map((_, i) => {
    const noise = (noiseOf(pieces) * Math.max(weights[i], weights[i + 1])) / weight;
    const rate = degree / Math.max(SHORTEST, (knots[i + degree] - knots[i]) / domain);
    return [...plus(lifted(i + 1), lifted(i), -1), noise].map((x) => x * rate);
  });
  const legs = clamp(rows, knots.slice(1), degree - 1).map((row) => ({
    vector: row.slice(0, -1),
    noise: row[row.length - 1],
  }));
  // A very short span magnifies the noise of its points, so what it cannot tell from a far steadier leg is taken from that.
  const agree = (a: Leg, b: Leg) => lengthOf(plus(a.vector, b.vector, -1)) <= a.noise + b.noise;
  const differing = legs.findIndex((leg, i) => legs.slice(0, i).some((before) => !agree(before, leg)));
  const steady = legs
    .slice(0, differing < 0 ? undefined : differing)
    .findLast(({ noise }) => 64 * noise < legs[0].noise);
  return steady ? [steady, ...legs] : legs;
}
