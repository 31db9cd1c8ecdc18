import { dxf } from "./dxf/format.js";
import { otf, ttc, ttf, woff, woff2 } from "./font/format.js";
import { iges } from "./iges/format.js";
import { json, jsonl } from "./json/format.js";
import type { Format } from "./shared/geometry-file.js";
import type { FormatFacts, Registration } from "./shared/registration.js";
import { step } from "./step/format.js";
import { svg } from "./svg/format.js";
import { table } from "./table/format.js";

/** Every format, in the order in which a file is shown to them. */
export const REGISTRY: Readonly<Record<Format, Registration>> = {
  json,
  jsonl,
  table,
  dxf,
  svg,
  step,
  iges,
  otf,
  ttf,
  woff,
  woff2,
  ttc,
};

const NAMES = Object.keys(REGISTRY) as Format[];

const factsOf = ({ title, extensions, content, metric, holds, streamed, loadWriter }: Registration): FormatFacts => ({
  title,
  extensions,
  content,
  metric,
  holds,
  convertible: loadWriter !== undefined,
  streamed,
});

/** What each format is called, can hold and does by default. */
export const FORMATS = Object.fromEntries(NAMES.map((name) => [name, factsOf(REGISTRY[name])])) as Readonly<
  Record<Format, FormatFacts>
>;

/**
 * The format that a file name's extension stands for, in any case. To judge by the content, use {@link detectFormat}.
 *
 * @throws Nothing. It returns undefined for what it does not know.
 * @example
 * ```js
 * import { formatOfName } from "@lowerdeg/formats";
 *
 * console.log(formatOfName("Bracket.DXF"), formatOfName("notes.pdf")); // => dxf undefined
 * ```
 * @see `docs/formats/index.md`
 * @group Reading
 */
export function formatOfName(name: string): Format | undefined {
  const lower = name.toLowerCase();
  return NAMES.find((format) => FORMATS[format].extensions.some((extension) => lower.endsWith(extension)));
}

/**
 * The format whose mark a file starts with. `name` only settles what the content leaves open. It does not check the rest
 * of the file.
 *
 * @throws Nothing. It returns undefined for what it does not know.
 * @example
 * ```js
 * import { detectFormat } from "@lowerdeg/formats";
 *
 * console.log(detectFormat(new TextEncoder().encode('<svg xmlns="http://www.w3.org/2000/svg"/>'))); // => svg
 * ```
 * @see `docs/formats/index.md`
 * @group Reading
 */
export function detectFormat(head: Uint8Array, name = ""): Format | undefined {
  const named = formatOfName(name);
  // The name's format is asked first, so that as a rule no other is.
  return [named ?? [], NAMES].flat().find((format) => REGISTRY[format].recognises(head, named));
}

/** The titles of some formats, such as "DXF or SVG". */
export const titlesOf = (isWanted: (facts: FormatFacts) => boolean): string =>
  Object.values(FORMATS)
    .filter(isWanted)
    .map(({ title }) => title)
    .join(", ")
    .replace(/, ([^,]*)$/, " or $1");
