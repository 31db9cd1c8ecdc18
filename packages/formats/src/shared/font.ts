import { type Curve, LowerdegError, type Point } from "@lowerdeg/core";

/** A glyph's closed contours, outer ones anticlockwise, and how many points the font stores for them. */
export interface Glyph {
  readonly contours: readonly Curve[];
  readonly points: number;
}

/** A closed path of cubics that share their ends. A line has its ends as its handles, so that it is exact. */
export interface FlatContour {
  /** The whole point next to its start. */
  readonly x: number;
  readonly y: number;
  /** The x and y of its control points, from there. */
  readonly coordinates: readonly number[];
}

/** A glyph of cubics in the form that is quickest to read. */
export interface FlatGlyph {
  readonly contours: readonly FlatContour[];
  readonly points: number;
}

/** A flat contour as a curve, whose knots count its cubics. */
export function curveOf({ x, y, coordinates }: FlatContour): Curve {
  const points: Point[] = [];
  const knots = [0];
  for (let at = 0; at < coordinates.length; at += 2) points.push([x + coordinates[at], y + coordinates[at + 1]]);
  for (let knot = 0; 3 * knot < points.length; knot++) knots.push(knot, knot, knot);
  knots.push((points.length - 1) / 3);
  return { degree: 3, points, knots };
}

/** The formats that hold a font. `ttc` is a collection of fonts. */
export type FontFormat = "otf" | "ttf" | "woff" | "woff2" | "ttc";

/** Throws unless a format has room for so many fonts. */
export function checkRoom(format: FontFormat, fonts: number): void {
  if (fonts === 1 || format === "ttc" || format === "woff2") return;
  throw new LowerdegError(
    "INVALID_OPTION",
    `this is a collection of ${fonts} fonts, and a .${format} file holds one; write it as .ttc, or into a folder`,
  );
}

/** How a font is written. */
export interface FontWriting {
  /** False leaves the glyphs' names out. */
  readonly glyphNames?: boolean;
}

/** A font's new content, and what the user should know of it. */
export interface WrittenFont {
  readonly bytes: Uint8Array;
  readonly notes: readonly string[];
  /** The glyphs that have become composites of others, and so store no points. */
  readonly composites?: readonly number[];
}

/** A contour that a writer holds under a key, moved by whole units. */
export interface StoredContour {
  readonly key: number;
  readonly x: number;
  readonly y: number;
}

/** Writes a font with TrueType outlines. Its contours are closed quadratic splines on the grid. */
export interface FontWriter {
  /** Takes the next glyph's contours, and returns how many points they have. It is `store` and `place` in one. */
  add(before: readonly Curve[], after: readonly Curve[]): number;
  /** Takes a contour that any number of glyphs may have. */
  store(contour: Curve): StoredContour;
  /** Takes the next glyph, and returns how many points it has. */
  place(contours: readonly StoredContour[]): number;
  /** Reads a contour back. */
  recall(contour: StoredContour): Curve;
  finish(format: FontFormat, options?: FontWriting): Promise<WrittenFont>;
}

/**
 * The glyphs of a font, or of all fonts of a collection; those that fonts share count once. They are read one at a time,
 * since all those of a large font would not fit in memory.
 */
export interface Font {
  /** 3 if it has CFF outlines, and 2 if it has only TrueType's. */
  readonly degree: 2 | 3;
  /** In a collection, the least. */
  readonly unitsPerEm: number;
  /** How many fonts the file holds. */
  readonly members: number;
  /** Each glyph's name, or else its number, as in "#7". Where fonts differ, the font's name comes first: "Serif-Bold:A". */
  readonly ids: readonly string[];
  /** How far reading may have moved a point. */
  readonly rounding: number;
  /** Reads the outline of one glyph. */
  glyph(index: number): Glyph;
  /** The same, flat; undefined if the glyph has TrueType outlines. */
  cubics(index: number): FlatGlyph | undefined;
  /** Starts a copy of the font that takes TrueType outlines. */
  rewrite(): FontWriter;
  /** The font with its outlines as they are. In its own format it is the same file. */
  repack(format: FontFormat, options?: FontWriting): Promise<WrittenFont>;
  /** Each font of a collection as a file of its own, one at a time, with a file name from its PostScript name. */
  split(format?: Exclude<FontFormat, "ttc">): AsyncIterable<{ readonly name: string; readonly bytes: Uint8Array }>;
}

/** What is asked of `reduce()` for a font's contour. */
export const TO_TRUETYPE = { degree: 2, truetype: true, round: true, metric: "shape" } as const;
