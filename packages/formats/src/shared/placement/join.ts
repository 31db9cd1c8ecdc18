// Finds which entities meet end to end, in time that grows only with their number.
import { type Curve, type Point, sizeOf } from "@lowerdeg/core";
import { sizeOfAll } from "../geometry.js";
import type { DrawnCurve, OpenEnd, PathCounts, Request } from "../geometry-file.js";
import { type Affine, dropZeroZ, IDENTITY, mapPoint } from "./affine.js";
import { last } from "./chain.js";
import { endOf, reversed } from "./path.js";
import { apart, largest } from "./space.js";

/** Ends meet if they are within this share of the tolerance. */
export const JOIN_SHARE = 0.1;
/** A place where more ends than this are near is a branch, whatever they are. */
const MOST_NEAR = 64;
const NONE = -1;
const BRANCH = -2;

/** Something that is drawn in one stroke. */
export interface Strand {
  readonly curves: readonly Curve[];
  /** Only strands with the same key are joined. */
  readonly key: string;
}

/** Strands end to end, by their index. */
export interface Chain {
  readonly links: readonly { readonly index: number; readonly isReversed: boolean }[];
  readonly closed: boolean;
}

/** The ends of strands in a grid. End 2i is the start of strand i, and 2i + 1 its end. */
class EndGrid {
  readonly #cell: number;
  readonly #heads: Int32Array;
  readonly #next: Int32Array;

  constructor(count: number, reach: number) {
    this.#cell = 4 * reach;
    this.#heads = new Int32Array(2 ** Math.ceil(Math.log2(2 * count + 2))).fill(NONE);
    this.#next = new Int32Array(count);
  }

  /** Whole coordinates are common, and lie in the middle of a cell. */
  #index = (x = 0): number => Math.floor(x / this.#cell + 0.5);

  #slot(group: number, i: number, j: number, k: number): number {
    const mix = (hash: number, value: number): number =>
      Math.imul(hash ^ (value % 2 ** 32), 0x9e3779b1) ^ (hash >>> 15);
    return (mix(mix(mix(mix(1, group), i), j), k) >>> 4) & (this.#heads.length - 1);
  }

  add(end: number, group: number, [x, y, z]: Point): void {
    const slot = this.#slot(group, this.#index(x), this.#index(y), this.#index(z));
    this.#next[end] = this.#heads[slot];
    this.#heads[slot] = end;
  }

