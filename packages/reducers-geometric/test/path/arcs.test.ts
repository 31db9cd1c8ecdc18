import { elevate } from "@lowerdeg/bspline";
import { reduceArcs } from "@lowerdeg/reducers-geometric/path";
import { describe, expect, it } from "vitest";
import { expectError } from "#test/errors";
import { exactlyWithin } from "#test/exact";
import { randomSpline, seeded } from "#test/random";
import { distance, parameters } from "#test/sample";
import { arcKinks, arcOf, expectProven, headingOf, polyline, traced, WAVE } from "./support.js";

const mapped = (curve, map) => ({ ...curve, points: curve.points.map(map) });

describe("on a smooth curve", () => {
  it.each([1, 2, 3, 4, 5, 6])("the arcs are tangent, meet to the bit, and are proven (seed %i)", (seed) => {
    const input = randomSpline(seeded(seed), { degree: 3 + (seed % 3), spans: 3, rational: seed > 4 });
    const result = reduceArcs(input, { tolerance: 1e-3 });
    const { arcs } = result;
    expectProven(input, result, 1e-3);
    expect(Math.max(...arcKinks(arcs))).toBeLessThan(1e-7);
    expect([input.points[0], ...arcs.map(({ to }) => to)]).toEqual([
      ...arcs.map(({ from }) => from),
      input.points.at(-1),
    ]);
    expect(arcs.every(({ from, to }) => distance(from, to) > 0)).toBe(true);
  });

  it("every point is exactly within the bound of a stored centre and radius", () => {
    const { arcs, errorBound } = reduceArcs(WAVE, { tolerance: 1e-4 });
    const isOn = (t, { centre, radius }) =>
      exactlyWithin(WAVE, t, { points: [centre] }, 0, radius + errorBound) &&
      !exactlyWithin(WAVE, t, { points: [centre] }, 0, radius - errorBound);
    for (const t of parameters([WAVE], 60)) expect(arcs.some((arc) => arc.centre && isOn(t, arc))).toBe(true);
  });

  it("the end tangents are kept", () => {
    const { arcs } = reduceArcs(WAVE, { tolerance: 0.01 });
    expect(headingOf(arcs[0], -1)).toBeCloseTo(Math.atan2(3, 1), 9);
    expect(headingOf(arcs.at(-1), 1)).toBeCloseTo(-Math.PI / 4, 9);
  });

  it("a smooth seam stays smooth, even with C0 ends", () => {
    const { arcs } = reduceArcs(randomSpline(seeded(8), { degree: 3, spans: 6, form: "periodic" }), {
      tolerance: 1e-3,
      ends: "C0",
    });
    expect(arcs.at(-1).to).toEqual(arcs[0].from);
    expect(arcKinks([arcs.at(-1), arcs[0]])[0]).toBeLessThan(1e-7);
  });

  it("kinks and more effort never cost arcs", () => {
    const count = (options) => reduceArcs(WAVE, { tolerance: 1e-3, ...options }).arcs.length;
    expect(count({ effort: "best" })).toBeLessThanOrEqual(count({}));
    expect(count({ effort: "best", smooth: false })).toBeLessThanOrEqual(count({ effort: "best" }));
  });
});

describe("what is one already", () => {
  it.each([10, 90, 200, 330])("an arc of %i° comes back as one", (degrees) => {
    const [arc, ...others] = reduceArcs(elevate(arcOf(degrees), 5), { tolerance: 1e-6 }).arcs;
    expect(others).toEqual([]);
    expect(arc.bulge).toBeCloseTo(Math.tan((degrees * Math.PI) / 720), 8);
    expect(Math.hypot(...arc.centre, arc.radius - 10)).toBeLessThan(1e-8);
  });

  it("a circle of four cubics comes back as two halves", () => {
    const k = 0.5523;
    const points = [
      [1, 0],
      [1, k],
      [k, 1],
      [0, 1],
      [-k, 1],
      [-1, k],
      [-1, 0],
      [-1, -k],
      [-k, -1],
      [0, -1],
      [k, -1],
      [1, -k],
      [1, 0],
    ];
    const knots = [0, 0, 0, 0, 1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 4, 4];
    expect(reduceArcs({ points, knots }, { tolerance: 1e-3 }).arcs.map(({ bulge }) => bulge)).toEqual([1, 1]);
  });

  it("a line with a ripple is a line, unless its tangents are asked for", () => {
    const input = {
      points: [
        [0, 0],
        [1, 1e-4],
        [5, -1e-4],
        [9, 0],
      ],
    };
    expect(reduceArcs(input, { tolerance: 1e-3 }).arcs).toEqual([{ from: [0, 0], to: [9, 0], bulge: 0 }]);
    expect(reduceArcs(input, { tolerance: 1e-3, ends: "G1" }).arcs.length).toBe(2);
  });

  it("a straight piece of a spline stays that line", () => {
    const points = [
      [0, 0],
      [3, 0],
      [6, 0],
      [9, 0],
      [12, 0],
      [14, 4],
      [10, 7],
    ];
    const { arcs } = reduceArcs({ points, knots: [0, 0, 0, 0, 1, 1, 1, 2, 2, 2, 2] }, { tolerance: 1e-3 });
    expect(arcs[0]).toEqual({ from: [0, 0], to: [9, 0], bulge: 0 });
  });

  it("a polyline stays, unless it is simplified", () => {
    const input = traced(200, 0.002, (u) => [10 * Math.cos(2 * u), 10 * Math.sin(2 * u)]);
    expect(reduceArcs(input, { tolerance: 0.01 }).arcs.length).toBe(199);
    expect(reduceArcs(input, { tolerance: 0.01, simplify: true }).arcs.length).toBe(1);
  });
});

