import { show } from "@lowerdeg/core/kit";
import { plainDecimal } from "../shared/decimal.js";
import { failFile } from "../shared/fail.js";
import type { ByteList } from "./byte-list.js";

/** A group code and its value, as byte ranges of a file. */
export interface Tag {
  readonly code: number;
  readonly start: number;
  readonly valueStart: number;
  readonly valueEnd: number;
  readonly end: number;
  /** The line of the value, in a text file. */
  readonly line: number | undefined;
}

/** Where reading goes on: after a tag, or at the start of a file. */
export type Position = Pick<Tag, "end" | "line">;

/** A group code and a value to write. */
export type Pair = readonly [code: number, value: string | number];

/** The tags of a file, in text or in binary form. */
export interface Tags {
  readonly bytes: Uint8Array;
  readonly beginning: Position;
  /** The next tag. Throws at the end of the bytes, since a whole file ends with an EOF tag. */
  after(position: Position): Tag;
  /** Whether nothing but white space follows. */
  endsAfter(position: Position): boolean;
  number(tag: Tag): number;
  /** Adds new tags, in the style of the file. */
  encode(pairs: Iterable<Pair>, out: ByteList): void;
}

/** Where a tag is, for a message. */
export const placeOf = ({ line, start }: Pick<Tag, "line" | "start">): string =>
  line === undefined ? `byte ${start}` : `line ${line}`;

/** Its own function: V8 would compile this loop in a long first call, and then drop that code at each later one. */
function codesOf(bytes: Uint8Array, start: number, end: number): number[] {
  const codes = new Array<number>(end - start);
  for (let at = start; at < end; at++) codes[at - start] = bytes[at];
  return codes;
}

/** A short range of bytes as text, a character for each byte. */
export const latin1 = (bytes: Uint8Array, start: number, end: number): string =>
  String.fromCharCode(...codesOf(bytes, start, end));

/** A value that is a keyword or a handle, in capitals. */
export const keyword = ({ bytes }: Tags, tag: Tag): string =>
  latin1(bytes, tag.valueStart, Math.min(tag.valueEnd, tag.valueStart + 256))
    .trim()
    .toUpperCase();

