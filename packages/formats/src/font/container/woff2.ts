// WOFF 2, by Google's reference code as WebAssembly. https://www.w3.org/TR/WOFF2/
import { LowerdegError } from "@lowerdeg/core";
import { failFont, Reader } from "../binary.js";
import { readSfnts, type Sfnt } from "./sfnt.js";
import { checkUnpackedSize } from "./woff.js";

const HEADER = 48;
/** The indices of the tags whose transform 0 is one, and that which says that a tag follows. */
const [GLYF, LOCA, SPELT_OUT] = [10, 11, 63];

function readBase128(reader: Reader): number {
  for (let i = 0, value = 0; i < 5; i++) {
    const byte = reader.uint8();
    value = 128 * value + (byte & 127);
    if (byte < 128) return value;
  }
  return failFont("a length in the WOFF2 directory has no end");
}

/** Throws for what the decoder would refuse without a reason, or only after much work. */
function checkDirectory(file: Uint8Array): void {
  const reader = new Reader(file, "the WOFF2 header", 8);
  const [length, count, , stated] = [reader.uint32(), reader.uint16(), reader.uint16(), reader.uint32()];
  reader.take(HEADER - reader.at);
  let total = 0;
  for (let i = 0; i < count; i++) {
    const flags = reader.uint8();
    const tag = (flags & 63) === SPELT_OUT ? reader.text(4) : flags & 63;
    const isTransformed = [GLYF, LOCA, "glyf", "loca"].includes(tag) === flags < 64;
    total += Math.max(readBase128(reader), isTransformed ? readBase128(reader) : 0);
  }
  checkUnpackedSize(Math.max(total, stated));
  if (length > file.length) failFont(`the WOFF2 file is cut off after ${file.length} of ${length} bytes`);
}

/** The codec is an optional dependency. */
function failCodec(error: Error): never {
  throw new LowerdegError(
    "UNSUPPORTED",
    `WOFF2 needs the package woff2-encoder, which did not load (${error.message}); install it, or use TTF or WOFF`,
  );
}

export async function unpackWoff2(file: Uint8Array): Promise<Sfnt[]> {
  checkDirectory(file);
  const { default: decompress } = await import("woff2-encoder/decompress").catch(failCodec);
  const sfnt = await decompress(file).catch(() =>
    failFont("the WOFF2 data does not unpack to the tables that it lists"),
  );
  return readSfnts(sfnt);
}

export async function packWoff2(sfnt: Uint8Array): Promise<Uint8Array> {
  const { compress } = await import("woff2-encoder").catch(failCodec);
  return compress(sfnt).catch(() => {
    throw new LowerdegError("UNSUPPORTED", "the WOFF2 encoder does not take this font; write it as TTF or WOFF");
  });
}
