import { LowerdegError } from "@lowerdeg/core";

/** A span of fewer doubles than this has no room for the knots that it may need. */
const FEWEST_DOUBLES = 2 ** 16;

/** For a search that has failed: throws the error that names a span which is too short, if there is one. */
export function blameShortSpan(knots: readonly number[], tolerance: number): void {
  const isCramped = (t: number, i: number) =>
    knots[i + 1] > t && knots[i + 1] - t < FEWEST_DOUBLES * Number.EPSILON * Math.abs(t);
  const at = knots.findIndex(isCramped);
  if (at < 0) return;
  throw new LowerdegError(
    "TOLERANCE_UNREACHABLE",
    `the span from t = ${knots[at]} to ${knots[at + 1]} is too short to hold the knots that a tolerance of ` +
      `${tolerance} needs; move its knots apart`,
  );
}

/** Gives up a fit that cannot be smaller than a result that is at hand. `smallestOf` then keeps that one. */
export function failRival(toBeat: number): never {
  throw new LowerdegError("LIMIT_EXCEEDED", `no fit was found with fewer than ${toBeat} control points`);
}
