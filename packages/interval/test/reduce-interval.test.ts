import { elevate, fromPower } from "@lowerdeg/bernstein";
import { derivatives, insertKnot } from "@lowerdeg/bspline";
import { reduceInterval } from "@lowerdeg/interval";
import { describe, expect, it } from "vitest";
import { expectError } from "#test/errors";
import { paperExamples } from "#test/paper-examples";
import { randomInteger, randomPoints, randomSpline, seeded } from "#test/random";
import { distance, parameters, pointAt, pointsApart } from "#test/sample";
import { encloses } from "./exact-enclosure.js";

const zip = (...axes) => axes[0].map((_, i) => axes.map((axis) => axis[i]));
const asCurve = ({ lower, upper }) => ({ lower: zip(lower), upper: zip(upper) });
const asBand = ({ points, ...rest }) => ({ ...rest, lower: points, upper: points });
const boundary = (band, side) => ({ degree: band.degree, knots: band.knots, points: band[side] });
const [seven, x, y] = paperExamples.interval;
const polynomial = { lower: seven.inputLower, upper: seven.inputUpper };
const planar = { lower: zip(x.inputLower, y.inputLower), upper: zip(x.inputUpper, y.inputUpper) };

function randomBand(random, degree) {
  const [offset, width] = [random() < 1 / 3 ? 1e7 : 0, random() < 1 / 3 ? 0 : 0.2];
  const lower = randomPoints(random, degree + 1, randomInteger(random, 1, 4)).map((p) => p.map((v) => v + offset));
  return { lower, upper: lower.map((point) => point.map((value) => value + width * random())) };
}

function expectProven(input, { curve, errorBound }) {
  expect(encloses(curve, input)).toBe(true);
  const moves = parameters([boundary(curve, "lower")], 8).map((t) => {
    const [low, high] = ["lower", "upper"].map((side) => {
      const old = pointAt(boundary(input, side), t);
      return pointAt(boundary(curve, side), t).map((value, d) => Math.abs(value - old[d]));
    });
    return Math.hypot(...low.map((move, d) => Math.max(move, high[d])));
  });
  expect(Math.max(...moves)).toBeLessThanOrEqual(errorBound);
}

describe("the paper's examples", () => {
  it.each(paperExamples.interval)("$name with contact $contact", (example) => {
    const input = { lower: example.inputLower, upper: example.inputUpper };
    const result = reduceInterval(input, { degree: input.lower.length - 2, contact: example.contact });
    expect(distance(result.curve.lower, example.lower)).toBeLessThan(1e-12);
    expect(distance(result.curve.upper, example.upper)).toBeLessThan(1e-12);
    expect(result.width).toBeCloseTo(example.width, 12);
    expect(result.coefficientsCross).toBe(example.coefficientsCross);
    expectProven(asCurve(input), { ...result, curve: asCurve(result.curve) });
  });

  it("Example 1 from its power coefficients has the area 0.59", () => {
    const points = zip(fromPower(seven.powerCoefficients));
    expect(reduceInterval({ points }, { degree: 6 }).width[0].toFixed(2)).toBe("0.59");
  });

  it("a curve is reduced coordinate by coordinate (Theorem 6)", () => {
    const result = reduceInterval(planar, { degree: 5 });
    expect(pointsApart(result.curve.lower, zip(x.lower, y.lower))).toBeLessThan(1e-12);
    expect(pointsApart(result.curve.upper, zip(x.upper, y.upper))).toBeLessThan(1e-12);
    expect(distance(result.width, [x.width, y.width])).toBeLessThan(1e-12);
    expect(reduceInterval(planar, { degree: 5, ends: "C0" })).toEqual(
      reduceInterval(planar, { degree: 5, contact: 1 }),
    );
  });
});

