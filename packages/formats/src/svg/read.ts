import { sizeOfAll } from "../shared/geometry.js";
import type { GeometryFile } from "../shared/geometry-file.js";
import { mapCurve, scaling } from "../shared/placement/affine.js";
import { isDrawable } from "../shared/placement/chain.js";
import { Tally } from "../shared/tally.js";
import { counted } from "../shared/wording.js";
import { isGlyph, SvgDocument } from "./document.js";
import { drawSvg } from "./drawing.js";
import { findSegments, type NamedPath, planSegments, sortPaths } from "./items.js";
import { Layout } from "./layout.js";
import { runsOf } from "./runs.js";
import { spliceSvg } from "./splice.js";
import { rootUnit } from "./viewport.js";
import { pathWork, roundKind } from "./work.js";
import { attributeOf } from "./xml.js";

const AS_PIXELS = "The file states no unit, so its numbers are read as CSS pixels, 96 to the inch.";

function describeAssumptions({ styles, markup, circular }: SvgDocument, { assumptions }: Layout): string[] {
  const moves =
    styles.hasUnfollowedRule || markup.elements.some(({ name }) => /^(?:animate(?:Transform|Motion)?|set)$/.test(name));
  return [
    ...assumptions.sentences("element"),
    moves &&
      "Animations, at-rules and selectors other than of types, classes and ids are not followed where they move or hide something.",
    markup.entities.markup.length > 0 && "Elements inside entity declarations are kept, but not read.",
    circular.size > 0 && `A use that would copy itself draws nothing (${counted(circular.size, "element")}).`,
  ].filter((note) => typeof note === "string");
}

/** For a file that is all glyphs: a thousandth of the em, or the least that rounding to whole units allows. */
function fontTolerance({ markup }: SvgDocument, usable: readonly NamedPath[]): GeometryFile["usualTolerance"] {
  if (usable.length === 0 || !usable.every(({ element }) => isGlyph(element))) return undefined;
  const ems = markup.elements.flatMap((element) =>
    element.name === "font-face" ? Number(attributeOf(element, "units-per-em")) || 1000 : [],
  );
  const value = Math.abs(ems.length > 0 ? Math.min(...ems) : 1000) / 1000;
  return value < 0.75 && value >= 0.1
    ? { value: 0.75, name: "the least that whole units allow" }
    : { value, name: "1/1000 em" };
}

/** Reads an SVG file. Its items are the curved segments of its paths, and its unit is the root's user unit. */
export function readSvg(bytes: Uint8Array): GeometryFile {
  const document = new SvgDocument(bytes);
  const layout = new Layout(document);
  const { usable, skipped } = sortPaths(document, layout);
  const found = findSegments(document.source, usable);
  const items = found.map(({ item }) => item);
  const drawing = drawSvg(document, layout, found);
  // A file of symbols draws nothing by itself.
  const defined = () =>
    items.map(({ scale, geometry }) => mapCurve(scaling(scale, scale), geometry)).filter(isDrawable);
  const notes = describeAssumptions(document, layout);
  const shapes = new Tally();
  for (const kind of [...layout.basicShapes].flatMap(([element, curves]) => roundKind(element, curves) ?? []))
    shapes.add(kind);
  return {
    format: "svg",
    unit: drawing.unit,
    assumedUnit: drawing.unit ? undefined : { ...rootUnit(document.root).unit, note: AS_PIXELS },
    size: sizeOfAll(drawing.curves.map(({ curve }) => curve)) || sizeOfAll(defined()),
    items,
    skipped,
    notes,
    shapes: shapes.size > 0 ? Object.fromEntries(shapes) : undefined,
    usualTolerance: fontTolerance(document, usable),
    plan: (request) => planSegments(found, layout, request),
    splice: (replacements, request) => spliceSvg(document, layout, usable, found, replacements, request),
    canSimplify: () => usable.some((named) => runsOf(named, document.source, { degree: 3, simplify: true }).length > 0),
    workFor: (request) => pathWork(document, layout, usable, { skipped, notes }, request),
    drawing: (options) => (options?.undrawn ? drawSvg(document, layout, found, true) : drawing),
  };
}
