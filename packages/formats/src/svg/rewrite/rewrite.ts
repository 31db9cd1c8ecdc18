// What the ways to rewrite paths have in common.
import { type Curve, degreeOf } from "@lowerdeg/core";
import { targetOf } from "@lowerdeg/core/kit";
import { type Budget, spend } from "../../shared/budget.js";
import type { Item, Replacement, Request, Work } from "../../shared/geometry-file.js";
import { curveOf } from "../../shared/path-task.js";
import { asBulges } from "../../shared/placement/bulges.js";
import { itemTolerance } from "../../shared/plan.js";
import type { Tally } from "../../shared/tally.js";
import { ROUNDING } from "../commands.js";
import { TIES, toleranceInBox } from "./holds.js";
import {
  isLine,
  magnitudeOf,
  type PaintedPath,
  type Stride,
  type Subpath,
  subpathsOf,
  type TextChange,
} from "./subpaths.js";

/** The work on some paths, apart from the file that they are in. */
export interface Rewrite extends Pick<Work, "items" | "plan" | "refine" | "isGain"> {
  /** The changes to the data of each path that has any. What the user should know goes into `notes`. */
  changes(replacements: readonly Replacement[], notes: Tally): Map<PaintedPath, TextChange[]>;
}

/** What a request means in path data. Whoever asks for quadratics has a reader that takes no arcs. */
export const forPathData = (request: Request): Request => ({
  ...request,
  polynomial: !request.arcs && (targetOf(request).dropsWeights || request.degree < 3),
});

/** Whether a stride is more than a request allows. A straight `Q` is, for a reader that takes only `L` and `A`. */
export function isAbove({ curve, arc }: Pick<Stride, "curve" | "arc">, request: Request): boolean {
  if (!request.arcs)
    return (
      curve.points.length > 2 &&
      (degreeOf(curve) > request.degree || (request.polynomial === true && curve.weights !== undefined))
    );
  return (
    degreeOf(curve) > 1 && !(arc ? Math.abs(arc.radii[0]) === Math.abs(arc.radii[1]) : curve.weights && asBulges(curve))
  );
}

/** Whether a request takes the vertices of a subpath for points on a curve. */
export const isPointList = ({ strides, path }: Subpath, { points }: Request): boolean =>
  points === true && strides.length > 1 && path.kind !== "rect" && strides.every(isLine);

/** Strides as one curve, and the budget after reading and joining them. */
export function joined(strides: readonly Stride[], budget: Budget): { curve: Curve; budget: Budget } {
  const { curve, moved } = curveOf({ curves: strides.map((stride) => stride.curve) });
  return { curve, budget: spend(afterReading(strides, budget), "joining", moved) };
}

/** A budget after turning some commands into curves, and back. */
export function afterReading(strides: readonly Pick<Stride, "curve" | "uncertainty">[], budget: Budget): Budget {
  let [magnitude, unsure] = [0, 0];
  for (const { curve, uncertainty = 0 } of strides) {
    magnitude = magnitudeOf(curve.points, magnitude);
    unsure = Math.max(unsure, uncertainty);
  }
  return spend(budget, "reading", Math.SQRT2 * ROUNDING * magnitude + unsure);
}

/** Some strides of a path as an item. */
export function itemOf(
  path: PaintedPath,
  { index }: Stride,
  geometry: Curve,
  kind: string,
): Item & { geometry: Curve } {
  const { name, scale, curves, instructions } = path;
  const line = path.lineOf(instructions[index]);
  return curves
    ? { id: name, kind: path.kind, line, geometry, scale }
    : { id: `${name}:${index}`, kind, line, geometry, scale };
}

/** The subpaths of a path, each with its tolerance. */
export function subpathsFor(path: PaintedPath, request: Request): Subpath[] {
  const subpaths = subpathsOf(path);
  const curves = (own: readonly Subpath[]): Curve[] => own.flatMap(({ strides }) => strides.map(({ curve }) => curve));
  const allowedFor = (subpath: Subpath): number => {
    const geometry = { points: request.relative ? curves([subpath]).flatMap(({ points }) => points) : [] };
    return itemTolerance({ geometry, scale: path.scale }, request) ?? 0;
  };
  let share: number | undefined;
  for (const subpath of subpaths) {
    const allowed = allowedFor(subpath);
    share ??= toleranceInBox(path.paint, () => curves(subpaths), allowed) / allowed || 1;
    subpath.tolerance = Math.min(1, share) * allowed;
  }
  return subpaths;
}

/** Adds the notes on a path that something follows: that it was left alone, or else what its change does. */
export function noteTies({ paint }: PaintedPath, isChanged: boolean, notes: Tally): void {
  for (const tie of paint.ties) notes.add(isChanged ? TIES[tie][1] : `A path with ${TIES[tie][0]} is not simplified`);
}

/** The note for a path whose new corners its stroke shows. */
export const MOVED_JOINS = "The joins or caps of a stroke may move by more than the tolerance, as round ones would not";
