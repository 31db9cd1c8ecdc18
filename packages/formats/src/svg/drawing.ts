import type { Drawing, DrawnCurve } from "../shared/geometry-file.js";
import { compose, mapCurve, scaling } from "../shared/placement/affine.js";
import { isDrawable } from "../shared/placement/chain.js";
import { Tally } from "../shared/tally.js";
import type { SvgDocument } from "./document.js";
import type { Layout } from "./layout.js";
import { type LineLook, lookOf } from "./look.js";
import type { Instruction } from "./path-data.js";
import type { Placement } from "./placement.js";
import type { PathItem } from "./rewrite/splice-data.js";
import { pathEdges } from "./shapes.js";
import { rootUnit } from "./viewport.js";
import { attributeOf } from "./xml.js";

type Located = Pick<Placement, "element" | "map" | "layer" | "edges">;

/** The curves of a file in the root's user units, with y turned to point up. */
export function drawSvg(document: SvgDocument, layout: Layout, found: readonly PathItem[], undrawn = false): Drawing {
  const indices = new Map<Instruction | undefined, number>(
    found.map(({ path, first }, index) => [path.instructions[first], index]),
  );
  const omitted = new Tally(layout.omitted);
  const { unit, isStated } = rootUnit(document.root);
  const stamp = attributeOf(document.root, "data-lowerdeg");
  const place = ({ element, map, layer, edges }: Located, look?: LineLook): DrawnCurve[] => {
    const upright = compose(scaling(1, -1), map);
    const own = { id: document.names.get(element), ...(layer !== undefined && { layer }), ...look?.carried };
    const placed = edges.map(
      ({ curve, continues, instruction }): DrawnCurve => ({
        curve: mapCurve(upright, curve),
        ...own,
        ...(indices.has(instruction) && { item: indices.get(instruction) }),
        ...(continues && { continues }),
      }),
    );
    const isSound = placed.every(({ curve }) => isDrawable(curve));
    for (const name of isSound ? (look?.lost ?? []) : [`malformed ${element.name}`]) omitted.add(name);
    return isSound ? placed : [];
  };
  const placements = layout.placements.filter(({ absent }) => !absent);
  if (undrawn) for (const kind of ["hidden path", "glyph"]) omitted.delete(kind);
  for (const _ of document.markup.entities.markup) omitted.add("entity with elements");
  const drawn = new Set(placements.map(({ element }) => element));
  const others = (undrawn ? [...document.paths] : []).flatMap(([element, { instructions }]) => {
    const scale = layout.stretches.get(element) ?? 1;
    return drawn.has(element) ? [] : place({ element, map: scaling(scale, scale), edges: pathEdges(instructions) });
  });
  const curves = placements.flatMap((placement) => place(placement, lookOf(document, placement, unit.millimetres)));
  return {
    curves: curves.concat(others),
    unit: isStated ? unit : undefined,
    omitted: Object.fromEntries(omitted),
    ...(layout.texts > 0 && { texts: layout.texts }),
    ...(stamp?.startsWith("lowerdeg") && { stamp }),
    notes: layout.remarks.sentences("element"),
  };
}
