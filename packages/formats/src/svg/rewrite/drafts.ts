// The first stage of simplifying. A tract that has to change, or that is a trace, is given to the path fitter for a draft.
import type { Curve, End, Point } from "@lowerdeg/core";
import { JOINTS, leaving, type PathCommand } from "@lowerdeg/core/kit";
import { type Budget, spend } from "../../shared/budget.js";
import type { Request, Task } from "../../shared/geometry-file.js";
import { last } from "../../shared/placement/chain.js";
import { taskOf } from "../../shared/plan.js";
import { joinExcess } from "./holds.js";
import type { Network } from "./network.js";
import { joined } from "./rewrite.js";
import { chordOf, isLine, type Stride, type Subpath, strideOf, turnBetween } from "./subpaths.js";
import { RADIANS, type Tract, type Tracts } from "./tracts.js";

/** A vertex might be smoothed over if its turn in radians, times its shorter side, is below so many tolerances. */
const SOFT_TURN = 12;
/** Between curves, a turn below so many radians is no kink. */
const KINK = 0.035;
/** A trace has so many soft vertices in a row. */
const SHORTEST_TRACE = 4;
const LONG_TRACE = 16;
/** A heading that allows more radians than this is not worth a tangent of the draft. */
const LOOSE_HEADING = 0.5;

/** Whether the vertex between two strides looks like one of a polyline that stands for a curve. */
export function isSoft(before: Stride, after: Stride, tolerance: number, most = SOFT_TURN): boolean {
  const turn = Math.abs(turnBetween(before.curve, after.curve, tolerance / 4));
  return (
    (turn > KINK || (isLine(before) && isLine(after))) &&
    turn * Math.min(chordOf(before), chordOf(after)) < most * tolerance
  );
}

/** Whether most vertices of some strides are soft, and most strides lines or quadratics, as a tracer or a plotter writes them. */
export function isTrace(strides: readonly Stride[], tolerance: number): boolean {
  if (strides.length <= SHORTEST_TRACE) return false;
  if (2 * strides.filter(({ curve }) => curve.points.length < 4 && !curve.weights).length <= strides.length)
    return false;
  let [count, row, longest] = [0, 0, 0];
  for (let i = 1; i < strides.length; i++) {
    row = isSoft(strides[i - 1], strides[i], tolerance) ? row + 1 : 0;
    count += Math.min(1, row);
    longest = Math.max(longest, row);
  }
  return longest >= SHORTEST_TRACE && 2 * count >= strides.length;
}

/** Whether a subpath is a trace as a whole, and no small shape that was drawn with a few lines. */
export const isLongTrace = ({ strides, tolerance }: Subpath): boolean =>
  strides.length >= LONG_TRACE && isTrace(strides, tolerance);

/** Cuts each line in two that crosses a mirror squarely within a trace, so that the halves can meet there smoothly. */
export function splitAtMirrors(subpath: Subpath, mirrors: Network["mirrors"], noise: number): void {
  const { strides, tolerance } = subpath;
  subpath.strides = strides.flatMap((stride, i) => {
    const [from, to] = stride.curve.points;
    const crosses = (sum: number | undefined, d: number): boolean =>
      sum !== undefined &&
      Math.abs(from[d] + to[d] - sum) <= tolerance / 10 &&
      Math.abs(from[1 - d] - to[1 - d]) <= noise;
    if (!isLine(stride) || !mirrors.some(crosses) || !isSoft(strides[(i || strides.length) - 1], stride, tolerance))
      return stride;
    const middle = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
    return [
      [from, middle],
      [middle, to],
    ].map((points) => strideOf({ points }, stride.index, undefined, 0, stride.leeway));
  });
}

/**
 * If a trace ends on a mirror, and has no corner there: a point just beside that end, through which it leaves the mirror
 * squarely. It is at most `most` from the first line.
 */
