import type { GeometryFile, Request } from "../../shared/geometry-file.js";
import {
  alignColumns,
  counted,
  formatBound,
  formatCount,
  formatLength,
  placeOf,
  printable,
} from "../../shared/wording.js";
import { cutWarnings, pathRows } from "../cut/describe.js";
import { DEFAULT_TOLERANCE, type Settings } from "../settings.js";
import type { ReportItem, Summary } from "./report.js";

/** The part of a summary that is counted from the items. Of the `total`, those that were kept may be left out. */
export function tally(items: readonly ReportItem[], total: number, surfaces: number) {
  const reduced = items.filter(({ status }) => status === "reduced");
  const failed = items.filter(({ status }) => status === "failed").length;
  return {
    curves: total - surfaces,
    surfaces,
    reduced: reduced.length,
    kept: total - reduced.length - failed,
    failed,
    pointsBefore: reduced.reduce((sum, { before }) => sum + (before?.points ?? 0), 0),
    pointsAfter: reduced.reduce((sum, { after }) => sum + (after?.points ?? 0), 0),
    segmentsBefore: reduced.reduce((sum, { before }) => sum + (before?.segments ?? 0), 0),
    segmentsAfter: reduced.reduce((sum, { after }) => sum + (after?.segments ?? 0), 0),
    worstBound: reduced.reduce((worst, { errorBound = 0 }) => Math.max(worst, errorBound), 0),
    worstRelativeBound: reduced.reduce((worst, { relativeBound = 0 }) => Math.max(worst, relativeBound), 0),
    metrics: [...new Set(reduced.flatMap(({ metric }) => metric ?? []))].sort(),
    atPoints: reduced.some(({ atPoints }) => atPoints) || undefined,
  };
}

/** The part of a summary that only repeats what was asked of which file. */
type Asked =
  "inputFormat" | "unit" | "degree" | "simplify" | "tolerance" | "relative" | "defaultTolerance" | "defaultName";

/** What a job has to say for a summary, and the request that it worked to. */
export type Account = Omit<Summary, Asked> & { readonly request: Request };

/** The summary of a job on a file. */
export function summarise(input: GeometryFile, settings: Settings, account: Account): Summary {
  const { request, outputFormat, target, ...results } = account;
  const isDefault = settings.tolerance === undefined && request.tolerance !== undefined;
  return {
    inputFormat: input.format,
    outputFormat,
    unit: input.unit,
    degree: Array.isArray(settings.degree) && target !== "truetype" ? settings.degree : request.degree,
    target,
    simplify: request.simplify,
    tolerance: request.tolerance,
    relative: request.relative === true,
    defaultTolerance: isDefault,
    defaultName: isDefault && !request.relative ? input.usualTolerance?.name : undefined,
    ...results,
  };
}

/**
 * The summary of two batches of one stream, which were reduced with the same settings.
 *
 * @throws Nothing.
 * @example
 * ```js
 * import { mergeSummaries, reduceFile } from "@lowerdeg/formats";
 *
 * const line = '{ "points": [[0, 0], [1, 2], [3, 2], [4, 0]] }';
 * const { summary } = await reduceFile(line, { degree: 2, tolerance: 0.1 });
 * console.log(mergeSummaries(summary, summary).reduced); // => 2
 * ```
 * @see `docs/formats/json.md#json-lines`
 * @group Describing
 */
export function mergeSummaries(a: Summary, b: Summary): Summary {
  const sums = [
    "curves",
    "surfaces",
    "reduced",
    "kept",
    "failed",
    "pointsBefore",
    "pointsAfter",
    "segmentsBefore",
    "segmentsAfter",
  ] as const;
  return {
    ...a,
    ...Object.fromEntries(sums.map((key) => [key, a[key] + b[key]])),
    worstBound: Math.max(a.worstBound, b.worstBound),
    worstRelativeBound: Math.max(a.worstRelativeBound, b.worstRelativeBound),
    metrics: [...new Set([...a.metrics, ...b.metrics])].sort(),
    atPoints: a.atPoints ?? b.atPoints,
    notes: [...new Set([...a.notes, ...b.notes])],
    suggestions: a.suggestions && b.suggestions && [...new Set([...a.suggestions, ...b.suggestions])],
  };
}

/** Whether all that was fitted was points on curves. */
const isAtPoints = ({ metrics, atPoints }: Summary): boolean => atPoints === true && metrics.length === 0;

