import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import stored from "./fixtures/link-v1.json";
import { button, field, serveDemo, settled } from "./support/browser.js";
import { fragmentOf } from "./support/links.js";

const open = serveDemo();
const CLI = fileURLToPath(new URL("../../cli/dist/main.js", import.meta.url));
const example = (name) => readFileSync(new URL(`../../../examples/${name}`, import.meta.url));
const quintic = [
  [0, 0],
  [1, 3],
  [2, -1],
  [3, 4],
  [4, 0],
  [5, 1],
];

/** Runs the command line in a folder that holds some files. */
function runCli(files, ...words) {
  const cwd = mkdtempSync(join(tmpdir(), "lowerdeg-demo-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  return spawnSync(process.execPath, [CLI, ...words], { cwd, encoding: "utf8" });
}

async function upload(page, name, content) {
  await button(page, "files").click();
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.getByText("Choose a file").click()]);
  await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
  await page.getByRole("heading", { name }).waitFor();
}

async function download(page) {
  await settled(page);
  const [saved] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Download" }).click(),
  ]);
  return { name: saved.suggestedFilename(), text: readFileSync(await saved.path(), "utf8") };
}

test.each(["bracket.dxf", "badge.svg", "block.step", "blade.igs", "wing.json"])(
  "%s is drawn, and downloads as the command line writes it",
  async (name) => {
    const page = await open();
    await upload(page, name, example(name));
    await field(page, "Degree").fill("2");
    await field(page, "Tolerance").fill("0.05");
    const saved = await download(page);
    const { stdout, stderr } = runCli({ [name]: example(name) }, "reduce", name, "--degree=2", "--tolerance=0.05");
    expect(saved.name).toBe(name.replace(".", "-reduced."));
    // Chromium and Node round some powers and sines differently, so the last digits may differ.
    const both = { [name]: stdout, [saved.name]: saved.text };
    expect(runCli(both, "compare", name, saved.name, "--metric=parametric", "--tolerance=1e-8")).toMatchObject({
      status: 0,
    });
    expect(stderr).toContain(`${name}: ${await page.locator(".title").getByRole("status").textContent()}\n`);
    expect(await page.locator(".wire.result").getAttribute("d")).toMatch(/^M/);
  },
);

test("a file dropped on the playground is converted, and one of its curves opens there", async () => {
  const page = await open();
  await settled(page);
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "bracket.dxf"));
      return transfer;
    },
    `${example("bracket.dxf")}`,
  );
  await page.dispatchEvent(".viewport", "drop", { dataTransfer });
  await page.getByRole("combobox", { name: "Write" }).selectOption("svg");
  expect(await download(page)).toEqual({ name: "bracket-reduced.svg", text: expect.stringContaining("<svg") });
  await page.locator("tbody button").first().click();
  await page
    .locator(".stage")
    .getByRole("img", { name: /proven bound/ })
    .waitFor();
  await button(page, "Open in the playground").click();
  expect(await page.locator(".lane .stats").textContent()).toContain("Degree5 → 3");
});

test("a drawing of cubics starts from arcs, and a link from before purposes still asks for its degree", async () => {
  const cubics = runCli({ "a.dxf": example("bracket.dxf") }, "reduce", "a.dxf").stdout;
  const page = await open();
  await upload(page, "cubics.dxf", cubics);
  await page.getByText("to lines and arcs").waitFor();
  expect(await page.getByRole("radio", { name: "Arcs" }).isChecked()).toBe(true);
  await page.getByRole("radio", { name: "Lines" }).click();
  await page.getByText("to degree 1").waitFor();

  await page.goto(page.url().split("#")[0] + fragmentOf({ ...stored.state, fileOptions: { degree: 3 } }));
  await button(page, "files").click();
  await page.getByText("nothing to reduce").waitFor();
  await button(page, "Find a choice that changes this file").click();
  await page.getByText("to lines and arcs").waitFor();
});

test("a join marks the open ends, and the example's settings leave with it", async () => {
  const page = await open("#example=part.dxf");
  await page.getByText("Paths: 2 closed, 1 open").waitFor();
  await page.locator(".marks.open-ends").waitFor();
  expect((await page.locator(".marks.open-ends").getAttribute("d")).match(/M/g)).toHaveLength(2);
  expect((await download(page)).text).not.toMatch(/^SPLINE/m);
  await button(page, "block.step").click();
  await page.getByText("curves and surfaces to degree 3").waitFor();
  expect(await field(page, "Tolerance").inputValue()).toBe("");
});

