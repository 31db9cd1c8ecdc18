// Replaces the fits of a parametric solution by shape fits, each with its share of the witness.
import { NO_BEND, type Trace, traceWitness } from "@lowerdeg/bernstein/kit";
import type { Effort } from "@lowerdeg/core";
import { inputBreaks } from "../../fit/sample.js";
import { sampledLimit } from "../../knots/search.js";
import { bisectSpans } from "../../knots/spread.js";
import type { Meter } from "../../meter.js";
import { piecesOfFit, workOfFit, type Zone, type ZoneFit } from "../../zone.js";
import type { Draft } from "../draft.js";
import { spansFor } from "../fewest-spans.js";
import { asDraft, closestDraft, draftOn, joinSketches, lookedAtCloser, type Sketch, shapeDrafts } from "./fit-shape.js";

/** A fit with its share of the witness, and a sketch to go on from unless the meter ran out before it. */
export type Witnessed = ZoneFit & { readonly trace: Trace; readonly sketch?: Sketch };
type Sketched = Required<Witnessed>;

/** Windows that have shrunk to this many spans together are searched again as one. */
const MERGED_SPANS = 64;

/** A search that ends with this many more spans than its error calls for has been stopped by something else. */
const SPARE_SPANS = 1.5;

/** A parametric fit's own witness: both curves at the same parameter. */
function inStep(zoneFit: ZoneFit): Witnessed {
  const [given, own] = [inputBreaks(zoneFit.zone), zoneFit.fit.breaks];
  const nodes: number[] = [];
  for (let i = 1, j = 1; j < own.length; ) {
    const t = Math.min(given[i], own[j]);
    nodes.push(t, t, NO_BEND);
    if (given[i] === t) i++;
    if (own[j] === t) j++;
  }
  return { zone: zoneFit.zone, fit: zoneFit.fit, trace: { nodes, bound: zoneFit.fit.error } };
}

function witnessed(zone: Zone, draft: Draft, limit: number): Sketched | undefined {
  const guide = { first: draft.feet, second: draft.nodes.parameters };
  // Far below the limit, a tighter bound is not worth a longer witness.
  const tracing = { enough: Math.max(Math.min(limit, 1.02 * draft.error), limit / 16), limit, snaps: true };
  zone.meter.spend(workOfFit(zone, draft.errors.length));
  const trace = traceWitness(zone.tracks[0].source, piecesOfFit(zone, draft), guide, tracing);
  return trace && { zone, fit: draft, sketch: draft, trace };
}

/** The fit with fewest spans, and fewer than a sketch, for which a witness is found. */
function thinned(zone: Zone, sketch: Sketch, effort: Effort): Sketched | undefined {
  const [goal, limit] = [sampledLimit(zone), 0.998 * zone.tolerance];
  const proven = (draft: Draft): Sketched | undefined => {
    const found = witnessed(zone, draft, limit);
    const closer = found ? undefined : lookedAtCloser(zone, draft, goal);
    return closer ? witnessed(zone, closer, limit) : found;
  };
  let found: Sketched | undefined;
  let refuted = 0;
  for (const draft of shapeDrafts(zone, sketch, goal, effort).reverse()) {
    found = proven(draft);
    if (found || zone.meter.isSpent) break;
    refuted = draft.errors.length;
  }
  // The samples have misled the descent into passing counts over, so those are searched with a witness for each.
  if (refuted > 0) {
    bisectSpans(found?.sketch ?? sketch, { fewest: refuted + 1, degree: zone.degree }, Infinity, (from, spans) => {
      const draft = zone.meter.isSpent ? undefined : draftOn(zone, from, spans, goal, effort, from === sketch);
      const next = draft && draft.error <= goal ? proven(draft) : undefined;
      found = next ?? found;
      return next?.sketch;
    });
  }
  if (!found) return found;
  // An attempt that lost its way along the curve says nothing of its count. A new start may get past it.
  const spare = found.fit.errors.length - spansFor(zone, found.fit, goal);
  return (refuted > 0 || spare > SPARE_SPANS ? thinned(zone, found.sketch, effort) : undefined) ?? found;
}

/** The best version of a certified parametric fit. */
function improveFit(zoneFit: ZoneFit, effort: Effort): Witnessed {
  const { zone, fit } = zoneFit;
  if (zone.meter.isSpent) return inStep(zoneFit);
  const draft = asDraft(zone, fit);
  const found =
    zone.tolerance < Infinity
      ? thinned(zone, draft, effort)
      : fit.error > 1e-12 && witnessed(zone, closestDraft(zone, draft, effort), fit.error);
  return found || { ...inStep(zoneFit), sketch: draft };
}

/** Windows are cut for the parametric fit. Where the shape needs far fewer spans, their joins are the main cost. */
function mergeWindows(fits: readonly Witnessed[], effort: Effort): readonly Witnessed[] {
  if (fits.length <= 1) return fits;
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
    const sketches = group.flatMap(({ sketch }) => sketch ?? []);
    if (group.length === 1 || sketches.length < group.length) return group;
    const [first, last] = [group[0].zone, group[group.length - 1].zone];
    const [start, end] = [first.tracks[0], last.tracks[0]];
    const track = { ...start, lastPiece: end.lastPiece, pins: [start.pins[0], end.pins[1]] as const };
    return thinned({ ...first, to: last.to, tracks: [track] }, joinSketches(sketches), effort) ?? group;
  });
  return merged.length < fits.length ? mergeWindows(merged, effort) : fits;
}

/** Shape fits for parametric fits: with fewer spans, or without a tolerance the closest on the same. */
export function improve(fits: readonly ZoneFit[], effort: Effort): readonly Witnessed[] {
  const improved = fits.map((own) => improveFit(own, effort));
  return fits[0].zone.tolerance < Infinity ? mergeWindows(improved, effort) : improved;
}

/** What `best` makes of the shape fits of `fast`. */
export function improveFurther(fits: readonly Witnessed[], meter: Meter): readonly Witnessed[] {
  const further = fits.map((own) => {
    const zone = { ...own.zone, meter };
    return (own.sketch && thinned(zone, own.sketch, "best")) ?? { ...own, zone };
  });
  return mergeWindows(further, "best");
}
