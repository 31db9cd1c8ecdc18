import { compareFiles, openFile } from "@lowerdeg/formats";
import { plot, reductionScene } from "@lowerdeg/formats/plot";
import { expect, it } from "vitest";
import { seeded } from "#test/random";
import { fixture, rewrite, rewriteWithin } from "../support/fixtures.js";
import { block, dxf, entitiesOf, line, typesOf } from "./support.js";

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