function headline(summary: Summary): string {
  const { curves, surfaces, reduced, failed, degree, simplify, inputFormat, outputFormat } = summary;
  const total = curves + surfaces;
  if (summary.target === "truetype") {
    if (reduced === 0) return `nothing to reduce: ${counted(total, "glyph")} without a cubic`;
    const empty = reduced < total ? `; ${formatCount(total - reduced)} more without an outline` : "";
    return `reduced ${counted(reduced, "glyph")} to TrueType${empty}`;
  }
  const all =
    curves > 0 && surfaces > 0
      ? `${formatCount(total)} curves and surfaces`
      : counted(total, surfaces > 0 ? "surface" : "curve");
  const isArcs = summary.target === "arcs";
  const target = isArcs ? "lines and arcs" : `degree ${[degree].flat().join(" × ")}`;
  const failures = failed > 0 ? `; ${formatCount(failed)} could not be reduced` : "";
  if (summary.cut)
    return total === 0
      ? "nothing to cut"
      : `${counted(total - failed, "path")} of ${isArcs ? target : "lines"} to cut${failures}`;
  if (total === 0)
    return inputFormat === outputFormat ? "nothing to reduce: it holds no spline" : "no curve to convert";
  if (reduced + failed === 0) {
    const state = `${all} already ${isArcs ? "made of" : "within"} ${target}`;
    return `nothing to reduce: ${state}${simplify ? ", and no smaller within the tolerance" : ""}`;
  }
  if (isAtPoints(summary)) return `fitted ${formatCount(reduced)} of ${all} to points, in ${target}${failures}`;
  return `reduced ${formatCount(reduced)} of ${all} to ${target}${failures}`;
}

function describeTolerance(summary: Summary, each: string): string {
  const { tolerance, relative, defaultTolerance, defaultName, unit } = summary;
  if (defaultTolerance && isAtPoints(summary)) return "none: through every point";
  if (tolerance === undefined) return "none: the spans are kept";
  if (relative) return `${formatLength(tolerance)} of ${each}${defaultTolerance ? " (the default)" : ""}`;
  if (!defaultTolerance) return formatLength(Number(tolerance.toPrecision(6)), unit);
  const name = defaultName ?? `${formatLength(DEFAULT_TOLERANCE)} of the geometry's size`;
  return `${formatBound(tolerance, unit)} (the default: ${name})`;
}

/** The row that says how large the reduced geometry was and is. */
function describeSizes(summary: Summary): string[] {
  const inSegments = summary.target === "arcs" || summary.target === "pieces";
  const [name, before, after] = inSegments
    ? (["segment", summary.segmentsBefore, summary.segmentsAfter] as const)
    : (["control point", summary.pointsBefore, summary.pointsAfter] as const);
  if (isAtPoints(summary)) return ["points", `${formatCount(summary.pointsBefore)} → ${counted(after, name)}`];
  return [`${name}s`, `${formatCount(before)} → ${formatCount(after)}`];
}

/**
 * A summary for people, as the command line prints it: a headline, then a few indented lines. Its wording may change,
 * so a program reads the {@link Summary} itself.
 *
 * @throws Nothing.
 * @example
 * ```js
 * import { describeSummary, reduceFile } from "@lowerdeg/formats";
 *
 * const line = '{ "points": [[0, 0], [1, 2], [3, 2], [4, 0]] }';
 * const { summary } = await reduceFile(line, { degree: 2, tolerance: 0.1 });
 * console.log(describeSummary(summary).includes("worst bound")); // => true
 * ```
 * @see `docs/formats/index.md#from-code`
 * @group Describing
 */
export function describeSummary(summary: Summary): string {
  const { reduced, failed, worstBound, worstRelativeBound, metrics, notes } = summary;
  const each = summary.surfaces > 0 ? "each one's size" : "each curve's size";
  const rows: string[][] = [];
  if (reduced > 0) {
    const relative = summary.relative ? `; at most ${formatBound(worstRelativeBound)} of ${each}` : "";
    const where = summary.worstGlyph ? `, at ${placeOf({ id: summary.worstGlyph, kind: "glyph" })}` : "";
    const measures = [...metrics, ...(summary.atPoints ? ["at the points"] : [])].join(", ");
    rows.push(describeSizes(summary));
    rows.push(["worst bound", `${formatBound(worstBound, summary.unit)} (${measures})${relative}${where}`]);
  }
  if (reduced + failed > 0 || summary.cut) rows.push(["tolerance", describeTolerance(summary, each)]);
  rows.push(...pathRows(summary));
  const { suggestions = [] } = summary;
  const advice = suggestions.length > 0 ? [`  try: ${suggestions.join("; ")}`] : [];
  return [headline(summary), ...alignColumns(rows), ...cutWarnings(summary), ...describeNotes(notes), ...advice].join(
    "\n",
  );
}

/** An indented line for each note. */
export const describeNotes = (notes: readonly string[]): string[] =>
  notes.map((note) => `  note: ${printable(note, 500)}`);

/**
 * A line for each item that failed, with its place and the reason. A long reason is cut short.
 *
 * @throws Nothing.
 * @example
 * ```js
 * import { describeFailures, reduceFile } from "@lowerdeg/formats";
 *
 * const line = '{ "points": [[0, 0], [1, 2], [3, 2], [4, 0]] }';
 * const { items } = await reduceFile(line, { degree: 2, tolerance: 1e-20 });
 * console.log(describeFailures(items()).length); // => 1
 * ```
 * @see `docs/formats/index.md#from-code`
 * @group Describing
 */
export const describeFailures = (items: readonly ReportItem[]): string[] =>
  items
    .filter(({ status }) => status === "failed")
    .map((item) => `${placeOf(item)}: ${printable(item.reason ?? "", 500)}`);
