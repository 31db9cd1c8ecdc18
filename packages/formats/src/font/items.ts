// A font as any other file: each contour is an item. This holds them all at once, so `reduceFile` takes another way.
import { type Curve, degreeOf, isRational, LowerdegError } from "@lowerdeg/core";
import { spend } from "../shared/budget.js";
import { type Font, type FontWriter, TO_TRUETYPE } from "../shared/font.js";
import { isCurve } from "../shared/geometry.js";
import type { Item, Replacement, Request, Task } from "../shared/geometry-file.js";
import { budgetFor, taskOf } from "../shared/plan.js";
import { placeOf } from "../shared/wording.js";

export const itemsOf = ({ ids, glyph }: Font): Item[] =>
  ids.flatMap((id, index) =>
    glyph(index).contours.map((geometry, i) => ({ id: `${id}/${i}`, kind: "contour", geometry, scale: 1 })),
  );

/** A task for each cubic contour, whatever the degree: a font is written only with TrueType's quadratics. */
export function planContours(font: Font, items: readonly Item[], asked: Request): Task[] {
  const { tolerance, relative, effort, simplify, corner } = asked;
  const request = { ...TO_TRUETYPE, tolerance, relative, effort, simplify, corner };
  return items.flatMap((entry, item) =>
    degreeOf(entry.geometry) === 3
      ? taskOf(item, entry.geometry, request, spend(budgetFor(entry, request), "reading", font.rounding))
      : [],
  );
}

/** Whether each inner knot stands once or twice, one further than the last: then the points between are midpoints. */
const isOnGrid = ({ points, knots = [] }: Curve): boolean =>
  points.every((point) => point.length === 2 && point.every(Number.isInteger)) &&
  knots.every((knot, i) => i === 0 || knot === knots[i - 1] || knot === knots[i - 1] + 1);

/** Hands a writer every glyph. TrueType cannot keep a cubic, so each must have been replaced. */
export function addContours(font: Font, writer: FontWriter, replacements: readonly Replacement[]): void {
  const replaced = new Map(replacements.map(({ item, geometry }) => [item, geometry]));
  let item = 0;
  for (const [index, id] of font.ids.entries()) {
    const { contours } = font.glyph(index);
    const after = contours.map((before) => {
      const curve = replaced.get(item++) ?? before;
      if (before.degree === 2) return before;
      if (isCurve(curve) && degreeOf(curve) === 2 && !isRational(curve) && isOnGrid(curve)) return curve;
      throw new LowerdegError(
        "INVALID_GEOMETRY",
        `${placeOf({ id, kind: "glyph" })}: a font is written only with the result of each of its tasks`,
      );
    });
    writer.add(contours, contours[0]?.degree === 2 ? [] : after);
  }
}
