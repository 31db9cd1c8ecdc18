// A contour as the fitter reads it: cubics end to end, and what has to be kept at each node.
import { UNIT_ROUNDOFF } from "@lowerdeg/bernstein/kit";
import type { Curve, Point } from "@lowerdeg/core";
import { curveDegree } from "@lowerdeg/core/kit";
import { CUT_SLACK, cutAtWholeExtremes } from "./extremes.js";
import { weld, weldedBy, weldReach } from "./weld.js";

const DEGREE = Math.PI / 180;
/** How far a handle may turn from its tangent: at a smooth node, where more would show as a kink, and at a corner. */
const LEEWAY = { smooth: 1.5 * DEGREE, corner: 6 * DEGREE };
/** Handles that are this share of the chord from it, or less, are the rounding of a line that was written as a cubic. */
const FLATNESS = 1e-9;

/** The way in which a cubic leaves a node. */
export interface Aim {
  /** A unit vector that points into the cubic. */
  x: number;
  y: number;
  /** The tangent of the angle by which a handle may miss it. */
  slope: number;
}

/** One piece of a contour, raised to a cubic. Its ends are nodes. */
interface Cubic {
  /** Where its eight coordinates start. */
  readonly at: number;
  readonly isLine: boolean;
  readonly aims: readonly [start: Aim, end: Aim];
  /** The turn in radians from the cubic before it; π at an open end. */
  turn: number;
}

/** Cubics end to end. None is a single point. */
export interface Contour {
  /** A whole point, from which all coordinates are measured, so that a move by whole units changes none of them. */
  readonly origin: readonly [x: number, y: number];
  /** The x and y of cubics that share their ends. */
  readonly coordinates: readonly number[];
  readonly cubics: readonly Cubic[];
  readonly isClosed: boolean;
  /** How far reading may have moved it. */
  readonly slack: number;
}

function coordinatesOf(curve: Curve, originX: number, originY: number): number[] {
  const { points } = curve;
  const degree = curveDegree(curve);
  const flat = [points[0][0] - originX, points[0][1] - originY];
  for (let i = degree; i < points.length; i += degree) {
    const x0 = flat[flat.length - 2];
    const y0 = flat[flat.length - 1];
    const x1 = points[i - degree + 1][0] - originX;
    const y1 = points[i - degree + 1][1] - originY;
    const x3 = points[i][0] - originX;
    const y3 = points[i][1] - originY;
    if (degree === 3) flat.push(x1, y1, points[i - 1][0] - originX, points[i - 1][1] - originY, x3, y3);
    else if (degree === 1) flat.push(x0, y0, x3, y3, x3, y3);
    else flat.push(x1 + (x0 - x1) / 3, y1 + (y0 - y1) / 3, x1 + (x3 - x1) / 3, y1 + (y3 - y1) / 3, x3, y3);
  }
  return flat;
}

/** From the end at `end` towards the first control point that differs from it; undefined if none does. */
function aimFrom(flat: readonly number[], end: number, step: number): Aim | undefined {
  for (let k = 1; k <= 3; k++) {
    const x = flat[end + k * step] - flat[end];
    const y = flat[end + k * step + 1] - flat[end + 1];
    const length = Math.sqrt(x * x + y * y);
    if (length > 0) return { x: x / length, y: y / length, slope: 0 };
  }
  return undefined;
}

function isLineAt(flat: readonly number[], at: number): boolean {
  const x = flat[at + 6] - flat[at];
  const y = flat[at + 7] - flat[at + 1];
  const square = x * x + y * y;
  for (let handle = at + 2; handle <= at + 4; handle += 2) {
    const along = (flat[handle] - flat[at]) * x + (flat[handle + 1] - flat[at + 1]) * y;
    const across = (flat[handle] - flat[at]) * y - (flat[handle + 1] - flat[at + 1]) * x;
    if (!(along >= 0 && along <= square && Math.abs(across) < FLATNESS * square)) return false;
  }
  return true;
}

