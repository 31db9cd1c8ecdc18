import {
  alignColumns,
  counted,
  formatBound,
  formatCount,
  formatLength,
  placeOf,
  printable,
} from "../../shared/wording.js";
import { describeNotes } from "../report/summary.js";
import type { Comparison, Match } from "./comparison.js";

/** Whether a pair is not proven to lie within its tolerance. */
const isOver = ({ errorBound, tolerance = Infinity }: Match): boolean => errorBound > tolerance;

/**
 * Whether everything has a partner, and every pair is proven to lie within the tolerance, if there is one.
 *
 * @throws Nothing.
 * @example
 * ```js
 * import { agrees, compareFiles } from "@lowerdeg/formats";
 *
 * const [a, b] = [0, 0.5].map((y) => JSON.stringify({ points: [[0, y], [4, y]] }));
 * console.log(agrees(await compareFiles(a, b, { tolerance: 0.1 }))); // => false
 * ```
 * @see `docs/cli.md#compare`
 * @group Measuring
 */
export const agrees = ({ matches, unmatched }: Comparison): boolean => unmatched.length === 0 && !matches.some(isOver);

function describeVerdict({ matches, tolerance, relative, unit }: Comparison): string[][] {
  if (tolerance === undefined) return [];
  const over = matches.filter(isOver).length;
  const length = Number(tolerance.toPrecision(6));
  const allowed = relative ? `${formatLength(length)} of each one's size` : formatLength(length, unit);
  return [
    [
      "tolerance",
      `${allowed}: ${over > 0 ? `${counted(over, "pair")} not proven within it` : "every pair is within it"}`,
    ],
  ];
}

/**
 * A comparison for people: a headline, the figures, and a line for each thing that is wrong or, with `all`, each pair.
 * The second argument names the two files.
 *
 * @throws Nothing.
 * @example
 * ```js
 * import { compareFiles, describeComparison } from "@lowerdeg/formats";
 *
 * const [a, b] = [0, 0.5].map((y) => JSON.stringify({ points: [[0, y], [4, y]] }));
 * const text = describeComparison(await compareFiles(a, b), ["old", "new"]);
 * console.log(text.split("\n")[0]); // => old and new: 1 pair, matched by order
 * ```
 * @see `docs/cli.md#compare`
 * @group Describing
 */
export function describeComparison(comparison: Comparison, [first, second]: readonly string[], all = false): string {
  const { matches, unmatched, matchedBy, byNearestPoint, notes = [], unit } = comparison;
  const names = { first, second };
  const distance = ({ errorBound, metric, atPoints }: Match) =>
    `at most ${formatBound(errorBound, unit)} (${byNearestPoint ? "to the nearest point" : atPoints ? "at the points" : metric})`;
  const worst = matches.reduce((a, b) => (b.errorBound > a.errorBound ? b : a), matches[0]);
  const identical = matches.filter(({ errorBound }) => errorBound === 0).length;
  const counts = [
    `${counted(matches.length, "pair")}, matched by ${matchedBy}`,
    identical > 0 && `${formatCount(identical)} identical`,
    unmatched.length > 0 && `${formatCount(unmatched.length)} not compared`,
  ];
  const where = worst?.errorBound > 0 && matches.length > 1 ? `, at ${placeOf(worst)}` : "";
  return [
    `${first} and ${second}: ${counts.filter(Boolean).join("; ")}`,
    ...alignColumns(worst ? [["distance", distance(worst) + where], ...describeVerdict(comparison)] : []),
    ...describeNotes(notes),
    ...matches
      .filter((match) => all || isOver(match))
      .map((match) => `  ${isOver(match) ? "over: " : ""}${placeOf(match)}: ${distance(match)}`),
    ...unmatched.map(
      (entry) => `  not compared: ${names[entry.file]}, ${placeOf(entry)}: ${printable(entry.reason, 500)}`,
    ),
  ].join("\n");
}
