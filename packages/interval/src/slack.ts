import { jacobi, roots } from "@lowerdeg/bernstein";
import { binomials, elevateFlat, evaluateFlat } from "@lowerdeg/bernstein/kit";
import type { Contact } from "./band.js";

/** The coefficients of a polynomial divided by tᵘ(1 − t)ᵛ, where those that would leave a rest are dropped. */
function divideByContact(polynomial: Float64Array, [u, v]: Contact): Float64Array {
  const n = polynomial.length - 1;
  return binomials(n - u - v).map((binomial, i) => (polynomial[i + u] * binomials(n)[i + u]) / binomial);
}

const largestOf = (values: Iterable<number>): number => Math.max(...Array.from(values, Math.abs));

/**
 * The ways to lower a bound of some degree without moving its contact: tᵘ(1 − t)ᵛ times each Chebyshev polynomial.
 * The Bernstein basis would leave the simplex method with nearly dependent columns.
 */
export function loweringModes(degree: number, [u, v]: Contact): Float64Array[] {
  const inner = degree - u - v;
  return Array.from({ length: inner + 1 }, (_, k) => {
    const multiple = jacobi(k, [-0.5, -0.5]);
    const chebyshev = elevateFlat(
      Float64Array.from(multiple, (value) => value / multiple[k]),
      k,
      1,
      inner,
    );
    return binomials(degree).map(
      (binomial, i) => ((chebyshev[i - u] ?? 0) * (binomials(inner)[i - u] ?? 0)) / binomial,
    );
  });
}

/** The room between an upper bound and its polynomial, divided by tᵘ(1 − t)ᵛ. It steers the fit, and proves nothing. */
export class Slack {
  /** How far rounding may have moved its values. */
  readonly noise: number;
  private readonly coefficients: Float64Array;

  constructor(bound: readonly number[], polynomial: readonly number[], contact: Contact) {
    const n = polynomial.length - 1;
    const local = Float64Array.from(bound, (value) => value - polynomial[0]);
    const gap = elevateFlat(local, bound.length - 1, 1, n).map((value, i) => value - (polynomial[i] - polynomial[0]));
    this.coefficients = divideByContact(gap, contact);
    const rounding = gap.map(() => 4 * Number.EPSILON * (largestOf(local) + largestOf(gap)));
    this.noise = largestOf(divideByContact(rounding, contact));
  }

  at(t: number): number {
    return evaluateFlat(this.coefficients, this.coefficients.length - 1, 1, t)[0];
  }

  /** The parameters at which it may be least. */
  criticalPoints(): number[] {
    const { coefficients } = this;
    return [0, ...roots(Array.from(coefficients.subarray(1), (value, i) => value - coefficients[i])), 1];
  }
}
