import { reduce } from "@lowerdeg/reduce";
import { isContour, reduceContour } from "@lowerdeg/reducers-geometric/truetype";
import { describe, expect, test } from "vitest";
import { expectError } from "#test/errors";
import { seeded } from "#test/random";
import { bezier, expectShapeWithin, moved } from "../support.js";

/** A path from its start and its segments: two numbers for a line, six for a cubic. */
function path(start, ...segments) {
  const points = [start];
  for (const flat of segments) {
    points.push(...(flat.length === 2 ? [points.at(-1), flat, flat] : bezier(...flat).points));
  }
  const knots = [0, ...[0, ...segments.map((_, i) => i + 1)].flatMap((knot) => [knot, knot, knot]), segments.length];
  return { degree: 3, points, knots };
}

const OVAL = path(
  [300, -12],
  [440, -12, 540, 100, 540, 250],
  [540, 410, 430, 512, 300, 512],
  [150, 512, 60, 400, 60, 250],
  [60, 90, 170, -12, 300, -12],
);

/** A blob through nodes round a circle, with lines, corners, extremes and slanted smooth nodes. */
function randomOutline(random, size, place = Math.round) {
  const count = 4 * (1 + Math.floor(3 * random()));
  const nodes = Array.from({ length: count }, (_, i) => {
    const [x, y] = [Math.cos, Math.sin].map((f) => Math.round(1e9 * f((2 * Math.PI * i) / count)) / 1e9);
    const radius = size * (1 + 0.2 * random());
    const handle = (length) => [-y, x].map((each) => place((each * length * size) / count) + 0);
    const at = [x, y].map((each) => place(each * radius) + 0);
    return { at, back: handle(random() < 0.1 ? 0 : -1.5 - random()), ahead: handle(1.5 + random()) };
  });
  const plus = (a, b) => [a[0] + b[0], a[1] + b[1]];
  const segments = nodes.map((node, i) => {
    const next = nodes[(i + 1) % count];
    return random() < 0.2 ? next.at : [...plus(node.at, node.ahead), ...plus(next.at, next.back), ...next.at];
  });
  return path(nodes[0].at, ...segments);
}

/** The quadratics of a result, with their implied ends. */
function quadraticsOf({ points, knots = [0, 0, 0, 1, 1, 1] }) {
  const middle = (a, b) => a.map((x, d) => (x + b[d]) / 2);
  return points.flatMap((point, i) => {
    if (knots[i + 1] === knots[i + 2]) return [];
    const start = knots[i] === knots[i + 1] ? points[i - 1] : middle(points[i - 1], point);
    return [[start, point, knots[i + 2] === knots[i + 3] ? points[i + 1] : middle(point, points[i + 1])]];
  });
}

const legOf = ([first, ...rest]) => rest.map(([x, y]) => [x - first[0], y - first[1]]).find(([x, y]) => x || y);
const turnOf = ([x0, y0], [x1, y1]) => (Math.atan2(Math.abs(x0 * y1 - y0 * x1), -x0 * x1 - y0 * y1) * 180) / Math.PI;

/** The legs that leave each node of closed pieces, backwards and forwards. */
const nodesOf = (pieces) =>
  new Map(pieces.map((piece, i) => [`${piece[0]}`, [legOf(pieces.at(i - 1).toReversed()), legOf(piece)]]));

const cubicsOf = ({ points }) => points.flatMap((_, i) => (i % 3 === 0 && i > 0 ? [points.slice(i - 3, i + 1)] : []));

function convert(input, options) {
  const result = reduceContour(input, options);
  expect(result.curve.points.flat().every(Number.isInteger)).toBe(true);
  expectShapeWithin(input, result, options.tolerance);
  return result;
}

const boxOf = (points) => [0, 1].flatMap((d) => [Math.min, Math.max].map((f) => f(...points.map((p) => p[d]))));

test("every node stays, level tangents stay level, and no smooth node gains a kink", () => {
  const random = seeded(1);
  for (let i = 0; i < 40; i++) {
    const input = randomOutline(random, 30 + 20 * i);
    const nodes = nodesOf(quadraticsOf(convert(input, { tolerance: 1 }).curve));
    for (const [node, legs] of nodesOf(cubicsOf(input))) {
      const kept = nodes.get(node);
      for (const side of [0, 1]) for (const d of [0, 1]) if (legs[side][d] === 0) expect(kept[side][d]).toBe(0);
      if (turnOf(...legs) < 2) expect(turnOf(...kept)).toBeLessThanOrEqual(1.5 * turnOf(...legs) + 3);
    }
  }
});

test("the nodes of an oval are implied, and a line stays a line", () => {
  const { curve } = convert(OVAL, { tolerance: 1 });
  expect(new Set(curve.knots).size).toBeGreaterThan(curve.knots.length - 6);
  const triangle = convert(path([0, 0], [90, 0], [60, 10, 30, 20, 0, 30], [0, 0]), { tolerance: 0.001 });
  expect(triangle.curve.points).toEqual(bezier(0, 0, 0, 0, 90, 0, 90, 0, 0, 30, 0, 30, 0, 0).points);
});

