import { DRAWING, NURBS_CURVES, type Registration } from "../shared/registration.js";
import { detectEncoding } from "../shared/text.js";

/**
 * Whether a file is XML whose root, or whose DOCTYPE, is `svg`. It looks at the first 64 kB only, and does not check them.
 *
 * @throws Nothing.
 * @example
 * ```js
 * import { isSvg } from "@lowerdeg/formats/svg";
 *
 * console.log(isSvg(new TextEncoder().encode("<!-- a logo --><svg/>"))); // => true
 * ```
 * @see `docs/formats/svg.md`
 * @group Reading
 */
export function isSvg(bytes: Uint8Array): boolean {
  const head = new TextDecoder(detectEncoding(bytes).encoding).decode(bytes.subarray(0, 65_536));
  const rest = head.replace(/<!--[\s\S]*?(?:-->|$)|<\?[\s\S]*?(?:\?>|$)/g, "");
  return /^\s*<(?:!DOCTYPE\s+)?(?:[\w.-]+:)?svg(?![\w.:-])/i.test(rest);
}

export const svg: Registration = {
  title: "SVG",
  extensions: [".svg"],
  ...DRAWING,
  holds: { ...NURBS_CURVES, degree: 3, weights: false, knots: false },
  recognises: isSvg,
  read: async (bytes) => (await import("./read.js")).readSvg(bytes),
  async loadWriter() {
    const [{ writeDrawing }, { facing }] = await Promise.all([
      import("./write.js"),
      import("../shared/placement/facing.js"),
    ]);
    return { prepare: facing, write: writeDrawing };
  },
};
