import { isRational, pointCount } from "@lowerdeg/core";
import { FORMATS } from "../../registry.js";
import { degreesOf } from "../../shared/geometry.js";
import type { Format, GeometryFile, LengthUnit, Skipped } from "../../shared/geometry-file.js";
import { alignColumns, describeCounts, formatCount, formatLength, placeOf, printable } from "../../shared/wording.js";
import { inspectFont } from "../font/inspect-font.js";
import { type FileContent, isOpen, openFile } from "../open/open.js";
import { describeNotes } from "../report/summary.js";

/** All geometry of one kind and degree. */
export interface Group {
  readonly kind: string;
  readonly degree: number | readonly [u: number, v: number];
  readonly count: number;
  /** How many of them are rational. */
  readonly rational: number;
  /** Their control points together. */
  readonly points: number;
}

/** What a file holds. */
export interface Inventory {
  readonly format: Format;
  readonly unit?: LengthUnit;
  /** The diagonal of the box around the geometry. Absent for JSON Lines, whose curves each stand alone. */
  readonly size?: number;
  readonly groups: readonly Group[];
  /** How many round shapes of each kind it has, which are reduced only with `shapes`. */
  readonly shapes?: Readonly<Record<string, number>>;
  /** In a font: the size of its em, and every glyph in order, with the points that it stores or takes from its parts. */
  readonly unitsPerEm?: number;
  readonly glyphs?: readonly { readonly id: string; readonly contours: number; readonly points: number }[];
  readonly skipped: readonly Skipped[];
  readonly notes: readonly string[];
}

function mergeGroups(groups: readonly Group[]): Group[] {
  const merged = new Map<string, Group>();
  for (const group of groups) {
    const key = `${group.kind} ${[group.degree].flat().map((degree) => `${degree}`.padStart(2, "0"))}`;
    const { count = 0, rational = 0, points = 0 } = merged.get(key) ?? {};
    merged.set(key, {
      ...group,
      count: count + group.count,
      rational: rational + group.rational,
      points: points + group.points,
    });
  }
  return [...merged].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, group]) => group);
}

function describeLargest(glyphs: Inventory["glyphs"] = []): string[] {
  const largest = glyphs.toSorted((a, b) => b.points - a.points).slice(0, 3);
  const named = largest.map(({ id, points }) => `${printable(id)} (${formatCount(points)})`);
  return named.length > 0 ? [`  most points: ${named.join(", ")}`] : [];
}

/**
 * Counts a file's geometry by kind and degree. `earlier` is the inventory of what came before it in one stream.
 *
 * @throws Nothing for a file that has been read; for its content, what {@link openFile} throws.
 * @example
 * ```js
 * import { inspectFile } from "@lowerdeg/formats";
 *
 * const { groups } = await inspectFile('{ "points": [[0, 0], [1, 2], [3, 2], [4, 0]] }');
 * console.log(groups[0].kind, groups[0].degree); // => curve 3
 * ```
 * @see `docs/formats/index.md`
 * @group Describing
 */
export function inspectFile(file: GeometryFile, earlier?: Inventory): Inventory;
/** Reads a file, and counts its geometry by kind and degree. */
export function inspectFile(file: FileContent): Promise<Inventory>;
export function inspectFile(file: GeometryFile | FileContent, earlier?: Inventory): Inventory | Promise<Inventory> {
  if (!isOpen(file)) return openFile(file).then((read) => inspectFile(read));
  if (file.font) return inspectFont(file, file.font);
  const groups = file.items.map(({ kind, geometry }) => ({
    kind,
    degree: degreesOf(geometry),
    count: 1,
    rational: Number(isRational(geometry)),
    points: pointCount(geometry),
  }));
  return {
    format: file.format,
    unit: file.unit,
    size: FORMATS[file.format].streamed ? undefined : file.size,
    groups: mergeGroups([...(earlier?.groups ?? []), ...groups]),
    shapes: file.shapes,
    skipped: [...(earlier?.skipped ?? []), ...file.skipped],
    notes: file.notes,
  };
}

/**
 * An inventory for people: a headline, then a table.
 *
 * @throws Nothing.
 * @example
 * ```js
 * import { describeInventory, inspectFile } from "@lowerdeg/formats";
 *
 * const text = describeInventory(await inspectFile('{ "points": [[0, 0], [3, 4]] }'));
 * console.log(text.split("\n")[0]); // => JSON, size 5
 * ```
 * @see `docs/formats/index.md`
 * @group Describing
 */
export function describeInventory({
  format,
  unit,
  size,
  unitsPerEm,
  groups,
  glyphs,
  shapes = {},
  skipped,
  notes,
}: Inventory): string {
  const round = Object.entries(shapes);
  const headline = [
    FORMATS[format].title,
    unitsPerEm ? `${unitsPerEm} units to the em` : size && `size ${formatLength(Number(size.toPrecision(4)), unit)}`,
  ];
  const total = (key: "count" | "rational" | "points") => groups.reduce((sum, group) => sum + group[key], 0);
  const all = { kind: "all", degree: [], count: total("count"), rational: total("rational"), points: total("points") };
  const rows = [...groups, ...(groups.length > 1 ? [all] : [])].map(({ kind, degree, count, rational, points }) => [
    printable(kind),
    // Points are carried as a polyline, which is no business of the user's.
    kind === "points" ? "" : [degree].flat().join(" × "),
    ...[count, rational, points].map(formatCount),
  ]);
  return [
    headline.filter(Boolean).join(", "),
    ...(rows.length > 0
      ? alignColumns([
          [
            "kind",
            "degree",
            "count",
            "rational",
            groups.some(({ kind }) => kind === "points") ? "points" : "control points",
          ],
          ...rows,
        ])
      : ["  no splines"]),
    ...(round.length > 0 ? [`  shapes: ${describeCounts(round)}; reduce treats them with --shapes`] : []),
    ...describeLargest(glyphs),
    ...skipped.map((entry) => `  skipped: ${placeOf(entry)}: ${printable(entry.reason, 500)}`),
    ...describeNotes(notes),
  ].join("\n");
}
