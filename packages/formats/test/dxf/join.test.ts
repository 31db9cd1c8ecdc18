import { compareFiles, openFile } from "@lowerdeg/formats";
import { plot, reductionScene } from "@lowerdeg/formats/plot";
import { describe, expect, it } from "vitest";
import { seeded } from "#test/random";
import { fixture, rewrite, rewriteWithin } from "../support/fixtures.js";
import { block, dxf, entitiesOf, line, tagsOf, typesOf } from "./support.js";

const JOIN = { arcs: true, join: true, tolerance: 0.1 };
const join = (entities, parts?) => rewriteWithin(dxf(entities.join(" "), parts), JOIN);

it("makes one closed polyline of a chain of splines, and then changes nothing", async () => {
  const { text, summary, comparison } = await rewriteWithin(fixture("chain.dxf"), JOIN);
  expect(entitiesOf(text).map(({ type, 70: [flags] }) => [type, flags & 1])).toEqual([["LWPOLYLINE", 1]]);
  expect([summary.paths, comparison.matchedBy]).toEqual([{ closed: 1, open: 0, openEnds: [] }, "place"]);
  expect((await rewrite(text, JOIN)).text).toBe(text);
});

it.each([1, 2, 3])(
  "finds a loop in any order and direction, and counts its gaps in the bound, from seed %i",
  async (seed) => {
    const random = seeded(seed);
    const corner = (i) => [Math.cos, Math.sin].map((wave) => 50 * wave((i * Math.PI) / 6) + 0.006 * random());
    const sides = Array.from({ length: 12 }, (_, i) =>
      random() < 0.5 ? line(corner(i), corner(i + 1)) : line(corner(i + 1), corner(i)),
    );
    const { text, summary, comparison } = await join(
      sides
        .map((side) => [random(), side])
        .sort()
        .map(([, side]) => side),
    );
    expect(entitiesOf(text)).toMatchObject([{ type: "LWPOLYLINE", 90: [12] }]);
    expect(summary.worstBound).toBeGreaterThan(0.001);
    expect(comparison.matches[0].errorBound).toBeLessThan(1.03 * summary.worstBound);
  },
);

it("leaves a gap of more than a tenth of the tolerance, and reports each open end", async () => {
  const { text, summary } = await join([line([0, 0], [5, 0], "5=A"), line([5, 0.011], [5, 5], "5=B")]);
  expect(typesOf(text)).toEqual(["LINE", "LINE"]);
  expect(summary.paths.openEnds.map(({ id, point }) => [id, ...point.slice(0, 2)])).toEqual([
    ["A", 0, 0],
    ["A", 5, 0],
    ["B", 5, 0.011],
    ["B", 5, 5],
  ]);
});

it("stops at a branch", async () => {
  const { text, summary } = await join([
    line([0, 0], [5, 0]),
    line([5, 0], [9, 4]),
    line([5, 0], [9, -4]),
    line([9, 4], [9, 9]),
  ]);
  expect([typesOf(text), summary.paths.open]).toEqual([["LINE", "LWPOLYLINE", "LINE"], 3]);
});

it.each(["8=other", "62=1", "6=DASHED", "67=1"])("does not join an entity with %s to one without", async (tag) => {
  const source = dxf(
    `${line([0, 0], [5, 0])} 0=LINE ${tag.startsWith("8=") ? "" : "8=cut"} ${tag} 10=5 20=0 11=5 21=5`,
  );
  expect((await rewrite(source, JOIN)).text).toBe(source);
});

it("keeps an entity that something refers to, and says so", async () => {
  const { text, notes } = await join([line([0, 0], [5, 0], "5=A"), line([5, 0], [5, 5], "5=B"), "0=LEADER 340=B"]);
  expect([typesOf(text), notes]).toEqual([["LINE", "LINE", "LEADER"], expect.stringMatching(/refers to/)]);
});

it("joins within a block at the scale of its inserts", async () => {
  const blocks = block("B", [line([0, 0], [5, 0]), line([5, 0.0005], [5, 5]), line([5, 5.005], [0, 5])].join(" "));
  const { summary } = await join(["0=INSERT 2=B 41=10 42=10 43=10"], { blocks });
  expect([summary.paths.open, summary.paths.openEnds[1].point]).toEqual([2, [50, 50]]);
});

it("gives a result that can be plotted, and that compare tells from one that has moved", async () => {
  const file = await openFile(fixture("chain.dxf"));
  const reduced = await rewrite(file, JOIN);
  expect(plot(await reductionScene(file, reduced))).toMatch(/^<svg.*bound/s);
  const moved = reduced.text.replace(/(\n *20\n)0(\.0)?\n/, "$10.5\n");
  expect((await compareFiles(file, moved)).matches[0].errorBound).toBeGreaterThan(0.3);
});

