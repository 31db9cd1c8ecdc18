// The table directory that every OpenType font has: https://learn.microsoft.com/typography/opentype/spec/otff
import { printable } from "../../shared/wording.js";
import { failFont, Reader, viewOf, Writer } from "../binary.js";

/** The version of a font with TrueType outlines. */
export const TRUETYPE = "\0\x01\0\0";
/** What a collection of fonts starts with. */
export const COLLECTION = "ttcf";
const CHECKSUM_MAGIC = 0xb1b0afba;
const ADJUSTMENT_AT = 8;
/** The order that the specification recommends for the data. Other tables follow, by their tags. */
const ORDER = ["head", "hhea", "maxp", "OS/2", "hmtx", "cmap", "loca", "glyf", "kern", "name", "post", "gasp"];

/** How many earlier tables of one tag and length a table is compared with. */
const MOST_COMPARED = 64;

/** A font's tables by their tags. */
export interface Sfnt {
  readonly version: string;
  readonly tables: ReadonlyMap<string, Uint8Array>;
}

export const tableName = (tag: string): string => `the ${printable(tag.trimEnd())} table`;

/** Puts a table among the others, once. */
export function addTable(tables: Map<string, Uint8Array>, tag: string, bytes: Uint8Array): void {
  if (tables.has(tag)) failFont(`${tableName(tag)} is listed twice`);
  tables.set(tag, bytes);
}

/** The bytes that a directory gives for a table. */
export function tableBytes(file: Uint8Array, tag: string, offset: number, length: number): Uint8Array {
  if (offset > file.length) failFont(`the offset of ${tableName(tag)}, ${offset}, is past the end of the file`);
  if (offset + length > file.length)
    failFont(`${tableName(tag)} is cut off after ${file.length - offset} of ${length} bytes`);
  return file.subarray(offset, offset + length);
}

/** Where each font's directory is. */
function directoriesOf(file: Uint8Array): number[] {
  const reader = new Reader(file, "the collection's header");
  if (reader.text(4) !== COLLECTION) return [0];
  reader.uint32();
  const count = reader.uint32() || failFont("the collection holds no font");
  const offsets = new Reader(reader.take(4 * count), "the collection's header");
  return Array.from({ length: count }, () => offsets.uint32());
}

/** The one font of a file, or those of a collection. A table that fonts share is one object. */
export function readSfnts(file: Uint8Array): Sfnt[] {
  const known = new Map<string, Uint8Array>();
  let total = 0;
  return directoriesOf(file).map((at) => {
    const reader = new Reader(file, "the table directory", at);
    const [version, count] = [reader.text(4), reader.uint16()];
    reader.take(6);
    const tables = new Map<string, Uint8Array>();
    for (let i = 0; i < count; i++) {
      const [tag, , offset, length] = [reader.text(4), reader.uint32(), reader.uint32(), reader.uint32()];
      const key = `${tag} ${offset} ${length}`;
      const bytes = known.get(key) ?? tableBytes(file, tag, offset, length);
      if (!known.has(key)) total += length;
      known.set(key, bytes);
      addTable(tables, tag, bytes);
    }
    total += reader.at - at;
    // Each is written once, so tables that overlap could make a small file huge.
    if (total > 2 * file.length) failFont("the tables overlap");
    return { version, tables };
  });
}

/** A table that must be there, with at least so many bytes. */
export function requireTable({ tables }: Sfnt, tag: string, length = 0): Uint8Array {
  const bytes = tables.get(tag) ?? failFont(`${tableName(tag)} is missing`);
  if (bytes.length < length) failFont(`${tableName(tag)} is cut off after ${bytes.length} of ${length} bytes`);
  return bytes;
}

/** The sum of the 32-bit words of some bytes that are padded to whole words. */
function checksumOf(file: DataView, from: number, length: number): number {
  let sum = 0;
  for (let at = from; at < from + length; at += 4) sum = (sum + file.getInt32(at)) | 0;
  return sum;
}

const rankOf = (tag: string): number => (ORDER.includes(tag) ? ORDER.indexOf(tag) : ORDER.length);

/** A table as it is laid out in a file. */
interface LaidTable {
  readonly tag: string;
  readonly bytes: Uint8Array;
  readonly offset: number;
  checksum: number;
}

/** Gives each font's tables a place from `start` on. Equal tables of different fonts get one. */
function layOut(fonts: readonly Sfnt[], start: number) {
  const alike = new Map<string, LaidTable[]>();
  let end = start;
  const directories = fonts.map(({ tables }) =>
    [...tables]
      .sort(([a], [b]) => rankOf(a) - rankOf(b) || (a < b ? -1 : 1))
      .map(([tag, bytes]) => {
        const others = alike.get(`${tag} ${bytes.length}`) ?? [];
        const same = others.find((other) => other.bytes === bytes || other.bytes.every((x, i) => x === bytes[i]));
        if (same) return same;
        const placed = { tag, bytes, offset: end, checksum: 0 };
        alike.set(`${tag} ${bytes.length}`, [placed, ...others.slice(0, MOST_COMPARED)]);
        end += 4 * Math.ceil(bytes.length / 4);
        return placed;
      }),
  );
  return { directories, end };
}

/** A font's file, or that of a collection. */
export function writeSfnts(fonts: readonly Sfnt[], isCollection: boolean): Uint8Array {
  const front = new Writer();
  let start = isCollection ? 12 + 4 * fonts.length : 0;
  if (isCollection) front.text(COLLECTION).uint32s(0x10000, fonts.length);
  for (const { tables } of fonts) {
    if (isCollection) front.uint32(start);
    start += 12 + 16 * tables.size;
  }
  const { directories, end } = layOut(fonts, start);
  const file = new Uint8Array(end);
  const view = viewOf(file);
  const all = [...new Set(directories.flat())];
  for (const placed of all) {
    file.set(placed.bytes, placed.offset);
    if (placed.tag === "head") view.setUint32(placed.offset + ADJUSTMENT_AT, 0);
    placed.checksum = checksumOf(view, placed.offset, placed.bytes.length);
  }
  for (const [i, directory] of directories.entries()) {
    const power = Math.floor(Math.log2(directory.length));
    front.text(fonts[i].version).uint16s(directory.length, 16 << power, power, 16 * directory.length - (16 << power));
    for (const { tag, checksum, offset, bytes } of directory.sort((a, b) => (a.tag < b.tag ? -1 : 1)))
      front.text(tag).uint32s(checksum, offset, bytes.length);
  }
  file.set(front.bytes());
  // A collection has no checksum of the whole.
  const head = isCollection ? undefined : all.find(({ tag }) => tag === "head");
  const sum = all.reduce((total, { checksum }) => total + checksum, checksumOf(view, 0, start));
  if (head) view.setUint32(head.offset + ADJUSTMENT_AT, CHECKSUM_MAGIC - sum);
  return file;
}
