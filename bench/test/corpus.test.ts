import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { cffFont } from "../../packages/formats/test/font/support.js";
import { assemble } from "../src/corpus/assemble.js";
import { readManifest, sha256Of } from "../src/corpus/manifest.js";
import { toPlane } from "../src/corpus/to-plane.js";
import { parseLines, rootPath } from "../src/harness.js";

const scratch = mkdtempSync(join(tmpdir(), "lowerdeg-"));
afterAll(() => rmSync(scratch, { recursive: true }));

function write(path, content) {
  mkdirSync(dirname(join(scratch, path)), { recursive: true });
  writeFileSync(join(scratch, path), content);
  return join(scratch, path);
}

const zigzag = (degree) => Array.from({ length: degree + 1 }, (_, i) => [i, i % 2, 7]);

/** A drawing of one Bézier curve, with the handle D1. */
function drawing(degree) {
  const knots = [0, 1].flatMap((knot) => zigzag(degree).map(() => [40, knot]));
  const points = zigzag(degree).map(([x, y, z]) => [10, x, 20, y, 30, z]);
  const spline = [0, "SPLINE", 5, "D1", 71, degree, knots, points];
  return [0, "SECTION", 2, "ENTITIES", spline, 0, "ENDSEC", 0, "EOF", ""].flat(3).join("\r\n");
}

// A repository whose files have changed since the commit that the manifest names.
const repository = "someone/drawings";
const git = (...args) => execFileSync("git", ["-C", join(scratch, repository), ...args], { encoding: "utf8" }).trim();
function commitDrawings(degrees) {
  for (const [name, degree] of Object.entries(degrees)) write(`${repository}/test data/${name}.dxf`, drawing(degree));
  git("init", "--quiet");
  git("config", "uploadpack.allowFilter", "true");
  git("-c", "core.autocrlf=false", "add", ".");
  git("-c", "user.name=test", "-c", "user.email=test@localhost", "commit", "--quiet", "--no-gpg-sign", "-m", "Draw");
  return git("rev-parse", "HEAD");
}
const commit = commitDrawings({ cubic: 3, quintic: 5 });
commitDrawings({ cubic: 2, quintic: 4 });

const source = (name, degree) => ({
  file: `dxf/${name}.dxf`,
  repository,
  path: `test data/${name}.dxf`,
  commit,
  licence: "MIT",
  sha256: sha256Of(drawing(degree)),
});
const cubic = { ...source("cubic", 3), outlines: "D1" };
const quintic = source("quintic", 5);
const otf = cffFont({ glyphs: { ".notdef": "endchar", D: "0 0 rmoveto 9 hlineto 1 2 3 4 5 6 rrcurveto endchar" } });
const font = { package: "fonts-d", version: "1", path: write("D.otf", otf), licence: "OFL", sha256: sha256Of(otf) };

async function assembled(name, manifest, base = pathToFileURL(scratch).href) {
  const [folder, lines] = [join(scratch, name), []];
  const faults = await assemble({ manifest, folder, base, log: (line) => lines.push(line) });
  const read = (file) => readFileSync(join(folder, file), "utf8");
  return { faults, read, folder, fetched: lines.filter((line) => line.includes("fetching")) };
}

test("files come from their commit byte for byte, with credit, and the sets are derived", async () => {
  const { faults, read } = await assembled("whole", { files: [cubic, quintic], fonts: [font] });
  expect(faults).toEqual([]);
  expect([read(cubic.file), read(quintic.file)]).toEqual([drawing(3), drawing(5)]);
  expect(read("SOURCES.tsv")).toContain(`dxf/cubic.dxf\t${repository}\ttest data/cubic.dxf\t${commit}\tMIT\n`);
  expect(parseLines(read("cad-curves.jsonl"))).toMatchObject([{ id: "dxf/quintic.dxf#D1", points: zigzag(5) }]);
  const flat = zigzag(3).map(([x, y]) => [x, y]);
  expect(parseLines(read("outlines.jsonl"))).toMatchObject([{ id: "cubic.dxf#D1", degree: 3, points: flat }]);
  expect(read("font-cubics.jsonl")).toBe('{"id":"D/2","degree":3,"points":[[9,0],[10,2],[13,6],[18,12]]}\n');
});

test("each missing or wrong file is named, and the rest is assembled", async () => {
  const files = [
    { ...cubic, file: "dxf/a.dxf", repository: "someone/gone" },
    { ...cubic, file: "dxf/b.dxf", commit: "1".repeat(40) },
    { ...cubic, file: "dxf/c.dxf", path: "absent.dxf" },
    { ...cubic, file: "dxf/d.dxf", sha256: quintic.sha256 },
    { ...cubic, file: "dxf/e.dxf", outlines: "D2" },
    quintic,
  ];
  const fonts = [
    { ...font, path: join(scratch, "absent.otf") },
    { ...font, sha256: cubic.sha256 },
  ];
  const { faults, read, folder } = await assembled("faulty", { files, fonts });
  const expected = [
    /^dxf\/a.dxf, from someone\/gone: git fetch/,
    /^dxf\/b.dxf.*git fetch/,
    /^dxf\/c.dxf.*absent.dxf/,
    /^dxf\/d.dxf.*SHA-256/,
    /^dxf\/e.dxf.*no spline D2/,
    /absent.otf.*install Debian's fonts-d/,
    /D.otf: it is not that of fonts-d 1/,
  ];
  expect(faults).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
  expect(existsSync(join(folder, "dxf/d.dxf"))).toBe(false);
  expect(["cad-curves", "font-cubics"].map((set) => parseLines(read(`${set}.jsonl`)).length)).toEqual([1, 1]);
});

test("a second run fetches only what is missing or damaged", async () => {
  const manifest = { files: [cubic, quintic], fonts: [] };
  write(`resumed/${cubic.file}`, drawing(3));
  write(`resumed/${quintic.file}`, drawing(5).slice(0, 50));
  const { fetched, read } = await assembled("resumed", manifest);
  expect(fetched).toEqual([expect.stringContaining("quintic.dxf: its checksum is wrong")]);
  expect(read(quintic.file)).toBe(drawing(5));
  expect(await assembled("resumed", manifest, join(scratch, "nowhere"))).toMatchObject({ faults: [], fetched: [] });
});

test("the committed manifest is sound, and one with a file outside the folder is refused", () => {
  const { files } = readManifest(rootPath("bench/corpus.json"));
  expect(new Set(files.map(({ file }) => file)).size).toBe(121);
  expect(files.flatMap(({ outlines }) => outlines?.split(" ") ?? [])).toHaveLength(625);
  const bad = write("bad.json", JSON.stringify({ files: [{ ...cubic, file: "../a.dxf" }], fonts: [] }));
  expect(() => readManifest(bad)).toThrow("files[0].file");
});

test("a tilted curve keeps its distances in the plane", () => {
  const points = zigzag(5).map(([x, y]) => [x + y, x - 2 * y, 3 * x + y + 1]);
  const distances = (list) => list.flatMap((a) => list.map((b) => Math.hypot(...a.map((x, i) => x - b[i]))));
  expect(distances(toPlane(points))).toEqual(distances(points).map((distance) => expect.closeTo(distance, 12)));
  expect(toPlane(points)[1]).toHaveLength(2);
});
