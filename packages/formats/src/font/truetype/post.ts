// Glyph names: https://learn.microsoft.com/typography/opentype/spec/post
import { Reader, Writer } from "../binary.js";

const HEADER = 32;
/** The names that the table knows by their index. */
const STANDARD_NAMES = `
  .notdef .null nonmarkingreturn space exclam quotedbl numbersign dollar percent ampersand quotesingle parenleft
  parenright asterisk plus comma hyphen period slash zero one two three four five six seven eight nine colon semicolon
  less equal greater question at A B C D E F G H I J K L M N O P Q R S T U V W X Y Z bracketleft backslash
  bracketright asciicircum underscore grave a b c d e f g h i j k l m n o p q r s t u v w x y z braceleft bar
  braceright asciitilde Adieresis Aring Ccedilla Eacute Ntilde Odieresis Udieresis aacute agrave acircumflex adieresis
  atilde aring ccedilla eacute egrave ecircumflex edieresis iacute igrave icircumflex idieresis ntilde oacute ograve
  ocircumflex odieresis otilde uacute ugrave ucircumflex udieresis dagger degree cent sterling section bullet
  paragraph germandbls registered copyright trademark acute dieresis notequal AE Oslash infinity plusminus lessequal
  greaterequal yen mu partialdiff summation product pi integral ordfeminine ordmasculine Omega ae oslash questiondown
  exclamdown logicalnot radical florin approxequal Delta guillemotleft guillemotright ellipsis nonbreakingspace Agrave
  Atilde Otilde OE oe endash emdash quotedblleft quotedblright quoteleft quoteright divide lozenge ydieresis Ydieresis
  fraction currency guilsinglleft guilsinglright fi fl daggerdbl periodcentered quotesinglbase quotedblbase
  perthousand Acircumflex Ecircumflex Aacute Edieresis Egrave Iacute Icircumflex Idieresis Igrave Oacute Ocircumflex
  apple Ograve Uacute Ucircumflex Ugrave dotlessi circumflex tilde macron breve dotaccent ring cedilla hungarumlaut
  ogonek caron Lslash lslash Scaron scaron Zcaron zcaron brokenbar Eth eth Yacute yacute Thorn thorn minus multiply
  onesuperior twosuperior threesuperior onehalf onequarter threequarters franc Gbreve gbreve Idotaccent Scedilla
  scedilla Cacute cacute Ccaron ccaron dcroat`
  .trim()
  .split(/\s+/);

/** The name of each glyph; empty where the table has none. */
export function readNames(post: Uint8Array | undefined, count: number): string[] {
  const reader = new Reader(post ?? new Uint8Array(4), "the post table");
  const version = reader.uint32();
  let names = version === 0x10000 ? STANDARD_NAMES : [];
  if (post && version === 0x20000) {
    reader.at = HEADER;
    const indices = Array.from({ length: reader.uint16() }, () => reader.uint16());
    const known = [...STANDARD_NAMES];
    // Some writers pad the table, and names are not worth a refusal.
    while (reader.at + post[reader.at] < post.length) known.push(reader.text(reader.uint8()));
    names = indices.map((index) => known[index]);
  }
  return Array.from({ length: count }, (_, glyph) => names[glyph] ?? "");
}

/** The table with its other fields kept, and without names. */
export function namelessPost(old: Uint8Array | undefined): Uint8Array {
  const header = new Uint8Array(HEADER);
  header.set(old?.subarray(0, HEADER) ?? []);
  header.set([0, 3, 0, 0]);
  return header;
}

/** The table with its other fields kept, and with names; undefined if it cannot hold them all. */
export function namedPost(old: Uint8Array | undefined, names: readonly string[]): Uint8Array | undefined {
  const known = new Map(STANDARD_NAMES.map((name, index) => [name, index]));
  const table = new Writer().uint32(0x20000).append(namelessPost(old).subarray(4)).uint16(names.length);
  const strings = new Writer();
  for (const name of names) {
    if (!known.has(name)) {
      if (known.size > 0xffff || name.length > 0xff) return undefined;
      known.set(name, known.size);
      strings.uint8(name.length).text(name);
    }
    table.uint16(known.get(name) ?? 0);
  }
  return table.append(strings.view()).bytes();
}
