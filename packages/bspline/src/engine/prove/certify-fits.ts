// Assembles fits and certifies them; where the certifier objects, refines them and goes round again.
import { certify, toPiecewise } from "@lowerdeg/bernstein/kit";
import type { Curve } from "@lowerdeg/core";
import type { Problem } from "../cut/problem.js";
import { failZone, repairFit } from "../knots/search.js";
import type { ZoneFit } from "../zone.js";
import { inFormOf, joinKnots, joinPoints } from "./assemble.js";

/** Curves on one knot vector, each with its proven bound. */
export interface Solution {
  readonly curves: Curve[];
  readonly errorBounds: number[];
}

/** The certifier only objects to what fell between the nodes, and each objection adds nodes there. */
const MAX_OBJECTIONS = 100;

/** The curves that the fits make. */
export function assemble(problem: Problem, fits: readonly ZoneFit[]): Curve[] {
  const knots = joinKnots(problem, fits);
  return problem.curves.map((input, member) =>
    inFormOf(input, problem.degree, joinPoints(problem, fits, knots, member), knots),
  );
}

/** The proven bound of each assembled curve. */
export function boundsOf({ sources }: Problem, fits: readonly ZoneFit[], curves: readonly Curve[]): number[] {
  // The error of a lone curve is at least about what its samples showed, so no effort goes into proving less.
  const sampled = sources.length > 1 ? 0 : fits.reduce((most, { fit }) => Math.max(most, fit.error), 0);
  return sources.map((source, member) =>
    certify(source, toPiecewise(curves[member], source.frame), sampled / source.frame.scale),
  );
}

/** For each zone with a span that cannot be certified: its errors, with the bound in place of each such span's. */
export function overTolerance(
  { sources, scale, worldTolerance }: Problem,
  fits: readonly ZoneFit[],
  curves: readonly Curve[],
): (Float64Array | undefined)[] {
  const bounds = new Float64Array(fits.reduce((sum, { fit }) => sum + fit.errors.length, 0));
  for (const [member, source] of sources.entries()) {
    certify(source, toPiecewise(curves[member], source.frame), 0.99 * worldTolerance, bounds);
  }
  let end = 0;
  return fits.map(({ fit: { errors } }) => {
    end += errors.length;
    const own = bounds.subarray(end - errors.length, end);
    if (own.every((bound) => bound <= worldTolerance)) return undefined;
    return own.map((bound, span) => (bound <= worldTolerance ? errors[span] : bound * scale));
  });
}

/** Certifies fitted zones, and refines them in place until the bound meets the tolerance. */
export function certifyFits(problem: Problem, fits: readonly ZoneFit[]): Solution {
  for (let objections = 0; objections < MAX_OBJECTIONS; objections++) {
    const curves = assemble(problem, fits);
    const errorBounds = boundsOf(problem, fits, curves);
    if (errorBounds.every((bound) => bound <= problem.worldTolerance)) return { curves, errorBounds };
    for (const [i, errors] of overTolerance(problem, fits, curves).entries()) {
      if (errors) fits[i].fit = repairFit(fits[i].zone, fits[i].fit, errors);
    }
  }
  return failZone(fits[0].zone, 0);
}
