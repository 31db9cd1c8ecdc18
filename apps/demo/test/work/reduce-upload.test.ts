import { LIMITS } from "@lowerdeg/core";
import { expect, test } from "vitest";
import { SAMPLES, sampleNamed } from "../../src/files/samples.js";
import { FIRST_OPTIONS } from "../../src/state/purposes.js";
import { PURPOSES } from "../../src/state/state.js";
import { inspectGlyph } from "../../src/work/inspect-glyph.js";
import { reduceUpload } from "../../src/work/reduce-upload.js";

const upload = (file) => reduceUpload({ file, options: { degree: 3 } }, () => {});

test("a file that is too large to draw can still be downloaded", async () => {
  const tags = `0 SECTION 2 BLOCKS 0 BLOCK 2 A 0 LINE 10 0 20 0 11 1 21 1 0 ENDBLK 0 ENDSEC
    0 SECTION 2 ENTITIES 0 INSERT 2 A 70 30000 71 30000 44 1 45 1 0 ENDSEC 0 EOF`;
  const text = `${tags.split(/\s+/).join("\n")}\n`;
  const { blob, overview } = await upload(new File([text], "array.dxf"));
  expect(await blob.text()).toBe(text);
  expect(overview.note).toMatch(/^No picture: /);
});

test("a file past the limit is refused without being read", async () => {
  await expect(upload({ name: "huge.dxf", size: LIMITS.fileBytes + 1 })).rejects.toThrow("past the limit of 500 MB");
});

const sample = (name) => sampleNamed(name).load();
const run = async (file, options) => reduceUpload({ file: await file, options }, () => {});

test.each([
  ["bracket.dxf", "degree"],
  ["traced.svg", "simplify"],
  ["Sample.otf", "truetype"],
])("%s starts from the purpose %s", async (name, purpose) => {
  const output = await run(sample(name), { ...FIRST_OPTIONS, tolerance: name.endsWith("otf") ? "1" : "0.1" });
  expect(output.purpose).toBe(purpose);
  expect(output.summary.reduced).toBeGreaterThan(0);
});

test.each(SAMPLES)("$name serves every purpose, whatever options are left from another file", async ({ load }) => {
  const left = {
    metric: "parametric",
    polynomial: true,
    join: true,
    shapes: true,
    dxfVersion: "R12",
    cut: true,
    gap: "1",
    format: "woff",
  };
  for (const purpose of PURPOSES) {
    const { summary } = await run(load(), { ...left, purpose, degree: 3, tolerance: "1" });
    expect(summary.failed).toBe(0);
  }
});

test("each glyph is drawn with as many points as either font stores", async () => {
  const before = await sample("Sample.otf");
  const { blob, rows } = await run(before, FIRST_OPTIONS);
  for (const { item } of rows) {
    const { original, result } = await inspectGlyph({ before, after: blob, id: item.id });
    for (const { nodes, handles, count } of [original, result]) expect(nodes.length + handles.length).toBe(count);
  }
});
