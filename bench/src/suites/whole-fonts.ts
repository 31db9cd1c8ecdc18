import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { compareFiles, inspectFile, reduceFile } from "@lowerdeg/formats";
import { buildPath, execute, type Figure, rootPath, type Suite, seconds } from "../harness.js";

/** Debian's fonts-cantarell, fonts-texgyre and fonts-noto-cjk. */
const GYRE = "/usr/share/texmf/fonts/opentype/public/tex-gyre/";
const FONTS = [
  "/usr/share/fonts/opentype/cantarell/Cantarell-Regular.otf",
  ...["pagella-regular", "termes-italic", "heros-regular", "chorus-mediumitalic"].map(
    (name) => `${GYRE}texgyre${name}.otf`,
  ),
];
const COLLECTION = "/usr/share/fonts/opentype/noto/NotoSerifCJK-Regular.ttc";
const LARGE_GLYPHS = 10_000;
const GOALS = { points: 0.9, ttf: 0.82, woff2: 0.92, time: 0.7, largeTime: 0.4, megabytes: 500 };
const [FONTTOOLS, FONTFORGE] = ["fonttools", "fontforge"].map((name) => rootPath(`bench/peers/${name}_peer.py`));
const CLI = rootPath("apps/cli/dist/main.js");

const ratio = (name: string, ours: number, theirs: number, atMost?: number, peer = "fontTools"): Figure => ({
  name,
  value: ours / theirs,
  unit: `× ${peer}`,
  atMost,
  detail: `${ours} against ${theirs}`,
});

/** The points of all outlines. A composite counts with those of its components, so only the fit is measured. */
const pointsOf = async (bytes: Uint8Array): Promise<number> => (await inspectFile(bytes)).groups[0].points;

async function sizeFigures(path: string): Promise<Figure[]> {
  const [name, original] = [basename(path, ".otf"), readFileSync(path)];
  const { points } = JSON.parse(execute(FONTTOOLS, [path, buildPath("peer.ttf")]));
  const theirs = readFileSync(buildPath("peer.ttf"));
  // The peer stores no names.
  const { bytes } = await reduceFile(original, { glyphNames: false });
  const simplified = await reduceFile(original, { simplify: true });
  // One encoder packs both, so that only the fonts differ.
  const packed = async (font: Uint8Array) => (await reduceFile(font, { format: "woff2" })).bytes.length;
  return [
    ratio(`${name}: points`, await pointsOf(bytes), points, GOALS.points),
    ratio(`${name}: points with simplify`, await pointsOf(simplified.bytes), points),
    ratio(`${name}: bytes of TTF`, bytes.length, theirs.length, GOALS.ttf),
    ratio(`${name}: bytes of WOFF2`, await packed(bytes), await packed(theirs), GOALS.woff2),
  ];
}

/** A font of the first glyphs of the TeX Gyre faces, unless LOWERDEG_LARGE_FONT names another. */
function largeFont(): string {
  const path = process.env.LOWERDEG_LARGE_FONT ?? buildPath("large.otf");
  const faces = readdirSync(GYRE).map((name) => GYRE + name);
  if (!existsSync(path)) execute(rootPath("bench/peers/large_font.py"), [path, `${LARGE_GLYPHS}`, ...faces.sort()]);
  return path;
}

/** Runs a program to its end, and returns its messages. */
function messagesOf([program, ...args]: readonly string[]): string {
  const { status, stderr } = spawnSync(program, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(`${program} failed: ${stderr}`);
  return stderr;
}

/** The three programs take turns, and each counts with its least time. */
function timeFigures(path: string, rounds: number, goal: number): Figure[] {
  const output = buildPath("timed.ttf");
  const commands = [
    [process.execPath, CLI, "reduce", path, "-q", "-o", output],
    [FONTTOOLS, path, output],
    [FONTFORGE, path, output],
  ];
  const times = Array.from({ length: rounds }, () => commands.map((command) => seconds(() => messagesOf(command))));
  const [ours, fontTools, fontForge] = commands.map((_, i) =>
    Math.round(1000 * Math.min(...times.map((round) => round[i]))),
  );
  const name = `${basename(path, ".otf")}: milliseconds from start to exit`;
  return [ratio(name, ours, fontTools, goal), ratio(name, ours, fontForge, undefined, "FontForge")];
}

/** How far FontForge's outlines lie from the original's, as `compare` proves it. */
async function fontForgeError(path: string): Promise<Figure> {
  messagesOf([FONTFORGE, path, buildPath("peer.ttf")]);
  const { matches } = await compareFiles(readFileSync(path), readFileSync(buildPath("peer.ttf")));
  const value = matches.reduce((most, { errorBound }) => Math.max(most, errorBound), 0);
  const detail = `${matches.filter(({ errorBound }) => errorBound > 1.02).length} of ${matches.length} glyphs are over 1`;
  return { name: `${basename(path, ".otf")}: FontForge's largest error`, value, unit: "units", detail };
}

/** The peak memory for a collection of five faces that share 65,535 glyphs. One face alone takes no more. */
function memoryFigure(): Figure {
  const onExit = "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";
  const output = buildPath("collection.ttc");
  const kilobytes = messagesOf([process.execPath, "--import", onExit, CLI, "reduce", COLLECTION, "-q", "-o", output]);
  return { name: "Noto Serif CJK: peak memory", value: Number(kilobytes) / 1000, unit: "MB", atMost: GOALS.megabytes };
}

/** Whole fonts from CFF to TrueType, beside fontTools with cu2qu, and FontForge. */
export const run: Suite = async () => {
  const figures = FONTS.flatMap((path) => timeFigures(path, 4, GOALS.time));
  figures.push(...timeFigures(largeFont(), 2, GOALS.largeTime));
  for (const path of FONTS) figures.push(...(await sizeFigures(path)));
  return [...figures, await fontForgeError(FONTS[3]), ...(existsSync(COLLECTION) ? [memoryFigure()] : [])];
};
