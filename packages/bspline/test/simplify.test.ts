import { bezierPieces, insertKnot, reduceFamily, reduceShape, reduceSpline } from "@lowerdeg/bspline";
import { reduceSurface, surfaceEvaluator } from "@lowerdeg/bspline/surface";
import { pointCount, validate } from "@lowerdeg/core";
import { describe, expect, it } from "vitest";
import { expectError } from "#test/errors";
import { randomSpline, seeded } from "#test/random";
import { distance, sampledError, sampledHausdorff } from "#test/sample";
import scan from "./fixtures/scan-grid-heights.json" with { type: "json" };

const steps = (count) => Array.from({ length: count + 1 }, (_, i) => i / count);
const polyline = (points) => ({ degree: 1, points, knots: [0, ...points.keys(), points.length - 1] });
const wave = (t) => [10 * t, Math.sin(5 * t)];
const angleOf = ([from, to]) => Math.atan2(to[1] - from[1], to[0] - from[0]);
const withNoise = (points, size, random = seeded(3)) =>
  points.map((point) => point.map((x) => x + size * (2 * random() - 1)));

/** The same curve with 39 more knots. */
const dense = (curve) =>
  steps(40)
    .slice(1, -1)
    .reduce((own, share) => insertKnot(own, share * curve.knots.at(-1)), curve);

