import type { Curve, Point } from "@lowerdeg/core";
import { failFile } from "../shared/fail.js";
import { type Affine, compose, dropZeroZ, IDENTITY, mapCurve, translation } from "../shared/placement/affine.js";
import { bulgedArc, ellipseArc } from "../shared/placement/arc.js";
import { polyline, samePoint } from "../shared/placement/chain.js";
import { cross, unit } from "../shared/placement/space.js";
import type { Entity, Fields } from "./entity.js";
import { lenientNumber, placeOf } from "./tags.js";

/** An entity's extrusion direction. Some writers put a zero vector for the default. */
export function normalOf(entity: Fields): Point {
  const [x, y, z] = [entity.number(210), entity.number(220), entity.number(230, 1)];
  return x || y || z < 0 ? unit([x, y, z]) : IDENTITY[2];
}

/** The map from an entity's object coordinates to those of its block (DXF reference, "Arbitrary axis algorithm"). */
export const objectFrame = (entity: Fields, elevation = 0): Affine => frameAbout(normalOf(entity), elevation);

/** The same for a unit normal. */
export function frameAbout(normal: Point, elevation = 0): Affine {
  if (normal === IDENTITY[2] && elevation === 0) return IDENTITY;
  const nearZ = Math.abs(normal[0]) < 1 / 64 && Math.abs(normal[1]) < 1 / 64;
  const x = unit(cross(IDENTITY[nearZ ? 1 : 2], normal));
  return compose([x, cross(normal, x), normal, IDENTITY[3]], translation([0, 0, elevation]));
}

/** The degrees from one angle on to another, in (0, 360]. Within the digits that files keep, a full turn is exact. */
export function sweepBetween(start: number, end: number): number {
  const sweep = (((end - start) % 360) + 360) % 360;
  return sweep > 360 - 1e-7 || (sweep < 1e-4 && (sweep === 0 || end - start > 180)) ? 360 : sweep;
}

/** Lines and arcs through vertices of the plane. A bulge is the tangent of a quarter of the next arc's sweep. */
export function bulgedCurves(vertices: readonly Point[], bulges: readonly number[], closed: boolean): Curve[] {
  const curves: Curve[] = [];
  let straight = vertices.slice(0, 1);
  const endStraight = (): unknown => straight.length > 1 && curves.push(polyline(straight));
  for (let i = 0; i < vertices.length - (closed ? 0 : 1); i++) {
    const [from, to, bulge] = [vertices[i], vertices[(i + 1) % vertices.length], bulges[i]];
    if (samePoint(from, to)) continue;
    if (Math.abs(bulge) < Number.EPSILON) {
      straight.push(to);
      continue;
    }
    endStraight();
    curves.push(bulgedArc(from, to, bulge));
    straight = [to];
  }
  endStraight();
  // A loop that is smaller than a tolerance becomes a polyline of one point.
  return curves.length === 0 && vertices.length > 1 ? [polyline(vertices.slice(0, 2))] : curves;
}

/** A point without its z. */
export const inPlane = ([x, y]: Point): Point => [x, y];

/** The point that an entity has one of. A second is that of the next entity, whose first lines have been lost. */
function onlyPoint(entity: Entity): Point {
  const first = entity.find(10);
  const second = entity.tags.find((tag) => tag.code === 10 && tag !== first);
  if (second) failFile(placeOf(second), `the ${entity.type} has group code 10 twice; lines before this may be missing`);
  return entity.point(10);
}

function circle(entity: Entity, start?: number, sweep?: number): Curve[] {
  if (!entity.has(40)) failFile(placeOf(entity.all[0]), `the ${entity.type} has no radius`);
  const [centre, radius] = [onlyPoint(entity), Math.abs(entity.number(40))];
  const frame = objectFrame(entity, centre[2] || entity.number(38));
  return [mapCurve(frame, ellipseArc(inPlane(centre), [radius, 0], [0, radius], start, sweep))];
}

function arc(entity: Entity): Curve[] {
  const [start, end] = [entity.number(50), entity.number(51, 360)];
  return start === end ? [] : circle(entity, start, sweepBetween(start, end));
}

function ellipse(entity: Entity): Curve[] {
  const [major, ratio] = [entity.point(11), entity.number(40, 1)];
  const minor = cross(normalOf(entity), major).map((x) => x * ratio);
  const [start, end] = [entity.number(41), entity.number(42, 2 * Math.PI)].map((angle) => (angle * 180) / Math.PI);
  const curve = ellipseArc(onlyPoint(entity), major, minor, start, sweepBetween(start, end));
  return [{ ...curve, points: dropZeroZ(curve.points) }];
}

function lightPolyline(entity: Entity): Curve[] {
  const frame = objectFrame(entity, entity.number(38));
  const curves = bulgedCurves(entity.points(10).map(inPlane), entity.perPoint(10, 42, 0), (entity.number(70) & 1) > 0);
  return curves.map((curve) => mapCurve(frame, curve));
}

const POLYLINE = { closed: 1, spatial: 8, mesh: 16 | 64 };
const FRAME_VERTEX = 16;

function heavyPolyline(entity: Entity): Curve[] {
  const flags = entity.number(70);
  if (flags & POLYLINE.mesh) return [];
  // A smoothed polyline also lists the frame that it was made from, which is not drawn.
  const vertices = entity.vertices.filter((vertex) => !(vertex.number(70) & FRAME_VERTEX));
  const points = vertices.map((vertex) => vertex.point(10));
  const closed = (flags & POLYLINE.closed) > 0;
  if (flags & POLYLINE.spatial)
    return bulgedCurves(
      dropZeroZ(points),
      points.map(() => 0),
      closed,
    );
  const frame = objectFrame(entity, entity.number(30) || entity.number(38) || (points[0]?.[2] ?? 0));
  const bulges = vertices.map((vertex) => vertex.number(42));
  return bulgedCurves(points.map(inPlane), bulges, closed).map((curve) => mapCurve(frame, curve));
}

/** For each kind of entity without a spline: its curves, end to end, in the coordinates of its block. */
export const SHAPES: ReadonlyMap<string, (entity: Entity) => Curve[]> = new Map([
  ["LINE", (entity: Entity) => [polyline(dropZeroZ([onlyPoint(entity), entity.point(11)]))]],
  ["CIRCLE", circle],
  ["ARC", arc],
  ["ELLIPSE", ellipse],
  ["LWPOLYLINE", lightPolyline],
  ["POLYLINE", heavyPolyline],
]);

/** Whether a polyline is drawn with a width. */
export function hasWidth(entity: Entity): boolean {
  const isWide = ({ source, tags }: Entity): boolean =>
    tags.some(
      (tag) => (tag.code === 40 || tag.code === 41 || tag.code === 43) && (lenientNumber(source, tag) ?? 0) > 0,
    );
  return entity.type.endsWith("POLYLINE") && [entity, ...entity.vertices].some(isWide);
}
