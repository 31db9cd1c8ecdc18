import { elevate } from "@lowerdeg/bspline";
import { reduceArcs, reduceBeziers, reduceLines } from "@lowerdeg/reducers-geometric/path";
import { describe, expect, it } from "vitest";
import { expectError } from "#test/errors";
import { randomSpline, seeded } from "#test/random";
import { arcKinks, arcOf, chain, expectProven, headingOf, pieceCount, pointsOf, polyline } from "./support.js";

const TARGETS = {
  arcs: reduceArcs,
  cubics: (curve, options) => reduceBeziers(curve, { ...options, degree: 3 }),
  lines: reduceLines,
};

it.each([0.002, 0.0024, 0.0005])("a circle that leaves its plane by %f takes few arcs with kinks", (height) => {
  const circle = arcOf(450, 100);
  const input = {
    ...circle,
    points: circle.points.map((point, i) => [...point, [0, 0, 0, height, 0, -height][i] ?? 0]),
  };
  const result = reduceArcs(input, { smooth: false, tolerance: 0.01 });
  expectProven(input, result, 0.01);
  expect(result.arcs.length).toBeLessThanOrEqual(3);
});

describe("an arc that is a line in all but name", () => {
  const bowed = (rise) => ({ points: pointsOf(`0,0 500,${2 * rise} 1000,0`) });

  it.each([true, false])("becomes the lines that its sagitta takes (smooth: %s)", (smooth) => {
    for (const [rise, tolerance, count] of [
      [1e-5, 1e-6, 4],
      [1e-3, 0.01, 1],
      [0.05, 1e-3, 8],
    ]) {
      const result = reduceArcs(bowed(rise), { smooth, tolerance });
      expectProven(bowed(rise), result, tolerance);
      expect(result.arcs.map(({ bulge }) => bulge)).toEqual(Array(count).fill(0));
      expect(Math.max(0, ...arcKinks(result.arcs))).toBeLessThan(1e-3);
    }
  });

  it("has a radius of over a thousand times the curve's size", () => {
    expect(reduceArcs(bowed(0.13), { tolerance: 1e-3 }).arcs.map(({ radius }) => radius < 1e6)).toEqual([true]);
    expect(reduceArcs(bowed(0.12), { tolerance: 1e-3 }).arcs.every(({ bulge }) => bulge === 0)).toBe(true);
  });
});

it.each([0.015, 2e-3, 1e-3, 3e-4, 1e-4, 1e-6])("a loop that overshoots its start by %f has a result", (by) => {
  const input = chain(3, [
    ...pointsOf("0,0 100,0 100,100 0,0"),
    ...[1, 2, 3].map((k) => [(k * by) / 3, (-k * by) / 3]),
  ]);
  for (const tolerance of [0.5, 0.1]) {
    for (const fit of Object.values(TARGETS))
      expectProven(input, fit(elevate(input, 4), { tolerance }), tolerance + 1e-9, 3);
  }
});

it.each([0, 1])("a circle does not replace a loop whose tangent at end %i is asked for", (side) => {
  const points = pointsOf("10,0 10,13.3 -10,13.3 -10,0 -10,-13.3 7,-13.3 10,0");
  const input = chain(3, side ? points : points.toReversed());
  for (const smooth of [true, false]) {
    const { arcs } = reduceArcs(input, { smooth, tolerance: 2, ends: side ? ["C0", "G1"] : ["G1", "C0"] });
    const heading = headingOf(arcs.at(-side), 2 * side - 1);
    expect(Math.tan(heading)).toBeCloseTo(13.3 / 3, 7);
  }
});

it("weights add nothing to a polyline", () => {
  const input = { ...polyline(pointsOf("0,0 10,0 10,5")), weights: [1, 1000, 1e-3] };
  expect(reduceArcs(input, { tolerance: 0.01 }).arcs.map(({ to }) => to)).toEqual(input.points.slice(1));
  expect(reduceBeziers(input, { degree: 3, tolerance: 0.01 }).curve).toEqual(polyline(input.points));
  expect(reduceLines(input, { tolerance: 0.01, polynomial: true }).curve).toEqual(polyline(input.points));
});

it.each(Object.keys(TARGETS))("a corner beside a cusp stays bit for bit in %s", (target) => {
  const input = chain(
    3,
    pointsOf(`34.677032431540475,-50.27819828978205 49.91131316829199,-68.51233610859208 97.11015889244305,46.8398970563436
      97.11015889244305,46.8398970563436 97.11015889244305,46.8398970563436 36.11834170255002,-15.96101493029643
      36.118341705748335,-15.961014940488905 36.111388550221044,-15.956565476177042 59.69929339024167,-68.58552672507051
      59.69900890810377,-68.5822200373377 58.053409422330674,-69.79368252740716 -25.23206805094856,-115.14639008466587
      34.677032431540475,-50.27819828978205`),
  );
  const { curve } = TARGETS[target](input, { tolerance: 0.013706152094092693, simplify: true });
  for (const i of [3, 6, 9]) expect(curve.points).toContainEqual(input.points[i]);
});

describe("much work", () => {
  const noise = (count, step = (random, _) => [random(), random()]) => {
    const random = seeded(count);
    const points = [[0, 0]];
    while (points.length < count) points.push(step(random, points.at(-1)));
    return polyline(points);
  };

  it("is refused for noise with too many corners, or left undone where the input will do", () => {
    const input = noise(215_000);
    const options = { tolerance: 1e-4, simplify: true };
    expectError(() => reduceArcs(input, options), "LIMIT_EXCEEDED", /200000 fitted segments/);
    expect(TARGETS.cubics(input, options).curve).toBe(input);
  });

  it("is spared on a long random walk, which becomes lines and not arcs", () => {
    const input = noise(8000, (random, [x, y]) => [x + random() - 0.5, y + random() - 0.5]);
    const { arcs, errorBound } = reduceArcs(input, { tolerance: 0.3, simplify: true });
    expect([arcs.length < 4000, arcs.some(({ bulge }) => bulge), errorBound <= 0.3]).toEqual([true, false, true]);
  });

  it("is refused for Bézier pieces well below the limit of points", () => {
    const long = randomSpline(seeded(1), { degree: 5, spans: 2000 });
    expectError(() => reduceBeziers(long, { degree: 3, tolerance: 3e-11 }), "LIMIT_EXCEEDED", /100000 fitted segments/);
  });
});

it("simplify makes no more of a curve than a plain fit does", () => {
  const rounded = chain(2, pointsOf("0,0 5,0 10,0 11,0 11,1 11,6 11,11 11,12 10,12 5,12 0,12"));
  const count = (simplify) => pieceCount(reduceLines(rounded, { tolerance: 0.3, simplify }).curve);
  expect(count(true)).toBeLessThanOrEqual(count(false));
});
