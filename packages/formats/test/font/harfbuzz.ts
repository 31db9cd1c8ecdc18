// Fonts as HarfBuzz reads them.
import * as hb from "harfbuzzjs";

const pairsOf = (values) => values.flatMap((x, i) => (i % 2 ? [] : [[x + 0, values[i + 1] + 0]]));

const boxOf = (points) => [Math.min, Math.max].flatMap((pick) => [0, 1].map((d) => pick(...points.map((p) => p[d]))));

/** Twice the area of a polygon; above 0 if it runs anticlockwise. */
export const areaOf = (points) =>
  points.reduce((sum, [x, y], i) => sum + points.at(i - 1)[0] * y - x * points.at(i - 1)[1], 0);

export const fontOf = (bytes, index = 0) => new hb.Font(new hb.Face(new hb.Blob(bytes), index));

/** A glyph's name, advance and path, and the control points of each contour, implied ones included. */
export function glyphOf(bytes, glyph, index = 0) {
  const font = fontOf(bytes, index);
  const contours = [];
  for (const { type, values } of font.glyphToJson(glyph)) {
    if (type === "M") contours.push([]);
    contours.at(-1).push(...pairsOf(values));
  }
  const [name, advance, path] = [font.glyphName(glyph), font.glyphHAdvance(glyph), font.glyphToPath(glyph)];
  return { name, advance, path, contours, box: boxOf(contours.flat()) };
}

export const glyphsOf = (bytes, count = 6) => Array.from({ length: count }, (_, glyph) => glyphOf(bytes, glyph));
