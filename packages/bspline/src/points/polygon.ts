import { dot, lengthOf } from "@lowerdeg/bernstein/kit";
import type { PointList } from "./point-list.js";

export type Vector = readonly number[];

/** α·a + β·b. */
export function mix(alpha: number, a: Vector, beta: number, b: Vector): number[] {
  const sum = new Array<number>(a.length);
  for (let d = 0; d < a.length; d++) sum[d] = alpha * a[d] + beta * b[d];
  return sum;
}

export const scaled = (factor: number, a: Vector): number[] => mix(factor, a, 0, a);

/** The vector of length 1 in the same direction; zero stays zero. */
export const unit = (a: Vector): number[] => scaled(1 / (lengthOf(a) || 1), a);

/** What is left of a vector without its part along a unit vector. */
export const across = (a: Vector, direction: Vector): number[] => mix(1, a, -dot(a, direction), direction);

/** The angle between a vector and a unit vector, accurate also where it is tiny. */
export function angleTo(a: Vector, direction: Vector): number {
  const along = dot(a, direction);
  let square = 0;
  for (let d = 0; d < a.length; d++) square += (a[d] - along * direction[d]) ** 2;
  return Math.atan2(Math.sqrt(square), along);
}

/** What the nodes between two corners show of a curve. Chord i leads from node i to node i + 1. */
export interface Polygon {
  readonly lengths: readonly number[];
  readonly directions: readonly Vector[];
  /** The angle at each node. An end, which shows none, has its neighbour's, as it would on a circle. */
  readonly turns: readonly number[];
  /** At each node, the change of direction: it points into the bend. */
  readonly bends: readonly Vector[];
  /** The directions of the axes along which every chord advances, as x does in the graph of a function. */
  readonly advances: readonly Vector[];
}

/** The polygon of three or more nodes. */
export function polygonOf(nodes: PointList): Polygon {
  const lengths: number[] = [];
  const directions: Vector[] = [];
  for (let i = 1; i < nodes.count; i++) {
    lengths.push(nodes.gap(i - 1, i));
    directions.push(unit(mix(1, nodes.point(i), -1, nodes.point(i - 1))));
  }
  const turns: number[] = [];
  const bends: Vector[] = [];
  for (let i = 0; i < nodes.count; i++) {
    const inner = Math.max(1, Math.min(nodes.count - 2, i));
    const bend = mix(1, directions[inner], -1, directions[inner - 1]);
    turns.push(angleTo(directions[inner], directions[inner - 1]));
    // At an end it is mirrored in the middle of the end's chord.
    const chord = directions[Math.min(i, inner)];
    bends.push(i === inner ? bend : mix(1, bend, -2 * dot(bend, chord), chord));
  }
  const axes = directions[0].map((x, axis) => directions[0].map((_, d) => (d === axis ? Math.sign(x) : 0)));
  const advances = axes.filter((axis) => directions.every((direction) => dot(direction, axis) > 0));
  return { lengths, directions, turns, bends, advances };
}

/** Whether the nodes bend to one side at the start of a chord, and to the other at its end. */
export const inflects = ({ directions, bends }: Polygon, i: number): boolean =>
  i >= 0 && i < directions.length && dot(across(bends[i], directions[i]), bends[i + 1]) < 0;
