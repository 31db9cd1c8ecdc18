// From a posed surface to a certified result.
import { LowerdegError, pointCount, type SurfaceReduction } from "@lowerdeg/core";
import { failTolerance } from "@lowerdeg/core/kit";
import { blameShortSpan } from "../engine/knots/room.js";
import { type Direction, Planner, type Plans, planOnSpans } from "./fit/plan.js";
import { countOf, type Net } from "./net.js";

/** A surface in local coordinates with its directions cut up, and the way from plans to a certified result. */
export interface Problem {
  readonly source: Net;
  readonly directions: readonly (Direction | undefined)[];
  /** The tolerance in local units, less what rounding needs. */
  readonly budget: number;
  /** Nothing if a weight is not positive. */
  realise(plans: Plans): SurfaceReduction | undefined;
}

/** Each round aims lower by what the certifier found, so a few are enough unless rounding is in the way. */
const MAX_ROUNDS = 24;

/** Room for peaks between the samples, and for the certifier's slack. */
const SAMPLED_SHARE = 0.95;

/** The peaks of the two directions need not meet, so `best` tries these shares too. */
const BOLD_SHARES = [1.1, 1.25, 1.4];

/** Spans are halved for the sake of the weights until there are about this many cells. */
const MOST_CELLS = 8192;

/** Spans are halved only where the weights would not stay positive otherwise. */
export function solveOnSpans({ directions, realise }: Problem): SurfaceReduction {
  for (let splits = 1; ; splits *= 2) {
    const plans = planOnSpans(directions, splits);
    const result = realise(plans);
    if (result) return result;
    const spans = plans.plans.map((plan = []) => plan.reduce((sum, { breaks }) => sum + breaks.length - 1, 0) || 1);
    if (splits < 4 || spans[0] * spans[1] < MOST_CELLS) continue;
    throw new LowerdegError(
      "UNSUPPORTED",
      "the weights change too fast for a lower degree to keep them positive; ask for a polynomial result",
    );
  }
}

/** A result whose directions' errors add up to the tolerance. */
function solveBySum({ source, budget, realise }: Problem, planner: Planner, tolerance: number, best: boolean) {
  let reached = Infinity;
  for (let round = 0, stalls = 0, share = SAMPLED_SHARE; round < MAX_ROUNDS && stalls < 2; round++) {
    const plans = planner.within(share * budget, best);
    const result = realise(plans);
    const bound = result?.errorBound ?? Infinity;
    if (result && bound <= tolerance) return result;
    // A slight miss may stay while the aim falls slightly.
    if (bound > 2 * tolerance && bound > 0.9 * reached && result) stalls++;
    reached = Math.min(reached, bound);
    const used = (plans.errors[0] + plans.errors[1]) / budget;
    share = Math.min(share, used || share) * Math.max(0.1, (SAMPLED_SHARE * tolerance) / bound);
  }
  for (const { knots } of source.bases) blameShortSpan(knots, tolerance);
  return failTolerance(tolerance, reached < Infinity ? reached : 10 * tolerance);
}

/** A result within a tolerance. */
export function solveWithin(problem: Problem, tolerance: number, best: boolean): SurfaceReduction {
  const { source, directions, budget, realise } = problem;
  const planner = new Planner(directions, source.bases.map(countOf), budget, tolerance);
  let smallest = solveBySum(problem, planner, tolerance, false);
  const bold = directions.every(Boolean) ? BOLD_SHARES : [];
  const others = [
    () => solveBySum(problem, planner, tolerance, true),
    ...bold.map((share) => () => realise(planner.within(share * budget, true))),
  ];
  for (const other of best ? others : []) {
    try {
      const result = other();
      if (result && result.errorBound <= tolerance && pointCount(result.surface) < pointCount(smallest.surface))
        smallest = result;
    } catch (error) {
      // What was found stands.
      if (!(error instanceof LowerdegError)) throw error;
    }
  }
  return smallest;
}
