import { type ErrorCode, LowerdegError } from "./error.js";

/** What only says that one way runs out of precision or room. Any other error is a fault of the input or of the code. */
const GIVING_UP: readonly ErrorCode[] = ["TOLERANCE_UNREACHABLE", "LIMIT_EXCEEDED"];

/** A way to a result. It is told the size to beat, and returns undefined if it has nothing to offer. */
type Rival<Result> = (toBeat: number) => Result | undefined;

/**
 * The smallest of the results of several ways to one goal; the earlier wins a tie.
 * A way may give up at a limit or at the precision of doubles. If all do, the first refusal is thrown.
 */
export function smallestOf<Result>(
  sizeOf: (result: Result) => number,
  rivals: readonly [(toBeat: number) => Result, ...Rival<Result>[]],
): Result {
  let smallest: Result | undefined;
  let refusal: LowerdegError | undefined;
  for (const rival of rivals) {
    const toBeat = smallest === undefined ? Infinity : sizeOf(smallest);
    try {
      const result = rival(toBeat);
      if (result !== undefined && sizeOf(result) < toBeat) smallest = result;
    } catch (error) {
      if (!(error instanceof LowerdegError && GIVING_UP.includes(error.code))) throw error;
      refusal ??= error;
    }
  }
  if (smallest === undefined) throw refusal;
  return smallest;
}
