import type { JacobiWeight } from "@lowerdeg/bernstein";
import { checkJacobiWeight, checkPolynomial, portionEnds, reducePieces, withDetails } from "@lowerdeg/bernstein/kit";
import type { Curve, Effort, Ends, Reduction } from "@lowerdeg/core";
import {
  checkChoice,
  checkEndsFit,
  checkTarget,
  curveDegree,
  failOption,
  parseEnds,
  validateCurve,
} from "@lowerdeg/core/kit";
import { fitG1, type G1Details, type G1Settings } from "./fit-g1.js";
import { checkMinDelta } from "./min-delta.js";

/** Options of {@link reduceG1}. */
export interface G1Options {
  /** The highest degree allowed; G1 at both ends needs 3 or more. */
  readonly degree: number;
  /** The largest distance allowed; pieces are halved until it holds. */
  readonly tolerance?: number;
  /** With a tolerance, `best` takes the longest pieces that hold it, in place of halving. Default: `fast`. */
  readonly effort?: Effort;
  /** What is kept at the ends and the joins, up to order 1. Default: `G1`. */
  readonly ends?: Ends;
  /** What is minimised: the distance between control points, as in the paper (default), or the true L2 norm. */
  readonly norm?: "points" | "l2";
  /** The weight of the L2 norm; it implies that norm. Default: [0, 0], no weight. */
  readonly jacobi?: JacobiWeight;
  /** Find the exact optimum with δ at least this, in place of Algorithm 2. Default: none, or 0.05 in the L2 norm. */
  readonly minDelta?: number;
  /** Algorithm 2 tries only this σ, a length, and does not search. */
  readonly sigma?: number;
}

/** The result of {@link reduceG1}. The paper's quantities stand at the top level for one piece, or else in `pieces`. */
export interface G1Reduction extends Reduction, Partial<G1Details> {
  readonly pieces?: readonly (G1Details & { readonly from: number; readonly to: number })[];
}

function settingsOf({ degree, jacobi, norm = jacobi ? "l2" : "points", minDelta, sigma }: G1Options): G1Settings {
  checkChoice("norm", norm, ["points", "l2"]);
  checkMinDelta(minDelta);
  if (jacobi !== undefined) {
    checkJacobiWeight(jacobi);
    if (norm !== "l2") failOption("norm", norm, "l2 when a jacobi weight is given");
  }
  if (sigma !== undefined) {
    if (!(Number.isFinite(sigma) && sigma > 0)) failOption("sigma", sigma, "a finite number above 0");
    if (minDelta || norm === "l2") failOption("sigma", sigma, "left out with minDelta or the l2 norm");
  }
  return { degree, norm: norm === "l2" ? (jacobi ?? [0, 0]) : norm, minDelta, sigma };
}

/**
 * Lu and Wang's reduction: it keeps the end points and tangents, and chooses the handles' lengths for least error.
 *
 * It takes a polynomial curve, and a spline piece by piece. For the fewest points at a tolerance, use {@link
 * reduceShape}.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` or `INVALID_OPTION` for bad input, `UNSUPPORTED` for a
 * rational curve, `ENDS_UNREACHABLE` if the degree is too low for `ends`, `TOLERANCE_UNREACHABLE` if the tolerance is
 * below what doubles can prove, or `LIMIT_EXCEEDED` past the {@link LIMITS}.
 * @example
 * ```js
 * import { reduceG1 } from "@lowerdeg/reducers-geometric";
 *
 * const quintic = { points: [[0, 0], [0.2, 1], [0.4, 4], [0.6, 2], [0.8, 5], [1, 0]] };
 * const { curve, delta, errorBound } = reduceG1(quintic, { degree: 3 });
 * console.log(curve.points.length, delta[0].toFixed(4), errorBound.toFixed(2)); // => 4 1.0949 0.35
 * ```
 * @see `docs/methods/g1.md`
 * @group Reducing
 */
export function reduceG1(curve: Curve, options: G1Options): G1Reduction {
  validateCurve(curve);
  checkTarget(options);
  const { degree, tolerance } = options;
  const settings = settingsOf(options);
  const ends = parseEnds(options.ends ?? "G1");
  if (ends.some(({ order }) => order > 1))
    failOption("ends", `${options.ends}`, "of order 1 at most, or use method g2");
  if (curveDegree(curve) <= degree) return { curve, errorBound: 0, metric: "parametric" };
  checkPolynomial(curve, "g1");
  checkEndsFit(ends, degree, degree + 1, "raise the degree, or ask less of the ends");
  return withDetails(
    reducePieces(curve, {
      degree,
      tolerance,
      effort: options.effort,
      keepsEnds: [ends[0].order >= 0, ends[1].order >= 0],
      fit: (portion) => fitG1(portion, portionEnds(ends, portion, degree), settings),
    }),
  );
}
