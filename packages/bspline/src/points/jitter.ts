// A point that was measured several times shows a direction that means nothing. The curve must not take it up.
import type { PointList } from "./point-list.js";

/** A clump of nodes is this many times smaller than the chords on both sides of it. */
const TINY = 8;
/** It is jitter if its chords turn by this much more, in radians, than the way past it does. */
const DETOUR = 0.1;

/** The last node of the largest tiny clump that starts at a node; that node itself if there is none. */
function clumpEnd(nodes: PointList, first: number): number {
  const before = first > 0 ? nodes.gap(first - 1, first) : Infinity;
  let end = first;
  for (let last = first + 1, extent = 0; last < nodes.count; last++) {
    extent = Math.max(extent, nodes.gap(first, last));
    if (TINY * extent > before) break;
    const after = last < nodes.count - 1 ? nodes.gap(last, last + 1) : first > 0 ? Infinity : 0;
    if (TINY * extent <= after) end = last;
  }
  return end;
}

function isJitter(nodes: PointList, first: number, last: number): boolean {
  const end = nodes.count - 1;
  let turning = 0;
  for (let i = Math.max(1, first); i <= Math.min(end - 1, last); i++) turning += nodes.turn(i - 1, i, i + 1);
  // At an end of the nodes, the way past it is taken to turn as it does one node further in.
  const middle = first === 0 ? last + 1 : last === end ? first - 1 : first;
  const [before, after] = [first === 0 ? 0 : middle - 1, last === end ? end : Math.max(middle, last) + 1];
  return turning > DETOUR + (before >= 0 && after <= end ? nodes.turn(before, middle, after) : 0);
}

/** The nodes in groups, each one node or a clump of jitter: where each starts, and then their count. */
export function groupJitter(nodes: PointList): number[] {
  const starts: number[] = [];
  for (let first = 0; first < nodes.count; first++) {
    starts.push(first);
    const last = clumpEnd(nodes, first);
    if (last > first && isJitter(nodes, first, last)) first = last;
  }
  starts.push(nodes.count);
  return starts;
}
