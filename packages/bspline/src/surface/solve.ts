// From a posed surface to a certified result.
import { LowerdegError, pointCount, type SurfaceReduction } from "@lowerdeg/core";
import { checkResultSize, failTolerance, smallestOf } from "@lowerdeg/core/kit";
import { blameShortSpan, failRival } from "../engine/knots/room.js";
import { smallestPair } from "./fit/ladder.js";
import { type Direction, Planner, type Plans, planOnSpans, toPlans } from "./fit/plan.js";
import { countOf, type Net } from "./net.js";

/** A surface in local coordinates with its directions cut up, and the way from plans to a certified result. */
export interface Problem {
  readonly source: Net;
  readonly directions: readonly (Direction | undefined)[];
  /** The tolerance in local units, less what rounding needs. */
  readonly budget: number;
  /** Nothing if a weight is not positive, or as soon as the bound is seen to pass `hopeless`. */
  realise(plans: Plans, hopeless?: number): SurfaceReduction | undefined;
}

/** Each round aims lower by what the certifier found, so a few are enough unless rounding is in the way. */
const MAX_ROUNDS = 24;

/** Room for peaks between the samples, and for the certifier's slack. */
const SAMPLED_SHARE = 0.95;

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
function solveBySum({ source, budget, realise }: Problem, planner: Planner, tolerance: number) {
  let [reached, spent] = [Infinity, 0];
  for (let round = 0, stalls = 0, share = SAMPLED_SHARE; round < MAX_ROUNDS && stalls < 2; round++) {
    const plans = planner.bySum(share * budget);
    const result = realise(plans);
    const bound = result?.errorBound ?? Infinity;
    if (result && bound <= tolerance) return result;
    // A miss takes as long as a result, so all of them together get the room of one.
    spent += result ? sizeOf(result) : 0;
    checkResultSize(spent, tolerance);
    // A slight miss may stay while the aim falls slightly.
    if (bound > 2 * tolerance && bound > 0.9 * reached && result) stalls++;
    reached = Math.min(reached, bound);
    const used = (plans.errors[0] + plans.errors[1]) / budget;
    share = Math.min(share, used || share) * Math.max(0.1, (SAMPLED_SHARE * tolerance) / bound);
  }
  for (const { knots } of source.bases) blameShortSpan(knots, tolerance);
  return failTolerance(tolerance, reached < Infinity ? reached : 10 * tolerance);
}

/** About the smallest result that the certifier accepts, whatever its directions' errors add up to. */
function solveByLadders({ budget, realise }: Problem, planner: Planner, tolerance: number, best: boolean) {
  return smallestPair(planner.ladders(budget, best), planner.toBeat, (pair) => {
    const result = realise(toPlans(pair.map(({ trials }) => trials)), tolerance);
    return result && result.errorBound <= tolerance ? result : undefined;
  });
}

/** The number of control points. */
export const sizeOf = ({ surface }: SurfaceReduction): number => pointCount(surface);

/** A result within a tolerance. It may give up if it cannot have fewer points than `most`. */
export function solveWithin(problem: Problem, tolerance: number, best: boolean, most: number): SurfaceReduction {
  const { source, directions, budget } = problem;
  const planner = new Planner(directions, source.bases.map(countOf), budget, tolerance);
  const byLadders = (isBest: boolean) => (toBeat: number) => {
    planner.toBeat = Math.min(most, toBeat);
    return solveByLadders(problem, planner, tolerance, isBest) ?? failRival(planner.toBeat);
  };
  const mayBeNoisy = directions.some((own) => own?.goal.corner !== undefined);
  const fast = mayBeNoisy ? byLadders(false) : () => solveBySum(problem, planner, tolerance);
  return smallestOf(sizeOf, [fast, ...(best ? [byLadders(true)] : [])]);
}
