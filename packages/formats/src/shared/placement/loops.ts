// Loops that run through branches, and loops that enclose nothing.
import type { Curve } from "@lowerdeg/core";
import { apart, cross, length, minus } from "./space.js";
import { NONE } from "./tips.js";

/**
 * Makes partners at branches where a loop can be closed in one way only, and then where just two ends are left.
 *
 * The branches are the nodes of a graph, and the chains between them its edges. A depth-first search finds its blocks
 * (Hopcroft and Tarjan, 1973). A block with as many edges as nodes is one loop, which shares no edge with another.
 *
 * @param branchOf A tip that stands for the branch where a tip lies, or `NONE`.
 */
export function closeLoops(
  partners: Int32Array,
  branchOf: (tip: number) => number,
  meet: (a: number, b: number) => boolean,
): void {
  const filled = (value: number): Int32Array => new Int32Array(partners.length).fill(value);
  // The loose tips of each branch as a linked list, and for each the tip at the other end of its chain.
  const [first, next, far] = [filled(NONE), filled(NONE), filled(NONE)];
  for (let tip = 0; tip < partners.length; tip++) {
    const branch = branchOf(tip);
    if (branch === NONE || partners[tip] !== NONE) continue;
    next[tip] = first[branch];
    first[branch] = tip;
    far[tip] = tip ^ 1;
    while (partners[far[tip]] !== NONE) far[tip] = partners[far[tip]] ^ 1;
  }
  const link = (a: number, b: number): void => {
    partners[a] = b;
    partners[b] = a;
  };
  /** Links edges, each given by the tip where it starts, if they follow one another all the way round. */
  const close = (edges: readonly number[]): void => {
    const after = (i: number): number => edges[(i + 1) % edges.length];
    if (edges.every((tip, i) => meet(far[tip], after(i))))
      for (const [i, tip] of edges.entries()) link(far[tip], after(i));
  };

  const [order, low, entry, untried] = [filled(0), filled(0), filled(NONE), first.slice()];
  const edges: number[] = [];
  let visited = 0;
  for (let root = 0; root < partners.length; root++) {
    if (first[root] === NONE || order[root] > 0) continue;
    order[root] = low[root] = ++visited;
    for (let node = root; node !== root || untried[root] !== NONE; ) {
      const tip = untried[node];
      if (tip === NONE) {
        const parent = branchOf(entry[node]);
        low[parent] = Math.min(low[parent], low[node]);
        if (low[node] >= order[parent]) {
          const block = edges.splice(edges.lastIndexOf(entry[node]));
          // Each edge that the search went down adds a node, and each that leads back adds a loop.
          if (block.filter((edge) => entry[branchOf(far[edge])] !== edge).length === 1) close(block);
        }
        node = parent;
        continue;
      }
      untried[node] = next[tip];
      const other = branchOf(far[tip]);
      if (other === NONE || far[tip] === entry[node]) continue;
      if (other === node) close([tip]);
      else if (order[other] === 0) {
        edges.push(tip);
        entry[other] = tip;
        order[other] = low[other] = ++visited;
        node = other;
      } else if (order[other] < order[node]) {
        edges.push(tip);
        low[node] = Math.min(low[node], order[other]);
      }
    }
  }
  for (const head of first) {
    if (head === NONE) continue;
    const loose: number[] = [];
    for (let tip = head; tip !== NONE; tip = next[tip]) if (partners[tip] === NONE) loose.push(tip);
    if (loose.length === 2 && meet(loose[0], loose[1])) link(loose[0], loose[1]);
  }
}

/** Whether a loop comes back the way that it went, or never leaves one line. */
export function retraces(curves: readonly Curve[], reach: number): boolean {
  const points = curves.flatMap((curve) => curve.points);
  const [start] = points;
  const farthest = points.reduce((best, point) => (apart(point, start) > apart(best, start) ? point : best));
  const axis = minus(farthest, start);
  // A loop that is small as a whole is no sliver.
  const near = Math.min(reach, length(axis) / 100);
  return (
    points.every((point) => length(cross(minus(point, start), axis)) <= near * length(axis)) ||
    points.every((point, i) => apart(point, points[points.length - 1 - i]) <= near)
  );
}
