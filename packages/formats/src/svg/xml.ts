// HTML parsers mend a cut-off or malformed file in silence and pass over its DOCTYPE, so the markup is scanned here.
import { show } from "@lowerdeg/core/kit";
import { failLimit } from "../shared/fail.js";
import { last } from "../shared/placement/chain.js";
import { DEEPEST_NESTING } from "../shared/placement/limits.js";
import { Entities } from "./entities.js";
import type { Source } from "./source.js";

/** The namespace of SVG. */
export const SVG_NAMESPACE = "http://www.w3.org/2000/svg";

/** An attribute's value, and the range between its quotes. */
export interface Attribute {
  readonly value: string;
  readonly start: number;
  readonly end: number;
  /** Where the white space before its name starts. */
  readonly lead: number;
}

/** An element of a file. */
export interface Element {
  /** Its name without a prefix if it belongs to SVG, and otherwise empty. */
  readonly name: string;
  readonly start: number;
  /** Where its name ends in its start tag, and in its end tag if it has one. */
  readonly nameEnds: number[];
  readonly attributes: ReadonlyMap<string, Attribute>;
  readonly parent: Element | undefined;
  readonly children: Element[];
  /** Of a style sheet all its text. Of a text, its first character that is no white space. */
  text: string;
}

/** The value of an attribute. */
export const attributeOf = (element: Element, name: string): string | undefined => element.attributes.get(name)?.value;

const TEXT = /^(?:text|tspan|textPath|a|flowPara|flowSpan)$/;
const NAME = /[^\s<>/="'&!?]+/y;
const ATTRIBUTE = /\s*([^\s<>/="']+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/y;
const TAG_END = /\s*(\/?)>/y;
const DOCTYPE_TOKEN = /<!--|["'[\]>]/g;

function namespaceOf(prefix: string, attributes: Element["attributes"], parent?: Element): string | undefined {
  const declared = attributes.get(prefix ? `xmlns:${prefix}` : "xmlns");
  return declared ? declared.value : parent && namespaceOf(prefix, parent.attributes, parent.parent);
}

/** The elements of a well-formed XML file. */
export class Markup {
  /** In the order of the file; the first is the root. */
  readonly elements: Element[] = [];
  readonly entities: Entities;
  readonly #source: Source;
  readonly #open: { element: Element; tag: string }[] = [];
  #at = 0;

  constructor(source: Source) {
    this.#source = source;
    this.entities = new Entities(source);
    const { text } = source;
    for (let next = text.indexOf("<"); next >= 0; next = text.indexOf("<", this.#at)) {
      this.#addText(() => this.entities.resolve(this.#at, next));
      this.#at = next;
      if (text.startsWith("<!--", next)) this.#skipPast("-->", "a comment");
      else if (text.startsWith("<?", next)) this.#skipPast("?>", "a declaration");
      else if (text.startsWith("<![CDATA[", next)) {
        this.#skipPast("]]>", "a CDATA section");
        this.#addText(() => source.decode(next + 9, this.#at - 3));
      } else if (text.startsWith("<!", next)) this.#readDoctype();
      else if (text.startsWith("</", next)) this.#readEndTag();
      else this.#readStartTag();
    }
    const unclosed = this.#open.at(-1);
    if (unclosed) {
      const opened = `${show(unclosed.tag)} of line ${source.lineAt(unclosed.element.start)}`;
      source.fail(text.trimEnd().length, `the file is cut off: the element ${opened} is never closed`);
    }
    if (this.elements[0]?.name !== "svg") source.fail(this.elements[0]?.start ?? 0, "the root element is not an svg");
  }

  #addText(read: () => string): void {
    const element = this.#open.at(-1)?.element;
    if (element?.name === "style") element.text += read();
    else if (element && TEXT.test(element.name)) element.text ||= read().trim().slice(0, 1);
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#source.text);
    if (match) this.#at = pattern.lastIndex;
    return match;
  }

  #skipPast(end: string, what: string): void {
    const found = this.#source.text.indexOf(end, this.#at);
    if (found < 0) this.#source.fail(this.#at, `the file is cut off in ${what} that starts here`);
    this.#at = found + end.length;
  }

  #failInTag(): never {
    const { text } = this.#source;
    if (!text.includes(">", this.#at)) this.#source.fail(text.trimEnd().length, "the file is cut off inside a tag");
    const rest = text.slice(this.#at, this.#at + 200);
    const cause = `a tag is malformed at ${show(rest.trimStart())}; an attribute is written name="value"`;
    this.#source.fail(this.#at + rest.search(/\S|$/), cause);
  }

  #readDoctype(): void {
    const start = this.#at;
    for (let inSubset = false; ; ) {
      const token = this.#match(DOCTYPE_TOKEN)?.[0];
      if (!token) this.#source.fail(start, "the file is cut off in the DOCTYPE that starts here");
      if (token === ">" && !inSubset) break;
      if (token === "[" || token === "]") inSubset = token === "[";
      else if (token !== ">") this.#skipPast(token === "<!--" ? "-->" : token, "a part of the DOCTYPE");
    }
    this.entities.declare(this.#source.decode(start, this.#at));
  }

  #readEndTag(): void {
    const start = this.#at;
    this.#at += 2;
    const tag = this.#match(NAME)?.[0];
    if (!tag || !this.#match(TAG_END)) this.#failInTag();
    const open = this.#open.pop();
    if (open?.tag === tag) {
      open.element.nameEnds.push(start + 2 + tag.length);
      return;
    }
    const expected = open ? `${show(open.tag)} of line ${this.#source.lineAt(open.element.start)} is` : "no element is";
    this.#source.fail(start, `${show(tag)} is closed, but ${expected} open`);
  }

  #readAttributes(): Map<string, Attribute> {
    const attributes = new Map<string, Attribute>();
    for (let match = this.#match(ATTRIBUTE); match; match = this.#match(ATTRIBUTE)) {
      const end = this.#at - 1;
      const start = end - (match[2] ?? match[3]).length;
      if (attributes.has(match[1])) this.#source.fail(start, `the attribute ${show(match[1])} stands twice`);
      attributes.set(match[1], { value: this.entities.resolve(start, end), start, end, lead: match.index });
    }
    return attributes;
  }

  #readStartTag(): void {
    const start = this.#at++;
    const tag = this.#match(NAME)?.[0] ?? this.#failInTag();
    const attributes = this.#readAttributes();
    const closes = (this.#match(TAG_END) ?? this.#failInTag())[1] === "/";
    const parent = this.#open.length > 0 ? last(this.#open).element : undefined;
    if (!parent && this.elements.length > 0) this.#source.fail(start, `${show(tag)} stands after the root element`);
    if (this.#open.length >= DEEPEST_NESTING) {
      failLimit(`line ${this.#source.lineAt(start)}`, `elements lie deeper than the limit of ${DEEPEST_NESTING}`);
    }
    const colon = tag.indexOf(":");
    // SVG that was cut out of a web page declares no namespace.
    const namespace = namespaceOf(tag.slice(0, Math.max(0, colon)), attributes, parent) ?? (colon < 0 && SVG_NAMESPACE);
    const name = namespace === SVG_NAMESPACE ? tag.slice(colon + 1) : "";
    const element: Element = {
      name,
      start,
      nameEnds: [start + 1 + tag.length],
      attributes,
      parent,
      children: [],
      text: "",
    };
    this.elements.push(element);
    parent?.children.push(element);
    if (!closes) this.#open.push({ element, tag });
  }
}
