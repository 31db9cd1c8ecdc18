import { type Compound, type Declaration, declarationsIn, type Rule, rulesIn } from "./css.js";
import { attributeOf, type Element } from "./xml.js";

/** The properties that move an element. */
const MOVING = /^(?:transform|translate|rotate|scale|offset(?:-path)?)$/;
/** The properties that decide where, how large, whether and with what paint a path is drawn. */
const RELEVANT =
  /^(?:--.*|d|font(?:-size)?|overflow|c?[xy]|r[xy]?|width|height|transform(?:-origin|-box)?|translate|rotate|scale|offset(?:-path)?|display|visibility|clip-path|mask(?:-image)?|filter|(?:stop-)?color|opacity|mix-blend-mode|vector-effect|animation(?:-name)?|(?:fill|stroke|marker)(?:-[a-z]+)?)$/;
/** The attributes of these names are not the properties. */
const NO_ATTRIBUTE = /^(?:d|translate|rotate|scale|offset|marker|animation)$/;

const [INLINE, IMPORTANT] = [1e9, 1e10];
const MOST_STEPS = 32;
/** How often a value's `var()` is replaced, and how long it may get by that. */
const VARIABLES = { depth: 8, length: 1000 };

/** The values of properties. */
export type Style = ReadonlyMap<string, string>;

const NO_STYLE: Style = new Map();

/** A rule with its place in the cascade: the highest `rank` wins, and of equal ones the highest `order`. */
type Ranked = Rule & { readonly rank: number; readonly order: number };

const isRelevant = ({ property }: Declaration): boolean => RELEVANT.test(property);
const weightOf = (name: string): number => (name[0] === "#" ? 1e6 : /^[.:]/.test(name) ? 1e3 : 1);

/** The names by which a selector finds an element. */
function namesOf(element: Element): string[] {
  const classes = attributeOf(element, "class")?.match(/\S+/g) ?? [];
  const names = [element.name, `#${attributeOf(element, "id") ?? ""}`, ...classes.map((name) => `.${name}`)];
  return element.parent ? names : [...names, ":root"];
}

function matches(element: Element, steps: readonly Compound[]): boolean {
  let candidates = [element];
  for (const { names, child } of steps.slice(-MOST_STEPS).reverse()) {
    const found = candidates.filter((candidate) => names.every((name) => namesOf(candidate).includes(name)));
    if (found.length === 0) return false;
    candidates = found.flatMap(({ parent }) => parent ?? []);
    if (child) continue;
    candidates = [];
    for (let above = found[0].parent; above; above = above.parent) candidates.push(above);
  }
  return true;
}

/** The cascade of presentation attributes, style sheets and `style` attributes. */
export class Styles {
  /** Whether a rule moves or hides elements under a condition or a selector that is not followed. */
  hasUnfollowedRule = false;
  /** The names in all selectors, among which are the types of element. */
  readonly words = new Set<string>();
  /** By their last id or class, or else by a name of their last step. */
  readonly #rules = new Map<string, Ranked[]>();
  readonly #animations = new Map<string, Declaration[]>();
  readonly #inline = new Map<string, Declaration[]>();
  readonly #computed = new Map<Element, Style>();
  readonly #possible = new Map<Element, Declaration[]>();

  constructor(elements: readonly Element[]) {
    const sheets = elements.filter(
      (element) => element.name === "style" && /^\s*(?:text\/css)?\s*$/i.test(attributeOf(element, "type") ?? ""),
    );
    const isAlways = (sheet: Element) => /^\s*(?:all|screen)?\s*$/i.test(attributeOf(sheet, "media") ?? "");
    for (const [order, rule] of sheets.flatMap((sheet) => rulesIn(sheet.text, isAlways(sheet))).entries())
      this.#addRule(rule, order);
  }

