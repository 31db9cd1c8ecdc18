import { sizeOf } from "@lowerdeg/core";
import { distance, reduce } from "@lowerdeg/reduce";
import { describe, expect, it } from "vitest";
import { expectError } from "#test/errors";
import { sampledError } from "#test/sample";

const quintic = {
  id: "rib",
  points: [
    [0, 0],
    [1, 3],
    [3, 4],
    [5, -1],
    [7, 2],
    [9, 0],
  ],
};
const band = { lower: [[0], [1], [-1], [0]], upper: [[1], [2], [0], [1]] };

describe("reduce", () => {
  it("meets a tolerance, keeps the id and leaves its input alone", () => {
    const input = structuredClone(quintic);
    const { curve, errorBound, metric } = reduce(input, { degree: 3, tolerance: 1e-3 });
    expect([curve.id, curve.degree, metric]).toEqual(["rib", 3, "parametric"]);
    expect(sampledError(input, curve)).toBeLessThanOrEqual(errorBound);
    expect(errorBound).toBeLessThanOrEqual(1e-3);
    expect(input).toEqual(quintic);
  });

  it("keeps the one span of a Bézier curve without a tolerance", () => {
    expect(Object.keys(reduce(quintic, { degree: 3 }).curve)).toEqual(["id", "degree", "points"]);
  });

  it.each([{}, { metric: "shape" }, { method: "l2" }])(
    "returns a curve within the degree as it is, with %j",
    (options) => {
      expect(reduce(quintic, { degree: 5, tolerance: 1, ...options })).toMatchObject({ curve: quintic, errorBound: 0 });
    },
  );

  it("takes a tolerance relative to the size", () => {
    expect(reduce(quintic, { degree: 3, tolerance: 1e-4, relative: true })).toEqual(
      reduce(quintic, { degree: 3, tolerance: 1e-4 * sizeOf(quintic) }),
    );
  });

  it("picks the reducer from the geometry and the options", () => {
    expect(reduce(quintic, { degree: 3, tolerance: 1e-3, metric: "shape" }).metric).toBe("shape");
    expect(reduce(band, { degree: 2 }).curve.lower).toHaveLength(3);
    const { points } = reduce(quintic, { degree: 2, tolerance: 1, truetype: true, round: true }).curve;
    expect(points.flat().every(Number.isInteger)).toBe(true);
  });

  it("takes a surface, with a degree for each direction, in the parametric metric", () => {
    const patch = { points: quintic.points.map(([x, z]) => quintic.points.map(([y, w]) => [x, y, z * w])) };
    const { surface, errorBound, metric } = reduce(patch, { degree: [3, 5], tolerance: 0.01, metric: "shape" });
    expect([surface.degree, metric]).toEqual([[3, 5], "parametric"]);
    expect(errorBound).toBeLessThanOrEqual(0.01);
    expect(distance(patch, surface)).toBeLessThan(1.02 * errorBound);
  });

  it.each([
    [undefined, /options is missing/],
    [{}, /degree is missing/],
    [{ degree: 0 }, /degree is 0/],
    [{ degree: "3" }, /degree is "3"/],
    [{ degree: [3, 3] }, /degree is a list/],
    [{ degree: 3, tolerance: 0 }, /tolerance is 0/],
    [{ degree: 3, tolerance: Number.NaN }, /tolerance is NaN/],
    [{ degree: 3, tolerence: 1 }, /no option "tolerence"/],
    [{ degree: 3, relative: true }, /add tolerance/],
    [{ degree: 3, metric: "hausdorff" }, /parametric, shape/],
    [{ degree: 3, effort: "max" }, /fast, best/],
    [{ degree: 9, ends: "smooth" }, /ends is "smooth"/],
    [{ degree: 3, method: "toString" }, /l2, g1/],
    [{ degree: 3, contact: 1 }, /option of method interval/],
    [{ degree: 2, method: "l2", truetype: true }, /does not go with method l2/],
    [{ degree: 3, truetype: true }, /2 for TrueType/],
    [{ degree: 2, round: true }, /add truetype/],
  ])("names what is wrong with %j", (options, message) => {
    expectError(() => reduce(quintic, options), "INVALID_OPTION", message);
  });

  it.each([null, 3, [], {}, { points: [[0], [Number.NaN]] }])("refuses the geometry %j", (input) => {
    expectError(() => reduce(input, { degree: 3 }), "INVALID_GEOMETRY");
  });
});

describe("distance", () => {
  const [even, uneven] = [
    {
      points: [
        [0, 0],
        [4, 0],
      ],
    },
    {
      points: [
        [0, 0],
        [0, 0],
        [4, 0],
      ],
    },
  ];

  it("sees the parameter in one metric, and not in the other", () => {
    expect(distance(even, uneven)).toBeGreaterThanOrEqual(1);
    expect(distance(even, uneven)).toBeLessThan(1.01);
    expect(distance(even, uneven, { metric: "shape" })).toBeLessThan(1e-9);
  });

  it("refuses what has no distance", () => {
    expectError(() => distance(even, band), "UNSUPPORTED", /interval/);
    expectError(() => distance(even, { points: [even.points, even.points] }), "UNSUPPORTED", /a curve and a surface/);
  });
});
