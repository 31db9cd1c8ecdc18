import type { Curve, Ends } from "@lowerdeg/core";
import { curveDegree, targetOf } from "@lowerdeg/core/kit";
import { spend } from "../shared/budget.js";
import type { Item, Request, Skipped, Task } from "../shared/geometry-file.js";
import { drawingTask } from "../shared/path-task.js";
import { attachedEnds } from "../shared/placement/ends.js";
import { largest, length } from "../shared/placement/space.js";
import { budgetFor, needsReduction } from "../shared/plan.js";
import { DRAWING } from "../shared/registration.js";
import { uniqueNames } from "../shared/tally.js";
import { ROUNDING } from "./commands.js";
import type { Path, SvgDocument } from "./document.js";
import type { Layout } from "./layout.js";
import { degreeIn, degreeInCss, type Instruction } from "./path-data.js";
import type { Source } from "./source.js";
import type { Element } from "./xml.js";

/** A path that can be rewritten. */
export interface NamedPath {
  readonly element: Element;
  readonly path: Path;
  readonly name: string;
  readonly scale: number;
}

/** A segment of a path, or several in a row, or a whole basic shape, which has no `path`. */
export interface PathItem {
  readonly item: Item & { readonly geometry: Curve };
  readonly element: Element;
  readonly path?: Path;
  /** The indices of its first and its last segment. */
  readonly first: number;
  readonly last: number;
  /** How far making one curve of its segments moved them. */
  readonly moved?: number;
  /** What it has to keep at its ends, unless the user says. */
  readonly ends?: Ends;
}

/** The paths that can be rewritten, each with its name and how much it is enlarged; and those that cannot. */
export function sortPaths({ paths, names, source, styles, markup }: SvgDocument, { stretches }: Layout) {
  const unique = uniqueNames("#");
  const usable: NamedPath[] = [];
  const skipped: Skipped[] = [];
  for (const [element, id] of names) {
    const path = paths.get(element);
    const css = element.name === "path" ? styles.of(element).get("d") : undefined;
    if (!path && css === undefined) continue;
    const [name, scale] = [unique(id), stretches.get(element) ?? 1];
    const place = () => ({ id: name, kind: element.name, line: source.lineAt(element.start) });
    if (css !== undefined) skipped.push({ ...place(), ...setByStyle(css) });
    else if (path?.obstacle) skipped.push({ ...place(), ...path.obstacle });
    else if (!Number.isFinite(scale))
      skipped.push({ ...place(), code: "INVALID_GEOMETRY", reason: "the transforms around it overflow" });
    else if (path) usable.push({ element, path, name, scale });
  }
  for (const [id, text] of markup.entities.markup) {
    const data = [...text.matchAll(/\sd\s*=\s*["']([^"']*)/g)].map((match) => match[1]).join("");
    if (data)
      skipped.push({
        id,
        kind: "entity",
        degree: degreeIn(data),
        reason: "it holds a path, which is not rewritten; put the path in the place of the reference",
      });
  }
  return { usable, skipped };
}

const setByStyle = (css: string): Pick<Skipped, "degree" | "reason"> => ({
  degree: degreeInCss(css),
  reason: "its path data is set by the CSS property d, which is not rewritten; move it to the attribute",
});

/** The line on which a segment stands. */
export const lineOf = (source: Source, { data, verbatim }: Path, { start }: Instruction): number =>
  source.lineAt(data.start + (verbatim ? start : 0));

/** The curved segments of some paths, in the order of the file. */
export function findSegments(source: Source, usable: readonly NamedPath[]): PathItem[] {
  return usable.flatMap(({ element, path, name, scale }) =>
    path.instructions.flatMap((instruction, i) => {
      const { curve: geometry } = instruction;
      if (!geometry || curveDegree(geometry) < 2) return [];
      const kind = geometry.weights ? "arc" : curveDegree(geometry) === 2 ? "quadratic" : "cubic";
      return {
        item: { id: `${name}:${i}`, kind, line: lineOf(source, path, instruction), geometry, scale },
        element,
        path,
        first: i,
        last: i,
      };
    }),
  );
}

/** What a request means in path data. Whoever asks for quadratics has a reader that takes no arcs. */
export const forPathData = (request: Request): Request => ({
  ...request,
  polynomial: !request.arcs && (targetOf(request).dropsWeights || request.degree < 3),
});

/** A marker that turns with the path needs the direction at that end, which lines alone would not keep. */
function markedEnds({ element, path, first, last }: PathItem, layout: Layout): Ends | undefined {
  const marks = layout.paintOf(element).markers;
  const keeps = ["start" in marks && first === 1, "end" in marks && last + 1 === path?.instructions.length];
  return keeps.includes(true) ? [keeps[0] ? "G1" : "C0", keeps[1] ? "G1" : "C0"] : undefined;
}

/** The task for a part of a path. Its tolerance leaves room for the rounding of reading and writing commands. */
export function planItem(found: PathItem, index: number, layout: Layout, given: Request): Task {
  const request = forPathData(given);
  const { item, path, first, last, moved = 0 } = found;
  const { metric = DRAWING.metric, degree, arcs, simplify, smooth } = request;
  const hasKinks = degree === 1 || smooth === false;
  const ends = attachedEnds(request.ends) ?? (hasKinks ? markedEnds(found, layout) : found.ends);
  // Each piece is paid for in full. Below cubics, a spline has the fewest pieces too.
  const beziers = request.beziers ?? (!arcs && metric === "shape" && degree > (simplify ? 1 : 2) ? true : undefined);
  const unsure = largest(path?.instructions.slice(first, last + 1) ?? [], ({ uncertainty = 0 }) => uncertainty);
  const read = spend(budgetFor(item, request), "reading", ROUNDING * largest(item.geometry.points, length) + unsure);
  const own = { ...request, metric, ends, beziers };
  return drawingTask(index, item.geometry, own, spend(read, "joining", moved), request.simplify);
}

/** The tasks for single segments. */
export const planSegments = (found: readonly PathItem[], layout: Layout, request: Request): Task[] =>
  found.flatMap((entry, index) =>
    needsReduction(entry.item.geometry, forPathData(request)) ? planItem(entry, index, layout, request) : [],
  );
