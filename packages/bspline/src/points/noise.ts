import type { Trail } from "./trail.js";

/** A cubic takes four points, so five leave one number that only noise, or very sparse points, can explain. */
const WINDOW = 5;
const MOST_WINDOWS = 2000;
/** Three quarters of a normal deviate's values are within this. The median would be 0 for many lists of whole pixels. */
const UPPER_QUARTILE = 1.15;

/** How far the points of a window lie from the nearest cubic: their fourth divided difference, scaled to unit length. */
function roughness(trail: Trail, first: number): number {
  const along = [0];
  for (let k = 1; k < WINDOW; k++) along.push(along[k - 1] + trail.gap(first + k - 1, first + k));
  const weights = along.map((s, k) => 1 / along.reduce((all, t, j) => (j === k ? all : all * (s - t)), 1));
  const points = weights.map((_, k) => trail.point(first + k));
  const sums = points[0].map((origin, d) => weights.reduce((sum, w, k) => sum + w * (points[k][d] - origin), 0));
  return Math.hypot(...sums) / Math.hypot(...weights);
}

/** An estimate of the standard deviation of the points' scatter about a smooth curve; 0 if they are too few to tell. */
export function scatterOf(trail: Trail): number {
  const windows = trail.count - WINDOW + 1;
  if (windows < 3) return 0;
  const count = Math.min(windows, MOST_WINDOWS);
  const found = Float64Array.from(
    { length: count },
    (_, k) => roughness(trail, Math.floor((k * windows) / count)) || 0,
  );
  return found.sort()[Math.floor(0.75 * (count - 1))] / UPPER_QUARTILE;
}
