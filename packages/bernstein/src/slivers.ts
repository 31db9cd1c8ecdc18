// Knots that nearly coincide leave pieces too short to say anything: their directions are rounding.
import type { Piecewise } from "./flat/piecewise.js";

/**
 * The length of a piece's control polygon, which the piece's own does not exceed.
 *
 * @group Measuring
 */
export function polygonLength(
  { degree, dimension, width, coefficients: c }: Pick<Piecewise, "degree" | "dimension" | "width" | "coefficients">,
  piece: number,
): number {
  let length = 0;
  for (let i = 0, k = piece * (degree + 1) * width; i < degree; i++, k += width) {
    const here = width > dimension ? c[k + dimension] : 1;
    const next = width > dimension ? c[k + width + dimension] : 1;
    let square = 0;
    for (let d = 0; d < dimension; d++) square += (c[k + width + d] / next - c[k + d] / here) ** 2;
    length += Math.sqrt(square);
  }
  return length;
}

/** A sliver takes less than this share of the mean piece's parameter. */
const SHORT = 1e-4;

/**
 * The first piece from one on that is no sliver, and how far the slivers before it travel, which is at most `reach`.
 *
 * @group Measuring
 */
export function pastSlivers(source: Piecewise, first: number, reach: number): { piece: number; travel: number } {
  const { breaks, count } = source;
  const short = (SHORT * (breaks[count] - breaks[0])) / count;
  let [piece, travel] = [first, 0];
  for (; piece < count && breaks[piece + 1] - breaks[first] < short; piece++) {
    const further = travel + polygonLength(source, piece);
    if (further > reach) break;
    travel = further;
  }
  return { piece, travel };
}
