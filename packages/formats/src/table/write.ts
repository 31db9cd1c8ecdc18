import { type Curve, isRational } from "@lowerdeg/core";
import { curveKnots } from "@lowerdeg/core/kit";
import { detectEncoding, encodeText } from "../shared/text.js";
import type { Columns, Role } from "./columns.js";
import type { Numbers } from "./numbers.js";

/** A name that a spreadsheet will not run as a formula. */
const asText = (name: string): string => (/^[=+\-@']/.test(name) ? `'${name}` : name);

/** What a new table takes over from the old. */
interface TableLayout extends Pick<Columns, "index" | "unit"> {
  readonly hasHeader: boolean;
  /** Whether even a Bézier curve lists its knots, so that its rows are not taken for points on it. */
  readonly hasKnots: boolean;
}

/** The header and rows for curves. A spline lists its knots in a column, which is longer than the others. */
export function tableCells(
  curves: ReadonlyMap<string, Curve>,
  { hasHeader, hasKnots, index, unit }: TableLayout,
  numbers: Numbers,
): string[][] {
  const all = [...curves.values()];
  const isSpline = (curve: Curve): boolean =>
    curve.knots !== undefined && (hasKnots || `${curve.knots}` !== `${curveKnots({ points: curve.points })}`);
  const present: Record<Role, boolean> = {
    curve: "curve" in index || curves.size > 1,
    x: true,
    y: true,
    z: "z" in index,
    weight: "weight" in index || all.some(isRational),
    knot: all.some(isSpline),
  };
  const roles = (Object.keys(present) as Role[]).filter((role) => present[role]);
  const rows = [...curves].flatMap(([name, curve]) => {
    const knots = isSpline(curve) ? curve.knots : undefined;
    return (knots ?? curve.points).map((_, i) => {
      const [x, y, z] = curve.points[i] ?? [];
      const values = { x, y, z, weight: curve.points[i] && (curve.weights?.[i] ?? 1), knot: knots?.[i] };
      return roles.map((role) =>
        role === "curve" ? asText(name) : values[role] === undefined ? "" : numbers.write(values[role]),
      );
    });
  });
  const title = (role: Role): string => (unit && role.length === 1 ? `${role} (${unit.name})` : role);
  return hasHeader || present.knot || index.x !== 0 ? [roles.map(title), ...rows] : rows;
}

/** Text in the encoding of the file that `original` was decoded from. */
export function encodeLike(text: string, bytes: Uint8Array, original: string): Uint8Array {
  const { encoding, markLength } = detectEncoding(bytes);
  if (encoding !== "utf-8" || encodeText(original).length === bytes.length - markLength) {
    return encodeText(markLength > 0 ? `\ufeff${text}` : text, encoding);
  }
  // A legacy code page was decoded byte by byte, and what is new is ASCII.
  const codes = new Map(original.split("").map((character, i) => [character, bytes[i]]));
  return Uint8Array.from(text.split(""), (character) => codes.get(character) ?? character.charCodeAt(0));
}
