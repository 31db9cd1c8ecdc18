import { derivatives, elevate, reduceSpline } from "@lowerdeg/bspline";
import { reduceShape, shapeDistance } from "@lowerdeg/reducers-geometric/shape";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { randomSpline, seeded } from "#test/random";
import { distance, domainOf, pointsApart, sampledHausdorff } from "#test/sample";
import hairpin from "./fixtures/looser-is-larger.json" with { type: "json" };

const unit = (vector) => vector.map((x) => x / Math.hypot(...vector));

/** Reduces, and checks what every result promises. */
function reduceChecked(input, options) {
  const result = reduceShape(input, options);
  expect(result.metric).toBe("shape");
  expect(result.curve.degree).toBe(options.degree);
  expect(domainOf(result.curve)).toEqual(domainOf(input));
  expect(result.errorBound).toBeLessThanOrEqual(options.tolerance ?? Number.MAX_VALUE);
  expect(sampledHausdorff(input, result.curve, 6)).toBeLessThanOrEqual(result.errorBound + 1e-9);
  expect(result.curve.points.length).toBeLessThanOrEqual(reduceSpline(input, options).curve.points.length);
  return result;
}

it("keeps its promises on any spline", () => {
  const shapes = fc.record({
    seed: fc.nat(),
    degree: fc.integer({ min: 5, max: 7 }),
    spans: fc.integer({ min: 1, max: 3 }),
    dimension: fc.integer({ min: 2, max: 4 }),
    form: fc.constantFrom("clamped", "unclamped", "periodic"),
    rational: fc.boolean(),
    multiplicity: fc.integer({ min: 1, max: 5 }),
  });
  const options = fc.record({
    degree: fc.integer({ min: 1, max: 4 }),
    tolerance: fc.constantFrom(1e-2, 1e-3, undefined),
    effort: fc.constantFrom("fast", "best"),
  });
  const property = fc.property(shapes, options, (shape, request) => {
    reduceChecked(randomSpline(seeded(shape.seed), shape), request);
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

describe.each([
  [
    "a loop",
    [
      [0, 0],
      [4, 1],
      [4, 4],
      [-2, 4],
      [-2, 1],
      [2, 0],
    ],
  ],
  [
    "a cusp",
    elevate(
      {
        points: [
          [0, 0],
          [2, 2],
          [0, 2],
          [2, 0],
        ],
      },
      5,
    ).points.with(0, [0, 1e-3]),
  ],
  [
    "a hairpin",
    [
      [0, 0],
      [5, 0],
      [9, 1e-4],
      [9, 2e-4],
      [3, 3e-4],
      [0, 3e-4],
    ],
  ],
  [
    "a curve that nearly touches itself",
    [
      [0, 0],
      [3, 3],
      [-6, 6],
      [6, 6],
      [-3, 3],
      [1e-3, 0],
    ],
  ],
  [
    "a line that doubles back",
    [
      [0, 0],
      [4, 0],
      [9, 0],
      [-6, 0],
      [0, 0],
      [3, 0],
    ],
  ],
])("%s", (_, points) => {
  it.each([
    [3, "fast"],
    [3, "best"],
    [2, "fast"],
    [1, "fast"],
  ])("is followed all the way in degree %i, %s", (degree, effort) => {
    const { curve } = reduceChecked({ points }, { degree, tolerance: 1e-3, effort });
    expect(shapeDistance({ points }, curve)).toBeLessThan(1.05e-3);
  });
});

it("never has more points with best than with fast", () => {
  for (let seed = 0; seed < 10; seed++) {
    const input = randomSpline(seeded(seed), { spans: 2 });
    const [fast, best] = ["fast", "best"].map((effort) => reduceShape(input, { degree: 3, tolerance: 1e-3, effort }));
    expect(best.curve.points.length).toBeLessThanOrEqual(fast.curve.points.length);
  }
});

it("needs far fewer points than the parametric metric", () => {
  const input = randomSpline(seeded(2), { spans: 3 });
  const options = { degree: 3, tolerance: 1e-5 };
  expect(reduceChecked(input, options).curve.points.length).toBeLessThan(
    0.7 * reduceSpline(input, options).curve.points.length,
  );
});

it.each([1, 2, 3])("makes one span of degree %i of a line that is traced unevenly", (degree) => {
  const points = [0, 0.1, 0.15, 4, 4.2, 9].map((x) => [x, 2 * x]);
  expect(reduceChecked({ points }, { degree, tolerance: 1e-6 }).curve.points).toHaveLength(degree + 1);
});

it("keeps end points, tangents and, when asked, derivatives", () => {
  const input = randomSpline(seeded(3), { spans: 3 });
  const { curve } = reduceChecked(input, { degree: 3, tolerance: 1e-4, ends: ["G1", "C2"] });
  const [start, end] = domainOf(input);
  expect([curve.points[0], curve.points.at(-1)]).toEqual([input.points[0], input.points.at(-1)]);
  expect(distance(unit(derivatives(curve, start)[1]), unit(derivatives(input, start)[1]))).toBeLessThan(1e-12);
  expect(pointsApart(derivatives(curve, end, 2), derivatives(input, end, 2))).toBeLessThan(1e-9);
});

it("keeps a closed curve smooth at its seam", () => {
  const { curve } = reduceChecked(randomSpline(seeded(4), { form: "periodic", spans: 6 }), {
    degree: 3,
    tolerance: 1e-4,
  });
  const [start, end] = domainOf(curve).map((t) => derivatives(curve, t, 2));
  expect(pointsApart(start, end)).toBeLessThan(1e-9);
});

it("keeps corners and gaps, and still saves points between them", () => {
  const { points } = randomSpline(seeded(5), { spans: 12 });
  const input = { degree: 5, points, knots: [0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2, 3, 3, 3, 3, 3, 3] };
  const options = { degree: 3, tolerance: 1e-4 };
  const { curve } = reduceChecked(input, options);
  expect(curve.points).toEqual(expect.arrayContaining([points[5], points[10], points[11]]));
  expect(curve.points.length).toBeLessThan(reduceSpline(input, options).curve.points.length);
});

it("saves points on a curve of many windows, far from the origin", () => {
  const near = randomSpline(seeded(6), { spans: 80 });
  const input = { ...near, points: near.points.map((point) => point.map((x) => x + 1e7)) };
  const options = { degree: 3, tolerance: 1e-4 };
  const { curve, errorBound } = reduceShape(input, options);
  expect(errorBound).toBeLessThanOrEqual(1e-4);
  expect(new Set(curve.knots).size).toBe(curve.knots.length - 6);
  expect(curve.points.length).toBeLessThan(0.85 * reduceSpline(input, options).curve.points.length);
});

describe("a parameter that weights make wild", () => {
  it("does not keep a line that turns back from few points", () => {
    const { curve, errorBound } = reduceShape(hairpin.input, hairpin.options);
    expect(errorBound).toBeLessThanOrEqual(hairpin.options.tolerance);
    expect(curve.points.length).toBeLessThanOrEqual(12);
  });

  it("costs such lines few points on the whole", () => {
    let sum = 0;
    for (let seed = 0; seed < 30; seed++) {
      const random = seeded(seed);
      const points = Array.from({ length: 5 }, random).map((x) => [x, 2 * x + 1e-7 * random()]);
      const weights = points.map(() => 10 ** (3 * random()));
      sum += reduceShape({ points, weights }, { degree: 3, tolerance: 1e-5 }).curve.points.length;
    }
    expect(sum).toBeLessThanOrEqual(550);
  });

  it.each([2, 3])("costs a polyline nothing in degree %d", (degree) => {
    const points = [
      [0, 0],
      [10, 0],
      [10, 7],
      [3, 9],
    ];
    const input = { degree: 1, points, weights: [1, 1e9, 2, 1e9], knots: [0, 0, 1, 2, 3, 3] };
    const { curve } = reduceShape(input, { degree, tolerance: 0.01, polynomial: true });
    expect(curve.points).toHaveLength(3 * degree + 1);
    expect(curve.points.filter((_, i) => i % degree === 0)).toEqual(points);
  });
});
