import { type Curve, LowerdegError } from "@lowerdeg/core";
import { validateCurve } from "@lowerdeg/core/kit";
import { certify } from "./certify/certify.js";
import { frameOf } from "./flat/frame.js";
import { type Piecewise, toPiecewise } from "./flat/piecewise.js";

/** Validates two curves, and brings them into one frame. */
export function toComparable(a: Curve, b: Curve): [Piecewise, Piecewise] {
  validateCurve(a);
  validateCurve(b);
  const [first, second] = [a.points[0].length, b.points[0].length];
  if (first !== second) {
    throw new LowerdegError(
      "INVALID_GEOMETRY",
      `one curve has ${first} coordinates and the other ${second}; they must agree`,
    );
  }
  const frame = frameOf(a.points.concat(b.points));
  return [toPiecewise(a, frame), toPiecewise(b, frame)];
}

/**
 * A proven upper bound on the distance at equal parameter between two curves on one domain. They may be Bézier or
 * B-spline curves, rational or not. The bound is within 1% of the truth, plus a rounding term. For curves whose
 * parameters differ, use {@link shapeDistance}.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` for a malformed curve, or for two that differ in domain or
 * dimension.
 * @example
 * ```js
 * import { parametricDistance } from "@lowerdeg/bernstein";
 *
 * const arch = { points: [[0, 0], [1, 2], [2, 0]] };
 * const line = { points: [[0, 0], [2, 0]] };
 * console.log(parametricDistance(arch, line).toFixed(1)); // => 1.0
 * ```
 * @see `docs/bound.md`
 * @group Measuring
 */
export function parametricDistance(a: Curve, b: Curve): number {
  const pair = toComparable(a, b);
  const [first, second] = pair.map(({ breaks, count }) => `[${breaks[0]}, ${breaks[count]}]`);
  if (first !== second) {
    throw new LowerdegError(
      "INVALID_GEOMETRY",
      `the curves' domains are ${first} and ${second}; the parametric metric needs one domain, the shape metric does not`,
    );
  }
  return certify(...pair);
}
