// Reduction from degree 40 magnifies the last digit of its input thousands of times, so high degrees get more care.
import { applyMatrix } from "./algebra.js";
import { binomials } from "./binomial.js";
import { allocate } from "./memory.js";

/** Veltkamp's constant, 2²⁷ + 1, which splits a double into two halves whose products are exact. */
const SPLITTER = 134_217_729;

/** Up to this degree, reduction loses too little to be worth a second pass. */
const PLAIN_UP_TO = 16;

function upperHalf(x: number): number {
  const scaled = SPLITTER * x;
  return scaled - (scaled - x);
}

/** What rounding took from the product a·b (Dekker). */
function productError(a: number, b: number): number {
  const [aHigh, bHigh] = [upperHalf(a), upperHalf(b)];
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/** `wanted` less the elevation of `c` to its degree, summed in twice the working precision. */
export function elevationResidual(
  c: Float64Array,
  degree: number,
  width: number,
  wanted: Float64Array,
  target: number,
): Float64Array {
  const [own, added, total] = [binomials(degree), binomials(target - degree), binomials(target)];
  const out = allocate((target + 1) * width);
  for (let k = 0; k <= target; k++) {
    for (let d = 0; d < width; d++) {
      let sum = total[k] * wanted[k * width + d];
      let lost = productError(total[k], wanted[k * width + d]);
      for (let i = Math.max(0, k - target + degree); i <= Math.min(degree, k); i++) {
        const factor = -own[i] * added[k - i];
        const term = factor * c[i * width + d];
        const next = sum + term;
        const taken = next - sum;
        lost += sum - (next - taken) + (term - taken) + productError(factor, c[i * width + d]);
        sum = next;
      }
      out[k * width + d] = (sum + lost) / total[k];
    }
  }
  return out;
}

/**
 * Applies a reduction operator from degree n to m; at high degrees, once more to what the first pass left.
 *
 * @group Algebra
 */
export function applyReduction(
  operator: Float64Array,
  n: number,
  m: number,
  c: Float64Array,
  width: number,
): Float64Array {
  const reduced = applyMatrix(operator, n + 1, c, width);
  if (n <= PLAIN_UP_TO) return reduced;
  const correction = applyMatrix(operator, n + 1, elevationResidual(reduced, m, width, c, n), width);
  for (let i = 0; i < reduced.length; i++) reduced[i] += correction[i];
  return reduced;
}
