import { type Portion, portionEnds, reducePieces, unitScale, withDetails } from "@lowerdeg/bernstein/kit";
import { type Curve, type Effort, type Ends, isRational, type Reduction } from "@lowerdeg/core";
import {
  checkChoice,
  checkEndsFit,
  checkTarget,
  curveDegree,
  parseEnds,
  trialCounter,
  validateCurve,
} from "@lowerdeg/core/kit";
import { CRITERIA, type Criterion } from "./criteria.js";
import { fitRational, type RationalDetails } from "./fit-rational.js";

/** Options of {@link reduceRational}. */
export interface RationalOptions {
  /** The highest degree allowed. */
  readonly degree: number;
  /** The largest distance allowed; pieces are halved until it holds. */
  readonly tolerance?: number;
  /** With a tolerance, `best` takes the longest pieces that hold it, in place of halving. Default: `fast`. */
  readonly effort?: Effort;
  /** What is kept at the ends and the joins; after a change of parameter, only its geometry is. Default: `C0`. */
  readonly ends?: Ends;
  /** How the weights are evened out first. Default: `variance`; with `refine`, whichever of the three is best. */
  readonly reparameterize?: Criterion;
  /** Go on to minimise the largest Euclidean distance. The bound is never above that of the paper's fit. */
  readonly refine?: boolean;
}

/** The result of {@link reduceRational}. Its quantities stand at the top level for one piece, or else in `pieces`. */
export interface RationalReduction extends Reduction, Partial<RationalDetails> {
  readonly pieces?: readonly (RationalDetails & { readonly from: number; readonly to: number })[];
}

/** The Euclidean fit takes some milliseconds a piece. */
const MOST_REFINED = 1000;

/**
 * Cai and Wang's reduction of a rational Bézier curve, or of a NURBS piece by piece, to one with positive weights. The
 * metric is `shape` if any piece was reparameterised.
 *
 * Pieces meet only as smoothly as `ends` asks. For a polynomial result with fewer points, use {@link reduceSpline}.
 * With `refine`, it gives up after about 1,000 trial pieces.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` or `INVALID_OPTION` for bad input, `ENDS_UNREACHABLE` if the
 * degree is too low for `ends`, `TOLERANCE_UNREACHABLE` if the tolerance is below what doubles can prove, or
 * `LIMIT_EXCEEDED` past the {@link LIMITS}.
 * @example
 * ```js
 * import { reduceRational } from "@lowerdeg/rational";
 *
 * const quartic = { points: [[0, 0], [2, 2], [3, 0], [4, -2], [4, 0]], weights: [1, 4, 2, 1, 1] };
 * const { curve, errorBound } = reduceRational(quartic, { degree: 3, refine: true });
 * console.log(curve.weights.length, errorBound < 0.01); // => 4 true
 * ```
 * @see `docs/methods/rational.md`
 * @group Reducing
 */
export function reduceRational(curve: Curve, options: RationalOptions): RationalReduction {
  validateCurve(curve);
  checkTarget(options);
  const { degree, tolerance, reparameterize, refine = false } = options;
  checkChoice("reparameterize", reparameterize, CRITERIA);
  checkChoice("refine", refine, [true, false]);
  const ends = parseEnds(options.ends ?? "C0");
  if (curveDegree(curve) <= degree) return { curve, errorBound: 0, metric: "parametric" };
  checkEndsFit(ends, degree, degree + 1, "raise the degree, or ask less of the ends");

  const criteria = refine && !reparameterize ? CRITERIA : [reparameterize ?? "variance"];
  const largest = curve.weights?.reduce((a, b) => Math.max(a, b)) ?? 1;
  const settings = { degree, criteria, refine, weightUnit: isRational(curve) ? 1 / unitScale(largest) : largest };
  const countTrial = trialCounter("rational", MOST_REFINED, curve.points.length, "leave out refine");
  const fit = (portion: Portion) => {
    if (refine) countTrial();
    const [start, end] = portionEnds(ends, portion, degree);
    return fitRational(portion, [start.order + 1, end.order + 1], settings);
  };
  const reduced = reducePieces(curve, {
    degree,
    tolerance,
    effort: options.effort,
    keepsEnds: [ends[0].order >= 0, ends[1].order >= 0],
    fit,
  });
  // Joining scales each piece's weights to those of the last, which can take the whole past the limits.
  validateCurve(reduced.curve);
  const keepsParameter = reduced.pieces.every(({ reparameterization }) => reparameterization === "none");
  return withDetails({ ...reduced, metric: keepsParameter ? "parametric" : "shape" });
}
