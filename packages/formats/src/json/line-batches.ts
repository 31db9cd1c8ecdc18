import { LIMITS, LowerdegError } from "@lowerdeg/core";
import { joinBytes } from "../shared/edits.js";
import { detectEncoding, encodeText } from "../shared/text.js";

/** Small enough that a batch's curves die young in the garbage collector, large enough to pay for a message. */
const BATCH_BYTES = 1 << 16;
const [LINE_FEED, SPACE] = [0x0a, 0x20];

/** Whole lines of a stream, in UTF-8. */
export interface LineBatch {
  readonly bytes: Uint8Array;
  readonly firstLine: number;
  /** The fraction of the input that has been read, if its size is known. */
  readonly done?: number;
}

function countLines(bytes: Uint8Array): number {
  let count = 0;
  for (let at = bytes.indexOf(LINE_FEED); at >= 0; at = bytes.indexOf(LINE_FEED, at + 1)) count++;
  return count;
}

/** A function that turns each next piece of a stream into UTF-8. */
function transcoder(start: Uint8Array): (piece: Uint8Array) => Uint8Array {
  const { encoding } = detectEncoding(start);
  if (encoding === "utf-8") return (piece) => piece;
  const decoder = new TextDecoder(encoding);
  return (piece) => encodeText(decoder.decode(piece, { stream: true }));
}

/**
 * Cuts a stream of `size` bytes into batches for {@link readJsonLines}. There is always one, even if it is empty.
 *
 * @throws `LowerdegError` with the code `LIMIT_EXCEEDED` for a line of more than 500 MB.
 * @example
 * ```js
 * import { createReadStream } from "node:fs";
 * import { lineBatches } from "@lowerdeg/formats/json";
 *
 * const { value } = await lineBatches(createReadStream("examples/ribs.jsonl")).next();
 * console.log(value.firstLine); // => 1
 * ```
 * @see `docs/formats/json.md#json-lines`
 * @group Reading
 */
export async function* lineBatches(pieces: AsyncIterable<Uint8Array>, size?: number): AsyncGenerator<LineBatch> {
  let toUtf8: ReturnType<typeof transcoder> | undefined;
  let held: Uint8Array[] = [];
  let [heldBytes, read, firstLine] = [0, 0, 1];
  for await (const raw of pieces) {
    toUtf8 ??= transcoder(raw);
    const piece = toUtf8(raw);
    const cut = piece.lastIndexOf(LINE_FEED) + 1;
    read += raw.length;
    heldBytes += piece.length;
    if (heldBytes > LIMITS.fileBytes) {
      throw new LowerdegError("LIMIT_EXCEEDED", `line ${firstLine} is past the limit of ${LIMITS.fileBytes / 1e6} MB`);
    }
    if (cut === 0 || heldBytes < BATCH_BYTES) {
      held.push(piece);
      continue;
    }
    const bytes = joinBytes([...held, piece.subarray(0, cut)]);
    yield { bytes, firstLine, done: size && read / size };
    firstLine += countLines(bytes);
    held = [piece.subarray(cut)];
    heldBytes = piece.length - cut;
  }
  const rest = joinBytes(held);
  // A batch without an entry would state no unit.
  if (firstLine === 1 || rest.some((byte) => byte > SPACE)) yield { bytes: rest, firstLine, done: 1 };
}
