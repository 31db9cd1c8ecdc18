// A dense route is fitted at a few of its samples: first some at even steps, and then those that are furthest off.
import { allocate } from "@lowerdeg/bernstein/kit";
import type { Samples } from "../route/sample.js";
import type { Footing } from "./planar-cubic.js";

/** Some samples, by their indices. Their neighbours are gone, so none tells of a peak beside it. */
export function chosen({ at, points }: Samples, dimension: number, indices: readonly number[]): Samples {
  const count = indices.length;
  const few = { count, at: allocate(count), points: allocate(count * dimension), sharp: allocate(count).fill(1) };
  for (let i = 0; i < count; i++) {
    few.at[i] = at[indices[i]];
    for (let d = 0; d < dimension; d++) few.points[i * dimension + d] = points[indices[i] * dimension + d];
  }
  return few;
}

/** The indices that cut some samples into about `groups` groups of equal length, the ends included. */
export function evenly({ count, at }: Samples, groups: number): number[] {
  const step = (at[count - 1] - at[0]) / groups;
  const indices = [0];
  for (let i = 1; i < count - 1; i++) if (at[i] >= at[indices[indices.length - 1]] + step) indices.push(i);
  indices.push(count - 1);
  return indices;
}

/** The ends, and in each group the sample that is furthest from a fit, and the one that is furthest on its other side. */
export function outermost({ distances, gaps }: Footing, dimension: number, borders: readonly number[]): number[] {
  const indices = [0];
  const last = borders[borders.length - 1];
  for (let group = 1; group < borders.length; group++) {
    const [from, to] = [borders[group - 1] + 1, Math.min(last - 1, borders[group])];
    if (from > to) continue;
    let furthest = from;
    for (let i = from; i <= to; i++) if (distances[i] > distances[furthest]) furthest = i;
    let opposite = furthest;
    for (let i = from, least = Infinity; i <= to; i++) {
      let along = 0;
      for (let d = 0; d < dimension; d++) along += gaps[i * dimension + d] * gaps[furthest * dimension + d];
      if (along >= least) continue;
      least = along;
      opposite = i;
    }
    indices.push(Math.min(furthest, opposite));
    if (opposite !== furthest) indices.push(Math.max(furthest, opposite));
  }
  indices.push(last);
  return indices;
}
