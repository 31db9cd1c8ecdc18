import { findTurns } from "@lowerdeg/bernstein/kit";
import type { Curve } from "@lowerdeg/core";
import { cornerAngle, curveDegree, curveKnots, parseEnds } from "@lowerdeg/core/kit";
import { lengthOfSum } from "./algebra/vector.js";
import { type Problem, poseProblem, type SplineOptions } from "./engine/cut/problem.js";
import type { Solution } from "./engine/prove/certify-fits.js";

/** A kink that bends the curve by fewer tolerances than this over its room is always rounded off. */
const SLIGHT_KINK = 8;

/**
 * A curve whose pieces only meet end to end, under a parameter that grows with length. It has the same shape, and a
 * polyline with uneven steps has no jumps in its speed left for a fit to follow.
 */
export function byLength(curve: Curve): Curve {
  const [knots, degree, { points }] = [curveKnots(curve), curveDegree(curve), curve];
  const pieces = (points.length - 1) / degree;
  const isChain = knots.every(
    (knot, i) => knot === knots[1 + degree * Math.min(pieces, Math.floor(Math.max(0, i - 1) / degree))],
  );
  if (!curve.knots || !Number.isInteger(pieces) || !isChain) return curve;
  const passed = [0];
  for (let i = 1; i < points.length; i++) passed.push(passed[i - 1] + lengthOfSum(1, points[i], -1, points[i - 1]));
  const [start, end] = [knots[0], knots[knots.length - 1]];
  const breaks = Array.from({ length: pieces + 1 }, (_, i) =>
    i === pieces
      ? end
      : start + (end - start) * ((0.999999 * passed[i * degree]) / passed[points.length - 1] + (1e-6 * i) / pieces),
  );
  const isSame = (i: number) => breaks[i] > breaks[i - 1] && knots[1 + i * degree] > knots[1 + (i - 1) * degree];
  if (!breaks.every((_, i) => i === 0 || isSame(i))) return curve;
  return { ...curve, knots: knots.map((_, i) => breaks[Math.min(pieces, Math.floor(Math.max(0, i - 1) / degree))]) };
}

/** The ways to treat a problem's turns: only its corners stay, or also those kinks that may cost spans to round off. */
function cornerSets({ sources, tolerance }: Problem, corner: number): Set<number>[] {
  const turns = sources.flatMap((source) =>
    findTurns(source, tolerance, corner).inner.map((turn) => ({ ...turn, at: source.breaks[turn.piece] })),
  );
  const hard = turns.filter(({ kind }) => kind !== "kink");
  const costly = turns.filter(({ kind, angle, room }) => kind !== "kink" || angle * room > SLIGHT_KINK * tolerance);
  return (costly.length > hard.length ? [hard, costly] : [hard]).map((kept) => new Set(kept.map(({ at }) => at)));
}

/** The smallest solution over the ways to treat turns. A polyline's first edge is not kept as a tangent unless asked. */
export function simplified(
  curves: readonly Curve[],
  options: SplineOptions,
  solveOne: (problem: Problem) => Solution,
): Solution {
  const isPolyline = curves.every((curve) => curveDegree(curve) === 1);
  const problem = poseProblem(curves, options);
  const ends = isPolyline && !problem.endsRequired ? parseEnds("C0") : problem.ends;
  return cornerSets(problem, cornerAngle(options.corner))
    .map((corners) => solveOne({ ...problem, ends, corners }))
    .reduce((best, other) => (other.curves[0].points.length < best.curves[0].points.length ? other : best));
}
