// The spans that a Bézier method reduces one by one.
import { certify } from "./certify/certify.js";
import { noiseOf } from "./certify/rounding.js";
import { keepLeft, keepRight } from "./flat/algebra.js";
import { allocate } from "./flat/memory.js";
import { type Piecewise, radiusOf } from "./flat/piecewise.js";
import { pastSlivers } from "./slivers.js";

/** A curve whose slivers have gone to their neighbours. */
export interface Tidied {
  readonly source: Piecewise;
  /** For each of its pieces, the input's piece that it is. */
  readonly origins: readonly number[];
  /** A proven bound on its distance from the input at equal parameter, in world units. */
  readonly moved: number;
}

/** Leaving slivers out may use up this share of the tolerance. */
const SHARE = 1e-3;

/** Whether a sliver at an end leaves it as its neighbour's first leg would, but for rounding. */
function goesOn(source: Piecewise, sliver: number, neighbour: number, side: number): boolean {
  const { degree, width, breaks, coefficients: c } = source;
  const ratio = (breaks[sliver + 1] - breaks[sliver]) / (breaks[neighbour + 1] - breaks[neighbour]);
  const leg = (piece: number, d: number): number => {
    const at = (piece * (degree + 1) + side * (degree - 1)) * width + d;
    return c[at + width] - c[at];
  };
  const doubt = noiseOf(source) * (width > source.dimension ? c[sliver * (degree + 1) * width + width - 1] : 1);
  for (let d = 0; d < width; d++) if (Math.abs(leg(sliver, d) - ratio * leg(neighbour, d)) > doubt) return false;
  return true;
}

/** Continues the polynomial of a piece, in place, to a range that holds its own. Stretching it would change its derivatives. */
function continuePiece({ degree, width, breaks }: Piecewise, piece: number, from: number, to: number, c: Float64Array) {
  const [start, end] = [breaks[piece], breaks[piece + 1]];
  if (from < start) keepRight(c, degree, width, (from - start) / (end - start), (end - from) / (end - start));
  if (to > end) keepLeft(c, degree, width, (to - from) / (end - from), (end - to) / (end - from));
}

/**
 * The pieces of a curve without its slivers, each of which would cost a piece of the result.
 *
 * @param keepsTangents Whether a sliver at an end stays if it has a derivative of its own there.
 * @group Pieces and frames
 */
export function tidied(input: Piecewise, tolerance = 0, keepsTangents = true): Tidied {
  const { count, degree, dimension, width, frame } = input;
  const kept: number[] = [];
  let longest = 0;
  for (let piece = 0; piece < count; piece++) {
    const { piece: next, travel } =
      tolerance > 0 ? pastSlivers(input, piece, SHARE * tolerance * frame.scale) : { piece, travel: 0 };
    longest = Math.max(longest, travel);
    const holdsStart = piece === 0 && next > 0 && !(next < count && (!keepsTangents || goesOn(input, 0, next, 0)));
    const holdsEnd = next === count && !(piece > 0 && (!keepsTangents || goesOn(input, count - 1, piece - 1, 1)));
    if (holdsStart) kept.push(0);
    if (next < count) kept.push(next);
    else if (holdsEnd) kept.push(count - 1);
    piece = next;
  }
  const asItIs = { source: input, origins: Array.from({ length: count }, (_, piece) => piece), moved: 0 };
  if (kept.length >= count) return asItIs;

  const length = (degree + 1) * width;
  const [breaks, coefficients] = [allocate(kept.length + 1), allocate(kept.length * length)];
  breaks[0] = input.breaks[0];
  for (const [i, piece] of kept.entries()) {
    coefficients.set(input.coefficients.subarray(piece * length, (piece + 1) * length), i * length);
    breaks[i + 1] = input.breaks[i === kept.length - 1 ? count : kept[i + 1] === count - 1 ? count - 1 : piece + 1];
    if (keepsTangents && (i === 0 || i === kept.length - 1))
      continuePiece(input, piece, breaks[i], breaks[i + 1], coefficients.subarray(i * length));
  }
  if (width > dimension && coefficients.some((weight, at) => at % width === dimension && !(weight > 0))) return asItIs;
  const radius = Math.max(input.radius, radiusOf(coefficients, dimension, width));
  const source = { ...input, count: kept.length, breaks, coefficients, radius };
  // Callers join pieces whose ends are this near, as they are across a sliver.
  const moved = Math.max(certify(input, source), longest / frame.scale);
  return moved <= 4 * SHARE * tolerance ? { source, origins: kept, moved } : asItIs;
}
