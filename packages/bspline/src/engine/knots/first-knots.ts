// The first knots, from the input's derivatives: on a span of length h the error is about C·hⁿ·|P⁽ⁿ⁾|, n = degree + 1.
import { noiseOf, Scratch } from "@lowerdeg/bernstein/kit";
import { inputBreaks, sampleZone } from "../fit/sample.js";
import { fewestSpans, type Kink, SLIGHT_KINK, type Zone } from "../zone.js";
import { isSharp, rootOf, SHARP_RATIO, spreadBetween } from "./spread.js";

const parameterScratch = new Scratch();
const noiseScratch = new Scratch();

/** The load on each step between some parameters: how many spans it should get. */
export interface Demand {
  readonly parameters: number[];
  readonly loads: number[];
  /** The steps at which a far shorter piece with a life of its own starts or ends. Each gets a knot. */
  readonly anchors: number[];
  total: number;
}

/** Even steps in each of the pieces from `first` up to `end`, enough for several differences. */
function placeSteps({ degree, tracks }: Zone, breaks: readonly number[], first: number, end: number) {
  let detail = 0;
  for (const { source } of tracks) {
    detail = Math.max(detail, source.degree - degree + (source.width > source.dimension ? 4 : 0));
  }
  const perPiece = Math.max(2, detail, Math.ceil((degree + 1 + detail) / (end - first)));
  const parameters = parameterScratch.take((end - first) * perPiece + 1);
  let steps = 0;
  parameters[0] = breaks[first];
  for (let piece = first; piece < end; piece++) {
    for (let i = perPiece - 1; i >= 0; i--) {
      const t = breaks[piece + 1] - ((breaks[piece + 1] - breaks[piece]) * i) / perPiece;
      if (t > parameters[steps]) parameters[++steps] = t;
    }
  }
  return { parameters, steps };
}

/** The largest norm over the family of one row of a table. */
function rowNorm({ tracks, width }: Zone, table: Float64Array, row: number): number {
  let largest = 0;
  for (const { column, source } of tracks) {
    let square = 0;
    for (let d = 0; d < source.dimension; d++) square += table[row * width + column + d] ** 2;
    largest = Math.max(largest, square);
  }
  return Math.sqrt(largest);
}

/**
 * Adds a run of pieces of like length to a demand. Divided differences estimate the derivative, and also see rational
 * pieces and the jumps between pieces. Returns how far the curve travels on the run.
 */
function addPieces(demand: Demand, zone: Zone, breaks: readonly number[], first: number, end: number): number {
  const { degree, width, tracks, tolerance } = zone;
  const order = degree + 1;
  const { parameters, steps } = placeSteps(zone, breaks, first, end);
  const table = sampleZone(zone, parameters, steps + 1);
  const noise = tracks.reduce((most, { source }) => Math.max(most, noiseOf(source)), 0);
  const noises = noiseScratch.take(steps + 1).fill(noise / 8, 0, steps + 1);
  // Parameters count in mean steps, so that high differences neither overflow nor underflow.
  const unit = (breaks[end] - breaks[first]) / steps;
  let travel = 0;
  for (let level = 1; level <= order; level++) {
    for (let i = 0; i + level <= steps; i++) {
      const rate = (level * unit) / (parameters[i + level] - parameters[i]);
      for (let at = i * width; at < (i + 1) * width; at++) table[at] = (table[at + width] - table[at]) * rate;
      noises[i] = (noises[i] + noises[i + 1]) * rate;
      if (level === 1) travel += rowNorm(zone, table, i) / rate;
    }
  }

  // On even knots the error is a Bernoulli polynomial, whose peak is a little over 2 / (2π)ⁿ.
  const constant = 2.6 / (2 * Math.PI) ** order / tolerance;
  for (let i = 0; i < steps; i++) {
    const window = Math.max(0, Math.min(steps - order, i - (degree >> 1)));
    const size = steps < order ? 0 : constant * (rowNorm(zone, table, window) - noises[window]);
    const step = parameters[i + 1] - parameters[i];
    const load =
      (size > 0 && size < Infinity ? (rootOf(size, order) * step) / unit : 0) + (0.05 * step) / (zone.to - zone.from);
    demand.parameters.push(parameters[i + 1]);
    demand.loads.push(load);
    demand.total += load;
  }
  return travel;
}

/** How many spans each part of a zone needs. */
export function demandOf(zone: Zone): Demand {
  const breaks = inputBreaks(zone);
  const demand: Demand = { parameters: [zone.from], loads: [], anchors: [], total: 0 };
  let before = { speed: 0, travel: 0 };
  for (let first = 0, end = 1; end < breaks.length; end++) {
    if (end < breaks.length - 1 && !isSharp(breaks, end)) continue;
    const step = demand.loads.length;
    const travel = addPieces(demand, zone, breaks, first, end);
    const run = { travel, speed: travel / (breaks[end] - breaks[first]) };
    const [slow, fast] = run.speed > before.speed ? [before, run] : [run, before];
    if (first > 0 && fast.speed > SHARP_RATIO * slow.speed && fast.travel > zone.tolerance) demand.anchors.push(step);
    [first, before] = [end, run];
  }
  return demand;
}

/** Rounding a kink off over ±h costs about jump·h / 6, and takes `degree` knots close together. */
function withClusters(breaks: number[], kinks: readonly Kink[], { degree, tolerance, to }: Zone): number[] {
  const out: number[] = [];
  let next = 0;
  for (const { at, jump, room } of kinks) {
    if (jump * room < SLIGHT_KINK * tolerance) continue;
    const reach = (2 * tolerance) / jump;
    let gap = next;
    while (breaks[gap] <= at) gap++;
    const margin = Math.max(2 * reach, (breaks[gap] - breaks[gap - 1]) / 2);
    for (; next < gap; next++) if (next === 0 || breaks[next] < at - margin) out.push(breaks[next]);
    for (let k = 0; k < degree; k++) {
      const knot = degree === 1 ? at : at + reach * ((2 * k) / (degree - 1) - 1);
      if (knot > out[out.length - 1] && knot < to) out.push(knot);
    }
    while (next < breaks.length - 1 && breaks[next] < at + margin) next++;
  }
  return out.concat(breaks.slice(next));
}

/** Knots that share a demand evenly. */
export function firstKnots(zone: Zone, { parameters, loads, anchors }: Demand): number[] {
  const breaks = spreadBetween(parameters, loads, anchors, fewestSpans(zone));
  return zone.kinks.length > 0 ? withClusters(breaks, zone.kinks, zone) : breaks;
}
