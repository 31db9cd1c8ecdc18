import { derivatives, evaluate, insertKnot } from "@lowerdeg/bspline";
import { sizeOf } from "@lowerdeg/core";
import { reduceTrueType, reduceTrueTypeMasters } from "@lowerdeg/reducers-geometric/truetype";
import { describe, expect, test } from "vitest";
import { expectError } from "#test/errors";
import { randomPoints, randomSpline, seeded } from "#test/random";
import { distance, domainOf, pointsApart } from "#test/sample";
import { bezier, countOf, expectEndsKept, expectShapeWithin, expectTrueType, moved } from "./support.js";

const ARCH = bezier(0, 0, 0, 276, 224, 500, 500, 500);
const WAVE = bezier(0, 0, 300, 20, -50, 400, 420, 380);
const SHAPE = { tolerance: 1, metric: "shape" };
const MODES = ["parametric", "shape"].flatMap((metric) => ["fast", "best"].map((effort) => ({ metric, effort })));

function convert(input, options) {
  const result = reduceTrueType(input, options);
  expectTrueType(input, result, options);
  return result;
}

const inSpace = ({ points }) => ({ points: points.map(([x, y]) => [x, 0.6 * y, 0.8 * y]) });
const randomGlyphCubic = (random) => ({
  points: randomPoints(random, 4).map((p) => p.map((x) => Math.round(400 * x))),
});

describe.each(MODES)("$metric, $effort", (mode) => {
  test("random cubics keep their ends and hold their bound at any tolerance", () => {
    const random = seeded(1);
    for (let i = 0; i < 24; i++) {
      const input = randomGlyphCubic(random);
      expectEndsKept(input, convert(input, { ...mode, tolerance: 100 / 2 ** (i / 2) }).curve);
    }
  });

  test.each([
    ["a loop", bezier(0, 0, 400, 300, -100, 300, 300, 0)],
    ["a closed loop", bezier(0, 0, 300, 300, -300, 300, 0, 0)],
    ["a cusp", bezier(0, 0, 300, 300, 0, 300, 300, 0)],
    ["a hairpin", bezier(0, 0, 500, 0, 500, 1, 0, 1)],
    ["a line that turns back", bezier(0, 0, 400, 0, -200, 0, 100, 0)],
    ["a line out and home", bezier(5, 5, 90, 70, 5, 5, 5, 5)],
    ["a handle of no length", bezier(0, 0, 0, 0, 100, 200, 300, 200)],
    ["parallel tangents", bezier(0, 0, 0, 100, 200, 100, 200, 0)],
  ])("a cubic with %s is followed, in the plane and in space", (_, cubic) => {
    for (const input of [cubic, inSpace(cubic)]) {
      const result = convert(input, { ...mode, tolerance: 0.5 });
      expectEndsKept(input, result.curve);
      expect(countOf(result)).toBeLessThan(14);
    }
  });

  test("no control point flies off a nearly straight cubic with an inflection", () => {
    const input = bezier(858, -113, 739, -68, 624, -31, 533, 0);
    for (const tolerance of [0.5, 50, undefined]) {
      const { curve } = convert(input, { ...mode, tolerance });
      expectEndsKept(input, curve);
      expect(sizeOf({ points: [...input.points, ...curve.points] })).toBe(sizeOf(input));
    }
  });

  test.each([false, true])("a glyph moved by whole units gives the same quadratics, moved (round: %s)", (round) => {
    const random = seeded(2);
    const options = { ...mode, tolerance: 1, round };
    for (let i = 0; i < 100; i++) {
      const input = randomGlyphCubic(random);
      const here = moved(reduceTrueType(input, options).curve, [1237, -4001]);
      const there = reduceTrueType(moved(input, [1237, -4001]), options).curve;
      expect(pointsApart(here.points, there.points)).toBeLessThanOrEqual(round ? 0 : 2e-12);
    }
  });

  test("features of size 1 near 1e7 cost no more points than at the origin", () => {
    const small = { points: WAVE.points.map((p) => p.map((x) => x / 512)) };
    const options = { ...mode, tolerance: 1e-4 };
    expect(countOf(convert(moved(small, [1e7, -1e7]), options))).toBe(countOf(convert(small, options)));
  });

  test.each([
    { degree: 7, spans: 1, dimension: 3 },
    { degree: 4, spans: 1, dimension: 1 },
    { degree: 3, spans: 3, dimension: 5 },
    { degree: 2, spans: 3, rational: true },
    { degree: 3, spans: 3, multiplicity: 3 },
    { degree: 1, spans: 3 },
    { degree: 4, spans: 3, form: "unclamped" },
    { degree: 3, spans: 5, form: "periodic", rational: true },
  ])("the spline %j is converted, with a tolerance and without", (kind) => {
    const input = randomSpline(seeded(3), kind);
    const results = [convert(input, { ...mode, tolerance: 0.01 }), convert(input, mode)];
    expect(countOf(results[1])).toBe(kind.spans === 1 && kind.dimension === 3 ? 2 : kind.spans);
    if (!kind.form) for (const { curve } of results) expectEndsKept(input, curve);
  });

  test("on the grid, every coordinate is whole and the bound holds after rounding", () => {
    const random = seeded(4);
    const inputs = [
      moved(ARCH, [0.3, -0.4]),
      inSpace(WAVE),
      ...Array.from({ length: 8 }, () => randomGlyphCubic(random)),
    ];
    for (const input of inputs) {
      const { curve } = convert(input, { ...mode, tolerance: 1, round: true });
      expect(curve.points.flat().every(Number.isInteger)).toBe(true);
    }
    expectEndsKept(ARCH, convert(ARCH, { ...mode, tolerance: 1, round: true }).curve);
  });

  test("masters share one count, and each holds its own bound", () => {
    const masters = [
      bezier(0, 0, 10, 0, 20, 0, 30, 0),
      ARCH,
      WAVE,
      bezier(7, 7, 7, 7, 7, 7, 7, 7),
      bezier(0, 0, 5, 9, 9, 0),
    ];
    const options = { ...mode, tolerance: 0.5 };
    const results = reduceTrueTypeMasters(masters, options);
    expect(results.map(countOf)).toEqual(masters.map(() => countOf(reduceTrueType(WAVE, options))));
    for (const [i, master] of masters.entries()) {
      expectTrueType(master, results[i], options);
      expectEndsKept(master, results[i].curve);
    }
  });
});

