// A CFF glyph is drawn where its points are. A TrueType glyph is placed by its bearings, so they must follow its new box.
import type { FlatGlyph } from "../../shared/font.js";
import { failFont, Reader, viewOf, Writer } from "../binary.js";
import { requireTable, type Sfnt } from "../container/sfnt.js";
import { failSize } from "../outlines.js";
import { isInt16 } from "./contours.js";

const HEADER_LENGTH = 36;
/** Where the hhea and vhea tables have the largest advance, followed by the extremes, and the number of advances. */
const [EXTREMES_AT, ADVANCES_AT] = [10, 34];

/** The advance and the bearing of each glyph in one direction, from a header and its table of metrics. */
export class Metrics {
  private readonly header: Uint8Array;
  private readonly table: DataView;
  private readonly advances: number;

  constructor(sfnt: Sfnt, [headerTag, tableTag]: readonly string[], count: number) {
    this.header = requireTable(sfnt, headerTag, HEADER_LENGTH);
    this.advances = Math.min(count, viewOf(this.header).getUint16(ADVANCES_AT));
    if (this.advances === 0) failFont(`the ${headerTag} table counts no advances`);
    this.table = viewOf(requireTable(sfnt, tableTag, 2 * (count + this.advances)));
  }

  advance(glyph: number): number {
    return this.table.getUint16(4 * Math.min(glyph, this.advances - 1));
  }

  bearing(glyph: number): number {
    return this.table.getInt16(glyph < this.advances ? 4 * glyph + 2 : 2 * (this.advances + glyph));
  }

  /** The header and the table with new metrics. `sizes` are the extents of the glyphs that are not empty. */
  rewrite(
    advances: readonly number[],
    bearings: readonly number[],
    sizes: readonly (number | undefined)[],
  ): Uint8Array[] {
    // The advances at the end that are all alike are stored once.
    const stored = advances.findLastIndex((advance) => advance !== advances[advances.length - 1]) + 2;
    const table = new Writer();
    let [widest, before, after, extent] = [0, Infinity, Infinity, -Infinity];
    for (let glyph = 0; glyph < advances.length; glyph++) {
      const advance = advances[glyph];
      const bearing = bearings[glyph];
      if (!isInt16(bearing) || advance > 0xffff) failSize(`glyph ${glyph} has a bearing or an advance past 16 bits`);
      if (glyph < stored) table.uint16(advance);
      table.uint16(bearing);
      widest = Math.max(widest, advance);
      const size = sizes[glyph];
      if (size === undefined) continue;
      before = Math.min(before, bearing);
      after = Math.min(after, advance - bearing - size);
      extent = Math.max(extent, bearing + size);
    }
    const header = new Uint8Array(this.header);
    const extremes = [before, after, extent].map((x) =>
      before < Infinity ? Math.min(32_767, Math.max(-32_768, x)) : 0,
    );
    header.set(new Writer().uint16s(widest, ...extremes).view(), EXTREMES_AT);
    viewOf(header).setUint16(ADVANCES_AT, stored);
    return [header, table.bytes()];
  }
}

/** The y of each glyph's vertical origin, from a VORG table. */
export function readOrigins(table: Uint8Array, count: number): number[] {
  const reader = new Reader(table, "the VORG table", 4);
  const origins = new Array<number>(count).fill(reader.int16());
  for (let entries = reader.uint16(); entries > 0; entries--) {
    const [glyph, y] = [reader.uint16(), reader.int16()];
    if (glyph < count) origins[glyph] = y;
  }
  return origins;
}

/** The highest y of a glyph, to a whole unit; 0 if it is empty. Without VORG, the top bearing counts from it. */
export function topOf({ contours }: FlatGlyph): number {
  let top = -Infinity;
  for (const { y, coordinates: flat } of contours) {
    for (let i = 7; i < flat.length; i += 6) {
      const [a, b, c, d] = [y + flat[i - 6], y + flat[i - 4], y + flat[i - 2], y + flat[i]];
      top = Math.max(top, d);
      // The derivative is 3·(square·t² + 2·half·t + first).
      const [square, half, first] = [d - a + 3 * (b - c), a - 2 * b + c, b - a];
      const t = first / (Math.sqrt(half * half - square * first) - half);
      const peak = Number.isNaN(t) ? (-2 * half) / square : t;
      if (peak > 0 && peak < 1) top = Math.max(top, a + peak * (3 * first + peak * (3 * half + peak * square)));
    }
  }
  return top > -Infinity ? Math.round(top) : 0;
}
