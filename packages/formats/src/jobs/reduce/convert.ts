import { type Curve, LowerdegError } from "@lowerdeg/core";
import { curveDegree } from "@lowerdeg/core/kit";
import { FORMATS, REGISTRY, titlesOf } from "../../registry.js";
import { spend } from "../../shared/budget.js";
import { Digits } from "../../shared/digits.js";
import { drawnItem } from "../../shared/geometry.js";
import type {
  DrawnCurve,
  Format,
  GeometryFile,
  Item,
  Replacement,
  Request,
  Skipped,
  Task,
  Work,
  Written,
} from "../../shared/geometry-file.js";
import { curveOf, drawingTask, loopEnds, ownArcsTask, readyTask } from "../../shared/path-task.js";
import { asBulges } from "../../shared/placement/bulges.js";
import { attachedEnds } from "../../shared/placement/ends.js";
import { facing } from "../../shared/placement/facing.js";
import { largest, length } from "../../shared/placement/space.js";
import { budgetFor, isPoints, isWorthReducing, needsReduction, taskOf } from "../../shared/plan.js";
import type { Writer } from "../../shared/registration.js";
import { Tally } from "../../shared/tally.js";
import { describeCounts } from "../../shared/wording.js";
import { type Traced, trace } from "./drawn-paths.js";

function writerOf(from: Format, to: Format): Promise<Writer> {
  const writer = REGISTRY[to].loadWriter?.();
  if (writer) return writer;
  const wayOut = `keep the format, or write ${titlesOf(({ convertible }) => convertible)}`;
  throw new LowerdegError(
    "UNSUPPORTED",
    `${FORMATS[from].title} cannot be converted to ${FORMATS[to].title}; ${wayOut}`,
  );
}

const describeOmitted = (omitted: Tally): string[] =>
  omitted.size > 0 ? [`Left out: ${describeCounts([...omitted])}.`] : [];

/** The work of turning entries of one format into those of another, which keeps every key. */
function relaying(file: GeometryFile, relay: (bytes: Uint8Array) => Uint8Array): Work {
  const { items, skipped, notes, plan } = file;
  return {
    items,
    skipped,
    notes,
    plan,
    splice: (...args) => ({ bytes: relay(file.splice(...args).bytes), notes: [] }),
  };
}

/** A file as a conversion sees it: its items are its curves or paths where they are drawn, and `splice` writes `format`. */
export async function convert(
  file: GeometryFile,
  format: Format,
  request: Request,
  hasNewUnit: boolean,
): Promise<Work> {
  const { content } = FORMATS[format];
  const relay = FORMATS[file.format].content === "entries" && !request.join && (await REGISTRY[format].loadRelay?.());
  if (relay) return relaying(file, relay);
  const writer = await writerOf(file.format, format);
  // In a picture or a cut file, a curve that was not drawn would do harm; in data, one that is missing would.
  const drawn = file.drawing({ undrawn: content === "entries" });
  const isFlat = request.cut || writer.prepare === facing;
  const prepared = isFlat
    ? facing(drawn, request.relative ? 0 : request.tolerance)
    : (writer.prepare?.(drawn) ?? drawn);
  if (!request.cut) {
    const hasHatch = content === "drawing" && prepared.curves.some(({ hatch }) => hatch);
    const drawing = hasHatch ? (await import("../cut/hatches.js")).withoutCoveredHatches(prepared, request) : prepared;
    return conversionOf(file, trace({ ...drawing, stamp: undefined }, request), format, writer, request);
  }
  const { cutWork } = await import("../cut/work.js");
  const mayStay = format === file.format && !hasNewUnit;
  return cutWork(file, prepared, mayStay, request, (traced) => conversionOf(file, traced, format, writer, request));
}

/** Whether lines or arcs are only written down again, in numbers that differ in their last digits. They need no task. */
function staysAsItIs(curve: Curve, { rounding = 0 }: Task): boolean {
  return (curve.weights !== undefined || curveDegree(curve) === 1) && rounding <= 1e-12 * largest(curve.points, length);
}

