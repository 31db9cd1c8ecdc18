// Finds what subpaths have in common: the places where strides end, and the strides that are the same or mirror images.
import type { Point } from "@lowerdeg/core";
import { groupBy } from "../../shared/group-by.js";
import { last } from "../../shared/placement/chain.js";
import { slotOf } from "./chords.js";
import { chordOf, magnitudeOf, type Stride, type Subpath } from "./subpaths.js";

/** For x and for y: the sum of a coordinate and its mirror image, if there is a mirror. */
export type Mirrors = readonly (number | undefined)[];

/** How far apart two points of a subpath may be and still count as one, beyond the noise of sums. */
export type Likeness = (subpath: Subpath) => number;

/** Sums of relative commands are right to about this share of the largest coordinate. */
const NOISE = 1e-12;
/** The most candidates that one search looks at, which keeps crowds linear. */
const MOST_LOOKED_AT = 16;

/** Points by their cell in a grid. */
class PointTable {
  readonly #cell: number;
  readonly #heads: Int32Array;
  readonly #next: number[] = [];
  readonly #points: readonly Point[];

  constructor(points: readonly Point[], count: number, reach: number) {
    this.#points = points;
    this.#cell = 8.3 * reach || 1;
    this.#heads = new Int32Array(2 ** Math.ceil(Math.log2(2 * count + 2))).fill(-1);
  }

  /** The index of a point within `reach` in both coordinates, or -1. */
  find(x: number, y: number, reach: number): number {
    const cell = this.#cell;
    for (let column = Math.round((x - reach) / cell); column <= Math.round((x + reach) / cell); column++) {
      for (let row = Math.round((y - reach) / cell); row <= Math.round((y + reach) / cell); row++) {
        let index = this.#heads[slotOf(column, row, this.#heads.length)];
        for (let seen = 0; index >= 0 && seen < MOST_LOOKED_AT; seen++, index = this.#next[index]) {
          const point = this.#points[index];
          if (Math.abs(point[0] - x) <= reach && Math.abs(point[1] - y) <= reach) return index;
        }
      }
    }
    return -1;
  }

