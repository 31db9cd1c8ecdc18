// A small DXF of hard entities, in model space or in blocks.
import { pick } from "#test/hard-curves";
import { randomInteger, randomPoints } from "#test/random";
import { hardOutline, looseSpline, measuredPoints, signed } from "./edges.js";
import { lengthOf, minus, plus, scaled, turned, unit } from "./pieces.js";

const pointTags = (point, code = 10) => point.flatMap((x, d) => [code + 10 * d, x]);
const listTags = (code, values = []) => values.flatMap((value) => [code, value]);
const entity = (type, subclass, ...tags) => [0, type, 100, "AcDbEntity", 8, "0", 100, subclass, ...tags.flat(2)];

const splineEntity = ({ degree, knots, weights, points }) =>
  entity(
    "SPLINE",
    "AcDbSpline",
    [70, weights ? 4 : 0, 71, degree, 72, knots.length, 73, points.length, 74, 0],
    [listTags(40, knots), listTags(41, weights), ...points.map((point) => pointTags(point))],
  );

const polyline = (vertices, isClosed, elevation, plane) =>
  entity(
    "LWPOLYLINE",
    "AcDbPolyline",
    [90, vertices.length, 70, +isClosed, 38, elevation],
    vertices.map(({ point: [x, y], bulge = 0 }) => [10, x, 20, y, 42, bulge]),
    plane,
  );

/** The centre, the radius and the angles in degrees of a bulged edge, anticlockwise. */
function circleOf({ points: [from, to], bulge }) {
  const chord = minus(to, from);
  const centre = plus(plus(from, chord, 0.5), [-chord[1], chord[0]], (1 / bulge - bulge) / 4);
  const angles = [from, to].map(([x, y]) => ((Math.atan2(y - centre[1], x - centre[0]) * 180) / Math.PI + 360) % 360);
  const [start, end] = bulge > 0 ? angles : angles.reverse();
  return { centre, radius: lengthOf(minus(from, centre)), start, end };
}

/** Flatter than this, a centre and angles in doubles no longer say where an arc ends. */
const hasCentre = ({ bulge }) => Math.abs(bulge) > 1e-7;

function edgeEntity(random, edge, plane) {
  const { points, bulge, isPolyline } = edge;
  const vertices = points.map((point) => ({ point, bulge }));
  if (bulge === 0) return entity("LINE", "AcDbLine", pointTags(points[0]), pointTags(points[1], 11));
  if (hasCentre(edge) && random() < 0.5) {
    const { centre, radius, start, end } = circleOf(edge);
    return entity("ARC", "AcDbCircle", pointTags(centre), 40, radius, plane, 100, "AcDbArc", 50, start, 51, end);
  }
  return bulge || (isPolyline && random() < 0.8) ? polyline(vertices, false, points[0][2], plane) : splineEntity(edge);
}

function hatchEdge(edge) {
  const { degree, knots } = edge;
  const points = edge.points.map(([x, y]) => [x, y]);
  if (knots) {
    const counts = [72, 4, 94, degree, 73, 0, 74, 0, 95, knots.length, 96, points.length];
    return [...counts, ...listTags(40, knots), ...points.flatMap((point) => pointTags(point))];
  }
  if (!hasCentre(edge)) return [72, 1, ...pointTags(points[0]), ...pointTags(points[1], 11)];
  const { centre, radius, start, end } = circleOf(edge);
  const angles = edge.bulge > 0 ? [50, start, 51, end, 73, 1] : [50, 360 - end, 51, 360 - start, 73, 0];
  return [72, 2, ...pointTags(centre.slice(0, 2)), 40, radius, ...angles];
}

const reversed = ({ points, bulge, knots, ...rest }) => ({
  ...rest,
  points: points.toReversed(),
  bulge: bulge && -bulge,
  knots: knots?.map((knot) => -knot).reverse(),
});

