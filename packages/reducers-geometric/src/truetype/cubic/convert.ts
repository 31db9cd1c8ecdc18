// The fast path: a planar polynomial cubic, with its tangents kept, to a tolerance.
import type { Curve, Point, Reduction } from "@lowerdeg/core";
import { fitOnGrid } from "../contour/one-cubic.js";
import type { Goal } from "../goal.js";
import { countOf, SHORT_HANDLE, shortestHandle, snapHandle, snapToGrid, toSpline } from "../spline.js";
import { SIZE_RANGE, straightBound } from "./certify.js";
import { findTangents, fitSeveral, fitSingle, fitStraight, isStraight } from "./fit.js";
import { boundSpline } from "./walk.js";

/** More quadratics than this are left to the general path. */
const MAX_COUNT = 256;

/** The largest value of u(u − ½)(u − 1): what a quadratic misses of a cubic, for each unit of its third difference. */
const CUBIC_DEFECT = Math.sqrt(3) / 36;

const cubic = new Float64Array(8);
const spline = new Float64Array(2 * MAX_COUNT + 4);
const stored = new Float64Array(2 * MAX_COUNT + 4);
const tangents = new Float64Array(4);
const world = new Float64Array(4);

/** Whether a valid curve and a goal are of the kind that the fast path takes. */
export function isPlainCubic({ points, knots, weights }: Curve, { ends, tolerance }: Goal): boolean {
  const isCubic = points.length === 4 && points[0].length === 2 && knots === undefined && weights === undefined;
  return isCubic && tolerance < Infinity && ends[0].geometric && ends[1].geometric;
}

/** Whether the closed forms waste points on a plain cubic: by shape, equal steps do not suit one with a short handle. */
export function isUneven([a, b, c, d]: readonly Point[], { metric, round }: Goal): boolean {
  if (metric !== "shape" || round) return false;
  const first = Math.abs(b[0] - a[0]) + Math.abs(b[1] - a[1]);
  const last = Math.abs(d[0] - c[0]) + Math.abs(d[1] - c[1]);
  return Math.min(first, last) < 0.25 * SHORT_HANDLE * (first + Math.abs(c[0] - b[0]) + Math.abs(c[1] - b[1]) + last);
}

/** Loads a cubic, and returns its size. */
function load(points: readonly Point[]): number {
  world[0] = points[0][0];
  world[1] = points[0][1];
  world[2] = points[3][0];
  world[3] = points[3][1];
  let size = 0;
  for (let i = 1; i < 4; i++) {
    cubic[2 * i] = points[i][0] - world[0];
    cubic[2 * i + 1] = points[i][1] - world[1];
    size += Math.abs(cubic[2 * i]) + Math.abs(cubic[2 * i + 1]);
  }
  findTangents(cubic, tangents);
  return size;
}

/** Writes the fit as it will be returned, and reads it back: the certifier must see what was stored. */
function store(count: number, round: boolean): void {
  const last = 2 * count + 2;
  for (let axis = 0; axis < 2; axis++) {
    const origin = world[axis];
    const end = world[2 + axis];
    stored[axis] = round ? snapToGrid(origin, 0) : origin;
    stored[last + axis] = round ? snapToGrid(end, 0) : end;
    for (let at = 2 + axis; at < last; at += 2) {
      const offset = spline[at];
      // A point that is level with the end stays so, even where origin + (end − origin) is not the end.
      if (offset === cubic[6 + axis]) stored[at] = stored[last + axis];
      else stored[at] = round ? snapToGrid(origin, offset) : origin + offset;
    }
    for (let at = axis; at < last + 2; at += 2) spline[at] = stored[at] - origin;
  }
}

/** Tries the rounded fit with handles nearer to the tangents, and keeps them if it holds. Returns its bound. */
function attemptAimed(count: number, shape: boolean, tolerance: number): number {
  const plain = stored.slice(0, 2 * count + 4);
  const reload = () => {
    for (let at = 0; at < plain.length; at++) spline[at] = stored[at] - world[at & 1];
  };
  for (const [end, handle, side] of [
    [0, 2, 0],
    [2 * count + 2, 2 * count, 2],
  ]) {
    const [from, to, direction] = [
      [stored[end], stored[end + 1]],
      [stored[handle], stored[handle + 1]],
      [tangents[side], tangents[side + 1]],
    ];
    stored.set(snapHandle(from, to, direction, tolerance), handle);
  }
  if (plain.every((x, at) => x === stored[at])) return Infinity;
  reload();
  const bound = boundSpline(cubic, spline, count, shape, tolerance);
  if (bound < Infinity) return bound;
  stored.set(plain);
  reload();
  return Infinity;
}

/** Fits the loaded cubic with `count` quadratics. Returns their bound, which is good if it is within the tolerance. */
function attempt(count: number, size: number, shape: boolean, { tolerance, round }: Goal): number {
  const straight = count === 1 && isStraight(cubic, tangents);
  if (straight) fitStraight(cubic, spline, tolerance);
  else if (count > 1) fitSeveral(cubic, tangents, spline, count, shape, shortestHandle(tolerance, size, count));
  else if (!fitSingle(cubic, tangents, spline)) return Infinity;
  store(count, round);
  const aimed = round && count > 1 ? attemptAimed(count, shape, tolerance) : Infinity;
  if (aimed < Infinity) return aimed;
  const bound = straight && shape ? straightBound(cubic, spline) : Infinity;
  return bound <= tolerance ? bound : boundSpline(cubic, spline, count, shape, tolerance);
}

function toReduction(count: number, errorBound: number, { metric }: Goal): Reduction {
  const points = new Array<Point>(count + 2);
  for (let i = 0; i < count + 2; i++) points[i] = [stored[2 * i], stored[2 * i + 1]];
  return { curve: toSpline(points, 0, 1), errorBound, metric };
}

/**
 * The first count from `fewest` to `most` at which a closed-form fit holds; undefined if there is none.
 * The points are those of a curve that {@link isPlainCubic} accepts.
 */
export function convertCubic(
  points: readonly Point[],
  goal: Goal,
  fewest = 1,
  most = MAX_COUNT,
): Reduction | undefined {
  const size = load(points);
  if (!(size > SIZE_RANGE.smallest && size < SIZE_RANGE.largest)) return undefined;
  const shape = goal.metric === "shape";
  const onGrid = shape && goal.round ? fitOnGrid(points, goal.tolerance, fewest) : undefined;
  if (onGrid) return countOf(onGrid.curve) <= most ? onGrid : undefined;
  const x = cubic[6] + 3 * (cubic[2] - cubic[4]);
  const y = cubic[7] + 3 * (cubic[3] - cubic[5]);
  // At equal parameter, n quadratics miss by at least this many tolerances over n³.
  const defect = (CUBIC_DEFECT * Math.sqrt(x * x + y * y)) / goal.tolerance;
  for (let count = fewest; count <= most && count <= MAX_COUNT; count += 1 + (count >> 4)) {
    let bound = shape ? attempt(count, size, true, goal) : Infinity;
    // This also serves the shape metric where nearest points mislead, as at a cusp.
    if (bound === Infinity && defect <= count * count * count) bound = attempt(count, size, false, goal);
    if (bound < Infinity) return toReduction(count, bound, goal);
  }
  return undefined;
}
