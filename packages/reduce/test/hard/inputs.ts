// Hard geometry, some of it with a clean twin: the same shape without what makes it degenerate.
import { bezierPieces, insertKnot } from "@lowerdeg/bspline";
import { hardCurve, pick } from "#test/hard-curves";
import { randomInteger, randomSpline } from "#test/random";
import { domainOf } from "#test/sample";

const TINY = [1e-15, 1e-12, 1e-9];

/** The spans of a curve as Bézier pieces end to end, each a list of points and a length of parameter. */
const piecesOf = (curve) =>
  bezierPieces(curve).map(({ curve: { points }, from, to }) => ({ points, length: to - from }));

function chainOf(pieces, degree) {
  const knots = [0];
  for (const { length } of [{ length: 0 }, ...pieces]) knots.push(...Array(degree).fill(knots.at(-1) + length));
  const points = pieces.flatMap((piece, i) => piece.points.slice(i && 1));
  return { degree, points, knots: [...knots, knots.at(-1)] };
}

const moved = (point, by, random) => point.map((x) => x + by * (2 * random() - 1));

/** Each gives a degenerate curve and its twin, from a clean curve. `shapeOnly` twins differ in their parameter. */
const TWINS = [
  function shortSpan(twin, random) {
    const [start, end] = domainOf(twin);
    const knot = pick(random, [...new Set(twin.knots.filter((t) => t >= start && t <= end))]);
    return { curve: insertKnot(twin, knot + (knot < end ? 1 : -1) * pick(random, TINY) * end), twin };
  },
  function splitKnots(twin, random) {
    const gap = pick(random, TINY);
    const [start, end] = domainOf(twin);
    const isClamped = (knot) => twin.knots[0] === start && (knot === start || knot === end);
    const knots = twin.knots.map((knot, i) => knot + (isClamped(knot) ? 0 : 8 * gap * (i - twin.knots.indexOf(knot))));
    return { curve: { ...twin, knots }, twin };
  },
  function spanOfNoLength(clean, random) {
    const pieces = piecesOf(clean);
    const at = randomInteger(random, 0, pieces.length);
    const point = pieces[at]?.points[0] ?? pieces[at - 1].points.at(-1);
    const length = pick(random, [1, 1e-12]);
    const still = { points: Array(clean.degree + 1).fill(point), length };
    const [curve, twin] = [pieces.toSpliced(at, 0, still), pieces].map((own) => chainOf(own, clean.degree));
    return { curve, twin, shapeOnly: length === 1 };
  },
  function hurriedSpan(clean, random) {
    const pieces = piecesOf(clean);
    const at = randomInteger(random, 0, pieces.length - 1);
    const hurried = pieces.with(at, { ...pieces[at], length: pick(random, [2e-15, 1e-12, 1e-9]) });
    return { curve: chainOf(hurried, clean.degree), twin: chainOf(pieces, clean.degree), shapeOnly: true };
  },
  function deadHandle(clean, random) {
    const { points, degree } = chainOf(piecesOf(clean), clean.degree);
    const withHandle = (share) => {
      const handle = points[0].map((x, d) => x + share * (points[2][d] - x));
      return { ...chainOf(piecesOf(clean), degree), points: points.with(1, handle) };
    };
    return { curve: withHandle(pick(random, [0, 0, 1e-12])), twin: withHandle(0.05) };
  },
  function cusp(clean, random) {
    // Taking a line off a curve stops it where the line has its velocity.
    const { points } = piecesOf(clean)[0];
    const t = 0.2 + 0.6 * random();
    let legs = points.slice(1).map((point, i) => point.map((x, d) => x - points[i][d]));
    while (legs.length > 1) legs = legs.slice(1).map((leg, i) => leg.map((x, d) => t * x + (1 - t) * legs[i][d]));
    const less = (leg) => ({ points: points.map((point, i) => point.map((x, d) => x - i * leg[d])) });
    const [curve, twin] = [legs[0], moved(legs[0], 0.02, random)].map(less);
    return {
      curve: chainOf([{ ...curve, length: 1 }], clean.degree),
      twin: chainOf([{ ...twin, length: 1 }], clean.degree),
    };
  },
  function fewDigits(clean, random) {
    const twin = { ...clean, points: clean.points.with(-1, clean.points[clean.knots[0] < 0 ? clean.degree - 1 : 0]) };
    const digits = pick(random, [7, 10, 15]);
    const points = twin.points.map((point) => moved(point, 10 ** -digits, random));
    const knots = twin.knots.map((knot) => Number(knot.toPrecision(digits)));
    return { curve: { ...twin, points, knots }, twin, isClosed: true };
  },
];

