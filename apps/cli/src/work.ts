import {
  attempt,
  type Call,
  describeFailures,
  type Outcome,
  type ReducedFile,
  reduceFile,
  type Settings,
  type Summary,
} from "@lowerdeg/formats";
import { type LineBatch, readJsonLines } from "@lowerdeg/formats/json";
import { type ReduceOptions, reduce } from "@lowerdeg/reduce";
import { reportLines } from "./report-file.js";

/** What the user asks for: the settings of a file, and the options that only the reducer knows. */
export interface Order {
  readonly settings: Settings;
  readonly extras: Partial<ReduceOptions>;
  /** Whether a report is written. */
  readonly reported: boolean;
}

/** A reduced file or part of one, as text and bytes, which pass between threads much faster than objects. */
export interface Delivery {
  readonly bytes: Uint8Array;
  readonly summary: Summary;
  readonly failures: readonly string[];
  readonly report: string;
}

/** Makes the calls of the reducer. */
export function reduceCalls({ calls }: { calls: readonly Call[] }, { extras }: Order): Outcome[] {
  return calls.map((call) => attempt(call, (geometry, options) => reduce(geometry, { ...extras, ...options })));
}

/** Reads, reduces and writes some lines of JSON Lines. */
export async function reduceLines({ bytes, firstLine }: LineBatch, order: Order): Promise<Delivery> {
  const file = readJsonLines(bytes, firstLine, order.settings);
  return deliveryOf(await reduceFile(file, order.settings, (calls) => reduceCalls({ calls }, order)), order);
}

/** What is printed and written of a reduced file. */
export function deliveryOf({ bytes, summary, items }: ReducedFile, { reported }: Order): Delivery {
  const all = reported || summary.failed > 0 ? items() : [];
  return { bytes, summary, failures: describeFailures(all), report: reported ? reportLines(all) : "" };
}
