import { isBezierChain } from "@lowerdeg/core/kit";
import { describe, expect, it } from "vitest";
import { expectError } from "#test/errors";
import { pick } from "#test/hard-curves";
import { kinksOf, lengthAlong, listOf, onCircle, onSection, samplesOf, shaken, strayOf } from "#test/points";
import { randomInteger, randomPoints, seeded } from "#test/random";
import { distance, pointAt } from "#test/sample";
import { fitPoints, reduce } from "../../src/index.js";
import { arcGap } from "../../src/points/arc-gap.js";

const TARGETS = [
  {},
  { degree: 1 },
  { degree: 2 },
  { degree: 5 },
  { beziers: true },
  { beziers: true, degree: 2 },
  { arcs: true },
];
const SMOOTH = TARGETS.filter(({ degree }) => degree !== 1);
const onEgg = (u) => onCircle(2 * Math.PI * u).map((x, d) => x * (d ? 0.6 + 0.1 * Math.cos(2 * Math.PI * u) : 1));
const ARCH = listOf(5, (u) => [100 * u, 40 * Math.sin(3 * u)]);

/** Sparse, uneven, repeated, noisy or on a coarse grid, at any scale and place. */
function hardPoints(random, dimension) {
  const count = pick(random, [2, 3, 5, 9, 30, 120]);
  const waves = randomPoints(random, 3, dimension);
  const skew = pick(random, [1, 1, 4]);
  const along = (u) =>
    waves[0].map((_, d) => waves.reduce((sum, wave, k) => sum + wave[d] * Math.sin((k + 1) * 3 * u ** skew + d), 0));
  const onGrid = () => waves[0].map(() => randomInteger(random, 0, 2));
  const clean = random() < 0.2 ? listOf(Math.min(count, 9), onGrid) : listOf(count, along);
  const repeated = random() < 0.3 ? clean.flatMap((point) => (random() < 0.5 ? [point, point] : [point])) : clean;
  const [scale, offset] = [pick(random, [1, 1, 1e-100, 1e100]), pick(random, [0, 0, 1e6])];
  const points = shaken(random, repeated, pick(random, [0, 0, 1e-7, 0.005]));
  return { scale, offset, points: points.map((point) => point.map((x) => (x + offset) * scale)) };
}

it("keeps its promises for hard points, in every target", () => {
  const first = Number(process.env.LOWERDEG_SEED ?? 0);
  for (let seed = first; seed < first + Number(process.env.LOWERDEG_CASES ?? 150); seed++) {
    const random = seeded(seed);
    const target = pick(random, TARGETS);
    const { scale, offset, points } = hardPoints(random, target.arcs ? 2 : randomInteger(random, 2, 3));
    const share = pick(random, [undefined, 1e-3, 0.02, 0.02, 50]);
    const options = { ...target, tolerance: share && share * scale, closed: random() < 0.3 };
    const { curve, errorBound, parameters, metric } = fitPoints(points, options);
    const worst = Math.max(...points.map((point, i) => distance(point, pointAt(curve, parameters[i]))));
    const way = options.closed ? [...points, points[0]] : points;
    expect({
      seed,
      metric,
      // The test's own evaluation rounds too.
      isBound: worst <= errorBound + 1e-15 * (offset + 3) * scale,
      isWithin: errorBound <= (options.tolerance ?? 1e-12 * (offset + 10) * scale),
      isInOrder: parameters.every((t, i) => i === 0 || t >= parameters[i - 1]),
      isOfDegree: curve.degree <= (target.degree ?? 3) && (!target.beziers || isBezierChain(curve)),
      isShort: lengthAlong(samplesOf(curve, 4)) <= 1.58 * lengthAlong(way) + 1e-9 * offset * scale,
      ends: [curve.points[0], curve.points.at(-1)],
    }).toEqual({
      seed,
      metric: "points",
      isBound: true,
      isWithin: true,
      isInOrder: true,
      isOfDegree: true,
      isShort: true,
      ends: [way[0], way.at(-1)],
    });
  }
});

