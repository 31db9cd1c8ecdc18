import { reduceArcs, reduceBeziers, reduceLines, simplifyTrueType } from "@lowerdeg/reducers-geometric/path";
import { describe, expect, it } from "vitest";
import { distance } from "#test/sample";
import { bezierKinks, expectProven, pieceCount, pointsOf, polyline } from "./support.js";

const DEGREE = Math.PI / 180;
const rounded = (points, digits) => points.map((point) => point.map((x) => Number(x.toFixed(digits))));
const loop = (points, start = 0) => polyline([...points.slice(start), ...points.slice(0, start + 1)]);

/** The vertices of an arc's facets, both ends included. Angles are in degrees. */
const facets = ([x, y], radius, from, to, count) =>
  Array.from({ length: count + 1 }, (_, i) => (from + ((to - from) * i) / count) * DEGREE).map((angle) => [
    x + radius * Math.cos(angle),
    y + radius * Math.sin(angle),
  ]);

/** A plate with four rounded corners, turned so that no number is round. */
const plate = (radius, count, digits) =>
  rounded(
    pointsOf("60,30 0,30 0,0 60,0")
      .flatMap((centre, i) => facets(centre, radius, 90 * i, 90 * i + 90, count))
      .map(([x, y]) => [100.3 + 0.8 * x - 0.6 * y, 0.6 * x + 0.8 * y]),
    digits,
  );

const arcsOf = (input, options = {}) => reduceArcs(input, { tolerance: 0.05, simplify: true, ...options });
const cubicsOf = (input, tolerance, options = {}) =>
  reduceBeziers(input, { degree: 3, tolerance, simplify: true, ...options });
const radii = ({ arcs }) => arcs.map(({ radius = 0 }) => Number(radius.toPrecision(9)));

/** The joints of closed cubics that turn by more than a degree. */
function cornersOf({ points }) {
  const kinks = bezierKinks({ degree: 3, points: [...points, points[1]] });
  return kinks.flatMap((kink, i) => (kink > DEGREE ? [points[3 * i + 3]] : []));
}

describe("facets", () => {
  it.each([
    [5, 8, 4],
    [5, 64, 3],
    [1, 3, 6],
    [0.1, 4, 5],
    [5.00012, 8, 7],
    [12.7, 16, 2],
  ])("of radius %f, %i to a corner and with %i decimals, give back the plate", (radius, count, digits) => {
    const input = loop(plate(radius, count, digits));
    const result = arcsOf(input);
    expectProven(input, result, 0.05);
    expect(radii(result)).toEqual([radius, 0, radius, 0, radius, 0, radius, 0]);
  });

  it("whose digits a change of unit hides give it back too", () => {
    const inches = plate(5, 8, 3).map((point) => point.map((x) => x / 25.4));
    const found = radii(arcsOf(loop(inches), { tolerance: 0.002 })).map((radius) => Number((25.4 * radius).toFixed(1)));
    expect(found).toEqual([5, 0, 5, 0, 5, 0, 5, 0]);
  });

  it("keep their start, unless the ends are free", () => {
    const input = loop(plate(5, 8, 4), 2);
    expect(arcsOf(input).arcs[0].from).toEqual(input.points[0]);
    expect(radii(arcsOf(input))).toEqual([5, 0, 5, 0, 5, 0, 5, 0, 5]);
    const free = arcsOf(input, { ends: "free" });
    expectProven(input, free, 0.05);
    expect(radii(free)).toEqual([0, 5, 0, 5, 0, 5, 0, 5]);
    expect(free.arcs.at(-1).to).toEqual(free.arcs[0].from);
  });

  it("give back a circle, a slot, and arcs that meet each other", () => {
    expect(radii(arcsOf(loop(rounded(facets([3, 4], 10, 7, 357, 35), 4))))).toEqual([10, 10]);
    const slot = [...facets([20, 0], 3, -90, 90, 12), ...facets([0, 0], 3, 90, 270, 12)];
    expect(radii(arcsOf(loop(rounded(slot, 4))))).toEqual([3, 0, 3, 0]);
    const spiral = [...facets([0, 0], 10, 0, 90, 12), ...facets([0, 1], 9, 90, 180, 12).slice(1)];
    expect(radii(arcsOf(polyline(rounded(spiral, 4))))).toEqual([10, 9]);
  });

  it("of an ellipse are no circles, and those of a hexagon are edges", () => {
    for (const count of [48, 64, 400]) {
      const ellipse = facets([0, 0], 1, 0, 360, count).map(([x, y]) => [12 * x, 8 * y]);
      expect(arcsOf(loop(rounded(ellipse.slice(1), 4))).arcs.length).toBeLessThanOrEqual(12);
    }
    expect(radii(arcsOf(loop(facets([0, 0], 5, 0, 300, 5))))).toEqual([0, 0, 0, 0, 0, 0]);
  });

  it("stay where a given corner says so", () => {
    expect(arcsOf(loop(plate(5, 8, 4)), { corner: 5 }).arcs.length).toBe(36);
  });
});

