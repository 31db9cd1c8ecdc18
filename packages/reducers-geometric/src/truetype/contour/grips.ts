// Near a node the grid has few directions, so a short handle that keeps its tangent has to be looked for.
import type { Contour } from "./contour.js";
import type { Handle } from "./plan.js";

/** The longest handle that is looked for, in units. At this length every direction has a whole point within 1.5°. */
const REACH = 24;
/** How many handles within the leeway are offered. */
const MOST_TRUE = 5;

/** A way to hold an end: by a given handle, or by any within a leeway. */
export interface Grip {
  readonly handle?: Handle;
  /** The factor on the usual leeway that it needs. */
  readonly leeway: number;
}

/** Handles that the fit places itself, with ever more leeway. */
export const FREE_GRIPS: readonly Grip[] = [1, 2, 4, 16].map((leeway) => ({ leeway }));

/** The ways to hold the start (side 0) or the end (side 1) of a cubic. Those nearest to its tangent come first. */
export function gripsOf({ coordinates, cubics }: Contour, cubic: number, side: number): Grip[] {
  const { at, aims } = cubics[cubic];
  const { x, y, slope } = aims[side];
  const [nodeX, nodeY] = [0, 1].map((axis) => Math.round(coordinates[at + 6 * side + axis]));
  const major = Math.max(Math.abs(x), Math.abs(y));
  const grips = [...FREE_GRIPS];
  for (let step = 1, least = Infinity, found = 0; step <= REACH && found < MOST_TRUE; step++) {
    const [dx, dy] = [Math.round((step * x) / major), Math.round((step * y) / major)];
    const leeway = Math.max(1, (1.001 * Math.abs(dx * y - dy * x)) / (slope * (dx * x + dy * y)));
    if (leeway > least) continue;
    least = leeway;
    if (leeway === 1) found++;
    grips.push({ handle: [nodeX + dx, nodeY + dy], leeway });
  }
  return grips.sort((a, b) => a.leeway - b.leeway);
}
