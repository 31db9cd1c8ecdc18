import { agrees, compareFiles, describeComparison, reduceFile } from "@lowerdeg/formats";
import { plot, reductionScene } from "@lowerdeg/formats/plot";
import { describe, expect, it } from "vitest";
import { seeded } from "#test/random";
import { block, entitiesOf, hatch, line, typesOf } from "../../dxf/support.js";
import { fixture, rewrite, rewriteWithin } from "../../support/fixtures.js";
import { arc, cut, drawingOf, pageOf, pathsOf, stored } from "./support.js";

const SQUARE = "M0 0H10V10H0Z";
const WAVE = "M0 0C10 20 20 -20 30 0";
const circle = (x, radius) => `0=CIRCLE 8=cut 10=${x} 20=0 40=${radius}`;

describe("what is drawn twice", () => {
  it.each([
    ["a square and its copy, backwards", pathsOf(SQUARE, "M10 10V0H0V10Z"), 40, [1, 0]],
    ["a copy that is a little off", pathsOf(SQUARE, "M0.003 0.003h10v10h-10Z"), 40, [1, 0]],
    ["lines that overlap in part", pathsOf("M0 0L6 8", "M3 4L9 12"), 5, [0, 1]],
    ["an end that overshoots", pathsOf("M0 0H10.1", "M10 0H20V9"), 0.1, [0, 1]],
    ["a line within a longer one", pathsOf("M2 0H3", "M0 0H10"), 1, [0, 1]],
    ["a line that runs out past a side", pathsOf("M-5 0H15", SQUARE), 10, [1, 2]],
    ["two parts that share an edge", pathsOf(SQUARE, "M10 0H20V10H10Z"), 10, [1, 1]],
    ["a path that comes back", pathsOf("M0 0H10Z"), 10, [0, 1]],
    ["the slit that leads to a hole", pathsOf("M0 0H10V10H0V5H3V7H7V3H3V5H0Z"), 3, [2, 1]],
    ["a straight cubic on a line", pathsOf("M0 0H10", "M2 0C3 0 5 0.0001 6 0"), 4, [0, 1]],
    [
      "an arc on a circle, across its start",
      drawingOf([arc([0, 0], 5, 330, 30), circle(0, 5)]),
      (5 * Math.PI) / 3,
      [1, 0],
    ],
    [
      "arcs that overlap into a circle",
      drawingOf([arc([0, 0], 6, 0, 210), arc([0, 0], 6, 170, 20)]),
      2 * Math.PI,
      [1, 0],
    ],
    ["nested lines", pathsOf(...Array.from({ length: 300 }, (_, i) => `M0 0H${i + 1}`)), 44_850, [0, 1]],
    [
      "lines a hair apart along one line",
      pathsOf(...Array.from({ length: 500 }, (_, i) => `M${i / 1000} 0h1`)),
      498.5,
      [0, 1],
    ],
  ])("is written once: %s", async (_, content, length, paths) => {
    const result = await cut(content);
    expect(result.doubledLength).toBeCloseTo(length, 1);
    expect(result.paths).toEqual(paths);
    expect(result.said).toMatch(/removed +\d+ doubled curve/);
  });

  it("is written once if it is a spline, either way round", async () => {
    const { doubled, paths } = await cut(pathsOf(WAVE, "M30 0C20 -20 10 20 0 0", WAVE));
    expect([doubled, paths]).toEqual([2, [0, 1]]);
  });

  it.each([
    ["another colour", pageOf(`<path d="${SQUARE}"/><path d="${SQUARE}" stroke="blue"/>`), [2, 0]],
    ["another layer", drawingOf([line([0, 0], [9, 0]), line([0, 0], [9, 0]).replace("8=cut", "8=mark")]), [0, 2]],
    ["a line half a tolerance away", pathsOf("M0 0H10", "M0 0.01H10"), [0, 2]],
    ["a line that crosses at a low angle", pathsOf("M0 0H10", "M0 -0.05L10 0.05"), [0, 2]],
    ["a loop that only grazes", pathsOf("M-20 0H20V-5H-20Z", "M0 0h0.1L5 5H-5Z"), [2, 0]],
    ["an open path that only grazes", pathsOf("M-20 0H20", "M-5 5L0 0h0.1L5 5"), [0, 2]],
    ["another curve between the same ends", pathsOf(WAVE, "M0 0C10 21 20 -20 30 0"), [1, 0]],
  ])("does not include %s", async (_, content, paths) => {
    expect(await cut(content)).toMatchObject({ doubled: 0, paths });
  });

  it("is in the bound of what stays", async () => {
    const { summary } = await cut(pathsOf("M0 0H10", "M1 0.0015H9"));
    expect(summary.worstBound).toBeGreaterThanOrEqual(0.0015);
  });

  it("leaves a small path that doubles back its whole tolerance", async () => {
    await cut(pathsOf("M0 0H0.01V0.0015H0.002V0.008L0.009 0.009"));
  });

  it.each([1, 2, 3, 4, 5, 6])("leaves each step of a random walk on a grid once, from seed %i", async (seed) => {
    const random = seeded(seed);
    const steps = new Set();
    const lines = Array.from({ length: 80 }, () => {
      const [x, y, length, isUp] = [8, 8, 4, 2].map((most) => Math.floor(most * random()));
      for (let i = 0; i <= length; i++) steps.add(isUp ? `${x} ${y + i} up` : `${x + i} ${y}`);
      const turned = ([u, v]) => [0.6 * u - 0.8 * v + 4e-4 * random(), 0.8 * u + 0.6 * v];
      return line(turned([x, y]), turned(isUp ? [x, y + length + 1] : [x + length + 1, y]));
    });
    const { text } = await cut(drawingOf(lines), { explode: true });
    const lengths = entitiesOf(text).map((each) => Math.hypot(each[11][0] - each[10][0], each[21][0] - each[20][0]));
    expect(lengths.reduce((sum, length) => sum + length)).toBeCloseTo(steps.size, 1);
  });
});

