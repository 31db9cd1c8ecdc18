// The boxes and advances are those that FreeType gives; fonts.corpus.test.ts asks it.
import { reduceFile } from "@lowerdeg/formats";
import { expect, test } from "vitest";
import { areaOf, glyphOf } from "./harfbuzz.js";
import { MATRIX_CASES } from "./matrix-cases.js";

test.each(MATRIX_CASES)("%s is drawn as by FreeType, clockwise", async (_, font, box, advance) => {
  const glyph = glyphOf((await reduceFile(font, {})).bytes, 1);
  expect(glyph).toMatchObject({ box, advance });
  expect(areaOf(glyph.contours[0])).toBeLessThan(0);
});
