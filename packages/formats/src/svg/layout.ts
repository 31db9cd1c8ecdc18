import type { Curve, Point } from "@lowerdeg/core";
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
import { strokeWidthOf } from "./paint.js";
import type { Placement, Setting } from "./placement.js";
import { REFERRING, RESOURCES, resourceContent } from "./resources.js";
import { basicShape, pathEdges, type ShapeCurve, tightCorners } from "./shapes.js";
import type { Style } from "./styles.js";
import { transformOf } from "./transform.js";
import { type Extent, fitViewBox, innerExtent, lengthOf, rootExtent, viewBoxOf, withFont } from "./viewport.js";
import { attributeOf, type Element } from "./xml.js";

const INHERITED = /^(?:visibility|color|fill|stroke|marker)/;
/** What no curve carries of an element, each with the value that means none of it. */
const EFFECTS = Object.entries({ filter: "none", opacity: "1", "mix-blend-mode": "normal" });
const MOVING = ["transform", "translate", "rotate", "scale"];
const TEXTS = ["text", "flowRoot"];
const NOT_CURVES = [...TEXTS, "image", "foreignObject"];
const GROUPS = ["g", "a", "svg", "switch", "symbol"];

/** Whether a `switch` may choose an element: no extension or language is taken to be present. */
const isUnconditional = (element: Element): boolean =>
  element.name !== "" && !element.attributes.has("requiredExtensions") && !element.attributes.has("systemLanguage");

function layerOf(element: Element): string | undefined {
  if (attributeOf(element, "inkscape:groupmode") !== "layer") return attributeOf(element, "data-layer");
  return attributeOf(element, "inkscape:label") ?? attributeOf(element, "id");
}

/** What an element passes on, with its own style in the place of what it got. */
function inheriting(outer: Style, own: Style): Style {
  let inherited: Map<string, string> | undefined;
  for (const [name, value] of own) {
    const isSame = value === "inherit" || value === "unset" || (name === "color" && value === "currentcolor");
    if (isSame || !INHERITED.test(name)) continue;
    inherited ??= new Map(outer);
    if (value === "initial") inherited.delete(name);
    else inherited.set(name, value);
  }
  return inherited ?? outer;
}

const isInvisible = (inherited: Style): boolean => /hidden|collapse/.test(inherited.get("visibility") ?? "");

const spanOf = ({ isEmpty, low, high }: Box): Point[] => (isEmpty ? [] : [low, high]);

const hasText = (element: Element): boolean => element.text !== "" || element.children.some(hasText);

/** Where each shape of a file is drawn, and how much each path is enlarged. */
export class Layout {
  /** In the order of painting, and then what is only defined. */
  readonly placements: Placement[] = [];
  /** How many texts show. */
  texts = 0;
  /** For each shape, the most that a distance in it grows on the way to the root's user units. */
  readonly stretches = new Map<Element, number>();
  readonly omitted = new Tally();
  readonly assumptions = new Tally();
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
    if (
      hasSize &&
      overflows(box, [x, y], viewport) &&
      leavesPage(
        document,
        this.placements.filter(({ absent }) => !absent),
        [x, y],
        viewport,
      )
    )
      this.remarks.add("What lies outside the page is not cut off");
    // What nothing refers to is taken at the size where it stands.
    for (const [element, setting] of this.#definitions) {
      if (!this.#reached.has(element)) this.#visit(element, { ...setting, absent: "defined", scene: element });
    }
  }

