import { type Geometry, isIntervalCurve, isSurface, LowerdegError, sizeOf, validate } from "@lowerdeg/core";
import {
  checkChoice,
  checkOptions,
  failOption,
  failOptions,
  OPTIONS,
  type OptionRule,
  show,
  type Target,
  targetOf,
} from "@lowerdeg/core/kit";
import { METHODS, type Method } from "./methods.js";
import type { ReduceOptions } from "./options.js";

const RULES = new Map<string, OptionRule>(Object.entries(OPTIONS));
const METHOD_NAMES = Object.keys(METHODS) as Method[];

const takes = (method: Method, name: string): boolean => (METHODS[method].options as readonly string[]).includes(name);

/** Throws for an option that the chosen reducer would ignore, since a silent typo gives a wrong result. */
function checkApplies(name: string, value: unknown, method: Method | undefined): void {
  const rule = RULES.get(name);
  if (value === undefined || name === "method" || (method && takes(method, name))) return;
  if (rule && (!method || rule.isCommon || value === false)) return;
  if (rule) failOptions(`${name} does not go with method ${method}; leave out one of them`);
  const owners = METHOD_NAMES.filter((other) => takes(other, name));
  if (owners.length > 0) failOptions(`${name} is an option of method ${owners.join(" or ")}; name that method`);
  const general = [...RULES].flatMap(([other, { isCommon }]) => (!method || isCommon ? other : []));
  const names = [...general, "method", ...(method ? METHODS[method].options : [])];
  failOptions(`there is no option ${show(name)}; the options are ${names.join(", ")}`);
}

/** Checks how the options go together, and settles the target, the method and an absolute tolerance. */
export function resolveOptions(input: Geometry, options: ReduceOptions): { target: Target; request: ReduceOptions } {
  if (typeof input !== "object" || input === null) validate(input);
  if (typeof options !== "object" || options === null)
    failOption("options", options, "an object such as { degree: 3 }");
  checkChoice("method", options.method, METHOD_NAMES);
  const method = options.method ?? (isIntervalCurve(input) ? "interval" : undefined);
  for (const name in options) checkApplies(name, options[name as keyof ReduceOptions], method);
  checkOptions(options);
  const target = targetOf(options);
  if (target.kind === "truetype" && options.degree !== 2)
    failOption("degree", options.degree, "2 for TrueType quadratics");
  if (target.kind !== "spline" && isSurface(input))
    throw new LowerdegError("UNSUPPORTED", `a surface cannot become ${target.kind}; leave that out`);
  const request = method === options.method ? options : { ...options, method };
  if (!options.relative) return { target, request };
  validate(input);
  // A curve that is a single point has no size, and meets any tolerance.
  return { target, request: { ...request, tolerance: (options.tolerance ?? 0) * (sizeOf(input) || 1) } };
}
