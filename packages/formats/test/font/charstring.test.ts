import { openFile, reduceFile } from "@lowerdeg/formats";
import { expect, test } from "vitest";
import { randomInteger, seeded } from "#test/random";
import { glyphOf } from "./harfbuzz.js";
import { cff2Table, cffFont, fixture, GLYPHS } from "./support.js";

const withGlyph = (program) => cffFont({ glyphs: { ".notdef": "endchar", one: program } });

/** The control points of each contour of a glyph, without repeats. */
const distinct = (contours) =>
  contours
    .map((points) => points.filter((point, i) => `${point}` !== `${points[i - 1]}`))
    .filter(({ length }) => length > 1);

async function ownPoints(bytes, glyph) {
  const { font } = await openFile(bytes);
  return distinct(font.glyph(glyph).contours.map(({ points }) => points));
}

/** How many operands each operator takes, for n from 1 on. */
const OPERANDS = {
  ...{
    rmoveto: () => 2,
    hmoveto: () => 1,
    vmoveto: () => 1,
    flex: () => 13,
    hflex: () => 7,
    hflex1: () => 9,
    flex1: () => 11,
  },
  ...{ rlineto: (n) => 2 * n, hlineto: (n) => n, vlineto: (n) => n, rrcurveto: (n) => 6 * n },
  ...{ rcurveline: (n) => 6 * n + 2, rlinecurve: (n) => 2 * n + 6 },
  ...Object.fromEntries(
    ["hh", "vv", "hv", "vh"].map((way) => [`${way}curveto`, (n) => 4 * Math.ceil(n / 2) + (n % 2)]),
  ),
};

test("every operator that draws, with numbers of every form, gives the points that HarfBuzz draws", async () => {
  const random = seeded(1);
  const number = () => randomInteger(random, -1500, 1500) / [1, 1, 1, 16][randomInteger(random, 0, 3)];
  const names = Object.keys(OPERANDS);
  const programs = Array.from({ length: 60 }, (_, i) => {
    const steps = [0, 1, 2, 3].map((k) => {
      const name = names[k === 0 ? i % names.length : randomInteger(random, 0, names.length - 1)];
      return `${Array.from({ length: OPERANDS[name](randomInteger(random, 1, 6)) }, number).join(" ")} ${name}`;
    });
    return [
      `g${i}`,
      `${i % 2 ? 500 : ""} ${"9 9 ".repeat(i % 11)} ${i % 11 ? `hintmask ${i % 11 > 8 ? "#ff #80" : "#80"}` : ""} 5 7 rmoveto ${steps.join(" ")} endchar`,
    ];
  });
  const bytes = cffFont({ glyphs: Object.fromEntries(programs) });
  for (const glyph of programs.keys())
    expect(await ownPoints(bytes, glyph)).toEqual(distinct(glyphOf(bytes, glyph).contours));
});

test.each([
  ["operands to spare at the end", "0 0 rmoveto 90 90 -90 hlineto 1 2 endchar"],
  ["operands to spare below a move", "1 2 3 10 20 rmoveto 90 90 -90 hlineto 7 300 hmoveto 9 9 hlineto endchar"],
  ["a line before any move", "90 90 -90 hlineto endchar"],
  ["bytes after its end", "0 0 rmoveto 90 90 -90 hlineto endchar 5 5 rlineto"],
])("a glyph with %s is read as HarfBuzz draws it", async (_, program) => {
  const drawn = distinct(glyphOf(withGlyph(program), 1).contours);
  expect(drawn.length).toBeGreaterThan(0);
  expect(await ownPoints(withGlyph(program), 1)).toEqual(drawn);
});

test.each([
  ["21 2 div", 10.5],
  ["3 4 #0c #18 5 #0c #0a 2 #0c #0b", 15],
  ["-49 #0c #09 #0c #1a #0c #0e", -7],
  ["8 3 #0c #14 3 #0c #15", 8],
  ["5 6 1 2 #0c #16", 5],
  ["4 4 #0c #0f 0 #0c #04 1 #0c #03 #0c #05 3 #0c #0a", 3],
  ["1 2 3 3 1 #0c #1e #0c #12 #0c #12", 3],
  ["7 9 1 #0c #1d #0c #1c #0c #0b #0c #1b #0c #18 #0c #0a", 11],
])("the arithmetic %s gives %d", async (program, x) => {
  expect((await ownPoints(withGlyph(`${program} 0 rmoveto 9 9 hlineto endchar`), 1))[0][0]).toEqual([x, 0]);
});

test("HarfBuzz reports success where it draws nothing of a damaged glyph, or a valid one wrongly", () => {
  // This is why fonts are not read with it.
  expect(glyphOf(withGlyph("0 0 rmoveto 1 2 3 rrcurveto endchar"), 1).path).toBe("");
  expect(glyphOf(withGlyph("0 0 rmoveto 300 3 div 100 -100 hlineto endchar"), 1).box).not.toEqual([0, 0, 100, 100]);
});

test.each(["fd-weight", "endchar-leftover", "static-cff2"])("%s is converted", async (name) => {
  const { bytes } = await reduceFile(fixture(name), {});
  const [before, after] = [fixture(name), bytes].map((each) => glyphOf(each, 1));
  expect(before.box[2]).toBe(500);
  expect(after).toMatchObject({ box: before.box, advance: 600 });
});

test("a static CFF2 font that still blends gives its default instance", async () => {
  const blending = "100 20 7 8 2 blend rmoveto 400 50 1 blend 700 -400 hlineto";
  const CFF2 = cff2Table([blending, "1 vsindex 100 20 1 2 3 4 2 blend rmoveto 400 700 -400 hlineto"]);
  const font = cffFont({ glyphs: { a: GLYPHS.space, b: GLYPHS.space }, tables: { "CFF ": undefined, CFF2 } });
  const { bytes } = await reduceFile(font, {});
  for (const each of [font, bytes])
    for (const glyph of [0, 1]) expect(glyphOf(each, glyph).box).toEqual([100, 20, 500, 720]);
});

test.each([
  ["at its end", fixture("closing-gap-step")],
  [
    "at its start",
    withGlyph("300 0.5 rmoveto 0 -0.01 rlineto 200 0 0 400 -400 0 rrcurveto 0 -400 100 0.01 100 0 rrcurveto endchar"),
  ],
  ["on its way", withGlyph("0 0 rmoveto 99.5 0 rlineto -0.02 0 rlineto 0 90 rlineto endchar")],
])("a contour with a tiny step %s gains none of a whole unit", async (_, font) => {
  const { bytes, summary } = await reduceFile(font, {});
  const [points] = glyphOf(bytes, 1).contours;
  const steps = points.slice(1).map(([x, y], i) => Math.hypot(x - points[i][0], y - points[i][1]));
  expect(Math.min(...steps)).toBeGreaterThan(5);
  expect(summary.worstBound).toBeLessThanOrEqual(1);
});
