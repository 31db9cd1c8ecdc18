import { deflateSync } from "node:zlib";
import { LowerdegError } from "@lowerdeg/core";
import { inspectFile, openFile, reduceFile } from "@lowerdeg/formats";
import { expect, test } from "vitest";
import { randomInteger, seeded } from "#test/random";
import { cffFont, collectionOf, fixture, GLYPHS, sfntOf, tablesOf, u16, u32, viewOf } from "./support.js";

const withGlyph = (bad, more = {}) => cffFont({ glyphs: { ".notdef": "endchar", bad }, ...more });
const bytesOf = (...parts) => Uint8Array.from(parts.flatMap((part) => [...Buffer.from(part)]));

function patched(bytes, at, values) {
  const copy = bytes.slice();
  copy.set(values, at);
  return copy;
}

/** A WOFF of one table, which says that it has `length` bytes. */
const woffOf = (packed, length) =>
  bytesOf(
    "wOFFOTTO",
    [...u32(0), ...u16(1, 0), ...new Array(28).fill(0)],
    "CFF ",
    u32(64, packed.length, length, 0),
    packed,
  );

/** Each calls the next a hundred times: within the limit of depth, but 10^16 calls. */
const FANNING = Array.from({ length: 9 }, (_, i) => `${i < 8 ? `${i - 106} callsubr `.repeat(100) : ""} return`);
const REPEATED = Uint8Array.from([
  ...bytesOf("ttcf", u32(0x10000, 999)),
  ...u32(...new Array(999).fill(4008)),
  ...cffFont(),
]);
const CFF = tablesOf(cffFont())["CFF "];

test.each([
  ["a collection of no fonts", bytesOf("ttcf", u32(0x10000, 0)), "INVALID_FILE", /holds no font/],
  ["a collection that is cut off", bytesOf("ttcf", u32(0x10000, 4e9, 16)), "INVALID_FILE", /header is cut off/],
  ["a collection of one font over and over", REPEATED, "INVALID_FILE", /overlap/],
  [
    "a variable font",
    cffFont({
      tables: {
        "CFF ": undefined,
        CFF2: [2, 0, 5],
        fvar: bytesOf(u16(1, 0, 16, 2, 1, 20, 0, 0), "wght", u32(0, 400 << 16, 0, 0)),
      },
    }),
    "UNSUPPORTED",
    /variable font.*CFF2.*fonttools varLib.instancer FONT.otf wght=400 -o/,
  ],
  ["a font of bitmaps", cffFont({ tables: { "CFF ": undefined } }), "UNSUPPORTED", /no outlines/],
  ["a cut-off file", cffFont().subarray(0, -9), "INVALID_FILE", /post table is cut off/],
  ["a table out of range", patched(cffFont(), 20, u32(1e9)), "INVALID_FILE", /offset of the CFF table.*past the end/],
  ["cut-off metrics", cffFont({ tables: { hmtx: u16(500, 0) } }), "INVALID_FILE", /hmtx table is cut off/],
  [
    "a cut-off CFF table",
    cffFont({ tables: { "CFF ": CFF.subarray(0, 200) } }),
    "INVALID_FILE",
    /cut off|out of range/,
  ],
  ["counts that differ", cffFont({ tables: { maxp: u16(0, 0x5000, 9) } }), "INVALID_FILE", /6 glyphs.*maxp table 9/],
  [
    "a subroutine that calls itself",
    withGlyph("-107 callsubr", { subrs: ["-107 callsubr"] }),
    "INVALID_FILE",
    /bad.*without end/,
  ],
  ["subroutines that fan out", withGlyph("-107 callsubr", { subrs: FANNING }), "INVALID_FILE", /bad.*without end/],
  ["a missing subroutine", withGlyph("5 callgsubr endchar"), "INVALID_FILE", /bad calls subroutine 112/],
  ["too few operands", withGlyph("0 0 rmoveto 1 2 3 rrcurveto"), "INVALID_FILE", /bad has a wrong number/],
  ["an unknown operator", withGlyph("0 0 rmoveto 9 9 -9 #02 endchar"), "INVALID_FILE", /bad has the operator 2,/],
  ["a move without operands", withGlyph("5 rmoveto endchar"), "INVALID_FILE", /bad has a wrong number/],
  ["too many operands", withGlyph("1 ".repeat(514)), "INVALID_FILE", /bad has too many/],
  ["a cut-off number", withGlyph("0 0 rmoveto #1c"), "INVALID_FILE", /bad .* cut off/],
  ["a random outline", withGlyph("random 0 rmoveto endchar"), "INVALID_FILE", /bad has the operator 12 23/],
  ["a division by zero", withGlyph("1 0 div 0 rmoveto 5 5 rlineto endchar"), "INVALID_FILE", /bad has a coordinate/],
  ["a wild matrix", cffFont({ matrix: [0.001, 0, 0, 0.001, 99, 0] }), "INVALID_FILE", /matrix .* out of range/],
  ["a missing accent", withGlyph("0 0 79 194 endchar"), "INVALID_FILE", /bad is built from code 79/],
  ["an accent on itself", cffFont({ glyphs: { ...GLYPHS, O: GLYPHS.Oacute } }), "INVALID_FILE", /O is built from/],
  ["a glyph too wide to store", withGlyph("30000 0 rmoveto 9000 9 hlineto endchar"), "LIMIT_EXCEEDED", /"bad".*32767/],
  ["a WOFF that is too large", woffOf([1, 2], 6e8), "LIMIT_EXCEEDED", /unpacks to 600 MB/],
  ["a WOFF that hides its size", woffOf(deflateSync(Buffer.alloc(1e7)), 2e4), "INVALID_FILE", /does not unpack/],
  [
    "a WOFF2 that is too large",
    bytesOf("wOF2OTTO", [...u32(54), ...u16(1, 0), ...new Array(32).fill(0), 13, 0x83, 0x80, 0x80, 0x80, 0]),
    "LIMIT_EXCEEDED",
    /unpacks to 806 MB/,
  ],
])("%s is refused with its cause", async (_, bytes, code, message) => {
  await expect(reduceFile(bytes, {})).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
});

