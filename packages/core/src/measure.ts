import { type Curve, type Geometry, isIntervalCurve, isSurface, type Point, type Surface } from "./geometry.js";

/** The degree of a curve, whether or not it states it. */
export function curveDegree({ degree, knots, points }: Curve): number {
  return degree ?? (knots ? knots.length - points.length - 1 : points.length - 1);
}

/** The knots of a Bézier curve, seen as a spline on [0, 1]. */
function bezierKnots(degree: number): number[] {
  const knots: number[] = [];
  for (let i = 0; i < 2 * degree + 2; i++) knots.push(i > degree ? 1 : 0);
  return knots;
}

/** The knots of a curve, whether or not it states them. */
export function curveKnots(curve: Curve): readonly number[] {
  return curve.knots ?? bezierKnots(curve.points.length - 1);
}

/** The degrees of a surface in u and v, whether or not it states them. */
export function surfaceDegrees({ degree, knots, points }: Surface): readonly [number, number] {
  if (degree) return degree;
  const [rows, columns] = [points.length, points[0].length];
  return knots ? [knots[0].length - rows - 1, knots[1].length - columns - 1] : [rows - 1, columns - 1];
}

/** The knots of a surface in u and v, whether or not it states them. */
export function surfaceKnots({ knots, points }: Surface): readonly [readonly number[], readonly number[]] {
  return knots ?? [bezierKnots(points.length - 1), bezierKnots(points[0].length - 1)];
}

/**
 * The degree of any geometry, whether or not it states it; for a surface, the higher of its two.
 *
 * @throws Nothing. It does not validate; {@link validate} does.
 * @example
 * ```js
 * import { degreeOf } from "@lowerdeg/core";
 *
 * console.log(degreeOf({ points: [[0, 0], [1, 4], [3, 0]] })); // => 2
 * ```
 * @see `docs/formats/json.md#geometry`
 * @group Measuring
 */
export function degreeOf(geometry: Geometry): number {
  if (isIntervalCurve(geometry)) return curveDegree({ ...geometry, points: geometry.lower });
  return isSurface(geometry) ? Math.max(...surfaceDegrees(geometry)) : curveDegree(geometry);
}

/**
 * The number of control points; an interval counts as one.
 *
 * @throws Nothing. It does not validate; {@link validate} does.
 * @example
 * ```js
 * import { pointCount } from "@lowerdeg/core";
 *
 * const row = [[0, 0, 0], [1, 0, 0], [2, 1, 0]];
 * console.log(pointCount({ points: [row, row] })); // => 6
 * ```
 * @see `docs/formats/json.md#geometry`
 * @group Measuring
 */
export function pointCount(geometry: Geometry): number {
  if (isIntervalCurve(geometry)) return geometry.lower.length;
  return isSurface(geometry) ? geometry.points.length * geometry.points[0].length : geometry.points.length;
}

/**
 * Whether the weights differ. Equal weights cancel, and leave a polynomial.
 *
 * @throws Nothing. It does not validate; {@link validate} does.
 * @example
 * ```js
 * import { isRational } from "@lowerdeg/core";
 *
 * const points = [[0, 0], [1, 1]];
 * console.log(isRational({ points, weights: [1, 2] }), isRational({ points, weights: [2, 2] })); // => true false
 * ```
 * @see `docs/formats/json.md#geometry`
 * @group Validating
 */
export function isRational(geometry: Geometry): boolean {
  if (isIntervalCurve(geometry) || !geometry.weights) return false;
  const weights = isSurface(geometry) ? geometry.weights.flat() : geometry.weights;
  return weights.some((weight) => weight !== weights[0]);
}

/** Every control point, in one list. */
export function controlPoints(geometry: Geometry): readonly Point[] {
  if (isIntervalCurve(geometry)) return [...geometry.lower, ...geometry.upper];
  return isSurface(geometry) ? geometry.points.flat() : geometry.points;
}

/**
 * The diagonal of the box around the control points: the size that a relative tolerance refers to.
 *
 * @throws Nothing. It does not validate; {@link validate} does.
 * @example
 * ```js
 * import { sizeOf } from "@lowerdeg/core";
 *
 * console.log(sizeOf({ points: [[0, 0], [1, 4], [3, 0]] })); // => 5
 * ```
 * @see `docs/formats/json.md#geometry`
 * @group Measuring
 */
export function sizeOf(geometry: Geometry): number {
  const points = controlPoints(geometry);
  let diagonal = 0;
  for (let k = 0; k < points[0].length; k++) {
    let low = Infinity;
    let high = -Infinity;
    for (const point of points) {
      if (point[k] < low) low = point[k];
      if (point[k] > high) high = point[k];
    }
    diagonal = Math.hypot(diagonal, high - low);
  }
  return diagonal;
}
