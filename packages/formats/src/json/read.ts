import { isIntervalCurve, isSurface, LowerdegError } from "@lowerdeg/core";
import { show } from "@lowerdeg/core/kit";
import { kindOf, sizeOfAll } from "../shared/geometry.js";
import type { Drawing, DrawnCurve, GeometryFile, Item, ReadOptions, Skipped } from "../shared/geometry-file.js";
import { planItems } from "../shared/plan.js";
import { decodeText, encodeText } from "../shared/text.js";
import { placeOf } from "../shared/wording.js";
import { type Entry, geometryOf, scanEntries, textOf } from "./entries.js";
import { joinEntries, rewriteEntry } from "./rewrite.js";
import { LINE_BREAK } from "./scanner.js";
import { commonUnit } from "./unit.js";

/** Sorts entries into valid and invalid geometry. `sources` holds each item's entry. */
function sortEntries(entries: readonly Entry[], unread?: Set<string>) {
  const items: Item[] = [];
  const skipped: Skipped[] = [];
  const sources: Entry[] = [];
  for (const entry of entries) {
    const id = textOf(entry, "id") ?? (entry.index === undefined ? "" : `[${entry.index}]`);
    const read = geometryOf(entry, unread);
    if (read instanceof LowerdegError) {
      skipped.push({ id, kind: "entry", line: entry.line, reason: read.message, code: read.code });
    } else {
      const { geometry, isPoints } = read;
      items.push({ id, kind: isPoints ? "points" : kindOf(geometry), line: entry.line, geometry, scale: 1 });
      sources.push(entry);
    }
  }
  return { items, skipped, sources };
}

function drawingOf(items: readonly Item[], sources: readonly Entry[], invalid: number): Drawing {
  const curves: DrawnCurve[] = [];
  const omitted: Record<string, number> = invalid > 0 ? { "invalid entry": invalid } : {};
  for (const [item, { geometry, kind }] of items.entries()) {
    if (isIntervalCurve(geometry) || isSurface(geometry)) omitted[kind] = (omitted[kind] ?? 0) + 1;
    else curves.push({ curve: geometry, id: textOf(sources[item], "id"), layer: textOf(sources[item], "layer"), item });
  }
  return { curves, omitted };
}

/** `assemble` makes the file's text from the text of each entry. */
function jsonFile(
  format: "json" | "jsonl",
  entries: readonly Entry[],
  assemble: (texts: string[]) => string,
  { points }: ReadOptions,
): GeometryFile {
  const unread = points ? new Set<string>() : undefined;
  const { items, skipped, sources } = sortEntries(entries, unread);
  const { unit, notes } = commonUnit(entries);
  if (unread?.size)
    notes.push(`Of each point only x, y and z are read, and not ${[...unread].slice(0, 5).map(show).join(", ")}.`);
  return {
    format,
    unit,
    // V8 would keep a getter, and with it each batch of a stream, until its next full collection.
    size: sizeOfAll(items.map(({ geometry }) => geometry)),
    items,
    skipped,
    notes,
    ...(points ? { points } : { asPoints: () => jsonFile(format, entries, assemble, { points: true }) }),
    plan: (request) => planItems(items, request),
    splice(replacements) {
      const rewritten = new Map<Entry, string>();
      for (const { item, geometry, errorBound, ...list } of replacements) {
        const changed = geometry === items[item].geometry && items[item].kind !== "points" ? undefined : geometry;
        rewritten.set(sources[item], rewriteEntry(sources[item], changed, errorBound, list));
      }
      const texts = entries.map((entry) => rewritten.get(entry) ?? entry.text.slice(entry.start, entry.end));
      return { bytes: encodeText(assemble(texts)), notes: [] };
    },
    drawing: () => ({ ...drawingOf(items, sources, skipped.length), unit }),
  };
}

/**
 * Reads a curve, an interval curve or a surface, or a list of them. Invalid entries are skipped, unless none is valid.
 * With `points`, a bare list of points is an entry too, of points on a curve. `splice` writes UTF-8, and gives each
 * replacement an `errorBound`.
 *
 * @throws `LowerdegError` with the code `INVALID_FILE` for text that is not JSON, or the first entry's if none is valid.
 * @example
 * ```js
 * import { readJson } from "@lowerdeg/formats/json";
 *
 * const file = readJson(new TextEncoder().encode('{ "id": "rib", "points": [[0, 0], [1, 2], [4, 0]] }'));
 * console.log(file.items[0].id, file.items[0].kind); // => rib curve
 * ```
 * @see `docs/formats/json.md`
 * @group Reading
 */
export function readJson(bytes: Uint8Array, options: ReadOptions = {}): GeometryFile {
  const text = decodeText(bytes);
  const entries = scanEntries(text, "file", 1);
  const gap = (i: number) => text.slice(entries[i - 1]?.end ?? 0, entries[i]?.start);
  const file = jsonFile(
    "json",
    entries,
    (texts) => gap(0) + texts.map((entry, i) => entry + gap(i + 1)).join(""),
    options,
  );
  const [first] = file.skipped;
  if (first && file.items.length === 0) {
    throw new LowerdegError(first.code ?? "INVALID_GEOMETRY", `${placeOf(first)}: ${first.reason}`);
  }
  return file;
}

/**
 * Reads JSON Lines, or a run of whole lines that starts at `firstLine` of a longer file. Invalid entries are skipped.
 * `splice` writes UTF-8 without blank lines, and gives each replacement an `errorBound`.
 *
 * @throws `LowerdegError` with the code `INVALID_FILE`, and its line, for text that is not JSON.
 * @example
 * ```js
 * import { readJsonLines } from "@lowerdeg/formats/json";
 *
 * const file = readJsonLines(new TextEncoder().encode('{"points":[[0,0],[1,1]]}\n{"points":[]}\n'));
 * console.log(file.items.length, file.skipped[0].line); // => 1 2
 * ```
 * @see `docs/formats/json.md#json-lines`
 * @group Reading
 */
export function readJsonLines(bytes: Uint8Array, firstLine = 1, options: ReadOptions = {}): GeometryFile {
  const lines = decodeText(bytes).split(LINE_BREAK);
  // Files that were joined with `cat` have byte-order marks inside.
  const entries = lines.flatMap((line, i) => scanEntries(line.trimEnd().replace(/^\uFEFF/, ""), "line", firstLine + i));
  return jsonFile("jsonl", entries, (texts) => joinEntries(texts, "jsonl"), options);
}