function conversionOf(file: GeometryFile, traced: Traced, format: Format, writer: Writer, request: Request): Work {
  const { content, holds } = FORMATS[format];
  const { drawing, paths, counts } = traced;
  const wholes = paths.map(curveOf);
  const items = paths.map(({ first, curves }, i) => {
    const { id, kind, line, scale } = drawnItem(file, first);
    return { id, kind: curves.length > 1 ? "path" : kind, line, geometry: wholes[i].curve, scale };
  });

  const isDrawn = !holds.knots || FORMATS[file.format].metric === "shape";
  const metric = request.metric ?? (isDrawn ? "shape" : undefined);
  // A format without knots pays for each piece in full.
  const beziers = request.beziers ?? (!holds.knots && !request.arcs && metric === "shape" ? true : undefined);
  const asked = {
    ...request,
    metric,
    polynomial: request.polynomial || (!holds.weights && !request.arcs) || undefined,
  };

  // Made once, since there may be a million paths.
  const [fitted, firm] = [request.simplify, false].map((simplify) => ({
    alone: { ...asked, beziers, simplify },
    inPath: { ...asked, beziers, simplify, ends: attachedEnds(request.ends) },
  }));

  function planPath(item: Item & { geometry: Curve }, index: number): Task | [] {
    const path = paths[index];
    const { first, joined, standsFor = 0, isFirm, fitWithin = Infinity } = path;
    const { geometry } = item;
    const inPath = first.continues || paths[index + 1]?.first.continues;
    const own = (isFirm ? firm : fitted)[inPath ? "inPath" : "alone"];
    const budget = spend(budgetFor(item, own), "joining", standsFor);
    const whole = spend(budget, "joining", wholes[index].moved);
    if (content === "entries") {
      if (isWorthReducing(geometry, own)) return taskOf(index, geometry, own, whole);
      return joined ? readyTask(index, geometry, asked, whole) : [];
    }
    const isNew = joined !== undefined || standsFor > 0;
    const mustChange = needsReduction(geometry, asked);
    const holdsArcs = request.arcs || (holds.weights && !mustChange && isNew);
    const asItIs =
      holdsArcs && !own.simplify && !isPoints(geometry, own) && ownArcsTask(index, path, geometry, asked, budget);
    if (asItIs) return isNew || !staysAsItIs(geometry, asItIs) ? asItIs : [];
    if (mustChange || own.simplify || request.round || (request.beziers && holds.knots)) {
      const task = drawingTask(index, geometry, inPath ? own : { ...own, ends: loopEnds(geometry, own) }, whole);
      return fitWithin < (task.options.tolerance ?? 0)
        ? { ...task, options: { ...task.options, tolerance: fitWithin } }
        : task;
    }
    return isNew ? readyTask(index, geometry, asked, whole) : [];
  }

  /** A curve that failed is written as it was, if the format can hold it. */
  function splice(replacements: readonly Replacement[]): Written {
    const replaced = new Map(replacements.map((replacement) => [replacement.item, replacement]));
    const curves: DrawnCurve[] = [];
    const outcomes = { errorBounds: [] as (number | undefined)[], digits: [] as (Digits | undefined)[] };
    const omitted = new Tally(Object.entries(drawing.omitted));
    const canHold = (curve: Curve): boolean =>
      !needsReduction(curve, { degree: request.dxfVersion ? 1 : holds.degree, polynomial: !holds.weights }) ||
      (request.arcs === true && asBulges(curve) !== undefined);
    let isLost = false;
    for (const [i, path] of paths.entries()) {
      const { geometry, arcs, normal, errorBound, slack } = replaced.get(i) ?? {};
      // The items are all curves, and so are their replacements.
      for (const [k, curve] of (geometry ? [geometry as Curve] : path.curves).entries()) {
        const continues = (k > 0 || path.first.continues) && !isLost;
        isLost = !arcs && !canHold(curve);
        if (isLost) {
          omitted.add("curve that could not be reduced");
          continue;
        }
        const isSame = curve === path.first.curve && !continues === !path.first.continues && !arcs;
        curves.push(isSame ? path.first : Object.assign({}, path.first, { curve, continues, arcs, normal }));
        outcomes.errorBounds.push(errorBound);
        outcomes.digits.push(slack ? new Digits(slack, items[i].geometry.points, request.ends) : undefined);
      }
    }
    const { bytes, notes } = writer.write({ ...drawing, curves }, outcomes, request);
    return { bytes, notes: [...describeOmitted(omitted), ...(drawing.notes ?? []), ...notes] };
  }

  // A surface is counted as left out, and a curve that only cannot be replaced in its own file is drawn like any other.
  const ids = new Set(
    file.skipped.length > 0 ? file.drawing({ undrawn: content === "entries" }).curves.map(({ id }) => id) : [],
  );
  const isDrawnAnyway = ({ id, code = "UNSUPPORTED" }: Skipped): boolean =>
    code === "UNSUPPORTED" && (FORMATS[file.format].content === "model" || ids.has(id));
  const skipped = file.skipped.filter((entry) => !entry.surface && !isDrawnAnyway(entry));
  // What was joined, or stands for something else, has moved even if its fit changes nothing.
  const insists = (item: number): boolean => paths[item].joined !== undefined || (paths[item].standsFor ?? 0) > 0;
  return { items, skipped, notes: file.notes, paths: counts, plan: () => items.flatMap(planPath), insists, splice };
}
