import { headOf } from "../shared/byte-text.js";
import { NURBS_CURVES, type Registration } from "../shared/registration.js";

/**
 * Whether a file starts as an IGES file does, with record 1 of a section. It reads only the first bytes, so the rest
 * may still be malformed.
 *
 * @throws Nothing. Any other bytes give false.
 * @example
 * ```js
 * import { readFileSync } from "node:fs";
 * import { isIges } from "@lowerdeg/formats/iges";
 *
 * const files = ["blade.igs", "block.step"].map((name) => readFileSync(`examples/${name}`));
 * console.log(files.map(isIges)); // => [ true, false ]
 * ```
 * @see `docs/formats/iges.md`
 * @group Reading
 */
export function isIges(bytes: Uint8Array): boolean {
  const head = headOf(bytes, 320);
  return /^(\xef\xbb\xbf)?([^\r\n]{72}[SGBC][ 0]{6}1|[^\r\n]*[SG][ 0]{6}1 *[\r\n])/.test(head);
}

export const iges: Registration = {
  title: "IGES",
  extensions: [".iges", ".igs"],
  content: "model",
  metric: "parametric",
  holds: { ...NURBS_CURVES, surfaces: true },
  recognises: isIges,
  async read(bytes, loadTrialFit) {
    const [{ readIges }, trialFit] = await Promise.all([import("./read.js"), loadTrialFit()]);
    return readIges(bytes, trialFit);
  },
};
