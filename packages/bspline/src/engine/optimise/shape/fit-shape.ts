// Fits a zone by the distance across the curve, with each node paired anew with its foot after every step.
import { allocate, follow } from "@lowerdeg/bernstein/kit";
import type { Effort } from "@lowerdeg/core";
import { fitZone } from "../../fit/fit.js";
import { pinnedPoints } from "../../fit/projection.js";
import type { Nodes } from "../../fit/sample.js";
import { knotsFor } from "../../knots/spread.js";
import type { Fit, Zone } from "../../zone.js";
import { type Draft, fewestNodes, gridOn, measure, pairAsGuessed } from "../draft.js";
import { canOptimise, descend, type Outline } from "../fewest-spans.js";
import { optimise } from "../optimise.js";
import { takeStep } from "../step.js";
import { pairByFoot, probeOn } from "./feet.js";

const ROUNDS = { fast: 10, best: 30 };

/** A shape mostly takes about 0.7 of the spans that a parametric fit's error calls for. */
const DESCENTS = { fast: { boldness: 0.7, precision: 0.03 }, best: { boldness: 1, precision: 0 } };

/**
 * Once a fit has been optimised, sliding seldom takes more than this factor off the error of one with fewer spans. It
 * raises the order of approximation, so it gains more the smaller the goal is.
 */
const largestGain = (goal: number): number => 0.35 / Math.sqrt(goal) + 13;

/** Two pairings that nowhere differ by this share of the zone lead to the same fit. */
const ALIKE = 0.01;

/** A parametric fit, measured across the curve. */
export function asDraft(zone: Zone, { breaks, points }: Fit): Draft {
  const grid = gridOn(zone, breaks);
  return measure(zone, pairByFoot, grid, points, grid.nodes.parameters);
}

/** What the search takes from a draft to start another: its knots, its errors and its pairing with the input. */
export type Sketch = Outline & Pick<Draft, "nodes" | "feet">;

/** The sketch of neighbouring fits as one. */
export function joinSketches(sketches: readonly Sketch[]): Sketch {
  const join = (listOf: (sketch: Sketch) => ArrayLike<number>): number[] =>
    sketches.flatMap((sketch, i) => Array.from(listOf(sketch)).slice(i > 0 ? 1 : 0));
  const breaks = join((sketch) => sketch.breaks);
  const parameters = Float64Array.from(join((sketch) => sketch.nodes.parameters));
  return {
    breaks,
    errors: Float64Array.from(sketches.flatMap((sketch) => [...sketch.errors])),
    error: Math.max(...sketches.map((sketch) => sketch.error)),
    nodes: {
      count: parameters.length,
      parameters,
      starts: Int32Array.from(breaks, (knot) => parameters.indexOf(knot)),
    },
    feet: Float64Array.from(join((sketch) => sketch.feet)),
  };
}

/** The pairing of a draft, with its own parameter spaced by arc length instead. */
function byArcLength(zone: Zone, draft: Sketch): Sketch {
  const { from, to, tracks } = zone;
  const probe = probeOn(tracks[0]);
  const previous = allocate(probe.point.length);
  const { feet } = draft;
  const last = feet.length - 1;
  const parameters = allocate(feet.length);
  for (let i = 0; i <= last; i++) {
    for (let d = 0; d < previous.length; d++) previous[d] = probe.point[d];
    probe.moveTo(feet[i]);
    if (i > 0) parameters[i] = parameters[i - 1] + Math.sqrt(probe.squareTo(previous));
  }
  // A little of the nodes' even spacing keeps them apart where the curve stands still.
  for (let i = 0; i < last; i++)
    parameters[i] = from + (to - from) * (0.999 * (parameters[i] / parameters[last] || 0) + (0.001 * i) / last);
  parameters[last] = to;
  const breaks = draft.breaks.map((_, span) => parameters[Math.min(last, draft.nodes.starts[span])]);
  const { count, starts } = draft.nodes;
  return { breaks, errors: draft.errors, error: draft.error, feet, nodes: { count, parameters, starts } };
}