describe.each([false, true])("with simplify %s", (simplify) => {
  test("a move by whole units moves the result, and nodes off the grid hold at 0.75", () => {
    const random = seeded(2);
    for (let i = 0; i < 30; i++) {
      const input = randomOutline(random, 2 * 1.3 ** i, (x) => Math.round(65536 * x) / 65536);
      const options = { tolerance: 0.75, simplify };
      const { curve } = convert(input, options);
      expect(reduceContour(moved(input, [1237, -4001]), options).curve).toEqual(moved(curve, [1237, -4001]));
    }
  });

  test.each([
    ["a cusp", path([0, 0], [300, 300, 0, 300, 300, 0], [0, 0])],
    ["a loop of one cubic", path([0, 0], [300, 300, -300, 300, 0, 0])],
    ["a line that turns back", path([0, 0], [400, 0, -200, 0, 100, 0], [100, 50])],
    ["segments of no length", path([5, 5], [5, 5], [5, 90, 50, 90, 90, 90], [90, 90], [90.2, 90.1], [5, 5])],
    ["one point", path([5.2, 5], [5.2, 5])],
    ["a huge curve", path([0, 0], [0, 4e7, 3e7, -2e7, 4e7, 1e7], [0, 0])],
  ])("%s is followed", (_, input) => {
    convert(input, { tolerance: 1, simplify });
  });
});

test("simplify stores fewer points, and keeps corners, lines and the levels of extremes", () => {
  const random = seeded(3);
  const totals = [0, 0];
  for (let i = 0; i < 40; i++) {
    const input = randomOutline(random, 30 + 10 * i);
    const [plain, { curve }] = [
      reduceContour(input, { tolerance: 1 }),
      convert(input, { tolerance: 1, simplify: true }),
    ];
    expect(curve.points.length).toBeLessThanOrEqual(plain.curve.points.length);
    totals[0] += plain.curve.points.length;
    totals[1] += curve.points.length;
    const quadratics = quadraticsOf(curve);
    const nodes = nodesOf(quadratics);
    for (const [node, legs] of nodesOf(cubicsOf(input))) {
      if (turnOf(...legs) > 10) expect(nodes.has(node)).toBe(true);
      for (const d of [0, 1].filter((d) => legs[1][d] === 0)) {
        const level = Number(node.split(",")[d]);
        expect(quadratics.some(([start, handle]) => start[d] === level && handle[d] === level)).toBe(true);
      }
    }
    for (const [a, b, , d] of cubicsOf(input)) if (a === b) expect(quadratics).toContainEqual([a, a, d]);
  }
  expect(totals[1]).toBeLessThan(0.95 * totals[0]);
  expect(boxOf(convert(OVAL, { tolerance: 3, simplify: true }).curve.points)).toEqual([60, 540, -12, 512]);
});

test("simplify keeps the level of an extreme that is no node", () => {
  const { curve } = convert(path([0, 0], [30, 200, 310, 200, 400, 0], [0, 0]), { tolerance: 2, simplify: true });
  expect(boxOf(curve.points)[3]).toBe(150);
  expect(boxOf(quadraticsOf(curve).map(([start]) => start))[3]).toBe(150);
});

test.each([
  [2, -5, -1, -14, 3, -16],
  [5, -11, 7, -8, 14, -7],
  [-2, 8, 0, 8, 4, 11],
  [-8, -2, -15, -9, -19, -6],
])("a small, sharp curve finds the few whole points that lie on its tangents: %j", (...flat) => {
  const [first, second, end] = bezier(...flat).points;
  const [start, beyond] = [first.map((x) => -9 * x), end.map((x, d) => x + 9 * (x - second[d]))];
  const nodes = nodesOf(quadraticsOf(convert(path(start, [0, 0], flat, beyond, start), { tolerance: 1 }).curve));
  for (const node of ["0,0", `${end}`]) expect(turnOf(...nodes.get(node))).toBeLessThanOrEqual(1.5);
});

test("a piece that is far shorter than the grid is taken as a point, and the bound says how far that moves it", () => {
  const input = path([0, 0], [90, 0], [90.1, 0], [90.1, 0.02], [90, 0], [0, 90], [0, 0]);
  const { curve, errorBound } = reduceContour(input, { tolerance: 1 });
  expect(quadraticsOf(curve).length).toBe(3);
  expect(errorBound).toBeGreaterThanOrEqual(Math.hypot(0.1, 0.02));
});

test("what is lost in moving a wide contour to its origin is in the bound", () => {
  // Beside 2³⁹ the second node's x rounds to a whole number, so every line looks exact.
  const input = path([-(2 ** 39), 0], [1e-5, 0], [0, 9], [-(2 ** 39), 0]);
  const { curve, errorBound } = reduceContour(input, { tolerance: 1 });
  expect(curve.points).toContainEqual([0, 0]);
  expect(errorBound).toBeGreaterThanOrEqual(1e-5);
  expect(() => reduceContour(input, { tolerance: 1e-6 })).toThrow(/tolerance/);
});

test("reduce() gives a path on the grid the same outline", () => {
  for (const simplify of [false, true]) {
    const options = { degree: 2, truetype: true, round: true, metric: "shape", tolerance: 1, simplify };
    expect(reduce(OVAL, options)).toEqual(reduceContour(OVAL, options));
  }
});

test("what is no contour, and a tolerance that the grid cannot meet, are refused", () => {
  const smooth = { ...OVAL, knots: OVAL.knots.map((_, i) => i) };
  const others = [smooth, bezier(0, 0, 0, 1, 1, 2, 2, 2), { ...OVAL, weights: OVAL.points.map((_, i) => 1 + i) }];
  expect(others.map(isContour)).toEqual([false, false, false]);
  expectError(() => reduceContour(smooth, { tolerance: 1 }), "UNSUPPORTED", /lines, quadratics or cubics/);
  expectError(() => reduceContour(OVAL, {}), "INVALID_OPTION", /tolerance is missing/);
  expectError(() => reduceContour(moved(OVAL, [0.5, 0.5]), { tolerance: 0.3 }), "TOLERANCE_UNREACHABLE", /within 0.3;/);
});
