import { domain } from "@lowerdeg/bspline";
import { locatePoints } from "@lowerdeg/bspline/points";
import { boundariesOf, degreeOf, type Geometry, isIntervalCurve, LowerdegError, type Metric } from "@lowerdeg/core";
import { FORMATS, REGISTRY } from "../../registry.js";
import { inOneDimension, isCurve, kindOf } from "../../shared/geometry.js";
import type { GeometryFile } from "../../shared/geometry-file.js";
import { itemTolerance } from "../../shared/plan.js";
import { inUnits, unitFactor } from "../../shared/units.js";
import { stampIn } from "../cut/stamp.js";
import { compareFonts } from "../font/compare-fonts.js";
import { type FileContent, isOpen, opened, readAs } from "../open/open.js";
import { scaleBound } from "../report/report.js";
import { checkSettings, needsUnit, type Settings, toleranceIn } from "../settings.js";
import { alignedWith, startedWith } from "./align.js";
import { compareByCover } from "./by-cover.js";
import { type Comparand, comparandsOf } from "./comparands.js";
import type { Comparison, Match, Measure, Place } from "./comparison.js";
import { matchComparands, matchDrawings } from "./match.js";

/** How two files are compared. The default metric is `shape` for DXF, SVG, and curves on different domains. */
export interface CompareSettings extends Pick<Settings, "tolerance" | "relative" | "metric" | "unit"> {
  /** Default: by id if the files share ids, and otherwise by order; then by place, if that leaves fewer alone. */
  readonly match?: "id" | "order";
  /** The first file's table, lists or polylines hold points on curves, and are measured only there. */
  readonly points?: boolean;
}

const placeIn = ({ id, kind, line }: Place): Place => ({ id: id || undefined, kind, line });

function metricFor(a: Geometry, b: Geometry, asked?: Metric): Metric {
  if (!isCurve(a) || !isCurve(b)) return "parametric";
  return asked ?? (`${domain(a)}` === `${domain(b)}` ? "parametric" : "shape");
}

function measurePair(
  [a, b]: readonly Comparand[],
  settings: Omit<CompareSettings, "tolerance"> & { tolerance?: number; aligns: boolean; pointsSide: number },
  measure: Measure,
): Match {
  const [before, given] = inOneDimension([a.geometry, b.geometry]);
  const align = settings.aligns ? alignedWith : settings.metric === "shape" && startedWith;
  const after = align && isCurve(before) && isCurve(given) ? align(before, given) : given;
  if (kindOf(before) !== kindOf(after)) {
    throw new LowerdegError("UNSUPPORTED", `its partner is of another kind: ${kindOf(after)}, not ${kindOf(before)}`);
  }
  const metric = metricFor(before, after, settings.metric);
  const tolerance = itemTolerance(a, settings);
  const [points, curve] = settings.pointsSide === 1 ? [after, before] : [before, after];
  const atPoints = settings.pointsSide >= 0 && isCurve(points) && isCurve(curve) && degreeOf(points) === 1;
  function bound(p: Geometry, q: Geometry): number {
    if (JSON.stringify(p) === JSON.stringify(q)) return 0;
    return atPoints ? locatePoints(points.points, curve, tolerance).errorBound : measure(p, q, { metric, tolerance });
  }
  const [own, partners] = [before, after].map((each) => (isIntervalCurve(each) ? boundariesOf(each) : [each]));
  const distance = Math.max(...own.map((each, i) => bound(each, partners[i])));
  const { scale } = a;
  const allowed = settings.relative ? tolerance && scaleBound(tolerance, scale) : settings.tolerance;
  const sides = atPoints
    ? { before: points, after: curve, metric: "shape" as const, atPoints }
    : { before, after, metric };
  return { ...placeIn(a), ...sides, scale, errorBound: scaleBound(distance, scale), tolerance: allowed };
}

/**
 * Pairs the geometry of two files, in any formats and units, and proves a bound on the distance of each pair. What cannot be
 * paired or measured is listed, and not thrown. A file that was made with `cut` is measured to the nearest point instead.
 *
 * @throws `LowerdegError` with the code `INVALID_FILE` or `LIMIT_EXCEEDED` if a file cannot be read, or `INVALID_OPTION` for a bad setting.
 * @example
 * ```js
 * import { compareFiles } from "@lowerdeg/formats";
 *
 * const [a, b] = [0, 0.5].map((y) => JSON.stringify({ points: [[0, y], [4, y]] }));
 * const { matches } = await compareFiles(a, b);
 * console.log(matches[0].errorBound.toFixed(1)); // => 0.5
 * ```
 * @see `docs/cli.md#compare`
 * @group Measuring
 */
