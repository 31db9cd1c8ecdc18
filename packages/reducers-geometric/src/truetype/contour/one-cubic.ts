import type { Point, Reduction } from "@lowerdeg/core";
import { toSpline } from "../spline.js";
import { isWithinGrid, readContour, wholePoint } from "./contour.js";
import { fitCubic } from "./fit-cubic.js";
import { fittingOf } from "./fit-run.js";

/** A planar cubic as `fewest` quadratics or more on the grid, by shape and with its tangents; undefined if none holds. */
export function fitOnGrid(points: readonly Point[], tolerance: number, fewest: number): Reduction | undefined {
  if (!isWithinGrid(points)) return undefined;
  const contour = readContour({ points }, false, tolerance);
  const run = contour.cubics.length === 1 ? fitCubic(fittingOf(contour, tolerance), 0, fewest) : undefined;
  if (!run) return undefined;
  const result = [wholePoint(contour, contour.coordinates, 0)];
  for (let at = 0; at < run.points.length; at += 2) result.push(wholePoint(contour, run.points, at));
  result.push(wholePoint(contour, contour.coordinates, 6));
  return { curve: toSpline(result, 0, 1), errorBound: run.bound + contour.slack, metric: "shape" };
}
