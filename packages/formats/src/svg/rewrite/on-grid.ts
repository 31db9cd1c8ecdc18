// `simplify` for the fewest bytes: each path is written anew on a decimal grid. Its items are subpaths.
import { type Curve, degreeOf } from "@lowerdeg/core";

import type { Request, Task } from "../../shared/geometry-file.js";
import { groupBy } from "../../shared/group-by.js";
import type { GridFit } from "../../shared/job.js";
import { last, samePoint } from "../../shared/placement/chain.js";
import { largest } from "../../shared/placement/space.js";

import { curveOfCommand } from "../path-data.js";
import { CompactText } from "./compact-text.js";
import { type Gridded, GridGroup, likeness } from "./grid-group.js";
import { limitLeeway } from "./leeway.js";
import { isAbove, itemOf, MOVED_JOINS, noteTies, type Rewrite, subpathsFor } from "./rewrite.js";
import { type PaintedPath, type Stride, type Subpath, subpathsOf } from "./subpaths.js";
import { groupsOf } from "./tracts.js";

/** What lies around the paths that are rewritten. */
export interface Picture {
  /** In the root's user units. */
  readonly size: number;
  /** The shapes that stay as they are. */
  readonly fixed: readonly PaintedPath[];
}

/** Whether the grid can serve a request, which it cannot if that asks for more than commands of some degree. */
export const suitsGrid = ({ simplify, tolerance, arcs, truetype, points, ends, metric }: Request): boolean =>
  simplify === true &&
  tolerance !== undefined &&
  !arcs &&
  !truetype &&
  !points &&
  ends === undefined &&
  metric !== "parametric";

const hasLength = ({ curve: { points } }: Stride): boolean => points.some((point) => !samePoint(point, points[0]));

function textOf(subpaths: readonly Subpath[], results: ReadonlyMap<Subpath, Gridded>): string {
  const text = new CompactText();
  const { instructions, paint } = subpaths[0].path;
  // A marker also stands on a move that draws nothing.
  const isMove = (at: number): boolean => at >= instructions.length || /m/i.test(instructions[at].command);
  const isMarked = Object.keys(paint.markers).length > 0;
  let passed = 0;
  function keepLoneMoves(end: number): void {
    for (; isMarked && passed < end; passed++)
      if (isMove(passed) && isMove(passed + 1)) text.move(instructions[passed].to);
  }
  for (const subpath of subpaths) {
    keepLoneMoves(subpath.strides[0].index);
    const { commands } = results.get(subpath) as Gridded;
    const { points, arc } = last(commands);
    text.move(commands[0].points[0]);
    const closesItself = subpath.isClosed && commands.length > 1 && points.length === 2 && !arc;
    for (const command of closesItself ? commands.slice(0, -1) : commands) text.draw(command);
    if (subpath.isClosed) text.close();
  }
  keepLoneMoves(instructions.length);
  return text.text;
}

/** Curves end to end as one, for a report or a plot. No bound rests on it, so it need not be a proven join. */
function chainOf(curves: readonly Curve[]): Curve {
  const degree = largest(curves, degreeOf);
  const isRational = curves.some(({ weights }) => weights);
  const [points, weights, knots] = [[curves[0].points[0]], [1], [0]];
  for (const curve of curves) {
    const own = degreeOf(curve);
    for (let at = 0; at + 1 < curve.points.length; at += own) {
      for (let k = 1; k <= degree; k++) {
        // Raising the degree puts each new point between two old ones.
        const before = at + Math.floor((k * own) / degree);
        const [share, p, q] = [((k * own) / degree) % 1, curve.points[before], curve.points[before + 1]];
        const [u, v] = [(1 - share) * (curve.weights?.[before] ?? 1), share * (curve.weights?.[before + 1] ?? 1)];
        points.push(share === 0 ? p : [(u * p[0] + v * q[0]) / (u + v), (u * p[1] + v * q[1]) / (u + v)]);
        if (isRational) weights.push(u + v);
        knots.push(Math.floor((knots.length - 1) / degree));
      }
    }
  }
  for (let k = 0, end = last(knots) + 1; k <= degree; k++) knots.push(end);
  return isRational ? { degree, points, knots, weights } : { degree, points, knots };
}

