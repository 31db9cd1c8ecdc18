import { LowerdegError } from "./error.js";
import { type Curve, type Geometry, type IntervalCurve, isIntervalCurve, isSurface, type Surface } from "./geometry.js";
import { LIMITS } from "./limits.js";
import { show } from "./show.js";

/** Anything whose `id` can stand in a message. */
type Named = { readonly id?: unknown };

function fail(owner: Named, message: string, code: "INVALID_GEOMETRY" | "LIMIT_EXCEEDED" = "INVALID_GEOMETRY"): never {
  throw new LowerdegError(code, owner.id === undefined ? message : `${show(owner.id)}: ${message}`);
}

const isUsable = (value: unknown): value is number => typeof value === "number" && Math.abs(value) <= LIMITS.magnitude;

function failNumber(owner: Named, place: string, value: unknown): never {
  if (!Number.isFinite(value)) fail(owner, `${place} is ${show(value)}; it must be a finite number`);
  fail(owner, `${place} is ${value}, past the limit of ${LIMITS.magnitude}; scale it down`, "LIMIT_EXCEEDED");
}

function checkCount(owner: Named, count: number): void {
  if (count <= LIMITS.points) return;
  fail(owner, `${count} control points are past the limit of ${LIMITS.points}; split the geometry`, "LIMIT_EXCEEDED");
}

function checkPoints(owner: Named, name: string, points: unknown, dimension?: number): asserts points is number[][] {
  if (!Array.isArray(points) || points.length === 0) {
    fail(owner, `${name} is ${show(points)}; it must be a list of points such as [[0, 0], [1, 2]]`);
  }
  checkCount(owner, points.length);
  const expected = dimension ?? points[0]?.length;
  for (let i = 0; i < points.length; i++) {
    const point: unknown = points[i];
    if (!Array.isArray(point) || point.length === 0) {
      fail(owner, `${name}[${i}] is ${show(point)}; a point is a list of numbers such as [0, 1]`);
    }
    if (point.length !== expected) {
      fail(owner, `${name}[${i}] has ${point.length} coordinates, but the first point has ${expected}`);
    }
    for (let k = 0; k < expected; k++) if (!isUsable(point[k])) failNumber(owner, `${name}[${i}][${k}]`, point[k]);
  }
}

function checkKnots(owner: Named, name: string, knots: unknown, degree: number, count: number): void {
  const expected = count + degree + 1;
  if (!Array.isArray(knots) || knots.length !== expected) {
    fail(owner, `${name} is ${show(knots)}; ${count} points of degree ${degree} need ${expected} knots, with repeats`);
  }
  for (let i = 0; i < expected; i++) {
    if (!isUsable(knots[i])) failNumber(owner, `${name}[${i}]`, knots[i]);
    if (i > 0 && knots[i] < knots[i - 1]) {
      fail(owner, `${name}[${i}] is ${knots[i]}, below the ${knots[i - 1]} before it; knots must not decrease`);
    }
  }
  if (knots[degree] === knots[count]) {
    fail(owner, `the domain from ${name}[${degree}] to ${name}[${count}] is empty: both are ${knots[count]}`);
  }
}

/** Checks that a degree, a count of control points and a knot vector go together. */
function checkBasis(owner: Named, stated: unknown, knots: unknown, count: number, index = ""): void {
  const degree = stated ?? (Array.isArray(knots) ? knots.length - count - 1 : count - 1);
  if (typeof degree !== "number" || !Number.isInteger(degree) || degree < (knots === undefined ? 0 : 1)) {
    if (stated === undefined) fail(owner, `knots${index} is ${show(knots)}, too short for ${count} points`);
    fail(owner, `degree${index} is ${show(stated)}; it must be a whole number from 1 to ${LIMITS.degree}`);
  }
  if (degree > LIMITS.degree) {
    const hint = stated === undefined && knots === undefined ? "; for a spline, give its degree and knots" : "";
    fail(owner, `degree ${degree} is past the limit of ${LIMITS.degree}${hint}`, "LIMIT_EXCEEDED");
  }
  if (count <= degree) fail(owner, `degree ${degree} needs at least ${degree + 1} points, but there are ${count}`);
  if (knots !== undefined) checkKnots(owner, `knots${index}`, knots, degree, count);
  else if (count !== degree + 1) {
    fail(owner, `a Bézier curve of degree ${degree} has ${degree + 1} points, not ${count}; for a spline, give knots`);
  }
}

