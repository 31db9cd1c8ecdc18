import { lengthOf } from "@lowerdeg/bernstein/kit";
import { CENTRE_ROUNDING, conicsOf } from "@lowerdeg/core/kit";
import type { ArcReduction } from "@lowerdeg/reducers-geometric/path";
import { axesOf, stepAlong } from "./plane.js";

/**
 * A bound on the distance between a result's list of arcs and its curve, which is all that the points are measured against.
 * Each arc is made into conics anew: with equal weights, two conics are no further apart than their control points.
 */
export function arcGap({
  curve: { points, weights = [] },
  arcs,
  normal,
}: Omit<ArcReduction, "errorBound" | "metric">): number {
  const axes = axesOf(normal);
  let [worst, at] = [0, 0];
  for (const { from, to, bulge, radius = 0 } of arcs) {
    const end = stepAlong(axes, from, to);
    const conics = conicsOf([0, 0], end, bulge);
    let most = 0;
    for (const [k, point] of [[0, 0], ...conics.points].entries()) {
      const [x, y, height] = points[at + k] ? stepAlong(axes, from, points[at + k]) : [Infinity, 0, 0];
      // A change of the middle weight moves a conic by less than that change times the size of its triangle.
      const bend = Math.abs((weights[at + k] ?? 1) - (k % 2 ? conics.weight : 1)) * 2 * Math.hypot(x, y);
      most = Math.max(most, Math.hypot(x - point[0], y - point[1], height) + 2 * bend);
    }
    at += conics.points.length;
    // Past a half turn, what moves an end moves the far side by more.
    const lever = Math.abs(bulge) > 1 ? 1 + radius / lengthOf(end) : 1;
    const storing = CENTRE_ROUNDING * (radius + lengthOf(from) + lengthOf(end));
    worst = Math.max(worst, most + lever * (Math.abs(end[2]) + storing));
  }
  return arcs.length === 0 || at === points.length - 1 ? worst : Infinity;
}
