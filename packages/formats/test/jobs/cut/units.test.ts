import { agrees, compareFiles, describeSummary, reduceFile } from "@lowerdeg/formats";
import { expect, it } from "vitest";
import { dxf, line } from "../../dxf/support.js";
import { extentOf, fixture, rewrite, rewriteWithin } from "../../support/fixtures.js";
import { cut, drawingOf } from "./support.js";

const JOIN = { arcs: true, join: true, tolerance: "0.02mm", format: "dxf" };
const BARE = dxf(line([0, 0], [4, 2]));

it.each(["0.02mm", 0.1])("reads an SVG's bare numbers as CSS pixels, and says so, at %s", async (tolerance) => {
  const { after, notes } = await rewriteWithin(fixture("unitless.svg"), { ...JOIN, tolerance });
  expect([after.unit.name, extentOf(after.drawing())[0]]).toEqual(["mm", expect.closeTo(101.6, 12)]);
  expect(notes).toContain("CSS pixels");
});

it("assumes nothing where no unit is needed", async () => {
  const { summary } = await rewrite(fixture("unitless.svg"), { tolerance: 0.1 });
  expect([summary.unit, summary.notes]).toEqual([undefined, []]);
});

it("takes a metric DXF to be in millimetres, and no other", async () => {
  const measured = (system) => dxf(line([0, 0], [4, 2]), { header: `9=$MEASUREMENT 70=${system}` });
  expect((await rewrite(measured(1), JOIN)).notes).toContain("read as millimetres");
  for (const content of [measured(0), BARE]) await expect(reduceFile(content, JOIN)).rejects.toThrow("--unit");
  await expect(reduceFile(BARE, { cut: true, gap: "1mm" })).rejects.toThrow(/the gap is in mm.*--unit/);
});

it.each([
  ["in", BARE, "4 × 2 in (101.6 × 50.8 mm)"],
  ["cm", BARE, "40 × 20 mm"],
  ["cm", drawingOf([line([0, 0], [4, 2])]), "40 × 20 mm"],
  ["mm", fixture("unitless.svg"), "384 × 192 mm"],
])("cuts a drawing in the unit that the user names: %s", async (unit, content, size) => {
  const { said, after, summary } = await cut(content, { unit, tolerance: "0.02mm" });
  expect(said).toContain(size);
  expect(after.unit).toEqual(summary.unit);
});

it("says that the size of a cut has no unit", async () => {
  expect((await cut(BARE)).said).toContain("4 × 2, in no known unit; state it with --unit");
});

it("names a unit that is overruled, and refuses one that it does not know", async () => {
  const content = drawingOf([line([0, 0], [4, 2])]);
  const { notes, bytes } = await rewrite(content, { ...JOIN, unit: "inch" });
  expect(notes).toContain("own unit is mm; it is read in in");
  expect(agrees(await compareFiles(content, bytes, { tolerance: "0.02mm", unit: "in" }))).toBe(true);
  await expect(reduceFile(content, { ...JOIN, unit: "cubit" })).rejects.toThrow("it must be one of");
});

it("reports in millimetres where the file's unit has no name", async () => {
  const { summary } = await rewriteWithin(fixture("unit-words.svg"), JOIN);
  expect([summary.unit.name, summary.tolerance, summary.paths.openEnds[0].point]).toEqual(["mm", 0.02, [10, -10]]);
  expect(describeSummary(summary)).not.toContain("× 0.1");
});

it("reports in the file's unit where the tolerance is a plain number, and prints millimetres", async () => {
  const { summary } = await rewriteWithin(fixture("unit-words.svg"), { ...JOIN, tolerance: 0.2 });
  expect([summary.unit.millimetres, summary.tolerance]).toEqual([0.1, 0.2]);
  expect(summary.worstBound).toBeGreaterThan(0.02);
  expect(describeSummary(summary)).toMatch(/tolerance +0.02 mm\n.*at \(10, -10\) mm/);
});
