// Writes the fonts of a file anew, with their own outlines or with new ones.
import type { Curve } from "@lowerdeg/core";
import type { FontFormat, FontWriter, FontWriting, StoredContour, WrittenFont } from "../shared/font.js";
import { counted } from "../shared/wording.js";
import { pack, UNSIGNED, type Unpacked } from "./container/pack.js";
import type { Sfnt } from "./container/sfnt.js";
import { type GlyphSet, setOf } from "./glyph-sets.js";
import { TrueTypeBuilder } from "./truetype/builder.js";
import { Contours } from "./truetype/contours.js";
import { namelessPost } from "./truetype/post.js";
import { GlyfWriter } from "./truetype/write-glyf.js";

/** Fonts that are ready to be packed. */
interface Rewritten extends Omit<WrittenFont, "bytes"> {
  readonly fonts: readonly Sfnt[];
}

/** Fonts without what does not hold for a new file, or is not wanted in it. */
export function forNewFile({ fonts, dropped }: Unpacked, { glyphNames }: FontWriting): Rewritten {
  const notes = new Set(dropped);
  const stripped = fonts.map(({ version, tables: old }) => {
    const tables = new Map(old);
    if (tables.delete("DSIG")) notes.add(UNSIGNED);
    if (glyphNames === false && tables.has("post")) tables.set("post", namelessPost(tables.get("post")));
    return { version, tables };
  });
  return { fonts: stripped, notes: [...notes] };
}

/** Takes the glyphs of all sets in order. A set that has TrueType outlines already keeps them. */
export class FontRewriter implements FontWriter {
  private readonly file: Unpacked;
  private readonly sets: readonly GlyphSet[];
  private readonly contours = new Contours();
  private readonly writers = new Map<GlyphSet, { glyf: GlyfWriter; builders: TrueTypeBuilder[] }>();
  private next = 0;

  constructor(file: Unpacked, sets: readonly GlyphSet[]) {
    this.file = file;
    this.sets = sets;
    for (const set of sets) {
      const { outlines } = set;
      if (outlines.degree === 2) continue;
      const builders = set.fonts.map((font) => new TrueTypeBuilder(font, outlines));
      this.writers.set(set, { glyf: new GlyfWriter(this.contours), builders });
    }
  }

  add(_: readonly Curve[], after: readonly Curve[]): number {
    return this.place(after.map((contour) => this.store(contour)));
  }

  store(contour: Curve): StoredContour {
    return this.contours.store(contour);
  }

  place(contours: readonly StoredContour[]): number {
    return this.writers.get(setOf(this.sets, this.next++))?.glyf.add(contours) ?? 0;
  }

  recall(contour: StoredContour): Curve {
    return this.contours.recall(contour);
  }

  /** The fonts with their new outlines. */
  rewritten(options: FontWriting): Rewritten {
    const built = new Map<Sfnt, { sfnt: Sfnt; notes: string[] }>();
    const composites = [...this.writers].flatMap(([{ fonts, first }, { glyf, builders }]) => {
      const written = glyf.finish();
      for (const [i, font] of fonts.entries()) built.set(font, builders[i].finish(written, options));
      return written.composites.map((glyph) => first + glyph);
    });
    const all = this.file.fonts.map((font) => built.get(font)?.sfnt ?? font);
    const { fonts, notes } = forNewFile({ ...this.file, fonts: all }, options);
    const own = new Set([...built.values()].flatMap((each) => each.notes));
    if (composites.length > 0)
      own.add(`Stored as composites of others, with no points of their own: ${counted(composites.length, "glyph")}.`);
    return { fonts, notes: [...own, ...notes], composites };
  }

  async finish(format: FontFormat, options: FontWriting = {}): Promise<WrittenFont> {
    const { fonts, ...rest } = this.rewritten(options);
    return { bytes: await pack(fonts, format), ...rest };
  }
}