function checkWeights(owner: Named, name: string, weights: unknown, count: number): void {
  if (!Array.isArray(weights) || weights.length !== count) {
    fail(owner, `${name} is ${show(weights)}; it must hold one weight for each of the ${count} points`);
  }
  for (let i = 0; i < count; i++) {
    if (!isUsable(weights[i])) failNumber(owner, `${name}[${i}]`, weights[i]);
    if (weights[i] <= 0) fail(owner, `${name}[${i}] is ${weights[i]}; weights must be positive`);
  }
}

function checkWeightRatio(owner: Named, weights: readonly number[]): void {
  const ratio = weights.reduce((a, b) => Math.max(a, b)) / weights.reduce((a, b) => Math.min(a, b));
  if (ratio <= LIMITS.weightRatio) return;
  fail(owner, `two weights differ by a factor of ${ratio}, past the limit of ${LIMITS.weightRatio}`, "LIMIT_EXCEEDED");
}

function checkObject(value: unknown): asserts value is Record<string, unknown> {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return;
  fail({}, `the geometry is ${show(value)}; it must be an object such as { "points": [[0, 0], [1, 2]] }`);
}

/** Throws unless `curve` is a well-formed curve within the limits. */
export function validateCurve(curve: unknown): asserts curve is Curve {
  checkObject(curve);
  checkPoints(curve, "points", curve.points);
  checkBasis(curve, curve.degree, curve.knots, curve.points.length);
  if (curve.weights === undefined) return;
  checkWeights(curve, "weights", curve.weights, curve.points.length);
  checkWeightRatio(curve, curve.weights as number[]);
}

/** Throws unless `curve` has two well-formed boundaries of one degree. Their control points may cross. */
export function validateIntervalCurve(curve: unknown): asserts curve is IntervalCurve {
  checkObject(curve);
  checkPoints(curve, "lower", curve.lower);
  checkPoints(curve, "upper", curve.upper, curve.lower[0].length);
  if (curve.lower.length !== curve.upper.length) {
    fail(curve, `lower has ${curve.lower.length} points and upper has ${curve.upper.length}; they must agree`);
  }
  checkBasis(
    curve,
    curve.degree ?? (curve.knots ? undefined : curve.lower.length - 1),
    curve.knots,
    curve.lower.length,
  );
}

function checkPair(owner: Named, name: string, pair: unknown): readonly unknown[] {
  if (pair === undefined) return [];
  if (Array.isArray(pair) && pair.length === 2) return pair;
  fail(owner, `${name} is ${show(pair)}; for a surface it is a pair, one for u and one for v`);
}

/** Throws unless `surface` is a well-formed surface within the limits. */
export function validateSurface(surface: unknown): asserts surface is Surface {
  checkObject(surface);
  const { points, weights } = surface;
  if (!Array.isArray(points) || !Array.isArray(points[0])) {
    fail(surface, `points is ${show(points)}; for a surface it is a list of rows of points`);
  }
  const counts = [points.length, points[0].length];
  checkCount(surface, counts[0] * counts[1]);
  for (const [i, row] of points.entries()) {
    checkPoints(surface, `points[${i}]`, row, points[0][0]?.length);
    if (row.length !== counts[1])
      fail(surface, `points[${i}] has ${row.length} points, but the first row ${counts[1]}`);
  }
  const degrees = checkPair(surface, "degree", surface.degree);
  const knots = checkPair(surface, "knots", surface.knots);
  for (const axis of [0, 1]) checkBasis(surface, degrees[axis], knots[axis], counts[axis], `[${axis}]`);
  if (weights === undefined) return;
  if (!Array.isArray(weights) || weights.length !== counts[0]) {
    fail(surface, `weights is ${show(weights)}; it must hold ${counts[0]} rows, as points does`);
  }
  for (const [i, row] of weights.entries()) checkWeights(surface, `weights[${i}]`, row, counts[1]);
  checkWeightRatio(surface, weights.flat());
}

/**
 * Checks that a value is a well-formed curve, interval curve or surface. Every reducer does this for its own input.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY`, which names the value at fault, or `LIMIT_EXCEEDED` past
 * the {@link LIMITS}.
 * @example
 * ```js
 * import { validate } from "@lowerdeg/core";
 *
 * try {
 *   validate({ points: [[0, 0], [1, 1]], weights: [1, -1] });
 * } catch (error) {
 *   console.log(error.code, error.message.includes("weights[1]")); // => INVALID_GEOMETRY true
 * }
 * ```
 * @see `docs/formats/json.md#geometry`
 * @group Validating
 */
export function validate(geometry: unknown): asserts geometry is Geometry {
  checkObject(geometry);
  const unchecked = geometry as unknown as Geometry;
  if (isIntervalCurve(unchecked)) validateIntervalCurve(geometry);
  else if (isSurface(unchecked)) validateSurface(geometry);
  else validateCurve(geometry);
}