test.each(["AAAA", "AAAB", "ABBB", "AABB"])("by shape, the cubic %s is one quadratic", (pattern) => {
  const planar = { points: [...pattern].map((name) => (name === "A" ? [12.1, -7] : [803, 411.3])) };
  for (const [input, tolerance] of [
    [planar, 1],
    [planar, 1e-7],
    [inSpace(planar), 0.01],
  ]) {
    const result = convert(input, { ...SHAPE, tolerance });
    expect(countOf(result)).toBe(1);
    expectEndsKept(input, result.curve);
  }
});

test("best never takes more quadratics than fast, nor shape more than parametric", () => {
  const random = seeded(5);
  const totals = [0, 0, 0, 0];
  for (let i = 0; i < 200; i++) {
    const input = randomGlyphCubic(random);
    const counts = MODES.map((mode) => countOf(reduceTrueType(input, { ...mode, tolerance: 1 })));
    expect(counts[1]).toBeLessThanOrEqual(counts[0]);
    expect(counts[2]).toBeLessThanOrEqual(counts[0]);
    expect(counts[3]).toBeLessThanOrEqual(counts[2]);
    for (const [k, count] of counts.entries()) totals[k] += count;
  }
  expect(totals[3]).toBeLessThan(0.8 * totals[0]);
});

test("an elevated quadratic comes back", () => {
  const { curve } = convert(bezier(0, 0, 20, 60, 50, 70, 90, 30), { tolerance: 1e-9 });
  expect(pointsApart(curve.points, bezier(0, 0, 30, 90, 90, 30).points)).toBeLessThan(1e-12);
});

test("a TrueType spline is returned as it is, and a line becomes one quadratic", () => {
  const { curve } = reduceTrueType(WAVE, SHAPE);
  expect(reduceTrueType(curve, SHAPE)).toEqual({ curve, errorBound: 0, metric: "shape" });
  expect(convert(bezier(0, 0, 4, 2), { tolerance: 1e-9 }).curve.points).toEqual(bezier(0, 0, 2, 1, 4, 2).points);
});

