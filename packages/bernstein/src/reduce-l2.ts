import { type Curve, type Effort, type Ends, isRational, LowerdegError, type Reduction } from "@lowerdeg/core";
import {
  checkEndsFit,
  checkTarget,
  curveDegree,
  type EndConditions,
  parseEnds,
  validateCurve,
} from "@lowerdeg/core/kit";
import { applyReduction } from "./flat/compensated.js";
import { portionEnds, reducePieces } from "./reduce-pieces.js";
import { checkJacobiWeight, type JacobiWeight, reductionOperator } from "./reduction-operator.js";

/** Options of {@link reduceL2}. */
export interface L2Options {
  /** The highest degree allowed. */
  readonly degree: number;
  /** The largest distance allowed; pieces are halved until it holds. */
  readonly tolerance?: number;
  /** With a tolerance, `best` takes the longest pieces that hold it, in place of halving. Default: `fast`. */
  readonly effort?: Effort;
  /** What is kept at the ends and the joins. A G condition is met as C. Default: C1, or C0 below degree 3. */
  readonly ends?: Ends;
  /** The weight of the norm. Default: [0, 0], no weight. */
  readonly jacobi?: JacobiWeight;
}

/** The end conditions of least squares on one Bézier curve. */
export function l2Ends(ends: Ends | undefined, degree: number): EndConditions {
  const conditions = parseEnds(ends ?? (degree < 3 ? "C0" : "C1"));
  checkEndsFit(conditions, degree, degree + 1, "raise the degree, or ask less of the ends");
  return conditions;
}

/**
 * Throws if a curve is rational, for the methods that take only polynomial ones.
 *
 * @group Validating
 */
export function checkPolynomial(curve: Curve, method: string): void {
  if (!isRational(curve)) return;
  throw new LowerdegError(
    "UNSUPPORTED",
    `method ${method} takes no rational curve; use rational, or the default method`,
  );
}

/**
 * The curve of a lower degree that is nearest in the L2 norm, among those that keep the ends. Each piece of a spline is
 * reduced by itself, and halved while it misses the tolerance. `reduceSpline` of `@lowerdeg/bspline` needs fewer
 * points, and takes weights.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` for a malformed curve, `UNSUPPORTED` for a rational one,
 * `INVALID_OPTION` for a bad option, `ENDS_UNREACHABLE` if the degree or the spans cannot keep the ends,
 * `TOLERANCE_UNREACHABLE` for a tolerance that doubles cannot prove, or `LIMIT_EXCEEDED` past degree 64 or a million
 * control points.
 * @example
 * ```js
 * import { reduceL2 } from "@lowerdeg/bernstein";
 *
 * const quintic = { points: [[0, 0], [1, 3], [3, 4], [5, -1], [7, 2], [9, 0]] };
 * const { curve, errorBound } = reduceL2(quintic, { degree: 3, tolerance: 0.01 });
 * console.log(curve.degree, errorBound <= 0.01); // => 3 true
 * ```
 * @see `docs/methods/l2.md`
 * @group Reducing
 */
export function reduceL2(curve: Curve, options: L2Options): Reduction {
  validateCurve(curve);
  checkTarget(options);
  const { degree, tolerance, jacobi = [0, 0] } = options;
  checkJacobiWeight(jacobi);
  const n = curveDegree(curve);
  if (n <= degree) return { curve, errorBound: 0, metric: "parametric" };
  checkPolynomial(curve, "l2");

  const ends = l2Ends(options.ends, degree);
  const reduced = reducePieces(curve, {
    degree,
    tolerance,
    effort: options.effort,
    keepsEnds: [ends[0].order >= 0, ends[1].order >= 0],
    fit(portion) {
      const { coefficients, source } = portion;
      const [u, v] = portionEnds(ends, portion, degree).map(({ order }) => order + 1);
      const operator = reductionOperator(n, degree, u, v, jacobi);
      return { coefficients: applyReduction(operator, n, degree, coefficients, source.width), details: {} };
    },
  });
  return { curve: reduced.curve, errorBound: reduced.errorBound, metric: reduced.metric };
}
