import { elevate, fromPower, reduceL2, roots } from "@lowerdeg/bernstein";
import { sizeOf } from "@lowerdeg/core";
import { reduceC1G2, reduceG2 } from "@lowerdeg/reducers-geometric";
import { describe, expect, it } from "vitest";
import { expectError } from "#test/errors";
import { paperExamples } from "#test/paper-examples";
import { randomInteger, randomPoints, randomSpline, seeded } from "#test/random";
import { distance, pointsApart, sampledError } from "#test/sample";
import {
  apart,
  DEGENERATE,
  endMismatch,
  expectProven,
  geometryAt,
  joinMismatch,
  l2Distance,
  randomCurve,
} from "../g1/measure.js";

const spiral = { points: paperExamples.c1g2[0].input };
const wave = {
  points: [
    [0, 0.09],
    [1.89, 2.6],
    [2.2, 3.05],
    [2.56, 3.4],
    [2.92, 3.73],
    [3.24, 4.03],
    [3.53, 4.31],
    [3.8, 4.57],
  ],
};
const paperWeight = (t) => 2 * t * (1 - t);

describe("reduceC1G2", () => {
  it.each(paperExamples.c1g2)("gives the paper's $name", ({ input, degree, weighted, unweighted, c2MaxError }) => {
    const curve = { points: input };
    for (const [expected, jacobi] of [[weighted], [unweighted, [0, 0]]]) {
      const result = reduceC1G2(curve, { degree, jacobi });
      expect(pointsApart(result.curve.points, expected.points)).toBeLessThan(1e-11 * sizeOf(curve));
      expect(distance(result.eta, expected.eta)).toBeLessThan(1e-11);
      expect(result.normError).toBeCloseTo(expected.normError, 11);
      expect(result.errorBound).toBeGreaterThan(expected.maxError - 1e-6);
      expect(result.errorBound).toBeLessThan(1.01 * expected.maxError);
    }
    const c2 = reduceC1G2(curve, { degree, ends: "C2", jacobi: [0, 0] });
    expect(sampledError(curve, c2.curve, 2000)).toBeCloseTo(c2MaxError, 4);
  });

  it("is plain least squares where no end is G2", () => {
    for (const options of [
      { ends: ["C3", "free"], jacobi: [0.5, 2] },
      { ends: "G1", jacobi: [-0.5, -0.5] },
    ]) {
      const [ours, plain] = [reduceC1G2, reduceL2].map((run) => run(spiral, { degree: 9, ...options }).curve.points);
      expect(pointsApart(ours, plain)).toBeLessThan(1e-9);
    }
  });

  it("measures the error under the weight that was asked for", () => {
    const result = reduceC1G2(spiral, { degree: 7, jacobi: [3, 1] });
    expect(result.normError).toBeCloseTo(
      l2Distance(spiral, result.curve, (t) => 4 * (1 - t) ** 3 * t),
      11,
    );
  });

  it("needs degree 5, and points to g2", () => {
    expectError(() => reduceC1G2(spiral, { degree: 4 }), "ENDS_UNREACHABLE", /use method g2/);
  });
});

