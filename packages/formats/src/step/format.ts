import { headOf } from "../shared/byte-text.js";
import { NURBS_CURVES, type Registration } from "../shared/registration.js";

/**
 * Whether a file starts as a STEP file (ISO 10303-21) does. It reads only the first bytes, so the rest may still be
 * malformed.
 *
 * @throws Nothing. Any other bytes give false.
 * @example
 * ```js
 * import { readFileSync } from "node:fs";
 * import { isStep } from "@lowerdeg/formats/step";
 *
 * const files = ["block.step", "blade.igs"].map((name) => readFileSync(`examples/${name}`));
 * console.log(files.map(isStep)); // => [ true, false ]
 * ```
 * @see `docs/formats/step.md`
 * @group Reading
 */
export function isStep(bytes: Uint8Array): boolean {
  return /^(\xef\xbb\xbf)?\s*(\/\*([^*]|\*(?!\/))*\*\/\s*)*ISO-10303-21\s*;/i.test(headOf(bytes, 4096));
}

export const step: Registration = {
  title: "STEP",
  extensions: [".step", ".stp", ".p21"],
  content: "model",
  metric: "parametric",
  holds: { ...NURBS_CURVES, surfaces: true },
  recognises: isStep,
  async read(bytes, loadTrialFit) {
    const [{ readStep }, trialFit] = await Promise.all([import("./read.js"), loadTrialFit()]);
    return readStep(bytes, trialFit);
  },
};
