import type { AssumedUnit } from "../shared/drawing.js";
import { failFile } from "../shared/fail.js";
import type { GeometryFile, Work } from "../shared/geometry-file.js";
import { decodeText, detectEncoding, encodeText } from "../shared/text.js";
import { BinaryTags } from "./binary-tags.js";
import { Contents } from "./contents.js";
import { type DxfFile, isBinary } from "./detect.js";
import { drawDxf } from "./drawing.js";
import { findPaths } from "./find-paths.js";
import { planSpline, spliceDxf } from "./splice.js";
import { type Tags, TextTags } from "./tags.js";
import { wholeEntityWork } from "./work.js";

/** The entities that R12 and its readers know. */
const PLAIN_TYPES = ["LINE", "ARC", "CIRCLE", "POLYLINE"];

const METRIC: AssumedUnit = {
  name: "mm",
  millimetres: 1,
  note: "The file states no unit, but is metric, so it is read as millimetres.",
};

function readTags(tags: Tags, isPlainText: boolean): DxfFile {
  const contents = new Contents(tags);
  const { sections, blocks, items, skipped, assumptions, shapes, types } = contents;
  const ending = sections.lacksEnd
    ? ["The file has no EOF mark after its last section, so a later one may be missing."]
    : [];
  const notes = [...assumptions.sentences("spline"), ...ending];
  let size: number | undefined;
  return {
    format: "dxf",
    unit: sections.header.unit,
    assumedUnit: sections.header.isMetric && !sections.header.unit ? METRIC : undefined,
    get size() {
      size ??= blocks.measure();
      return size;
    },
    items,
    skipped,
    notes,
    shapes: shapes.size > 0 ? Object.fromEntries(shapes) : undefined,
    isPlainR12:
      isPlainText && sections.header.version === "AC1009" && [...types].every((type) => PLAIN_TYPES.includes(type)),
    plan: (request) => items.flatMap((entry, item) => planSpline(entry, item, request)),
    splice: (replacements, request) => spliceDxf(sections, items, replacements, request),
    canSimplify: () => contents.hasLongPolyline,
    canJoin: (request) => findPaths(contents, request, 2000).profiles.length > 0,
    workFor: (request) => wholeEntityWork(contents, notes, request),
    drawing: (options) => drawDxf(contents, options?.undrawn),
  };
}

/** A file that a text editor saved as UTF-16 is read as UTF-8, and written as it was. */
function readWide(bytes: Uint8Array): GeometryFile {
  const { encoding, markLength } = detectEncoding(bytes);
  const narrow = encodeText(decodeText(bytes));
  const file = readTags(new TextTags(narrow, 0), false);
  const widened = <Own extends Work>(work: Own): Own => ({
    ...work,
    splice(replacements, request) {
      const written = work.splice(replacements, request);
      const text = `${markLength > 0 ? "\ufeff" : ""}${decodeText(written.bytes)}`;
      return { ...written, bytes: written.bytes === narrow ? bytes : encodeText(text, encoding) };
    },
  });
  return { ...widened(file), workFor: (request) => widened(file.workFor?.(request) ?? file) };
}

/**
 * Reads a DXF file from R12 to 2018, in text or in binary form. Its items are its splines, those of hatches included, and
 * `drawing()` gives all its curves where they are drawn. A malformed entity is listed under `skipped`. Curves inside ACIS
 * data are not read. For a file of unknown format, use `openFile`.
 *
 * @throws `LowerdegError` with the code `INVALID_FILE` if the file is cut off or damaged, or a block contains itself, or
 * `LIMIT_EXCEEDED` if blocks lie more than 256 deep.
 * @example
 * ```js
 * import { readFileSync } from "node:fs";
 * import { readDxf } from "@lowerdeg/formats/dxf";
 *
 * const { items, unit } = readDxf(readFileSync("examples/bracket.dxf"));
 * console.log(items[0].kind, unit.name); // => SPLINE mm
 * ```
 * @see `docs/formats/dxf.md`
 * @group Reading
 */
export function readDxf(bytes: Uint8Array): GeometryFile {
  if (isBinary(bytes)) return readTags(new BinaryTags(bytes), false);
  if (bytes.length === 0) failFile("line 1", "the file is empty");
  const { encoding, markLength } = detectEncoding(bytes);
  return encoding === "utf-8" ? readTags(new TextTags(bytes, markLength), markLength === 0) : readWide(bytes);
}
