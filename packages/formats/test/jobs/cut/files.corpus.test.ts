import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { agrees, compareFiles, openFile, reduceFile } from "@lowerdeg/formats";
import { afterAll, beforeAll, expect, it } from "vitest";
import { corpusPath } from "#test/corpus";
import { launchChromium } from "../../support/chromium.js";
import { chromiumLines } from "./chromium-lines.js";

const REQUEST = { cut: true, tolerance: "0.02mm", gap: "0.1mm", format: "dxf" };
/** The tolerance, and what the two readers flatten each drawing by. */
const WITHIN = 0.02 + 2 * 0.0005;

const names = readdirSync(corpusPath("cut"));
const folder = mkdtempSync(join(tmpdir(), "lowerdeg-cut-"));
const cuts = new Map();
afterAll(() => rmSync(folder, { recursive: true }));

beforeAll(async () => {
  const browser = await launchChromium();
  const jobs = [];
  try {
    const page = await (await browser.newContext({ offline: true })).newPage();
    for (const name of names) {
      const [source, result] = [corpusPath("cut", name), join(folder, `${name}.dxf`)];
      const file = await openFile(readFileSync(source), name);
      const options = { ...REQUEST, unit: file.unit || file.assumedUnit ? undefined : "mm" };
      const { bytes, summary } = await reduceFile(file, options);
      writeFileSync(result, bytes);
      cuts.set(name, { file, options, bytes, summary });
      const bridges = summary.paths.bridges.map(({ from, to }) => [from, to]);
      const lines = file.format === "svg" ? await chromiumLines(page, readFileSync(source)) : undefined;
      jobs.push({ source, result, bridges, lines, millimetres: 1 });
    }
  } finally {
    await browser.close();
  }
  writeFileSync(join(folder, "jobs.json"), JSON.stringify(jobs));
  const script = fileURLToPath(new URL("drawn-apart.py", import.meta.url));
  const found = JSON.parse(execFileSync("/usr/bin/python3", [script, join(folder, "jobs.json")], { encoding: "utf8" }));
  for (const [i, name] of names.entries()) Object.assign(cuts.get(name), found[i]);
}, 900_000);

it("leaves hand work in at most 3 of the 75 files", () => {
  const left = [...cuts].flatMap(([name, { obstacles }]) => (obstacles.length > 0 ? `${name}: ${obstacles}` : []));
  expect(names).toHaveLength(75);
  expect(left.length, left.join("\n")).toBeLessThanOrEqual(3);
});

it.each(names)("%s loses nothing and gains nothing, as other readers see it", (name) => {
  const { summary, lost, added } = cuts.get(name);
  expect(summary.failed).toBe(0);
  expect(lost.distance, `lost at ${lost.at}`).toBeLessThanOrEqual(WITHIN);
  expect(added.distance, `added at ${added.at}`).toBeLessThanOrEqual(WITHIN);
});

// A fifth of them, for the sake of time.
it.each(names.filter((_, i) => i % 5 === 0))(
  "%s agrees with its cut, which a second run leaves as it is",
  async (name) => {
    const { file, options, bytes } = cuts.get(name);
    expect(agrees(await compareFiles(file, bytes, { tolerance: "0.02mm", unit: options.unit }))).toBe(true);
    expect(Buffer.compare((await reduceFile(bytes, options)).bytes, bytes)).toBe(0);
  },
);