describe("a turn", () => {
  const bent = polyline([
    [0, 0],
    [10, 0],
    [20, 2.7],
  ]);
  const stops = (options) => reduceArcs(bent, { simplify: true, ...options }).arcs.map(({ to }) => to);

  it("of 15° is a corner, and stays exactly", () => expect(stops({ tolerance: 1 })).toContainEqual([10, 0]));
  it("below `corner` is smoothed over where that is free", () =>
    expect(stops({ tolerance: 1, corner: 20 }).length).toBe(1));
  it("below `corner` stays where smoothing would cost arcs", () =>
    expect(stops({ tolerance: 1e-3, corner: 20 }).length).toBe(2));

  it("is found among noise that turns as sharply", () => {
    const input = traced(401, 0.03, (u) => (u < 0.5 ? [100 * u, 0] : [50, 100 * u - 50]));
    const { arcs } = reduceArcs(input, { tolerance: 0.1, simplify: true });
    expect(arcs.map(({ to }) => to)).toEqual([input.points[200], input.points[400]]);
  });
});

describe("in space", () => {
  it("a tilted curve gives the same arcs, and their normal", () => {
    const input = mapped(WAVE, ([x, y]) => [x + 5, 0.6 * y, 0.8 * y - 2]);
    const result = reduceArcs(input, { tolerance: 1e-3 });
    expectProven(input, result, 1e-3);
    expect(distance(result.normal, [0, -0.8, 0.6])).toBeLessThan(1e-12);
    expect(result.arcs.length).toBe(reduceArcs(WAVE, { tolerance: 1e-3 }).arcs.length);
  });

  it("a level curve stays exactly level", () => {
    const { curve, normal } = reduceArcs(
      mapped(WAVE, (point) => [...point, 0.1]),
      { tolerance: 1e-3 },
    );
    expect([new Set(curve.points.map((point) => point[2])), normal]).toEqual([new Set([0.1]), [0, 0, 1]]);
  });

  it("a curve that is nearly level keeps its own plane for the sake of a tangent", () => {
    const input = mapped(WAVE, ([x, y]) => [x, y, 1e-4 * y]);
    expect(reduceArcs(input, { tolerance: 0.1 }).normal).toEqual([0, 0, 1]);
    const { points } = reduceArcs(input, { tolerance: 0.1, ends: "G1" }).curve;
    expect(points[1][2] / points[1][1]).toBeCloseTo(1e-4, 10);
  });

  it("a curve that is not flat is refused", () => {
    const input = mapped(WAVE, (point, i) => [...point, i % 2]);
    expectError(() => reduceArcs(input, { tolerance: 1e-3 }), "UNSUPPORTED", /not flat.*--degree 1/);
  });
});

it.each([
  [
    "a cusp",
    {
      points: [
        [0, 0],
        [2, 2],
        [0, 2],
        [2, 0],
      ],
    },
  ],
  [
    "a hairpin",
    {
      points: [
        [0, 0],
        [2.02, 2],
        [0, 2],
        [2, 0],
      ],
    },
  ],
  [
    "a loop",
    {
      points: [
        [0, 0],
        [4, 3],
        [-2, 3],
        [2, 0],
      ],
    },
  ],
  [
    "dead handles",
    {
      points: [
        [0, 0],
        [0, 0],
        [1, 2],
        [3, 1],
        [3, 1],
      ],
    },
  ],
  [
    "a span of no length",
    {
      points: [
        [0, 0],
        [1, 2],
        [2, 0],
        [2, 0],
        [2, 0],
        [3, -2],
        [5, 0],
      ],
      knots: [0, 0, 0, 1, 2, 3, 4, 5, 5, 5],
      degree: 2,
    },
  ],
  ["far-off coordinates", mapped(WAVE, (point) => point.map((x) => x + 1e7))],
])("%s gives a proven result", (_, input) => {
  for (const smooth of [true, false]) {
    const result = reduceArcs(input, { tolerance: 1e-3, smooth });
    expectProven(input, result, 1e-3, 4);
    expect(result.arcs.length).toBeLessThan(30);
  }
});

it("a point has no arcs, and a jump is refused", () => {
  expect(
    reduceArcs(
      {
        points: [
          [1, 2],
          [1, 2],
          [1, 2],
        ],
      },
      { tolerance: 1 },
    ).arcs,
  ).toEqual([]);
  const jumping = {
    points: [
      [0, 0],
      [1, 0],
      [1, 1],
      [2, 1],
    ],
    knots: [0, 0, 1, 1, 2, 2],
  };
  expectError(() => reduceArcs(jumping, { tolerance: 0.01 }), "UNSUPPORTED", /jumps at t = 1/);
});
