import { readIges as read } from "../../iges/read.js";
import type { GeometryFile } from "../../shared/geometry-file.js";
import { trialFit } from "./trial-fit.js";

export { isIges } from "../../iges/format.js";

/**
 * Reads an IGES file. Its items are its entities 126 and 128, with ids such as "D13" from the directory's lines. A
 * malformed spline is listed under `skipped`. For a file of unknown format, use {@link openFile}.
 *
 * @throws `LowerdegError` with the code `INVALID_FILE` if the file is cut off, damaged or in a form that is not read, or
 * `LIMIT_EXCEEDED` if its entities nest more than 64 deep.
 * @example
 * ```js
 * import { readFileSync } from "node:fs";
 * import { readIges } from "@lowerdeg/formats/iges";
 *
 * const { items, unit } = readIges(readFileSync("examples/blade.igs"));
 * console.log(items[0].id[0], unit.name); // => D mm
 * ```
 * @see `docs/formats/iges.md`
 * @group Reading
 */
export function readIges(bytes: Uint8Array): GeometryFile {
  return read(bytes, trialFit);
}
