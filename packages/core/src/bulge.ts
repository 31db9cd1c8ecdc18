// A circular arc as DXF gives it: two ends, and the tangent of a quarter of its sweep, positive anticlockwise.
import type { Point } from "./geometry.js";

/** Stating an arc by its centre, radius and angles in degrees moves it by at most this share of its radius. */
export const CENTRE_ROUNDING = 16 * Number.EPSILON;

/** The radius of an arc on a chord of length 1. */
export const unitRadius = (bulge: number): number => (1 + bulge * bulge) / (4 * Math.abs(bulge));

/** How far an arc's centre lies to the left of its chord's middle, in lengths of the chord. */
export const centreOffset = (bulge: number): number => (1 - bulge * bulge) / (4 * bulge);

/**
 * A plane arc as rational quadratics of at most a quarter turn each: their control points after `from`, and the weight of
 * each middle one. It stays accurate as the radius grows, and the last point is a copy of `to`.
 */
export function conicsOf(from: Point, to: Point, bulge: number): { points: number[][]; weight: number } {
  const half = 2 * Math.atan(bulge);
  const count = Math.max(1, Math.ceil((4 * Math.abs(half)) / Math.PI - 1e-9));
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const lean = Math.sin((2 * half) / count) / (1 + Math.cos((2 * half) / count)) / 2;
  const points: number[][] = [];
  for (let i = 1, [x, y] = [0, 0]; i <= count; i++) {
    // The chord to a point on the way is shorter, and turned back by half of the sweep that is left.
    const share = i < count ? (Math.sin((half * i) / count) * (1 + bulge * bulge)) / (2 * bulge) : 1;
    const turn = (half * (i - count)) / count;
    const nextX = share * (dx * Math.cos(turn) - dy * Math.sin(turn));
    const nextY = share * (dx * Math.sin(turn) + dy * Math.cos(turn));
    points.push([from[0] + (x + nextX) / 2 + lean * (nextY - y), from[1] + (y + nextY) / 2 - lean * (nextX - x)]);
    points.push(i < count ? [from[0] + nextX, from[1] + nextY] : [to[0], to[1]]);
    [x, y] = [nextX, nextY];
  }
  return { points, weight: Math.cos(half / count) };
}
