import { type Curve, type Geometry, type Point, sizeOf } from "@lowerdeg/core";
import { isCurve } from "../../shared/geometry.js";
import { last } from "../../shared/placement/chain.js";
import { endOf } from "../../shared/placement/path.js";
import { apart } from "../../shared/placement/space.js";
import { stepsAlong } from "./align.js";

/** Ends that are closer than this fraction of a curve's size count as one point. */
const SAME_POINT = 1e-9;

/** A function that tells whether a point is the end of a curve. */
function isEndOf(curve: Curve): (point: Point) => boolean {
  const [end, slack] = [endOf(curve, 1), SAME_POINT * sizeOf(curve)];
  return (point) => end.every((x, k) => Math.abs(x - (point[k] ?? 0)) <= slack + 1e-14 * Math.abs(x));
}

/** Whether two things are curves of one dimension, and the second starts where the first ends. */
export function goesOn(first: Geometry, second: Geometry): boolean {
  if (!isCurve(first) || !isCurve(second)) return false;
  return first.points[0].length === second.points[0].length && isEndOf(first)(endOf(second, 0));
}

/** Two ways to one point are taken to belong together if their lengths differ by less than this factor. */
const LENGTH_RATIO = 1.1;

const lengthOf = (curve: Curve): number => last(stepsAlong(curve)).passed;

/** Whether two paths have their nodes in the same places. */
export const haveSameNodes = (a: readonly Curve[], b: readonly Curve[]): boolean =>
  a.length === b.length &&
  a.every((curve, i) => i === a.length - 1 || apart(endOf(curve, 1), endOf(b[i], 1)) <= SAME_POINT * sizeOf(curve));

/**
 * Where two paths can both be cut: after how many curves of each they are in one point, and have come about as far.
 * The Fréchet distance of two paths is at most the largest of their lengths', however they are cut.
 */
export function commonCuts(a: readonly Curve[], b: readonly Curve[]): [number, number][] {
  const [own, others] = [a, b].map((curves) => {
    let passed = 0;
    return [0, ...curves.map((curve) => (passed += lengthOf(curve)))];
  });
  const cuts: [number, number][] = [[0, 0]];
  for (let i = 1, least = 1; i < a.length; i++) {
    const [from, start] = last(cuts);
    const [length, isEnd] = [own[i] - own[from], isEndOf(a[i - 1])];
    while (least < b.length && (least <= start || (others[least] - others[start]) * LENGTH_RATIO < length)) least++;
    for (let j = least; j < b.length && others[j] - others[start] <= length * LENGTH_RATIO; j++) {
      if (!isEnd(endOf(b[j - 1], 1))) continue;
      cuts.push([i, j]);
      break;
    }
  }
  return [...cuts, [a.length, b.length]];
}
