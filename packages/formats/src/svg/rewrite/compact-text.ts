// Path data in few characters: relative or absolute, and without what is implied.
import type { Point } from "@lowerdeg/core";
import type { PathCommand } from "@lowerdeg/core/kit";
import { last } from "../../shared/placement/chain.js";
import { arcNumbers, ROUNDING, tidy } from "../commands.js";

/** Relative numbers compress better, so absolute ones must save this many characters. */
const ABSOLUTE_SAVING = 2;

function numberText(value: number): string {
  const text = `${value}`;
  return value === 0 || Math.abs(value) >= 1 || text.includes("e") ? text : text.replace("0.", ".");
}

const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= (ROUNDING / 4) * (Math.abs(a) + Math.abs(b));

/** Path data that is being written. */
export class CompactText {
  text = "";
  #current: Point;
  #home: Point;
  /** The letter that further numbers would have, and whether the last number has its decimal point. */
  #implied = "";
  #hasPoint = false;
  /** The command before, if it is known. */
  #before?: readonly Point[];

  /** It may go on from a point of other path data. */
  constructor(current?: Point) {
    this.#current = this.#home = current ?? [0, 0];
    if (!current) this.#before = [];
  }

  /** The text of a command, and whether its last number has a decimal point. */
  #spell(letter: string, values: readonly number[]): [string, boolean] {
    let text = letter === this.#implied ? "" : letter;
    let [needsGap, hasPoint] = [text === "", this.#hasPoint];
    for (const value of values) {
      const number = numberText(value);
      text += needsGap && number[0] !== "-" && !(hasPoint && number[0] === ".") ? ` ${number}` : number;
      needsGap = true;
      hasPoint = number.includes(".") && !number.includes("e");
    }
    return [text, hasPoint];
  }

  /** Adds a command with some numbers, and then the coordinates of some points, or those of one axis. */
  #add(letter: string, lead: readonly number[], points: readonly Point[], axis = -1): void {
    const from = this.#current;
    const [absolute, relative] = [[...lead], [...lead]];
    for (const point of points) {
      for (let d = 0; d < 2; d++) {
        if (axis >= 0 && d !== axis) continue;
        absolute.push(point[d]);
        relative.push(tidy(point[d] - from[d], Math.max(Math.abs(point[d]), Math.abs(from[d]))));
      }
    }
    const small = letter.toLowerCase();
    const step = this.#spell(small, relative);
    // The handles of a curve are seldom shorter as absolute numbers, and spelling is slow.
    const whole = points.length > 1 && !points[0].includes(0) ? step : this.#spell(letter, absolute);
    const isAbsolute =
      letter === "M" ? whole[0].length <= step[0].length : whole[0].length <= step[0].length - ABSOLUTE_SAVING;
    const [text, hasPoint] = isAbsolute ? whole : step;
    this.text += text;
    this.#hasPoint = hasPoint;
    this.#implied = letter === "M" ? (isAbsolute ? "L" : "l") : isAbsolute ? letter : small;
    this.#current = last(points);
  }

  /** Starts a subpath. */
  move(point: Point): void {
    this.#add("M", [], [point]);
    [this.#home, this.#before] = [point, []];
  }

  /** Adds a command that starts at the current point. */
  draw(command: PathCommand): void {
    const { points, arc } = command;
    const [from, before] = [this.#current, this.#before];
    if (arc) this.#add("A", arcNumbers(command), [points[1]]);
    else if (points.length === 2) {
      const axis = points[1][1] === from[1] ? 0 : points[1][0] === from[0] ? 1 : -1;
      this.#add(axis < 0 ? "L" : "HV"[axis], [], [points[1]], axis);
    } else {
      const handle = before?.length === points.length ? before[before.length - 2] : from;
      const isImplied = before !== undefined && [0, 1].every((d) => isNear(points[1][d] + handle[d], 2 * from[d]));
      this.#add((isImplied ? "TS" : "QC")[points.length - 3], [], points.slice(isImplied ? 2 : 1));
    }
    this.#before = points;
  }

  /** Closes the subpath. */
  close(): void {
    this.text += "z";
    [this.#current, this.#implied, this.#before] = [this.#home, "", []];
  }
}
