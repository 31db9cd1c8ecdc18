import { LowerdegError } from "@lowerdeg/core";
import { failOption } from "@lowerdeg/core/kit";
import { detectFormat, formatOfName, REGISTRY, titlesOf } from "../../registry.js";
import { checkFileSize } from "../../shared/file-size.js";
import type { Format, GeometryFile, ReadOptions } from "../../shared/geometry-file.js";
import { detectEncoding, encodeText } from "../../shared/text.js";

/** A file's content. Text is taken as UTF-8. */
export type FileContent = Uint8Array | ArrayBuffer | string;

const UNKNOWN = `it is not ${titlesOf(({ content }) => content !== "table")}`;

/** Why a file that starts in a certain way is not even a point table. */
const DEAD_ENDS: readonly [start: RegExp, reason: string][] = [
  [/^\s*$/, "the file is empty"],
  [/^AC10\d\d\0/, "this is a DWG file; save it as DXF"],
  [/^PK\p{Cc}{2}/u, "this is a zip archive or a workbook; unpack it, or save it as CSV"],
  [/^\p{Cc}\uFFFD\p{Cc}/u, "the file is compressed; unpack it first"],
  [/\0/, `the file is binary, and ${UNKNOWN}`],
];

const read = (format: Format, bytes: Uint8Array, options: ReadOptions): Promise<GeometryFile> =>
  REGISTRY[format].read(bytes, async () => (await import("./trial-fit.js")).trialFit, options);

/** Reads a file that has no format's mark. Its name's format, if it has one, can best say what is wrong with it. */
async function readUnmarked(bytes: Uint8Array, named: Format | undefined, options: ReadOptions): Promise<GeometryFile> {
  const head = new TextDecoder(detectEncoding(bytes).encoding).decode(bytes.subarray(0, 4096));
  const deadEnd = DEAD_ENDS.find(([start]) => start.test(head));
  if (deadEnd) throw new LowerdegError("INVALID_FILE", deadEnd[1]);
  try {
    return await read(named ?? "table", bytes, options);
  } catch (error) {
    if (named || !(error instanceof LowerdegError)) throw error;
    throw new LowerdegError(error.code, `${UNKNOWN}; as a point table, ${error.message}`);
  }
}

/** Whether something is a file that has been read, and not its content. */
export const isOpen = (file: GeometryFile | FileContent): file is GeometryFile =>
  typeof file === "object" && file !== null && "plan" in file;

function bytesOf(content: FileContent): Uint8Array {
  if (typeof content === "string") return encodeText(content);
  // A view, and not `instanceof`, since the bytes may come from another frame or thread.
  if (ArrayBuffer.isView(content)) return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  if (typeof content?.byteLength === "number") return new Uint8Array(content);
  return failOption("the file", content, "its bytes or its text");
}

/**
 * Reads a file of any format. Its content decides the format; `name` only settles what the content leaves open.
 *
 * @throws `LowerdegError` with the code `INVALID_FILE`, naming the place and the cause, `UNSUPPORTED` for a kind of file
 * that is not read, or `LIMIT_EXCEEDED` past 500 MB or one of the format's limits.
 * @example
 * ```js
 * import { openFile } from "@lowerdeg/formats";
 *
 * const file = await openFile("x,y\n0,0\n1,2\n4,0\n", "rib.csv");
 * console.log(file.format, file.items.length); // => table 1
 * ```
 * @see `docs/formats/index.md`
 * @group Reading
 */
export async function openFile(content: FileContent, name = "", options: ReadOptions = {}): Promise<GeometryFile> {
  const bytes = bytesOf(content);
  checkFileSize(bytes.length);
  const format = detectFormat(bytes, name);
  return format ? read(format, bytes, options) : readUnmarked(bytes, formatOfName(name), options);
}

/** A file that has been read, as it would have been with some options. */
export const readAs = (file: GeometryFile, { points }: ReadOptions): GeometryFile =>
  (points && file.asPoints?.()) || file;

/** A file, read if it has not been. */
export const opened = async (file: GeometryFile | FileContent, options: ReadOptions = {}): Promise<GeometryFile> =>
  isOpen(file) ? readAs(file, options) : openFile(file, "", options);
