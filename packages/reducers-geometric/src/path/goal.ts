import { smallestTolerance, TURN } from "@lowerdeg/bernstein/kit";
import { type Curve, type Effort, type Ends, LowerdegError } from "@lowerdeg/core";
import {
  checkChoice,
  checkTolerance,
  cornerAngle,
  curveDegree,
  failOption,
  failTolerance,
  parseEnds,
} from "@lowerdeg/core/kit";
import { Route, type Space } from "./route/route.js";

/** Options that all kinds of path have. */
export interface PathOptions {
  /** The largest Fréchet distance allowed. */
  readonly tolerance: number;
  /**
   * `C0` or `G1`. Default: `G1` where segments meet smoothly, and otherwise `C0`. End points are kept, except that `free`
   * lets `simplify` start a closed path at one of its corners or edges.
   */
  readonly ends?: Ends;
  /** Default: `fast`. */
  readonly effort?: Effort;
  /** Also refit a curve that is of the wanted kind already. It comes back as it is unless the result stores less. */
  readonly simplify?: boolean;
  /**
   * A turn of more degrees than this is a corner, and stays exactly where it is. Default: 10, but `simplify` judges each
   * turn by its neighbours and the tolerance.
   */
  readonly corner?: number;
  /** Default: true, no kink where the input has none. False allows kinks, for fewer segments. */
  readonly smooth?: boolean;
}

/** The options, checked and with their defaults. */
export interface Goal extends Required<Omit<PathOptions, "ends" | "corner">> {
  readonly corner?: number;
  /** Whether a closed path may start elsewhere. */
  readonly movesStart: boolean;
  /** For the start and the end: whether its tangent is kept. Absent: where that comes cheap. */
  readonly tangents?: readonly [boolean, boolean];
}

/** Whether end conditions ask for more than a path of any kind can keep. */
export const asksBeyondTangents = (ends: Ends | undefined): boolean =>
  ends !== undefined && parseEnds(ends).some(({ order, geometric }) => order > (geometric ? 1 : 0));

/** Checks the options, and fills in their defaults. `target` is what messages call the result. */
export function toGoal(options: PathOptions, target: string): Goal {
  if (typeof options !== "object" || options === null)
    failOption("options", options, "an object such as { tolerance: 0.01 }");
  const { tolerance, ends, effort = "fast", simplify = false, smooth = true } = options;
  if (tolerance === undefined) failOption("tolerance", tolerance, `given for ${target}`);
  checkTolerance(tolerance);
  checkChoice("effort", effort, ["fast", "best"]);
  checkChoice("simplify", simplify, [true, false]);
  checkChoice("smooth", smooth, [true, false]);
  if (asksBeyondTangents(ends))
    throw new LowerdegError("ENDS_UNREACHABLE", `${target} keep at most G1 ends, not ${ends}; ask less of the ends`);
  const [start, end] = ends === undefined ? [] : parseEnds(ends);
  const tangents = start && end && ([start.order > 0, end.order > 0] as const);
  const movesStart = simplify && start?.order === -1 && end?.order === -1;
  const corner = options.corner === undefined ? undefined : cornerAngle(options.corner);
  return { tolerance, effort, simplify, smooth, corner, tangents, movesStart };
}

/** A polyline without its weights, which change its pace and not its shape. Any other curve as it is. */
export function unweighted(curve: Curve): Curve {
  if (!curve.weights || curveDegree(curve) > 1) return curve;
  const { weights: _, ...plain } = curve;
  return plain;
}

/** The piece at which a closed route is cut anyway: 0 if it is cut at its seam, or nowhere. */
function firstCut({ source, turns, primitives }: Route): number {
  const { kinds, isClosed } = turns;
  if (!isClosed || kinds[0] === TURN.corner || kinds.includes(TURN.gap)) return 0;
  if (primitives.length === 0) return Math.max(0, kinds.indexOf(TURN.corner));
  const [first, last] = [primitives[0], primitives[primitives.length - 1]];
  if (first.from > 0) return last.to < source.count ? first.from : 0;
  const runsOn = last.to === source.count && first.circle === last.circle && kinds[0] <= TURN.slight;
  return runsOn ? first.to % source.count : 0;
}

/** The route of a valid curve. */
export function routeFor(
  curve: Curve,
  space: Space,
  goal: Goal,
  primitivesOf = (route: Route, _: Goal) => route.primitives,
): Route {
  const smallest = 8 * smallestTolerance(space.whole, 3);
  if (goal.tolerance < smallest) failTolerance(goal.tolerance, smallest);
  const startingAt = (piece: number): Route => {
    const route = new Route(curve, space, goal, piece);
    route.primitives = primitivesOf(route, goal);
    return route;
  };
  const route = startingAt(0);
  const start = goal.movesStart ? route.originOf(firstCut(route)) : 0;
  return start > 0 ? startingAt(start) : route;
}

/** A bound of the route's segments, in world units. */
export function worldBound({ space, rounding }: Route, bound: number): number {
  return ((bound + rounding) * (1 + 4 * Number.EPSILON)) / space.whole.frame.scale + Number.MIN_VALUE;
}
