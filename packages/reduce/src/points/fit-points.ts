import { type FairOptions, fairCubic, locatePoints } from "@lowerdeg/bspline/points";
import { LowerdegError, type Point, sizeOf } from "@lowerdeg/core";
import { checkDegree, checkOptions, failOption, failOptions, show } from "@lowerdeg/core/kit";
import type { Arc } from "@lowerdeg/reducers-geometric/path";
import { fewest } from "./fewest.js";
import { flattened } from "./plane.js";
import type { PointFit, PointLike, PointOptions } from "./types.js";

/** The names of {@link PointOptions}. */
export const POINT_OPTIONS = Object.keys({
  tolerance: 0,
  relative: 0,
  degree: 0,
  beziers: 0,
  arcs: 0,
  closed: 0,
  corner: 0,
  smooth: 0,
  effort: 0,
} satisfies Record<keyof PointOptions, 0>);

function checkPointOptions(options: PointOptions): void {
  if (typeof options !== "object" || options === null)
    failOption("options", options, "an object such as { tolerance: 0.01 }");
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined && !POINT_OPTIONS.includes(name))
      failOptions(`points have no option ${show(name)}; the options are ${POINT_OPTIONS.join(", ")}`);
  }
  if (options.degree !== undefined) checkDegree(options.degree);
  checkOptions({ ...options, points: true });
}

/** A point as a list. Anything else is left for the validation to name. */
function asList(point: PointLike, i: number): Point {
  if (typeof point !== "object" || point === null || Array.isArray(point)) return point as Point;
  if (ArrayBuffer.isView(point)) return Array.from(point as unknown as Point);
  const { x, y, z } = point as Exclude<PointLike, Point>;
  const list = z === undefined ? [x, y] : [x, y, z];
  const bad = list.findIndex((value) => !Number.isFinite(value));
  if (bad < 0) return list;
  throw new LowerdegError(
    "INVALID_GEOMETRY",
    `points[${i}].${"xyz"[bad]} is ${show(list[bad])}; it must be a finite number`,
  );
}

/** Points are put into a plane for arcs if they leave it by between these shares of the tolerance. Less needs no help. */
const FLATTENED = [1e-3, 1 / 2];

/** The fair cubic for arcs. Measured points in space are never quite in a plane, and a cubic would follow their noise. */
function flatCubic(points: readonly Point[], options: FairOptions): ReturnType<typeof fairCubic> {
  const { tolerance } = options;
  const isInSpace = Array.isArray(points) && points.length > 2 && points.every((point) => point?.length === 3);
  const flat = isInSpace && tolerance ? flattened(points) : undefined;
  const share = flat && tolerance ? flat.height / tolerance : 0;
  if (!flat || !tolerance || !(share > FLATTENED[0] && share <= FLATTENED[1])) return fairCubic(points, options);
  const { curve } = fairCubic(flat.points, { ...options, tolerance: tolerance * Math.sqrt(1 - share * share) });
  return { curve, ...locatePoints(points, curve, tolerance) };
}

/**
 * A curve with few control points through, or near, points that were taken along it in order. It passes through the first
 * and the last, and proves that each, in order, is within its bound. Between them it is fair: it has no loop, hook or
 * wave that they do not show, also where they are sparse, uneven, repeated or noisy. For a polyline whose edges matter
 * too, use {@link reduce} with `simplify`.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` or `INVALID_OPTION` for bad input, `UNSUPPORTED` for arcs
 * through points in no plane, `TOLERANCE_UNREACHABLE` for a tolerance below rounding, or `LIMIT_EXCEEDED` past a million
 * points, or 150,000 to be passed one by one.
 * @example
 * ```js
 * import { fitPoints } from "@lowerdeg/reduce";
 *
 * const { curve, errorBound } = fitPoints([[0, 0], [1, 2], [3, 3], [6, 2], [7, 0]], { tolerance: 0.01 });
 * console.log(curve.degree, errorBound <= 0.01); // => 3 true
 * ```
 * @see `docs/guides/points.md`
 * @group Fitting
 */
export function fitPoints(
  points: readonly PointLike[],
  options: PointOptions & { readonly arcs: true },
): PointFit & { readonly arcs: readonly Arc[] };
/** The same for any target. */
export function fitPoints(points: readonly PointLike[], options?: PointOptions): PointFit;
export function fitPoints(points: readonly PointLike[], options: PointOptions = {}): PointFit {
  checkPointOptions(options);
  const lists = Array.isArray(points) ? points.map(asList) : (points as readonly Point[]);
  const { relative, closed, corner, arcs, degree = 3 } = options;
  // Malformed points have no size, and are named by the fit. Points that are all one meet any tolerance.
  const size = (relative && Array.isArray(lists[0]) && lists.every(Array.isArray) && sizeOf({ points: lists })) || 1;
  const tolerance = options.tolerance && options.tolerance * (size < Infinity ? size : 1);
  const fair = (arcs ? flatCubic : fairCubic)(lists, { tolerance, closed, corner, circles: arcs });
  return { ...fewest(lists, fair, { ...options, tolerance, degree }), metric: "points" };
}
