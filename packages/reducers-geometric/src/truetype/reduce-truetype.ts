import { type Curve, type Effort, LowerdegError, type Reduction } from "@lowerdeg/core";
import { failOption, smallestOf, validateCurve } from "@lowerdeg/core/kit";
import { Converter } from "./converter.js";
import { grow, shrink } from "./count-search.js";
import { convertCubic, isPlainCubic, isUneven } from "./cubic/convert.js";
import { estimateCount } from "./estimate.js";
import { type Goal, type TrueTypeOptions, toGoal } from "./goal.js";
import { fitLong, isLong, isTooLong } from "./long/fit-long.js";
import { countOf } from "./spline.js";

/** Up to this count, trying one count for a whole curve costs little. */
const FEW = 512;

/** The most that rounding moves a point. Above it every tolerance can be met; below it, only by luck. */
const gridReach = (curves: readonly Curve[]): number =>
  Math.sqrt(curves.reduce((most, { points }) => Math.max(most, points[0].length), 0)) / 2;

/** The count past which more quadratics are no help against the grid. */
function mostOnGrid(curves: readonly Curve[], goal: Goal): number {
  if (!goal.round || goal.tolerance > 1.01 * gridReach(curves)) return Infinity;
  const tolerance = Math.max(goal.tolerance, 0.01);
  return 2 * countOf(search(curves, { ...goal, tolerance, round: false, effort: "fast" })[0].curve) + 16;
}

function failGrid(curves: readonly Curve[], { tolerance }: Goal): never {
  throw new LowerdegError(
    "TOLERANCE_UNREACHABLE",
    `no quadratics with whole coordinates were found within ${tolerance}; ` +
      `use a tolerance of ${(1.05 * gridReach(curves)).toPrecision(2)} or more, or do not round`,
  );
}

/** The count to start from. */
function firstCount({ ready, source: { goal, pieces } }: Converter): number {
  if (ready) return countOf(ready.curve);
  return goal.tolerance < Infinity ? 1 : pieces.count;
}

/** A long curve's result. Where it is small, one count for all of it may still need fewer quadratics. */
function searchLong(converter: Converter, goal: Goal): Reduction {
  const fit = (effort: Effort) => {
    const result = fitLong(converter, effort);
    return result && countOf(result.curve) <= FEW
      ? shrink([converter], { results: [result], missed: 0 }, effort)[0]
      : result;
  };
  return smallestOf(
    ({ curve }) => countOf(curve),
    [() => fit("fast") ?? searchCount([converter], goal)[0], () => (goal.effort === "best" ? fit("best") : undefined)],
  );
}

function search(curves: readonly Curve[], goal: Goal): Reduction[] {
  const converters = curves.map((curve) => new Converter(curve, goal));
  const [estimate] = converters.map(estimateCount);
  const reach = goal.round ? gridReach(curves) : 0;
  // Hundreds of points that have to be where they are do not all fall near the grid by luck.
  if (goal.tolerance < 0.7 * reach && estimate > FEW) failGrid(curves, goal);
  const isLongOne = curves.length === 1 && goal.tolerance > reach && isLong(converters[0], estimate);
  if (!isLongOne) return searchCount(converters, goal);
  if (!isTooLong(converters[0], estimate)) return [searchLong(converters[0], goal)];
  // A distance at equal parameter bounds that by shape.
  return search(curves, { ...goal, metric: "parametric" }).map((result) => ({ ...result, metric: "shape" }));
}

/** The fewest quadratics that serve all curves. */
function searchCount(converters: readonly Converter[], goal: Goal): Reduction[] {
  const curves = converters.map(({ curve }) => curve);
  const first = converters.reduce((most, converter) => Math.max(most, firstCount(converter)), 1);
  const bracket = grow(converters, goal, first, mostOnGrid(curves, goal)) ?? failGrid(curves, goal);
  if (goal.tolerance === Infinity) return bracket.results;
  const results = shrink(converters, bracket, "fast");
  if (goal.effort === "fast" && !converters.some(({ isUneven }) => isUneven)) return results;
  // The fast path has the last word on a single quadratic, since the tangents fix it.
  const missed = converters.some(({ ready }) => ready && countOf(ready.curve) > 1) ? 1 : 0;
  return shrink(converters, { results, missed }, "best");
}

/**
 * Converts a curve to TrueType quadratics: a spline of degree 2 on uniform knots over the same domain. Its inner
 * control points are the off-curve points, and the on-curve points between them are their midpoints. It takes
 * any degree, dimension and weights, but no curve that jumps. For a whole outline, whose nodes must stay, use
 * {@link reduceContour}.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` or `INVALID_OPTION` for bad input, `ENDS_UNREACHABLE` for ends
 * above G1 and C1, `TOLERANCE_UNREACHABLE` below the grid's or the doubles' precision, `UNSUPPORTED` for a jump, or
 * `LIMIT_EXCEEDED` past a million points.
 * @example
 * ```js
 * import { reduceTrueType } from "@lowerdeg/reducers-geometric/truetype";
 *
 * const cubic = { points: [[0, 0], [0, 110], [90, 200], [200, 200]] };
 * const { curve, errorBound } = reduceTrueType(cubic, { tolerance: 1, metric: "shape", round: true });
 * console.log(curve.degree, errorBound <= 1); // => 2 true
 * ```
 * @see `docs/fonts.md`
 * @group Reducing
 */
export function reduceTrueType(curve: Curve, options: TrueTypeOptions = {}): Reduction {
  validateCurve(curve);
  const goal = toGoal(options);
  const quick = isPlainCubic(curve, goal) ? convertCubic(curve.points, goal) : undefined;
  const isFinal = quick && (countOf(quick.curve) <= 2 || (goal.effort === "fast" && !isUneven(curve.points, goal)));
  return isFinal ? quick : search([curve], goal)[0];
}

function validateMaster(curve: Curve, index: number): void {
  try {
    validateCurve(curve);
  } catch (error) {
    throw error instanceof LowerdegError ? new LowerdegError(error.code, `master ${index}: ${error.message}`) : error;
  }
}

/**
 * Converts the masters of a variable font's curve to one shared number of quadratics, so that they interpolate. Each bound
 * is for its own master; the shape metric promises nothing between them.
 *
 * @throws `LowerdegError` as {@link reduceTrueType} does. A bad master is named by its place.
 * @example
 * ```js
 * import { reduceTrueTypeMasters } from "@lowerdeg/reducers-geometric/truetype";
 *
 * const masters = [40, 500].map((size) => ({ points: [[0, 0], [0, size / 2], [size / 2, size], [size, size]] }));
 * const [light, bold] = reduceTrueTypeMasters(masters, { tolerance: 1, metric: "shape" });
 * console.log(light.curve.points.length === bold.curve.points.length); // => true
 * ```
 * @see `docs/fonts.md#masters`
 * @group Reducing
 */
export function reduceTrueTypeMasters(curves: readonly Curve[], options: TrueTypeOptions = {}): Reduction[] {
  if (!Array.isArray(curves)) failOption("curves", curves, "a list with one curve for each master");
  for (const [index, curve] of curves.entries()) validateMaster(curve, index);
  const goal = toGoal(options);
  return curves.length === 0 ? [] : search(curves, goal);
}
