import { factorBanded, solveBanded } from "./banded-cholesky.js";

/**
 * Solves A·X = B in place for a symmetric positive definite A, of which the lower triangle is read. A is `size` ×
 * `size` and B is `size` × `columns`, both row by row. For any other matrix, use {@link leastSquares}.
 *
 * @returns false, with B untouched, if A is not positive definite in working precision.
 * @throws Nothing. Sizes are not checked.
 * @example
 * ```js
 * import { solveDense } from "@lowerdeg/linalg";
 *
 * const x = Float64Array.of(8, 8);
 * const isSolved = solveDense(Float64Array.of(4, 2, 2, 3), 2, x);
 * console.log(isSolved, x.map(Math.round).join()); // => true 1,2
 * ```
 * @see `docs/packages.md`
 * @group Solving
 */
export function solveDense(matrix: Float64Array, size: number, b: Float64Array, columns = 1): boolean {
  const band = new Float64Array(size * size);
  for (let i = 0; i < size; i++) for (let j = 0; j <= i; j++) band[i * size + i - j] = matrix[i * size + j];
  if (!factorBanded(band, size, size)) return false;
  solveBanded(band, size, size, b, columns);
  return true;
}
