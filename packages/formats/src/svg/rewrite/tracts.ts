// Cuts linked subpaths into the tracts that are fitted as one, and finds those that need no fit of their own.
import type { Curve, Point } from "@lowerdeg/core";
import { JOINTS } from "@lowerdeg/core/kit";
import type { Request } from "../../shared/geometry-file.js";
import { groupBy } from "../../shared/group-by.js";
import type { Affine } from "../../shared/placement/affine.js";
import { last } from "../../shared/placement/chain.js";
import { apart } from "../../shared/placement/space.js";
import { type Hold, holdOfCap, holdOfJoin, holdOfMarker } from "./holds.js";
import { flipped, flipsOf, type Likeness, type Mirrors, middleOf, Network } from "./network.js";
import { chordOf, isLine, type Stride, type Subpath, turnBetween } from "./subpaths.js";

/** Where the fitter judges turns, one is a corner for sure if its angle times the shorter side is so many tolerances. */
const SURE_CORNER = 32;
/** Otherwise, a side between corners that stand out by so many tolerances is fitted alone, and can keep its text. */
const PLAIN_CORNER = 4;

export const RADIANS = Math.PI / 180;

/** Strides between two cuts. */
export interface Tract {
  readonly subpath: Subpath;
  readonly strides: readonly Stride[];
  /** Whether it is a whole loop that may start anywhere. */
  readonly isFree: boolean;
  /** If it takes its result from another: that one, how that is turned into it, and how far the two then differ. */
  twin?: { readonly leader: Tract; readonly flips: number; readonly isReversed: boolean; readonly gap: number };
  /** Those that take their result from it. */
  readonly followers: Tract[];
}

/** Where a rewrite cuts, beside at branchings, corners and what paint holds. */
export interface Cutting extends Pick<Request, "corner" | "simplify"> {
  /** Whether a stride is fitted alone. */
  isAlone(stride: Stride, subpath: Subpath): boolean;
  /** Whether the strides between two corners are cut out. Default: all are. */
  isCutOut?(strides: readonly Stride[], subpath: Subpath): boolean;
  /** Whether a closed subpath need not be cut at its start, which then moves. */
  mayTurn?(subpath: Subpath): boolean;
  /** A join that is within this share of the tolerance of a round one needs no vertex. Default: a quarter. */
  looseJoin?(subpath: Subpath): number;
}

/** Subpaths that share borders, and their network if that is at hand. */
export interface Neighbours {
  readonly subpaths: readonly Subpath[];
  readonly network?: Network;
}

/** Links the subpaths that are drawn under one map, and groups each path with all that it shares a border with. */
export function groupsOf(subpaths: readonly Subpath[], likeness: Likeness): Neighbours[] {
  const scenes = groupBy(subpaths, ({ path }) => path.places[0]?.scene);
  const keys = new Map<Affine | undefined, string>();
  const keyOf = ({ path: { places } }: Subpath): string | undefined =>
    keys.get(places[0]?.map) ?? keys.set(places[0]?.map, `${places[0]?.map}`).get(places[0]?.map);
  return [...scenes.values()]
    .flatMap((scene) => [...groupBy(scene, keyOf).values()])
    .flatMap((frame) => {
      const network = new Network(frame, likeness);
      const groups = frame[0].path === last(frame).path ? [frame] : network.groups();
      return groups.map((own) => ({ subpaths: own, network: groups.length === 1 ? network : undefined }));
    });
}

/** How far a curve is from another that is mirrored, and perhaps reversed: its control points bound that. */
function gapBetween(own: Curve, other: Curve, flips: number, isReversed: boolean, mirrors: Mirrors): number {
  const count = own.points.length;
  if (count !== other.points.length || !own.weights !== !other.weights) return Infinity;
  let gap = 0;
  for (let i = 0; i < count; i++)
    gap = Math.max(gap, apart(own.points[i], flipped(other.points[isReversed ? count - 1 - i : i], flips, mirrors)));
  // A conic of up to a quarter turn moves by less than its legs times the change of its weight.
  for (let i = 1; own.weights && other.weights && i < count; i += 2) {
    const legs = apart(own.points[i - 1], own.points[i]) + apart(own.points[i], own.points[i + 1]);
    gap += legs * Math.abs(own.weights[i] - other.weights[isReversed ? count - 1 - i : i]);
  }
  return gap;
}

/** The tracts of a network, and what holds at each of its junctions. */
export class Tracts {
  /** For each subpath, in its order. */
  readonly bySubpath: Tract[][];
  readonly holds = new Map<number, Hold>();
  /** For each junction: whether some subpath goes through it without a corner, and not from line to line. */
  readonly isSmooth: Uint8Array;
  readonly #isCut: Uint8Array;

