// A drawing as the paths that are to be cut: flat, each line once, and joined.
import type { Curve } from "@lowerdeg/core";
import { curveDegree } from "@lowerdeg/core/kit";
import type { CutCounts, Drawing, DrawnCurve } from "../../shared/drawing.js";
import type { Request } from "../../shared/geometry-file.js";
import { bulgesOf } from "../../shared/path-task.js";
import { Box } from "../../shared/placement/box.js";
import { last, samePoint } from "../../shared/placement/chain.js";
import {
  type Chain,
  chainStrands,
  curvesAlong,
  type DrawnStrand,
  JOIN_SHARE,
  PathTally,
  strandsIn,
} from "../../shared/placement/join.js";
import { endOf, piecesOf } from "../../shared/placement/path.js";
import { Tally } from "../../shared/tally.js";
import { type DrawnPath, pathOf, type Traced } from "../reduce/drawn-paths.js";
import { isHairline, penOf, type Singled, single } from "./doubles.js";
import { polygonLength } from "./edges.js";
import { extentOf } from "./extent.js";
import { hasTrueArcs, isFirm } from "./firm.js";
import { COVERED_HATCH } from "./hatches.js";
import { withoutStubs } from "./stubs.js";

/** A path with more control points than this is fitted in lengths of about so many. */
const MOST_FITTED = 20_000;
/** A small path is held to this share of its size, so that a hole stays a hole. */
const SMALL_SHARE = 1 / 8;

/** A path that has arcs already is moved only if that leaves at most this share of its segments. */
const WORTH_MOVING = 3 / 4;

/** Curves that a cutter can tell apart are not joined. */
const keyOf = (drawn: DrawnCurve): string =>
  `${penOf(drawn)} ${drawn.lineType?.pattern} ${isHairline(drawn)} ${drawn.hatch && drawn.id}`;

/** A strand, or what is left of it. */
function restsOf(strand: DrawnStrand, index: number, { rests, standsFor }: Singled): DrawnStrand[] {
  const own = standsFor[index] > 0 ? { ...strand, standsFor: standsFor[index] } : strand;
  return rests.get(index)?.map((curves) => ({ ...own, curves })) ?? [own];
}

function isDot({ links }: Chain, strands: readonly DrawnStrand[], reach: number): boolean {
  let length = 0;
  return links.every(({ index }) =>
    strands[index].curves.every(({ points }) => {
      length += polygonLength(points);
      return length <= reach;
    }),
  );
}

/** Strands in chains, and what was taken out of them. */
function tidied(
  strands: readonly DrawnStrand[],
  chains: readonly Chain[],
  dots: Curve[][],
  gap?: number,
  singled?: Singled,
) {
  const counts = new PathTally(gap);
  for (const chain of chains) counts.add(chain, strands);
  return { strands, chains, counts, dots, singled };
}

/** The flat curves of a drawing as chains, without its dots and what it draws twice, and with gaps bridged. */
export function tidy(curves: readonly DrawnCurve[], tolerance: number, gap?: number): ReturnType<typeof tidied> {
  const reach = JOIN_SHARE * tolerance;
  const dots: Curve[][] = [];
  const withoutDots = (chains: readonly Chain[], strands: readonly DrawnStrand[]): Chain[] =>
    chains.filter((chain) => !(isDot(chain, strands, reach) && dots.push(curvesAlong(chain, strands))));
  const all = strandsIn(curves, tolerance, keyOf);
  const found = withoutDots(chainStrands(all, reach), all);
  const singled = single(all, found, reach);
  const mayBridge = gap !== undefined && found.some(({ closed }) => !closed);
  if (dots.length === 0 && singled.rests.size === 0 && !mayBridge) return tidied(all, found, dots, gap, singled);

  // A loop that is whole stays so, whatever now ends on it. Under a key of its own, nothing else is joined to it.
  const loops = new Int32Array(all.length).fill(-1);
  for (const [i, { links, closed }] of found.entries()) {
    const isWhole = closed && links.length > 1 && links.every(({ index }) => !singled.rests.has(index));
    for (const { index } of links) loops[index] = isWhole ? i + 1 : 0;
  }
  const strands = all.flatMap((strand, i) =>
    loops[i] < 0 ? [] : restsOf(loops[i] > 0 ? { ...strand, key: `${loops[i]}` } : strand, i, singled),
  );
  return tidied(strands, withoutDots(chainStrands(strands, reach, gap), strands), dots, gap, singled);
}

