// The tokens of ISO 10303-21. Line breaks mean nothing there, and some writers put them inside a token.
import { failFile } from "../shared/fail.js";

const KEYWORD = /!?[A-Za-z_][-\w\r\n]*/y;

/** A place in the text of a file. */
export class Cursor {
  readonly text: string;
  at = 0;
  private counted = { at: 0, line: 1 };

  constructor(text: string) {
    this.text = text;
  }

  /** The line of an offset, from 1. It is quick for offsets in increasing order. */
  lineAt(offset: number): number {
    let { at, line } = offset < this.counted.at ? { at: 0, line: 1 } : this.counted;
    const passed = this.text.slice(at, offset);
    for (at = passed.indexOf("\n"); at >= 0; at = passed.indexOf("\n", at + 1)) line++;
    this.counted = { at: offset, line };
    return line;
  }

  /** Throws the error for something else than `expected`. */
  fail(expected: string): never {
    const found = JSON.stringify(this.text.slice(this.at, this.at + 20));
    if (this.at < this.text.length) failFile(this.lineAt(this.at), `expected ${expected}, but found ${found}`);
    failFile(this.lineAt(this.at), `the file is cut off: it ends where ${expected} should follow`);
  }

  /** Skips blanks and comments, and returns the next character; at the end, nothing. */
  peek(): string | undefined {
    for (const { text } = this; ; ) {
      while (text.charCodeAt(this.at) <= 32) this.at++;
      if (text[this.at] !== "/" || text[this.at + 1] !== "*") return text[this.at];
      this.skipPast("*/", 2, "comment");
    }
  }

  /** Skips one character, which must come next. */
  expect(character: string): void {
    if (this.peek() !== character) this.fail(`"${character}"`);
    this.at++;
  }

  /** Skips something that opens here with `opening` characters. */
  skipPast(closing: string, opening: number, what: string): void {
    const end = this.text.indexOf(closing, this.at + opening);
    if (end < 0) failFile(this.lineAt(this.at), `the ${what} that starts here never ends; the file may be cut off`);
    this.at = end + closing.length;
  }

  /** Skips the string that starts here. */
  skipString(): void {
    for (const { text } = this; ; ) {
      this.skipPast("'", 1, "string");
      // After the escape \S\ an apostrophe is a letter, which writers may or may not double; so what follows decides.
      const escaped = text.startsWith("\\S\\", this.at - 4);
      while (text[this.at] === "\r" || text[this.at] === "\n") this.at++;
      if (text[this.at] === "'") {
        if (!escaped || !this.endsValue(this.at + 1)) continue;
        this.at++;
      } else if (escaped && !this.endsValue(this.at)) {
        this.at--;
        continue;
      }
      return;
    }
  }

  private endsValue(at: number): boolean {
    return /^\s*[,)]/.test(this.text.slice(at, at + 80));
  }

  /** The token that a sticky pattern finds here. */
  match(pattern: RegExp, expected: string): string {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) this.fail(expected);
    const token = this.text.slice(this.at, pattern.lastIndex);
    this.at = pattern.lastIndex;
    return token.includes("\n") || token.includes("\r") ? token.replace(/[\r\n]/g, "") : token;
  }

  /** The name that comes next, in capitals. */
  keyword(): string {
    this.peek();
    return this.match(KEYWORD, "a name").toUpperCase();
  }

  /** The number of the `#123` that starts here. */
  id(): number {
    let id = -1;
    for (const { text } = this; ; ) {
      const code = text.charCodeAt(++this.at);
      if (code >= 48 && code <= 57) id = (id < 0 ? 0 : 10 * id) + code - 48;
      else if (code !== 10 && code !== 13) break;
    }
    if (id < 0 || id > 1e15) this.fail("an entity number of 1 to 15 digits");
    return id;
  }
}
