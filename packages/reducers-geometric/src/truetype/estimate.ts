// Tells a request that is sure to pass the limit of points, before any time is spent on it.
import { Probe } from "@lowerdeg/bernstein/kit";
import { checkResultSize } from "@lowerdeg/core/kit";
import type { Converter } from "./converter.js";

/** The most pieces that are looked at, and the intervals that each is cut into. */
const MOST_PIECES = 4096;
const STEPS = 4;
/** About the most that a curve is across in its own frame. */
const ACROSS = 2;
/**
 * The share of the count of interpolating parabolas that the best fit is taken to need. At equal parameter Chebyshev's
 * bound gives 0.87. By shape it is a cautious guess: the fits that were tried took more than the whole.
 */
const GAIN = { parametric: 0.8, shape: 0.3 };

/** How far the point at a quarter of an interval is from the parabola through its ends and middle; by shape, across it. */
function gapOf(probe: Probe, from: number, length: number, shape: boolean): number {
  const gap = new Array<number>(probe.source.dimension).fill(0);
  for (const [place, share] of [
    [0, 3 / 8],
    [0.5, 3 / 4],
    [1, -1 / 8],
    [0.25, -1],
  ]) {
    probe.moveTo(from + place * length);
    for (let d = 0; d < gap.length; d++) gap[d] += share * probe.point[d];
  }
  let [square, along, speed] = [0, 0, 0];
  for (const [d, x] of gap.entries()) {
    square += x * x;
    along += x * probe.velocity[d];
    speed += probe.velocity[d] ** 2;
  }
  return Math.sqrt(Math.max(0, square - (shape ? (along * along) / speed : 0))) || 0;
}

/**
 * About how many equal spans it takes to keep up with a piece where it hurries: in a short span, or at an end under
 * a large weight. A quadratic that stays near the curve is no faster than four times the curve's size in a span (Markov).
 */
function countForHurry(probe: Probe, piece: number, allowed: number): number {
  const { breaks, count, dimension } = probe.source;
  const length = breaks[piece + 1] - breaks[piece];
  let most = 0;
  probe.piece = piece;
  for (const side of [0, 1]) {
    probe.moveTo(breaks[piece + side]);
    const end = probe.point.slice(0, dimension);
    // Between the curve's ends, the result may lead by the tolerance as well as lag by it.
    const slack = (piece + side) % count === 0 ? allowed : 2 * allowed;
    for (let step = length; step > 1e-12 * length; step /= 4) {
      probe.moveTo(breaks[piece + side] + (side ? -step : step));
      const distance = Math.sqrt(probe.squareTo(end));
      if (distance <= slack) break;
      most = Math.max(most, ((distance - slack) * (breaks[count] - breaks[0])) / (4 * ACROSS * step));
    }
  }
  return most;
}

/**
 * About how many quadratics the gaps of a sample of pieces ask for, if they fall as the cube of the count.
 * Throws `LIMIT_EXCEEDED` if even the best fit would need too many.
 */
export function estimateCount({ ready, source: { goal, pieces, allowed } }: Converter): number {
  if (ready || goal.tolerance === Infinity) return 0;
  const { breaks, count } = pieces;
  const probe = new Probe(pieces);
  const sampled = Math.min(count, MOST_PIECES);
  const shape = goal.metric === "shape";
  let [sum, densest, hurry] = [0, 0, 0];
  for (let i = 0; i < sampled; i++) {
    const piece = Math.floor((i * count) / sampled);
    const length = (breaks[piece + 1] - breaks[piece]) / STEPS;
    if (!shape) hurry = Math.max(hurry, countForHurry(probe, piece, allowed));
    for (let step = 0; step < STEPS; step++) {
      probe.piece = piece;
      const needed = Math.cbrt(gapOf(probe, breaks[piece] + step * length, length, shape) / allowed);
      sum += needed;
      // At equal parameter, all quadratics are as short as the shortest has to be.
      if (needed > 2) densest = Math.max(densest, needed / length);
    }
  }
  const needed = Math.max((sum * count) / sampled, hurry, shape ? 0 : densest * (breaks[count] - breaks[0]));
  checkResultSize(GAIN[goal.metric] * needed, goal.tolerance);
  return needed;
}
