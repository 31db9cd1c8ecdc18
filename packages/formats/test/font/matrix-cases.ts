import { cffFont, fixture } from "./support.js";

const BAR = "100 0 rmoveto 400 700 -400 hlineto endchar";
const glyphs = { ".notdef": BAR, bar: BAR };
const scale = (x) => [x, 0, 0, x, 0, 0];
const keyed = (matrix, own, unitsPerEm = 1000) =>
  cffFont({ glyphs, matrix, unitsPerEm, cidSubrs: [[], []], cidMatrices: [matrix ? undefined : scale(0.001), own] });

/** A font, and the box and the advance of its second glyph. */
export const MATRIX_CASES = [
  ["a slant beside an em of 2048", fixture("matrix-2048-usual-slanted"), [100, 0, 640, 700], 600],
  ["a matrix of half the size", fixture("matrix-half"), [100, 0, 500, 700], 600],
  ["a narrow matrix", fixture("matrix-narrow"), [82, 0, 410, 700], 492],
  ["a mirror", fixture("matrix-mirror"), [100, 0, 500, 700], 600],
  ["a font upside down", cffFont({ glyphs, matrix: [0.001, 0, 0, -0.001, 0, 0] }), [100, -700, 500, 0], 600],
  ["a move", cffFont({ glyphs, matrix: [0.001, 0, 0, 0.001, 0.02, -0.05] }), [120, -50, 520, 650], 620],
  ["a matrix that flattens", cffFont({ glyphs, matrix: [0.001, 0.001, 0.001, 0.001, 0, 0] }), [100, 0, 500, 700], 600],
  ["a subfont of half the size", keyed(undefined, scale(0.0005)), [50, 0, 250, 350], 300],
  ["a subfont under the usual matrix", keyed(scale(0.001), [2, 0, 0.4, 2, 0, 0]), [200, 0, 1280, 1400], 1200],
  ["a subfont of the usual size in an em of 2000", keyed(undefined, scale(0.001), 2000), [200, 0, 1000, 1400], 1200],
];
