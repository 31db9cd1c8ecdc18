// A font's tables, in and out of each kind of file.
import { checkRoom, type FontFormat } from "../../shared/font.js";
import { failFont, Reader } from "../binary.js";
import { COLLECTION, readSfnts, type Sfnt, writeSfnts } from "./sfnt.js";
import { packWoff, unpackWoff } from "./woff.js";
import { packWoff2, unpackWoff2 } from "./woff2.js";

/** Where a header has the offsets and lengths of the metadata and of the private data. */
const EXTRAS_AT = { wOFF: 24, wOF2: 28 };
const VERSIONS = ["OTTO", "\0\x01\0\0", "true", COLLECTION];

/** The note for a signature, of a font or of a collection. */
export const UNSIGNED = "The signature (DSIG) was dropped, since it does not hold for the new file.";

/** The fonts of a file, and what it holds besides, which is not written again. */
export interface Unpacked {
  readonly fonts: readonly Sfnt[];
  /** One sentence for each thing besides. */
  readonly dropped: readonly string[];
}

/** Takes a file apart. Its mark decides how. */
export async function unpack(file: Uint8Array): Promise<Unpacked> {
  const mark = String.fromCharCode(...file.subarray(0, 4));
  if (VERSIONS.includes(mark)) {
    const fonts = readSfnts(file);
    const isSigned = mark === COLLECTION && file[5] === 2 && file[12 + 4 * fonts.length] !== 0;
    return { fonts, dropped: isSigned ? [UNSIGNED] : [] };
  }
  if (mark !== "wOFF" && mark !== "wOF2") return failFont("the file does not start with a font's mark");
  const fonts = mark === "wOFF" ? [await unpackWoff(file)] : await unpackWoff2(file);
  const hasExtras = new Reader(file, "the header", EXTRAS_AT[mark]).take(20).some(Boolean);
  return { fonts, dropped: hasExtras ? ["The metadata and private data of the WOFF wrapper were dropped."] : [] };
}

/** Fonts as a file without a wrapper: a collection if there are several, or if the format is one. */
export const packPlain = (fonts: readonly Sfnt[], format: FontFormat): Uint8Array =>
  writeSfnts(fonts, fonts.length > 1 || format === "ttc");

export async function pack(fonts: readonly Sfnt[], format: FontFormat): Promise<Uint8Array> {
  checkRoom(format, fonts.length);
  const plain = packPlain(fonts, format);
  if (format === "woff") return packWoff(plain);
  return format === "woff2" ? packWoff2(plain) : plain;
}
