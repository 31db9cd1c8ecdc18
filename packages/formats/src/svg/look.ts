// What a shape's paint becomes in a drawing that has only lines, and what it loses there.
import type { DrawnCurve } from "../shared/drawing.js";
import { type Colour, colourOf, plainPaint, shareOf } from "./colour.js";
import type { SvgDocument } from "./document.js";
import { dashesOf, strokeScale, strokeWidthOf } from "./paint.js";
import type { Placement } from "./placement.js";

/** How a shape's curves are drawn. */
export interface LineLook {
  readonly carried: Pick<DrawnCurve, "rgb" | "lineWeight" | "lineType" | "style">;
  /** The properties that the curves lack. */
  readonly lost: readonly string[];
}

/** The properties of a stroke that a plain line lacks, each with the value that it has there. */
const STROKE_DETAILS = [
  ["stroke-linecap", "butt"],
  ["stroke-linejoin", "miter"],
  ["stroke-dashoffset", "0"],
];

const short = (value: number): number => Number(value.toPrecision(6));

/** The look of a shape where it is drawn, if a user unit of the root is so many millimetres. */
export function lookOf(document: SvgDocument, placement: Placement, millimetres: number): LineLook {
  const { inherited, viewport, element } = placement;
  const lost: string[] = [];
  const paintOf = (property: string, usual: string): (Partial<Colour> & { text: string }) | undefined => {
    const stated = inherited.get(property) ?? usual;
    const plain = plainPaint(document, stated);
    const text = plain === "currentcolor" ? (inherited.get("color") ?? "black") : plain;
    const colour = colourOf(text);
    if (text === "none" || colour?.alpha === 0) return undefined;
    if (document.namedIn(stated)?.name.endsWith("Gradient")) lost.push("gradient");
    if ((colour?.alpha ?? 1) * shareOf(inherited.get(`${property}-opacity`) ?? "1") < 1)
      lost.push(`${property}-opacity`);
    return { text, ...colour };
  };
  const [stroke, fill] = [paintOf("stroke", "none"), element.name === "line" ? undefined : paintOf("fill", "black")];
  const paint = stroke ?? fill;
  if (fill) lost.push("fill");
  const unknown = paint && paint.rgb === undefined ? paint.text : undefined;
  if (unknown) lost.push("colour that is not sRGB");
  const colour = { ...(paint?.rgb && { rgb: paint.rgb }), ...(unknown && { style: unknown }) };
  if (!stroke) return { carried: colour, lost };

  for (const [name, usual] of STROKE_DETAILS) if ((inherited.get(name) ?? usual) !== usual) lost.push(name);
  const scale = strokeScale(document, placement);
  // The root's width is the drawing's usual one.
  const isUsual = inherited.get("stroke-width") === document.styles.of(document.root).get("stroke-width");
  const width = isUsual ? undefined : strokeWidthOf(inherited, viewport);
  const lineWeight = width === undefined ? undefined : short(width * scale * millimetres);
  const pattern = dashesOf(inherited, viewport)?.map((length, i) => short((i % 2 ? 0 - length : length) * scale));
  const lineType = pattern && { name: `DASHES_${pattern.map(Math.abs).join("_").replaceAll(".", "-")}`, pattern };
  // No plotter tells widths apart that differ by less than a hundredth of a millimetre.
  const style = [unknown, lineWeight?.toFixed(2), pattern].join(" ").trim();
  return {
    carried: { ...colour, ...(lineWeight && { lineWeight }), ...(lineType && { lineType }), ...(style && { style }) },
    lost,
  };
}
