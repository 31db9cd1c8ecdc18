import { type Curve, LowerdegError, type Point } from "@lowerdeg/core";
import { checkDegree, failOption, validateCurve } from "@lowerdeg/core/kit";
import { differentiateFlat, elevateFlat, evaluateFlat, keepLeft, keepRight } from "./flat/algebra.js";
import { elevationResidual } from "./flat/compensated.js";
import { type ControlPoints, toLocal, toWorld, worldFrame } from "./flat/frame.js";

/** A Bézier curve as flat homogeneous coefficients, and the way back. */
function open(curve: Curve) {
  validateCurve(curve);
  if (curve.knots) throw new LowerdegError("UNSUPPORTED", "this curve has knots; use @lowerdeg/bspline for splines");
  const frame = worldFrame(curve.points[0].length);
  const rational = curve.weights !== undefined;
  return {
    degree: curve.points.length - 1,
    width: frame.origin.length + (rational ? 1 : 0),
    c: toLocal(curve.points, frame, curve.weights),
    close: (c: Float64Array, degree: number): ControlPoints => ({ degree, ...toWorld(c, degree + 1, frame, rational) }),
  };
}

/**
 * The point of a Bézier curve at t in [0, 1]. The curve may have weights. For a spline, use `evaluate` of
 * `@lowerdeg/bspline`.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` for a malformed curve, `UNSUPPORTED` for one with knots, or
 * `INVALID_OPTION` for a t outside [0, 1].
 * @example
 * ```js
 * import { evaluate } from "@lowerdeg/bernstein";
 *
 * const arch = { points: [[0, 0], [1, 2], [2, 0]] };
 * console.log(evaluate(arch, 0.5)); // => [ 1, 1 ]
 * ```
 * @see `docs/packages.md`
 * @group Evaluating
 */
export function evaluate(curve: Curve, t: number): Point {
  const { c, degree, width, close } = open(curve);
  if (!(t >= 0 && t <= 1)) failOption("t", t, "from 0 to 1");
  return close(evaluateFlat(c, degree, width, t), 0).points[0];
}

/**
 * The derivative of a polynomial Bézier curve, as a curve one degree lower. For weights or knots, use `derivatives` of
 * `@lowerdeg/bspline`.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` for a malformed curve, or `UNSUPPORTED` for one with knots
 * or weights.
 * @example
 * ```js
 * import { derivative } from "@lowerdeg/bernstein";
 *
 * const arch = { points: [[0, 0], [1, 2], [2, 0]] };
 * console.log(derivative(arch).points); // => [ [ 2, 4 ], [ 2, -4 ] ]
 * ```
 * @see `docs/packages.md`
 * @group Evaluating
 */
export function derivative(curve: Curve): Curve {
  const { c, degree, width, close } = open(curve);
  if (curve.weights) {
    throw new LowerdegError("UNSUPPORTED", "this curve has weights; use derivatives() of @lowerdeg/bspline");
  }
  return close(differentiateFlat(c, degree, width), Math.max(0, degree - 1));
}

/**
 * The same Bézier curve in a higher degree. It takes weights, and degrees up to 64.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` for a malformed curve, `UNSUPPORTED` for one with knots,
 * `INVALID_OPTION` for a lower degree, or `LIMIT_EXCEEDED` for one above 64.
 * @example
 * ```js
 * import { elevate } from "@lowerdeg/bernstein";
 *
 * const line = { points: [[0, 0], [4, 2]] };
 * console.log(elevate(line, 2).points); // => [ [ 0, 0 ], [ 2, 1 ], [ 4, 2 ] ]
 * ```
 * @see `docs/packages.md`
 * @group Algebra
 */
export function elevate(curve: Curve, target: number): Curve {
  const { c, degree, width, close } = open(curve);
  checkDegree(target, degree);
  const raised = elevateFlat(c, degree, width, target);
  const excess = elevationResidual(c, degree, width, raised, target);
  return close(
    raised.map((value, i) => value - excess[i]),
    target,
  );
}

/**
 * The parts of a Bézier curve before and after t, each on [0, 1]. The curve may have weights.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` for a malformed curve, `UNSUPPORTED` for one with knots, or
 * `INVALID_OPTION` for a t outside [0, 1].
 * @example
 * ```js
 * import { subdivide } from "@lowerdeg/bernstein";
 *
 * const arch = { points: [[0, 0], [1, 2], [2, 0]] };
 * const [before] = subdivide(arch, 0.5);
 * console.log(before.points); // => [ [ 0, 0 ], [ 0.5, 1 ], [ 1, 1 ] ]
 * ```
 * @see `docs/packages.md`
 * @group Algebra
 */
export function subdivide(curve: Curve, t: number): [Curve, Curve] {
  const { c, degree, width, close } = open(curve);
  if (!(t >= 0 && t <= 1)) failOption("t", t, "from 0 to 1");
  const right = c.slice();
  keepLeft(c, degree, width, t, 1 - t);
  keepRight(right, degree, width, t, 1 - t);
  return [close(c, degree), close(right, degree)];
}
