// The contours of a font's glyphs, as opentype.js draws them.
import opentype from "opentype.js";
import { bezier } from "./pieces.js";

export function readFont(bytes) {
  const { glyphs } = opentype.parse(new Uint8Array(bytes).buffer);
  const paths = [];
  let degree = 0;
  for (let index = 0; index < glyphs.length; index++) {
    let at = [0, 0];
    for (const { type, x1, y1, x2, y2, x, y } of glyphs.get(index).path.commands) {
      const handles =
        {
          Q: [[x1, y1]],
          C: [
            [x1, y1],
            [x2, y2],
          ],
        }[type] ?? [];
      const to = type === "Z" ? (paths.at(-1)[0]?.[0] ?? at) : [x, y];
      if (type === "M") paths.push([]);
      else paths.at(-1).push(bezier(at, ...handles, to));
      degree = Math.max(degree, handles.length + 1);
      at = to;
    }
  }
  return { paths, blur: 0, kinds: new Set(), degree };
}
