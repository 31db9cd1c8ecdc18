// Turns the tables of a CFF font into those of a TrueType font.
import type { FontWriting } from "../../shared/font.js";
import { formatCount } from "../../shared/wording.js";
import { viewOf, Writer } from "../binary.js";
import { requireTable, type Sfnt, TRUETYPE } from "../container/sfnt.js";
import { forgetPoints } from "../layout/point-numbers.js";
import type { CubicOutlines } from "../outlines.js";
import { Metrics, readOrigins, topOf } from "./metrics.js";
import { namedPost, namelessPost } from "./post.js";
import type { Glyf } from "./write-glyf.js";

/** Where the head table has its flags, the box of all glyphs, and the formats of loca and glyf. */
const HEAD = { flags: 16, box: 36, formats: 50 };
/** The flag that says that each glyph's left bearing is its least x, and those that speak of instructions. */
const [BEARING_IS_X_MIN, HINTED] = [0b10, 0b11100];
/** Grey levels and symmetric smoothing, and no grid fitting. */
const SMOOTH = 0x000a;
/** TrueType's programs, what they use, what was computed by them, and their sources. Beside CFF outlines they lie idle. */
const IDLE = /^(fpgm|prep|cvt |cvar|gvar|hdmx|LTSH|VDMX|TSI[0-35CV]|TTFA)$/;

function headOf(old: Uint8Array, { boxes, isLong }: Glyf): Uint8Array {
  const head = new Uint8Array(old);
  const view = viewOf(head);
  const drawn = boxes.filter((box) => box !== undefined);
  for (const [i, pick] of [Math.min, Math.min, Math.max, Math.max].entries()) {
    view.setInt16(
      HEAD.box + 2 * i,
      drawn.reduce((value, box) => pick(value, box[i]), drawn[0]?.[i] ?? 0),
    );
  }
  view.setUint16(HEAD.flags, (view.getUint16(HEAD.flags) & ~HINTED) | BEARING_IS_X_MIN);
  view.setUint32(HEAD.formats, isLong ? 0x10000 : 0);
  return head;
}

/** Gives one font its new outlines. It checks the tables that it needs when it is made, before any work is done. */
export class TrueTypeBuilder {
  private readonly sfnt: Sfnt;
  private readonly outlines: CubicOutlines;
  private readonly horizontal: Metrics;
  private readonly vertical?: Metrics;

  constructor(sfnt: Sfnt, outlines: CubicOutlines) {
    const { length } = outlines.names;
    this.sfnt = sfnt;
    this.outlines = outlines;
    this.horizontal = new Metrics(sfnt, ["hhea", "hmtx"], length);
    this.vertical = sfnt.tables.has("vmtx") ? new Metrics(sfnt, ["vhea", "vmtx"], length) : undefined;
  }

  finish(written: Glyf, { glyphNames = true }: FontWriting): { sfnt: Sfnt; notes: string[] } {
    const { names } = this.outlines;
    const old = this.sfnt.tables;
    const hasNames = glyphNames && names.some(Boolean);
    const post = hasNames ? namedPost(old.get("post"), names) : undefined;
    const tables = new Map(old);
    const notes = ["CFF hints cannot carry over: the font is unhinted, and its gasp table asks for smooth rendering."];
    const idle = [...old.keys()].filter((tag) => IDLE.test(tag));
    for (const tag of ["CFF ", "CFF2", "VORG", ...idle]) tables.delete(tag);
    if (idle.length > 0)
      notes.push(
        `TrueType hinting tables that the CFF outlines did not use were dropped: ${idle.map((tag) => tag.trim()).join(", ")}.`,
      );
    if (old.has("VORG") && !this.vertical)
      notes.push("The vertical origins (VORG) were dropped: there is no vmtx table to hold them.");
    if (hasNames && !post)
      notes.push(`The post table cannot hold the names of all ${formatCount(names.length)} glyphs, so it has none.`);
    const fresh = {
      ...{ glyf: written.glyf, loca: written.loca, maxp: written.maxp, ...this.metricsOf(written) },
      post: post ?? namelessPost(old.get("post")),
      head: headOf(requireTable(this.sfnt, "head"), written),
      gasp: new Writer().uint16s(1, 1, 0xffff, SMOOTH).bytes(),
    };
    for (const [tag, bytes] of Object.entries(fresh)) tables.set(tag, bytes);
    notes.push(...forgetPoints(tables, this.outlines));
    return { sfnt: { version: TRUETYPE, tables }, notes };
  }

  private metricsOf({ boxes }: Glyf): Record<string, Uint8Array> {
    const { outlines, horizontal, vertical } = this;
    const rewrite = (metrics: Metrics, axis: number, bearings: number[]) =>
      metrics.rewrite(
        boxes.map((_, glyph) => outlines.advance(glyph, metrics.advance(glyph), axis)),
        bearings,
        boxes.map((box) => box && box[2 + axis] - box[axis]),
      );
    const [hhea, hmtx] = rewrite(
      horizontal,
      0,
      boxes.map((box) => box?.[0] ?? 0),
    );
    if (!vertical) return { hhea, hmtx };
    const stated = this.sfnt.tables.get("VORG");
    const origins = stated
      ? readOrigins(stated, boxes.length)
      : boxes.map((_, glyph) => vertical.bearing(glyph) + topOf(outlines.cubics(glyph)));
    const [vhea, vmtx] = rewrite(
      vertical,
      1,
      boxes.map((box, glyph) => origins[glyph] - (box?.[3] ?? 0)),
    );
    return { hhea, hmtx, vhea, vmtx };
  }
}
