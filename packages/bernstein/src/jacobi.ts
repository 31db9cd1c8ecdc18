import { checkDegree } from "@lowerdeg/core/kit";
import { applyMatrix, elevateFlat } from "./flat/algebra.js";
import { type Polynomial, polynomialDegree } from "./polynomial.js";
import { checkJacobiWeight, type JacobiWeight, reductionOperator } from "./reduction-operator.js";

/**
 * The Jacobi polynomial Pₙ^(α,β)(2t − 1), orthogonal on [0, 1] under the weight (1 − t)^α·t^β. It is given by its
 * Bernstein coefficients, up to degree 64. α and β must be above −1.
 *
 * @throws `LowerdegError` with the code `INVALID_OPTION` for a bad degree or weight, or `LIMIT_EXCEEDED` for a degree
 * above 64.
 * @example
 * ```js
 * import { jacobi } from "@lowerdeg/bernstein";
 *
 * console.log(jacobi(2)); // => [ 1, -2, 1 ]
 * ```
 * @see `docs/methods/l2.md`
 * @group Algebra
 */
export function jacobi(degree: number, weight: JacobiWeight = [0, 0]): Polynomial {
  checkDegree(degree, 0);
  checkJacobiWeight(weight);
  const [alpha, beta] = weight;
  // Lou, Chen, Chen and Deng, Eq. 2.7: cᵢ = (−1)ⁿ⁺ⁱ·C(n + α, i)·C(n + β, n − i) / C(n, i), by its term ratio.
  let first = 1;
  for (let k = 1; k <= degree; k++) first *= -(beta + k) / k;
  const coefficients = [first];
  for (let i = 0; i < degree; i++) coefficients.push((-coefficients[i] * (degree + alpha - i)) / (beta + i + 1));
  return coefficients;
}

/**
 * The polynomial with these coefficients of the Jacobi polynomials of degree 0, 1, 2, … It undoes {@link toJacobi}, up
 * to degree 64.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` unless it is given a list of finite numbers,
 * `INVALID_OPTION` for a bad weight, or `LIMIT_EXCEEDED` for a degree above 64.
 * @example
 * ```js
 * import { fromJacobi } from "@lowerdeg/bernstein";
 *
 * console.log(fromJacobi([1, 0, 1])); // => [ 2, -1, 2 ]
 * ```
 * @see `docs/methods/l2.md`
 * @group Algebra
 */
export function fromJacobi(coefficients: readonly number[], weight: JacobiWeight = [0, 0]): Polynomial {
  polynomialDegree(coefficients);
  let sum: Float64Array = Float64Array.of(coefficients[0]);
  for (let k = 1; k < coefficients.length; k++) {
    const term = jacobi(k, weight);
    sum = elevateFlat(sum, k - 1, 1, k).map((value, i) => value + coefficients[k] * term[i]);
  }
  return Array.from(sum);
}

/**
 * The coefficients of a polynomial in the Jacobi polynomials of degree 0, 1, 2, … Leaving out the last ones gives the
 * nearest polynomial of a lower degree, under that weight. It takes degrees up to 64.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` unless it is given a list of finite numbers,
 * `INVALID_OPTION` for a bad weight, or `LIMIT_EXCEEDED` for a degree above 64.
 * @example
 * ```js
 * import { toJacobi } from "@lowerdeg/bernstein";
 *
 * const [mean] = toJacobi([0, 3, 0]);
 * console.log(mean.toFixed(6)); // => 1.000000
 * ```
 * @see `docs/methods/l2.md`
 * @group Algebra
 */
export function toJacobi(polynomial: Polynomial, weight: JacobiWeight = [0, 0]): number[] {
  checkDegree(polynomialDegree(polynomial), 0);
  checkJacobiWeight(weight);
  const coefficients: number[] = [];
  let rest: Float64Array = Float64Array.from(polynomial);
  for (let k = polynomial.length - 1; k > 0; k--) {
    // What least squares takes away in one step is a multiple of the top Jacobi polynomial.
    const lower = applyMatrix(reductionOperator(k, k - 1, 0, 0, weight), k + 1, rest, 1);
    const raised = elevateFlat(lower, k - 1, 1, k);
    const term = jacobi(k, weight);
    const overlap = term.reduce((sum, value, i) => sum + value * (rest[i] - raised[i]), 0);
    coefficients[k] = overlap / term.reduce((sum, value) => sum + value * value, 0);
    rest = lower;
  }
  coefficients[0] = rest[0];
  return coefficients;
}
