// Covers a stretch piece by piece, each as long as it can be.

import { findPiece, furthestReach } from "@lowerdeg/bernstein/kit";
import { balanced } from "./balance.js";
import type { Draft, Piecework, Quota, Segment } from "./kind.js";
import type { Route, Settled, Station } from "./route/route.js";
import { stationAt } from "./route/station.js";

/** So many of the last segments are shared out anew. */
const BALANCED = 24;
/** A first guess covers no more pieces of the route than this, so that no stretch is read again for each segment. */
const FIRST_PIECES = 512;
/** After so many segments, the whole count is estimated from trials all along the route: one for every few of them. */
const FORECASTS = [1024, 8192];
const SEGMENTS_A_TRIAL = 16;

const firstGuess = ({ source }: Route, from: number): number =>
  source.breaks[Math.min(source.count, findPiece(source, from) + FIRST_PIECES)] - from;

/** The longest draft from a station toward the end of a stretch whose error is at most `share`. */
export function longestDraft<Own extends Draft>(
  route: Route,
  work: Pick<Piecework<Own, Segment>, "draft" | "order" | "precision">,
  start: Station,
  end: Station,
  within: readonly number[],
  guess = firstGuess(route, start.at),
  share = 1,
): Own | undefined {
  const { order, precision } = work;
  const isNoisy = route.kinksBetween(start.at, end.at) > 2;
  const attempt = (to: number) => {
    const draft = work.draft(start, to === end.at ? end : to, within);
    return share === 1 ? draft : { ...draft, error: draft.error / share };
  };
  return furthestReach(attempt, { from: start.at, limit: end.at, guess, order, precision, isNoisy });
}

type Drafting<Own extends Draft> = Pick<Piecework<Own, Segment>, "draft" | "order" | "precision" | "points">;

/** About how many segments of some length a route takes, by trials along it. */
export function forecast<Own extends Draft>(route: Route, work: Drafting<Own>, guess: number, trials: number): number {
  const { source, primitives } = route;
  const total = source.breaks[source.count];
  const densities = Array.from({ length: trials }, (_, i) => {
    // Steps of the golden ratio fall in line with no pattern of the curve.
    const at = total * (((i + 1) * 0.618034) % 1);
    const piece = findPiece(source, at);
    if (primitives.some(({ from, to }) => from <= piece && piece < to)) return 0;
    const start = stationAt(route, at, guess, [0, total], true);
    const reached = longestDraft(route, work, start, { at: total, point: route.pointAt(total) }, [0, total], guess);
    return reached && reached.end.at < total ? 1 / (reached.end.at - at) : 0;
  }).sort((a, b) => a - b);
  // A trial that starts just before a corner says little.
  return (total * densities.slice(0, -trials / 32).reduce((sum, density) => sum + density)) / trials;
}

/** Counts a segment of some length. Throws as soon as it shows that the route will take too many. */
export function countSegment<Own extends Draft>(route: Route, work: Drafting<Own>, length: number): void {
  const count = route.tally(work.points);
  if (FORECASTS.includes(count)) route.expect(forecast(route, work, length, count / SEGMENTS_A_TRIAL), work.points);
}

function longestSegment<Own extends Draft, Proven extends Segment>(
  route: Route,
  work: Piecework<Own, Proven>,
  start: Settled,
  end: Settled,
  within: readonly number[],
  guess?: number,
): (Proven & Pick<Draft, "error">) | undefined {
  for (let share = 1, length = guess; share > 1e-3; share = 0.97 * share ** 2) {
    const draft = longestDraft(route, work, start, end, within, length, share);
    if (!draft) return undefined;
    const segment = work.prove(draft, start, route.settle(draft.end));
    if (segment) return Object.assign(segment, { error: draft.error * share });
    length = (draft.end.at - start.at) * 0.9;
  }
  return undefined;
}

/** A segment without tangents that halves its length until it is proven: the way past a place that nothing smooth fits. */
function shortHop<Own extends Draft, Proven extends Segment>(
  route: Route,
  work: Piecework<Own, Proven>,
  start: Settled,
  end: Settled,
): (Proven & Pick<Draft, "error">) | undefined {
  const loose = { ...start, direction: undefined };
  for (let length = Math.min(end.at - start.at, 4 * route.tolerance), i = 0; i < 24; length /= 2, i++) {
    const at = start.at + length;
    const to =
      i === 0 && length < 4 * route.tolerance
        ? end
        : route.settle(stationAt(route, at, 0, [at, at], start.direction !== undefined));
    const segment = at > start.at && work.prove(work.draft(loose, { ...to, direction: undefined }, []), start, to);
    if (segment) return Object.assign(segment, { error: 1 });
  }
  return undefined;
}

/** The last segments, to be shared out anew. Noise gives them all the same error, so there the last one's length stands in. */
function tailOf<Own extends Draft>(route: Route, segments: readonly Own[], order: number): Own[] {
  if (!route.turns.isNoisy || route.source.degree > 1) return segments.slice(-BALANCED);
  const tail = segments.slice(-3);
  const [before, last] = tail.slice(-2).map(({ start, end }) => end.at - start.at);
  return tail.map((segment, i) => ({
    ...segment,
    error: i < tail.length - 1 ? 1 : Math.min(1, last / before) ** order,
  }));
}

/** Few proven segments from one station to another; undefined if that takes more than `most`. */
export function coverByPieces<Own extends Draft, Proven extends Segment>(
  route: Route,
  work: Piecework<Own, Proven>,
  start: Settled,
  end: Settled,
  { most, isTrial }: Quota,
): Proven[] | undefined {
  if (most < 1) return undefined;
  const within = [start.at, end.at];
  const segments: (Proven & Draft)[] = [];
  for (let here = start, guess: number | undefined; here.at < end.at; ) {
    if (segments.length > most) return undefined;
    const segment =
      longestSegment(route, work, here, end, within, guess) ?? (isTrial ? undefined : shortHop(route, work, here, end));
    if (!segment) return most === Infinity ? route.fail() : undefined;
    segments.push(segment);
    guess = segment.end.at - here.at;
    here = segment.end;
    countSegment(route, work, guess);
  }
  const tail = segments.length > 1 && work.balancing > 0 ? tailOf(route, segments, work.order) : [];
  const isStub = tail.length > 1 && tail[tail.length - 1].error < 0.5 ** work.order;
  const even =
    tail.length > 1 &&
    (balanced(route, work, tail, tail.length - 1, within) ??
      (isStub && segments.length <= most && balanced(route, work, tail, tail.length, within)));
  const fewest = even ? [...segments.slice(0, -tail.length), ...even] : segments;
  return fewest.length <= most ? fewest : undefined;
}

/** Fewer segments in the place of some others, if closer work finds them; otherwise those. */
export function coveredAnew<Own extends Draft, Proven extends Segment>(
  route: Route,
  work: Piecework<Own, Proven>,
  old: Proven[],
): Proven[] {
  return (
    coverByPieces(route, work, old[0].start, old[old.length - 1].end, { most: old.length - 1, isTrial: true }) ?? old
  );
}
