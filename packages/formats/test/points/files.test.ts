import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { kinksOf, listOf, onCircle, onSection, samplesOf, strayOf } from "#test/points";
import {
  agrees,
  compareFiles,
  describeComparison,
  describeInventory,
  describeSummary,
  inspectFile,
  openFile,
  reduceFile,
} from "../../src/index.js";
import { plot, reductionScene } from "../../src/jobs/plot/index.js";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
const textOf = ({ bytes }) => new TextDecoder().decode(bytes);
const rowsOf = (points, separator = ",") => points.map((point) => point.join(separator)).join("\n");
const pointsIn = async (text) => (await openFile(text)).items[0].geometry.points;
const curveIn = async (reduced) => (await reduced.open()).items[0].geometry;
const ARC = listOf(100, (u) => onCircle(3 * u).map((x) => Number(x.toFixed(4))));
const POINTS = { points: true, degree: 3, tolerance: 0.01 };

/** How far the rows lie from a result, by samples of it that owe nothing to the certifier. */
async function missOf(points, reduced) {
  const line = samplesOf(await curveIn(reduced), 150);
  return Math.max(...points.map((point) => strayOf({ points: [point, point] }, line)));
}

describe("an aerofoil file", () => {
  it.each([
    ["foil-selig.dat", 61],
    ["foil-161.dat", 161],
    ["foil-lednicer.dat", 51],
  ])("%s is read as %i points, without being asked", async (name, count) => {
    const points = await pointsIn(fixture(name));
    const reduced = await reduceFile(fixture(name), { degree: 3, tolerance: 0.0005 });
    const curve = await curveIn(reduced);
    expect([points.length, kinksOf(curve)]).toEqual([count, []]);
    expect(curve.points.length).toBeLessThanOrEqual(12);
    expect(await missOf(points, reduced)).toBeLessThan(0.0005);
    expect(describeSummary(reduced.summary)).toMatch(/\(at the points\)[\s\S]*aerofoil/);
    expect(textOf(reduced).split("\n")[0]).toBe(fixture(name).split("\n")[0]);
  });

  it("in Lednicer's layout goes round the nose, and its counts are no point", async () => {
    const { items, notes } = await openFile(fixture("foil-lednicer.dat"));
    expect([0, 25, 50].map((i) => `${items[0].geometry.points[i]}`)).toEqual(["1,0.00157", "0,0", "1,-0.00157"]);
    expect(notes).toEqual([expect.stringMatching(/two sides of 26 points, joined at the nose\.$/)]);
  });

  it("with wrong counts is read by its rows, with a note", async () => {
    const { notes } = await openFile(fixture("foil-lednicer.dat").replace("26. 26.", "26. 27."));
    expect(notes).toEqual([expect.stringMatching(/two sides of 26 points.*though it states 26 and 27/)]);
  });

  const unit = listOf(21, (u) => onSection(u).map((x) => Number((x / 200).toFixed(5))));
  it.each([
    ["no name", rowsOf(unit, " "), 1],
    ["the limits of a grid", `Wing\n-2 3 -2.5 3\n${rowsOf(unit, " ")}`, 1],
    [
      "a chord of 100",
      `Wing\n${rowsOf(
        unit.map(([x, y]) => [100 * x, 100 * y]),
        "\t",
      )}`,
      1,
    ],
    [
      "two elements",
      `Wing\n${rowsOf(unit, " ")}\n999.0 999.0\n${rowsOf(
        unit.map(([x, y]) => [1 + x / 4, y / 4]),
        " ",
      )}`,
      2,
    ],
  ])("may have %s", async (_, text, count) => {
    const { items, notes } = await openFile(text);
    expect(items.map(({ kind, geometry }) => [kind, geometry.points.length])).toEqual(
      Array(count).fill(["points", 21]),
    );
    expect(notes).toHaveLength(1);
  });

  it.each([
    ["a header", `x y\n${rowsOf(unit, " ")}`],
    [
      "another chord",
      `Wing\n${rowsOf(
        unit.map(([x, y]) => [3 * x, y]),
        " ",
      )}`,
    ],
    ["one side", `Wing\n${rowsOf(unit.slice(0, 11), " ")}`],
  ])("is no table with %s", async (_, text) => {
    expect((await openFile(text)).items[0].kind).toBe("curve");
  });

  it("passes over a row of dots, with a note", async () => {
    const { notes } = await openFile(fixture("foil-selig.dat").replace("\n", "\n  1.0000  ......\n"));
    expect(notes[1]).toBe("Line 2 is taken for text, not for a point.");
  });

  it("names a row with a slip in it", async () => {
    await expect(openFile(fixture("foil-selig.dat").replace("1.00008", "NaN"))).rejects.toThrow(/line 2: x is "NaN"/);
    await expect(openFile(fixture("foil-selig.dat").replace("0.97582", "0.97S82"))).rejects.toThrow(
      /line 5: x is "0.97S82"/,
    );
  });
});

