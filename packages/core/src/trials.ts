import { LowerdegError } from "./error.js";

/** So many trials for each control point of the input are free, since only more than that come from the tolerance. */
const TRIALS_PER_POINT = 4;

/**
 * For a method whose fits are slow: a function to call before each. It throws `LIMIT_EXCEEDED` after `most` trials, and
 * four more for each of the input's control points.
 *
 * @group Validating
 */
export function trialCounter(method: string, most: number, points: number, wayOut: string): () => void {
  const limit = most + TRIALS_PER_POINT * points;
  let made = 0;
  return () => {
    if (++made <= limit) return;
    throw new LowerdegError(
      "LIMIT_EXCEEDED",
      `method ${method} would try more than ${limit} pieces; raise the tolerance or the degree, or ${wayOut}`,
    );
  };
}
