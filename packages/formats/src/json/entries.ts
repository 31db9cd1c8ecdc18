import { type Geometry, LowerdegError, validate } from "@lowerdeg/core";
import { isPointList, namesPoint, readPoints } from "./points.js";
import { type Member, Scanner } from "./scanner.js";
import { withOuterKnots } from "./short-knots.js";

/** The keys that make up geometry, in the order in which they are written. */
export const GEOMETRY_KEYS: readonly string[] = ["degree", "knots", "weights", "points", "lower", "upper"];

/** A JSON value in a place where geometry belongs. */
export interface Entry {
  /** The text that the offsets refer to: the file, or one line of JSON Lines. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly line: number;
  /** Its index, if it stands in a list. */
  readonly index?: number;
  /** Absent if it is no object. */
  readonly members?: readonly Member[];
}

/** Whether the list that starts at an offset holds points, and not entries. */
function listsPoints(text: string, start: number, whole: string, line: number): boolean {
  const probe = new Scanner(text, whole, line);
  probe.at = start + 1;
  if (probe.peek() === "{") {
    const keys = probe.object().map(({ key }) => key);
    return namesPoint(keys) && !keys.some((key) => GEOMETRY_KEYS.includes(key));
  }
  if (probe.peek() !== "[") return false;
  probe.at++;
  return !/[[{]/.test(probe.peek());
}

/** The entries of a text: any number of values, each an entry or a list of entries. A list of points is one entry. */
export function scanEntries(text: string, whole: "file" | "line", firstLine: number): Entry[] {
  const scanner = new Scanner(text, whole, firstLine);
  const entries: Entry[] = [];
  const scanEntry = (index?: number) => {
    const isObject = scanner.peek() === "{";
    const [start, line] = [scanner.at, scanner.line()];
    const members = isObject ? scanner.object() : void scanner.value();
    entries.push({ text, start, end: scanner.at, line, index, members });
  };
  for (let next = scanner.peek(); next !== ""; next = scanner.peek()) {
    if (next === "[" && !listsPoints(text, scanner.at, whole, firstLine)) scanner.list(() => scanEntry(entries.length));
    else if (next === "{" || next === "[" || entries.length === 0) scanEntry();
    else scanner.fail(`the end of the ${whole}`);
  }
  return entries;
}

function parseValue(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    // The scanner has passed it, so it holds NaN or Infinity. As strings, they fail validation by name.
    return JSON.parse(json.replace(/("(?:[^"\\]|\\.)*")|NaN|-?Infinity/g, (word, string) => string ?? `"${word}"`));
  }
}

/** The value of a key such as `id` as text. A number is taken as it is written, so that a long one is not rounded. */
export function textOf({ text, members }: Entry, name: string): string | undefined {
  const member = members?.findLast(({ key }) => key === name);
  const json = member && text.slice(member.valueStart, member.end);
  if (json === "null") return undefined;
  return json?.startsWith('"') ? JSON.parse(json) : json;
}

/** The values of an object's keys that make up geometry. One that is `null` counts as absent. */
function fieldsOf(text: string, members: readonly Member[]): Record<string, unknown> {
  const fields: Record<string, unknown> = {};
  for (const member of members) {
    if (!GEOMETRY_KEYS.includes(member.key)) continue;
    const value = parseValue(text.slice(member.valueStart, member.end));
    if (value !== null) fields[member.key] = value;
  }
  return fields;
}

/**
 * An entry's geometry, or the error that says why it has none.
 *
 * @param unread If given, a bare list and a bare `points` are points on a curve, and their other keys are added to it.
 */
export function geometryOf(
  { text, start, end, members }: Entry,
  unread?: Set<string>,
): { geometry: Geometry; isPoints?: boolean } | LowerdegError {
  const fields = members && fieldsOf(text, members);
  const value = fields ?? parseValue(text.slice(start, end));
  const bare = fields ? !fields.knots && !fields.weights && (fields.degree ?? 1) === 1 && fields.points : value;
  try {
    if (unread && isPointList(bare)) return { geometry: readPoints(bare, unread), isPoints: true };
    const geometry = fields ? withOuterKnots(fields) : value;
    validate(geometry);
    return { geometry };
  } catch (error) {
    if (!(error instanceof LowerdegError)) throw error;
    if (members && !fields?.points && namesPoint(members.map(({ key }) => key)))
      return new LowerdegError(error.code, "this is one point; put the points of a curve into one list, for --points");
    if (unread || !isPointList(bare)) return error;
    const mayBePoints = !fields || !Array.isArray(bare[0]) || error.code === "LIMIT_EXCEEDED";
    const cause = fields ? error.message : "this is a list of points, and no curve";
    return mayBePoints ? new LowerdegError(error.code, `${cause}; for a curve through them, add --points`) : error;
  }
}
