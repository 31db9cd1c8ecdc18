import type { Point } from "@lowerdeg/core";
import { failOption, failTolerance } from "@lowerdeg/core/kit";
import { reduceTrueType } from "../truetype/index.js";

/** Spells out the on-curve points that a TrueType spline implies. */
function toFlatQuadratics(points: readonly Point[]): number[] {
  const last = points.length - 1;
  const flat = [points[0][0], points[0][1]];
  for (let i = 1; i < last; i++) {
    const x = points[i][0];
    const y = points[i][1];
    const next = points[i + 1];
    if (i + 1 === last) flat.push(x, y, next[0], next[1]);
    else flat.push(x, y, (x + next[0]) / 2, (y + next[1]) / 2);
  }
  return flat;
}

/** How far spelling out can move a junction: its own rounding, and that of the knots which it was proven with. */
function junctionError(flat: readonly number[]): number {
  let largest = 0;
  for (let at = 4; at < flat.length - 2; at += 4) {
    const leg = Math.abs(flat[at + 2] - flat[at - 2]) + Math.abs(flat[at + 3] - flat[at - 1]);
    const error = Number.EPSILON * (Math.abs(flat[at]) + Math.abs(flat[at + 1]) + (leg * flat.length) / 4);
    largest = Math.max(largest, error + Number.MIN_VALUE);
  }
  return largest;
}

/**
 * Converts a cubic Bézier curve to quadratics, with the arguments and the result of the npm package `cubic2quad`.
 * The end tangents are kept, and the Fréchet distance is proven to be at most `precision`.
 *
 * @param precision The largest distance allowed. Without it, the result has as few quadratics as keep the tangents.
 * @returns `[x, y, cx, cy, x, y, …]`: the start, and then each quadratic's control point and end.
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` for a coordinate that is no finite number, `INVALID_OPTION` for a
 * precision of 0 or less, or `TOLERANCE_UNREACHABLE` for one below that of doubles.
 * @example
 * ```js
 * import cubic2quad from "@lowerdeg/reducers-geometric/cubic2quad";
 *
 * console.log(cubic2quad(0, 0, 0, 22, 18, 40, 40, 40, 3).join()); // => 0,0,0,40,40,40
 * ```
 * @see `docs/fonts.md#in-place-of-cubic2quad`
 * @group Reducing
 */
export default function cubic2quad(
  p1x: number,
  p1y: number,
  c1x: number,
  c1y: number,
  c2x: number,
  c2y: number,
  p2x: number,
  p2y: number,
  precision = Infinity,
): number[] {
  if (!(typeof precision === "number" && precision > 0)) failOption("precision", precision, "a number above 0");
  const points = [
    [p1x, p1y],
    [c1x, c1y],
    [c2x, c2y],
    [p2x, p2y],
  ];
  for (let allowed = precision; ; ) {
    const tolerance = allowed < Infinity ? allowed : undefined;
    const { curve, errorBound } = reduceTrueType({ points }, { tolerance, metric: "shape" });
    const flat = toFlatQuadratics(curve.points);
    const added = junctionError(flat);
    if (errorBound + added <= precision) return flat;
    allowed = Math.min(allowed, errorBound) - 2 * added;
    if (!(allowed > 0)) failTolerance(precision, 4 * added);
  }
}
