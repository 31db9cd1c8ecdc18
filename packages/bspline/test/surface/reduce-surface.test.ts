import { elevate, insertKnot } from "@lowerdeg/bspline";
import { reduceSurface, surfaceDistance } from "@lowerdeg/bspline/surface";
import { pointCount, validate } from "@lowerdeg/core";
import { describe, expect, it } from "vitest";
import { expectError } from "#test/errors";
import { randomInteger, randomSpline, seeded } from "#test/random";
import { distance, domainOf, parameters, pointAt, pointsApart } from "#test/sample";
import layered from "../fixtures/slow-surface.json" with { type: "json" };
import { basisOf, curveAt, exactlyWithin, mapPoints, randomSurface, swapped, worstSample } from "./support.js";

/** Reduces, and checks what holds of every result. */
function reduceChecked(input, options) {
  const { surface, errorBound } = reduceSurface(input, options);
  validate(surface);
  for (const axis of [0, 1]) {
    expect(surface.degree[axis]).toBeLessThanOrEqual(options.degree[axis] ?? options.degree);
    expect(domainOf(basisOf(surface, axis))).toEqual(domainOf(basisOf(input, axis)));
  }
  expect(worstSample(input, surface, 2).error).toBeLessThanOrEqual(errorBound);
  expect(errorBound).toBeLessThanOrEqual(options.tolerance ?? Number.MAX_VALUE);
  return { surface, errorBound };
}

const corners = ({ points }) => [0, -1].flatMap((i) => [points.at(i)[0], points.at(i).at(-1)]);

/** A quintic profile from pole to pole, turned about the z axis. */
const BULB = (() => {
  const profile = [0, 1, 3, 0.5, 1, 0].map((radius, i) => [radius, i]);
  const circle = [0, 1, 2, 3, 4, 5, 6, 7, 0].map((k) => [
    [1, 1, 0, -1, -1, -1, 0, 1][k],
    [0, 1, 1, 1, 0, -1, -1, -1][k],
  ]);
  return {
    degree: [5, 2],
    knots: [
      [0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1],
      [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4],
    ],
    points: profile.map(([radius, z]) => circle.map(([x, y]) => [radius * x + 0, radius * y + 0, z + 0.1])),
    weights: profile.map(() => circle.map((_, k) => (k % 2 ? Math.SQRT1_2 : 1))),
  };
})();

