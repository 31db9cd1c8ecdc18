// Finds knots for one direction on which the probes are fitted within a tolerance. All errors here are sampled.
import { allocate, Scratch } from "@lowerdeg/bernstein/kit";
import { reweight } from "../../engine/fit/fit.js";
import { bisectSpans, isSharp, loadsOf, repair, respread, spreadBetween } from "../../engine/knots/spread.js";
import { largestOf } from "../../engine/zone.js";
import { countOf, squaredApart } from "../net.js";
import type { Probes } from "./probes.js";
import { Projector, type Strip } from "./projector.js";
import { addRows } from "./stations.js";
import { type Goal, keptBreaks, neededBreaks } from "./strips.js";

/** A map onto some knots, and how well it fits the probes. */
export interface Trial {
  readonly projector: Projector;
  /** The largest error on each span, and on all. */
  readonly errors: Float64Array;
  readonly error: number;
  /** The mean over the nodes, which tells a closer fit even where noise sets the largest error. */
  readonly meanError: number;
}

/** A sharp feature is closed in on by a steady factor a round, so this many reach the last digit. */
const MAX_REPAIRS = 200;

/** If so many times the spans have not halved the error, more will not either. */
const STALL_FACTOR = 8;

const rowScratch = new Scratch();

/** How often all knots are spread anew: to find their number, and for a number that is given. */
const PASSES = 4;
const PASSES_ON_COUNT = { fast: 2, best: 6 };

/** The rounds of reweighting for `best`, and the most that they take off an error. */
const ROUNDS = 6;
const REWEIGHTING_GAIN = 1.6;

/** Placing a node takes as long as so many samples. */
const NODE_COST = 6;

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

/** Fits on some knots, with up to `rounds` of Lawson's steps toward the least maximum error if that is below `hopeless`. */
function tryKnots(probes: Probes, strip: Strip, breaks: readonly number[], rounds = 0, hopeless = Infinity): Trial {
  const projector = new Projector(strip, breaks);
  const { starts, weights } = projector;
  const samples = probes.at(projector.stations);
  let best: (Trial & { weights: Float64Array }) | undefined;
  for (let round = 0; ; round++) {
    const squares = squaredErrors(probes, projector, samples);
    const errors = allocate(breaks.length - 1);
    let sum = 0;
    for (let span = 0; span < errors.length; span++) {
      let largest = squares[starts[span + 1]];
      for (let i = starts[span]; i < starts[span + 1]; i++) {
        largest = Math.max(largest, squares[i]);
        sum += Math.sqrt(squares[i]);
      }
      errors[span] = Math.sqrt(largest);
    }
    const error = largestOf(errors);
    if (!best || error < best.error)
      best = { projector, errors, error, meanError: sum / squares.length, weights: rounds ? weights.slice() : weights };
    if (round === rounds || error === 0 || error > hopeless) break;
    reweight(weights, squares, weights.length, error);
  }
  weights.set(best.weights);
  return best;
}

/** The largest error of some fits. */
export const errorOf = (trials: readonly Trial[] = []): number =>
  trials.reduce((most, { error }) => Math.max(most, error), 0);

/** The number of control rows. */
export const rowsOf = ({ projector }: Trial): number => countOf(projector.basis);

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
  tryKnots(probes, strip, subdivided(keptBreaks(strip), splits), best ? 12 : 2);

function firstTrial(probes: Probes, strip: Strip, goal: Goal): Trial {
  const fewest = fewestSpans(strip);
  const kept = goal.corner === undefined ? keptBreaks(strip) : neededBreaks(probes, strip, goal);
  return tryKnots(probes, strip, subdivided(kept, kept.length > fewest ? 1 : fewest));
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
  return forecast(probes, tryKnots(probes, strip, finer), tolerance, false);
}

/** Adds knots where a fit misses the tolerance, for as long as that helps. */
function repaired(start: Trial, tolerance: number, attempt: (breaks: readonly number[]) => Trial): Trial {
  let [trial, progress] = [start, start];
  for (let round = 0; round < MAX_REPAIRS && trial.error > tolerance; round++) {
    if (trial.error < progress.error / 2) progress = trial;
    if (rowsOf(trial) > STALL_FACTOR * (rowsOf(progress) + 8)) break;
    const next = repair(...distinctSpans(trial), trial.projector.basis.degree, tolerance);
    if (next.length <= trial.projector.breaks.length) break;
    trial = attempt(next);
  }
  return trial;
}

/** The input's knots at which it is less smooth than the result. */
const jumpsOf = ({ inner, source, degree }: Strip): Set<number> =>
  new Set(inner.filter(({ multiplicity }) => multiplicity > source.degree - degree).map(({ at }) => at));

/** Finds the knots of one strip. */
export class KnotSearch {
  /** The fit on the input's own spans, or to simplify on those that it needs. */
  readonly start: Trial;
  private readonly probes: Probes;
  private readonly strip: Strip;
  private readonly goal: Goal;
  private readonly jumps: ReadonlySet<number>;
  private readonly check: (count: number) => void;

