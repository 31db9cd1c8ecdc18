// The contours of a font as TrueType stores them. One that is another moved is kept once, which is how composites are found.
import type { Curve } from "@lowerdeg/core";
import { curveKnots } from "@lowerdeg/core/kit";
import type { StoredContour } from "../../shared/font.js";
import { failSize } from "../outlines.js";
import { FLAG } from "./flags.js";
import { type Node, toCurve } from "./read-glyf.js";

/** What a contour's record starts with: its number of points, and its box. Each point's x, y and flag follow. */
export const RECORD = { count: 0, box: 1, points: 5 } as const;
export const MOST_POINTS = 0xffff;

/** Whether a number can be stored as a coordinate, or as a step from one to the next. */
export const isInt16 = (value: number): boolean => value === (value << 16) >> 16;

export const failReach = (): never => failSize("it reaches past 32767 units, which TrueType cannot store");
export const failCount = (): never =>
  failSize(`it needs more than the ${MOST_POINTS} points or 32767 contours that TrueType allows`);

/** Whether the control point at an index is that of a line: its start, between two points on the curve. */
function isLine({ points }: Curve, knots: readonly number[], i: number): boolean {
  const isBetween = knots[i] === knots[i + 1] && knots[i + 2] === knots[i + 3];
  return isBetween && points[i][0] === points[i - 1][0] && points[i][1] === points[i - 1][1];
}

/** The record of a closed spline, in the opposite direction and from the same start. */
function recordOf(contour: Curve): number[] {
  const { points } = contour;
  const knots = curveKnots(contour);
  const last = points.length - 1;
  const isImplied =
    points[1][0] + points[last - 1][0] === 2 * points[0][0] &&
    points[1][1] + points[last - 1][1] === 2 * points[0][1] &&
    !isLine(contour, knots, 1) &&
    !isLine(contour, knots, last - 1);
  const record = [0, 32_767, 32_767, -32_768, -32_768];
  for (let i = isImplied ? last - 1 : last; i > 0; i--) {
    const isOn = knots[i + 1] === knots[i + 2];
    if (!isOn && isLine(contour, knots, i)) continue;
    for (let axis = 0; axis < 2; axis++) {
      const value = points[i][axis];
      if (!isInt16(value)) failReach();
      if (value < record[RECORD.box + axis]) record[RECORD.box + axis] = value;
      if (value > record[RECORD.box + 2 + axis]) record[RECORD.box + 2 + axis] = value;
    }
    record.push(points[i][0] | 0, points[i][1] | 0, isOn ? FLAG.onCurve : 0);
    record[RECORD.count]++;
  }
  return record[RECORD.count] <= MOST_POINTS ? record : failCount();
}

/** Contours by their keys. A key is where a contour's record starts in `records`. */
export class Contours {
  records = new Int16Array(2 ** 16);
  private length = 0;
  private readonly keys = new Map<number, number>();

  /** How many points a contour has. */
  count(key: number): number {
    return this.records[key + RECORD.count] & MOST_POINTS;
  }

  store(contour: Curve): StoredContour {
    const record = recordOf(contour);
    let hash = record[RECORD.count];
    for (let at = RECORD.points + 3; at < record.length; at++)
      hash = (Math.imul(hash, 92_821) + record[at] - record[at - 3]) & 0x3fffffff;
    // A hash that is taken by another contour is passed on to the next, a few times at most.
    for (
      let tries = 0, key = this.keys.get(hash);
      key !== undefined && tries < 8;
      tries++, key = this.keys.get(++hash)
    ) {
      const x = record[RECORD.box] - this.records[key + RECORD.box];
      const y = record[RECORD.box + 1] - this.records[key + RECORD.box + 1];
      if (this.isMoved(key, record, x, y)) return { key, x, y };
    }
    const key = this.length;
    this.length += record.length;
    if (this.length > this.records.length) {
      const larger = new Int16Array(2 * this.length);
      larger.set(this.records);
      this.records = larger;
    }
    this.records.set(record, key);
    this.keys.set(hash, key);
    return { key, x: 0, y: 0 };
  }

  recall({ key, x, y }: StoredContour): Curve {
    const nodes = Array.from({ length: this.count(key) }, (_, i): Node => {
      const [ownX, ownY, isOn] = this.records.subarray(key + RECORD.points + 3 * i);
      return [ownX + x, ownY + y, isOn];
    });
    return toCurve(nodes);
  }

  private isMoved(key: number, record: readonly number[], x: number, y: number): boolean {
    const { records } = this;
    if (this.count(key) !== record[RECORD.count]) return false;
    for (let at = RECORD.points; at < record.length; at += 3) {
      const isSame = records[key + at] + x === record[at] && records[key + at + 1] + y === record[at + 1];
      if (!isSame || records[key + at + 2] !== record[at + 2]) return false;
    }
    return true;
  }
}
