/** A rough pairing of two curves: parameters of the first and of the second, neither decreasing. */
export interface Guide {
  readonly first: ArrayLike<number>;
  readonly second: ArrayLike<number>;
}

/**
 * The value of `to` where `from` has the value x, between neighbouring entries on a straight line.
 *
 * @group Proving
 */
export function follow(from: ArrayLike<number>, to: ArrayLike<number>, x: number): number {
  let low = 0;
  for (let high = from.length - 2; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (from[middle] <= x) low = middle;
    else high = middle - 1;
  }
  if (x >= from[low + 1]) return to[low + 1];
  return to[low] + ((to[low + 1] - to[low]) * (x - from[low])) / (from[low + 1] - from[low]);
}
