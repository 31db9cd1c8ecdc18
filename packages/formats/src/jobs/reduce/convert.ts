import { type Curve, LowerdegError } from "@lowerdeg/core";
import { FORMATS, REGISTRY, titlesOf } from "../../registry.js";
import { spend } from "../../shared/budget.js";
import { Digits } from "../../shared/digits.js";
import { drawnItem } from "../../shared/geometry.js";
import type {
  Drawing,
  DrawnCurve,
  Format,
  GeometryFile,
  Item,
  PathCounts,
  Replacement,
  Request,
  Skipped,
  Task,
  Work,
  Written,
} from "../../shared/geometry-file.js";
import { bulgesOf, curveOf, drawingTask, type Path, readyTask } from "../../shared/path-task.js";
import { asBulges } from "../../shared/placement/bulges.js";
import { last, samePoint, splitAtJumps } from "../../shared/placement/chain.js";
import { attachedEnds } from "../../shared/placement/ends.js";
import { chainStrands, curvesAlong, PathTally, reachOf, strandsIn } from "../../shared/placement/join.js";
import { endOf } from "../../shared/placement/path.js";
import { budgetFor, isWorthReducing, needsReduction, taskOf } from "../../shared/plan.js";
import type { Writer } from "../../shared/registration.js";
import { Tally } from "../../shared/tally.js";
import { describeCounts } from "../../shared/wording.js";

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

/** A drawn curve, or several that are fitted as one. */
type Unit = Path & { readonly first: DrawnCurve };

/** What is fitted as one: single curves, or whole paths for the targets that fit across their nodes. */
function unitsOf({ curves }: Drawing, request: Request): { units: Unit[]; paths?: PathCounts } {
  const { join, arcs, simplify } = request;
  if (!join && !arcs && !simplify) return { units: curves.map((first) => ({ curves: [first.curve], first })) };
  const strands = strandsIn(curves.flatMap((drawn) => splitAtJumps(drawn.curve).map((curve) => ({ ...drawn, curve }))));
  if (!join) return { units: strands };
  const paths = new PathTally();
  const units = chainStrands(strands, reachOf(request, strands)).map((chain): Unit => {
    paths.add(chain, strands);
    const { first } = strands[chain.links.reduce((least, { index }) => Math.min(least, index), Infinity)];
    const along = curvesAlong(chain, strands);
    const isNew = chain.links.length > 1 || (chain.closed && !samePoint(endOf(along[0], 0), endOf(last(along), 1)));
    return {
      curves: along,
      first: { ...first, continues: false },
      joined: isNew ? { closed: chain.closed } : undefined,
    };
  });
  return { units, paths };
}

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
export async function convert(file: GeometryFile, format: Format, request: Request): Promise<Work> {
  const { content, holds } = FORMATS[format];
  const relay = FORMATS[file.format].content === "entries" && !request.join && (await REGISTRY[format].loadRelay?.());
  if (relay) return relaying(file, relay);
  const writer = await writerOf(file.format, format);
  // In a picture or a cut file, a curve that was not drawn would do harm; in data, one that is missing would.
  const drawn = file.drawing({ undrawn: content === "entries" });
  const drawing = writer.prepare?.(drawn) ?? drawn;
  const { units, paths } = unitsOf(drawing, request);
  const wholes = units.map(curveOf);
  const items = units.map(({ first, curves }, i) => {
    const item = { ...drawnItem(file, first), geometry: wholes[i].curve };
    return curves.length > 1 ? { ...item, kind: "path" } : item;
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

  function planUnit(item: Item & { geometry: Curve }, index: number): Task | [] {
    const { first, joined } = units[index];
    const { moved } = wholes[index];
    const inPath = first.continues || units[index + 1]?.first.continues;
    const own = { ...asked, beziers, ends: inPath ? attachedEnds(request.ends) : request.ends };
    const { geometry } = item;
    const afterJoining = (distance: number) => spend(budgetFor(item, asked), "joining", distance);
    if (content === "entries") {
      if (isWorthReducing(geometry, own)) return taskOf(index, geometry, own, afterJoining(moved));
      return joined ? readyTask(index, geometry, asked, afterJoining(moved)) : [];
    }
    const holdsArcs = request.arcs || (holds.weights && !needsReduction(item.geometry, asked));
    const bulges = holdsArcs && (joined || request.arcs) && !request.simplify ? bulgesOf(units[index]) : undefined;
    const isCut = request.beziers && holds.knots;
    if (!bulges && (request.simplify || request.round || isCut || needsReduction(item.geometry, asked)))
      return drawingTask(index, geometry, own, afterJoining(moved));
    return joined ? readyTask(index, geometry, asked, afterJoining(bulges?.moved ?? moved), bulges) : [];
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
    for (const [i, unit] of units.entries()) {
      const { geometry, arcs, normal, errorBound, slack } = replaced.get(i) ?? {};
      // The items are all curves, and so are their replacements.
      for (const [k, curve] of (geometry ? [geometry as Curve] : unit.curves).entries()) {
        const continues = (k > 0 || unit.first.continues) && !isLost;
        isLost = !arcs && !canHold(curve);
        if (isLost) {
          omitted.add("curve that could not be reduced");
          continue;
        }
        curves.push({ ...unit.first, curve, continues, arcs, normal });
        outcomes.errorBounds.push(errorBound);
        outcomes.digits.push(slack ? new Digits(slack, items[i].geometry.points, request.ends) : undefined);
      }
    }
    const { bytes, notes } = writer.write({ ...drawing, curves }, outcomes, request);
    return { bytes, notes: [...describeOmitted(omitted), ...(drawing.notes ?? []), ...notes] };
  }

  // A surface is counted as left out, and a curve that only cannot be replaced in its own file is drawn like any other.
  const ids = new Set(file.skipped.length > 0 ? drawing.curves.map(({ id }) => id) : []);
  const isDrawnAnyway = ({ id, code = "UNSUPPORTED" }: Skipped): boolean =>
    code === "UNSUPPORTED" && (FORMATS[file.format].content === "model" || ids.has(id));
  const skipped = file.skipped.filter((entry) => !entry.surface && !isDrawnAnyway(entry));
  return { items, skipped, notes: file.notes, paths, plan: () => items.flatMap(planUnit), splice };
}
