import { curveDegree, targetOf } from "@lowerdeg/core/kit";
import type { Replacement, Request, Task, Written } from "../shared/geometry-file.js";
import { groupBy } from "../shared/group-by.js";
import { drawingTask } from "../shared/path-task.js";
import { continuousParts } from "../shared/placement/chain.js";
import { attachedEnds } from "../shared/placement/ends.js";
import { budgetFor, isPoints, refitsAll } from "../shared/plan.js";
import { DRAWING } from "../shared/registration.js";
import { trueFlags } from "./geometry-pairs.js";
import type { SplineItem } from "./items.js";
import { FIT_POINTS } from "./losses.js";
import type { Outline } from "./outline.js";
import { type Result, Rewriter, resultOf } from "./rewriter.js";
import type { Sections } from "./sections.js";
import { FLAG } from "./spline.js";

/** The task for a spline, if a request has one. */
export function planSpline(entry: SplineItem, item: number, request: Request): Task | [] {
  const { degree, metric = DRAWING.metric } = request;
  const isWithin = entry.degree <= degree && !(entry.rational && targetOf(request).dropsWeights);
  if (isWithin && !refitsAll(request) && !(request.points && isPoints(entry.geometry, request))) return [];
  const ends = entry.kind.endsWith("edge") ? attachedEnds(request.ends) : request.ends;
  const { geometry, scale } = entry;
  return drawingTask(item, geometry, { ...request, metric, ends }, budgetFor({ geometry, scale }, request));
}

/** Why importers refuse a spline as it stands, if they do. */
function flawOf({ curves, flags, fields, loop, assumption }: Outline["splines"][number]): string | undefined {
  if (!fields.has(10)) return "A spline with only fit points is written with its control points";
  if (assumption) return "A spline with an incomplete list of knots is written in full";
  if (curves.length > 1 || continuousParts(curves[0])[0] !== curves[0])
    return "Knots that stood more often than the degree are taken out";
  const stated = flags & (loop ? FLAG.periodic : FLAG.closed | FLAG.periodic);
  return (trueFlags(curves[0], flags) & stated) === stated
    ? undefined
    : "A closed or periodic flag that was false is corrected";
}

/** Writes the replacements of splines. At degree 1, the splines that already have that degree become polylines too. */
export function rewriteSplines(
  rewriter: Rewriter,
  items: readonly SplineItem[],
  replaced: ReadonlyMap<SplineItem, Replacement>,
  request: Request,
): void {
  const { notes } = rewriter;
  const isDue = (item: SplineItem): boolean =>
    replaced.has(item) || request.simplify === true || (request.degree === 1 && item.degree === 1);
  for (const [holder, own] of groupBy(items, (item) => item.holder)) {
    if (!own.some(isDue)) continue;
    const entity = holder.rereader.entity(holder.position);
    let next = 0;
    for (const spline of holder.rereader.outline(entity).splines) {
      const { curves, fields, flags, loop, degree } = spline;
      const replacements = curves.map(() => replaced.get(own[next++]));
      if (!replacements.some(Boolean)) {
        const isLines =
          request.degree === 1 && curves.length > 0 && curveDegree(curves[0]) === 1 && (degree ?? 1) === 1;
        const cause = isLines
          ? "A spline that already had degree 1 is written as the same polyline"
          : request.simplify && curves.length > 0 && flawOf(spline);
        if (!cause) continue;
        notes.add(cause);
      }
      const results = curves.map((curve, i) => resultOf(curve, replacements[i] ?? { geometry: curve }, request));
      if (loop && fields.has(11)) notes.add(FIT_POINTS);
      if (holder.magnification.isUneven && results.some(hasArcs)) notes.add(UNEVEN);
      if (loop) rewriter.replaceEdge(loop, fields, results, flags);
      else rewriter.replaceEntity(entity, results, { spline });
    }
  }
}

/** What to say of arcs that an insert distorts. */
export const UNEVEN =
  "A block is scaled unevenly, so its arcs are drawn as ellipses; they meet the tolerance there too";

/** Whether a result has circular arcs. */
export const hasArcs = ({ path }: Result): boolean => path?.arcs.some(({ bulge }) => bulge !== 0) === true;

/** The file with some splines replaced. */
export function spliceDxf(
  sections: Sections,
  items: readonly SplineItem[],
  replacements: readonly Replacement[],
  request: Request,
): Written {
  const rewriter = new Rewriter(sections, request);
  rewriteSplines(
    rewriter,
    items,
    new Map(replacements.map((replacement) => [items[replacement.item], replacement])),
    request,
  );
  return rewriter.finish();
}
