import {
  type Curve,
  type ErrorCode,
  type Geometry,
  type IntervalCurve,
  LowerdegError,
  type Metric,
  type Surface,
} from "@lowerdeg/core";
import type { ArcList, Task } from "../../shared/geometry-file.js";
import type { Settings } from "../settings.js";

/** One call of a reducer, as plain data that can be sent to a thread. */
export interface Call {
  readonly geometry: Geometry;
  readonly options: Omit<Task["options"], "degree"> & Pick<Settings, "degree">;
}

/** A function such as `reduce` of `@lowerdeg/reduce`. Other keys of its result go into the report. */
export type Reducer = (
  geometry: Geometry,
  options: Call["options"],
) => ({ readonly curve: Curve | IntervalCurve } | { readonly surface: Surface }) & {
  readonly errorBound: number;
  readonly metric: Metric | "points";
} & ArcList;

/** What came of a call, as plain data: new geometry, or the reason why there is none. */
export type Outcome =
  | (ArcList & {
      readonly geometry: Geometry;
      readonly errorBound: number;
      readonly metric: Metric;
      /** Whether the geometry was points on a curve. The bound then holds only there, and the parameter is new. */
      readonly atPoints?: boolean;
      /** The method's own quantities. */
      readonly quantities?: Readonly<Record<string, unknown>>;
    })
  | { readonly code: ErrorCode; readonly reason: string };

/** The keys of a result that are not a method's own quantities. */
const COMMON_KEYS = ["parameters", "curve", "surface", "errorBound", "metric", "arcs", "normal"];

/**
 * Makes one call of a reducer for {@link reduceFile}. Geometry that the reducer refuses is an outcome, and so a line of
 * the report.
 *
 * @throws `LowerdegError` with the code `INVALID_OPTION`, since a bad option would fail every call, and any error that
 * is no `LowerdegError`.
 * @example
 * ```js
 * import { attempt } from "@lowerdeg/formats";
 * import { reduce } from "@lowerdeg/reduce";
 *
 * const outcome = attempt({ geometry: { points: [] }, options: { degree: 3 } }, reduce);
 * console.log(outcome.code); // => INVALID_GEOMETRY
 * ```
 * @see `docs/guides/reducer.md`
 * @group Reducing
 */
export function attempt({ geometry, options }: Call, reducer: Reducer): Outcome {
  try {
    const result = reducer(geometry, options);
    const own = Object.entries(result).filter(([key]) => !COMMON_KEYS.includes(key));
    return {
      geometry: "curve" in result ? result.curve : result.surface,
      errorBound: result.errorBound,
      ...(result.metric === "points" ? { metric: "shape", atPoints: true } : { metric: result.metric }),
      ...(result.arcs && { arcs: result.arcs, normal: result.normal }),
      quantities: own.length > 0 ? Object.fromEntries(own) : undefined,
    };
  } catch (error) {
    if (!(error instanceof LowerdegError) || error.code === "INVALID_OPTION") throw error;
    return { code: error.code, reason: error.message };
  }
}
