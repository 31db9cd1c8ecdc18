import type { Font, FontFormat } from "../shared/font.js";
import { mapPoints } from "../shared/geometry.js";
import type { Drawing, DrawnCurve, GeometryFile, Item } from "../shared/geometry-file.js";
import { viewOf } from "./binary.js";
import { fontNames } from "./container/name.js";
import { pack, packPlain, unpack } from "./container/pack.js";
import { requireTable, type Sfnt } from "./container/sfnt.js";
import { idsOf, readGlyphSets, setOf } from "./glyph-sets.js";
import { addContours, itemsOf, planContours } from "./items.js";
import { FontRewriter, forNewFile } from "./rewrite.js";

/** Where the head table has the box of all glyphs. */
const BOX_AT = 36;
/** Rounding moves a point by up to √2/2, so this is about the least tolerance that can always be met. */
const GRID_TOLERANCE = 0.75;
/** The side of a glyph's square in a drawing, in ems. */
const CELL = 1.5;

/** All glyphs in rows, from the top left. */
function sheetOf({ ids, glyph, unitsPerEm }: Font): Drawing {
  const columns = Math.ceil(Math.sqrt(ids.length));
  const curves = ids.flatMap((id, index) => {
    const [x, y] = [index % columns, -Math.floor(index / columns)].map((cell) => cell * Math.round(CELL * unitsPerEm));
    return glyph(index).contours.map(
      (contour) => ({ id, curve: mapPoints(contour, (p) => [p[0] + x, p[1] + y]) }) as DrawnCurve,
    );
  });
  return {
    curves,
    omitted: {},
    notes: [`The glyphs stand in rows of ${columns}, ${CELL} em apart, in the font's units.`],
  };
}

function diagonalOf(sfnt: Sfnt): number {
  const [xMin, yMin, xMax, yMax] = [0, 2, 4, 6].map((at) => viewOf(requireTable(sfnt, "head")).getInt16(BOX_AT + at));
  return Math.hypot(xMax - xMin, yMax - yMin);
}

const isPlain = (format: FontFormat): boolean => format === "otf" || format === "ttf";

/** Reads a font or a collection of any kind. `format` is what its mark says. */
export async function readFont(bytes: Uint8Array, format: FontFormat): Promise<GeometryFile> {
  const file = await unpack(bytes);
  const sets = readGlyphSets(file.fonts);
  const cubic = sets.flatMap(({ outlines }) => (outlines.degree === 3 ? outlines : []));
  const font: Font = {
    degree: cubic.length > 0 ? 3 : 2,
    unitsPerEm: sets.reduce((least, { unitsPerEm }) => Math.min(least, unitsPerEm), Infinity),
    members: file.fonts.length,
    ids: idsOf(sets),
    rounding: cubic.reduce((most, { rounding }) => Math.max(most, rounding), 0),
    glyph(index) {
      const { outlines, first } = setOf(sets, index);
      return outlines.read(index - first);
    },
    cubics(index) {
      const { outlines, first } = setOf(sets, index);
      return outlines.degree === 3 ? outlines.cubics(index - first) : undefined;
    },
    rewrite: () => new FontRewriter(file, sets),
    async repack(to, options = {}) {
      const isSame = to === format || (isPlain(to) && isPlain(format));
      if (isSame && options.glyphNames !== false) return { bytes, notes: [] };
      const { fonts, notes } = forNewFile(file, options);
      return { bytes: await pack(fonts, to), notes };
    },
    async *split(to = "ttf") {
      const { fonts } = forNewFile(file, {});
      for (const [i, name] of fontNames(fonts).entries()) {
        const plain = fonts[i].version === "OTTO" ? "otf" : "ttf";
        yield { name: `${name}.${isPlain(to) ? plain : to}`, bytes: await pack([fonts[i]], to) };
      }
    },
  };
  const usualTolerance =
    font.unitsPerEm / 1000 >= GRID_TOLERANCE
      ? { value: font.unitsPerEm / 1000, name: "1/1000 em" }
      : { value: GRID_TOLERANCE, name: "the least that the grid allows" };
  const collection =
    font.members > 1 ? [`It is a collection of ${font.members} fonts; outlines that they share count once.`] : [];
  let items: Item[] | undefined;
  const allItems = () => {
    items ??= itemsOf(font);
    return items;
  };
  return {
    format,
    font,
    size: file.fonts.reduce((most, sfnt) => Math.max(most, diagonalOf(sfnt)), 0),
    get items() {
      return allItems();
    },
    skipped: [],
    notes: [...collection, ...new Set(sets.flatMap(({ outlines }) => outlines.notes))],
    usualTolerance,
    plan: (request) =>
      planContours(font, allItems(), { ...request, tolerance: request.tolerance ?? usualTolerance.value }),
    splice(replacements, request) {
      if (replacements.length === 0 || font.degree === 2) return { bytes, notes: [] };
      const writer = new FontRewriter(file, sets);
      addContours(font, writer, replacements);
      const { fonts, notes } = writer.rewritten(request);
      const unwrapped = format.startsWith("woff") ? ["The font is written without its WOFF wrapper."] : [];
      return { bytes: packPlain(fonts, format), notes: [...notes, ...unwrapped] };
    },
    drawing: () => sheetOf(font),
  };
}