export function compareFiles(
  a: GeometryFile | FileContent,
  b: GeometryFile | FileContent,
  settings?: CompareSettings,
): Promise<Comparison>;
/** The same at once, for files that have been read and with a measure of your own. */
export function compareFiles(
  a: GeometryFile,
  b: GeometryFile,
  settings: CompareSettings,
  measure: Measure,
  onProgress?: (done: number) => void,
): Comparison;
export function compareFiles(
  a: GeometryFile | FileContent,
  b: GeometryFile | FileContent,
  settings: CompareSettings = {},
  measure?: Measure,
  onProgress?: (done: number) => void,
): Comparison | Promise<Comparison> {
  if (measure && isOpen(a) && isOpen(b)) return compareOpened(readAs(a, settings), b, settings, measure, onProgress);
  return Promise.all([opened(a, settings), opened(b), import("@lowerdeg/reduce")]).then(
    ([first, second, { distance }]) => compareOpened(first, second, settings, measure ?? distance, onProgress),
  );
}

function compareOpened(
  first: GeometryFile,
  second: GeometryFile,
  settings: CompareSettings,
  measure: Measure,
  onProgress?: (done: number) => void,
): Comparison {
  checkSettings(settings);
  const [a, b] = inUnits(first, second, settings.unit, needsUnit(settings), stampIn(second) !== undefined);
  // What was assumed of a unit stands before the file's own notes.
  const notes = [
    ...new Set(
      [
        a.notes.slice(0, a.notes.length - first.notes.length),
        b.notes.slice(0, b.notes.length - second.notes.length),
      ].flat(),
    ),
  ];
  const comparison = compareInUnits(a, b, settings, measure, onProgress);
  return {
    ...comparison,
    ...(notes.length > 0 && { notes: [...notes, ...(comparison.notes ?? [])] }),
    ...(unitFactor(a, b) !== unitFactor(first, second) && { factor: unitFactor(a, b) }),
  };
}

function compareInUnits(
  a: GeometryFile,
  b: GeometryFile,
  settings: CompareSettings,
  measure: Measure,
  onProgress?: (done: number) => void,
): Comparison {
  const relative = settings.relative === true;
  const tolerance = settings.tolerance === undefined ? undefined : toleranceIn(a.unit, settings.tolerance, relative);
  if (a.font && b.font) return compareFonts(a.font, b.font, { ...settings, tolerance, relative }, measure, onProgress);
  const pointsSide = [settings.points || a.points, b.points].indexOf(true);
  const byCover =
    !(relative || pointsSide >= 0 || settings.match || settings.metric === "parametric") &&
    compareByCover([a, b], tolerance);
  if (byCover) return byCover;
  const isDrawing = [a, b].some(({ format }) => FORMATS[format].metric === "shape");
  const metric = settings.metric ?? (isDrawing ? "shape" : undefined);
  const [comparands, sameFormat] = [comparandsOf(a, b, relative ? undefined : tolerance), a.format === b.format];
  const { by, pairs, alone } =
    settings.match || settings.metric === "parametric" || !isDrawing
      ? matchComparands(...comparands, sameFormat, settings.match)
      : matchDrawings(...comparands, sameFormat, relative ? undefined : tolerance);
  const aligns = metric === "shape" && (by === "place" || [a, b].some(({ format }) => REGISTRY[format].losesDirection));
  const unmatched = (["first", "second"] as const).flatMap((file, side) => [
    ...[a, b][side].skipped.map((entry) => ({ ...placeIn(entry), file, reason: entry.reason })),
    ...alone[side].map((comparand) => ({ ...placeIn(comparand), file, reason: "it has no partner" })),
  ]);
  const matches: Match[] = [];
  for (const [index, pair] of pairs.entries()) {
    try {
      matches.push(measurePair(pair, { tolerance, relative, metric, aligns, pointsSide }, measure));
    } catch (error) {
      if (!(error instanceof LowerdegError)) throw error;
      unmatched.push({ ...placeIn(pair[0]), file: "first", reason: error.message });
    }
    onProgress?.((index + 1) / pairs.length);
  }
  return { unit: a.unit, tolerance, relative, matchedBy: by, matches, unmatched };
}
