// A long curve in the shape metric. One count for all of it would have to suit its worst place, which gets worse with
// the length. So quadratics are shared out by need, and then added only where a gap is still too large.
import type { Effort, Reduction } from "@lowerdeg/core";
import { checkResultSize, curveDegree, curveKnots } from "@lowerdeg/core/kit";
import { type Converter, MOST_SEARCHED } from "../converter.js";
import { draftByShape } from "../general/fit.js";
import { Source } from "../general/source.js";
import { divide, firstSpacing } from "../general/spacing.js";
import { mend, roundInPlace, type Spline } from "./mend.js";

/** A curve of more pieces is long. */
const LONG = 128;
/** With more quadratics than this to a piece, uneven intervals cost more than they gain. */
const DENSE = 3;
/** The gap, in tolerances, that the intervals are spread for. */
const TARGET = { fast: 0.55, best: 0.75 };
const ITERATIONS = { fast: 4, best: 16 };
const ROUNDS = { spread: 10, mend: 16 };
/** In one round an interval becomes at most this many, or at least this share of one. */
const CHANGE = { most: 4, least: 0.6 };
/** About how much of a gap is due to the grid. More quadratics do nothing against that. */
const GRID_NOISE = 0.3;

/** The most quadratics that are fitted by shape, which takes about a second for each ten thousand. */
const MOST = 100_000;
/** A curve of more pieces than `from` is first tried in so many slices of so many pieces. */
const TRIAL = { from: 8192, slices: 8, pieces: 64 };

/** Whether {@link fitLong} is for a curve. */
export const isLong = ({ ready, source: { goal, pieces } }: Converter, estimate: number): boolean =>
  !ready &&
  goal.metric === "shape" &&
  goal.tolerance < Infinity &&
  pieces.count > LONG &&
  (estimate <= DENSE * pieces.count || estimate > MOST_SEARCHED);

/** A spline with about equal gaps, if each goes as the cube of its interval's length. */
function spread(source: Source, effort: Effort): Spline {
  const { pieces, allowed, goal } = source;
  const noise = goal.round ? GRID_NOISE * pieces.frame.scale : 0;
  let stations = divide(firstSpacing(pieces), Math.ceil(pieces.count / 2));
  for (let round = 0, isSettled = false; ; round++) {
    const draft = draftByShape(source, stations, source.ends, ITERATIONS[isSettled ? effort : "fast"]);
    if (isSettled || round === ROUNDS.spread) return draft;
    const gaps = source.certify(draft.control, draft.stations, true).gaps?.() ?? new Float64Array(stations.length - 1);
    const shares = gaps.map((gap) => {
      const share = Math.cbrt(Math.max(0, gap - noise) / (TARGET[effort] * allowed));
      return Math.min(CHANGE.most, Math.max(CHANGE.least, share));
    });
    const count = Math.max(2, Math.round(shares.reduce((sum, share) => sum + share)));
    checkResultSize(count + 2, goal.tolerance);
    isSettled = round > 0 && Math.abs(count - shares.length) <= 0.08 * count;
    stations = divide(stations, count, (i) => shares[i]);
  }
}

/** Whether a long curve needs too many quadratics. The estimate misses corners, so a very long one is tried in slices. */
export function isTooLong({ curve, source: { goal, pieces } }: Converter, estimate: number): boolean {
  if (estimate > MOST || pieces.count <= TRIAL.from) return estimate > MOST;
  const [degree, knots, { length }] = [curveDegree(curve), curveKnots(curve), curve.points];
  const size = Math.ceil((TRIAL.pieces * length) / pieces.count);
  let count = 0;
  for (let i = 0; i < TRIAL.slices; i++) {
    const from = Math.floor(((i + 0.5) * (length - size - degree)) / TRIAL.slices);
    const to = from + size + degree;
    if (knots[from + degree] === knots[to]) continue;
    const [points, weights] = [curve.points.slice(from, to), curve.weights?.slice(from, to)];
    const slice = { degree, points, weights, knots: knots.slice(from, to + degree + 1) };
    count += spread(new Source(slice, goal, true), "fast").stations.length - 1;
  }
  return (count * length) / (TRIAL.slices * size) > MOST;
}

/** A result within the tolerance, unless some gap would not close. */
export function fitLong({ shaped: source }: Converter, effort: Effort): Reduction | undefined {
  let spline = spread(source, effort);
  roundInPlace(source, spline.control);
  for (let round = 0; round < ROUNDS.mend; round++) {
    checkResultSize(spline.stations.length + 1, source.goal.tolerance);
    const { curve, errorBound, metric, gaps } = source.certify(spline.control, spline.stations, "each");
    if (errorBound <= source.goal.tolerance) return { curve, errorBound, metric };
    if (!gaps) break;
    spline = mend(source, spline, gaps(), round, ITERATIONS[round < 2 ? effort : "fast"]);
  }
  return undefined;
}
