import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { openFile, reduceFile } from "@lowerdeg/formats";
import { afterAll, expect, test } from "vitest";
import { CANTARELL, GARAMOND, PAGELLA, TEXT } from "./debian-fonts.js";
import { glyphOf } from "./harfbuzz.js";
import { MATRIX_CASES } from "./matrix-cases.js";
import { fixture } from "./support.js";

const CHECKER = fileURLToPath(new URL("check-font.py", import.meta.url));
const DRAWER = fileURLToPath(new URL("freetype-glyphs.py", import.meta.url));
const PEER = fileURLToPath(new URL("../../../../bench/peers/fonttools_peer.py", import.meta.url));
/** The checker is slow, so it measures the outlines of one glyph in so many. */
const STRIDE = "5";
/** It measures between chords, which cut corners by a little. */
const CHORD_ERROR = 0.01;

const folder = mkdtempSync(join(tmpdir(), "lowerdeg-fonts-"));
afterAll(() => rmSync(folder, { recursive: true }));
const run = async (program, ...args) => (await promisify(execFile)(program, args)).stdout;

async function convert(original, options) {
  const { bytes, summary } = await reduceFile(readFileSync(original), options);
  const path = join(folder, `${basename(original)}.${options.format ?? "ttf"}`);
  writeFileSync(path, bytes);
  const [checked, sanitized] = await Promise.all([run(CHECKER, original, path, STRIDE), run("ots-sanitize", path)]);
  const found = JSON.parse(checked);
  expect(sanitized).toMatch(/sanitized successfully/);
  expect(summary.worstBound).toBeLessThanOrEqual(1);
  expect(found.distance).toBeLessThanOrEqual(summary.worstBound + CHORD_ERROR);
  expect(found).toMatchObject({ tablesChanged: [], namesChanged: 0, advancesChanged: 0, points: summary.pointsAfter });
  expect(found).toMatchObject({ cornersLost: 0, levelsLost: 0, extremesMoved: 0, notReversed: 0 });
  // A degree of the input's own, and a handle's leeway on each side.
  expect(found.worstKink).toBeLessThanOrEqual(4.5);
  return { path, ...found };
}

test.each([
  [CANTARELL, "woff2"],
  [PAGELLA, "woff"],
])(
  "%s becomes TrueType that other programs take for the same font, and %s when simplified",
  async (original, format) => {
    const peer = run(PEER, original, join(folder, "peer.ttf"));
    const plain = await convert(original, {});
    expect(plain.smoothNodesLost).toBe(0);
    expect(plain.composites).toBeGreaterThan(500);
    expect(plain.points).toBeLessThanOrEqual(0.6 * JSON.parse(await peer).points);
    const shaped = await run("hb-shape", original, TEXT);
    expect(shaped).toMatch(/^\[A=0.*\|zero=/);
    expect(await run("hb-shape", plain.path, TEXT)).toBe(shaped);
    expect((await convert(original, { simplify: true, format })).points).toBeLessThan(plain.points);
  },
);

test("WOFF and WOFF2 that fontTools packed give the same font", async () => {
  const script = `from fontTools.ttLib import TTFont
for flavor in ("woff", "woff2"):
    font = TTFont("${CANTARELL}", recalcBBoxes=False, recalcTimestamp=False)
    font.flavor = flavor
    font.save("${folder}/packed." + flavor)`;
  await run("/usr/bin/python3", "-c", script);
  const tablesAfterHead = async (path) =>
    (await reduceFile(readFileSync(path), { format: "ttf" })).bytes.subarray(1000);
  const plain = await tablesAfterHead(CANTARELL);
  for (const flavor of ["woff", "woff2"]) {
    expect(Buffer.compare(await tablesAfterHead(join(folder, `packed.${flavor}`)), plain)).toBe(0);
  }
});

/** What FreeType makes of the first glyphs of some fonts: each one's box, advance and ink. */
async function drawnByFreeType(fonts, glyphs) {
  const paths = fonts.map((_, i) => join(folder, `freetype-${i}`));
  for (const [i, bytes] of fonts.entries()) writeFileSync(paths[i], bytes);
  return JSON.parse(await run(DRAWER, `${glyphs}`, ...paths));
}

test("the boxes and advances that the tests of matrices expect are FreeType's", async () => {
  const fonts = MATRIX_CASES.map(([, font]) => font);
  for (const [i, [, { box, advance }]] of (await drawnByFreeType(fonts, 2)).entries()) {
    const [name, , expectedBox, expectedAdvance] = MATRIX_CASES[i];
    // It gives a mirrored glyph no advance, which no font can have meant.
    const expected = [...expectedBox, name === "a mirror" ? 0 : expectedAdvance];
    expect(
      [...box, advance].map((x, k) => Math.abs(x - expected[k]) <= 1),
      name,
    ).toEqual(expected.map(() => true));
  }
});

test("FreeType draws composites where it drew their glyphs, and hints a font that had an idle program", async () => {
  const originals = [readFileSync(CANTARELL), fixture("stale-prep")];
  const converted = await Promise.all(originals.map(async (font) => (await reduceFile(font, {})).bytes));
  const [before, , after, stale] = await drawnByFreeType([...originals, ...converted], 400);
  expect(stale[1].ink).toBeGreaterThan(0);
  for (const [glyph, { box, advance, ink }] of before.entries()) {
    expect(after[glyph].advance).toBe(advance);
    expect(Math.max(...box.map((x, k) => Math.abs(x - after[glyph].box[k])))).toBeLessThanOrEqual(1);
    expect(Math.abs(after[glyph].ink - ink)).toBeLessThanOrEqual(0.02 * ink);
  }
});

test.each([CANTARELL, PAGELLA, GARAMOND])("%s is read as HarfBuzz reads it", async (path) => {
  const bytes = readFileSync(path);
  const { font } = await openFile(bytes);
  const distinct = (points) => [...new Set(points.map((point) => `${point.map(Math.fround)}`))];
  for (let glyph = 0; glyph < font.ids.length; glyph += 23) {
    const { name, contours } = glyphOf(bytes, glyph);
    const own = font.glyph(glyph).contours.flatMap(({ points }) => points);
    expect([font.ids[glyph], distinct(own)]).toEqual([name, distinct(contours.flat())]);
  }
});

test("the smooth nodes of EB Garamond's small curves gain no kink", async () => {
  const path = join(folder, "garamond.ttf");
  writeFileSync(path, (await reduceFile(readFileSync(GARAMOND), {})).bytes);
  const found = JSON.parse(await run(CHECKER, GARAMOND, path, "uni00B2"));
  // A handle's leeway on each side.
  expect(found.worstKink).toBeLessThanOrEqual(3);
});
