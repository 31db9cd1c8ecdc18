import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { builtinModules } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { manifestOf, publicEntries, root } from "./workspace.js";

/** What is run to fill the code cache. More would make it slower to load. */
const TRAINING = [
  "wing.json -t 0.1",
  "bracket.dxf -t 0.01",
  "bracket.dxf -d 1 -t 0.01",
  "block.step -t 0.01",
  "Sample.otf",
];

/**
 * The licences of the libraries among some bundled files.
 * @param {string[]} inputs
 */
function licencesOf(inputs) {
  const folders = new Set(inputs.flatMap((path) => path.match(/.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));
  const texts = [...folders].sort().map((folder) => {
    const { name, version, license } = manifestOf(folder);
    const file = readdirSync(join(root, folder)).find((each) => /^licen[cs]e/i.test(each));
    return `# ${name} ${version} (${license})\n\n${file ? readFileSync(join(root, folder, file), "utf8") : ""}`;
  });
  return texts.join("\n");
}

/** @param {string} folder */
function fillCache(folder) {
  const scratch = mkdtempSync(join(tmpdir(), "lowerdeg-"));
  const runs = TRAINING.map((line) => ["reduce", ...`examples/${line}`.split(" "), "-o", `${scratch}/`]);
  const program = `const { bundle, saveCache } = require(process.argv[1]);
    (async () => { for (const words of ${JSON.stringify(runs)}) await bundle.run(words); saveCache(); })();`;
  try {
    execFileSync(process.execPath, ["-e", program, join(folder, "load.js")], { cwd: root, stdio: "pipe" });
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/**
 * Writes the command line into a folder: one script with all that it imports, its code cache, and what launches it.
 * @param {string} folder
 */
export async function bundleCli(folder) {
  const { version } = manifestOf("apps/cli");
  /** @type {import("esbuild").BuildOptions} */
  const common = { absWorkingDir: root, platform: "node", target: "node20", logLevel: "error" };
  rmSync(folder, { recursive: true, force: true });
  const launchers = ["main", "load", "worker"].map((name) => `apps/cli/src/launch/${name}.ts`);
  await build({ ...common, entryPoints: launchers, outdir: folder, format: "cjs" });
  const { outputFiles, metafile } = await build({
    ...common,
    entryPoints: ["apps/cli/src/bundle.ts"],
    alias: Object.fromEntries(publicEntries().map(({ specifier, source }) => [specifier, source])),
    // An install from a git URL leaves out the CLI's own development dependencies, so this package has them too.
    nodePaths: [join(root, ".scripts/node_modules")],
    // A library's build for Node may read files that lie beside it.
    platform: "neutral",
    mainFields: ["module", "main"],
    // The thread pool starts its threads from files of its own, and the WOFF2 codec is as large as all the rest.
    external: [...Object.keys(manifestOf(".").dependencies ?? {}), ...builtinModules, "node:*"],
    define: { "import.meta.url": "moduleUrl" },
    bundle: true,
    format: "cjs",
    metafile: true,
    write: false,
  }).catch(() => process.exit(2));
  // Node's own modules need no loader of ES modules, which is slow to start. Node reads a script fastest
  // as Latin-1, so what esbuild has left outside ASCII is escaped.
  const code = outputFiles[0].text
    .replace(/\bimport\(("node:[^"]+")\)/g, "Promise.resolve(require($1))")
    .replace(/\bimport\((?=")/g, "importModule(")
    .replace(/[\u0080-\uffff]/g, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`);
  const head = `"use strict"; const module = {}, moduleUrl = require("node:url").pathToFileURL(__dirname + "/bundle.js").href;`;
  writeFileSync(
    join(folder, "bundle.js"),
    `(function (require, __dirname, importModule) { ${head}\n${code}return module.exports; })`,
  );
  writeFileSync(join(folder, "package.json"), JSON.stringify({ type: "commonjs", version }));
  writeFileSync(join(folder, "LICENSES.md"), licencesOf(Object.keys(metafile.inputs)));
  fillCache(folder);
}
