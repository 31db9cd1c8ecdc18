// Reduces a font a batch of glyphs at a time, so that only the new tables grow.
import { type Curve, LowerdegError } from "@lowerdeg/core";
import { type Budget, describeOverdraft, leftOf, spend, totalOf } from "../../shared/budget.js";
import {
  curveOf,
  type FlatGlyph,
  type Font,
  type FontFormat,
  type FontWriter,
  type FontWriting,
  type StoredContour,
} from "../../shared/font.js";
import { placeOf } from "../../shared/wording.js";
import type { Call, Outcome } from "../reduce/attempt.js";
import type { Change, Runner } from "../reduce/run-tasks.js";
import type { Figures, ReportItem } from "../report/report.js";
import { type Known, KnownContours } from "./known-contours.js";
import { WorstGlyphs } from "./worst-glyphs.js";

/** The points of a batch. Its garbage should die young. */
const BATCH_POINTS = 1200;

const figuresOf = (degree: number, points: number): Figures => ({ degree, points, rational: false });

/** The report on a glyph that stays as it is. */
export const keptItem = (id: string, degree: number, points: number): ReportItem => ({
  id,
  kind: "glyph",
  status: "kept",
  before: figuresOf(degree, points),
  errorBound: 0,
});

/** A glyph that has been read, and what is known of each contour. A glyph with TrueType outlines is not read. */
interface ReadGlyph {
  readonly glyph: FlatGlyph | undefined;
  readonly known: readonly Known[];
}

/** The diagonal of the box round a glyph's control points. */
function sizeOf({ contours }: FlatGlyph, known: readonly Known[]): number {
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < known.length; i++) {
    for (let axis = 0; axis < 2; axis++) {
      const origin = axis ? contours[i].y : contours[i].x;
      box[axis] = Math.min(box[axis], origin + known[i].box[axis]);
      box[2 + axis] = Math.max(box[2 + axis], origin + known[i].box[2 + axis]);
    }
  }
  return Math.hypot(box[2] - box[0], box[3] - box[1]);
}

/** Writes the glyphs of a font in order, and reports on them. */
class Conversion {
  readonly items: ReportItem[] = [];
  readonly worst = new WorstGlyphs<() => Change[]>();
  readonly writer: FontWriter;
  private readonly font: Font;
  private readonly budget: Budget;
  private readonly known = new KnownContours();

  constructor(font: Font, budget: Budget) {
    this.font = font;
    this.budget = budget;
    this.writer = font.rewrite();
  }

  /** The next glyphs, and those of their contours that have not been seen before. */
  read(): { batch: ReadGlyph[]; fresh: Curve[] } {
    const { font, items } = this;
    const batch: ReadGlyph[] = [];
    const fresh: Curve[] = [];
    for (let points = 0; points < BATCH_POINTS && items.length + batch.length < font.ids.length; ) {
      const glyph = font.cubics(items.length + batch.length);
      const known: Known[] = [];
      for (let i = 0; glyph && i < glyph.contours.length; i++) {
        known.push(this.known.find(glyph.contours[i]));
        if (known[i].first === glyph.contours[i]) fresh.push(curveOf(known[i].first));
      }
      batch.push({ glyph, known });
      points += glyph?.points ?? 0;
    }
    return { batch, fresh };
  }

  /** `outcomes` are those of the fresh contours. TrueType cannot keep a cubic, so one failure ends the whole font. */
  write(batch: readonly ReadGlyph[], outcomes: readonly Outcome[]): void {
    let next = 0;
    try {
      for (const read of batch) {
        for (const known of read.known) if (!known.stored) this.settle(known, outcomes[next++]);
        this.items.push(this.add(read));
      }
    } catch (error) {
      if (!(error instanceof LowerdegError)) throw error;
      const place = placeOf({ id: this.font.ids[this.items.length], kind: "glyph" });
      throw new LowerdegError(error.code, `${place}: ${error.message.replace(", or do not round", "")}`);
    }
  }

  /** The last check, of all that moves a contour against the request. */
  private settle(known: Known, outcome: Outcome): void {
    if ("reason" in outcome) throw new LowerdegError(outcome.code, outcome.reason);
    const budget = spend(this.budget, "fitting", outcome.errorBound);
    known.errorBound = totalOf(budget);
    if (!(known.errorBound <= (budget.allowed ?? Infinity)))
      throw new LowerdegError("TOLERANCE_UNREACHABLE", describeOverdraft(budget));
    known.stored = this.writer.store(outcome.geometry as Curve);
  }

  private add({ glyph, known }: ReadGlyph): ReportItem {
    const { font, writer } = this;
    const index = this.items.length;
    const placed: StoredContour[] = [];
    let errorBound = 0;
    for (let i = 0; glyph && i < known.length; i++) {
      const { key, x, y } = known[i].stored as StoredContour;
      const own = glyph.contours[i];
      const { first } = known[i];
      placed.push({ key, x: x + own.x - first.x, y: y + own.y - first.y });
      errorBound = Math.max(errorBound, known[i].errorBound);
    }
    const points = writer.place(placed);
    if (!glyph) return keptItem(font.ids[index], 2, font.glyph(index).points);
    if (known.length === 0) return keptItem(font.ids[index], 3, glyph.points);
    const item: ReportItem = {
      id: font.ids[index],
      kind: "glyph",
      status: "reduced",
      before: figuresOf(3, glyph.points),
      after: figuresOf(2, points),
      tolerance: this.budget.allowed,
      errorBound,
      relativeBound: errorBound / (sizeOf(glyph, known) || 1),
      metric: "shape",
    };
    this.worst.offer(errorBound, () =>
      placed.map((contour, i) => ({
        before: curveOf(glyph.contours[i]),
        after: writer.recall(contour),
        item: { ...item, errorBound: known[i].errorBound },
        scale: 1,
      })),
    );
    return item;
  }
}

/** What is asked of a font. */
interface FontOrder extends FontWriting {
  readonly format: FontFormat;
  readonly options: Call["options"];
  readonly budget: Budget;
}

/** A CFF font with TrueType outlines, a report on each glyph, and the contours of those with the largest bounds. */
export async function convertGlyphs(font: Font, order: FontOrder, run: Runner) {
  const conversion = new Conversion(font, order.budget);
  const { items, writer, worst } = conversion;
  const options = { ...order.options, tolerance: leftOf(order.budget) };
  while (items.length < font.ids.length) {
    const { batch, fresh } = conversion.read();
    const share = [items.length / font.ids.length, (items.length + batch.length) / font.ids.length] as const;
    const calls = fresh.map((geometry) => ({ geometry, options }));
    conversion.write(batch, calls.length > 0 ? await run(calls, share) : []);
  }
  const { bytes, notes, composites = [] } = await writer.finish(order.format, order);
  for (const index of composites) items[index] = { ...items[index], after: figuresOf(2, 0) };
  return { bytes, notes, items, changes: worst.list().flatMap((changesOf) => changesOf()) };
}
