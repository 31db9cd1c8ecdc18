// The shapes, and the edges and loops of hatches, that a request treats.
import type { Curve } from "@lowerdeg/core";
import type { Request } from "../shared/geometry-file.js";
import { asBulges } from "../shared/placement/bulges.js";
import { isDrawable } from "../shared/placement/chain.js";
import { isPoints, needsReduction } from "../shared/plan.js";
import type { Tally } from "../shared/tally.js";
import type { Contents } from "./contents.js";
import { edgeCurve, polylineLoop } from "./hatch.js";
import { isLevel } from "./items.js";
import { isHatch, outlineOf } from "./outline.js";
import { type Absorbed, type Origin, Profile } from "./profiles.js";
import type { Owned } from "./sections.js";
import { hasWidth, SHAPES } from "./shapes.js";

/** Whether a request treats curves that are no spline. */
function isWanted(curves: readonly Curve[], request: Request, isPolyline: boolean): boolean {
  const { arcs, shapes, simplify, explode } = request;
  const isRound = curves.some(({ weights }) => weights);
  if (isPolyline && curves.length === 1 && isPoints(curves[0], request)) return true;
  if (
    isPolyline &&
    (explode || (simplify && (arcs || shapes || !isRound) && (curves.length > 1 || curves[0].points.length > 2)))
  )
    return true;
  if (arcs) return isRound && !curves.every(asBulges);
  return shapes === true && curves.some((curve) => needsReduction(curve, request));
}

/** The first release with a SPLINE. */
const R13 = "AC1012";

/** The entities that only a release with splines has. */
const CURVED = ["SPLINE", "HELIX", "ELLIPSE"];

/** The origin of a profile that an entity takes, and that is made of entities of some types. */
export function originOf(
  { sections, blocks }: Contents,
  owned: Owned,
  kind: string,
  types = [owned.entity.type],
  absorbed?: Absorbed,
): Origin {
  const { entity, block } = owned;
  const { looks, header } = sections;
  const knowsSplines = (header.version >= R13 && entity.has(100)) || types.some((type) => CURVED.includes(type));
  return {
    id: sections.nameOf(owned),
    kind,
    position: entity.position,
    magnification: blocks.named(block).magnification,
    barsSplines: !knowsSplines ? "R12 has no splines" : looks.thicknessOf(entity) && "A spline has no thickness",
    isPatterned: looks.isPatterned(entity),
    isLoose: types.every((type) => type === "LINE" || type === "ARC"),
    absorbed,
  };
}

function hatchProfiles(contents: Contents, owned: Owned, request: Request): Profile[] {
  const { entity } = owned;
  const outline = outlineOf(entity).curves;
  const isFlat = outline.every(({ curve }) => isLevel(curve));
  let origin: ReturnType<typeof originOf> | undefined;
  return outline.flatMap(({ loop, edge, item, continues }, inHatch) => {
    if (!loop || item !== undefined || (!edge && continues)) return [];
    const curves = edge ? [edgeCurve(edge)] : polylineLoop(loop);
    // A loop that is a polyline can hold nothing but lines and arcs.
    if (!curves.every(isDrawable) || !isWanted(curves, request, false) || (!edge && request.degree > 1)) return [];
    origin ??= originOf(contents, owned, entity.type);
    const [id, kind] = [`${origin.id}:shape ${inHatch + 1}`, `${entity.type} ${edge ? "edge" : "loop"}`];
    return new Profile({ curves }, { ...origin, id, kind, inHatch, barsSplines: undefined }, isFlat);
  });
}

/** The shapes that a request treats, but for those in entities that are `taken`, by the byte where they start. */
export function findShapes(contents: Contents, request: Request, taken: ReadonlySet<number>, notes: Tally): Profile[] {
  const { blocks } = contents;
  const profiles: Profile[] = [];
  for (const block of blocks.names) {
    for (const owned of blocks.entitiesOf(block)) {
      const { entity } = owned;
      const { type } = entity;
      if (isHatch(entity)) for (const profile of hatchProfiles(contents, owned, request)) profiles.push(profile);
      if (type === "LINE" || !SHAPES.has(type) || taken.has(entity.position.end)) continue;
      const curves = outlineOf(entity).curves.map(({ curve }) => curve);
      if (curves.length === 0 || !curves.every(isDrawable)) continue;
      if (!(request.arcs && type === "ELLIPSE") && !isWanted(curves, request, type.endsWith("POLYLINE"))) continue;
      if (hasWidth(entity)) notes.add("A polyline with a width stays as it is");
      else profiles.push(new Profile({ curves }, originOf(contents, owned, type)));
    }
  }
  return profiles;
}
