import type { Trail } from "./trail.js";

/** A cubic takes four points, so five leave one number that only noise, or very sparse points, can explain. */
const WINDOW = 5;
const MOST_WINDOWS = 2000;
/** A quarter of a normal deviate's values are within the first of these, and three quarters within the second. */
const QUARTILES = [0.32, 1.15];
/** Below this, in a frame of size 1, a window is exact, as a row of whole pixels may be by chance. */
const EXACT = 1e-13;

/** How far the points of a window lie from the nearest cubic: their fourth divided difference, scaled to unit length. */
function roughness(trail: Trail, first: number): number {
  const along = [0];
  for (let k = 1; k < WINDOW; k++) along.push(along[k - 1] + trail.gap(first + k - 1, first + k));
  const weights = along.map((s, k) => 1 / along.reduce((all, t, j) => (j === k ? all : all * (s - t)), 1));
  const points = weights.map((_, k) => trail.point(first + k));
  const sums = points[0].map((origin, d) => weights.reduce((sum, w, k) => sum + w * (points[k][d] - origin), 0));
  return Math.hypot(...sums) / Math.hypot(...weights);
}

/**
 * Two estimates of the standard deviation of the points' scatter about a smooth curve: from the rough windows, and from
 * all. They are 0 if the points are too few to tell.
 */
export function scatterOf(trail: Trail): { most: number; likely: number } {
  const windows = trail.count - WINDOW + 1;
  if (windows < 3) return { most: 0, likely: 0 };
  const count = Math.min(windows, MOST_WINDOWS);
  const found = Float64Array.from(
    { length: count },
    (_, k) => roughness(trail, Math.floor((k * windows) / count)) || 0,
  );
  const rough = found.sort().filter((value) => value > EXACT);
  // Noise is much the same everywhere. What the shape itself leaves over varies by orders of magnitude, and is no noise.
  const lower = (rough[Math.floor(rough.length / 4)] ?? 0) / QUARTILES[0];
  const most = found[Math.floor(0.75 * (count - 1))] / QUARTILES[1];
  return { most, likely: Math.min(most, 2 * lower) };
}
