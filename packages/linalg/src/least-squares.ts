/**
 * The X that minimises ‖A·X − B‖, by Householder QR. A is `rows` × `unknowns` and B is `rows` × `columns`, both row by
 * row; both are overwritten. It takes at least as many rows as unknowns.
 *
 * @returns X, `unknowns` × `columns`; undefined if A's columns are dependent in working precision.
 * @throws Nothing. Sizes are not checked.
 * @example
 * ```js
 * import { leastSquares } from "@lowerdeg/linalg";
 *
 * // The line a + b·t that is nearest to (0, 1), (1, 2) and (2, 4).
 * const [a, b] = leastSquares(Float64Array.of(1, 0, 1, 1, 1, 2), 3, 2, Float64Array.of(1, 2, 4));
 * console.log(a.toFixed(3), b.toFixed(3)); // => 0.833 1.500
 * ```
 * @see `docs/packages.md`
 * @group Solving
 */
export function leastSquares(
  a: Float64Array,
  rows: number,
  unknowns: number,
  b: Float64Array,
  columns = 1,
): Float64Array | undefined {
  const diagonal = new Float64Array(unknowns);

  /** Applies the reflection whose vector is stored in column j of A to the columns of `target` from `first` on. */
  const reflect = (j: number, target: Float64Array, width: number, first: number): void => {
    const scale = 1 / (diagonal[j] * a[j * unknowns + j]);
    for (let k = first; k < width; k++) {
      let dot = 0;
      for (let i = j; i < rows; i++) dot += a[i * unknowns + j] * target[i * width + k];
      dot *= scale;
      for (let i = j; i < rows; i++) target[i * width + k] += dot * a[i * unknowns + j];
    }
  };

  for (let j = 0; j < unknowns; j++) {
    let whole = 0;
    let below = 0;
    for (let i = 0; i < rows; i++) {
      const square = a[i * unknowns + j] ** 2;
      whole += square;
      if (i >= j) below += square;
    }
    if (!(below > whole * (rows * Number.EPSILON) ** 2)) return undefined;
    diagonal[j] = a[j * unknowns + j] > 0 ? -Math.sqrt(below) : Math.sqrt(below);
    a[j * unknowns + j] -= diagonal[j];
    reflect(j, a, unknowns, j + 1);
    reflect(j, b, columns, 0);
  }

  const x = b.slice(0, unknowns * columns);
  for (let i = unknowns - 1; i >= 0; i--) {
    for (let k = 0; k < columns; k++) {
      let sum = x[i * columns + k];
      for (let j = i + 1; j < unknowns; j++) sum -= a[i * unknowns + j] * x[j * columns + k];
      x[i * columns + k] = sum / diagonal[i];
    }
  }
  return x;
}
