// What a conversion fits as one.
import type { Drawing, DrawnCurve, PathCounts } from "../../shared/drawing.js";
import type { Request } from "../../shared/geometry-file.js";
import type { Path } from "../../shared/path-task.js";
import { last, samePoint } from "../../shared/placement/chain.js";
import {
  type Chain,
  chainStrands,
  curvesAlong,
  type DrawnStrand,
  PathTally,
  reachOf,
  type StandingCurve,
  strandsIn,
} from "../../shared/placement/join.js";
import { endOf } from "../../shared/placement/path.js";

/** A drawn curve, or several that are fitted as one. */
export interface DrawnPath extends Path {
  /** The one whose name and look it takes. */
  readonly first: DrawnCurve;
  /** How far from it something may lie that was taken out in its favour. */
  readonly standsFor?: number;
  /** Whether it is lines and arcs that are not to be simplified. */
  readonly isFirm?: boolean;
  /** If it stays as it is unless a fit saves enough: the most lines and arcs that may replace it. */
  readonly worthAtMost?: number;
  /** If its fit is to be closer than the tolerance: how close. */
  readonly fitWithin?: number;
}

/** A drawing as the paths that are fitted. */
export interface Traced {
  /** All but its curves. */
  readonly drawing: Omit<Drawing, "curves">;
  readonly paths: readonly DrawnPath[];
  readonly counts?: PathCounts;
}

/** The path of a chain. It takes after the strand that comes first in the file. */
export function pathOf(chain: Chain, strands: readonly DrawnStrand[]): DrawnPath {
  const { links, closed } = chain;
  const { first } = strands[links.reduce((least, { index }) => Math.min(least, index), Infinity)];
  const curves = curvesAlong(chain, strands);
  const isNew =
    links.length > 1 || links[0].isBridged || (closed && !samePoint(endOf(curves[0], 0), endOf(last(curves), 1)));
  return {
    curves,
    first: first.continues ? { ...first, continues: false } : first,
    joined: isNew ? { closed } : undefined,
    standsFor: links.reduce((most, { index }) => Math.max(most, strands[index].standsFor ?? 0), 0),
  };
}

/** Single curves, or whole paths for the targets that fit across their nodes. */
export function trace({ curves, ...drawing }: Drawing, request: Request): Traced {
  const { join, arcs, simplify, points, gap } = request;
  if (!join && !arcs && !simplify && !points)
    return {
      drawing,
      paths: curves.map((first: StandingCurve) => ({ curves: [first.curve], first, standsFor: first.standsFor })),
    };
  const strands = strandsIn(curves, request.relative ? undefined : request.tolerance);
  if (!join) return { drawing, paths: strands };
  const counts = new PathTally(gap);
  const chains = chainStrands(strands, reachOf(request, strands), gap);
  for (const chain of chains) counts.add(chain, strands);
  return { drawing, paths: chains.map((chain) => pathOf(chain, strands)), counts };
}
