/** A quadrature rule on [0, 1]. */
export interface Quadrature {
  /** In increasing order. */
  readonly nodes: Float64Array;
  /** They sum to 1. */
  readonly weights: Float64Array;
}

/** The Legendre polynomial of a degree and its slope at x in (−1, 1), by Bonnet's recurrence. */
function legendre(degree: number, x: number): { value: number; slope: number } {
  let previous = 1;
  let value = x;
  for (let k = 2; k <= degree; k++) [previous, value] = [value, ((2 * k - 1) * x * value - (k - 1) * previous) / k];
  return { value, slope: (degree * (previous - x * value)) / (1 - x * x) };
}

/**
 * The Gauss–Legendre rule on [0, 1] with `count` nodes, which integrates polynomials below degree 2·count exactly. It
 * is worked out anew on each call, in time count².
 *
 * @throws A `RangeError` if `count` is negative.
 * @example
 * ```js
 * import { gaussLegendre } from "@lowerdeg/linalg";
 *
 * const { nodes, weights } = gaussLegendre(2);
 * const integral = nodes.reduce((sum, t, i) => sum + weights[i] * t ** 3, 0);
 * console.log(integral.toFixed(12)); // => 0.250000000000
 * ```
 * @see `docs/packages.md`
 * @group Integrating
 */
export function gaussLegendre(count: number): Quadrature {
  const nodes = new Float64Array(count);
  const weights = new Float64Array(count);
  for (let i = 0; 2 * i < count; i++) {
    // This estimate has two correct digits, so five Newton steps reach the last place.
    let x = Math.cos((Math.PI * (i + 0.75)) / (count + 0.5));
    for (let step = 0; step < 5; step++) {
      const { value, slope } = legendre(count, x);
      x -= value / slope;
    }
    nodes[i] = (1 - x) / 2;
    nodes[count - 1 - i] = (1 + x) / 2;
    weights[i] = 1 / ((1 - x * x) * legendre(count, x).slope ** 2);
    weights[count - 1 - i] = weights[i];
  }
  return { nodes, weights };
}
