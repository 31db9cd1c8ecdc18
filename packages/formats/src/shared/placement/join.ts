// Finds which entities meet end to end, in time that grows only with their number.
import type { Curve, Point } from "@lowerdeg/core";
import { endsMeet } from "@lowerdeg/core/kit";
import type { Bridge, DrawnCurve, OpenEnd, PathCounts } from "../drawing.js";
import { sizeOfAll } from "../geometry.js";
import type { Request } from "../geometry-file.js";
import { type Affine, dropZeroZ, IDENTITY, mapPoint } from "./affine.js";
import { last, splitAtJumps } from "./chain.js";
import { retraces } from "./loops.js";
import { bridgeGaps, partnersOf } from "./partners.js";
import { endOf, reversed } from "./path.js";
import { apart, times } from "./space.js";
import { NONE, type Strand, Tips } from "./tips.js";

export type { Strand };

/** Ends meet if they are within this share of the tolerance. */
export const JOIN_SHARE = 0.1;
/** A loop of more strands than this is not searched for a way back along itself, which would copy all of them. */
const MOST_RETRACED = 64;

/** A strand in a chain. */
interface ChainLink {
  readonly index: number;
  readonly isReversed: boolean;
  /** Whether a bridge leads from it to the next. */
  readonly isBridged?: boolean;
}

/** Strands end to end. */
export interface Chain {
  readonly links: readonly ChainLink[];
  readonly closed: boolean;
}

/**
 * Puts strands whose ends are within reach into chains, whatever their order and direction. A chain stops at a branch,
 * unless there is just one way to close a loop. Ends that have only each other within `gap` are bridged.
 */
export function chainStrands(strands: readonly Strand[], reach: number, gap = 0): Chain[] {
  const tips = new Tips(strands);
  const partners = partnersOf(tips, reach);
  const isBridged = gap > reach ? bridgeGaps(tips, partners, gap) : undefined;
  const isTaken = new Uint8Array(strands.length);
  const chains: Chain[] = [];
  for (let first = 0; first < strands.length; first++) {
    if (isTaken[first]) continue;
    // The first strand keeps its direction. Go back from it, to where the chain starts or all the way round.
    let entry = 2 * first;
    while (partners[entry] !== NONE && (partners[entry] ^ 1) !== 2 * first) entry = partners[entry] ^ 1;
    const closed = partners[entry] !== NONE;
    const links: ChainLink[] = [];
    for (let tip = closed ? 2 * first : entry; tip !== NONE && !isTaken[tip >> 1]; tip = partners[tip ^ 1]) {
      isTaken[tip >> 1] = 1;
      const link = { index: tip >> 1, isReversed: (tip & 1) === 1 };
      links.push(isBridged?.[tip ^ 1] ? { ...link, isBridged: true } : link);
    }
    const chain = { links: links.slice(), closed };
    if (closed && links.length <= MOST_RETRACED && retraces(curvesAlong(chain, strands), reach))
      for (const { index } of links) chains.push({ links: [{ index, isReversed: false }], closed: false });
    else chains.push(chain);
  }
  return chains;
}

/** Where a chain enters a link (side 0) or leaves it (side 1). */
export function tipOf({ index, isReversed }: ChainLink, side: number, strands: readonly Strand[]): Point {
  const { curves } = strands[index];
  return side === Number(isReversed) ? endOf(curves[0], 0) : endOf(last(curves), 1);
}

/** The ends of the bridge after a link. */
function bridgeAfter(links: readonly ChainLink[], i: number, strands: readonly Strand[]): Point[] {
  const ends = [tipOf(links[i], 1, strands), tipOf(links[(i + 1) % links.length], 0, strands)];
  return ends[0].length === ends[1].length ? ends : ends.map((point) => times(point, 1));
}

