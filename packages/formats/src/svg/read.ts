import type { Curve } from "@lowerdeg/core";
import type { Drawing } from "../shared/drawing.js";
import { sizeOfAll } from "../shared/geometry.js";
import type { GeometryFile, Item } from "../shared/geometry-file.js";
import { mapCurve, scaling } from "../shared/placement/affine.js";
import { Box } from "../shared/placement/box.js";
import { isDrawable } from "../shared/placement/chain.js";
import { budgetFor, needsReduction } from "../shared/plan.js";
import { Tally } from "../shared/tally.js";
import { counted } from "../shared/wording.js";
import { isGlyph, SvgDocument } from "./document.js";
import { drawSvg } from "./drawing.js";
import { Canvas, type FilePath, findSegments, sortPaths } from "./items.js";
import type { Layout } from "./layout.js";
import { changesInPlace, pathTask } from "./rewrite/in-place.js";
import { afterReading, forPathData } from "./rewrite/rewrite.js";
import type { PathItem } from "./rewrite/splice-data.js";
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
function fontTolerance({ markup }: SvgDocument, usable: readonly FilePath[]): GeometryFile["usualTolerance"] {
  if (usable.length === 0 || !usable.every(({ element }) => isGlyph(element))) return undefined;
  const ems = markup.elements.flatMap((element) =>
    element.name === "font-face" ? Number(attributeOf(element, "units-per-em")) || 1000 : [],
  );
  const value = Math.abs(ems.length > 0 ? Math.min(...ems) : 1000) / 1000;
  return value < 0.75 && value >= 0.1
    ? { value: 0.75, name: "the least that whole units allow" }
    : { value, name: "1/1000 em" };
}

/** The diagonal of the box round the control points that are drawn. A file of symbols has that of its curves. */
function sizeOf({ placements }: Layout, items: () => readonly Item[]): number {
  const box = new Box();
  for (const { absent, edges, map } of placements) {
    const curves = absent ? [] : edges.map(({ curve }) => mapCurve(map, curve));
    if (curves.every(isDrawable)) for (const { points } of curves) box.add(points);
  }
  const defined = () => items().map(({ scale, geometry }) => mapCurve(scaling(scale, scale), geometry as Curve));
  return box.diagonal || sizeOfAll(defined().filter(isDrawable));
}

/**
 * Reads an SVG file. Its items are the curved segments of its paths, and its unit is the root's user unit. Scripts and
 * external files are never read. To reduce one, use `reduceFile` of `@lowerdeg/formats`.
 *
 * @throws `LowerdegError` with the code `INVALID_FILE` if the markup is malformed, or `LIMIT_EXCEEDED` if its nesting,
 * copies or entities pass a limit.
 * @example
 * ```js
 * import { readSvg } from "@lowerdeg/formats/svg";
 *
 * const text = '<svg width="2cm" viewBox="0 0 20 20"><path id="bow" d="M0 0Q9 9 20 0"/></svg>';
 * const { items, unit } = readSvg(new TextEncoder().encode(text));
 * console.log(items[0].id, unit.name); // => bow:1 mm
 * ```
 * @see `docs/formats/svg.md`
 * @group Reading
 */
export function readSvg(bytes: Uint8Array): GeometryFile {
  const canvas = new Canvas(new SvgDocument(bytes));
  const { document, layout } = canvas;
  const { usable, skipped } = sortPaths(canvas);
  // A rewrite has items of its own, and needs no drawing.
  let [segments, items, drawing]: [PathItem[]?, Item[]?, Drawing?] = [];
  const found = (): PathItem[] => (segments ??= findSegments(usable));
  const itemsOf = (): Item[] => (items ??= found().map(({ item }) => item));
  const { unit, isStated } = rootUnit(document.root);
  const shapes = new Tally();
  for (const kind of [...layout.basicShapes].flatMap(([element, curves]) => roundKind(element, curves) ?? []))
    shapes.add(kind);
  const file: GeometryFile = {
    format: "svg",
    unit: isStated ? unit : undefined,
    assumedUnit: isStated ? undefined : { ...unit, note: AS_PIXELS },
    size: sizeOf(layout, itemsOf),
    get items() {
      return itemsOf();
    },
    skipped,
    notes: describeAssumptions(document, layout),
    shapes: shapes.size > 0 ? Object.fromEntries(shapes) : undefined,
    usualTolerance: fontTolerance(document, usable),
    plan(given) {
      const request = forPathData(given);
      return found().flatMap(({ item, path, first }, index) => {
        if (!needsReduction(item.geometry, request)) return [];
        const budget = afterReading([{ ...path.instructions[first], curve: item.geometry }], budgetFor(item, request));
        return pathTask(index, item.geometry, budget, request);
      });
    },
    splice(replacements, request) {
      const notes = new Tally();
      const changes = changesInPlace(usable, found(), replacements, forPathData(request), notes);
      return { bytes: spliceSvg(document, changes, notes), notes: notes.sentences("element") };
    },
    canSimplify: () => usable.some(({ instructions }) => instructions.length > 2),
    workFor: (request, job) => pathWork(canvas, usable, file, request, job),
    drawing(options) {
      if (options?.undrawn) return drawSvg(document, layout, found(), true);
      drawing ??= drawSvg(document, layout, found());
      return drawing;
    },
  };
  return file;
}
