// What a DXF draws, as the package `dxf` parses it and the format's reference places it.
import { parseString } from "dxf";
import { aroundCentre, bezier, cross, mapped, minus, overChord, plus, scaled, spline, turned, unit } from "./pieces.js";

const MILLIMETRES = { 1: 25.4, 4: 1, 5: 10, 6: 1000 };
const TURN = 2 * Math.PI;

const pointOf = ({ x = 0, y = 0, z = 0 }) => [x, y, z];
const normalOf = ({ extrusionX = 0, extrusionY = 0, extrusionZ = 1, extrusionDir }) =>
  unit(extrusionDir ? pointOf(extrusionDir) : [extrusionX, extrusionY, extrusionZ]);

/** The arbitrary axis algorithm. */
function toWorld(entity) {
  const normal = normalOf(entity);
  const isUpright = Math.abs(normal[0]) < 1 / 64 && Math.abs(normal[1]) < 1 / 64;
  const u = unit(cross(isUpright ? [0, 1, 0] : [0, 0, 1], normal));
  const v = cross(normal, u);
  return ([x, y, z]) => plus(plus(scaled(u, x), v, y), normal, z);
}

/** Angles run anticlockwise, and equal ones make a whole turn. */
function sweepOf({ startAngle = 0, endAngle = TURN }) {
  const sweep = endAngle - startAngle;
  return sweep > 0 && sweep < TURN + 1e-9 ? sweep : sweep - TURN * Math.ceil(sweep / TURN - 1);
}

const circular = (centre, radius, angles, way = 1) =>
  aroundCentre(centre, [radius, 0], [0, way * radius], angles.startAngle, sweepOf(angles));

function bulged(vertices, closed, elevation) {
  const points = vertices.map((vertex) => pointOf({ ...vertex, z: elevation || vertex.z }));
  return vertices
    .slice(0, closed ? undefined : -1)
    .flatMap(({ bulge = 0 }, i) => overChord(points[i], points[(i + 1) % points.length], 4 * Math.atan(bulge)));
}

const inRadians = ({ startAngle, endAngle }) => ({
  startAngle: (startAngle / 180) * Math.PI,
  endAngle: (endAngle / 180) * Math.PI,
});

const HATCH_EDGES = {
  LINE: ({ start, end }) => [bezier(pointOf(start), pointOf(end))],
  ARC: (edge) => circular(pointOf(edge.center), edge.radius, inRadians(edge), edge.counterClockWise ? 1 : -1),
  POLYLINE: ({ points }) => bulged(points, true),
  SPLINE: ({ degree, knots, controlPoints }) =>
    spline({ degree, knots: knots.knots, points: controlPoints.points.map(pointOf) }),
};

const inWorld = (entity, ...paths) => mapped(paths, toWorld(entity));
const polyline = (entity) => inWorld(entity, bulged(entity.vertices, entity.closed, entity.thickness));
const arc = (entity) => inWorld(entity, circular(pointOf(entity), entity.r, entity));

const ENTITIES = {
  LINE: ({ start, end }) => [[bezier(pointOf(start), pointOf(end))]],
  ARC: arc,
  CIRCLE: arc,
  LWPOLYLINE: polyline,
  POLYLINE: polyline,
  SPLINE: (entity) => [spline({ ...entity, points: entity.controlPoints.map(pointOf) })],
  ELLIPSE(entity) {
    const major = [entity.majorX, entity.majorY, entity.majorZ ?? 0];
    const minor = scaled(cross(normalOf(entity), major), entity.axisRatio);
    return [aroundCentre(pointOf(entity), major, minor, entity.startAngle, sweepOf(entity))];
  },
  HATCH(entity) {
    const loops = entity.boundary.loops.map(({ entities }) => entities.flatMap((edge) => HATCH_EDGES[edge.type](edge)));
    return mapped(loops, ([x, y]) => toWorld(entity)([x, y, entity.elevation.z ?? 0]));
  },
  INSERT(entity, blocks) {
    const { scaleX = 1, scaleY = 1, scaleZ = 1, rotation = 0, columnCount = 1, columnSpacing = 0 } = entity;
    const block = blocks.find(({ name }) => name === entity.block);
    const paths = pathsOf(block.entities, blocks);
    const copy = (_, column) =>
      mapped(paths, (point) => {
        const [x, y, z] = minus(point, pointOf(block));
        const own = [x * scaleX + column * columnSpacing, y * scaleY, z * scaleZ];
        return plus(pointOf(entity), turned(own, (rotation / 180) * Math.PI));
      });
    return inWorld(entity, ...Array.from({ length: columnCount }, copy).flat());
  },
};

const pathsOf = (entities, blocks) => entities.flatMap((entity) => ENTITIES[entity.type](entity, blocks));

/** The parser skips a polyline's elevation but reads its thickness, which no file here has. */
const withElevations = (text) =>
  text
    .replace(/^( *0\nLWPOLYLINE\n(?: *[1-9].*\n.*\n)*?) *38\n/gm, "$1 39\n")
    .replace(/^( *0\nPOLYLINE\n(?: *[1-9].*\n.*\n)*?) *30\n/gm, "$1 39\n");

export function readDxf(bytes) {
  const text = new TextDecoder().decode(bytes).replaceAll("\r", "");
  const { header, blocks, entities } = parseString(withElevations(text));
  const all = [entities, ...blocks.map((block) => block.entities)].flat();
  const edges = all.flatMap(({ boundary }) => boundary?.loops.flatMap((loop) => loop.entities) ?? []);
  return {
    paths: pathsOf(entities, blocks),
    millimetres: MILLIMETRES[header.insUnits],
    // A point of an arc is its centre plus its radius, and is rounded as they are.
    blur: 8 * Number.EPSILON * Math.max(0, ...[...all, ...edges].map(({ r, radius }) => r ?? radius ?? 0)),
    kinds: new Set(all.map(({ type }) => type)),
    degree: Math.max(0, ...[...all, ...edges].map(({ degree = 0 }) => degree)),
  };
}
