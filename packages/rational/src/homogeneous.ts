// Homogeneous coefficients are flat: w·x, w·y, …, w for each control point.
import { type Portion, unitScale } from "@lowerdeg/bernstein/kit";
import { LIMITS } from "@lowerdeg/core";

/** A rational Bézier curve in local coordinates. */
export interface Homogeneous {
  readonly degree: number;
  readonly dimension: number;
  readonly coefficients: Float64Array;
}

/** A portion, with weights of 1 if it has none. */
export function toHomogeneous({ coefficients, source: { degree, dimension, width } }: Portion): Homogeneous {
  if (width > dimension) return { degree, dimension, coefficients };
  const lifted = new Float64Array((degree + 1) * (width + 1)).fill(1);
  for (let i = 0; i <= degree; i++) lifted.set(coefficients.subarray(i * width, (i + 1) * width), i * (width + 1));
  return { degree, dimension, coefficients: lifted };
}

/** The weights. */
export function weightsOf({ degree, dimension, coefficients }: Homogeneous): number[] {
  const weights: number[] = [];
  for (let i = 0; i <= degree; i++) weights.push(coefficients[i * (dimension + 1) + dimension]);
  return weights;
}

/** The control points, flat, not multiplied by their weights. */
export function pointsOf(curve: Homogeneous): Float64Array {
  const { dimension, coefficients } = curve;
  const points = new Float64Array((curve.degree + 1) * dimension);
  for (const [i, weight] of weightsOf(curve).entries()) {
    for (let d = 0; d < dimension; d++) points[i * dimension + d] = coefficients[i * (dimension + 1) + d] / weight;
  }
  return points;
}

/** Whether the weights are positive and within the limit on their ratio. */
export function hasUsableWeights(curve: Homogeneous): boolean {
  const weights = weightsOf(curve);
  const least = Math.min(...weights);
  return least > 0 && Math.max(...weights) / least <= LIMITS.weightRatio;
}

/** The curve at γs / (γs + 1 − s), with its largest weight near 1. Coefficient i takes at most i roundings. */
export function reweight(curve: Homogeneous, gamma: number): Homogeneous {
  const powers = [1];
  for (let i = 0; i < curve.degree; i++) powers.push(powers[i] * gamma);
  const scale = unitScale(Math.max(...weightsOf(curve).map((weight, i) => weight * powers[i])));
  const width = curve.dimension + 1;
  return { ...curve, coefficients: curve.coefficients.map((x, at) => x * (powers[Math.floor(at / width)] * scale)) };
}