  /** The ends in the cells within reach of a point, and maybe some others; undefined if they are too many. */
  near(group: number, [x, y = 0, z = 0]: Point): Set<number> | undefined {
    const reach = this.#cell / 4;
    const cells = (value: number): number[] => {
      const [low, high] = [this.#index(value - reach), this.#index(value + reach)];
      return low === high ? [low] : [low, high];
    };
    const found = new Set<number>();
    for (const i of cells(x)) {
      for (const j of cells(y)) {
        for (const k of cells(z)) {
          for (let end = this.#heads[this.#slot(group, i, j, k)]; end !== NONE; end = this.#next[end]) {
            if (found.add(end).size > MOST_NEAR) return undefined;
          }
        }
      }
    }
    return found;
  }
}

/** For each end, the one other end that it meets, if there is just one. */
function partnersOf(strands: readonly Strand[], reach: number): Int32Array {
  const points = strands.flatMap(({ curves }) => [endOf(curves[0], 0), endOf(last(curves), 1)]);
  // A strand that is shorter than the reach would make a branch of its own two ends.
  const reaches = strands.map(({ curves }, i) =>
    Math.min(reach, largest(curves, (curve) => largest(curve.points, (point) => apart(point, points[2 * i]))) / 4),
  );
  const keys = new Map<string, number>();
  const groups = strands.map(({ key }) => keys.get(key) ?? keys.set(key, keys.size).size - 1);
  const partners = new Int32Array(points.length).fill(NONE);
  const grid = new EndGrid(points.length, reach);
  // A loop is a path of its own, whatever touches it.
  const isOpen = (end: number): boolean =>
    reaches[end >> 1] > 0 && !(apart(points[end], points[end ^ 1]) <= reaches[end >> 1]);
  for (const [end, point] of points.entries()) {
    if (isOpen(end)) grid.add(end, groups[end >> 1], point);
    else if (reaches[end >> 1] > 0) partners[end] = end ^ 1;
  }
  for (const [end, point] of points.entries()) {
    if (!isOpen(end)) continue;
    const near = grid.near(groups[end >> 1], point);
    const meets = (other: number): boolean =>
      other >> 1 !== end >> 1 &&
      groups[other >> 1] === groups[end >> 1] &&
      apart(point, points[other]) <= Math.min(reaches[end >> 1], reaches[other >> 1]);
    const others = [...(near ?? [])].filter(meets);
    // Beyond a short strand lies the one that it leads to.
    const short = others.filter((other) => apart(points[other], points[other ^ 1]) < reach);
    const [only, second] = short.length === 1 && others.length === 2 ? short : others;
    partners[end] = !near || second !== undefined ? BRANCH : (only ?? NONE);
  }
  return partners.map((other, end) => (other >= 0 && partners[other] === end ? other : NONE));
}

/** Puts strands whose ends are within reach into chains, whatever their order and direction. A chain stops at a branch. */
export function chainStrands(strands: readonly Strand[], reach: number): Chain[] {
  const partners = partnersOf(strands, reach);
  const isTaken = new Uint8Array(strands.length);
  const chains: Chain[] = [];
  for (let first = 0; first < strands.length; first++) {
    if (isTaken[first]) continue;
    // The first strand keeps its direction. Go back from it, to where the chain starts or all the way round.
    let entry = 2 * first;
    while (partners[entry] !== NONE && (partners[entry] ^ 1) !== 2 * first) entry = partners[entry] ^ 1;
    const closed = partners[entry] !== NONE;
    const links: Chain["links"][number][] = [];
    for (let end = closed ? 2 * first : entry; end !== NONE && !isTaken[end >> 1]; end = partners[end ^ 1]) {
      isTaken[end >> 1] = 1;
      links.push({ index: end >> 1, isReversed: (end & 1) === 1 });
    }
    chains.push({ links, closed });
  }
  return chains;
}

/** The curves of a chain, in its order and direction. */
export const curvesAlong = ({ links }: Chain, strands: readonly Strand[]): Curve[] =>
  links.flatMap(({ index, isReversed }) =>
    isReversed ? strands[index].curves.map(reversed).reverse() : strands[index].curves,
  );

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

/** Counts closed and open paths, and lists the open ends. */
export class PathTally implements PathCounts {
  closed = 0;
  open = 0;
  readonly openEnds: OpenEnd[] = [];

  /** A chain counts once for each of the `maps` that place it. */
  add(
    { links, closed }: Chain,
    strands: readonly (Strand & { readonly id: string })[],
    maps: readonly Affine[] | string = [IDENTITY],
  ): void {
    if (typeof maps === "string") maps = [IDENTITY];
    this[closed ? "closed" : "open"] += maps.length;
    for (const map of closed ? [] : maps) {
      for (const [side, { index, isReversed }] of [links[0], last(links)].entries()) {
        const { id, curves } = strands[index];
        const own = side ^ Number(isReversed);
        const point = endOf(own ? last(curves) : curves[0], own);
        this.openEnds.push({ id, point: map === IDENTITY ? point : dropZeroZ([mapPoint(map, point)])[0] });
      }
    }
  }
}

/** Only curves that look alike are joined. */
export const lookOf = ({ layer, colour, rgb, style }: DrawnCurve): string => `${layer} ${colour} ${rgb} ${style}`;

/** Whether a curve starts where a strand ends. The edges of a hatch need not meet, nor even run one way. */
export const extendsStrand = ({ curves }: Strand, curve: Curve): boolean =>
  apart(endOf(last(curves), 1), endOf(curve, 0)) <= 1e-6 * sizeOf(curve);

/** The runs of a drawing's curves that go on from each other. */
export function strandsIn(curves: readonly DrawnCurve[]): (Strand & { id: string; first: DrawnCurve })[] {
  const strands: { curves: Curve[]; key: string; id: string; first: DrawnCurve }[] = [];
  for (const drawn of curves) {
    const { curve, continues, id = "" } = drawn;
    const before = strands.at(-1);
    if (before && continues && extendsStrand(before, curve)) before.curves.push(curve);
    else strands.push({ curves: [curve], key: lookOf(drawn), id, first: drawn });
  }
  return strands;
}
