import { type Geometry, isIntervalCurve, isSurface } from "@lowerdeg/core";
import { controlPoints } from "@lowerdeg/core/kit";
import { scaleGeometry } from "../../shared/geometry.js";
import type { DrawnCurve, GeometryFile } from "../../shared/geometry-file.js";
import { asBulges } from "../../shared/placement/bulges.js";
import { facing } from "../../shared/placement/facing.js";
import { unitFactor } from "../../shared/units.js";
import type { Comparison } from "../compare/comparison.js";
import type { ReducedFile } from "../reduce/reduce-file.js";
import { fontComparisonScene, fontReductionScene } from "./font-scenes.js";
import type { Scene } from "./scene.js";

/** Whether a file draws some curve elsewhere than at its own coordinates, as an assembly does. */
function placesItsParts({ items, size }: GeometryFile, curves: readonly DrawnCurve[]): boolean {
  return curves.some(({ curve, item }) => {
    if (item === undefined) return false;
    const { geometry, scale } = items[item];
    return controlPoints(geometry)[0].some((x, k) => Math.abs(x * scale - curve.points[0][k]) > 1e-3 * size);
  });
}

/** A file's curves where they are drawn, and its surfaces and interval curves. */
function geometryOf(file: GeometryFile, withItems = true): Geometry[] {
  const { curves } = file.drawing();
  const others = file.items.filter(({ geometry }) => withItems && (isSurface(geometry) || isIntervalCurve(geometry)));
  // Surfaces are in their own coordinates, so among the curves of an assembly they would stand in the wrong place.
  const inPlace = others.length > 0 && !placesItsParts(file, curves) ? others : [];
  return [...curves.map(({ curve }) => curve), ...inPlace.map(({ geometry, scale }) => scaleGeometry(geometry, scale))];
}

const keyOf = (geometry: Geometry): string => controlPoints(geometry).join(";");

/** Sorts shapes into those that `others` have too, and the rest. */
function splitBy(shapes: readonly Geometry[], others: readonly Geometry[]): [shared: Geometry[], own: Geometry[]] {
  const keys = new Set(others.map(keyOf));
  const sorted: [Geometry[], Geometry[]] = [[], []];
  for (const shape of shapes) sorted[keys.has(keyOf(shape)) ? 0 : 1].push(shape);
  return sorted;
}

/** What two versions of a drawing share is unchanged. If that is all, it is drawn as the original. */
function layersOf(a: readonly Geometry[], b: readonly Geometry[]): Pick<Scene, "before" | "after" | "unchanged"> {
  const [[unchanged, before], [, after]] = [splitBy(a, b), splitBy(b, a)];
  return before.length + after.length > 0 ? { unchanged, before, after } : { before: unchanged, after };
}

/**
 * The scene that shows what {@link reduceFile} did to a file, for {@link plot}. Of an assembly it shows only the edges.
 *
 * @throws `LowerdegError` with the code `LIMIT_EXCEEDED` if the file draws too many copies.
 * @example
 * ```js
 * import { openFile, reduceFile } from "@lowerdeg/formats";
 * import { reductionScene } from "@lowerdeg/formats/plot";
 *
 * const file = await openFile('{"points": [[0, 0], [1, 1], [2, 0]]}');
 * const scene = await reductionScene(file, await reduceFile(file, { degree: 1, tolerance: 0.1 }));
 * console.log(scene.pairs.length); // => 1
 * ```
 * @see `docs/cli.md#plot`
 * @group Drawing
 */
export async function reductionScene(file: GeometryFile, reduced: ReducedFile): Promise<Scene> {
  const { open, summary, changes, source: input = file } = reduced;
  if (input.font && summary.target === "truetype") return fontReductionScene(input.font, changes);
  const pairs = changes.map(({ before, after, scale, item: { errorBound = 0, metric, atPoints, tolerance } }) => {
    return { before, after, scale, errorBound, metric, atPoints, tolerance };
  });
  const scene = {
    pairs,
    unit: input.unit,
    arcCount: summary.target === "arcs" ? summary.segmentsAfter : undefined,
    openEnds: summary.paths?.openEnds.map(({ point }) => point),
    bridges: summary.paths?.bridges,
  };
  if (summary.cut) {
    // All of the new file is drawn, so that what is missing from it shows.
    const [before, after] = [input, await open()].map((each) =>
      facing(each.drawing(), summary.tolerance).curves.map(({ curve }) => curve),
    );
    const arcCount = after.reduce((sum, curve) => sum + (asBulges(curve)?.arcs.length ?? 0), 0);
    return { ...scene, before, after, arcCount, names: ["original", "to be cut"] };
  }
  if (pairs.length === 0) return { ...scene, before: geometryOf(input) };
  // A conversion reduces curves where they are drawn. Otherwise only the new file knows where its curves are placed.
  if (summary.outputFormat === input.format)
    return { ...scene, ...layersOf(geometryOf(input), geometryOf(await open())) };
  return {
    ...scene,
    unchanged: splitBy(
      geometryOf(input, false),
      pairs.map(({ before }) => before),
    )[1],
  };
}

/**
 * The scene that shows what {@link compareFiles} found, for {@link plot}. Pairs that are identical get no chart.
 *
 * @throws `LowerdegError` with the code `LIMIT_EXCEEDED` if a file draws too many copies.
 * @example
 * ```js
 * import { compareFiles, openFile } from "@lowerdeg/formats";
 * import { comparisonScene } from "@lowerdeg/formats/plot";
 *
 * const [a, b] = await Promise.all([0, 1].map((y) => openFile(`{"points": [[0, ${y}], [4, 0]]}`)));
 * console.log(comparisonScene(a, b, await compareFiles(a, b)).pairs.length); // => 1
 * ```
 * @see `docs/cli.md#plot`
 * @group Drawing
 */
export function comparisonScene(a: GeometryFile, b: GeometryFile, comparison: Comparison): Scene {
  if (a.font && b.font) return fontComparisonScene(a.font, b.font, comparison);
  const { matches, unit, byNearestPoint, factor = unitFactor(a, b) } = comparison;
  // A path that is measured against a whole file has no one partner to chart its error with.
  const pairs = byNearestPoint ? [] : matches.filter(({ errorBound }) => errorBound > 0);
  return {
    pairs,
    unit,
    ...layersOf(
      geometryOf(a),
      geometryOf(b).map((shape) => scaleGeometry(shape, factor)),
    ),
  };
}
