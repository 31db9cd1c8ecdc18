import {
  applyMatrix,
  elevateFlat,
  type Portion,
  type PortionFit,
  reductionOperator,
  smallestTolerance,
} from "@lowerdeg/bernstein/kit";
import { certifyReweighted } from "./certify-reweighted.js";
import { cancelCommonFactor } from "./common-factor.js";
import { type Criterion, chooseReparameterization, type Reparameterization, toPaperScale } from "./criteria.js";
import { fitEuclidean } from "./euclidean.js";
import { type Homogeneous, hasUsableWeights, pointsOf, reweight, toHomogeneous, weightsOf } from "./homogeneous.js";
import type { Pins } from "./sampled-fit.js";

/** How one piece was found. Its bound is on the distance from the original under this change of parameter. */
export interface RationalDetails extends Reparameterization {
  /**
   * `homogeneous`: the paper's least squares. `exact`: the curve had a lower degree all along. `euclidean`: a fit to
   * the real distance, because `refine` asked for it or because the paper's fit had a weight that was not positive.
   */
  readonly fit: "homogeneous" | "exact" | "euclidean";
}

/** The checked options that a fit needs. */
export interface RationalSettings {
  readonly degree: number;
  readonly criteria: readonly Criterion[];
  readonly refine: boolean;
  /** What the weights of a portion are multiplied by to give the input's. */
  readonly weightUnit: number;
}

/** Cai and Wang, Theorem 1: constrained least squares on each homogeneous coordinate. */
function fitHomogeneous(target: Homogeneous, degree: number, [u, v]: Pins): Homogeneous {
  const { degree: n, dimension } = target;
  const operator = reductionOperator(n, degree, u, v, [0, 0]);
  const coefficients = applyMatrix(operator, n + 1, target.coefficients, dimension + 1);
  const weights = weightsOf(target);
  // Rounding must not turn a polynomial curve into a rational one.
  if (weights.every((weight) => weight === weights[0])) {
    for (let j = 0; j <= degree; j++) coefficients[j * (dimension + 1) + dimension] = weights[0];
  }
  return { degree, dimension, coefficients };
}

/** The curve in a lower degree, if it was only elevated. A change of parameter would hide that. */
function undoElevation(curve: Homogeneous, degree: number, pins: Pins, noise: number): Homogeneous | undefined {
  const width = curve.dimension + 1;
  const reduced = fitHomogeneous(curve, degree, pins);
  const weights = weightsOf(curve);
  const isBack = elevateFlat(reduced.coefficients, degree, width, curve.degree).every(
    (value, at) => Math.abs(value - curve.coefficients[at]) <= noise * weights[Math.floor(at / width)],
  );
  return isBack && hasUsableWeights(reduced) ? reduced : undefined;
}

/** The candidates for one portion, among which the certifier chooses. */
export function fitRational(portion: Portion, pins: Pins, settings: RationalSettings): PortionFit<RationalDetails>[] {
  const { degree, criteria, refine, weightUnit } = settings;
  const curve = toHomogeneous(portion);
  const weights = weightsOf(curve);
  const inputWeights = weights.map((weight) => weight * weightUnit);
  const candidates: PortionFit<RationalDetails>[] = [];

  const offer = (reduced: Homogeneous | undefined, target: Homogeneous, details: RationalDetails): void => {
    if (!(reduced && hasUsableWeights(reduced))) return;
    const { gamma } = details;
    candidates.push({
      coefficients: pointsOf(reduced),
      weights: toPaperScale(weightsOf(reduced), details, weightsOf(target), inputWeights),
      certify: gamma === 1 ? undefined : (piece, result, enough) => certifyReweighted(piece, gamma, result, enough),
      details,
    });
  };

  const noise = smallestTolerance(portion.source, degree) * portion.source.frame.scale;
  const exact = undoElevation(curve, degree, pins, noise) ?? cancelCommonFactor(curve, degree, noise);
  offer(exact, curve, { ...chooseReparameterization(weights, "none"), fit: "exact" });

  for (const criterion of criteria) {
    const change = chooseReparameterization(weights, criterion);
    const target = reweight(curve, change.gamma);
    const paper = fitHomogeneous(target, degree, pins);
    offer(paper, target, { ...change, fit: "homogeneous" });
    const start = hasUsableWeights(paper) ? weightsOf(paper) : undefined;
    if (start && !refine) continue;
    const keepsEndWeights = !(portion.isFirst && portion.isLast);
    offer(fitEuclidean(target, degree, pins, keepsEndWeights, start), target, { ...change, fit: "euclidean" });
  }
  return candidates;
}
