// What a rewrite knows of a path. It needs no markup, so path data alone can be rewritten too.
import type { Curve, Point } from "@lowerdeg/core";
import { leaving, type PathCommand } from "@lowerdeg/core/kit";
import type { Affine } from "../../shared/placement/affine.js";
import { last } from "../../shared/placement/chain.js";
import { apart } from "../../shared/placement/space.js";
import { CLOSING_NOISE, type Instruction } from "../path-data.js";
import type { Paint } from "./holds.js";

/** A path or a basic shape, with what painting derives from it. */
export interface PaintedPath {
  readonly name: string;
  /** The name of its element. */
  readonly kind: string;
  /** The most that a distance in it grows on the way to the root's user units. */
  readonly scale: number;
  readonly paint: Paint;
  /** Where it is drawn. Places of different scenes have nothing to do with each other. */
  readonly places: readonly { readonly map: Affine; readonly scene?: object }[];
  /** Its path data; a basic shape has `curves`, and its `data` is as long as the path data that would take no more room. */
  readonly data: string;
  /** How much longer that is than its text in the file, whose references a change spells out. */
  readonly expansion?: number;
  readonly instructions: readonly Instruction[];
  readonly curves?: readonly Curve[];
  /** The line of the file on which it, or an instruction of it, stands. */
  lineOf(instruction?: Instruction): number | undefined;
}

/** New text in the place of a range of path data. */
export interface TextChange {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Path data after some changes, which are in order. */
export const changedData = (data: string, changes: readonly TextChange[]): string =>
  changes.map(({ start, text }, i) => data.slice(changes[i - 1]?.end ?? 0, start) + text).join("") +
  data.slice(changes.at(-1)?.end ?? 0);

/** A command that draws. */
export interface Stride extends Pick<Instruction, "arc" | "uncertainty"> {
  readonly curve: Curve;
  /** That of its instruction. */
  readonly index: number;
  /** How far it may move for the sake of the edges beside it, in the root's user units. */
  leeway: number;
  /** Once its path is linked: the junctions at its ends, and the strides that are the same or its mirror image. */
  from: number;
  to: number;
  border: number;
}

/** Strides end to end. */
export interface Subpath {
  readonly path: PaintedPath;
  strides: Stride[];
  /** Whether a `Z` ends it. */
  readonly isClosed: boolean;
  /** How far it may move, in its own coordinates. */
  tolerance: number;
}

/** A stride that is not linked yet. */
export const strideOf = (
  curve: Curve,
  index: number,
  arc?: Stride["arc"],
  uncertainty?: number,
  leeway = Infinity,
): Stride => ({
  curve,
  index,
  arc,
  uncertainty,
  leeway,
  from: -1,
  to: -1,
  border: -1,
});

/** Whether a stride is a line. */
export const isLine = ({ curve }: Stride): boolean => curve.points.length === 2;

/** The distance between the ends of a stride. */
export const chordOf = ({ curve: { points } }: Stride): number => apart(points[0], last(points));

/** A stride as a command. */
export const commandOf = ({ curve, arc }: Stride): PathCommand =>
  arc ? { points: [curve.points[0], last(curve.points)], arc } : curve;

/** The signed angle in radians by which a path turns from one command to the next. */
export function turnBetween(before: PathCommand, after: PathCommand, noise = 0): number {
  const [back, ahead] = [leaving(before, 1, noise), leaving(after, 0, noise)];
  return Math.atan2(back[1] * ahead[0] - back[0] * ahead[1], 0 - (back[0] * ahead[0] + back[1] * ahead[1]));
}

/** The largest coordinate of some points. */
export function magnitudeOf(points: readonly Point[], least = 0): number {
  let most = least;
  for (const point of points) most = Math.max(most, Math.abs(point[0]), Math.abs(point[1]));
  return most;
}

/** The subpaths that draw. A `Z` that closes only what rounding left open is no stride, unless it is all there is. */
export function subpathsOf(path: PaintedPath): Subpath[] {
  const { instructions, curves, kind } = path;
  const subpaths: Subpath[] = [];
  let strides: Stride[] = [];
  const finish = (isClosed: boolean): void => {
    if (strides.length > 0) subpaths.push({ path, strides, isClosed, tolerance: 0 });
    strides = [];
  };
  for (const curve of curves ?? []) {
    const { points } = curve;
    if (curve.weights) strides.push(strideOf(curve, 0));
    else for (let i = 1; i < points.length; i++) strides.push(strideOf({ points: [points[i - 1], points[i]] }, 0));
  }
  let magnitude = 0;
  for (const [index, { command, curve, arc, uncertainty, to }] of instructions.entries()) {
    const closes = command === "Z" || command === "z";
    magnitude = Math.max(magnitude, Math.abs(to[0]), Math.abs(to[1]));
    if (command === "M" || command === "m") finish(false);
    if (curve && !(closes && strides.length > 0 && apart(curve.points[0], to) <= CLOSING_NOISE * magnitude))
      strides.push(strideOf(curve, index, arc, uncertainty));
    if (closes) finish(true);
  }
  finish(curves !== undefined && !kind.endsWith("line"));
  return subpaths;
}
