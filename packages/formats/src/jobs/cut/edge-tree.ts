// A k-d tree of edges, each a point with four coordinates: those of its two ends. Long edges cost no more than short ones.
import type { CutEdge } from "./edges.js";

const LEAF = 8;

/** Whether something may lie in the box that stands at `at` in `boxes`, as the least and the most of x, then of y. */
export type BoxTest = (boxes: Float64Array, at: number) => boolean;

/** Edges that are taken out as they are found. */
export class EdgeTree {
  /** The edges' indices and their coordinates, in the order of the leaves. */
  readonly #order: Int32Array;
  readonly #ends: Float64Array;
  /** For each node: the box of its edges' first ends, and that of their second. Node n has 2n and 2n + 1 below it. */
  readonly #boxes: Float64Array;
  readonly #left: Int32Array;
  readonly #isTaken: Uint8Array;

  constructor(edges: readonly CutEdge[]) {
    const nodes = 2 * 2 ** Math.ceil(Math.log2(edges.length / LEAF + 1));
    this.#order = Int32Array.from(edges.keys());
    this.#ends = new Float64Array(4 * edges.length);
    this.#boxes = new Float64Array(8 * nodes);
    this.#left = new Int32Array(nodes);
    this.#isTaken = new Uint8Array(edges.length);
    for (const [i, { from, to }] of edges.entries()) {
      this.#ends[4 * i] = from[0];
      this.#ends[4 * i + 1] = from[1];
      this.#ends[4 * i + 2] = to[0];
      this.#ends[4 * i + 3] = to[1];
    }
    this.#build(1, 0, edges.length);
  }

  /**
   * Notes the least and the most of one coordinate in a node. Nothing may follow the loop: V8 would compile it
   * during the first, long call without knowing that, and give up again at the end of every later one.
   */
  #measure(node: number, start: number, end: number, axis: number): void {
    const ends = this.#ends;
    const at = 8 * node + 2 * axis;
    const boxes = this.#boxes;
    boxes[at] = Infinity;
    boxes[at + 1] = -Infinity;
    for (let i = 4 * start + axis; i < 4 * end; i += 4) {
      if (ends[i] < boxes[at]) boxes[at] = ends[i];
      if (ends[i] > boxes[at + 1]) boxes[at + 1] = ends[i];
    }
  }

  #build(node: number, start: number, end: number): void {
    const widths = [0, 1, 2, 3].map((axis) => {
      this.#measure(node, start, end, axis);
      return this.#boxes[8 * node + 2 * axis + 1] - this.#boxes[8 * node + 2 * axis];
    });
    const axis = widths.indexOf(Math.max(...widths));
    this.#left[node] = end - start;
    if (end - start <= LEAF) return;
    const middle = (start + end) >> 1;
    this.#select(middle, start, end - 1, axis);
    this.#build(2 * node, start, middle);
    this.#build(2 * node + 1, middle, end);
  }

  /** Hoare's selection. Its pivot is at a scattered place, since drawings come sorted in all manner of ways. */
  #select(wanted: number, first: number, last: number, axis: number): void {
    const ends = this.#ends;
    const order = this.#order;
    for (let low = first, high = last, round = 1; low < high; round++) {
      const pivot = ends[4 * (low + Math.floor(((round * 0.618034) % 1) * (high - low))) + axis];
      let i = low;
      let j = high;
      while (i <= j) {
        while (ends[4 * i + axis] < pivot) i++;
        while (ends[4 * j + axis] > pivot) j--;
        if (i > j) break;
        for (let d = 0; d < 4; d++) {
          const x = ends[4 * i + d];
          ends[4 * i + d] = ends[4 * j + d];
          ends[4 * j + d] = x;
        }
        const index = order[i];
        order[i++] = order[j];
        order[j--] = index;
      }
      if (wanted <= j) high = j;
      else if (wanted >= i) low = i;
      else return;
    }
  }

  /** Offers `takes` each edge that may have `both` its ends in one place, and `either` in another. */
  take(both: BoxTest, either: BoxTest, takes: (edge: number) => boolean): void {
    const boxes = this.#boxes;
    const search = (node: number, start: number, end: number): number => {
      const at = 8 * node;
      if (this.#left[node] === 0 || !(either(boxes, at) || either(boxes, at + 4))) return 0;
      if (!both(boxes, at) || !both(boxes, at + 4)) return 0;
      let taken = 0;
      if (end - start > LEAF) {
        const middle = (start + end) >> 1;
        taken = search(2 * node, start, middle) + search(2 * node + 1, middle, end);
      } else {
        for (let i = start; i < end; i++) {
          if (this.#isTaken[i] || !takes(this.#order[i])) continue;
          this.#isTaken[i] = 1;
          taken++;
        }
      }
      this.#left[node] -= taken;
      return taken;
    };
    search(1, 0, this.#order.length);
  }
}
