// The last word on every result. Both curves are in one frame; `enough` and the results are in world units.
import type { Piecewise } from "../flat/piecewise.js";
import { boundPieceDistance, NO_BEND } from "./piece-distance.js";
import { roundingTerm } from "./rounding.js";

function toWorldUnits(bound: number, { frame }: Piecewise): number {
  if (!(bound < Infinity)) return Infinity;
  // The last sum may have rounded down, and a subnormal quotient may.
  return bound === 0 ? 0 : (bound * (1 + 2 * Number.EPSILON)) / frame.scale + Number.MIN_VALUE;
}

/**
 * A bound on the distance at equal parameter; Infinity if the domains differ.
 *
 * @param enough No work is spent on tightening a bound that is already this small.
 * @param pieceBounds If given, it starts as zeros and receives a bound for each piece of `b`.
 * @group Proving
 */
export function certify(a: Piecewise, b: Piecewise, enough = 0, pieceBounds?: Float64Array): number {
  if (a.breaks[0] !== b.breaks[0] || a.breaks[a.count] !== b.breaks[b.count]) return Infinity;
  const rounding = roundingTerm(a, b);
  const floor = Math.max(enough * a.frame.scale - rounding, rounding / 8);
  let worst = 0;
  for (let i = 0, j = 0, from = a.breaks[0]; i < a.count; ) {
    const to = Math.min(a.breaks[i + 1], b.breaks[j + 1]);
    const goal = pieceBounds ? floor : Math.max(floor, worst);
    const bound = boundPieceDistance(a, i, from, to, b, j, from, to, NO_BEND, goal);
    worst = Math.max(worst, bound);
    if (pieceBounds) pieceBounds[j] = Math.max(pieceBounds[j], toWorldUnits(bound + rounding, a));
    if (a.breaks[i + 1] === to) i++;
    if (b.breaks[j + 1] === to) j++;
    from = to;
  }
  return toWorldUnits(worst + rounding, a);
}

/**
 * A monotone walk along two curves at once: three numbers t, s, bend for each node. From one node to the next, t moves
 * evenly and s by the quadratic (0, bend, 1), with the later node's bend. Either may stand still. The nodes include
 * every break of both curves.
 */
export type Witness = ArrayLike<number>;

/**
 * A bound on the Fréchet distance, by the walk that a fitter proposes; Infinity if it is not a valid witness.
 *
 * @group Proving
 */
export function certifyShape(a: Piecewise, b: Piecewise, witness: Witness, enough = 0): number {
  const last = witness.length - 3;
  if (witness[0] !== a.breaks[0] || witness[last] !== a.breaks[a.count]) return Infinity;
  if (witness[1] !== b.breaks[0] || witness[last + 1] !== b.breaks[b.count]) return Infinity;
  const rounding = roundingTerm(a, b, true);
  const floor = Math.max(enough * a.frame.scale - rounding, rounding / 8);
  let worst = 0;
  for (let at = 0, i = 0, j = 0; at < last; at += 3) {
    const t0 = witness[at];
    const s0 = witness[at + 1];
    const t1 = witness[at + 3];
    const s1 = witness[at + 4];
    const bend = witness[at + 5];
    if (t0 === a.breaks[i + 1] && t1 > t0) i++;
    if (s0 === b.breaks[j + 1] && s1 > s0) j++;
    const insidePieces = t0 <= t1 && t1 <= a.breaks[i + 1] && s0 <= s1 && s1 <= b.breaks[j + 1];
    if (!(insidePieces && bend >= 0 && bend <= 1)) return Infinity;
    worst = Math.max(worst, boundPieceDistance(a, i, t0, t1, b, j, s0, s1, bend, Math.max(floor, worst)));
  }
  return toWorldUnits(worst + rounding, a);
}