const curveThrough = ({ commands }: Gridded): Curve =>
  chainOf(commands.map((command) => (command.arc && curveOfCommand(command).curve) || command));

/** The rewrite of some paths on a grid. A path gets longer only if it, or one that it shares a border with, has to change. */
export function onGrid(paths: readonly PaintedPath[], picture: Picture, request: Request, fit: GridFit): Rewrite {
  const byPath = new Map(paths.map((path) => [path, subpathsFor(path, request)]));
  const all = [...byPath.values()].flat();
  const indices = new Map(all.map((subpath, i) => [subpath, i]));
  const items = all.map(({ path, strides }) =>
    itemOf(path, strides[0], chainOf(strides.map(({ curve }) => curve)), "subpath"),
  );
  const isLeft = (path: PaintedPath): boolean =>
    path.paint.ties.size > 0 &&
    !byPath.get(path)?.some(({ strides }) => strides.some((stride) => isAbove(stride, request)));
  const left = new Set(paths.filter(isLeft));
  const free = all.filter(({ path }) => !left.has(path));
  for (const subpath of free) {
    if (subpath.path.paint.ties.size > 0 || subpath.strides.every(hasLength)) continue;
    subpath.strides = subpath.strides.some(hasLength) ? subpath.strides.filter(hasLength) : subpath.strides.slice(0, 1);
  }
  const groups = groupsOf(free, likeness);
  if (!request.relative)
    limitLeeway([...picture.fixed.flatMap(subpathsOf), ...all], request.tolerance ?? 0, picture.size);
  const texts = new Map<PaintedPath, string>();
  const moved = new Set<PaintedPath>();

  /** The tasks that write a group, if it is worth that. */
  function finish(group: GridGroup): Task[] {
    const { subpaths, isNeeded } = group;
    const results = group.fit(fit);
    if (!results) return [];
    const bySubpath = new Map(subpaths.map((subpath, i) => [subpath, results[i]]));
    const written = [...groupBy(subpaths, ({ path }) => path)].map(
      ([path, own]) => [path, textOf(own, bySubpath)] as const,
    );
    if (
      !isNeeded &&
      written.reduce((sum, [{ data, expansion = 0 }, text]) => sum + text.length - data.length + expansion, 0) >= 0
    )
      return [];
    for (const [path, text] of written) texts.set(path, text);
    for (const [path] of group.movesJoins ? written : []) moved.add(path);
    return results.map((result, i) => {
      const item = indices.get(subpaths[i]) ?? 0;
      return {
        item,
        geometry: items[item].geometry,
        options: request,
        budget: result.budget,
        ready: { geometry: curveThrough(result) },
      };
    });
  }

  // A group that waits for no draft is done at once, so that only its results are kept.
  const waiting: { group: GridGroup; drafts: ReturnType<GridGroup["drafts"]> }[] = [];
  const done = groups.flatMap((own) => {
    const group = new GridGroup(own, request);
    const drafts = group.drafts((subpath) => indices.get(subpath) ?? 0);
    if (drafts.length === 0) return finish(group);
    waiting.push({ group, drafts });
    return [];
  });

  return {
    items,
    plan: () => waiting.flatMap(({ drafts }) => drafts.map(({ task }) => task)),
    refine(results) {
      for (const [i, { take }] of waiting.flatMap(({ drafts }) => drafts).entries()) take(results[i], fit);
      return done.concat(waiting.flatMap(({ group }) => finish(group))).sort((a, b) => a.item - b.item);
    },
    changes(replacements, notes) {
      const counts = groupBy(replacements, ({ item }) => all[item].path);
      // A path is written whole, and so only if the last check has passed all of it.
      const passed = [...texts].filter(([path]) => counts.get(path)?.length === byPath.get(path)?.length);
      for (const path of left) noteTies(path, false, notes);
      for (const [path] of passed) noteTies(path, true, notes);
      for (const _ of moved) notes.add(MOVED_JOINS);
      return new Map(passed.map(([path, text]) => [path, [{ start: 0, end: path.data.length, text }]]));
    },
  };
}
