import { failLimit } from "../shared/fail.js";
import type { Skipped } from "../shared/geometry-file.js";
import { DEEPEST_NESTING, MOST_COPIED } from "../shared/placement/limits.js";
import { degreeIn, degreeInCss, type Instruction, parsePath } from "./path-data.js";
import { Source } from "./source.js";
import { Styles } from "./styles.js";
import { type Attribute, attributeOf, type Element, Markup } from "./xml.js";

/** The data of a `path` element. */
export interface Path {
  readonly data: Attribute;
  /** Whether offsets in the data are offsets in the file, which they are not after a reference such as `&#10;`. */
  readonly verbatim: boolean;
  /** Up to its first fault, which is how far browsers draw it. */
  readonly instructions: readonly Instruction[];
  /** Why it cannot be rewritten, if it cannot. */
  readonly obstacle?: Pick<Skipped, "reason" | "code" | "line" | "degree">;
}

const SHAPE = /^(?:path|rect|circle|ellipse|line|polyline|polygon)$/;

const GLYPH = /^(?:missing-)?glyph$/;

/** Whether an element is a glyph of an SVG font. */
export const isGlyph = ({ name }: Element): boolean => GLYPH.test(name);

const glyphName = (glyph: Element): string =>
  attributeOf(glyph, "glyph-name") || attributeOf(glyph, "unicode") || glyph.name;

/** An SVG file, read. Throws if its markup is malformed, or if its copies are past the limits. */
export class SvgDocument {
  readonly source: Source;
  readonly markup: Markup;
  readonly root: Element;
  readonly styles: Styles;
  readonly paths = new Map<Element, Path>();
  /** For each shape, its id, or else its kind and its place among the shapes. */
  readonly names = new Map<Element, string>();
  /** The `use` elements that would copy themselves. Browsers draw nothing for them. */
  readonly circular = new Set<Element>();
  readonly #animated = new Map<Element, string[]>();
  readonly #byId = new Map<string, Element>();

  constructor(bytes: Uint8Array) {
    this.source = new Source(bytes);
    this.markup = new Markup(this.source);
    const { elements } = this.markup;
    this.root = elements[0];
    this.styles = new Styles(elements);
    for (const element of elements) {
      const id = attributeOf(element, "id");
      if (id && !this.#byId.has(id)) this.#byId.set(id, element);
      if (SHAPE.test(element.name)) this.names.set(element, id || `${element.name} ${this.names.size + 1}`);
      if (GLYPH.test(element.name)) this.names.set(element, id || glyphName(element));
    }
    for (const element of elements) {
      const target = /^(?:animate|set)$/.test(element.name) && (this.linkedBy(element) ?? element.parent);
      if (target)
        this.#animated.set(target, [
          ...(this.#animated.get(target) ?? []),
          attributeOf(element, "attributeName") ?? "",
        ]);
    }
    for (const element of this.names.keys()) {
      const data = (element.name === "path" || GLYPH.test(element.name)) && element.attributes.get("d");
      if (data) this.paths.set(element, this.#readPath(element, data));
    }
    this.#checkCopies();
  }

  /** The attributes and properties of an element that an animation, or a rule that is not followed, may change. */
  animatedOf(element: Element): readonly string[] {
    return this.styles
      .possibleOf(element)
      .map(({ property }) => property)
      .concat(this.#animated.get(element) ?? []);
  }

  #readPath(element: Element, data: Attribute): Path {
    const verbatim = this.source.text.slice(data.start, data.end) === data.value;
    const instructions: Instruction[] = [];
    let obstacle: Path["obstacle"];
    const fail = (offset: number, reason: string): never => {
      obstacle = {
        reason,
        code: "INVALID_GEOMETRY",
        line: this.source.lineAt(Math.min(data.start + offset, data.end)),
      };
      throw obstacle;
    };
    try {
      parsePath(data.value, fail, instructions);
    } catch (error) {
      if (error !== obstacle) throw error;
    }
    if (this.animatedOf(element).includes("d")) {
      obstacle ??= {
        reason: "its path data is animated, or set by a rule at times, and would no longer morph with other commands",
        degree: this.styles
          .possibleOf(element)
          .reduce(
            (highest, { property, value }) => Math.max(highest, property === "d" ? degreeInCss(value) : 0),
            degreeIn(data.value),
          ),
      };
    }
    return { data, verbatim, instructions, obstacle };
  }

  /** Throws the error for an element that is past a limit. */
  refuse(element: Element, cause: string): never {
    failLimit(`line ${this.source.lineAt(element.start)}`, cause);
  }

  /** The element that an `href` leads to, under whatever prefix. */
  linkedBy(element: Element): Element | undefined {
    const link =
      element.attributes.get("href") ?? [...element.attributes].find(([name]) => name.endsWith(":href"))?.[1];
    const target = link?.value.trim();
    return target?.startsWith("#") ? this.#byId.get(target.slice(1)) : undefined;
  }

  /** The element that a value such as `url(#clip)` leads to. */
  namedIn(value = ""): Element | undefined {
    if (!value.includes("url(")) return undefined;
    return this.#byId.get(/url\(\s*["']?#([^"')\s]+)/.exec(value)?.[1] ?? "");
  }

  /** Counts what `use` elements copy, without making the copies. */
  #checkCopies(): void {
    const weights = new Map<Element, number>();
    const open = new Set<Element>();
    const weigh = (element: Element): number => {
      let weight = weights.get(element);
      if (weight !== undefined) return weight;
      open.add(element);
      if (open.size > DEEPEST_NESTING) this.refuse(element, `copies lie deeper than the limit of ${DEEPEST_NESTING}`);
      const instructions = this.paths.get(element)?.instructions ?? [];
      weight = instructions.reduce((sum, { curve }) => sum + (curve?.points.length ?? 0), 1);
      weight += (attributeOf(element, "points")?.length ?? 0) >> 2;
      const target = element.name === "use" && this.linkedBy(element);
      for (const inner of target ? [target] : element.children) {
        if (!open.has(inner)) weight += weigh(inner);
        else this.circular.add([...open].findLast(({ name }) => name === "use") ?? element);
      }
      open.delete(element);
      weights.set(element, weight);
      return weight;
    };
    let copied = 0;
    for (const element of this.markup.elements) {
      if (element.name === "use") copied += weigh(element);
      if (copied > MOST_COPIED) this.refuse(element, `the copies up to here pass the limit of ${MOST_COPIED} points`);
    }
  }
}
