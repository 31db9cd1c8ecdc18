import { parametricDistance, shapeDistance } from "@lowerdeg/bernstein";
import { surfaceDistance } from "@lowerdeg/bspline/surface";
import { type Geometry, isIntervalCurve, isSurface, LowerdegError, type Metric, validate } from "@lowerdeg/core";
import { checkChoice } from "@lowerdeg/core/kit";

/**
 * A proven upper bound on the distance between two curves, or two surfaces, whoever made them.
 *
 * The `parametric` metric, which is the default, needs both on one domain. Surfaces are always measured in it. In the
 * `shape` metric the direction counts, and so does the start of a closed curve. With a `tolerance`, a `shape` bound
 * that is only just above it is tightened.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` if either is malformed or they differ in dimension or
 * domain, `INVALID_OPTION` for an unknown metric, or `UNSUPPORTED` for an interval curve, or a curve and a surface.
 * @example
 * ```js
 * import { distance } from "@lowerdeg/reduce";
 *
 * const [line, arch] = [{ points: [[0, 0], [4, 0]] }, { points: [[0, 0], [2, 2], [4, 0]] }];
 * console.log(distance(line, arch).toFixed(1)); // => 1.0
 * ```
 * @see `docs/bound.md#the-distance-between-any-two-curves`
 * @group Measuring
 */
export function distance(
  a: Geometry,
  b: Geometry,
  options: { readonly metric?: Metric; readonly tolerance?: number } = {},
): number {
  validate(a);
  validate(b);
  checkChoice("metric", options.metric, ["parametric", "shape"]);
  if (isIntervalCurve(a) || isIntervalCurve(b)) {
    throw new LowerdegError("UNSUPPORTED", "an interval curve has no distance; compare its lower or upper boundary");
  }
  if (isSurface(a) && isSurface(b)) return surfaceDistance(a, b);
  if (isSurface(a) || isSurface(b)) throw new LowerdegError("UNSUPPORTED", "a curve and a surface have no distance");
  return options.metric === "shape" ? shapeDistance(a, b, options.tolerance) : parametricDistance(a, b);
}