test("a single point is one quadratic", () => {
  expect(convert(bezier(3, 4), SHAPE).curve.points).toEqual(bezier(3, 4, 3, 4, 3, 4).points);
});

test("a span that is 5e-8 of the domain costs no points", () => {
  const input = insertKnot(insertKnot(WAVE, 0.4), 0.4 + 5e-8);
  for (const mode of MODES) {
    const options = { ...mode, tolerance: 0.1 };
    expect(countOf(convert(input, options))).toBeLessThanOrEqual(countOf(reduceTrueType(WAVE, { tolerance: 0.1 })));
  }
});

test.each([1e-200, 1e-70, 1e70, 1e147])("a cubic of size %d is converted like any other", (size) => {
  const input = { points: WAVE.points.map((p) => p.map((x) => x * size)) };
  for (const mode of MODES) expect(countOf(convert(input, { ...mode, tolerance: size }))).toBeLessThan(9);
});

test("C1 ends keep the derivatives, and looser ends need no more points", () => {
  const input = { ...WAVE, degree: 3, knots: [2, 2, 2, 2, 5, 5, 5, 5] };
  const results = ["free", "C0", "G1", "C1"].map((ends) => convert(input, { tolerance: 0.1, ends }));
  for (const t of [2, 5])
    expect(distance(derivatives(results[3].curve, t)[1], derivatives(input, t)[1])).toBeLessThan(1e-9);
  const counts = results.map(countOf);
  expect(counts).toEqual(counts.toSorted((a, b) => a - b));
  expect(counts[0]).toBeLessThan(counts[3]);
  expect(countOf(convert(input, { ends: ["C1", "C0"] }))).toBe(1);
});

test.each([
  [
    "a cubic spline",
    { ...bezier(0, 0, 10, 30, 30, 40, 50, 10, 70, 20), degree: 3, knots: [0, 0, 0, 0, 0.2, 1, 1, 1, 1] },
  ],
  ["a periodic rational spline", randomSpline(seeded(8), { degree: 3, spans: 5, form: "periodic", rational: true })],
  ["an unclamped spline", randomSpline(seeded(8), { degree: 4, spans: 3, form: "unclamped" })],
  ["a polyline", randomSpline(seeded(8), { degree: 1, spans: 3 })],
  ["a long spline", longCurve(140, 3, 1)],
])("C1 ends keep the derivatives of %s in either metric", (_, input) => {
  for (const metric of ["parametric", "shape"]) {
    const { curve } = reduceTrueType(input, { tolerance: 0.02 * Math.min(sizeOf(input), 50), metric, ends: "C1" });
    for (const t of domainOf(input)) {
      const [was, is] = [input, curve].map((each) => derivatives(each, t)[1]);
      expect(distance(was, is)).toBeLessThan(1e-9 * Math.hypot(...was));
    }
  }
});

test.each([1e-6, 1e-12, 1e-14])("a span of %d at each end does not turn the tangents", (gap) => {
  const random = seeded(9);
  for (const kind of [{}, { rational: true }, { form: "unclamped" }, { multiplicity: 3 }]) {
    const clean = moved(randomSpline(random, { degree: 3, spans: 2, ...kind }), [3, -2]);
    const [start, end] = domainOf(clean);
    const near = [start + gap * (end - start), end - gap * (end - start)];
    for (const knots of [near, [...near, ...near, ...near]]) {
      const { curve } = reduceTrueType(
        knots.reduce((each, knot) => insertKnot(each, knot), clean),
        { tolerance: 0.01, metric: "shape" },
      );
      for (const t of [start, end]) {
        const [was, is] = [clean, curve].map((each) => derivatives(each, t)[1]).map(([x, y]) => Math.atan2(y, x));
        expect(Math.abs(was - is)).toBeLessThan(1e-8);
      }
    }
  }
});

