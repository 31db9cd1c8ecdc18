import { reduceSpline } from "@lowerdeg/bspline";
import fc from "fast-check";
import { expect, it } from "vitest";
import { randomSpline, seeded } from "#test/random";
import { poseProblem } from "../../src/engine/cut/problem.js";
import { cubicSums } from "../../src/engine/optimise/cubic-sums.js";
import { asDraft } from "../../src/engine/optimise/shape/fit-shape.js";
import { spanSums } from "../../src/engine/optimise/span-sums.js";
import { fitZones } from "../../src/engine/solve.js";
import { splines } from "./support.js";

it("best never has more points than fast", () => {
  const property = fc.property(splines, (input) => {
    const [fast, best] = ["fast", "best"].map((effort) => reduceSpline(input, { degree: 3, tolerance: 1e-3, effort }));
    expect(best.curve.points.length).toBeLessThanOrEqual(fast.curve.points.length);
  });
  fc.assert(property, { seed: 5, numRuns: 20 });
});

it.each([1, 2, 3, 4])("the sums for a cubic are those for any degree, in %i dimensions", (dimension) => {
  const random = seeded(dimension);
  const problem = poseProblem([randomSpline(random, { dimension })], { degree: 3, tolerance: 0.01 });
  const [{ zone, fit }] = fitZones(problem);
  const draft = asDraft(zone, fit);
  const weights = draft.squares.map(random);
  for (const forgiven of [0, 0.9]) {
    const length = 4 * dimension + 5;
    const [cubic, general] = [cubicSums, spanSums].map((sumsOf) => {
      const sums = new Float64Array(length * (length + 1));
      sumsOf(zone, draft, weights, forgiven, 1, 1, length, sums);
      return sums.filter((_, at) => at % length <= at / length);
    });
    expect(Math.max(...general.map(Math.abs))).toBeGreaterThan(0.01);
    expect(Math.max(...cubic.map((sum, at) => Math.abs(sum - general[at])))).toBeLessThan(1e-12);
  }
});
