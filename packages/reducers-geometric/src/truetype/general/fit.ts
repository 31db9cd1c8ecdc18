import { allocate } from "@lowerdeg/bernstein/kit";
import type { Effort } from "@lowerdeg/core";
import { holdsHandle, type KeptEnds } from "./ends.js";
import { Minimax, minimaxWork } from "./minimax.js";
import type { Candidate, Source } from "./source.js";

const ITERATIONS = { fast: 4, best: 48 };
/** A larger fit goes unimproved, which costs points and saves minutes and memory. */
const MAX_WORK = 8_000_000;
/** The most coordinates that all iterations of one fit move together. It caps an attempt at about half a second. */
const MAX_MOVED = 400_000;
const FEW = 64;
/** Where an unimproved quadratic is furthest from a smooth curve, and its start and middle. */
const PEAKS = [0, 0.21, 0.5, 0.79];
/** Peaks lie between the samples, so certifying pays only when these are a little inside the tolerance. */
const SAMPLING_MARGIN = 0.995;

/** The spline whose quadratics would meet the source at the ends and the middle of each interval, if they stood alone. */
function firstDraft({ probe, pieces: { dimension } }: Source, stations: Float64Array): Float64Array {
  const count = stations.length - 1;
  const control = allocate((count + 2) * dimension);
  const add = (index: number, share: number) => {
    for (let d = 0; d < dimension; d++) control[index * dimension + d] += share * probe.point[d];
  };
  for (let knot = 0; knot <= count; knot++) {
    probe.moveTo(stations[knot]);
    add(knot, knot === 0 ? 1 : -0.5);
    add(knot + 1, knot === count ? 1 : -0.5);
    if (knot === count) break;
    probe.moveTo(stations[knot] + (stations[knot + 1] - stations[knot]) / 2);
    add(knot + 1, 2);
  }
  return control;
}

/** A draft of a spline, and the parameters of the source that its knots are near. */
export interface Draft {
  readonly control: Float64Array;
  readonly stations: Float64Array;
  /** Its largest sampled gap, in world units. */
  readonly gap: number;
}

/** What a fit comes to: a result within the tolerance, or else the nearest draft. */
export type Fit = { readonly found: Candidate } | { readonly found?: undefined; readonly nearest: Draft };

function improve(source: Source, control: Float64Array, stations: Float64Array, shape: boolean, most: number): Fit {
  const { allowed, ends, goal, pieces } = source;
  const minimax = new Minimax(source.probe, control, stations, shape);
  let nearest: Draft = { control: control.slice(), stations, gap: Infinity };
  for (let iteration = 0; ; iteration++) {
    const gap = minimax.measure(iteration > 0) / pieces.frame.scale;
    if (gap < nearest.gap) {
      nearest = { control: allocate(control.length), stations: shape ? minimax.stations() : stations, gap };
      nearest.control.set(control);
      if (gap <= SAMPLING_MARGIN * goal.tolerance && allowed < Infinity) {
        const found = source.certify(control, nearest.stations, shape);
        if (found.errorBound <= goal.tolerance) return { found };
      }
    }
    const hopeless = iteration >= 2 && minimax.floor > allowed * (1 + 64 / iteration ** 3);
    if (hopeless || iteration === most || !minimax.step(ends)) return { nearest };
    source.keepEnds(control, stations.length - 1);
  }
}

const isImprovable = ({ pieces }: Source, count: number): boolean => minimaxWork(count, pieces.dimension) <= MAX_WORK;

/** The largest gap at equal parameter among a few samples, in world units. It takes no memory, unlike a proof. */
function sampledGap({ probe, pieces }: Source, control: Float64Array, stations: Float64Array): number {
  const { dimension } = pieces;
  const count = stations.length - 1;
  const point = allocate(dimension);
  let largest = 0;
  for (let index = 0; index < count; index++) {
    for (const u of PEAKS) {
      const before = (1 - u) * (1 - u) * (index === 0 ? 1 : 0.5);
      const after = u * u * (index === count - 1 ? 1 : 0.5);
      for (let d = 0, at = index * dimension; d < dimension; d++, at++) {
        point[d] =
          before * control[at] + (1 - before - after) * control[at + dimension] + after * control[at + 2 * dimension];
      }
      probe.moveTo(stations[index] + u * (stations[index + 1] - stations[index]));
      largest = Math.max(largest, probe.squareTo(point));
    }
  }
  return Math.sqrt(largest) / pieces.frame.scale;
}

/** The nearest draft by shape after some steps, unproven. It may cover a part of the source, and has two intervals or more. */
export function draftByShape(source: Source, stations: Float64Array, ends: KeptEnds, iterations: number): Draft {
  const count = stations.length - 1;
  const control = firstDraft(source, stations);
  source.keepEnds(control, count, ends);
  let nearest: Draft = { control, stations, gap: Infinity };
  if (!isImprovable(source, count)) return nearest;
  const minimax = new Minimax(source.probe, control, stations, true);
  for (let iteration = 0; ; iteration++) {
    // Among many quadratics the largest gap says little, and would draw all the weight.
    const gap = minimax.measure(iteration > 0 && count <= FEW) / source.pieces.frame.scale;
    if (gap < nearest.gap || count > FEW) nearest = { control: control.slice(), stations: minimax.stations(), gap };
    if (iteration === iterations || !minimax.step(ends)) return nearest;
    source.keepEnds(control, count, ends);
  }
}

/** Fits a quadratic to each interval of the source. Undefined if so few cannot keep the ends. */
export function fitBetween(source: Source, stations: Float64Array, shape: boolean, effort: Effort): Fit | undefined {
  const count = stations.length - 1;
  const control = firstDraft(source, stations);
  if (!source.keepEnds(control, count)) return undefined;
  const isFixed = count === 1 && source.ends.every(holdsHandle);
  const iterations = Math.min(ITERATIONS[effort], Math.floor(MAX_MOVED / control.length));
  if (!isFixed && iterations > 1 && isImprovable(source, count))
    return improve(source, control, stations, shape, iterations);
  const gap = shape || isFixed ? 0 : sampledGap(source, control, stations);
  if (gap > source.goal.tolerance) return { nearest: { control, stations, gap } };
  const found = source.certify(control, stations, shape);
  return found.errorBound <= source.goal.tolerance
    ? { found }
    : { nearest: { control, stations, gap: found.errorBound } };
}
