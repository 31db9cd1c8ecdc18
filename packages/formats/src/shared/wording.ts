import type { LengthUnit } from "./geometry-file.js";
import { isNamed } from "./units.js";

/**
 * A whole number with its thousands set apart.
 *
 * @throws Nothing.
 * @example
 * ```js
 * import { formatCount } from "@lowerdeg/formats";
 *
 * console.log(formatCount(1234567)); // => 1,234,567
 * ```
 * @see `docs/formats/index.md#from-code`
 * @group Describing
 */
export const formatCount = (count: number): string => `${count}`.replace(/\B(?=(\d{3})+$)/g, ",");

/** A count and its noun, such as "2 curves". */
export const counted = (count: number, noun: string): string =>
  `${formatCount(count)} ${count === 1 ? noun : `${noun.replace(/y$/, "ie")}s`}`;

/** A number in its shortest form that reads back exactly, with the unit's name. In a unit that has none, it is given in millimetres. */
export function formatLength(value: number, unit?: LengthUnit): string {
  if (unit && !isNamed(unit)) return `${formatLength(Number((value * unit.millimetres).toPrecision(6)))} mm`;
  const plain = value === 0 || (value >= 1e-3 && value < 1e6);
  return (plain ? `${value}` : value.toExponential().replace("+", "")) + (unit ? ` ${unit.name}` : "");
}

/**
 * A bound in three digits. It is rounded up, so that what is printed is still a bound. In a unit that has no name, it is
 * given in millimetres.
 *
 * @throws Nothing.
 * @example
 * ```js
 * import { formatBound } from "@lowerdeg/formats";
 *
 * console.log(formatBound(0.01231, { name: "mm", millimetres: 1 })); // => 0.0124 mm
 * ```
 * @see `docs/bound.md`
 * @group Describing
 */
export function formatBound(bound: number, unit?: LengthUnit): string {
  if (unit && !isNamed(unit)) return `${formatBound(bound * unit.millimetres)} mm`;
  const [digits, exponent] = bound.toExponential(2).split("e");
  const nearest = Number(`${digits}e${exponent}`);
  return formatLength(nearest < bound ? Number(`${(Number(digits) + 0.01).toFixed(2)}e${exponent}`) : nearest, unit);
}

/**
 * A user's text, cut to `longest` characters and free of the control characters that a terminal would act on.
 *
 * @throws Nothing.
 * @example
 * ```js
 * import { printable } from "@lowerdeg/formats";
 *
 * console.log(printable("a long name", 6)); // => a long…
 * ```
 * @see `docs/formats/index.md#from-code`
 * @group Describing
 */
export function printable(text: string, longest = 80): string {
  const short = text.length > longest ? `${text.slice(0, longest)}…` : text;
  return short.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD");
}

/** Where something stands in a file, such as `line 7, curve "rib"`. */
export function placeOf({ id, kind, line }: { id?: string; kind: string; line?: number }): string {
  const name = id ? `${printable(kind)} "${printable(id)}"` : undefined;
  return [line && `line ${line}`, name].filter(Boolean).join(", ") || kind;
}

/** Rows as lines, with the columns aligned. */
export function alignColumns(rows: readonly (readonly string[])[], indent = "  "): string[] {
  const widths: number[] = [];
  for (const row of rows) for (const [i, cell] of row.entries()) widths[i] = Math.max(widths[i] ?? 0, cell.length);
  return rows.map((row) => (indent + row.map((cell, i) => cell.padEnd(widths[i])).join("  ")).trimEnd());
}

/** Counts of kinds, such as "2 × CIRCLE, 1 × ARC". */
export const describeCounts = (counts: readonly (readonly [kind: string, count: number])[]): string =>
  counts.map(([kind, count]) => `${formatCount(count)} × ${kind}`).join(", ");
