import { type Curve, type Effort, isRational, type Reduction } from "@lowerdeg/core";
import { curveDegree, curveKnots } from "@lowerdeg/core/kit";
import { convertCubic, isPlainCubic, isUneven } from "./cubic/convert.js";
import { fitBetween } from "./general/fit.js";
import { Source } from "./general/source.js";
import { divide, evenOutGaps, firstSpacing } from "./general/spacing.js";
import type { Goal } from "./goal.js";
import { countOf, uniformKnots } from "./spline.js";

const SPACING_ROUNDS = { fast: 4, best: 8 };
/** A fit of so many pieces that is so far off only serves to estimate the count: one round does for that. */
const FAR = { pieces: 128, tolerances: 1000 };

/** Each try by shape walks the whole curve several times, so larger counts are tried only at equal parameter. */
export const MOST_SEARCHED = 16_384;

/** A result within the tolerance, or else about how far the nearest miss was. */
export type Outcome = Reduction | number;

/** The curve itself, if it is a TrueType spline already. */
function asItIs(curve: Curve, { round, metric }: Goal): Reduction | undefined {
  if (curveDegree(curve) !== 2 || curve.weights) return undefined;
  if (round && !curve.points.every((point) => point.every(Number.isInteger))) return undefined;
  const knots = curveKnots(curve);
  const uniform = uniformKnots(countOf(curve), knots[0], knots[knots.length - 1]);
  return knots.every((knot, i) => knot === uniform[i]) ? { curve, errorBound: 0, metric } : undefined;
}

/** Converts one valid curve to any number of quadratics that is asked for. */
export class Converter {
  /** A result that took no search. */
  readonly ready: Reduction | undefined;
  readonly source: Source;
  /** The source for the shape metric. */
  readonly shaped: Source;
  /** Whether even `fast` has to search below the closed form's count. */
  readonly isUneven: boolean;
  readonly curve: Curve;
  /** For the shape metric: how the source was last shared out among the quadratics. */
  private spacing: Float64Array;

  constructor(curve: Curve, goal: Goal) {
    this.curve = curve;
    this.ready = isPlainCubic(curve, goal) ? convertCubic(curve.points, goal) : asItIs(curve, goal);
    this.isUneven = isPlainCubic(curve, goal) && isUneven(curve.points, goal);
    this.source = new Source(curve, goal);
    const isByLength = goal.metric === "shape" && this.source.pieces.count > 1;
    this.shaped = isByLength ? new Source(curve, goal, true) : this.source;
    this.spacing = firstSpacing(this.shaped.pieces);
  }

  /** Tries `count` quadratics. */
  attempt(count: number, effort: Effort): Outcome {
    const { curve, ready, source } = this;
    const { goal, pieces } = source;
    if (ready && countOf(ready.curve) === count) return ready;
    const isCubic = isPlainCubic(curve, goal);
    const closedForm = isCubic && convertCubic(curve.points, goal, count, count);
    if (closedForm) return closedForm;
    // A fit on the grid has kept the tangents, and fewer points that lose them are no gain.
    if (isCubic && goal.round && goal.metric === "shape" && ready && count < countOf(ready.curve)) return Infinity;
    if (goal.metric === "parametric" || count > MOST_SEARCHED) return this.fitEvenly(count, false, effort);
    // Equal steps of the parameter suit one polynomial; only pieces and weights need another spacing.
    const byShape =
      pieces.count > 1 || isRational(curve) ? this.fitAdaptively(count, effort) : this.fitEvenly(count, true, effort);
    if (typeof byShape !== "number" || isCubic) return byShape;
    const byParameter = this.fitEvenly(count, false, effort);
    return typeof byParameter === "number" ? Math.min(byShape, byParameter) : byParameter;
  }

  /** Tries `count` quadratics for equal steps of the parameter. */
  fitEvenly(count: number, shape: boolean, effort: Effort): Outcome {
    const { breaks } = this.source.pieces;
    const fit = fitBetween(this.source, divide([breaks[0], breaks[breaks.length - 1]], count), shape, effort);
    if (!fit) return Infinity;
    if (fit.found) return fit.found;
    const { control, stations, gap } = fit.nearest;
    return this.source.goal.tolerance < Infinity ? gap : this.source.certify(control, stations, shape);
  }

  private fitAdaptively(count: number, effort: Effort): Outcome {
    const source = this.shaped;
    let miss = Infinity;
    for (let round = 0; round < SPACING_ROUNDS[effort]; round++) {
      const stations = divide(this.spacing, count);
      const fit = fitBetween(source, stations, true, effort);
      if (!fit) break;
      const candidate = fit.found ?? source.certify(fit.nearest.control, fit.nearest.stations, true);
      if (candidate.errorBound <= source.goal.tolerance) return candidate;
      miss = Math.min(miss, candidate.errorBound);
      if (count === 1 || !candidate.gaps) break;
      this.spacing = evenOutGaps(stations, candidate.gaps());
      if (source.pieces.count > FAR.pieces && miss > FAR.tolerances * source.goal.tolerance) break;
      if ((round + 1) * count > MOST_SEARCHED / 2) break;
    }
    return miss;
  }
}
