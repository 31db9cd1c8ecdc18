// The paths of a file as a rewrite takes them, and those that it cannot take.
import type { Curve } from "@lowerdeg/core";
import type { Skipped } from "../shared/geometry-file.js";
import { groupBy } from "../shared/group-by.js";
import { uniqueNames } from "../shared/tally.js";
import { isGlyph, type SvgDocument } from "./document.js";
import type { Layout } from "./layout.js";
import { paintsOf } from "./paint.js";
import { degreeIn, degreeInCss } from "./path-data.js";
import { type Paint, plainFill } from "./rewrite/holds.js";
import { kindOf } from "./rewrite/in-place.js";
import type { PathItem } from "./rewrite/splice-data.js";
import type { PaintedPath } from "./rewrite/subpaths.js";
import type { Attribute, Element } from "./xml.js";

/** A path or a basic shape of a file. */
export interface FilePath extends PaintedPath {
  readonly element: Element;
}

/** The attributes that give a basic shape its size. */
export const SIZES = /^(?:c?[xy]|r[xy]?|width|height|points)$/;

export const sizesOf = ({ attributes }: Element): Attribute[] =>
  [...attributes].flatMap(([name, attribute]) => (SIZES.test(name) ? attribute : []));

/** As much path data as would make a basic shape no longer. */
function roomIn(element: Element): string {
  const freed = sizesOf(element).reduce((sum, { lead, end }) => sum + end + 1 - lead, 0);
  const renamed = element.nameEnds.length * (element.name.length - "path".length);
  return " ".repeat(Math.max(0, freed + renamed - ' d=""'.length));
}

/** Makes the elements of a file into painted paths. Paint is worked out only if it is asked for. */
export function painter(document: SvgDocument, layout: Layout) {
  const { paths, source } = document;
  let paints: Map<Element, Paint> | undefined;
  let placements: Map<Element, Layout["placements"]> | undefined;
  return (element: Element, name = "", curves?: readonly Curve[]): FilePath => {
    const path = paths.get(element);
    let places: FilePath["places"] | undefined;
    return {
      element,
      name,
      kind: element.name,
      scale: layout.stretches.get(element) ?? 1,
      data: path?.data.value ?? roomIn(element),
      instructions: path?.instructions ?? [],
      curves,
      get paint() {
        paints ??= paintsOf(document, layout.placements);
        return paints.get(element) ?? plainFill();
      },
      get places() {
        placements ??= groupBy(layout.placements, (placement) => placement.element);
        places ??= (placements.get(element) ?? []).map(({ map, definition }) => ({
          map,
          scene: isGlyph(element) ? element : definition,
        }));
        return places;
      },
      lineOf: (instruction) =>
        source.lineAt(path && instruction ? path.data.start + (path.verbatim ? instruction.start : 0) : element.start),
    };
  };
}

/** The paths that can be rewritten, and those that cannot. */
export function sortPaths(
  { paths, names, source, styles, markup }: SvgDocument,
  { stretches }: Layout,
  paint: ReturnType<typeof painter>,
) {
  const unique = uniqueNames("#");
  const usable: FilePath[] = [];
  const skipped: Skipped[] = [];
  for (const [element, id] of names) {
    const path = paths.get(element);
    const css = element.name === "path" ? styles.of(element).get("d") : undefined;
    if (!path && css === undefined) continue;
    const name = unique(id);
    const skip = (cause: Pick<Skipped, "reason" | "code" | "line" | "degree">) =>
      skipped.push({ id: name, kind: element.name, line: source.lineAt(element.start), ...cause });
    if (css !== undefined) {
      const reason = "its path data is set by the CSS property d, which is not rewritten; move it to the attribute";
      skip({ degree: degreeInCss(css), reason });
    } else if (path?.obstacle) skip(path.obstacle);
    else if (!Number.isFinite(stretches.get(element) ?? 1))
      skip({ code: "INVALID_GEOMETRY", reason: "the transforms around it overflow" });
    else usable.push(paint(element, name));
  }
  for (const [id, text] of markup.entities.markup) {
    const data = [...text.matchAll(/\sd\s*=\s*["']([^"']*)/g)].map((match) => match[1]).join("");
    const reason = "it holds a path, which is not rewritten; put the path in the place of the reference";
    if (data) skipped.push({ id, kind: "entity", degree: degreeIn(data), reason });
  }
  return { usable, skipped };
}

/** The curved segments of some paths, in the order of the file. */
export function findSegments(paths: readonly FilePath[]): PathItem[] {
  return paths.flatMap((path) =>
    path.instructions.flatMap((instruction, i) => {
      const { curve: geometry } = instruction;
      if (!geometry || geometry.points.length < 3) return [];
      const item = {
        id: `${path.name}:${i}`,
        kind: kindOf(geometry),
        line: path.lineOf(instruction),
        geometry,
        scale: path.scale,
      };
      return { item, path, first: i, last: i };
    }),
  );
}
