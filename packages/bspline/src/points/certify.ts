// The last word on a curve through points. It takes nothing on trust from the fitter.
import { evaluateFlat, type Piecewise, roundingTerm } from "@lowerdeg/bernstein/kit";

/**
 * A bound, in world units, on the distance of each point from the curve at its parameter. It is Infinity unless there is
 * a parameter for each point, in the curve's domain, and none is below the one before it.
 *
 * @param points In the curve's frame, flat.
 */
export function certifyPoints(curve: Piecewise, points: Float64Array, parameters: ArrayLike<number>): number {
  const { degree, dimension, width, count, breaks, coefficients, frame } = curve;
  if (points.length !== parameters.length * dimension) return Infinity;
  const length = (degree + 1) * width;
  let [worst, furthest, previous] = [0, 0, breaks[0]];
  let c = coefficients.subarray(0, length);
  for (let i = 0, piece = 0; i < parameters.length; i++) {
    const t = parameters[i];
    if (!(t >= previous && t <= breaks[count])) return Infinity;
    previous = t;
    while (t >= breaks[piece + 1] && piece < count - 1)
      c = coefficients.subarray(++piece * length, (piece + 1) * length);
    const value = evaluateFlat(c, degree, width, (t - breaks[piece]) / (breaks[piece + 1] - breaks[piece]));
    const weight = width > dimension ? value[dimension] : 1;
    let square = 0;
    let radius = 0;
    for (let d = 0; d < dimension; d++) {
      square += (value[d] / weight - points[i * dimension + d]) ** 2;
      radius += points[i * dimension + d] ** 2;
    }
    worst = Math.max(worst, square);
    furthest = Math.max(furthest, radius);
  }
  // A point is a curve of degree 0, and evaluating takes fewer steps than the restriction that the term allows for.
  const rounding = roundingTerm(curve, { ...curve, degree: 0, width: dimension, radius: Math.sqrt(furthest) });
  const bound = (Math.sqrt(worst) + rounding) * (1 + (dimension + 4) * Number.EPSILON);
  if (!(bound < Infinity)) return Infinity;
  return bound === 0 ? 0 : bound / frame.scale + Number.MIN_VALUE;
}
