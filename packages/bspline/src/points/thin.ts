// Chooses the nodes that the curve is laid through: few where the points are dense, and one where they huddle.
import type { PointList } from "./point-list.js";

/** What the curve owes to a point. */
export const Duty = {
  /** It only has to come near. */
  near: 0,
  /** It passes through the point. */
  node: 1,
  /** It also turns there. */
  corner: 2,
} as const;

/** Nodes, and the points that each stands for. */
export interface ChosenNodes {
  readonly list: PointList;
  /** For each node, the point that it is, or the first of those whose mean it is. */
  readonly sources: readonly number[];
}

/** Points within this many tolerances of one another are one point, measured several times. */
const HUDDLE = 0.75;
/** The nodes that are kept of a row of points which lies within the tolerance of its chord. Four show that it is straight. */
const NODES_IN_ROW = 4;

/** One node for each huddle. A point with a duty stands for its whole huddle. */
function huddles(list: PointList, duties: Uint8Array, radius: number): ChosenNodes {
  const starts = [0];
  for (let i = 1; i < list.count; i++) if (duties[i] || list.gap(starts[starts.length - 1], i) > radius) starts.push(i);
  starts.push(list.count);
  const means = list.means(starts);
  const kept: number[] = [];
  for (let k = 0; k < means.count; k++) {
    const i = starts[k];
    if (duties[i]) means.values.set(list.point(i), k * list.dimension);
    else if (duties[starts[k + 1]] && means.gap(k, starts[k + 1], list) <= radius) continue;
    kept.push(k);
  }
  return { list: means.pick(kept.length, (k) => kept[k]), sources: kept.map((k) => starts[k]) };
}

/** The nodes for points with their duties. The first and the last have one. */
export function chooseNodes(points: PointList, duties: Uint8Array, tolerance: number): ChosenNodes {
  const { list, sources } = huddles(points, duties, HUDDLE * tolerance);
  const kept = [0];
  for (let first = 0; first < list.count - 1; ) {
    let last = first + 1;
    // A way of length L between two points c apart stays in an ellipse, whose half width is √(L² − c²) / 2.
    for (let length = list.gap(first, last); !duties[sources[last]]; last++) {
      length += list.gap(last, last + 1);
      if (length ** 2 - list.gap(first, last + 1) ** 2 >= 4 * tolerance ** 2) break;
    }
    const count = Math.min(NODES_IN_ROW, last - first);
    for (let k = 1; k <= count; k++) kept.push(first + Math.round((k * (last - first)) / count));
    first = last;
  }
  return { list: list.pick(kept.length, (k) => kept[k]), sources: kept.map((k) => sources[k]) };
}
