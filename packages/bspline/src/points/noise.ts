import { dot, lengthOf } from "@lowerdeg/bernstein/kit";
import type { PointList } from "./point-list.js";

/** A cubic takes four points, so five leave one number that only noise, or very sparse points, can explain. */
const WINDOW = 5;
const MOST_WINDOWS = 2000;
/** A quarter of a normal deviate's values are within the first of these, and three quarters within the second. */
const QUARTILES = [0.32, 1.15];
/** Below this, in a frame of size 1, a window is exact, as a row of whole pixels may be by chance. */
const EXACT = 1e-13;

/** How far the points of a window lie from the nearest cubic: their fourth divided difference, with weights of length 1. */
function roughness(list: PointList, first: number): number[] {
  const along = [0];
  for (let k = 1; k < WINDOW; k++) along.push(along[k - 1] + list.gap(first + k - 1, first + k));
  const weights = along.map((s, k) => 1 / along.reduce((all, t, j) => (j === k ? all : all * (s - t)), 1));
  const [points, norm] = [weights.map((_, k) => list.point(first + k)), Math.hypot(...weights)];
  return points[0].map(
    (origin, d) => weights.reduce((sum, w, k) => sum + (w / norm) * (points[k][d] - origin), 0) || 0,
  );
}

/**
 * Two estimates of the standard deviation of the points' scatter about a smooth curve: from the rough windows, and from
 * all. They are 0 if the points show no noise, or are too few to tell.
 */
export function scatterOf(list: PointList): { most: number; likely: number } {
  const windows = list.count - WINDOW;
  const count = Math.max(0, Math.min(windows, MOST_WINDOWS));
  const found = new Float64Array(count);
  let flips = 0;
  for (let k = 0; k < count; k++) {
    const first = Math.floor((k * windows) / count);
    const own = roughness(list, first);
    found[k] = lengthOf(own);
    if (found[k] > EXACT) flips -= Math.sign(dot(own, roughness(list, first + 1)));
  }
  // Noise changes its sign from one window to the next four times in five. What a shape leaves over keeps it.
  if (count < 2 || flips <= 0) return { most: 0, likely: 0 };
  const rough = found.sort().filter((value) => value > EXACT);
  // Noise is also much the same everywhere, while a shape's remainder varies by orders of magnitude.
  const lower = rough[Math.floor(rough.length / 4)] / QUARTILES[0];
  const most = found[Math.floor(0.75 * (count - 1))] / QUARTILES[1];
  return { most, likely: Math.min(most, 2 * lower) };
}