describe.each(SMOOTH)("with %j", (target) => {
  it.each([undefined, 0.05])("a closed curve has no kink, not even at its seam, at the tolerance %s", (tolerance) => {
    const { curve } = fitPoints(listOf(15, onEgg).slice(1), { ...target, tolerance, closed: true });
    expect(kinksOf(curve)).toEqual([]);
    expect(strayOf(curve, listOf(400, onEgg))).toBeLessThan(0.2);
  });

  it("a section keeps its trailing edge and nothing else", () => {
    const { curve } = fitPoints(
      listOf(61, (u) => onSection(u)),
      { ...target, tolerance: 0.05 },
    );
    expect(kinksOf(curve)).toEqual([[200, 0]]);
    expect(
      strayOf(
        curve,
        listOf(801, (u) => onSection(u)),
      ),
    ).toBeLessThan(0.06);
  });
});

describe("few control points", () => {
  it("are enough for a noisy loop", () => {
    const { curve } = fitPoints(shaken(seeded(1), listOf(1000, onEgg).slice(1), 0.2), { tolerance: 1, closed: true });
    expect(curve.points.length).toBeLessThanOrEqual(12);
    expect(kinksOf(curve)).toEqual([]);
  });

  it("never outnumber those of the curve through all points", () => {
    expect(fitPoints(ARCH, { tolerance: 1e-7, degree: 2 }).curve.points.length).toBeLessThanOrEqual(
      fitPoints(ARCH, { degree: 2 }).curve.points.length,
    );
    expect(fitPoints(ARCH, { tolerance: 1e-7, degree: 1 }).curve.points).toEqual(ARCH);
  });
});

it.each(TARGETS)("a tolerance near rounding is met by joining the points, with %j", (target) => {
  expect(fitPoints(ARCH, { ...target, tolerance: 1e-11 }).errorBound).toBeLessThanOrEqual(1e-11);
});

describe("arcs", () => {
  const slot = [1, -1].flatMap((side) =>
    listOf(7, (u) => [side * (40 + 10 * Math.sin(Math.PI * u)), -10 * side * Math.cos(Math.PI * u)]),
  );
  const tilted = ([x, y]) => [x, 0.6 * y, 0.8 * y + 5];

  it.each([undefined, 0.001])(
    "give back the lines and circles that the points lie on, at the tolerance %s",
    (tolerance) => {
      const { arcs } = fitPoints(slot, { arcs: true, closed: true, tolerance });
      expect(arcs.map(({ radius = 0 }) => radius)).toEqual([10, 0, 10, 0].map((radius) => expect.closeTo(radius, 3)));
    },
  );

  it.each([undefined, 0.01])("may lie in any plane, at the tolerance %s", (tolerance) => {
    const { normal, errorBound } = fitPoints(ARCH.map(tilted), { arcs: true, tolerance });
    expect(normal).toEqual([0, -0.8, 0.6].map((x) => expect.closeTo(x, 9)));
    expect(errorBound).toBeLessThan(tolerance ?? 1e-10);
  });

  it.each([undefined, 0.01])("are refused for a helix, at the tolerance %s", (tolerance) => {
    const helix = listOf(12, (u) => [...onCircle(6 * u), 30 * u]);
    expectError(() => fitPoints(helix, { arcs: true, tolerance }), "UNSUPPORTED", /cannot become arcs/);
  });

  it("count in the bound as far as their list differs from their curve", () => {
    const fit = fitPoints(slot, { arcs: true, closed: true });
    const [first, ...rest] = fit.arcs;
    expect(arcGap(fit)).toBeLessThan(1e-11);
    // A bulge that is less by a thousandth moves the middle by that share of half the chord.
    expect(arcGap({ ...fit, arcs: [{ ...first, bulge: first.bulge - 0.001 }, ...rest] })).toBeGreaterThan(0.01);
    expect(arcGap({ ...fit, arcs: fit.arcs.slice(0, -1) })).toBe(Infinity);
  });

  it("count an end that is off their plane in the bound", () => {
    const lifted = listOf(9, (u) => [...onCircle(2 * u), 0]).with(8, [...onCircle(2), 0.002]);
    const fit = fitPoints(lifted, { arcs: true, tolerance: 0.5 });
    const atPoints = Math.max(...lifted.map((point, i) => distance(point, pointAt(fit.curve, fit.parameters[i]))));
    expect(arcGap(fit)).toBeGreaterThan(1e-4);
    expect(fit.errorBound).toBeGreaterThanOrEqual(atPoints + arcGap(fit));
  });
});

