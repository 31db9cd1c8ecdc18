// Each term and each check of the certifiers of surfaces and of points, on an input that nothing else would cover.
import { elevate } from "@lowerdeg/bernstein";
import { frameOf, toLocal, toPiecewise } from "@lowerdeg/bernstein/kit";
import { surfaceDistance, surfaceEvaluator } from "@lowerdeg/bspline/surface";
import { describe, expect, it } from "vitest";
import { exactlyWithin } from "#test/exact";
import { randomPoints, seeded } from "#test/random";
import { distance } from "#test/sample";
import { certifyPoints } from "../src/points/certify.js";
import { boundPatch } from "../src/surface/certify/patch-bound.js";

const scalar = (values) => ({ points: values.map((x) => [x]) });

describe("the bound between surfaces", () => {
  const swept = ({ points }) => ({ points: [points, points] });

  it("counts an error that its own arithmetic rounds away", () => {
    const line = scalar([-0.5, 0.5]);
    const cubic = elevate(line, 3);
    expect(exactlyWithin(cubic, 0.25, line, 0.25, surfaceDistance(swept(cubic), swept(line)))).toBe(true);
  });

  it("holds where two surfaces differ only in a weight, and slightly", () => {
    const random = seeded(3);
    for (let trial = 0; trial < 60; trial++) {
      // The first cell's error tells the second how small a bound need be.
      const points = Array.from({ length: 3 }, () => randomPoints(random, 2, 3));
      const weights = points.map((row) => row.map(() => 1 + random()));
      const a = {
        degree: [1, 1],
        knots: [
          [0, 0, 1, 2, 2],
          [0, 0, 1, 1],
        ],
        points,
        weights,
      };
      const lifted = points[0].map(([x, y, z]) => [x, y, z + 10 ** (-3 - random())]);
      const b = {
        ...a,
        points: points.with(0, lifted),
        weights: weights.with(
          2,
          weights[2].map((w) => w * 1.003),
        ),
      };
      const [first, second] = [a, b].map((each) => surfaceEvaluator(each));
      const errors = [0, 1.4, 1.5, 1.6].flatMap((u) => [0, 0.5, 1].map((v) => distance(first(u, v), second(u, v))));
      expect(surfaceDistance(a, b)).toBeGreaterThanOrEqual(Math.max(...errors));
    }
  });
});

describe("the bound of a patch", () => {
  const row = (columns, dimension, width = dimension) => ({ rows: 1, columns, dimension, width });

  it("rounds up", () => {
    for (const point of randomPoints(seeded(1), 40, 3)) {
      const bound = boundPatch(row(1, 3), Float64Array.from(point), 0);
      expect(exactlyWithin({ points: [point] }, 0, { points: [[0, 0, 0]] }, 0, bound)).toBe(true);
    }
  });

  it("is Infinity for what is no number", () => {
    expect(boundPatch(row(3, 1), Float64Array.of(0, Number.NaN, 0), 0)).toBe(Infinity);
  });

  it("is still a bound when it gives up", () => {
    expect(boundPatch(row(3, 1), Float64Array.of(1, 9, 1), 0, 0.5)).toBeGreaterThanOrEqual(5);
  });

  it("keeps what waits while it halves deeply at the start", () => {
    const spikes = Float64Array.of(0, 1e-200, 1e-100, 1e-100, 0, 1, 9, 1, 0, 1);
    expect(boundPatch(row(5, 1, 2), spikes, 0)).toBeGreaterThanOrEqual(4);
  });
});

describe("the bound at points", () => {
  function boundOf(curve, values, parameters) {
    const { points } = scalar(values);
    const frame = frameOf([...points, ...curve.points]);
    return certifyPoints(toPiecewise(curve, frame), toLocal(points, frame), parameters);
  }
  const line = scalar([0, 1]);

  it.each([
    ["leave a point out", [0.25, 0.5, 9], [0.25, 0.5]],
    ["go back", [0.5, 0.25], [0.5, 0.25]],
    ["pass the end", [0.5, 2], [0.5, 2]],
  ])("is Infinity for parameters that %s", (_, values, parameters) => {
    expect(boundOf(line, [0.25, 0.5], [0.25, 0.5])).toBeLessThan(1e-13);
    expect(boundOf(line, values, parameters)).toBe(Infinity);
  });

  it("takes the weights into account, and an error that its own arithmetic rounds away", () => {
    const weighted = { ...scalar([-1, 1]), weights: [1, 2] };
    const bound = boundOf(weighted, [1 / 3], [0.5]);
    expect(bound).toBeLessThan(1e-13);
    expect(exactlyWithin(weighted, 0.5, scalar([1 / 3]), 0, bound)).toBe(true);
  });
});
