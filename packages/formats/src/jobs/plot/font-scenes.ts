// Pictures of fonts: the glyphs with the largest bounds, side by side under their names.
import type { Curve, Geometry, Point } from "@lowerdeg/core";
import type { Font } from "../../shared/font.js";
import { mapPoints } from "../../shared/geometry.js";
import { formatBound, printable } from "../../shared/wording.js";
import type { Comparison } from "../compare/comparison.js";
import { glyphBox } from "../font/glyph-box.js";
import { contoursIn, pairGlyphs } from "../font/pair-glyphs.js";
import { WorstGlyphs } from "../font/worst-glyphs.js";
import type { Change } from "../reduce/run-tasks.js";
import type { Pair, Scene } from "./scene.js";

const COLUMNS = 4;
/** The side of a glyph's square, as a multiple of the largest glyph. */
const CELL = 1.3;

/** A glyph before and after, and the pair of its contours that lie furthest apart. */
interface Shown {
  readonly id: string;
  readonly before: readonly Geometry[];
  readonly after: readonly Geometry[];
  readonly pair?: Pair;
}

function sheetOf(glyphs: readonly Shown[]): Scene {
  const boxes = glyphs.map(({ before }) => glyphBox(before as Curve[]));
  const side = CELL * Math.max(...boxes.flatMap(({ sides }) => sides));
  const centreOf = (i: number): Point => [(i % COLUMNS) * side, -Math.floor(i / COLUMNS) * side];
  const placed = (name: "before" | "after") =>
    glyphs.flatMap((glyph, i) => {
      const move = centreOf(i).map((x, axis) => x - boxes[i].middle[axis]);
      return glyph[name].map((contour) => mapPoints(contour, (point) => point.map((x, axis) => x + move[axis])));
    });
  const labels = glyphs.map(({ id, pair }, i) => ({
    text: printable(id, 16) + (pair ? ` ≤ ${formatBound(pair.errorBound)}` : ""),
    at: [centreOf(i)[0], centreOf(i)[1] - 0.48 * side],
    width: side,
  }));
  return { pairs: glyphs.flatMap(({ pair }) => pair ?? []), before: placed("before"), after: placed("after"), labels };
}

/** With nothing to show of a change: the first glyphs that have an outline. */
function specimenOf({ ids, glyph }: Font): Scene {
  const glyphs: Shown[] = [];
  for (let index = 0; index < ids.length && glyphs.length < 2 * COLUMNS; index++) {
    const before = glyph(index).contours;
    if (before.length > 0) glyphs.push({ id: ids[index], before, after: [] });
  }
  return sheetOf(glyphs);
}

/** `changes` are the contours of a few glyphs. */
export function fontReductionScene(font: Font, changes: readonly Change[]): Scene {
  const glyphs = [...new Set(changes.map(({ item }) => item.id ?? ""))].map((id): Shown => {
    const pairs = changes
      .filter(({ item }) => item.id === id)
      .map(({ before, after, item: { errorBound = 0, metric, tolerance } }) => ({
        before,
        after,
        errorBound,
        metric,
        tolerance,
      }));
    const pair = pairs.reduce((worst, each) => (each.errorBound > worst.errorBound ? each : worst));
    return { id, before: pairs.map(({ before }) => before), after: pairs.map(({ after }) => after), pair };
  });
  return glyphs.length > 0 ? sheetOf(glyphs) : specimenOf(font);
}

export function fontComparisonScene(a: Font, b: Font, { matches, matchedBy }: Comparison): Scene {
  const { partners } = pairGlyphs(a, b, matchedBy === "id" ? "id" : "order");
  const worst = new WorstGlyphs<Comparison["matches"][number]>();
  for (const match of matches) if (match.errorBound > 0) worst.offer(match.errorBound, match);
  const glyphs = worst.list().map((pair): Shown => {
    const index = a.ids.indexOf(pair.id ?? "");
    return { id: a.ids[index], before: a.glyph(index).contours, after: contoursIn(a, b, partners[index] ?? 0), pair };
  });
  return glyphs.length > 0 ? sheetOf(glyphs) : specimenOf(a);
}