/** A number that is no geometry, so that a slip in it refuses nothing. */
export function lenientNumber(tags: Tags, tag: Tag): number | undefined {
  try {
    const value = tags.number(tag);
    return Number.isFinite(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

const [LF, CR, SPACE, ZERO] = [10, 13, 32, 48];

/** Whether a code's value is a floating-point number (DXF reference, "Group code value types"). */
export const holdsReal = (code: number): boolean =>
  (code >= 10 && code < 60) ||
  (code >= 110 && code < 150) ||
  (code >= 210 && code < 240) ||
  (code >= 460 && code < 470) ||
  (code >= 1010 && code < 1060);

function realText(value: string | number): string {
  const text = `${value}`;
  if (Number.isSafeInteger(value)) return `${text}.0`;
  return text.includes(".") ? text : text.replace(/^-?\d+(?=e|$)/, "$&.0");
}

/** Adds pairs as lines of text. A number gets the shortest digits that read back as the same double. */
export function addPairs(out: ByteList, pairs: Iterable<Pair>, newline: string, isPadded = true): void {
  for (const pair of pairs) {
    const code = pair[0];
    if (isPadded && code >= 0 && code < 100) out.addText(code < 10 ? "  " : " ");
    out.addText(`${code}`);
    out.addText(newline);
    out.addText(holdsReal(code) ? realText(pair[1]) : `${pair[1]}`);
    out.addText(newline);
  }
}

/** The pairs of an entity, which in the style of R12 have no subclass markers. */
export const styled = (pairs: Iterable<Pair>, markers: boolean): Iterable<Pair> => (markers ? pairs : unmarked(pairs));

function* unmarked(pairs: Iterable<Pair>): Generator<Pair> {
  for (const pair of pairs) if (pair[0] !== 100) yield pair;
}

const failZeros = (line: number): never =>
  failFile(line, "the file is damaged: zero bytes stand in place of its text; get another copy");

const LONGEST_NUMBER = 400;

/** The tags of a text file, with any line ending. */
export class TextTags implements Tags {
  readonly bytes: Uint8Array;
  readonly beginning: Position;
  readonly #lineEnd: number;
  readonly #newline: string;
  readonly #isPadded: boolean;
  /** The first zero byte. Text has none, but a failed disk or transfer leaves runs of them. */
  readonly #zero: number;

  constructor(bytes: Uint8Array, start: number) {
    const head = latin1(bytes, start, Math.min(bytes.length, start + 4096));
    this.bytes = bytes;
    this.beginning = { end: start, line: 0 };
    this.#newline = /\r*\n|\r/.exec(head)?.[0] ?? "\n";
    this.#lineEnd = this.#newline === "\r" ? CR : LF;
    this.#isPadded = /^ +0\s/m.test(head);
    const zero = bytes.indexOf(0, start);
    this.#zero = zero < 0 ? Infinity : zero;
  }

  #endOfLine(from: number): number {
    const { bytes } = this;
    let at = from;
    while (at < bytes.length && bytes[at] !== this.#lineEnd) at++;
    return at;
  }

  #trimEnd(start: number, end: number): number {
    let at = end;
    // Control characters go too: DOS ended a file with Ctrl-Z.
    while (at > start && this.bytes[at - 1] <= SPACE) at--;
    return at;
  }

  #quote(start: number, end: number): string {
    return show(latin1(this.bytes, start, Math.min(end, start + 80)));
  }

  after(position: Position): Tag {
    const { bytes } = this;
    const { end: start, line = 0 } = position;
    // The usual tag, in one pass: spaces, digits, a line feed, and a value that has one too.
    let at = start;
    let code = 0;
    while (bytes[at] === SPACE) at++;
    const digits = at;
    for (let digit = bytes[at] - ZERO; digit >= 0 && digit <= 9; digit = bytes[++at] - ZERO) code = 10 * code + digit;
    const count = at - digits;
    if (bytes[at] === CR) at++;
    if (count === 0 || count > 4 || bytes[at] !== LF || this.#lineEnd !== LF) return this.#anyTagAfter(position);
    const valueStart = ++at;
    const { length } = bytes;
    while (at < length && bytes[at] !== LF) at++;
    if (at === length || at > this.#zero) return this.#anyTagAfter(position);
    return { code, start, valueStart, valueEnd: this.#trimEnd(valueStart, at), end: at + 1, line: line + 2 };
  }

  #anyTagAfter({ end: start, line: before = 0 }: Position): Tag {
    const { bytes } = this;
    let line = before + 1;
    let at = start;
    for (; at < bytes.length && bytes[at] <= SPACE && bytes[at] > 0; at++) if (bytes[at] === this.#lineEnd) line++;
    const valueStart = this.#endOfLine(at) + 1;
    if (valueStart > this.#zero) failZeros(line);
    if (valueStart >= bytes.length) {
      failFile(
        `line ${at < bytes.length ? line : Math.max(1, before)}`,
        "the file is cut off: it ends before its EOF mark",
      );
    }
    const codeEnd = this.#trimEnd(at, valueStart);
    const code = plainDecimal(bytes, at, codeEnd);
    if (!Number.isInteger(code)) {
      failFile(`line ${line}`, `expected a group code, but found ${this.#quote(at, codeEnd)}; a line may be missing`);
    }
    const end = Math.min(bytes.length, this.#endOfLine(valueStart) + 1);
    // Zeros after the EOF mark fill up a block of the disk.
    if (
      end > this.#zero &&
      !(code === 0 && /^\s*EOF\s*$/i.test(latin1(bytes, valueStart, Math.min(this.#zero, valueStart + 80))))
    )
      failZeros(line + 1);
    return {
      code,
      start,
      valueStart,
      valueEnd: this.#trimEnd(valueStart, Math.min(end, this.#zero)),
      end,
      line: line + 1,
    };
  }

  endsAfter({ end }: Position): boolean {
    let at = end;
    while (this.bytes[at] <= SPACE) at++;
    return at >= this.bytes.length;
  }

  number(tag: Tag): number {
    const { bytes } = this;
    let start = tag.valueStart;
    while (start < tag.valueEnd && bytes[start] <= SPACE) start++;
    const short = plainDecimal(bytes, start, tag.valueEnd);
    if (!Number.isNaN(short)) return short;
    const text = latin1(bytes, start, Math.min(tag.valueEnd, start + LONGEST_NUMBER));
    // Some writers follow their locale into a decimal comma, or print a number that was never set.
    const value =
      /^[\d.,eE+-]+$/.test(text) && text.length < LONGEST_NUMBER ? Number(text.replace(",", ".")) : Number.NaN;
    if (!Number.isNaN(value)) return value;
    if (/^[+-]?(?:nan|inf|1\.#)/i.test(text)) return Number.NaN;
    failFile(placeOf(tag), `group code ${tag.code} needs a number, but has ${this.#quote(start, tag.valueEnd)}`);
  }

  encode(pairs: Iterable<Pair>, out: ByteList): void {
    addPairs(out, pairs, this.#newline, this.#isPadded);
  }
}
