// The rewrite in which each tract is replaced by its fit, and all else of a path keeps its text.
import { type Curve, degreeOf, type End, type Ends } from "@lowerdeg/core";
import { leaving } from "@lowerdeg/core/kit";
import { type Budget, budgetOf, spend } from "../../shared/budget.js";
import { onWholeNumbers } from "../../shared/digits.js";
import type { Replacement, Request, Task } from "../../shared/geometry-file.js";
import type { Fitted } from "../../shared/job.js";
import { drawingTask } from "../../shared/path-task.js";
import { last } from "../../shared/placement/chain.js";
import { attachedEnds } from "../../shared/placement/ends.js";
import { reversed } from "../../shared/placement/path.js";
import { budgetFor, taskOf } from "../../shared/plan.js";
import { DRAWING } from "../../shared/registration.js";
import type { Tally } from "../../shared/tally.js";
import { innerExcess } from "./drafts.js";
import { type Hold, joinExcess } from "./holds.js";
import { flipped, type Mirrors, Network } from "./network.js";
import { isAbove, isPointList, itemOf, joined, MOVED_JOINS, noteTies, type Rewrite, subpathsFor } from "./rewrite.js";
import { changesFor, commandsOf, flatArcs, growthOf, type PathItem, replacementText } from "./splice-data.js";
import { isLine, type PaintedPath, type Stride, type Subpath, type TextChange, turnBetween } from "./subpaths.js";
import { mirrorsOf } from "./symmetry.js";
import { endsOfTract, groupsOf, type Tract, Tracts } from "./tracts.js";

/** A heading that allows more radians than this is not worth a tangent of a polyline. */
const LOOSE_HEADING = 0.35;
/** The share of the tolerance that is left for the mitres of new kinks. */
const KINK_SHARE = 0.125;

/** The file's word for a single curved segment. */
export const kindOf = (curve: Curve): string =>
  curve.weights ? "arc" : ["line", "quadratic", "cubic"][degreeOf(curve) - 1];

const hasKinks = ({ degree, smooth }: Request): boolean => degree === 1 || smooth === false;

/** The task for a curve of path data. */
export function pathTask(index: number, curve: Curve, budget: Budget, request: Request, ends?: Ends): Task {
  const { metric = DRAWING.metric, degree, arcs, simplify } = request;
  // Each piece is paid for in full. Below cubics, a spline has the fewest pieces too.
  const beziers = request.beziers ?? (!arcs && metric === "shape" && degree > (simplify ? 1 : 2) ? true : undefined);
  return drawingTask(
    index,
    curve,
    { ...request, metric, ends: attachedEnds(request.ends) ?? ends, beziers },
    budget,
    simplify,
  );
}

/** The changes that some replacements make to their paths. */
export function changesInPlace(
  paths: readonly PaintedPath[],
  found: readonly PathItem[],
  replacements: readonly Replacement[],
  request: Request,
  notes: Tally,
): Map<PaintedPath, TextChange[]> {
  const changed = new Map<PaintedPath, Map<number, { last: number; text: string }>>();
  for (const path of request.polynomial ? paths : []) {
    const texts = new Map(flatArcs(path));
    if (texts.size === 0) continue;
    changed.set(path, texts);
    notes.add("An arc without a radius or a length is written as the line that it draws");
  }
  for (const replacement of replacements) {
    const own = found[replacement.item];
    const texts = changed.get(own.path) ?? new Map();
    changed.set(own.path, texts.set(own.first, { last: own.last, text: replacementText(own, replacement, request) }));
  }
  for (const path of changed.keys()) {
    noteTies(path, true, notes);
    if (request.arcs && path.paint.isUneven)
      notes.add("A group is scaled unevenly, so its arcs are drawn as ellipses; they meet the tolerance there too");
  }
  return new Map([...changed].map(([path, texts]) => [path, changesFor(path, texts, request)]));
}

/** A tract as an item. */
interface TractItem extends PathItem {
  readonly tract: Tract;
  readonly budget: Budget;
  readonly mirrors: Mirrors;
  readonly holds: readonly (Hold | undefined)[];
  readonly ends?: Ends;
  /** Whether it has to change. Otherwise it does if that makes it shorter. */
  readonly isNeeded: boolean;
  readonly isFitted: boolean;
}

