// Breaks the code that guards a bound, one patch at a time in a copy of the tree, and fails unless a test notices each.
// Arguments pick the patches whose file or text contains one of them.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { MUTATIONS } from "./lib/mutations.js";
import { members, root } from "./lib/workspace.js";

/** A patched file of tests may take this many times as long as it did before, and some seconds. Then it has hung. */
const [PATIENCE, GRACE_MS] = [5, 20_000];

/** @param {string} folder */
function copyTree(folder) {
  const skipped = /(^|[\\/])(node_modules|dist|\.turbo)$/;
  for (const path of [
    "packages",
    ".scripts",
    "package.json",
    "tsconfig.base.json",
    "vitest.config.js",
    "examples",
    "apps",
  ])
    cpSync(join(root, path), join(folder, path), { recursive: true, filter: (source) => !skipped.test(source) });
  for (const path of ["", ...members().map((member) => member.folder)].map((each) => join(each, "node_modules")))
    if (existsSync(join(root, path))) symlinkSync(join(root, path), join(folder, path), "junction");
}

/**
 * @param {string} folder
 * @param {string} test
 * @param {number} [timeout]
 */
function runTest(folder, test, timeout) {
  const vitest = join(root, "node_modules/vitest/vitest.mjs");
  // In a thread, a test that hangs ends with its process.
  const flags = ["--project=unit", "--pool=threads", "--maxWorkers=1", "--bail=1", "--reporter=dot"];
  flags.push("--experimental.fsModuleCache", `--experimental.fsModuleCachePath=${join(folder, "cache")}`);
  const start = Date.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [vitest, "run", ...flags, `packages/${test}.test.ts`],
    {
      cwd: folder,
      encoding: "utf8",
      timeout,
      killSignal: "SIGKILL",
    },
  );
  return { status, output: stdout + stderr, took: Date.now() - start };
}

const words = process.argv.slice(2);
const patches = MUTATIONS.flatMap(({ file, tests, patches }) =>
  patches.map(([from, to]) => ({ path: `packages/${file}.ts`, tests, from, to, name: `${file}: ${from} → ${to}` })),
).filter(({ name }) => words.length === 0 || words.some((word) => name.includes(word)));

const stale = patches.filter(
  ({ path, from }) => !existsSync(join(root, path)) || readFileSync(join(root, path), "utf8").split(from).length !== 2,
);
if (stale.length > 0 || patches.length === 0) {
  for (const { name } of stale) console.error(`STALE, since its text is not there exactly once: ${name}`);
  console.error(stale.length > 0 ? "Mend .scripts/lib/mutations.js." : "No patch matches.");
  process.exit(1);
}

const folder = mkdtempSync(join(tmpdir(), "lowerdeg-mutate-"));
/** @type {Map<string, number>} */
const usualTimes = new Map();

/** @param {string} test */
function timeUnpatched(test) {
  const { status, output, took } = runTest(folder, test);
  if (status !== 0) throw new Error(`${test} fails without any patch:\n${output}`);
  usualTimes.set(test, took);
  return took;
}

/**
 * The first of a patch's tests that fails with it.
 * @param {(typeof patches)[number]} patch
 */
function killerOf({ path, tests, from, to }) {
  const source = readFileSync(join(folder, path), "utf8");
  return tests.find((test) => {
    const timeout = PATIENCE * (usualTimes.get(test) ?? timeUnpatched(test)) + GRACE_MS;
    writeFileSync(join(folder, path), source.split(from).join(to));
    const { status, output } = runTest(folder, test, timeout);
    writeFileSync(join(folder, path), source);
    if (/Failed Suites|ReferenceError/.test(output))
      throw new Error(`The patch of ${from} is no valid code:\n${output}`);
    return status !== 0;
  });
}

try {
  copyTree(folder);
  let survivors = 0;
  for (const patch of patches) {
    const killer = killerOf(patch);
    if (!killer) survivors++;
    console.log(killer ? `caught    ${patch.name}  (${killer})` : `SURVIVED  ${patch.name}`);
  }
  console.log(`${patches.length - survivors} of ${patches.length} patches were caught.`);
  process.exitCode = survivors > 0 ? 1 : 0;
} finally {
  rmSync(folder, { recursive: true });
}
