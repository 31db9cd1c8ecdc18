// Places knots so that every span carries the same share of the error.
import type { Fit, Zone } from "../zone.js";

/** Spans whose lengths differ more than this resolve a sharp feature, and the knot between them stays. */
export const SHARP_RATIO = 12;

/** Appends the ends of `spans` spans that split the load on the old spans from `first` up to `end` evenly. */
function spreadEvenly(
  breaks: ArrayLike<number>,
  loads: ArrayLike<number>,
  first: number,
  end: number,
  spans: number,
  out: number[],
): void {
  let total = 0;
  for (let i = first; i < end; i++) total += loads[i];
  for (let k = 1, i = first, before = 0; k < spans; k++) {
    const goal = (total * k) / spans;
    while (i < end - 1 && before + loads[i] < goal) before += loads[i++];
    const knot = breaks[i] + ((breaks[i + 1] - breaks[i]) * (goal - before)) / loads[i];
    if (knot > out[out.length - 1] && knot < breaks[end]) out.push(knot);
  }
  out.push(breaks[end]);
}

/** Whether the knot between span i − 1 and span i stays where it is. */
export function isSharp(breaks: ArrayLike<number>, i: number): boolean {
  const ratio = (breaks[i + 1] - breaks[i]) / (breaks[i] - breaks[i - 1]);
  return ratio > SHARP_RATIO || ratio < 1 / SHARP_RATIO;
}

/** The n-th root, which is quick for the usual n. */
export const rootOf = (x: number, n: number): number => (n === 4 ? Math.sqrt(Math.sqrt(x)) : x ** (1 / n));

/** How many spans each span should become for its error to reach `goal`: the error goes as length^(degree + 1). */
export function loadsOf(errors: Float64Array, degree: number, goal: number): number[] {
  const loads: number[] = [];
  for (let i = 0; i < errors.length; i++) loads.push(Math.max(0.05, rootOf(errors[i] / goal, degree + 1)));
  return loads;
}

/** The knots of `spans` spans that share a fit's error evenly. */
export function knotsFor({ degree }: Zone, fit: Pick<Fit, "breaks" | "errors" | "error">, spans: number): number[] {
  const breaks = [fit.breaks[0]];
  spreadEvenly(fit.breaks, loadsOf(fit.errors, degree, fit.error || 1), 0, fit.errors.length, spans, breaks);
  return breaks;
}

/** New knots with as many spans as the loads add up to, and at least `fewest`. The old knots in `anchors` stay. */
export function spreadBetween(
  breaks: readonly number[],
  loads: readonly number[],
  anchors: readonly number[],
  fewest: number,
): number[] {
  const out = [breaks[0]];
  for (let run = 0, first = 0; run <= anchors.length; run++) {
    const end = run < anchors.length ? anchors[run] : loads.length;
    let total = 0;
    for (let i = first; i < end; i++) total += loads[i];
    spreadEvenly(
      breaks,
      loads,
      first,
      end,
      Math.max(run < anchors.length ? 1 : fewest + 1 - out.length, Math.ceil(total)),
      out,
    );
    first = end;
  }
  return out;
}

/** New knots for the whole zone, but for those that resolve a sharp feature. */
export function respread(breaks: readonly number[], loads: readonly number[], fewest: number): number[] {
  const anchors: number[] = [];
  for (let i = 1; i < loads.length; i++) if (isSharp(breaks, i)) anchors.push(i);
  return spreadBetween(breaks, loads, anchors, fewest);
}

/** New knots around the spans whose error is over the limit; all others stay. */
export function repair(breaks: readonly number[], errors: Float64Array, degree: number, limit: number): number[] {
  const loads = loadsOf(errors, degree, 0.8 * limit);
  const isOver = (i: number): boolean => i >= 0 && i < errors.length && !(errors[i] <= limit);
  const isTouched = (i: number): boolean =>
    isOver(i) || (isOver(i - 1) && !isSharp(breaks, i)) || (isOver(i + 1) && !isSharp(breaks, i + 1));
  const out = [breaks[0]];
  for (let first = 0; first < errors.length; ) {
    let end = first + 1;
    if (isTouched(first)) {
      let total = loads[first];
      while (end < errors.length && isTouched(end) && !isSharp(breaks, end)) total += loads[end++];
      spreadEvenly(breaks, loads, first, end, Math.max(end - first + 1, Math.ceil(total)), out);
    } else out.push(breaks[end]);
    first = end;
  }
  return out;
}

/** Better knots seldom do with less than this share of the spans that an error calls for. */
const FAIRLY_SURE = 0.7;

/**
 * The fit with about the fewest spans that is within a limit, from one that is. Noise leaves the same error on any
 * number of spans, so a small error says nothing of that number, and it is found by bisection.
 */
export function bisectSpans<Found extends Pick<Fit, "errors" | "error">>(
  start: Found,
  { fewest, degree }: { readonly fewest: number; readonly degree: number },
  limit: number,
  attempt: (from: Found, spans: number) => Found | undefined,
): Found {
  let found = start;
  for (let failed = fewest - 1; found.errors.length > 1.05 * failed + 1; ) {
    const spans = (failed + found.errors.length + 1) >> 1;
    if (spans === found.errors.length) break;
    const fit = attempt(found, spans);
    if (fit && fit.error <= limit && fit.errors.length < found.errors.length) found = fit;
    // No error falls faster than the order of the fit, so a large one rules out more spans too.
    else failed = Math.max(spans, Math.floor(FAIRLY_SURE * spans * rootOf((fit?.error ?? 0) / limit, degree + 1)));
  }
  return found;
}
