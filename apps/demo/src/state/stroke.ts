import type { Curve, Point } from "@lowerdeg/core";
import { type Screen, snap } from "../view/frame.js";
import { fitsPoints } from "./methods.js";
import { MOST, type Setup } from "./state.js";

/** In pixels: how far the curve may lie from a stroke, and how near to its start a stroke has to end to be closed. */
const [TOLERANCE, CLOSING] = [2.5, 12];

/** The polyline that carries some points. */
export const polylineOf = (points: readonly Point[]): Curve => ({
  degree: 1,
  knots: [0, ...points.keys(), points.length - 1],
  points,
});

const apart = ([x, y]: Point, [u, v]: Point): number => Math.hypot(x - u, y - v);

/** What a stroke of the pointer, in pixels, changes in the setup; nothing for a mere click. */
export function strokeChange(setup: Setup, pixels: readonly Point[], screen: Screen): Partial<Setup> | undefined {
  const reach = Math.max(...pixels.map((pixel) => apart(pixel, pixels[0])));
  if (!(reach > TOLERANCE)) return undefined;
  const isLoop = reach > 3 * CLOSING && apart(pixels[0], pixels[pixels.length - 1]) <= CLOSING;
  // A hand overshoots the start, or stops short of it.
  const last = isLoop ? pixels.findLastIndex((pixel) => apart(pixel, pixels[0]) > CLOSING) : -1;
  const all = isLoop ? [...pixels.slice(0, last + 1), pixels[0]] : pixels;
  const count = Math.min(all.length, MOST.points);
  const points = Array.from({ length: count }, (_, i) =>
    snap(screen.toPlane(all[Math.round((i * (all.length - 1)) / (count - 1))]), screen),
  );
  if (points.some((point) => Math.hypot(...point) >= MOST.coordinate)) return undefined;
  const change = {
    preset: undefined,
    curve: polylineOf(points),
    tolerance: Number((TOLERANCE / screen.scale).toPrecision(2)),
  };
  return setup.lanes.every(({ method }) => fitsPoints(method))
    ? change
    : { ...change, degree: 3, lanes: [{ method: "points-beziers" }] };
}