describe.each([
  ["parametric", reduceSpline, (a, b) => sampledError(a, b, 4)],
  ["shape", reduceShape, (a, b) => sampledHausdorff(a, b, 2)],
])("in the %s metric", (metric, reducer, measure) => {
  function simplify(input, options) {
    const { curve, errorBound } = reducer(input, { degree: 3, simplify: true, ...options });
    validate(curve);
    expect(errorBound).toBeLessThanOrEqual(options.tolerance);
    expect(measure(input, curve)).toBeLessThanOrEqual(errorBound + 1e-9);
    expect([curve.points[0], curve.points.at(-1)]).toEqual([input.points[0], input.points.at(-1)]);
    return curve;
  }

  it.each([1e-3, 1e-8])("a dense cubic loses the knots that it does not need, at %d", (tolerance) => {
    const original = randomSpline(seeded(1), { degree: 3, spans: 4 });
    expect(simplify(dense(original), { tolerance }).points.length).toBeLessThanOrEqual(original.points.length);
  });

  it("a run of quadratics becomes a few cubics", () => {
    const { curve } = reduceSpline({ points: steps(5).map(wave) }, { degree: 2, tolerance: 1e-5 });
    const pieces = bezierPieces(curve);
    const run = {
      degree: 2,
      points: pieces.flatMap((piece, i) => piece.curve.points.slice(i && 1)),
      knots: [0, ...pieces.flatMap(({ from }) => [from, from]), 1, 1, 1],
    };
    expect(run.points.length).toBeGreaterThan(50);
    expect(simplify(run, { tolerance: 0.01 }).points.length).toBeLessThanOrEqual(6);
  });

  it.each([0, 0.003])("a traced polyline with noise of %d becomes a few cubics", (noise) => {
    const input = polyline(withNoise(steps(300).map(wave), noise));
    expect(simplify(input, { tolerance: 0.01 }).points.length).toBeLessThanOrEqual(9);
  });

  it("a polyline with uneven steps is simplified", () => {
    const random = seeded(4);
    const input = polyline(steps(200).map((t) => wave(t + random() / 250)));
    expect(simplify(input, { tolerance: 0.02 }).points.length).toBeLessThanOrEqual(metric === "shape" ? 9 : 40);
  });

  it.each([0, 0.002])("corners stay exactly, under noise of %d", (noise) => {
    const legs = [
      steps(60).map(wave),
      steps(60)
        .map((t) => [10 - 3 * t * t, Math.sin(5) + 4 * t])
        .slice(1),
    ];
    const points = withNoise(legs.flat(), noise);
    const curve = simplify(polyline(points), { tolerance: 0.01 });
    expect(curve.points).toContainEqual(points[60]);
    expect(curve.points.length).toBeLessThanOrEqual(14);
  });

  it("a turn below `corner` is smoothed over, and one above it stays", () => {
    const input = polyline(steps(40).map((t) => [t, 0.06 * Math.abs(t - 0.5)]));
    expect(simplify(input, { tolerance: 0.01 }).points).toHaveLength(4);
    expect(simplify(input, { tolerance: 0.01, corner: 5 }).points).toContainEqual([0.5, 0]);
  });

  it("a closed polyline stays closed", () => {
    const points = steps(120).map((t) => [3 * Math.cos(2 * Math.PI * t), Math.sin(2 * Math.PI * t)]);
    const curve = simplify(polyline(points.with(-1, points[0])), { tolerance: 0.01 });
    expect(curve.points.length).toBeLessThanOrEqual(14);
  });

  it.each([0, 0.003])("a closed polyline with noise of %d is smooth at its seam", (noise) => {
    const round = steps(noise ? 400 : 24).map((t) => [Math.cos(2 * Math.PI * t), Math.sin(2 * Math.PI * t)]);
    const points = withNoise(round, noise);
    const curve = simplify(polyline(points.with(-1, points[0])), { tolerance: 0.02 });
    const [leaving, arriving] = [curve.points.slice(0, 2), curve.points.slice(-2)].map(angleOf);
    expect(leaving).toBeCloseTo(arriving, 9);
    expect(leaving).toBeCloseTo(Math.PI / 2, 1);
  });

  it("keys that hold still stay on their lines, and the move between them leaves along those", () => {
    const height = (x) => 50 * (1 - Math.cos(Math.PI * Math.min(1, Math.max(0, x / 40 - 1))));
    const { points } = simplify(polyline(steps(120).map((_, x) => [x, height(x)])), { tolerance: 0.1 });
    expect(points.length).toBeLessThanOrEqual(19);
    expect([points[3], points.at(-4)]).toEqual([
      [40, 0],
      [80, 100],
    ]);
    for (const [, y] of points.slice(0, 5)) expect(y).toBeCloseTo(0, 12);
    for (const [, y] of points.slice(-5)) expect(y).toBeCloseTo(100, 12);
  });

  it("noise across a dense signal is not followed", () => {
    const random = seeded(1);
    const input = polyline(steps(4000).map((t) => [40 * t, Math.sin(4 * t) + 0.1 * random()]));
    const { curve } = reducer(input, { degree: 3, tolerance: 0.1, simplify: true });
    expect(curve.points.length).toBeLessThanOrEqual(12);
  });

  it("the input comes back if the degree cannot keep its ends", () => {
    const input = polyline(steps(9).map(wave));
    expect(reducer(input, { degree: 1, tolerance: 1, ends: "C2", simplify: true }).curve).toBe(input);
  });

  it("the input comes back if nothing smaller is found", () => {
    const input = randomSpline(seeded(2), { degree: 3, spans: 6 });
    for (const tolerance of [1e-6, 1e-30])
      expect(reducer(input, { degree: 3, tolerance, simplify: true })).toEqual({ curve: input, errorBound: 0, metric });
  });

  it("a curve above the degree gets no more points than without it", () => {
    for (let seed = 0; seed < 12; seed++) {
      const input = randomSpline(seeded(seed), { degree: 4, spans: 3, multiplicity: 4 });
      const [plain, simplified] = [false, true].map((own) =>
        reducer(input, { degree: 3, tolerance: 0.01, simplify: own }),
      );
      expect(simplified.curve.points.length).toBeLessThanOrEqual(plain.curve.points.length);
    }
  });

  it("spans of a smooth spline that happen to be straight are no edges", () => {
    const points = steps(29).map((_, i) => [i, Math.floor(i / 6) % 2]);
    const input = { degree: 4, points, knots: [0, 0, 0, 0, ...steps(26), 1, 1, 1, 1] };
    const { curve } = reducer(input, { degree: 3, tolerance: 0.05, simplify: true });
    expect(new Set(curve.knots).size).toBe(curve.knots.length - 6);
  });

  it("it needs a tolerance", () => {
    expectError(
      () => reducer(polyline(steps(4).map(wave)), { degree: 3, simplify: true }),
      "INVALID_OPTION",
      /tolerance/,
    );
  });
});