/** A hard curve, its size, and one time in three its twin. */
export function hardInput(random, degree, dimension) {
  for (const isAlone = random() > 1 / 3; isAlone; ) {
    const made = hardCurve(random, { degree, dimension });
    const [start, end] = domainOf(made.curve);
    if (start < end) return made;
  }
  const spoil = pick(random, TWINS);
  const form = pick(
    random,
    spoil.name === "fewDigits" ? ["clamped", "periodic"] : ["clamped", "unclamped", "periodic"],
  );
  const spans = randomInteger(random, 1, 2) + (form === "periodic" ? degree : 0);
  const clean = randomSpline(random, { degree, spans, dimension, form, multiplicity: pick(random, [1, 2, degree]) });
  return { ...spoil(clean, random), size: 1, flaw: spoil.name };
}

/** A hard input and its twin with every point moved, and a new size. */
function mapped(made, map, size = made.size) {
  const place = (curve) => curve && { ...curve, points: curve.points.map(map) };
  return { ...made, curve: place(made.curve), twin: place(made.twin), size };
}

/** A flat input in a plane of space: an upright one, or one at any angle. */
export function tilted(made, random) {
  const [a, b] = [0, 1].map(() => (random() < 0.25 ? Math.PI / 2 : 2 * Math.PI * random()));
  const height = made.size * pick(random, [0, 1, 1e3]);
  return mapped(made, ([x, y]) => {
    const [across, up] = [y * Math.cos(a) - height * Math.sin(a), y * Math.sin(a) + height * Math.cos(a)];
    return [x * Math.cos(b) - across * Math.sin(b), x * Math.sin(b) + across * Math.cos(b), up];
  });
}

/** An input in the units of a font: from a dot's size to a glyph's, and at times on the grid already. */
export function onEm(made, random) {
  const [origin] = made.curve.points;
  const size = pick(random, [30, 1000, 2048]);
  const snap = made.twin || random() < 0.5 ? (x) => x : Math.round;
  return mapped(made, (point) => point.map((x, d) => snap(((x - origin[d]) / made.size + 0.3) * size)), size);
}

/** A surface that a hard curve sweeps as it moves and shrinks, at times to a pole. */
export function hardSurface(random, degree) {
  const { curve, twin, size, shapeOnly, flaw } = hardInput(random, degree, 3);
  const across = randomInteger(random, 1, 4);
  const stations = Array.from({ length: across + 1 }, () => ({
    scale: 0.5 + random(),
    shift: moved([0, 0, 0], size, random),
  }));
  if (random() < 0.3) stations[0].scale = 0;
  const bezier = stations.map(() => 0).concat(stations.map(() => 1));
  const flips = random() < 0.5;
  const [centre] = curve.points;
  const sweep = ({ points, knots, weights }) => {
    const place = (point) =>
      stations.map(({ scale, shift }) => point.map((x, d) => centre[d] + shift[d] + scale * (x - centre[d])));
    const turned = (rows) => (flips ? rows[0].map((_, j) => rows.map((row) => row[j])) : rows);
    const ordered = (pair) => (flips ? pair.toReversed() : pair);
    return {
      degree: ordered([degree, across]),
      knots: ordered([knots, bezier]),
      points: turned(points.map(place)),
      ...(weights && { weights: turned(weights.map((weight) => stations.map(() => weight))) }),
    };
  };
  return { surface: sweep(curve), twin: twin && !shapeOnly ? sweep(twin) : undefined, size, flaw };
}