describe("a straight edge stays that very line", () => {
  const points = plate(5, 16, 4);
  const options = { tolerance: 0.1, simplify: true };
  it.each([
    ["cubics", 3, (input) => reduceBeziers(input, { ...options, degree: 3 })],
    ["lines", 1, (input) => reduceLines(input, options)],
    ["TrueType", 2, (input) => simplifyTrueType(input, options)],
  ])("in %s", (_, degree, fit) => {
    const { curve } = fit(loop(points));
    expect([curve.degree, curve.points.length < 40]).toEqual([degree, true]);
    for (const i of [16, 33, 50]) {
      const at = curve.points.findIndex((point) => distance(point, points[i]) === 0);
      const own = curve.points.slice(at, at + degree + 1);
      expect(own.at(-1)).toEqual(points[i + 1]);
      const length = own.slice(1).reduce((sum, point, k) => sum + distance(point, own[k]), 0);
      expect(length).toBeCloseTo(distance(points[i], points[i + 1]), 10);
    }
  });

  it("and the curves beside it keep its direction", () => {
    expect(cornersOf(cubicsOf(loop(points), 0.1).curve)).toEqual([]);
  });

  it("when it is stored in many pieces", () => {
    const eased = Array.from({ length: 121 }, (_, i) => [
      i,
      50 - 50 * Math.cos((Math.PI * Math.max(0, Math.min(40, i - 40))) / 40),
    ]);
    const { curve } = cubicsOf(polyline(eased), 0.1);
    expect([curve.points[3], curve.points.at(-4)]).toEqual([eased[40], eased[80]]);
    expect(curve.points.length).toBeLessThanOrEqual(19);
  });
});

describe("without a given corner", () => {
  it("a coarse round bend is smooth", () => {
    const input = loop(facets([0, 0], 20, 0, 345, 23));
    expect(cornersOf(cubicsOf(input, 0.2).curve)).toEqual([]);
    expect(pieceCount(cubicsOf(input, 0.2).curve)).toBeLessThanOrEqual(4);
    expect(cubicsOf(input, 0.2, { corner: 10 }).curve).toBe(input);
  });

  it("a blunt corner between long edges stays, and so does a chamfer", () => {
    const bend = facets([0, 20], 20, -180, -90, 30);
    const input = polyline([...bend, ...pointsOf("30,0 60,6.4 61,7.4 61,40")]);
    expect(arcsOf(input).arcs.map(({ to }) => to)).toEqual(input.points.slice(30));
  });

  it("so does one at a loose tolerance, between edges that end in fillets", () => {
    const half = [...facets([30, -2], 2, 0, 90, 8), [0, 0]];
    const [cos, sin] = [Math.cos(0.25), Math.sin(0.25)];
    const mirrored = half.toReversed().map(([x, y]) => [-x * cos - y * sin, y * cos - x * sin]);
    const input = polyline(rounded([...half, ...mirrored.slice(1)], 5));
    expect(radii(arcsOf(input, { tolerance: 0.3 }))).toEqual([2, 0, 0, 2]);
  });

  /** The outline of the pixels inside a closed polygon. */
  function staircase(outline) {
    const steps = [];
    for (const [i, from] of outline.entries()) {
      const to = outline[(i + 1) % outline.length];
      for (let k = 0, count = Math.ceil(97 * distance(from, to)); k < count; k++) {
        const pixel = from.map((x, d) => Math.round(x + ((to[d] - x) * k) / count));
        if (steps.length > 1 && distance(steps.at(-2), pixel) === 0) steps.pop();
        else if (steps.length === 0 || distance(steps.at(-1), pixel) > 0) steps.push(pixel);
      }
    }
    return steps.slice(0, -1);
  }

  it.each([0, 0.3, 0.9, 2.1])("a staircase turned by %f has its corners, and no others", (angle) => {
    const shape = [[-50, -40], ...facets([20, 0], 40, -90, 90, 60), [-30, 40]].map(([x, y]) => [
      200.2 + x * Math.cos(angle) - y * Math.sin(angle),
      200.3 + x * Math.sin(angle) + y * Math.cos(angle),
    ]);
    const input = loop(staircase(shape), 150);
    const result = cubicsOf(input, 1);
    if (angle === 0.3) expectProven(input, result, 1);
    const corners = cornersOf(result.curve);
    expect(corners.map((corner, i) => distance(corner, [shape.at(-1), shape[0]][i]) < 1.6)).toEqual([true, true]);
    expect(pieceCount(result.curve)).toBeLessThanOrEqual(7);
  });

  it.each([6, 50])("a disc of %i pixels has a smooth seam, wherever it starts", (radius) => {
    const steps = staircase(facets([80.2, 80.4], radius, 0, 357, 119));
    for (const start of [0, 7, 18, 31]) {
      for (const ends of [undefined, "free"]) {
        const result = cubicsOf(loop(steps, start), 1, { ends });
        if (radius < 10) expectProven(loop(steps, start), result, 1, 3);
        expect([cornersOf(result.curve), pieceCount(result.curve) <= 6]).toEqual([[], true]);
      }
    }
  });
});
