// An arc that is a line in all but name is written as lines.
import { checkResultSize } from "@lowerdeg/core/kit";
import { plus } from "../../vector.js";
import type { Route } from "../route/route.js";
import { type ArcSegment, flatSagitta, measureArc } from "./arc.js";
import type { Plane } from "./plane.js";

/** The lines that stand for a proven arc if it is too flat, and otherwise the arc. */
export function unlessFlat(route: Route, plane: Plane, arc: ArcSegment): ArcSegment[] {
  const { start, end, bulge } = arc;
  const chord = plus(end.point, start.point, -1);
  const sagitta = flatSagitta(route, start, end, bulge);
  if (sagitta === 0) return [arc];
  const line = measureArc(route, plane, start, end, 0, arc.bound);
  if (line.bound <= route.tolerance) return [line];
  // A part of an arc is within the square of its share of the sagitta, times less than 1 + turn² / 48.
  const [height, slack] = [1.00001 * sagitta, 2 * plane.noise];
  const count = Math.ceil(Math.sqrt(height / (route.tolerance - arc.bound - slack)));
  checkResultSize(2 * count, route.asked);
  const bound = arc.bound + height / count ** 2 + slack;
  const half = 2 * Math.atan(bulge);
  const lines: ArcSegment[] = [];
  for (let i = 1, from = start; i <= count; i++) {
    const [share, turn] = [Math.sin((half * i) / count) / Math.sin(half), (half * (i - count)) / count];
    const aside = plus(plus(start.point, chord, share * Math.cos(turn)), [-chord[1], chord[0]], share * Math.sin(turn));
    const to = i < count ? route.settle({ at: start.at + ((end.at - start.at) * i) / count, point: aside }) : end;
    lines.push({ start: from, end: to, bulge: 0, bound });
    from = to;
  }
  return lines;
}
