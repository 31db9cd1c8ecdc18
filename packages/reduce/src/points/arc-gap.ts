import { dot, lengthOf } from "@lowerdeg/bernstein/kit";
import type { Point } from "@lowerdeg/core";
import { CENTRE_ROUNDING, conicsOf } from "@lowerdeg/core/kit";
import type { ArcReduction } from "@lowerdeg/reducers-geometric/path";

const cross = ([a, b, c]: Point, [x, y, z]: Point): Point => [b * z - c * y, c * x - a * z, a * y - b * x];

/** A function that gives a point's two coordinates in the plane, and its height over it. */
function planeOf(origin: Point, normal: Point = [0, 0, 1]): (point: Point) => number[] {
  const aside = cross(Math.abs(normal[1]) < 0.5 ? [0, 1, 0] : [1, 0, 0], normal);
  const first = aside.map((x) => x / lengthOf(aside));
  const axes = [first, cross(normal, first), normal];
  return (point) =>
    axes.map((axis) =>
      dot(
        point.map((x, d) => x - origin[d]),
        axis,
      ),
    );
}

/**
 * A bound on the distance between a result's list of arcs and its curve, which is all that the points are measured against.
 * Each arc is made into conics anew: with equal weights, two conics are no further apart than their control points.
 */
export function arcGap({
  curve: { points, weights = [] },
  arcs,
  normal,
}: Omit<ArcReduction, "errorBound" | "metric">): number {
  let [worst, at] = [0, 0];
  for (const { from, to, bulge, radius = 0 } of arcs) {
    const inPlane = planeOf(from, normal);
    const end = inPlane(to);
    const conics = conicsOf([0, 0], end, bulge);
    let most = 0;
    for (const [k, point] of [[0, 0], ...conics.points].entries()) {
      const [x, y, height] = points[at + k] ? inPlane(points[at + k]) : [Infinity, 0, 0];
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
