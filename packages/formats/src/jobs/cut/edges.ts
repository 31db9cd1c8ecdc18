// Flat curves as single lines, arcs and Bézier pieces, which is how overlaps are found and taken out.
import type { Curve, Point } from "@lowerdeg/core";
import { conicsOf, curveDegree, isBezierChain } from "@lowerdeg/core/kit";
import { conicAsArc } from "../../shared/placement/bulges.js";
import { last } from "../../shared/placement/chain.js";
import { piecesOf } from "../../shared/placement/path.js";
import { apart } from "../../shared/placement/space.js";

/** A line, an arc of at most half a turn, or another Bézier piece. */
export interface CutEdge {
  readonly from: Point;
  readonly to: Point;
  /** 0 for a line, and NaN for what is neither a line nor an arc. */
  readonly bulge: number;
  /** For a piece that is neither: that of its control polygon. */
  readonly length: number;
  /** Absent for a line of a polyline, and for an arc. */
  readonly piece?: Curve;
  /** How far a piece that counts as a line or an arc may be from it. */
  readonly bend: number;
  /** The index of the strand that it is from. */
  readonly strand: number;
}

/** The length of the lines through some points. */
export const polygonLength = (points: readonly Point[]): number =>
  points.reduce((sum, point, i) => (i > 0 ? sum + apart(points[i - 1], point) : 0), 0);

/** The distance of a point of the plane from the line between two others. */
export function offChord([x, y]: Point, from: Point, to: Point): number {
  const [dx, dy, px, py] = [to[0] - from[0], to[1] - from[1], x - from[0], y - from[1]];
  const share = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
  return Math.sqrt((px - share * dx) ** 2 + (py - share * dy) ** 2);
}

/** A bound on the distance of two Bézier pieces, which is small only if they have nearly the same control points and weights. */
export function twinDistance(a: Curve, b: Curve, isReversed: boolean): number {
  const count = a.points.length;
  if (b.points.length !== count) return Infinity;
  let [moved, least, most] = [0, Infinity, 0];
  for (let i = 0; i < count; i++) {
    const twin = isReversed ? count - 1 - i : i;
    const ratio = (b.weights?.[twin] ?? 1) / (a.weights?.[i] ?? 1);
    moved = Math.max(moved, apart(a.points[i], b.points[twin]));
    [least, most] = [Math.min(least, ratio), Math.max(most, ratio)];
  }
  // Other weights change each control point's share by at most this factor, and the shares still add up to 1.
  return moved + (most / least - 1) * polygonLength(a.points);
}

/** The edges of a strand's curves. A piece counts as a line if it bends by at most `straight`. */
export function edgesOf(curves: readonly Curve[], strand: number, straight: number): CutEdge[] {
  const edges: CutEdge[] = [];
  const add = (from: Point, to: Point, bulge: number, length: number, piece?: Curve, bend = 0): unknown =>
    length > 0 && edges.push({ from, to, bulge, length, piece, bend, strand });
  for (const curve of curves) {
    const { points } = curve;
    if (curveDegree(curve) === 1 && isBezierChain(curve)) {
      for (let i = 1; i < points.length; i++) add(points[i - 1], points[i], 0, apart(points[i - 1], points[i]));
      continue;
    }
    for (const piece of piecesOf(curve)) {
      const [from, to] = [piece.points[0], last(piece.points)];
      const chord = apart(from, to);
      const bend = Math.max(...piece.points.map((point) => offChord(point, from, to)));
      const arc = piece.weights?.length === 3 ? conicAsArc(piece.points, piece.weights) : undefined;
      const half = 2 * Math.atan(arc?.bulge ?? 0);
      if (bend <= straight && (chord > 0 || bend === 0)) add(from, to, 0, chord, piece, bend);
      else if (arc?.bulge) add(from, to, arc.bulge, (chord * half) / Math.sin(half), undefined, arc.moved);
      else add(from, to, Number.NaN, polygonLength(piece.points), piece);
    }
  }
  return edges;
}

/** The point of a line or an arc at a share of its length. It needs no centre, so a flat arc loses no digits. */
export function pointOn({ from, to, bulge }: Pick<CutEdge, "from" | "to" | "bulge">, share: number): Point {
  if (share === 0 || share === 1) return share ? to : from;
  const half = 2 * Math.atan(bulge);
  const scale = bulge ? Math.sin(half * share) / Math.sin(half) : share;
  const [cos, sin] = [scale * Math.cos(half * (share - 1)), scale * Math.sin(half * (share - 1))];
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  return [from[0] + dx * cos - dy * sin, from[1] + dx * sin + dy * cos];
}

/** An edge between two shares of its length. Only a line or an arc can be had in part. */
export function remnantOf(edge: CutEdge, start: number, end: number): Curve {
  if (edge.piece && start === 0 && end === 1) return edge.piece;
  const [from, to] = [pointOn(edge, start), pointOn(edge, end)];
  if (edge.bulge === 0) return { degree: 1, points: [from, to] };
  const { points, weight } = conicsOf(from, to, Math.tan((end - start) * Math.atan(edge.bulge)));
  const knots = [0, 0, 0, ...points.map((_, i) => 1 + (i >> 1)), points.length / 2];
  return { degree: 2, points: [from, ...points], knots, weights: [1, ...points.map((_, i) => (i % 2 ? 1 : weight))] };
}
