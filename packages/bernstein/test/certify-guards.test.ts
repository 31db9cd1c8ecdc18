// Each term and each check of the certifier, on an input that nothing else in it would cover.
import { elevate, reduceL2 } from "@lowerdeg/bernstein";
import { reduceBatch } from "@lowerdeg/bernstein/batch";
import { boundNorm, certify, certifyShape, roundingTerm } from "@lowerdeg/bernstein/kit";
import { describe, expect, it } from "vitest";
import { exactlyWithin } from "#test/exact";
import { randomPoints, seeded } from "#test/random";
import { toComparable } from "../src/parametric-distance.js";

const scalar = (values, knots?) => ({ points: values.map((x) => [x]), knots });
const WHOLE = [0, 0, 0.5, 1, 1, 0.5];

describe("the certifier", () => {
  it("counts an error that its own arithmetic rounds away", () => {
    // Raising the line gives the very thirds that the cubic stores, and they are no thirds.
    const line = scalar([-0.5, 0.5]);
    const cubic = elevate(line, 3);
    const [a, b] = toComparable(cubic, line);
    expect(exactlyWithin(cubic, 0.25, line, 0.25, 0)).toBe(false);
    for (const bound of [certify(a, b), certifyShape(a, b, WHOLE)])
      expect(exactlyWithin(cubic, 0.25, line, 0.25, bound)).toBe(true);
  });

  it("does so in a batch", () => {
    const cubic = elevate(scalar([0, 1]), 3);
    const options = { inputDegree: 3, degree: 1, dimension: 1, bounds: true };
    const { errorBounds } = reduceBatch(Float64Array.from(cubic.points.flat()), options);
    expect(exactlyWithin(cubic, 0.25, scalar([0, 1]), 0.25, errorBounds[0])).toBe(true);
  });

  it("has the rounding term that docs/bound.md derives", () => {
    const [p, q] = toComparable(scalar([0, 1, 3, 2]), scalar([0, 2, 1]));
    const term = (n, m) => 5.05 * 2 ** -53 * (5 * (n + m) + 4) * (p.radius + q.radius);
    expect(roundingTerm(p, q) / term(3, 2)).toBeCloseTo(1, 12);
    expect(roundingTerm(p, q, true) / term(3, 4)).toBeCloseTo(1, 12);
    expect(roundingTerm(p, { ...q, width: 2 }) / term(3, 2)).toBeCloseTo(2, 12);
  });

  it("rounds a subnormal bound up", () => {
    // The gap peaks at 4/9 of the least double.
    const [bump, flat] = [scalar([0, Number.MIN_VALUE, 0, 0]), scalar([0, 0])];
    expect(certify(...toComparable(bump, flat))).toBeGreaterThan(0);
  });

  it("gives Infinity, and never NaN, for what is no number", () => {
    const [a, b] = toComparable(scalar([0, 1]), scalar([0, 2]));
    expect(certify(a, { ...b, radius: Number.NaN })).toBe(Infinity);
    expect(boundNorm(Float64Array.of(0, Number.NaN, 0), 2, 1, 1, 0)).toBe(Infinity);
  });

  it.each([
    [0.5, 1],
    [0, 2],
  ])("gives Infinity for a curve on [%d, %d] against one on [0, 1]", (...breaks) => {
    const [a, b] = toComparable(scalar([0, 1]), scalar([0, 1]));
    expect(certify(a, { ...b, breaks: Float64Array.from(breaks) })).toBe(Infinity);
  });

  it("gives each piece the largest bound of the spans that it covers", () => {
    const bounds = new Float64Array(1);
    certify(...toComparable(scalar([1, 0, 0], [0, 0, 0.5, 1, 1]), scalar([0, 0])), 0, bounds);
    expect(bounds[0]).toBeGreaterThanOrEqual(1);
  });

  it.each([
    ["starts late on the first curve", [0.1, 0, 0.5, 0.5, 0.5, 0.5, 1, 1, 0.5]],
    ["starts late on the second", [0, 0.1, 0.5, 0.5, 0.5, 0.5, 1, 1, 0.5]],
    ["stops short on the first", [0, 0, 0.5, 0.5, 0.5, 0.5, 0.9, 1, 0.5]],
    ["stops short on the second", [0, 0, 0.5, 0.5, 0.5, 0.5, 1, 0.9, 0.5]],
    ["goes back on the first", [0, 0, 0.5, 0.2, 0.2, 0.5, 0.1, 0.3, 0.5, 0.5, 0.5, 0.5, 1, 1, 0.5]],
    ["goes back on the second", [0, 0, 0.5, 0.2, 0.2, 0.5, 0.3, 0.1, 0.5, 0.5, 0.5, 0.5, 1, 1, 0.5]],
    ["skips a break of the first", [0, 0, 0.5, 0.6, 0.5, 0.5, 1, 1, 0.5]],
    ["skips a break of the second", [0, 0, 0.5, 0.5, 0.6, 0.5, 1, 1, 0.5]],
    ["bends past its step", [0, 0, 0.5, 0.5, 0.5, 1.1, 1, 1, 0.5]],
  ])("refuses a witness whose only fault is that it %s", (_, witness) => {
    const polyline = scalar([0, 1, 3], [0, 0, 0.5, 1, 1]);
    const [a, b] = toComparable(polyline, polyline);
    expect(certifyShape(a, b, [0, 0, 0.5, 0.5, 0.5, 0.5, 1, 1, 0.5])).toBeLessThan(1e-12);
    expect(certifyShape(a, b, witness)).toBe(Infinity);
  });
});

describe("the bound of a norm", () => {
  it("rounds up", () => {
    for (const point of randomPoints(seeded(1), 40, 3)) {
      const bound = boundNorm(Float64Array.from(point), 0, 3, 3, 0);
      expect(exactlyWithin({ points: [point] }, 0, { points: [[0, 0, 0]] }, 0, bound)).toBe(true);
    }
  });

  it("is still a bound when it gives up", () => {
    expect(boundNorm(Float64Array.of(1, 9, 1), 2, 1, 1, 0, 0.5)).toBeGreaterThanOrEqual(5);
  });

  it("keeps what waits while it halves deeply at the start", () => {
    // The weights put one peak within 1e-50 of the start. The higher one is in the other half.
    const spikes = Float64Array.of(0, 1e-100, 8e-50, 1e-50, 0, 1, 9, 1, 0, 1);
    expect(boundNorm(spikes, 4, 1, 2, 0)).toBeCloseTo(36 / (4 + 2 * Math.sqrt(6)), 1);
  });
});

describe("a Bézier method's bound", () => {
  it("is that of its worst piece, wherever that is", () => {
    const curve = scalar([0, 4, 0, 0, 0], [0, 0, 0, 1, 1, 2, 2, 2]);
    expect(reduceL2(curve, { degree: 1 }).errorBound).toBeGreaterThanOrEqual(2);
  });

  it("covers a sliver that was left out", () => {
    const curve = scalar([0, 0, 0, 1e-4, 0, 0, 0], [0, 0, 0, 1, 1, 1 + 1e-9, 1 + 1e-9, 2, 2, 2]);
    const far = { ...curve, points: curve.points.map(([x], i) => [x, [0, 1, 2, 2, 2, 3, 4][i]]) };
    const { curve: reduced, errorBound } = reduceL2(far, { degree: 1, tolerance: 1 });
    expect(reduced.points).toHaveLength(3);
    expect(errorBound).toBeGreaterThanOrEqual(5e-5);
  });
});
