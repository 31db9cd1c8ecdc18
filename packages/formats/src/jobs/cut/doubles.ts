// Takes out of a flat drawing what is drawn twice.
import type { Curve } from "@lowerdeg/core";
import type { DrawnCurve } from "../../shared/drawing.js";
import { groupBy } from "../../shared/group-by.js";
import { last, samePoint } from "../../shared/placement/chain.js";
import { type Chain, type DrawnStrand, tipOf } from "../../shared/placement/join.js";
import { largest } from "../../shared/placement/space.js";
import { type Claim, claimsOn, type Remnant } from "./claims.js";
import { type CutEdge, edgesOf, remnantOf } from "./edges.js";
import { type Rider, railsOf } from "./rails.js";

/** A piece that bends by less than this share of the reach is a line. */
const STRAIGHT = 1 / 2;
/** A path is not broken for an overlap of fewer reaches than this, as where it only grazes another. */
const GRAZE = 100;

/** What became of some strands. */
export interface Singled {
  /** What is left of each strand that lost something, by its index. */
  readonly rests: ReadonlyMap<number, readonly Curve[][]>;
  /** For each strand: how far from it something that was taken out in its favour may lie. */
  readonly standsFor: Float64Array;
  /** How many strands lost something, and what length: first of outlines, then of hatches' boundaries. */
  readonly outlines: { count: number; length: number };
  readonly hatches: { count: number; length: number };
}

/** Curves with the same pen are cut alike. */
export const penOf = ({ layer, colour, rgb }: DrawnCurve): string =>
  `${layer} ${rgb === undefined ? colour : `#${rgb}`}`;

/** Some lasers cut lines up to this many millimetres wide, and engrave all others. */
const HAIRLINE = 0.08;

export const isHairline = ({ lineWeight = Infinity }: DrawnCurve): boolean => lineWeight <= HAIRLINE;

/** For each strand, its turn: solid before dashed, hairlines before heavier lines, loops before open paths, long before short. */
function turnsOf(strands: readonly DrawnStrand[], chains: readonly Chain[], lengths: Float64Array): Int32Array {
  const classOf = ({ links, closed }: Chain): number => {
    const { first } = strands[links[0].index];
    return (first.lineType ? 4 : 0) + (isHairline(first) ? 0 : 2) + (closed ? 0 : 1);
  };
  const classes = Uint8Array.from(chains, classOf);
  const turns = new Int32Array(strands.length);
  const order = Int32Array.from(chains.keys()).sort(
    (a, b) => classes[a] - classes[b] || (chains[a].closed ? 0 : Math.fround(lengths[b]) - Math.fround(lengths[a])),
  );
  for (const [turn, chain] of order.entries()) for (const { index } of chains[chain].links) turns[index] = turn;
  return turns;
}

/** Whether an open chain ends with an edge. */
function endsAt({ links, closed }: Chain, { from, to }: CutEdge, strands: readonly DrawnStrand[]): boolean {
  const tips = closed ? [] : [tipOf(links[0], 0, strands), tipOf(last(links), 1, strands)];
  return tips.some((tip) => samePoint(tip, from) || samePoint(tip, to));
}

/** What is left of a strand's edges, as curves that follow each other. An edge that stands `alone` follows none. */
function restsOf(
  edges: readonly CutEdge[],
  first: number,
  kept: ReadonlyMap<number, readonly Remnant[]>,
  alone: ReadonlySet<number>,
): Curve[][] {
  const rests: Curve[][] = [];
  let goesOn = false;
  for (let i = first; edges[i]?.strand === edges[first].strand; i++) {
    const remnants = kept.get(i) ?? [[0, 1]];
    for (const [start, end] of remnants) {
      if (!goesOn || start > 0 || alone.has(i)) rests.push([]);
      rests[rests.length - 1].push(remnantOf(edges[i], start, end));
      goesOn = end === 1 && !alone.has(i);
    }
    goesOn &&= remnants.length > 0;
  }
  return rests;
}

/**
 * Finds what lies within reach of something else with its layer and colour, and the boundaries of hatches that lie on any
 * outline. Strands that leave the plane are passed over.
 *
 * @param chains The paths that the strands make as they are.
 * @param onlyHatches Whether only a hatch loses anything, and only to an outline.
 */
