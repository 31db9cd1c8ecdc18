/**
 * The scalar product.
 *
 * @group Algebra
 */
export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/**
 * The Euclidean length.
 *
 * @group Algebra
 */
export const lengthOf = (a: ArrayLike<number>): number => Math.sqrt(dot(a, a));
