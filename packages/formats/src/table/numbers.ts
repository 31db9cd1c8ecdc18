import { show } from "@lowerdeg/core/kit";
import { failFile } from "../shared/fail.js";

/** What divides a number's whole part from its fraction. */
export type Mark = "." | ",";

const PLAIN = /^[+-]?(?:\d+(?:[.,]\d+|\.)?|[.,]\d+)(?:e[+-]?\d+)?$/i;
const GROUPED = /^[+-]?[1-9]\d{0,2}([.,' ])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/;

/** What programs write. It needs no cleaning. */
const BARE = /^-?\d+(?:[.,]\d+)?(?:e[+-]?\d+)?$/i;

/** A cell without the typography that spreadsheets give a number, such as (4.5) or 4.5- for −4.5. */
const plainText = (cell: string): string =>
  BARE.test(cell)
    ? cell
    : cell
        .normalize("NFKC")
        .replace(/^'/, "")
        .replace(/[\u2212\u2013]/g, "-")
        .replaceAll("’", "'")
        .replace(/^\(([\d.,]+)\)$|^([\d.,]+)-$/, "-$1$2");

/** Whether a cell is a number, with either decimal mark and with or without groups of thousands. */
export function isNumber(cell = ""): boolean {
  if (BARE.test(cell)) return true;
  const text = plainText(cell);
  return PLAIN.test(text) || GROUPED.test(text);
}

const otherThan = (mark: string): Mark => (mark === "." ? "," : ".");

/** The decimal mark that a number shows; "either" for one like 1,234, which could also be a whole number. */
function markOf(text: string): Mark | "either" | undefined {
  const group = GROUPED.exec(text)?.[1];
  if (group && PLAIN.test(text)) return "either";
  if (group === "." || group === ",") return otherThan(group);
  return text.includes(",") ? "," : text.includes(".") ? "." : undefined;
}

/** Reads the numbers of a table, whose cells together show its decimal mark. */
export class Numbers {
  readonly mark: Mark;
  /** What had to be assumed. */
  note: string | undefined;
  readonly #shown: ReadonlySet<string | undefined>;
  readonly #separator: string;

  /** `columns` are those of the rows that are read as numbers. */
  constructor(rows: readonly { readonly cells: readonly string[] }[], columns: readonly number[], separator: string) {
    const [shown, used] = [new Set<string | undefined>(), new Set<Mark>()];
    for (const { cells } of rows) {
      for (const column of columns) {
        if (!isNumber(cells[column])) continue;
        const text = plainText(cells[column]);
        shown.add(markOf(text));
        if (text.includes(".")) used.add(".");
        if (text.includes(",")) used.add(",");
      }
    }
    this.#shown = shown;
    this.#separator = separator;
    // Spreadsheets divide columns by semicolons where the comma is the decimal mark.
    const commas = this.#shown.has(",") || used.has(",") || (separator === ";" && !used.has("."));
    this.mark = commas && !this.#shown.has(".") ? "," : ".";
  }

  /** The decimal mark of a number like 1,234. */
  #settle(text: string, line: number): Mark {
    const own = text.includes(",") ? "," : ".";
    const [same, other] = [own, otherThan(own)].map((mark) => this.#shown.has(mark));
    if (same ? other : !other && own === this.#separator) {
      const ways = `${text.replace(own, ".")} or ${text.replace(own, "")}`;
      failFile(`line ${line}`, `${show(text)} may be ${ways}; use one decimal mark, and no separator of thousands`);
    }
    const mark = other ? otherThan(own) : own;
    if (other || (!same && own === ","))
      this.note ??= `Numbers such as ${text} in line ${line} are read as ${this.#value(text, mark)}.`;
    return mark;
  }

  #value(text: string, mark: Mark): number {
    const bare = mark === "." ? Number(text) : Number.NaN;
    return !Number.isNaN(bare)
      ? bare
      : Number(text.replaceAll(otherThan(mark), "").replace(/[' ]/g, "").replace(",", "."));
  }

  /** The value of a cell in a column with this name. */
  read(cell: string | undefined, column: string, line: number): number {
    if (!cell || !isNumber(cell))
      failFile(`line ${line}`, `${column} is ${show(cell || undefined)}; it must be a number`);
    const text = plainText(cell);
    const mark = markOf(text) ?? ".";
    return this.#value(text, mark === "either" ? this.#settle(text, line) : mark);
  }

  /** A number in the shortest digits that read back exactly, and that cannot be taken for thousands. */
  write(value: number): string {
    const text = `${value}`.replace(".", this.mark);
    return this.mark === "," && markOf(text) === "either" ? `${text}0` : text;
  }
}
