// Pairs the paths of two drawings by where they lie, for those that were joined, exploded or put in another order.
import type { Curve, Point } from "@lowerdeg/core";
import { inOneDimension, isCurve, sizeOfAll } from "../../shared/geometry.js";
import { last } from "../../shared/placement/chain.js";
import { chainStrands, curvesAlong, extendsStrand, JOIN_SHARE, type Strand } from "../../shared/placement/join.js";
import { concatenate, endOf } from "../../shared/placement/path.js";
import { apart } from "../../shared/placement/space.js";
import { stepsAlong } from "./align.js";
import type { Comparand } from "./comparands.js";

/** Without a tolerance, the gaps that a join may have closed, as shares of the drawing's size. */
const REACHES = [1e-10, 1e-8, 1e-6, 1e-5, 1e-4, 1e-3];
/** Two paths are taken for one if their middles and lengths differ by less than a share of their length: first a small one. */
const ALIKE = [1e-3, 0.1];

/** Comparands that are drawn without lifting the pen. */
export type Pass = Strand & { readonly comparands: readonly Comparand[] };

/** The passes among some comparands. What is no curve is in none. */
export function passesOf(comparands: readonly Comparand[]): Pass[] {
  const passes: { curves: Curve[]; key: string; comparands: Comparand[] }[] = [];
  for (const comparand of comparands) {
    const { geometry, continues, look = "" } = comparand;
    if (!isCurve(geometry)) continue;
    const before = continues ? passes.at(-1) : undefined;
    if (before && extendsStrand(before, geometry)) {
      before.curves.push(geometry);
      before.comparands.push(comparand);
    } else passes.push({ curves: [geometry], key: look, comparands: [comparand] });
  }
  return passes;
}

/** A path, with what neither its direction nor its start nor a refit changes much. */
interface Weighed extends Pass {
  readonly middle: Point;
  readonly length: number;
  /** The passes that it is made of, if it is not one itself. */
  readonly members?: readonly Weighed[];
}

/** The middle of some lengths that have middles. */
function balance(pieces: readonly Pick<Weighed, "middle" | "length">[]): Pick<Weighed, "middle" | "length"> {
  const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
  const moment = (k: number): number => pieces.reduce((sum, piece) => sum + piece.length * (piece.middle[k] ?? 0), 0);
  return { length, middle: length > 0 ? [0, 1, 2].map((k) => moment(k) / length) : pieces[0].middle };
}

function weighed(pass: Pass): Weighed {
  const chords = pass.curves.map(stepsAlong).flatMap((steps) =>
    steps.slice(1).map(({ point, passed }, i) => ({
      middle: point.map((x, k) => (x + steps[i].point[k]) / 2),
      length: passed - steps[i].passed,
    })),
  );
  return { ...pass, ...balance(chords) };
}

function chained(passes: readonly Weighed[], reach: number, keyOf: (pass: Weighed, i: number) => string): Weighed[] {
  const strands = passes.map((pass, i) => ({ curves: pass.curves, key: keyOf(pass, i) }));
  return chainStrands(strands, reach).map((chain) => {
    const linked = chain.links.toSorted((a, b) => a.index - b.index).map(({ index }) => passes[index]);
    return {
      ...balance(linked),
      key: linked[0].key,
      comparands: linked.flatMap(({ comparands }) => comparands),
      curves: curvesAlong(chain, strands),
      members: linked.flatMap((pass) => pass.members ?? pass),
    };
  });
}

/** Passes that follow each other in the file and meet, as those of an exploded polyline do, even at a branch. */
function inSequence(passes: readonly Weighed[], widest: number): Weighed[] {
  // Only their digits keep them apart.
  const reach = widest / 20;
  let sequence = 0;
  const touches = (a: Weighed, b: Weighed): boolean =>
    endsOf(a).some((p) => endsOf(b).some((q) => apart(p, q) <= reach));
  return chained(passes, reach, (pass, i) => `${i > 0 && touches(passes[i - 1], pass) ? sequence : ++sequence}`);
}

/** The start and the end of a pass. */
export const endsOf = ({ curves }: Pass): Point[] => [endOf(curves[0], 0), endOf(last(curves), 1)];

function haveSameEnds(a: Weighed, b: Weighed, slack: number): boolean {
  const [own, others] = [endsOf(a), endsOf(b)];
  const meet = (p: readonly Point[], q: readonly Point[]): boolean =>
    p.every((point, i) => apart(point, q[i]) <= slack);
  return (
    meet(own, others) || meet(own, others.toReversed()) || [own, others].every((ends) => meet(ends, ends.toReversed()))
  );
}

