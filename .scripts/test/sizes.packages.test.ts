import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { bundledSize, measureSizes, SIZES_PAGE, SIZES_TABLE } from "../lib/sizes.js";

test("importing only reduceG1 adds at most 12 kB, minified and gzipped", async () => {
  expect(await bundledSize("@lowerdeg/reducers-geometric", "reduceG1")).toBeLessThanOrEqual(12);
});

test("each size that the packages page states is right to a tenth (`npm run sizes` rewrites them)", async () => {
  const [table] = readFileSync(SIZES_PAGE, "utf8").match(SIZES_TABLE);
  const stated = [...table.matchAll(/^\| (.+) \| ([\d.]*) \| (\d*) \|$/gm)];
  const rows = await measureSizes();
  expect(stated.map(([, label]) => label)).toEqual(rows.map(({ label }) => label));
  const isOff = (text, size = 0) => Math.abs(Number(text) - size) > size / 10 + 0.05;
  const wrong = rows.filter(
    ({ bundled, installed }, i) => isOff(stated[i][2], bundled) || isOff(stated[i][3], installed),
  );
  expect(wrong).toEqual([]);
});

test("importing plot brings in no reader", async () => {
  expect(await bundledSize("@lowerdeg/formats/plot")).toBeLessThan(await bundledSize("@lowerdeg/formats/dxf"));
});
