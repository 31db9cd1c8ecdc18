// The lines of a summary that are about joins and cuts.
import type { Point } from "@lowerdeg/core";
import type { Bridge, CutCounts, LengthUnit, PathCounts } from "../../shared/drawing.js";
import type { Format } from "../../shared/geometry-file.js";
import { holdsUnit } from "../../shared/units.js";
import { counted, formatBound, formatCount, formatLength } from "../../shared/wording.js";

/** What a summary knows of them. */
interface Facts {
  readonly outputFormat: Format;
  readonly unit?: LengthUnit;
  readonly paths?: PathCounts;
  readonly cut?: CutCounts;
}

const short = (value: number, digits = 6): number => Number(value.toPrecision(digits));

/** A place as the output has it. */
function describePlace(point: Point, { unit, outputFormat }: Facts): string {
  const [factor, suffix] = unit && !holdsUnit(outputFormat, unit) ? [unit.millimetres, " mm"] : [1, ""];
  return `(${point.map((x) => short(x * factor)).join(", ")})${suffix}`;
}

function describeSize({ width, height }: CutCounts, unit?: LengthUnit): string {
  const size = (factor: number): string => `${short(width * factor, 5)} × ${short(height * factor, 5)}`;
  if (!unit) return `${size(1)}, in no known unit; state it with --unit`;
  return `${size(1)} ${unit.name}${unit.name === "mm" ? "" : ` (${size(unit.millimetres)} mm)`}`;
}

function describePaths({ closed, open, openEnds: [first] }: PathCounts, facts: Facts): string {
  const counts = `${formatCount(closed)} closed, ${formatCount(open)} open`;
  return first
    ? `${counts}; the first open end is at ${describePlace(first.point, facts)}, and --report lists all`
    : counts;
}

/** How many bridges there are, and the widest. */
export function describeBridges(bridges: readonly Bridge[], facts: Facts): string {
  if (bridges.length === 0) return "none";
  const widest = bridges.reduce((a, b) => (b.length > a.length ? b : a));
  const width = formatBound(short(widest.length, 9), facts.unit);
  return `${formatCount(bridges.length)}, outside the bound; the widest is ${width}, at ${describePlace(widest.from, facts)}`;
}

/** What a cut took out; empty if nothing. */
function describeRemoved({ doubled, doubledLength, dots }: CutCounts, unit?: LengthUnit): string {
  return [
    doubled > 0 && `${counted(doubled, "doubled curve")} (${formatLength(short(doubledLength, 3), unit)})`,
    dots > 0 && counted(dots, "dot"),
  ]
    .filter(Boolean)
    .join(", ");
}

/** A name and a text for each row. */
export function pathRows(facts: Facts): string[][] {
  const { paths, cut, unit } = facts;
  return Object.entries({
    size: cut && describeSize(cut, unit),
    paths: paths && describePaths(paths, facts),
    bridges: paths?.bridges && describeBridges(paths.bridges, facts),
    removed: cut && describeRemoved(cut, unit),
  }).flatMap(([name, text]) => (text ? [[name, text]] : []));
}

/** An indented line for what an operator must not overlook. */
export function cutWarnings({ cut }: Facts): string[] {
  if (!cut?.texts) return [];
  const [verb, pronoun] = cut.texts === 1 ? ["is", "it"] : ["are", "them"];
  const wayOut = `To engrave ${pronoun}, turn ${pronoun} into outlines first.`;
  return [`  warning: ${counted(cut.texts, "text")} ${verb} left out. ${wayOut}`];
}
