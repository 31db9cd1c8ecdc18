// From a posed surface to a certified result.
import { LowerdegError, pointCount, type SurfaceReduction } from "@lowerdeg/core";
import { checkResultSize, failTolerance } from "@lowerdeg/core/kit";
import { blameShortSpan } from "../engine/knots/room.js";
import type { Meter } from "../engine/meter.js";
import { smallestPair } from "./fit/ladder.js";
import { type Direction, Planner, type Plans, planOnSpans, toPlans } from "./fit/plan.js";
import { countOf, type Net } from "./net.js";

/** A surface in local coordinates with its directions cut up, and the way from plans to a certified result. */
export interface Problem {
  readonly source: Net;
  readonly directions: readonly (Direction | undefined)[];
  /** The tolerance in local units, less what rounding needs. */
  readonly budget: number;
  readonly meter: Meter;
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

/** The number of control points. */
export const sizeOf = ({ surface }: SurfaceReduction): number => pointCount(surface);

/** A way to a result within a tolerance. It may have none with fewer points than `toBeat`. */
export type Solver = (toBeat: number, best: boolean) => SurfaceReduction | undefined;

/** The solver of a problem. Errors that may be noise do not add up, and `best` does not count on it. */
export function solverOf(problem: Problem, tolerance: number): Solver {
  const { source, directions, budget, meter, realise } = problem;
  const planner = new Planner(directions, source.bases.map(countOf), budget, tolerance);
  const mayBeNoisy = directions.some((own) => own?.goal.corner !== undefined);
  return (toBeat, best) => {
    planner.toBeat = toBeat;
    if (!best && !mayBeNoisy) return solveBySum(problem, planner, tolerance);
    return smallestPair(planner.ladders(budget, best), toBeat, meter, (pair) => {
      const result = realise(toPlans(pair.map(({ trials }) => trials)), tolerance);
      return result && result.errorBound <= tolerance ? result : undefined;
    });
  };
}
