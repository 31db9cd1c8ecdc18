// Lines and arcs as entities, and as edges of a hatch.

import type { Curve, Point } from "@lowerdeg/core";
import { type Digits, decimalsFor } from "../shared/digits.js";
import { IDENTITY } from "../shared/placement/affine.js";
import {
  type Bulged,
  type BulgedPath,
  centreRounding,
  circleOf,
  isCircle,
  isFlat,
  noiseOf,
  sagittaOf,
} from "../shared/placement/bulges.js";
import { last, samePoint } from "../shared/placement/chain.js";
import { apart, cross, dot, length, minus, unit } from "../shared/placement/space.js";
import { planePairs, spacePairs, splineCounts, splineData, trueFlags } from "./geometry-pairs.js";
import { EDGE } from "./hatch.js";
import { isLevel } from "./items.js";
import { frameAbout, inPlane } from "./shapes.js";
import { FLAG } from "./spline.js";
import type { Pair } from "./tags.js";

/** An entity without its handle and its style. A polyline makes its tags as they are written, which is done once. */
export interface NewEntity {
  readonly type: string;
  /** Its own tags, from the subclass marker on. */
  readonly pairs: Iterable<Pair>;
  /** The same for each VERTEX of a POLYLINE. */
  readonly vertices?: Iterable<readonly Pair[]>;
  /** Whether it has the thickness that was asked for. */
  readonly isThick?: boolean;
}

/** How a path is to be written. */
export interface PathStyle {
  readonly digits: Digits;
  /** Whether the release has LWPOLYLINE. */
  readonly light: boolean;
  /** `single` writes a lone line as a LINE; `exploded` writes no polyline at all. */
  readonly form: "polyline" | "single" | "exploded";
  /** Whether a line type's pattern has to run on through the vertices. */
  readonly isPatterned?: boolean;
  /** How far it is extruded, and the direction that it was extruded in. */
  readonly thickness?: Point;
}

const UP = IDENTITY[2];
const POLYLINE = { closed: 1, spatial: 8, patterned: 128 };

const DEGREES = 180 / Math.PI;

/** Whether an arc is written as a line: it is one, or lies nearer to its chord than its centre and angles could be stated. */
const isLine = (arc: Bulged): boolean => sagittaOf(arc) <= centreRounding(arc);

/**
 * An arc's circle, and its angles in degrees in the sense of `turn`. An arc that `isKept` loses only its noise, so that a
 * radius of 10 is 10. The four roundings together stay within what the digits allow, and keep its ends apart.
 */
function circleData(arc: Bulged, digits: Digits, isKept: boolean, turn = 1) {
  const { centre } = circleOf(arc);
  // Taken from the centre as it was rounded, the radius and the angles make up for that.
  const radius = apart(arc.from, centre);
  const angleOf = ([x, y]: Point): number => {
    const angle = turn * Math.atan2(y - centre[1], x - centre[0]) * DEGREES;
    return angle < 0 ? angle + 360 : angle;
  };
  const most =
    isKept || digits.isExact ? Math.min(noiseOf(arc), apart(arc.from, arc.to) / 1000) : apart(arc.from, arc.to) / 1000;
  const short = (value: number, lever: number): number => {
    const fewest = decimalsFor(most / lever);
    return (
      (digits.isExact ? Number(value.toFixed(Math.min(fewest, 100))) : digits.number(value, 4 * lever, fewest)) || 0
    );
  };
  return {
    centre: centre.map((x) => short(x, 1)),
    radius: short(radius, 1),
    angles: [arc.from, arc.to].map((point) => short(angleOf(point), radius / DEGREES)),
  };
}

