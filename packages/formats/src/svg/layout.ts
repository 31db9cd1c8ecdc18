import type { Curve } from "@lowerdeg/core";
import {
  type Affine,
  compose,
  IDENTITY,
  mapPoint,
  planeStretch,
  scaling,
  translation,
} from "../shared/placement/affine.js";
import { Box } from "../shared/placement/box.js";
import { DEEPEST_NESTING, MOST_COPIED } from "../shared/placement/limits.js";
import { Tally } from "../shared/tally.js";
import { isGlyph, type SvgDocument } from "./document.js";
import { leavesPage, overflows, rootMap } from "./page.js";
import { REFERRING, RESOURCES, resourceContent } from "./resources.js";
import { basicShape, pathStrokes, type Stroke, tightCorners } from "./shapes.js";
import { transformOf } from "./transform.js";
import { type Extent, fitViewBox, innerExtent, lengthOf, rootExtent, viewBoxOf, withFont } from "./viewport.js";
import { attributeOf, type Element } from "./xml.js";

/** What an element gets from those around it. */
interface Setting {
  /** To the root's user units. */
  readonly map: Affine;
  readonly viewport: Extent;
  readonly inherited: ReadonlyMap<string, string>;
  readonly layer?: string;
  /** Why it is not in the drawing, if it is not. */
  readonly absent?: "hidden" | "defined";
  readonly depth: number;
}

/** A shape where it is drawn. */
export interface Placement extends Pick<Setting, "map" | "layer"> {
  readonly element: Element;
  readonly strokes: readonly Stroke[];
}

const INHERITED = /^(?:visibility|fill|stroke|marker)/;
const NOT_CURVES = ["text", "image", "foreignObject", "flowRoot"];
const GROUPS = ["g", "a", "svg", "switch", "symbol"];

/** Whether a `switch` may choose an element: no extension or language is taken to be present. */
const isUnconditional = (element: Element): boolean =>
  element.name !== "" && !element.attributes.has("requiredExtensions") && !element.attributes.has("systemLanguage");

function layerOf(element: Element): string | undefined {
  const isLayer = attributeOf(element, "inkscape:groupmode") === "layer";
  return isLayer ? attributeOf(element, "inkscape:label") : attributeOf(element, "data-layer");
}

/** Where each shape of a file is drawn, and how much each path is enlarged. */
export class Layout {
  readonly placements: Placement[] = [];
  /** For each shape, the most that a distance in it grows on the way to the root's user units. */
  readonly stretches = new Map<Element, number>();
  readonly omitted = new Tally();
  readonly assumptions = new Tally();
  /** For each shape that has any, where it carries markers, and whether its stroke is dashed. */
  readonly decorations = new Map<Element, Set<"start" | "mid" | "end" | "dashes">>();
  /** The shapes that are drawn scaled more one way than the other. */
  readonly uneven = new Set<Element>();
  /** The curves of each basic shape. */
  readonly basicShapes = new Map<Element, readonly Curve[]>();
  /** How the picture differs from the curves. */
  readonly remarks = new Tally();
  readonly #document: SvgDocument;
  readonly #resourceStretches = new Map<Element, number>();
  readonly #openResources = new Set<Element>();
  readonly #reached = new Set<Element>();
  readonly #definitions: [Element, Setting][] = [];
  #visits = 0;

