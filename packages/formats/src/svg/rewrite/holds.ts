// What a path has to keep so that its paint stays within the tolerance too.
//
// A stroke with round joins and caps is all that lies within its reach of the path, so it moves no further than the path
// does. Any other stroke differs from that only at its joins and caps.

import type { Curve } from "@lowerdeg/core";
import { Box } from "../../shared/placement/box.js";

/** A stroke, in the coordinates of its path. */
export interface Stroke {
  /** Half its width. */
  readonly reach: number;
  readonly join: string;
  /** The longest mitre, in widths. */
  readonly limit: number;
  readonly cap: string;
}

/** Each thing that can follow a path in a way that no tolerance covers: what it is, and what a change does to it. */
export const TIES = {
  vertices: ["a marker on each vertex", "A marker on each inner vertex now also stands on the new vertices"],
  dashes: ["dashes", "A dashed path's length changes a little, and its dashes shift with it"],
  text: ["text on it", "A path's length changes a little, and the text on it shifts with it"],
  motion: ["a motion along it", "A path's length and directions change a little, and the motion along it with them"],
  origin: ["a transform about its box", "A path's box changes a little, and a transform about that box with it"],
  stroke: [
    "a stroke that changes or cannot be read",
    "A stroke that changes or cannot be read may move by more at its corners",
  ],
} as const;

export type Tie = keyof typeof TIES;

/** What hangs on a path, in all places where it is drawn. */
export interface Paint {
  readonly strokes: Stroke[];
  isFilled: boolean;
  /** For each place that has a marker: how far from its vertex a part of it that turns with the path may lie. */
  readonly markers: { start?: number; mid?: number; end?: number };
  /** Whether a gradient, pattern, filter, mask or clip path is laid out in its bounding box, or in a group's. */
  isBoxed: boolean;
  readonly ties: Set<Tie>;
  /** Whether it is drawn scaled more one way than the other. */
  isUneven: boolean;
}

/** The paint of a path that is only filled. */
export const plainFill = (): Paint => ({
  strokes: [],
  isFilled: true,
  markers: {},
  isBoxed: false,
  ties: new Set(),
  isUneven: false,
});

/** How far a vertex may move, and by how many radians each direction at it may change. */
export interface Hold {
  readonly move: number;
  readonly turn: number;
}

/** A join that is within this share of the tolerance of a round one needs no vertex. */
const LOOSE_JOIN = 0.25;
/** The shares of the tolerance for the move of a vertex that is held, and for the turn of what stands on it. */
const HELD = { move: 0.5, turn: 0.45 };
/** A marker's own paths may use the whole tolerance, so its turning gets only this share. */
const MARKER_SHARE = 0.05;
/** A filter's or a mask's region reaches a tenth of the box beyond each side. */
const REGION = 1.2;

const hasMitres = ({ join }: Stroke): boolean => join !== "round" && join !== "bevel";

/** The most that a join of this turn, or of a smaller one, is from a round join. */
export function joinExcess({ strokes }: Paint, turn: number): number {
  const cos = Math.cos(Math.min(Math.PI, Math.abs(turn)) / 2);
  let most = 0;
  for (const stroke of strokes) {
    const mitre = hasMitres(stroke) ? Math.min(1 / cos, stroke.limit) - 1 : 0;
    if (stroke.join !== "round") most = Math.max(most, stroke.reach * Math.max(mitre, 1 - cos));
  }
  return most;
}

/** The largest turn whose `joinExcess` is at most some distance; Infinity if none has more. */
export function turnWithin(paint: Paint, distance: number): number {
  if (joinExcess(paint, Math.PI) <= distance) return Infinity;
  const reach = Math.max(...paint.strokes.map((stroke) => (stroke.join === "round" ? 0 : stroke.reach)));
  return 2 * Math.acos(reach / (reach + distance));
}

const holdOf = (lever: number, tolerance: number, most = Infinity): Hold | undefined =>
  lever > 0 ? { move: HELD.move * tolerance, turn: Math.min(most, (HELD.turn * tolerance) / lever) } : undefined;

/** What the join at a vertex needs, if it is not nearly round. */
export function holdOfJoin(paint: Paint, signed: number, tolerance: number, loose = LOOSE_JOIN): Hold | undefined {
  const turn = Math.abs(signed);
  if (joinExcess(paint, turn) <= loose * tolerance) return undefined;
  let [lever, most] = [0, Infinity];
  for (const stroke of paint.strokes.filter(({ join }) => join !== "round")) {
    const { reach, limit, join } = stroke;
    const sharpest = hasMitres(stroke) ? 2 * Math.acos(1 / Math.max(1, limit)) : 0;
    // A mitre must neither appear nor go.
    if (hasMitres(stroke)) most = Math.min(most, 0.45 * Math.abs(turn - sharpest));
    // Turning both sides by δ moves the tip by reach·δ / cos²(turn / 2), at the sharpest turn that this gives.
    const length =
      turn <= sharpest
        ? 1 / Math.cos(Math.min(sharpest, turn + 2 * most) / 2)
        : join === "miter" || join === "bevel"
          ? 1
          : limit;
    lever = Math.max(lever, reach * length * length);
  }
  return holdOf(lever, tolerance, most);
}

/** What the cap at an open end needs, unless it is round. */
export const holdOfCap = ({ strokes }: Paint, tolerance: number): Hold | undefined =>
  holdOf(
    Math.max(
      0,
      ...strokes.map(({ reach, cap }) => (cap === "round" ? 0 : cap === "square" ? Math.SQRT2 * reach : reach)),
    ),
    tolerance,
  );

/** What a marker of some reach needs. */
export const holdOfMarker = (reach: number | undefined, tolerance: number): Hold | undefined =>
  reach === undefined ? undefined : { move: 0, turn: (MARKER_SHARE * tolerance) / reach };

/**
 * The tolerance under which what is laid out in the box of some curves moves by no more than `tolerance`. A point at u
 * boxes from one side moves by |u| + |1 − u| times what the sides do, and no side may shrink to nothing.
 */
export function toleranceInBox({ isBoxed, strokes }: Paint, curves: () => readonly Curve[], tolerance: number): number {
  if (!isBoxed) return tolerance;
  const { low, high } = curves().reduce((box, { points }) => box.add(points), new Box());
  // A cubic spans over a quarter of what its control points do.
  const side = Math.min(...[0, 1].map((d) => high[d] - low[d] || Infinity)) / 4;
  const reach = Math.max(0, ...strokes.map((stroke) => stroke.reach));
  return Math.min(side / 2, tolerance / (REGION + (2 * reach) / side));
}
