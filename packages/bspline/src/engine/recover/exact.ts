// Recovers a curve that is of the target degree already, and was only written in a higher one.
import {
  allocate,
  applyReduction,
  certify,
  exactEndPoint,
  noiseOf,
  type Piecewise,
  reductionOperator,
  seamGap,
  tangentAt,
  toPiecewise,
  toWorld,
} from "@lowerdeg/bernstein/kit";
import type { Curve } from "@lowerdeg/core";
import { curveDegree, curveKnots } from "@lowerdeg/core/kit";
import { type Break, clampedKnots, interiorBreaks } from "../../algebra/knots.js";
import { continuityBetween, FILE_BLUR } from "../cut/joints.js";
import type { Problem } from "../cut/problem.js";
import { inFormOf } from "../prove/assemble.js";
import type { Solution } from "../prove/certify-fits.js";
import { keepEnds } from "./keep-ends.js";

const differences = new Float64Array(65);

/** Whether the differences of order `degree + 1` vanish on every piece, but for some noise in the points. */
function looksExact(source: Piecewise, degree: number, noise: number): boolean {
  const { degree: own, width, count, coefficients } = source;
  if (width > source.dimension) return false;
  const largest = noise * 2 ** (degree + 1);
  for (let piece = 0; piece < count; piece++) {
    for (let d = 0; d < width; d++) {
      for (let i = 0; i <= own; i++) differences[i] = coefficients[(piece * (own + 1) + i) * width + d];
      for (let level = 1; level <= degree + 1; level++) {
        for (let i = 0; i + level <= own; i++) differences[i] = differences[i + 1] - differences[i];
      }
      for (let i = 0; i + degree < own; i++) if (Math.abs(differences[i]) > largest) return false;
    }
  }
  return true;
}

/** Every piece in the lower degree. */
function lowerPieces(source: Piecewise, degree: number): Piecewise {
  const { degree: own, width, count } = source;
  const pinned = Math.min(2, (degree + 1) >> 1);
  const operator = reductionOperator(own, degree, pinned, pinned, [0, 0]);
  const coefficients = allocate(count * (degree + 1) * width);
  for (let piece = 0; piece < count; piece++) {
    const c = source.coefficients.subarray(piece * (own + 1) * width);
    coefficients.set(applyReduction(operator, own, degree, c, width), piece * (degree + 1) * width);
  }
  return { ...source, degree, coefficients };
}

/** Each inner knot, as often as the jumps in the derivatives there call for. */
function measuredBreaks(pieces: Piecewise, noise: number): Break[] {
  const { degree, count, breaks } = pieces;
  return Array.from({ length: count - 1 }, (_, i) => ({
    at: breaks[i + 1],
    multiplicity: degree - continuityBetween(pieces, i, i + 1, degree, 4 * noise, 0),
  }));
}

/** The piece whose blossom at some knots extrapolates least, among those from `first` on that end by `end`. */
function steadiestPiece({ breaks, count }: Piecewise, first: number, end: number, args: readonly number[]): number {
  let best = first;
  let least = Infinity;
  for (let piece = first; piece < count && breaks[piece + 1] <= end; piece++) {
    const [a, b] = [breaks[piece], breaks[piece + 1]];
    const growth = args.reduce((product, t) => (product * (Math.abs(t - a) + Math.abs(b - t))) / (b - a), 1);
    if (growth < least) [best, least] = [piece, growth];
  }
  return best;
}

