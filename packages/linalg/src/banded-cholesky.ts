/**
 * Factors a symmetric positive definite band matrix as L·Lᵀ, in place, for {@link solveBanded}.
 *
 * Row i is stored as `width` numbers from the diagonal leftwards: `band[i * width + k]` is A(i, i − k). The factor's
 * diagonal is stored inverted, so that solving needs no division.
 *
 * @returns false if the matrix is not positive definite in working precision; `band` is then spoilt.
 * @throws Nothing. Sizes are not checked.
 * @example
 * ```js
 * import { factorBanded } from "@lowerdeg/linalg";
 *
 * // [[2, −1], [−1, 2]] is positive definite, and [[1, 2], [2, 1]] is not.
 * console.log(factorBanded(Float64Array.of(2, 0, 2, -1), 2, 2)); // => true
 * console.log(factorBanded(Float64Array.of(1, 0, 1, 2), 2, 2)); // => false
 * ```
 * @see `docs/packages.md`
 * @group Solving
 */
export function factorBanded(band: Float64Array, size: number, width: number): boolean {
  for (let i = 0; i < size; i++) {
    const row = i * width;
    const reach = i < width ? i : width - 1;
    let pivot = band[row];
    for (let k = reach; k > 0; k--) {
      const above = row - k * width;
      let sum = band[row + k];
      for (let j = k + 1; j <= reach; j++) sum -= band[row + j] * band[above + j - k];
      sum *= band[above];
      band[row + k] = sum;
      pivot -= sum * sum;
    }
    if (!(pivot > Number.EPSILON * band[row])) return false;
    band[row] = 1 / Math.sqrt(pivot);
  }
  return true;
}

/**
 * Solves A·X = B in place, given the result of {@link factorBanded}. B is `size` × `columns`, row by row.
 *
 * @throws Nothing. Sizes are not checked.
 * @example
 * ```js
 * import { factorBanded, solveBanded } from "@lowerdeg/linalg";
 *
 * // 2 on the diagonal, and −1 beside it.
 * const band = Float64Array.of(2, 0, 2, -1, 2, -1);
 * const x = Float64Array.of(0, 0, 4);
 * if (factorBanded(band, 3, 2)) solveBanded(band, 3, 2, x);
 * console.log(x.map(Math.round).join()); // => 1,2,3
 * ```
 * @see `docs/packages.md`
 * @group Solving
 */
export function solveBanded(factor: Float64Array, size: number, width: number, b: Float64Array, columns = 1): void {
  for (let i = 0; i < size; i++) {
    const reach = i < width ? i : width - 1;
    for (let at = i * columns; at < (i + 1) * columns; at++) {
      let sum = b[at];
      for (let k = 1; k <= reach; k++) sum -= factor[i * width + k] * b[at - k * columns];
      b[at] = sum * factor[i * width];
    }
  }
  for (let i = size - 1; i >= 0; i--) {
    const reach = size - i < width ? size - i - 1 : width - 1;
    for (let at = i * columns; at < (i + 1) * columns; at++) {
      let sum = b[at];
      for (let k = 1; k <= reach; k++) sum -= factor[(i + k) * width + k] * b[at + k * columns];
      b[at] = sum * factor[i * width];
    }
  }
}
