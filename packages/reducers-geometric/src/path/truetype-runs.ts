import { TURN, toPiecewise } from "@lowerdeg/bernstein/kit";
import { type Curve, isRational, type Reduction } from "@lowerdeg/core";
import { curveDegree, curveKnots, JOINTS, validateCurve } from "@lowerdeg/core/kit";
import type { TrueTypeOptions } from "../truetype/goal.js";
import { reduceTrueType } from "../truetype/reduce-truetype.js";
import { type PathOptions, routeFor, toGoal, worldBound } from "./goal.js";
import { ownSpace } from "./route/route.js";

/**
 * TrueType quadratics for a curve that may be of degree 2 already: a run on uniform knots from each corner to the next.
 * Where two runs meet, the knot stands twice. A quadratic or a polyline comes back as it is unless that stores less.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` or `INVALID_OPTION` for bad input, `TOLERANCE_UNREACHABLE` for a
 * tolerance that rounding would use up, or `LIMIT_EXCEEDED` for too many points.
 * @example
 * ```js
 * import { simplifyTrueType } from "@lowerdeg/reducers-geometric/path";
 *
 * const points = Array.from({ length: 41 }, (_, i) => [i, (i * i) / 40]);
 * const polyline = { degree: 1, points, knots: [0, ...points.keys(), 40] };
 * console.log(simplifyTrueType(polyline, { tolerance: 0.1 }).curve.points.length); // => 3
 * ```
 * @see `docs/methods/simplify.md`
 * @group Reducing
 */
export function simplifyTrueType(
  curve: Curve,
  options: TrueTypeOptions & Pick<PathOptions, "tolerance" | "corner">,
): Reduction {
  validateCurve(curve);
  const { tolerance, corner, ends, round, metric = "parametric" } = options;
  // A font's outline is drawn and not sampled, so its corners are not judged.
  const goal = toGoal({ tolerance, corner: corner ?? (round ? JOINTS.corner : undefined), simplify: true }, "simplify");
  const route = routeFor(curve, ownSpace(toPiecewise(curve)), goal);
  const { kinds, edges } = route.turns;
  const borders = new Set(curveDegree(curve) === 1 ? edges.flatMap(({ from, to }) => [from, to]) : []);
  const corners = [...kinds.keys()].filter((piece) => kinds[piece] === TURN.corner || borders.has(piece));
  // Wild weights can turn a curve as sharply inside a span, but there it has no point to keep.
  const inner = new Set(
    curveKnots(curve).filter((knot) => knot > route.parameterAt(0) && knot < route.parameterAt(Infinity)),
  );
  const cuts = corners.map((piece) => route.parameterAt(route.source.breaks[piece])).filter((at) => inner.delete(at));
  const runs = cutAtKnots(curve, cuts);
  const slack = runs.length > 1 ? worldBound(route, route.space.noise) : 0;
  const [first, last] = typeof ends === "string" || ends === undefined ? [ends, ends] : ends;
  const results = runs.map((run, i) => {
    const usual = curveDegree(curve) === 1 ? "C0" : "G1";
    const own = [i === 0 ? (first ?? usual) : "C0", i === runs.length - 1 ? (last ?? usual) : "C0"] as const;
    // A quadratic would come back as it is.
    const source = curveDegree(run) === 2 && !run.weights ? { ...run, weights: run.points.map(() => 1) } : run;
    return reduceTrueType(source, { ...options, tolerance: tolerance - slack, ends: own });
  });
  const points = results.flatMap((result, i) => result.curve.points.slice(i && 1));
  const knots = results.flatMap((result, i) =>
    curveKnots(result.curve).slice(i && 1, i < runs.length - 1 ? -3 : undefined),
  );
  const errorBound = results.reduce((worst, result) => Math.max(worst, result.errorBound), 0) + slack;
  const isWithin =
    curveDegree(curve) <= 2 && !isRational(curve) && (!round || curve.points.flat().every(Number.isInteger));
  if (isWithin && curve.points.length <= points.length) return { curve, errorBound: 0, metric };
  return { curve: { degree: 2, points, knots }, errorBound, metric };
}

/** A curve as parts between some of its knots, each on its own range. */
function cutAtKnots(curve: Curve, cuts: readonly number[]): Curve[] {
  if (cuts.length === 0) return [curve];
  const [knots, degree] = [curveKnots(curve), curveDegree(curve)];
  const stops = [knots[degree], ...cuts, knots[curve.points.length]];
  let span = degree;
  return stops.slice(1).map((to, i) => {
    while (knots[span + 1] <= stops[i]) span++;
    const first = span - degree;
    while (knots[span + 1] < to) span++;
    const part = { degree, points: curve.points.slice(first, span + 1), knots: knots.slice(first, span + degree + 2) };
    return curve.weights ? { ...part, weights: curve.weights.slice(first, span + 1) } : part;
  });
}
