import { compareFiles, describeInventory, describeSummary, inspectFile, openFile, reduceFile } from "@lowerdeg/formats";
import { comparisonScene, plot, reductionScene } from "@lowerdeg/formats/plot";
import { reduce } from "@lowerdeg/reduce";
import { expect, test } from "vitest";
import { glyphOf, glyphsOf } from "./harfbuzz.js";
import { cffFont, GLYPHS, int16s, sfntOf, tablesOf, u16, u32, viewOf } from "./support.js";

const convert = async (font, options = {}) => (await reduceFile(cffFont(font), options)).bytes;
const sumOf = (bytes) => bytes.reduce((sum, byte, i) => sum + byte * 256 ** (3 - (i % 4)), 0) % 2 ** 32;

test("a CFF font needs no option, and keeps its glyphs' order, names and advances", async () => {
  const { bytes, summary, items } = await reduceFile(cffFont(), {});
  const glyphs = glyphsOf(bytes);
  expect(glyphs.map(({ name }) => name)).toEqual(Object.keys(GLYPHS));
  expect(glyphs.map(({ advance }) => advance)).toEqual([500, 600, 600, 600, 600, 600]);
  expect(
    items()
      .map(({ id, status }) => `${id} ${status}`)
      .slice(1, 3),
  ).toEqual(["space kept", "O reduced"]);
  expect(summary).toMatchObject({ inputFormat: "otf", outputFormat: "ttf", tolerance: 1, reduced: 5, failed: 0 });
  expect(describeSummary(summary)).toMatch(/^reduced 5 glyphs to TrueType.*at glyph "\w+".*1\/1000 em.*hints/s);
  const { matches, unmatched } = await compareFiles(cffFont(), bytes);
  expect([matches.length, unmatched]).toEqual([5, []]);
  expect(matches.map(({ errorBound }) => errorBound > 0 && errorBound <= 1)).toEqual([false, true, true, true, true]);
});

test("outer contours run clockwise from the same start, and an oval stores fewer nodes than it has", async () => {
  const { bytes, items } = await reduceFile(cffFont(), {});
  const [notdef, , oval] = glyphsOf(bytes);
  expect(notdef.path).toMatch(/^M50,0L50,700L450,700L450,0/);
  expect(oval.box).toEqual([60, -12, 540, 512]);
  expect(items()[2].after.points).toBeLessThan(oval.path.match(/Q/g).length + 8);
});

test("without glyphNames, a font of either kind has no names and is otherwise the same", async () => {
  const named = await convert();
  for (const input of [cffFont(), named]) {
    const { post, head, ...rest } = tablesOf((await reduceFile(input, { glyphNames: false })).bytes);
    expect([...post]).toEqual([...u32(0x30000), ...tablesOf(named).post.subarray(4, 32)]);
    expect(tablesOf(named)).toMatchObject(rest);
  }
});

test("a font's tasks and their results give the same file as reduceFile", async () => {
  const file = await openFile(cffFont());
  const request = { degree: 2 };
  const replacements = file.plan(request).map(({ item, geometry, options }) => {
    const { curve, errorBound } = reduce(geometry, options);
    return { item, geometry: curve, errorBound };
  });
  expect(file.splice(replacements, request).bytes).toEqual(await convert());
  expect(file.splice([], request).bytes).toEqual(cffFont());
  expect(() => file.splice(replacements.slice(1), request)).toThrow(/glyph ".notdef".*each of its tasks/);
});

test("a result whose bound is over the tolerance is not written", async () => {
  const run = (calls) =>
    calls.map(({ geometry, options }) => ({
      geometry: reduce(geometry, options).curve,
      errorBound: 1,
      metric: "shape",
    }));
  await reduceFile(cffFont(), {}, run);
  // The rounding of the matrix comes on top.
  const slanted = cffFont({ matrix: [0.001, 0, 0.0002, 0.001, 0, 0] });
  await expect(reduceFile(slanted, {}, run)).rejects.toThrow(/cannot be kept within the tolerance/);
});

