import { parametricDistance } from "@lowerdeg/bernstein";
import { fewerCuts, Halving, portionEnds, type Range } from "@lowerdeg/bernstein/kit";
import type { Effort } from "@lowerdeg/core";
import {
  checkChoice,
  checkResultSize,
  type EndConditions,
  failEnds,
  failTolerance,
  trialCounter,
} from "@lowerdeg/core/kit";
import type { Contact, IntervalPolynomial } from "./band.js";
import { type EncloseSettings, enclose } from "./enclose.js";
import type { Source } from "./source.js";

/** The band around one portion: a piece of the result. */
export interface Enclosure extends Range {
  /** One for each coordinate. */
  readonly bands: readonly IntervalPolynomial[];
  readonly bound: number;
}

/** A portion that cannot be proper after this many halvings has no width to spare at its end. */
const MAX_IMPROPER_DEPTH = 20;

/** The linear programme takes a few milliseconds a piece, and the steps alone a tenth of that. */
const MOST_TRIALS = { programme: 5000, steps: 50_000 };

/** How far a boundary moved, at most. */
const shiftOf = (from: readonly number[], to: readonly number[]): number =>
  parametricDistance({ points: from.map((x) => [x]) }, { points: to.map((x) => [x]) });

/** A bound on how far any corner of the box moved. `excess` counts twice: once for cutting, and once for joining. */
function boundOf(old: readonly IntervalPolynomial[], bands: readonly IntervalPolynomial[], excess: readonly number[]) {
  const shifts = bands.map(
    ({ lower, upper }, d) => Math.max(shiftOf(old[d].lower, lower), shiftOf(old[d].upper, upper)) + 2 * excess[d],
  );
  return shifts.reduce((length, shift) => Math.hypot(length, shift) * (1 + 4 * Number.EPSILON));
}

/** Encloses each piece, and halves it while it misses the tolerance. */
export function enclosePieces(
  source: Source,
  ends: EndConditions,
  settings: EncloseSettings,
  tolerance?: number,
  effort?: Effort,
) {
  checkChoice("effort", effort, ["fast", "best"]);
  const { spans, excess } = source;
  const { degree } = settings;
  const pieces: Enclosure[] = [];
  const smallest = 4 * excess.reduce((a, b) => Math.hypot(a, b));
  if (tolerance !== undefined && tolerance < smallest) failTolerance(tolerance, smallest);

  const contactOf = (from: number, to: number): Contact => {
    const place = { isFirst: from === spans[0].from, isLast: to === spans[spans.length - 1].to };
    // A line that touches at both joins cannot enclose anything.
    const [start, end] = degree === 1 ? ends : portionEnds(ends, place, degree, degree);
    return [start.order + 1, end.order + 1];
  };

  const onlySteps = settings.stepwise || (source.degree === degree + 1 && !settings.proper);
  const [most, wayOut] = onlySteps ? [MOST_TRIALS.steps, "split the curve"] : [MOST_TRIALS.programme, "use stepwise"];
  const countTrial = trialCounter("interval", most, spans.length + source.degree, wayOut);
  const encloseRange = (piece: number, from: number, to: number) => {
    countTrial();
    const old = source.portion(piece, { from, to });
    const bands = old.flatMap((band) => enclose(band, contactOf(from, to), settings) ?? []);
    return { bands, bound: bands.length === old.length ? boundOf(old, bands, excess) : undefined };
  };

  const misses = (piece: number, from: number, to: number) =>
    (encloseRange(piece, from, to).bound ?? 0) > (tolerance ?? 0);
  const halving = new Halving(spans, degree, tolerance, misses);

  const visit = (piece: number, from: number, to: number, depth: number): void => {
    const { bands, bound } = encloseRange(piece, from, to);
    if (bound !== undefined && bound <= (tolerance ?? Infinity)) {
      pieces.push({ from, to, bands, bound });
      checkResultSize(pieces.length * degree, tolerance);
      return;
    }
    const middle =
      bound !== undefined || depth < MAX_IMPROPER_DEPTH ? halving.middleOf({ from, to }, depth) : undefined;
    if (middle === undefined) {
      if (bound && tolerance) failTolerance(tolerance, bound);
      failEnds(
        ends,
        degree,
        `they make control points cross from t = ${from} to ${to}; ask less of them, or drop proper`,
      );
    }
    visit(piece, from, middle, depth + 1);
    visit(piece, middle, to, depth + 1);
  };

  for (const [piece, { from, to }] of spans.entries()) {
    const before = pieces.length;
    visit(piece, from, to, 0);
    if (effort !== "best" || tolerance === undefined) continue;
    const errorOf = (start: number, end: number) => (encloseRange(piece, start, end).bound ?? Infinity) / tolerance;
    const cuts = fewerCuts(from, to, pieces.length - before, degree + 1, errorOf);
    if (!cuts) continue;
    const halved = pieces.splice(before);
    for (let i = 1; i < cuts.length; i++) visit(piece, cuts[i - 1], cuts[i], 0);
    if (pieces.length <= before + halved.length) continue;
    pieces.length = before;
    for (const each of halved) pieces.push(each);
  }
  return pieces;
}

/** The pieces as one spline. Where two meet to within `excess`, they share the wider of their end intervals. */
export function joinPieces(pieces: readonly Enclosure[], degree: number, excess: readonly number[]) {
  const lower: number[][] = [];
  const upper: number[][] = [];
  const knots: number[] = [];
  for (const { bands, from } of pieces) {
    const [low, high] = [lower[lower.length - 1], upper[upper.length - 1]];
    const meets = (band: IntervalPolynomial, d: number): boolean =>
      Math.abs(band.lower[0] - low[d]) <= excess[d] && Math.abs(band.upper[0] - high[d]) <= excess[d];
    const isJoined = low !== undefined && bands.every(meets);
    for (const [d, band] of isJoined ? bands.entries() : []) {
      [low[d], high[d]] = [Math.min(low[d], band.lower[0]), Math.max(high[d], band.upper[0])];
    }
    for (let i = isJoined ? 1 : 0; i <= degree; i++) {
      lower.push(bands.map((band) => band.lower[i]));
      upper.push(bands.map((band) => band.upper[i]));
      knots.push(from);
    }
  }
  return { lower, upper, knots: knots.concat(Array(degree + 1).fill(pieces[pieces.length - 1].to)) };
}
