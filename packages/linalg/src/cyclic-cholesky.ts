import { factorBanded, solveBanded } from "./banded-cholesky.js";

/**
 * Solves A·X = B in place for a symmetric positive definite band matrix that wraps round its corners.
 *
 * `band[i * width + k]` is added to A(i, (i − k) mod size) and, for k > 0, to its mirror image, so a band may be wider
 * than the matrix. B is `size` × `columns`, row by row.
 *
 * @returns false, with B untouched, if A is not positive definite in working precision.
 * @throws Nothing. Sizes are not checked.
 * @example
 * ```js
 * import { solveCyclic } from "@lowerdeg/linalg";
 *
 * // On a ring of three: 4 on the diagonal, and 1 for each neighbour.
 * const x = Float64Array.of(9, 12, 15);
 * solveCyclic(Float64Array.of(4, 1, 4, 1, 4, 1), 3, 2, x);
 * console.log(x.map(Math.round).join()); // => 1,2,3
 * ```
 * @see `docs/packages.md`
 * @group Solving
 */
export function solveCyclic(band: Float64Array, size: number, width: number, b: Float64Array, columns = 1): boolean {
  // In the order 0, n − 1, 1, n − 2, … neighbours on the ring are at most two apart: a plain band of twice the width.
  const place = (i: number): number => (2 * i < size ? 2 * i : 2 * (size - i) - 1);
  const foldedWidth = 2 * width - 1;
  const folded = new Float64Array(size * foldedWidth);
  const x = new Float64Array(size * columns);
  for (let i = 0; i < size; i++) {
    const row = place(i);
    x.set(b.subarray(i * columns, (i + 1) * columns), row * columns);
    for (let k = 0; k < width; k++) {
      const column = place((i + k * size - k) % size);
      const copies = k > 0 && row === column ? 2 : 1;
      folded[Math.max(row, column) * foldedWidth + Math.abs(row - column)] += copies * band[i * width + k];
    }
  }
  if (!factorBanded(folded, size, foldedWidth)) return false;
  solveBanded(folded, size, foldedWidth, x, columns);
  for (let i = 0; i < size; i++) b.set(x.subarray(place(i) * columns, (place(i) + 1) * columns), i * columns);
  return true;
}
