import { TURN, tabulateTurns } from "@lowerdeg/bernstein/kit";
import type { Curve, Point } from "@lowerdeg/core";
import { curveDegree, isBezierChain, parseEnds } from "@lowerdeg/core/kit";
import { lengthOfSum } from "./algebra/vector.js";
import { type Problem, poseProblem, type SplineOptions } from "./engine/cut/problem.js";
import { keptTurns } from "./engine/cut/turns.js";

/** Noise is stepped over by chords of this many tolerances. */
const STRIDE = 4;

/** A polygon is noisy if those chords have less than this share of its length. */
const NOISY = 0.9;

/** The length up to each point of a polygon. Noise does not count: it would add up, and a fit would have to follow that. */
function lengthsAlong(points: readonly Point[], tolerance: number): number[] {
  const apart = (i: number, j: number): number => lengthOfSum(1, points[i], -1, points[j]);
  const last = points.length - 1;
  const passed = [0];
  for (let i = 1; i <= last; i++) passed.push(passed[i - 1] + apart(i, i - 1));
  const calm = [0];
  for (let first = 0, end = 1; end <= last; end++) {
    const chord = apart(first, end);
    if (chord < STRIDE * tolerance && end < last) continue;
    const share = chord / (passed[end] - passed[first]) || 0;
    for (let i = first + 1; i <= end; i++) calm.push(calm[first] + share * (passed[i] - passed[first]));
    first = end;
  }
  return calm[last] > STRIDE * tolerance && calm[last] < NOISY * passed[last] ? calm : passed;
}

/**
 * A curve whose pieces only meet end to end, under a parameter that grows with length. It has the same shape, and a
 * polyline with uneven steps has no jumps in its speed left for a fit to follow.
 */
export function byLength(curve: Curve, tolerance: number): Curve {
  const { knots, points } = curve;
  if (!knots || !isBezierChain(curve)) return curve;
  const degree = curveDegree(curve);
  const pieces = (points.length - 1) / degree;
  const passed = lengthsAlong(points, tolerance);
  const [start, end] = [knots[1], knots[knots.length - 2]];
  const breaks = Array.from({ length: pieces + 1 }, (_, i) =>
    i === pieces
      ? end
      : start + (end - start) * ((0.999999 * passed[i * degree]) / passed[points.length - 1] + (1e-6 * i) / pieces),
  );
  if (!breaks.every((t, i) => i === 0 || t > breaks[i - 1])) return curve;
  return { ...curve, knots: knots.map((_, i) => breaks[Math.min(pieces, Math.floor(Math.max(0, i - 1) / degree))]) };
}

/**
 * The problems of simplifying some curves: only their corners and straight edges stay, or also those kinks that may cost
 * spans to round off. A polyline's first edge is not kept as a tangent unless asked.
 */
export function simplifications(curves: readonly Curve[], options: SplineOptions): Problem[] {
  const problem = poseProblem(curves, options);
  const { sources, tolerance } = problem;
  const isPolyline = curves.every((curve) => curveDegree(curve) === 1);
  const ends = isPolyline && !problem.endsRequired ? parseEnds("C0") : problem.ends;
  const tables = sources.map((source, member) => {
    const table = tabulateTurns(source, tolerance, { corner: options.corner, simplify: true });
    // A span of a smooth spline is straight only by chance.
    return curveDegree(curves[member]) === 1 || isBezierChain(curves[member]) ? table : { ...table, edges: [] };
  });
  const hasKinks = tables.some(({ kinds }) => kinds.includes(TURN.kink));
  return (hasKinks ? [TURN.corner, TURN.kink] : [TURN.corner]).map((least) => ({
    ...problem,
    ends,
    turns: keptTurns(sources, tables, least, tolerance),
  }));
}
