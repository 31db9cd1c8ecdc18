// Finds knots for one direction on which the probes are fitted within a tolerance. All errors here are sampled.
import { allocate, Scratch } from "@lowerdeg/bernstein/kit";
import { reweight } from "../../engine/fit/fit.js";
import { isSharp, loadsOf, repair, respread, spreadBetween } from "../../engine/knots/spread.js";
import { countOf, squaredApart } from "../net.js";
import type { Probes } from "./probes.js";
import { Projector, type Strip } from "./projector.js";
import { addRows } from "./stations.js";
import { type Goal, keptBreaks, neededBreaks } from "./strips.js";

/** A map onto some knots, and how well it fits the probes on each span and on all. */
export interface Trial {
  readonly projector: Projector;
  readonly errors: Float64Array;
  readonly error: number;
}

/** A sharp feature is closed in on by a steady factor a round, so this many reach the last digit. */
const MAX_REPAIRS = 200;

/** If so many times the spans have not halved the error, more will not either. */
const STALL_FACTOR = 8;

const rowScratch = new Scratch();

const FEW_SPANS = 48;
const FORECAST_SPANS = 200;

/** For each node, the largest squared distance over the probes. A weight that is not positive counts as far off. */
function squaredErrors(probes: Probes, projector: Projector, samples: Float64Array): Float64Array {
  const { rowWidth, width, dimension } = probes;
  const { firsts, factors } = projector.atNodes;
  const order = projector.basis.degree + 1;
  const rows = projector.project(samples, rowWidth);
  const squares = allocate(firsts.length);
  for (let node = 0; node < squares.length; node++) {
    const fitted = rowScratch.zeros(rowWidth);
    addRows(fitted, 0, factors, node * order, order, rows, firsts[node], rowWidth);
    let largest = 0;
    for (let at = 0; at < rowWidth; at += width) {
      const square = squaredApart(probes, samples, node * rowWidth + at, fitted, at);
      const isUsable = square < 1 && (width === dimension || fitted[at + dimension] > 0);
      if (!isUsable) largest = 1;
      else if (square > largest) largest = square;
    }
    squares[node] = largest;
  }
  return squares;
}

/** Fits on some knots, with up to `rounds` of Lawson's steps toward the least maximum error if that could meet `goal`. */
function tryKnots(probes: Probes, strip: Strip, breaks: readonly number[], rounds: number, goal: number): Trial {
  const projector = new Projector(strip, breaks);
  const { starts, weights } = projector;
  const samples = probes.at(projector.stations);
  let best: (Trial & { weights: Float64Array }) | undefined;
  for (let round = 0; ; round++) {
    const squares = squaredErrors(probes, projector, samples);
    const errors = allocate(breaks.length - 1);
    for (let span = 0; span < errors.length; span++) {
      for (let i = starts[span]; i <= starts[span + 1]; i++)
        errors[span] = Math.max(errors[span], Math.sqrt(squares[i]));
    }
    const error = errors.reduce((a, b) => Math.max(a, b));
    if (!best || error < best.error) best = { projector, errors, error, weights: weights.slice() };
    if (round === rounds || error === 0 || (goal < Infinity && (error <= goal || error > 1.6 * goal))) break;
    reweight(weights, squares, weights.length, error);
  }
  weights.set(best.weights);
  return best;
}

const sizeOf = ({ projector }: Trial): number => countOf(projector.basis);

/** The fewest spans that can keep what a strip keeps at its ends. */
const fewestSpans = ({ jets, degree }: Strip): number =>
  Math.max(1, jets[0].orders.length + jets[1].orders.length - degree);

/** Each span in `splits` equal ones. */
const subdivided = (breaks: readonly number[], splits: number): number[] =>
  breaks.flatMap((t, i) =>
    breaks[i + 1] > t ? Array.from({ length: splits }, (_, k) => t + ((breaks[i + 1] - t) * k) / splits) : t,
  );

/** The fit on the input's own spans, each in `splits` equal ones. */
export const keepSpans = (probes: Probes, strip: Strip, { best }: Goal, splits: number): Trial =>
  tryKnots(probes, strip, subdivided(keptBreaks(strip), splits), best ? 12 : 2, Infinity);

/** The fit that a search starts from: on the input's own spans, or to simplify on those that it needs. */
export function firstTrial(probes: Probes, strip: Strip, goal: Goal): Trial {
  const fewest = fewestSpans(strip);
  const kept = goal.corner === undefined ? keptBreaks(strip) : neededBreaks(probes, strip, goal);
  return tryKnots(probes, strip, subdivided(kept, kept.length > fewest ? 1 : fewest), 0, 0);
}