describe.each([reduceC1G2, reduceG2])("$name", (reduce) => {
  it("keeps the end curvature, with the δ and η that it reports", () => {
    const random = seeded(1);
    for (let run = 0; run < 40; run++) {
      const degree = randomInteger(random, 5, 9);
      const input = randomCurve(random, degree);
      const result = reduce(input, { degree });
      expectProven(input, result);
      expect([result.curve.points[0], result.curve.points[degree]]).toEqual([input.points[0], input.points.at(-1)]);
      if (input.points[0][0] > 1e6) continue;
      expect(endMismatch(input, result.curve, "curvature")).toBeLessThan(1e-9);
      for (const t of [0, 1]) {
        const [old, now, delta] = [geometryAt(input, t), geometryAt(result.curve, t), result.delta[t]];
        expect(delta).toBeGreaterThan(0);
        expect(
          apart(
            now.first,
            old.first.map((x) => delta * x),
          ),
        ).toBeLessThan(1e-11);
        expect(
          apart(
            now.second,
            old.second.map((x, d) => delta ** 2 * x + result.eta[t] * old.first[d]),
          ),
        ).toBeLessThan(1e-10);
      }
    }
  });

  it("subdivides to a tolerance, with curvature kept at the joins", () => {
    for (const input of [spiral, randomSpline(seeded(2), { degree: 7, dimension: 3 })]) {
      const result = reduce(input, { degree: 5, tolerance: 1e-4 });
      expect(result.errorBound).toBeLessThanOrEqual(1e-4);
      expectProven(input, result);
      expect(joinMismatch(result.curve, "curvature")).toBeLessThan(1e-9);
      expect(result.pieces).toHaveLength((result.curve.points.length - 1) / 5);
    }
  });

  it("undoes elevation", () => {
    const points = randomPoints(seeded(3), 8, 3);
    expect(pointsApart(reduce(elevate({ points }, 40), { degree: 7 }).curve.points, points)).toBeLessThan(1e-11);
  });

  it.each(Object.entries(DEGENERATE))("takes %s", (_, points) => {
    for (const tolerance of [undefined, 1e-4]) expectProven({ points }, reduce({ points }, { degree: 5, tolerance }));
  });

  it("returns a curve within the degree as it is, and refuses bad input", () => {
    expect(reduce(spiral, { degree: 19 }).curve).toBe(spiral);
    expectError(() => reduce(spiral, { degree: 6, jacobi: [-1, 0] }), "INVALID_OPTION", /jacobi/);
    expectError(() => reduce(spiral), "INVALID_OPTION", /options/);
    expectError(() => reduce({ ...spiral, weights: spiral.points.map((_, i) => i + 1) }, { degree: 6 }), "UNSUPPORTED");
  });
});

/** The δ of every planar cubic with a curve's end curvatures: the roots of de Boor, Höllig and Sabin's quartic. */
function cubicSolutions(curve) {
  const cross = (a, b) => a[0] * b[1] - a[1] * b[0];
  const [start, end] = [0, 1].map((t) => geometryAt(curve, t));
  const chord = curve.points.at(-1).map((x, d) => x - curve.points[0][d]);
  const twist = 2 * cross(start.first, end.first);
  // δ₁ = p + q·δ₀², and δ₀ = r + s·δ₁².
  const [p, q] = [(6 * cross(start.first, chord)) / twist, -cross(start.first, start.second) / twist];
  const [r, s] = [(6 * cross(chord, end.first)) / twist, -cross(end.first, end.second) / twist];
  const quartic = [r + s * p * p, -1, 2 * s * p * q, 0, s * q * q].map((value, k) => value * 10 ** k);
  return roots(fromPower(quartic)).map((t) => [10 * t, p + q * 100 * t * t]);
}

