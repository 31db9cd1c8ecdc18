import { describe, expect, it } from "vitest";
import { randomSpline, seeded } from "#test/random";
import { distance, pointAt } from "#test/sample";
import { concatenate, endOf, joinCurves, piecesOf } from "../../../src/shared/placement/path.js";
import { near, samplesOf } from "./support.js";

const line = (...points) => ({ points });
const ZIGZAG = [0, 30, 40, 10, 20, 60, 0, 30].map((y, i) => [17 * i, y]);

/** How far the joined curve is from the given ones, span by span at equal shares of the span. */
function spanGap(curves, joined) {
  const given = curves.flatMap(piecesOf).flatMap((piece) => samplesOf(piece));
  const written = piecesOf(joined).flatMap((piece) => samplesOf(piece));
  expect(written).toHaveLength(given.length);
  return Math.max(...given.map((point, i) => distance(point, written[i])));
}

describe("joinCurves", () => {
  it("counts the gap that it closes between two curves", () => {
    const curves = [line([0, 0], [1, 0]), line([1, 0.01], [2, 0])];
    const { curve, moved } = joinCurves(curves);
    expect([spanGap(curves, curve), moved]).toEqual([0.01, 0.01]);
  });

  it("counts the gap that closes a loop", () => {
    const { curve, moved } = joinCurves([line([0, 0], [1, 0]), line([1, 0], [1, 1], [0, 0.25])], true);
    expect(curve.points.at(-1)).toEqual([0, 0]);
    expect(moved).toBeCloseTo(0.25, 12);
  });

  describe.each([1e-16, 1e-14, 1e-11, 1e-8, 1e-3])("keeps the shape of knots that are %d apart", (step) => {
    const crowded = (degree) => ({
      degree,
      points: ZIGZAG,
      knots: Array.from({ length: 9 + degree }, (_, i) => (i < 8 ? Math.max(0, i - degree) ** 2 * step : 1)),
    });
    const lead = line([-1e4, 0], [0, 0]);
    it.each([
      ["after a long line", [lead, crowded(3)]],
      ["in a polyline", [lead, crowded(1)]],
      ["with weights", [lead, { ...crowded(3), weights: [1, 3, 0.5, 1, 2, 1, 4, 1] }]],
      ["in a higher degree", [crowded(2), line([119, 30], [130, 0], [140, 9], [150, 0])]],
    ])("%s", (_, curves) => {
      const { curve, moved } = joinCurves(curves);
      expect(spanGap(curves, curve)).toBeLessThanOrEqual(moved + 1e-12);
      expect(moved).toBeLessThan(1e-9);
    });
  });

  it("counts what shifting knots moves, where it keeps them", () => {
    const spline = { degree: 3, points: ZIGZAG, knots: [0, 0, 0, 0, 0.1, 0.2, 0.3, 0.7, 1, 1, 1, 1] };
    const { curve, moved } = joinCurves([line([-300, 0], [-200, 0], [-100, 0], [0, 0]), spline]);
    expect([curve.points.length, moved > 0]).toEqual([11, true]);
  });

  it("keeps all of a spline that has a jump too small to split it", () => {
    const points = ZIGZAG.with(4, [51, 10 + 1e-9]);
    const spline = { degree: 3, points, knots: [0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2] };
    const { curve, moved } = joinCurves([spline, line([119, 30], [200, 0])]);
    expect(spanGap([spline, line([119, 30], [200, 0])], curve)).toBeLessThanOrEqual(moved);
    expect(moved).toBeLessThan(2e-9);
  });
});

describe("concatenate", () => {
  it("gives each piece one unit of the parameter", () => {
    const first = randomSpline(seeded(1), { degree: 3 });
    const second = line(endOf(first, 1), [5, 5], [6, 0], [7, 1]);
    const count = piecesOf(first).length;
    const joined = concatenate([first, second]);
    expect([pointAt(joined, 0.3 * count), pointAt(joined, count + 0.6)]).toEqual(
      near([pointAt(first, 0.3 * first.knots.at(-1)), pointAt(second, 0.6)], 12),
    );
  });

  it("leaves a gap as it is", () => {
    const { points, knots } = concatenate([line([0, 0], [1, 0]), line([2, 0], [3, 0])]);
    expect([points.length, knots]).toEqual([4, [0, 0, 1, 1, 2, 2]]);
  });
});
