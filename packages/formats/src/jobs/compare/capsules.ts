// Flat curves as a tree of capsules: each is a chord, and a radius round it that holds some of the curves.
import type { Curve, Point } from "@lowerdeg/core";
import { piecesOf } from "../../shared/placement/path.js";
import { apart } from "../../shared/placement/space.js";
import { offChord } from "../cut/edges.js";

/** All that it holds is within `radius` of the chord, and all of the chord is within `radius` of something that it holds. */
export class Capsule {
  #halves?: readonly [Capsule, Capsule];
  readonly from: Point;
  readonly to: Point;
  readonly radius: number;
  /** The index of the path that its chord is from. */
  readonly owner: number;
  /** Absent if it holds several. */
  readonly piece?: Curve;

  /** Of a Bézier piece, which lies in the hull of its control points and runs the whole way along its chord; or of two capsules. */
  constructor(content: Curve | [Capsule, Capsule], owner = 0) {
    if (Array.isArray(content)) {
      const [longer, other] = content.toSorted((a, b) => apart(b.from, b.to) - apart(a.from, a.to));
      const { from, to } = longer;
      const reach = Math.max(offChord(other.from, from, to), offChord(other.to, from, to));
      [this.from, this.to, this.owner, this.#halves] = [from, to, longer.owner, content];
      this.radius = Math.max(longer.radius, reach + other.radius);
      return;
    }
    const { points } = content;
    [this.from, this.to, this.owner, this.piece] = [points[0], points[points.length - 1], owner, content];
    this.radius = 0;
    for (let i = 1; i < points.length - 1; i++)
      this.radius = Math.max(this.radius, offChord(points[i], this.from, this.to));
  }

  /** The two that it is made of. */
  get halves(): readonly [Capsule, Capsule] {
    this.#halves ??= this.split();
    return this.#halves;
  }

  /** Its piece on either side of a parameter, by de Casteljau's scheme. */
  split(t = 0.5): readonly [Capsule, Capsule] {
    const { points = [], weights } = this.piece ?? {};
    const [row, own] = [[...points], weights ? [...weights] : points.map(() => 1)];
    const [first, firstWeights] = [[row[0]], [own[0]]];
    for (let count = row.length - 1; count > 0; count--) {
      for (let i = 0; i < count; i++) {
        const weight = (1 - t) * own[i] + t * own[i + 1];
        const share = (t * own[i + 1]) / weight;
        row[i] = [row[i][0] + share * (row[i + 1][0] - row[i][0]), row[i][1] + share * (row[i + 1][1] - row[i][1])];
        own[i] = weight;
      }
      first.push(row[0]);
      firstWeights.push(own[0]);
    }
    return [
      new Capsule({ points: first, weights: weights && firstWeights }, this.owner),
      new Capsule({ points: row, weights: weights && own }, this.owner),
    ];
  }
}

/** The capsule of each Bézier piece of a path. */
export const capsulesOf = (curves: readonly Curve[], owner: number): Capsule[] =>
  curves.flatMap(piecesOf).map((piece) => new Capsule(piece, owner));

/** One capsule that holds some. It halves them along the axis on which their middles lie furthest apart. */
export function treeOf(capsules: readonly Capsule[]): Capsule {
  const middles = [0, 1].map((axis) => Float64Array.from(capsules, ({ from, to }) => from[axis] + to[axis]));
  const order = Int32Array.from(capsules.keys());
  function build(start: number, end: number, sortedBy?: Float64Array): Capsule {
    if (end - start === 1) return capsules[order[start]];
    const own = order.subarray(start, end);
    const [width, height] = middles.map(
      (values) =>
        own.reduce((most, i) => Math.max(most, values[i]), -Infinity) -
        own.reduce((least, i) => Math.min(least, values[i]), Infinity),
    );
    const values = middles[width > height ? 0 : 1];
    if (values !== sortedBy) own.sort((a, b) => values[a] - values[b]);
    const middle = (start + end) >> 1;
    return new Capsule([build(start, middle, values), build(middle, end, values)]);
  }
  return build(0, order.length);
}

/** A function that finds, for a bent piece, one of some others that has about the same chord. Most pieces of a cut file have one. */
export function twinFinder(capsules: readonly Capsule[], cell: number): (capsule: Capsule) => Capsule | undefined {
  const keyOf = ({ from, to }: Capsule): string =>
    `${Math.round((from[0] + to[0]) / cell)} ${Math.round((from[1] + to[1]) / cell)}`;
  const known = new Map(capsules.filter(({ radius }) => radius > 0).map((capsule) => [keyOf(capsule), capsule]));
  return (capsule) => (capsule.radius > 0 ? known.get(keyOf(capsule)) : undefined);
}

/** A capsule of a piece, no thicker than `precision`, whose chord is about the nearest to a point. */
export function nearestIn(tree: Capsule, point: Point, precision: number): { capsule: Capsule; distance: number } {
  const best = { capsule: tree, distance: Infinity };
  function search(capsule: Capsule, distance: number): void {
    if (distance - capsule.radius >= best.distance - precision / 2 || best.distance <= precision / 2) return;
    if (capsule.piece && capsule.radius <= precision) {
      if (distance < best.distance) [best.capsule, best.distance] = [capsule, distance];
      return;
    }
    const [a, b] = capsule.halves;
    const [toA, toB] = [offChord(point, a.from, a.to), offChord(point, b.from, b.to)];
    if (toA <= toB) search(a, toA);
    search(b, toB);
    if (toA > toB) search(a, toA);
  }
  search(tree, offChord(point, tree.from, tree.to));
  return best;
}
