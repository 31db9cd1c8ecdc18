import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { exactlyWithin } from "#test/exact";
import { worstSample } from "#test/sample";
import { published, root } from "../lib/workspace.js";
import { run, scratchFolder } from "./support/commands.js";
import { codeBlocks } from "./support/examples.js";
import { expectWorkingCli, installInto } from "./support/installed-cli.js";

const scratch = scratchFolder();
const tool = (name, ...args) => run(join(root, "node_modules/.bin", name), args, { cwd: scratch });
const tarballOf = ({ name, version }) => join(scratch, `${name.replace("@", "").replace("/", "-")}-${version}.tgz`);
const tarballs = new Map(published().map(({ manifest }) => [manifest.name, tarballOf(manifest)]));

beforeAll(() => run(process.execPath, [".scripts/tarballs.js", scratch], { cwd: root }), 120_000);

for (const { manifest } of published())
  describe(`the tarball of ${manifest.name}`, () => {
    const tarball = tarballOf(manifest);

    test("holds a licence, a README and compiled code, and nothing else", async () => {
      const { stdout } = await run("tar", ["-tzf", tarball], { cwd: scratch });
      const files = stdout
        .trim()
        .replaceAll(/^package\//gm, "")
        .split("\n");
      const others = files.filter((file) => !/^(dist\/[\w/-]+\.(c?js|d\.c?ts)|CHANGELOG\.md)$/.test(file));
      const bundled = manifest.bin ? ["dist/LICENSES.md", "dist/bundle.cache", "dist/package.json"] : [];
      expect(others.sort()).toEqual(["LICENSE", "README.md", ...bundled, "package.json"]);
    });

    test("satisfies publint", () => tool("publint", "run", tarball, "--strict"));

    if (manifest.exports) {
      test("has types that resolve", () => tool("attw", tarball, "--profile", "esm-only"));
      test("declares that it has no side effects", () => expect(manifest.sideEffects).toBe(false));
    }
  });

test("@lowerdeg/interval runs with only its own dependencies", async () => {
  const cwd = join(scratch, "interval");
  const names = ["bernstein", "core", "interval", "linalg"];
  await installInto(
    cwd,
    names.map((name) => tarballs.get(`@lowerdeg/${name}`)),
  );
  expect(readdirSync(join(cwd, "node_modules/@lowerdeg")).sort()).toEqual(names);

  const input = `
    import { reduceInterval } from "@lowerdeg/interval";
    const band = { lower: [[0, 0], [1, 3], [3, -1], [4, 0]], upper: [[1, 1], [2, 4], [4, 0], [5, 1]] };
    console.log(JSON.stringify(reduceInterval(band, { degree: 2 }).curve));`;
  const { lower, upper } = JSON.parse((await run(process.execPath, ["--input-type=module"], { cwd, input })).stdout);
  expect([lower.length, upper.length]).toEqual([3, 3]);
  expect(Math.max(...lower[0])).toBeLessThanOrEqual(0);
  expect(Math.min(...upper[0])).toBeGreaterThanOrEqual(1);
});

test("the CLI, installed from its tarball alone, reduces files and shares a stream among threads", async () => {
  const cwd = join(scratch, "cli");
  await installInto(cwd, [tarballs.get("lowerdeg")]);
  const installed = readdirSync(join(cwd, "node_modules")).filter((name) => !name.startsWith("."));
  expect(installed).toEqual(["lowerdeg", "tinypool", "woff2-encoder"]);
  await expectWorkingCli(cwd);
});

describe("a reducer that is written outside the checkout", () => {
  const cwd = join(scratch, "own-reducer");
  const [guide] = codeBlocks(readFileSync(join(root, "docs/guides/reducer.md"), "utf8"), /^js$/);
  // The reducer itself needs only the kit; running it over a file takes `formats`.
  const code = guide.code.split("const { bytes")[0].replace(/.*@lowerdeg\/formats.*/, "");
  const names = ["bernstein", "core", "linalg"];
  beforeAll(
    () =>
      installInto(
        cwd,
        names.map((name) => tarballs.get(`@lowerdeg/${name}`)),
      ),
    120_000,
  );

  test.each(["kit", "internal"])(
    "runs on the %s subpaths of tarballs, and gets a bound that holds",
    async (subpath) => {
      const report = "console.log(JSON.stringify([arc, reduceToChords(arc, { degree: 1, tolerance: 1e-3 })]));";
      const input = code.replaceAll('/kit"', `/${subpath}"`) + report;
      const { stdout } = await run(process.execPath, ["--input-type=module"], { cwd, input });
      const [arc, { curve, errorBound }] = JSON.parse(stdout.trim().split("\n").at(-1));
      expect([curve.degree, errorBound <= 1e-3]).toEqual([1, true]);
      const { t, error } = worstSample(arc, curve);
      expect(exactlyWithin(arc, t, curve, t, errorBound)).toBe(true);
      expect(error).toBeGreaterThan(0.9 * errorBound);
    },
  );
});
