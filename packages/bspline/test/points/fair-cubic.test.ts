import { describe, expect, it } from "vitest";
import { expectError } from "#test/errors";
import { inflectionsOf, kinksOf, listOf, onCircle, onSection, samplesOf, shaken, strayOf } from "#test/points";
import { randomPoints, seeded } from "#test/random";
import { fairCubic } from "../../src/points/index.js";

const pairs = (...numbers) => listOf(numbers.length / 2, (_, i) => numbers.slice(2 * i, 2 * i + 2));
const offCircle = (curve) => Math.max(...samplesOf(curve).map((point) => Math.abs(Math.hypot(...point) - 50)));
const sides = (corners, steps) =>
  corners.flatMap(([x, y], k) => {
    const [u, v] = corners[(k + 1) % corners.length];
    return Array.from({ length: steps }, (_, i) => [x + ((u - x) * i) / steps, y + ((v - y) * i) / steps]);
  });
const SQUARE = pairs(0, 0, 60, 0, 60, 60, 0, 60);

describe("between sparse points", () => {
  it("has continuous curvature, and two control points more than there are points", () => {
    const { curve, errorBound } = fairCubic(listOf(9, (u) => onCircle(4 * u)));
    expect([curve.points.length, new Set(curve.knots).size]).toEqual([11, 9]);
    expect(errorBound).toBeLessThan(1e-11);
  });

  it.each([0.04, 0.12, 0.2])("keeps the nose of a section of thickness %f round", (thickness) => {
    const truth = listOf(801, (u) => onSection(u, thickness));
    const { curve } = fairCubic(listOf(25, (u) => onSection(u, thickness)));
    expect(kinksOf(curve)).toEqual([[200, 0]]);
    expect(strayOf(curve, truth)).toBeLessThan(0.15);
  });

  it("makes a wave of a zigzag, and a loop of a square", () => {
    expect(kinksOf(fairCubic(listOf(9, (_, i) => [i, [0, 1, 0, -1][i % 4]])).curve)).toEqual([]);
    expect(kinksOf(fairCubic(SQUARE, { closed: true }).curve)).toEqual([]);
  });

  it("neither overshoots a step nor overhangs it", () => {
    const samples = samplesOf(fairCubic(pairs(0, 0, 1, 0, 2, 0, 2.1, 10, 3, 10, 4, 10)).curve);
    expect(samples.every(([x, y], i) => y > -1e-12 && y < 10 + 1e-12 && (i === 0 || x > samples[i - 1][0]))).toBe(true);
  });
});

describe("between uneven points", () => {
  it("stays convex, and near a circle that they lie on", () => {
    for (let seed = 0; seed < 40; seed++) {
      const random = seeded(seed);
      let angle = 0;
      const points = listOf(16, () => {
        angle += 0.001 + 0.7 * random() ** 4;
        return onCircle(angle);
      });
      const { curve } = fairCubic(points);
      expect([seed, inflectionsOf(samplesOf(curve)), kinksOf(curve)]).toEqual([seed, 0, []]);
      expect(offCircle(curve)).toBeLessThan(0.5);
    }
  });

  it("keeps a long edge between two bends straight", () => {
    const bend = (side) =>
      listOf(7, (u) => [side * (40 + 10 * Math.sin(Math.PI * u)), -10 * side * Math.cos(Math.PI * u)]);
    const samples = samplesOf(fairCubic([...bend(1), ...bend(-1)], { closed: true }).curve);
    expect(Math.max(...samples.map(([, y]) => Math.abs(y)))).toBeLessThan(10.01);
  });
});

describe("repeated points", () => {
  const points = listOf(10, (u) => onCircle(5 * u));
  const thrice = points.flatMap((point) => [point, point, point]);

  it("change nothing, and share a parameter", () => {
    const [once, repeated] = [fairCubic(points), fairCubic(thrice)];
    expect(repeated.curve).toEqual(once.curve);
    expect(repeated.parameters).toEqual(once.parameters.flatMap((t) => [t, t, t]));
  });

  it.each([
    [1e-7, undefined],
    [0.05, undefined],
    [0.05, 0.01],
    [0.05, 0.3],
  ])("with a jitter of %f bend nothing between them, at the tolerance %s", (sigma, tolerance) => {
    // A span that took up the direction of the jitter would stray by up to 13.
    for (let seed = 0; seed < 10; seed++)
      expect(offCircle(fairCubic(shaken(seeded(seed), thrice, sigma), { tolerance }).curve)).toBeLessThan(1);
  });
});

describe("noise", () => {
  it.each([60, 2000])("on %i points is smoothed away", (count) => {
    const noisy = shaken(
      seeded(count),
      listOf(count, (u) => onCircle(5 * u)),
      0.3,
    );
    const { curve, errorBound } = fairCubic([onCircle(0), ...noisy.slice(1, -1), onCircle(5)], { tolerance: 1.5 });
    expect([inflectionsOf(samplesOf(curve, 2)), kinksOf(curve)]).toEqual([0, []]);
    expect(offCircle(curve)).toBeLessThan(count > 100 ? 0.15 : 0.4);
    expect(errorBound).toBeLessThanOrEqual(1.5);
  });

  it("that is past the limit is refused, with the way out", () => {
    const noise = randomPoints(seeded(1), 150_001);
    expectError(() => fairCubic(noise, { tolerance: 1e-6 }), "LIMIT_EXCEEDED", /one by one.*raise the tolerance/);
  });
});

describe("corners", () => {
  it.each([2, 3, 20])("stay between sides of %i steps", (steps) => {
    expect(kinksOf(fairCubic(sides(SQUARE, steps), { closed: true }).curve)).toEqual(SQUARE);
  });

  it("are found in noise, also where the list starts in the middle of a side", () => {
    const all = shaken(seeded(3), sides(SQUARE, 100), 0.1);
    const kinks = kinksOf(fairCubic([...all.slice(50), ...all.slice(0, 50)], { closed: true, tolerance: 0.5 }).curve);
    const nearest = kinks.map((kink) => kink.map((x) => 2 * Math.round(x / 2) + 0));
    expect(nearest).toEqual([...SQUARE.slice(1), SQUARE[0]]);
  });

  it("stay between curved sides, but the crest of a bell is none", () => {
    const side = (sign) => listOf(10, (u) => [sign * (100 * u - 50), sign * 20 * Math.sin(Math.PI * u)]).slice(1);
    expect(kinksOf(fairCubic([...side(1), ...side(-1)], { closed: true }).curve)).toHaveLength(2);
    for (const width of [30, 45, 60])
      expect(kinksOf(fairCubic(listOf(11, (u) => [100 * u, 60 * Math.exp(-width * (u - 0.5) ** 2)])).curve)).toEqual(
        [],
      );
  });

  it("follow a given angle", () => {
    expect(kinksOf(fairCubic(SQUARE, { closed: true, corner: 80 }).curve)).toEqual(SQUARE);
    expect(kinksOf(fairCubic(sides(SQUARE, 5), { closed: true, corner: 180 }).curve)).toEqual([]);
  });

  it("include a turn straight back", () => {
    expect(kinksOf(fairCubic(pairs(0, 0, 4, 0, 1, 0)).curve)).toEqual([[4, 0]]);
  });
});

it("closes a list that ends where it starts, unless told not to", () => {
  const loop = [...listOf(6, (_, i) => onCircle(i)), onCircle(0)];
  expect(kinksOf(fairCubic(loop).curve)).toEqual([]);
  expect(kinksOf(fairCubic(loop, { closed: false }).curve)).toEqual([[50, 0]]);
});
