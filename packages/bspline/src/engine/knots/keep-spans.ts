import type { Effort } from "@lowerdeg/core";
import { failEnds } from "@lowerdeg/core/kit";
import { type Problem, type ZoneEnds, zoneOf } from "../cut/problem.js";
import { fitZone } from "../fit/fit.js";
import { inputBreaks } from "../fit/sample.js";
import { type Fit, fewestSpans, pinCount, type Zone } from "../zone.js";

/** Fits on the input's own spans. Where they leave too few control points, what nobody asked for is given up. */
export function fitOnInputSpans(problem: Problem, zoneEnds: ZoneEnds, effort?: Effort): { zone: Zone; fit: Fit } {
  const reweighting = { rounds: effort === "best" ? 24 : 2, goal: 0, worthwhile: Infinity };
  let zone = zoneOf(problem, zoneEnds);
  const breaks = inputBreaks(zone);
  for (;;) {
    const fit = breaks.length > fewestSpans(zone) ? fitZone(zone, breaks, reweighting) : undefined;
    // Tangents that are nearly parallel meet far away, where no user wants a control point that they did not ask for.
    const strays = fit && !problem.endsRequired && fit.points.length === 3 * zone.width && fit.error > 0.25;
    if (fit && !(strays && pinCount(zone, 0) + pinCount(zone, 1) > 3)) return { zone, fit };
    const orders = [pinCount(zone, 0) - 1, pinCount(zone, 1) - 1];
    const spare = [zoneEnds.start, zoneEnds.end].map((cut, side) => orders[side] > Math.max(0, cut.required));
    if (!spare.includes(true)) {
      failEnds(
        problem.ends,
        problem.degree,
        "the spans have too few control points; give a tolerance, or ask less of the ends",
      );
    }
    const top = Math.max(...orders.filter((_, side) => spare[side]));
    const lowered = orders.map((order, side) => (spare[side] && order === top ? order - 1 : order));
    zone = zoneOf(problem, zoneEnds, lowered);
  }
}