test("a corner that takes a hundred thousand equal spans is still met", () => {
  const { curve, errorBound } = reduceTrueType(CORNER, { tolerance: 4e-6 });
  expect(curve.points.length).toBeGreaterThan(100_000);
  const corner = evaluate(curve, 1);
  expect(distance(corner, [1, 0])).toBeLessThanOrEqual(errorBound);
  expect(errorBound).toBeLessThanOrEqual(4e-6);
});

test("noise of 100,000 points is refused after a trial of a few slices", () => {
  const points = randomPoints(seeded(10), 100_000);
  const noise = { degree: 1, points, knots: [0, ...points.keys(), points.length - 1] };
  expectError(() => reduceTrueType(noise, { ...SHAPE, tolerance: 0.001 }), "LIMIT_EXCEEDED", /raise the tolerance/);
});

test("no masters give no results", () => {
  expect(reduceTrueTypeMasters([], SHAPE)).toEqual([]);
});

/** How many degrees a result's first leg is off a direction. */
const degreesOff = ({ points: [a, b] }, [x, y]) =>
  (Math.abs(Math.atan2((b[0] - a[0]) * y - (b[1] - a[1]) * x, (b[0] - a[0]) * x + (b[1] - a[1]) * y)) * 180) / Math.PI;

test("a handle of no length keeps its direction on the grid, and costs no points", () => {
  const options = { ...SHAPE, round: true };
  const { curve } = convert(bezier(0, 0, 0, 0, 200, 150, 400, 100), options);
  expect(curve.points.length).toBe(4);
  expect(degreesOff(curve, [200, 150])).toBeLessThan(1.5);

  const random = seeded(6);
  const totals = { fast: 0, best: 0, rounded: 0 };
  for (let i = 0; i < 40; i++) {
    const [start, , handle, end] = randomGlyphCubic(random).points;
    const input = { points: [start, start, handle, end] };
    const direction = handle.map((x, d) => x - start[d]);
    for (const effort of ["fast", "best"]) {
      const rounded = convert(input, { ...options, effort });
      expect(degreesOff(rounded.curve, direction)).toBeLessThanOrEqual(3);
      totals[effort] += countOf(reduceTrueType(input, { ...SHAPE, effort }));
      if (effort === "fast") totals.rounded += countOf(rounded);
    }
    const raised = { ...input, degree: 3, knots: [0, 0, 0, 0, 2, 2, 2, 2] };
    expect(degreesOff(convert(raised, options).curve, direction)).toBeLessThan(10);
  }
  expect(totals.fast).toBe(totals.best);
  expect(totals.rounded).toBeLessThan(1.15 * totals.best);
});

test.each([1e-2, 1e-6, 1e-10, 1e-12, 1e-100])("by shape, spans of %d cost no more than a corner", (gap) => {
  const { points } = bezier(0, 0, 10, 30, 30, 40, 50, -10, 70, 20, 90, 0, 100, 40);
  for (const inner of [
    [gap, 0.4, 0.7],
    [0.4, 0.4 + gap, 0.4 + 2 * gap],
    [0.3, 0.6, 1 - gap],
  ]) {
    const input = { degree: 3, points, knots: [0, 0, 0, 0, ...inner, 1, 1, 1, 1] };
    const [fast, best] = ["fast", "best"].map((effort) => reduceTrueType(input, { ...SHAPE, tolerance: 0.5, effort }));
    expect(fast.curve.points.length).toBeLessThanOrEqual(10);
    expect(countOf(best)).toBeLessThanOrEqual(countOf(fast));
    expectShapeWithin(input, fast, 0.5);
  }
});

function longCurve(spans, degree, height) {
  const random = seeded(7);
  return {
    degree,
    points: Array.from({ length: spans + degree }, (_, i) => [height * (i + random()), height * Math.sin(0.7 * i)]),
    knots: Array.from({ length: spans + 2 * degree + 1 }, (_, i) => Math.min(spans, Math.max(0, i - degree))),
  };
}

test("by shape, ten times the spans take ten times the points", () => {
  const options = { tolerance: 0.01, metric: "shape" };
  const [short, long] = [200, 2000].map((spans) => reduceTrueType(longCurve(spans, 5, 1), options));
  expectShapeWithin(longCurve(200, 5, 1), short, 0.01);
  expect(long.errorBound).toBeLessThanOrEqual(0.01);
  expect(countOf(long)).toBeLessThan(11 * countOf(short));
});

