// https://learn.microsoft.com/typography/opentype/spec/name
import { uniqueNames } from "../../shared/tally.js";
import { viewOf } from "../binary.js";
import type { Sfnt } from "./sfnt.js";

const POSTSCRIPT_NAME = 6;
const LONGEST = 63;

/** Empty if the font states none. A name is not worth a refusal. */
function postScriptName({ tables }: Sfnt): string {
  const table = tables.get("name") ?? new Uint8Array(0);
  const view = viewOf(table);
  for (let at = 6; at + 12 <= table.length && at < 6 + 12 * view.getUint16(2); at += 12) {
    if (view.getUint16(at + 6) !== POSTSCRIPT_NAME) continue;
    const from = view.getUint16(4) + view.getUint16(at + 10);
    // It is ASCII, in one byte or in two.
    const letters = table.subarray(from, from + view.getUint16(at + 8)).filter(Boolean);
    return String.fromCharCode(...letters.subarray(0, LONGEST));
  }
  return "";
}

/** A name for each font that is safe as a file's, and differs from the others in more than case. */
export function fontNames(fonts: readonly Sfnt[]): string[] {
  const unique = uniqueNames("-");
  return fonts.map((font) => {
    const plain = postScriptName(font)
      .replace(/[^\w-]/g, "_")
      .replace(/^-/, "_");
    const name = /^(con|prn|aux|nul|com\d|lpt\d|)$/i.test(plain) ? `font${plain}` : plain;
    return name + unique(name.toLowerCase()).slice(name.length);
  });
}
