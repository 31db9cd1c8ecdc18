import type { Curve, Point } from "@lowerdeg/core";
import { validateCurve } from "@lowerdeg/core/kit";
import { Digits, THRIFT } from "../shared/digits.js";
import { applyEdits, type Edit } from "../shared/edits.js";
import type { Replacement, Request, Written } from "../shared/geometry-file.js";
import { last, samePoint } from "../shared/placement/chain.js";
import { largest, length } from "../shared/placement/space.js";
import { Tally } from "../shared/tally.js";
import { arcCommands, bezierCommands, type Command, compactText, meets, plainText, tidy } from "./commands.js";
import type { Path, SvgDocument } from "./document.js";
import { forPathData, type NamedPath, type PathItem } from "./items.js";
import type { Layout } from "./layout.js";
import { TIES } from "./paint.js";
import type { Instruction } from "./path-data.js";
import type { Source } from "./source.js";
import type { Attribute, Element } from "./xml.js";

/** What an editor would rebuild the old path from. */
const SOURCES = /^(?:inkscape:(?:original-d|path-effect|original|connector-type)|sodipodi:(?:type|nodetypes))$/;
const SIZES = /^(?:c?[xy]|r[xy]?|width|height|points)$/;

/** The commands of a replacement. They end where the original did, so relative ones after it hold. */
function commandsOf(
  { item }: PathItem,
  { geometry, arcs, slack }: Replacement,
  { ends, round, simplify }: Request,
): Command[] {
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

/** The text in the place of some segments. */
export function replacementText(found: PathItem, replacement: Replacement, request: Request): string {
  const commands = commandsOf(found, replacement, request);
  const closes = found.path
    ? /z/i.test(found.path.instructions[found.last].command)
    : found.element.name !== "polyline";
  const drawn = closes && last(commands).points.length === 2 && !last(commands).arc ? commands.slice(0, -1) : commands;
  const text = request.simplify && !request.round ? compactText(drawn) : drawn.map(plainText).join(" ");
  return (found.path ? "" : `M${commands[0].points[0].join(" ")}`) + text + (closes ? "Z" : "");
}

/** The segment after a rewritten one, if it leans on that: by an implied letter, or by a control point that `moved`. */
function detachedText({ command, curve, start, end }: Instruction, data: string, moved: boolean): string | undefined {
  if (moved && curve && /[ST]/i.test(command))
    return plainText({ points: curve.points.map((point) => point.map((x) => tidy(x, largest(curve.points, length)))) });
  return data[start] === command ? undefined : command + data.slice(start, end);
}

/** New text for the segments from one index to `last`. */
type Texts = ReadonlyMap<number, { readonly last: number; readonly text: string }>;

/** The changes to path data from one segment on, up to where they `cease`. All other segments keep their text and their curves. */
function changesTo({ data, instructions }: Path, texts: Texts, from = 1, cease = false) {
  const changes: { start: number; end: number; text: string }[] = [];
  for (let i = from, rewritten = false, replaced = false; i < instructions.length; i++) {
    const [before, instruction, own] = [instructions[i - 1], instructions[i], texts.get(i)];
    const text: string | false | undefined =
      own?.text ?? (rewritten && detachedText(instruction, data.value, replaced));
    replaced = own !== undefined;
    rewritten = replaced || (Boolean(text) && /[ST]/i.test(instruction.command));
    if (!text && cease) break;
    if (!text) continue;
    i = own?.last ?? i;
    // A comma may stand between two sets of arguments, but not before a letter.
    changes.push({
      start: before.end,
      end: instructions[i].end,
      text: data.value.slice(before.end, instruction.start).replaceAll(",", " ") + text,
    });
  }
  return changes;
}

/** By how many characters a replacement makes the file longer, at most. */
export function growthOf(found: PathItem, text: string): number {
  const { path, element, first, last } = found;
  if (!path)
    return (
      text.length + 9 - sizesOf(element).reduce((sum, { lead, end }) => sum + end + 1 - lead, 0) - element.name.length
    );
  return changesTo(path, new Map([[first, { last, text }]]), first, true).reduce(
    (sum, { start, end, text }) => sum + text.length - (end - start),
    0,
  );
}

function pathEdits(source: Source, path: Path, texts: Texts): Edit[] {
  const { data, verbatim } = path;
  const changes = changesTo(path, texts);
  if (verbatim) return changes.map(({ start, end, text }) => source.edit(data.start + start, data.start + end, text));
  const parts = changes.map(({ start, text }, i) => data.value.slice(changes[i - 1]?.end ?? 0, start) + text);
  const whole = parts.join("") + data.value.slice(last(changes).end);
  return [source.edit(data.start, data.end, whole.replace(/[^ -~\r\n\t]/g, " "))];
}

/** A whole path with every node on the grid. A segment that could not be brought there is reached by short lines. */
function gridEdits(source: Source, { data, instructions }: Path, texts: Texts): Edit[] {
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
      const drawn = curve.weights ? command + data.value.slice(start, end).replace(/^a/i, "") : plainText(curve);
      parts.push(...stub(onGrid(curve.points[0]), curve.points[0]), drawn, ...stub(to, onGrid(to)));
    }
    i = own?.last ?? i;
  }
  return [source.edit(data.start, data.end, parts.join(" "))];
}