/** Lines and arcs of the plane as edges of a hatch. */
export function pathEdges({ arcs }: BulgedPath, digits: Digits): Pair[][] {
  return digits.arcs(arcs).map(({ from, to, bulge: short }, i): Pair[] => {
    const bulge = short && arcs[i].bulge;
    const arc = { from: inPlane(from), to: inPlane(to), bulge };
    if (isLine(arc)) return [[72, EDGE.line], ...planePairs(10, from), ...planePairs(11, to)];
    // The edges of a loop have to meet, so they get all their digits. A clockwise edge measures its angles clockwise.
    const { centre, radius, angles } = circleData(arc, digits, true, Math.sign(bulge));
    const [start, end] = angles;
    return [
      [72, EDGE.arc],
      ...planePairs(10, centre),
      [40, radius],
      [50, start],
      [51, end > start ? end : end + 360],
      [73, Number(bulge > 0)],
    ];
  });
}

/** The normal of the plane that a path is written in. Lines have none of their own, and take that of their thickness. */
function planeOf({ arcs, normal }: BulgedPath, thickness?: Point): Point | undefined {
  if (arcs.some(({ bulge }) => bulge !== 0)) return normal ?? UP;
  const [{ from }] = arcs;
  if (thickness && (thickness[0] || thickness[1])) {
    const own = unit(thickness);
    const isSquare = ({ to }: Bulged): boolean =>
      Math.abs(dot(minus(to, from), own)) <= 8 * Number.EPSILON * (length(from) + length(to));
    if (arcs.every(isSquare)) return own;
  }
  return arcs.every(({ to }) => (to[2] ?? 0) === (from[2] ?? 0)) ? (normal ?? UP) : undefined;
}

/** A path in the coordinates of its plane, and what places that plane; undefined for lines that have none. */
function inOwnPlane(
  path: BulgedPath,
  thickness?: Point,
): { arcs: readonly Bulged[]; normal: Point; elevation: number } | undefined {
  const { arcs } = path;
  const [{ from: first }] = arcs;
  const normal = planeOf(path, thickness);
  if (!normal) return undefined;
  if (normal[0] === 0 && normal[1] === 0 && normal[2] > 0) {
    const flat =
      first.length === 2 ? arcs : arcs.map(({ from, to, bulge }) => ({ from: inPlane(from), to: inPlane(to), bulge }));
    return { arcs: flat, normal: UP, elevation: first[2] ?? 0 };
  }
  const [x, y] = frameAbout(normal);
  const local = (point: Point): Point => [dot(point, x), dot(point, y)];
  return {
    arcs: arcs.map(({ from, to, bulge }) => ({ from: local(from), to: local(to), bulge })),
    normal,
    elevation: dot(first, normal),
  };
}

function polylineEntity(
  arcs: readonly Bulged[],
  plane: ReturnType<typeof inOwnPlane>,
  placing: readonly Pair[],
  style: PathStyle,
): NewEntity {
  const isClosed = (arcs.length > 2 || arcs.some(({ bulge }) => bulge !== 0)) && samePoint(arcs[0].from, last(arcs).to);
  function* corners(): Generator<Pick<Bulged, "from" | "bulge">> {
    yield* arcs;
    if (!isClosed) yield { from: last(arcs).to, bulge: 0 };
  }
  const flags = (isClosed ? POLYLINE.closed : 0) | (style.isPatterned ? POLYLINE.patterned : 0);
  const z = plane?.elevation ?? 0;
  function* lightPairs(): Generator<Pair> {
    yield* [
      [100, "AcDbPolyline"],
      [90, arcs.length + Number(!isClosed)],
      [70, flags],
    ] as const;
    if (z) yield [38, z];
    for (const { from, bulge } of corners()) {
      yield [10, from[0]];
      yield [20, from[1]];
      if (bulge) yield [42, bulge];
    }
    yield* placing;
  }
  const isThick = placing[0]?.[0] === 39;
  if (plane && style.light) return { type: "LWPOLYLINE", pairs: lightPairs(), isThick };
  const [subclass, vertexSubclass] = plane
    ? ["AcDb2dPolyline", "AcDb2dVertex"]
    : ["AcDb3dPolyline", "AcDb3dPolylineVertex"];
  function* vertices(): Generator<Pair[]> {
    for (const { from, bulge } of corners()) {
      const place = spacePairs(10, plane ? [...from, z] : from);
      yield [
        [100, "AcDbVertex"],
        [100, vertexSubclass],
        ...place,
        ...(bulge ? [[42, bulge] as const] : []),
        [70, plane ? 0 : 32],
      ];
    }
  }
  const pairs: Pair[] = [
    [100, subclass],
    [66, 1],
    ...spacePairs(10, [0, 0, z]),
    [70, flags | (plane ? 0 : POLYLINE.spatial)],
  ];
  return { type: "POLYLINE", pairs: [...pairs, ...placing], vertices: vertices(), isThick };
}