const sumOf = (loads: readonly number[]): number => loads.reduce((a, b) => a + b);

/**
 * New knots that share some loads evenly. Where the input is less smooth than the result, a knot at the same place takes
 * up the jump at no cost, and knots beside it only with many more. So those stay, if the spans between them hold a few.
 */
function spreadOn(
  strip: Strip,
  breaks: readonly number[],
  loads: readonly number[],
  jumps: ReadonlySet<number>,
): number[] {
  const anchors = [...loads.keys()].filter((i) => i > 0 && (jumps.has(breaks[i]) || isSharp(breaks, i)));
  return sumOf(loads) > 2 * (anchors.length + 1)
    ? spreadBetween(breaks, loads, anchors, fewestSpans(strip))
    : respread(breaks, loads, fewestSpans(strip));
}

/** About how many spans a tolerance takes. A careful forecast first tries enough of them to resolve the surface. */
export function forecast(probes: Probes, start: Trial, tolerance: number, isCareful: boolean): number {
  const { strip } = start.projector;
  const [breaks, errors] = distinctSpans(start);
  const loads = loadsOf(errors, strip.degree, tolerance);
  const share = (FORECAST_SPANS + 4 * loads.length) / sumOf(loads);
  if (!isCareful || share >= 1) return sumOf(loads);
  const finer = respread(
    breaks,
    loads.map((load) => share * load),
    fewestSpans(strip),
  );
  return forecast(probes, tryKnots(probes, strip, finer, 0, 0), tolerance, false);
}

/** Adds knots where a fit misses the tolerance, for as long as that helps. */
function repaired(start: Trial, tolerance: number, attempt: (breaks: readonly number[]) => Trial): Trial {
  let [trial, progress] = [start, start];
  for (let round = 0; round < MAX_REPAIRS && trial.error > tolerance; round++) {
    if (trial.error < progress.error / 2) progress = trial;
    if (sizeOf(trial) > STALL_FACTOR * (sizeOf(progress) + 8)) break;
    const next = repair(...distinctSpans(trial), trial.projector.basis.degree, tolerance);
    if (next.length <= trial.projector.breaks.length) break;
    trial = attempt(next);
  }
  return trial;
}

/** A fit within the tolerance, or the nearest to it if more knots no longer help. `check` may refuse a count of knots. */
export function searchKnots(probes: Probes, start: Trial, goal: Goal, check: (count: number) => void): Trial {
  const { degree, tolerance, noise, best } = goal;
  const { strip } = start.projector;
  const attempt = (breaks: readonly number[]) => {
    check(breaks.length);
    return tryKnots(probes, strip, breaks, best ? 8 : 0, tolerance);
  };
  const first = best ? attempt(start.projector.breaks) : start;
  // A surface that was only written in a higher degree comes back.
  if (first.error <= Math.min(tolerance, 100 * noise)) return first;

  const search = (jumps: ReadonlySet<number>): Trial => {
    let trial = first;
    let found = trial.error <= tolerance ? trial : undefined;
    for (let pass = 0; pass < (best ? 12 : 4); pass++) {
      const aim = (best ? 1.3 : 0.92) - 0.04 * pass;
      const [breaks, errors] = distinctSpans(trial);
      const loads = loadsOf(errors, degree, aim * tolerance);
      check(sumOf(loads));
      const next = spreadOn(strip, breaks, loads, jumps);
      if (found && !best && next.length - 1 + degree > 0.95 * sizeOf(found)) break;
      trial = attempt(next);
      if (trial.error <= tolerance && !(found && sizeOf(found) <= sizeOf(trial))) found = trial;
    }
    return found ?? repaired(trial, tolerance, attempt);
  };
  const { knots, degree: own } = strip.source;
  const isJump = (knot: number, i: number) => knot === knots[i + Math.max(0, own - degree)];
  const jumps = new Set(knots.filter((knot, i) => knot > strip.from && knot < strip.to && isJump(knot, i)));
  const held = search(jumps);
  // The input's jumps may be slight, and then its knots only stand in the way. On few spans, that is cheap to find out.
  if (jumps.size === 0 || goal.corner !== undefined || !(best || sizeOf(held) < FEW_SPANS)) return held;
  const loose = search(new Set());
  return loose.error <= tolerance && (held.error > tolerance || sizeOf(loose) < sizeOf(held)) ? loose : held;
}

/** The knots and errors of a fit, without its empty spans. */
function distinctSpans({ projector: { breaks }, errors }: Trial): [number[], Float64Array] {
  return [[...new Set(breaks)], errors.filter((_, span) => breaks[span] < breaks[span + 1])];
}