describe("reduceG2", () => {
  it("is never worse than c1g2 in their norm", () => {
    const random = seeded(4);
    for (let run = 0; run < 60; run++) {
      const degree = randomInteger(random, 5, 8);
      const input = randomCurve(random, degree);
      const options = { degree, jacobi: [3 * random() - 0.5, 3 * random() - 0.5] };
      expect(reduceG2(input, options).normError).toBeLessThanOrEqual(
        reduceC1G2(input, options).normError * (1 + 1e-12),
      );
    }
  });

  it.each(paperExamples.c1g2)("beats the paper on its $name", ({ input, degree, weighted }) => {
    const result = reduceG2({ points: input }, { degree });
    expect(result.normError).toBeCloseTo(l2Distance({ points: input }, result.curve, paperWeight), 10);
    expect(result.normError).toBeLessThan(0.95 * weighted.normError);
  });

  it("finds the best planar cubic whenever there is one, and otherwise says so", () => {
    const random = seeded(5);
    const outcomes = { found: 0, none: 0 };
    for (let run = 0; run < 100; run++) {
      const input = { points: randomPoints(random, 6).map(([x, y], i) => [i + x, 2 * y]) };
      const solutions = cubicSolutions(input).filter((delta) => Math.min(...delta) >= 0.05);
      try {
        const result = reduceG2(input, { degree: 3 });
        outcomes.found++;
        expect(endMismatch(input, result.curve, "curvature")).toBeLessThan(1e-9);
        for (const [a, b] of solutions) {
          const handle = (t, delta) =>
            input.points[5 * t].map((x, d) => x + (delta * geometryAt(input, t).first[d]) / 3);
          const rival = { points: [input.points[0], handle(0, a), handle(1, -b), input.points[5]] };
          expect(result.normError).toBeLessThan(l2Distance(input, rival, paperWeight) * (1 + 1e-6));
        }
      } catch (error) {
        outcomes.none++;
        expect(error).toMatchObject({ code: "ENDS_UNREACHABLE", message: expect.stringMatching(/give a tolerance/) });
        expect(solutions).toEqual([]);
      }
    }
    expect(Math.min(outcomes.found, outcomes.none)).toBeGreaterThan(10);
  });

  it.each([
    [3, 2],
    [4, 2],
    [4, 3],
  ])("subdivides to degree %i in %i dimensions", (degree, dimension) => {
    const random = seeded(6);
    for (let run = 0; run < 4; run++) {
      const input = { points: randomPoints(random, 8, dimension) };
      const result = reduceG2(input, { degree, tolerance: 1e-3 });
      expect(result.errorBound).toBeLessThanOrEqual(1e-3);
      expectProven(input, result);
      expect(joinMismatch(result.curve, "curvature")).toBeLessThan(1e-9);
    }
  });

  it("says that a twisted curve has no G2 cubics, unless it is a cubic", () => {
    const cubic = { points: randomPoints(seeded(7), 4, 3) };
    expect(pointsApart(reduceG2(elevate(cubic, 6), { degree: 3 }).curve.points, cubic.points)).toBeLessThan(1e-11);
    const twisted = { points: randomPoints(seeded(7), 7, 3) };
    expectError(() => reduceG2(twisted, { degree: 3, tolerance: 1e-3 }), "ENDS_UNREACHABLE", /raise the degree/);
  });

  it.each(Object.entries(DEGENERATE))("gives a cubic and a quartic for %s, or says why not", (_, points) => {
    for (const degree of [3, 4]) {
      try {
        expectProven({ points }, reduceG2({ points }, { degree, tolerance: 1e-2 }));
      } catch (error) {
        expect(error.code).toBe("ENDS_UNREACHABLE");
      }
    }
  });

  it("takes a different order at each end", () => {
    const arch = {
      points: [
        [0, 0],
        [0, 1],
        [1, 2],
        [2.5, 2.4],
        [4, 2],
        [5, 1],
      ],
    };
    for (const [degree, other] of [
      [3, "G1"],
      [3, "C0"],
      [4, "G1"],
      [4, "C2"],
      [3, "free"],
    ]) {
      const { curve } = reduceG2(arch, { degree, ends: ["G2", other] });
      expect(endMismatch(arch, curve, "curvature", [0])).toBeLessThan(1e-9);
      const kept = { G1: "tangent", C2: "second" }[other];
      if (kept) expect(endMismatch(arch, curve, kept, [1])).toBeLessThan(1e-9);
    }
    expect(endMismatch(arch, reduceG2(arch, { degree: 2, ends: "G1" }).curve, "tangent")).toBeLessThan(1e-12);
    expectError(() => reduceG2(arch, { degree: 2 }), "ENDS_UNREACHABLE");
  });

  it("does not chase rounding beside an inflection, where pieces are nearly straight", () => {
    const count = (tolerance) => reduceG2(wave, { degree: 4, tolerance }).pieces.length;
    // The error falls with the fourth power of a piece's length.
    expect(count(1e-11)).toBeLessThan(1.2 * 100 ** (1 / 4) * count(1e-9));
  });

  it("refuses a request that takes too many searches", () => {
    expectError(
      () => reduceG2(spiral, { degree: 1, ends: "C0", tolerance: 1e-8 }),
      "LIMIT_EXCEEDED",
      /more than 50080 pieces/,
    );
  });

  it("keeps δ above minDelta", () => {
    expect(Math.min(...reduceG2(spiral, { degree: 8 }).delta)).toBeLessThan(1);
    expect(Math.min(...reduceG2(spiral, { degree: 8, minDelta: 1 }).delta)).toBeGreaterThanOrEqual(1);
    expectError(() => reduceG2(spiral, { degree: 8, minDelta: 2 }), "INVALID_OPTION", /minDelta/);
  });
});
