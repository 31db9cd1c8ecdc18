// Zhang, Zhang, Yang and Liang, "Degree reduction of B-spline curves based on least squares approximation" (2006).
import { certify, checkPolynomial, toPiecewise } from "@lowerdeg/bernstein/kit";
import { type Curve, type Ends, LIMITS, LowerdegError, type Reduction } from "@lowerdeg/core";
import {
  checkChoice,
  checkEndsFit,
  checkResultSize,
  checkTarget,
  curveDegree,
  type EndConditions,
  failTolerance,
  validateCurve,
} from "@lowerdeg/core/kit";
import { gaussLegendre, solveCyclic } from "@lowerdeg/linalg";
import type { Break } from "../algebra/knots.js";
import { makeZone } from "../engine/cut/make-zone.js";
import { type Problem, poseProblem } from "../engine/cut/problem.js";
import { outerCuts } from "../engine/cut/seam.js";
import { solveStep } from "../engine/fit/least-squares.js";
import { Projection } from "../engine/fit/projection.js";
import { demandOf } from "../engine/knots/first-knots.js";
import { blameShortSpan } from "../engine/knots/room.js";
import { inFormOf, worldPoints } from "../engine/prove/assemble.js";
import type { Zone } from "../engine/zone.js";
import { cappedBreaks, isPeriodic, outerKnots, periodicKnots, repeated } from "./paper-knots.js";

/** Options of {@link reduceSplineL2}. */
export interface SplineL2Options {
  /** The highest degree allowed. */
  readonly degree: number;
  /** The largest distance allowed; spans that miss it are halved. */
  readonly tolerance?: number;
  /** A G condition is met as C. Default: `C0` at a clamped end, `free` at any other. */
  readonly ends?: Ends;
  /** Fit again with the squared error as the weight, and keep that fit if its bound is smaller. Default: true. */
  readonly reweight?: boolean;
}

/** After this many halvings a span has no room in double precision. */
const MAX_HALVINGS = 52;

/** If so many times the spans have not halved the error, it is rounding that stands in the way. */
const STALL_FACTOR = 8;

/** Least squares in which the last `degree` control points are the first ones again. */
const solvePeriodic: typeof solveStep = ({ degree, width }, { count, band, pull }, points) => {
  const period = count - degree;
  const order = degree + 1;
  for (let i = period * order; i < count * order; i++) band[i % (period * order)] += band[i];
  for (let i = period * width; i < count * width; i++) pull[i % (period * width)] += pull[i];
  if (!solveCyclic(band, period, order, pull, width)) return false;
  for (let i = 0; i < count * width; i++) points[i] += pull[i % (period * width)];
  return true;
};

/** Gauss nodes and weights on every span, for integrands up to a degree. */
function quadrature(knots: readonly number[], degree: number, integrandDegree: number) {
  const rule = gaussLegendre((integrandDegree >> 1) + 1);
  const starts = [0];
  const parameters: number[] = [];
  const weights: number[] = [];
  for (let span = degree; span < knots.length - degree - 1; span++) {
    const length = knots[span + 1] - knots[span];
    for (let i = 0; length > 0 && i < rule.nodes.length; i++) {
      parameters.push(knots[span] + length * rule.nodes[i]);
      weights.push(length * rule.weights[i]);
    }
    starts.push(parameters.length);
  }
  return {
    count: parameters.length,
    parameters: Float64Array.from(parameters),
    starts: Int32Array.from(starts),
    weights,
  };
}

/** The least-squares curve of Eq. 4, and with `reweight` also that of section 4.1. */
function fitCandidates(curve: Curve, zone: Zone, knots: number[], periodic: boolean, reweight: boolean): Curve[] {
  const { degree } = zone;
  const { source } = zone.tracks[0];
  const count = knots.length - degree - 1;
  const nodes = quadrature(knots, degree, 3 * source.degree + degree);
  const projection = new Projection(zone, Float64Array.from(knots), count, nodes);
  const { weights, squares } = projection;
  const solver = periodic ? solvePeriodic : solveStep;
  weights.set(nodes.weights);
  const solutions = [projection.solve(solver)];
  if (reweight && solutions[0]) {
    // The paper's weight vanishes on a span that is met exactly, and would leave its control points undetermined.
    const floor = 1e-14 * squares.subarray(0, nodes.count).reduce((a, b) => Math.max(a, b));
    for (let i = 0; i < nodes.count; i++) weights[i] *= squares[i] + floor;
    solutions.push(projection.solve(solver));
  }
  return solutions.flatMap((solution) => {
    if (!solution) return [];
    return inFormOf(curve, degree, worldPoints(zone, solution, zone.tracks[0]), knots);
  });
}

/** Algorithm 1, step 2: a new knot in the middle of each span that is marked. */
function halveSpans({ from, to }: Zone, breaks: readonly Break[], isMarked: (span: number) => boolean): Break[] {
  return [...breaks, undefined].flatMap((next, span) => {
    const [start, end] = [breaks[span - 1]?.at ?? from, next?.at ?? to];
    const at = (start + end) / 2;
    return [...(isMarked(span) && start < at && at < end ? [{ at, multiplicity: 1 }] : []), ...(next ? [next] : [])];
  });
}

