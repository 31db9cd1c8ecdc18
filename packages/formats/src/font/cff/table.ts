// Where a CFF or CFF2 table keeps each glyph's program, and what that runs with.
// https://learn.microsoft.com/typography/opentype/spec/cff2
import { LowerdegError } from "@lowerdeg/core";
import { failFont, Reader } from "../binary.js";
import { readCharset } from "./charset.js";
import { type Dictionary, ESCAPED, failOffset, Index, readDictionary } from "./structures.js";

const KEY = {
  ...{ charset: 15, charstrings: 17, private: 18, subroutines: 19, variationIndex: 22, variations: 24 },
  ...{ paintType: ESCAPED + 5, charstringType: ESCAPED + 6, matrix: ESCAPED + 7, registry: ESCAPED + 30 },
  ...{ subfonts: ESCAPED + 36, select: ESCAPED + 37 },
};

/** What some glyphs have in common. A font that is not CID-keyed is one such. */
interface Subfont {
  readonly subroutines?: Index;
  readonly matrix?: readonly number[];
  /** In CFF2: the set of regions that its programs start with. */
  readonly variationIndex: number;
}

/** A table whose structure has been read. Its programs have not been checked. */
export interface Cff {
  readonly bytes: Uint8Array;
  readonly isVersion2: boolean;
  readonly charstrings: Index;
  readonly globalSubroutines: Index;
  /** CFF2 has none. */
  readonly names?: readonly string[];
  readonly matrix?: readonly number[];
  readonly subfonts: readonly Subfont[];
  /** The index of each glyph's subfont. */
  readonly select: Uint16Array;
  /** In CFF2: how many regions a set has; undefined if there is no such set. */
  regions(variationIndex: number): number | undefined;
}

/** The last operand of a key that is an offset or a count; 0 if the key is absent. */
function wholeOf(dictionary: Dictionary, key: number, at = -1): number {
  const value = dictionary.get(key)?.at(at) ?? 0;
  return Number.isInteger(value) && value >= 0 ? value : failOffset();
}

function readSelect(table: Uint8Array, at: number, count: number): Uint16Array {
  const select = new Uint16Array(count);
  if (at === 0) return select;
  const reader = new Reader(table, "the CFF table's choice of font dictionaries", at);
  const format = reader.uint8();
  if (format === 0) return Uint16Array.from(reader.take(count));
  const glyph = () => (format === 4 ? reader.uint32() : reader.uint16());
  for (let ranges = glyph(), from = glyph(); ranges > 0; ranges--) {
    const [subfont, to] = [format === 4 ? reader.uint16() : reader.uint8(), glyph()];
    if (to < from) failOffset();
    select.fill(subfont, from, to);
    from = to;
  }
  return select;
}

function readSubfonts(table: Uint8Array, top: Dictionary, isWide: boolean): Subfont[] {
  let left = 4 * table.length + 2 ** 20;
  // Dictionaries that share their bytes would have us read for hours.
  const read = (bytes: Uint8Array) => {
    left -= bytes.length + 16;
    return left > 0 ? readDictionary(bytes) : failFont("the dictionaries of the CFF table overlap");
  };
  const subfontOf = (dictionary: Dictionary, matrix?: readonly number[]): Subfont => {
    const [size, at] = [wholeOf(dictionary, KEY.private, -2), wholeOf(dictionary, KEY.private)];
    const own = read(at + size <= table.length ? table.subarray(at, at + size) : failOffset());
    const offset = wholeOf(own, KEY.subroutines);
    const subroutines = offset > 0 ? new Index(table, at + offset, isWide) : undefined;
    return { subroutines, matrix, variationIndex: isWide ? wholeOf(own, KEY.variationIndex) : 0 };
  };
  if (!top.has(KEY.subfonts)) return [subfontOf(top)];
  const list = new Index(table, wholeOf(top, KEY.subfonts), isWide);
  return Array.from({ length: Math.min(list.count, 2 ** 16) }, (_, i) => {
    const dictionary = read(list.bytes(i));
    return subfontOf(dictionary, dictionary.get(KEY.matrix));
  });
}

function countRegions(table: Uint8Array, store: number, index: number): number | undefined {
  const readerAt = (at: number) => new Reader(table, "the CFF2 table's variation store", store + 2 + at);
  if (store === 0 || !(Number.isInteger(index) && index >= 0 && index < readerAt(6).uint16())) return undefined;
  return readerAt(readerAt(8 + 4 * index).uint32() + 4).uint16();
}

/** The top dictionary, the strings, and where the global subroutines are. */
function readFront(
  table: Uint8Array,
  isVersion2: boolean,
): [top: Dictionary, strings: Index | undefined, next: number] {
  const header = new Reader(table, "the CFF table");
  const [version, , size] = header.take(3);
  if (version !== (isVersion2 ? 2 : 1)) failFont(`the ${isVersion2 ? "CFF2" : "CFF"} table is of version ${version}`);
  if (isVersion2) {
    const length = header.uint16();
    return [readDictionary(table.subarray(size, size + length)), undefined, size + length];
  }
  const tops = new Index(table, new Index(table, size, false).end, false);
  const strings = new Index(table, tops.end, false);
  return [readDictionary(tops.bytes(0)), strings, strings.end];
}

/** Reads the structure of a table, which must have `count` glyphs. */
export function parseCff(table: Uint8Array, isVersion2: boolean, count: number): Cff {
  const [top, strings, next] = readFront(table, isVersion2);
  if ((top.get(KEY.charstringType)?.[0] ?? 2) !== 2 || top.get(KEY.paintType)?.[0]) {
    throw new LowerdegError("UNSUPPORTED", "the font's glyphs are not filled Type 2 charstrings, as OpenType asks");
  }
  const charstrings = new Index(table, wholeOf(top, KEY.charstrings) || failOffset(), isVersion2);
  if (charstrings.count !== count)
    failFont(`the CFF table has ${charstrings.count} glyphs, and the maxp table ${count}`);
  const subfonts = readSubfonts(table, top, isVersion2);
  const select = readSelect(table, top.has(KEY.subfonts) ? wholeOf(top, KEY.select) : 0, count);
  const orphan = select.findIndex((subfont) => subfont >= subfonts.length);
  if (orphan >= 0) failFont(`glyph ${orphan} has no font dictionary`);
  return {
    bytes: table,
    isVersion2,
    charstrings,
    globalSubroutines: new Index(table, next, isVersion2),
    names: strings && readCharset(table, wholeOf(top, KEY.charset), count, top.has(KEY.registry) ? undefined : strings),
    matrix: top.get(KEY.matrix),
    subfonts,
    select,
    regions: (index) => countRegions(table, wholeOf(top, KEY.variations), index),
  };
}
