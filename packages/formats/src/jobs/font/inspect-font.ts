import type { Font } from "../../shared/font.js";
import type { GeometryFile } from "../../shared/geometry-file.js";

/** The inventory of a font: its glyphs, read one at a time, and a group for each degree that they have. */
export function inspectFont({ format, size, skipped, notes }: GeometryFile, font: Font) {
  const groups = [2, 3].map((degree) => ({ kind: "glyph", degree, count: 0, rational: 0, points: 0 }));
  const glyphs = font.ids.map((id, index) => {
    const cubics = font.cubics(index);
    const { contours, points } = cubics ?? font.glyph(index);
    const group = groups[cubics ? 1 : 0];
    group.count++;
    group.points += points;
    return { id, contours: contours.length, points };
  });
  const { unitsPerEm } = font;
  return { format, size, unitsPerEm, groups: groups.filter(({ count }) => count > 0), glyphs, skipped, notes };
}
