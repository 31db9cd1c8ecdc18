// The entities that a request joins into paths.
import type { Curve, Point } from "@lowerdeg/core";
import type { Request } from "../shared/geometry-file.js";
import type { Path } from "../shared/path-task.js";
import type { Affine } from "../shared/placement/affine.js";
import { last, samePoint } from "../shared/placement/chain.js";
import { type Chain, chainStrands, curvesAlong, PathTally, reachOf } from "../shared/placement/join.js";
import { endOf } from "../shared/placement/path.js";
import { apart } from "../shared/placement/space.js";
import { Tally } from "../shared/tally.js";
import type { Contents } from "./contents.js";
import { originOf } from "./find-shapes.js";
import { isLevel } from "./items.js";
import type { StatedLook } from "./look.js";
import { ALONE, type Member, membersOf } from "./members.js";
import { Profile, type Remark } from "./profiles.js";

/** So many links of a chain are made into curves at a time. */
const BATCH = 1024;

/** The path of a chain, with lines that follow each other as one polyline, whose parameter is its length. */
function pathOf({ links, closed }: Chain, members: readonly Member[]): Path {
  let moved = 0;
  const curves: Curve[] = [];
  let open: { degree: number; points: Point[]; knots: number[] } | undefined;
  // A bridge needs the link that it leads to.
  const batch = links.some(({ isBridged }) => isBridged) ? links.length : BATCH;
  for (let first = 0; first < links.length; first += batch) {
    for (const curve of curvesAlong({ links: links.slice(first, first + batch), closed }, members)) {
      const [from, to] = curve.points;
      if (curve.points.length > 2 || curve.knots) {
        open = undefined;
        curves.push(curve);
      } else if (open?.points[0].length === to.length) {
        moved = Math.max(moved, apart(last(open.points), from));
        const knot = last(open.knots) + Math.max(apart(from, to), 1e-9 * last(open.knots));
        open.points.push(to);
        open.knots.splice(-1, 1, knot, knot);
      } else {
        const knot = apart(from, to) || 1;
        open = { degree: 1, points: [from, to], knots: [0, 0, knot, knot] };
        curves.push(open);
      }
    }
  }
  // A copy has no room to grow, which in a small array is most of it.
  const tight = curves.map(({ degree, points, knots, weights }) => ({
    degree,
    points: points.slice(),
    knots: knots?.slice(),
    weights,
  }));
  return { curves: tight, joined: closed ? CLOSED : OPEN, moved };
}

const [CLOSED, OPEN] = [{ closed: true }, { closed: false }];
const NO_REMARKS: readonly Remark[] = [];

/** The profile for a chain; none if there is nothing to join or to close. */
function profileOf(contents: Contents, chain: Chain, members: readonly Member[]): Profile | undefined {
  const all = chain.links.map(({ index }) => members[index]).sort((a, b) => a.index - b.index);
  const [first, others] = [all[0], all.slice(1)];
  if (first.key.startsWith(ALONE)) return undefined;
  if (others.length === 0 && !chain.links[0].isBridged) {
    // One arc cannot be closed.
    if (!chain.closed || first.type === "ARC") return undefined;
    if (samePoint(endOf(first.curves[0], 0), endOf(last(first.curves), 1))) return undefined;
  }
  const ranges: number[] = [];
  for (const { start, end } of others) {
    if (ranges.at(-1) === start) ranges[ranges.length - 1] = end;
    else ranges.push(start, end);
  }
  const remarks = others.flatMap(({ remark }) => remark ?? []);
  const absorbed = { ranges: ranges.slice(), remarks: remarks.length > 0 ? remarks : NO_REMARKS };
  const origin = originOf(contents, first.read(), "path", [...new Set(all.map(({ type }) => type))], absorbed);
  return new Profile(pathOf(chain, members), origin);
}

/** The blocks that hold the lines of dimensions, which their programs make anew. */
const DIMENSION_BLOCK = /^\*D\d*$/;

/** The paths that a request joins, and what it finds on the way. A `sample` looks at so many entities, and counts nothing. */
export function findPaths(contents: Contents, request: Request, sample = Infinity) {
  const { sections, blocks } = contents;
  const notes = new Tally();
  const paths = new PathTally(request.gap);
  const profiles: Profile[] = [];
  /** The first byte of each entity that is joined, but for lines, which are no items and may be millions. */
  const taken = new Set<number>();
  const follows = sample === Infinity && !blocks.excessOfCopies();
  const placements = blocks.placements(follows);
  for (const block of blocks.names) {
    if (DIMENSION_BLOCK.test(block)) continue;
    const members = membersOf(contents, block, notes, sample);
    if (!follows && block !== blocks.root && members.length > 0)
      notes.add(
        "The inserts draw too many copies to follow, so what blocks hold is joined but not counted",
        members.length,
      );
    const { plane, space } = blocks.named(block).magnification;
    const scale = plane === space || members.every(({ curves }) => curves.every(isLevel)) ? plane : space;
    const shown = new Map<StatedLook, Affine[]>();
    const mapsOf = (look: StatedLook): Affine[] =>
      (placements.get(block) ?? [])
        .filter(({ outer }) => !sections.looks.resolve(look, outer).hidden)
        .map(({ map }) => map);
    for (const found of chainStrands(members, reachOf(request, members, scale), request.gap && request.gap / scale)) {
      const [{ index, isBridged }] = found.links;
      const { look, key } = members[index].cohort;
      // What stays as it is gets no bridge to itself.
      const chain =
        isBridged && key.startsWith(ALONE) ? { links: [{ index, isReversed: false }], closed: false } : found;
      const maps = shown.get(look) ?? mapsOf(look);
      shown.set(look, maps);
      paths.add(chain, members, maps);
      const profile = profileOf(contents, chain, members);
      if (!profile) continue;
      profiles.push(profile);
      for (const link of chain.links) if (members[link.index].type !== "LINE") taken.add(members[link.index].start);
    }
  }
  return { profiles, taken, paths, notes };
}
