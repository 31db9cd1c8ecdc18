// Each term and each check of the certifiers of surfaces and of points, on an input that nothing else would cover.
import { elevate } from "@lowerdeg/bernstein";
import { frameOf, toLocal, toPiecewise } from "@lowerdeg/bernstein/kit";
import { surfaceDistance } from "@lowerdeg/bspline/surface";
import { describe, expect, it } from "vitest";
import { exactlyWithin } from "#test/exact";
import { randomPoints, seeded } from "#test/random";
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

  it("holds where weights nearly agree, and an earlier cell's error is nearly as large", () => {
    const random = seeded(3);
    const strip = (values, weights) => ({
      degree: [1, 1],
      knots: [
        [0, 0, 1, 2, 2],
        [0, 0, 1, 1],
      ],
      points: values.map((x) => [[x], [x]]),
      weights: weights.map((w) => [w, w]),
    });
    for (let trial = 0; trial < 100; trial++) {
      const [end, error, weight] = [1 + random() ** 2, 0.004 * (random() - 0.5), 1.5 + 0.02 * (random() - 0.5)];
      const [a, b] = [strip([0, 1, end], [1, 1.5, 1.5]), strip([0.98 * error, 1, end + error], [1, 1.5, weight])];
      expect(surfaceDistance(a, b)).toBeGreaterThanOrEqual(Math.abs(error));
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
    // The weights put one peak within 1e-50 of the start. The higher one is in the other half.
    const spikes = Float64Array.of(0, 1e-100, 8e-50, 1e-50, 0, 1, 9, 1, 0, 1);
    expect(boundPatch(row(5, 1, 2), spikes, 0)).toBeCloseTo(36 / (4 + 2 * Math.sqrt(6)), 1);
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
