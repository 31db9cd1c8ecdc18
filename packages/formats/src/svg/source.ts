import type { Edit } from "../shared/edits.js";
import { failFile } from "../shared/fail.js";
import { decodeText, detectEncoding, encodeText, type UnicodeEncoding } from "../shared/text.js";

/** A file as text with one character for each code unit, so that offsets lead back to bytes in any encoding. */
export class Source {
  readonly bytes: Uint8Array;
  readonly text: string;
  readonly #units: Uint8Array;
  readonly #markLength: number;
  readonly #encoding: UnicodeEncoding;
  readonly #declared: string | undefined;
  #lineStarts: number[] | undefined;

  constructor(bytes: Uint8Array) {
    const { encoding, markLength } = detectEncoding(bytes);
    this.bytes = bytes;
    this.#units = bytes.subarray(markLength);
    this.#markLength = markLength;
    this.#encoding = encoding;
    this.text = new TextDecoder(encoding === "utf-8" ? "latin1" : encoding, { ignoreBOM: true }).decode(this.#units);
    const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(this.text.slice(0, 200))?.[1];
    this.#declared = markLength > 0 || /^utf/i.test(declared ?? "") ? undefined : declared;
  }

  /** A range as the characters that it stands for. */
  decode(start: number, end: number): string {
    const raw = this.text.slice(start, end);
    if (this.#encoding !== "utf-8" || !/[^\s -~]|\u00a0/.test(raw)) return raw;
    const bytes = this.#units.subarray(start, end);
    try {
      return this.#declared ? new TextDecoder(this.#declared).decode(bytes) : decodeText(bytes);
    } catch {
      // The declared encoding is unknown.
      return raw;
    }
  }

  /** The edit that replaces a range with ASCII text. */
  edit(start: number, end: number, text: string): Edit {
    const toByte = (offset: number): number => this.#markLength + offset * (this.#encoding === "utf-8" ? 1 : 2);
    return { start: toByte(start), end: toByte(end), bytes: encodeText(text, this.#encoding) };
  }

  /** The line of an offset, from 1. */
  lineAt(offset: number): number {
    this.#lineStarts ??= Array.from(this.text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length);
    let low = 0;
    for (let high = this.#lineStarts.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.#lineStarts[middle] <= offset) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  }

  /** Throws the error for a fault at an offset. */
  fail(offset: number, cause: string): never {
    failFile(`line ${this.lineAt(offset)}`, cause);
  }
}
