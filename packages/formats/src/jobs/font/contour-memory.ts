// Accented glyphs repeat the contours of their parts. A contour that is moved by whole units has the same result, moved.
import type { Curve, Point } from "@lowerdeg/core";
import type { Glyph } from "../../shared/font.js";
import type { Outcome } from "../reduce/attempt.js";
import type { Runner } from "../reduce/run-tasks.js";

/** When so many shapes are known, all are forgotten. */
const MOST_SHAPES = 4096;

/** A contour wherever it stands. Its numbers are flat and from its origin, which is far lighter to keep than points. */
interface Shape {
  readonly coordinates: readonly number[];
  result?: { readonly coordinates: readonly number[]; readonly knots: Curve["knots"]; readonly errorBound: number };
}

/** The coordinates of points, from the whole point next to the start of a contour. */
function flatten(points: readonly Point[], { points: [start] }: Curve): number[] {
  const [x, y] = [Math.floor(start[0]), Math.floor(start[1])];
  const flat = new Array<number>(2 * points.length);
  for (let i = 0; i < points.length; i++) {
    flat[2 * i] = points[i][0] - x;
    flat[2 * i + 1] = points[i][1] - y;
  }
  return flat;
}

/** Has each shape of a font reduced once. */
export class ContourMemory {
  private readonly shapes = new Map<number, Shape>();

  /** The outcome for each contour of some glyphs. `run` is given those that are new. */
  async reduce(glyphs: readonly Glyph[], run: (contours: Curve[]) => ReturnType<Runner>): Promise<Outcome[]> {
    const contours = glyphs.flatMap((glyph) => glyph.contours);
    const found = contours.map((contour) => this.find(contour));
    const outcomes = await run(contours.filter((_, i) => found[i].isNew));
    let next = 0;
    return found.map(({ shape, isNew }, i) => {
      if (!isNew) return recall(shape, contours[i]);
      remember(shape, contours[i], outcomes[next]);
      return outcomes[next++];
    });
  }

  /** A contour's shape, and whether this is the first contour to have it. */
  private find(contour: Curve): { shape: Shape; isNew: boolean } {
    const coordinates = flatten(contour.points, contour);
    let hash = 0;
    for (let i = 0; i < coordinates.length; i++) hash = (Math.imul(hash, 92_821) + coordinates[i]) & 0x3fffffff;
    const known = this.shapes.get(hash);
    const isSame =
      known?.coordinates.length === coordinates.length && known.coordinates.every((x, i) => x === coordinates[i]);
    if (isSame) return { shape: known, isNew: false };
    if (this.shapes.size === MOST_SHAPES) this.shapes.clear();
    const shape = { coordinates, result: undefined };
    this.shapes.set(hash, shape);
    return { shape, isNew: true };
  }
}

/** Notes what the first contour of a shape became. */
function remember(shape: Shape, contour: Curve, outcome: Outcome): void {
  if ("reason" in outcome) return;
  const { points, knots } = outcome.geometry as Curve;
  shape.result = { coordinates: flatten(points, contour), knots, errorBound: outcome.errorBound };
}

/** What a later contour of a shape becomes. */
function recall({ result }: Shape, { points: [start] }: Curve): Outcome {
  if (!result) return { code: "UNSUPPORTED", reason: "it repeats a contour that could not be reduced" };
  const { coordinates, knots, errorBound } = result;
  const [x, y] = [Math.floor(start[0]), Math.floor(start[1])];
  const points: Point[] = [];
  for (let at = 0; at < coordinates.length; at += 2) points.push([coordinates[at] + x, coordinates[at + 1] + y]);
  return { geometry: { degree: 2, points, knots }, errorBound, metric: "shape", quantities: undefined };
}