describe("input", () => {
  it("may be objects or typed arrays, and is left as it was", () => {
    const frozen = Object.freeze(ARCH.map((point) => Object.freeze([...point])));
    const fit = fitPoints(frozen, { tolerance: 0.1 });
    expect(
      fitPoints(
        ARCH.map(([x, y]) => ({ x, y, pressure: 1 })),
        { tolerance: 0.1 },
      ),
    ).toEqual(fit);
    expect(
      fitPoints(
        ARCH.map((point) => Float64Array.from(point)),
        { tolerance: 0.1 },
      ),
    ).toEqual(fit);
    expect(fit.curve.points[0]).not.toBe(frozen[0]);
  });

  it("may set the tolerance by its size", () => {
    const size = Math.hypot(100, ARCH[2][1]);
    expect(fitPoints(ARCH, { tolerance: 0.01, relative: true }).errorBound).toBeCloseTo(
      fitPoints(ARCH, { tolerance: 0.01 * size }).errorBound,
      9,
    );
  });

  it.each([
    ["no list", "0,0 1,1", {}, "INVALID_GEOMETRY", /list of 2 or more/],
    ["one point", [[1, 2]], {}, "INVALID_GEOMETRY", /list of 2 or more/],
    ["a missing y", [{ x: 0, y: 0 }, { x: 1 }], {}, "INVALID_GEOMETRY", /points\[1\]\.y is missing/],
    [
      "NaN",
      [...ARCH, [1, Number.NaN]],
      { tolerance: 0.1, relative: true },
      "INVALID_GEOMETRY",
      /points\[5\]\[1\] is NaN/,
    ],
    ["mixed dimensions", [...ARCH, [1, 2, 3]], {}, "INVALID_GEOMETRY", /points\[5\] has 3/],
    ["an unknown option", ARCH, { tolerence: 1 }, "INVALID_OPTION", /no option "tolerence"/],
    ["a tolerance of 0", ARCH, { tolerance: 0 }, "INVALID_OPTION", /above 0/],
    ["two targets", ARCH, { arcs: true, beziers: true }, "INVALID_OPTION", /does not go with/],
    ["a tolerance below rounding", ARCH, { tolerance: 1e-17 }, "TOLERANCE_UNREACHABLE", /use \S+e-1\d or more/],
  ])("with %s is refused", (_, points, options, code, message) => {
    expectError(() => fitPoints(points, options), code, message);
  });
});

describe("reduce with points", () => {
  const polyline = { id: "arch", degree: 1, knots: [0, 0, 1, 2, 3, 4, 4], points: ARCH };

  it("fits a polyline's vertices", () => {
    const fit = fitPoints(ARCH, { tolerance: 0.1 });
    expect(reduce(polyline, { points: true, tolerance: 0.1, metric: "shape" })).toEqual({
      ...fit,
      curve: { id: "arch", ...fit.curve },
    });
  });

  it("refuses other curves, and what points cannot keep", () => {
    expectError(() => reduce({ points: ARCH }, { points: true }), "UNSUPPORTED", /degree 1/);
    expectError(() => reduce(polyline, { points: true, ends: "C1" }), "INVALID_OPTION", /no derivatives/);
    expectError(() => reduce(polyline, { points: true, metric: "parametric" }), "INVALID_OPTION", /no parameter/);
  });
});

it.each([{}, { arcs: true }, { tolerance: 0.1 }])("a closed curve of one point is that point, under %j", (options) => {
  expect(
    fitPoints(
      [
        [1, 1],
        [1, 1],
      ],
      { ...options, closed: true },
    ).errorBound,
  ).toBe(0);
});

it("arcs take points whose noise leaves their plane, and count that in the bound", () => {
  const points = Array.from({ length: 200 }, (_, i) => [
    9 * Math.cos(i / 80),
    6 * Math.sin(i / 80),
    0.004 * Math.sin(i * i),
  ]);
  const { arcs, curve, errorBound, parameters } = fitPoints(points, { arcs: true, tolerance: 0.01 });
  expect(arcs.length).toBeLessThan(12);
  expect(errorBound).toBeLessThanOrEqual(0.01);
  for (const [i, point] of points.entries())
    expect(distance(point, pointAt(curve, parameters[i]))).toBeLessThanOrEqual(errorBound);
});