describe("a hatch's boundary", () => {
  const edges = ["10=0 20=0 11=8 21=0", "10=8 20=0 11=8 21=6", "10=8 20=6 11=0 21=0"].map((ends) => `72=1 ${ends}`);
  const wedge = hatch(edges, { tail: "97=0" });

  it.each([{ cut: true }, { dxfVersion: "R12" }, { format: "svg" }])(
    "is left out along any outline, with %o",
    async (more) => {
      const content = drawingOf([wedge, line([0, 0.001], [8, 0.001])]);
      const { after, notes, summary } = await rewriteWithin(content, { tolerance: 0.02, ...more });
      expect(after.drawing().curves.flatMap(({ curve }) => curve.points.slice(1))).toHaveLength(3);
      expect(notes).toContain("1 × hatch boundary on an outline");
      expect(summary.worstBound).toBeGreaterThanOrEqual(0.001);
    },
  );

  it("stays where it is the only outline", async () => {
    expect((await cut(drawingOf([wedge]))).paths).toEqual([1, 0]);
  });

  it("is one polyline with its outline in R12", async () => {
    const options = { arcs: true, join: true, tolerance: "0.02mm", dxfVersion: "R12" };
    const { text } = await rewriteWithin(stored("hatch-twice.dxf"), options);
    expect(typesOf(text).filter((type) => type === "POLYLINE")).toHaveLength(1);
  });
});

