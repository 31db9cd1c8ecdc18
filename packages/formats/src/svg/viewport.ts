import type { LengthUnit } from "../shared/geometry-file.js";
import { type Affine, IDENTITY, planeMap, planeStretch } from "../shared/placement/affine.js";
import { unitOfLength } from "../shared/units.js";
import { NUMBER } from "./path-data.js";
import { attributeOf, type Element } from "./xml.js";

/** What relative lengths refer to: a width and a height, and the size of the font. */
export type Extent = readonly [width: number, height: number, font?: number];

const DEFAULT_FONT = 16;
/** Each unit of the font, as a share of its size. Without the font itself, these are CSS's own guesses. */
const OF_FONT = new Map(Object.entries({ em: 1, ex: 0.5, ch: 0.5 }));
const FONT_WORDS = new Map(
  Object.entries({ "xx-small": 9, "x-small": 10, small: 13, medium: 16, large: 18, "x-large": 24, "xx-large": 32 }),
);

/** The user units in each unit of CSS. */
const PIXELS = new Map(
  Object.entries({
    "": 1,
    px: 1,
    in: 96,
    cm: 96 / 2.54,
    mm: 96 / 25.4,
    q: 96 / 101.6,
    pt: 4 / 3,
    pc: 16,
    rem: DEFAULT_FONT,
  }),
);

const DIMENSION = new RegExp(`^(${NUMBER.source})([a-z%]*)$`, "i");

/** A number and its unit in small letters; NaN if the text is none. */
export function dimensionOf(text = ""): [value: number, unit: string] {
  const [, digits, unit = ""] = DIMENSION.exec(text.trim()) ?? [];
  return [Number(digits), unit.toLowerCase()];
}

/** A length in user units, where 100% is `whole`. */
export function lengthOf(text: string | undefined, whole = 0, font = DEFAULT_FONT): number | undefined {
  const [value, unit] = dimensionOf(text);
  const length = value * (unit === "%" ? whole / 100 : (PIXELS.get(unit) ?? font * (OF_FONT.get(unit) ?? Number.NaN)));
  return Number.isFinite(length) ? length : undefined;
}

/** The numbers of a list. */
export const numbersOf = (text = ""): number[] => (text.match(new RegExp(NUMBER, "g")) ?? []).map(Number);

/** An element's x, y, width and height of `viewBox`, if it has a usable one. */
export function viewBoxOf(element: Element): number[] | undefined {
  const box = numbersOf(attributeOf(element, "viewBox"));
  return box.length === 4 && box.every(Number.isFinite) && box[2] > 0 && box[3] > 0 ? box : undefined;
}

/** The map that fits an element's `viewBox` into a viewport at the origin (SVG 2, section 8.2). */
export function fitViewBox(element: Element, extent: Extent): Affine {
  const box = viewBoxOf(element);
  if (!box) return IDENTITY;
  const ratio = attributeOf(element, "preserveAspectRatio") ?? "";
  const free = [0, 1].map((d) => Number(extent[d]) / box[2 + d]);
  const scales = ratio.includes("none")
    ? free
    : free.map(() => (ratio.includes("slice") ? Math.max : Math.min)(...free));
  const [x, y] = ["x", "Y"].map((axis, d) => {
    const share = ratio.includes(`${axis}Min`) ? 0 : ratio.includes(`${axis}Max`) ? 1 : 0.5;
    return share * (Number(extent[d]) - box[2 + d] * scales[d]) - box[d] * scales[d];
  });
  return planeMap(scales[0], 0, 0, scales[1], x, y);
}

/** What percentages refer to inside an element that sets up a viewport. */
export function innerExtent(element: Element, extent: Extent): Extent {
  const box = viewBoxOf(element);
  return box ? [box[2], box[3], extent[2]] : extent;
}

/** The size of a root that states none, as browsers take it. */
const DEFAULT_EXTENT: Extent = [300, 150];

/** The pixels in a user unit of the root. Where the axes differ, in the longer one. */
export function pixelsPerUnit(root: Element): number {
  return planeStretch(fitViewBox(root, rootExtent(root)));
}

/** The length of the root's user unit. It is `stated` if the width or the height has a unit of length. */
export function rootUnit(root: Element): { readonly unit: LengthUnit; readonly isStated: boolean } {
  const isStated = ["width", "height"].some((name) => {
    const [value, unit] = dimensionOf(attributeOf(root, name));
    return value > 0 && /^(?:px|in|cm|mm|q|pt|pc)$/.test(unit);
  });
  const pixels = pixelsPerUnit(root);
  const isUsable = pixels > 1e-100 && pixels < 1e100;
  // Fourteen digits take off the rounding of the way through pixels, so that 1 mm is 1 mm.
  const millimetres = Number((((isUsable ? pixels : 1) * 25.4) / 96).toPrecision(14));
  return { unit: unitOfLength(millimetres), isStated: isStated && isUsable };
}

/** An extent with the font size that an element's style sets. */
export function withFont(extent: Extent, style: ReadonlyMap<string, string>): Extent {
  if (!style.has("font-size") && !style.has("font")) return extent;
  const [width, height, font = DEFAULT_FONT] = extent;
  const text = style.get("font-size") ?? /[\d.]+[a-z%]+(?=[\s/])/i.exec(style.get("font") ?? "")?.[0] ?? "";
  const relative = text === "larger" ? 1.2 * font : text === "smaller" ? font / 1.2 : undefined;
  return [width, height, lengthOf(text, font, font) ?? FONT_WORDS.get(text) ?? relative ?? font];
}

/** The root's size in px. A side that it does not state follows from its `viewBox`, as in a browser. */
export function rootExtent(root: Element): Extent {
  const box = viewBoxOf(root);
  const [width, height] = ["width", "height"].map((name, d) => {
    const length = lengthOf(attributeOf(root, name), box ? Number.NaN : Number(DEFAULT_EXTENT[d]));
    return length !== undefined && length >= 0 ? length : undefined;
  });
  if (!box) return [width ?? DEFAULT_EXTENT[0], height ?? DEFAULT_EXTENT[1]];
  const scale = (width && width / box[2]) || (height && height / box[3]) || 1;
  return [width || scale * box[2], height || scale * box[3]];
}
