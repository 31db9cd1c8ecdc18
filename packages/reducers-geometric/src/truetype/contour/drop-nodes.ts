// Simplifies a contour: joins runs across smooth nodes, and takes off-curve points out while the fit holds.
import type { Contour } from "./contour.js";
import { type Fitting, fitRun, resample } from "./fit-run.js";
import { type Extreme, LOOSE, type Plan, type Run, STRICT } from "./plan.js";

const ITERATIONS = 12;

/** The axes in which a node is an extreme, or has a tangent that stands still. */
function extremeAxes({ cubics }: Contour, node: number): number[] {
  const [back, ahead] = [cubics[node - 1].aims[1], cubics[node].aims[0]];
  return [back.x * ahead.x, back.y * ahead.y].flatMap((product, axis) => (product >= 0 ? axis : []));
}

function joined(left: Run, right: Run, axes: readonly number[]): Plan {
  const [junction, node] = [left.stations.length - 1, left.to - left.from];
  const later = right.extremes.map((each) => ({ ...each, junction: each.junction + junction, node: each.node + node }));
  return {
    from: left.from,
    to: right.to,
    stations: [...left.stations, ...right.stations.slice(1).map((station) => station + node)],
    extremes: [...left.extremes, ...axes.map((axis): Extreme => ({ junction, node, axis })), ...later],
    leeways: STRICT,
  };
}

/** A plan with more or fewer points in one section, which reaches from an extreme or an end to the next. */
function resized(plan: Plan, section: number, change: number): Plan | undefined {
  const { stations, extremes } = plan;
  const [first, last] = [extremes[section - 1]?.junction ?? 0, extremes[section]?.junction ?? stations.length - 1];
  if (last - first + change < 1) return undefined;
  return {
    ...plan,
    stations: [
      ...stations.slice(0, first),
      ...resample(stations.slice(first, last + 1), last - first + change),
      ...stations.slice(last + 1),
    ],
    extremes: extremes.map((each, i) => (i < section ? each : { ...each, junction: each.junction + change })),
  };
}

function fitResized(fitting: Fitting, plan: Plan, section: number, change: number): Run | undefined {
  const other = resized(plan, section, change);
  return other && fitRun(fitting, other);
}

/** One run for two, if it stores no more points than they and their node. */
function merge(fitting: Fitting, left: Run, right: Run): Run | undefined {
  const plan = joined(left, right, extremeAxes(fitting.contour, right.from));
  const sections = [...new Set([left.extremes.length, plan.extremes.length - right.extremes.length])];
  let run = fitRun(fitting, plan);
  for (const section of sections) run ??= fitResized(fitting, plan, section, 0);
  for (const section of sections) run ??= fitResized(fitting, plan, section, -1);
  for (const section of sections) run ??= fitResized(fitting, plan, section, 1);
  for (const section of sections) {
    for (let fewer = run; fewer; fewer = fitResized(fitting, fewer, section, -1)) run = fewer;
  }
  // A curve that had become a line has a point in the plan, but none of its own.
  return run && run.points.length <= left.points.length + right.points.length + 2 ? run : undefined;
}

/** Runs that store no more points than the given ones. Lines, the start, and turns of more than `corner` radians stay. */
export function dropNodes(usual: Fitting, runs: readonly Run[], corner: number): Run[] {
  const fitting = { ...usual, iterations: ITERATIONS };
  const { contour } = fitting;
  const isCurve = ({ from, leeways }: Run) => !contour.cubics[from].isLine && leeways !== LOOSE;
  let rest = [...runs];
  // Extremes go last, since each ties down two points.
  for (const mostAxes of [0, 1]) {
    const done: Run[] = [];
    for (const run of rest) {
      const left = done.at(-1);
      const isSmooth = left && isCurve(left) && isCurve(run) && contour.cubics[run.from].turn <= corner;
      const merged = isSmooth && extremeAxes(contour, run.from).length === mostAxes && merge(fitting, left, run);
      if (merged) done[done.length - 1] = merged;
      else done.push(run);
    }
    rest = done;
  }
  return rest;
}