  /** Takes in the last of the points. */
  addLast(): void {
    const [x, y] = last(this.#points);
    const slot = slotOf(Math.round(x / this.#cell), Math.round(y / this.#cell), this.#heads.length);
    this.#next.push(this.#heads[slot]);
    this.#heads[slot] = this.#points.length - 1;
  }
}

/** The mean of a stride's control points, which does not depend on its direction. */
export function middleOf({ curve: { points } }: Stride): Point {
  let x = 0;
  let y = 0;
  for (const point of points) {
    x += point[0];
    y += point[1];
  }
  return [x / points.length, y / points.length];
}

/** Which mirrors a point lies beyond: that of x (1), of y (2), or both. */
export const flipsOf = ([x, y]: Point, [sumX = Infinity, sumY = Infinity]: Mirrors): number =>
  (2 * x > sumX ? 1 : 0) + (2 * y > sumY ? 2 : 0);

/** The image of a point under some of the mirrors. */
export const flipped = (point: Point, flips: number, [sumX = 0, sumY = 0]: Mirrors): Point =>
  flips === 0 ? point : [flips & 1 ? sumX - point[0] : point[0], flips & 2 ? sumY - point[1] : point[1]];

/** Subpaths whose strides are linked. All that lies beyond a mirror is folded onto its near side. */
export class Network {
  readonly subpaths: readonly Subpath[];
  readonly mirrors: Mirrors;
  /** The places where strides end. */
  readonly junctions: Point[] = [];
  /** For each border, how many strides it has. */
  readonly counts: number[] = [];
  /** The largest coordinate, and what sums of relative commands may be off by. */
  readonly magnitude: number;
  readonly noise: number;

  /** Unless it `welds`, each vertex is a junction of its own. */
  constructor(subpaths: readonly Subpath[], likeness: Likeness, mirrors: Mirrors = [], welds = true) {
    this.subpaths = subpaths;
    this.mirrors = mirrors;
    let [count, magnitude, widest] = [0, Number.MIN_VALUE, 0];
    for (const subpath of subpaths) {
      count += subpath.strides.length + 1;
      widest = Math.max(widest, likeness(subpath));
      for (const { curve } of subpath.strides) magnitude = magnitudeOf(curve.points, magnitude);
    }
    const noise = NOISE * magnitude;
    this.magnitude = magnitude;
    this.noise = noise;
    const { junctions, counts } = this;
    const exact = new PointTable(junctions, count, noise);
    const near = widest > noise ? new PointTable(junctions, count, widest) : undefined;
    const folded = (point: Point): Point => flipped(point, flipsOf(point, mirrors), mirrors);
    const junctionAt = (given: Point, reach: number): number => {
      if (!welds) return junctions.push(given) - 1;
      const point = folded(given);
      let index = exact.find(point[0], point[1], noise);
      if (index < 0 && near && reach > noise) index = near.find(point[0], point[1], reach);
      if (index >= 0) return index;
      junctions.push(point);
      exact.addLast();
      near?.addLast();
      return junctions.length - 1;
    };

    // Each border is listed at the later of its junctions, since a hub is mostly the earlier.
    const heads = new Int32Array(count).fill(-1);
    const [next, firsts]: [number[], Stride[]] = [[], []];
    const borderOf = (stride: Stride, reach: number): number => {
      const home = Math.max(stride.from, stride.to);
      for (let border = heads[home], seen = 0; border >= 0 && seen < MOST_LOOKED_AT; seen++, border = next[border]) {
        const other = firsts[border];
        if (
          other.from + other.to !== stride.from + stride.to ||
          other.curve.points.length !== stride.curve.points.length
        )
          continue;
        const [p, q] = [folded(middleOf(other)), folded(middleOf(stride))];
        if (Math.abs(p[0] - q[0]) <= reach && Math.abs(p[1] - q[1]) <= reach) return border;
      }
      next.push(heads[home]);
      heads[home] = firsts.length;
      counts.push(0);
      return firsts.push(stride) - 1;
    };

    for (const subpath of subpaths) {
      const { strides, isClosed } = subpath;
      const reach = likeness(subpath);
      // Neighbours in a dense polyline are not one point.
      let chord = chordOf(strides[0]);
      let from = junctionAt(strides[0].curve.points[0], Math.min(reach, chord / 4, chordOf(last(strides)) / 4));
      for (const [i, stride] of strides.entries()) {
        const after = chordOf(strides[i + 1] ?? stride);
        const isHome = isClosed && i === strides.length - 1;
        stride.from = from;
        stride.to = from = isHome
          ? strides[0].from
          : junctionAt(last(stride.curve.points), Math.min(reach, chord / 4, after / 4));
        stride.border = borderOf(stride, 2 * Math.max(reach, noise));
        counts[stride.border]++;
        chord = after;
      }
    }
  }

  /** The subpaths in groups, such that a path and all that share a border with it are in one. */
  groups(): Subpath[][] {
    const leaders = this.subpaths.map((_, i) => i);
    const leaderOf = (start: number): number => {
      let i = start;
      while (leaders[i] !== i) i = leaders[i] = leaders[leaders[i]];
      return i;
    };
    const owners = new Int32Array(this.counts.length).fill(-1);
    for (const [i, { path, strides }] of this.subpaths.entries()) {
      if (path === this.subpaths[i - 1]?.path) leaders[i] = leaderOf(i - 1);
      for (const { border } of strides) {
        if (owners[border] < 0) owners[border] = i;
        else leaders[leaderOf(i)] = leaderOf(owners[border]);
      }
    }
    return [...groupBy([...leaders.keys()], leaderOf).values()].map((group) => group.map((i) => this.subpaths[i]));
  }

  /** For each junction, whether strides that are shared or mirrored start, end or part there. */
  branchings(): Uint8Array {
    const { length } = this.junctions;
    const [first, second] = [new Int32Array(length).fill(-1), new Int32Array(length).fill(-1)];
    const [isTwinned, differs] = [new Uint8Array(length), new Uint8Array(length)];
    const visit = (junction: number, before = -1, after = -1): void => {
      const [low, high] = [Math.min(before, after), Math.max(before, after)];
      if (this.counts[low] > 1 || this.counts[high] > 1) isTwinned[junction] = 1;
      if (low < 0 || low === high || (second[junction] >= 0 && (first[junction] !== low || second[junction] !== high)))
        differs[junction] = 1;
      first[junction] = low;
      second[junction] = high;
    };
    for (const { strides } of this.subpaths) {
      const isLoop = strides[0].from === last(strides).to;
      for (const [i, { from, to, border }] of strides.entries()) {
        visit(from, i > 0 || isLoop ? strides.at(i - 1)?.border : -1, border);
        // It is its own mirror image.
        if (from === to) differs[from] = 1;
      }
      if (!isLoop) visit(last(strides).to, last(strides).border);
    }
    return differs.map((value, i) => value & isTwinned[i]);
  }
}
