// What some points say of their curve, before any is drawn.
import { judgeCorners, turnsOver } from "./corners.js";
import { denoise } from "./denoise.js";
import { scatterOf } from "./noise.js";
import type { PointList } from "./point-list.js";
import { Duty } from "./thin.js";

/** Smoothing moves a point by at most this share of the tolerance, and this many times the scatter. */
const [MOVE_OF_TOLERANCE, MOVE_OF_SCATTER] = [0.9, 5];
/** Scatter below this share of the tolerance is left alone. */
const SLIGHT = 1e-2;
/** A loop is taken round again by this many points on each side, or by an eighth of them, so that its seam is like the rest. */
const SEAM_MARGIN = 2000;

/** The points without repeats. A closed list ends with its first point. */
interface Distinct {
  readonly list: PointList;
  readonly closed: boolean;
  /** For each of these points, the first of the given ones that it stands for. */
  readonly firsts: readonly number[];
  /** The given point that the last of these is. */
  readonly last: number;
}

/** Points that are no further apart than `same` count once. */
export function distinctOf(given: PointList, asked: boolean | undefined, same: number): Distinct {
  const firsts = [0];
  for (let i = 1; i < given.count; i++) if (given.gap(firsts[firsts.length - 1], i) > same) firsts.push(i);
  const meets = firsts.length > 1 && given.gap(0, firsts[firsts.length - 1]) <= same;
  const closed = firsts.length > 1 && (asked ?? meets);
  if (closed ? !meets : firsts.length === 1) firsts.push(given.count);
  const last = closed || firsts[firsts.length - 1] === given.count ? 0 : given.count - 1;
  return { list: given.pick(firsts.length, (k) => (k < firsts.length - 1 ? firsts[k] : last)), closed, firsts, last };
}

/** Where the curve is to pass each point, and what it owes to each. */
export interface Itinerary {
  readonly places: PointList;
  readonly duties: Uint8Array;
}

/** Finds the corners of some points, and smooths the noise between them. */
export function itineraryFor({ list, closed }: Distinct, tolerance: number, corner?: number): Itinerary {
  const margin = closed ? Math.max(Math.min(2 * list.count, SEAM_MARGIN), list.count >> 3) : 0;
  const all = closed ? list.unrolled(margin) : list;
  const last = margin + list.count - 1;
  const { most, likely } = tolerance > 0 ? scatterOf(list) : { most: 0, likely: 0 };
  // More than the tolerance is no scatter to smooth away: the points are sparse, or the curve has to follow them.
  const scatter = Math.min(likely, tolerance / 2);
  const corners = corner === undefined ? judgeCorners(all, scatter, tolerance) : turnsOver(all, corner);
  const places = all.pick(all.count, (i) => i);
  if (scatter > SLIGHT * tolerance && most < tolerance) {
    const reach = Math.min(MOVE_OF_TOLERANCE * tolerance, MOVE_OF_SCATTER * scatter);
    for (const [k, to] of [...corners, all.count - 1].entries()) {
      const from = corners[k - 1] ?? 0;
      const held = [from, margin, last, to].filter((i) => i >= from && i <= to).map((i) => i - from);
      if (to > margin && from < last) denoise(all.between(from, to), held, scatter, reach, places.between(from, to));
    }
  }
  const duties = new Uint8Array(list.count);
  duties[0] = duties[list.count - 1] = Duty.node;
  for (const i of corners) if (i >= margin && i <= last) duties[i - margin] = Duty.corner;
  return { places: places.between(margin, last), duties };
}
