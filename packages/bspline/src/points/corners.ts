// Points show a corner where they turn by much more than the bends on both sides lead one to expect.
import type { PointList } from "./point-list.js";

/** No turn below this is judged to be a corner. */
const BLUNTEST = (12 * Math.PI) / 180;
/** On a circle, however unevenly sampled, a turn is at most the sum of its two neighbours. */
const OUTSTANDING = 3;
/** Towards a round nose each turn is up to this many times the one before it. */
const STEEPEST_RISE = 4;
/** Turns are measured over arms of at least this many times the scatter, and this many tolerances. */
const [ARM_SCATTERS, ARM_TOLERANCES] = [20, 2];

/** For each point, the nearest one in a direction that is further than `reach` from it, or else the last one. */
function armsOf(list: PointList, reach: number, step: 1 | -1): Int32Array {
  const arms = new Int32Array(list.count);
  const [first, last] = step > 0 ? [0, list.count - 1] : [list.count - 1, 0];
  for (let i = first, end = first; i !== last + step; i += step) {
    while (end !== last && (end === i || list.gap(i, end) <= reach)) end += step;
    arms[i] = end;
  }
  return arms;
}

/** The points at which the way turns by more than `angle` degrees. */
export function turnsOver(list: PointList, angle: number): number[] {
  const corners: number[] = [];
  for (let i = 1; i < list.count - 1; i++) if (list.turn(i - 1, i, i + 1) > (angle * Math.PI) / 180) corners.push(i);
  return corners;
}

/** The points that are corners, judged by their neighbours. */
export function judgeCorners(list: PointList, scatter: number, tolerance: number): number[] {
  const reach = Math.max(ARM_SCATTERS * scatter, ARM_TOLERANCES * tolerance);
  const [back, ahead] = [armsOf(list, reach, -1), armsOf(list, reach, 1)];
  const isInner = (i: number): boolean => back[i] !== i && ahead[i] !== i;
  /** The standard deviation that the scatter gives a turn. */
  const blur = (a: number, b: number, c: number): number =>
    scatter * Math.sqrt(3 / list.gap(a, b) ** 2 + 3 / list.gap(b, c) ** 2);
  const clearTurn = (a: number, b: number, c: number): number =>
    a === b || b === c ? 0 : Math.max(0, list.turn(a, b, c) - 1.5 * blur(a, b, c)) || 0;

  /** Whether the way a, b, c bends away from the side on which the arm from i to `other` lies. */
  const isOpposite = (i: number, other: number, a: number, b: number, c: number): boolean =>
    list.product(i, other, b, c) * list.product(a, b, a, b) < list.product(i, other, a, b) * list.product(b, c, a, b);

  /** The turn at a point that the next three arms on one side suggest. `other` is the end of its arm on the other side. */
  function expected(i: number, arms: Int32Array, other: number): number {
    const [a, b, c] = [arms[i], arms[arms[i]], arms[arms[arms[i]]]];
    if (a === b) return Infinity;
    const [near, far] = [clearTurn(i, a, b), clearTurn(a, b, c)];
    const rise = near / list.gap(i, b) / (far / list.gap(a, c)) || 1;
    // A bend to the other side that fades towards the point may come back as a round crest, as on a bell.
    const crest = isOpposite(i, other, a, b, c) ? 2 * far + (isOpposite(i, other, i, a, b) ? -near : near) : far / 2;
    return Math.max(near * Math.min(STEEPEST_RISE, Math.max(1, rise)), crest);
  }

  const corners: number[] = [];
  let sharpest = 0;
  for (let i = 1; i < list.count - 1; i++) {
    const turn = isInner(i) ? list.turn(back[i], i, ahead[i]) : 0;
    if (!(turn > BLUNTEST && turn > BLUNTEST + 4 * blur(back[i], i, ahead[i]))) continue;
    if (turn <= OUTSTANDING * (expected(i, back, ahead[i]) + expected(i, ahead, back[i]))) continue;
    // Every point within an arm of a corner sees it. The apex is the one that sees it best.
    const isSame = corners.length > 0 && corners[corners.length - 1] > back[i];
    if (isSame && turn <= sharpest) continue;
    corners[corners.length - Number(isSame)] = i;
    sharpest = turn;
  }
  return corners;
}
