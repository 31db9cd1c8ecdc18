import { checkSettings, type Settings } from "@lowerdeg/formats";
import type { ReduceOptions } from "@lowerdeg/reduce";
import { type Command, InvalidArgumentError, Option } from "commander";
import { methodFlags, number } from "./method-flags.js";

const MOST_JOBS = 256;

/** The values of the flags that say how to reduce. */
export type ReductionFlags = Omit<ReduceOptions, keyof Settings> & Omit<Settings, "format">;

/** A parser for one value, or for two with a comma between. */
function oneOrPair<Value>(parse: (word: string) => Value) {
  return (text: string): Value | Value[] => {
    const values = text.split(",").map((word) => parse(word.trim()));
    if (values.length > 2) throw new InvalidArgumentError("Give one value, or two with a comma between.");
    return values.length === 1 ? values[0] : values;
  };
}

function wholeNumber(word: string): number {
  if (!/^\d+$/.test(word)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(word);
}

const endName = (word: string): string => (/^free$/i.test(word) ? "free" : word.toUpperCase());

function jobCount(word: string): number {
  const jobs = wholeNumber(word);
  if (jobs < 1 || jobs > MOST_JOBS) throw new InvalidArgumentError(`It must be from 1 to ${MOST_JOBS}.`);
  return jobs;
}

/** The flags that say what a file's numbers mean. */
export const readingFlags = () => ({
  unit: new Option("--unit <name>", "the unit of a file that states none, or a wrong one, such as mm or in"),
  points: new Option("--points", "a table, a JSON list or a polyline holds points on the curve, in order"),
});

/** The flags that `reduce` and `compare` share. */
export const distanceFlags = (tolerance: string) => ({
  tolerance: new Option("-t, --tolerance <length>", tolerance),
  relative: new Option("--relative", "take the tolerance as a fraction of each curve's size"),
  metric: new Option(
    "--metric <name>",
    "parametric: distance at equal parameter; shape: Fréchet distance, the default for DXF and SVG",
  ).choices(["parametric", "shape"]),
});

type GeneralOption = Exclude<keyof ReductionFlags, keyof ReturnType<typeof methodFlags>> | "noSmooth" | "noGlyphNames";

const [TARGET, ERROR, DRAWINGS, TUNING] = [
  "What to make:",
  "How near:",
  "Drawings, for cutters and fussy importers:",
  "Fine control:",
];

/** Each flag, with the heading that it stands under. The type sees to it that every option of the library has one. */
function generalFlags(): Record<GeneralOption, [string, Option]> {
  const { tolerance, relative, metric } = distanceFlags(
    "the largest distance allowed, such as 0.01 or 0.01mm (default: 1e-5 of the geometry's size; in a font, 1/1000 em)",
  );
  return {
    degree: [
      TARGET,
      new Option("-d, --degree <n>", "the highest degree allowed: 1 for lines; u,v for a surface's two")
        .argParser(oneOrPair(wholeNumber))
        .default(3),
    ],
    arcs: [TARGET, new Option("--arcs", "lines and circular arcs that meet with a common tangent")],
    simplify: [TARGET, new Option("--simplify", "fewer segments: also refit what is within the degree")],
    beziers: [TARGET, new Option("--beziers", "the fewest Bézier pieces that meet with a common tangent")],
    polynomial: [TARGET, new Option("--polynomial", "no weights: also replace rational curves within the degree")],
    truetype: [
      TARGET,
      new Option("--truetype", "quadratics whose inner on-curve points are implied midpoints").implies({ degree: 2 }),
    ],
    points: [TARGET, readingFlags().points],
    tolerance: [ERROR, tolerance],
    relative: [ERROR, relative],
    effort: [ERROR, new Option("--effort <level>", "best takes more time for fewer points").choices(["fast", "best"])],
    cut: [
      DRAWINGS,
      new Option("--cut", "write a new, flat drawing of what is to be cut; implies --arcs --join --simplify"),
    ],
    gap: [DRAWINGS, new Option("--gap <length>", "with --join or --cut: bridge open ends up to this far apart")],
    unit: [DRAWINGS, readingFlags().unit],
    join: [DRAWINGS, new Option("--join", "make one path of entities that meet end to end")],
    shapes: [DRAWINGS, new Option("--shapes", "also treat circles, arcs, ellipses, bulges and SVG's basic shapes")],
    explode: [DRAWINGS, new Option("--explode", "write single LINE and ARC entities in place of polylines")],
    dxfVersion: [
      DRAWINGS,
      new Option(
        "--dxf-version <R12>",
        "write a new file for old controllers: arcs, or with --degree 1 lines",
      ).argParser((word) => word.toUpperCase()),
    ],
    metric: [TUNING, metric],
    ends: [
      TUNING,
      new Option(
        "--ends <start,end>",
        "what to keep at the ends: free, C0, G1 (default), C1, G2, C2, …; one for both, or a pair",
      ).argParser(oneOrPair(endName)),
    ],
    corner: [
      TUNING,
      new Option(
        "--corner <degrees>",
        "a sharper turn stays exactly (default: 10; --simplify and --points judge each turn)",
      ).argParser(number),
    ],
    // Without this twin before it, commander would give --no-smooth a default.
    smooth: [TUNING, new Option("--smooth").hideHelp()],
    noSmooth: [TUNING, new Option("--no-smooth", "with --arcs or --beziers: allow kinks, for fewer segments")],
    round: [TUNING, new Option("--round", "with --truetype: round to whole numbers, and prove the bound after that")],
    glyphNames: [TUNING, new Option("--glyph-names").hideHelp()],
    noGlyphNames: [TUNING, new Option("--no-glyph-names", "leave the glyphs' names out of a font")],
  };
}

/** Gives a command the flags that say how to reduce. */
export function addReductionFlags(command: Command): Command {
  for (const [heading, flag] of Object.values(generalFlags())) command.addOption(flag.helpGroup(heading));
  const jobs = new Option(
    "-j, --jobs <n>",
    "threads for large inputs, with the same output (default: one a core, up to 8; for a stream, up to 2)",
  );
  command.addOption(jobs.argParser(jobCount).helpGroup(TUNING));
  for (const flag of Object.values(methodFlags())) command.addOption(flag.helpGroup("The papers' methods:"));
  return command;
}

/** Sorts the flags into the settings of a file, and the options that only the reducer knows. */
export function splitFlags(flags: ReductionFlags): { settings: Settings; extras: Partial<ReduceOptions> } {
  const ofMethods = methodFlags();
  const entries = Object.entries(flags);
  const settings = {
    ...Object.fromEntries(entries.filter(([name]) => !(name in ofMethods))),
    degree: flags.degree,
    method: flags.method,
  };
  checkSettings(settings);
  return { settings, extras: Object.fromEntries(entries.filter(([name]) => name in ofMethods)) };
}
