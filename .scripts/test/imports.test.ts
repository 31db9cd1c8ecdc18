import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { filesBelow, manifestOf, members, publicEntries, root } from "../lib/workspace.js";

const read = (file) => readFileSync(join(root, file), "utf8");
const codeIn = (cell) => [...cell.matchAll(/`([^`]+)`/g)].map((match) => match[1]);
const packageOf = (specifier) => specifier.match(/^(@[^/]+\/)?[^/]+/)[0];
const folderOf = (name) => (name.includes("/") ? name : `packages/${name}`);

/** The table in the architecture page: for each folder, the packages that it may import. */
const table = new Map(
  [
    ...read("docs/architecture.md")
      .split("\n## Packages")[1]
      .split("\n## ")[0]
      .matchAll(/^\| `(.+?)` +\|.*\|(.*)\|$/gm),
  ].map(([, name, cell]) => [folderOf(name), codeIn(cell).map((allowed) => `@lowerdeg/${allowed}`)]),
);

// Their examples import too, and the quick scanner loses track of comments after a regular expression.
const withoutDocComments = (code) => code.replace(/^ *\/\*\*.*?\*\//gms, "");

const importsOf = (folder) =>
  filesBelow(`${folder}/src`, ["generated"])
    .filter((file) => /\.[cm]?[jt]sx?$/.test(file))
    .flatMap((file) =>
      ts.preProcessFile(withoutDocComments(read(file)), true, true).importedFiles.map(({ fileName }) => ({
        file,
        specifier: fileName,
        target: fileName.startsWith(".") && posix.join(file, "..", fileName),
      })),
    );

const entries = new Set(publicEntries().map(({ specifier }) => specifier));
const stemOf = (file) => file.replace(/\.\w+$/, "");

/** The files of some cycle, or none. */
function cycleIn(imports) {
  const targets = new Map(imports.map(({ file }) => [stemOf(file), []]));
  for (const { file, target } of imports) targets.get(stemOf(file)).push(stemOf(target));
  const visit = (file, trail) => {
    if (trail.includes(file)) return trail.slice(trail.indexOf(file));
    const found = (targets.get(file) ?? []).map((next) => visit(next, [...trail, file])).find(({ length }) => length);
    targets.delete(file);
    return found ?? [];
  };
  return [...targets.keys()].flatMap((file) => visit(file, []));
}

test("the architecture page has a row for every package and app", () => {
  expect([...table.keys()]).toEqual(expect.arrayContaining(members().map(({ folder }) => folder)));
});

test("the scan finds imports", () => {
  expect(importsOf("packages/reduce").map(({ specifier }) => specifier)).toContain("@lowerdeg/interval");
});

for (const { folder, manifest } of members())
  describe(folder, () => {
    const imports = importsOf(folder);
    const where = (isWrong) => imports.filter(isWrong).map(({ file, specifier }) => `${file}: ${specifier}`);
    const isBarred = (name) => name.startsWith("@lowerdeg/") && !table.get(folder).includes(packageOf(name));

    test("imports and depends on only the packages in its row", () => {
      expect(where(({ specifier }) => isBarred(specifier))).toEqual([]);
      const { dependencies, peerDependencies, optionalDependencies, devDependencies } = manifest;
      const bundled = manifest.private ? devDependencies : {};
      const declared = { ...dependencies, ...peerDependencies, ...optionalDependencies, ...bundled };
      expect(Object.keys(declared).filter(isBarred)).toEqual([]);
    });

    test("reaches other packages by name only", () => {
      const reachesOther = ({ file, specifier }) =>
        specifier.startsWith(".") &&
        members().some(
          (other) => other.folder !== folder && posix.join(file, "..", specifier).startsWith(`${other.folder}/`),
        );
      expect(where(reachesOther)).toEqual([]);
    });

    if (folder !== "apps/cli")
      test("needs nothing of Node", () => {
        expect(where(({ specifier }) => specifier.startsWith("node:"))).toEqual([]);
      });

    test("uses other packages through their public entry points only", () => {
      expect(where(({ specifier }) => specifier.startsWith("@lowerdeg/") && !entries.has(specifier))).toEqual([]);
    });

    test("takes any compatible version of them", () => {
      const ranges = Object.entries(manifest.dependencies ?? {}).filter(([name]) => name.startsWith("@lowerdeg/"));
      expect(ranges.filter(([, range]) => range !== "workspace:^")).toEqual([]);
    });

    test("has no cycle of imports", () => {
      expect(cycleIn(imports.filter(({ target }) => target))).toEqual([]);
    });
  });

test("the root, which a git URL installs, asks for the versions that the CLI asks for", () => {
  expect(manifestOf("apps/cli").dependencies).toMatchObject(manifestOf(".").dependencies);
});

test("the search finds a cycle", () => {
  const imports = ["ab", "bc", "cb"].map(([file, target]) => ({ file, target }));
  expect(cycleIn(imports)).toEqual(["b", "c"]);
});

test("the root has no development tools, which npm would fetch to install from a git URL", () => {
  expect(manifestOf(".").devDependencies).toBeUndefined();
});

describe("inside formats", () => {
  const imports = importsOf("packages/formats");
  const layerOf = (file) => stemOf(file).split("/")[3];
  const below = imports.filter(({ file }) => !["index", "registry", "jobs"].includes(layerOf(file)));
  const show = (wrong) => wrong.map(({ file, specifier }) => `${file}: ${specifier}`);

  test("a format imports only itself and what is shared, and that imports no format", () => {
    const strays = ({ file, target }) => target && ![layerOf(file), "shared"].includes(layerOf(target));
    expect(show(below.filter(strays))).toEqual([]);
  });

  test("only jobs know a reducer", () => {
    const files = new Set(below.map(({ file }) => file));
    const importsReducer = /import [^;]*\breduce\w*[^;]* from "@lowerdeg\/|"@lowerdeg\/reduce"/;
    expect([...files].filter((file) => importsReducer.test(read(file)))).toEqual([]);
  });

  test("jobs reach a format through the registry, but for the entry points that hand a reader its trial fit", () => {
    const reaches = ({ file, target }) =>
      layerOf(file) === "jobs" && target && !["jobs", "shared", "registry"].includes(layerOf(target));
    const isEntry = ({ file }) => publicEntries().some(({ source }) => source === join(root, file));
    expect(show(imports.filter((each) => reaches(each) && !isEntry(each)))).toEqual([]);
  });
});
