// simplify and then svgo, against svgo alone at the same error: bytes, looks and time.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { reduceFile } from "@lowerdeg/formats";
import { optimize } from "svgo";
import { buildPath, execute, type Figure, rootPath, type Suite } from "../harness.js";

/** Each set of icons: its version, and its folder of files. */
const PACKAGES = {
  "simple-icons": ["16.37.0", "icons"],
  "@twemoji/svg": ["15.0.0", "."],
  devicon: ["2.17.0", "icons"],
  "flag-icons": ["7.6.0", "flags/4x3"],
};
/** How many files of a set are taken, evenly spaced, and of how many of those one is drawn. */
const COUNT = Number(process.env.LOWERDEG_ICONS ?? 100);
const DRAWN_OF = process.env.LOWERDEG_ICONS ? 1 : 4;
/** A picture in which more pixels have changed looks different. */
const VISIBLE = 20;

/** The folder of each set. They are fetched or made when they are missing. */
function foldersOf(home: string): [name: string, folder: string][] {
  const sets = Object.entries(PACKAGES);
  if (!sets.every(([name]) => existsSync(join(home, "node_modules", name))))
    execute("npm", [
      "install",
      "--ignore-scripts",
      "--prefix",
      home,
      ...sets.map(([name, [version]]) => `${name}@${version}`),
    ]);
  if (!existsSync(join(home, "potrace"))) execute(rootPath("bench/peers/svg_samples.py"), [home]);
  return [
    ...sets.map(([name, [, folder]]): [string, string] => [name, join(home, "node_modules", name, folder)]),
    ...["potrace", "matplotlib"].map((name): [string, string] => [name, join(home, name)]),
  ];
}

function filesIn(folder: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".svg"))
    .sort();
  const count = Math.min(COUNT, names.length);
  return Array.from({ length: count }, (_, i) => join(folder, names[Math.floor((i * names.length) / count)]));
}

/** A thousandth of the longer side of a file's viewBox. */
function toleranceOf(text: string): number {
  const [, , width, height] = (/viewBox="([^"]*)"/.exec(text)?.[1] ?? "")
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  return Math.max(width, height) / 1000;
}

const AFTER_US = {
  plugins: [{ name: "preset-default" as const, params: { overrides: { convertPathData: false as const } } }],
};

const ratio = (name: string, [ours, theirs]: number[], unit: string, atMost?: number): Figure => ({
  name,
  value: ours / theirs,
  unit: "× svgo",
  atMost,
  detail: `${Math.round(ours)} ${unit} against ${Math.round(theirs)}`,
});

export const run: Suite = async () => {
  const home = buildPath("icons");
  mkdirSync(join(home, "results"), { recursive: true });
  const figures: Figure[] = [];
  const [total, time] = [
    [0, 0],
    [0, 0],
  ];
  const drawn: string[][] = [];
  for (const [name, folder] of foldersOf(home)) {
    const files = filesIn(folder).filter((file) => toleranceOf(readFileSync(file, "utf8")) > 0);
    const bytes = [0, 0];
    for (const [i, file] of files.entries()) {
      const text = readFileSync(file, "utf8");
      const tolerance = toleranceOf(text);
      const start = performance.now();
      const simplified = await reduceFile(text, { degree: 3, simplify: true, tolerance });
      const between = performance.now();
      // Rounding both coordinates to p decimals moves a point by up to 0.71 × 10^-p.
      const theirs = optimize(text, { floatPrecision: Math.max(0, Math.ceil(Math.log10(0.71 / tolerance))) }).data;
      time[0] += between - start;
      time[1] += performance.now() - between;
      const ours = optimize(new TextDecoder().decode(simplified.bytes), AFTER_US).data;
      for (const [side, own] of [ours, theirs].entries()) bytes[side] += gzipSync(own).length;
      if (i % DRAWN_OF > 0) continue;
      const result = join(home, "results", `${drawn.length}.svg`);
      // Before svgo, which rounds the size of a page.
      writeFileSync(result, simplified.bytes);
      drawn.push([file, result]);
    }
    figures.push(ratio(`${name}, ${files.length} files: gzipped bytes`, bytes, "bytes", 0.95));
    for (const side of [0, 1]) total[side] += bytes[side];
  }
  const pixels = execute(rootPath("bench/peers/svg_look.py"), drawn.flat()).trim().split("\n").map(Number);
  const flagged = drawn
    .filter((_, i) => pixels[i] > VISIBLE)
    .map(([file]) => file.slice(home.length + 1).replace("node_modules/", ""));
  const detail = [`${flagged.length} of ${drawn.length}`, ...flagged].join(", ");
  return [
    ...figures,
    ratio("all: gzipped bytes", total, "bytes", 0.85),
    { name: "files that look different", value: (100 * flagged.length) / drawn.length, unit: "%", atMost: 1, detail },
    ratio("all: time of simplify", time, "ms"),
  ];
};