  constructor(document: SvgDocument) {
    this.#document = document;
    const { root } = document;
    const viewport = innerExtent(root, rootExtent(root));
    const box = this.#visit(root, { map: rootMap(document), viewport, inherited: new Map(), depth: 0 });
    const [x, y] = viewBoxOf(root) ?? [0, 0];
    const hasSize = viewBoxOf(root) ?? attributeOf(root, "width");
    if (hasSize && overflows(box, [x, y], viewport) && leavesPage(document, this.placements, [x, y], viewport))
      this.remarks.add("What lies outside the page is not cut off");
    // What nothing refers to is taken at the size where it stands.
    for (const [element, setting] of this.#definitions) {
      if (!this.#reached.has(element)) this.#visit(element, { ...setting, absent: "defined" });
    }
  }

  /** The map from an element's own coordinates to those around it, and its viewport. `use` is what copies it. */
  #frameOf(element: Element, viewport: Extent, use?: Element): [Affine, Extent] {
    if (element === this.#document.root) return [IDENTITY, viewport];
    const style = this.#document.styles.of(element);
    const reference = style.get("transform-box") ?? "";
    const own = /fill|content/.test(reference) ? this.#strokesOf(element, viewport).map(({ curve }) => curve) : [];
    const [low, high] = own.length > 0 ? tightCorners(own) : [[0, 0], viewport];
    const extent: Extent = [Number(high[0]) - low[0], Number(high[1]) - low[1], viewport[2]];
    const stated = transformOf((name) => style.get(name), extent, low);
    if (!stated) this.assumptions.add("A transform that is malformed or leaves the plane is ignored");
    if (stated !== IDENTITY && own.length === 0 && /fill|stroke|content|border/.test(reference)) {
      this.assumptions.add(
        "A transform about the box of a group or a stroke is taken about the viewport, which keeps its scale",
      );
    }
    const transform = stated ?? IDENTITY;
    if (!["use", "svg", "symbol"].includes(element.name)) return [transform, viewport];
    const length = (owner: Element | undefined, name: string, d: number) =>
      owner && lengthOf(attributeOf(owner, name), viewport[d], viewport[2]);
    const shifted = compose(transform, translation(["x", "y"].map((name, d) => length(element, name, d) ?? 0)));
    if (element.name === "use") return [shifted, viewport];
    const [width, height] = ["width", "height"].map(
      (name, d) => length(use, name, d) ?? length(element, name, d) ?? Number(viewport[d]),
    );
    return [compose(shifted, fitViewBox(element, [width, height])), innerExtent(element, [width, height, viewport[2]])];
  }

  /** Lays out an element, and returns its box in the coordinates around it. */
  #visit(element: Element, outer: Setting, use?: Element): Box {
    if (outer.depth > DEEPEST_NESTING || ++this.#visits > MOST_COPIED + 2 * this.#document.markup.elements.length) {
      this.#document.refuse(element, `copies pass the limit of ${DEEPEST_NESTING} levels or ${MOST_COPIED} elements`);
    }
    this.#reached.add(element);
    const style = this.#document.styles.of(element);
    const [local, viewport] = this.#frameOf(element, withFont(outer.viewport, style), use);
    const passed = [...style].filter(([name, value]) => INHERITED.test(name) && value !== "inherit");
    const setting: Setting = {
      map: local === IDENTITY ? outer.map : compose(outer.map, local),
      viewport,
      inherited: passed.length > 0 ? new Map([...outer.inherited, ...passed]) : outer.inherited,
      layer: layerOf(element) ?? outer.layer,
      absent: outer.absent ?? (style.get("display") === "none" ? "hidden" : undefined),
      depth: outer.depth + 1,
    };
    const box = this.#document.names.has(element)
      ? this.#visitShape(element, setting)
      : this.#visitOther(element, setting, use);
    this.#visitResources(element, setting, box);
    const clips =
      /^(?:svg|symbol)$/.test(element.name) && element.parent && !/visible|auto/.test(style.get("overflow") ?? "");
    if (clips && !setting.absent && overflows(box, viewBoxOf(element)?.slice(0, 2) ?? [0, 0], viewport)) {
      this.remarks.add("An inner viewport clips its content, and the curves are not cut off there");
    }
    return local === IDENTITY ? box : new Box().add(box.corners.map((corner) => mapPoint(local, corner)));
  }

