import { LIMITS } from "@lowerdeg/core";
import Papa from "papaparse";
import { failFile, failLimit } from "../shared/fail.js";
import { last } from "../shared/placement/chain.js";
import { isNumber } from "./numbers.js";

/** A row that is not empty. */
export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
  /** Its range in the text, without the line break. */
  readonly start: number;
  readonly end: number;
}

/** A space stands for any run of white space. Of two separators that fit equally well, the earlier is taken. */
const SEPARATORS = ["\t", ";", "|", " ", ","];

/** The line break of a text. */
export const newlineOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? "\n";

/** A cell without the bracket that opens or closes a point, as in "(1, 2)". A number inside both is negative. */
function bare(cell: string): string {
  const text = cell.trim();
  if (!/[([{}\])]/.test(text)) return text;
  const inner = text
    .replace(/^[([{]+/, "")
    .replace(/[)\]}]{1,2}[,;]?$/, "")
    .trim();
  return !isNumber(text) && isNumber(inner) ? inner : text;
}

function splitLine(line: string, separator: string): string[] {
  if (separator === " ") return (line.match(/"[^"]*"|[^ \t]+/g) ?? []).map((cell) => cell.replace(/^"(.*)"$/s, "$1"));
  if (!line.includes('"')) return line.split(separator);
  const tight = line
    .split(separator)
    .map((part) => part.replace(/^ +"/, '"'))
    .join(separator);
  return Papa.parse<string[]>(tight, { delimiter: separator, newline: "\r" }).data[0] ?? [];
}

/** A line, or several where a quoted cell holds a line break; or else the break after it. */
const RECORD = /(?:(?<=^|[\r\n,;\t|])"(?:[^"]|""){0,999}"(?=$|[\r\n,;\t|])|[^\r\n]){1,99999}|\r\n?|\n/g;

/** The first rows of a text that are not empty. */
function cutRows(text: string, separator: string, most = Infinity): Row[] {
  const rows: Row[] = [];
  let line = 1;
  for (const { 0: record, index } of text.matchAll(RECORD)) {
    if (record[0] === "\n" || record[0] === "\r") {
      line++;
      continue;
    }
    if (/[^\r\n]/.test(text[index + record.length] ?? ""))
      failLimit(`line ${line}`, "the row passes the limit of 99,999 characters; give each point a row of its own");
    const cells = splitLine(record, separator).map(bare);
    if (cells.some(Boolean) && rows.push({ cells, line, start: index, end: index + record.length }) >= most) break;
    if (record.includes('"')) line += record.match(/\r\n?|\n/g)?.length ?? 0;
  }
  return rows;
}

/** How many of a row's cells are numbers. */
export const numberCount = ({ cells }: Row): number => cells.filter(isNumber).length;

/** Rows of numbers count for a separator, and text among their cells counts a little against it. */
const fitness = (rows: readonly Row[]): number =>
  rows.reduce((sum, row) => {
    const numbers = numberCount(row);
    return numbers < 2 ? sum : sum + 1 + numbers / row.cells.filter(Boolean).length;
  }, 0);

/** How much of a text its separator is chosen from. */
const [SAMPLE_ROWS, SAMPLE_LENGTH] = [200, 100_000];

/** The rows of a text, cut at the separator that yields the most rows of numbers. */
export function readRows(text: string): { rows: Row[]; separator: string } {
  const scores = SEPARATORS.map((separator) => fitness(cutRows(text.slice(0, SAMPLE_LENGTH), separator, SAMPLE_ROWS)));
  const best = Math.max(...scores);
  if (best === 0) {
    failFile("line 1", "no row has two numbers; give x and y in each row as bare numbers, with any unit in the header");
  }
  const separator = SEPARATORS[scores.indexOf(best)];
  const rows = cutRows(text, separator, LIMITS.points + 1);
  if (rows.length > LIMITS.points)
    failLimit(`line ${last(rows).line}`, `the table passes the limit of ${LIMITS.points} rows`);
  return { rows, separator };
}

/** Cells as a line. */
export const joinCells = (cells: readonly string[], separator: string): string =>
  Papa.unparse([[...cells]], { delimiter: separator });
