// Pairs the paths of two drawings by where they lie, for those that were joined, exploded or put in another order.
import type { Curve, Point } from "@lowerdeg/core";
import { inOneDimension, isCurve, sizeOfAll } from "../../shared/geometry.js";
import { last } from "../../shared/placement/chain.js";
import { chainStrands, curvesAlong, extendsStrand, JOIN_SHARE, type Strand } from "../../shared/placement/join.js";
import { concatenate, endOf } from "../../shared/placement/path.js";
import { apart } from "../../shared/placement/space.js";
import { stepsAlong } from "./align.js";
import type { Candidate } from "./candidates.js";

/** Without a tolerance, the gaps that a join may have closed, as shares of the drawing's size. */
const REACHES = [1e-10, 1e-8, 1e-6, 1e-5, 1e-4, 1e-3];
/** Two paths are taken for one if their middles and lengths differ by less than a share of their length: first a small one. */
const ALIKE = [1e-3, 0.1];

/** Candidates that are drawn without lifting the pen. */
export type Trace = Strand & { readonly candidates: readonly Candidate[] };

/** The traces among some candidates. What is no curve is in none. */
export function tracesOf(candidates: readonly Candidate[]): Trace[] {
  const traces: { curves: Curve[]; key: string; candidates: Candidate[] }[] = [];
  for (const candidate of candidates) {
    const { geometry, continues, look = "" } = candidate;
    if (!isCurve(geometry)) continue;
    const before = continues ? traces.at(-1) : undefined;
    if (before && extendsStrand(before, geometry)) {
      before.curves.push(geometry);
      before.candidates.push(candidate);
    } else traces.push({ curves: [geometry], key: look, candidates: [candidate] });
  }
  return traces;
}

/** A path, with what neither its direction nor its start nor a refit changes much. */
interface Placed extends Trace {
  readonly middle: Point;
  readonly length: number;
  /** The traces that it is made of, if it is not one itself. */
  readonly members?: readonly Placed[];
}

/** The middle of some lengths that have middles. */
function balance(pieces: readonly Pick<Placed, "middle" | "length">[]): Pick<Placed, "middle" | "length"> {
  const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
  const moment = (k: number): number => pieces.reduce((sum, piece) => sum + piece.length * (piece.middle[k] ?? 0), 0);
  return { length, middle: length > 0 ? [0, 1, 2].map((k) => moment(k) / length) : pieces[0].middle };
}

function placed(trace: Trace): Placed {
  const chords = trace.curves.map(stepsAlong).flatMap((steps) =>
    steps.slice(1).map(({ point, passed }, i) => ({
      middle: point.map((x, k) => (x + steps[i].point[k]) / 2),
      length: passed - steps[i].passed,
    })),
  );
  return { ...trace, ...balance(chords) };
}

function chained(traces: readonly Placed[], reach: number, keyOf: (trace: Placed, i: number) => string): Placed[] {
  const strands = traces.map((trace, i) => ({ curves: trace.curves, key: keyOf(trace, i) }));
  return chainStrands(strands, reach).map((chain) => {
    const linked = chain.links.toSorted((a, b) => a.index - b.index).map(({ index }) => traces[index]);
    return {
      ...balance(linked),
      key: linked[0].key,
      candidates: linked.flatMap(({ candidates }) => candidates),
      curves: curvesAlong(chain, strands),
      members: linked.flatMap((trace) => trace.members ?? trace),
    };
  });
}

/** Traces that follow each other in the file and meet, as those of an exploded polyline do, even at a branch. */
function inSequence(traces: readonly Placed[], widest: number): Placed[] {
  // Only their digits keep them apart.
  const reach = widest / 20;
  let sequence = 0;
  const touches = (a: Placed, b: Placed): boolean => endsOf(a).some((p) => endsOf(b).some((q) => apart(p, q) <= reach));
  return chained(traces, reach, (trace, i) => `${i > 0 && touches(traces[i - 1], trace) ? sequence : ++sequence}`);
}

/** The start and the end of a trace. */
export const endsOf = ({ curves }: Trace): Point[] => [endOf(curves[0], 0), endOf(last(curves), 1)];

