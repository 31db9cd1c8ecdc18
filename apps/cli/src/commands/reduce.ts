import assert from "node:assert";
import { describeSummary, type Format, mergeSummaries, type Summary } from "@lowerdeg/formats";
import { checkApart, checkPicture, type Destination, describeMisnaming, destinationsOf } from "../destinations.js";
import { about, EXIT, failUsage, Refusal, raiseExitCode } from "../errors.js";
import { type ReductionFlags, splitFlags } from "../flags.js";
import { inputName, manyInputPaths, startInput } from "../io/input.js";
import { Output, outputName } from "../io/output.js";
import { reduceWhole } from "../reduce-whole.js";
import { ReportFile } from "../report-file.js";
import { clearProgress, progressBar, refuse, say } from "../terminal.js";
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
  readonly report?: ReportFile;
  readonly plot?: Output;
  readonly quiet?: boolean;
}

/** The reduced file: a batch of lines at a time if it can be streamed, and otherwise all at once. */
async function* deliveries(path: string, { order, workers, plot, quiet }: Shared): AsyncGenerator<Delivery> {
  const input = await startInput(path);
  const onProgress = quiet ? () => {} : progressBar(inputName(path));
  if (
    input.streamed &&
    !plot &&
    !order.settings.join &&
    !order.settings.dxfVersion &&
    (order.settings.format ?? input.streamed) === input.streamed
  ) {
    yield* workers.map("lines", input.lines(), onProgress);
    return;
  }
  const file = await input.open(order.settings);
  const reduced = await reduceWhole(file, order.settings, workers, onProgress);
  if (plot) await plot.write(await (await import("../pictures.js")).drawReduction(path, file, reduced));
  yield deliveryOf(reduced, order);
}

async function writeReduced(path: string, output: Output, shared: Shared): Promise<Summary> {
  let total: Summary | undefined;
  for await (const { bytes, summary, failures, report } of deliveries(path, shared)) {
    total = total ? mergeSummaries(total, summary) : summary;
    for (const failure of failures) say(`${inputName(path)}: ${failure}`);
    await output.write(bytes);
    await shared.report?.addItems(report);
  }
  assert(total, "even an empty stream has one delivery");
  clearProgress();
  await output.commit();
  return total;
}

/** Reduces one file, and returns whether it was written. If not, the other files still get their turn. */
async function reduceOne({ input, output: path }: Destination, shared: Shared): Promise<boolean> {
  const name = inputName(input);
  let output: Output | undefined;
  await shared.report?.startFile(input);
  try {
    const reduced = await about(name, async () => {
      output = await Output.prepare(path);
      return writeReduced(input, output, shared);
    });
    const summary = { ...reduced, notes: [...reduced.notes, ...describeMisnaming(input, path, reduced.outputFormat)] };
    await shared.report?.endFile({ output: path, summary });
    const route = path === "-" ? name : `${name} → ${outputName(path)}`;
    if (!shared.quiet) say(`${route}: ${describeSummary(summary)}`);
    if (summary.failed > 0) raiseExitCode(EXIT.incomplete);
    return true;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const untouched = output?.discard() ?? true;
    refuse(untouched ? error.message : `${error.message}; what has gone to ${outputName(path)} is incomplete`);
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