describe("reduceSurface", () => {
  it("meets the tolerance on random surfaces of every form", () => {
    for (let seed = 0; seed < 30; seed++) {
      const random = seeded(seed);
      const direction = () => {
        const degree = randomInteger(random, 1, 7);
        const form = ["clamped", "unclamped", "periodic"][randomInteger(random, 0, 2)];
        return { degree, form, multiplicity: randomInteger(random, 1, degree + 1) };
      };
      const input = randomSurface(random, direction(), direction(), { rational: seed % 2, dimension: 1 + (seed % 4) });
      const degree = [randomInteger(random, 1, 4), randomInteger(random, 2, 4)];
      reduceChecked(input, { degree, tolerance: seed % 5 ? 0.03 : undefined, polynomial: seed % 3 === 0 });
    }
  });

  it.each([false, true])("reports a bound that is tight, and true in exact arithmetic (rational: %s)", (rational) => {
    const input = randomSurface(seeded(1), { degree: 4, spans: 1 }, { degree: 4, spans: 1 }, { rational });
    const { surface, errorBound } = reduceChecked(input, { degree: 3, tolerance: 1e-3 });
    const worst = worstSample(input, surface, 12);
    expect(exactlyWithin(input, surface, worst, errorBound)).toBe(true);
    expect(worst.error).toBeGreaterThan(0.9 * errorBound);
    expect(surfaceDistance(input, surface)).toBeLessThan(1.01 * errorBound);
    expect(corners(surface)).toEqual(corners(input));
  });

  it("returns a surface that is low enough as it is", () => {
    expect(reduceSurface(BULB, { degree: [5, 2], tolerance: 1 })).toEqual({
      surface: BULB,
      errorBound: 0,
      metric: "parametric",
    });
  });

  it.each([0, 1])("keeps circular sections, the seam and both poles, with the profile along axis %d", (axis) => {
    const turned = (surface) => (axis ? swapped(surface) : surface);
    const surface = turned(reduceChecked(turned(BULB), { degree: 3, tolerance: 1e-5 }).surface);
    expect([surface.degree[1], surface.knots[1]]).toEqual([2, BULB.knots[1]]);
    for (const row of surface.weights) expect(row).toEqual(BULB.weights[0]);
    for (const row of surface.points) expect(row.at(-1)).toEqual(row[0]);
    expect([surface.points[0], surface.points.at(-1)]).toEqual([BULB.points[0], BULB.points.at(-1)]);
    const section = curveAt(surface, 0.37);
    const radii = parameters([section], 5).map((v) => Math.hypot(...pointAt(section, v).slice(0, 2)));
    expect(Math.max(...radii) - Math.min(...radii)).toBeLessThan(1e-14);
  });

  it("gives a polynomial surface if asked, with its seam closed and its poles collapsed", () => {
    const { surface } = reduceChecked(BULB, { degree: 3, tolerance: 1e-3, polynomial: true });
    expect(surface.weights).toBeUndefined();
    for (const row of surface.points) expect(row.at(-1)).toEqual(row[0]);
    for (const i of [0, -1]) for (const point of surface.points.at(i)) expect(point).toEqual(BULB.points.at(i)[0]);
  });

  it("keeps a periodic surface closed, and smooth at its seams", () => {
    const periodic = { form: "periodic", spans: 6 };
    const input = randomSurface(seeded(2), periodic, periodic, { rational: true });
    const { surface } = reduceChecked(input, { degree: 3, tolerance: 1e-3 });
    for (const { points } of [surface, swapped(surface)]) {
      expect(points.at(-1)).toEqual(points[0]);
      const leaving = points[1][3].map((x, d) => x - points[0][3][d]);
      const arriving = points.at(-1)[3].map((x, d) => x - points.at(-2)[3][d]);
      const [a, b] = [leaving, arriving].map((leg) => leg.map((x) => x / Math.hypot(...leg)));
      expect(distance(a, b)).toBeLessThan(1e-9);
    }
  });

  it("keeps a crease where it is, with few points", () => {
    const zs = [0, 1, 0, 2, 1, 5, 1, 2, 0, 1, 0];
    const knots = [
      [...Array(6).fill(0), ...Array(5).fill(0.3), ...Array(6).fill(1)],
      [0, 0, 1, 1],
    ];
    const input = { degree: [5, 1], knots, points: zs.map((z, i) => [0, 1].map((y) => [i, y, z])) };
    const { surface } = reduceChecked(input, { degree: 3, tolerance: 1e-3 });
    expect(surface.knots[0].filter((knot) => knot === 0.3)).toHaveLength(3);
    expect(surface.points.length).toBeLessThan(30);
  });

  it.each([4, 9, 20])("recovers a cubic surface that was written in degree %d", (degree) => {
    const original = randomSurface(seeded(degree), { degree: 3 }, { degree: 3, spans: 3, multiplicity: 2 });
    const raise = (surface) => {
      const rows = surface.points.map((points) => elevate({ ...basisOf(surface, 1), points }, degree));
      const knots = [surface.knots[0], rows[0].knots];
      return swapped({ degree: [surface.degree[0], degree], knots, points: rows.map(({ points }) => points) });
    };
    const { surface } = reduceSurface(raise(raise(original)), { degree: 3, tolerance: 1e-6 });
    expect(surface.knots).toEqual(original.knots);
    expect(pointsApart(surface.points.flat(), original.points.flat())).toBeLessThan(1e-12);
  });

  it("keeps the spans without a tolerance, and leaves a Bézier patch one", () => {
    const input = randomSurface(seeded(4), { spans: 3 }, { spans: 2 });
    const { surface } = reduceChecked(input, { degree: 3 });
    expect(surface.knots.map((knots) => new Set(knots))).toEqual(input.knots.map((knots) => new Set(knots)));
    const patch = { id: "hood", points: randomSurface(seeded(5), { spans: 1 }, { spans: 1 }).points };
    expect(Object.keys(reduceChecked(patch, { degree: 2 }).surface)).toEqual(["id", "degree", "points"]);
  });

  it("keeps the derivatives across the borders that `ends` names", () => {
    const input = randomSurface(seeded(6), { degree: 2, spans: 1 }, { spans: 1 });
    const gapAt = (ends, v) => {
      const { surface } = reduceChecked(input, { degree: 3, tolerance: 1e-2, ends });
      return distance(pointAt(curveAt(input, 0.1), v), pointAt(curveAt(surface, 0.1), v));
    };
    for (const [ends, order] of [
      ["free", 1],
      ["G1", 2],
      ["C2", 3],
    ]) {
      expect(Math.log2(gapAt(ends, 2e-4) / gapAt(ends, 1e-4))).toBeCloseTo(order, 1);
    }
    expectError(() => reduceSurface(input, { degree: 3, ends: "C2" }), "ENDS_UNREACHABLE", /give a tolerance/);
  });

  it.each([1e-3, undefined])("keeps weights positive that differ widely (tolerance %s)", (tolerance) => {
    const input = randomSurface(seeded(7), { spans: 1 }, { degree: 1, spans: 1 });
    reduceChecked(
      { ...input, weights: [1, 1e-3, 1e-3, 1e3, 1e-3, 1].map((w) => [w, 2 * w]) },
      { degree: 3, tolerance },
    );
  });

  it("sees the thin layers of wild weights at once, and need not aim lower for them", () => {
    const { surface, errorBound } = reduceSurface(layered.input, layered.options);
    expect(errorBound).toBeLessThanOrEqual(layered.options.tolerance);
    expect(pointCount(surface)).toBeLessThan(220_000);
  });

  it("needs no more points far from the origin, or with a tiny span", () => {
    const input = randomSurface(seeded(8), {}, { degree: 4 });
    const count = (surface) => pointCount(reduceSurface(surface, { degree: 3, tolerance: 1e-4 }).surface);
    expect(count(mapPoints(input, (point) => point.map((x) => x + 1e7)))).toBeLessThan(1.1 * count(input));
    const knots = [input.knots[0].with(6, 5e-8), input.knots[1]];
    expect(count({ ...input, knots })).toBeLessThan(2 * count(input));
  });

  it("takes a surface that is one point", () => {
    const input = mapPoints(randomSurface(seeded(9)), () => [1, 2, 3]);
    expect(reduceSurface(input, { degree: 3, tolerance: 1e-9 }).errorBound).toBe(0);
  });

  it("finds fewer points with more effort", () => {
    const input = randomSurface(seeded(10), { spans: 1 }, { spans: 1 });
    const [fast, best] = ["fast", "best"].map((effort) => reduceChecked(input, { degree: 3, tolerance: 1e-3, effort }));
    expect(pointCount(best.surface)).toBeLessThan(pointCount(fast.surface));
  });

  it.each([
    [{ degree: [3] }, "INVALID_OPTION", /degree/],
    [{ degree: [3, 0] }, "INVALID_OPTION", /degree is 0/],
    [{ degree: 3, tolerance: -1 }, "INVALID_OPTION", /tolerance/],
    [{ degree: 3, effort: "most" }, "INVALID_OPTION", /effort/],
    [{ degree: 9, ends: "round" }, "INVALID_OPTION", /ends/],
    [{ degree: 3, tolerance: 1e-16 }, "TOLERANCE_UNREACHABLE", /or more/],
    [{ degree: 1, tolerance: 2e-6 }, "LIMIT_EXCEEDED", /raise the tolerance/],
  ])("refuses %j", (options, code, message) => {
    expectError(() => reduceSurface(randomSurface(seeded(11)), options), code, message);
  });
});

it("a surface whose third derivative jumps keeps those knots, and pays about a point for each", () => {
  const section = randomSpline(seeded(8), { degree: 5, spans: 1 });
  const cubic = elevate(randomSpline(seeded(9), { degree: 3, spans: 8 }), 5);
  const end = cubic.knots.at(-1);
  const smooth = [...new Set(cubic.knots)]
    .slice(1, -1)
    .flatMap((knot) => [knot, knot, knot])
    .reduce(insertKnot, { ...section, knots: section.knots.map((knot) => knot && end) });
  const sweep = (points) => ({
    degree: [5, 1],
    knots: [cubic.knots, [0, 0, 1, 1]],
    points: points.map((point) => [0, 1].map((z) => [...point, z])),
  });
  const rough = smooth.points.map((point, i) => point.map((x, d) => x + cubic.points[i][d]));
  const [a, b] = [smooth.points, rough].map(
    (points) => reduceSurface(sweep(points), { degree: 3, tolerance: 1e-6 }).surface,
  );
  expect(b.knots[0]).toEqual(expect.arrayContaining([...new Set(cubic.knots)]));
  expect(b.points.length).toBeLessThanOrEqual(a.points.length + 8);
});
