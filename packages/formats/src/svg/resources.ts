import { IDENTITY, planeStretch } from "../shared/placement/affine.js";
import type { SvgDocument } from "./document.js";
import { transformOf } from "./transform.js";
import { type Extent, fitViewBox, lengthOf, viewBoxOf } from "./viewport.js";
import { attributeOf, type Element } from "./xml.js";

/** The elements whose content is drawn only where a property refers to them. */
export const RESOURCES = ["clipPath", "mask", "marker", "pattern"];

/** The properties that may refer to a resource. */
export const REFERRING = [
  "clip-path",
  "mask",
  "mask-image",
  "fill",
  "stroke",
  "marker-start",
  "marker-mid",
  "marker-end",
];

/** What the size of a resource's content depends on. */
export interface User {
  /** The size of the referring element's box. */
  readonly box: Extent;
  readonly viewport: Extent;
  readonly strokeWidth: number;
}

/** How many gradients or patterns that take after each other are followed. */
export const MOST_TEMPLATES = 16;

/** A pattern takes each attribute that it lacks, and its content, from the pattern that it links to. */
function withTemplates(document: SvgDocument, pattern: Element): Element {
  let merged = pattern;
  let template = document.linkedBy(pattern);
  for (let depth = 0; template && depth < MOST_TEMPLATES; depth++, template = document.linkedBy(template)) {
    const children = merged.children.length > 0 ? merged.children : template.children;
    merged = { ...merged, attributes: new Map([...template.attributes, ...merged.attributes]), children };
  }
  return merged;
}

/**
 * A resource's content, and the most that it is enlarged in the coordinates of the element that refers to it. If it is
 * drawn once in those, `local` is the map there.
 */
export function resourceContent(document: SvgDocument, resource: Element, { box, viewport, strokeWidth }: User) {
  const element = resource.name === "pattern" ? withTemplates(document, resource) : resource;
  const attribute = (name: string): string | undefined => attributeOf(element, name);
  const inUnits = (name: string): number => (attribute(name) === "objectBoundingBox" ? Math.max(box[0], box[1]) : 1);
  const fitted = (size: (d: number) => number): number => planeStretch(fitViewBox(element, [size(0), size(1)]));
  const moved = (property: (name: string) => string | undefined): number => {
    const map = transformOf(property, viewport);
    return map ? planeStretch(map) : 1;
  };
  const tile = (d: number): number => {
    const text = attribute(["width", "height"][d]);
    return attribute("patternUnits") === "userSpaceOnUse"
      ? (lengthOf(text, viewport[d]) ?? 0)
      : (lengthOf(text, 1) ?? 0) * Number(box[d]);
  };
  const stretches: Record<string, () => number> = {
    clipPath: () => inUnits("clipPathUnits") * moved((name) => document.styles.of(resource).get(name)),
    mask: () => inUnits("maskContentUnits"),
    marker: () =>
      (attribute("markerUnits") === "userSpaceOnUse" ? 1 : strokeWidth) *
      fitted((d) => lengthOf(attribute(["markerWidth", "markerHeight"][d]), viewport[d]) ?? 3),
    pattern: () =>
      (viewBoxOf(element) ? fitted(tile) : inUnits("patternContentUnits")) *
      moved((name) => (name === "transform" ? attribute("patternTransform") : undefined)),
  };
  const units = { clipPath: "clipPathUnits", mask: "maskContentUnits" }[element.name];
  const isInPlace = units !== undefined && attribute(units) !== "objectBoundingBox";
  const own =
    element.name === "clipPath" ? transformOf((name) => document.styles.of(resource).get(name), viewport) : IDENTITY;
  return { children: element.children, stretch: stretches[element.name](), local: isInPlace ? own : undefined };
}
