import type { GeometryFile } from "../../shared/geometry-file.js";
import { readStep as read } from "../../step/read.js";
import { trialFit } from "./trial-fit.js";

export { isStep } from "../../step/format.js";

/**
 * Reads a STEP file of AP203, AP214 or AP242. Its items are its B-spline curves and surfaces, with ids such as "#12". A
 * malformed spline is listed under `skipped`. For a file of unknown format, use {@link openFile}.
 *
 * @throws `LowerdegError` with the code `INVALID_FILE` if the file is cut off, damaged or in a form that is not read, or
 * `LIMIT_EXCEEDED` if its entities nest more than 64 deep.
 * @example
 * ```js
 * import { readFileSync } from "node:fs";
 * import { readStep } from "@lowerdeg/formats/step";
 *
 * const { items, unit } = readStep(readFileSync("examples/block.step"));
 * console.log(items[0].id[0], unit.name); // => # mm
 * ```
 * @see `docs/formats/step.md`
 * @group Reading
 */
export function readStep(bytes: Uint8Array): GeometryFile {
  return read(bytes, trialFit);
}