const sizesOf = ({ attributes }: Element): Attribute[] =>
  [...attributes].flatMap(([name, attribute]) => (SIZES.test(name) ? attribute : []));

/** The edits that make a basic shape a path. */
function shapeEdits(source: Source, element: Element, text: string): Edit[] {
  const renamed = element.nameEnds.map((end, i) =>
    source.edit(end - element.name.length, end, i === 0 ? `path d="${text}"` : "path"),
  );
  return [...renamed, ...sizesOf(element).map(({ lead, end }) => source.edit(lead, end + 1, ""))];
}

/** Arcs without a radius or a length, as the lines that they draw. */
function flatArcs({ instructions }: Path): [number, { last: number; text: string }][] {
  return instructions.flatMap(({ command, curve, to }, i) =>
    /a/i.test(command) && !curve?.weights ? [[i, { last: i, text: `L${to.join(" ")}` }]] : [],
  );
}

/** The file with some parts replaced. */
export function spliceSvg(
  { source }: SvgDocument,
  layout: Layout,
  usable: readonly NamedPath[],
  found: readonly PathItem[],
  replacements: readonly Replacement[],
  request: Request,
): Written {
  const notes = new Tally();
  const changed = new Map<Element, { path?: Path; texts: Map<number, { last: number; text: string }> }>();
  for (const { element, path } of forPathData(request).polynomial ? usable : []) {
    const texts = new Map(flatArcs(path));
    if (texts.size === 0) continue;
    changed.set(element, { path, texts });
    notes.add("An arc without a radius or a length is written as the line that it draws");
  }
  for (const replacement of replacements) {
    const own = found[replacement.item];
    const { element, path, first, last } = own;
    const entry = changed.get(element) ?? { path, texts: new Map() };
    changed.set(element, entry);
    entry.texts.set(first, { last, text: replacementText(own, replacement, request) });
  }
  const edits = [...changed].flatMap(([element, { path, texts }]) => {
    const { ties, isUneven } = layout.paintOf(element);
    for (const tie of ties) notes.add(TIES[tie][1]);
    if (request.arcs && isUneven)
      notes.add("A group is scaled unevenly, so its arcs are drawn as ellipses; they meet the tolerance there too");
    const sources = [...element.attributes].flatMap(([name, attribute]) => (SOURCES.test(name) ? attribute : []));
    if (sources.length > 0) notes.add("What Inkscape would rebuild the old path from is dropped");
    const own = !path
      ? shapeEdits(source, element, texts.get(0)?.text ?? "")
      : (request.round ? gridEdits : pathEdits)(source, path, texts);
    return [...own, ...sources.map(({ lead, end }) => source.edit(lead, end + 1, ""))];
  });
  return { bytes: applyEdits(source.bytes, edits), notes: notes.sentences("element") };
}
