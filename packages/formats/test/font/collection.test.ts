import { compareFiles, inspectFile, openFile, reduceFile } from "@lowerdeg/formats";
import { expect, test } from "vitest";
import { glyphOf } from "./harfbuzz.js";
import { cffFont, collectionOf, GLYPHS, nameTable, tablesOf } from "./support.js";

const named = (name, font = {}) => cffFont({ ...font, tables: { name: nameTable(name) } });
const BOLD = { glyphs: { ...GLYPHS, wave: GLYPHS[".notdef"] } };
const FONTS = [named("Sans-JP"), named("Sans-KR"), named("Sans-Bold", BOLD)];
const alone = async (font, options = {}) => (await reduceFile(font, options)).bytes;

async function split(bytes, format) {
  const files = [];
  for await (const file of (await openFile(bytes)).font.split(format)) files.push(file);
  return files;
}

test("a collection stays one, in which shared outlines are converted once and stored once", async () => {
  const { bytes, summary, items } = await reduceFile(collectionOf(...FONTS), {});
  expect(summary).toMatchObject({ inputFormat: "ttc", outputFormat: "ttc", reduced: 10 });
  expect([items()[2].id, items()[8].id]).toEqual(["Sans-JP:O", "Sans-Bold:O"]);
  const [jp, kr, bold] = [0, 1, 2].map((member) => tablesOf(bytes, member));
  const apart = (other) => Object.keys(jp).filter((tag) => jp[tag].byteOffset !== other[tag].byteOffset);
  expect(apart(kr)).toEqual(["name"]);
  expect([apart(bold).includes("glyf"), apart(bold).includes("cmap")]).toEqual([true, false]);
  for (const [member, font] of FONTS.entries())
    expect(glyphOf(bytes, 5, member)).toEqual(glyphOf(await alone(font), 5));
  const { matches, unmatched } = await compareFiles(collectionOf(...FONTS), bytes);
  expect([matches.filter(({ errorBound }) => errorBound <= 1).length, unmatched]).toEqual([10, []]);
  expect((await reduceFile(bytes, {})).bytes).toEqual(bytes);
});

test.each(["ttf", "woff2"])(
  "its fonts can be taken out as %s, each as if it had been converted alone",
  async (format) => {
    const files = await split(await alone(collectionOf(...FONTS)), format);
    expect(files.map(({ name }) => name)).toEqual(["JP", "KR", "Bold"].map((name) => `Sans-${name}.${format}`));
    for (const [i, font] of FONTS.entries()) expect(files[i].bytes).toEqual(await alone(font, { format }));
  },
);

test("a font's name cannot lead out of a folder, or be another's", async () => {
  const fonts = ["../a/b", "Same", "SAME", "", "nul"].map((name) => named(name));
  const names = (await split(collectionOf(...fonts))).map(({ name }) => name);
  expect(names).toEqual(["___a_b.otf", "Same.otf", "SAME-2.otf", "font.otf", "fontnul.otf"]);
});

test("a font with TrueType outlines keeps them beside one that is converted", async () => {
  const quadratic = await alone(FONTS[2], { simplify: true });
  const { bytes, summary } = await reduceFile(collectionOf(quadratic, FONTS[0]), {});
  expect(summary).toMatchObject({ reduced: 5, kept: 7 });
  expect(tablesOf(bytes, 0).glyf).toEqual(tablesOf(quadratic).glyf);
  expect(tablesOf(bytes, 1).glyf).toEqual(tablesOf(await alone(FONTS[0])).glyf);
});

test("WOFF2 holds a collection, and a file for one font does not", async () => {
  const packed = await alone(collectionOf(...FONTS), { format: "woff2" });
  expect((await inspectFile(packed)).notes).toEqual([expect.stringMatching(/collection of 3 fonts/)]);
  for (const format of ["ttf", "woff"])
    await expect(alone(collectionOf(...FONTS), { format })).rejects.toThrow(/3 fonts.*as \.ttc, or into a folder/);
});
