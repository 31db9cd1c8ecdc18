import { failFile } from "../shared/fail.js";
import type { ByteList } from "./byte-list.js";
import { SENTINEL } from "./detect.js";
import { holdsReal, type Pair, type Position, type Tag, type Tags } from "./tags.js";

/** The first code, last code and size in bytes of each range of integers (DXF reference, "Group code value types"). */
const INTEGERS = [
  [60, 79, 2],
  [90, 99, 4],
  [160, 169, 8],
  [170, 179, 2],
  [270, 289, 2],
  [290, 299, 1],
  [370, 389, 2],
  [400, 409, 2],
  [420, 429, 4],
  [440, 459, 4],
  [1060, 1070, 2],
  [1071, 1071, 4],
];

const numberSize = (code: number): number | undefined =>
  holdsReal(code) ? 8 : INTEGERS.find(([first, last]) => code >= first && code <= last)?.[2];

const holdsChunk = (code: number): boolean => (code >= 310 && code < 320) || code === 1004;

/** In a file with codes of one byte, this byte stands before a code of two. */
const ESCAPE = 255;

const NUMBER_BYTES = new Uint8Array(8);
const NUMBER = new DataView(NUMBER_BYTES.buffer);

/** The tags of a binary file. */
export class BinaryTags implements Tags {
  readonly bytes: Uint8Array;
  readonly beginning: Position = { end: SENTINEL.length, line: undefined };
  readonly #view: DataView;
  /** Up to R12 a code takes one byte. */
  readonly #shortCodes: boolean;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#shortCodes = bytes[SENTINEL.length] === 0 && bytes[SENTINEL.length + 1] !== 0;
  }

  after({ end: start }: Position): Tag {
    const { bytes } = this;
    const short = this.#shortCodes && bytes[start] !== ESCAPE;
    const valueStart = start + (short ? 1 : this.#shortCodes ? 3 : 2);
    const code = short ? bytes[start] : bytes[valueStart - 2] + 256 * bytes[valueStart - 1];
    const size = holdsChunk(code) ? 1 + bytes[valueStart] : numberSize(code);
    const valueEnd = size === undefined ? bytes.indexOf(0, valueStart) : valueStart + size;
    if (!(valueEnd >= valueStart && valueEnd <= bytes.length)) {
      failFile(`byte ${start}`, "the file is cut off: it ends before its EOF mark");
    }
    if (code > 1071) failFile(`byte ${start}`, `${code} is no group code; the file is damaged at or before this place`);
    return { code, start, valueStart, valueEnd, end: size === undefined ? valueEnd + 1 : valueEnd, line: undefined };
  }

  endsAfter({ end }: Position): boolean {
    return end >= this.bytes.length;
  }

  number({ code, valueStart, valueEnd }: Tag): number {
    if (holdsReal(code)) return this.#view.getFloat64(valueStart, true);
    return valueEnd - valueStart === 2 ? this.#view.getInt16(valueStart, true) : this.#view.getInt32(valueStart, true);
  }

  encode(pairs: Iterable<Pair>, out: ByteList): void {
    for (const [code, value] of pairs) {
      out.add(!this.#shortCodes ? [code & 255, code >> 8] : code < ESCAPE ? [code] : [ESCAPE, code & 255, code >> 8]);
      if (typeof value === "string") {
        out.addText(`${value}\0`);
        continue;
      }
      if (holdsReal(code)) NUMBER.setFloat64(0, value, true);
      else NUMBER.setInt32(0, value, true);
      out.add(NUMBER_BYTES, 0, numberSize(code) ?? 0);
    }
  }
}