/** A long path as several that go on from each other. */
function inLengths(path: DrawnPath): DrawnPath[] {
  if (path.curves.reduce((sum, { points }) => sum + points.length, 0) <= MOST_FITTED) return [path];
  const lengths: Curve[][] = [];
  let count = Infinity;
  for (const piece of path.curves.flatMap(piecesOf)) {
    if (count > MOST_FITTED) count = 0;
    if (count === 0) lengths.push([]);
    last(lengths).push(piece);
    count += curveDegree(piece);
  }
  return lengths.map((curves, i) => {
    const next = lengths[i + 1] ?? (path.joined?.closed ? lengths[0] : undefined);
    const gap = next ? [endOf(last(curves), 1), endOf(next[0], 0)] : [];
    const whole = next && !samePoint(gap[0], gap[1]) ? [...curves, { degree: 1, points: gap }] : curves;
    return {
      ...path,
      curves: whole,
      worthAtMost: undefined,
      joined: { closed: false },
      first: { ...path.first, continues: i > 0 },
    };
  });
}

/** A path with what is to be asked of it. */
function planned(path: DrawnPath, { tolerance = 0, arcs = false, points }: Request): DrawnPath[] {
  const { curves, first, joined, standsFor } = path;
  const own = Math.min(
    tolerance,
    SMALL_SHARE * curves.reduce((box, curve) => box.add(curve.points), new Box()).diagonal,
  );
  const bulges = points ? undefined : bulgesOf(path);
  if (bulges && isFirm(bulges.arcs, own, arcs)) return [{ curves, first, joined, standsFor, isFirm: true }];
  const isDesigned = arcs && !joined && !standsFor && bulges !== undefined && hasTrueArcs(bulges.arcs);
  const worthAtMost = isDesigned ? WORTH_MOVING * bulges.arcs.length : undefined;
  return inLengths({ curves, first, joined, standsFor, worthAtMost, fitWithin: own });
}

/**
 * The paths of a flat drawing for a cutter, and what was taken out on the way.
 *
 * @param isFinished Whether the drawing is the result of this already. Its paths are then only counted.
 */
export function traceCut(
  { curves, ...drawing }: Drawing,
  request: Request,
  isFinished = false,
): Traced & { cut: CutCounts } {
  const { tolerance = 0, gap } = request;
  const asTheyAre = (all: DrawnStrand[]) => tidied(all, chainStrands(all, JOIN_SHARE * tolerance), [], gap);
  const { strands, chains, counts, singled, dots } = isFinished
    ? asTheyAre(strandsIn(curves, tolerance, keyOf))
    : tidy(curves, tolerance, gap);
  const paths = chains.flatMap((chain) =>
    planned(withoutStubs(pathOf(chain, strands), JOIN_SHARE * tolerance), request),
  );
  const omitted = new Tally(Object.entries(drawing.omitted));
  if (singled?.hatches.count) omitted.add(COVERED_HATCH, singled.hatches.count);
  for (const { links } of chains) {
    const weights = links.map(({ index }) => strands[index].first.lineWeight);
    if (weights.some((weight) => weight !== weights[0])) omitted.add("change of line weight within a path");
  }
  const { count = 0, length = 0 } = singled?.outlines ?? {};
  return {
    drawing: { ...drawing, omitted: Object.fromEntries(omitted) },
    paths,
    counts,
    cut: { ...extentOf(paths), doubled: count, doubledLength: length, dots: dots.length, texts: drawing.texts ?? 0 },
  };
}
