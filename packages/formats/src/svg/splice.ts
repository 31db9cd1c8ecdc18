// Writes changes of path data into the file.
import { applyEdits, type Edit } from "../shared/edits.js";
import type { Tally } from "../shared/tally.js";
import type { SvgDocument } from "./document.js";
import { type FilePath, sizesOf } from "./items.js";
import { changedData, type PaintedPath, type TextChange } from "./rewrite/subpaths.js";
import type { Source } from "./source.js";
import type { Element } from "./xml.js";

/** What an editor would rebuild the old path from. */
const SOURCES = /^(?:inkscape:(?:original-d|path-effect|original|connector-type)|sodipodi:(?:type|nodetypes))$/;

/** The edits that make a basic shape a path. */
function shapeEdits(source: Source, element: Element, text: string): Edit[] {
  const renamed = element.nameEnds.map((end, i) =>
    source.edit(end - element.name.length, end, i === 0 ? `path d="${text}"` : "path"),
  );
  return [...renamed, ...sizesOf(element).map(({ lead, end }) => source.edit(lead, end + 1, ""))];
}

function pathEdits({ source, paths }: SvgDocument, element: Element, changes: readonly TextChange[]): Edit[] {
  const path = paths.get(element);
  if (!path) return shapeEdits(source, element, changes[0].text);
  const { data, verbatim } = path;
  if (verbatim) return changes.map(({ start, end, text }) => source.edit(data.start + start, data.start + end, text));
  return [source.edit(data.start, data.end, changedData(data.value, changes).replace(/[^ -~\r\n\t]/g, " "))];
}

/** The file with the data of some of its paths changed. */
export function spliceSvg(
  document: SvgDocument,
  changes: ReadonlyMap<PaintedPath, readonly TextChange[]>,
  notes: Tally,
): Uint8Array {
  const { source } = document;
  const edits = [...changes].flatMap(([path, own]) => {
    const { element } = path as FilePath;
    const sources = [...element.attributes].flatMap(([name, attribute]) => (SOURCES.test(name) ? attribute : []));
    if (sources.length > 0) notes.add("What Inkscape would rebuild the old path from is dropped");
    return [...pathEdits(document, element, own), ...sources.map(({ lead, end }) => source.edit(lead, end + 1, ""))];
  });
  return applyEdits(source.bytes, edits);
}
