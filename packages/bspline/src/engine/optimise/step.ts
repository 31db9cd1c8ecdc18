// One damped Gauss–Newton step of a draft, within its end conditions.
import { allocate, Scratch } from "@lowerdeg/bernstein/kit";
import { factorBanded, solveBanded } from "@lowerdeg/linalg";
import { handleLength, shortestHandle } from "../fit/pins.js";
import type { Zone } from "../zone.js";
import { type Draft, gridOn, measure, type Pairing } from "./draft.js";
import { linearise } from "./linearise.js";
import { type Unknowns, unknownsOf } from "./unknowns.js";

const pullScratch = new Scratch();

/** No span shrinks below this share of a neighbour, so that knots stay simple in practice too. */
const LEAST_RATIO = 0.02;

/** How bold a step is. */
export interface Damping {
  /** The cost of a move along a tangent, against one across it. */
  readonly drag: number;
  /** The cost of moving a knot by the length of a span; Infinity keeps the knots. */
  readonly knots: number;
}

/** Turns a copy of the breaks into how each moves, and returns the share of that which leaves every span a fair part. */
function knotMoves(
  { knotPlaces, firstKnot, lastKnot }: Unknowns,
  breaks: readonly number[],
  step: Float64Array,
  moves: number[],
): number {
  const spans = breaks.length - 1;
  for (let i = 0; i <= spans; i++) moves[i] = i < firstKnot || i > lastKnot ? 0 : step[knotPlaces[i] | 0];
  let share = 1;
  for (let i = 0; i < spans; i++) {
    const length = breaks[i + 1] - breaks[i];
    const loss = moves[i] - moves[i + 1];
    if (loss <= 0) continue;
    const neighbour = Math.max(
      i > 0 ? breaks[i] - breaks[i - 1] : 0,
      i < spans - 1 ? breaks[i + 2] - breaks[i + 1] : 0,
    );
    if (length < LEAST_RATIO * neighbour) moves[i] = moves[i + 1] = 0;
    else share = Math.min(share, (0.6 * length) / loss);
  }
  return share;
}

/** Keeps a sliding handle on its tangent, and from growing too short. */
function holdHandle(zone: Zone, side: number, breaks: readonly number[], points: Float64Array): void {
  const { width } = zone;
  const pin = zone.tracks[0].pins[side];
  if (!pin.direction) return;
  const end = side ? points.length - width : 0;
  const at = side ? end - width : width;
  const spanLength = side ? zone.to - breaks[breaks.length - 2] : breaks[1] - zone.from;
  const length = Math.max(shortestHandle(zone, pin, spanLength), handleLength(points, end, at, pin.direction));
  for (let d = 0; d < width; d++) points[at + d] = points[end + d] + length * pin.direction[d];
}

/** A draft after a step, and what the step's linear model took off the weighted sum of squares. */
export interface Step {
  readonly draft: Draft;
  readonly promised: number;
}

/** The draft after one step, measured anew; undefined if the equations are singular. */
export function takeStep(
  zone: Zone,
  pair: Pairing,
  draft: Draft,
  weights: Float64Array,
  damping: Damping,
): Step | undefined {
  const old = draft.breaks;
  const unknowns = unknownsOf(zone, old.length - 1, damping.knots < Infinity);
  const { size, reach, places, factors, knotPlaces, firstKnot, lastKnot } = unknowns;
  const { band, pull: step } = linearise(zone, draft, weights, unknowns, damping.drag);
  for (let i = firstKnot; i <= lastKnot; i++) {
    const before = old[i] - old[i - 1];
    const after = old[i + 1] - old[i];
    band[(knotPlaces[i] | 0) * reach] += damping.knots / (before * before) + damping.knots / (after * after);
  }
  if (!factorBanded(band, size, reach)) return undefined;
  const pull = pullScratch.take(size);
  for (let i = 0; i < size; i++) pull[i] = step[i];
  solveBanded(band, size, reach, step);
  let gain = 0;
  for (let i = 0; i < size; i++) gain += pull[i] * step[i];

  const moved = firstKnot <= lastKnot ? old.slice() : undefined;
  const share = moved ? knotMoves(unknowns, old, step, moved) : 1;
  for (let i = 0; moved && i < old.length; i++) {
    moved[i] = old[i] + share * moved[i];
    if (i > 0 && !(moved[i] > moved[i - 1])) return undefined;
  }
  const points = allocate(draft.points.length);
  for (let i = 0; i < points.length; i++)
    points[i] = draft.points[i] + (places[i] < 0 ? 0 : share * factors[i] * step[places[i] | 0]);
  holdHandle(zone, 0, moved ?? old, points);
  holdHandle(zone, 1, moved ?? old, points);
  const grid = moved ? gridOn(zone, moved, (draft.nodes.count - 1) / (old.length - 1), draft.nodes.starts) : draft;
  return { draft: measure(zone, pair, grid, points, draft.feet), promised: gain * share * (2 - share) };
}