/** A leader's result as that of its twin, with the twin's own ends. */
function repeated(result: Fitted, { tract, mirrors }: TractItem): Fitted {
  const { flips = 0, isReversed = false } = tract.twin ?? {};
  const [start, end] = endsOfTract(tract);
  const own = result.geometry as Curve;
  const image = { ...own, points: own.points.map((point) => flipped(point, flips, mirrors)) };
  const curve = isReversed ? reversed(image) : image;
  const sign = (flips === 1 || flips === 2) === isReversed ? 1 : -1;
  const arcs = (isReversed ? result.arcs?.toReversed() : result.arcs)?.map(({ from, to, bulge }, i, { length }) => ({
    from: i === 0 ? start : flipped(isReversed ? to : from, flips, mirrors),
    to: i === length - 1 ? end : flipped(isReversed ? from : to, flips, mirrors),
    bulge: sign * bulge + 0,
  }));
  return { ...result, geometry: { ...curve, points: curve.points.with(0, start).with(-1, end) }, arcs };
}

/** Whether a replacement leaves the joins and caps of its path's stroke within the tolerance. */
function keepsStroke(entry: TractItem, replacement: Replacement, request: Request): boolean {
  const { tract, holds, path } = entry;
  if (path.paint.strokes.length === 0 || replacement.errorBound > tract.subpath.tolerance) return true;
  const commands = commandsOf(entry, replacement, request);
  const room = tract.subpath.tolerance - replacement.errorBound;
  const keeps = (hold: Hold | undefined, side: number): boolean => {
    const [before, after] = [tract.strides.at(-side)?.curve, commands.at(-side)].map((own) => ({
      points: [[0, 0], own ? leaving(own, side) : [0, 0]],
    }));
    // Its vertex has not moved, so the turn may use that share too.
    return !hold || Math.abs(turnBetween(before, after)) <= 2 * hold.turn;
  };
  const before = innerExcess(
    tract.strides.map(({ curve }) => curve),
    [tract],
    false,
  );
  return holds.every(keeps) && innerExcess(commands, [tract], false).excess <= before.excess + room;
}

/** The tracts of some paths. With `findsTwins`, those that are shared or mirrored know each other. */
function entriesOf(paths: readonly PaintedPath[], request: Request, findsTwins: boolean): TractItem[] {
  const { arcs, simplify, round, corner } = request;
  const all = paths.flatMap((path) => subpathsFor(path, request));
  const isWhole = (subpath: Subpath): boolean => subpath.path.curves !== undefined || isPointList(subpath, request);
  const mayShrink = ({ path }: Subpath): boolean => simplify === true && path.paint.ties.size === 0;
  const isNeeded = (stride: Stride): boolean =>
    isAbove(stride, request) ||
    (round === true && !(isLine(stride) && stride.curve.points.flat().every(Number.isInteger)));
  // An arc command is shorter than any cubics for it.
  const mayChange = (stride: Stride, subpath: Subpath): boolean =>
    isNeeded(stride) || (mayShrink(subpath) && !round && (arcs === true || !stride.curve.weights));
  const isAlone = (stride: Stride, subpath: Subpath): boolean =>
    !(arcs || simplify) || round === true || !mayChange(stride, subpath);

  function entryOf(tract: Tract, mirrors: Mirrors, tracts?: Tracts): TractItem | [] {
    const { strides, subpath } = tract;
    const { path, tolerance } = subpath;
    const isSingle = strides.length === 1 && !path.curves;
    const needs = (!tracts && isPointList(subpath, request)) || strides.some(isNeeded);
    const closes = isSingle && /z/i.test(path.instructions[strides[0].index].command);
    if (isSingle && isLine(strides[0]) && (!needs || closes)) return [];
    const isFitted = needs || (!isSingle && mayChange(strides[0], subpath));
    const { curve, budget } = joined(strides, budgetOf(undefined));
    const item = itemOf(
      path,
      strides[0],
      curve,
      isSingle && (!isFitted || isAlone(strides[0], subpath)) ? kindOf(curve) : "subpath",
    );
    const junctions = [strides[0].from, last(strides).to];
    const holds = junctions.map((junction) => tracts?.holds.get(junction));
    const isHeld = (side: number): boolean => (holds[side]?.turn ?? Infinity) < LOOSE_HEADING;
    const isPart = strides.length < subpath.strides.length && !isAlone(strides[0], subpath) && !hasKinks(request);
    const [start, end] = junctions.map(
      (junction, side): End => (isHeld(side) || (isPart && tracts?.isSmooth[junction]) ? "G1" : "C0"),
    );
    // Unasked, the fitters keep the tangents of a single segment where they can.
    const asks =
      hasKinks(request) || isPart
        ? start === "G1" || end === "G1" || (isPart && !arcs)
        : isHeld(0) && isHeld(1) && arcs;
    const kinks = hasKinks(request) ? Math.min(KINK_SHARE * tolerance, joinExcess(path.paint, 1)) : 0;
    const { excess } = innerExcess(tracts ? strides.map(({ curve }) => curve) : [], [tract], false);
    const allowed = budgetFor(item, request).allowed;
    const own = { ...budget, allowed: allowed && Math.min(allowed, tolerance) - Math.max(kinks, excess) };
    const ends = asks ? ([start, end] as const) : undefined;
    return {
      item,
      path,
      first: strides[0].index,
      last: last(strides).index,
      tract,
      mirrors,
      holds,
      ends,
      budget: own,
      isNeeded: needs,
      isFitted,
    };
  }

  const linked = all.filter((subpath) => !isWhole(subpath));
  const hasWork = linked.some((subpath) => subpath.strides.some((stride) => mayChange(stride, subpath)));
  const twins = findsTwins && hasWork && !round;
  const groups = twins ? groupsOf(linked, () => 0) : [{ subpaths: linked, network: undefined }];
  const entries = new Map<Subpath, TractItem[]>();
  for (const { subpaths, network: given } of groups) {
    const mirrors = twins ? mirrorsOf(subpaths, () => 0) : [];
    const network = (mirrors.length === 0 && given) || new Network(subpaths, () => 0, mirrors, twins);
    const tracts = new Tracts(network, { corner, simplify, isAlone }, 4 * network.noise);
    for (const [i, own] of tracts.bySubpath.entries())
      entries.set(
        subpaths[i],
        own.flatMap((tract) => entryOf(tract, mirrors, tracts)),
      );
  }
  return all.flatMap(
    (subpath) =>
      entries.get(subpath) ?? entryOf({ subpath, strides: subpath.strides, isFree: false, followers: [] }, []),
  );
}

