import type { Geometry } from "@lowerdeg/core";
import type { ArcList } from "../shared/geometry-file.js";
import { type Entry, GEOMETRY_KEYS } from "./entries.js";

/** The keys and values that are written for geometry. */
export function geometryFields(geometry: Geometry): [key: string, value: unknown][] {
  const values: Record<string, unknown> = { ...geometry };
  return GEOMETRY_KEYS.filter((key) => values[key] !== undefined).map((key) => [key, values[key]]);
}

/** A value on one line; or, after a key that starts a line with `lead`, with a line for each point or row. */
function formatValue(value: unknown, lead: string): string {
  if (!Array.isArray(value) || !/[\r\n]/.test(lead)) return JSON.stringify(value);
  const spaced = (part: unknown) => JSON.stringify(part).replace(/[,:]/g, "$& ");
  if (typeof value[0] !== "object") return spaced(value);
  const inner = lead + (lead.endsWith("\t") ? "\t" : "  ");
  return `[${value.map((row) => inner + spaced(row)).join(",")}${lead}]`;
}

/**
 * An entry's text with its error bound, and with new geometry if there is any. Other keys keep their text and order.
 * Geometry that stays also keeps a bound that it already has, so that a second run changes nothing.
 */
export function rewriteEntry(
  entry: Entry,
  geometry: Geometry | undefined,
  errorBound: number,
  { arcs, normal }: ArcList = {},
): string {
  const { text, start, end, members = [] } = entry;
  if (!geometry && members.some(({ key }) => key === "errorBound")) return text.slice(start, end);
  const fresh = new Map([...(geometry ? geometryFields(geometry) : []), ["errorBound", errorBound]]);
  if (arcs) fresh.set("arcs", arcs);
  if (normal) fresh.set("normal", normal);
  // A bare list of points has no keys to keep.
  if (members.length === 0) return JSON.stringify(Object.fromEntries(fresh));
  // A list of arcs describes the geometry, and so goes with it.
  const hadArcs = members.some(
    ({ key, valueStart, end }) => key === "arcs" && text.slice(valueStart, end).includes('"bulge"'),
  );
  const outdated = hadArcs ? [...GEOMETRY_KEYS, "arcs", "normal"] : GEOMETRY_KEYS;
  const last = members[members.length - 1];
  const opening = text.slice(start + 1, members[0].start);
  const gap = members.length > 1 ? text.slice(members[0].end, members[1].start) : opening;
  const lead = gap.slice(gap.indexOf(",") + 1).replace(/^\s*?(?=(\r\n|\n|\r)[ \t]*$)/, "");
  const colon = text[last.valueStart - 1] === ":" ? ":" : ": ";
  const parts: string[] = [];
  const put = (key: string) => {
    parts.push(`"${key}"${colon}${formatValue(fresh.get(key), lead)}`);
    fresh.delete(key);
  };
  for (const member of members) {
    const stale = member.key === "errorBound" || (geometry && outdated.includes(member.key));
    if (fresh.has(member.key)) put(member.key);
    else if (!stale) parts.push(text.slice(member.start, member.end));
  }
  for (const key of fresh.keys()) put(key);
  return `{${opening}${parts.join(`,${lead}`)}${text.slice(last.end, end)}`;
}

/** JSON on one line. A string holds no raw line break, so each one is white space. */
const oneLine = (json: string): string =>
  /[\r\n]/.test(json) ? json.split(/[\r\n]+/).reduce((line, part) => line + part.trim(), "") : json;

/** The texts of entries as a JSON list, or as JSON Lines. */
export function joinEntries(texts: readonly string[], format: "json" | "jsonl"): string {
  if (format === "jsonl") return texts.map((text) => `${oneLine(text)}\n`).join("");
  return `[${texts.map((text) => `\n  ${text}`).join(",")}\n]\n`;
}