/** The curves of a chain, with its bridges, in its order and direction. */
export function curvesAlong({ links }: Chain, strands: readonly Strand[]): Curve[] {
  const along: Curve[] = [];
  for (const [i, { index, isReversed, isBridged }] of links.entries()) {
    const { curves } = strands[index];
    for (const curve of isReversed ? curves.map(reversed).reverse() : curves) along.push(curve);
    if (isBridged) along.push({ degree: 1, points: bridgeAfter(links, i, strands) });
  }
  return along;
}

/** The reach of a request among some strands. With a relative tolerance, it goes by a strand of middling size. */
export function reachOf(
  { tolerance, relative }: Pick<Request, "tolerance" | "relative">,
  strands: readonly Strand[],
  scale = 1,
): number {
  if (tolerance !== undefined && !relative) return (JOIN_SHARE * tolerance) / scale;
  const sizes = Float64Array.from(strands, ({ curves }) => sizeOfAll(curves)).sort();
  return JOIN_SHARE * (tolerance ?? 1e-5) * (sizes[sizes.length >> 1] || 1);
}

/** Counts closed and open paths, and lists the open ends and the bridges. */
export class PathTally implements PathCounts {
  closed = 0;
  open = 0;
  readonly openEnds: OpenEnd[] = [];
  declare readonly bridges?: Bridge[];

  /** `gap` is that of the request. */
  constructor(gap?: number) {
    if (gap !== undefined) this.bridges = [];
  }

  /** A chain counts once for each of the `maps` that place it. */
  add(
    { links, closed }: Chain,
    strands: readonly (Strand & { readonly id: string })[],
    maps: readonly Affine[] = [IDENTITY],
  ): void {
    for (const map of maps) {
      const place = (point: Point): Point => (map === IDENTITY ? point : dropZeroZ([mapPoint(map, point)])[0]);
      this[closed ? "closed" : "open"]++;
      for (const [side, link] of closed ? [] : [links[0], last(links)].entries())
        this.openEnds.push({ id: strands[link.index].id, point: place(tipOf(link, side, strands)) });
      for (let i = 0; this.bridges && i < links.length; i++) {
        if (!links[i].isBridged) continue;
        const [from, to] = bridgeAfter(links, i, strands).map(place);
        this.bridges.push({ from, to, length: apart(from, to) });
      }
    }
  }
}

/** Only curves that look alike are joined, and a hatch's edges only to each other. */
export const lookOf = ({ layer, colour, rgb, style, hatch, id }: DrawnCurve): string =>
  `${layer} ${colour} ${rgb} ${style} ${hatch && id}`;

/** Whether a curve starts where a strand ends. The edges of a hatch need not meet, nor even run one way. */
export const extendsStrand = ({ curves }: Strand, curve: Curve, tolerance?: number): boolean =>
  endsMeet(endOf(last(curves), 1), endOf(curve, 0), curve.points, tolerance);

/** A curve of a drawing, in whose favour others may have been taken out that lie up to `standsFor` from it. */
export type StandingCurve = DrawnCurve & { readonly standsFor?: number };

/** A strand of a drawing. */
export interface DrawnStrand extends Strand {
  readonly id: string;
  readonly first: DrawnCurve;
  /** How far from it something may lie that was taken out in its favour. */
  readonly standsFor?: number;
}

/** A drawing's curves as the strands that they are drawn in. */
export function strandsIn(curves: readonly StandingCurve[], tolerance?: number, keyOf = lookOf): DrawnStrand[] {
  const strands: (Omit<DrawnStrand, "standsFor"> & { curves: Curve[]; standsFor: number })[] = [];
  // A million strands would each hold a copy of the same few keys.
  let key = "";
  for (const first of curves) {
    const { continues, id = "", standsFor = 0 } = first;
    for (const curve of splitAtJumps(first.curve)) {
      const before = strands.at(-1);
      if (before && continues && extendsStrand(before, curve, tolerance)) {
        before.curves.push(curve);
        before.standsFor = Math.max(before.standsFor, standsFor);
      } else {
        const own = keyOf(first);
        if (own !== key) key = own;
        strands.push({ curves: [curve], key, id, first, standsFor });
      }
    }
  }
  return strands;
}
