import { frameOf, toLocal, toPiecewise } from "@lowerdeg/bernstein/kit";
import { describe, expect, it } from "vitest";
import { expectError } from "#test/errors";
import { exactlyWithin } from "#test/exact";
import { listOf } from "#test/points";
import { randomSpline, seeded } from "#test/random";
import { domainOf, pointAt } from "#test/sample";
import { certifyPoints } from "../../src/points/certify.js";
import { locatePoints } from "../../src/points/index.js";

const pair = (x, y = 0) => [x, y];
const LINE = { points: [pair(0), pair(8)] };

function certify(curve, points, parameters) {
  const frame = frameOf([...points, ...curve.points]);
  return certifyPoints(toPiecewise(curve, frame), toLocal(points, frame), parameters);
}

describe("the certifier", () => {
  it("measures the worst point at its parameter", () => {
    expect(certify(LINE, [pair(2, 1), pair(7, 4), pair(8)], [0.25, 0.5, 1])).toBeCloseTo(5, 12);
  });

  it.each([
    ["fall", [0.5, 0.25]],
    ["leave the domain at its start", [-0.25, 0.5]],
    ["leave it at its end", [0.5, 1.25]],
    ["are no numbers", [0.5, Number.NaN]],
  ])("gives no bound for parameters that %s", (_, parameters) => {
    expect(
      certify(
        LINE,
        parameters.map((t) => pair(8 * t || 0)),
        parameters,
      ),
    ).toBe(Infinity);
  });

  it("gives no bound unless each point has a parameter", () => {
    expect(certify(LINE, [pair(0), pair(4, 9)], [0])).toBe(Infinity);
  });

  it("covers rounding, in exact arithmetic", () => {
    for (let seed = 0; seed < 60; seed++) {
      const curve = randomSpline(seeded(seed), { degree: 1 + (seed % 5), rational: seed % 2 === 0 });
      const [start, end] = domainOf(curve);
      const t = start + 0.37 * (end - start);
      const point = pointAt(curve, t);
      expect(exactlyWithin(curve, t, { points: [point, point] }, 0, certify(curve, [point], [t]))).toBe(true);
    }
  });
});

describe("locating points", () => {
  it("finds those that lie on a curve, however it crosses itself", () => {
    for (let seed = 0; seed < 30; seed++) {
      const curve = randomSpline(seeded(seed), { spans: 8, dimension: 2 + (seed % 2), rational: seed % 3 === 0 });
      const [start, end] = domainOf(curve);
      const points = listOf(40, (u) => pointAt(curve, Math.min(end, start + u * (end - start))));
      expect(locatePoints(points, curve).errorBound).toBeLessThan(1e-9);
    }
  });

  it("counts the order: two points that are swapped meet halfway", () => {
    const { errorBound, parameters } = locatePoints([pair(6), pair(2)], LINE);
    expect(errorBound).toBeGreaterThanOrEqual(2);
    expect(errorBound).toBeLessThan(2.02);
    expect(parameters[0]).toBeLessThanOrEqual(parameters[1]);
  });

  it("refuses points of another dimension", () => {
    expectError(() => locatePoints([[1, 2, 3]], LINE), "INVALID_GEOMETRY", /3 coordinates.*has 2/);
  });
});
