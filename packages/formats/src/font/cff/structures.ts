// The two structures that CFF and CFF2 tables are made of. See Adobe's Technical Note 5176, sections 4 and 5.
import { failFont, Reader } from "../binary.js";

const NAME = "the CFF table";
/** Two-byte operators are numbered from here. */
export const ESCAPED = 1200;
/** PostScript's names are shorter. */
const LONGEST_TEXT = 1024;

export const failOffset = (): never => failFont(`${NAME} is cut off, or has an offset out of range`);

/** A list of byte ranges. They are looked up when they are wanted, so lists that overlap cost nothing. */
export class Index {
  readonly count: number;
  /** Where the table goes on after it. */
  readonly end: number;
  private readonly table: Uint8Array;
  private readonly width: number;
  private readonly offsets: number;

  /** @param isWide Whether the count has four bytes, as in CFF2. */
  constructor(table: Uint8Array, at: number, isWide: boolean) {
    const reader = new Reader(table, NAME, at);
    this.table = table;
    this.count = isWide ? reader.uint32() : reader.uint16();
    this.width = this.count > 0 ? reader.uint8() : 1;
    this.offsets = reader.at;
    this.end = this.count > 0 ? this.start(this.count) : reader.at;
    if (this.width < 1 || this.width > 4 || !(this.end <= table.length)) failOffset();
  }

  /** Where an entry starts, and the one before it ends. */
  start(entry: number): number {
    const { table, width, offsets } = this;
    let offset = 0;
    for (let at = offsets + entry * width; at < offsets + (entry + 1) * width; at++) offset = 256 * offset + table[at];
    return offsets + (this.count + 1) * width + offset - 1;
  }

  /** An entry's bytes; none if there is no such entry. */
  bytes(entry: number): Uint8Array {
    return entry < this.count ? this.table.subarray(this.start(entry), this.start(entry + 1)) : new Uint8Array(0);
  }

  text(entry: number): string {
    return Reflect.apply(String.fromCharCode, undefined, this.bytes(entry).subarray(0, LONGEST_TEXT));
  }
}

/** The operands of each operator. */
export type Dictionary = ReadonlyMap<number, readonly number[]>;

const NIBBLES = [..."0123456789.e", "e-", "", "-", ""];

function readReal(reader: Reader): number {
  for (let text = ""; ; ) {
    const byte = reader.uint8();
    text += NIBBLES[byte >> 4] + NIBBLES[byte & 15];
    if (byte >> 4 === 15 || (byte & 15) === 15) return Number(text);
  }
}

function readOperand(reader: Reader, code: number): number {
  if (code === 28) return reader.int16();
  if (code === 29) return reader.uint32() | 0;
  if (code === 30) return readReal(reader);
  if (code < 247) return code - 139;
  return code < 251 ? 256 * (code - 247) + reader.uint8() + 108 : -256 * (code - 251) - reader.uint8() - 108;
}

/** Reads a DICT. Every operator is taken, known or not. */
export function readDictionary(bytes: Uint8Array): Dictionary {
  const reader = new Reader(bytes, `a dictionary of ${NAME}`);
  const entries = new Map<number, number[]>();
  for (let operands: number[] = []; reader.at < bytes.length; ) {
    const code = reader.uint8();
    if (code >= 28 && code !== 31 && code !== 255) operands.push(readOperand(reader, code));
    else {
      entries.set(code === 12 ? ESCAPED + reader.uint8() : code, operands);
      operands = [];
    }
  }
  return entries;
}