  #addRule({ steps, animation, ...rule }: Rule, order: number): void {
    const declarations = rule.declarations.filter(isRelevant);
    const names = steps.flatMap((step) => step.names);
    const isCertain = rule.isCertain && steps.length <= MOST_STEPS;
    for (const name of names) this.words.add(name);
    this.hasUnfollowedRule ||=
      !isCertain &&
      declarations.some(({ property }) => MOVING.test(property) || /^(?:display|visibility)$/.test(property));
    if (animation !== undefined)
      this.#animations.set(animation, declarations.concat(this.#animations.get(animation) ?? []));
    else if (declarations.length > 0) {
      const key = names.findLast((name) => /^[#.]/.test(name)) ?? steps.at(-1)?.names.at(-1) ?? "*";
      const ranked = {
        steps,
        declarations,
        isCertain,
        order,
        rank: names.reduce((sum, name) => sum + weightOf(name), 0),
      };
      if (!this.#rules.get(key)?.push(ranked)) this.#rules.set(key, [ranked]);
    }
  }

  #declarationsIn(css: string): Declaration[] {
    const declarations = this.#inline.get(css) ?? declarationsIn(css).filter(isRelevant);
    this.#inline.set(css, declarations);
    return declarations;
  }

  /** A value with each `var()` replaced by what the element or one around it sets. */
  #resolved(value: string, own: Style, { parent }: Element): string {
    const lookUp = (_: string, name: string, fallback = `var(${name})`): string => {
      let found = own.get(name);
      for (let above = parent; above && found === undefined; above = above.parent) found = this.of(above).get(name);
      return found ?? fallback;
    };
    let text = value;
    for (let depth = 0; depth < VARIABLES.depth && text.length < VARIABLES.length; depth++)
      text = text.replace(/var\(\s*(--[^\s,()]+)\s*(?:,\s*((?:[^()]|\([^()]*\))*))?\)/g, lookUp);
    return text;
  }

  #cascade(element: Element, values: Map<string, string>): void {
    const keys = new Set(["*"]);
    for (let own: Element | undefined = element; own && this.#rules.size > 0; own = own.parent)
      for (const name of namesOf(own)) keys.add(name);
    const rules = [...keys]
      .flatMap((name) => this.#rules.get(name) ?? [])
      .filter(({ steps }) => matches(element, steps))
      .sort((a, b) => a.order - b.order);
    const inline = { declarations: this.#declarationsIn(attributeOf(element, "style") ?? ""), rank: INLINE };
    const ranked = [...rules.filter(({ isCertain }) => isCertain), inline]
      .flatMap(({ declarations, rank }) =>
        declarations.map((own) => [own, rank + (own.isImportant ? IMPORTANT : 0)] as const),
      )
      .sort((a, b) => a[1] - b[1]);
    for (const [{ property, value }] of ranked) {
      for (const name of property === "marker" ? ["marker-start", "marker-mid", "marker-end"] : [property])
        values.set(name, value);
    }
    const possible = rules.flatMap(({ isCertain, declarations }) => (isCertain ? [] : declarations));
    const frames = [...ranked.map(([own]) => own), ...possible]
      .flatMap(({ property, value }) => (property.startsWith("animation") ? value.split(/[\s,"]+/) : []))
      .flatMap((name) => this.#animations.get(name.toLowerCase()) ?? []);
    if (possible.length + frames.length > 0) this.#possible.set(element, possible.concat(frames));
  }

  #compute(element: Element): Style {
    const values = new Map<string, string>();
    for (const [name, { value }] of element.attributes) {
      if (!RELEVANT.test(name) || NO_ATTRIBUTE.test(name)) continue;
      const isPlain = name === "transform" || !/[A-Z\\]|\/\*/.test(value);
      const text = isPlain ? value.trim() : this.#declarationsIn(`${name}:${value}`)[0]?.value;
      if (text) values.set(name, text);
    }
    if (this.#rules.size > 0 || element.attributes.has("style")) this.#cascade(element, values);
    for (const [name, value] of values)
      if (value.includes("var(")) values.set(name, this.#resolved(value, values, element));
    return values.size > 0 ? values : NO_STYLE;
  }

  /** The properties that are set on an element itself. */
  of(element: Element): Style {
    const values = this.#computed.get(element) ?? this.#compute(element);
    this.#computed.set(element, values);
    return values;
  }

  /** What keyframes, at-rules and selectors that are not followed may set on an element besides. */
  possibleOf(element: Element): readonly Declaration[] {
    this.of(element);
    return this.#possible.get(element) ?? [];
  }
}
