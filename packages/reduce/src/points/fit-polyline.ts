import {
  type Curve,
  degreeOf,
  type Geometry,
  isIntervalCurve,
  isSurface,
  LowerdegError,
  validate,
} from "@lowerdeg/core";
import { failOptions, parseEnds } from "@lowerdeg/core/kit";
import type { ReduceOptions } from "../options.js";
import { fitPoints, POINT_OPTIONS } from "./fit-points.js";
import type { PointFit } from "./types.js";

/** `reduce()` with `points`, for checked options. Those that only permit something, such as `simplify`, ask nothing more. */
export function fitPolyline(input: Geometry, options: ReduceOptions): PointFit {
  validate(input);
  if (isSurface(input) || isIntervalCurve(input) || degreeOf(input) !== 1)
    throw new LowerdegError(
      "UNSUPPORTED",
      "points are the vertices of a curve of degree 1; for a plain list, call fitPoints",
    );
  if (options.metric === "parametric") failOptions("points have no parameter to keep; leave out the parametric metric");
  if (parseEnds(options.ends ?? "C0").some(({ order, geometric }) => order > Number(geometric)))
    failOptions("points have no derivatives to keep; leave out ends");
  // The tolerance is absolute already.
  const own = Object.entries(options).filter(([name]) => POINT_OPTIONS.includes(name) && name !== "relative");
  return fitPoints((input as Curve).points, Object.fromEntries(own));
}