  /** `check` may refuse a count of knots. */
  constructor(probes: Probes, strip: Strip, goal: Goal, check: (count: number) => void) {
    this.probes = probes;
    this.strip = strip;
    this.goal = goal;
    this.jumps = jumpsOf(strip);
    this.check = check;
    this.start = firstTrial(probes, strip, goal);
  }

  private attempt(breaks: readonly number[], rounds = 0): Trial {
    this.check(breaks.length);
    const trial = tryKnots(this.probes, this.strip, breaks, rounds, REWEIGHTING_GAIN * this.goal.tolerance);
    this.goal.meter.spend(
      (rounds + 1) * trial.projector.weights.length * (this.probes.rowWidth / this.probes.width + NODE_COST),
    );
    return trial;
  }

  private spread(tolerance: number, jumps: ReadonlySet<number>): Trial {
    const { degree } = this.strip;
    let trial = this.start;
    let found = trial.error <= tolerance ? trial : undefined;
    for (let pass = 0; pass < PASSES; pass++) {
      const [breaks, errors] = distinctSpans(trial);
      const loads = loadsOf(errors, degree, (0.92 - 0.04 * pass) * tolerance);
      this.check(sumOf(loads));
      const next = spreadOn(this.strip, breaks, loads, jumps);
      if (found && next.length - 1 + degree > 0.95 * rowsOf(found)) break;
      trial = this.attempt(next);
      if (trial.error <= tolerance && !(found && rowsOf(found) <= rowsOf(trial))) found = trial;
    }
    return found ?? repaired(trial, tolerance, (breaks) => this.attempt(breaks));
  }

  /** A fit within a tolerance, or the nearest to it if more knots no longer help. */
  within(tolerance: number, best: boolean): Trial {
    const { start, jumps, goal } = this;
    // A surface that was only written in a higher degree comes back.
    if (start.error <= Math.min(tolerance, 100 * goal.noise)) return start;
    const held = this.spread(tolerance, jumps);
    // The input's jumps may be slight, and then its knots only stand in the way. On few spans, that is cheap to find out.
    const isHeld = held.projector.breaks.some((knot) => jumps.has(knot));
    if (!isHeld || goal.corner !== undefined || !(best || rowsOf(held) < FEW_SPANS)) return held;
    const loose = this.spread(tolerance, new Set());
    return loose.error <= tolerance && (held.error > tolerance || rowsOf(loose) < rowsOf(held)) ? loose : held;
  }

  /** A close fit on at most so many spans, whose knots share the error of another fit evenly. */
  private withSpans(from: Trial, spans: number, best: boolean): Trial {
    const respaced = (trial: Trial): number[] => {
      const [breaks, errors] = distinctSpans(trial);
      const loads = loadsOf(errors, this.strip.degree, trial.error || 1);
      const sum = sumOf(loads);
      // Between knots that stay, each count of spans is rounded up.
      for (let total = spans - 1e-6; ; ) {
        const shares = loads.map((load) => (load * total) / sum);
        const next = spreadOn(this.strip, breaks, shares, this.jumps);
        if (next.length - 1 <= spans || total <= 1) return next;
        total = Math.max(1, total - (next.length - 1 - spans));
      }
    };
    // Reweighting evens the errors out, after which they no longer say where knots should go.
    const closestFrom = (first: Trial): Trial => {
      let trial = this.attempt(respaced(first));
      let closest = trial;
      for (let pass = 1; pass < PASSES_ON_COUNT[best ? "best" : "fast"] && spans > 1; pass++) {
        trial = this.attempt(respaced(trial));
        if (trial.error < closest.error) closest = trial;
      }
      return best ? this.attempt(closest.projector.breaks, ROUNDS) : closest;
    };
    const [own, fresh] = [closestFrom(from), best ? closestFrom(this.start) : undefined];
    return fresh && fresh.error < own.error ? fresh : own;
  }

  /** A fit with about a share more spans: all spread anew, or else with more knots where it is worst. */
  finer(from: Trial, growth: number, best: boolean): Trial {
    const spread = this.withSpans(from, Math.ceil(from.errors.length * (1 + growth)), best);
    if (spread.error < from.error || this.goal.corner !== undefined) return spread;
    return this.attempt(repair(...distinctSpans(from), this.strip.degree, 0.9 * from.error), best ? ROUNDS : 0);
  }

  /** The fit with about the fewest spans that is within a tolerance. */
  fewest(tolerance: number, best: boolean): Trial {
    const found = this.within(tolerance, best);
    if (found.error > tolerance || (!best && found.error <= 100 * this.goal.noise)) return found;
    const closest = best ? this.attempt(found.projector.breaks, ROUNDS) : found;
    const range = { fewest: fewestSpans(this.strip), degree: this.strip.degree };
    return bisectSpans(closest, range, tolerance, (from, spans) =>
      this.goal.meter.isSpent ? undefined : this.withSpans(from, spans, best),
    );
  }
}

/** The knots and errors of a fit, without its empty spans. */
function distinctSpans({ projector: { breaks }, errors }: Trial): [number[], Float64Array] {
  return [[...new Set(breaks)], errors.filter((_, span) => breaks[span] < breaks[span + 1])];
}
