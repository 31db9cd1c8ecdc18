// What makes an enclosure exact and its bound true, each on an input that nothing else would cover.
import { reduceInterval } from "@lowerdeg/interval";
import { expect, it, onTestFinished, vi } from "vitest";
import { exactlyWithin } from "#test/exact";
import { provesAbove } from "../src/prove-above.js";
import { Slack } from "../src/slack.js";
import { joinPieces } from "../src/subdivide.js";
import { encloses } from "./exact-enclosure.js";

const column = (values) => values.map((x) => [x]);

it("proves nothing of a bound that dips in either half, or by less than halving can see", () => {
  expect(provesAbove([0.5], [0, 1, 0, 0])).toBe(true);
  expect(provesAbove([0.4], [0, 1, 0, 0])).toBe(false);
  expect(provesAbove([0.4], [0, 0, 1, 0])).toBe(false);
  // Above 0 only for t below 2e-20, and then by about 1e-40.
  expect(provesAbove([0], [0, 1e-20, -1])).toBe(false);
});

it("returns the stepped band if the linear programme's is not proven", () => {
  const blind = vi.spyOn(Slack.prototype, "criticalPoints").mockReturnValue([0, 1]);
  onTestFinished(() => blind.mockRestore());
  const band = { lower: column([0, 3, -2, 4, -1, 2, 0]), upper: column([1, 4, -1, 5, 0, 3, 1]) };
  expect(encloses(reduceInterval(band, { degree: 3 }).curve, band)).toBe(true);
});

it("bounds the move of a corner, when only the lower boundaries move and both do", () => {
  const band = {
    lower: [
      [0, 0],
      [-6, -8],
      [0, 0],
    ],
    upper: [
      [1, 1],
      [1, 1],
      [1, 1],
    ],
  };
  expect(reduceInterval(band, { degree: 1 }).errorBound).toBeGreaterThanOrEqual(5);
});

it("encloses a sliver that it leaves out, and counts the widening", () => {
  const knots = [0, 0, 0, 1, 1, 1 + 1e-9, 1 + 1e-9, 2, 2, 2];
  const values = column([0, 1, 2, 2 + 1e-4, 2, 3, 4]);
  const band = { degree: 2, knots, lower: values, upper: values };
  const { curve, errorBound, pieces } = reduceInterval(band, { degree: 1, tolerance: 1 });
  expect(pieces).toHaveLength(2);
  expect(encloses(curve, band)).toBe(true);
  expect(
    exactlyWithin({ degree: 2, knots, points: values }, 0.5, { ...curve, points: curve.upper }, 0.5, errorBound),
  ).toBe(true);
});

it("gives a join the wider of the two intervals that meet there", () => {
  const piece = (from, lower, upper) => ({ from, to: from + 1, bands: [{ lower, upper }], bound: 0 });
  const { lower, upper } = joinPieces([piece(0, [0, 1], [0, 2]), piece(1, [0.9, 0], [2.1, 0])], 1, [0.2]);
  expect([lower[1], upper[1]]).toEqual([[0.9], [2.1]]);
});
