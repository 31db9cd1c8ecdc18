import { LowerdegError } from "./error.js";
import { JOINTS } from "./joints.js";
import { LIMITS } from "./limits.js";
import { show } from "./show.js";

/** Throws the error for an option with a bad value. */
export function failOption(name: string, value: unknown, expected: string): never {
  throw new LowerdegError("INVALID_OPTION", `${name} is ${show(value)}; it must be ${expected}`);
}

/** Throws unless `degree` can be a target degree. */
export function checkDegree(degree: unknown, lowest = 1): asserts degree is number {
  if (typeof degree !== "number" || !Number.isInteger(degree) || degree < lowest) {
    failOption("degree", degree, `a whole number from ${lowest} to ${LIMITS.degree}`);
  }
  if (degree > LIMITS.degree) {
    throw new LowerdegError("LIMIT_EXCEEDED", `degree ${degree} is past the limit of ${LIMITS.degree}`);
  }
}

/** Throws unless `tolerance` is absent or a positive number. */
export function checkTolerance(tolerance: unknown): asserts tolerance is number | undefined {
  if (tolerance === undefined || (typeof tolerance === "number" && tolerance > 0 && tolerance < Infinity)) return;
  failOption("tolerance", tolerance, "a finite number above 0");
}

/** Throws unless `value` is absent or one of `choices`. */
export function checkChoice(name: string, value: unknown, choices: readonly unknown[]): void {
  if (value !== undefined && !choices.includes(value)) failOption(name, value, `one of ${choices.join(", ")}`);
}

/** Throws unless `options` is an object with a usable degree and tolerance. */
export function checkTarget(options: { readonly degree: number; readonly tolerance?: number }): void {
  if (typeof options !== "object" || options === null)
    failOption("options", options, "an object such as { degree: 3 }");
  checkDegree(options.degree);
  checkTolerance(options.tolerance);
}

/** Throws the error for a tolerance that rounding alone would use up. */
export function failTolerance(tolerance: number, smallest: number): never {
  throw new LowerdegError(
    "TOLERANCE_UNREACHABLE",
    `a tolerance of ${tolerance} is below what double precision can prove for this geometry; ` +
      `use ${(smallest * 1.1).toPrecision(2)} or more`,
  );
}

/** Throws if a result would have too many control points. */
export function checkResultSize(points: number, tolerance: number | undefined): void {
  if (points <= LIMITS.points) return;
  const wayOut = tolerance === undefined ? "split the geometry" : `raise the tolerance of ${tolerance} or the degree`;
  throw new LowerdegError(
    "LIMIT_EXCEEDED",
    `the result would pass the limit of ${LIMITS.points} control points; ${wayOut}`,
  );
}

/** The `corner` option in degrees, checked, or its default. */
export function cornerAngle(corner: unknown = JOINTS.corner): number {
  if (typeof corner === "number" && corner >= 0 && corner <= 180) return corner;
  return failOption("corner", corner, "an angle from 0 to 180 degrees");
}

/** Throws unless `simplify` and `corner` are usable, and `simplify` has a tolerance. */
export function checkSimplify(options: {
  readonly simplify?: boolean;
  readonly corner?: number;
  readonly tolerance?: number;
}): void {
  if (options.corner !== undefined) cornerAngle(options.corner);
  if (options.simplify === undefined) return;
  checkChoice("simplify", options.simplify, [true, false]);
  if (options.simplify && options.tolerance === undefined) failOption("tolerance", undefined, "given for simplify");
}
