import { type ErrorCode, type Geometry, isRational, type Metric, pointCount, sizeOf } from "@lowerdeg/core";
import { degreesOf, isCurve } from "../../shared/geometry.js";
import type { ArcList, CutCounts, Format, Item, LengthUnit, PathCounts, Skipped } from "../../shared/geometry-file.js";
import { segmentCount } from "../../shared/placement/path.js";
import type { Outcome } from "../reduce/attempt.js";

/** The size of a curve or surface. */
export interface Figures {
  readonly degree: number | readonly [u: number, v: number];
  readonly points: number;
  readonly rational: boolean;
  /** For a curve: its lines, arcs or Bézier pieces. */
  readonly segments?: number;
}

/** What became of one curve or surface. Lengths are in the file's units. */
export interface ReportItem {
  /** Absent if the file gives it no name. */
  readonly id?: string;
  readonly kind: string;
  readonly line?: number;
  /** `kept`: it already met the request. `failed`: it had to change and could not. */
  readonly status: "reduced" | "kept" | "failed";
  /** Absent if it could not be read. */
  readonly before?: Figures;
  readonly after?: Figures;
  /** The tolerance that it was held to. */
  readonly tolerance?: number;
  readonly errorBound?: number;
  /** The bound as a fraction of the diagonal of its control points' box. */
  readonly relativeBound?: number;
  readonly metric?: Metric;
  /** In place of a metric: the bound holds at the given points, and says nothing of the way between them. */
  readonly atPoints?: boolean;
  /** A named method's own quantities, in the item's own coordinates. */
  readonly quantities?: Readonly<Record<string, unknown>>;
  /** Why it failed: a stable code, and a sentence. */
  readonly code?: ErrorCode;
  readonly reason?: string;
}

/** What became of one file. */
export interface Summary {
  readonly inputFormat: Format;
  readonly outputFormat: Format;
  readonly unit?: LengthUnit;
  readonly degree: number | readonly [u: number, v: number];
  /** Lines and arcs, or Bézier pieces, where segments count; or a font's outlines, where each glyph counts as a curve. */
  readonly target?: "arcs" | "pieces" | "truetype";
  readonly simplify?: boolean;
  /** In the file's units, or with `relative` a fraction of each item's size. Absent: the spans were kept. */
  readonly tolerance?: number;
  readonly relative: boolean;
  readonly defaultTolerance: boolean;
  /** What the default tolerance is, if it is not a share of the size. */
  readonly defaultName?: string;
  /** How many curves and surfaces there are, and how many of them have each status. */
  readonly curves: number;
  readonly surfaces: number;
  readonly reduced: number;
  readonly kept: number;
  readonly failed: number;
  /** The control points of what was reduced. */
  readonly pointsBefore: number;
  readonly pointsAfter: number;
  /** The segments of the curves that were reduced. */
  readonly segmentsBefore: number;
  readonly segmentsAfter: number;
  readonly worstBound: number;
  /** In a font: the glyph that has it. */
  readonly worstGlyph?: string;
  readonly worstRelativeBound: number;
  readonly metrics: readonly Metric[];
  /** Whether some curve was fitted to points, and has its bound there. */
  readonly atPoints?: boolean;
  /** What was assumed, left out, projected or corrected. */
  readonly notes: readonly string[];
  /** After a join. */
  readonly paths?: PathCounts;
  /** After a cut, in which each path counts as a curve. */
  readonly cut?: CutCounts;
  /** If there was nothing to reduce: the flags that would do something, each with what for. */
  readonly suggestions?: readonly string[];
}

/** The content of a report file. */
export interface Report {
  /** Keys may be added within a version, but none changes its meaning or goes. */
  readonly version: 1;
  /** The options as they were given. */
  readonly options: object;
  /** A file that could not be read has an `error` instead of a `summary`. */
  readonly files: readonly {
    readonly input: string;
    readonly output?: string;
    readonly items: readonly ReportItem[];
    readonly summary?: Summary;
    readonly error?: string;
  }[];
}

const figuresOf = (geometry: Geometry, arcs?: ArcList["arcs"]): Figures => ({
  degree: degreesOf(geometry),
  points: pointCount(geometry),
  rational: isRational(geometry),
  segments: isCurve(geometry) ? (arcs?.length ?? segmentCount(geometry)) : undefined,
});

/** A bound in an item's own coordinates, in the file's units. The product is rounded up. */
export const scaleBound = (bound: number, scale: number): number =>
  scale === 1 ? bound : bound * scale * (1 + Number.EPSILON);

/** The report on an item; without an outcome it was kept. `ownTolerance` is in its own coordinates. */
export function reportItem(item: Item, outcome?: Outcome, ownTolerance?: number): ReportItem {
  const { kind, line, geometry, scale } = item;
  const [id, before] = [item.id || undefined, figuresOf(geometry)];
  if (!outcome) return { id, kind, line, status: "kept", before, errorBound: 0 };
  const tolerance = ownTolerance && scaleBound(ownTolerance, scale);
  if ("reason" in outcome) return { id, kind, line, status: "failed", before, tolerance, ...outcome };
  return {
    id,
    kind,
    line,
    status: "reduced",
    before,
    after: figuresOf(outcome.geometry, outcome.arcs),
    tolerance,
    errorBound: scaleBound(outcome.errorBound, scale),
    relativeBound: outcome.errorBound / (sizeOf(geometry) || 1),
    metric: outcome.atPoints ? undefined : outcome.metric,
    atPoints: outcome.atPoints,
    quantities: outcome.quantities,
  };
}

/** The report on skipped geometry, which is no failure if it is known to be within the degree. */
export function reportSkipped({ id, kind, line, degree, code, reason }: Skipped, target: number): ReportItem {
  const place = { id: id || undefined, kind, line };
  const isMalformed = code !== undefined && code !== "UNSUPPORTED";
  if (degree !== undefined && degree <= target && !isMalformed) return { ...place, status: "kept", errorBound: 0 };
  return { ...place, status: "failed", code: code ?? "UNSUPPORTED", reason };
}
