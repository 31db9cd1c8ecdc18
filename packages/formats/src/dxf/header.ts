import type { LengthUnit } from "../shared/geometry-file.js";
import { unitOfLength } from "../shared/units.js";
import { keyword, latin1, lenientNumber, type Tag, type Tags } from "./tags.js";

/** What the HEADER section says. */
export interface Header {
  /** Such as "AC1015"; empty if the file does not say. */
  readonly version: string;
  readonly codePage: string;
  readonly unit?: LengthUnit;
  /** Whether $MEASUREMENT says so. */
  readonly isMetric: boolean;
  /** The value of $LTSCALE. */
  readonly lineTypeScale: number;
  /** The value of $HANDSEED, which has to stay above every handle. */
  readonly handleSeed?: Tag;
}

const SURVEY_FOOT = 1_200_000 / 3937;

/** The millimetres in each unit of $INSUNITS; 0 is "no unit". */
export const INSERTION_UNITS: readonly number[] = [
  ...[0, 25.4, 304.8, 1_609_344, 1, 10, 1000, 1e6, 25.4e-6, 0.0254, 914.4, 1e-7, 1e-6, 1e-3, 100, 1e4, 1e5, 1e12],
  ...[1.495978707e14, 9.4607304725808e18, 3.085677581491367e19],
  ...[SURVEY_FOOT, SURVEY_FOOT / 12, 3 * SURVEY_FOOT, 5280 * SURVEY_FOOT],
];

/** Reads the tags of a HEADER section. */
export function readHeader(tags: Tags, section: readonly Tag[]): Header {
  const variable = (name: string, code: number): Tag | undefined =>
    section.find((tag, i) => tag.code === code && section[i - 1]?.code === 9 && keyword(tags, section[i - 1]) === name);
  const word = (tag: Tag | undefined): string => (tag ? keyword(tags, tag) : "");
  const units = variable("$INSUNITS", 70);
  const millimetres = units && INSERTION_UNITS[tags.number(units)];
  const [measurement, scale] = [variable("$MEASUREMENT", 70), variable("$LTSCALE", 40)].map(
    (tag) => tag && lenientNumber(tags, tag),
  );
  return {
    version: word(variable("$ACADVER", 1)),
    codePage: word(variable("$DWGCODEPAGE", 3)),
    unit: millimetres ? unitOfLength(millimetres) : undefined,
    isMetric: measurement === 1,
    lineTypeScale: scale && scale > 0 ? scale : 1,
    handleSeed: variable("$HANDSEED", 5),
  };
}

/** In bytes: the reference allows 2049 characters. */
const LONGEST_STRING = 8196;

const NAMED_CODE_PAGES = new Map([
  ["866", "ibm866"],
  ["932", "shift_jis"],
  ["936", "gbk"],
  ["949", "euc-kr"],
  ["950", "big5"],
]);

function decodeBytes(bytes: Uint8Array, { version, codePage }: Header): string {
  const page = /^(?:ANSI_|DOS)(\d+)$/.exec(codePage)?.[1];
  const stated = page ? (NAMED_CODE_PAGES.get(page) ?? `windows-${page}`) : codePage;
  // From R2007 on, text is UTF-8 whatever the code page says; and many writers use UTF-8 under the default page.
  const unicodeFirst = version >= "AC1021" || !page || page === "1252";
  for (const label of unicodeFirst ? ["utf-8", stated] : [stated, "utf-8"]) {
    try {
      return new TextDecoder(label, { fatal: true }).decode(bytes);
    } catch {
      // The label is unknown, or these bytes are not in that encoding.
    }
  }
  return new TextDecoder("windows-1252").decode(bytes);
}

/** The value of a tag as text, in the file's code page and with its \U+XXXX escapes resolved. */
export function textOf({ bytes }: Tags, header: Header, tag: Tag): string {
  const [valueStart, valueEnd] = [tag.valueStart, Math.min(tag.valueEnd, tag.valueStart + LONGEST_STRING)];
  const raw = latin1(bytes, valueStart, valueEnd);
  const text = /[^ -~]/.test(raw) ? decodeBytes(bytes.subarray(valueStart, valueEnd), header) : raw;
  return text.replace(/\\U\+([\dA-F]{4})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16))).trim();
}
