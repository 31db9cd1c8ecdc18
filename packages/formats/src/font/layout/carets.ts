// The carets of ligatures, which may be nothing but a point's number. https://learn.microsoft.com/typography/opentype/spec/gdef
import type { FlatGlyph } from "../../shared/font.js";
import { Writer } from "../binary.js";
import { failSize } from "../outlines.js";
import type { LayoutTable } from "./table.js";

const CARET_LIST_AT = 8;
const [BY_COORDINATE, BY_POINT] = [1, 2];

/** The x of a point, as FreeType numbers those of a CFF glyph: each node and each handle of a curve. Else 0, as it gives. */
function xOfPoint({ contours }: FlatGlyph, point: number): number {
  const xs = contours.flatMap(({ x, coordinates: flat }) => {
    const own: number[] = [];
    for (let at = 0; at < flat.length - 2; at += 6) {
      const isLine = [0, 1, 4, 5].every((k) => flat[at + k] === flat[at + k + 2]);
      own.push(...(isLine ? [0] : [0, 2, 4]).map((k) => x + flat[at + k]));
    }
    return own;
  });
  return Math.round(xs[point] ?? 0);
}

/** The first `count` glyphs of a coverage table. */
function covered(table: LayoutTable, at: number, count: number): number[] {
  const isRanges = table.uint16(at) === 2;
  const glyphs: number[] = [];
  for (let entry = at + 4; glyphs.length < count; entry += isRanges ? 6 : 2) {
    const [first, last] = [table.uint16(entry), table.uint16(isRanges ? entry + 2 : entry)];
    for (let glyph = first; glyph <= last; glyph++) glyphs.push(glyph);
  }
  return glyphs;
}

/**
 * Gives each caret that names a point that point's x, and returns how many there were. Ligatures may share such a caret,
 * so a new list goes in after the header, from where its offsets still reach all that it keeps.
 */
export function placeCarets(table: LayoutTable, glyphOf: (glyph: number) => FlatGlyph): number {
  const [list] = table.follow(0, CARET_LIST_AT);
  const ligatures = list ? table.list(list, list + 2).map((ligature) => table.list(ligature)) : [];
  const named = ligatures.flat().filter((caret) => table.uint16(caret) === BY_POINT).length;
  if (named === 0) return 0;
  const coverage = list + table.uint16(list);
  const glyphs = covered(table, coverage, ligatures.length);
  const minor = table.uint16(2);
  const start = minor < 2 ? 12 : minor < 3 ? 14 : 18;
  const sizes = ligatures.map(({ length }) => 2 + 6 * length);
  const added = sizes.reduce((sum, size) => sum + size, 4 + 2 * ligatures.length);
  const fresh = new Writer();
  const offset = (value: number) => fresh.uint16(value <= 0xffff ? value : failSize("the GDEF table is full"));

  fresh.uint32(table.uint32(0));
  for (let at = 4; at < Math.min(start, 14); at += 2)
    offset(at === CARET_LIST_AT ? start : table.uint16(at) && table.uint16(at) + added);
  if (start > 14) fresh.uint32(table.uint32(14) && table.uint32(14) + added);
  offset(coverage + added - start).uint16(ligatures.length);
  let next = 4 + 2 * ligatures.length;
  for (const size of sizes) {
    offset(next);
    next += size;
  }
  for (const [i, carets] of ligatures.entries()) {
    const [own, glyph] = [fresh.length, glyphOf(glyphs[i])];
    fresh.uint16(carets.length);
    for (const [k, caret] of carets.entries())
      offset(table.uint16(caret) === BY_POINT ? 2 + 2 * carets.length + 4 * k : caret + added - own);
    for (const caret of carets) fresh.uint16s(BY_COORDINATE, xOfPoint(glyph, table.uint16(caret + 2)));
  }
  table.bytes = fresh.append(table.bytes.subarray(start)).bytes();
  return named;
}
