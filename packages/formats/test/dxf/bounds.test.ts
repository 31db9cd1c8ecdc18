// What is written lies within its bound, as the numbers of the file say.
import { describe, expect, it } from "vitest";
import { seeded } from "#test/random";
import { distance } from "#test/sample";
import { readDxf } from "../../src/dxf/index.js";
import { bytesOf, samplesOf } from "../shared/placement/support.js";
import { fixture, rewrite, rewriteWithin } from "../support/fixtures.js";
import { dxf, entitiesOf, hatch, line, open, pointTags, spline, splineEdge, typesOf } from "./support.js";

const onCircle = (x, y, radius, degrees) => [
  x + radius * Math.cos((degrees * Math.PI) / 180),
  y + radius * Math.sin((degrees * Math.PI) / 180),
];

/** The ends of each LINE and ARC, and the vertices of each polyline. */
const endsIn = (text) =>
  entitiesOf(text).flatMap((tags) => {
    if (tags.type === "ARC")
      return [50, 51].map((code) => onCircle(tags[10][0], tags[20][0], tags[40][0], tags[code][0]));
    return [10, 11].flatMap((code) => (tags[code] ?? []).map((x, i) => [x, tags[code + 10][i]]));
  });

const missOf = (ends, points) =>
  Math.max(...points.map((point) => Math.min(...ends.map((end) => distance(end, point)))));
const boundOf = ({ items }) => Math.max(...items().map(({ errorBound = 0 }) => errorBound));
const bulged = (from, to, bulge) =>
  `0=LWPOLYLINE 5=A1 100=AcDbEntity 8=0 90=2 ${pointTags([from])} 42=${bulge} ${pointTags([to])}`;
const bowed = (height) => ({
  degree: 2,
  points: [
    [800, 0],
    [400 + 0.6 * height, 300 + 0.8 * height],
    [0, 600],
  ],
  knots: [0, 0, 0, 1, 1, 1],
});

describe("a flat arc", () => {
  it("becomes a line when it is exploded, and the bound says so", async () => {
    const result = await rewrite(fixture("flat-bulge.dxf"), { explode: true, tolerance: 0.01 });
    expect(typesOf(result.text)).toEqual(["LINE", "LINE"]);
    expect(boundOf(result)).toBeGreaterThan(5e-10);
  });

  it.each([1e-13, 1e-11, -1e-9, 3e-8, -1e-7, 1e-6, 1e-4, -1e-2, 30, -1e4])(
    "of bulge %d keeps its ends",
    async (bulge) => {
      const random = seeded(3);
      for (const tolerance of [1e-2, 1e-5, 1e-7]) {
        const ends = [0, 1].map(() => [1000 * random(), 1000 * random()]);
        const result = await rewrite(dxf(bulged(...ends, bulge)), { explode: true, tolerance });
        // What cannot be stated so exactly is reported, and stays.
        expect(typesOf(result.text).includes("LWPOLYLINE")).toBe(result.summary.failed > 0);
        expect(result.summary.failed).toBeLessThanOrEqual(Number(tolerance < 1e-5));
        expect(missOf(endsIn(result.text), ends)).toBeLessThanOrEqual(Math.min(tolerance, boundOf(result)));
      }
    },
  );

  it.each([6e-5, 1e-3, -0.1])(
    "that is fitted to a bow of %d keeps its ends, alone, exploded and in a hatch",
    async (height) => {
      const curve = bowed(height);
      const ends = [curve.points[0], curve.points[2]];
      for (const explode of [false, true]) {
        const result = await rewriteWithin(dxf(spline(curve)), { arcs: true, explode, tolerance: 1e-5 });
        expect(missOf(endsIn(result.text), ends)).toBeLessThanOrEqual(boundOf(result));
      }
      const result = await rewrite(dxf(hatch([splineEdge(curve)])), { arcs: true, tolerance: 1e-5 });
      const drawn = result.after.drawing().curves.flatMap(({ curve }) => [curve.points[0], curve.points.at(-1)]);
      expect(missOf(drawn, ends)).toBeLessThanOrEqual(boundOf(result));
      expect(result.after.size).toBeCloseTo(1000, 2);
    },
  );

  it("that stands alone is a bulge, which needs no centre", async () => {
    const { text } = await rewrite(fixture("bowed-spline.dxf"), { arcs: true, tolerance: 1e-5 });
    expect(missOf(endsIn(text), bowed(0).points.toSpliced(1, 1))).toBe(0);
  });

  it("that becomes a line is a polynomial", async () => {
    const options = { degree: 2, truetype: true, shapes: true, tolerance: 0.01 };
    expect((await rewrite(dxf(bulged([0, 0], [10, 0], 1e-6)), options)).summary).toMatchObject({
      reduced: 1,
      failed: 0,
    });
  });

  it("across the angle 0 is not read as a whole circle", () => {
    expect(open("0=ARC 10=-1e6 20=0 40=1e6 50=359.99999 51=0.00001").size).toBeCloseTo(0.349, 3);
  });
});

