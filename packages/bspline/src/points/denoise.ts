// Moves scattered points onto the smooth curve that they were most likely measured from.

import type { PointList } from "./point-list.js";
import { Smoother } from "./smoother.js";

/** Points that are nearer to each other than this many times the scatter say nothing of the direction. */
const GROUP_SCATTERS = 10;
const MOST_SPANS = 150_000;
/** The weight that holds the curve to a point, and the most that a stray point gets. */
const [HELD, HEAVIEST] = [1e6, 1e4];
/** Stray points are weighted again this often, or as often as this many points allow. */
const [MOST_ROUNDS, MOST_VISITS] = [24, 8e6];

/** Makes a list rise by moving its values as little as possible: each goes halfway between its rivals. Ties end up `apart`. */
function rising(values: Float64Array, apart: number): Float64Array {
  const lows = values.slice();
  for (let i = lows.length - 2; i >= 0; i--) lows[i] = Math.min(lows[i], lows[i + 1]);
  for (let i = 0, high = -Infinity; i < values.length; i++) {
    high = Math.max(high, values[i]);
    values[i] = (high + lows[i]) / 2 + i * apart;
  }
  return values;
}

/** How far each point is along the way. The way leads through the means of groups, since scatter lengthens chords. */
function lengthsAlong(list: PointList, scatter: number): Float64Array {
  const { values, dimension, count } = list;
  const starts = [0];
  for (let i = 1; i < count; i++) if (list.gap(starts[starts.length - 1], i) > GROUP_SCATTERS * scatter) starts.push(i);
  starts.push(count);
  const means = list.means(starts);
  const lengths = new Float64Array(count);
  for (let k = 0, passed = 0; k < means.count; k++) {
    const [before, after] = [Math.max(0, k - 1), Math.min(means.count - 1, k + 1)];
    const across = means.gap(before, after) || 1;
    passed += means.gap(before, k);
    for (let i = starts[k]; i < starts[k + 1]; i++) {
      lengths[i] = passed;
      for (let d = 0; d < dimension; d++) {
        const direction = (means.values[after * dimension + d] - means.values[before * dimension + d]) / across;
        lengths[i] += direction * (values[i * dimension + d] - means.values[k * dimension + d]);
      }
    }
  }
  return rising(lengths, (1e-3 * scatter) / count);
}

/** Knots at the points, but none closer than the scatter, the usual step or the work allow. */
function breaksAt(lengths: Float64Array, scatter: number): number[] {
  const [start, end] = [lengths[0], lengths[lengths.length - 1]];
  const least = Math.max(0.5 * GROUP_SCATTERS * scatter, (end - start) / Math.min(MOST_SPANS, 8 * lengths.length));
  const breaks = [start];
  for (const length of lengths)
    if (length >= breaks[breaks.length - 1] + least && length <= end - least) breaks.push(length);
  breaks.push(end);
  return breaks;
}

/** The likeliest stiffness, to a factor of ten, from the one that hardly smooths upwards. */
function likeliestStiffness(smoother: Smoother, softest: number): number | undefined {
  let [best, lowest]: [number | undefined, number] = [undefined, Infinity];
  for (let power = 0, worse = 0; power <= 18 && worse < 3; power++) {
    const score = smoother.solve(softest * 10 ** power);
    if (score < lowest) [best, lowest, worse] = [softest * 10 ** power, score, 0];
    else if (best !== undefined) worse++;
  }
  return best;
}

/**
 * Writes into `out` the points of a list without corners, each moved by at most `reach`.
 * Those at the indices `held` stay where they are.
 */
export function denoise(
  list: PointList,
  held: readonly number[],
  scatter: number,
  reach: number,
  out: PointList,
): void {
  const { values, dimension, count } = list;
  const lengths = lengthsAlong(list, scatter);
  const breaks = breaksAt(lengths, scatter);
  if (count < 5 || breaks.length < 3) return;
  const smoother = new Smoother(list, lengths, breaks);
  const { fitted, weights } = smoother;
  for (const i of held) smoother.addWeight(i, HELD);
  const step = (lengths[count - 1] - lengths[0]) / smoother.size;
  const stiffness = likeliestStiffness(smoother, 1e-6 * step ** 5 * (count / smoother.size));
  if (stiffness === undefined) return;
  for (let round = 0, strays = 1; strays > 0 && round < Math.min(MOST_ROUNDS, MOST_VISITS / count); round++) {
    smoother.solve(stiffness);
    strays = 0;
    for (let i = 0; i < count; i++) {
      if (weights[i] >= HEAVIEST || list.gap(i, i, fitted) <= reach) continue;
      smoother.addWeight(i, weights[i]);
      strays++;
    }
  }
  for (let i = 0; i < count; i++) {
    const share = weights[i] > HELD ? 0 : Math.min(1, reach / list.gap(i, i, fitted));
    for (let at = i * dimension; at < (i + 1) * dimension; at++)
      out.values[at] = values[at] + share * (fitted.values[at] - values[at]);
  }
}
