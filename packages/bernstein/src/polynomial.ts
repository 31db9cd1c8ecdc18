import { LowerdegError } from "@lowerdeg/core";
import { show } from "@lowerdeg/core/kit";
import { composeFlat, multiplyFlat } from "./flat/algebra.js";
import { binomials } from "./flat/binomial.js";

/** A scalar polynomial on [0, 1], by its Bernstein coefficients. */
export type Polynomial = readonly number[];

/** Past this degree, binomial coefficients overflow. */
const HIGHEST_DEGREE = 1000;

function checkPolynomialDegree(degree: number): void {
  if (degree <= HIGHEST_DEGREE) return;
  throw new LowerdegError("LIMIT_EXCEEDED", `a polynomial of degree ${degree} is past the limit of ${HIGHEST_DEGREE}`);
}

/** Throws unless `coefficients` is a list of finite numbers; returns its degree. */
export function polynomialDegree(coefficients: readonly number[]): number {
  if (!Array.isArray(coefficients) || coefficients.length === 0) {
    throw new LowerdegError(
      "INVALID_GEOMETRY",
      `the polynomial is ${show(coefficients)}; it must be a list of numbers`,
    );
  }
  const bad = coefficients.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0) {
    throw new LowerdegError("INVALID_GEOMETRY", `coefficient ${bad} is ${show(coefficients[bad])}; it must be finite`);
  }
  checkPolynomialDegree(coefficients.length - 1);
  return coefficients.length - 1;
}

/**
 * The product of two polynomials. Its degree, the sum of theirs, may be up to 1000.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` unless it is given a list of finite numbers, or
 * `LIMIT_EXCEEDED` past degree 1000.
 * @example
 * ```js
 * import { multiply } from "@lowerdeg/bernstein";
 *
 * const t = [0, 1];
 * console.log(multiply(t, t)); // => [ 0, 0, 1 ]
 * ```
 * @see `docs/packages.md`
 * @group Algebra
 */
export function multiply(a: Polynomial, b: Polynomial): Polynomial {
  checkPolynomialDegree(polynomialDegree(a) + polynomialDegree(b));
  return Array.from(multiplyFlat(Float64Array.from(a), a.length - 1, 1, b));
}

/**
 * The polynomial outer(inner(t)). Its degree, the product of theirs, may be up to 1000.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` unless it is given a list of finite numbers, or
 * `LIMIT_EXCEEDED` past degree 1000.
 * @example
 * ```js
 * import { compose } from "@lowerdeg/bernstein";
 *
 * const [square, reversed] = [[0, 0, 1], [1, 0]];
 * console.log(compose(square, reversed)); // => [ 1, 0, 0 ]
 * ```
 * @see `docs/packages.md`
 * @group Algebra
 */
export function compose(outer: Polynomial, inner: Polynomial): Polynomial {
  checkPolynomialDegree(polynomialDegree(outer) * polynomialDegree(inner));
  return Array.from(composeFlat(Float64Array.from(outer), outer.length - 1, 1, inner));
}

/**
 * The coefficients of 1, t, t², … This basis loses up to a factor 3ⁿ of accuracy at degree n. {@link fromPower} undoes
 * it.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` unless it is given a list of finite numbers, or
 * `LIMIT_EXCEEDED` past degree 1000.
 * @example
 * ```js
 * import { toPower } from "@lowerdeg/bernstein";
 *
 * console.log(toPower([0, 1, 0])); // => [ 0, 2, -2 ]
 * ```
 * @see `docs/packages.md`
 * @group Algebra
 */
export function toPower(polynomial: Polynomial): number[] {
  const degree = polynomialDegree(polynomial);
  const differences = [...polynomial];
  for (let k = 1; k <= degree; k++) for (let i = degree; i >= k; i--) differences[i] -= differences[i - 1];
  return differences.map((difference, k) => difference * binomials(degree)[k]);
}

/**
 * The polynomial with these coefficients of 1, t, t², … It is given by its Bernstein coefficients, up to degree 1000.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` unless it is given a list of finite numbers, or
 * `LIMIT_EXCEEDED` past degree 1000.
 * @example
 * ```js
 * import { fromPower } from "@lowerdeg/bernstein";
 *
 * console.log(fromPower([0, 2, -2])); // => [ 0, 1, 0 ]
 * ```
 * @see `docs/packages.md`
 * @group Algebra
 */
export function fromPower(coefficients: readonly number[]): Polynomial {
  const degree = polynomialDegree(coefficients);
  const sums = coefficients.map((value, k) => value / binomials(degree)[k]);
  for (let k = degree; k >= 1; k--) for (let i = k; i <= degree; i++) sums[i] += sums[i - 1];
  return sums;
}
