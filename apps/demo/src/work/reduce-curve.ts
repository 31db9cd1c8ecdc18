import { degreeOf, pointCount } from "@lowerdeg/core";
import { type ArcReduction, type ReduceOptions, reduce } from "@lowerdeg/reduce";
import { sampleErrors } from "../drawing/errors.js";
import { arcFigureOf, figureOf, segmentCount } from "../drawing/figure.js";
import type { PlaneCurve } from "../state/plane-curve.js";

/** Reduces the playground's curve, and works out all that is shown of the result. */
export function reduceCurve({ curve, options }: { curve: PlaneCurve; options: ReduceOptions }) {
  const result = reduce(curve, options);
  const { errorBound, metric, curve: reduced } = result as Extract<typeof result, { curve: unknown }>;
  const arcs = (result as Partial<ArcReduction>).arcs;
  return {
    errorBound,
    metric,
    degree: degreeOf(reduced),
    points: pointCount(reduced),
    segments: arcs?.length ?? segmentCount(reduced),
    figure: arcs ? arcFigureOf(reduced, arcs) : figureOf(reduced),
    errors: sampleErrors(curve, reduced, metric),
  };
}
