import { agrees, compareFiles } from "@lowerdeg/formats";
import { expect, it } from "vitest";
import { line } from "../../dxf/support.js";
import { fixture, rewrite, rewriteWithin } from "../../support/fixtures.js";
import { drawingOf, pathsOf, stored } from "./support.js";

const JOIN = { arcs: true, join: true, tolerance: "0.02mm", format: "dxf" };

/** Single lines through points that are written as "x,y x,y". */
function linesThrough(text) {
  const points = text.split(" ").map((point) => point.split(",").map(Number));
  return points.slice(1).map((point, i) => line(points[i], point));
}

const SQUARE = "0,0 9,0 9,9 0,9 0,0";

it.each([
  ["a spur", [SQUARE, "9,9 12,12"], 1, 1],
  ["a spur at each of two corners", ["-3,-3 0,0", SQUARE, "9,9 12,12"], 1, 2],
  ["a line that passes a corner", [SQUARE, "6,12 9,9 12,6"], 1, 1],
  ["another loop at one corner", [SQUARE, "9,9 12,9 12,12 9,9"], 2, 0],
  ["a line to another loop", [SQUARE, "9,9 12,12", "12,12 15,12 15,15 12,12"], 2, 1],
  ["a diagonal, which leaves three ways", [SQUARE, "0,0 9,9"], 0, 3],
  ["no loop, but a fork", ["0,0 9,0 12,3", "9,0 12,-3"], 0, 3],
  ["no loop, but a line and its way back in two halves", ["0,0 8,0 4,0 0,0"], 0, 3],
])("joins a square with %s, in any order", async (_, paths, closed, open) => {
  const lines = paths.flatMap(linesThrough);
  for (const first of lines.keys()) {
    const { summary } = await rewriteWithin(drawingOf([...lines.slice(first), ...lines.slice(0, first)]), JOIN);
    expect(summary.paths).toMatchObject({ closed, open });
  }
});

it("does not take a curve that is drawn twice for a loop", async () => {
  const { summary } = await rewrite(pathsOf("M0 0C5 5 9 5 12 0", "M0 0C5 5 9 5 12 0"), JOIN);
  expect(summary.paths).toMatchObject({ closed: 0, open: 2 });
});

it("joins lines that are far shorter than the tolerance", async () => {
  const lines = Array.from({ length: 500 }, (_, i) => line([i / 1000, 0], [(i + 1) / 1000, 0]));
  expect((await rewrite(drawingOf(lines), { ...JOIN, tolerance: 1 })).summary.paths.open).toBe(1);
});

it("keeps paths of two colours apart in a conversion", async () => {
  const { after } = await rewriteWithin(fixture("joins-colours.svg"), JOIN);
  expect(after.drawing().curves.map(({ rgb }) => rgb)).toEqual([0xff0000, 0x0000ff]);
});

it.each(["compare-blocks.dxf", "compare-hidden.svg"])("gives a result that compare agrees with: %s", async (name) => {
  await rewriteWithin(stored(name), JOIN);
});

it("compares loops from any start, but not in any direction", async () => {
  const agreesWith = async (data) =>
    agrees(await compareFiles(pathsOf("M0 0H9V9H0Z"), pathsOf(data), { tolerance: 0.01 }));
  expect([await agreesWith("M9 9H0V0H9Z"), await agreesWith("M9 9V0H0V9Z")]).toEqual([true, false]);
});
