// The task for a path of a drawing, in place or in a conversion.
import type { Curve } from "@lowerdeg/core";
import { type Budget, spend } from "./budget.js";
import { slackOf } from "./digits.js";
import type { Request, Task } from "./geometry-file.js";
import { asBulges, type BulgedPath, joinBulges } from "./placement/bulges.js";
import { joinCurves, levelled } from "./placement/path.js";
import { taskOf } from "./plan.js";

/** Curves end to end that are fitted as one. */
export interface Path {
  readonly curves: readonly Curve[];
  /** Whether they were joined just now, and whether into a loop. */
  readonly joined?: { readonly closed: boolean };
}

const NOT_FLAT = "A curve that is not flat cannot become arcs, and is written as a polyline";

/** The curve of a path, and how far making one of it moved its parts. */
export const curveOf = ({ curves, joined }: Path): { curve: Curve; moved: number } =>
  curves.length === 1 && !joined ? { curve: curves[0], moved: 0 } : joinCurves(curves, joined?.closed);

/** The lines and arcs that a path is made of, if it has nothing else. */
export function bulgesOf({ curves, joined }: Path): ReturnType<typeof joinBulges> {
  const paths: BulgedPath[] = [];
  for (const curve of curves) {
    const own = asBulges(curve);
    if (!own) return undefined;
    paths.push(own);
  }
  return joinBulges(paths, joined?.closed);
}

/**
 * The task for a curve of a drawing, whose result is written in few digits.
 *
 * @param budget With what reading and joining have spent.
 * @param isThrifty Whether a small file is the whole aim.
 */
export function drawingTask(item: number, curve: Curve, request: Request, budget: Budget, isThrifty = false): Task {
  const level = levelled(curve, budget.allowed);
  const spent = spend(spend(budget, "levelling", level.moved), "writing", slackOf(budget.allowed, isThrifty));
  const task = taskOf(item, level.curve, request, spent);
  const { arcs, tolerance, effort, simplify, corner } = task.options;
  if (!arcs) return task;
  const lines = { degree: 1, tolerance, effort, metric: "shape", ...(simplify && { simplify, corner }) } as const;
  return { ...task, fallback: { options: lines, note: NOT_FLAT } };
}

/** The task for a path that takes no fit: it is written as its lines and arcs if it has them, and otherwise as `curve`. */
export const readyTask = (item: number, curve: Curve, request: Request, budget: Budget, bulges?: BulgedPath): Task => ({
  ...taskOf(item, curve, request, budget),
  ready: { geometry: curve, arcs: bulges?.arcs, normal: bulges?.normal },
});
