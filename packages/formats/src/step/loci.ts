// The curves and surfaces of ISO 10303-42, with their fields and parameters.
import { ellipse, hyperbola, line, parabola } from "../shared/model/conics.js";
import { composite, offset, onSurface, placed, revolved, round, surfaceOf, trimmed } from "../shared/model/derived.js";
import type { Path } from "../shared/model/locus.js";
import { checkedPath } from "../shared/model/splines.js";
import { polyline } from "../shared/placement/chain.js";
import { length } from "../shared/placement/space.js";
import type { Entities } from "./entities.js";
import { placementOf, pointOf, vectorOf } from "./placements.js";
import { listOf, numberOf, Reference, type Value } from "./values.js";

/** An entity that is being read. */
interface Reading {
  readonly entities: Entities;
  readonly kind: string;
  readonly name: string;
  /** The size of the unit of angle. */
  readonly radians: number;
  locusOf(value: Value | undefined): Path;
}

type Reader = (fields: readonly Value[], reading: Reading) => Path;

/** Whether a stated angle is one in radians, be it in radians or in degrees. Writers disagree on the unit. */
const isSameAngle = (stated: number, radians: number) =>
  [1, Math.PI / 180].some((unit) => Math.abs(Math.sin((stated * unit - radians) / 2)) < 1e-4);

/** A trim is a parameter, a point or both, and the master representation says which of both counts. */
const trimmedCurve: Reader = ([curve, first, second, sense, master], { entities, radians, locusOf }) => {
  const basis = locusOf(curve);
  const isRound = basis.kind === "CIRCLE" || basis.kind === "ELLIPSE";
  const parameterOf = (trim: Value) => {
    const stated = numberOf(listOf(trim).find((value) => !(value instanceof Reference)));
    const isMaster = master === ".PARAMETER." || (master !== ".CARTESIAN." && basis.terms.length > 0);
    const counts = isMaster && !Number.isNaN(stated);
    if (counts && !isRound) return stated;
    const point = listOf(trim).find((value) => value instanceof Reference);
    const found = basis.locate(pointOf(entities, point));
    return Number.isNaN(found) || (counts && !isSameAngle(stated, found * radians)) ? stated : found;
  };
  const opposed = (sense === ".F.") !== (basis.opposed === true);
  const [from, to] = opposed ? [second, first] : [first, second];
  return { ...trimmed(basis, () => [parameterOf(from), parameterOf(to)]), opposed };
};

const compositeCurve: Reader = ([segments], { entities, kind, name, locusOf }) => {
  const parentOf = (segment: Value) => entities.values(entities.target(segment), "COMPOSITE_CURVE_SEGMENT")[2];
  return composite(kind, name, listOf(segments).map(parentOf).map(locusOf));
};

const surfaceCurve: Reader = ([curve, associated], { locusOf }) => {
  const path = locusOf(curve);
  return { ...path, companions: [...path.companions, ...listOf(associated).map(locusOf)] };
};

const pcurve: Reader = ([surface, definition], { entities, kind, locusOf }) => {
  const [curve] = listOf(entities.values(entities.target(definition), "REPRESENTATION")[1]);
  return onSurface(kind, locusOf(surface), locusOf(curve));
};

const offsetLocus: Reader = ([basis, distance], { kind, locusOf }) => offset(kind, locusOf(basis), numberOf(distance));

const replica: Reader = ([parent, operator], { entities, locusOf }) =>
  placed(locusOf(parent), placementOf(entities, operator));

const torus: Reader = ([, major, minor], { kind, radians }) =>
  round(kind, Math.abs(numberOf(major)) + numberOf(minor), 0, 0, radians);

/** The readers of curves, by type. */
export const CURVES: Readonly<Record<string, Reader>> = {
  LINE: ([origin, direction], { entities, kind }) =>
    line(kind, pointOf(entities, origin), vectorOf(entities, direction)),
  CIRCLE: ([frame, radius], { entities, kind, radians }) =>
    ellipse(kind, placementOf(entities, frame), numberOf(radius), numberOf(radius), radians),
  ELLIPSE: ([frame, a, b], { entities, kind, radians }) =>
    ellipse(kind, placementOf(entities, frame), numberOf(a), numberOf(b), radians),
  PARABOLA: ([frame, focal], { entities, kind }) => parabola(kind, placementOf(entities, frame), numberOf(focal)),
  HYPERBOLA: ([frame, a, b], { entities, kind }) =>
    hyperbola(kind, placementOf(entities, frame), numberOf(a), numberOf(b)),
  POLYLINE: ([points], { entities, kind }) =>
    checkedPath(kind, polyline(listOf(points).map((point) => pointOf(entities, point)))),
  TRIMMED_CURVE: trimmedCurve,
  COMPOSITE_CURVE: compositeCurve,
  COMPOSITE_CURVE_ON_SURFACE: compositeCurve,
  BOUNDARY_CURVE: compositeCurve,
  OUTER_BOUNDARY_CURVE: compositeCurve,
  SURFACE_CURVE: surfaceCurve,
  SEAM_CURVE: surfaceCurve,
  INTERSECTION_CURVE: surfaceCurve,
  BOUNDED_SURFACE_CURVE: surfaceCurve,
  PCURVE: pcurve,
  BOUNDED_PCURVE: pcurve,
  DEGENERATE_PCURVE: pcurve,
  EVALUATED_DEGENERATE_PCURVE: pcurve,
  OFFSET_CURVE_2D: offsetLocus,
  OFFSET_CURVE_3D: offsetLocus,
  CURVE_REPLICA: replica,
};

/** The readers of surfaces, by type. */
export const SURFACES: Readonly<Record<string, Reader>> = {
  PLANE: (_, { kind }) => surfaceOf(kind, () => 1, 0),
  CYLINDRICAL_SURFACE: ([, radius], { kind, radians }) => round(kind, numberOf(radius), 1, 0, radians),
  CONICAL_SURFACE: ([, radius, angle], { kind, radians }) => {
    const slope = Math.tan(numberOf(angle) * radians);
    return round(kind, numberOf(radius), Math.hypot(1, slope), slope, radians);
  },
  SPHERICAL_SURFACE: ([, radius], { kind, radians }) => round(kind, numberOf(radius), 0, 0, radians),
  TOROIDAL_SURFACE: torus,
  DEGENERATE_TOROIDAL_SURFACE: torus,
  SURFACE_OF_LINEAR_EXTRUSION: ([swept, axis], { entities, kind, locusOf }) => {
    const [curve, rise] = [locusOf(swept), length(vectorOf(entities, axis))];
    return surfaceOf(kind, (reach) => Math.hypot(curve.speed(reach), rise), 0, curve);
  },
  SURFACE_OF_REVOLUTION: ([swept, axis], { entities, kind, radians, locusOf }) => {
    const [, , direction, origin] = placementOf(entities, axis);
    return revolved(kind, locusOf(swept), origin, direction, 1, radians);
  },
  // Its parameters start at its corner, so those of its basis reach further.
  RECTANGULAR_TRIMMED_SURFACE: ([surface, ...limits], { locusOf }) => {
    const basis = locusOf(surface);
    const [u1, u2, v1, v2] = limits.map((limit) => Math.abs(numberOf(limit)));
    return { ...basis, speed: ([u, v]) => basis.speed([u + Math.max(u1, u2), v + Math.max(v1, v2)]) };
  },
  CURVE_BOUNDED_SURFACE: ([surface], { locusOf }) => locusOf(surface),
  OFFSET_SURFACE: offsetLocus,
  SURFACE_REPLICA: replica,
};
