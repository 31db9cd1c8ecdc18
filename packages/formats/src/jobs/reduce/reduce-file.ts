import type { ReduceOptions } from "@lowerdeg/reduce";
import { FORMATS } from "../../registry.js";
import type { GeometryFile } from "../../shared/geometry-file.js";
import { reduceFont } from "../font/reduce-font.js";
import { type FileContent, opened, openFile } from "../open/open.js";
import type { ReportItem, Summary } from "../report/report.js";
import { summarise } from "../report/summary.js";
import { checkSettings, isSetting, type Settings, withImplied } from "../settings.js";
import { attempt } from "./attempt.js";
import { reduceWork } from "./reduce-work.js";
import type { Change, Done, Runner } from "./run-tasks.js";

/** A reduced file. */
export interface ReducedFile {
  readonly bytes: Uint8Array;
  /** What became of each curve and surface, in the file's order. */
  items(): ReportItem[];
  readonly summary: Summary;
  /** In a font, only the contours of the few glyphs with the largest bounds. */
  readonly changes: readonly Change[];
  /** The input as it was worked on: its drawing is in the summary's unit, which may have been assumed, named or changed. */
  readonly source?: GeometryFile;
  /** Reads the new file. */
  open(): Promise<GeometryFile>;
}

/** The settings of a file, and any other option of `reduce()`. Only arcs and fonts need no `degree`. */
export type FileOptions = Omit<Settings, "method" | "degree"> &
  Omit<ReduceOptions, keyof Omit<Settings, "method">> &
  Partial<Pick<Settings, "degree">>;

/** Runs `reduce()` with the options that the calls do not carry. */
function runHere(settings: Settings): Runner {
  const extras = Object.fromEntries(Object.entries(settings).filter(([name]) => !isSetting(name)));
  return async (calls) => {
    const { reduce } = await import("@lowerdeg/reduce");
    return calls.map((call) => attempt(call, (geometry, options) => reduce(geometry, { ...extras, ...options })));
  };
}

/**
 * Reduces all geometry of a file, and writes it back or in another format. What cannot be reduced is kept and reported, and
 * not thrown: look at `summary.failed`. The file is held in memory, and may have up to 500 MB.
 *
 * @throws `LowerdegError` with the code `INVALID_FILE` or `LIMIT_EXCEEDED` if the file cannot be read, `INVALID_OPTION` for a setting
 * that does not suit it, or `UNSUPPORTED` for a conversion that there is not.
 * @example
 * ```js
 * import { readFileSync } from "node:fs";
 * import { reduceFile } from "@lowerdeg/formats";
 *
 * const { summary } = await reduceFile(readFileSync("examples/part.dxf"), { cut: true, tolerance: "0.02mm" });
 * console.log(summary.failed, summary.paths.closed); // => 0 2
 * ```
 * @see `docs/formats/index.md#from-code`
 * @group Reducing
 */
export function reduceFile(file: GeometryFile | FileContent, options: FileOptions): Promise<ReducedFile>;
/** The same with a reducer or threads of your own: `run` is like `(calls) => calls.map((call) => attempt(call, reduce))`. */
export function reduceFile(file: GeometryFile | FileContent, settings: Settings, run: Runner): Promise<ReducedFile>;
export async function reduceFile(
  file: GeometryFile | FileContent,
  settings: FileOptions | Settings,
  run?: Runner,
): Promise<ReducedFile> {
  checkSettings(settings);
  const input = await opened(file, settings);
  const whole = withImplied(input.points ? { ...settings, points: true } : settings);
  const format = whole.format ?? (whole.cut && FORMATS[input.format].content !== "drawing" ? "dxf" : input.format);
  const job = input.font && FORMATS[format].content === "font" ? reduceFont : reduceWork;
  const done: Done & { source?: GeometryFile } = await job(input, { ...whole, format }, run ?? runHere(whole));
  const { bytes, changes, items, source = input, ...account } = done;
  return { bytes, summary: summarise(source, whole, account), changes, items, source, open: () => openFile(bytes) };
}
