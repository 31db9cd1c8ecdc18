import { dot, lengthOf, type Portion, smallestTolerance } from "@lowerdeg/bernstein/kit";
import { pointFrom } from "../g1/portion-end.js";
import { plus, scaled } from "../vector.js";

/** A curve that leaves its plane by less than this share of its size may still be taken for planar, once it is halved. */
const FLATNESS = 1e-8;

/**
 * The most dimensions in which two ends of one order can agree on the control points that they share: there are two
 * unknowns for each order, and an equation for each coordinate of each shared point. So G2 cubics need a plane.
 */
export const roomFor = (order: number, degree: number): number =>
  Math.floor((2 * order) / Math.max(0, 2 * order + 1 - degree));

/** How many dimensions a portion spans, by Gram–Schmidt with pivoting. Its halves span as many. */
export function spannedDimensions(portion: Portion): number {
  const { degree, dimension, frame } = portion.source;
  const noise = smallestTolerance(portion.source, degree) * frame.scale;
  let offsets = Array.from({ length: degree }, (_, i) =>
    plus(pointFrom(portion, 0, i + 1), pointFrom(portion, 0, 0), -1),
  );
  const negligible = noise + FLATNESS * Math.max(...offsets.map(lengthOf));
  for (let count = 0; count < dimension; count++) {
    const longest = offsets.reduce((a, b) => (lengthOf(b) > lengthOf(a) ? b : a));
    if (lengthOf(longest) <= negligible) return count;
    const unit = scaled(longest, 1 / lengthOf(longest));
    offsets = offsets.map((offset) => plus(offset, unit, -dot(offset, unit)));
  }
  return dimension;
}
