import { type Curve, LowerdegError } from "@lowerdeg/core";
import { mapCurve } from "../shared/placement/affine.js";
import type { Entity, Fields } from "./entity.js";
import { EDGE, edgeCurve, type Loop, polylineLoop, readBoundaries } from "./hatch.js";
import { SHAPES } from "./shapes.js";
import { edgeSpline, entitySpline, type Spline } from "./spline.js";

/** A curve of an entity, in the coordinates of its block. */
export interface OutlineCurve {
  readonly curve: Curve;
  readonly continues: boolean;
  /** If it comes from a spline: its index among the entity's items. */
  readonly item?: number;
  /** In a hatch: the loop that it lies in, and its edge unless the loop is a polyline. */
  readonly loop?: Loop;
  readonly edge?: Fields;
}

/** What an entity draws, and the splines that it holds. */
export interface Outline {
  readonly curves: readonly OutlineCurve[];
  /** Why nothing of it could be read. */
  readonly fault?: LowerdegError;
  /** For an edge of a hatch, with the loop that it lies in. */
  readonly splines: readonly (Spline & { readonly loop?: Loop })[];
}

/** Whether an entity fills boundaries. */
export const isHatch = ({ type }: Entity): boolean => type === "HATCH" || type === "MPOLYGON";

function hatchOutline(entity: Entity): Outline {
  const { loops, frame } = readBoundaries(entity);
  const curves: OutlineCurve[] = [];
  const splines: Outline["splines"][number][] = [];
  let items = 0;
  for (const loop of loops) {
    const first = curves.length;
    const add = (curve: Curve, edge?: Fields, item?: number): unknown =>
      curves.push({ curve: mapCurve(frame, curve), continues: curves.length > first, item, loop, edge });
    if (!loop.edges) for (const curve of polylineLoop(loop)) add(curve);
    for (const edge of loop.edges ?? []) {
      if (edge.number(72) !== EDGE.spline) {
        add(edgeCurve(edge), edge);
        continue;
      }
      const spline = edgeSpline(edge);
      splines.push({ ...spline, loop });
      for (const curve of spline.curves) add(curve, edge, items++);
    }
  }
  return { curves, splines };
}

/** The curves of an entity; none for text and the like. */
export function outlineOf(entity: Entity): Outline {
  try {
    return readOutline(entity);
  } catch (error) {
    if (!(error instanceof LowerdegError)) throw error;
    return { curves: [], splines: [], fault: error };
  }
}

/** The outline of an entity that is one spline. */
export const splineOutline = (spline: Spline): Outline => ({
  curves: spline.curves.map((curve, item) => ({ curve, continues: false, item })),
  splines: [spline],
});

function readOutline(entity: Entity): Outline {
  if (isHatch(entity)) return hatchOutline(entity);
  if (entity.type === "SPLINE" || entity.type === "HELIX") return splineOutline(entitySpline(entity));
  const own = SHAPES.get(entity.type)?.(entity) ?? [];
  return { curves: own.map((curve, i) => ({ curve, continues: i > 0 })), splines: [] };
}
