/** How to look for the end of a piece. */
export interface Reaching {
  readonly from: number;
  /** The piece ends here at the latest. */
  readonly limit: number;
  /** The length to try first. */
  readonly guess: number;
  /** The power of its length by which a piece's error grows. */
  readonly order: number;
  /** The share of its length by which the piece may be too short. */
  readonly precision: number;
  /** Whether noise may hide that growth, so that an error near the tolerance says nothing about the length. */
  readonly isNoisy?: boolean;
}

const MAX_ATTEMPTS = 80;
/** No piece leaves less than this share of its length to the next. */
const LEAST_REST = 0.02;

/**
 * About the longest piece whose `error`, in tolerances, is at most 1; undefined if even the shortest misses. Taking such
 * a piece again and again covers a curve with the fewest.
 *
 * @group Reducing
 */
export function furthestReach<Piece extends { readonly error: number }>(
  attempt: (to: number) => Piece,
  { from, limit, guess, order, precision, isNoisy }: Reaching,
): Piece | undefined {
  const whole = limit - from;
  const nearEnough = isNoisy ? Infinity : (1 - precision) ** order;
  const aim = (1 - precision / 2) ** order;
  let best: Piece | undefined;
  let fits = 0;
  let misses = Infinity;
  let length = guess;
  for (let attempts = 0; attempts < MAX_ATTEMPTS; attempts++) {
    if (length * (1 + 4 * precision + LEAST_REST) >= whole && misses === Infinity) length = whole;
    else length = Math.min(length, whole / (1 + LEAST_REST));
    const to = length === whole ? limit : from + length;
    if (!(to > from + fits)) break;
    const piece = attempt(to);
    const { error } = piece;
    if (error <= 1) {
      best = piece;
      fits = length;
      if (to === limit || error >= nearEnough) break;
    } else misses = length;
    if (misses - fits <= precision * fits) break;
    const hoped = length * Math.max(0.2, Math.min(4, error < Infinity ? (aim / error) ** (1 / order) : 0.5));
    // Where the error does not grow as it should, the steps double, and then bisect.
    const stride = isNoisy ? 2 : Math.min(2, 1 + (precision / 4) * 2 ** attempts);
    if (misses === Infinity) length = Math.max(hoped, length * stride);
    else if (fits === 0) length = Math.min(hoped, length / stride);
    else length = hoped > fits && hoped < misses && attempts % 4 < 3 && !isNoisy ? hoped : (fits + misses) / 2;
  }
  return best;
}

/**
 * The ends of the longest pieces that cover a range, if they are fewer than `count`.
 *
 * @param errorOf The error of a piece, in tolerances, which grows as its length to the power `order`.
 * @group Reducing
 */
export function fewerCuts(
  from: number,
  limit: number,
  count: number,
  order: number,
  errorOf: (from: number, to: number) => number,
): number[] | undefined {
  const cuts = [from];
  for (let here = from, guess = (limit - from) / count; here < limit; ) {
    if (cuts.length >= count) return undefined;
    const start = here;
    const piece = furthestReach((to) => ({ to, error: errorOf(start, to) }), {
      from: start,
      limit,
      guess,
      order,
      precision: 0.005,
    });
    if (!piece) return undefined;
    cuts.push(piece.to);
    [here, guess] = [piece.to, piece.to - start];
  }
  return cuts;
}
