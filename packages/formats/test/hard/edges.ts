// Hard outlines, before they are put into a format: edges end to end, of about unit size.
import { pick } from "#test/hard-curves";
import { randomInteger, randomPoints, randomSpline } from "#test/random";
import { samplesOf } from "./measure.js";
import { lengthOf, minus, overChord, plus, spline, turned } from "./pieces.js";

export const signed = (random) => 2 * random() - 1;
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i / (count - 1)));

/** A line, a half turn, a hair beside either, or any arc. */
const anyBulge = (random) =>
  pick(random, [1, -1]) *
  pick(random, [0, 1, 1 + 10 ** (-12 * random()), 10 ** (-16 * random()), random(), 5 * random()]);

/** A clamped spline on some points, with knots that may be crowded, and a domain that may be odd. */
function splineOn(random, points, degree) {
  const crowd = pick(random, [1, 1, 1, 1e-6, 1e-12, 1e-15]);
  const [start, stretch] =
    crowd < 1
      ? [0, 1]
      : pick(random, [
          [0, 1],
          [0, 1e-9],
          [0, 1e9],
          [1e6, 1],
        ]);
  const crowded = randomInteger(random, 1, degree + 1);
  const knots = Array(degree + 1).fill(0);
  for (let span = 0; span < points.length - degree; span++)
    knots.push(knots.at(-1) + (span < crowded ? crowd : 1) * (0.2 + random()));
  return { degree, points, knots: [...knots, ...Array(degree).fill(knots.at(-1))].map((t) => start + stretch * t) };
}

/** Each makes an edge from (0, 0) to (1, 0): a `bulge`, or a spline. */
const EDGES = [
  function arc(random) {
    return {
      points: [
        [0, 0],
        [1, 0],
      ],
      bulge: anyBulge(random),
    };
  },
  function wavy(random, { degree }) {
    const inner = (t) => [t + 0.3 * signed(random), 0.4 * signed(random)];
    return splineOn(
      random,
      [[0, 0], ...times(degree + randomInteger(random, 1, 4), inner).slice(1, -1), [1, 0]],
      degree,
    );
  },
  function bowed(random, { degree, tolerance }) {
    const height = tolerance * 10 ** (2 - 6 * random());
    return splineOn(
      random,
      times(degree + 1, (t) => [t, 4 * height * t * (1 - t)]),
      degree,
    );
  },
  function turningBack(random, { degree, tolerance }) {
    const [reach, height] = [pick(random, [0.7, 1, 3]), pick(random, [0, 0.3 * tolerance])];
    const inner = times(degree + 1, (t) => [0.5 + (t <= 0.5 ? reach : -reach), height]).slice(1, -1);
    return splineOn(random, [[0, 0], ...inner, [1, 0]], degree);
  },
  function deadHandles(random, { degree }) {
    const [first, last] = [0, 1].map((x) => plus([x, 0], randomPoints(random, 1)[0], pick(random, [0, 1e-9, 1e-4, 1])));
    const inner = [first, ...randomPoints(random, Math.max(0, degree - 3)), last].slice(0, degree - 1);
    return splineOn(random, [[0, 0], ...inner, [1, 0]], degree);
  },
  function facets(random, { tolerance }) {
    const noise = tolerance * pick(random, [0, 0.01, 0.5]);
    const points = samplesOf(overChord([0, 0], [1, 0], pick(random, [0, 3, 6 * signed(random)])));
    const shaken = points.map((point) => plus(point, [signed(random), signed(random)], noise));
    return { ...splineOn(random, [[0, 0], ...shaken.slice(1, -1), [1, 0]], 1), isPolyline: true };
  },
];

/** Edges end to end, open or closed, with gaps of up to a tenth of the tolerance between some. */
export function hardOutline(random, { tolerance, degrees, hasGaps }) {
  const corners = [randomPoints(random, 1)[0]];
  for (let count = randomInteger(random, 1, 3); count > 0; count--) {
    const step = pick(random, [1, 1, 1, 1, 0.1, 3 * tolerance]) * (0.5 + random());
    corners.push(plus(corners.at(-1), turned([step, 0], pick(random, [0, Math.PI / 2, 7 * random(), 7 * random()]))));
  }
  const isClosed = random() < 0.4;
  if (isClosed) corners.push(corners[0]);
  const edges = corners.slice(1).map((corner, i) => {
    const gap = hasGaps ? tolerance * pick(random, [0, 0, 1e-6, 0.02, 0.095]) : 0;
    const [from, to] = [corners[i], plus(corner, turned([gap, 0], 7 * random()))];
    const edge = pick(random, [EDGES[0], ...EDGES])(random, { degree: pick(random, degrees), tolerance });
    const chord = minus(to, from);
    const place = ([x, y]) => plus(plus(from, chord, x), [-chord[1], chord[0]], y);
    return { ...edge, points: [plus(from, []), ...edge.points.slice(1, -1).map(place), to], length: lengthOf(chord) };
  });
  return { edges, isClosed };
}

/** Points along an outline, as an instrument or a pen gives them: unevenly spaced, noisy, and some twice. */
export function measuredPoints(random, tolerance) {
  const { edges } = hardOutline(random, { tolerance, degrees: [2, 3], hasGaps: false });
  const pieces = edges.flatMap((edge) =>
    edge.knots ? spline(edge) : overChord(...edge.points, 4 * Math.atan(edge.bulge)),
  );
  const [share, noise] = [pick(random, [0.1, 0.5]), tolerance * pick(random, [0, 0.2, 2])];
  return samplesOf(pieces)
    .filter((_, i, all) => i === 0 || i === all.length >> 1 || random() < share)
    .map((point) => plus(point, [signed(random), signed(random)], noise));
}

/** A spline that is unclamped or periodic, or has uneven weights. */
export function looseSpline(random, degree) {
  const form = pick(random, ["clamped", "unclamped", "periodic"]);
  const spans = form === "periodic" ? degree + 2 : randomInteger(random, 1, 3);
  const curve = randomSpline(random, { degree, spans, form, rational: random() < 0.6 });
  const power = pick(random, [1, 1, 6]);
  return { ...curve, weights: curve.weights?.map((weight) => weight ** power) };
}
