import { reduceFile } from "@lowerdeg/formats";
import { expect, test } from "vitest";
import { fontOf } from "./harfbuzz.js";
import { cffFont, fixture, int16s, tablesOf, u16, u32 } from "./support.js";

async function convert(tables) {
  const { bytes, summary } = await reduceFile(cffFont({ tables }), {});
  return { bytes, tables: tablesOf(bytes), notes: summary.notes.join(" ") };
}

/** The places at which two tables of one length differ, with the new byte. */
const changesOf = (before, after) => [...after].flatMap((byte, at) => (byte === before[at] ? [] : [[at, byte]]));

test("idle programs, and what goes with them, are dropped with a note", async () => {
  const stale = await reduceFile(fixture("stale-prep"), {});
  expect(tablesOf(stale.bytes).prep).toBeUndefined();
  expect(stale.summary.notes.join()).toMatch(/dropped: prep\./);

  const head = tablesOf(cffFont()).head.with(17, 0b11101);
  const idle = ["LTSH", "TSI1", "VDMX", "cvt ", "fpgm", "hdmx"];
  const { tables, notes } = await convert({ head, ...Object.fromEntries(idle.map((tag) => [tag, [0, 1]])) });
  expect(idle.filter((tag) => tables[tag])).toEqual([]);
  expect(notes).toMatch(/LTSH, TSI1, VDMX, cvt, fpgm, hdmx/);
  expect(tables.head[17]).toBe(0b11);
});

test("an anchor that names a point keeps its coordinates, and nothing else changes", async () => {
  const { bytes, summary } = await reduceFile(fixture("anchor-point"), {});
  const [before, after] = [fixture("anchor-point"), bytes].map((font) => tablesOf(font).GPOS);
  const changes = changesOf(before, after);
  expect(changes.length).toBe(1);
  expect(int16s(after, changes[0][0] - 1, 2)).toEqual([1, 300]);
  expect(summary.notes.join()).toMatch(/GPOS: 1 anchor that named a point/);
});

const POINTED = u16(2, 7, 8, 3);
const extension = (type, subtable) => [...u16(9, 0, 1, 8, 1, type), ...u32(8), ...subtable];
const lookup = (type, subtable) => [...u16(type, 0, 1, 8), ...subtable];
const positioning = (each) => [...u16(1, 0, 0, 0, 10, 1, 4), ...each];
const CURSIVE = [...u16(1, 0, 1, 0, 10), ...POINTED];

test.each([
  ["a cursive attachment", "GPOS", positioning(lookup(3, CURSIVE))],
  ["an extension", "GPOS", positioning(extension(3, CURSIVE))],
  ["a mark", "GPOS", positioning(lookup(6, [...u16(1, 0, 0, 1, 12, 0, 1, 0, 6), ...POINTED]))],
  ["a ligature", "GPOS", positioning(lookup(5, [...u16(1, 0, 0, 2, 0, 12, 1, 4, 2, 0, 0, 0, 10), ...POINTED]))],
  [
    "justification",
    "JSTF",
    [...u16(1, 0, 1, 1, 1, 12, 0, 6, 0, 1, 4), ...u16(0, 0, 0, 0, 0, 0, 0, 0, 0, 20, 1, 4), ...lookup(3, CURSIVE)],
  ],
  ["a baseline", "BASE", [...u16(1, 0, 0, 8, 0, 4, 1, 1, 1, 8, 6, 0, 0, 0, 1, 6), ...POINTED]],
  ["a feature's extent", "BASE", [...u16(1, 0, 8, 0, 0, 4, 1, 1, 1, 8, 0, 6, 0, 0, 0, 1, 1, 1, 0, 14), ...POINTED]],
])("the point number of %s is forgotten", async (_, tag, table) => {
  const { tables, notes } = await convert({ [tag]: table });
  expect(changesOf(table, tables[tag])).toEqual([[table.length - 7, 1]]);
  expect(notes).toMatch(`${tag}: 1 `);
});

test("carets that name points get their x, even where ligatures share one, and the rest of GDEF stays", async () => {
  // Both O and acute have a caret at their point 3; O has another at x = 77. Then come the glyphs' classes.
  const carets = u16(8, 2, 16, 22, 1, 2, 2, 3, 2, 10, 14, 1, 4, 2, 3, 1, 77);
  const GDEF = [...u16(1, 0, 12 + carets.length, 12, 12, 0), ...carets, ...u16(1, 2, 2, 2, 3)];
  const { bytes, tables, notes } = await convert({ GDEF });
  const font = fontOf(bytes);
  expect([2, 3].map((glyph) => font.getLigatureCarets(4, glyph))).toEqual([[540, 77], [230]]);
  expect([2, 3].map((glyph) => font.face.getGlyphClass(glyph))).toEqual([2, 3]);
  expect(int16s(tables.GDEF, 6, 1)).toEqual([0]);
  expect(notes).toMatch(/attachment points.*2 ligature carets/);
});

test.each([
  ["opbd", [...u32(0x10000), ...u16(1)], /opbd: It stays as it is, but may name points/],
  ["kerx", [...u32(0x20000, 1, 32, 4, 0, 0, 0, 0, 0, 0)], /kerx: It stays as it is, but may name points/],
  ["GPOS", positioning(u16(3, 0, 9)), /GPOS: It stays as it is.*out of range/],
])("%s stays as it is, with a note, where it cannot be mended", async (tag, table, note) => {
  const { tables, notes } = await convert({ [tag]: table });
  expect([...tables[tag]]).toEqual(table);
  expect(notes).toMatch(note);
});