test("the choice for a cutter asks for a missing unit, and forgets it with the file", async () => {
  const lines = [
    [0, 0, 4, 0],
    [0, 0, 4, 0],
    [4, 0, 4, 2],
    [4, 2, 0, 0.002],
  ].map(([x, y, u, v]) => `0 LINE 8 0 10 ${x} 20 ${y} 11 ${u} 21 ${v}`);
  const drawing = `0 SECTION 2 ENTITIES ${lines.join(" ")} 0 ENDSEC 0 EOF `.replaceAll(" ", "\n");
  const page = await open();
  await upload(page, "wedge.dxf", drawing);
  await page.getByRole("radio", { name: "Arcs" }).click();
  const question = page.getByRole("group", { name: "What is it drawn in?" });
  await question.waitFor();
  await field(page, "Tolerance").fill("0.02mm");
  await field(page, "Bridge gaps").fill("0.1mm");
  await question.getByRole("button", { name: "in", exact: true }).click();
  await page.getByText("Size: 4 × 2 in").waitFor();
  await page.getByText("Paths: 1 closed, 0 open").waitFor();
  await page.getByText("Removed: 1 doubled").waitFor();
  await page.locator(".marks.bridges").waitFor();
  const words = "reduce a.dxf --cut -t 0.02mm --gap 0.1mm --unit in".split(" ");
  expect((await download(page)).text).toBe(runCli({ "a.dxf": drawing }, ...words).stdout);
  await upload(page, "another.dxf", drawing);
  await question.waitFor();
});

test("a drag turns a model, and with Shift pans it", async () => {
  const page = await open("#example=block.step");
  const wire = page.locator(".wire.result");
  async function drag() {
    await page.mouse.move(600, 400);
    await page.mouse.down();
    await page.mouse.move(630, 400);
    await page.mouse.up();
    await settled(page);
    return wire.boundingBox();
  }
  const first = await wire.boundingBox();
  await page.keyboard.down("Shift");
  expect(await drag()).toMatchObject({ x: expect.closeTo(first.x + 30, 0), width: expect.closeTo(first.width, 0) });
  await page.keyboard.up("Shift");
  expect(Math.abs((await drag()).width - first.width)).toBeGreaterThan(5);
  expect(await button(page, "3D").getAttribute("aria-pressed")).toBe("false");
});

test("a font sets the user's text in both versions, shows a glyph's points, and downloads as TrueType", async () => {
  const page = await open("#example=Sample.otf");
  const lines = ["original", "new"].map((name) => field(page, `Text in the ${name} font`));
  await lines[0].fill("<b>ill");
  await expect.poll(() => lines[1].inputValue()).toBe("<b>ill");
  function widthIn(input) {
    const context = new OffscreenCanvas(1, 1).getContext("2d");
    context.font = `1000px ${input.style.fontFamily}`;
    return Math.round(context.measureText("ill").width);
  }
  // The advances of Sample.otf; the fallback's letters are far wider.
  for (const line of lines) await expect.poll(() => line.evaluate(widthIn)).toBe(180 + 2 * 285);

  await button(page, "l").click();
  await page.getByText("Original: 20 points").waitFor();
  await field(page, "Glyph").fill("nothing");
  await page.getByText('no glyph named "nothing"').waitFor();
  expect(await download(page)).toEqual({ name: "Sample-reduced.ttf", text: expect.stringContaining("glyf") });
  await page.getByRole("combobox", { name: "Write" }).selectOption("woff2");
  expect(await download(page)).toEqual({ name: "Sample-reduced.woff2", text: expect.stringMatching(/^wOF2/) });
});

test.each([
  ["cut.dxf", example("bracket.dxf").subarray(0, 700)],
  ["cut.step", example("block.step").subarray(0, 2000)],
  ["comma.json", '{ "points": [[0, 0], [1, 1],] }'],
  ["empty.svg", ""],
])("the bad file %s gives the command line's message, and nothing to download", async (name, content) => {
  const page = await open();
  await upload(page, name, content);
  const message = await page.getByRole("alert").textContent();
  expect(runCli({ [name]: content }, "reduce", name)).toMatchObject({ status: 2, stderr: `lowerdeg: ${message}\n` });
  expect(await page.getByRole("link", { name: "Download" }).count()).toBe(0);
});

test("markup in an id or a file's name stays text", async () => {
  const id = '<img class="injected" src=x onerror="console.error(1)">';
  const curves = [
    { id, points: quintic },
    { id: `<b class="injected">`, points: quintic, weights: [1] },
  ];
  const page = await open();
  await upload(page, '<i class="injected">.json', JSON.stringify(curves));
  await button(page, id).click();
  await page.locator(".stage .chart").waitFor();
  expect(await page.getByRole("listitem").textContent()).toContain('<b class="injected">');
  expect(await page.locator(".injected").count()).toBe(0);
  expect(JSON.parse((await download(page)).text)[0].id).toBe(id);
});

test("a long file shows its progress and can be cancelled, and the next file works", async () => {
  const page = await open();
  await button(page, "files").click();
  await page.getByLabel("Take longer").check();
  await field(page, "Tolerance").fill("1e-7");
  await upload(page, "many.jsonl", `${JSON.stringify({ points: quintic })}\n`.repeat(3000));
  await page.waitForFunction(() => document.querySelector("progress")?.value > 0);
  await button(page, "Cancel").click();
  await button(page, "Run again").waitFor();
  expect(await page.getByRole("link", { name: "Download" }).count()).toBe(0);
  await field(page, "Tolerance").fill("");
  await button(page, "bracket.dxf").click();
  await page.getByRole("heading", { name: "bracket.dxf" }).waitFor();
  expect((await download(page)).name).toBe("bracket-reduced.dxf");
});