test("a long curve goes on the grid with its ends, and best takes no more points", () => {
  const input = longCurve(140, 3, 60);
  const [fast, best] = ["fast", "best"].map((effort) => reduceTrueType(input, { ...SHAPE, round: true, effort }));
  expectShapeWithin(input, best, 1);
  expect(fast.curve.points.flat().every(Number.isInteger)).toBe(true);
  expect(fast.curve.points[0]).toEqual(input.points[0].map(Math.round));
  expect(countOf(best)).toBeLessThanOrEqual(countOf(fast));
});

const JUMP = { ...bezier(0, 0, 1, 0, 1, 9, 2, 9), degree: 1, knots: [0, 0, 1, 1, 2, 2] };
const CORNER = { ...bezier(0, 0, 1, 0, 1, 1), degree: 1, knots: [0, 0, 1, Math.PI, Math.PI] };
const CRAMPED = { ...WAVE, knots: [0, 0, 0, 0, 4, 4, 4, 4].map((knot) => knot + 2 ** 53) };

test.each([
  [{ points: [[0, NaN]] }, {}, "INVALID_GEOMETRY", /points\[0\]\[1\] is NaN/],
  [ARCH, null, "INVALID_OPTION", /options is null/],
  [ARCH, { tolerance: 0 }, "INVALID_OPTION", /tolerance is 0/],
  [ARCH, { metric: "hausdorff" }, "INVALID_OPTION", /metric/],
  [ARCH, { effort: "more" }, "INVALID_OPTION", /effort/],
  [ARCH, { round: 1 }, "INVALID_OPTION", /round/],
  [ARCH, { ends: "G2" }, "ENDS_UNREACHABLE", /at most G1 or C1/],
  [ARCH, { tolerance: 1e-14 }, "TOLERANCE_UNREACHABLE", /double precision/],
  [WAVE, { tolerance: 0.01, round: true }, "TOLERANCE_UNREACHABLE", /whole coordinates .* 0\.74 or more/],
  [CRAMPED, { tolerance: 0.1 }, "TOLERANCE_UNREACHABLE", /no room/],
  [
    { ...WAVE, knots: [0, 0, 0, 0, 1, 1, 1, 1].map((knot) => knot + 1e9) },
    { tolerance: 1e-6 },
    "TOLERANCE_UNREACHABLE",
    /no room/,
  ],
  [JUMP, { tolerance: 1 }, "UNSUPPORTED", /jumps at t = 1/],
  [
    {
      degree: 1,
      points: [
        [0, 0],
        [1, 0],
        [2, 1],
      ],
      knots: [0, 0, 1e-9, 1, 1],
    },
    { tolerance: 0.3 },
    "LIMIT_EXCEEDED",
    /raise the tolerance/,
  ],
  [
    {
      points: [
        [0, 0],
        [1, 0],
        [2, 1],
      ],
      weights: [1e-4, 1e5, 1],
    },
    { tolerance: 0.3 },
    "LIMIT_EXCEEDED",
    /raise the tolerance/,
  ],
  [CORNER, { tolerance: 1e-10 }, "LIMIT_EXCEEDED", /raise the tolerance/],
  [longCurve(5000, 5, 300), { tolerance: 1e-6 }, "LIMIT_EXCEEDED", /raise the tolerance/],
  [longCurve(1000, 3, 30), { tolerance: 0.1, round: true, metric: "shape" }, "TOLERANCE_UNREACHABLE", /whole/],
])("bad input %# is refused with its cause", (input, options, code, message) => {
  expectError(() => reduceTrueType(input, options), code, message);
  expectError(() => reduceTrueTypeMasters([input], options), code, message);
});

test("masters must be a list, and a bad one is named by its place", () => {
  expectError(() => reduceTrueTypeMasters(ARCH, SHAPE), "INVALID_OPTION", /one curve for each master/);
  expectError(() => reduceTrueTypeMasters([ARCH, { points: [] }], SHAPE), "INVALID_GEOMETRY", /^master 1: points/);
});
