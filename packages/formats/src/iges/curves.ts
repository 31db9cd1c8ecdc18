// The curves of IGES that rest on no others. Each takes the numbers that follow the entity's type.
import type { Point } from "@lowerdeg/core";
import { ellipse } from "../shared/model/conics.js";
import { trimmed } from "../shared/model/derived.js";
import { type Path, unknownLocus } from "../shared/model/locus.js";
import { checkedPath } from "../shared/model/splines.js";
import { compose, planeMap, translation } from "../shared/placement/affine.js";
import { polyline } from "../shared/placement/chain.js";
import { along, length, minus } from "../shared/placement/space.js";

/** Counter-clockwise, with angles from 0 to 2π for the start. */
function arcBetween(whole: Path, start: Point, end: Point): Path {
  const turn = (angle: number) => (angle < 0 ? angle + 2 * Math.PI : angle);
  return trimmed(whole, () => {
    const from = turn(whole.locate(start));
    return [from, from + (turn(turn(whole.locate(end)) - from) || 2 * Math.PI)];
  });
}

/** Entity 100. */
export function circularArc(kind: string, [z, x, y, x1, y1, x2, y2]: readonly number[]): Path {
  const radius = Math.hypot(x1 - x, y1 - y);
  return arcBetween(ellipse(kind, translation([x, y, z]), radius, radius), [x1, y1, z], [x2, y2, z]);
}

/** Entity 104: a·x² + b·x·y + c·y² + d·x + e·y + f = 0, between two points. Form 1 is an ellipse, and 3 a parabola. */
export function conicArc(kind: string, [a, b, c, d, e, f, z, x1, y1, x2, y2]: readonly number[], form: number): Path {
  const [start, end] = [
    [x1, y1, z],
    [x2, y2, z],
  ];
  const valueAt = ([x, y]: Point) => a * x * x + b * x * y + c * y * y + d * x + e * y + f;
  const determinant = 4 * a * c - b * b;
  if (determinant > 0 && form !== 3) {
    const centre = [(b * e - 2 * c * d) / determinant, (b * d - 2 * a * e) / determinant, z];
    const angle = b === 0 ? 0 : Math.atan2(b, a - c) / 2;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const semiAxis = (x: number, y: number) => Math.sqrt(-valueAt(centre) / (a * x * x + b * x * y + c * y * y));
    const frame = compose(translation(centre), planeMap(cos, sin, -sin, cos));
    return arcBetween(ellipse(kind, frame, semiAxis(cos, sin), semiAxis(-sin, cos)), start, end);
  }
  // One rational quadratic. Its middle point is where the tangents meet, and the equation gives its weight.
  const gradient = ([x, y]: Point) => [2 * a * x + b * y + d, b * x + 2 * c * y + e];
  const [[gx, gy], [hx, hy]] = [gradient(start), gradient(end)];
  const apex = along(start, [-gy, gx], (hx * (x2 - x1) + hy * (y2 - y1)) / (hy * gx - hx * gy));
  const weight = Math.sqrt(-valueAt(along(start, minus(end, start), 0.5)) / valueAt(apex));
  const path = checkedPath(kind, { degree: 2, points: [start, apex, end], weights: [1, weight, 1] });
  // The format's own parameters are (t, k·t²) for a parabola, and (p·sec t, q·tan t) for a hyperbola.
  const reach = Math.max(length(start), length(end));
  const [p, q] = [Math.abs(f / a), Math.abs(f / c)].map(Math.sqrt);
  const speed =
    form === 3
      ? Math.hypot(1, 2 * reach * (a ? a / e : c / d))
      : Math.hypot(p, q) * (reach / Math.min(p, q)) ** 2 || Infinity;
  return { ...path, speed: () => speed };
}

/** Entity 106, in the forms that are polylines. */
export function copiousData(kind: string, [tuple, count, ...data]: readonly number[], form: number): Path {
  const [first, stride] = tuple === 1 ? [1, 2] : [0, tuple === 2 ? 3 : 6];
  if (![11, 12, 13, 63].includes(form) || !(first + count * stride <= data.length)) return unknownLocus(kind);
  const points = Array.from({ length: count }, (_, i) => {
    const at = first + i * stride;
    return [data[at], data[at + 1], data[tuple === 1 ? 0 : at + 2]];
  });
  return checkedPath(kind, polyline(points));
}
