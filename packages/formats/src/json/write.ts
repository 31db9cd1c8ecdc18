import { degreeOf } from "@lowerdeg/core";
import type { Drawing, Written } from "../shared/geometry-file.js";
import { decodeText, encodeText } from "../shared/text.js";
import { scanEntries } from "./entries.js";
import { geometryFields, joinEntries } from "./rewrite.js";
import { unitText } from "./unit.js";

/**
 * A drawing's curves as a JSON list or as JSON Lines, each with its id, its layer, the unit and its entry of `errorBounds`.
 *
 * @throws Nothing.
 * @example
 * ```js
 * import { writeJson } from "@lowerdeg/formats/json";
 *
 * const { bytes } = writeJson({ curves: [{ curve: { points: [[0, 0], [1, 2]] } }], omitted: {} }, "jsonl");
 * console.log(new TextDecoder().decode(bytes).trim()); // => {"degree":1,"points":[[0,0],[1,2]]}
 * ```
 * @see `docs/formats/json.md`
 * @group Writing
 */
export function writeJson(
  { curves, unit }: Drawing,
  format: "json" | "jsonl" = "json",
  errorBounds: readonly (number | undefined)[] = [],
): Written {
  const texts = curves.map(({ id, layer, curve, arcs, normal }, i) =>
    JSON.stringify({
      id,
      layer,
      unit: unit && unitText(unit),
      degree: degreeOf(curve),
      ...Object.fromEntries(geometryFields(curve)),
      errorBound: errorBounds[i],
      arcs,
      normal,
    }),
  );
  return { bytes: encodeText(joinEntries(texts, format)), notes: [] };
}

/** JSON as JSON Lines, or the other way round, with every key kept. */
export function relayJson(bytes: Uint8Array, format: "json" | "jsonl"): Uint8Array {
  const texts = scanEntries(decodeText(bytes), "file", 1).map(({ text, start, end }) => text.slice(start, end));
  return encodeText(joinEntries(texts, format));
}