/** The rewrite of some paths in place. With `findsTwins` it has to be refined, and what is shared or mirrored is fitted once. */
export function inPlace(paths: readonly PaintedPath[], request: Request, findsTwins: boolean): Rewrite {
  const entries = entriesOf(paths, request, findsTwins);
  const indices = new Map(entries.map(({ tract }, i) => [tract, i]));
  /** The entries that take their result from one, itself first. One that has to stay holds the others too. */
  const membersOf = ({ tract }: TractItem): (number | undefined)[] =>
    [tract, ...tract.followers].map((own) => indices.get(own));

  const tasks = entries.flatMap((entry, index): Task | [] => {
    const members = membersOf(entry).map((i) => entries[i ?? -1]);
    if (entry.tract.twin || !members.every((member) => member?.isFitted)) return [];
    const { item, ends, budget } = entry;
    const allowed =
      budget.allowed && members.reduce((least, member) => Math.min(least, member.budget.allowed ?? least), Infinity);
    // A twin is that far from the image of its leader, and gets its own ends, which moves an arc by twice as much at most.
    const gap = members.reduce((most, { tract }) => Math.max(most, tract.twin?.gap ?? 0), 0);
    const own = spend({ ...budget, allowed }, "joining", 8 * gap);
    const line = item.kind === "line" && onWholeNumbers(item.geometry.points);
    if (!line || line.moved > (allowed ?? Infinity)) return pathTask(index, item.geometry, own, request, ends);
    return {
      ...taskOf(index, item.geometry, request, spend(own, "writing", line.moved)),
      slack: undefined,
      ready: { geometry: { points: line.points } },
    };
  });

  function isGain(replacement: Replacement): boolean {
    const entry = entries[replacement.item];
    if (entry.isNeeded) return true;
    return (
      growthOf(entry, replacementText(entry, replacement, request)) < 0 && keepsStroke(entry, replacement, request)
    );
  }

  function refine(results: readonly (Fitted | undefined)[]): Task[] {
    return tasks.flatMap((task, i) => {
      const result = results[i];
      if (!result) return [];
      const all = membersOf(entries[task.item]).map((item = 0) => {
        const ready = item === task.item ? result : repeated(result, entries[item]);
        return { ...task, item, geometry: entries[item].item.geometry, ready };
      });
      const errorBound = result.errorBound + (task.rounding ?? 0);
      return all.every(({ item, ready, slack }) => isGain({ ...ready, item, slack, errorBound })) ? all : [];
    });
  }

  return {
    items: entries.map(({ item }) => item),
    plan: () => tasks,
    ...(entries.some(({ tract }) => tract.twin) ? { refine } : { isGain }),
    changes(replacements, notes) {
      const changes = changesInPlace(paths, entries, replacements, request, notes);
      for (const path of request.simplify ? paths : []) if (!changes.has(path)) noteTies(path, false, notes);
      const moved = replacements.filter(
        (own) => entries[own.item].isNeeded && !keepsStroke(entries[own.item], own, request),
      );
      for (const _ of new Set(moved.map(({ item }) => entries[item].path))) notes.add(MOVED_JOINS);
      return changes;
    },
  };
}
