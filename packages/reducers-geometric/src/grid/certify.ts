// The certifier of the grid reducer. It walks along a part of a passage and along one command, both forwards only. In each
// step both parameters move evenly, so the difference is a cubic, and the hull of its four control points holds it. How
// the steps are chosen can only make the bound larger.
import type { PathCommand } from "@lowerdeg/core/kit";
import { type CubicChain, evaluateCubic, footOn, pushCubics } from "./cubics.js";

/**
 * What rounding can add, as a share of the largest coordinate R. Raising a degree and evaluating are at most five
 * convex combinations, each off by 3uR; a derivative has six times that, of which a control point takes a third. Two
 * curves and two axes make less than 200uR, and an ε is 2u.
 */
const ROUNDING = 128 * Number.EPSILON;
const DEEPEST = 12;

/** Point and derivative of the passage at both ends of a step, and then those of the command. */
const ends = new Float64Array(16);
const probe = new Float64Array(4);

/** A bound on the distance along a step in one piece of the passage, or Infinity if none is found within `limit`. */
function boundStep(
  passage: number[],
  piece: number,
  t0: number,
  t1: number,
  other: number[],
  s0: number,
  s1: number,
  limit: number,
  depth: number,
): number {
  const own = Math.min(Math.floor(s0), other.length / 8 - 1);
  let t: number;
  let s = own + 1;
  if (s1 > s) {
    const guess = piece + t0 + ((t1 - t0) * (s - s0)) / (s1 - s0);
    t = footOn(passage, other[8 * s], other[8 * s + 1], guess, piece + t0, piece + t1, limit / 4) - piece;
  } else {
    evaluateCubic(passage, piece, t0, ends, 0);
    evaluateCubic(passage, piece, t1, ends, 4);
    evaluateCubic(other, own, s0 - own, ends, 8);
    evaluateCubic(other, own, s1 - own, ends, 12);
    let atEnds = 0;
    let inner = 0;
    for (let at = 0, sign = 1 / 3; at < 8; at += 4, sign = -sign) {
      const x = ends[at] - ends[at + 8];
      const y = ends[at + 1] - ends[at + 9];
      const handleX = x + sign * ((t1 - t0) * ends[at + 2] - (s1 - s0) * ends[at + 10]);
      const handleY = y + sign * ((t1 - t0) * ends[at + 3] - (s1 - s0) * ends[at + 11]);
      atEnds = Math.max(atEnds, x * x + y * y);
      inner = Math.max(inner, handleX * handleX + handleY * handleY);
    }
    // The two inner control points weigh 3/4 at most.
    const bound = Math.max(Math.sqrt(atEnds), 0.75 * Math.sqrt(inner) + 0.25 * Math.sqrt(atEnds));
    if (bound <= limit) return bound;
    if (!(atEnds <= limit * limit) || ++depth > DEEPEST) return Infinity;
    t = (t0 + t1) / 2;
    evaluateCubic(passage, piece, t, probe);
    s = footOn(other, probe[0], probe[1], (s0 + s1) / 2, s0, s1, limit / 4);
  }
  t = Math.min(t1, Math.max(t0, t));
  const first = boundStep(passage, piece, t0, t, other, s0, s, limit, depth);
  return first > limit ? Infinity : Math.max(first, boundStep(passage, piece, t, t1, other, s, s1, limit, depth));
}

/**
 * A bound on the Fréchet distance between a command and the pieces of a chain from `first` up to `end`. It is Infinity
 * unless each piece is proven to be within its own limit.
 */
export function boundCommand(chain: CubicChain, first: number, end: number, command: PathCommand): number {
  const { cubics, passed, limits, errors } = chain;
  const other: number[] = [];
  let error = pushCubics(other, command, limits[first] / 100);
  const count = other.length / 8;
  let largest = 0;
  for (const x of other) largest = Math.max(largest, Math.abs(x));
  for (let at = 8 * first; at < 8 * end; at++) largest = Math.max(largest, Math.abs(cubics[at]));
  error += ROUNDING * largest;
  let bound = 0;
  for (let piece = first, s = 0; piece < end && bound < Infinity; piece++) {
    const share = (passed[piece + 1] - passed[piece]) / (passed[end] - passed[piece]) || 0;
    const [x, y] = [cubics[8 * piece + 6], cubics[8 * piece + 7]];
    const next =
      piece === end - 1
        ? count
        : footOn(other, x, y, s + Math.min(1, share) * (count - s), s, count, limits[piece] / 4);
    const own = boundStep(cubics, piece, 0, 1, other, s, next, limits[piece] - 2 * error, 0);
    bound = Math.max(bound, own + error + errors[piece]);
    s = next;
  }
  return bound;
}
