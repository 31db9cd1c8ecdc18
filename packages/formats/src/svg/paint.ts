// What painting derives from a path beside its centre line (SVG 2, chapter 13).
import { planeStretch } from "../shared/placement/affine.js";
import type { SvgDocument } from "./document.js";
import type { Ancestry, Placement } from "./placement.js";
import { type Paint, plainFill, type Tie } from "./rewrite/holds.js";
import type { Style } from "./styles.js";
import { type Extent, lengthOf, pixelsPerUnit } from "./viewport.js";
import { attributeOf, type Element } from "./xml.js";

const diagonalLength = (text: string, viewport: Extent): number | undefined =>
  lengthOf(text, Math.hypot(viewport[0], viewport[1]) / Math.SQRT2, viewport[2]);

/** The width of a stroke in user units; undefined if it cannot be read. */
export const strokeWidthOf = (inherited: Style, viewport: Extent): number | undefined =>
  diagonalLength(inherited.get("stroke-width") ?? "1", viewport);

/** The lengths of a stroke's dashes and gaps in turn, if it has any. */
export function dashesOf(inherited: Style, viewport: Extent): number[] | undefined {
  const words = inherited.get("stroke-dasharray")?.match(/[^\s,]+/g) ?? [];
  const lengths = words.map((word) => diagonalLength(word, viewport) ?? Number.NaN);
  const even = lengths.length % 2 ? lengths.concat(lengths) : lengths;
  return even.every((length) => length >= 0) && even.some((length, i) => i % 2 && length > 0) ? even : undefined;
}

/** How many of the root's user units a unit of a stroke's width is, at most. */
export const strokeScale = ({ root, styles }: SvgDocument, { element, map }: Placement): number =>
  styles.of(element).get("vector-effect") === "non-scaling-stroke" ? 1 / pixelsPerUnit(root) : planeStretch(map);

/** For each resource, the attributes that say whether it is laid out in a box, and whether it is without them. */
const UNITS: Readonly<Record<string, readonly [name: string, isUsual: boolean][]>> = {
  linearGradient: [["gradientUnits", true]],
  radialGradient: [["gradientUnits", true]],
  pattern: [
    ["patternUnits", true],
    ["patternContentUnits", false],
  ],
  filter: [
    ["filterUnits", true],
    ["primitiveUnits", false],
  ],
  mask: [
    ["maskUnits", true],
    ["maskContentUnits", false],
  ],
  clipPath: [["clipPathUnits", false]],
};

