// What an entity carries beside its curves and its look, and when that is lost.
import type { Entity } from "./entity.js";
import { isHatch } from "./outline.js";
import { APPLICATION, type Sections } from "./sections.js";
import { hasWidth } from "./shapes.js";
import { keyword } from "./tags.js";

/** Whether another program has left XDATA on an entity. Hyperlinks are that too. */
export const hasForeignData = ({ source, all, tags }: Entity): boolean =>
  all !== tags && all.some((tag) => tag.code === 1001 && keyword(source, tag) !== APPLICATION);

const hasDictionary = ({ all, tags }: Entity): boolean => all !== tags && all.some(({ code }) => code === 360);

/** Whether vertices have identifiers, XDATA or a look of their own. */
function hasVertexData(sections: Sections, entity: Entity): boolean {
  if (entity.type === "LWPOLYLINE") return entity.has(91);
  const colour = entity.vertices.length > 0 ? sections.whole(entity, 62) : undefined;
  return entity.vertices.some(
    (vertex) => vertex.has(91) || hasForeignData(vertex) || (sections.whole(vertex, 62) ?? colour) !== colour,
  );
}

/** The bits of a POLYLINE's flags for "curve-fit" and "spline-fit". */
const SMOOTHED = 2 | 4;

/** What to say of a spline's fit points. */
export const FIT_POINTS = "Fit points are dropped, so that no reader rebuilds the old curve from them";

/** What is lost when an entity gets other curves, as sentences. */
export function lostInRewrite(sections: Sections, entity: Entity): string[] {
  const { type } = entity;
  return [
    type === "SPLINE" && entity.has(11) && FIT_POINTS,
    type === "HELIX" && "A HELIX is written as a plain curve, without its axis and turns",
    type === "POLYLINE" &&
      ((sections.whole(entity, 70) ?? 0) & SMOOTHED) > 0 &&
      "A smoothed polyline is written as it is drawn, without the frame and tangents that it was made from",
    hasVertexData(sections, entity) && "The identifiers, colours and XDATA of single vertices are dropped",
  ].filter((loss) => loss !== false);
}

/** What a conversion leaves out of an entity that it draws, by name. */
export function lostInConversion(sections: Sections, entity: Entity): string[] {
  return [
    isHatch(entity) && `${entity.type} fill`,
    hasWidth(entity) && "polyline width",
    hasVertexData(sections, entity) && "vertex data",
    hasForeignData(entity) && "XDATA",
    hasDictionary(entity) && "extension dictionary",
    ...sections.references.listNames(entity),
  ].filter((loss) => loss !== false);
}