  #isOverridden(element: Element): boolean {
    return element.name === "path" && this.#document.styles.of(element).has("d");
  }

  #strokesOf(element: Element, viewport: Extent): readonly Stroke[] {
    const { paths, styles } = this.#document;
    const basic = basicShape(element, viewport, styles.of(element));
    if (basic && !this.basicShapes.has(element)) this.basicShapes.set(element, basic);
    return (
      basic?.map((curve, i) => ({ curve, continues: i > 0 })) ??
      pathStrokes((!this.#isOverridden(element) && paths.get(element)?.segments) || [])
    );
  }

  #visitShape(element: Element, { map, layer, viewport, inherited, absent }: Setting): Box {
    const strokes = this.#strokesOf(element, viewport);
    if (this.#isOverridden(element) && !absent) this.omitted.add("path whose data a style sets");
    // A glyph is measured in the units of its font.
    this.stretches.set(element, isGlyph(element) ? 1 : Math.max(this.stretches.get(element) ?? 0, planeStretch(map)));
    if (Math.abs(map[0][0] * map[1][1] - map[0][1] * map[1][0]) < (1 - 1e-9) * planeStretch(map) ** 2)
      this.uneven.add(element);
    const marks = (["start", "mid", "end"] as const).filter((place) =>
      this.#document.namedIn(inherited.get(`marker-${place}`) ?? inherited.get("marker")),
    );
    const own = [...marks, ...(/[1-9]/.test(inherited.get("stroke-dasharray") ?? "") ? ["dashes" as const] : [])];
    if (own.length > 0) this.decorations.set(element, new Set([...(this.decorations.get(element) ?? []), ...own]));
    const isUnpainted = inherited.get("fill") === "none" && (inherited.get("stroke") ?? "none") === "none";
    if (isUnpainted && !absent) this.remarks.add("A shape with neither fill nor stroke cannot be seen, but is carried");
    if (isGlyph(element)) this.omitted.add("glyph");
    else if (!absent && !/hidden|collapse/.test(inherited.get("visibility") ?? ""))
      this.placements.push({ element, map, layer, strokes });
    else if (absent !== "defined") this.omitted.add(`hidden ${element.name}`);
    return strokes.reduce((box, { curve }) => box.add(curve.points), new Box());
  }

  #visitOther(element: Element, setting: Setting, use?: Element): Box {
    const { name, children } = element;
    const target = name === "use" && !this.#document.circular.has(element) && this.#document.linkedBy(element);
    if (target) return this.#visit(target, setting, element);
    if (!setting.absent && (name === "use" || NOT_CURVES.includes(name))) this.omitted.add(name);
    const box = new Box();
    const chosen = name === "switch" && children.find(isUnconditional);
    for (const child of children) {
      const drawn = GROUPS.includes(name) && (name !== "symbol" || use) && (name !== "switch" || child === chosen);
      if (drawn && child.name !== "symbol") box.add(this.#visit(child, setting).corners);
      else if (!this.#reached.has(child)) this.#definitions.push([child, setting]);
    }
    return box;
  }

  /** Follows the references to clip paths, masks, markers and patterns, for the size at which their paths are drawn. */
  #visitResources(element: Element, setting: Setting, { isEmpty, low, high }: Box): void {
    const { viewport, inherited, map } = setting;
    const paints = this.#document.names.has(element) || element.name === "text";
    for (const property of REFERRING) {
      const value = INHERITED.test(property)
        ? paints && inherited.get(property)
        : this.#document.styles.of(element).get(property);
      const resource = value && this.#document.namedIn(value);
      if (!resource || !RESOURCES.includes(resource.name) || this.#openResources.has(resource)) continue;
      if (!setting.absent) this.omitted.add(resource.name);
      const box: Extent = isEmpty ? viewport : [high[0] - low[0], high[1] - low[1]];
      const strokeWidth =
        lengthOf(inherited.get("stroke-width"), Math.hypot(viewport[0], viewport[1]) / Math.SQRT2) ?? 1;
      const { children, stretch } = resourceContent(this.#document, resource, { box, viewport, strokeWidth });
      const total = stretch * planeStretch(map);
      if (!(total > (this.#resourceStretches.get(resource) ?? 0))) continue;
      this.#resourceStretches.set(resource, total);
      this.#openResources.add(resource);
      const inner: Setting = { ...setting, map: scaling(total, total), inherited: new Map(), absent: "defined" };
      for (const child of children) this.#visit(child, inner);
      this.#openResources.delete(resource);
    }
  }
}