  /** The map from an element's own coordinates to those around it, and its viewport. `use` is what copies it. */
  #frameOf(element: Element, viewport: Extent, use?: Element): [Affine, Extent] {
    const style = this.#document.styles.of(element);
    const isViewport = ["use", "svg", "symbol"].includes(element.name);
    if (element === this.#document.root || !(isViewport || MOVING.some((name) => style.has(name))))
      return [IDENTITY, viewport];
    const reference = style.get("transform-box") ?? "";
    const own = /fill|content/.test(reference) ? this.#edgesOf(element, viewport).map(({ curve }) => curve) : [];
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
    if (!isViewport) return [transform, viewport];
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
    const setting: Setting = {
      map: local === IDENTITY ? outer.map : compose(outer.map, local),
      viewport,
      inherited: inheriting(outer.inherited, style),
      layer: layerOf(element) ?? outer.layer,
      absent: outer.absent ?? (style.get("display") === "none" ? "hidden" : undefined),
      scene: outer.scene,
      clips: outer.clips,
      through: { element, outer: outer.through },
      depth: outer.depth + 1,
    };
    for (const [name, none] of setting.absent ? [] : EFFECTS)
      if ((style.get(name) ?? none) !== none) this.omitted.add(name);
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

  #edgesOf(element: Element, viewport: Extent): readonly ShapeCurve[] {
    const { paths, styles } = this.#document;
    const basic = basicShape(element, viewport, styles.of(element));
    if (basic && !this.basicShapes.has(element)) this.basicShapes.set(element, basic);
    return (
      basic?.map((curve, i) => ({ curve, continues: i > 0 })) ??
      pathEdges((!this.#isOverridden(element) && paths.get(element)?.instructions) || [])
    );
  }

  #visitShape(element: Element, setting: Setting): Box {
    const { map, viewport, inherited, layer, clips, through } = setting;
    const scene = isGlyph(element) ? element : setting.scene;
    const edges = this.#edgesOf(element, viewport);
    const absent = isGlyph(element) ? "defined" : (setting.absent ?? (isInvisible(inherited) ? "hidden" : undefined));
    if (this.#isOverridden(element) && !absent) this.omitted.add("path whose data a style sets");
    // A glyph is measured in the units of its font.
    this.stretches.set(element, isGlyph(element) ? 1 : Math.max(this.stretches.get(element) ?? 0, planeStretch(map)));
    const isUnpainted = inherited.get("fill") === "none" && (inherited.get("stroke") ?? "none") === "none";
    if (isUnpainted && !absent) this.remarks.add("A shape with neither fill nor stroke cannot be seen, but is carried");
    if (isGlyph(element)) this.omitted.add("glyph");
    else if (absent === "hidden") this.omitted.add(`hidden ${element.name}`);
    this.placements.push({ element, edges, map, viewport, inherited, layer, absent, scene, clips, through });
    return edges.reduce((box, { curve }) => box.add(curve.points), new Box());
  }

  #visitOther(element: Element, setting: Setting, use?: Element): Box {
    const { name, children } = element;
    const target = name === "use" && !this.#document.circular.has(element) && this.#document.linkedBy(element);
    if (target && [...this.#document.styles.of(element).keys()].some((property) => property.startsWith("--")))
      this.assumptions.add("A CSS variable that a use sets is not followed into its copy");
    if (target) return this.#visit(target, setting, element);
    if (!setting.absent && (name === "use" || NOT_CURVES.includes(name))) this.omitted.add(name);
    if (!setting.absent && TEXTS.includes(name) && !isInvisible(setting.inherited) && hasText(element)) this.texts++;
    const box = new Box();
    const chosen = name === "switch" && children.find(isUnconditional);
    for (const child of children) {
      const drawn = GROUPS.includes(name) && (name !== "symbol" || use) && (name !== "switch" || child === chosen);
      if (drawn && child.name !== "symbol") box.add(spanOf(this.#visit(child, setting)));
      else if (!this.#reached.has(child)) this.#definitions.push([child, setting]);
    }
    return box;
  }

  /** What an element passes on where it stands in the file. */
  #inheritedAt(element: Element | undefined): Style {
    return element ? inheriting(this.#inheritedAt(element.parent), this.#document.styles.of(element)) : new Map();
  }

  /** Follows the references to clip paths, masks, markers and patterns, for the size at which their paths are drawn. */
  #visitResources(element: Element, setting: Setting, { isEmpty, low, high }: Box): void {
    const { viewport, inherited, map } = setting;
    const style = this.#document.styles.of(element);
    const paints = this.#document.names.has(element) || element.name === "text";
    for (const property of REFERRING) {
      const value =
        (paints && inherited.get(property)) ||
        (style.has(property) && !INHERITED.test(property) && style.get(property));
      const resource = value && this.#document.namedIn(value);
      if (!resource || !RESOURCES.includes(resource.name) || this.#openResources.has(resource)) continue;
      if (!setting.absent) this.omitted.add(resource.name);
      const box: Extent = isEmpty ? viewport : [high[0] - low[0], high[1] - low[1]];
      const strokeWidth = strokeWidthOf(inherited, viewport) ?? 1;
      const { children, stretch, local } = resourceContent(this.#document, resource, { box, viewport, strokeWidth });
      const total = stretch * planeStretch(map);
      if (!(total > (this.#resourceStretches.get(resource) ?? 0))) continue;
      this.#resourceStretches.set(resource, total);
      this.#openResources.add(resource);
      const inner: Setting = {
        ...setting,
        map: local ? compose(map, local) : scaling(total, total),
        scene: local ? setting.scene : resource,
        inherited: this.#inheritedAt(resource),
        through: { element: resource },
        absent: "defined",
        clips: resource.name === "clipPath",
      };
      for (const child of children) this.#visit(child, inner);
      this.#openResources.delete(resource);
    }
  }
}
