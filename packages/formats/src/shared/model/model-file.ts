import { type Curve, degreeOf, isIntervalCurve, isSurface, type Surface, validate } from "@lowerdeg/core";
import { failOption } from "@lowerdeg/core/kit";
import type { GeometryFile, Item, LengthUnit, Replacement, Request, Skipped, Task, Written } from "../geometry-file.js";
import { largest } from "../placement/space.js";
import type { TrialFit } from "../registration.js";
import { drawModel } from "./drawing.js";
import type { Spline } from "./locus.js";
import { once } from "./memo.js";
import { modelSize, type Part, partScales, withChildren } from "./parts.js";
import { planModel } from "./plan.js";
import { type Change, gapGrowth, type Mover, movement, moversOf } from "./sharing.js";
import { shortened } from "./shorten.js";
import { splineLocus } from "./splines.js";
import { sampledTurn } from "./turning.js";

/** The new geometry of some splines. */
type Changes = ReadonlyMap<Spline, { readonly geometry: Curve | Surface }>;

/** What a reader of whole models finds. */
export interface Model {
  readonly format: "step" | "iges";
  readonly unit?: LengthUnit;
  readonly notes: readonly string[];
  /** In the order of the file, and then any other geometry that is malformed. */
  readonly splines: readonly (Spline | Skipped)[];
  readonly root: Part;
  /** `growth` tells how much a gap in some parts, or in the whole model, can have grown, in the file's units. */
  write(changes: Changes, growth: (parts?: readonly Part[]) => number): Written;
}

/** A number in three digits, for a message. */
export const brief = (value: number): number => Number(value.toPrecision(3));

/** The uncertainty to state once gaps have grown, rounded up; none if the growth is within the stated one. */
export function raisedUncertainty(stated: number, growth: number): number | undefined {
  return stated > 0 && growth > stated && growth < Infinity ? brief((stated + growth) * 1.005) : undefined;
}

/** For each spline, the most that a distance in its coordinates is magnified. */
function splineScales(scales: ReadonlyMap<Part, number>): Map<Spline, number> {
  const found = new Map<Spline, number>();
  for (const [{ uses }, scale] of scales) {
    for (const use of uses) {
      if (use.still) continue;
      for (const { terms } of [use.locus, ...use.locus.companions]) {
        for (const { spline, gain, lever } of terms) {
          found.set(spline, Math.max(found.get(spline) ?? 0, Number.isFinite(lever) ? scale * gain : Infinity));
        }
      }
    }
  }
  return found;
}

function changeOf(
  spline: Spline | undefined,
  { item, geometry, errorBound }: Replacement,
  rounding: number | undefined,
  { ends }: Request,
): [Spline, Change] {
  if (!spline) failOption("item", item, "the index of an item of this file");
  validate(geometry);
  if (isIntervalCurve(geometry) || isSurface(geometry) !== isSurface(spline.geometry)) {
    failOption(`the replacement of ${spline.id}`, geometry, isSurface(spline.geometry) ? "a surface" : "a curve");
  }
  const written = rounding ? shortened(spline.geometry, geometry, rounding, ends) : geometry;
  return [spline, { geometry: written, errorBound, turn: once(() => sampledTurn(spline.geometry, written)) }];
}

function offsetNotes(movers: readonly Mover[], changes: ReadonlyMap<Spline, Change>, unit?: LengthUnit): string[] {
  const offsets = movers.filter(({ terms }) => terms.some((term) => term.lever > 0));
  if (offsets.length === 0) return [];
  const moved = `${brief(largest(offsets, (mover) => movement(mover, changes)))} ${unit?.name ?? "units"}`;
  return [`Offsets of reduced splines moved by up to about ${moved}; that figure is sampled, not proven.`];
}

/** The splines that can be replaced, with their items, and those that cannot. */
function sortOut(splines: Model["splines"], magnifications: ReadonlyMap<Spline, number>) {
  const indices = new Map<Spline, number>();
  const items: Item[] = [];
  const skipped: Skipped[] = [];
  for (const spline of splines) {
    if (!("geometry" in spline)) {
      skipped.push(spline);
      continue;
    }
    const { geometry, ...name } = spline;
    const scale = magnifications.get(spline) ?? 1;
    const reason = "it is used by a surface or placement that is malformed or of an unknown kind";
    if (scale < Infinity) indices.set(spline, items.push({ ...spline, scale }) - 1);
    else skipped.push({ ...name, degree: degreeOf(geometry), ...(isSurface(geometry) && { surface: true }), reason });
  }
  return { indices, items, skipped };
}

/** A model as a file whose tolerance is shared among the things that touch. */
export function modelFile(
  { format, unit, notes, splines, root, write }: Model,
  bytes: Uint8Array,
  trialFit: TrialFit,
): GeometryFile {
  const scales = partScales(root);
  const magnifications = splineScales(scales);
  const { indices, items, skipped } = sortOut(splines, magnifications);
  const replaceable = [...indices.keys()];
  // A spline that stands where the format expects something else has no known use, but needs a tolerance too.
  const strays = replaceable.filter((spline) => !magnifications.has(spline));
  scales.set({ uses: strays.map((spline) => ({ id: spline.id, locus: splineLocus(spline) })), children: [] }, 1);

  // Writing needs to know what each task left for shorter numbers.
  const plans = new WeakMap<Request, Task[]>();
  const plan = (request: Request) => {
    const tasks = planModel(indices, scales, request, trialFit);
    plans.set(request, tasks);
    return [...tasks];
  };

  const splice = (replacements: readonly Replacement[], request: Request) => {
    if (replacements.length === 0) return { bytes, notes: [] };
    const roundings = new Map((plans.get(request) ?? plan(request)).map(({ item, rounding }) => [item, rounding]));
    const changes = new Map(
      replacements.map((each) => changeOf(replaceable[each.item], each, roundings.get(each.item), request)),
    );
    const movers = moversOf(scales, changes, request);
    const moversIn = (parts: readonly Part[]) =>
      moversOf(
        withChildren(parts).map((part) => [part, scales.get(part) ?? 1]),
        changes,
        request,
      );
    const written = write(changes, (parts) => gapGrowth(parts ? moversIn(parts) : movers, changes));
    const metric = request.metric === "shape" ? ["A model needs its parameters, so the metric was parametric."] : [];
    return { bytes: written.bytes, notes: [...metric, ...offsetNotes(movers, changes, unit), ...written.notes] };
  };

  const drawing: GeometryFile["drawing"] = (options) => {
    const { curves, omitted } = drawModel(root, indices, options?.undrawn);
    const surfaces = splines.filter((spline) => ("geometry" in spline ? isSurface(spline.geometry) : spline.surface));
    return {
      curves,
      unit,
      omitted: { ...omitted, ...(surfaces.length > 0 && { "B-spline surface": surfaces.length }) },
    };
  };
  // It takes the ends of every edge, and a run with a tolerance of its own never asks.
  const size = once(() => modelSize(root) || modelSize(root, true));
  return {
    format,
    unit,
    get size() {
      return size();
    },
    items,
    skipped,
    notes,
    plan,
    splice,
    drawing,
  };
}
