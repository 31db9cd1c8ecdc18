// The paths of a file as a rewrite takes them, and those that it cannot take.
import type { Curve } from "@lowerdeg/core";
import type { Skipped } from "../shared/geometry-file.js";
import { groupBy } from "../shared/group-by.js";
import { uniqueNames } from "../shared/tally.js";
import type { SvgDocument } from "./document.js";
import { Layout } from "./layout.js";
import { paintsOf } from "./paint.js";
import { degreeIn, degreeInCss, type Instruction } from "./path-data.js";
import type { Placement } from "./placement.js";
import { type Paint, plainFill } from "./rewrite/holds.js";
import { kindOf } from "./rewrite/in-place.js";
import type { PathItem } from "./rewrite/splice-data.js";
import type { PaintedPath } from "./rewrite/subpaths.js";
import type { Attribute, Element } from "./xml.js";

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

/** A file that has been laid out. What only a rewrite needs is worked out when it is asked for. */
export class Canvas {
  readonly document: SvgDocument;
  readonly layout: Layout;
  #paints?: Map<Element, Paint>;
  #placements?: Map<Element, Placement[]>;

  constructor(document: SvgDocument) {
    this.document = document;
    this.layout = new Layout(document);
  }

  paintOf(element: Element): Paint {
    this.#paints ??= paintsOf(this.document, this.layout.placements);
    return this.#paints.get(element) ?? plainFill();
  }

  placementsOf(element: Element): readonly Placement[] {
    this.#placements ??= groupBy(this.layout.placements, (placement) => placement.element);
    return this.#placements.get(element) ?? [];
  }
}

/** A path or a basic shape of a file. */
export class FilePath implements PaintedPath {
  readonly element: Element;
  readonly name: string;
  readonly kind: string;
  readonly scale: number;
  readonly data: string;
  readonly expansion: number;
  readonly instructions: readonly Instruction[];
  readonly curves?: readonly Curve[];
  readonly #canvas: Canvas;
  #paint?: Paint;

  constructor(canvas: Canvas, element: Element, name = "") {
    const path = canvas.document.paths.get(element);
    this.#canvas = canvas;
    this.element = element;
    this.name = name;
    this.kind = element.name;
    this.scale = canvas.layout.stretches.get(element) ?? 1;
    this.data = path?.data.value ?? roomIn(element);
    this.expansion = path ? Math.max(0, this.data.length - (path.data.end - path.data.start)) : 0;
    this.instructions = path?.instructions ?? [];
    this.curves = canvas.layout.basicShapes.get(element);
  }

  get paint(): Paint {
    this.#paint ??= this.#canvas.paintOf(this.element);
    return this.#paint;
  }

  get places(): readonly Placement[] {
    return this.#canvas.placementsOf(this.element);
  }

  lineOf(instruction?: Instruction): number {
    const { paths, source } = this.#canvas.document;
    const path = paths.get(this.element);
    return source.lineAt(
      path && instruction ? path.data.start + (path.verbatim ? instruction.start : 0) : this.element.start,
    );
  }
}

/** The paths that can be rewritten, and those that cannot. */
export function sortPaths(canvas: Canvas) {
  const { paths, names, source, styles, markup } = canvas.document;
  const { stretches } = canvas.layout;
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
    else usable.push(new FilePath(canvas, element, name));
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
