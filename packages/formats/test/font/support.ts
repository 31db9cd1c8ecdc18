// Builds small OpenType fonts with CFF outlines, and takes fonts apart, without the code under test.
import { readFileSync } from "node:fs";

export const fixture = (name) => new Uint8Array(readFileSync(new URL(`fixtures/${name}.otf`, import.meta.url)));

export const u16 = (...values) => values.flatMap((value) => [(value >> 8) & 255, value & 255]);
export const u32 = (...values) => values.flatMap((value) => u16(value >>> 16, value));
const ascii = (text) => [...text].map((letter) => letter.charCodeAt(0));
const zeros = (count) => new Array(count).fill(0);

const OPERATORS = {
  ...{ hstem: [1], vmoveto: [4], rlineto: [5], hlineto: [6], rrcurveto: [8], callsubr: [10], return: [11] },
  ...{ endchar: [14], hintmask: [19], rmoveto: [21], callgsubr: [29], vhcurveto: [30], hvcurveto: [31] },
  ...{ vlineto: [7], vsindex: [15], blend: [16], hmoveto: [22], rcurveline: [24], rlinecurve: [25] },
  ...{ vvcurveto: [26], hhcurveto: [27], hflex: [12, 34], hflex1: [12, 36], flex1: [12, 37] },
  ...{ dotsection: [12, 0], div: [12, 12], random: [12, 23], flex: [12, 35] },
};

/** A charstring from its text. `#80` is one byte. */
function assemble(text) {
  return text
    .split(/\s+/)
    .filter(Boolean)
    .flatMap((word) => {
      if (word.startsWith("#")) return Number.parseInt(word.slice(1), 16);
      if (Number.isInteger(+word) && Math.abs(word) <= 107) return +word + 139;
      return (
        OPERATORS[word] ?? (Number.isInteger(+word) ? [28, ...u16(+word)] : [255, ...u32(Math.round(65_536 * word))])
      );
    });
}

function index(entries) {
  if (entries.length === 0) return u16(0);
  let end = 1;
  const ends = entries.map(({ length }) => {
    end += length;
    return end;
  });
  return [...u16(entries.length), 4, ...[1, ...ends].flatMap((offset) => u32(offset)), ...entries.flat()];
}

const whole = (...values) => values.flatMap((value) => [29, ...u32(value)]);

function real(value) {
  const nibbles = [...`${value}`].map((sign) => ({ ".": 10, "-": 14 })[sign] ?? +sign).concat(15, 15);
  return [
    30,
    ...nibbles
      .flatMap((nibble, i) => (i % 2 ? 16 * nibbles[i - 1] + nibble : []))
      .slice(0, Math.ceil((nibbles.length - 1) / 2)),
  ];
}

const matrixOf = (matrix) => (matrix ? [...matrix.flatMap(real), 12, 7] : []);

/** The string ids of the names that an accented glyph can refer to. */
const STANDARD = { space: 1, O: 48, acute: 125 };

function cffTable({ glyphs, subrs = [], gsubrs = [], matrix, cidSubrs, cidMatrices = [] }) {
  const names = Object.keys(glyphs).slice(1);
  const strings = ["Adobe", "Identity", ...names.filter((name) => !STANDARD[name])];
  const charset = [
    0,
    ...names.flatMap((name, i) => u16(cidSubrs ? 10 * (i + 1) : (STANDARD[name] ?? 391 + strings.indexOf(name)))),
  ];
  const charstrings = index(Object.values(glyphs).map(assemble));
  // In a CID-keyed font the glyphs take turns at the dictionaries.
  const select = cidSubrs ? [0, ...Object.keys(glyphs).map((_, i) => i % cidSubrs.length)] : [];
  const privates = (cidSubrs ?? [subrs]).map((each) => [...whole(6), 19, ...index(each.map(assemble))]);
  function layOut(start) {
    const offsets = [start];
    for (const { length } of [charset, charstrings, select, ...privates]) offsets.push(offsets.at(-1) + length);
    const privateOf = (i) => [...whole(6, offsets[3 + i]), 18];
    const own = cidSubrs ? [...whole(offsets[2]), 12, 37, ...whole(offsets.at(-1)), 12, 36] : privateOf(0);
    const top = [
      ...(cidSubrs ? [...whole(391, 392, 0), 12, 30] : []),
      ...matrixOf(matrix),
      ...[...whole(offsets[0]), 15, ...whole(offsets[1]), 17, ...own],
    ];
    const front = [
      1,
      0,
      4,
      4,
      ...index([ascii("Test")]),
      ...index([top]),
      ...index(strings.map(ascii)),
      ...index(gsubrs.map(assemble)),
    ];
    return [front, cidSubrs ? index(privates.map((_, i) => [...privateOf(i), ...matrixOf(cidMatrices[i])])) : []];
  }
  const [front, dictionaries] = layOut(layOut(0)[0].length);
  return [front, charset, charstrings, select, privates.flat(), dictionaries].flat();
}

/** A CFF2 table whose programs may blend by sets of one and of two regions. */
export function cff2Table(programs) {
  const wide = (entries) => [...u16(0), ...index(entries)];
  const regions = [...u16(1, 2), ...u16(0, 0x4000, 0x4000, -0x4000, -0x4000, 0)];
  const store = [...u16(1), ...u32(16), ...u16(2), ...u32(32, 40), ...regions, ...u16(0, 0, 1, 0, 0, 0, 2, 0, 1)];
  const parts = [[...u16(store.length), ...store], wide(programs.map(assemble)), wide([[...whole(0, 0), 18]])];
  const at = (i) => whole(28 + parts.slice(0, i).flat().length);
  return [2, 0, 5, ...u16(19), ...at(0), 24, ...at(1), 17, ...at(2), 12, 36, ...wide([]), ...parts.flat()];
}

