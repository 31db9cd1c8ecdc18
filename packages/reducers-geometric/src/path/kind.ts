import type { Primitive } from "./route/primitives.js";
import type { Settled, Station } from "./route/route.js";

/** One proven element of a result. */
export interface Segment {
  readonly start: Settled;
  readonly end: Settled;
  /** On its Fréchet distance from the route between its stations, in local units. */
  readonly bound: number;
}

/** How many segments a stretch may take. */
export interface Quota {
  readonly most: number;
  /** Whether it has segments already, so that a place which nothing smooth fits is a reason to give up. */
  readonly isTrial?: boolean;
}

/** A kind of segment. It says how to fit and prove a smooth stretch; the path fitter does the rest. */
export interface Kind<Own extends Segment> {
  /** Whether its segments meet with a common tangent. */
  readonly smooth: boolean;
  /** The control points that each segment adds. */
  readonly points: number;
  /** For a piece of the route that is such a segment already: its curvature. */
  nativeCurvature?(piece: number): number | undefined;
  /** The segments that a primitive is; undefined if they are not proven. */
  exactly(start: Settled, end: Settled, primitive: Primitive): Own[] | undefined;
  /** Few segments from one station to another; undefined if that takes too many. */
  cover(start: Settled, end: Settled, quota: Quota): Own[] | undefined;
  /** For the effort `best`: fewer segments in the place of those that `cover` found, or those. */
  improve(segments: Own[]): Own[];
}

/** A fit aims below this share of the tolerance, leaving room for peaks between its samples and for the certifier. */
export const SAMPLED_SHARE = 0.985;

/** A segment that has been fitted, but not proven. */
export interface Draft {
  readonly start: Station;
  readonly end: Station;
  /** Its sampled error, as a share of what a fit aims at. */
  readonly error: number;
}

/** A kind of segment that is fitted one at a time. */
export interface Piecework<Own extends Draft, Proven extends Segment> {
  /** The power of its length by which a segment's error grows. */
  readonly order: number;
  /** The share of its length by which a segment may be too short. */
  readonly precision: number;
  /** The control points that each segment adds. */
  readonly points: number;
  /** How often the last segments are shared out anew, for even lengths or one fewer. */
  readonly balancing: number;
  /** A segment to a given station, or to one of its own choice at a parameter of the stretch `within`. */
  draft(start: Station, end: Station | number, within: readonly number[]): Own;
  /** Undefined if the segment, as it would be stored, is not proven within the tolerance. */
  prove(draft: Own, start: Settled, end: Settled): Proven | undefined;
}
