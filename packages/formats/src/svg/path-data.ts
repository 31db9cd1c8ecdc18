import { type Curve, LIMITS, type Point } from "@lowerdeg/core";
import { show } from "@lowerdeg/core/kit";
import { direction } from "../shared/placement/affine.js";
import { chordArc } from "../shared/placement/arc.js";
import { last, samePoint } from "../shared/placement/chain.js";

/** A number as SVG and CSS write it. */
export const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/;

/** One command of path data, with one set of arguments. */
export interface Instruction {
  /** Its letter, which may be implied by the command before it. */
  readonly command: string;
  /** Its range in the path data. */
  readonly start: number;
  readonly end: number;
  /** What it draws, in absolute coordinates. */
  readonly curve?: Curve;
  /** Where it leaves the pen. */
  readonly to: Point;
  /** How far rounding may have moved `curve` from an arc that is ill-conditioned. */
  readonly uncertainty?: number;
}

type Drawn = Pick<Instruction, "curve" | "uncertainty">;

/** An arc from its end points (SVG 2, appendix B.2.4), with radii that are too small scaled up (B.2.5). */
function arc(from: Point, to: Point, [radiusX, radiusY, angle, large, sweep]: readonly number[]): Drawn {
  if (samePoint(from, to)) return {};
  const [rx, ry] = [Math.abs(radiusX), Math.abs(radiusY)];
  const [cos, sin] = direction(angle);
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  // The chord, where the ellipse is the unit circle.
  const [u, v] = [(cos * dx + sin * dy) / rx, (cos * dy - sin * dx) / ry];
  const reach = Math.hypot(u, v) / 2;
  if (!(reach > 0 && reach < Infinity)) return { curve: { points: [from, to] } };
  const across = [-v * rx * cos - u * ry * sin, u * ry * cos - v * rx * sin];
  const sinHalf = Math.min(1, reach);
  const cosHalf = Math.sqrt((1 - sinHalf) * (1 + sinHalf));
  // Near a half turn the square root magnifies the rounding of `reach`.
  const noise = 8 * Number.EPSILON * (Math.max(rx, ry) / Math.min(rx, ry));
  const swing = reach > 1 + noise ? 0 : Math.min(Math.sqrt(2 * noise), (2 * noise) / cosHalf);
  return {
    curve: chordArc(from, to, across, sweep ? sinHalf : -sinHalf, large ? -cosHalf : cosHalf),
    uncertainty: swing * Math.hypot(...across),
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

/** What a command draws, given its absolute arguments. */
function draw(kind: string, values: readonly number[], from: Point, before: Instruction | undefined): Drawn {
  if (kind === "A") return arc(from, values.slice(5), values);
  if (kind === "H" || kind === "V") return { curve: { points: [from, from.with(kind === "H" ? 0 : 1, values[0])] } };
  const points = [from];
  if (kind === "S" || kind === "T") {
    const mirrors = (kind === "S" ? /[CS]/i : /[QT]/i).test(before?.command ?? "");
    const handle = (mirrors && before?.curve?.points.at(-2)) || from;
    points.push(from.map((x, d) => 2 * x - handle[d]));
  }
  for (let i = 0; i < values.length; i += 2) points.push(values.slice(i, i + 2));
  return { curve: { points } };
}

const GAP = /[\s,]*/y;
const STICKY_NUMBER = new RegExp(NUMBER, "y");
const FLAG = /[01]/y;

/** The highest degree of the commands in some text, without reading their numbers. */
export const degreeIn = (data: string): number => (/[CS]/i.test(data) ? 3 : /[QTA]/i.test(data) ? 2 : 1);

/** The same for a value of the CSS property `d`. */
export const degreeInCss = (value: string): number => degreeIn(value.replace(/^(?:path|none)/, ""));

/** Reads path data into `segments` (SVG 2, section 9.3). `fail` is called with the offset and the cause of a fault. */
export function parsePath(
  data: string,
  fail: (offset: number, cause: string) => never,
  instructions: Instruction[] = [],
): Instruction[] {
  let at = 0;
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    const found = pattern.exec(data)?.[0];
    at += found?.length ?? 0;
    return found;
  };
  const expected = (what: string): never =>
    fail(at, `the path data needs ${what}, but ${at < data.length ? `has ${show(data.slice(at, at + 20))}` : "ends"}`);
  let [current, home]: Point[] = [
    [0, 0],
    [0, 0],
  ];
  let implied = "";

  if (data.trim() === "none") return instructions;
  for (take(GAP); at < data.length; take(GAP)) {
    const start = at;
    if (instructions.length === 0 && !/m/i.test(data[at])) expected("an M at its start");
    const command = /[MLHVCSQTAZ]/i.test(data[at]) ? data[at++] : implied || expected("a command");
    const kind = command.toUpperCase();
    const values = Array.from(ARGUMENTS[kind], (role) => {
      take(GAP);
      const text =
        role === "f" ? (take(FLAG) ?? expected("a flag, 0 or 1")) : (take(STICKY_NUMBER) ?? expected("a number"));
      return Number(text) + (command === kind ? 0 : (current["xy".indexOf(role)] ?? 0));
    });
    const drawn = kind === "M" ? {} : draw(kind, kind === "Z" ? home : values, current, instructions.at(-1));
    if (!(drawn.curve?.points.flat() ?? values).every((x) => Math.abs(x) <= LIMITS.magnitude)) {
      fail(start, `the path data has a coordinate past the limit of ${LIMITS.magnitude}`);
    }
    if (kind === "M") home = values;
    current = drawn.curve ? last(drawn.curve.points) : values.slice(-2);
    instructions.push({ command, start, end: at, to: current, ...drawn });
    implied = kind === "Z" ? "" : kind === "M" ? (command === "M" ? "L" : "l") : command;
  }
  return instructions;
}