const unlikeness = (a: Weighed, b: Weighed): number => apart(a.middle, b.middle) + Math.abs(a.length - b.length) / 4;

/** Whether two passes have about one middle and one length. */
export function lieAlike(a: Pass, b: Pass): boolean {
  const own = weighed(a);
  return unlikeness(own, weighed(b)) <= ALIKE[1] * own.length;
}

/** Pairs each path with the likest that is free, the best pairs first. */
function pairUp(
  first: readonly Weighed[],
  second: readonly Weighed[],
  slack: number,
  share: number,
): [Weighed, Weighed][] {
  // Along a slanted line, so that a row or a column of paths does not share one value.
  const along = ({ middle }: Weighed): number => 0.83 * middle[0] + 0.55 * (middle[1] ?? 0);
  const sorted = second.toSorted((a, b) => along(a) - along(b));
  const offers: { own: Weighed; other: Weighed; cost: number }[] = [];
  for (const own of first) {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (along(sorted[middle]) < along(own)) low = middle + 1;
      else high = middle;
    }
    let limit = share * own.length + slack;
    for (let step = 0, isNear = true; isNear; step++) {
      isNear = false;
      for (const other of [sorted[low + step], sorted[low - 1 - step]]) {
        if (!other || Math.abs(along(other) - along(own)) > limit) continue;
        isNear = true;
        const cost = unlikeness(own, other);
        if (cost > limit || !haveSameEnds(own, other, share > ALIKE[0] ? limit : slack)) continue;
        offers.push({ own, other, cost });
        limit = Math.min(limit, 2 * cost + slack);
      }
    }
  }
  const taken = new Set<Weighed>();
  return offers
    .sort((a, b) => a.cost - b.cost)
    .filter(({ own, other }) => !taken.has(own) && !taken.has(other) && taken.add(own).add(other))
    .map(({ own, other }) => [own, other]);
}

/** Pairs of whole paths that lie in one place, and the comparands that they hold. */
export function pairByPlace(
  sides: readonly Pass[][],
  tolerance?: number,
): { pairs: [Comparand, Comparand][]; used: Set<Comparand> } {
  const size = sizeOfAll(sides[0].flatMap(({ curves }) => curves)) || 1;
  const reaches = [...(tolerance ? [JOIN_SHARE * tolerance] : []), ...REACHES.map((share) => share * size)];
  const alike = (passes: readonly Weighed[], reach: number) => chained(passes, reach, ({ key }) => key);
  // A join in place stays within one copy of a block.
  const inCopy = (passes: readonly Weighed[], reach: number) =>
    chained(passes, reach, ({ key, comparands }) => `${key} ${comparands[0].copy}`);
  const hasCopies = sides.every((passes) => passes.some(({ comparands }) => comparands[0].copy !== undefined));
  const any = (passes: readonly Weighed[], reach: number) => chained(passes, reach, () => "");
  const alone = (passes: readonly Weighed[]) => passes;
  const groupings = [
    ...(hasCopies ? [[inCopy, inCopy]] : []),
    [alike, inSequence],
    [alike, alike],
    [alone, inSequence],
    [inSequence, inSequence],
    [alike, alone],
    [any, any],
  ];
  let left = sides.map((passes) => passes.map(weighed));
  const found: [Weighed, Weighed][] = [];
  for (const share of ALIKE) {
    for (const reach of reaches) {
      for (const grouping of groupings) {
        if (left.some((passes) => passes.length === 0)) break;
        const [first, second] = left.map((passes, side) => grouping[side](passes, reach));
        const pairs = pairUp(first, second, tolerance ?? 2 * reach, share);
        const taken = new Set(pairs.flat().flatMap((path) => path.members ?? path));
        left = left.map((passes) => passes.filter((pass) => !taken.has(pass)));
        for (const pair of pairs) found.push(pair);
      }
    }
  }
  const order = new Map(sides[0].map(({ comparands }, i) => [comparands[0], i]));
  found.sort(([a], [b]) => (order.get(a.comparands[0]) ?? 0) - (order.get(b.comparands[0]) ?? 0));
  const whole = ({ comparands, curves }: Weighed): Comparand => ({
    ...comparands[0],
    geometry: concatenate(inOneDimension(curves)),
  });
  return {
    pairs: found.map(([a, b]) => [whole(a), whole(b)]),
    used: new Set(found.flat().flatMap(({ comparands }) => comparands)),
  };
}
