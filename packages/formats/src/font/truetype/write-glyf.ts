// https://learn.microsoft.com/typography/opentype/spec/glyf
import type { StoredContour } from "../../shared/font.js";
import { Writer } from "../binary.js";
import { failSize } from "../outlines.js";
import { type Component, findComposites } from "./composites.js";
import { type Contours, failCount, failReach, isInt16, MOST_POINTS, RECORD } from "./contours.js";
import { COMPONENT, FLAG } from "./flags.js";

/** The least and the largest x and y of a glyph's points. */
export type Box = readonly number[];

/** The tables that hold a font's outlines, and what its other tables have to say of them. */
export interface Glyf {
  readonly glyf: Uint8Array;
  readonly loca: Uint8Array;
  readonly maxp: Uint8Array;
  /** The format of the offsets. */
  readonly isLong: boolean;
  /** Each glyph's box; undefined if it is empty. */
  readonly boxes: readonly (Box | undefined)[];
  readonly composites: readonly number[];
}

function writeComposite(glyf: Writer, components: readonly Component[]): void {
  for (let i = 0; i < components.length; i++) {
    const { glyph, x, y } = components[i];
    const isShort = x === (x << 24) >> 24 && y === (y << 24) >> 24;
    glyf.uint16(COMPONENT.offset | (isShort ? 0 : COMPONENT.words) | (i + 1 < components.length ? COMPONENT.more : 0));
    glyf.uint16(glyph);
    if (isShort) glyf.uint8(x).uint8(y);
    else glyf.uint16(x).uint16(y);
  }
}

/** Writes the step to a point in one axis, and returns its flags for x. */
function writeStep(steps: Writer, step: number): number {
  if (step === 0) return FLAG.sameOrPositive;
  if (step > 255 || step < -255) {
    steps.uint16(step);
    return 0;
  }
  steps.uint8(step > 0 ? step : -step);
  return step > 0 ? FLAG.short | FLAG.sameOrPositive : FLAG.short;
}

/** Takes glyphs one after another, and writes them when it knows which are made of others. */
export class GlyfWriter {
  private readonly glyphs: (readonly StoredContour[])[] = [];
  private readonly boxes: (Box | undefined)[] = [];
  private readonly counts: number[] = [];
  private readonly contours: Contours;
  private readonly xs = new Writer();
  private readonly ys = new Writer();

  constructor(contours: Contours) {
    this.contours = contours;
  }

  /** Adds a glyph, and returns how many points it has. */
  add(glyph: readonly StoredContour[]): number {
    const { records } = this.contours;
    const box = [32_767, 32_767, -32_768, -32_768];
    let count = 0;
    for (let i = 0; i < glyph.length; i++) {
      const { key, x, y } = glyph[i];
      count += this.contours.count(key);
      for (let axis = 0; axis < 2; axis++) {
        box[axis] = Math.min(box[axis], records[key + RECORD.box + axis] + (axis ? y : x));
        box[2 + axis] = Math.max(box[2 + axis], records[key + RECORD.box + 2 + axis] + (axis ? y : x));
      }
    }
    if (count > MOST_POINTS || !isInt16(glyph.length)) failCount();
    if (!box.every(isInt16)) failReach();
    if (box[2] - box[0] > 32_767 || box[3] - box[1] > 32_767) this.checkSteps(glyph);
    this.glyphs.push(glyph);
    this.boxes.push(count > 0 ? box : undefined);
    this.counts.push(count);
    return count;
  }

  finish(): Glyf {
    const { glyphs, boxes, counts } = this;
    const composites = findComposites(glyphs);
    const glyf = new Writer();
    const offsets = [0];
    // The most points and contours of a plain glyph and of a composite, and the most components.
    const most = [0, 0, 0, 0, 0];
    for (let glyph = 0; glyph < glyphs.length; glyph++) {
      const box = boxes[glyph];
      const components = composites.get(glyph);
      if (box) {
        glyf.uint16(components ? -1 : glyphs[glyph].length);
        for (let i = 0; i < 4; i++) glyf.uint16(box[i]);
        if (components) writeComposite(glyf, components);
        else this.writePlain(glyf, glyphs[glyph]);
      }
      offsets.push(glyf.pad(2).length);
      const at = components ? 2 : 0;
      most[at] = Math.max(most[at], counts[glyph]);
      most[at + 1] = Math.max(most[at + 1], glyphs[glyph].length);
      most[4] = Math.max(most[4], components?.length ?? 0);
    }
    const isLong = glyf.length > 2 * 0xffff;
    const loca = new Writer();
    for (const offset of offsets) {
      if (isLong) loca.uint32(offset);
      else loca.uint16(offset / 2);
    }
    // One zone, and none of what instructions need.
    const maxp = new Writer().uint32(0x10000).uint16s(glyphs.length, ...most.slice(0, 4), 1, 0, 0, 0, 0, 0, 0);
    return {
      // Sanitizers refuse a table of no length.
      glyf: glyf.length > 0 ? glyf.view() : new Uint8Array(1),
      loca: loca.view(),
      maxp: maxp.uint16s(most[4], Math.min(1, most[4])).view(),
      ...{ isLong, boxes, composites: [...composites.keys()] },
    };
  }

  /** Calls back with the step to each point of a glyph, and the point's flag. */
  private forSteps(glyph: readonly StoredContour[], visit: (dx: number, dy: number, flag: number) => void): void {
    const { records } = this.contours;
    let lastX = 0;
    let lastY = 0;
    for (let i = 0; i < glyph.length; i++) {
      const { key, x, y } = glyph[i];
      const end = key + RECORD.points + 3 * this.contours.count(key);
      for (let at = key + RECORD.points; at < end; at += 3) {
        visit(records[at] + x - lastX, records[at + 1] + y - lastY, records[at + 2]);
        lastX = records[at] + x;
        lastY = records[at + 1] + y;
      }
    }
  }

  private checkSteps(glyph: readonly StoredContour[]): void {
    this.forSteps(glyph, (dx, dy) => {
      if (!isInt16(dx) || !isInt16(dy))
        failSize("two of its points are more than 32767 units apart, which TrueType cannot store");
    });
  }

  private writePlain(glyf: Writer, glyph: readonly StoredContour[]): void {
    const { xs, ys } = this;
    for (let i = 0, end = -1; i < glyph.length; i++) {
      end += this.contours.count(glyph[i].key);
      glyf.uint16(end);
    }
    // There are no instructions.
    glyf.uint16(0);
    const flags: number[] = [];
    xs.length = ys.length = 0;
    this.forSteps(glyph, (dx, dy, flag) => flags.push(flag | writeStep(xs, dx) | (writeStep(ys, dy) << 1)));
    for (let i = 0; i < flags.length; i++) {
      let repeats = 0;
      while (repeats < 255 && i + repeats + 1 < flags.length && flags[i + repeats + 1] === flags[i]) repeats++;
      if (repeats < 2) glyf.uint8(flags[i]);
      else glyf.uint8(flags[i] | FLAG.repeat).uint8(repeats);
      if (repeats >= 2) i += repeats;
    }
    glyf.append(xs.view()).append(ys.view());
  }
}
