// The root of a file as a page: where it puts its content, and what reaches out of it.
import type { Point } from "@lowerdeg/core";
import { type Affine, compose, IDENTITY, mapPoint, scaling, translation } from "../shared/placement/affine.js";
import { Box } from "../shared/placement/box.js";
import { invert } from "../shared/placement/space.js";
import type { SvgDocument } from "./document.js";
import type { ShapeCurve } from "./shapes.js";
import { transformOf } from "./transform.js";
import { type Extent, fitViewBox, rootExtent } from "./viewport.js";

/** Whether a box reaches out of a viewport by more than a little. */
export const overflows = ({ low, high }: Box, origin: Point, extent: Extent): boolean =>
  origin.some((start, d) => low[d] < start - Number(extent[d]) / 100 || high[d] > start + 1.01 * Number(extent[d]));

/** From the root's user units to those of the file. A root may stretch its `viewBox`, and may have a transform. */
export function rootMap({ root, styles }: SvgDocument): Affine {
  const extent = rootExtent(root);
  const fit = fitViewBox(root, extent);
  const [[sx], [, sy], , [x, y]] = fit;
  // In a browser the root is a box of the page, which turns about its middle.
  const property = (name: string) => styles.of(root).get(name) ?? (name === "transform-origin" ? "center" : undefined);
  const moved = transformOf(property, extent) ?? IDENTITY;
  const scale = Math.max(sx, sy);
  if (moved === IDENTITY) return Math.abs(sx - sy) > 1e-12 * scale ? scaling(sx / scale, sy / scale) : IDENTITY;
  return compose(scaling(1 / scale, 1 / scale), translation([-x, -y]), moved, fit);
}

/** Whether an end of some curve that is drawn lies outside the root's viewport. */
export function leavesPage(
  document: SvgDocument,
  placements: readonly { readonly map: Affine; readonly edges: readonly ShapeCurve[] }[],
  origin: Point,
  viewport: Extent,
): boolean {
  const back = invert(rootMap(document));
  return placements.some(({ map, edges }) => {
    const starts = edges.map(({ curve }) => mapPoint(back, mapPoint(map, curve.points[0])));
    return overflows(new Box().add(starts), origin, viewport);
  });
}
