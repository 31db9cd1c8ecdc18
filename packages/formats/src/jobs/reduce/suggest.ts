// What else a user might have asked of a file.

import { degreeOf, type Geometry, isRational, isSurface, pointCount } from "@lowerdeg/core";
import { targetOf } from "@lowerdeg/core/kit";
import { FORMATS } from "../../registry.js";
import { isCurve } from "../../shared/geometry.js";
import type { GeometryFile, Request, Work } from "../../shared/geometry-file.js";
import { asBulges } from "../../shared/placement/bulges.js";
import { largest } from "../../shared/placement/space.js";
import { describeCounts } from "../../shared/wording.js";

/** Notes on what a request leaves as it is, though its user may not expect that. */
export function describeLeft(file: GeometryFile, request: Request, work: Work): string[] {
  const { degree, arcs, shapes, join } = request;
  const notes =
    join && !work.paths
      ? [`--join does nothing within ${FORMATS[file.format].title}; it works in DXF, and in a conversion.`]
      : [];
  const areAbove =
    degree < 2 || targetOf(request).dropsWeights || (!FORMATS[file.format].holds.weights && (arcs || degree < 3));
  const left = Object.entries(file.shapes ?? {}).filter(([kind]) => !arcs || kind === "ellipse");
  if (shapes || !areAbove || left.length === 0) return notes;
  return [...notes, `Left as they are: ${describeCounts(left)}. Add --shapes to reduce them too.`];
}

/** The flags that would do something for a file in which a request found nothing to reduce. */
export function suggestionsFor(file: GeometryFile, request: Request): string[] {
  const { content } = FORMATS[file.format];
  // A few are enough to tell, and a large drawing would have to read each again.
  const step = Math.ceil(file.items.length / 500);
  const some = file.items.flatMap((item, i) => (i % step === 0 ? [item.geometry] : []));
  const highest = largest(some, degreeOf);
  const hasShapes = Object.keys(file.shapes ?? {}).length > 0;
  const isCurved = (geometry: Geometry): boolean => isCurve(geometry) && !asBulges(geometry);
  const isLong = (geometry: Geometry): boolean =>
    pointCount(geometry) > (degreeOf(geometry) + 1) ** (isSurface(geometry) ? 2 : 1);
  const lines = content === "drawing" || highest === 2;
  return [
    !request.arcs &&
      content !== "model" &&
      (some.some(isCurved) || (content === "drawing" && "ELLIPSE" in (file.shapes ?? {}))) &&
      "--arcs for lines and arcs",
    lines &&
      (highest > 1 || hasShapes) &&
      (request.degree > 1 || hasShapes) &&
      `--degree 1${hasShapes ? " --shapes" : ""} for lines`,
    !lines && highest > 2 && `--degree ${highest - 1} for a lower degree`,
    !request.polynomial && !request.arcs && some.some(isRational) && "--polynomial for no weights",
    !request.simplify && (some.some(isLong) || file.canSimplify?.()) && "--simplify for fewer segments",
    !request.join && file.canJoin?.(request) && "--join for whole paths",
  ].filter((suggestion) => typeof suggestion === "string");
}
