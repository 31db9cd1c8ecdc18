// Moves control points and knots toward the least maximum error.
import { allocate } from "@lowerdeg/bernstein/kit";
import { reweight } from "../fit/fit.js";
import type { Zone } from "../zone.js";
import type { Draft, Pairing } from "./draft.js";
import { takeStep } from "./step.js";

/** A slide of δ leaves a curve of radius R by δ² / 2R, so its cost goes with the error aimed at, over the size. */
const DRAG_PER_ERROR = 30;

/** The least drag of a step that only returns to the curve. */
const CAUTIOUS_DRAG = 0.003;

/** Moving a knot by the length of a span costs this many times the mean squared error. */
const KNOT_COST = 10;

/** A step that leaves this many times the squares that its linear model promised has left the valley. */
const BROKEN_PROMISE = 1.6;

/** What an optimisation is for. */
export interface Aim {
  readonly pair: Pairing;
  /** Whether the metric lets points slide along the curve. */
  readonly slides: boolean;
  readonly movesKnots: boolean;
  /** It stops at this error, or as soon as that looks out of reach; 0 asks for the least error. */
  readonly goal: number;
  readonly rounds: number;
  /** Whether reweighting alone is given time to reach the goal. */
  readonly isPatient: boolean;
}

/** The weighted sums of 1, of the errors, and of their squares. */
function momentsOf({ squares }: Draft, weights: Float64Array): { total: number; sum: number; square: number } {
  let total = 0;
  let sum = 0;
  let square = 0;
  for (let i = 0; i < weights.length; i++) {
    total += weights[i];
    sum += weights[i] * Math.sqrt(squares[i]);
    square += weights[i] * squares[i];
  }
  return { total, sum, square };
}

/** The draft with the least sampled error that Levenberg–Marquardt steps under Lawson's weights find. */
export function optimise(zone: Zone, start: Draft, aim: Aim): Draft {
  const { pair, slides, movesKnots, goal, rounds, isPatient } = aim;
  const weights = allocate(start.nodes.count).fill(1);
  const freeKnots = movesKnots && start.errors.length > 1;
  let draft = start;
  let best = start;
  let caution = 1;
  for (let round = 0; round < rounds && best.error > goal; round++) {
    const { total, square: before } = momentsOf(draft, weights);
    const knots = freeKnots ? (KNOT_COST * caution * before) / total : Infinity;
    const size = goal || Math.sqrt(before / total);
    const drag = slides ? Math.min(0.5, Math.max(1e-12, DRAG_PER_ERROR * size * caution)) : 1;
    const bold = takeStep(zone, pair, draft, weights, { drag, knots });
    let next = bold?.draft;
    let after = next && momentsOf(next, weights);
    // Both knots and sliding points move along a curved valley, so a bold step may need a cautious one back into it.
    if (
      bold &&
      after &&
      bold.draft.error > goal &&
      after.square > Math.max(before / 4, BROKEN_PROMISE * (before - bold.promised))
    ) {
      next = takeStep(zone, pair, bold.draft, weights, {
        drag: Math.max(drag, CAUTIOUS_DRAG),
        knots: Infinity,
      })?.draft;
      after = next && momentsOf(next, weights);
    }
    if (!next || !after || !(after.square < 1.04 * before)) {
      caution *= 6;
      continue;
    }
    caution = Math.max(1e-4, caution / 4);
    draft = next;
    if (draft.error < best.error) best = draft;
    const gain = Math.min(1, Math.sqrt(after.square / before));
    // Reweighting ends between the maximum and Hölder's bound on it, which is the least that any spline nearby has.
    const likely = isPatient ? (best.error + after.square / after.sum) / 2 : best.error;
    if (goal > 0 && likely * gain ** (round === 0 ? rounds : rounds - round - 1) > goal) break;
    // While the mean still falls fast, the errors say little about where the maximum will be.
    if (gain > 0.5) reweight(weights, draft.squares, weights.length, draft.error);
  }
  return best;
}
