import { LowerdegError } from "@lowerdeg/core";
import type { FlatGlyph, Glyph } from "../shared/font.js";
import { printable } from "../shared/wording.js";

interface Common {
  /** The name of each glyph. It is empty if the font has none for it. */
  readonly names: readonly string[];
  /** What reading had to assume. One sentence each. */
  readonly notes: readonly string[];
  read(glyph: number): Glyph;
}

/** The glyphs of a CFF or CFF2 table. */
export interface CubicOutlines extends Common {
  readonly degree: 3;
  /** How far reading may have moved a point. */
  readonly rounding: number;
  cubics(glyph: number): FlatGlyph;
  /** What the font's matrix makes of a glyph's advance in x (axis 0) or y (axis 1). */
  advance(glyph: number, stated: number, axis: number): number;
}

/** The glyphs of a font, whichever table holds them. */
export type Outlines = CubicOutlines | (Common & { readonly degree: 2 });

/** A glyph's name, or else its number, as in a report. */
export const glyphId = (names: readonly string[], glyph: number): string => names[glyph] || `#${glyph}`;

/** A glyph as the subject of a message. */
export const glyphName = (names: readonly string[], glyph: number): string =>
  `glyph ${printable(glyphId(names, glyph))}`;

/** Throws for a glyph that TrueType has no room for. */
export function failSize(cause: string): never {
  throw new LowerdegError("LIMIT_EXCEEDED", cause);
}
