import { reduceShape, reduceSpline } from "@lowerdeg/bspline";
import { reduceSurface } from "@lowerdeg/bspline/surface";
import {
  type Curve,
  degreeOf,
  type Ends,
  type Geometry,
  type IntervalCurve,
  isSurface,
  type Reduction,
  type Surface,
  type SurfaceReduction,
} from "@lowerdeg/core";
import { parseEnds, type Target } from "@lowerdeg/core/kit";
import type { IntervalReduction } from "@lowerdeg/interval";
import {
  type ArcReduction,
  reduceArcs,
  reduceBeziers,
  reduceLines,
  simplifyTrueType,
} from "@lowerdeg/reducers-geometric/path";
import { isContour, reduceContour, reduceTrueType } from "@lowerdeg/reducers-geometric/truetype";
import { METHODS, type Method, type MethodReductions } from "./methods.js";
import type { ArcOptions, ReduceOptions } from "./options.js";
import { fitPolyline } from "./points/fit-polyline.js";
import type { PointFit } from "./points/types.js";
import { resolveOptions } from "./resolve-options.js";

/** The result for any geometry: it holds either `curve` or `surface`, and a method's own quantities. */
export type AnyReduction = Reduction | IntervalReduction | SurfaceReduction;

const keepsPointsOnly = (ends: Ends = "C0"): boolean => parseEnds(ends).every(({ order }) => order <= 0);

/** Whether a path is to become a glyph's outline, whose nodes stay, and not one smooth run. */
function wantsOutline(curve: Curve, { round, metric, tolerance, ends, simplify }: ReduceOptions): boolean {
  if (!round || metric !== "shape" || tolerance === undefined || (ends ?? "G1") !== "G1" || !isContour(curve))
    return false;
  // Lines and quadratics are simplified as runs from corner to corner, and need no fit if they are on the grid.
  return degreeOf(curve) === 3 || (!simplify && !curve.points.every((point) => point.every(Number.isInteger)));
}

/** Checked options, for a curve. Each reducer validates the curve and the degree, and refuses a tolerance that it misses. */
type CurveRequest = ReduceOptions & { readonly degree: number; readonly tolerance: number };

/** The reducer of each target. */
const REDUCERS: Record<Target["kind"], (curve: Curve, request: CurveRequest) => Reduction> = {
  arcs: reduceArcs,
  beziers: reduceBeziers,
  truetype(curve, request) {
    if (wantsOutline(curve, request)) return reduceContour(curve, request);
    return request.simplify ? simplifyTrueType(curve, request) : reduceTrueType(curve, request);
  },
  spline(curve, request) {
    if (request.metric !== "shape") return reduceSpline(curve, request);
    const wantsLines = request.degree === 1 && request.tolerance !== undefined && keepsPointsOnly(request.ends);
    return wantsLines ? reduceLines(curve, request) : reduceShape(curve, request);
  },
};

function runReducer(input: Geometry, options: ReduceOptions): AnyReduction {
  const { target, request } = resolveOptions(input, options);
  if (request.method) return METHODS[request.method].run(input, request as CurveRequest);
  // The overloads that were released name no other metric than those of a reduction.
  if (request.points) return fitPolyline(input, request) as unknown as Reduction;
  if (isSurface(input)) return reduceSurface(input, request);
  return REDUCERS[target.kind](input as Curve, request as CurveRequest);
}

/**
 * Brings a curve, an interval curve or a surface down to a degree, or to the target that the options name, and proves how
 * far the result lies from it. It takes degrees up to 64 and a million control points. For points that were measured on
 * a curve, use {@link fitPoints}. With `arcs`, a flat curve becomes lines and circular arcs.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` or `INVALID_OPTION` for bad input, `ENDS_UNREACHABLE` or
 * `TOLERANCE_UNREACHABLE` for a request that cannot be met, `UNSUPPORTED` for geometry that the target or the method does
 * not take, or `LIMIT_EXCEEDED`.
 * @example
 * ```js
 * import { reduce } from "@lowerdeg/reduce";
 *
 * const quintic = { points: [[0, 0], [1, 3], [2, -1], [3, 4], [4, 1], [5, 2]] };
 * const { curve, errorBound } = reduce(quintic, { degree: 3, tolerance: 0.01 });
 * console.log(curve.degree, errorBound <= 0.01); // => 3 true
 * ```
 * @see `docs/choosing.md`
 * @group Reducing
 */
export function reduce(input: Curve, options: ArcOptions): ArcReduction;
/** Takes a polyline's vertices for points on a curve, and fits them as {@link fitPoints} does. */
export function reduce(input: Curve, options: Partial<ReduceOptions> & { readonly points: true }): PointFit;
/** Runs one named method. The result also holds the method's own quantities. */
export function reduce<Name extends Method>(
  input: Curve,
  options: ReduceOptions & { readonly method: Name },
): MethodReductions[Name];
/** Lowers the degree of a curve, and proves how far the result lies from it. The result keeps the input's `id`. */
export function reduce(
  input: Curve,
  options: ReduceOptions & { readonly method?: Exclude<Method, "interval"> },
): Reduction;
/** Encloses an interval curve in one of a lower degree. */
export function reduce(input: IntervalCurve, options: ReduceOptions): IntervalReduction;
/** Lowers the degrees of a surface, and proves how far the result lies from it. */
export function reduce(input: Surface, options: ReduceOptions): SurfaceReduction;
/** Reduces geometry of any kind. */
export function reduce(input: Geometry, options: ReduceOptions | ArcOptions): AnyReduction;
export function reduce(input: Geometry, options: Partial<ReduceOptions>): AnyReduction | PointFit {
  const result = runReducer(input, options as ReduceOptions);
  const { id } = input;
  if (id === undefined) return result;
  if ("surface" in result) return result.surface.id === id ? result : { ...result, surface: { id, ...result.surface } };
  return result.curve.id === id ? result : ({ ...result, curve: { id, ...result.curve } } as AnyReduction);
}