it("does not go with the parametric metric", () =>
  expect(rewrite(fixture("chain.dxf"), { join: true, metric: "parametric" })).rejects.toThrow(/new parameter/));

describe("a list of entities", () => {
  const square = [
    [0, 0],
    [4, 0],
    [4, 4],
    [0, 4],
  ].map((from, i, all) => line(from, all[(i + 1) % 4], `5=A${i}`));
  const withObjects = (entities, objects) => dxf(`${entities.join(" ")} 0=ENDSEC 0=SECTION 2=OBJECTS ${objects}`);

  it("that is the draw order loses those that a join takes out", async () => {
    const { text, summary } = await rewriteWithin(fixture("draw-order.dxf"), JOIN);
    expect([typesOf(text), summary.paths.closed]).toEqual([["LWPOLYLINE"], 1]);
    expect(tagsOf(text)).toContain("100=AcDbSortentsTable 330=17 331=2F 5=500 0=");
  });

  it("that is a group gets the path in their place, and the path knows its groups", async () => {
    const { text } = await rewriteWithin(
      withObjects(square, "0=GROUP 5=B1 340=A1 340=F 340=A2 0=GROUP 5=B2 340=A3 340=A0"),
      JOIN,
    );
    expect(tagsOf(text)).toContain("0=GROUP 5=B1 340=A0 340=F 0=GROUP 5=B2 340=A0 0=ENDSEC");
    expect(tagsOf(text)).toContain("0=LWPOLYLINE 5=A0 102={ACAD_REACTORS 330=B1 102=} 100=");
  });

  it("gets all that an entity is exploded into", async () => {
    const polyline = "0=LWPOLYLINE 5=A0 100=AcDbEntity 10=0 20=0 10=1 20=0 10=1 20=1";
    const text = withObjects([polyline], "0=GROUP 5=B1 340=A0 0=SORTENTSTABLE 5=B2 331=A0 5=7");
    const written = tagsOf((await rewrite(text, { explode: true })).text);
    expect(written).toContain("0=GROUP 5=B1 340=A0 340=101 0=SORTENTSTABLE 5=B2 331=A0 5=7 331=101 5=7");
    expect(written).toContain("0=LINE 5=101 102={ACAD_REACTORS 330=B1 102=}");
  });
});

describe("the count of paths", () => {
  const pathsOf = async (content, options?) => (await rewrite(content, { ...JOIN, ...options })).summary.paths;

  it("leaves out dimensions, and blocks that nothing inserts", async () => {
    expect(await pathsOf(fixture("dimension.dxf"))).toMatchObject({ closed: 1, open: 0 });
  });

  it("leaves out what is hidden, or in a layout", async () => {
    const tables = "0=LAYER 2=off 62=-1 0=LAYER 2=cold 70=1";
    const entities =
      "0=LINE 11=1 0=LINE 8=off 11=2 0=LINE 67=1 11=3 0=INSERT 8=cold 2=B 0=INSERT 8=off 2=B 0=INSERT 60=1 2=B";
    expect((await pathsOf(dxf(entities, { tables, blocks: block("B", "0=LINE 8=0 11=4") }))).open).toBe(1);
  });

  it("has the open ends of a block wherever it is drawn", async () => {
    const { open, openEnds } = await pathsOf(fixture("block-place.dxf"));
    expect([open, openEnds.map(({ point }) => `${point}`)]).toEqual([2, ["100,200", "100,201", "150,200", "150,201"]]);
  });

  it("follows nested inserts and grids, and says when they are too many", async () => {
    const blocks = `${block("B", "0=CIRCLE 40=1")} ${block("ROW", "0=INSERT 2=B 70=3 44=5")}`;
    expect((await pathsOf(dxf("0=INSERT 2=ROW 71=2 45=5 0=INSERT 2=B", { blocks }))).closed).toBe(7);
    expect((await rewrite(dxf("0=INSERT 2=ROW 71=30000 45=5 70=9 44=1", { blocks }), JOIN)).notes).toMatch(
      /not counted/,
    );
  });

  it("takes a doubled line for no loop", async () => {
    expect((await pathsOf(fixture("doubled-line.dxf"))).closed).toBe(0);
  });

  it("has a bridge only where one is written", async () => {
    const hook = (tags) => dxf(`0=LWPOLYLINE 100=AcDbEntity ${tags} 10=0 20=0 10=9 20=0 10=9 20=9 10=0 20=0.3`);
    const { text, summary } = await rewrite(hook(""), { ...JOIN, gap: 0.5 });
    expect([entitiesOf(text)[0][70], summary.paths.bridges.length]).toEqual([[1], 1]);
    expect(await pathsOf(hook("43=1"), { gap: 0.5 })).toMatchObject({ open: 1, bridges: [] });
  });
});
