// The task for a path of a drawing, in place or in a conversion.
import type { Curve, Ends } from "@lowerdeg/core";
import { targetOf } from "@lowerdeg/core/kit";
import { type Budget, leftOf, spend } from "./budget.js";
import { decimalsFor, rounded, slackOf } from "./digits.js";
import type { Request, Task } from "./geometry-file.js";
import { asBulges, type BulgedPath, type FoundPath, joinBulges, writable } from "./placement/bulges.js";
import { polyline, samePoint } from "./placement/chain.js";
import { endOf, joinCurves } from "./placement/path.js";
import { largest } from "./placement/space.js";
import { taskOf } from "./plan.js";

/** Curves end to end that are fitted as one. */
export interface Path {
  readonly curves: readonly Curve[];
  /** Whether they were joined just now, and whether into a loop. */
  readonly joined?: { readonly closed: boolean };
  /** How far gathering the curves has moved them already. */
  readonly moved?: number;
}

const NOT_FLAT = "A curve that is not flat cannot become arcs, and is written as a polyline";

const isLoop = (curve: Curve): boolean => samePoint(endOf(curve, 0), endOf(curve, 1));

/** Whether a path is one curve that has no gap to close. */
const isWhole = ({ curves, joined }: Path): boolean => curves.length === 1 && (!joined?.closed || isLoop(curves[0]));

/** The curve of a path, and how far making one of it moved its curves. */
export function curveOf(path: Path): { curve: Curve; moved: number } {
  const { curves, joined, moved = 0 } = path;
  const whole = isWhole(path) ? { curve: curves[0], moved: 0 } : joinCurves(curves, joined?.closed);
  return { curve: whole.curve, moved: moved + whole.moved };
}

/** The lines and arcs that a path is made of, if it has nothing else. */
export function bulgesOf(path: Path): FoundPath | undefined {
  const { curves, joined, moved } = path;
  const paths: FoundPath[] = [];
  for (const curve of curves) {
    const own = asBulges(curve);
    if (!own) return undefined;
    paths.push(own);
  }
  const whole = isWhole(path) ? paths[0] : joinBulges(paths, joined?.closed);
  return whole && moved ? { ...whole, moved: moved + whole.moved } : whole;
}

/** A curve that is level to well within a tolerance is made exactly so. */
function levelled(curve: Curve, tolerance = 0): { curve: Curve; moved: number } {
  const first = curve.points[0][2];
  if (first === undefined || curve.points.every((point) => point[2] === first)) return { curve, moved: 0 };
  const z = rounded(first, decimalsFor(tolerance / 1000));
  const moved = largest(curve.points, (point) => Math.abs(point[2] - z));
  return moved <= tolerance / 100
    ? { curve: { ...curve, points: curve.points.map((point) => point.with(2, z)) }, moved }
    : { curve, moved: 0 };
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

/** The ends to ask for. A loop that is simplified may start anywhere, unless the user has said what its ends keep. */
export function loopEnds(curve: Curve, request: Request): Ends | undefined {
  const mayMove = request.simplify && (targetOf(request).isPath || request.degree === 1) && isLoop(curve);
  return request.ends ?? (mayMove ? "free" : undefined);
}

/** The task for a path that takes no fit: it is written as its lines and arcs if it has them, and otherwise as `curve`. */
export function readyTask(item: number, curve: Curve, request: Request, budget: Budget, bulges?: BulgedPath): Task {
  const path = bulges && writable(bulges, slackOf(budget.allowed), request.explode);
  const spent = spend(budget, "writing", path?.moved ?? 0);
  const { options, rounding } = taskOf(item, curve, request, spent);
  const isStraight = curve.weights && path?.arcs.length && path.arcs.every(({ bulge }) => bulge === 0);
  const geometry = isStraight ? polyline([path.arcs[0].from, ...path.arcs.map(({ to }) => to)]) : curve;
  // What writing spends here is none to spend on digits.
  return {
    item,
    geometry: curve,
    options,
    budget: spent,
    rounding,
    ready: { geometry, arcs: path?.arcs, normal: path?.normal },
  };
}

/** The task that writes a path as its own lines and arcs; none if it has anything else, or if that is not near enough. */
export function ownArcsTask(
  item: number,
  path: Path,
  curve: Curve,
  request: Request,
  budget: Budget,
): Task | undefined {
  const bulges = bulgesOf(path);
  const task =
    bulges && readyTask(item, curve, request, spend(budget, path.joined ? "joining" : "reading", bulges.moved), bulges);
  return task?.budget && (leftOf(task.budget) ?? 1) > 0 ? task : undefined;
}