/** Turns a curve's aim with a line that it leaves smoothly, if rounding the line's ends turns that. */
function followLine(flat: readonly number[], line: Cubic, aim: Aim, sense: number): void {
  const x = Math.round(flat[line.at + 6]) - Math.round(flat[line.at]);
  const y = Math.round(flat[line.at + 7]) - Math.round(flat[line.at + 1]);
  const length = sense * Math.sqrt(x * x + y * y);
  if (length === 0 || aim.x === 0 || aim.y === 0) return;
  aim.x = x / length;
  aim.y = y / length;
}

function join(flat: readonly number[], before: Cubic, after: Cubic): void {
  after.turn = Math.PI;
  if (before.isLine && after.isLine) return;
  const back = before.aims[1];
  const ahead = after.aims[0];
  after.turn = Math.atan2(Math.abs(back.x * ahead.y - back.y * ahead.x), -back.x * ahead.x - back.y * ahead.y);
  back.slope = ahead.slope = Math.tan(Math.min(LEEWAY.corner, LEEWAY.smooth + after.turn / 4));
  if (after.turn > LEEWAY.smooth) return;
  if (before.isLine) followLine(flat, before, ahead, 1);
  if (after.isLine) followLine(flat, after, back, -1);
}

/** Whether planar points are small enough for their halves to be exact, and their products not to overflow. */
export const isWithinGrid = (points: readonly Point[]): boolean =>
  points.every((point) => Math.abs(point[0]) < 2 ** 40 && Math.abs(point[1]) < 2 ** 40);

/** The point of the grid that is nearest to the x and y at `flat[at]`, in the curve's own coordinates. */
export const wholePoint = ({ origin }: Contour, flat: readonly number[], at: number): Point => [
  // Adding zero turns −0 into 0.
  origin[0] + Math.round(flat[at]) + 0,
  origin[1] + Math.round(flat[at + 1]) + 0,
];

/**
 * Reads a planar polynomial curve of degree 1 to 3 whose knots stand `degree` times.
 *
 * @param isClosed Whether its ends are one node.
 * @param addsExtremes Whether an extreme on a whole coordinate becomes a node, if it is none.
 */
export function readContour(curve: Curve, isClosed: boolean, tolerance: number, addsExtremes = false): Contour {
  const origin = [Math.floor(curve.points[0][0]), Math.floor(curve.points[0][1])] as const;
  const given = coordinatesOf(curve, origin[0], origin[1]);
  const welded = weld(given, weldReach(tolerance));
  const coordinates = addsExtremes ? cutAtWholeExtremes(welded) : welded;
  const cubics: Cubic[] = [];
  for (let at = 0; at < coordinates.length - 2; at += 6) {
    const start = aimFrom(coordinates, at, 2);
    const end = aimFrom(coordinates, at + 6, -2);
    if (start && end) cubics.push({ at, isLine: isLineAt(coordinates, at), aims: [start, end], turn: Math.PI });
  }
  for (let i = 1; i < cubics.length; i++) join(coordinates, cubics[i - 1], cubics[i]);
  if (cubics.length > 0) {
    const head = cubics[0];
    const tail = cubics[cubics.length - 1];
    if (isClosed) join(coordinates, tail, head);
    else head.aims[0].slope = tail.aims[1].slope = Math.tan(LEEWAY.smooth);
  }
  let reach = 0;
  for (let at = 0; at < given.length; at++) reach = Math.max(reach, Math.abs(given[at]));
  // Taking off the origin, raising a quadratic, cutting, and moving to a run's start and a cubic's are fewer than 64
  // roundings of 2·reach in each axis. Cubics so small that their squares underflow are taken as points.
  const rounding = 256 * UNIT_ROUNDOFF * reach + 1e-150;
  const slack = rounding + weldedBy(given, welded) + (coordinates.length > given.length ? CUT_SLACK : 0);
  return { origin, coordinates, cubics, isClosed, slack };
}