/** The entities for a path: a CIRCLE, a lone ARC or LINE, one polyline, or all its lines and arcs singly. */
export function pathEntities(path: BulgedPath, style: PathStyle): NewEntity[] {
  if (path.arcs.length === 0) return [];
  const { digits, form, thickness } = style;
  const plane = inOwnPlane(path, thickness);
  const normal = plane?.normal ?? UP;
  const isUpright = plane && thickness && length(cross(unit(thickness), normal)) <= 1e-9;
  const height = isUpright ? dot(thickness, normal) : 0;
  const placing: Pair[] = [
    ...(height ? [[39, height] as const] : []),
    ...(normal === UP ? [] : spacePairs(210, normal)),
  ];
  const exact = plane?.arcs ?? path.arcs;
  const circle = (arc: Bulged, isKept: boolean) => {
    const { centre, radius, angles } = circleData(arc, digits, isKept);
    return {
      angles,
      pairs: [
        [100, "AcDbCircle"],
        ...spacePairs(10, [...centre, plane?.elevation ?? 0]),
        [40, radius],
        ...placing,
      ] as Pair[],
    };
  };
  if (isCircle(exact)) {
    const larger = exact[Number(Math.abs(exact[0].bulge) < 1)];
    return [{ type: "CIRCLE", pairs: circle(larger, false).pairs, isThick: isUpright }];
  }
  // A flat arc keeps its ends only as a bulge.
  const isSingle = exact.length === 1 && (exact[0].bulge === 0 ? form === "single" : !isFlat(exact[0]));
  if (form !== "exploded" && !isSingle) return [polylineEntity(digits.arcs(exact), plane, placing, style)];
  const lines = digits.arcs(path.arcs);
  return exact.map((arc, i): NewEntity => {
    if (lines[i].bulge === 0 || isLine(arc)) {
      const pairs: Pair[] = [[100, "AcDbLine"], ...spacePairs(10, lines[i].from), ...spacePairs(11, lines[i].to)];
      // A line may be extruded in any direction.
      const extrusion: Pair[] = thickness ? [[39, length(thickness)], ...spacePairs(210, unit(thickness))] : [];
      return { type: "LINE", pairs: [...pairs, ...(height ? placing : extrusion)], isThick: true };
    }
    const isKept =
      i === 0 || i === exact.length - 1 || digits.isKept(path.arcs[i].from) || digits.isKept(path.arcs[i].to);
    const { angles, pairs } = circle(arc, isKept);
    // An ARC always turns anticlockwise.
    const [start, end] = arc.bulge > 0 ? angles : angles.toReversed();
    return { type: "ARC", pairs: [...pairs, [100, "AcDbArc"], [50, start], [51, end]], isThick: isUpright };
  });
}

/** A new SPLINE. */
export function splineEntity(curve: Curve): NewEntity {
  const planar = isLevel(curve) ? FLAG.planar : 0;
  const counts = splineCounts(curve, trueFlags(curve, FLAG.closed | FLAG.periodic | planar));
  return {
    type: "SPLINE",
    pairs: [[100, "AcDbSpline"], ...(planar ? spacePairs(210, UP) : []), ...counts, ...splineData(curve)],
  };
}
