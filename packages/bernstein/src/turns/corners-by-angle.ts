// The corners for a given angle. A traced or measured outline zigzags within the tolerance, and its sharp turns are no
// corners unless the outline as a whole turns there.
import { dot } from "../vector.js";
import { END, START, vectorOf } from "./arms.js";
import { type Bends, LOUDEST_NOISE } from "./bends.js";

/** How many joints to each side are searched for a turn the other way. */
const NEIGHBOURS = 3;
/** Over chords of this many tolerances, noise turns the direction by a few degrees at most. */
const CALM_REACH = 16;

/** The turn at a joint between chords of about some length. */
function chordTurn({ arms, isClosed }: Bends, arm: number, reach: number): number {
  const { passed, pieces } = arms;
  const total = passed[pieces.length];
  const here = vectorOf(arms, arm, START);
  const chordTo = (length: number): number[] => {
    const within = isClosed ? length - total * Math.floor(length / total) : Math.max(0, Math.min(total, length));
    let low = 0;
    for (let high = pieces.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (passed[middle] <= within) low = middle;
      else high = middle - 1;
    }
    const share = (within - passed[low]) / (passed[low + 1] - passed[low]);
    const end = vectorOf(arms, low, END);
    return vectorOf(arms, low, START).map((x, d) => x + share * (end[d] - x) - here[d]);
  };
  const span = Math.min(reach, total / 4);
  const [back, ahead] = [chordTo(passed[arm] - span), chordTo(passed[arm] + span)];
  const along = 0 - dot(back, ahead);
  return Math.atan2(Math.sqrt(Math.max(0, dot(back, back) * dot(ahead, ahead) - along * along)), along);
}

/** For each bend, 1 if it turns by more than `corner` radians and is not noise. */
export function cornersByAngle(bends: Bends, corner: number, tolerance: number): Uint8Array {
  const { count, starts, angles, legs, arms } = bends;
  const isQuiet = (i: number): boolean => bends.loudness(i) <= LOUDEST_NOISE * tolerance;
  const isUndone = (i: number, way: number): boolean => {
    for (let k = 1, length = 0; k <= NEIGHBOURS; k++) {
      const other = bends.after(i, way * k);
      if (other < 0 || !isQuiet(other)) return false;
      length += legs[way < 0 ? other + 1 : other];
      if (length > 4 * CALM_REACH * tolerance) return false;
      if (bends.areOpposed(other, i)) return true;
    }
    return false;
  };

  const corners = new Uint8Array(count);
  const reach = CALM_REACH * tolerance;
  for (let i = 0, peak = -1, sharpest = 0; i < count; i++) {
    if (angles[i] <= corner) continue;
    if (!isQuiet(i) || !(isUndone(i, -1) || isUndone(i, 1))) {
      corners[i] = 1;
      continue;
    }
    // Curvature turns chords of twice the length twice as far, and a corner no further.
    const turn = chordTurn(bends, starts[i], reach);
    if (2 * turn - chordTurn(bends, starts[i], 2 * reach) <= corner + 6 / CALM_REACH) continue;
    const isNearPeak = peak >= 0 && arms.passed[starts[i]] - arms.passed[starts[peak]] < reach;
    if (isNearPeak && turn <= sharpest) continue;
    if (isNearPeak) corners[peak] = 0;
    corners[i] = 1;
    [peak, sharpest] = [i, turn];
  }
  return corners;
}
