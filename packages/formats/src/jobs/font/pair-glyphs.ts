import type { Curve } from "@lowerdeg/core";
import type { Font } from "../../shared/font.js";
import { scaleGeometry } from "../../shared/geometry.js";
import { glyphBox } from "./glyph-box.js";

/** Boxes that differ by less than this share of the em are those of one contour. */
const SAME_PLACE = 0.02;
/** More contours than this are paired in order. */
const MOST_SORTED = 2048;

/** For each glyph of the first font, the index of its partner: by name if the fonts share names, and else by order. */
export function pairGlyphs(a: Font, b: Font, asked?: "id" | "order") {
  const indices = new Map(b.ids.map((id, index) => [id, index]));
  const areNames = indices.size === b.ids.length && new Set(a.ids).size === a.ids.length;
  const by = asked ?? (areNames && a.ids.some((id, index) => index > 0 && indices.has(id)) ? "id" : "order");
  const partners = a.ids.map((id, index) => (by === "id" ? indices.get(id) : index < b.ids.length ? index : undefined));
  return { by, partners };
}

/** A glyph's contours in the units of another font. */
export const contoursIn = (units: Font, font: Font, index: number): Curve[] =>
  font.glyph(index).contours.map((contour) => scaleGeometry(contour, units.unitsPerEm / font.unitsPerEm) as Curve);

/** As many other contours, in the order of a glyph's own. A composite has those of each component together. */
export function inOrderOf(own: readonly Curve[], others: readonly Curve[], unitsPerEm: number): readonly Curve[] {
  if (own.length !== others.length || own.length > MOST_SORTED) return others;
  const [first, second] = [own, others].map((contours) =>
    contours.map((contour) => {
      const { middle, sides } = glyphBox([contour]);
      return [...middle, ...sides];
    }),
  );
  const apart = (i: number, j: number) => Math.max(...first[i].map((x, k) => Math.abs(x - second[j][k])));
  const left = [...others.keys()];
  const nearest = own.map((_, i) => {
    const found = left.reduce((best, j) => (apart(i, j) < apart(i, best) ? j : best));
    return left.splice(left.indexOf(found), 1)[0];
  });
  return nearest.every((j, i) => apart(i, j) < SAME_PLACE * unitsPerEm) ? nearest.map((j) => others[j]) : others;
}
