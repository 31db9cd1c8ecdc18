import { createReadStream, existsSync, readFileSync, statSync } from "node:fs";
import { isAbsolute, sep } from "node:path";
import type { Readable } from "node:stream";
import {
  checkFileSize,
  detectFormat,
  FORMATS,
  type Format,
  type GeometryFile,
  openFile,
  type ReadOptions,
} from "@lowerdeg/formats";
import { type LineBatch, lineBatches } from "@lowerdeg/formats/json";
import { failUsage } from "../errors.js";
import { tuneFor } from "../tuning.js";

/** How much is read to tell JSON Lines from the formats that are read whole. */
const HEAD_BYTES = 1 << 20;
const PIECE_BYTES = 1 << 16;

/** A file or standard input, of which only the start has been read. */
export interface Input {
  /** Its format, if that can be read a few lines at a time. */
  readonly streamed?: Format;
  /** In bytes, if it is a file. */
  readonly size?: number;
  /** Call only one of `lines` and `open`, and only once. */
  lines(): AsyncIterable<LineBatch>;
  open(options?: ReadOptions): Promise<GeometryFile>;
}

/** What messages call an input. */
export const inputName = (path: string): string => (path === "-" ? "standard input" : path);

/** The files that a pattern such as `*.igs` stands for, since the shells of Windows leave that to the program. */
async function expanded(path: string): Promise<string[]> {
  if (!/[*?]/.test(path) || existsSync(path)) return [path];
  const { escapePath, glob } = await import("tinyglobby");
  const pattern = path
    .split(sep)
    .join("/")
    .replace(/[^*?/]+/g, (text) => escapePath(text));
  const options = {
    absolute: isAbsolute(path),
    caseSensitiveMatch: process.platform !== "win32",
    expandDirectories: false,
  };
  const found = await glob(pattern, options);
  return found.length > 0 ? found.sort() : failUsage(`no file matches ${path}`);
}

/** The inputs of a command that takes many, with patterns expanded. */
export const manyInputPaths = async (paths: readonly string[]): Promise<string[]> =>
  (await Promise.all(inputPaths(paths).map(expanded))).flat();

/** The inputs of a command: standard input if none is named. */
export function inputPaths(paths: readonly string[]): readonly string[] {
  if (paths.filter((path) => path === "-").length > 1) failUsage("standard input can be read only once");
  if (paths.length > 0) return paths;
  if (process.stdin.isTTY) failUsage("name an input file, or pipe one in; --help shows examples");
  return ["-"];
}

async function collect(pieces: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const held: Uint8Array[] = [];
  let size = 0;
  for await (const piece of pieces) {
    size += piece.length;
    checkFileSize(size);
    held.push(piece);
  }
  return Buffer.concat(held);
}

function streamedFormat(head: Uint8Array, path: string): Format | undefined {
  const format = detectFormat(head, path);
  return format && FORMATS[format].streamed ? format : undefined;
}

async function readStart(path: string): Promise<Input> {
  const isStandard = path === "-" || path === "/dev/stdin";
  const stats = isStandard ? undefined : statSync(path);
  const size = stats?.isFile() ? stats.size : undefined;
  // Setting up a stream takes longer than reading a small file.
  if (size !== undefined && size > 0 && size <= HEAD_BYTES) {
    const bytes = readFileSync(path);
    async function* whole() {
      for (let at = 0; at < bytes.length; at += PIECE_BYTES) yield bytes.subarray(at, at + PIECE_BYTES);
    }
    return {
      size,
      streamed: streamedFormat(bytes, path),
      lines: () => lineBatches(whole(), size),
      open: (options) => openFile(bytes, path, options),
    };
  }
  const stream: Readable = isStandard ? process.stdin : createReadStream(path);
  const rest: AsyncIterableIterator<Uint8Array> = stream[Symbol.asyncIterator]();
  const head: Uint8Array[] = [];
  for (let length = 0; length < HEAD_BYTES; ) {
    const { done, value } = await rest.next();
    if (done) break;
    head.push(value);
    length += value.length;
  }
  async function* pieces() {
    try {
      yield* head;
      yield* rest;
    } finally {
      stream.destroy();
    }
  }
  async function open(options?: ReadOptions) {
    if (size === undefined) return openFile(await collect(pieces()), path, options);
    // Reading it again into one buffer takes half the memory of joining its pieces.
    stream.destroy();
    checkFileSize(size);
    return openFile(readFileSync(path), path, options);
  }
  return { size, streamed: streamedFormat(Buffer.concat(head), path), lines: () => lineBatches(pieces(), size), open };
}

/** Starts to read a file, or standard input for "-". */
export async function startInput(path: string): Promise<Input> {
  const input = await readStart(path);
  await tuneFor(input.size ?? 0, input.streamed !== undefined);
  return input;
}