test("a composite glyph that contains itself is refused", async () => {
  const tables = tablesOf((await reduceFile(withGlyph("endchar"), {})).bytes);
  const font = sfntOf({ ...tables, glyf: u16(-1, 0, 0, 0, 0, 2, 1, 0), loca: u16(0, 0, 8) }, "true");
  await expect(inspectFile(font)).rejects.toThrow(/glyph bad has components .* without end/);
});

test("the metadata of a WOFF is dropped with a note", async () => {
  const { bytes } = await (await openFile(cffFont())).font.repack("woff");
  viewOf(bytes).setUint32(28, 10);
  expect((await reduceFile(bytes, {})).summary.notes.join()).toMatch(/metadata/);
});

const ROUNDS = Number(process.env.LOWERDEG_FUZZ ?? 150);
const SEEDS = {
  CFF: () => cffFont(),
  "CID-keyed": () =>
    cffFont({ glyphs: { ".notdef": GLYPHS.O, a: GLYPHS.acute }, cidSubrs: [["return"], ["9 9 hlineto return"]] }),
  CFF2: () => fixture("static-cff2"),
  anchored: () => fixture("anchor-point"),
  collected: () => collectionOf(cffFont(), cffFont({ matrix: [0.001, 0, 0.0002, 0.001, 0, 0] })),
  TrueType: async () => (await reduceFile(cffFont(), {})).bytes,
  WOFF: async () => (await (await openFile(cffFont())).font.repack("woff")).bytes,
  WOFF2: async () => (await (await openFile(cffFont())).font.repack("woff2")).bytes,
};

test.each(Object.keys(SEEDS))("a damaged %s font is refused by our error, or gives a font that opens", async (name) => {
  const [random, sound] = [seeded(1), await SEEDS[name]()];
  let refused = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const bytes = sound.slice(0, random() < 0.1 ? randomInteger(random, 6, sound.length) : undefined);
    for (let count = randomInteger(random, 1, 3); count > 0; count--) {
      bytes[randomInteger(random, 6, bytes.length - 1)] = [0, 255, randomInteger(random, 0, 255)][round % 3];
    }
    const reduced = await reduceFile(bytes, {}).catch((error) => {
      expect(error).toBeInstanceOf(LowerdegError);
      refused++;
    });
    if (reduced) expect((await inspectFile(reduced.bytes)).groups[0].degree).toBe(2);
  }
  expect(refused).toBeGreaterThan(ROUNDS / 10);
});