describe("a cut file", () => {
  it("has its blocks in place, and counts what it leaves out", async () => {
    const others = ["0=POINT 10=1 20=1", "0=TEXT 10=0 20=0 40=2 1=Hello", line([3, 3], [3, 3]), circle(7, 1e-4)];
    const inserts = ["0=INSERT 2=B", "0=INSERT 2=B 10=30"];
    const { text, said, dots, texts } = await cut(
      drawingOf([...inserts, ...others], { blocks: block("B", circle(0, 5)) }),
    );
    expect([typesOf(text), dots, texts]).toEqual([["CIRCLE", "CIRCLE"], 2, 1]);
    expect(said).toMatch(/size +40 × 10 mm\n[\s\S]*warning: 1 text is left out[\s\S]*1 × POINT/);
  });

  it("is flat", async () => {
    const { after, paths } = await cut(
      drawingOf([`${line([0, 0], [5, 0])} 30=2 31=2`, `${line([5, 0], [5, 5])} 31=7`, line([5, 5], [0, 0])]),
    );
    expect(paths).toEqual([1, 0]);
    expect(after.drawing().curves[0].curve.points[0]).toHaveLength(2);
  });

  it.each([
    [{}, ["CIRCLE", "LWPOLYLINE"]],
    [{ degree: 1 }, ["LWPOLYLINE"]],
    [{ explode: true }, ["ARC", "CIRCLE", "LINE"]],
    [{ degree: 1, explode: true }, ["LINE"]],
    [{ dxfVersion: "R12" }, ["CIRCLE", "POLYLINE", "SEQEND", "VERTEX"]],
  ])("with %o holds only %s", async (more, types) => {
    const { text } = await cut(pageOf(`<path d="${WAVE}V20H0Z"/><circle cx="50" cy="50" r="9" stroke="blue"/>`), more);
    expect([...new Set(typesOf(text))].sort()).toEqual(types);
    expect(/^ *42\r?$/m.test(text.slice(text.indexOf("ENTITIES"), text.lastIndexOf("OBJECTS")))).toBe(
      !more.degree && !more.explode,
    );
  });

  it("may be an SVG, with its colours", async () => {
    const { text, paths } = await cut(fixture("joins-colours.svg"), { format: "svg" });
    expect(paths).toEqual([0, 2]);
    expect(text).toMatch(/#ff0000[\s\S]*#0000ff/);
  });

  it("keeps a hairline apart from a line that is engraved, and joins other weights", async () => {
    const weighted = (a, b) => drawingOf([line([0, 0], [9, 0], `370=${a}`), line([9, 0], [9, 9], `370=${b}`)]);
    expect((await cut(weighted(0, 100))).paths).toEqual([0, 2]);
    expect(await cut(weighted(25, 50))).toMatchObject({
      paths: [0, 1],
      notes: expect.stringContaining("1 × change of line weight"),
    });
  });

  it("is seen from above if it rises by less than the tolerance", async () => {
    const { width, height } = await cut(drawingOf([`${line([0, 0], [0.1, 0])} 31=0.01`, line([0, 0], [0, 0.2])]));
    expect([width, height]).toEqual([0.1, 0.2]);
  });

  it("keeps its arcs if it is cut again without its stamp", async () => {
    const { text } = await cut(pathsOf(`${WAVE}C40 30 -20 40 0 0`));
    const again = await rewrite(text.replace("lowerdeg cut", "saved"), { cut: true, tolerance: 0.02 });
    expect(entitiesOf(again.text)[0][10]).toEqual(entitiesOf(text)[0][10]);
  });

  it("has no line of next to no length, and counts it in the bound", async () => {
    const { text, summary } = await cut(pathsOf("M0 0H10l0.001 -0.001V10H0Z"), { explode: true });
    expect(typesOf(text)).toHaveLength(4);
    expect(summary.worstBound).toBeGreaterThanOrEqual(0.0014);
  });

  it("keeps a hole that is smaller than the tolerance", async () => {
    expect(typesOf((await cut(drawingOf([circle(0, 0.05)]), { tolerance: 0.5 })).text)).toEqual(["CIRCLE"]);
  });

  it("is fitted in lengths where a path is very long, and stays one path", async () => {
    const turn = (i) => (2 * Math.PI * i) / 22_000;
    const points = Array.from({ length: 22_000 }, (_, i) => [900 * Math.cos(turn(i)), 900 * Math.sin(turn(i))]);
    const { text } = await rewrite(pathsOf(`M${points.join(" ")}Z`), { cut: true, tolerance: 0.02, format: "dxf" });
    const [only, ...others] = entitiesOf(text);
    expect([others.length, only[70], only[90][0] < 20]).toEqual([0, [1], true]);
  });

  it("is cut again if it was edited, or if more is asked", async () => {
    const { text } = await cut(pathsOf(SQUARE), { format: "svg" });
    const again = (content, more?) => rewrite(content, { cut: true, tolerance: 0.02, ...more });
    expect((await again(text.replaceAll("\n", "\r\n"))).notes).toContain("cut like this before");
    expect((await again(text.replace(/<path.*\/>/, "$&$&"))).summary.cut.doubled).toBe(1);
    for (const more of [{ gap: 1 }, { tolerance: 1 }, { degree: 1 }])
      expect((await again(text, more)).notes).not.toContain("before");
  });

  it.each([
    [{ beziers: true }, "cut does not go with beziers"],
    [{ degree: 2 }, "leave out the degree"],
    [{ format: "json" }, "cut writes DXF or SVG"],
    [{ gap: "-1" }, 'gap is "-1"; it must be'],
    [{ cut: false, degree: 3, gap: 1 }, "gap goes with join or cut"],
  ])("is refused with %o", async (more, message) => {
    await expect(reduceFile(pathsOf(SQUARE), { cut: true, ...more })).rejects.toThrow(message);
  });
});

describe("a gap", () => {
  const GAPPED = pathsOf("M0 0H10V10", "M9.92 10H0V0.05");

  it("is bridged outside the bound, and is told in the summary, the plot and a comparison", async () => {
    const result = await cut(GAPPED, { gap: "0.1mm" });
    expect(result.paths).toEqual([1, 0]);
    expect(result.summary.paths.bridges.map(({ length }) => length.toFixed(9))).toEqual(["0.080000000", "0.050000000"]);
    expect(result.said).toContain("2, outside the bound; the widest is 0.08 mm");
    expect(plot(await reductionScene(result.source, result))).toContain("2 bridges");
    expect(describeComparison(await compareFiles(GAPPED, result.bytes), ["a", "b"])).toContain("Bridges: 2");
  });

  it.each([
    ["wider than asked", pathsOf("M0 0H10", "M10.2 0H20"), 0],
    ["between three ends", pathsOf("M0 0H10", "M10.05 0H20", "M10 0.09V9"), 0],
    ["between two colours", pageOf('<path d="M0 0H10"/><path d="M10.05 0H20" stroke="blue"/>'), 0],
    ["between the ends of a speck", pathsOf("M0 0H0.05"), 0],
    ["on either side of a speck", pathsOf("M0 0H10", "M10.06 0h0.03", "M10.15 0H20"), 2],
    ["in a lone arc", drawingOf([arc([0, 0], 5, 0, 359.5)]), 1],
  ])("is bridged only where the partner is plain: %s", async (_, content, count) => {
    expect((await cut(content, { gap: 0.1 })).summary.paths.bridges).toHaveLength(count);
  });
});

describe("comparing a cut file", () => {
  const SOURCE = pathsOf(SQUARE, WAVE.replace("M0 0", "M0 30"), "M50 50h9");

  it.each([
    ["a path that is lost", SOURCE.replace("h9", "h9m0 5h9"), 5],
    ["a path that is added", SOURCE.replace("h9", "h4"), 5],
    ["a corner that is a little too far", SOURCE.replace("H10V10", "H10L10.021 10"), 0.021],
    ["a curve that is bent", SOURCE.replace("10 20 20", "10 20.3 20"), 0.03],
  ])("finds %s, in either order", async (_, other, least) => {
    const { bytes } = await cut(SOURCE);
    for (const files of [
      [other, bytes],
      [bytes, other],
    ]) {
      const comparison = await compareFiles(...files, { tolerance: 0.02 });
      expect(agrees(comparison)).toBe(false);
      expect(Math.max(...comparison.matches.map(({ errorBound }) => errorBound))).toBeGreaterThanOrEqual(least);
    }
  });

  it("counts the bulge of a curve that has its chord's ends", async () => {
    const { bytes } = await cut(pathsOf("M0 0H10"));
    const [{ errorBound }] = (await compareFiles(pathsOf("M0 0C3 0.03 6 0 10 0"), bytes, { tolerance: 0.02 })).matches;
    expect(errorBound).toBeGreaterThanOrEqual((4 * 0.03) / 9);
    expect(errorBound).toBeLessThan(0.015);
  });
});

describe("what a cut has done shows in its file", () => {
  const side = (from, to, more = "") =>
    `0=LINE 8=cut ${more} 10=${from[0]} 20=${from[1]} 11=${to[0]} 21=${to[1]}`.replace("  ", " ");

  it("also where the fit has nothing to add to a join", async () => {
    const sides = [
      side([0, 0], [10, 0]),
      side([10.001, 0], [10, 0.04]),
      side([10, 0.041], [0, 10]),
      side([0, 10.001], [0, 0.001]),
    ];
    const { text, paths, summary } = await cut(drawingOf(sides), { degree: 1 });
    expect([paths, typesOf(text)]).toEqual([[1, 0], ["LWPOLYLINE"]]);
    expect(summary.worstBound).toBeGreaterThanOrEqual(0.001);
  });

  it("keeps a hairline that lies on a heavy line", async () => {
    const { after } = await cut(drawingOf([side([0, 0], [10, 0], "370=50"), side([0, 0], [10, 0], "370=5")]));
    expect(after.drawing().curves.map(({ lineWeight }) => lineWeight)).toEqual([0.05]);
  });

  it("takes another unit for a file that is cut already", async () => {
    const { bytes } = await cut(pathsOf(SQUARE));
    const { after } = await rewrite(bytes, { cut: true, tolerance: "0.02mm", unit: "cm" });
    expect(after.size * after.unit.millimetres).toBeCloseTo(100 * Math.SQRT2, 6);
  });

  it("and an empty one agrees with no drawing, whichever is named first", async () => {
    const { bytes } = await rewrite(drawingOf([side([1, 1], [1.0001, 1])]), { cut: true, tolerance: 0.02 });
    const drawing = drawingOf([side([1, 1], [1.0001, 1]), side([5, 5], [50, 5])]);
    expect(agrees(await compareFiles(bytes, drawing, { tolerance: 0.02 }))).toBe(false);
  });
});
