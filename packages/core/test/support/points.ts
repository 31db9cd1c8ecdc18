// Lists of points from known shapes, and what can be seen of a curve between them.
import { distance, parameters, pointAt } from "./sample.js";

export const listOf = (count, at) => Array.from({ length: count }, (_, i) => at(i / (count - 1), i));
export const onCircle = (angle) => [50 * Math.cos(angle), 50 * Math.sin(angle)];
const normal = (random) => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
export const shaken = (random, points, sigma) => points.map((point) => point.map((x) => x + sigma * normal(random)));

/** A symmetric four-digit NACA section of chord 200, from the trailing edge at 0 round the nose to 1. */
export function onSection(u, thickness = 0.12) {
  const x = (1 + Math.cos(2 * Math.PI * u)) / 2;
  const half = 0.2969 * Math.sqrt(x) - 0.126 * x - 0.3516 * x ** 2 + 0.2843 * x ** 3 - 0.1036 * x ** 4;
  return [200 * x, Math.sign(0.5 - u) * 1000 * thickness * half];
}

export const samplesOf = (curve, perSpan = 12) => parameters([curve], perSpan).map((t) => pointAt(curve, t));
export const lengthAlong = (points) => points.slice(1).reduce((sum, point, i) => sum + distance(point, points[i]), 0);

function signedTurn(a, b, c) {
  const [x, y, u, v] = [b[0] - a[0], b[1] - a[1], c[0] - b[0], c[1] - b[1]];
  return Math.atan2(x * v - y * u, x * u + y * v);
}

/** How often a plane polyline changes the side that it bends to. */
export function inflectionsOf(points) {
  const turns = points.slice(2).map((point, i) => signedTurn(points[i], points[i + 1], point));
  const sides = turns.filter((turn) => Math.abs(turn) > 1e-7).map(Math.sign);
  return sides.filter((side, i) => i > 0 && side !== sides[i - 1]).length;
}

/** The places where a plane curve turns by more than a degree at once, its seam included. */
export function kinksOf(curve) {
  const breaks = parameters([curve], 1);
  const beside = (i, other) => pointAt(curve, breaks[i] + 1e-6 * (breaks[other] - breaks[i]));
  const last = breaks.length - 1;
  const isClosed = distance(curve.points[0], curve.points.at(-1)) === 0;
  return breaks
    .map((t, i) => [i > 0 ? beside(i, i - 1) : beside(last, last - 1), pointAt(curve, t), i < last && beside(i, i + 1)])
    .slice(isClosed ? 0 : 1, -1)
    .filter(([before, at, after]) => Math.abs(signedTurn(before, at, after)) > Math.PI / 180)
    .map(([, at]) => at.map((x) => Math.round(x * 1e6) / 1e6 + 0));
}

/** The largest distance of a curve's samples from a plane polyline. */
export function strayOf(curve, line) {
  const toChord = ([x, y], [ax, ay], [bx, by]) => {
    const [u, v] = [bx - ax, by - ay];
    const share = Math.max(0, Math.min(1, ((x - ax) * u + (y - ay) * v) / (u * u + v * v) || 0));
    return Math.hypot(x - ax - share * u, y - ay - share * v);
  };
  const nearest = (point) =>
    line.slice(1).reduce((least, end, i) => Math.min(least, toChord(point, line[i], end)), 1e9);
  return Math.max(...samplesOf(curve, 6).map(nearest));
}
