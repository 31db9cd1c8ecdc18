// What a curve can be turned into, and the options that say so. The front door, the file jobs and the CLI all read this.

import { parseEnds } from "./ends.js";
import { LowerdegError } from "./error.js";
import { checkChoice, checkDegree, checkTolerance, cornerAngle } from "./options.js";
import type { Effort, Ends, Metric } from "./reduction.js";

/** The options of every reduction that names no method. */
export interface TargetOptions {
  /** The highest degree allowed; for a surface it may be a pair. Geometry already within it is returned as it is. */
  readonly degree: number | readonly [u: number, v: number];
  /** The largest distance allowed; spans are added as needed. Without it the spans are kept and the bound is reported. */
  readonly tolerance?: number;
  /** Take the tolerance as a fraction of the diagonal of the control points' box. */
  readonly relative?: boolean;
  /** Default: `parametric`; in DXF and SVG, `shape`. */
  readonly metric?: Metric;
  /** Default: `fast`. */
  readonly effort?: Effort;
  /** Default: `G1`, or as much of it as the degree allows. Kept end points are bit-identical. */
  readonly ends?: Ends;
  /** Also replace rational geometry whose degree is already low enough. */
  readonly polynomial?: boolean;
  /** Lines and circular arcs that meet with a common tangent. The degree then does not count. */
  readonly arcs?: boolean;
  /** Bézier pieces of `degree` that meet with a common tangent. It implies the shape metric and `polynomial`. */
  readonly beziers?: boolean;
  /** Quadratics on uniform knots, so that interior on-curve points are implied midpoints. */
  readonly truetype?: boolean;
  /** With `truetype`: round the control points to whole numbers, and prove the bound after rounding. */
  readonly round?: boolean;
  /** Also refit geometry that is within the degree. It needs a tolerance, and returns the input unless it stores less. */
  readonly simplify?: boolean;
  /** The curve is a polyline of points on the true curve, and is fitted as by `fitPoints`. */
  readonly points?: boolean;
  /**
   * With `arcs`, `beziers` or `simplify`: a turn of more degrees than this stays exactly where it is. Default: 10, but
   * `simplify` judges each turn by its neighbours and the tolerance.
   */
  readonly corner?: number;
  /** With `arcs` or `beziers`. Default: true, no kink where the input has none. False allows kinks, for fewer segments. */
  readonly smooth?: boolean;
}

/** What is known of an option, apart from what its reducer does with it. */
export interface OptionRule<Name extends string = string> {
  /** The values that it takes, or a function that throws for a bad one. */
  readonly values: readonly unknown[] | ((value: never) => unknown);
  /** The value that asks for nothing. Default: false. */
  readonly idle?: unknown;
  /** Whether named methods take it too. */
  readonly isCommon?: boolean;
  /** It does nothing without one of these. */
  readonly needs?: readonly Name[];
  /** It does not go with any of these. */
  readonly excludes?: readonly Name[];
}

const SWITCH = [true, false];

function checkDegrees(degree: unknown): void {
  if (Array.isArray(degree)) for (const each of degree) checkDegree(each);
  else checkDegree(degree);
}

/** Every option of {@link TargetOptions}. */
export const OPTIONS: Readonly<Record<keyof TargetOptions, OptionRule<keyof TargetOptions>>> = {
  degree: { values: checkDegrees, isCommon: true },
  tolerance: { values: checkTolerance, isCommon: true },
  relative: { values: SWITCH, isCommon: true, needs: ["tolerance"] },
  // A metric or an effort is only a permission, so a method may do without it.
  metric: { values: ["parametric", "shape"], isCommon: true },
  effort: { values: ["fast", "best"], isCommon: true },
  ends: { values: parseEnds },
  polynomial: { values: SWITCH },
  arcs: { values: SWITCH, excludes: ["beziers", "truetype", "polynomial"] },
  beziers: { values: SWITCH },
  truetype: { values: SWITCH },
  round: { values: SWITCH, needs: ["truetype"] },
  simplify: { values: SWITCH },
  points: { values: SWITCH, excludes: ["truetype", "round"] },
  corner: { values: cornerAngle, needs: ["arcs", "beziers", "simplify", "points"] },
  smooth: { values: SWITCH, idle: true, needs: ["arcs", "beziers", "simplify", "points"] },
};

/** What a curve is turned into. */
export interface Target {
  /** The option that asks for it, or `spline` if none does. */
  readonly kind: "arcs" | "truetype" | "beziers" | "spline";
  /** Whether it is a path of segments, which follows the shape and not the parameter. */
  readonly isPath: boolean;
  /** Whether a rational curve has to be replaced, whatever its degree. */
  readonly dropsWeights: boolean;
}

const TARGETS = {
  arcs: { kind: "arcs", isPath: true, dropsWeights: false },
  truetype: { kind: "truetype", isPath: false, dropsWeights: true },
  beziers: { kind: "beziers", isPath: true, dropsWeights: true },
  polynomial: { kind: "spline", isPath: false, dropsWeights: true },
  spline: { kind: "spline", isPath: false, dropsWeights: false },
} as const satisfies Record<string, Target>;

/** The target that some options ask for. TrueType's quadratics are Bézier pieces already. */
export function targetOf(options: Pick<TargetOptions, "arcs" | "truetype" | "beziers" | "polynomial">): Target {
  if (options.arcs) return TARGETS.arcs;
  if (options.truetype) return TARGETS.truetype;
  if (options.beziers) return TARGETS.beziers;
  return options.polynomial ? TARGETS.polynomial : TARGETS.spline;
}

/** Throws the error for options that do not go together. */
export function failOptions(message: string): never {
  throw new LowerdegError("INVALID_OPTION", message);
}

/** Whether an option's value asks for something. */
export const isAsked = (value: unknown, rule?: OptionRule): boolean =>
  value !== undefined && value !== (rule?.idle ?? false);

/**
 * Throws for a bad value, or a conflict, among those of some options that have a rule. Unless they are `complete`, an
 * option may yet be given what it needs by a file's format.
 */
export function checkOptions(
  given: object,
  rules: Readonly<Record<string, OptionRule>> = OPTIONS,
  complete = true,
): void {
  const options = given as Readonly<Record<string, never>>;
  for (const name in options) {
    const value = options[name];
    const rule = value === undefined ? undefined : rules[name];
    // What every object inherits has no values.
    if (!rule?.values) continue;
    const { values, needs, excludes } = rule;
    if (typeof values === "function") values(value);
    else checkChoice(name, value, values);
    if (!(needs || excludes) || !isAsked(value, rule)) continue;
    const rival = excludes?.find((other) => options[other]);
    if (rival) failOptions(`${name} does not go with ${rival}; leave out one of them`);
    if (!complete || !needs || needs.some((other) => isAsked(options[other]))) continue;
    const others = needs.join(", ").replace(/, (\w+)$/, " or $1");
    failOptions(`${name} goes with ${others}; add ${needs.length > 1 ? "one of them" : others}`);
  }
  const { kind, isPath } = targetOf(options);
  if (isPath && options.metric === "parametric")
    failOptions(`${kind} follow the shape and not the parameter; leave out the parametric metric`);
}