/** Each gives a list of entities. */
const FIGURES = {
  outline(random, { outline, plane }) {
    const entities = outline(true).edges.map((edge) =>
      edgeEntity(random, random() < 0.3 ? reversed(edge) : edge, plane),
    );
    return random() < 0.5 ? entities : entities.reverse();
  },
  doubled(random, { outline, plane, tolerance }) {
    const { edges } = outline(true);
    const [twice, shift] = [
      pick(random, edges),
      turned([tolerance * pick(random, [0, 0.02, 0.09, 0.5]), 0], 7 * random()),
    ];
    const chord = minus(twice.points.at(-1), twice.points[0]);
    const slide = twice.knots ? 0 : pick(random, [0, 0.4]) * (Math.abs(twice.bulge) < 1e-3);
    const copy = { ...twice, points: twice.points.map((point) => plus(plus(point, shift), chord, slide)) };
    return [...edges, random() < 0.5 ? copy : reversed(copy)].map((edge) => edgeEntity(random, edge, plane));
  },
  measured(random, { place, size, tolerance, plane }) {
    const vertices = measuredPoints(random, tolerance / size).map((point) => ({ point: place(point) }));
    return [polyline(vertices, random() < 0.3, vertices[0].point[2], plane)];
  },
  bulges(_, { outline, plane }) {
    const { edges, isClosed } = outline(false);
    const vertices = edges.map(({ points, bulge }) => ({ point: points[0], bulge }));
    const last = { point: edges.at(-1).points.at(-1) };
    return [polyline(isClosed ? vertices : [...vertices, last], isClosed, last.point[2], plane)];
  },
  spline(random, { place }) {
    const curve = looseSpline(random, randomInteger(random, 2, 5));
    return [splineEntity({ ...curve, points: curve.points.map(place) })];
  },
  conic(random, { place, size, plane }) {
    const centre = pointTags(place(randomPoints(random, 1)[0]));
    if (random() < 0.3) return [entity("CIRCLE", "AcDbCircle", centre, 40, size * (0.1 + random()), plane)];
    const major = pointTags(turned([size, 0], 7 * random()), 11);
    const ratio = pick(random, [1, 1 - 10 ** (-9 * random()), 10 ** (-3 * random())]);
    const [start, end] = pick(random, [
      [0, 2 * Math.PI],
      [6 * random(), 6 * random()],
    ]);
    return [entity("ELLIPSE", "AcDbEllipse", centre, major, 40, ratio, 41, start, 42, end)];
  },
  hatch(_, { outline, plane }) {
    const { edges, isClosed } = outline(false);
    const loop = isClosed ? edges : [...edges, { points: [edges.at(-1).points.at(-1), edges[0].points[0]], bulge: 0 }];
    const head = [...pointTags([0, 0, 0]), ...plane, 2, "SOLID", 70, 1, 71, 0, 91, 1, 92, 1, 93, loop.length];
    return [entity("HATCH", "AcDbHatch", head, loop.map(hatchEdge), 97, 0, 75, 0, 76, 1, 98, 0)];
  },
};

/** `isLevel` keeps all in the xy plane, but for noise. `size` and `tolerance` hold where the entities are drawn. */
export function makeDxf(random, { size, offset, tolerance, isLevel, isPolyline, isUnscaled }) {
  const scales = Array.from({ length: isUnscaled ? 0 : pick(random, [0, 0, 1, 2]) }, () =>
    pick(random, [1, 25.4, 0.01, 1000]),
  );
  const shrunk = scales.reduce((product, scale) => product / scale, 1);
  const noise = tolerance * pick(random, [0, 0, 0, 1e-6, 0.004, 0.009, isLevel ? 0 : 0.1]);
  const height = isLevel ? 0 : pick(random, [0, 0, 3 * size]);
  const place = ([x, y]) =>
    scaled([offset + size * x, size * y - offset / 3, height + noise * Math.sin(1e4 * (x + 2 * y))], shrunk);
  const tilted = unit([signed(random), signed(random), pick(random, [1, 40])]);
  const anyPlane = () =>
    pointTags(pick(random, [[0, 0, 1], [0, 0, 1], [0, 0, 1], [0, 0, -1], isLevel ? [0, 0, 1] : tilted]), 210);
  function outline(hasGaps) {
    const made = hardOutline(random, { tolerance: tolerance / size, degrees: [2, 3, 3, 5], hasGaps });
    return { ...made, edges: made.edges.map((edge) => ({ ...edge, points: edge.points.map(place) })) };
  }
  const figure = isPolyline ? "measured" : pick(random, ["outline", "outline", "outline", ...Object.keys(FIGURES)]);
  let entities = FIGURES[figure](random, {
    outline,
    place,
    size: size * shrunk,
    tolerance: tolerance * shrunk,
    plane: anyPlane(),
  });
  const blocks = scales.map((scale, depth) => {
    const block = [0, "BLOCK", 8, "0", 2, `B${depth}`, 70, 0, ...pointTags([size * shrunk, 0, 0]), ...entities.flat()];
    const stretch = [41, scale, 42, scale * pick(random, [1, 1, -1, 0.3]), 43, scale];
    const copies = random() < 0.2 ? [70, 2, 44, 9 * size] : [];
    const where = [...pointTags([size * signed(random), 0, 0]), 50, pick(random, [0, 90, 360 * random()])];
    entities = [entity("INSERT", "AcDbBlockReference", 2, `B${depth}`, where, stretch, copies, anyPlane())];
    return [...block, 0, "ENDBLK"];
  });
  const section = (name, tags) => [0, "SECTION", 2, name, ...tags.flat(), 0, "ENDSEC"];
  const header = [9, "$ACADVER", 1, "AC1015", 9, "$INSUNITS", 70, pick(random, [4, 4, 1, 6])];
  const tags = [...section("HEADER", header), ...section("BLOCKS", blocks), ...section("ENTITIES", entities), 0, "EOF"];
  return new TextEncoder().encode(`${tags.join("\n")}\n`);
}
