// The work on a drawing where a request goes beyond its splines.

import { pointCount } from "@lowerdeg/core";
import { targetOf } from "@lowerdeg/core/kit";
import { spend } from "../shared/budget.js";
import type { Replacement, Request, Task, Work } from "../shared/geometry-file.js";
import { bulgesOf, drawingTask, readyTask } from "../shared/path-task.js";
import { asBulges } from "../shared/placement/bulges.js";
import { attachedEnds } from "../shared/placement/ends.js";
import { budgetFor, isWorthReducing, needsReduction } from "../shared/plan.js";
import { DRAWING } from "../shared/registration.js";
import { Tally } from "../shared/tally.js";
import type { Contents } from "./contents.js";
import { findPaths } from "./find-paths.js";
import { findShapes } from "./find-shapes.js";
import { linesOf } from "./geometry-pairs.js";
import type { Rereader } from "./items.js";
import { outlineOf } from "./outline.js";
import { Rewriter, resultOf } from "./rewriter.js";
import { SHAPES } from "./shapes.js";
import { hasArcs, planSpline, rewriteSplines, UNEVEN } from "./splice.js";
import type { Unit } from "./units.js";

/** The lines and arcs of a unit, if it is made of them and may stay so. */
function ownBulges(unit: Unit, request: Request): ReturnType<typeof bulgesOf> {
  const { arcs, simplify, shapes, degree } = request;
  const bulges = simplify ? undefined : bulgesOf(unit);
  const takesArcs = arcs || (!unit.joined && !shapes) || (degree > 1 && !targetOf(request).dropsWeights);
  return bulges && (takesArcs || bulges.arcs.every(({ bulge }) => bulge === 0)) ? bulges : undefined;
}

function planUnit(unit: Unit, item: number, request: Request): Task {
  const bulges = ownBulges(unit, request);
  const budget = spend(budgetFor(unit, request), "joining", (bulges ?? unit).moved ?? 0);
  if (bulges || !isWorthReducing(unit.geometry, request))
    return readyTask(item, unit.geometry, request, budget, bulges);
  const ends = unit.stroke === undefined ? request.ends : attachedEnds(request.ends);
  return drawingTask(item, unit.geometry, { ...request, metric: request.metric ?? DRAWING.metric, ends }, budget);
}

function rewriteUnit(
  rewriter: Rewriter,
  rereader: Rereader,
  unit: Unit,
  replacement: Replacement,
  request: Request,
): void {
  const entity = rereader.entity(unit.position);
  const fitted = resultOf(unit.geometry, replacement, request);
  // What simplify left as it was may still be lines and arcs.
  const result = { ...fitted, path: fitted.path ?? (fitted.curve.weights && asBulges(fitted.curve)) };
  if (unit.stretch.isUneven && request.arcs && hasArcs(result)) rewriter.notes.add(UNEVEN);
  if (unit.stroke !== undefined) {
    const { loop, edge } = outlineOf(entity).strokes[unit.stroke];
    if (loop && edge) rewriter.replaceEdge(loop, edge, [result]);
    else if (loop) rewriter.replaceLoop(loop, linesOf(result.curve), result.digits);
    return;
  }
  rewriter.replaceEntity(entity, [result]);
  for (const { position, end, hasData } of unit.absorbed ?? []) {
    rewriter.remove(position.end, end);
    if (hasData) rewriter.notes.add("A joined path keeps the XDATA of its first entity only");
  }
}

/** The work for a request that joins entities or treats shapes; undefined if splines are all that it concerns. */
export function wholeEntityWork(contents: Contents, fileNotes: readonly string[], request: Request): Work | undefined {
  const { join, arcs, shapes, simplify, explode } = request;
  const { sections, rereader, skipped, types } = contents;
  const hasShapes = [...types].some(
    (type) => type !== "LINE" && (SHAPES.has(type) || type === "HATCH" || type === "MPOLYGON"),
  );
  if (!join && !(hasShapes && (arcs || shapes || simplify || explode))) return undefined;
  const found = join ? findPaths(contents, request) : undefined;
  const notes = found?.notes ?? new Tally();
  // Single lines and arcs that would be joined only to be exploded again are right as they are.
  const isLoose = (unit: Unit): boolean =>
    explode === true &&
    ownBulges(unit, request) !== undefined &&
    [rereader.entity(unit.position), ...(unit.absorbed ?? [])].every(({ type }) => type === "LINE" || type === "ARC");
  const joined = found?.units.filter((unit) => !isLoose(unit)) ?? [];
  const taken = new Set(joined.flatMap((unit) => [unit, ...(unit.absorbed ?? [])].map(({ position }) => position.end)));
  const units = hasShapes ? joined.concat(findShapes(contents, request, taken, notes)) : joined;
  const splines = contents.items.filter(({ holder }) => !taken.has(holder.position.end));
  return {
    items: [splines, units].flat(),
    skipped,
    notes: [...fileNotes, ...notes.sentences("entity")],
    paths: found?.paths,
    plan: () =>
      [
        splines.flatMap((entry, item) => planSpline(entry, item, request)),
        units.map((unit, i) => planUnit(unit, splines.length + i, request)),
      ].flat(),
    insists: (item) => explode === true || units[item - splines.length]?.joined !== undefined,
    isGain({ item, geometry, arcs }) {
      const unit = units[item - splines.length];
      // A polyline is lines and arcs already, so it has to get shorter.
      if (!unit || !simplify || explode || !unit.kind.endsWith("POLYLINE")) return true;
      const before = bulgesOf(unit)?.arcs.length ?? Infinity;
      return arcs ? arcs.length < before : needsReduction(unit.geometry, request) || pointCount(geometry) <= before;
    },
    splice(replacements) {
      const rewriter = new Rewriter(sections, request);
      const own = replacements.filter(({ item }) => item < splines.length);
      rewriteSplines(
        rewriter,
        splines,
        new Map(own.map((replacement) => [splines[replacement.item], replacement])),
        request,
      );
      for (const replacement of replacements) {
        const unit = units[replacement.item - splines.length];
        if (unit) rewriteUnit(rewriter, rereader, unit, replacement, request);
      }
      return rewriter.finish();
    },
  };
}
