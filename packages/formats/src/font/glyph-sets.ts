// The fonts of a collection mostly share their outlines, which are then read and converted once.
import { LIMITS, LowerdegError } from "@lowerdeg/core";
import { printable } from "../shared/wording.js";
import { failFont, Reader, viewOf } from "./binary.js";
import { readCff } from "./cff/read.js";
import { fontNames } from "./container/name.js";
import { requireTable, type Sfnt } from "./container/sfnt.js";
import { failSize, glyphId, type Outlines } from "./outlines.js";
import { readGlyf } from "./truetype/read-glyf.js";

const HEAD = { length: 54, unitsPerEm: 18 };
/** The most glyphs of all fonts together, and bytes beside their outlines. These are worked on for each font, shared or not. */
const MOST = { glyphs: 2 ** 23, bytes: LIMITS.fileBytes };

/** Outlines, and the fonts that have them. */
export interface GlyphSet {
  readonly outlines: Outlines;
  readonly unitsPerEm: number;
  readonly fonts: Sfnt[];
  /** The index of its first glyph among those of all sets. */
  readonly first: number;
}

/** Each axis of a variable font with its default, such as "wght=400". */
function axesOf(fvar: Uint8Array | undefined): string[] {
  if (!fvar) return [];
  const header = new Reader(fvar, "the fvar table", 4);
  const [first, , count, size] = [header.uint16(), header.uint16(), header.uint16(), header.uint16()];
  return Array.from({ length: count }, (_, i) => {
    const axis = new Reader(fvar, "the fvar table", first + i * size);
    const [tag, , usual] = [axis.text(4), axis.uint32(), axis.uint32() | 0];
    return `${tag.replace(/\W/g, "")}=${Number((usual / 65_536).toFixed(3))}`;
  });
}

/** The tables that a font's outlines are in. */
function sourcesOf(sfnt: Sfnt): Uint8Array[] {
  const { version, tables } = sfnt;
  const cff = tables.get("CFF ") ?? tables.get("CFF2");
  if (tables.has("glyf") && !(cff && version === "OTTO"))
    return [requireTable(sfnt, "glyf"), requireTable(sfnt, "loca")];
  if (!cff) throw new LowerdegError("UNSUPPORTED", "the font has no outlines: it has neither a CFF nor a glyf table");
  const axes = tables.has("CFF ") ? [] : axesOf(tables.get("fvar"));
  if (axes.length === 0) return [cff];
  throw new LowerdegError(
    "UNSUPPORTED",
    "this is a variable font with CFF2 outlines; make a static instance with a current fontTools, and convert that: " +
      `fonttools varLib.instancer FONT.otf ${printable(axes.join(" "), 200)} -o static.otf`,
  );
}

export function readGlyphSets(fonts: readonly Sfnt[]): GlyphSet[] {
  const sets = new Map<string, GlyphSet>();
  const numbers = new Map<Uint8Array, number>();
  let [first, glyphs, bytes] = [0, 0, 0];
  for (const sfnt of fonts) {
    const head = viewOf(requireTable(sfnt, "head", HEAD.length));
    const unitsPerEm = head.getUint16(HEAD.unitsPerEm) || failFont("the head table has an em of no units");
    const count = viewOf(requireTable(sfnt, "maxp", 6)).getUint16(4) || failFont("the maxp table counts no glyphs");
    const sources = sourcesOf(sfnt);
    glyphs += count;
    for (const table of sfnt.tables.values()) bytes += sources.includes(table) ? 0 : table.length;
    if (glyphs > MOST.glyphs || bytes > MOST.bytes)
      failSize(`the fonts together have more than ${MOST.glyphs} glyphs, or ${MOST.bytes / 1e6} MB of tables`);
    for (const table of sources) numbers.set(table, numbers.get(table) ?? numbers.size);
    const key = `${sources.map((table) => numbers.get(table))} ${unitsPerEm} ${count}`;
    if (!sets.has(key)) {
      const outlines = sources.length > 1 ? readGlyf(sfnt, count) : readCff(sfnt, sources[0], count, unitsPerEm);
      sets.set(key, { outlines, unitsPerEm, fonts: [], first });
      first += count;
    }
    sets.get(key)?.fonts.push(sfnt);
  }
  return [...sets.values()];
}

/** The ids of all glyphs. Where there are several sets, the name of a set's first font tells them apart. */
export function idsOf(sets: readonly GlyphSet[]): string[] {
  const prefixes = sets.length > 1 ? fontNames(sets.map(({ fonts }) => fonts[0])).map((name) => `${name}:`) : [""];
  return sets.flatMap(({ outlines: { names } }, i) => names.map((_, glyph) => prefixes[i] + glyphId(names, glyph)));
}

/** The set that holds a glyph. */
export function setOf(sets: readonly GlyphSet[], index: number): GlyphSet {
  let low = 0;
  let high = sets.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (sets[middle].first <= index) low = middle;
    else high = middle - 1;
  }
  return sets[low];
}
