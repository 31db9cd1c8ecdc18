// The work on a file where a request goes beyond single curved segments.

import { type Curve, degreeOf } from "@lowerdeg/core";
import { budgetOf, spend } from "../shared/budget.js";
import type { Request, Skipped, Task, Work } from "../shared/geometry-file.js";
import { curveOf } from "../shared/path-task.js";
import { asBulges } from "../shared/placement/bulges.js";
import { isDrawable, last } from "../shared/placement/chain.js";
import { apart, cross, dot, largest, length, minus, unit } from "../shared/placement/space.js";
import { taskOf } from "../shared/plan.js";
import type { SvgDocument } from "./document.js";
import { findSegments, forPathData, lineOf, type NamedPath, type PathItem, planItem } from "./items.js";
import type { Layout } from "./layout.js";
import { isAbove, runsOf } from "./runs.js";
import type { Source } from "./source.js";
import { growthOf, replacementText, spliceSvg } from "./splice.js";
import type { Element } from "./xml.js";

/** The kind under which a basic shape is counted, if it is round. */
export function roundKind({ name }: Element, curves: readonly Curve[]): string | undefined {
  if (!curves.some(({ weights }) => weights)) return undefined;
  return curves.every(asBulges) ? (name === "rect" ? "rounded rect" : "circle") : "ellipse";
}

/** Why a basic shape would not look the same as a path, if it would not. */
function obstacleTo(element: Element, document: SvgDocument, layout: Layout): string | undefined {
  const marks = Object.keys(layout.paintOf(element).markers);
  if (document.styles.words.has(element.name) || document.styles.words.has("path"))
    return "a style rule tells paths from such elements";
  if (document.animatedOf(element).some((name) => /^(?:c?[xy]|r[xy]?|width|height|points)$/.test(name)))
    return "its size is animated";
  return marks.length > 0 && !element.name.startsWith("poly") ? "as a path it would carry markers" : undefined;
}

function basicItems(document: SvgDocument, layout: Layout, request: Request, skipped: Skipped[]): PathItem[] {
  return [...layout.basicShapes].flatMap(([element, curves]) => {
    const mustChange = curves.some((curve) => isAbove(curve, request));
    const mayShrink = request.simplify && element.name.startsWith("poly") && curves.length > 0;
    if (!(mustChange || mayShrink) || !curves.every(isDrawable)) return [];
    const place = {
      id: document.names.get(element) ?? "",
      kind: element.name,
      line: document.source.lineAt(element.start),
    };
    const obstacle = obstacleTo(element, document, layout);
    if (obstacle && mustChange) skipped.push({ ...place, reason: `it cannot become a path, since ${obstacle}` });
    if (obstacle) return [];
    const { curve: geometry, moved } = curveOf({ curves });
    return {
      item: { ...place, geometry, scale: layout.stretches.get(element) ?? 1 },
      element,
      first: 0,
      last: 0,
      moved,
    };
  });
}

/** The lines of a path that are off the grid. */
function offGridLines({ element, path, name, scale }: NamedPath, source: Source): PathItem[] {
  return path.instructions.flatMap((instruction, i) => {
    const geometry = instruction.curve;
    if (
      geometry?.points.length !== 2 ||
      /z/i.test(instruction.command) ||
      geometry.points.flat().every(Number.isInteger)
    )
      return [];
    return {
      item: { id: `${name}:${i}`, kind: "line", line: lineOf(source, path, instruction), geometry, scale },
      element,
      path,
      first: i,
      last: i,
    };
  });
}

const fittedAs = (
  { item, geometry, options, budget = budgetOf(undefined) }: Task,
  fit: Curve,
  bound: number,
): Task => ({
  ...taskOf(item, geometry, options, spend(budget, "fitting", bound)),
  ready: { geometry: fit },
});

/** A line goes to the grid with its ends, if the tolerance allows that. */
function snappedLine(task: Task): Task {
  const { points } = task.geometry as Curve;
  const geometry = { points: points.map((point) => point.map((x) => Math.round(x) + 0)) };
  const moved = Math.max(...points.map((point, i) => apart(point, geometry.points[i]))) * (1 + 1e-12);
  const { tolerance = Infinity } = task.options;
  if (moved > tolerance) return task;
  return fittedAs(task, geometry, moved);
}

/** A run of lines that stays near its chord becomes that. Its points go one way along it, so their offsets bound the distance. */
function straightened(task: Task): Task {
  const { points } = task.geometry as Curve;
  const [from, to] = [points[0], last(points)];
  const direction = unit(minus(to, from));
  const passed = points.map((point) => dot(minus(point, from), direction));
  const offset =
    largest(points, (point) => length(cross(minus(point, from), direction))) + 1e-14 * largest(points, length);
  const { tolerance = 0 } = task.options;
  if (!(offset < tolerance && passed.every((own, i) => i === 0 || own >= passed[i - 1]))) return task;
  return fittedAs(task, { points: [from, to] }, offset);
}

/** The work for a request that fits whole subpaths, treats shapes or moves nodes; undefined for any other. */
export function pathWork(
  document: SvgDocument,
  layout: Layout,
  usable: readonly NamedPath[],
  file: Pick<Work, "skipped" | "notes">,
  given: Request,
): Work | undefined {
  const request = forPathData(given);
  const { arcs, simplify, shapes, round } = request;
  if (!arcs && !simplify && !shapes && !round) return undefined;
  const { source } = document;
  // Without a degree, what is kept is named: it might have become smaller, whatever its commands.
  const skipped = file.skipped.map((entry) => (simplify ? { ...entry, degree: undefined } : entry)) as Skipped[];
  const inRuns = (arcs || simplify) && !round;
  const found = [
    usable.flatMap((named) => (inRuns ? runsOf(named, source, request) : findSegments(source, [named]))),
    round ? usable.flatMap((named) => offGridLines(named, source)) : [],
    shapes ? basicItems(document, layout, request, skipped) : [],
  ].flat();
  const isNeeded = ({ item, path, first, last }: PathItem): boolean => {
    const curves = path?.instructions.slice(first, last + 1).flatMap(({ curve }) => curve ?? []) ?? [item.geometry];
    return round === true || curves.some((curve) => isAbove(curve, request));
  };
  // Segments that need no run of their own are still counted.
  const covered = new Set(found.flatMap(({ path, first, last }) => path?.instructions.slice(first, last + 1) ?? []));
  const others = inRuns
    ? findSegments(source, usable).filter(({ path, first }) => path && !covered.has(path.instructions[first]))
    : [];
  return {
    items: [...found, ...others].map(({ item }) => item),
    skipped,
    notes: file.notes,
    plan: () =>
      found.flatMap((entry, index) => {
        if (!simplify && !isNeeded(entry)) return [];
        const task = planItem(entry, index, layout, request);
        const mayStraighten =
          simplify && !round && !request.ends && request.metric !== "parametric" && degreeOf(task.geometry) === 1;
        if (mayStraighten && layout.paintOf(entry.element).ties.size === 0) return straightened(task);
        return entry.item.kind === "line" ? snappedLine(task) : task;
      }),
    isGain(replacement) {
      const entry = found[replacement.item];
      return isNeeded(entry) || growthOf(entry, replacementText(entry, replacement, request)) < 0;
    },
    splice: (replacements) => spliceSvg(document, layout, usable, found, replacements, request),
  };
}
