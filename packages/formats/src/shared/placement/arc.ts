import type { Curve, Point } from "@lowerdeg/core";
import { conicsOf } from "@lowerdeg/core/kit";
import { direction } from "./affine.js";

/** Conics of one middle weight end to end, with a knot at each whole number. */
function conicChain(points: readonly Point[], weight: number): Curve {
  const count = points.length >> 1;
  const knots = [0, ...points.map((_, i) => i >> 1), count, count];
  return { degree: 2, points, weights: points.map((_, i) => (i % 2 ? weight : 1)), knots };
}

/**
 * The arc centre + u·cos θ + v·sin θ, with θ in degrees from `start` through `sweep`, as rational quadratics of at most a
 * quarter turn each (Piegl and Tiller, The NURBS Book, section 7.5). A full turn closes exactly.
 */
export function ellipseArc(centre: Point, u: Point, v: Point, start = 0, sweep = 360): Curve {
  const count = Math.max(1, Math.ceil(Math.abs(sweep) / 90 - 1e-9));
  const step = (sweep * Math.PI) / 180 / count;
  const reach = Math.sin(step) / (1 + Math.cos(step));
  const points: Point[] = [];
  for (let i = 0; i <= count; i++) {
    const [cos, sin] = direction(start + (((i / count) * sweep) % 360));
    const point = centre.map((x, d) => x + cos * u[d] + sin * v[d]);
    points.push(point);
    if (i < count) points.push(point.map((x, d) => x + reach * (cos * v[d] - sin * u[d])));
  }
  return conicChain(points, Math.cos(step / 2));
}

/** The arc of the plane from one point to another, with a bulge. For an ellipse, `across` is the chord after a quarter turn of it. */
export function bulgedArc(
  from: Point,
  to: Point,
  bulge: number,
  across: Point = [from[1] - to[1], to[0] - from[0]],
): Curve {
  const { points, weight } = conicsOf([0, 0], [1, 0], bulge);
  const inner = points.slice(0, -1).map(([u, v]) => from.map((x, d) => x + (u * (to[d] - x) + v * across[d])));
  return conicChain([from, ...inner, to], weight);
}

/** The same, from the sine and the cosine of half the signed sweep. */
export const chordArc = (from: Point, to: Point, across: Point, sin: number, cos: number): Curve =>
  bulgedArc(from, to, cos > 0 ? sin / (1 + cos) : (1 - cos) / sin, across);
