// Reduces a font a batch of glyphs at a time, so that only the new tables grow.
import { type Curve, LowerdegError } from "@lowerdeg/core";
import type { Font, FontFormat, FontWriter, Glyph } from "../../shared/font.js";
import { placeOf } from "../../shared/wording.js";
import type { Call, Outcome } from "../reduce/attempt.js";
import type { Change, Runner } from "../reduce/run-tasks.js";
import type { Figures, ReportItem } from "../report/report.js";
import { ContourMemory } from "./contour-memory.js";
import { glyphBox } from "./glyph-box.js";
import { WorstGlyphs } from "./worst-glyphs.js";

/** The points of a batch. Its garbage should die young. */
const BATCH_POINTS = 1200;

const figuresOf = (degree: number, points: number): Figures => ({ degree, points, rational: false });

/** The report on a glyph that stays as it is. */
export const keptItem = ({ ids, degree }: Font, index: number, { points }: Glyph): ReportItem => ({
  id: ids[index],
  kind: "glyph",
  status: "kept",
  before: figuresOf(degree, points),
  errorBound: 0,
});

function batchFrom({ ids, glyph }: Font, first: number): Glyph[] {
  const glyphs: Glyph[] = [];
  for (let points = 0; points < BATCH_POINTS && first + glyphs.length < ids.length; ) {
    glyphs.push(glyph(first + glyphs.length));
    points += glyphs[glyphs.length - 1].points;
  }
  return glyphs;
}

/** Writes the glyphs of a font in order, and reports on them. */
class Conversion {
  readonly items: ReportItem[] = [];
  readonly worst = new WorstGlyphs<Change[]>();
  readonly writer: FontWriter;
  private readonly font: Font;
  private readonly tolerance?: number;

  constructor(font: Font, tolerance?: number) {
    this.font = font;
    this.tolerance = tolerance;
    this.writer = font.rewrite();
  }

  /** TrueType cannot keep a cubic, so a contour that failed is the end of the whole font. */
  addAll(glyphs: readonly Glyph[], outcomes: readonly Outcome[]): void {
    let done = 0;
    try {
      for (const glyph of glyphs) {
        this.items.push(this.add(glyph, outcomes.slice(done, done + glyph.contours.length)));
        done += glyph.contours.length;
      }
    } catch (error) {
      if (!(error instanceof LowerdegError)) throw error;
      const place = placeOf({ id: this.font.ids[this.items.length], kind: "glyph" });
      throw new LowerdegError(error.code, `${place}: ${error.message.replace(", or do not round", "")}`);
    }
  }

  private add(glyph: Glyph, outcomes: readonly Outcome[]): ReportItem {
    const { contours } = glyph;
    const [after, bounds]: [Curve[], number[]] = [[], []];
    for (const outcome of outcomes) {
      if ("reason" in outcome) throw new LowerdegError(outcome.code, outcome.reason);
      after.push(outcome.geometry as Curve);
      bounds.push(outcome.errorBound);
    }
    const points = this.writer.add(contours, after);
    if (contours.length === 0) return keptItem(this.font, this.items.length, glyph);
    const errorBound = Math.max(...bounds);
    const item: ReportItem = {
      id: this.font.ids[this.items.length],
      kind: "glyph",
      status: "reduced",
      before: figuresOf(3, glyph.points),
      after: figuresOf(2, points),
      tolerance: this.tolerance,
      errorBound,
      relativeBound: errorBound / (Math.hypot(...glyphBox(contours).sides) || 1),
      metric: "shape",
    };
    this.worst.offer(errorBound, () =>
      contours.map((before, i) => ({ before, after: after[i], item: { ...item, errorBound: bounds[i] }, scale: 1 })),
    );
    return item;
  }
}

/** A CFF font with TrueType outlines, a report on each glyph, and the contours of those with the largest bounds. */
export async function convertGlyphs(font: Font, format: FontFormat, options: Call["options"], run: Runner) {
  const conversion = new Conversion(font, options.tolerance);
  const { items, writer, worst } = conversion;
  const memory = new ContourMemory();
  const callsOf = (contours: readonly Curve[]) => contours.map((geometry) => ({ geometry, options }));
  while (items.length < font.ids.length) {
    const glyphs = batchFrom(font, items.length);
    const share = [items.length / font.ids.length, (items.length + glyphs.length) / font.ids.length] as const;
    conversion.addAll(glyphs, await memory.reduce(glyphs, (contours) => run(callsOf(contours), share)));
  }
  return { ...(await writer.finish(format)), items, changes: worst.list().flat() };
}
