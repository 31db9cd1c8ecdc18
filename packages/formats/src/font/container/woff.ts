// WOFF 1: an sfnt with each table compressed by zlib, which Node and browsers have built in. https://www.w3.org/TR/WOFF/
import { LIMITS, LowerdegError } from "@lowerdeg/core";
import { failFont, Reader, Writer } from "../binary.js";
import { addTable, type Sfnt, tableBytes, tableName } from "./sfnt.js";

const HEADER = 44;
const ENTRY = 20;

/** Throws if a packed font says that it is larger than a file may be. */
export function checkUnpackedSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new LowerdegError(
    "LIMIT_EXCEEDED",
    `the font unpacks to ${Math.ceil(bytes / 1e6)} MB, past the limit of ${LIMITS.fileBytes / 1e6} MB for a file`,
  );
}

/** What comes out of a stream; undefined as soon as it is more than `most` bytes, or if the stream fails. */
async function pipe(bytes: Uint8Array, through: CompressionStream | DecompressionStream, most: number) {
  const reader = new Blob([new Uint8Array(bytes)]).stream().pipeThrough<Uint8Array>(through).getReader();
  const output = new Writer();
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      if (output.length + chunk.value.length > most) return await reader.cancel().then(() => undefined);
      output.append(chunk.value);
    }
  } catch {
    return undefined;
  }
  return output.bytes();
}

export async function unpackWoff(file: Uint8Array): Promise<Sfnt> {
  const header = new Reader(file, "the WOFF header", 4);
  const [version, , count] = [header.text(4), header.uint32(), header.uint16()];
  header.take(HEADER - header.at);
  const entries = Array.from({ length: count }, () => {
    const [tag, offset, packedLength, length] = [header.text(4), header.uint32(), header.uint32(), header.uint32()];
    header.take(4);
    return { tag, length, packed: tableBytes(file, tag, offset, packedLength) };
  });
  checkUnpackedSize(entries.reduce((sum, { length }) => sum + length, 0));
  if (entries.reduce((sum, { packed }) => sum + packed.length, 0) > file.length) failFont("the tables overlap");
  const tables = new Map<string, Uint8Array>();
  for (const { tag, length, packed } of entries) {
    const bytes = packed.length < length ? await pipe(packed, new DecompressionStream("deflate"), length) : packed;
    if (bytes?.length !== length) failFont(`${tableName(tag)} does not unpack to the ${length} bytes that it states`);
    addTable(tables, tag, bytes);
  }
  return { version, tables };
}

/** Packs an sfnt file whose directory is sound and sorted. The tables keep their order. */
export async function packWoff(sfnt: Uint8Array): Promise<Uint8Array> {
  const reader = new Reader(sfnt, "the table directory");
  const [version, count] = [reader.text(4), reader.uint16()];
  reader.take(6);
  const entries = Array.from({ length: count }, () => {
    const [tag, checksum, from, length] = [reader.text(4), reader.uint32(), reader.uint32(), reader.uint32()];
    return { tag, checksum, from, length, offset: 0, packedLength: 0 };
  });
  const start = HEADER + ENTRY * count;
  const data = new Writer();
  for (const entry of entries.toSorted((a, b) => a.from - b.from)) {
    const plain = sfnt.subarray(entry.from, entry.from + entry.length);
    const packed = (await pipe(plain, new CompressionStream("deflate"), plain.length - 1)) ?? plain;
    [entry.offset, entry.packedLength] = [start + data.length, packed.length];
    data.append(packed).pad(4);
  }
  const file = new Writer()
    .text("wOFF")
    .text(version)
    .uint32(start + data.length)
    .uint16s(count, 0)
    .uint32(sfnt.length);
  file.append(new Uint8Array(HEADER - file.length));
  for (const { tag, offset, packedLength, length, checksum } of entries) {
    file.text(tag).uint32s(offset, packedLength, length, checksum);
  }
  return file.append(data.bytes()).bytes();
}
