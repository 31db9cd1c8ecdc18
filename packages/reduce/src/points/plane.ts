import { dot, lengthOf } from "@lowerdeg/bernstein/kit";
import type { Point } from "@lowerdeg/core";

export const step = (from: Point, to: Point): number[] => to.map((x, d) => x - from[d]);
export const plus = (point: Point, factor: number, vector: Point): number[] =>
  point.map((x, d) => x + factor * vector[d]);

const cross = ([a, b, c]: Point, [x, y, z]: Point): Point => [b * z - c * y, c * x - a * z, a * y - b * x];
const unit = (vector: Point): Point => vector.map((x) => x / Math.hypot(...vector) + 0);

/** Two axes in the plane with a unit normal, anticlockwise round it, and then that normal. */
export function axesOf(normal: Point = [0, 0, 1]): Point[] {
  const first = unit(cross(Math.abs(normal[1]) < 0.5 ? [0, 1, 0] : [1, 0, 0], normal));
  return [first, cross(normal, first), normal];
}

/** The coordinates along some axes of the step between two points. */
export function stepAlong(axes: readonly Point[], from: Point, to: Point): number[] {
  const vector = step(from, to);
  return axes.map((axis) => dot(vector, axis));
}

/** The upward unit normal of a large triangle among points in space. For a line, that of any plane through it. */
export function normalOf(points: readonly Point[]): Point {
  const farthest = (measure: (offset: Point) => number): Point => {
    let [best, most] = [[1, 0, 0], 0];
    for (const point of points) {
      const offset = step(points[0], point);
      if (measure(offset) > most) [best, most] = [offset, measure(offset)];
    }
    return best;
  };
  const longest = farthest(lengthOf);
  const along = unit(longest);
  const aside = cross(
    along,
    farthest((offset) => lengthOf(cross(along, offset))),
  );
  const isLine = points.every((point) => lengthOf(cross(along, step(points[0], point))) <= 1e-12 * lengthOf(longest));
  const normal = unit(isLine ? cross(along, axesOf(along)[0]) : aside);
  return (normal.findLast((x) => Math.abs(x) > 1e-9) ?? 1) < 0 ? normal.map((x) => 0 - x) : normal;
}

/** Points in space put into a plane, and the most that this moves one. A plane of the axes is taken if it is as near. */
export function flattened(points: readonly Point[]): { points: Point[]; height: number } {
  const slabs = [[0, 0, 1], [0, 1, 0], [1, 0, 0], normalOf(points)].map((normal) => {
    const levels = points.map((point) => dot(point, normal));
    const [low, high] = [Math.min, Math.max].map((pick) => levels.reduce((a, b) => pick(a, b)));
    return { normal, levels, middle: low + (high - low) / 2, height: (high - low) / 2 };
  });
  const { normal, levels, middle, height } = slabs.reduce((a, b) => (b.height < a.height ? b : a));
  return { points: points.map((point, i) => plus(point, middle - levels[i], normal)), height };
}
