import { failLimit } from "../shared/fail.js";
import type { Source } from "./source.js";

/** The most characters that a file's own entities may add to it. */
const MOST_EXPANDED = 20_000_000;
const DEEPEST_ENTITY = 16;

const PREDEFINED = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

/** The entities of a file. External ones are never fetched, and stay as they are written. */
export class Entities {
  readonly #source: Source;
  readonly #declared = new Map<string, string>();
  #expanded = 0;

  constructor(source: Source) {
    this.#source = source;
  }

  /** Takes in the declarations of a DOCTYPE. */
  declare(doctype: string): void {
    for (const [, name, double, single] of doctype.matchAll(/<!ENTITY\s+([^\s%"'<]+)\s+(?:"([^"]*)"|'([^']*)')/g)) {
      if (!this.#declared.has(name)) this.#declared.set(name, double ?? single);
    }
  }

  /** The entities that stand for elements, which then are not read: each one's name and text. */
  get markup(): [name: string, text: string][] {
    return [...this.#declared].filter(([, value]) => value.includes("<"));
  }

  /** A range of the file, with its references resolved. */
  resolve(start: number, end: number): string {
    const expand = (text: string, depth: number): string =>
      text.replace(/&(#?[\w.:-]+);/g, (reference, name: string) => {
        if (Object.hasOwn(PREDEFINED, name)) return PREDEFINED[name as keyof typeof PREDEFINED];
        const code = /^#(?:\d+|x[\da-f]+)$/i.test(name) ? Number(`0${name.slice(1)}`) : Infinity;
        if (code <= 0x10ffff) return String.fromCodePoint(code);
        const value = this.#declared.get(name);
        if (value === undefined) return reference;
        this.#expanded += value.length + reference.length;
        if (depth < DEEPEST_ENTITY && this.#expanded <= MOST_EXPANDED) return expand(value, depth + 1);
        const limits = `the limit of ${MOST_EXPANDED} characters or ${DEEPEST_ENTITY} levels`;
        return failLimit(`line ${this.#source.lineAt(start)}`, `entities expand past ${limits}`);
      });
    return expand(this.#source.decode(start, end), 0);
  }
}
