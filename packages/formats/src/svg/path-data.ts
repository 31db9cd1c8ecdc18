import { type Curve, LIMITS, type Point } from "@lowerdeg/core";
import { type PathCommand, show, sweepOf } from "@lowerdeg/core/kit";
import { chordArc } from "../shared/placement/arc.js";
import { last, samePoint } from "../shared/placement/chain.js";

/** A number as SVG and CSS write it. */
export const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/;

/** Relative commands that close a path miss its start by about this fraction of the coordinates. */
export const CLOSING_NOISE = 1e-13;

/** One command of path data, with one set of arguments. */
export interface Instruction {
  /** Its letter, which may be implied by the command before it. */
  readonly command: string;
  /** Its range in the path data. */
  readonly start: number;
  readonly end: number;
  /** What it draws, in absolute coordinates. */
  readonly curve?: Curve;
  /** If that is an arc. */
  readonly arc?: PathCommand["arc"];
  /** Where it leaves the pen. */
  readonly to: Point;
  /** How far rounding may have moved `curve` from an arc that is ill-conditioned. */
  readonly uncertainty?: number;
}

/** The curve of a command; undefined for an arc that ends where it starts, which draws nothing. */
export function curveOfCommand({ points, arc }: PathCommand): Pick<Instruction, "curve" | "arc" | "uncertainty"> {
  if (arc && samePoint(points[0], points[1])) return {};
  const sweep = arc && sweepOf(points[0], points[1], arc);
  if (!sweep) return { curve: { points } };
  return {
    curve: chordArc(points[0], points[1], sweep.across, sweep.sin, sweep.cos),
    arc,
    uncertainty: sweep.uncertainty,
  };
}

/** The arguments of each command: an x, a y, another number, or a flag. */
const ARGUMENTS: Readonly<Record<string, string>> = {
  M: "xy",
  L: "xy",
  H: "x",
  V: "y",
  C: "xyxyxy",
  S: "xyxy",
  Q: "xyxy",
  T: "xy",
  A: "nnnffxy",
  Z: "",
};

/** A command, given its absolute arguments. */
function commandOf(kind: string, values: readonly number[], from: Point, before: Instruction | undefined): PathCommand {
  if (kind === "H" || kind === "V")
    return { points: [from, kind === "H" ? [values[0], from[1]] : [from[0], values[0]]] };
  if (kind === "A") {
    const [rx, ry, angle, large, sweep, x, y] = values;
    return { points: [from, [x, y]], arc: { radii: [rx, ry], angle, isLarge: large > 0, turnsForward: sweep > 0 } };
  }
  const points = [from];
  if (kind === "S" || kind === "T") {
    const mirrors = (kind === "S" ? /[CS]/i : /[QT]/i).test(before?.command ?? "");
    const handle = (mirrors && before?.curve?.points.at(-2)) || from;
    points.push([2 * from[0] - handle[0], 2 * from[1] - handle[1]]);
  }
  for (let i = 0; i < values.length; i += 2) points.push([values[i], values[i + 1]]);
  return { points };
}

const isWithinLimit = ([x, y]: Point): boolean => Math.abs(x) <= LIMITS.magnitude && Math.abs(y) <= LIMITS.magnitude;

const LETTERS = "MLHVCSQTAZmlhvcsqtaz";
const GAP = /[\s,]*/y;
const STICKY_NUMBER = new RegExp(NUMBER, "y");
const FLAG = /[01]/y;

/** The highest degree of the commands in some text, without reading their numbers. */
export const degreeIn = (data: string): number => (/[CS]/i.test(data) ? 3 : /[QTA]/i.test(data) ? 2 : 1);

/** The same for a value of the CSS property `d`. */
export const degreeInCss = (value: string): number => degreeIn(value.replace(/^(?:path|none)/, ""));

/** Reads path data into `instructions` (SVG 2, section 9.3). `fail` is called with the offset and the cause of a fault. */
export function parsePath(
  data: string,
  fail: (offset: number, cause: string) => never,
  instructions: Instruction[] = [],
): Instruction[] {
  let at = 0;
  const skip = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    const isThere = pattern.test(data);
    if (isThere) at = pattern.lastIndex;
    return isThere;
  };
  const expected = (what: string): never =>
    fail(at, `the path data needs ${what}, but ${at < data.length ? `has ${show(data.slice(at, at + 20))}` : "ends"}`);
  let [current, home]: Point[] = [
    [0, 0],
    [0, 0],
  ];
  let implied = "";

  if (data.trim() === "none") return instructions;
  for (skip(GAP); at < data.length; skip(GAP)) {
    const start = at;
    if (instructions.length === 0 && !/m/i.test(data[at])) expected("an M at its start");
    const command = LETTERS.includes(data[at]) ? data[at++] : implied || expected("a command");
    const kind = command.toUpperCase();
    const values: number[] = [];
    for (const role of ARGUMENTS[kind]) {
      skip(GAP);
      const first = at;
      if (!skip(role === "f" ? FLAG : STICKY_NUMBER)) expected(role === "f" ? "a flag, 0 or 1" : "a number");
      const origin = command === kind ? 0 : role === "x" ? current[0] : role === "y" ? current[1] : 0;
      values.push(Number(data.slice(first, at)) + origin);
    }
    const own =
      kind === "M" ? { points: [values] } : commandOf(kind, kind === "Z" ? home : values, current, instructions.at(-1));
    const { curve, arc, uncertainty } = kind === "M" ? ({} as Partial<Instruction>) : curveOfCommand(own);
    if (!(curve ?? own).points.every(isWithinLimit))
      fail(start, `the path data has a coordinate past the limit of ${LIMITS.magnitude}`);
    if (kind === "M") home = values;
    current = last(own.points);
    instructions.push({ command, start, end: at, to: current, curve, arc, uncertainty });
    implied = kind === "Z" ? "" : kind === "M" ? (command === "M" ? "L" : "l") : command;
  }
  return instructions;
}
