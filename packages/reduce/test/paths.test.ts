import { readFileSync } from "node:fs";
import { bezierPieces, reduce } from "@lowerdeg/reduce";
import { expect, test } from "vitest";
import { expectError } from "#test/errors";

const wave = {
  id: "wave",
  points: [
    [0, 0],
    [1, 3],
    [3, 4],
    [5, -1],
    [7, 2],
    [9, 0],
  ],
};

test("arcs need no degree, and beziers come apart into their pieces", () => {
  const { curve, arcs, metric } = reduce(wave, { arcs: true, tolerance: 0.01 });
  expect([curve.id, curve.degree, metric, arcs[0].from]).toEqual(["wave", 2, "shape", [0, 0]]);
  const cubics = reduce(wave, { beziers: true, degree: 3, tolerance: 0.01 }).curve;
  expect(bezierPieces(cubics).flatMap((piece, i) => piece.curve.points.slice(i && 1))).toEqual(cubics.points);
});

test.each([
  [{ arcs: true }, "INVALID_OPTION", /tolerance is missing/],
  [{ degree: 3, simplify: true }, "INVALID_OPTION", /tolerance is missing/],
  [{ arcs: true, beziers: true, tolerance: 1 }, "INVALID_OPTION", /arcs does not go with beziers/],
  [{ arcs: true, metric: "parametric", tolerance: 1 }, "INVALID_OPTION", /parametric/],
  [{ arcs: true, method: "g1", tolerance: 1 }, "INVALID_OPTION", /method g1/],
  [{ arcs: true, corner: 200, tolerance: 1 }, "INVALID_OPTION", /corner is 200/],
  [{ degree: 3, corner: 20 }, "INVALID_OPTION", /corner goes with/],
  [{ arcs: true, ends: "C1", tolerance: 1 }, "ENDS_UNREACHABLE", /at most G1/],
])("%j is refused", (options, code, message) => expectError(() => reduce(wave, options), code, message));

test("a gentle curve at a fine tolerance becomes lines within it", () => {
  const { arcs, errorBound } = reduce(
    {
      points: [
        [0, 0],
        [500, 0.2],
        [1000, 0],
      ],
    },
    { arcs: true, tolerance: 1e-6 },
  );
  const offsets = arcs.map(({ from, to }) => {
    const [t, y] = [(from[0] + to[0]) / 2000, (from[1] + to[1]) / 2];
    return Math.abs(0.4 * t * (1 - t) - y);
  });
  expect(arcs.length).toBeLessThan(400);
  expect(Math.max(...offsets)).toBeLessThanOrEqual(errorBound);
  expect(errorBound).toBeLessThanOrEqual(1e-6);
});

test("a spike at a corner leaves no line without a length", () => {
  const { input, options } = JSON.parse(
    readFileSync(new URL("fixtures/spike-at-corner.json", import.meta.url), "utf8"),
  );
  const { points } = reduce(input, options).curve;
  expect(points.filter((point, i) => `${point}` === `${points[i - 1]}`)).toEqual([]);
  expect(points.length).toBeLessThan(10);
});
