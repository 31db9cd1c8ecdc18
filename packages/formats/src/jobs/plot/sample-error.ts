import { evaluator } from "@lowerdeg/bspline";
import { locatePoints } from "@lowerdeg/bspline/points";
import { type Curve, isSurface, type Point } from "@lowerdeg/core";
import { curveDegree, curveKnots } from "@lowerdeg/core/kit";
import type { Pair } from "./scene.js";
import { between, byFraction, strandsOf } from "./strands.js";

/** How many of the nearest chords are searched: where a curve crosses itself, the nearest may be the wrong one. */
const CANDIDATES = 3;
export const SURFACE_LINES = 25;

const distance = (a: Point, b: Point): number => Math.hypot(...a.map((x, k) => x - b[k]));

function squaredDistanceToChord(point: Point, a: Point, b: Point): number {
  let [along, length, squared] = [0, 0, 0];
  for (let k = 0; k < point.length; k++) {
    along += (point[k] - a[k]) * (b[k] - a[k]);
    length += (b[k] - a[k]) ** 2;
  }
  const t = Math.min(1, Math.max(0, along / length || 0));
  for (let k = 0; k < point.length; k++) squared += (point[k] - a[k] - t * (b[k] - a[k])) ** 2;
  return squared;
}

/** The least distance met on Gauss–Newton steps toward a point, along a curve on [0, 1]. */
function descend(at: (t: number) => Point, target: Point): number {
  const step = 1e-4;
  let [t, least] = [0.5, Infinity];
  for (let round = 0; round < 8; round++) {
    const here = at(t);
    const reached = distance(here, target);
    if (reached > 0.999 * least) return Math.min(reached, least);
    least = reached;
    const h = t < 0.5 ? step : -step;
    const ahead = at(t + h);
    const along = here.reduce((sum, x, k) => sum + (target[k] - x) * (ahead[k] - x), 0);
    t = Math.min(1, Math.max(0, t + ((h * along) / distance(ahead, here) ** 2 || 0)));
  }
  return least;
}

/** A function from a point to its distance from a curve. */
function distanceFrom(curve: Curve): (point: Point) => number {
  const at = evaluator(curve);
  const breaks = [...new Set(curveKnots(curve).slice(curveDegree(curve), curve.points.length + 1))];
  const steps = Math.max(1, Math.min(4 * curveDegree(curve), Math.floor(20_000 / breaks.length)));
  const cuts = breaks.flatMap((end, i) =>
    i === 0 ? end : Array.from({ length: steps }, (_, step) => between(breaks[i - 1], end, (step + 1) / steps)),
  );
  const corners = cuts.map(at);
  return (point) => {
    const gaps = corners.slice(1).map((corner, i) => squaredDistanceToChord(point, corners[i], corner));
    let nearest = Infinity;
    for (let candidate = 0; candidate < Math.min(CANDIDATES, gaps.length); candidate++) {
      const i = gaps.reduce((best, gap, k) => (gap < gaps[best] ? k : best), 0);
      gaps[i] = Infinity;
      nearest = Math.min(
        nearest,
        descend((fraction) => at(between(cuts[i], cuts[i + 1], fraction)), point),
      );
    }
    return nearest;
  };
}

/** The distance of each point from its place on a curve, at the nearest of `steps + 1` steps; 0 where there is no point. */
function errorAtPoints({ points }: Curve, curve: Curve, steps: number): number[] {
  const errors = new Array<number>(steps + 1).fill(0);
  const at = evaluator(curve);
  for (const [i, t] of locatePoints(points, curve).parameters.entries()) {
    const step = Math.round((i * steps) / (points.length - 1));
    errors[step] = Math.max(errors[step], distance(points[i], at(t)));
  }
  return errors;
}

/**
 * The error at `steps + 1` even steps along the original: at equal parameter, or for the shape metric to the nearest
 * point. A surface gives the worst of several lines along u. These are samples, and prove nothing.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` for a malformed curve.
 * @example
 * ```js
 * import { sampleError } from "@lowerdeg/formats/plot";
 *
 * const [before, after] = [{ points: [[0, 0], [1, 2], [2, 0]] }, { points: [[0, 0], [2, 0]] }];
 * console.log(sampleError({ before, after }, 2).join(" ")); // => 0 1 0
 * ```
 * @see `docs/cli.md#plot`
 * @group Measuring
 */
export function sampleError(pair: Omit<Pair, "errorBound" | "tolerance">, steps: number): number[] {
  const { before, after, metric, scale = 1 } = pair;
  if (pair.atPoints) return errorAtPoints(before as Curve, after as Curve, steps).map((error) => scale * error);
  const strands = strandsOf(after, [SURFACE_LINES, 0]);
  const [originals, results] = [strandsOf(before, [SURFACE_LINES, 0]), strands].map((all) => all.map(byFraction));
  const toNearest = metric === "shape" ? strands.map(distanceFrom) : undefined;
  function errorAt(fraction: number): number {
    // Both boundaries of an interval curve may stand for one plain curve.
    const points = results.map((_, i) => (originals[i] ?? originals[0])(fraction));
    if (toNearest) return Math.max(...points.map((point, i) => toNearest[i](point)));
    const moves = results.map((result, i) => result(fraction).map((x, k) => Math.abs(x - points[i][k])));
    if (isSurface(after)) return Math.max(...moves.map((move) => Math.hypot(...move)));
    // The worst corner of an interval curve's box. The box of a plain curve is a point.
    return Math.hypot(...moves[0].map((_, k) => Math.max(...moves.map((move) => move[k]))));
  }
  return Array.from({ length: steps + 1 }, (_, step) => scale * errorAt(step / steps));
}
