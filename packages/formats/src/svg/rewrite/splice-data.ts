// Puts new commands in the place of some of a path's. All others keep their text.
import type { Curve, Point } from "@lowerdeg/core";
import { type PathCommand, validateCurve } from "@lowerdeg/core/kit";
import { Digits, THRIFT } from "../../shared/digits.js";
import type { Item, Replacement, Request } from "../../shared/geometry-file.js";
import { last, samePoint } from "../../shared/placement/chain.js";
import { largest, length } from "../../shared/placement/space.js";
import { arcCommands, bezierCommands, meets, plainText, tidy } from "../commands.js";
import type { Instruction } from "../path-data.js";
import { CompactText } from "./compact-text.js";
import type { PaintedPath, TextChange } from "./subpaths.js";

/** Some instructions of a path in a row, or a whole basic shape. */
export interface PathItem {
  readonly item: Item & { readonly geometry: Curve };
  readonly path: PaintedPath;
  /** The indices of its first and its last instruction. */
  readonly first: number;
  readonly last: number;
}

/** The commands of a replacement. They end where the original did, so relative ones after it hold. */
export function commandsOf(
  { item }: PathItem,
  { geometry, arcs, slack }: Replacement,
  { ends, round, simplify }: Request,
): PathCommand[] {
  const original = item.geometry.points;
  const scale = largest(original, length);
  const tidied = (point: Point): Point => (slack ? point.map((x) => tidy(x, scale)) : point);
  const digits = new Digits(slack, original, ends, simplify ? THRIFT.turn : undefined);
  if (!arcs) validateCurve(geometry);
  const own = arcs ? arcCommands(arcs, digits) : bezierCommands(geometry as Curve, digits, item.id);
  const [from, to] = [original[0], last(original)];
  if (own.length === 0) return [{ points: [from, to] }];
  // If a method moved an end, a line leads there, which is no longer than the bound. On the grid, the node itself moves.
  if (!round && !meets(from, own[0].points[0])) own.unshift({ points: [from, own[0].points[0]] });
  if (meets(to, last(last(own).points))) own[own.length - 1] = { ...last(own), points: last(own).points.with(-1, to) };
  else if (!round) own.push({ points: [last(last(own).points), to] });
  return own.map((command) => ({ ...command, points: command.points.map(tidied) }));
}

/** The text in the place of some instructions. */
export function replacementText(found: PathItem, replacement: Replacement, request: Request): string {
  const commands = commandsOf(found, replacement, request);
  const { curves, kind, instructions } = found.path;
  const closes = curves ? !kind.endsWith("line") : /z/i.test(instructions[found.last].command);
  const drawn = closes && last(commands).points.length === 2 && !last(commands).arc ? commands.slice(0, -1) : commands;
  const compact = request.simplify && !request.round ? new CompactText(commands[0].points[0]) : undefined;
  for (const command of drawn) compact?.draw(command);
  const text = compact?.text ?? drawn.map(plainText).join(" ");
  return (curves ? `M${commands[0].points[0].join(" ")}` : "") + text + (closes ? "Z" : "");
}

/** The segment after a rewritten one, if it leans on that: by an implied letter, or by a control point that `moved`. */
function detachedText({ command, curve, start, end }: Instruction, data: string, moved: boolean): string | undefined {
  if (moved && curve && /[ST]/i.test(command))
    return plainText({ points: curve.points.map((point) => point.map((x) => tidy(x, largest(curve.points, length)))) });
  return data[start] === command ? undefined : command + data.slice(start, end);
}

/** New text for the segments from one index to `last`. */
export type Texts = ReadonlyMap<number, { readonly last: number; readonly text: string }>;

/** The changes to path data from one segment on, up to where they `cease`. All other segments keep their text and their curves. */
function changesTo({ data, instructions }: PaintedPath, texts: Texts, from = 1, cease = false): TextChange[] {
  const changes: TextChange[] = [];
  for (let i = from, rewritten = false, replaced = false; i < instructions.length; i++) {
    const [before, instruction, own] = [instructions[i - 1], instructions[i], texts.get(i)];
    const text: string | false | undefined = own?.text ?? (rewritten && detachedText(instruction, data, replaced));
    replaced = own !== undefined;
    rewritten = replaced || (Boolean(text) && /[ST]/i.test(instruction.command));
    if (!text && cease) break;
    if (!text) continue;
    i = own?.last ?? i;
    // A comma may stand between two sets of arguments, but not before a letter.
    changes.push({
      start: before.end,
      end: instructions[i].end,
      text: data.slice(before.end, instruction.start).replaceAll(",", " ") + text,
    });
  }
  return changes;
}

/** By how many characters a replacement makes its path longer, at most. */
export function growthOf({ path, first, last }: PathItem, text: string): number {
  if (path.curves) return text.length - path.data.length;
  const changes = changesTo(path, new Map([[first, { last, text }]]), first, true);
  return changes.reduce((sum, { start, end, text }) => sum + text.length - (end - start), path.expansion ?? 0);
}

/** A whole path with every node on the grid. A segment that could not be brought there is reached by short lines. */
function wholeNumberText({ data, instructions }: PaintedPath, texts: Texts): string {
  const onGrid = (point: Point): Point => point.map((x) => Math.round(x) + 0);
  const parts: string[] = [];
  for (let i = 0; i < instructions.length; i++) {
    const { command, curve, to, start, end } = instructions[i];
    const own = texts.get(i);
    if (own || !curve || /z/i.test(command))
      parts.push(own?.text ?? (/z/i.test(command) ? "Z" : `${/m/i.test(command) ? "M" : "L"}${onGrid(to).join(" ")}`));
    else {
      const stub = (from: Point, next: Point): string[] =>
        samePoint(from, next) ? [] : [plainText({ points: [from, next] })];
      const drawn = curve.weights ? command + data.slice(start, end).replace(/^a/i, "") : plainText(curve);
      parts.push(...stub(onGrid(curve.points[0]), curve.points[0]), drawn, ...stub(to, onGrid(to)));
    }
    i = own?.last ?? i;
  }
  return parts.join(" ");
}

/** Arcs without a radius or a length, as the lines that they draw. */
export function flatArcs({ instructions }: PaintedPath): [number, { last: number; text: string }][] {
  return instructions.flatMap(({ command, curve, to }, i) =>
    /a/i.test(command) && !curve?.weights ? [[i, { last: i, text: `L${to.join(" ")}` }]] : [],
  );
}

/** The changes that put some texts into a path. With `round`, all else of it goes onto whole numbers too. */
export function changesFor(path: PaintedPath, texts: Texts, { round }: Request): TextChange[] {
  const whole = path.curves ? texts.get(0)?.text : round ? wholeNumberText(path, texts) : undefined;
  return whole === undefined ? changesTo(path, texts) : [{ start: 0, end: path.data.length, text: whole }];
}
