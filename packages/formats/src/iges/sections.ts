// An IGES file is records of 80 columns: 72 of data, the letter of a section, and a sequence number.
import { failFile } from "../shared/fail.js";

/** The columns before the section's letter. */
export const DATA_COLUMNS = 72;
const COLUMNS = 80;
const LETTERS = "SGDPT";

/** The records of one section. */
export interface Section {
  readonly letter: string;
  /** The offset of each record, and of its letter. */
  readonly starts: number[];
  readonly letters: number[];
  /** The line of its first record, from 1. */
  line: number;
}

/** The sections of a file. */
export interface Sections {
  readonly text: string;
  /** What stands between two records; nothing in a file of bare records. */
  readonly newline: string;
  readonly global: Section;
  readonly directory: Section;
  readonly parameters: Section;
  readonly terminate: Section;
}

/** The data columns of a record, counted from 0. */
export const recordOf = (text: string, { starts, letters }: Section, index: number): string =>
  text.slice(starts[index], letters[index]).padEnd(DATA_COLUMNS);

/** The column of a record's letter. Characters of several bytes, or lost blanks, move it from its place. */
function letterColumn(record: string, line: number): number {
  if (record.length === COLUMNS && LETTERS.includes(record[DATA_COLUMNS])) return DATA_COLUMNS;
  const column = record.length < 4 * COLUMNS ? record.search(/[SGDPT][ \d]{6}\d *$/) : -1;
  const letter = record[column];
  // The directory and the parameters are read by their columns, which only a string can push to the right.
  if (column >= 0 && (column === DATA_COLUMNS || !"DP".includes(letter) || (letter === "P" && column > DATA_COLUMNS))) {
    return column;
  }
  if (line === 1 && /[BC]/.test(record[DATA_COLUMNS] ?? "")) {
    failFile(line, "the file is in the binary or compressed form of IGES; export it in the usual ASCII form");
  }
  failFile(line, "expected a section's letter in column 73 and a number after it; the file may be cut off");
}

function checkCounts(text: string, sections: readonly Section[]): void {
  const [, , directory, parameters, terminate] = sections;
  const record = recordOf(text, terminate, 0);
  for (const [name, { starts }, column] of [
    ["directory", directory, 17],
    ["parameter", parameters, 25],
  ] as const) {
    const stated = Number(record.slice(column, column + 7));
    if (stated <= starts.length || Number.isNaN(stated)) continue;
    failFile(terminate.line, `the file is cut off: it states ${stated} ${name} lines, but has ${starts.length}`);
  }
  if (directory.starts.length % 2) failFile(directory.line, "the directory has an odd number of lines");
}

/** Finds every record, up to the one that terminates the file. */
export function readSections(text: string): Sections {
  const sections = [...LETTERS].map((letter): Section => ({ letter, starts: [], letters: [], line: 0 }));
  const [, global, directory, parameters, terminate] = sections;
  const newline = /\r*\n|\r/.exec(text.slice(0, 4 * COLUMNS))?.[0] ?? "";
  const lineEnd = /[\r\n]|$/g;
  let at = text.startsWith("\xef\xbb\xbf") ? 3 : 0;
  for (let line = 1, current = 0; terminate.starts.length === 0; line++) {
    if (at >= text.length) failFile(line, "the file is cut off: it has no terminate section");
    lineEnd.lastIndex = at;
    const end = newline ? (lineEnd.exec(text)?.index ?? text.length) : at + COLUMNS;
    const record = text.slice(at, end);
    if (record.length > 0) {
      const column = letterColumn(record, line);
      const index = LETTERS.indexOf(record[column]);
      if (index < current) {
        failFile(line, `section ${record[column]} follows section ${LETTERS[current]}; the file may be cut off`);
      }
      current = index;
      sections[index].line ||= line;
      sections[index].starts.push(at);
      sections[index].letters.push(at + column);
    }
    at = end + (text.startsWith(newline, end) ? newline.length : 1);
  }
  if (global.starts.length === 0) failFile(terminate.line, "the file has no global section");
  checkCounts(text, sections);
  return { text, newline, global, directory, parameters, terminate };
}
