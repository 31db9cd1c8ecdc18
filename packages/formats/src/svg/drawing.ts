import type { Drawing, DrawnCurve } from "../shared/geometry-file.js";
import { compose, mapCurve, scaling } from "../shared/placement/affine.js";
import { isDrawable } from "../shared/placement/chain.js";
import { Tally } from "../shared/tally.js";
import type { SvgDocument } from "./document.js";
import type { PathItem } from "./items.js";
import type { Layout, Placement } from "./layout.js";
import type { Segment } from "./path-data.js";
import { pathStrokes } from "./shapes.js";
import { rootUnit } from "./viewport.js";

/** The curves of a file in the root's user units, with y turned to point up. */
export function drawSvg(document: SvgDocument, layout: Layout, found: readonly PathItem[], undrawn = false): Drawing {
  const indices = new Map<Segment | undefined, number>(
    found.map(({ path, first }, index) => [path?.segments[first], index]),
  );
  const omitted = new Tally(layout.omitted);
  const place = ({ element, map, layer, strokes }: Placement): DrawnCurve[] => {
    const upright = compose(scaling(1, -1), map);
    const placed = strokes.map(
      ({ curve, continues, segment }): DrawnCurve => ({
        curve: mapCurve(upright, curve),
        id: document.names.get(element),
        ...(layer !== undefined && { layer }),
        ...(indices.has(segment) && { item: indices.get(segment) }),
        ...(continues && { continues }),
      }),
    );
    if (placed.every(({ curve }) => isDrawable(curve))) return placed;
    omitted.add(`malformed ${element.name}`);
    return [];
  };
  if (undrawn) for (const kind of ["hidden path", "glyph"]) omitted.delete(kind);
  for (const _ of document.markup.entities.markup) omitted.add("entity with elements");
  const drawn = new Set(layout.placements.map(({ element }) => element));
  const others = (undrawn ? [...document.paths] : []).flatMap(([element, { segments }]) => {
    const scale = layout.stretches.get(element) ?? 1;
    return drawn.has(element) ? [] : place({ element, map: scaling(scale, scale), strokes: pathStrokes(segments) });
  });
  return {
    curves: layout.placements.flatMap(place).concat(others),
    unit: rootUnit(document.root),
    omitted: Object.fromEntries(omitted),
    notes: layout.remarks.sentences("element"),
  };
}