describe("a table", () => {
  it("is read as control points, and its summary names --points", async () => {
    const { summary } = await reduceFile(rowsOf(ARC.slice(0, 6)), { degree: 3 });
    expect(describeSummary(summary)).toMatch(/read as control points.*add --points/);
  });

  it("that is long is refused, with the same advice", async () => {
    await expect(reduceFile(rowsOf(ARC), { degree: 3 })).rejects.toThrow(/100 control points.*add --points/);
  });

  it("is fitted with points, and is not ambiguous afterwards, even as one span", async () => {
    const reduced = await reduceFile(rowsOf(ARC.slice(0, 20)), POINTS);
    expect([reduced.summary.notes, (await reduced.open()).notes]).toEqual([[], []]);
    expect((await curveIn(reduced)).points).toHaveLength(4);
    expect(await missOf(ARC.slice(0, 20), reduced)).toBeLessThan(0.01);
  });

  it("is read again as points if it was opened without", async () => {
    const { summary } = await reduceFile(await openFile(rowsOf(ARC.slice(0, 6))), { points: true, degree: 3 });
    expect(summary).toMatchObject({ atPoints: true, pointsAfter: 8, notes: [] });
    expect(summary.worstBound).toBeLessThan(1e-11);
  });

  it("of points has no weights", async () => {
    await expect(reduceFile("x,y,w\n0,0,1\n1,1,2\n2,0,1", POINTS)).rejects.toThrow(/line 2: .*no weights/);
  });
});

describe("JSON", () => {
  it("with x and y is fitted within the tolerance", async () => {
    const points = JSON.parse(fixture("xy-points.json")).map(({ x, y }) => [x, y]);
    const reduced = await reduceFile(fixture("xy-points.json"), { ...POINTS, tolerance: 1 });
    expect(await missOf(points, reduced)).toBeLessThan(1);
    expect(kinksOf(await curveIn(reduced))).toEqual([]);
  });

  it.each([
    ["pairs", ARC],
    ["objects", ARC.map(([x, y]) => ({ x, y }))],
    ["a long entry", { points: ARC }],
  ])("of %s is refused without --points, and told so", async (_, value) => {
    await expect(openFile(JSON.stringify(value))).rejects.toThrow(/add --points/);
  });

  it("may hold several lists beside curves, and keeps their keys", async () => {
    const quadratic = { degree: 2, points: ARC.slice(0, 3) };
    const value = [
      { id: "rim", colour: "red", points: ARC.map(([X, Y], t) => ({ X, Y, t })) },
      ARC.map((point, z) => [...point, z]),
      quadratic,
    ];
    const reduced = await reduceFile(JSON.stringify(value), POINTS);
    const [rim, helix, kept] = JSON.parse(textOf(reduced));
    expect([rim.id, rim.colour, rim.degree, helix.points[0], kept]).toEqual([
      "rim",
      "red",
      3,
      [50, 0, 0],
      { ...quadratic, errorBound: 0 },
    ]);
    expect(reduced.summary.notes).toEqual([expect.stringMatching(/only x, y and z.*not "t"/)]);
  });

  it("names a bad point", async () => {
    await expect(reduceFile('[{"x":0,"y":0},{"x":1,"y":"2"}]', POINTS)).rejects.toThrow(/points\[1\]\.y is "2"/);
  });
});

describe("the other commands", () => {
  it.each([
    ["table", {}],
    ["json", {}],
    ["svg", {}],
    ["dxf", {}],
    ["dxf", { arcs: true }],
    ["dxf", { arcs: true, explode: true }],
  ])("compare points with their fit as %s with %j, at the points", async (format, target) => {
    const sparse = rowsOf(listOf(9, (u) => [100 * u, 30 * Math.sin(5 * u)]));
    const { bytes } = await reduceFile(sparse, { ...POINTS, ...target, format });
    const comparison = await compareFiles(sparse, bytes, { points: true, tolerance: 0.01 });
    expect(describeComparison(comparison, ["a", "b"])).toMatch(/\(at the points\)/);
    expect(agrees(comparison)).toBe(true);
    const moved = sparse.replace(/\n50,/, "\n50.5,");
    expect(agrees(await compareFiles(moved, bytes, { points: true, tolerance: 0.01 }))).toBe(false);
  });

  it("compare an aerofoil file from either side", async () => {
    const { bytes } = await reduceFile(fixture("foil-selig.dat"), { degree: 3, tolerance: 0.0005 });
    expect(agrees(await compareFiles(bytes, fixture("foil-selig.dat"), { tolerance: 0.0005 }))).toBe(true);
  });

  it("count points as points", async () => {
    expect(describeInventory(await inspectFile(fixture("foil-161.dat")))).toMatch(
      /rational +points\n +points +1 +0 +161/,
    );
  });

  it("plot a ring for each point, and no polyline", async () => {
    const file = await openFile(fixture("xy-points.json"), "", { points: true });
    const picture = plot(await reductionScene(file, await reduceFile(file, { ...POINTS, tolerance: 1 })));
    expect(picture).toMatch(/original: 60 points.*fitted: degree 3.*distance of each point/s);
    expect(picture.match(/a4 4 0 1 0 8 0/g)).toHaveLength(60);
  });
});