describe("reduceInterval", () => {
  it.each([{}, { proper: true }, { stepwise: true }, { stepwise: true, proper: true }])(
    "encloses exactly with %j",
    (options) => {
      const random = seeded(1);
      for (let run = 0; run < 24; run++) {
        const degree = randomInteger(random, 2, 6);
        const input = randomBand(random, degree + randomInteger(random, 1, 4));
        const result = reduceInterval(input, { degree, contact: run % 2, ...options });
        expectProven(input, result);
        if (options.proper) expect(result.coefficientsCross).toBe(false);
      }
    },
  );

  it("is not fooled by the exact check: the last place of one coefficient matters", () => {
    const { curve } = reduceInterval(planar, { degree: 5 });
    expect(encloses({ ...curve, upper: curve.upper.map(([a, b]) => [a, b * (1 - 2 * Number.EPSILON)]) }, planar)).toBe(
      false,
    );
  });

  it("keeps the derivatives of both boundaries for any contact at each end", () => {
    const input = {
      lower: randomPoints(seeded(2), 11),
      upper: randomPoints(seeded(3), 11).map((p) => p.map((v) => v + 2)),
    };
    for (const orders of [
      [1, 1],
      [2, 2],
      [2, 0],
      [0, 3],
    ]) {
      for (const degree of [6, 7, 9]) {
        const result = reduceInterval(input, { degree, ends: orders.map((order) => `C${order}`) });
        expectProven(input, result);
        for (const side of ["lower", "upper"]) {
          expect([result.curve[side][0], result.curve[side][degree]]).toEqual([input[side][0], input[side][10]]);
          for (const [t, order] of orders.entries()) {
            const [old, now] = [input, result.curve].map((band) => derivatives(boundary(band, side), t, order));
            expect(pointsApart(old, now)).toBeLessThan(1e-10);
          }
        }
      }
    }
  });

  it("drops several degrees at once no wider than stepping down, and mostly narrower", () => {
    const random = seeded(4);
    const ratios = Array.from({ length: 30 }, (_, run) => {
      const options = { degree: randomInteger(random, 2, 9), contact: run % 2 };
      const input = randomBand(random, options.degree + randomInteger(random, 2, 6));
      const stepped = reduceInterval(input, { ...options, stepwise: true }).width;
      return reduceInterval(input, options).width.map((width, d) => width / stepped[d]);
    }).flat();
    expect(Math.max(...ratios)).toBeLessThanOrEqual(1);
    expect(ratios.filter((ratio) => ratio < 0.999).length).toBeGreaterThan(0.8 * ratios.length);
  });

  it("reaches the known optimum with the linear programme", () => {
    // Elevated, the example needs two steps; the best band is still the paper's.
    const { points } = elevate({ points: zip(seven.inputLower) }, 10);
    expect(reduceInterval({ points }, { degree: 6 }).width[0]).toBeCloseTo(seven.width, 9);
    // A convex function lies between its chord and its tangent at 1/2, and no lines are closer.
    const width = reduceInterval({ points: zip(fromPower([0, 0, 0, 0, 0, 1])) }, { degree: 1 }).width[0];
    expect(width).toBeCloseTo(1 / 2 - 1 / 32, 5);
  });

  it("makes a proper band narrower than uncrossing the paper's would", () => {
    const [solved, moved] = [false, true].map((stepwise) =>
      reduceInterval(polynomial, { degree: 6, proper: true, stepwise }),
    );
    expect(solved.width).toBeGreaterThan(seven.width);
    expect(solved.width).toBeLessThan(0.9 * moved.width);
    expect(solved.curve.lower.every((value, i) => value <= solved.curve.upper[i])).toBe(true);
  });

  it("says when contact fixes crossed control points, and subdivides if it may", () => {
    const input = { lower: [0, 0, 0, 0, 0, 0, 0, 0, 0], upper: [1, 0, 1, 1, 1, 1, 1, 1, 1] };
    const options = { degree: 4, contact: 2, proper: true };
    expectError(() => reduceInterval(input, options), "ENDS_UNREACHABLE", /cross/);
    expect(reduceInterval(input, { ...options, tolerance: 1 }).coefficientsCross).toBe(false);
  });

  it.each([1, 2, 4])("subdivides to a tolerance at degree %i", (degree) => {
    const result = reduceInterval(planar, { degree, tolerance: 2 });
    expect(result.errorBound).toBeLessThanOrEqual(2);
    expectProven(planar, result);
    if (degree > 1) expect(result.curve.lower).toHaveLength(degree * result.pieces.length + 1);
    expect(result.width[0]).toBeCloseTo(
      result.pieces.reduce((sum, p) => sum + (p.to - p.from) * p.width[0], 0),
      9,
    );
  });

  it.each(["clamped", "unclamped", "periodic"])("encloses a %s spline in a band, and that band again", (form) => {
    const spline = randomSpline(seeded(5), { form, spans: 3 });
    const far = { ...spline, points: spline.points.map(([a, b]) => [a + 1e7, b]) };
    const first = reduceInterval(far, { degree: 4, tolerance: 1e-2 });
    expectProven(asBand(far), first);
    expectProven(first.curve, reduceInterval(first.curve, { degree: 3, contact: 1 }));
  });

  it("encloses at any scale and up to the highest degree", () => {
    for (const scale of [0, 1e-320, 1e-200, 1e140]) {
      const input = { points: randomPoints(seeded(6), 7, 1).map(([value]) => [value * scale]) };
      for (const degree of [3, 5]) expect(encloses(reduceInterval(input, { degree }).curve, asBand(input))).toBe(true);
    }
    const input = { points: randomPoints(seeded(7), 65, 1) };
    expect(encloses(reduceInterval(input, { degree: 10 }).curve, asBand(input))).toBe(true);
  });

  it("returns a band within the degree as it is", () => {
    expect(reduceInterval(planar, { degree: 6 }).curve).toBe(planar);
    expect(reduceInterval(polynomial, { degree: 7 })).toMatchObject({ curve: polynomial, errorBound: 0, width: 0 });
  });

  it("speaks of a polynomial's coefficients as they were given", () => {
    const options = { degree: 1 };
    expectError(
      () => reduceInterval({ lower: [1, "2", 3], upper: [4, 5, 6] }, options),
      "INVALID_GEOMETRY",
      /^lower\[1\] is "2"/,
    );
    expectError(() => reduceInterval([1, 2, 5], options), "INVALID_GEOMETRY", /lower, upper/);
  });

  it("refuses bad input", () => {
    expectError(
      () => reduceInterval({ lower: planar.upper, upper: planar.lower }, { degree: 3 }),
      "INVALID_GEOMETRY",
      /swapped/,
    );
    expectError(
      () => reduceInterval({ lower: [0, 9, 0], upper: [1, 1, 1] }, { degree: 1 }),
      "INVALID_GEOMETRY",
      /t = 0.5/,
    );
    expectError(() => reduceInterval({ lower: [0, 1], upper: [1] }, { degree: 1 }), "INVALID_GEOMETRY", /agree/);
    expectError(() => reduceInterval(null, { degree: 1 }), "INVALID_GEOMETRY");
    expectError(() => reduceInterval({ points: [[0], [1], [0]], weights: [1, 2, 1] }, { degree: 1 }), "UNSUPPORTED");
    expectError(() => reduceInterval(planar, { degree: 3, contact: 2 }), "ENDS_UNREACHABLE", /degree 4/);
    expectError(() => reduceInterval(planar, { degree: 3, tolerance: 1e-15 }), "TOLERANCE_UNREACHABLE");
    for (const options of [{ contact: -1 }, { contact: 1, ends: "C0" }, { proper: 1 }]) {
      expectError(() => reduceInterval(planar, { degree: 3, ...options }), "INVALID_OPTION");
    }
  });
});

it.each(["free", "C0"])("slivers are enclosed by their neighbours, with %s ends", (ends) => {
  const twin = randomSpline(seeded(11), { spans: 3 });
  const knots = [twin.knots[6] + 1e-9, twin.knots[6] + 3e-9, ...(ends === "free" ? [1e-10] : [])];
  const input = knots.reduce(insertKnot, twin);
  const [{ curve }, clean] = [input, twin].map((each) => reduceInterval(each, { degree: 4, tolerance: 0.05, ends }));
  expect(curve.lower.length).toBe(clean.curve.lower.length);
  expect(encloses(curve, asBand(input))).toBe(true);
  if (ends === "C0") expect([curve.lower[0], curve.upper.at(-1)]).toEqual([input.points[0], input.points.at(-1)]);
});
