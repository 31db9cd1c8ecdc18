import { describe, expect, it } from "vitest";
import { endsMeet, isBezierChain } from "../src/chain.js";

const withKnots = (degree, knots) => ({ degree, knots, points: knots.slice(degree + 1).map((x, i) => [x, i]) });

describe("a chain of Béziers", () => {
  it.each([
    [1, [0, 0, 1, 5, 5]],
    [2, [0, 0, 0, 1, 1, 4, 4, 4]],
    [2, [-1, 0, 0, 1, 1, 4, 4, 7]],
  ])("of degree %d may have the knots %j", (degree, knots) => {
    expect(isBezierChain(withKnots(degree, knots))).toBe(true);
  });

  it.each([
    ["a jump", 1, [0, 0, 1, 1, 5, 5]],
    ["single knots", 2, [0, 0, 0, 1, 2, 4, 4, 4]],
    ["an open end", 2, [0, 0, 0, 1, 1, 4, 5, 6]],
    ["an open start", 2, [-2, -1, 0, 1, 1, 4, 4, 4]],
  ])("has no %s", (_, degree, knots) => {
    expect(isBezierChain(withKnots(degree, knots))).toBe(false);
  });
});

it("takes two ends for one within six digits, unless the tolerance is finer", () => {
  const points = [
    [100, 0],
    [0, 100],
  ];
  expect(endsMeet([100, 0], [100.001, 0, 0], points)).toBe(true);
  expect(endsMeet([100, 0], [100.01, 0], points)).toBe(false);
  expect(endsMeet([100, 0], [100.001, 0], points, 0.002)).toBe(false);
});
