import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { publicFunctions } from "../lib/api.js";
import { filesBelow, members, root } from "../lib/workspace.js";
import { run, scratchFolder } from "./support/commands.js";
import { codeBlocks, promisesOf, runExamples } from "./support/examples.js";

const read = (page) => readFileSync(join(root, page), "utf8");
const pages = ["docs", ...members().map(({ folder }) => folder)]
  .flatMap((folder) => filesBelow(folder, ["node_modules", "dist", ".vitepress", "reference"]))
  .filter((file) => file.endsWith(".md") && !file.endsWith("CHANGELOG.md"))
  .concat("README.md", "CONTRIBUTING.md");
const JS = /^(js|javascript)$/;
const functions = publicFunctions().map((each) => {
  const textsOf = (tag) => each.tags.filter(({ name }) => name === tag).map(({ text }) => text);
  return { ...each, textsOf, examples: textsOf("example").flatMap((text) => codeBlocks(text, JS)) };
});
const blocks = [
  ...pages.flatMap((page) =>
    codeBlocks(read(page), JS).map(({ line, code }) => ({ place: `at ${page}:${line}`, code })),
  ),
  ...functions.flatMap(({ specifier, name, examples }) =>
    examples.map(({ code }) => ({ place: `of ${name} in ${specifier}`, code })),
  ),
];

describe("the example", () => {
  const folder = scratchFolder();
  let results = [];
  beforeAll(async () => {
    results = await runExamples(
      blocks.map(({ code }) => code),
      folder,
    );
  }, 120_000);

  for (const [index, { place, code }] of blocks.entries())
    test(`${place} runs, and prints what it says`, () => {
      const { error, logs } = results[index];
      expect(error).toBeNull();
      for (const { printed, promised } of promisesOf(code, logs)) expect(printed).toBe(promised);
    });
});

// The kits are for those who write reducers, and their page is their guide.
test.each(functions.filter(({ specifier }) => !specifier.endsWith("/kit")))(
  "$name in $specifier has an example, a group and a page, and says what it throws",
  ({ name, examples, textsOf }) => {
    const has = {
      "an @example that calls it": examples.some(
        ({ code }) => new RegExp(`\\b${name}[()]`).test(code) && code.includes("// =>"),
      ),
      "@throws": textsOf("throws").length > 0,
      "@group": textsOf("group").length > 0,
      "@see with a page that exists": textsOf("see").some((text) => pages.includes(/`(docs\/[^#`]*)/.exec(text)?.[1])),
    };
    expect(Object.keys(has).filter((part) => !has[part])).toEqual([]);
  },
);

describe("the examples' runner", () => {
  const folder = scratchFolder();
  test("sees a wrong output, a line that never ran and a throw", async () => {
    const code = "console.log(0);\nconsole.log([1], 2); // => [ 1 ] 3\nif (false) console.log(0); // => 0\nnull.x;";
    const [{ error, logs }] = await runExamples([code], folder);
    expect(error).toContain("TypeError");
    expect(promisesOf(code, logs)).toEqual([
      { promised: "[ 1 ] 3", printed: "[ 1 ] 2" },
      { promised: "0", printed: null },
    ]);
  });
});

describe("the README's first command", () => {
  const folder = scratchFolder();
  test("writes a cubic within its tolerance, and leaves standard output empty", async () => {
    const [program, ...args] = codeBlocks(read("README.md"), /^sh$/)[0].code.split("\n")[0].trim().split(/\s+/);
    const output = join(folder, "out.json");
    args[args.indexOf("-o") + 1] = output;
    expect((await run(program, args, { cwd: root })).stdout).toBe("");
    const { degree, errorBound } = JSON.parse(readFileSync(output, "utf8"));
    expect(degree).toBe(3);
    expect(errorBound).toBeLessThanOrEqual(Number(args[args.indexOf("--tolerance") + 1]));
  });
});