export function single(
  strands: readonly DrawnStrand[],
  chains: readonly Chain[],
  reach: number,
  onlyHatches = false,
): Singled {
  const edges: CutEdge[] = [];
  const [firstEdges, chainOf] = [new Int32Array(strands.length), new Int32Array(strands.length)];
  const [lengths, losses] = [new Float64Array(chains.length), new Float64Array(chains.length)];
  for (const [chain, { links }] of chains.entries()) {
    for (const { index } of links) {
      const { curves } = strands[index];
      chainOf[index] = chain;
      firstEdges[index] = edges.length;
      if (curves.some(({ points }) => points[0].length !== 2)) continue;
      for (const edge of edgesOf(curves, index, STRAIGHT * reach)) {
        edges.push(edge);
        lengths[chain] += edge.length;
      }
    }
  }
  const turns = turnsOf(strands, chains, lengths);
  const strandOf = ({ edge }: Rider): number => edges[edge].strand;
  const drawnOf = (rider: Rider): DrawnCurve => strands[strandOf(rider)].first;
  const lossOf = (edge: number, remnants: readonly Remnant[]): number =>
    edges[edge].length * remnants.reduce((rest, [start, end]) => rest - (end - start), 1);

  const kept = new Map<number, readonly Remnant[]>();
  // Where a path runs back along itself, as to a hole, what is left of that is no part of the loops at its ends.
  const slits = new Set<number>();
  const standsFor = new Float64Array(strands.length);
  function settle(claims: readonly Claim[], mayLose: (rider: Rider) => boolean): void {
    const losers = claims.filter(({ rider, remnants }) => remnants && mayLose(rider));
    if (losers.length === 0) return;
    // A rest of a piece that is nearly straight becomes a line, and so stands for the piece.
    const distance = largest(losers, ({ rider, slip }) => rider.off + slip);
    const losing = new Set(losers.map(({ rider }) => strandOf(rider)));
    for (const { rider } of claims) {
      standsFor[strandOf(rider)] = Math.max(standsFor[strandOf(rider)], distance + rider.off);
      if (!onlyHatches && losing.has(strandOf(rider))) slits.add(rider.edge);
    }
    for (const { rider, remnants = [] } of losers) {
      kept.set(rider.edge, remnants);
      losses[chainOf[strandOf(rider)]] += lossOf(rider.edge, remnants);
    }
  }
  for (const { riders, period } of railsOf(edges, reach)) {
    const inTurn = riders.toSorted((a, b) => turns[strandOf(a)] - turns[strandOf(b)] || a.edge - b.edge);
    const isHatch = (rider: Rider): boolean => drawnOf(rider).hatch === true;
    const [outlines, hatches] = [inTurn.filter((rider) => !isHatch(rider)), inTurn.filter(isHatch)];
    const byPen = (some: readonly Rider[]) => groupBy(some, (rider) => penOf(drawnOf(rider))).values();
    for (const own of onlyHatches ? [] : byPen(outlines))
      if (own.length > 1) settle(claimsOn({ riders: own, period }, reach), () => true);
    const takes = (rider: Rider): boolean => !(onlyHatches && isHatch(rider));
    for (const own of byPen(hatches))
      settle(claimsOn({ riders: [...outlines, ...own], period }, reach, takes), isHatch);
  }

  for (const edge of kept.keys()) {
    const chain = chainOf[edges[edge].strand];
    const isGraze = losses[chain] <= Math.min(GRAZE * reach, lengths[chain] / 8);
    // An end that overshoots is trimmed all the same, so that it can be joined.
    if (isGraze && !endsAt(chains[chain], edges[edge], strands)) kept.delete(edge);
  }

  const rests = new Map<number, Curve[][]>();
  const [outlines, hatches] = [0, 1].map(() => ({ count: 0, length: 0 }));
  for (const [edge, remnants] of kept) {
    const { strand } = edges[edge];
    const tally = strands[strand].first.hatch ? hatches : outlines;
    tally.length += lossOf(edge, remnants);
    if (rests.has(strand)) continue;
    tally.count++;
    // The arcs that it keeps are made anew from their bulges.
    for (let i = firstEdges[strand]; edges[i]?.strand === strand; i++)
      if (!edges[i].piece) standsFor[strand] = Math.max(standsFor[strand], edges[i].bend);
    rests.set(strand, restsOf(edges, firstEdges[strand], kept, slits));
  }
  return { rests, standsFor, outlines, hatches };
}
