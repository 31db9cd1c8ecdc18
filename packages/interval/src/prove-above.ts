import { commonExponent, convolve, pascalRow, toExact } from "./dyadic.js";

/** Halving this often brings the hull within 4⁻⁴⁰ of the polynomial, which is far finer than any fit. */
const MAX_DEPTH = 40;

/** Whether the hulls of ever smaller portions show that a polynomial is not negative. Its coefficients are Bernstein's. */
function isNonNegative(coefficients: readonly bigint[], depth: number): boolean {
  if (coefficients.every((value) => value >= 0n)) return true;
  const n = coefficients.length - 1;
  if (coefficients[0] < 0n || coefficients[n] < 0n || depth === MAX_DEPTH) return false;
  // De Casteljau's algorithm at 1/2, times 2ⁿ.
  const left: bigint[] = [];
  const right = [...coefficients];
  for (let level = 0; level <= n; level++) {
    left.push(right[0] << BigInt(n - level));
    for (let i = 0; i < n - level; i++) right[i] += right[i + 1];
    right[n - level] <<= BigInt(n - level);
  }
  return isNonNegative(left, depth + 1) && isNonNegative(right, depth + 1);
}

/** Proves, in exact arithmetic, that `bound` is nowhere on [0, 1] below `polynomial`, whose degree is no lower. */
export function provesAbove(bound: readonly number[], polynomial: readonly number[]): boolean {
  if (!bound.every(Number.isFinite)) return false;
  const exponent = commonExponent([...bound, ...polynomial]);
  const elevated = convolve(toExact(bound, exponent), pascalRow(polynomial.length - bound.length));
  const binomials = pascalRow(polynomial.length - 1);
  // n! is a multiple of every binomial.
  const factorial = binomials.reduce((product, _, i) => product * BigInt(i || 1), 1n);
  const gap = toExact(polynomial, exponent).map((value, i) => (elevated[i] - value) * (factorial / binomials[i]));
  return isNonNegative(gap, 0);
}
