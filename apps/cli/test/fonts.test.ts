import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { cffFont, collectionOf, nameTable, tablesOf } from "../../../packages/formats/test/font/support.js";
import { folderWith } from "./support/cli.js";

test("a font needs no flag, its output's extension picks the format, and the report names glyphs", () => {
  const { run, path, read, list } = folderWith({ "Font.otf": cffFont() });
  const mark = (name) => readFileSync(path(name), "latin1").slice(0, 4);
  expect(run("reduce Font.otf -o Font.woff2 --report report.json").stderr).toMatch(/reduced 5 glyphs to TrueType/);
  expect(mark("Font.woff2")).toBe("wOF2");
  expect(JSON.parse(read("report.json")).files[0].items[2]).toMatchObject({ id: "O", kind: "glyph", tolerance: 1 });
  expect(run("compare Font.otf Font.woff2 --tolerance 1").status).toBe(0);
  run("reduce Font.otf -o out/");
  expect([list("out"), mark("out/Font.ttf")]).toEqual([["Font.ttf"], "\0\x01\0\0"]);
});

test("a damaged font leaves no output", () => {
  const { run, list } = folderWith({ "Font.otf": cffFont().subarray(0, 700) });
  const { status, stderr } = run("reduce Font.otf -o Font.ttf");
  expect([status, list()]).toEqual([2, ["Font.otf"]]);
  expect(stderr).toMatch(/Font\.otf: the \S+ table is cut off/);
});

const named = (name) => cffFont({ tables: { name: nameTable(name) } });

test("a collection becomes a collection, or a folder of single fonts", () => {
  const { run, path, list } = folderWith({ "All.ttc": collectionOf(named("One"), named("Two")) });
  expect(run("reduce All.ttc -o New.ttc --no-glyph-names").status).toBe(0);
  expect(tablesOf(readFileSync(path("New.ttc")), 1).post.length).toBe(32);
  expect(run("reduce All.ttc -o plain/").stderr).toMatch(/^All\.ttc → plain\/: reduced 5 glyphs.*Wrote Two\.ttf/s);
  run("reduce All.ttc -o web/ --format woff");
  run("reduce All.ttc -o whole/ --format ttc");
  expect(["plain", "web", "whole"].map(list)).toEqual([["One.ttf", "Two.ttf"], ["One.woff", "Two.woff"], ["All.ttc"]]);
  expect(run("reduce All.ttc -o One.ttf").stderr).toMatch(/collection of 2 fonts/);
});

test("a font of a collection takes the place of no other output", () => {
  const { run } = folderWith({ "A.ttc": collectionOf(named("One"), named("Two")), "Two.otf": named("Other") });
  const { status, stderr } = run("reduce A.ttc Two.otf -o out/");
  expect([status, stderr]).toEqual([2, expect.stringMatching(/Two\.ttf is also an input or an output/)]);
});