  /** Twins differ by `widest` at most. */
  constructor(network: Network, cutting: Cutting, widest: number) {
    this.#isCut = network.branchings();
    this.isSmooth = new Uint8Array(network.junctions.length);
    for (const subpath of network.subpaths) this.#mark(subpath, cutting);
    const seams = new Set<number>();
    for (const { strides } of network.subpaths) {
      if (strides.some(({ from }) => this.#isCut[from])) continue;
      this.#isCut[strides[0].from] = 1;
      seams.add(strides[0].from);
    }
    this.bySubpath = network.subpaths.map((subpath) => this.#cut(subpath, seams));
    this.#pair(network, widest);
  }

  #hold(junction: number, hold: Hold | undefined): void {
    if (!hold) return;
    const { move, turn } = this.holds.get(junction) ?? hold;
    this.holds.set(junction, { move: Math.min(move, hold.move), turn: Math.min(turn, hold.turn) });
    this.#isCut[junction] = 1;
  }

  #mark(subpath: Subpath, { corner, simplify, isAlone, isCutOut, mayTurn, looseJoin }: Cutting): void {
    const {
      strides,
      isClosed,
      tolerance,
      path: { paint, instructions },
    } = subpath;
    const { markers, strokes } = paint;
    const loose = strokes.length > 0 ? looseJoin?.(subpath) : undefined;
    const [start, end] = [strides[0].from, last(strides).to];
    const isLoop = apart(strides[0].curve.points[0], last(last(strides).curve.points)) <= JOINTS.weld * tolerance;
    const least = (simplify && corner === undefined ? SURE_CORNER : PLAIN_CORNER) * tolerance;
    const corners = isLoop ? [] : [0];
    for (let i = isLoop ? 0 : 1; i < strides.length; i++) {
      const [before, after] = [strides[(i || strides.length) - 1], strides[i]];
      const turn = Math.abs(turnBetween(before.curve, after.curve, tolerance / 4));
      const isCorner = turn > (corner ?? JOINTS.corner) * RADIANS;
      if (!isCorner && !(isLine(before) && isLine(after))) this.isSmooth[before.to] = this.isSmooth[after.from] = 1;
      if (isAlone(before, subpath) || isAlone(after, subpath)) this.#isCut[after.from] = 1;
      if (isCorner && turn * Math.min(chordOf(before), chordOf(after)) > least) corners.push(i);
      if (strokes.length > 0 && (i > 0 || isClosed))
        this.#hold(
          after.from,
          holdOfJoin(paint, turnBetween(before.curve, after.curve, 1e-9 * tolerance), tolerance, loose),
        );
      this.#hold(after.from, holdOfMarker(markers.mid, tolerance));
    }
    for (const [k, first] of corners.entries()) {
      const side = strides
        .slice(first, corners[k + 1])
        .concat(isLoop && k === corners.length - 1 ? strides.slice(0, corners[0]) : []);
      if (isCutOut?.(side, subpath) ?? true) this.#isCut[side[0].from] = this.#isCut[last(side).to] = 1;
    }
    // A loop that may shrink to a point would be painted by its caps alone.
    const isSpeck = strides.every(({ curve }) => apart(curve.points[0], strides[0].curve.points[0]) <= 2 * tolerance);
    for (const junction of isClosed && strides.length > 1 && !isSpeck ? [] : [start, end]) {
      this.#hold(junction, holdOfCap(paint, tolerance));
      this.#hold(junction, holdOfMarker(markers.mid, tolerance));
    }
    if (strides[0].index <= 1) this.#hold(start, holdOfMarker(markers.start, tolerance));
    if (last(strides).index >= instructions.length - 2) this.#hold(end, holdOfMarker(markers.end, tolerance));
    if (!isLoop || start !== end || !mayTurn?.(subpath)) this.#isCut[start] = this.#isCut[end] = 1;
  }

  #cut(subpath: Subpath, seams: ReadonlySet<number>): Tract[] {
    const first = subpath.strides.findIndex(({ from }) => this.#isCut[from]);
    const all = first === 0 ? subpath.strides : subpath.strides.slice(first).concat(subpath.strides.slice(0, first));
    const tracts: Tract[] = [];
    for (let start = 0, end = 1; start < all.length; start = end++) {
      while (end < all.length && !this.#isCut[all[end].from]) end++;
      const isFree = end - start === all.length && seams.has(all[0].from);
      tracts.push({ subpath, strides: all.slice(start, end), isFree, followers: [] });
    }
    return tracts;
  }

  #pair(network: Network, widest: number): void {
    const { mirrors } = network;
    const twinned = this.bySubpath.flat().filter(({ strides }) => network.counts[strides[0].border] > 1);
    const sideOf = ({ strides }: Tract): number => flipsOf(middleOf(strides[strides.length >> 1]), network.mirrors);
    const allFlips = [0, 1, 2, 3].filter((flips) =>
      [0, 1].every((d) => !(flips & (1 << d)) || mirrors[d] !== undefined),
    );
    for (const group of groupBy(twinned, ({ strides }) => Math.min(strides[0].border, last(strides).border)).values()) {
      // The leader is on the near side of the mirrors, where the junctions are.
      const leader = group.reduce((best, tract) => (sideOf(tract) < sideOf(best) ? tract : best));
      const { length } = leader.strides;
      for (const tract of group) {
        for (
          let way = 0;
          way < 2 * allFlips.length && tract !== leader && !tract.twin && tract.strides.length === length;
          way++
        ) {
          const [flips, isReversed] = [allFlips[way >> 1], way % 2 === 1];
          let gap =
            tract.strides[0].from === (isReversed ? last(leader.strides).to : leader.strides[0].from) ? 0 : Infinity;
          for (let i = 0; i < length && gap <= widest; i++) {
            const other = leader.strides[isReversed ? length - 1 - i : i];
            gap = Math.max(gap, gapBetween(tract.strides[i].curve, other.curve, flips, isReversed, mirrors));
          }
          if (gap <= widest) tract.twin = { leader, flips, isReversed, gap };
        }
        if (tract.twin) leader.followers.push(tract);
      }
    }
  }
}

/** The start and the end of a tract. */
export const endsOfTract = ({ strides }: Tract): [Point, Point] => [
  strides[0].curve.points[0],
  last(last(strides).curve.points),
];