test("other tables are kept byte for byte, and the signature goes with a note", async () => {
  const tables = { GSUB: [1, 2, 3], COLR: [4], "x y ": [5, 6, 7, 8, 9], DSIG: u32(1, 0) };
  const { bytes, summary } = await reduceFile(cffFont({ tables }), {});
  const [before, after] = [cffFont({ tables }), bytes].map((font) => tablesOf(font));
  for (const tag of ["GSUB", "COLR", "x y ", "cmap", "name", "OS/2"]) expect(after[tag]).toEqual(before[tag]);
  expect(Object.keys(after).join()).toBe("COLR,GSUB,OS/2,cmap,gasp,glyf,head,hhea,hmtx,loca,maxp,name,post,x y ");
  expect(summary.notes.join()).toMatch(/signature/);
  expect([...after.gasp]).toEqual(u16(1, 1, 0xffff, 10));
  expect(after.post.subarray(4, 32)).toEqual(before.post.subarray(4, 32));
});

test("boxes, bearings, maxima and checksums are those of the new points", async () => {
  const bytes = await convert();
  const { head, hhea, hmtx, maxp, cmap } = tablesOf(bytes);
  const glyphs = glyphsOf(bytes);
  const boxes = glyphs.filter(({ path }) => path).map(({ box }) => box);
  const [xMin, yMin, xMax, yMax] = [0, 1, 2, 3].map((i) =>
    (i < 2 ? Math.min : Math.max)(...boxes.map((box) => box[i])),
  );
  expect(int16s(head, 36, 4)).toEqual([xMin, yMin, xMax, yMax]);
  expect(int16s(hmtx, 0, 8)).toEqual([500, 50, 600, 0, ...boxes.slice(1).map(([left]) => left)]);
  expect(int16s(hhea, 12, 3)).toEqual([xMin, 50, xMax]);
  const points = (await inspectFile(bytes)).glyphs.map((glyph) => glyph.points);
  expect(int16s(maxp, 0, 16)).toEqual([
    1,
    0,
    6,
    Math.max(points[2], points[5]),
    2,
    points[4],
    3,
    1,
    0,
    0,
    0,
    0,
    0,
    0,
    2,
    1,
  ]);
  expect(sumOf(bytes)).toBe(0xb1b0afba);
  expect(viewOf(bytes).getUint32(12 + 16 + 4)).toBe(sumOf(cmap));
});

test("vertical origins stay, whether VORG or the top bearings gave them", async () => {
  const glyphs = { ".notdef": GLYPHS[".notdef"], arch: "0 0 rmoveto 30 200 280 0 90 -200 rrcurveto endchar" };
  const vertical = { vhea: [...u32(0x11000), ...new Array(30).fill(0), ...u16(1)], vmtx: u16(1000, 180, 730) };
  for (const [VORG, origins] of [
    [undefined, [880, 880]],
    [u16(1, 0, 900, 1, 1, 850), [900, 850]],
  ]) {
    const bytes = await convert({ glyphs, tables: { ...vertical, VORG } });
    const tables = tablesOf(bytes);
    expect(glyphsOf(bytes, 2).map(({ box }, i) => box[3] + int16s(tables.vmtx, 2, 2)[i])).toEqual(origins);
    expect(tables.VORG).toBeUndefined();
  }
});

test("each glyph of a CID-keyed font calls its own subroutines, and is named by its CID", async () => {
  const call = "0 0 rmoveto -107 callsubr endchar";
  const cidSubrs = [100, 200].map((side) => [`${side} ${side} ${-side} hlineto return`]);
  const glyphs = glyphsOf(await convert({ glyphs: { ".notdef": call, a: call, b: call }, cidSubrs }), 3);
  expect(glyphs.map(({ name, box }) => `${name} ${box[2]}`)).toEqual([".notdef 100", "cid00010 200", "cid00020 100"]);
});

test.each([
  [1000, undefined, 1, 450],
  [2048, [0.00048828, 0, 0, 0.00048828, 0, 0], 2.048, 450],
  [256, undefined, 0.75, 450],
  [1000, [0.001, 0, 0.0002, 0.001, 0, 0], 1, 590],
])("an em of %d with the matrix %j has the tolerance %d", async (unitsPerEm, matrix, tolerance, right) => {
  const { bytes, summary } = await reduceFile(cffFont({ unitsPerEm, matrix }), {});
  expect(summary.tolerance).toBe(tolerance);
  expect(summary.worstBound).toBeLessThanOrEqual(tolerance);
  expect(glyphOf(bytes, 0).box[2]).toBe(right);
  expect(summary.notes.some((note) => /matrix/.test(note))).toBe(right !== 450);
});