it("a family is simplified onto one knot vector", () => {
  const members = [1, 2].map((height) => polyline(steps(100).map((t) => [5 * t, height * Math.sin(3 * t)])));
  const results = reduceFamily(members, { degree: 3, tolerance: 0.01, simplify: true });
  expect(results[0].curve.knots).toEqual(results[1].curve.knots);
  expect(results[0].curve.points.length).toBeLessThan(8);
  for (const [i, { curve, errorBound }] of results.entries())
    expect(sampledError(members[i], curve, 2)).toBeLessThanOrEqual(errorBound);
});

describe("a surface", () => {
  const grid = (rows, columns, height) => ({
    degree: [1, 1],
    knots: [rows, columns].map((count) => [0, ...steps(count), 1]),
    points: steps(rows).map((u) => steps(columns).map((v) => [u, v, height(u, v)])),
  });

  function simplify(input, options) {
    const { surface, errorBound } = reduceSurface(input, { degree: 3, simplify: true, ...options });
    const [a, b] = [input, surface].map(surfaceEvaluator);
    const errors = steps(37).flatMap((u) => steps(41).map((v) => distance(a(u, v), b(u, v))));
    expect(Math.max(...errors)).toBeLessThanOrEqual(errorBound + 1e-15);
    expect(errorBound).toBeLessThanOrEqual(options.tolerance);
    return surface;
  }

  it("that is a dense mesh becomes a small net", () => {
    const input = grid(40, 40, (u, v) => 0.3 * Math.sin(3 * u) * Math.cos(2 * v));
    expect(pointCount(simplify(input, { tolerance: 0.002 }))).toBeLessThanOrEqual(49);
  });

  it("that is a noisy scan becomes a small net", () => {
    const { knots } = grid(39, 39, () => 0);
    const points = scan.map((row, i) => row.map((z, j) => [(100 * i) / 39, (60 * j) / 39, z]));
    expect(pointCount(simplify({ degree: [1, 1], knots, points }, { tolerance: 0.1 }))).toBeLessThanOrEqual(36);
  });

  it.each([0, 2])("takes the folds of noise for no creases, and keeps one of slope %d among them", (slope) => {
    const random = seeded(2);
    const input = grid(60, 50, (u, v) => slope * Math.abs(u - 0.5) + 0.2 * v * v + 0.006 * random());
    const surface = simplify(input, { tolerance: 0.008 });
    expect(surface.knots[0].filter((knot) => knot === 0.5)).toHaveLength(slope ? 3 : 0);
    expect(pointCount(surface)).toBeLessThanOrEqual(49);
  });

  it("keeps a crease where it is", () => {
    const input = grid(40, 20, (u, v) => Math.abs(u - 0.5) + 0.1 * v * v);
    const surface = simplify(input, { tolerance: 0.002 });
    expect(surface.knots[0].filter((knot) => knot === 0.5)).toHaveLength(3);
    expect(pointCount(surface)).toBeLessThanOrEqual(28);
  });

  it("keeps a direction that cannot shrink, and simplifies the other", () => {
    const section = randomSpline(seeded(5), { degree: 3, spans: 5 });
    const knots = section.knots.map((knot) => knot / section.knots.at(-1));
    const points = section.points.map(([x, y]) => steps(30).map((v) => [x, y + 0.1 * v * v, v]));
    const surface = simplify({ degree: [3, 1], knots: [knots, [0, ...steps(30), 1]], points }, { tolerance: 1e-3 });
    expect(surface.knots[0]).toEqual(knots);
    expect(surface.points[0]).toHaveLength(4);
  });

  it("that is a dense bicubic loses the knots that it does not need", () => {
    const original = randomSpline(seeded(6), { degree: 3, spans: 3 });
    const section = dense(original);
    const knots = section.knots.map((knot) => knot / section.knots.at(-1));
    const points = section.points.map(([x, y]) => [0, 1].map((z) => [x, y, z]));
    const surface = simplify({ degree: [3, 1], knots: [knots, [0, 0, 1, 1]], points }, { tolerance: 1e-7 });
    expect(surface.points).toHaveLength(original.points.length);
  });

  it("comes back if nothing smaller is found", () => {
    const random = seeded(7);
    const input = grid(5, 5, random);
    expect(simplify(input, { tolerance: 1e-3 })).toBe(input);
    expect(simplify(input, { degree: 1, tolerance: 1, ends: "C2" })).toBe(input);
  });
});
