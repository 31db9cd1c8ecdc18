// The operators of a charstring that draw. See Adobe's Technical Note 5177, section 4.1.

import { ESCAPED } from "./structures.js";
import type { Stylus } from "./stylus.js";

/** Draws with the first `count` operands. False, before it draws, if the operator does not take so many. */
type Drawer = (stylus: Stylus, s: readonly number[], count: number) => boolean;

function lines(stylus: Stylus, s: readonly number[], from: number, to: number): true {
  for (let i = from; i < to; i += 2) stylus.line(s[i], s[i + 1]);
  return true;
}

function curves(stylus: Stylus, s: readonly number[], from: number, to: number): true {
  for (let i = from; i < to; i += 6) stylus.curve(s[i], s[i + 1], s[i + 2], s[i + 3], s[i + 4], s[i + 5]);
  return true;
}

function alternatingLines(stylus: Stylus, s: readonly number[], count: number, isLevel: boolean): true {
  for (let i = 0, level = isLevel; i < count; i++, level = !level) stylus.line(level ? s[i] : 0, level ? 0 : s[i]);
  return true;
}

/** Curves that start level and end upright, or the other way round, in turn. An odd operand slants the last end. */
function alternatingCurves(stylus: Stylus, s: readonly number[], count: number, isLevel: boolean): boolean {
  if (count < 4 || count % 4 > 1) return false;
  for (let i = 0, level = isLevel; i + 4 <= count; i += 4, level = !level) {
    const odd = i + 5 === count ? s[i + 4] : 0;
    stylus.curve(
      level ? s[i] : 0,
      level ? 0 : s[i],
      s[i + 1],
      s[i + 2],
      level ? odd : s[i + 3],
      level ? s[i + 3] : odd,
    );
  }
  return true;
}

/** Curves that start and end along one axis. An odd operand slants the first start. */
function parallelCurves(stylus: Stylus, s: readonly number[], count: number, level: boolean): boolean {
  if (count < 4 || count % 4 > 1) return false;
  for (let i = count % 4; i < count; i += 4) {
    const odd = i === 1 ? s[0] : 0;
    stylus.curve(
      level ? s[i] : odd,
      level ? odd : s[i],
      s[i + 1],
      s[i + 2],
      level ? s[i + 3] : 0,
      level ? 0 : s[i + 3],
    );
  }
  return true;
}

/** Two curves that end level with their start, or straight above it, whichever their first five steps are nearer to. */
function flex(stylus: Stylus, s: readonly number[]): true {
  const x = s[0] + s[2] + s[4] + s[6] + s[8];
  const y = s[1] + s[3] + s[5] + s[7] + s[9];
  const last = Math.abs(x) > Math.abs(y) ? [s[10], 0 - y] : [0 - x, s[10]];
  return curves(stylus, [...s.slice(0, 10), ...last], 0, 12);
}

/** By operator. */
export const DRAWERS = new Map<number, Drawer>([
  [5, (stylus, s, count) => count % 2 === 0 && lines(stylus, s, 0, count)],
  [6, (stylus, s, count) => alternatingLines(stylus, s, count, true)],
  [7, (stylus, s, count) => alternatingLines(stylus, s, count, false)],
  [8, (stylus, s, count) => count % 6 === 0 && curves(stylus, s, 0, count)],
  [24, (stylus, s, count) => count % 6 === 2 && curves(stylus, s, 0, count - 2) && lines(stylus, s, count - 2, count)],
  [
    25,
    (stylus, s, count) =>
      count >= 6 && count % 2 === 0 && lines(stylus, s, 0, count - 6) && curves(stylus, s, count - 6, count),
  ],
  [26, (stylus, s, count) => parallelCurves(stylus, s, count, false)],
  [27, (stylus, s, count) => parallelCurves(stylus, s, count, true)],
  [30, (stylus, s, count) => alternatingCurves(stylus, s, count, false)],
  [31, (stylus, s, count) => alternatingCurves(stylus, s, count, true)],
  [
    ESCAPED + 34,
    (stylus, s, count) =>
      count === 7 && curves(stylus, [s[0], 0, s[1], s[2], s[3], 0, s[4], 0, s[5], 0 - s[2], s[6], 0], 0, 12),
  ],
  [ESCAPED + 35, (stylus, s, count) => count === 13 && curves(stylus, s, 0, 12)],
  [
    ESCAPED + 36,
    (stylus, s, count) =>
      count === 9 && curves(stylus, [...s.slice(0, 5), 0, s[5], 0, s[6], s[7], s[8], 0 - s[1] - s[3] - s[7]], 0, 12),
  ],
  [ESCAPED + 37, (stylus, s, count) => count === 11 && flex(stylus, s)],
]);