function haveSameEnds(a: Placed, b: Placed, slack: number): boolean {
  const [own, others] = [endsOf(a), endsOf(b)];
  const meet = (p: readonly Point[], q: readonly Point[]): boolean =>
    p.every((point, i) => apart(point, q[i]) <= slack);
  return (
    meet(own, others) || meet(own, others.toReversed()) || [own, others].every((ends) => meet(ends, ends.toReversed()))
  );
}

const unlikeness = (a: Placed, b: Placed): number => apart(a.middle, b.middle) + Math.abs(a.length - b.length) / 4;

/** Whether two traces have about one middle and one length. */
export function lieAlike(a: Trace, b: Trace): boolean {
  const own = placed(a);
  return unlikeness(own, placed(b)) <= ALIKE[1] * own.length;
}

/** Pairs each path with the likest that is free, the best pairs first. */
function pairUp(first: readonly Placed[], second: readonly Placed[], slack: number, share: number): [Placed, Placed][] {
  // Along a slanted line, so that a row or a column of paths does not share one value.
  const along = ({ middle }: Placed): number => 0.83 * middle[0] + 0.55 * (middle[1] ?? 0);
  const sorted = second.toSorted((a, b) => along(a) - along(b));
  const offers: { own: Placed; other: Placed; cost: number }[] = [];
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
  const taken = new Set<Placed>();
  return offers
    .sort((a, b) => a.cost - b.cost)
    .filter(({ own, other }) => !taken.has(own) && !taken.has(other) && taken.add(own).add(other))
    .map(({ own, other }) => [own, other]);
}

/** Pairs of whole paths that lie in one place, and the candidates that they hold. */
export function pairByPlace(
  sides: readonly Trace[][],
  tolerance?: number,
): { pairs: [Candidate, Candidate][]; used: Set<Candidate> } {
  const size = sizeOfAll(sides[0].flatMap(({ curves }) => curves)) || 1;
  const reaches = [...(tolerance ? [JOIN_SHARE * tolerance] : []), ...REACHES.map((share) => share * size)];
  const alike = (traces: readonly Placed[], reach: number) => chained(traces, reach, ({ key }) => key);
  // A join in place stays within one copy of a block.
  const inCopy = (traces: readonly Placed[], reach: number) =>
    chained(traces, reach, ({ key, candidates }) => `${key} ${candidates[0].copy}`);
  const hasCopies = sides.every((traces) => traces.some(({ candidates }) => candidates[0].copy !== undefined));
  const any = (traces: readonly Placed[], reach: number) => chained(traces, reach, () => "");
  const alone = (traces: readonly Placed[]) => traces;
  const groupings = [
    ...(hasCopies ? [[inCopy, inCopy]] : []),
    [alike, inSequence],
    [alike, alike],
    [alone, inSequence],
    [inSequence, inSequence],
    [alike, alone],
    [any, any],
  ];
  let left = sides.map((traces) => traces.map(placed));
  const found: [Placed, Placed][] = [];
  for (const share of ALIKE) {
    for (const reach of reaches) {
      for (const grouping of groupings) {
        if (left.some((traces) => traces.length === 0)) break;
        const [first, second] = left.map((traces, side) => grouping[side](traces, reach));
        const pairs = pairUp(first, second, tolerance ?? 2 * reach, share);
        const taken = new Set(pairs.flat().flatMap((path) => path.members ?? path));
        left = left.map((traces) => traces.filter((trace) => !taken.has(trace)));
        for (const pair of pairs) found.push(pair);
      }
    }
  }
  const order = new Map(sides[0].map(({ candidates }, i) => [candidates[0], i]));
  found.sort(([a], [b]) => (order.get(a.candidates[0]) ?? 0) - (order.get(b.candidates[0]) ?? 0));
  const whole = ({ candidates, curves }: Placed): Candidate => ({
    ...candidates[0],
    geometry: concatenate(inOneDimension(curves)),
  });
  return {
    pairs: found.map(([a, b]) => [whole(a), whole(b)]),
    used: new Set(found.flat().flatMap(({ candidates }) => candidates)),
  };
}
