import { LowerdegError } from "@lowerdeg/core";
import { failOption } from "@lowerdeg/core/kit";
import { leastSquares } from "@lowerdeg/linalg";
import { elevateFlat } from "./flat/algebra.js";
import { BoundedCache } from "./flat/bounded-cache.js";

/** The exponents [α, β] of the weight (1 − t)^α·t^β, each above −1. */
export type JacobiWeight = readonly [alpha: number, beta: number];

const LARGEST_EXPONENT = 64;

/**
 * Throws unless `weight` is a pair of usable exponents.
 *
 * @group Validating
 */
export function checkJacobiWeight(weight: JacobiWeight): void {
  const usable = (exponent: unknown) => typeof exponent === "number" && exponent > -1 && exponent <= LARGEST_EXPONENT;
  if (Array.isArray(weight) && weight.length === 2 && weight.every(usable)) return;
  failOption("jacobi", `${weight}`, `two exponents, each above -1 and at most ${LARGEST_EXPONENT}`);
}

/** The matrix, (n + 1) × (m + 1), that raises degree m to degree n. */
export function elevationMatrix(m: number, n: number): Float64Array {
  const identity = new Float64Array((m + 1) * (m + 1));
  for (let i = 0; i <= m; i++) identity[i * (m + 2)] = 1;
  return elevateFlat(identity, m, m + 1, n);
}

/**
 * Weights on the Bézier coefficients u … n − v under which the nearest coefficients are also the nearest curve in the
 * Jacobi-weighted L2 norm, when u coefficients are pinned at the start and v at the end. For α = β = 0 this is the
 * result of Ahn, Lee, Park and Yoo (2004), as Lu and Wang quote it. In general, the moments of the error against tᵏ are
 * polynomials of degree k in the index i, which gives
 * wᵢ = Γ(i + β + u + 1)·Γ(n − i + α + v + 1)·(i − u)!·(n − i − v)! / (i!·(n − i)!)².
 *
 * @group Algebra
 */
export function coefficientWeights(n: number, u: number, v: number, [alpha, beta]: JacobiWeight): number[] {
  const weights = [1];
  for (let i = u; i < n - v; i++) {
    const rising = ((i + beta + u + 1) * (i - u + 1)) / (i + 1) ** 2;
    const falling = ((n - i + alpha + v) * (n - i - v)) / (n - i) ** 2;
    weights.push((weights[i - u] * rising) / falling);
  }
  return weights;
}

function buildOperator(n: number, m: number, u: number, v: number, weight: JacobiWeight): Float64Array {
  const elevation = elevationMatrix(m, n);
  const columns = n + 1;
  const operator = new Float64Array((m + 1) * columns);

  /** Coefficient i of the input less that of the elevated result so far, as a function of the input. */
  const residual = (i: number): Float64Array => {
    const row = new Float64Array(columns);
    row[i] = 1;
    for (let j = 0; j <= m; j++) {
      for (let k = 0; k < columns; k++) row[k] -= elevation[i * (m + 1) + j] * operator[j * columns + k];
    }
    return row;
  };
  const pin = (j: number, i: number): void =>
    operator.set(
      residual(i).map((value) => value / elevation[i * (m + 1) + j]),
      j * columns,
    );
  // Elevation is triangular at both corners, so each pinned point follows from those outside it.
  for (let j = 0; j < u; j++) pin(j, j);
  for (let j = 0; j < v; j++) pin(m - j, n - j);

  const free = m + 1 - u - v;
  if (free === 0) return operator;
  const scales = coefficientWeights(n, u, v, weight).map(Math.sqrt);
  const a = new Float64Array(scales.length * free);
  const b = new Float64Array(scales.length * columns);
  // Householder QR keeps the light rows accurate only if the heavy ones come first.
  const heaviestFirst = [...scales.keys()].sort((i, j) => scales[j] - scales[i]);
  for (const [row, i] of heaviestFirst.entries()) {
    for (let j = 0; j < free; j++) a[row * free + j] = scales[i] * elevation[(i + u) * (m + 1) + u + j];
    for (const [k, value] of residual(i + u).entries()) b[row * columns + k] = scales[i] * value;
  }
  const solution = leastSquares(a, scales.length, free, b, columns);
  if (!solution) {
    throw new LowerdegError(
      "UNSUPPORTED",
      `degree ${n} to ${m} is singular under the weight ${weight}; use a milder one`,
    );
  }
  operator.set(solution, u * columns);
  return operator;
}

// At the degree limit an operator takes 33 kB, so the cache stays below 9 MB.
const operators = new BoundedCache<string, Float64Array>(256);

/**
 * The matrix, (m + 1) × (n + 1), of least-squares reduction from degree n to m. It keeps the derivatives below order u
 * at the start and below v at the end, where u + v ≤ m + 1. Shared: do not write to it.
 *
 * @group Algebra
 */
export function reductionOperator(n: number, m: number, u: number, v: number, weight: JacobiWeight): Float64Array {
  return operators.get(`${n} ${m} ${u} ${v} ${weight[0]} ${weight[1]}`, () => buildOperator(n, m, u, v, weight));
}
