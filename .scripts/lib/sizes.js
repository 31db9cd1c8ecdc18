import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { filesBelow, manifestOf, publicEntries, published, root } from "./workspace.js";

/** The page that states the sizes, and the table on it. */
export const SIZES_PAGE = join(root, "docs/packages.md");
export const SIZES_TABLE = /(?<=<!-- sizes -->\n\n).*?(?=\n\n<!-- \/sizes -->)/s;

/**
 * What an import adds to a browser's bundle, with all that it loads at once: kB, minified and gzipped.
 * @param {string} specifier
 * @param {string} [name] one export; the default is all of them
 */
export async function bundledSize(specifier, name) {
  // A package can import itself by name.
  const owner = published().find(({ manifest }) => `${specifier}/`.startsWith(`${manifest.name}/`));
  if (!owner) throw new Error(`No package provides ${specifier}`);
  const contents = `export ${name ? `{ ${name} }` : "* as all"} from "${specifier}";`;
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: join(root, owner.folder) },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    splitting: true,
    outdir: "out",
    absWorkingDir: root,
    metafile: true,
    write: false,
  });
  const loaded = new Set(["out/stdin.js"]);
  for (const file of loaded)
    for (const { path, kind } of metafile.outputs[file].imports) if (kind === "import-statement") loaded.add(path);
  const chunks = [...loaded].flatMap(
    (file) => outputFiles.find(({ path }) => path === join(root, file))?.contents ?? [],
  );
  return gzipSync(Buffer.concat(chunks), { level: 9 }).length / 1000;
}

/**
 * The folder of a package that another depends on, as Node finds it.
 * @param {string} name
 * @param {string} from an absolute path
 * @returns {string}
 */
function folderOf(name, from) {
  const path = join(from, "node_modules", name);
  if (existsSync(path)) return relative(realpathSync(root), realpathSync(path));
  if (dirname(from) === from) throw new Error(`${name} is not installed`);
  return folderOf(name, dirname(from));
}

/**
 * What installing a package puts on disk, with all that it depends on but what is optional: kB.
 * @param {string} start its folder
 */
function installedSize(start) {
  const folders = new Set([start]);
  let bytes = 0;
  for (const folder of folders) {
    for (const name of Object.keys(manifestOf(folder).dependencies ?? {}))
      folders.add(folderOf(name, join(root, folder)));
    const files = folder.includes("node_modules")
      ? filesBelow(folder, ["node_modules"])
      : [...filesBelow(`${folder}/dist`), `${folder}/README.md`, `${folder}/package.json`];
    for (const file of files) if (!file.endsWith("tsbuildinfo")) bytes += statSync(join(root, file)).size;
  }
  return bytes / 1000;
}

/** A row for the command line, one for each public entry point, and one for `reduceG1` alone. */
export async function measureSizes() {
  /** @type {{ label: string, bundled?: number, installed?: number }[]} */
  const rows = [{ label: "`lowerdeg`", installed: installedSize("apps/cli") }];
  for (const { specifier } of publicEntries()) {
    const owner = published().find(({ manifest }) => manifest.name === specifier);
    const installed = owner && installedSize(owner.folder);
    rows.push({ label: `\`${specifier}\``, bundled: await bundledSize(specifier), installed });
    if (specifier === "@lowerdeg/reducers-geometric")
      rows.push({ label: "only `reduceG1` from it", bundled: await bundledSize(specifier, "reduceG1") });
  }
  return rows;
}
