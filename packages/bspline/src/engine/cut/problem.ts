// Checks a request, and cuts it into zones that can be fitted one by one.
import { type Frame, frameOf, type Piecewise, smallestTolerance, toPiecewise } from "@lowerdeg/bernstein/kit";
import { type Curve, type Effort, type Ends, LowerdegError, sizeOf } from "@lowerdeg/core";
import { checkEndsFit, type EndConditions, failTolerance, parseEnds } from "@lowerdeg/core/kit";
import { Meter } from "../meter.js";
import type { Kink, Zone } from "../zone.js";
import { type Family, makeZone } from "./make-zone.js";
import { outerCuts } from "./seam.js";
import { type Cut, findCuts } from "./split.js";

/** Options of the spline engine. */
export interface SplineOptions {
  /** The highest degree allowed. */
  readonly degree: number;
  /** The largest distance allowed; spans are added as needed. Without it the spans are kept. */
  readonly tolerance?: number;
  /** Default: `G1`, or as much of it as the degree allows. */
  readonly ends?: Ends;
  /** Default: `fast`. */
  readonly effort?: Effort;
  /** Also replace a rational curve whose degree is already low enough. */
  readonly polynomial?: boolean;
  /** Also refit a curve that is within the degree. It needs a tolerance; the curve stays unless the result stores less. */
  readonly simplify?: boolean;
  /** With `simplify`: a turn of more degrees than this is a corner, and stays exactly where it is. Default: each is judged. */
  readonly corner?: number;
}

/** Curves on one domain, in frames of one scale, and what is asked of them. */
export interface Problem extends Family {
  readonly ends: EndConditions;
  /** Whether the user chose the ends, so that they may not be given up. */
  readonly endsRequired: boolean;
  /** The tolerance in world units; Infinity if there is none. */
  readonly worldTolerance: number;
}

function checkDomains(sources: readonly Piecewise[]): void {
  const [first, ...others] = sources.map(({ breaks, count }) => `[${breaks[0]}, ${breaks[count]}]`);
  const odd = others.findIndex((domain) => domain !== first);
  if (odd < 0) return;
  throw new LowerdegError(
    "INVALID_GEOMETRY",
    `curve ${odd + 1} has the domain ${others[odd]} and curve 0 has ${first}; rescale the knots so that a family has one`,
  );
}

/**
 * A member that is this much smaller than the largest has a scale of its own, or the squares of its coordinates would
 * underflow. It still counts for nothing against the tolerance.
 */
const SMALLEST_MEMBER = 2 ** -100;

/** The scale of a family's largest member, and that of each. A member that is one point has no size to go by. */
function scalesOf(curves: readonly Curve[], frames: readonly Frame[]): { scale: number; scales: number[] } {
  if (curves.length === 1) return { scale: frames[0].scale, scales: [frames[0].scale] };
  const own = frames.map((frame, i) => (sizeOf(curves[i]) > 0 ? frame.scale : Infinity));
  const least = own.reduce((a, b) => Math.min(a, b));
  const scale = least < Infinity ? least : 1;
  return {
    scale,
    scales: own.map((each) => (each < Infinity ? Math.max(scale, SMALLEST_MEMBER * each) : Math.min(scale, 1))),
  };
}

/** Enough to optimise 10,000 spans or more, unless the curve is so long that the first fit takes most of it. */
const ALLOWANCES = { fast: 70e6, best: 60e6 };

/** The problem for valid curves and options. */
export function poseProblem(curves: readonly Curve[], { degree, tolerance = Infinity, ends }: SplineOptions): Problem {
  const frames = curves.map((curve) => frameOf(curve.points));
  const { scale, scales } = scalesOf(curves, frames);
  const sources = curves.map((curve, i) => toPiecewise(curve, { origin: frames[i].origin, scale: scales[i] }));
  if (sources.length > 1) checkDomains(sources);
  const smallest = sources.reduce((most, source) => Math.max(most, smallestTolerance(source, degree)), 0);
  if (tolerance < smallest) failTolerance(tolerance, smallest);
  const conditions = parseEnds(ends ?? (degree > 1 ? "G1" : "C0"));
  checkEndsFit(conditions, degree, Infinity, "");
  return {
    curves,
    inputs: sources,
    sources,
    scale,
    degree,
    // No fit is off by a million times the curve's size, and a finite cap keeps Infinity to mean "none".
    tolerance: tolerance < Infinity ? Math.min(tolerance * scale, 1e6) : Infinity,
    worldTolerance: tolerance,
    toBeat: Infinity,
    meters: { fast: new Meter(ALLOWANCES.fast), best: new Meter(ALLOWANCES.best) },
    ends: conditions,
    endsRequired: ends !== undefined,
  };
}

/** Two neighbouring cuts and the kinks between them: a zone before its pins are settled. */
export interface ZoneEnds {
  readonly start: Cut;
  readonly end: Cut;
  readonly kinks: readonly Kink[];
}

/** The ends of each zone of a problem. */
export function splitProblem(problem: Problem): ZoneEnds[] {
  const { sources, tolerance, ends, endsRequired } = problem;
  const outer = outerCuts(problem, ends, endsRequired);
  const { cuts, kinks } = findCuts(sources, tolerance, problem.turns);
  cuts.push(outer[1]);
  const found: ZoneEnds[] = [];
  let start = outer[0];
  let next = 0;
  for (const end of cuts) {
    const first = next;
    while (next < kinks.length && kinks[next].at < end.at) next++;
    found.push({ start, end, kinks: kinks.slice(first, next) });
    start = end;
  }
  return found;
}

/** The zone between two cuts, keeping all that its cuts ask for and the degree allows, or the orders given. */
export function zoneOf(problem: Problem, { start, end, kinks }: ZoneEnds, highest?: readonly number[]): Zone {
  const { degree } = problem;
  const limit = (cut: Cut): number => (degree === 1 ? Math.max(0, cut.required) : degree);
  return makeZone(problem, start, end, kinks, highest ?? [limit(start), limit(end)]);
}