function squareLead({ strides }: Tract, side: number, axis: number, most: number, corner?: number): Point | undefined {
  const [first, second] = side ? strides.slice(-2).reverse() : strides;
  if (!second || !isLine(first)) return undefined;
  const [end, direction] = [first.curve.points[side], leaving(first.curve, side)];
  const turn = 2 * Math.atan2(Math.abs(direction[1 - axis]), Math.abs(direction[axis]));
  const next = Math.abs(side ? turnBetween(second.curve, first.curve) : turnBetween(first.curve, second.curve));
  // A bend that was sampled coarsely turns about as much at its next vertex.
  if (
    turn >
    (corner === undefined ? Math.max(JOINTS.corner * RADIANS, Math.min(2.5 * next, Math.PI / 2)) : corner * RADIANS)
  )
    return undefined;
  const step = Math.min(Math.abs(direction[axis]) / 3, most / Math.sin(turn / 2));
  return turn > 1e-9 ? end.with(axis, end[axis] + Math.sign(direction[axis]) * step) : end;
}

/** What a draft leaves to the grid, of a tolerance: enough to round to some number of decimals. */
const leftToGrid = (tolerance: number): number => 0.72 * 10 ** Math.floor(Math.log10(tolerance / 2));

/** The task for the draft of a tract, within a budget that the grid has to share. That needs `slip` more at its ends. */
export function draftTask(
  item: number,
  tract: Tract,
  network: Network,
  tracts: Tracts,
  request: Request,
  given: Budget,
  slip: number,
): Task {
  const strides = [...tract.strides];
  const { allowed = 0 } = given;
  let budget = given;
  const ends = [strides[0].from, last(strides).to].map((junction, side): End => {
    if (tracts.isSmooth[junction] || (tracts.holds.get(junction)?.turn ?? Infinity) < LOOSE_HEADING) return "G1";
    const axis = network.mirrors.findIndex(
      (sum, d) => Math.abs(2 * network.junctions[junction][d] - (sum ?? Infinity)) <= allowed / 10,
    );
    const lead = axis >= 0 && request.degree > 1 && squareLead(tract, side, axis, allowed / 25, request.corner);
    if (!lead) return "C0";
    const at = side * (strides.length - 1);
    const { points } = strides[at].curve;
    if (lead === points[side]) return "G1";
    strides.splice(at, 1, ...points.map((_, i) => strideOf({ points: points.with(1 - i, lead) }, 0)));
    budget = spend(given, "joining", allowed / 24);
    return "G1";
  });
  const whole = joined(strides, budget);
  const isHeld = tracts.holds.has(strides[0].from) || tracts.holds.has(last(strides).to);
  const asked = tract.isFree
    ? "free"
    : ends.includes("G1") && (request.degree > 1 || isHeld)
      ? ([ends[0], ends[1]] as const)
      : undefined;
  const own = { ...request, metric: "shape", ends: asked, beziers: request.degree > 1 || undefined } as const;
  const task = taskOf(item, whole.curve as Curve, own, whole.budget);
  return {
    ...task,
    options: { ...task.options, tolerance: (task.options.tolerance ?? 0) - leftToGrid(allowed) - slip },
  };
}

/** The most that a join inside some commands differs from a round one, under the paint of any of some tracts. */
export function innerExcess(
  commands: readonly PathCommand[],
  members: readonly Tract[],
  isLoop: boolean,
): { excess: number; turn: number } {
  let [excess, turn] = [0, 0];
  if (members.every(({ subpath }) => subpath.path.paint.strokes.length === 0)) return { excess, turn };
  for (let i = isLoop ? 0 : 1; i < commands.length; i++)
    turn = Math.max(
      turn,
      Math.abs(turnBetween(commands[(i || commands.length) - 1], commands[i], 1e-9 * members[0].subpath.tolerance)),
    );
  for (const { subpath } of members) excess = Math.max(excess, joinExcess(subpath.path.paint, turn));
  return { excess, turn };
}
