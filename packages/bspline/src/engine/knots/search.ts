// Finds knots on which a fit meets the tolerance, in few fits.
import { checkResultSize, failTolerance } from "@lowerdeg/core/kit";
import { fitZone } from "../fit/fit.js";
import { inputBreaks } from "../fit/sample.js";
import { type Fit, fewestSpans, largestOf, type Zone } from "../zone.js";
import { type Demand, firstKnots } from "./first-knots.js";
import { blameShortSpan } from "./room.js";
import { bisectSpans, knotsFor, loadsOf, repair, respread } from "./spread.js";

/** How often all knots are spread anew, before only those near a failing span are. */
const GLOBAL_PASSES = 3;

/** Three rounds of reweighting take about a third off the largest error. */
const ROUNDS = 3;
const REWEIGHTING_GAIN = 1.6;

/** An error of more times the curve's size comes from what the ends keep, and says nothing of the spans that it needs. */
const WILD = 4;

function tamed(errors: Float64Array, limit: number): Float64Array {
  const most = Math.max(WILD, 2 * limit);
  return largestOf(errors) > most ? errors.map((error) => Math.min(error, most)) : errors;
}

/** A sharp feature is closed in on by a steady factor a round, so this many reach the last digit. */
const MAX_REPAIRS = 200;

/** If so many times the spans have not halved the error, it is rounding that stands in the way. */
const STALL_FACTOR = 16;

/** The sampled error that a fit aims below, leaving room for peaks between nodes and for the certifier's slack. */
export const sampledLimit = (zone: Zone): number => 0.98 * zone.tolerance;

/** Throws if so many spans are past the limit. */
export function checkSpanCount({ degree, tolerance, scale }: Zone, spans: number): void {
  checkResultSize(spans + degree, tolerance / scale);
}

/** Fits on these knots, or on more where the ends cannot be met on them. */
function fitOn(zone: Zone, breaks: readonly number[]): Fit | undefined {
  checkSpanCount(zone, breaks.length - 1);
  if (breaks.length - 1 < fewestSpans(zone)) return undefined;
  const goal = sampledLimit(zone);
  const reweighting = { rounds: ROUNDS, goal, worthwhile: REWEIGHTING_GAIN * goal };
  const fit = fitZone(zone, breaks, reweighting);
  return fit || breaks.length > 2 ? fit : fitZone(zone, respread(breaks, [2], 2), reweighting);
}

/** Adds knots where `errors` is over the limit, and then where the new fits are, until one meets it. */
export function repairFit(zone: Zone, start: Fit, errors = start.errors): Fit {
  const limit = sampledLimit(zone);
  let least = largestOf(errors);
  let fit: Fit | undefined = { ...start, errors };
  let progress = { error: least, spans: errors.length };
  for (let round = 0; fit && round < MAX_REPAIRS; round++) {
    if (least < progress.error / 2) progress = { error: least, spans: fit.errors.length };
    if (fit.errors.length > STALL_FACTOR * (progress.spans + zone.degree + 8)) break;
    const breaks = repair(fit.breaks, tamed(fit.errors, limit), zone.degree, limit);
    if (breaks.length <= fit.breaks.length) break;
    fit = fitOn(zone, breaks);
    if (fit && fit.error <= limit) return fit;
    least = Math.min(least, fit?.error ?? least);
  }
  return failZone(zone, least);
}

/** Throws the error for a zone on which more knots no longer help. */
export function failZone(zone: Zone, reached: number): never {
  const { tolerance, scale } = zone;
  blameShortSpan(inputBreaks(zone), tolerance / scale);
  return failTolerance(tolerance / scale, Math.max(2 * tolerance, Math.min(reached, 1)) / scale);
}

/** A fit on so many spans, which are spread anew while it is a near miss. */
function withSpans(zone: Zone, from: Fit, spans: number): Fit | undefined {
  const limit = sampledLimit(zone);
  let fit = fitOn(zone, knotsFor(zone, from, spans));
  for (let pass = 1; fit && pass < GLOBAL_PASSES && fit.error > limit && fit.error < 16 * limit; pass++)
    fit = fitOn(zone, knotsFor(zone, fit, spans));
  return fit;
}

/** A fit whose sampled error meets the tolerance. */
export function searchKnots(zone: Zone, demand: Demand): Fit {
  const { degree } = zone;
  const limit = sampledLimit(zone);
  let fit = fitOn(zone, firstKnots(zone, demand)) ?? failZone(zone, 1);
  let found: Fit | undefined;
  for (let pass = 0; ; pass++) {
    if (fit.error <= limit) found = fit;
    if (pass === GLOBAL_PASSES) break;
    // The more spans there are, the likelier it is that one of them comes out above the rest.
    const aim = fit.errors.length > 32 ? 0.8 : 0.95;
    const breaks = respread(fit.breaks, loadsOf(tamed(fit.errors, limit), degree, aim * limit), fewestSpans(zone));
    if (found && breaks.length - 1 > 0.97 * (found.breaks.length - 1)) break;
    const next = fitOn(zone, breaks);
    if (!next) break;
    fit = next;
  }
  found ??= repairFit(zone, fit);
  if (!zone.mayBeNoisy) return found;
  return bisectSpans(found, { fewest: fewestSpans(zone), degree }, limit, (from, spans) =>
    withSpans(zone, from, spans),
  );
}
