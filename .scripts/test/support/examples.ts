import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { manifestOf, published, root } from "../../lib/workspace.js";
import { run } from "./commands.js";

const RUNNER = fileURLToPath(new URL("run-examples.js", import.meta.url));

/** The fenced blocks of a page whose language matches, each with the line of its opening fence. */
export const codeBlocks = (markdown, language) =>
  [...markdown.matchAll(/^[ \t>]*(`{3,})(\w*).*\r?\n([\s\S]*?)^[ \t>]*\1/gm)]
    .filter((match) => language.test(match[2]))
    .map((match) => ({ line: markdown.slice(0, match.index).split("\n").length, code: match[3] }));

/**
 * For each `// => text` of a block, what it promises and what was printed. That is the output of the last
 * `console.log` that starts on or above its line; a call that runs several times has its outputs joined by ", ".
 */
export function promisesOf(code, logs) {
  let call = 0;
  return code.split(/\r?\n/).flatMap((text, index) => {
    if (text.includes("console.log(")) call = index + 1;
    const promised = text.match(/\/\/ =>(.*)$/)?.[1].trim();
    if (promised === undefined) return [];
    const printed = logs.filter(({ line }) => line === call).map((log) => log.text);
    return [{ promised, printed: printed.length > 0 ? printed.join(", ").trim() : null }];
  });
}

/** Runs the blocks as ES modules, all in one process, beside the built packages, the docs' own, svgo and `examples/`. */
export async function runExamples(codes, folder) {
  const links = published().map((member) => [member.folder, `node_modules/${member.manifest.name}`]);
  const others = Object.keys(manifestOf("docs").devDependencies).map((name) => [
    `docs/node_modules/${name}`,
    `node_modules/${name}`,
  ]);
  for (const [target, link] of [
    ...links,
    ...others,
    ...["node_modules/svgo", "examples"].map((path) => [path, path]),
  ]) {
    mkdirSync(dirname(join(folder, link)), { recursive: true });
    symlinkSync(join(root, target), join(folder, link), "junction");
  }
  const files = codes.map((_, index) => join(folder, `example-${index}.mjs`));
  for (const [index, file] of files.entries()) writeFileSync(file, codes[index]);
  return JSON.parse((await run(process.execPath, [RUNNER, ...files], { cwd: folder })).stdout);
}
