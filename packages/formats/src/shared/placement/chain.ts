import { type Curve, LIMITS, type Point, sizeOf } from "@lowerdeg/core";
import { curveDegree, curveKnots } from "@lowerdeg/core/kit";
import { apart } from "./space.js";

/** Whether two points are the very same. */
export const samePoint = (p: Point, q: Point): boolean => p.length === q.length && p.every((x, d) => x === q[d]);

/** The last of a list that is not empty. */
export const last = <Value>(values: readonly Value[]): Value => values[values.length - 1];

/** Whether all coordinates of a curve are numbers within the limit. */
export const isDrawable = ({ points }: Curve): boolean =>
  points.every((point) => point.every((x) => Math.abs(x) <= LIMITS.magnitude));

/** The straight lines through some points. */
export function polyline(points: readonly Point[]): Curve {
  if (points.length === 2) return { degree: 1, points };
  return { degree: 1, points, knots: [0, ...points.keys(), points.length - 1] };
}

/** Whether a curve starts at its first control point and ends at its last. */
export function isClamped(curve: Curve): boolean {
  const [knots, degree, count] = [curveKnots(curve), curveDegree(curve), curve.points.length];
  const standsEnough = knots[1] === knots[degree] && knots[count] === knots[count + degree - 1];
  return standsEnough && knots[degree] < knots[degree + 1] && knots[count - 1] < knots[count];
}

/** The curve cut at every knot that stands more than `degree` times, if `cuts` says so of the points on either side. */
function cutAtFullKnots(curve: Curve, cuts: (before: Point, after: Point) => boolean): Curve[] {
  const { points, weights, knots } = curve;
  if (!knots) return [curve];
  const degree = curveDegree(curve);
  const between = (from: number, to: number): Curve => ({
    degree,
    points: points.slice(from, to),
    knots: knots.slice(from, to + degree + 1),
    ...(weights && { weights: weights.slice(from, to) }),
  });
  const curves: Curve[] = [];
  let from = 0;
  for (let first = degree + 1, end = first; knots[first] < knots[points.length]; first = end) {
    while (knots[end] === knots[first]) end++;
    const after = end - degree - 1;
    if (after < first || knots[first] === knots[degree] || !cuts(points[first - 1], points[after])) continue;
    curves.push(between(from, first));
    from = after;
  }
  return from === 0 ? [curve] : [...curves, between(from, points.length)];
}

/** A gap below this fraction of a curve's size comes from the digits of a file, and is no jump. */
const PRINTING_GAP = 1e-9;

/** The pieces between the jumps of a curve; the curve itself if it has none. */
export function splitAtJumps(curve: Curve): Curve[] {
  let size: number | undefined;
  return cutAtFullKnots(curve, (before, after) => {
    size ??= sizeOf(curve);
    return apart(before, after) > PRINTING_GAP * size;
  });
}

/** The curve as pieces in which no interior knot stands more than `degree` times, which CAD systems refuse. */
export function continuousParts(curve: Curve): Curve[] {
  const roundingOnly = (p: Point, q: Point): boolean => apart(p, q) <= 4 * Number.EPSILON * Math.hypot(...p);
  return cutAtFullKnots(curve, (before, after) => !roundingOnly(before, after)).map((whole) => {
    const pieces = cutAtFullKnots(whole, () => true);
    if (pieces.length === 1) return whole;
    let weight = 1;
    const scaledWeights = ({ weights = [] }: Curve, i: number): number[] => {
      const scaled = weights.map((own) => own * (i === 0 ? 1 : weight / weights[0]));
      weight = last(scaled);
      return scaled.slice(i && 1);
    };
    const degree = curveDegree(whole);
    const ownKnots = (piece: Curve, i: number): number[] =>
      curveKnots(piece).slice(i && 1, i === pieces.length - 1 ? undefined : -degree - 1);
    return {
      degree,
      points: pieces.flatMap(({ points }, i) => points.slice(i && 1)),
      knots: pieces.flatMap(ownKnots),
      ...(whole.weights && { weights: pieces.flatMap(scaledWeights) }),
    };
  });
}
