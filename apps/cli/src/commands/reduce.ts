import assert from "node:assert";
import { describeSummary, FORMATS, type Format, isStreamable, mergeSummaries, type Summary } from "@lowerdeg/formats";
import { checkApart, checkPicture, type Destination, describeMisnaming, destinationsOf } from "../destinations.js";
import { about, EXIT, failUsage, Refusal, raiseExitCode } from "../errors.js";
import { type ReductionFlags, splitFlags } from "../flags.js";
import { inputName, manyInputPaths, startInput } from "../io/input.js";
import { Output, outputName } from "../io/output.js";
import { reduceWhole } from "../reduce-whole.js";
import { ReportFile } from "../report-file.js";
import { FontFiles } from "../split-fonts.js";
import { clearProgress, progressBar, refuse, say } from "../terminal.js";
import { tuneForFont } from "../tuning.js";
import { type Delivery, deliveryOf, type Order } from "../work.js";
import { Workers } from "../workers.js";

/** The flags of `lowerdeg reduce`. */
export interface ReduceFlags extends ReductionFlags {
  readonly output?: string;
  readonly format?: Format;
  readonly report?: string;
  readonly plot?: string;
  readonly jobs?: number;
  readonly quiet?: boolean;
}

/** What the files of one run share. */
interface Shared {
  readonly order: Order;
  readonly workers: Workers;
  readonly fonts: FontFiles;
  readonly report?: ReportFile;
  readonly plot?: Output;
  readonly quiet?: boolean;
}

/**
 * The reduced file: a batch of lines at a time if it can be streamed, and otherwise all at once. A collection that goes
 * into a folder is written here as single fonts, and delivers no bytes.
 */
async function* deliveries(
  { input: path, folder }: Destination,
  shared: Shared,
): AsyncGenerator<Delivery & { isSplit?: true }> {
  const { order, workers, plot, quiet } = shared;
  const input = await startInput(path);
  const { settings } = order;
  const onProgress = quiet ? () => {} : progressBar(inputName(path));
  if (input.streamed && !plot && isStreamable(settings) && (settings.format ?? input.streamed) === input.streamed) {
    yield* workers.map("lines", input.lines(), onProgress);
    return;
  }
  const file = await input.open(settings);
  if (file.font) await tuneForFont(file.font.ids.length);
  const format = settings.format ?? (file.format === "ttc" ? "ttf" : file.format);
  const isCollection = file.format === "ttc" || (file.font?.members ?? 1) > 1;
  const isSplit = folder !== undefined && isCollection && format !== "ttc" && FORMATS[format].content === "font";
  const reduced = await reduceWhole(file, isSplit ? { ...settings, format: "ttc" } : settings, workers, onProgress);
  if (plot) await plot.write(await (await import("../pictures.js")).drawReduction(path, file, reduced));
  const delivery = deliveryOf(reduced, order);
  if (!isSplit) return yield delivery;
  clearProgress();
  const names = await shared.fonts.write(reduced, folder, format);
  const notes = [...reduced.summary.notes, ...names.map((name) => `Wrote ${name}.`)];
  yield { ...delivery, summary: { ...reduced.summary, outputFormat: format, notes }, isSplit };
}

/** Writes a reduced file, and returns its summary and where it went. */
async function writeReduced(destination: Destination, output: Output, shared: Shared) {
  const { input, output: path, folder = path } = destination;
  let total: Summary | undefined;
  for await (const { bytes, summary, failures, report, isSplit } of deliveries(destination, shared)) {
    total = total ? mergeSummaries(total, summary) : summary;
    for (const failure of failures) say(`${inputName(input)}: ${failure}`);
    await shared.report?.addItems(report);
    if (isSplit) return { summary, path: folder };
    await output.write(bytes);
  }
  assert(total, "even an empty stream has one delivery");
  clearProgress();
  await output.commit();
  return {
    summary: { ...total, notes: [...total.notes, ...describeMisnaming(input, path, total)] },
    path,
  };
}

/** Reduces one file, and returns whether it was written. If not, the other files still get their turn. */
async function reduceOne(destination: Destination, shared: Shared): Promise<boolean> {
  const { input } = destination;
  const name = inputName(input);
  let output: Output | undefined;
  await shared.report?.startFile(input);
  try {
    const { summary, path } = await about(name, async () => {
      output = await Output.prepare(destination.output);
      return writeReduced(destination, output, shared);
    });
    await shared.report?.endFile({ output: path, summary });
    const route = path === "-" ? name : `${name} → ${outputName(path)}`;
    if (!shared.quiet) say(`${route}: ${describeSummary(summary)}`);
    if (summary.failed > 0) raiseExitCode(EXIT.incomplete);
    return true;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const untouched = output?.discard() ?? true;
    refuse(
      untouched ? error.message : `${error.message}; what has gone to ${outputName(destination.output)} is incomplete`,
    );
    await shared.report?.endFile({ error: error.message });
    return false;
  }
}

/** `lowerdeg reduce`. */
export async function reduceCommand(paths: readonly string[], flags: ReduceFlags): Promise<void> {
  const { output, format, report, plot, jobs, quiet, ...reduction } = flags;
  const { settings, extras } = splitFlags(reduction);
  const inputs = await manyInputPaths(paths);
  if (plot && inputs.length > 1) failUsage("--plot draws one file; give it one input");
  const destinations = await destinationsOf(inputs, output, format);
  const outputs = destinations.map((destination) => destination.output);
  checkApart("--report", report, inputs, outputs);
  checkPicture("--plot", plot, inputs, report ? [...outputs, report] : outputs);

  const order = { settings: { ...settings, format: destinations[0].format }, extras, reported: report !== undefined };
  const shared: Shared = {
    order,
    workers: new Workers(jobs, order),
    fonts: new FontFiles([...inputs, ...outputs, ...[report ?? [], plot ?? []].flat()]),
    report: report === undefined ? undefined : await ReportFile.prepare(report, reduction),
    plot: plot === undefined ? undefined : await Output.prepare(plot),
    quiet,
  };
  try {
    let written = false;
    for (const destination of destinations) written = (await reduceOne(destination, shared)) || written;
    if (written) await Promise.all([shared.report?.commit(), shared.plot?.commit()]);
  } finally {
    await shared.workers.close();
  }
}
