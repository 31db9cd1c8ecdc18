import { Scratch } from "../flat/memory.js";
import { UNIT_ROUNDOFF } from "./rounding.js";

/** Subdivision stops once the bound is this close to a value that the curve takes. */
export const TIGHTNESS = 1.008;

/** Deep enough to resolve the largest ratio of weights. The hull is a bound at any depth; only tightness needs it. */
const MAX_DEPTH = 220;

const depths = new Uint8Array(MAX_DEPTH + 1);
const stackScratch = new Scratch();

function squaredNorm(c: Float64Array, at: number, dimension: number, width: number): number {
  let sum = 0;
  for (let d = 0; d < dimension; d++) sum += c[at + d] * c[at + d];
  return width > dimension ? sum / (c[at + dimension] * c[at + dimension]) : sum;
}

function squaredHull(c: Float64Array, at: number, length: number, dimension: number, width: number): number {
  let largest = 0;
  if (dimension === 3 && width === 3) {
    for (let i = at; i < at + length; i += 3)
      largest = Math.max(largest, c[i] * c[i] + c[i + 1] * c[i + 1] + c[i + 2] * c[i + 2]);
    return largest;
  }
  for (let i = at; i < at + length; i += width) largest = Math.max(largest, squaredNorm(c, i, dimension, width));
  return largest;
}

/** Leaves the right half of the curve at `at` in place, and writes its left half after it. */
function halve(c: Float64Array, at: number, length: number, width: number): void {
  for (let d = 0; d < width; d++) {
    for (
      let first = at + d, last = first + length - width, to = first + length;
      last >= first;
      last -= width, to += width
    ) {
      let left = c[first];
      c[to] = left;
      for (let i = first; i < last; i += width) {
        const right = c[i + width];
        c[i] = 0.5 * (left + right);
        left = right;
      }
    }
  }
}

/**
 * An upper bound on the Euclidean norm of a Bézier curve over [0, 1], by the convex hull of ever smaller parts. It is
 * within 1% of the true maximum, or at most about `enough`. It is Infinity if a coefficient is not finite.
 *
 * If `width` exceeds `dimension`, the coefficients are homogeneous, and their weights must be positive.
 *
 * @param hopeless Once the curve is seen to pass this, no more work is spent, and the bound may be loose.
 * @group Proving
 */
export function boundNorm(
  c: Float64Array,
  degree: number,
  dimension: number,
  width: number,
  enough: number,
  hopeless = Infinity,
): number {
  const length = (degree + 1) * width;
  const whole = squaredHull(c, 0, length, dimension, width);
  if (!(whole < Infinity)) return Infinity;
  // The sum of squares, the division by the weight, the root and this product itself.
  const normError = 1 + (dimension + 8) * UNIT_ROUNDOFF;
  let accepted = enough * enough;
  if (whole <= accepted) return Math.sqrt(whole) * normError;

  let stack = stackScratch.take(16 * length);
  for (let i = 0; i < length; i++) stack[i] = c[i];
  let upper = 0;
  let deepest = 0;
  depths[0] = 0;
  for (let top = 0; top >= 0; ) {
    const at = top * length;
    const first = squaredNorm(stack, at, dimension, width);
    const last = squaredNorm(stack, at + length - width, dimension, width);
    if (Math.max(first, last) > hopeless * hopeless) return Math.sqrt(whole) * normError;
    accepted = Math.max(accepted, TIGHTNESS * TIGHTNESS * Math.max(first, last));
    const hull = squaredHull(stack, at, length, dimension, width);
    if (!(hull > accepted) || depths[top] === MAX_DEPTH) {
      upper = Math.max(upper, hull);
      top--;
      continue;
    }
    if (at + 2 * length > stack.length) {
      const larger = new Float64Array(2 * stack.length);
      larger.set(stack);
      stack = larger;
    }
    halve(stack, at, length, width);
    depths[top + 1] = ++depths[top];
    deepest = Math.max(deepest, depths[top]);
    top++;
  }
  // A halving is `degree` rounded sums, in the numerator and in the weight, of points inside the first hull.
  return (Math.sqrt(upper) + 2.02 * deepest * degree * UNIT_ROUNDOFF * Math.sqrt(whole)) * normError;
}
