import { type CompareSettings, describeComparison, describeFailures, describeSummary } from "@lowerdeg/formats";
import { checkPicture } from "../destinations.js";
import { about, EXIT, raiseExitCode } from "../errors.js";
import { type ReductionFlags, splitFlags } from "../flags.js";
import { inputName, inputPaths, startInput } from "../io/input.js";
import { Output } from "../io/output.js";
import { drawComparison, drawReduction } from "../pictures.js";
import { reduceWhole } from "../reduce-whole.js";
import { progressBar, say } from "../terminal.js";
import { Workers } from "../workers.js";
import { comparePaths } from "./compare.js";

/** The flags of `lowerdeg plot`. */
export interface PlotFlags extends ReductionFlags, Pick<CompareSettings, "match"> {
  readonly output?: string;
  readonly title?: string;
  readonly jobs?: number;
}

async function plotOne(path: string, { output, title, match, jobs, ...reduction }: PlotFlags): Promise<string> {
  const order = { ...splitFlags(reduction), reported: false };
  const workers = new Workers(jobs, order);
  const name = inputName(path);
  return about(name, async () => {
    const file = await (await startInput(path)).open(order.settings);
    const reduced = await reduceWhole(file, order.settings, workers, progressBar(name)).finally(() => workers.close());
    for (const line of [...describeFailures(reduced.items()), describeSummary(reduced.summary)])
      say(`${name}: ${line}`);
    if (reduced.summary.failed > 0) raiseExitCode(EXIT.incomplete);
    return drawReduction(path, file, reduced, title);
  });
}

async function plotTwo(paths: readonly string[], flags: PlotFlags): Promise<string> {
  const { files, comparison } = await comparePaths(paths, flags);
  say(describeComparison(comparison, paths.map(inputName)));
  return drawComparison(paths, files, comparison, flags.title);
}

/** `lowerdeg plot`. */
export async function plotCommand(
  original: string | undefined,
  reduced: string | undefined,
  flags: PlotFlags,
): Promise<void> {
  const paths = inputPaths([original, reduced].filter((path) => path !== undefined));
  checkPicture("-o", flags.output, paths);
  const output = await Output.prepare(flags.output ?? "-");
  await output.commit(await (paths.length === 1 ? plotOne(paths[0], flags) : plotTwo(paths, flags)));
}
