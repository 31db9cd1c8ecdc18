import { LowerdegError } from "@lowerdeg/core";
import type { Font } from "../../shared/font.js";
import { counted } from "../../shared/wording.js";
import type { Comparison, Match, Measure } from "../compare/comparison.js";
import { contourDistance } from "./contour-distance.js";
import { glyphBox } from "./glyph-box.js";
import { contoursIn, inOrderOf, pairGlyphs } from "./pair-glyphs.js";

interface Asked {
  readonly tolerance?: number;
  readonly relative: boolean;
  readonly metric?: string;
  readonly match?: "id" | "order";
}

/** Compares two fonts glyph by glyph, and their contours by place or else in order. A match holds a glyph's worst contour. */
export function compareFonts(
  a: Font,
  b: Font,
  asked: Asked,
  measure: Measure,
  onProgress?: (done: number) => void,
): Comparison {
  const { tolerance, relative, metric, match } = asked;
  if (metric === "parametric")
    throw new LowerdegError("INVALID_OPTION", "glyphs have no parameter; leave out the parametric metric");
  const { by, partners } = pairGlyphs(a, b, match);
  const matches: Match[] = [];
  const unmatched: Comparison["unmatched"][number][] = [];
  const distance = contourDistance(measure, relative ? undefined : tolerance);
  for (const [index, partner] of partners.entries()) {
    const place = { id: a.ids[index], kind: "glyph" };
    onProgress?.(index / partners.length);
    if (partner === undefined) {
      unmatched.push({ ...place, file: "first", reason: "it has no partner" });
      continue;
    }
    const own = a.glyph(index).contours;
    const others = inOrderOf(own, contoursIn(a, b, partner), a.unitsPerEm);
    if (own.length !== others.length) {
      unmatched.push({
        ...place,
        file: "first",
        reason: `it has ${counted(own.length, "contour")}, and its partner ${others.length}`,
      });
    }
    if (own.length !== others.length || own.length === 0) continue;
    const bounds = own.map((contour, i) => distance(contour, others[i]));
    const worst = bounds.reduce((most, bound, i) => (bound > bounds[most] ? i : most), 0);
    matches.push(
      lazyMatch(
        {
          ...place,
          scale: 1,
          errorBound: bounds[worst],
          metric: "shape",
          tolerance: relative && tolerance ? tolerance * Math.hypot(...glyphBox(own).sides) : tolerance,
        },
        [a, b],
        [index, partner, worst],
      ),
    );
  }
  const paired = new Set(partners);
  for (const [index, id] of b.ids.entries()) {
    if (!paired.has(index)) unmatched.push({ id, kind: "glyph", file: "second", reason: "it has no partner" });
  }
  return { tolerance, relative, matchedBy: by, matches, unmatched };
}

/** A match that reads its contours again when they are wanted: those of a large font would fill the memory. */
function lazyMatch(
  figures: Omit<Match, "before" | "after">,
  [a, b]: readonly Font[],
  [index, partner, contour]: readonly number[],
): Match {
  return {
    ...figures,
    get before() {
      return a.glyph(index).contours[contour];
    },
    get after() {
      return inOrderOf(a.glyph(index).contours, contoursIn(a, b, partner), a.unitsPerEm)[contour];
    },
  };
}
