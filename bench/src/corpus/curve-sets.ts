// The sets of curves that are derived from the corpus's files.
import { basename } from "node:path";
import { type Curve, degreeOf, isIntervalCurve, isRational, isSurface } from "@lowerdeg/core";
import { openFile } from "@lowerdeg/formats";
import { Blob, Face, Font } from "harfbuzzjs";
import type { Source } from "./manifest.js";
import { toPlane } from "./to-plane.js";

/** A line of a set. */
export type Entry = Curve & { readonly id: string };

/** A CAD file's curves above cubic, and the outlines that the manifest names. */
export async function curvesOf({ file, outlines }: Source, bytes: Uint8Array) {
  const curves = new Map<string, Omit<Curve, "id">>();
  for (const { id, geometry } of (await openFile(bytes, file)).items) {
    if (isSurface(geometry) || isIntervalCurve(geometry)) continue;
    const { knots, points } = geometry;
    const weights = isRational(geometry) ? geometry.weights : undefined;
    // A model's ids are "#7" or "D7", but the D of a drawing's handle is a digit.
    curves.set(file.startsWith("dxf/") ? id : id.slice(1), { degree: degreeOf(geometry), knots, points, weights });
  }
  return {
    aboveCubic: [...curves].flatMap(([id, curve]): Entry[] =>
      degreeOf(curve) > 3 ? [{ id: `${file}#${id}`, ...curve }] : [],
    ),
    outlines: (outlines?.split(" ") ?? []).map((id): Entry => {
      const curve = curves.get(id);
      if (!curve) throw new Error(`it has no spline ${id}`);
      return { id: `${basename(file)}#${id}`, ...curve, points: toPlane(curve.points) };
    }),
  };
}

/** A font's cubics, each named by its glyph and command. Our own reader does not tell a straight cubic from a line. */
export function cubicsOf(bytes: Uint8Array): Entry[] {
  const face = new Face(new Blob(bytes));
  const font = new Font(face);
  const [, , , , high, low] = face.referenceTable("maxp") ?? [];
  return Array.from({ length: 256 * high + low }, (_, glyph) =>
    font.glyphToJson(glyph).flatMap(({ type, values }, i, all): Entry[] => {
      if (type !== "C") return [];
      const points = [all[i - 1].values.slice(-2), values.slice(0, 2), values.slice(2, 4), values.slice(4)];
      return [{ id: `${font.glyphName(glyph)}/${i}`, degree: 3, points }];
    }),
  ).flat();
}
