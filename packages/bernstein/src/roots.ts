import { differentiateFlat, evaluateFlat } from "./flat/algebra.js";
import { unitScale } from "./flat/frame.js";
import { type Polynomial, polynomialDegree } from "./polynomial.js";

/** The root between two parameters whose values differ in sign, by the Illinois method with bisection as a guard. */
function refine(valueAt: (t: number) => number, start: number, end: number): number {
  let [a, b, atA, atB] = [start, end, valueAt(start), valueAt(end)];
  for (let step = 1; atB !== 0; step++) {
    let t = b - (atB * (b - a)) / (atB - atA);
    if (step % 4 === 0 || !((t - a) * (t - b) < 0)) t = (a + b) / 2;
    if (t === a || t === b) break;
    const value = valueAt(t);
    if (value > 0 === atB > 0) atA /= 2;
    else [a, atA] = [b, atB];
    [b, atB] = [t, value];
  }
  return b;
}

function rootsOf(coefficients: Float64Array): number[] {
  const degree = coefficients.length - 1;
  const sizes = coefficients.map(Math.abs);
  const largest = Math.max(...sizes);
  if (degree === 0 || largest === 0) return [];
  if (coefficients.every((value) => value > 0) || coefficients.every((value) => value < 0)) return [];
  // Repeated differentiation would otherwise overflow.
  const c = coefficients.map((value) => value * unitScale(largest));
  const valueAt = (t: number): number => evaluateFlat(c, degree, 1, t)[0];
  const signAt = (t: number): number => {
    const noise = 2 * degree * Number.EPSILON * unitScale(largest) * evaluateFlat(sizes, degree, 1, t)[0];
    const value = valueAt(t);
    return Math.abs(value) <= noise ? 0 : Math.sign(value);
  };

  // Between the roots of its derivative a polynomial is monotone, so it has at most one root there.
  const stops = [...new Set([0, ...rootsOf(differentiateFlat(c, degree, 1)), 1])];
  const signs = stops.map(signAt);
  const found: number[] = [];
  for (const [i, stop] of stops.entries()) {
    if (signs[i] * signs[i - 1] < 0) found.push(refine(valueAt, stops[i - 1], stop));
    if (signs[i] === 0 && signs[i - 1] !== 0) found.push(stop);
  }
  return found;
}

/**
 * The distinct roots in [0, 1], in increasing order. A root that only touches counts; the zero polynomial has none.
 * Roots that lie closer than rounding can tell apart count as one.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` unless it is given a list of finite numbers, or
 * `LIMIT_EXCEEDED` past degree 1000.
 * @example
 * ```js
 * import { roots } from "@lowerdeg/bernstein";
 *
 * console.log(roots([-1, 3])); // => [ 0.25 ]
 * ```
 * @see `docs/packages.md`
 * @group Solving
 */
export function roots(polynomial: Polynomial): number[] {
  polynomialDegree(polynomial);
  return rootsOf(Float64Array.from(polynomial));
}
