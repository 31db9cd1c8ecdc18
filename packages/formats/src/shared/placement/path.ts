// Curves that follow one another, as one curve.

import { bezierPieces, domain, elevate, evaluate } from "@lowerdeg/bspline";
import type { Curve, Point } from "@lowerdeg/core";
import { curveDegree, curveKnots, isBezierChain } from "@lowerdeg/core/kit";
import { continuousParts, isClamped, last, samePoint } from "./chain.js";
import { apart, largest, length, times } from "./space.js";

/** The start (side 0) or the end (side 1) of a curve. */
export const endOf = (curve: Curve, side: number): Point =>
  !curve.knots || isClamped(curve)
    ? curve.points[side * (curve.points.length - 1)]
    : evaluate(curve, domain(curve)[side]);

/** The same curve, run the other way. */
export function reversed({ points, weights, knots, ...rest }: Curve): Curve {
  return {
    ...rest,
    points: points.toReversed(),
    ...(weights && { weights: weights.toReversed() }),
    ...(knots && { knots: knots.map((knot) => 0 - knot).reverse() }),
  };
}

/** The Bézier pieces of a curve. They start and end where it does, and in a chain have its control points, to the bit. */
export function piecesOf(curve: Curve): Curve[] {
  const { points, weights, knots } = curve;
  if (!knots) return [curve];
  const degree = curveDegree(curve);
  if (isBezierChain(curve)) {
    return Array.from({ length: (points.length - 1) / degree }, (_, i) => ({
      points: points.slice(i * degree, (i + 1) * degree + 1),
      weights: weights?.slice(i * degree, (i + 1) * degree + 1),
    }));
  }
  const pieces = bezierPieces(curve).map((piece) => piece.curve);
  pieces[0] = { ...pieces[0], points: pieces[0].points.with(0, endOf(curve, 0)) };
  return pieces.with(-1, { ...last(pieces), points: last(pieces).points.with(-1, endOf(curve, 1)) });
}

/** Shifting its knots may move a curve by this share of its coordinates. Past that, its pieces are joined one by one. */
const MOST_SHIFT = 1e-12;

/**
 * How far a clamped curve moves if its knots become `shifted`: the same in proportion, but for rounding. Moving a knot by
 * δ moves a curve by at most δ times the largest leg over its knot difference, and a point hangs on 2·degree knots.
 */
function shiftBound(curve: Curve, shifted: readonly number[], polygon: number): number {
  const { points, weights } = curve;
  const degree = curveDegree(curve);
  const rounding = 2 * Number.EPSILON * last(shifted);
  // Seen from a point of a rational curve, no homogeneous leg is longer than this.
  const longest = weights && 2 * polygon * largest(weights, (w) => w) * largest(weights, (w) => 1 / w);
  let speed = 0;
  for (let k = 1; k < points.length; k++) {
    const room = shifted[k + degree] - shifted[k] - 2 * rounding;
    if (!(room > 0)) return Infinity;
    speed = Math.max(speed, (longest ?? apart(points[k], points[k - 1])) / room);
  }
  return isBezierChain(curve) ? 0 : 2 * degree * rounding * speed;
}

/** The one join. With `closesGaps` the parameter grows with length, so that the speed hardly jumps; without, by 1 a piece. */
function link(curves: readonly Curve[], closesGaps: boolean) {
  const degree = Math.max(1, largest(curves, curveDegree));
  const dimension = largest(curves, ({ points }) => points[0].length);
  const [points, weights, knots]: [Point[], number[], number[]] = [[], [], []];
  let [passed, gap, shift, isExact, wasRational] = [0, 0, 0, true, false];

  /** Appends a clamped curve of the degree, unless its knots would not bear the shift. */
  function append(curve: Curve): boolean {
    const own = curve.points[0].length < dimension ? curve.points.map((point) => times(point, 1)) : curve.points;
    let polygon = 0;
    for (let k = 1; k < own.length; k++) polygon += apart(own[k], own[k - 1]);
    const end = passed + (closesGaps ? Math.max(polygon, 1e-9 * passed) || 1 : segmentCount(curve));
    const given = curveKnots(curve);
    const [first, rate] = [given[degree], (end - passed) / (given[own.length] - given[degree])];
    const shifted = given.map((knot, k) =>
      k < own.length ? Math.min(end, passed + Math.max(0, knot - first) * rate) : end,
    );
    const moved = own.length > degree + 1 ? shiftBound(curve, shifted, polygon) : 0;
    if (moved > MOST_SHIFT * (length(own[0]) + polygon)) return false;
    const shared = Number(points.length > 0 && (closesGaps || samePoint(last(points), own[0])));
    if (shared) gap = Math.max(gap, apart(last(points), own[0]));
    if (shared && curve.weights && !wasRational) points[points.length - 1] = own[0];
    const scale = shared ? last(weights) / (curve.weights?.[0] ?? 1) : 1;
    for (let k = shared; k < own.length; k++) {
      points.push(own[k]);
      weights.push(scale * (curve.weights?.[k] ?? 1));
      knots.push(shifted[k]);
    }
    passed = end;
    shift = Math.max(shift, moved);
    wasRational = curve.weights !== undefined;
    return true;
  }

  for (const curve of curves) {
    const isWhole = isBezierChain(curve) || (isClamped(curve) && continuousParts(curve)[0] === curve);
    if (isWhole && curveDegree(curve) === degree && append(curve)) continue;
    isExact = false;
    for (const piece of piecesOf(curve)) append(raised(piece, degree));
  }
  for (let k = 0; k <= degree; k++) knots.push(passed);
  const isRational = curves.some((curve) => curve.weights);
  const rounding = isExact
    ? 0
    : 32 * degree * Number.EPSILON * largest(curves, (curve) => largest(curve.points, length));
  const curve = { degree, points, knots };
  return { curve: isRational ? { ...curve, weights } : curve, gap, rounding: shift + rounding };
}

/** A Bézier curve in a higher degree. Its ends stay to the bit. */
function raised(piece: Curve, degree: number): Curve {
  if (curveDegree(piece) === degree) return piece;
  const { points, weights } = elevate(piece, degree);
  return { points: points.with(0, piece.points[0]).with(-1, last(piece.points)), weights };
}

/** Curves that follow one another, as one spline. They may be unclamped, and a gap between two stays a gap. */
export const concatenate = (curves: readonly Curve[]): Curve =>
  curves.length === 1 ? curves[0] : link(curves, false).curve;

/**
 * Curves as one without jumps. Each gap is closed by moving one end, of a polynomial curve if there is one. `moved` bounds
 * what that and rounding do to them.
 */
export function joinCurves(curves: readonly Curve[], closed = false): { curve: Curve; moved: number } {
  const { curve, gap, rounding } = link(curves, true);
  const { points } = curve;
  const seam = closed ? apart(last(points), points[0]) : 0;
  if (closed) points[points.length - 1] = points[0];
  return { curve, moved: Math.max(gap, seam) + rounding };
}

/** The number of lines, arcs or Bézier pieces. */
export function segmentCount(curve: Curve): number {
  const [knots, degree] = [curveKnots(curve), curveDegree(curve)];
  let count = 0;
  for (let span = degree; span < curve.points.length; span++) if (knots[span] < knots[span + 1]) count++;
  return count;
}