/** The spline on these inner knots that the pieces are, if they are one: each control point is a blossom. */
function joinPieces(pieces: Piecewise, interior: readonly Break[]): { knots: number[]; points: number[][] } {
  const { degree, width, count, breaks, coefficients, frame } = pieces;
  const knots = clampedKnots(degree, breaks[0], interior, breaks[count]);
  const size = knots.length - degree - 1;
  const points = allocate(size * width);
  for (let i = 0, first = 0; i < size; i++) {
    while (breaks[first] < knots[i]) first++;
    const args = knots.slice(i + 1, i + degree + 1);
    const piece = steadiestPiece(pieces, first, knots[i + degree + 1], args);
    const c = coefficients.slice(piece * (degree + 1) * width, (piece + 1) * (degree + 1) * width);
    for (const [level, t] of args.entries()) {
      const u = (t - breaks[piece]) / (breaks[piece + 1] - breaks[piece]);
      for (let k = 0; k < (degree - level) * width; k++) c[k] = (1 - u) * c[k] + u * c[k + width];
    }
    points.set(c.subarray(0, width), i * width);
  }
  return { knots, points: toWorld(points, size, frame).points };
}

/** Puts an end point back bit for bit, and with it the handles of zero length. */
function restoreEnd(curve: Curve, source: Piecewise, points: number[][], side: number): void {
  const piece = side * (source.count - 1);
  const vanishing = tangentAt(source, piece, side, noiseOf(source))?.vanishing ?? 0;
  for (let k = 0; k <= (vanishing < source.degree ? vanishing : 0) && k < points.length; k++) {
    points[side ? points.length - 1 - k : k] = exactEndPoint(curve, source, piece, side);
  }
}

/** Puts the corners back bit for bit. */
function restoreCorners(
  curve: Curve,
  source: Piecewise,
  interior: readonly Break[],
  degree: number,
  points: number[][],
) {
  let last = 0;
  for (const [i, { multiplicity }] of interior.entries()) {
    last += multiplicity;
    if (multiplicity >= degree) points[last - multiplicity + degree] = exactEndPoint(curve, source, i, 1);
    if (multiplicity > degree) points[last] = exactEndPoint(curve, source, i + 1, 0);
  }
}

/** The original of a lone curve that was only elevated, and then moved by `blur` of its size; undefined for any other. */
export function solveExactly(problem: Problem, blur = 0): Solution | undefined {
  const { curves, inputs: sources, degree, tolerance, worldTolerance } = problem;
  const [curve] = curves;
  const [source] = sources;
  const noise = noiseOf(source) + blur * source.radius;
  if (curves.length > 1 || source.degree < degree + (problem.turns ? 0 : 1) || !looksExact(source, degree, noise))
    return undefined;
  const pieces = source.degree > degree ? lowerPieces(source, degree) : source;
  const stated = interiorBreaks(curveKnots(curve), source.degree).map(({ at, multiplicity }) => ({
    at,
    multiplicity: Math.max(0, Math.min(degree + 1, multiplicity - curveDegree(curve) + degree)),
  }));
  const fewest = measuredBreaks(pieces, noise).map(({ at, multiplicity }, i) => ({
    at,
    multiplicity: Math.min(multiplicity, stated[i].multiplicity),
  }));
  const gap = seamGap(curve, source, tolerance);
  const rounding = (1000 * noise + 2 * (gap ?? 0)) / source.frame.scale;
  const exactly = problem.turns ? worldTolerance : Math.min(worldTolerance, rounding);
  for (const interior of [fewest, stated]) {
    const { knots, points } = joinPieces(pieces, interior);
    restoreCorners(curve, source, interior, degree, points);
    restoreEnd(curve, source, points, 0);
    restoreEnd(curve, source, points, 1);
    if (gap !== undefined) points[points.length - 1] = points[0].slice();
    if (!keepEnds(problem, knots, points)) continue;
    const result = inFormOf(curve, degree, points, knots);
    const bound = certify(source, toPiecewise(result, source.frame));
    if (bound <= exactly) return { curves: [result], errorBounds: [bound] };
  }
  return undefined;
}

/** The original of a curve that was elevated or given needless knots, and stored with few digits, if it is the smaller. */
export function orOriginal(problem: Problem, solution: Solution): Solution {
  const size = solution.curves[0].points.length;
  const original = size > problem.degree + 1 ? solveExactly(problem, FILE_BLUR) : undefined;
  return original && original.curves[0].points.length < size ? original : solution;
}
