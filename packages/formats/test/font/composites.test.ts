import { compareFiles, reduceFile } from "@lowerdeg/formats";
import { expect, test } from "vitest";
import { glyphOf } from "./harfbuzz.js";
import { cffFont, int16s, tablesOf } from "./support.js";

/** Contours that end where they start, so that the next move is from there. */
const CONTOURS = {
  bar: "100 700 -100 hlineto -700 vlineto",
  dot: "50 hlineto 20 30 0 40 -20 30 rrcurveto -50 hlineto -100 vlineto",
  hook: "90 10 40 60 -20 80 rrcurveto -110 -150 rlineto",
};

/** A charstring of contours, each a name and a place. */
function drawn(...contours) {
  const steps = contours.map(([name, x, y], i) => {
    const [, fromX = 0, fromY = 0] = contours[i - 1] ?? [];
    return `${x - fromX} ${y - fromY} rmoveto ${CONTOURS[name]}`;
  });
  return `${steps.join(" ")} endchar`;
}

const GLYPHS = {
  ".notdef": drawn(["hook", 0, 0]),
  early: drawn(["dot", -300, 900], ["bar", 40, 0]),
  bar: drawn(["bar", 50, 0]),
  dot: drawn(["dot", 10, 20]),
  twin: drawn(["bar", 50, 0]),
  hooks: drawn(["hook", 0, 0], ["hook", 200, 0]),
  mixed: drawn(["hook", 5, 5], ["bar", 400, 0], ["hook", 205, 5]),
  wider: drawn(["hook", 0, 0], ["hook", 201, 0]),
};

/** The names of the glyphs that the glyf table has as composites. */
function compositesOf(bytes) {
  const { glyf, loca } = tablesOf(bytes);
  return Object.keys(GLYPHS).filter((_, glyph) => int16s(glyf, 2 * int16s(loca, 2 * glyph, 1)[0], 1)[0] < 0);
}

test("a glyph that is exactly others, moved, is a composite, wherever they stand and in any order of contours", async () => {
  const { bytes, items, summary } = await reduceFile(cffFont({ glyphs: GLYPHS }), {});
  expect(compositesOf(bytes)).toEqual(["early", "twin", "mixed"]);
  expect(items().flatMap(({ id, after }) => (after.points === 0 ? id : []))).toEqual(compositesOf(bytes));
  expect(summary.notes.join()).toMatch(/composites of others.*: 3 glyphs/);
  const { matches } = await compareFiles(cffFont({ glyphs: GLYPHS }), bytes);
  expect(matches.map(({ errorBound }) => errorBound <= 1)).toEqual(Object.keys(GLYPHS).map(() => true));
});

test("a composite has the outline and the metrics that it has in a font of its own", async () => {
  const { bytes } = await reduceFile(cffFont({ glyphs: GLYPHS }), {});
  for (const [glyph, program] of [...Object.values(GLYPHS).entries()].slice(1)) {
    const alone = (await reduceFile(cffFont({ glyphs: { ".notdef": "endchar", alone: program } }), {})).bytes;
    const [own, other] = [glyphOf(bytes, glyph), glyphOf(alone, 1)];
    expect([own.contours.sort(), own.advance]).toEqual([other.contours.sort(), other.advance]);
  }
});

test("an accent built with seac is a composite of its base and its accent", async () => {
  const { bytes } = await reduceFile(cffFont(), {});
  const { glyf, loca } = tablesOf(bytes);
  const at = 2 * int16s(loca, 8, 1)[0];
  expect([int16s(glyf, at, 1), int16s(glyf, at + 10, 7)]).toEqual([[-1], [0x22, 2, 0, 3, 3, 150, 40]]);
});