it("keeps the angles of a tiny arc apart", async () => {
  const { text } = await rewrite(dxf(bulged([0, 0], [1e-9, 1e-9], 0.01)), { explode: true, tolerance: 1 });
  const [{ 50: start, 51: end }] = entitiesOf(text);
  expect(end[0] - start[0]).toBeCloseTo((720 * Math.atan(0.01)) / Math.PI, 2);
});

it("counts how far an ellipse is from the circle that it is taken for", async () => {
  const ellipse = "0=ELLIPSE 5=A1 10=1e7 20=1e7 11=3 21=0 40=0.999999";
  const result = await rewrite(dxf(ellipse), { arcs: true, tolerance: 0.1 });
  expect(typesOf(result.text)).toEqual(["CIRCLE"]);
  expect(boundOf(result)).toBeGreaterThan(3e-6);
  expect((await rewriteWithin(dxf(ellipse), { arcs: true, tolerance: 2e-6 })).summary.reduced).toBe(1);
});

describe("a join", () => {
  it.each([{}, { arcs: true }, { simplify: true }])("keeps the shape of crowded knots with %j", async (options) => {
    const { after } = await rewrite(fixture("crowded-knots.dxf"), { join: true, tolerance: 0.001, ...options });
    const [, { curve }] = readDxf(fixture("crowded-knots.dxf")).drawing().curves;
    const written = after.drawing().curves.flatMap((drawn) => samplesOf(drawn.curve, 300));
    // The samples lie a third apart at most, and the fault was over 1.
    expect(missOf(written, samplesOf(curve, 4))).toBeLessThan(0.2);
  });

  it.each([{}, { arcs: true }, { simplify: true }])(
    "has the gap between two lines in its bound with %j",
    async (options) => {
      const lines = dxf(`${line([0, 0], [5, 0])} ${line([5.009, 0], [5, 5])}`);
      expect(boundOf(await rewrite(lines, { join: true, tolerance: 0.1, ...options }))).toBeGreaterThan(0.00899);
    },
  );

  it("has the gap between two splines in its bound", async () => {
    const cubic = (x, y) => ({
      degree: 3,
      points: [
        [x, y],
        [x + 1, 2],
        [x + 2, -2],
        [x + 3, 0],
      ],
      knots: [0, 0, 0, 0, 1, 1, 1, 1],
    });
    const result = await rewrite(dxf(`${spline(cubic(0, 0))} ${spline(cubic(3, 0.009))}`), {
      join: true,
      tolerance: 0.1,
    });
    expect([typesOf(result.text), boundOf(result)]).toEqual([["SPLINE"], expect.closeTo(0.009, 9)]);
  });
});

describe("zero bytes", () => {
  const whole = bytesOf(
    dxf([line([0, 0], [1, 1]), "0=CIRCLE 8=holes 10=108 20=12 40=4", line([2, 2], [3, 3])].join(" ")),
  );

  it.each([1, 7, 64])("are refused with their line, wherever %i of them stand", (count) => {
    for (let at = 0; at + count < whole.length - 4; at++) {
      const place = whole.subarray(0, at).filter((byte) => byte === 10).length + 1;
      const damaged = whole.slice().fill(0, at, at + count);
      expect(() => readDxf(damaged)).toThrow(at < 2 ? /line/ : `line ${place}: the file is damaged`);
    }
  });

  it.each(["EOF\n", "EOF"])("may follow %j", (ending) => {
    const text = `${dxf(line([0, 0], [3, 4])).replace("EOF\n", ending)}\0\0\0\0`;
    expect(readDxf(bytesOf(text)).size).toBe(5);
  });
});

it.each([
  ["0=CIRCLE 10=108 2=DROP 10=36 20=34 40=1", /line \d+: the CIRCLE has group code 10 twice/],
  ["0=ARC 10=108 20=0", /the ARC has no radius/],
])("names what lines that went missing have left: %s", (entity, reason) => {
  expect(open(entity).skipped).toMatchObject([{ reason: expect.stringMatching(reason) }]);
});