function usesBox(document: SvgDocument, value = "none"): boolean {
  const resource = document.namedIn(value);
  // A function of CSS, such as circle(), measures in the box too.
  if (!resource) return /^(?!url|rgb|hsl)[a-z-]+\(/.test(value);
  return (Object.hasOwn(UNITS, resource.name) ? UNITS[resource.name] : []).some(([name, isUsual]) => {
    const units = attributeOf(resource, name);
    return units === undefined ? isUsual : units !== "userSpaceOnUse";
  });
}

/** What an element and those around it mean for the paths in it. */
interface Influence {
  readonly isBoxed: boolean;
  readonly ties: readonly Tie[];
  /** Whether a rule or an animation may give it a stroke. */
  readonly mayStroke: boolean;
}

function surroundingsOf(
  document: SvgDocument,
  ancestry: Ancestry | undefined,
  known: Map<Ancestry, Influence>,
): Influence {
  if (!ancestry) return { isBoxed: false, ties: [], mayStroke: false };
  const found = known.get(ancestry);
  if (found) return found;
  const { element } = ancestry;
  const outer = surroundingsOf(document, ancestry.outer, known);
  const [style, changing] = [document.styles.of(element), document.animatedOf(element)];
  if (style.size + changing.length === 0) return outer;
  const ties = [...outer.ties];
  if (/fill|stroke|content|border/.test(style.get("transform-box") ?? "")) ties.push("origin");
  if (changing.some((name) => /^(?:stroke-(?:width|line|miter|dasharray)|marker)/.test(name))) ties.push("stroke");
  const isBoxed = ["filter", "mask", "mask-image", "clip-path"].some(
    (name) => changing.includes(name) || usesBox(document, style.get(name)),
  );
  const own = { ties, isBoxed: outer.isBoxed || isBoxed, mayStroke: outer.mayStroke || changing.includes("stroke") };
  if (element.children.length > 0) known.set(ancestry, own);
  return own;
}

function addStroke(paint: Paint, document: SvgDocument, placement: Placement, least: number): void {
  const { inherited, viewport, map } = placement;
  const scale = strokeScale(document, placement);
  const stroke = {
    reach: ((strokeWidthOf(inherited, viewport) ?? Number.NaN) / 2) * (scale === planeStretch(map) ? 1 : scale / least),
    join: inherited.get("stroke-linejoin") ?? "miter",
    limit: Number(inherited.get("stroke-miterlimit") ?? 4),
    cap: inherited.get("stroke-linecap") ?? "butt",
  };
  if (!Number.isFinite(stroke.reach + stroke.limit)) paint.ties.add("stroke");
  else if (stroke.reach > 0) {
    // Of two strokes that differ only in width, the wider asks more.
    const like = paint.strokes.findIndex(
      ({ join, limit, cap }) => join === stroke.join && limit === stroke.limit && cap === stroke.cap,
    );
    if (like < 0) paint.strokes.push(stroke);
    else if (stroke.reach > paint.strokes[like].reach) paint.strokes[like] = stroke;
  }
  if (dashesOf(inherited, viewport) || inherited.get("stroke-dasharray")?.includes("(")) paint.ties.add("dashes");
}

function addMarkers({ markers, ties }: Paint, document: SvgDocument, { inherited, viewport }: Placement): void {
  for (const place of ["start", "mid", "end"] as const) {
    const marker = document.namedIn(inherited.get(`marker-${place}`));
    if (!marker) continue;
    const [width, height] = ["markerWidth", "markerHeight"].map(
      (name, d) => lengthOf(attributeOf(marker, name), viewport[d]) ?? 3,
    );
    const unit =
      attributeOf(marker, "markerUnits") === "userSpaceOnUse" ? 1 : (strokeWidthOf(inherited, viewport) ?? 1);
    const reach = attributeOf(marker, "orient")?.includes("auto") ? unit * Math.hypot(width, height) : 0;
    markers[place] = Math.max(markers[place] ?? 0, reach);
    if (place === "mid") ties.add("vertices");
  }
}

/** The paint of each shape. */
export function paintsOf(document: SvgDocument, placements: readonly Placement[]): Map<Element, Paint> {
  const paints = new Map<Element, Paint>();
  const known = new Map<Ancestry, Influence>();
  const plain = plainFill();
  const ownPaint = (element: Element): Paint => {
    const before = paints.get(element);
    const paint = before && before !== plain ? before : plainFill();
    if (!before) paint.isFilled = false;
    paints.set(element, paint);
    return paint;
  };
  for (const placement of placements) {
    const { element, inherited, map, clips } = placement;
    const paint = ownPaint(element);
    const most = planeStretch(map);
    const least = Math.abs(map[0][0] * map[1][1] - map[0][1] * map[1][0]) / most;
    paint.isUneven ||= least < (1 - 1e-9) * most;
    paint.isFilled ||= clips === true || inherited.get("fill") !== "none";
    if (clips) continue;
    const { isBoxed, ties, mayStroke } = surroundingsOf(document, placement.through, known);
    paint.isBoxed ||= isBoxed || usesBox(document, inherited.get("fill")) || usesBox(document, inherited.get("stroke"));
    for (const tie of ties) paint.ties.add(tie);
    if (mayStroke || (inherited.get("stroke") ?? "none") !== "none") addStroke(paint, document, placement, least);
    addMarkers(paint, document, placement);
    // Most shapes are only filled, and share one paint.
    const extras = paint.strokes.length + paint.ties.size + Object.keys(paint.markers).length;
    if (extras === 0 && paint.isFilled && !paint.isBoxed && !paint.isUneven) paints.set(element, plain);
  }
  for (const element of document.markup.elements) {
    const tie = (followed: Element | undefined, kind: Tie) => followed && ownPaint(followed).ties.add(kind);
    if (element.name === "textPath") tie(document.linkedBy(element), "text");
    if (element.name === "mpath") tie(document.linkedBy(element), "motion");
    const style = document.styles.of(element);
    tie(document.namedIn(style.get("offset-path") ?? style.get("offset")), "motion");
  }
  return paints;
}
