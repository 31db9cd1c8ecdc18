import { LowerdegError } from "@lowerdeg/core";
import { IDENTITY } from "../../shared/placement/affine.js";
import { Box } from "../../shared/placement/box.js";
import { parsePath } from "../path-data.js";
import { plainFill, type Stroke } from "./holds.js";
import type { PaintedPath } from "./subpaths.js";

/** Path data outside any file, and the diagonal of the box round its control points. Throws if it is malformed. */
export function lonePath(data: string, stroke?: Stroke): { path: PaintedPath; size: number } {
  const instructions = parsePath(data, (offset, cause) => {
    throw new LowerdegError("INVALID_GEOMETRY", `character ${offset + 1}: ${cause}`);
  });
  const paint = { ...plainFill(), strokes: stroke ? [stroke] : [] };
  const path = {
    name: "",
    kind: "path",
    scale: 1,
    paint,
    places: [{ map: IDENTITY }],
    data,
    instructions,
    lineOf: () => undefined,
  };
  return { path, size: instructions.reduce((box, { curve }) => box.add(curve?.points ?? []), new Box()).diagonal };
}
