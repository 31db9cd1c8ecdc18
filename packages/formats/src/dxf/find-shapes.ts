// The shapes, and the parts of hatches, that a request treats.
import type { Curve } from "@lowerdeg/core";
import type { Request } from "../shared/geometry-file.js";
import { asBulges } from "../shared/placement/bulges.js";
import { isDrawable } from "../shared/placement/chain.js";
import { needsReduction } from "../shared/plan.js";
import type { Tally } from "../shared/tally.js";
import type { Stretch } from "./blocks.js";
import type { Contents } from "./contents.js";
import type { Entity } from "./entity.js";
import { edgeCurve, polylineLoop } from "./hatch.js";
import { isLevel } from "./items.js";
import { isHatch, outlineOf } from "./outline.js";
import { hasWidth, SHAPES } from "./shapes.js";
import { type Unit, unitOf } from "./units.js";

/** Whether a request treats curves that are no spline. */
function isWanted(curves: readonly Curve[], request: Request, isPolyline: boolean): boolean {
  const { arcs, shapes, simplify, explode } = request;
  const isRound = curves.some(({ weights }) => weights);
  if (
    isPolyline &&
    (explode || (simplify && (arcs || shapes || !isRound) && (curves.length > 1 || curves[0].points.length > 2)))
  )
    return true;
  if (arcs) return isRound && !curves.every(asBulges);
  return shapes === true && curves.some((curve) => needsReduction(curve, request));
}

function hatchUnits(entity: Entity, id: string, stretch: Stretch, request: Request): Unit[] {
  const { strokes } = outlineOf(entity);
  const isFlat = strokes.every(({ curve }) => isLevel(curve));
  return strokes.flatMap(({ loop, edge, part, continues }, stroke) => {
    if (!loop || part !== undefined || (!edge && continues)) return [];
    const curves = edge ? [edgeCurve(edge)] : polylineLoop(loop);
    // A loop that is a polyline can hold nothing but lines and arcs.
    if (!curves.every(isDrawable) || !isWanted(curves, request, false) || (!edge && request.degree > 1)) return [];
    const unit = unitOf(
      { curves },
      `${id}:shape ${stroke + 1}`,
      `${entity.type} ${edge ? "edge" : "loop"}`,
      stretch,
      entity.position,
      isFlat,
    );
    return { ...unit, stroke };
  });
}

/** The shapes that a request treats, but for those in entities that are `taken`, by the byte where they start. */
export function findShapes(
  { sections, blocks }: Contents,
  request: Request,
  taken: ReadonlySet<number>,
  notes: Tally,
): Unit[] {
  const units: Unit[] = [];
  for (const owned of sections.entities()) {
    const { entity } = owned;
    const { type, position } = entity;
    if (type === "LINE" || taken.has(position.end) || !(SHAPES.has(type) || isHatch(entity))) continue;
    const { stretch } = blocks.named(owned.block);
    if (isHatch(entity)) {
      for (const unit of hatchUnits(entity, sections.nameOf(owned), stretch, request)) units.push(unit);
      continue;
    }
    const curves = outlineOf(entity).strokes.map(({ curve }) => curve);
    const isEllipse = request.arcs && type === "ELLIPSE";
    if (
      curves.length === 0 ||
      !curves.every(isDrawable) ||
      !(isEllipse || isWanted(curves, request, type.endsWith("POLYLINE")))
    )
      continue;
    if (hasWidth(entity)) notes.add("A polyline with a width stays as it is");
    else units.push(unitOf({ curves }, sections.nameOf(owned), type, stretch, position));
  }
  return units;
}
