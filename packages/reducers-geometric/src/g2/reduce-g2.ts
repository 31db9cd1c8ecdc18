import type { JacobiWeight } from "@lowerdeg/bernstein";
import {
  checkJacobiWeight,
  checkPolynomial,
  type PieceMethod,
  type Portion,
  portionEnds,
  reducePieces,
  withDetails,
} from "@lowerdeg/bernstein/kit";
import type { Curve, Effort, Ends, Reduction } from "@lowerdeg/core";
import {
  checkEndsFit,
  checkTarget,
  curveDegree,
  type EndConditions,
  failEnds,
  parseEnds,
  trialCounter,
  validateCurve,
} from "@lowerdeg/core/kit";
import { checkMinDelta, DEFAULT_MIN_DELTA } from "../g1/min-delta.js";
import { fitC1G2, type G2Details } from "./fit-c1g2.js";
import { fitG2 } from "./fit-g2.js";
import { roomFor, spannedDimensions } from "./room.js";

/** Options of {@link reduceC1G2}. */
export interface C1G2Options {
  /** The highest degree allowed. */
  readonly degree: number;
  /** The largest distance allowed; pieces are halved until it holds. */
  readonly tolerance?: number;
  /** With a tolerance, `best` takes the longest pieces that hold it, in place of halving. Default: `fast`. */
  readonly effort?: Effort;
  /** What is kept at the ends and the joins. A G condition above order 2 is met as C. Default: `G2`. */
  readonly ends?: Ends;
  /** The weight of the norm; [0, 0] is no weight. Default: [1, 1], the paper's 2t(1 − t). */
  readonly jacobi?: JacobiWeight;
}

/** Options of {@link reduceG2}. */
export interface G2Options extends C1G2Options {
  /** The smallest δ allowed. Default: 0.05. */
  readonly minDelta?: number;
}

/** The result of either G2 method. Its quantities stand at the top level for one piece, or else in `pieces`. */
export interface G2Reduction extends Reduction, Partial<G2Details> {
  readonly pieces?: readonly (G2Details & { readonly from: number; readonly to: number })[];
}

/** Each fit of `g2` is a nonlinear search. This many take some seconds. */
const MOST_TRIALS = 50_000;

/** Checks what both methods take, and runs the one that `prepare` sets up. */
function run(
  name: string,
  curve: Curve,
  options: C1G2Options,
  prepare: (ends: EndConditions, weight: JacobiWeight) => Pick<PieceMethod<G2Details>, "fit" | "fail">,
): G2Reduction {
  validateCurve(curve);
  checkTarget(options);
  const { degree, tolerance, jacobi = [1, 1] } = options;
  checkJacobiWeight(jacobi);
  const ends = parseEnds(options.ends ?? "G2");
  if (curveDegree(curve) <= degree) return { curve, errorBound: 0, metric: "parametric" };
  checkPolynomial(curve, name);
  const { fit, fail } = prepare(ends, jacobi);
  const keepsEnds = [ends[0].order >= 0, ends[1].order >= 0] as const;
  return withDetails(reducePieces(curve, { degree, tolerance, effort: options.effort, keepsEnds, fit, fail }));
}

/**
 * Rababah and Ibrahim's reduction: it keeps the end points, first derivatives and curvatures.
 *
 * It takes a polynomial curve, and a spline piece by piece. It needs degree 5; below that, use {@link reduceG2}.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` or `INVALID_OPTION` for bad input, `UNSUPPORTED` for a
 * rational curve, `ENDS_UNREACHABLE` if the degree is too low for `ends`, `TOLERANCE_UNREACHABLE` if the tolerance is
 * below what doubles can prove, or `LIMIT_EXCEEDED` past the {@link LIMITS}.
 * @example
 * ```js
 * import { reduceC1G2 } from "@lowerdeg/reducers-geometric";
 *
 * const curve = { points: [[0, 0], [0, 1], [1, 2], [2.5, 2.4], [4, 2], [5, 1], [7, 2], [8, 0]] };
 * const { curve: quintic, delta } = reduceC1G2(curve, { degree: 5 });
 * console.log(quintic.points[1][1].toFixed(1), delta); // => 1.4 [ 1, 1 ]
 * ```
 * @see `docs/methods/c1g2.md`
 * @group Reducing
 */
export function reduceC1G2(curve: Curve, options: C1G2Options): G2Reduction {
  return run("c1g2", curve, options, (ends, weight) => {
    const { degree } = options;
    checkEndsFit(ends, degree, degree + 1, "raise the degree, or use method g2");
    return { fit: (portion) => fitC1G2(portion, portionEnds(ends, portion, degree), degree, weight) };
  });
}

/**
 * Keeps the end points, tangents and curvatures, and is free to change the speed at the ends. It is never worse than
 * {@link reduceC1G2} in the norm that both minimise.
 *
 * It takes a polynomial curve, and a spline piece by piece. Degrees 3 and 4 may have no solution, and cubics need a
 * plane curve. It gives up after about 50,000 trial pieces.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` or `INVALID_OPTION` for bad input, `UNSUPPORTED` for a
 * rational curve, `ENDS_UNREACHABLE` if there is no solution at this degree, `TOLERANCE_UNREACHABLE` if the tolerance
 * is below what doubles can prove, or `LIMIT_EXCEEDED` past the {@link LIMITS} or that many trials.
 * @example
 * ```js
 * import { reduceG2 } from "@lowerdeg/reducers-geometric";
 *
 * const curve = { points: [[0, 0], [0, 1], [1, 2], [2.5, 2.4], [4, 2], [5, 1], [7, 2], [8, 0]] };
 * const cubics = reduceG2(curve, { degree: 3, tolerance: 0.01 });
 * console.log(cubics.curve.degree, cubics.errorBound <= 0.01); // => 3 true
 * ```
 * @see `docs/methods/g2.md`
 * @group Reducing
 */
export function reduceG2(curve: Curve, options: G2Options): G2Reduction {
  checkMinDelta(options?.minDelta);
  return run("g2", curve, options, (ends, weight) => {
    const { degree, tolerance, minDelta = DEFAULT_MIN_DELTA } = options;
    // If they must, the ends may share control points, as long as neither reaches the other's end point.
    const mayShare = ends.some(({ geometric }) => geometric) && ends.every(({ order }) => order < degree);
    const count = mayShare && ends[0].order + ends[1].order >= degree ? 2 * degree : degree + 1;
    checkEndsFit(ends, degree, count, "raise the degree, or ask less of the ends");
    const room = roomFor(Math.max(ends[0].order, ends[1].order), degree);
    const isTwisted = (portion: Portion): boolean => count > degree + 1 && spannedDimensions(portion) > room;
    const fail = (portion: Portion): never => {
      const found = `found no such curve from t = ${portion.from} to ${portion.to}`;
      if (isTwisted(portion))
        failEnds(ends, degree, `${found}, where the input spans more than ${room} dimensions; raise the degree`);
      const wayOut = tolerance ? "ask less of the ends" : "give a tolerance so that it is subdivided";
      failEnds(ends, degree, `${found} with δ ≥ ${minDelta}; raise the degree, or ${wayOut}`);
    };
    const countTrial = trialCounter("g2", MOST_TRIALS, curve.points.length, "use the default method");
    const fit = (portion: Portion) => {
      countTrial();
      const fits = fitG2(portion, portionEnds(ends, portion, degree, count), { degree, weight, minDelta });
      return fits.length === 0 && isTwisted(portion) ? fail(portion) : fits;
    };
    return { fit, fail };
  });
}
