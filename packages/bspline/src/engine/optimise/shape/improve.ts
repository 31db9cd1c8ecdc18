// Replaces the fits of a parametric solution by shape fits, each with its share of the witness.
import { NO_BEND, type Trace, traceWitness } from "@lowerdeg/bernstein/kit";
import type { Effort } from "@lowerdeg/core";
import { inputBreaks } from "../../fit/sample.js";
import { sampledLimit } from "../../knots/search.js";
import { piecesOfFit, type Zone, type ZoneFit } from "../../zone.js";
import type { Draft } from "../draft.js";
import { asDraft, closestDraft, joinSketches, lookedAtCloser, type Sketch, shapeDrafts } from "./fit-shape.js";

/** A fit with its share of the witness. */
export type Witnessed = ZoneFit & { readonly trace: Trace; readonly sketch: Sketch };

/** Windows that have shrunk to this many spans together are searched again as one. */
const MERGED_SPANS = 64;

/** A parametric fit's own witness: both curves at the same parameter. */
function inStep(zoneFit: ZoneFit, sketch: Sketch): Witnessed {
  const breaks = [...new Set(inputBreaks(zoneFit.zone).concat(zoneFit.fit.breaks))].sort((a, b) => a - b);
  return {
    ...zoneFit,
    sketch,
    trace: { nodes: breaks.slice(1).flatMap((t) => [t, t, NO_BEND]), bound: zoneFit.fit.error },
  };
}

function witnessed(zone: Zone, draft: Draft, limit: number): Witnessed | undefined {
  const guide = { first: draft.feet, second: draft.nodes.parameters };
  // Far below the limit, a tighter bound is not worth a longer witness.
  const tracing = { enough: Math.max(Math.min(limit, 1.02 * draft.error), limit / 16), limit, snaps: true };
  const trace = traceWitness(zone.tracks[0].source, piecesOfFit(zone, draft), guide, tracing);
  return trace && { zone, fit: draft, sketch: draft, trace };
}

/** The fit with fewest spans, and fewer than a sketch, for which a witness is found. */
function thinned(zone: Zone, sketch: Sketch, effort: Effort): Witnessed | undefined {
  const [goal, limit] = [sampledLimit(zone), 0.998 * zone.tolerance];
  for (const draft of shapeDrafts(zone, sketch, goal, effort).reverse()) {
    const found = witnessed(zone, draft, limit);
    const closer = found ? undefined : lookedAtCloser(zone, draft, goal);
    const either = closer ? witnessed(zone, closer, limit) : found;
    if (either) return either;
  }
  return undefined;
}

/** The best version of a certified parametric fit. */
function improveFit(zoneFit: ZoneFit, effort: Effort): Witnessed {
  const { zone, fit } = zoneFit;
  const draft = asDraft(zone, fit);
  if (zone.tolerance < Infinity) return thinned(zone, draft, effort) ?? inStep(zoneFit, draft);
  return (fit.error > 1e-12 && witnessed(zone, closestDraft(zone, draft, effort), fit.error)) || inStep(zoneFit, draft);
}

/** Windows are cut for the parametric fit. Where the shape needs far fewer spans, their joins are the main cost. */
function mergeWindows(fits: readonly Witnessed[], effort: Effort): readonly Witnessed[] {
  if (fits.length === 1) return fits;
  const groups: Witnessed[][] = [];
  let spans = 0;
  for (const zoneFit of fits) {
    spans += zoneFit.fit.errors.length;
    if (zoneFit.zone.join === "smooth" && spans <= MERGED_SPANS) groups[groups.length - 1].push(zoneFit);
    else {
      groups.push([zoneFit]);
      spans = zoneFit.fit.errors.length;
    }
  }
  const merged = groups.flatMap((group) => {
    if (group.length === 1) return group;
    const [first, last] = [group[0].zone, group[group.length - 1].zone];
    const [start, end] = [first.tracks[0], last.tracks[0]];
    const track = { ...start, lastPiece: end.lastPiece, pins: [start.pins[0], end.pins[1]] as const };
    const sketch = joinSketches(group.map((zoneFit) => zoneFit.sketch));
    return thinned({ ...first, to: last.to, tracks: [track] }, sketch, effort) ?? group;
  });
  return merged.length < fits.length ? mergeWindows(merged, effort) : fits;
}

/** Shape fits for certified parametric fits: those of `fast`, and then those that `best` makes of them. */
export function improve(fits: readonly ZoneFit[], effort: Effort): (readonly Witnessed[])[] {
  if (fits[0].zone.tolerance === Infinity) return [fits.map((zoneFit) => improveFit(zoneFit, effort))];
  const fast = mergeWindows(
    fits.map((zoneFit) => improveFit(zoneFit, "fast")),
    "fast",
  );
  if (effort === "fast") return [fast];
  return [
    fast,
    mergeWindows(
      fast.map((zoneFit) => thinned(zoneFit.zone, zoneFit.sketch, effort) ?? zoneFit),
      effort,
    ),
  ];
}
