// Finds one count of quadratics at which every curve is within the tolerance.
import type { Effort, Reduction } from "@lowerdeg/core";
import { checkResultSize } from "@lowerdeg/core/kit";
import type { Converter } from "./converter.js";
import type { Goal } from "./goal.js";
import { countOf } from "./spline.js";

const MAX_GROWTH = 4;
const STALLED_COUNT = 256;
/** From this count on, the trend of the error is trusted to tell that the limit of points will be passed. */
const TRUSTED_COUNT = 16_384;
/** Past this count, a proof takes too long to be made for one count after another. */
const MOST_SHRUNK = 100_000;
/** The search stops once the count is known to this share of itself. */
const PRECISION = { fast: 1 / 16, best: 1 / 64 };

/** The results at a count, or about how far the first curve to miss was. */
function attemptAll(converters: readonly Converter[], count: number, effort: Effort): Reduction[] | number {
  const results: Reduction[] = [];
  for (const converter of converters) {
    const outcome = converter.attempt(count, effort);
    if (typeof outcome === "number") return outcome;
    results.push({ curve: outcome.curve, errorBound: outcome.errorBound, metric: outcome.metric });
  }
  return results;
}

/** Results, and the largest count below theirs that is known to miss. */
export interface Bracket {
  readonly results: Reduction[];
  readonly missed: number;
}

/** Raises the count from `first` until it holds. Undefined if that takes more than `most`. */
export function grow(
  converters: readonly Converter[],
  goal: Goal,
  first: number,
  most = Infinity,
): Bracket | undefined {
  // The error has no trend until every piece has a quadratic.
  const trusted = converters.reduce((most, { source }) => Math.max(most, source.pieces.count), TRUSTED_COUNT);
  let missed = first - 1;
  let lastMiss = Infinity;
  for (let count = first, leastStep = 0.5; count <= most; leastStep *= 1.4) {
    checkResultSize(count + 2, goal.tolerance < Infinity ? goal.tolerance : undefined);
    const miss = attemptAll(converters, count, "fast");
    if (typeof miss !== "number") return { results: miss, missed };
    // The error falls as count⁻³ on a smooth curve, and as count⁻¹ at a corner.
    const order = Math.min(3, Math.max(1, Math.log(lastMiss / miss) / Math.log(count / missed))) || 3;
    const needed = miss < Infinity ? count * (miss / goal.tolerance) ** (1 / order) : count;
    if (count >= trusted) checkResultSize(needed, goal.tolerance);
    // An error that does not fall belongs to a feature that is still far shorter than a span.
    const step =
      count >= STALLED_COUNT && miss > 0.9 * lastMiss && goal.metric === "parametric"
        ? (MAX_GROWTH - 1) * count
        : leastStep;
    missed = count;
    lastMiss = miss;
    count = Math.ceil(Math.max(count + step, Math.min(needed, MAX_GROWTH * count)));
  }
  return undefined;
}

/** Lowers the count: by doubling steps while that works, then by bisection. */
export function shrink(converters: readonly Converter[], bracket: Bracket, effort: Effort): Reduction[] {
  let { results, missed } = bracket;
  let count = countOf(results[0].curve);
  const finest = () => Math.max(1, Math.floor(count * PRECISION[effort]));
  for (let step = finest(); count - missed > finest() && count <= MOST_SHRUNK; step *= 2) {
    const fewer = Math.max(count - step, (count + missed) >> 1);
    const outcome = attemptAll(converters, fewer, effort);
    if (typeof outcome === "number") missed = fewer;
    else [results, count] = [outcome, fewer];
  }
  return results;
}