/** A collection of fonts, in which equal tables stand once. */
export function collectionOf(...fonts) {
  const all = fonts.map((font) => Object.entries(tablesOf(font)));
  const starts = [12 + 4 * fonts.length];
  for (const { length } of all) starts.push(starts.at(-1) + 12 + 16 * length);
  const [offsets, data] = [new Map(), []];
  const directories = all.flatMap((tables, i) => [
    ...fonts[i].subarray(0, 12),
    ...tables.flatMap(([tag, bytes]) => {
      if (!offsets.has(tag + bytes)) {
        offsets.set(tag + bytes, starts.at(-1) + data.length);
        data.push(...bytes, ...zeros(-bytes.length & 3));
      }
      return [...ascii(tag), ...u32(0, offsets.get(tag + bytes), bytes.length)];
    }),
  ]);
  return Uint8Array.from([
    ...ascii("ttcf"),
    ...u32(0x10000, fonts.length, ...starts.slice(0, -1)),
    ...directories,
    ...data,
  ]);
}

/** A name table that has only a PostScript name. */
export const nameTable = (name) => [...u16(0, 1, 18, 3, 1, 0x409, 6, 2 * name.length, 0), ...u16(...ascii(name))];

/** A font file of tables, with no checksums. */
export function sfntOf(tables, version = "OTTO") {
  const entries = Object.entries(tables)
    .filter(([, bytes]) => bytes)
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const padded = entries.map(([, bytes]) => [...bytes, ...zeros(-bytes.length & 3)]);
  let offset = 12 + 16 * entries.length;
  const directory = entries.flatMap(([tag, { length }], i) => {
    offset += padded[i].length;
    return [...ascii(tag), ...u32(0, offset - padded[i].length, length)];
  });
  const power = Math.floor(Math.log2(entries.length));
  const header = u16(entries.length, 16 << power, power, 16 * entries.length - (16 << power));
  return Uint8Array.from([ascii(version), header, directory, padded.flat()].flat());
}

export const int16s = (bytes, at, count) => Array.from({ length: count }, (_, i) => viewOf(bytes).getInt16(at + 2 * i));

export const viewOf = (bytes) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** The tables of a font file, or of one font of a collection, as views of its bytes. */
export function tablesOf(file, member = undefined) {
  const start = member === undefined ? 0 : viewOf(file).getUint32(12 + 4 * member);
  const view = viewOf(file.subarray(start));
  const entries = Array.from({ length: view.getUint16(4) }, (_, i) => {
    const [offset, length] = [20, 24].map((at) => view.getUint32(at + 16 * i));
    return [
      String.fromCharCode(...file.subarray(start + 12 + 16 * i, start + 16 + 16 * i)),
      file.subarray(offset, offset + length),
    ];
  });
  return Object.fromEntries(entries);
}

export const GLYPHS = {
  ".notdef": "50 0 rmoveto 400 700 -400 hlineto endchar",
  space: "600 endchar",
  O: `600 -12 30 hstem hintmask #80 300 -12 rmoveto 140 100 112 150 hvcurveto 160 -110 102 -130 vhcurveto
      -150 -90 -112 -150 hvcurveto -160 110 -102 130 vhcurveto
      92 vmoveto -80 -70 70 100 hvcurveto 100 60 70 90 vhcurveto 80 70 -60 -110 hvcurveto -100 -60 -70 -90 vhcurveto endchar`,
  acute: "dotsection 100 600 rmoveto -107 callsubr endchar",
  Oacute: "600 150 40 79 194 endchar",
  wave: "21 2 div 0.25 rmoveto -107 callgsubr 0 300 rlineto -90 90 -200 -40 -110.5 20 rrcurveto endchar",
};

/** A font whose glyph n has the code 64 + n. `tables` adds tables, or with undefined takes them away. */
export function cffFont({ glyphs = GLYPHS, unitsPerEm = 1000, tables = {}, ...rest } = {}) {
  const count = Object.keys(glyphs).length;
  const subrs = ["60 0 rlineto 30 40 40 50 40 30 rrcurveto -80 0 rlineto return"];
  const gsubrs = ["50 0 60 20 90 0 90 0 60 -20 50 0 50 flex return"];
  const mapping = u16(4, 32, 0, 4, 4, 1, 0, 63 + count, 0xffff, 0, 65, 0xffff, -64, 1, 0, 0);
  return sfntOf({
    "CFF ": cffTable({ glyphs, subrs, gsubrs, ...rest }),
    head: [
      ...u32(0x10000, 0x10000, 0, 0x5f0f3cf5),
      ...u16(1, unitsPerEm),
      ...zeros(16),
      ...u16(0, -12, 540, 760, 0, 8, 2, 0, 0),
    ],
    hhea: [...u32(0x10000), ...u16(800, -200, 0, 600, 0, 0, 0, 1), ...zeros(14), ...u16(2)],
    hmtx: [...u16(500, 0, 600, 0), ...zeros(2 * count - 4)],
    maxp: [...u32(0x5000), ...u16(count)],
    cmap: [...u16(0, 1, 3, 1), ...u32(12), ...mapping],
    name: [...u16(0, 1, 18, 3, 1, 0x409, 1, 8, 0), ...u16(...ascii("Test"))],
    "OS/2": [...u16(1, 600, 400, 5), ...zeros(54), ...u16(0x40, 65, 63 + count, 800, -200, 0, 800, 200), ...zeros(8)],
    post: [...u32(0x30000, 0), ...u16(-100, 50), ...zeros(20)],
    ...tables,
  });
}