test.each(["woff", "woff2"])("%s is written, and read with outlines of either kind", async (format) => {
  const [plain, packed] = [await convert(), await convert({}, { format })];
  const paths = (bytes) => glyphsOf(bytes).map(({ path }) => path);
  expect(String.fromCharCode(...packed.subarray(0, 4))).toBe(format === "woff" ? "wOFF" : "wOF2");
  expect(paths((await reduceFile(packed, { format: "ttf" })).bytes)).toEqual(paths(plain));
  expect((await reduceFile(packed, {})).bytes).toEqual(packed);

  const { bytes: cubic } = await (await openFile(cffFont())).font.repack(format);
  expect((await reduceFile(cubic, {})).summary).toMatchObject({ outputFormat: format, reduced: 5 });
  expect(paths((await reduceFile(cubic, { format: "ttf" })).bytes)).toEqual(paths(plain));
});

test("a TrueType font comes back identical", async () => {
  const font = sfntOf({ ...tablesOf(await convert()), DSIG: u32(1, 0) }, "\0\x01\0\0");
  const { bytes, summary } = await reduceFile(font, { degree: 3, simplify: true });
  expect(bytes).toEqual(font);
  expect(describeSummary(summary)).toMatch(/^nothing to reduce: 6 glyphs.*not simplified/s);
});

test("the parts of a composite TrueType glyph are read where they are placed", async () => {
  const { glyf, ...tables } = tablesOf(await convert({ glyphs: { ".notdef": GLYPHS[".notdef"], twice: "endchar" } }));
  const composite = u16(-1, 0, 0, 0, 0, 0x2b, 0, -300, 10, 0x2000, 0, 0, 0x0200);
  const loca = u16(0, glyf.length / 2, (glyf.length + composite.length) / 2);
  const { font } = await openFile(sfntOf({ ...tables, glyf: [...glyf, ...composite], loca }, "true"));
  expect(font.glyph(1).contours.map(({ points }) => points[0])).toEqual([
    [-275, 10],
    [-75, 360],
  ]);
});

test("simplify stores fewer points", async () => {
  const [plain, fewer] = await Promise.all([false, true].map((simplify) => reduceFile(cffFont(), { simplify })));
  expect(fewer.summary.pointsAfter).toBeLessThan(plain.summary.pointsAfter);
  expect(glyphOf(fewer.bytes, 2).box).toEqual([60, -12, 540, 512]);
});

test("inspect, compare and plot name glyphs", async () => {
  const inventory = await inspectFile(cffFont());
  expect(inventory.glyphs[2]).toEqual({ id: "O", contours: 2, points: 24 });
  expect(describeInventory(inventory)).toMatch(/^OpenType, 1000 units to the em.*most points: Oacute \(30\), O/s);

  const { wave, ...rest } = GLYPHS;
  const other = { ...rest, acute: GLYPHS.acute.replace("100 600", "103 604"), O: GLYPHS[".notdef"], "<b>": wave };
  const [a, b] = await Promise.all([cffFont(), cffFont({ glyphs: other })].map((bytes) => openFile(bytes)));
  const comparison = await compareFiles(a, b);
  expect(comparison.matches.find(({ id }) => id === "acute").errorBound).toBeCloseTo(5, 0);
  expect(comparison.unmatched.map(({ id }) => id)).toEqual(["O", "Oacute", "wave", "<b>"]);
  expect(plot(comparisonScene(a, b, comparison))).toMatch(/>acute ≤ 5/);
  expect(plot(await reductionScene(b, await reduceFile(b, {})))).toMatch(/>&#60;b&#62; ≤ 0\./);
});

test("a font's glyphs can be written as a drawing", async () => {
  const { bytes } = await reduceFile(cffFont(), { degree: 3, format: "svg" });
  expect((await openFile(bytes)).drawing().curves.length).toBeGreaterThan(7);
});

test.each([
  [{ degree: 1 }, "INVALID_OPTION", /degree 1 does not go with a font/],
  [{ arcs: true }, "INVALID_OPTION", /arcs/],
  [{ points: true }, "INVALID_OPTION", /points/],
  [{ ends: "C0" }, "INVALID_OPTION", /ends, as given/],
  [{ metric: "parametric" }, "INVALID_OPTION", /metric/],
  [{ tolerance: 0.3 }, "TOLERANCE_UNREACHABLE", /^glyph "\w+": .* within 0\.3; use a tolerance of 0\.74 or more$/],
])("%j is refused", async (options, code, message) => {
  await expect(reduceFile(cffFont(), options)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
});
