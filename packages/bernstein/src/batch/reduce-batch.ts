import { type Ends, LIMITS, LowerdegError } from "@lowerdeg/core";
import { checkChoice, checkTarget, failOption, show } from "@lowerdeg/core/kit";
import { l2Ends } from "../reduce-l2.js";
import { checkJacobiWeight, elevationMatrix, type JacobiWeight, reductionOperator } from "../reduction-operator.js";
import { boundBatch } from "./bounds.js";
import { findUnusable, plainKernel } from "./plain-kernel.js";
import { kernelArray, loadSimdKernel } from "./simd-kernel.js";
import { type Kernel, type SparseOperator, toSparse } from "./sparse-operator.js";

/** Options of {@link reduceBatch}. */
export interface BatchOptions {
  /** The degree of every input curve. */
  readonly inputDegree: number;
  /** The highest degree allowed. Curves that are within it already are copied. */
  readonly degree: number;
  /** The coordinates of a point. Default: 2. */
  readonly dimension?: number;
  /** What is kept at the ends. A G condition is met as C. Default: C1, or C0 below degree 3. */
  readonly ends?: Ends;
  /** The weight of the norm. Default: [0, 0], no weight. */
  readonly jacobi?: JacobiWeight;
  /** Also prove a bound for each curve. */
  readonly bounds?: boolean;
  /** An array for the result's points, of just their length and apart from the input. It saves the allocation. */
  readonly out?: Float64Array;
}

/** Reduced Bézier curves, laid out as the input was. */
export interface BatchReduction {
  readonly points: Float64Array;
  /** The degree of every result. */
  readonly degree: number;
  /** With `bounds`: for each curve, never below its true distance at equal parameter, rounding included. */
  readonly errorBounds?: Float64Array;
}

let kernel: Kernel | undefined;

function checkWhole(name: string, value: number, most: number): void {
  if (!(Number.isInteger(value) && value >= 1 && value <= most))
    failOption(name, value, `a whole number from 1 to ${most}`);
}

function toOperator(options: BatchOptions): SparseOperator {
  checkTarget(options);
  const { inputDegree, degree, dimension = 2, jacobi = [0, 0] } = options;
  checkWhole("inputDegree", inputDegree, LIMITS.degree);
  checkWhole("dimension", dimension, LIMITS.points);
  checkJacobiWeight(jacobi);
  checkChoice("bounds", options.bounds, [true, false]);
  if ("tolerance" in options && options.tolerance !== undefined) {
    failOption("tolerance", options.tolerance, "left out, since a batch never subdivides; ask for bounds instead");
  }
  if (inputDegree <= degree) return toSparse(elevationMatrix(inputDegree, inputDegree), inputDegree + 1, dimension);
  const [start, end] = l2Ends(options.ends, degree);
  const matrix = reductionOperator(inputDegree, degree, start.order + 1, end.order + 1, jacobi);
  return toSparse(matrix, inputDegree + 1, dimension);
}

function countCurves(curves: Float64Array, { columns, dimension }: SparseOperator): number {
  if (!(curves instanceof Float64Array)) {
    throw new LowerdegError("INVALID_GEOMETRY", `the curves are ${show(curves)}; they must be one Float64Array`);
  }
  const length = columns * dimension;
  if (curves.length % length === 0) return curves.length / length;
  throw new LowerdegError(
    "INVALID_GEOMETRY",
    `${curves.length} numbers are no whole count of curves of ${length} each; check inputDegree and dimension`,
  );
}

function checkOut(out: Float64Array, length: number, curves: Float64Array): void {
  if (!(out instanceof Float64Array)) failOption("out", out, "a Float64Array");
  if (out.length !== length) failOption("out.length", out.length, `${length}`);
  const start = Math.max(out.byteOffset, curves.byteOffset);
  const end = Math.min(out.byteOffset + out.byteLength, curves.byteOffset + curves.byteLength);
  if (out.buffer === curves.buffer && start < end) {
    throw new LowerdegError("INVALID_OPTION", "out overlaps the curves; give it memory of its own");
  }
}

function failCoordinate(curves: Float64Array, { columns, dimension }: SparseOperator): never {
  const at = findUnusable(curves);
  const point = Math.floor(at / dimension);
  const place = `curve ${Math.floor(point / columns)}: points[${point % columns}][${at % dimension}] is ${curves[at]}`;
  throw Number.isFinite(curves[at])
    ? new LowerdegError("LIMIT_EXCEEDED", `${place}, past the limit of ${LIMITS.magnitude}; scale it down`)
    : new LowerdegError("INVALID_GEOMETRY", `${place}; it must be a finite number`);
}

/** The most numbers that one array holds in every engine. */
const LONGEST_ARRAY = 2 ** 31 - 1;

/**
 * Zeroed arrays for a batch of `count` curves and for its result, which {@link reduceBatch} reads and writes where they
 * are. Any other array is copied into WebAssembly's memory and out again. They share one buffer, which cannot be
 * transferred to another thread.
 *
 * @throws `LowerdegError` with the code `INVALID_OPTION` for a bad count or option, `ENDS_UNREACHABLE` if the degree
 * cannot keep the ends, or `LIMIT_EXCEEDED` past a limit.
 * @example
 * ```js
 * import { allocateBatch } from "@lowerdeg/bernstein/batch";
 *
 * const options = { inputDegree: 2, degree: 1, dimension: 1 };
 * const { curves, out } = allocateBatch(10, options);
 * console.log(curves.length, out.length); // => 30 20
 * ```
 * @see `docs/batch.md`
 * @group Reducing
 */
export function allocateBatch(count: number, options: BatchOptions): { curves: Float64Array; out: Float64Array } {
  const { rows, columns, dimension } = toOperator(options);
  if (count !== 0) checkWhole("count", count, Math.floor(LONGEST_ARRAY / ((columns + rows) * dimension)));
  const both = kernelArray(count * (columns + rows) * dimension);
  return { curves: both.subarray(0, count * columns * dimension), out: both.subarray(count * columns * dimension) };
}

/**
 * Reduces many Bézier curves of one degree by least squares, as `reduceL2` does one. It takes no weights, knots or
 * tolerance.
 *
 * @param curves One curve after another, each point by point: x₀, y₀, x₁, y₁, …
 * @throws `LowerdegError` with the code `INVALID_OPTION` for a bad option, `INVALID_GEOMETRY` for an array of the wrong
 * length or a number that is not finite, `ENDS_UNREACHABLE` if the degree cannot keep the ends, or `LIMIT_EXCEEDED`
 * past a limit.
 * @example
 * ```js
 * import { reduceBatch } from "@lowerdeg/bernstein/batch";
 *
 * const options = { inputDegree: 2, degree: 1, dimension: 1 };
 * const { points } = reduceBatch(Float64Array.of(0, 1, 2, 5, 9, 7), options);
 * console.log(points.join(" ")); // => 0 2 5 7
 * ```
 * @see `docs/batch.md`
 * @group Reducing
 */
export function reduceBatch(curves: Float64Array, options: BatchOptions): BatchReduction {
  const operator = toOperator(options);
  const count = countCurves(curves, operator);
  const length = count * operator.rows * operator.dimension;
  const { out: points = new Float64Array(length) } = options;
  checkOut(points, length, curves);
  kernel ??= loadSimdKernel() ?? plainKernel;
  if (!kernel(operator, curves, points)) failCoordinate(curves, operator);
  const degree = operator.rows - 1;
  if (!options.bounds) return { points, degree };
  const isCopy = operator.rows === operator.columns;
  return { points, degree, errorBounds: isCopy ? new Float64Array(count) : boundBatch(operator, curves, points) };
}