/** About how many spans halving will end with: each time, a span's error falls by 2^(degree + 1). */
function forecast(bounds: Float64Array, degree: number, tolerance: number): number {
  const halvingsOf = (bound: number) => Math.max(0, Math.ceil(Math.log2(bound / tolerance) / (degree + 1)));
  return bounds.reduce((sum, bound) => sum + 2 ** halvingsOf(bound), 0);
}

function wholeZone(problem: Problem, ends: EndConditions): Zone {
  const [first, last] = ends.map(({ order }) => ({ order, geometric: false }));
  const [start, end] = outerCuts(problem, [first, last], true, false);
  return makeZone(problem, start, end, [], [ends[0].order, ends[1].order]);
}

/**
 * The B-spline paper's method: exact least squares on the input's own knots. A periodic curve stays periodic. Spans
 * that miss the tolerance are halved. {@link reduceSpline} needs fewer points, and takes weights.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` for a malformed curve, `UNSUPPORTED` for a rational one,
 * `INVALID_OPTION` for a bad option, `ENDS_UNREACHABLE` if the degree or the spans cannot keep the ends,
 * `TOLERANCE_UNREACHABLE` for a tolerance that doubles cannot prove, or `LIMIT_EXCEEDED` past degree 64 or a million
 * control points.
 * @example
 * ```js
 * import { reduceSplineL2 } from "@lowerdeg/bspline";
 *
 * const quintic = { points: [[0, 0], [1, 3], [3, 4], [5, -1], [7, 2], [9, 0]] };
 * const { curve, errorBound } = reduceSplineL2(quintic, { degree: 3, tolerance: 0.01 });
 * console.log(curve.degree, errorBound <= 0.01); // => 3 true
 * ```
 * @see `docs/methods/spline-l2.md`
 * @group Reducing
 */
export function reduceSplineL2(curve: Curve, options: SplineL2Options): Reduction {
  validateCurve(curve);
  checkTarget(options);
  checkChoice("reweight", options.reweight, [true, false]);
  const { degree, tolerance, reweight = true } = options;
  if (curveDegree(curve) <= degree) return { curve, errorBound: 0, metric: "parametric" };
  checkPolynomial(curve, "spline-l2");

  const outer = outerKnots(curve, degree);
  const [start, end] = outerKnots(curve, curveDegree(curve) - 1).map((knots) =>
    knots[0] === knots.at(-1) ? "C0" : "free",
  );
  const problem = poseProblem([curve], { degree, tolerance, ends: options.ends ?? [start, end] });
  const {
    ends,
    sources: [source],
  } = problem;
  const zone = wholeZone(problem, ends);
  const periodic = ends[0].order < 0 && ends[1].order < 0 && isPeriodic(curve, source, problem.tolerance);
  if (ends[0].order >= 0) outer[0].fill(zone.from);
  if (ends[1].order >= 0) outer[1].fill(zone.to);

  let breaks = cappedBreaks(problem);
  const count = (): number => repeated(breaks).length + degree + 1;
  const fewest = ends[0].order + ends[1].order + 2;
  if (tolerance === undefined) checkEndsFit(ends, degree, count(), "give a tolerance, or ask less of the ends");
  else checkResultSize(demandOf(zone).total, tolerance);
  for (let tries = 0; tries < 8 && count() < fewest; tries++) breaks = halveSpans(zone, breaks, () => true);

  const own = breaks;
  let progress = { error: Infinity, spans: 0 };
  for (let halvings = 0; ; halvings++) {
    const inner = repeated(breaks);
    checkResultSize(inner.length + degree + 1, tolerance);
    const [before, after] = periodic ? periodicKnots(zone.from, inner, zone.to, degree) : outer;
    const [best] = fitCandidates(curve, zone, before.concat(inner, after), periodic, reweight)
      .map((candidate) => ({ candidate, errorBound: certify(source, toPiecewise(candidate, source.frame)) }))
      .sort((a, b) => a.errorBound - b.errorBound);
    if (!(best?.errorBound < Infinity)) {
      throw new LowerdegError("UNSUPPORTED", "least squares is singular on these knots; use the default method");
    }
    const { candidate, errorBound } = best;
    if (tolerance === undefined || errorBound <= tolerance)
      return { curve: candidate, errorBound, metric: "parametric" };
    const bounds = new Float64Array(breaks.length + 1);
    certify(source, toPiecewise(candidate, source.frame), 0.9 * tolerance, bounds);
    const finer = halveSpans(zone, breaks, (span) => bounds[span] > tolerance / 1.01);
    if (errorBound < progress.error / 2) progress = { error: errorBound, spans: breaks.length };
    const isStuck = finer.length === breaks.length || breaks.length > STALL_FACTOR * (progress.spans + degree + 8);
    breaks = finer;
    const points = bounds.length > 1000 ? forecast(bounds, degree, tolerance) : 0;
    if (halvings < MAX_HALVINGS && !isStuck && points <= LIMITS.points) continue;
    if (periodic || (outer[0][0] === zone.from && outer[1][degree] === zone.to)) {
      checkResultSize(points, tolerance);
      blameShortSpan(curve.knots ?? [], tolerance);
      failTolerance(tolerance, Math.min(errorBound, progress.error));
    }
    // Knots far outside a short end span take ever larger control points. Clamped ones give the same curves.
    outer[0].fill(zone.from);
    outer[1].fill(zone.to);
    [breaks, halvings, progress] = [own, 0, { error: Infinity, spans: 0 }];
  }
}
