import { curveDegree } from "@lowerdeg/core/kit";
import { last, samePoint } from "../../shared/placement/chain.js";
import { endOf, piecesOf } from "../../shared/placement/path.js";
import { apart } from "../../shared/placement/space.js";
import type { DrawnPath } from "../reduce/drawn-paths.js";
import { polygonLength } from "./edges.js";

/** A path without its stubs: pieces no longer than `reach` between longer ones. A machine stops at each, and exploded they are dots. */
export function withoutStubs(path: DrawnPath, reach: number): DrawnPath {
  const mayHaveStub = path.curves.some((curve) => {
    const { points } = curve;
    const step = curveDegree(curve);
    return points.some((point, i) => i >= step && apart(point, points[i - step]) <= reach);
  });
  if (!mayHaveStub) return path;
  const pieces = path.curves.flatMap(piecesOf).filter(({ points }) => polygonLength(points) > 0);
  const lengths = pieces.map(({ points }) => polygonLength(points));
  const isLong = (i: number): boolean => (lengths.at(i % lengths.length) ?? 0) > 4 * reach;
  const isStub = (i: number): boolean => lengths[i] <= reach && isLong(i - 1) && isLong(i + 1);
  const curves = pieces.filter((_, i) => !isStub(i));
  if (curves.length === pieces.length) return path;
  const closed = path.joined?.closed ?? samePoint(endOf(path.curves[0], 0), endOf(last(path.curves), 1));
  const longest = lengths.reduce((most, length, i) => (isStub(i) ? Math.max(most, length) : most), 0);
  return { curves, first: path.first, joined: { closed }, standsFor: (path.standsFor ?? 0) + longest };
}
