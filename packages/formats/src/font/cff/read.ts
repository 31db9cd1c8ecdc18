import type { FlatContour, FlatGlyph } from "../../shared/font.js";
import { curveOf } from "../../shared/font.js";
import { counted } from "../../shared/wording.js";
import { failFont } from "../binary.js";
import type { Sfnt } from "../container/sfnt.js";
import { type CubicOutlines, glyphName } from "../outlines.js";
import { readNames } from "../truetype/post.js";
import { standardEncoding } from "./charset.js";
import { Charstring } from "./charstring.js";
import { MATRIX_ROUNDING, MOST_MAPPED, mapAdvance, mapContour, toFontUnits } from "./matrix.js";
import { parseCff } from "./table.js";

/** How many bytes all glyphs of a font may run: so many, and so many more for each byte of its table. */
const WORK = { font: 2 ** 24, perByte: 32 };

const isMappable = ({ x, y, coordinates }: FlatContour): boolean =>
  coordinates.every((value, i) => Math.abs(value + (i & 1 ? y : x)) < MOST_MAPPED);

/** The outlines of a CFF or CFF2 table. A glyph that cannot be drawn throws when it is read. */
export function readCff({ tables }: Sfnt, table: Uint8Array, count: number, unitsPerEm: number): CubicOutlines {
  const cff = parseCff(table, table === tables.get("CFF2"), count);
  const names = cff.names ?? readNames(tables.get("post"), count);
  const matrices = cff.subfonts.map(({ matrix }) => toFontUnits(cff.matrix, matrix, unitsPerEm));
  const mapped = matrices.some(Boolean) ? cff.select.filter((subfont) => matrices[subfont] !== undefined).length : 0;
  const hasRun = new Uint8Array(count);
  let left = WORK.font + WORK.perByte * table.length;
  let byCode: Map<number, number> | undefined;

  /** Runs a glyph's program, for the sake of a glyph that may be another. */
  function run(glyph: number, user: number): Charstring {
    const charstring = new Charstring(cff, glyph, () => glyphName(names, glyph));
    if (!hasRun[user]) left -= charstring.work;
    return left >= 0 ? charstring : failFont(`${glyphName(names, user)} calls subroutines far too often`);
  }

  /** The base or the accent of an accented glyph. */
  function componentOf(glyph: number, code: number): FlatGlyph {
    byCode ??= new Map([...standardEncoding()].map(([each, name]) => [each, names.indexOf(name)]));
    const component = byCode.get(code) ?? -1;
    const charstring = component >= 0 ? run(component, glyph) : undefined;
    if (charstring && !charstring.seac) return charstring.stylus;
    return failFont(`${glyphName(names, glyph)} is built from code ${code}, which is no plain glyph of the font`);
  }

  function cubics(glyph: number): FlatGlyph {
    const { stylus, seac } = run(glyph, glyph);
    let { contours, points } = stylus;
    if (seac) {
      const [base, accent] = [componentOf(glyph, seac[2]), componentOf(glyph, seac[3])];
      const moved = accent.contours.map((contour) => mapContour(contour, [1, 0, 0, 1, seac[0], seac[1]]));
      contours = [...contours, ...base.contours, ...moved];
      points += base.points + accent.points;
    }
    hasRun[glyph] = 1;
    const matrix = matrices[cff.select[glyph]];
    if (!matrix) return { contours, points };
    if (!contours.every(isMappable)) failFont(`${glyphName(names, glyph)} has a coordinate out of range`);
    return { contours: contours.map((contour) => mapContour(contour, matrix)), points };
  }

  return {
    degree: 3,
    names,
    notes: mapped > 0 ? [`The font's matrix was applied to ${counted(mapped, "glyph")}, advances included.`] : [],
    rounding: mapped > 0 ? MATRIX_ROUNDING : 0,
    cubics,
    read(glyph) {
      const { contours, points } = cubics(glyph);
      return { contours: contours.map(curveOf), points };
    },
    advance(glyph, stated, axis) {
      const matrix = matrices[cff.select[glyph]];
      return matrix ? mapAdvance(stated, matrix, axis) : stated;
    },
  };
}
