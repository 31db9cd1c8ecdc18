import type { Curve } from "@lowerdeg/core";
import { certify, certifyShape } from "./certify/certify.js";
import { TIGHTNESS } from "./certify/norm-bound.js";
import { NO_BEND } from "./certify/piece-distance.js";
import type { Piecewise } from "./flat/piecewise.js";
import { toComparable } from "./parametric-distance.js";
import type { Guide } from "./witness/guide.js";
import { matchCurves } from "./witness/match-curves.js";
import { traceWitness } from "./witness/trace-witness.js";

/** The share of the curves' size below which no effort goes into a tighter bound. */
const RESOLUTION = 1e-10;
const NEAR_MISS = 1.03;

/**
 * A proven upper bound on the Fréchet distance between two curves, and so on their Hausdorff distance. They may differ
 * in degree, knots and domain; direction counts. For curves that follow each other it is typically within 2% of the
 * truth, down to 1e-10 of their size.
 *
 * @param tolerance If the bound is only just above it, more work goes into proving it.
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` for a malformed curve, or for two that differ in dimension.
 * @example
 * ```js
 * import { shapeDistance } from "@lowerdeg/bernstein";
 *
 * const line = { points: [[0, 0], [2, 0]] };
 * const uneven = { points: [[0, 0], [0.1, 0], [2, 0]] };
 * console.log(shapeDistance(uneven, line) < 1e-6); // => true
 * ```
 * @see `docs/bound.md`
 * @group Measuring
 */
export function shapeDistance(a: Curve, b: Curve, tolerance = 0): number {
  const [first, second] = toComparable(a, b);
  const { scale } = first.frame;
  let least = certify(first, second);
  if (least * scale <= RESOLUTION) return least;

  const tighten = (
    p: Piecewise,
    q: Piecewise,
    guide: Guide,
    snaps: boolean,
    enough: number,
    limit = (least * scale) / TIGHTNESS,
  ): void => {
    const trace = traceWitness(p, q, guide, { enough, limit, snaps });
    if (!trace) return;
    const witness = [p.breaks[0], q.breaks[0], NO_BEND].concat(trace.nodes);
    least = Math.min(least, certifyShape(p, q, witness, trace.bound / scale));
  };
  const guide = matchCurves(first, second);
  // Feet are the best partners on curves that are close. Near a hairpin they may be misled, but seldom from both sides.
  tighten(first, second, guide, true, RESOLUTION);
  if (least * scale > 2 * RESOLUTION)
    tighten(second, first, { first: guide.second, second: guide.first }, true, RESOLUTION);
  // On curves far apart, only the guide sees the whole.
  if (least * scale > guide.leash) tighten(first, second, guide, false, Math.max(RESOLUTION, guide.leash));
  const goal = tolerance * scale * (1 - 1e-5);
  if (least > tolerance && least < NEAR_MISS * tolerance) tighten(first, second, guide, true, goal, goal);
  return least;
}
