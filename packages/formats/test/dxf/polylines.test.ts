import { describe, expect, it } from "vitest";
import { rewrite, rewriteWithin } from "../support/fixtures.js";
import { dxf, entitiesOf, line, pointTags, spline, typesOf } from "./support.js";

const polyline = (points, tags = "70=1") => `0=LWPOLYLINE 5=A1 100=AcDbEntity 8=0 ${tags} ${pointTags(points)}`;
const polygon = (count) =>
  Array.from({ length: count }, (_, i) =>
    [Math.cos, Math.sin].map((f) => Number((50 + 10 * f((2 * Math.PI * i) / count)).toFixed(3))),
  );
const SIMPLIFY = { arcs: true, simplify: true, tolerance: 0.05 };

describe("facets of a circle give a CIRCLE", () => {
  const vertices = polygon(36);
  it.each([
    ["in a polyline", polyline(vertices), {}],
    ["when exploded", polyline(vertices), { explode: true }],
    ["in a new file", polyline(vertices), { dxfVersion: "R12" }],
    ["as lines", vertices.map((from, i) => line(from, vertices[(i + 1) % 36])).join(" "), { join: true }],
  ])("%s", async (_, entities, options) => {
    const { text } = await rewriteWithin(dxf(entities), { ...SIMPLIFY, ...options });
    const [centre, radius] = [[expect.closeTo(50, 3)], [expect.closeTo(10, 3)]];
    expect(entitiesOf(text)).toMatchObject([{ type: "CIRCLE", 10: centre, 20: centre, 40: radius }]);
  });
});

describe("a loop that starts in the middle of an edge", () => {
  const square = [
    [5, 0],
    [10, 0],
    [10, 5],
    [10, 10],
    [0, 10],
    [0, 5],
    [0, 0],
  ];
  const countOf = async (tags, options) => {
    const [{ 10: xs, 70: flags }] = entitiesOf((await rewriteWithin(dxf(polyline(square, tags)), options)).text);
    expect(flags[0] & 1).toBe(1);
    return xs.length;
  };

  it.each([SIMPLIFY, { ...SIMPLIFY, arcs: false, degree: 1 }])(
    "moves its start to a corner with %j",
    async (options) => {
      expect(await countOf("70=1", options)).toBe(4);
    },
  );

  it("keeps it under dashes, or if its ends are to be kept", async () => {
    expect([await countOf("6=DASHED 70=1", SIMPLIFY), await countOf("70=1", { ...SIMPLIFY, ends: "C0" })]).toEqual([
      5, 5,
    ]);
  });
});

describe("points", () => {
  const wave = [0, 3, 4, 2, -1, -2].map((y, x) => [5 * x, y]);
  it.each([
    ["a polyline", polyline(wave, "70=0"), {}],
    ["a spline of degree 1", spline({ degree: 1, points: wave, knots: [0, 0, 1, 2, 3, 4, 5, 5] }), {}],
    [
      "joined lines",
      wave
        .slice(1)
        .map((to, i) => line(wave[i], to))
        .join(" "),
      { join: true },
    ],
  ])("are the vertices of %s", async (_, entities, options) => {
    const { text } = await rewrite(dxf(entities), { points: true, tolerance: 0.01, ...options });
    expect(entitiesOf(text)).toMatchObject([{ type: "SPLINE", 71: [3] }]);
  });

  it("are not those of a polyline with a bulge, or of a line", async () => {
    const text = dxf(`${polyline(wave, "70=0")} 42=1 10=40 20=0 ${line([0, 0], [1, 1])}`);
    expect(typesOf((await rewrite(text, { points: true, tolerance: 0.01 })).text)).toEqual(["LWPOLYLINE", "LINE"]);
  });
});
