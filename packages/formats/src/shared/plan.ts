import { degreeOf, type Geometry, isRational, sizeOf } from "@lowerdeg/core";
import { OPTIONS, targetOf } from "@lowerdeg/core/kit";
import { type Budget, budgetOf, leftOf, totalOf } from "./budget.js";
import { isCurve } from "./geometry.js";
import type { Item, Request, Task } from "./geometry-file.js";

/** Whether a request takes geometry for points on a curve. Two points are a line either way. */
export const isPoints = (geometry: Geometry, { points }: Request): boolean =>
  points === true && isCurve(geometry) && degreeOf(geometry) === 1 && geometry.points.length > 2;

/** Whether geometry has to change to meet a request. */
export function needsReduction(geometry: Geometry, request: Request): boolean {
  const { kind, dropsWeights } = targetOf(request);
  if (kind === "arcs" || isPoints(geometry, request)) return true;
  return degreeOf(geometry) > request.degree || (dropsWeights && isRational(geometry));
}

/** Whether a request hands even geometry within its degree to a reducer, which may make it smaller or cut it up. */
export const refitsAll = (request: Request): boolean =>
  request.simplify === true || request.round === true || targetOf(request).isPath;

/** Whether geometry is handed to a reducer. */
export const isWorthReducing = (geometry: Geometry, request: Request): boolean =>
  refitsAll(request) || needsReduction(geometry, request);

/** The options of a request that a task hands on. Its tolerance comes from its budget. */
const HANDED_ON = (Object.keys(OPTIONS) as (keyof typeof OPTIONS)[]).filter(
  (name) => name !== "relative" && name !== "points",
);

/** The task for an item, whose fit gets what the budget has left. Every task is made here. */
export function taskOf(item: number, geometry: Geometry, request: Request, budget: Budget): Task {
  const options: Record<string, unknown> = {};
  for (const name of HANDED_ON) if (request[name] !== undefined) options[name] = request[name];
  if (isPoints(geometry, request)) options.points = true;
  options.tolerance = leftOf(budget);
  const [rounding, slack] = [totalOf(budget), budget.spent.writing];
  return { item, geometry, options: options as Task["options"], budget, ...(rounding > 0 && { rounding, slack }) };
}

/** The tolerance of a request in an item's own coordinates. */
export function itemTolerance(
  { geometry, scale }: Pick<Item, "geometry" | "scale">,
  { tolerance, relative }: Partial<Request>,
): number | undefined {
  if (tolerance === undefined) return undefined;
  // Geometry that is a single point, or is drawn as one, meets any tolerance; but a tolerance has to be positive.
  if (relative) return tolerance * (sizeOf(geometry) || 1);
  return scale === 1 || scale === 0 ? tolerance : (tolerance / scale) * (1 - 4 * Number.EPSILON);
}

/** All that a request allows an item. */
export const budgetFor = (entry: Pick<Item, "geometry" | "scale">, request: Partial<Request>): Budget =>
  budgetOf(itemTolerance(entry, request));

/** The tasks for items that do not depend on each other. */
export const planItems = (items: readonly Item[], request: Request): Task[] =>
  items.flatMap((entry, item) =>
    isWorthReducing(entry.geometry, request) ? taskOf(item, entry.geometry, request, budgetFor(entry, request)) : [],
  );
