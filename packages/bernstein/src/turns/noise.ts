// How exactly the points of a curve are known.
import type { Piecewise } from "../flat/piecewise.js";
import { type Bends, LOUDEST_NOISE } from "./bends.js";

/** So many coordinates are read for their digits, among those of at most so many pieces. */
const [LARGEST, PIECES] = [16, 256];
/** Doubles show no digits that are finer than this share of a coordinate. */
const FINEST = 1e-10;
/** A curve is noisy if this share of its bends zigzag. */
const ZIGZAGS = 1 / 8;
/** Two turns that are more tolerances apart than this are no zigzag. */
const LONGEST_ZIG = 16;

/** How far writing them with their digits may have moved the points of a curve, in local units; 0 if none show. */
export function grainOf(source: Piecewise, tolerance: number): number {
  const { count, degree, dimension, width, coefficients: c, frame } = source;
  const magnitudes: number[] = [];
  for (let piece = 0; piece < count; piece += Math.ceil(count / PIECES)) {
    const at = piece * (degree + 1) * width;
    const scale = frame.scale * (width > dimension ? c[at + dimension] : 1);
    for (let d = 0; d < dimension; d++) magnitudes.push(Math.abs(frame.origin[d] + c[at + d] / scale));
  }
  // The largest have the fewest decimals, if the file counts significant digits.
  const sorted = Float64Array.from(magnitudes).sort().reverse();
  const finest = FINEST * sorted[0];
  let unit = 10 ** Math.floor(Math.log10(sorted[0]));
  for (let i = 0, distinct = 0; i < sorted.length && distinct < LARGEST; i++) {
    if (sorted[i] !== sorted[i - 1]) distinct++;
    while (unit > finest && Math.abs(sorted[i] / unit - Math.round(sorted[i] / unit)) > 1e-4) unit /= 10;
  }
  const grain = Math.SQRT1_2 * unit * frame.scale;
  // Round numbers that are far coarser than the tolerance were chosen, and not rounded.
  return unit > finest && grain <= LOUDEST_NOISE * tolerance ? grain : 0;
}

/** The usual height of a curve's zigzags within the tolerance; 0 if it has few. A pixel staircase has 0.7 pixels. */
export function zigzagOf(bends: Bends, tolerance: number): number {
  const heights: number[] = [];
  const stride = Math.ceil(bends.count / PIECES);
  for (let i = 0; i < bends.count; i += stride) {
    const next = bends.after(i, 1);
    if (next < 0 || bends.legs[i + 1] > LONGEST_ZIG * tolerance || !bends.areOpposed(i, next)) continue;
    const height = Math.min(bends.loudness(i), bends.loudness(next));
    if (height <= LOUDEST_NOISE * tolerance) heights.push(height);
  }
  if (heights.length < 3 || heights.length * stride < ZIGZAGS * bends.count) return 0;
  return Float64Array.from(heights).sort()[heights.length >> 1];
}
