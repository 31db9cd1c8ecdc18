/** A point in any dimension. */
export type Point = readonly number[];

/** A Bézier, B-spline or NURBS curve. Without `knots` it is a Bézier curve on [0, 1]. */
export interface Curve {
  /** A name for messages and reports. */
  readonly id?: string | number;
  /** Optional for a Bézier curve. */
  readonly degree?: number;
  /** The control points, not multiplied by their weights. */
  readonly points: readonly Point[];
  /** All `points.length + degree + 1` knots, with repeats. A periodic curve repeats its first `degree` points. */
  readonly knots?: readonly number[];
  /** One positive weight for each point; absent for a polynomial curve. */
  readonly weights?: readonly number[];
}

/** At each parameter, the box between two curves of one degree. Without `knots` they are Bézier curves on [0, 1]. */
export interface IntervalCurve {
  /** A name for messages and reports. */
  readonly id?: string | number;
  /** The control points of the lower boundary. */
  readonly lower: readonly Point[];
  /** The control points of the upper boundary. */
  readonly upper: readonly Point[];
  /** Optional without `knots`. */
  readonly degree?: number;
  /** The knots of both boundaries, with repeats. */
  readonly knots?: readonly number[];
}

/** A tensor-product Bézier, B-spline or NURBS surface. Without `knots` it is a Bézier patch on [0, 1]². */
export interface Surface {
  /** A name for messages and reports. */
  readonly id?: string | number;
  /** The degrees in u and v; optional for a Bézier patch. */
  readonly degree?: readonly [number, number];
  /** The control net: in `points[i][j]`, i runs along u and j along v. */
  readonly points: readonly (readonly Point[])[];
  /** The knots in u and in v, with repeats. */
  readonly knots?: readonly [readonly number[], readonly number[]];
  /** One positive weight for each point; absent for a polynomial surface. */
  readonly weights?: readonly (readonly number[])[];
}

/** Anything that can be reduced. */
export type Geometry = Curve | IntervalCurve | Surface;

/**
 * Whether geometry is an interval curve.
 *
 * @throws Nothing. It does not validate; {@link validate} does.
 * @example
 * ```js
 * import { isIntervalCurve } from "@lowerdeg/core";
 *
 * console.log(isIntervalCurve({ lower: [[0], [1]], upper: [[1], [2]] })); // => true
 * ```
 * @see `docs/formats/json.md#geometry`
 * @group Validating
 */
export function isIntervalCurve(geometry: Geometry): geometry is IntervalCurve {
  return !("points" in geometry) && ("lower" in geometry || "upper" in geometry);
}

/**
 * Whether geometry is a surface.
 *
 * @throws Nothing. It does not validate; {@link validate} does.
 * @example
 * ```js
 * import { isSurface } from "@lowerdeg/core";
 *
 * const row = [[0, 0, 0], [1, 0, 0]];
 * console.log(isSurface({ points: [row, row] }), isSurface({ points: row })); // => true false
 * ```
 * @see `docs/formats/json.md#geometry`
 * @group Validating
 */
export function isSurface(geometry: Geometry): geometry is Surface {
  return "points" in geometry && Array.isArray(geometry.points?.[0]?.[0]);
}

/**
 * The lower and the upper boundary of an interval curve, with its degree and knots. A plain curve is both of its own.
 *
 * @throws Nothing. It does not validate; {@link validate} does.
 * @example
 * ```js
 * import { boundariesOf } from "@lowerdeg/core";
 *
 * const [, upper] = boundariesOf({ lower: [[0], [1]], upper: [[1], [2]] });
 * console.log(upper); // => { points: [ [ 1 ], [ 2 ] ] }
 * ```
 * @see `docs/formats/json.md#geometry`
 * @group Reading
 */
export function boundariesOf(curve: Curve | IntervalCurve): [lower: Curve, upper: Curve] {
  if (!isIntervalCurve(curve)) return [curve, curve];
  const { lower, upper, ...basis } = curve;
  return [
    { ...basis, points: lower },
    { ...basis, points: upper },
  ];
}
