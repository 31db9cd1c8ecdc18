// The work on a drawing where a request goes beyond its splines.

import { pointCount } from "@lowerdeg/core";
import { targetOf } from "@lowerdeg/core/kit";
import { spend } from "../shared/budget.js";
import { Digits } from "../shared/digits.js";
import type { Replacement, Request, Task, Work } from "../shared/geometry-file.js";
import { bulgesOf, drawingTask, loopEnds, ownArcsTask, readyTask } from "../shared/path-task.js";
import { asBulges, writable } from "../shared/placement/bulges.js";
import { attachedEnds } from "../shared/placement/ends.js";
import { budgetFor, isPoints, isWorthReducing, needsReduction } from "../shared/plan.js";
import { DRAWING } from "../shared/registration.js";
import { Tally } from "../shared/tally.js";
import type { Contents } from "./contents.js";
import { findPaths } from "./find-paths.js";
import { findShapes } from "./find-shapes.js";
import { linesOf } from "./geometry-pairs.js";
import type { Profile } from "./profiles.js";
import type { Rereader } from "./rereader.js";
import { type Result, Rewriter, resultOf } from "./rewriter.js";
import { SHAPES } from "./shapes.js";
import { hasArcs, planSpline, rewriteSplines, UNEVEN } from "./splice.js";

/** Whether a request leaves circular arcs as they are. */
const takesArcs = (request: Request): boolean =>
  request.arcs === true || (request.degree > 1 && !targetOf(request).dropsWeights && !request.truetype);

/** The task that writes a profile as the lines and arcs that it is, if it may stay so. */
function unfittedTask(profile: Profile, item: number, request: Request): Task | undefined {
  const { path, geometry } = profile;
  if (request.simplify || isPoints(geometry, request)) return undefined;
  const task = ownArcsTask(item, path, geometry, request, budgetFor(profile, request));
  const mayStay = takesArcs(request) || (!path.joined && !request.shapes);
  return mayStay || task?.ready?.arcs?.every(({ bulge }) => bulge === 0) ? task : undefined;
}

/** Why a profile gets lines and arcs where a request asks for curves, if it does. */
const barOf = ({ origin }: Profile, { arcs, degree }: Request): string | undefined =>
  !arcs && degree > 1 ? origin.barsSplines : undefined;

function planProfile(profile: Profile, item: number, request: Request): Task {
  const unfitted = unfittedTask(profile, item, request);
  if (unfitted) return unfitted;
  const { geometry, origin } = profile;
  const budget = spend(budgetFor(profile, request), "joining", profile.moved);
  const mayStay = !isWorthReducing(geometry, request);
  // Arcs that could not be written as they are stay arcs.
  const isBarred = barOf(profile, request) !== undefined || (mayStay && bulgesOf(profile.path) !== undefined);
  if (mayStay && !isBarred) return readyTask(item, geometry, request, budget);
  const plain = { beziers: undefined, truetype: undefined, round: undefined, metric: "shape" } as const;
  const lowered = isBarred && { ...plain, ...(takesArcs(request) ? { arcs: true } : { degree: 1 }) };
  const asked = { ...request, metric: request.metric ?? DRAWING.metric, ...lowered };
  const ends =
    origin.inHatch !== undefined
      ? attachedEnds(request.ends)
      : origin.isPatterned
        ? request.ends
        : loopEnds(geometry, asked);
  return drawingTask(item, geometry, { ...asked, ends }, budget);
}

/** What simplify left as it was may still be lines and arcs. Writing it so then takes the place of shortening its digits. */
function asArcs(result: Result, slack = 0, { explode }: Request): Result {
  const found = !result.path && result.curve.weights && asBulges(result.curve);
  const path = found && writable(found, 0, explode);
  return path && found.moved + path.moved <= slack ? { ...result, path, digits: new Digits() } : result;
}

function rewriteProfile(
  rewriter: Rewriter,
  rereader: Rereader,
  profile: Profile,
  replacement: Replacement,
  request: Request,
): void {
  const { position, magnification, inHatch, absorbed } = profile.origin;
  const result = asArcs(resultOf(profile.geometry, replacement, request), replacement.slack, request);
  if (magnification.isUneven && request.arcs && hasArcs(result)) rewriter.notes.add(UNEVEN);
  const bar = replacement.slack !== undefined && barOf(profile, request);
  if (bar) rewriter.notes.add(`${bar}, so ${takesArcs(request) ? "lines and arcs" : "lines"} are written`);
  if (inHatch === undefined) rewriter.replaceEntity(rereader.entity(position), [result], { absorbed });
  else {
    const { loop, edge } = rereader.hatchCurves(position)[inHatch];
    if (loop && edge) rewriter.replaceEdge(loop, edge, [result]);
    else if (loop) rewriter.replaceLoop(loop, linesOf(result.curve), result.digits);
  }
}

/** The work for a request that joins entities or treats shapes; undefined if splines are all that it concerns. */
export function wholeEntityWork(contents: Contents, fileNotes: readonly string[], request: Request): Work | undefined {
  const { join, arcs, shapes, simplify, explode, points } = request;
  const { sections, rereader, skipped, types } = contents;
  const hasShapes = [...types].some(
    (type) => type !== "LINE" && (SHAPES.has(type) || type === "HATCH" || type === "MPOLYGON"),
  );
  if (!join && !(hasShapes && (arcs || shapes || simplify || explode || points))) return undefined;
  const found = join ? findPaths(contents, request) : undefined;
  const notes = found?.notes ?? new Tally();
  // Single lines and arcs that would be joined only to be exploded again are right as they are.
  const isLoose = (profile: Profile): boolean =>
    profile.origin.isLoose === true && unfittedTask(profile, 0, request) !== undefined;
  const joined = found?.profiles.filter((profile) => !(explode && isLoose(profile))) ?? [];
  const taken = found?.taken ?? new Set();
  const profiles = hasShapes ? joined.concat(findShapes(contents, request, taken, notes)) : joined;
  const splines = contents.items.filter(({ holder }) => !taken.has(holder.position.end));
  return {
    items: [splines, profiles].flat(),
    skipped,
    notes: [...fileNotes, ...notes.sentences("entity")],
    paths: found?.paths,
    plan: () =>
      [
        splines.flatMap((entry, item) => planSpline(entry, item, request)),
        profiles.map((profile, i) => planProfile(profile, splines.length + i, request)),
      ].flat(),
    insists: (item) => explode === true || profiles[item - splines.length]?.path.joined !== undefined,
    isGain({ item, geometry, arcs }) {
      const profile = profiles[item - splines.length];
      // A polyline is lines and arcs already, so it has to get shorter.
      if (!profile?.kind.endsWith("POLYLINE") || !simplify || explode || isPoints(profile.geometry, request))
        return true;
      const before = bulgesOf(profile.path)?.arcs.length ?? Infinity;
      return arcs ? arcs.length < before : needsReduction(profile.geometry, request) || pointCount(geometry) <= before;
    },
    splice(replacements) {
      const rewriter = new Rewriter(sections, request);
      const own = replacements.filter(({ item }) => item < splines.length);
      rewriteSplines(
        rewriter,
        splines,
        new Map(own.map((replacement) => [splines[replacement.item], replacement])),
        request,
      );
      for (const replacement of replacements) {
        const profile = profiles[replacement.item - splines.length];
        if (profile) rewriteProfile(rewriter, rereader, profile, replacement, request);
      }
      return rewriter.finish();
    },
  };
}
