// A part of a passage that is to become one command, and what that command has to meet.
import type { Point } from "@lowerdeg/core";
import { leaving, type PathCommand } from "@lowerdeg/core/kit";
import { type CubicChain, evaluateCubic } from "./cubics.js";
import type { Heading } from "./passage.js";

/**
 * Beside a smooth node a handle may turn by `angle` radians. A short one may turn by up to `most`, and a line by any angle,
 * while its tip moves aside by no more than the share `aside` of the tolerance.
 */
const KINK = { angle: 0.035, most: 0.08, aside: 0.6 };

const MOST_SAMPLES = 32;

/** What a command has to keep at one of its ends. Both directions are of length 1, and point into it. */
export interface Bearing {
  readonly heading?: Heading;
  /** The input's direction, if it has no corner there. */
  readonly tangent?: Point;
}

/** The samples of a hop: for each, its x and y from the start, its limit, and how far along it is, from 0 to 1. */
export const samples = new Float64Array(4 * MOST_SAMPLES);

const point = new Float64Array(4);

export class Hop {
  readonly from: Point;
  readonly to: Point;
  readonly bearings: readonly [Bearing, Bearing];
  /** The least limit along it, and about its length. */
  readonly limit: number;
  readonly length: number;
  /** The number of its `samples`, which last until the next hop is made. */
  readonly count: number;

  constructor(chain: CubicChain, first: number, end: number, from: Point, to: Point, bearings: Hop["bearings"]) {
    const { cubics, passed, limits, isLine } = chain;
    this.from = from;
    this.to = to;
    this.bearings = bearings;
    this.length = passed[end] - passed[first];
    this.count = Math.min(MOST_SAMPLES, 5 + 4 * (end - first));
    let limit = Infinity;
    for (let piece = first; piece < end; piece++) limit = Math.min(limit, limits[piece]);
    this.limit = limit;
    for (let i = 0, piece = first; i < this.count; i++) {
      const share = (i + 0.7) / (this.count + 0.4);
      const along = passed[first] + share * this.length;
      while (piece < end - 1 && passed[piece + 1] < along) piece++;
      const own = passed[piece + 1] - passed[piece];
      let t = (along - passed[piece]) / own || 0;
      // A polyline strays furthest at its vertices.
      if (isLine[piece] && Math.min(t, 1 - t) * own < this.length / this.count / 2) t = Math.round(t);
      evaluateCubic(cubics, piece, t, point);
      samples[4 * i] = point[0] - from[0];
      samples[4 * i + 1] = point[1] - from[1];
      samples[4 * i + 2] = limits[piece];
      samples[4 * i + 3] = (passed[piece] + t * own - passed[first]) / this.length || 0;
    }
  }

  #kink(length: number, most: number): number {
    return Math.max(KINK.angle * length, Math.min(most * length, KINK.aside * this.limit));
  }

  /** How far the tip of a handle of some length may lie aside of the heading at one end, or else of the tangent. */
  asideAt(side: number, length: number): number {
    const { heading, tangent } = this.bearings[side];
    const kink = tangent ? this.#kink(length, KINK.most) : Infinity;
    return heading && heading.turn < 1.5 ? Math.min(kink, Math.tan(heading.turn) * length) : kink;
  }

  /** Whether a direction at one end keeps the heading there. */
  heads(side: number, x: number, y: number): boolean {
    const { heading } = this.bearings[side];
    if (!heading || heading.turn >= Math.PI) return true;
    const [dx, dy] = heading.direction;
    return (x !== 0 || y !== 0) && Math.atan2(Math.abs(x * dy - y * dx), x * dx + y * dy) <= heading.turn + 1e-9;
  }

  /** Whether a handle at one end keeps the bearing there. */
  keeps(side: number, x: number, y: number, most = KINK.most): boolean {
    const { tangent } = this.bearings[side];
    if (!this.heads(side, x, y)) return false;
    if (!tangent) return true;
    const along = x * tangent[0] + y * tangent[1];
    return along >= 0 && Math.abs(x * tangent[1] - y * tangent[0]) <= this.#kink(along, most);
  }

  /** Whether a line or an arc keeps both bearings. Its handles are taken to be a third of its length. */
  admits(command: PathCommand): boolean {
    return [0, 1].every((side) => {
      const [x, y] = leaving(command, side);
      const scale = this.length / 3 / Math.sqrt(x * x + y * y);
      return scale < Infinity
        ? this.keeps(side, scale * x, scale * y, command.arc ? KINK.most : 1)
        : this.keeps(side, 0, 0);
    });
  }
}

/** A command that may stand for a hop. Its cost leaves out its end, which all of them have. */
export interface Offer {
  readonly command: PathCommand;
  readonly cost: number;
}