/** The feet that the pairing of a sketch gives to other nodes. */
function feetFor(zone: Zone, sketch: Sketch, nodes: Nodes): Float64Array {
  const feet = allocate(nodes.count);
  for (let i = 0; i < nodes.count; i++) feet[i] = follow(sketch.nodes.parameters, sketch.feet, nodes.parameters[i]);
  feet[0] = zone.from;
  return feet;
}

/** Least squares on fewer spans, under the pairing of a draft. */
function refit(zone: Zone, from: Sketch, spans: number): Draft | undefined {
  const breaks = knotsFor(zone, from, spans);
  if (breaks.length !== spans + 1) return undefined;
  if (!canOptimise(zone, spans)) {
    const fit = fitZone(zone, breaks);
    return fit && asDraft(zone, fit);
  }
  const grid = gridOn(zone, breaks);
  const { nodes, knots } = grid;
  const feet = feetFor(zone, from, nodes);
  const blank = measure(zone, pairAsGuessed, grid, pinnedPoints(zone, knots, spans + zone.degree), feet);
  return takeStep(zone, pairByFoot, blank, allocate(nodes.count).fill(1), { drag: 1, knots: Infinity })?.draft;
}

function isAlike({ from, to }: Zone, { nodes: a }: Sketch, { nodes: b }: Sketch): boolean {
  for (let i = 0; i < a.count; i++) if (Math.abs(a.parameters[i] - b.parameters[i]) > ALIKE * (to - from)) return false;
  return true;
}

/** The nearest to a goal that a draft on so many spans comes. A sketch that `isFirst` has not been optimised yet. */
export function draftOn(zone: Zone, from: Sketch, spans: number, goal: number, effort: Effort, isFirst: boolean) {
  const isBest = effort === "best";
  const aim = { pair: pairByFoot, slides: true, movesKnots: true, goal, rounds: ROUNDS[effort], isPatient: isBest };
  const own = refit(zone, from, spans);
  const isSettled = !isFirst && !isBest && own && own.error < largestGain(goal) * goal;
  const even = isSettled ? undefined : byArcLength(zone, from);
  const other = even && !isAlike(zone, from, even) ? refit(zone, even, spans) : undefined;
  const drafts = (own && other && other.error < own.error ? [other, own] : [own, other]).filter(
    (each) => each !== undefined,
  );
  let nearest: Draft | undefined;
  for (const draft of isBest ? drafts : drafts.slice(0, 1)) {
    const isWorthwhile = isBest || isFirst || draft.error < largestGain(goal) * goal;
    const found = isWorthwhile && canOptimise(zone, spans) ? optimise(zone, draft, aim) : draft;
    if (found.error <= goal) return found;
    nearest ??= found;
  }
  return nearest;
}

/** Drafts whose samples meet a goal, with ever fewer spans than a sketch. */
export const shapeDrafts = (zone: Zone, start: Sketch, goal: number, effort: Effort): Draft[] =>
  descend(zone, start, { goal, ...DESCENTS[effort] }, (from, spans) =>
    draftOn(zone, from, spans, goal, effort, from === start),
  );

/** A draft that was optimised again with twice the nodes, for one whose error peaks between its own. */
export function lookedAtCloser(zone: Zone, draft: Draft, goal: number): Draft | undefined {
  const spans = draft.errors.length;
  if (!canOptimise(zone, spans)) return undefined;
  const grid = gridOn(zone, draft.breaks, 2 * fewestNodes(zone, spans));
  const start = measure(zone, pairByFoot, grid, draft.points, feetFor(zone, draft, grid.nodes));
  const aim = { pair: pairByFoot, slides: true, movesKnots: true, goal, rounds: ROUNDS.fast, isPatient: true };
  const found = start.error > goal ? optimise(zone, start, aim) : undefined;
  return found && found.error <= goal ? found : undefined;
}

/** The draft of least error on the same knots. */
export function closestDraft(zone: Zone, draft: Draft, effort: Effort): Draft {
  if (!canOptimise(zone, draft.errors.length)) return draft;
  const rounds = ROUNDS[effort];
  return optimise(zone, draft, {
    pair: pairByFoot,
    slides: true,
    movesKnots: false,
    goal: 0,
    rounds,
    isPatient: true,
  });
}
