import { toByteText } from "../shared/byte-text.js";
import type { GeometryFile } from "../shared/geometry-file.js";
import { detectEncoding } from "../shared/text.js";

/** What a binary DXF starts with. */
export const SENTINEL = "AutoCAD Binary DXF\r\n\x1a\0";

/** Whether a file starts as a binary DXF does. */
export const isBinary = (bytes: Uint8Array): boolean => toByteText(bytes.subarray(0, SENTINEL.length)) === SENTINEL;

const OPENING = /^(?:0+ (?:SECTION|SPLINE|EOF)|2 (?:ENTITIES|HEADER))$/i;

/**
 * Whether a file starts as a DXF does, in text or in binary form. It looks at the first 16 kB only, so {@link readDxf} may
 * still refuse the file.
 *
 * @throws Nothing.
 * @example
 * ```js
 * import { isDxf } from "@lowerdeg/formats/dxf";
 *
 * console.log(isDxf(new TextEncoder().encode("0\nSECTION\n2\nENTITIES\n"))); // => true
 * ```
 * @see `docs/formats/dxf.md`
 * @group Reading
 */
export function isDxf(bytes: Uint8Array): boolean {
  const head = new TextDecoder(detectEncoding(bytes).encoding).decode(bytes.subarray(0, 16_384));
  const lines = head.split(/\r{0,2}\n|\r/).map((line) => line.trim());
  let at = 0;
  while (lines[at] === "" || lines[at] === "999") at += lines[at] ? 2 : 1;
  return isBinary(bytes) || OPENING.test(`${lines[at]} ${lines[at + 1]}`);
}

/** A DXF that has been read. */
export interface DxfFile extends GeometryFile {
  /** Whether it is R12 in text, with nothing but lines, arcs, circles and polylines. */
  readonly isPlainR12?: boolean;
}
