// The path fitter: it cuts a curve at its corners and cusps, and has a kind of segment cover each stretch.

import { TURN } from "@lowerdeg/bernstein/kit";
import type { Point, Reduction } from "@lowerdeg/core";
import { checkResultSize } from "@lowerdeg/core/kit";
import { type Cut, cutsOf, endsOf, OPTIONAL } from "./cuts.js";
import { type Goal, routeFor, worldBound } from "./goal.js";
import type { Kind, Segment } from "./kind.js";
import type { Route, Settled } from "./route/route.js";

/**
 * A kink bends the segments beside it by its angle times their length. Smoothing is tried over all kinks that bend them
 * by fewer tolerances than the first figure, and where that fails, over those below the second.
 */
const SMOOTHING_TRIALS = [100, 12];

/** What keeping the meant shape may cost, as a factor on the segments of a plain fit. */
const SIMPLIFY_COST = 1.09;
/** `best` seldom saves more than this factor. */
const BEST_GAIN = 1.2;

/** The segments between two cuts, and the cut at their end unless that ends the path. */
interface Stretch<Own> {
  readonly start: Settled;
  readonly end: Settled;
  readonly segments: Own[];
  /** Whether they are a line or an arc that was meant. */
  readonly isExact?: boolean;
  readonly cut?: Cut;
  /** How many stretches from here on could not be made one. */
  failed?: number;
}

const lengthOfSegment = (segment?: Segment): number => (segment ? segment.end.at - segment.start.at : 0);

/** The most segments that may replace those of some stretches, in order to do without the cuts between them. */
function allowance<Own>(row: readonly Stretch<Own>[], smooth: boolean, { simplify }: Goal): number {
  const count = row.reduce((sum, { segments }) => sum + segments.length, 0);
  const hasNative = row.some(({ cut }, i) => i < row.length - 1 && cut?.isNative);
  // The input's own lines and arcs stay, unless they and their neighbours are one.
  if (hasNative) return simplify ? count - 1 : Math.min(1, count - 1);
  return smooth ? count : count - 1;
}

/** Does without the optional cuts that bend by less than `most` tolerances, where that costs nothing. */
function smoothOver<Own extends Segment>(
  stretches: readonly Stretch<Own>[],
  most: number,
  route: Route,
  kind: Kind<Own>,
  goal: Goal,
): Stretch<Own>[] {
  const mayGo = (i: number): boolean => {
    const { cause, angle = 0, isNative } = stretches[i].cut ?? {};
    if (cause !== OPTIONAL) return false;
    const beside = Math.min(
      lengthOfSegment(stretches[i].segments.at(-1)),
      lengthOfSegment(stretches[i + 1].segments[0]),
    );
    // The second trial leaves the input's own segments alone, so that they do not hold up the kinks between them.
    return angle * beside < most * route.tolerance && (most === SMOOTHING_TRIALS[0] || !isNative);
  };
  const out: Stretch<Own>[] = [];
  for (let first = 0, last = 0; first < stretches.length; first = ++last) {
    while (mayGo(last)) last++;
    const row = stretches.slice(first, last + 1);
    const [{ start, failed }, { end, cut }] = [stretches[first], stretches[last]];
    const segments =
      row.length > 1 &&
      failed !== row.length &&
      kind.cover(start, end, { most: allowance(row, kind.smooth, goal), isTrial: true });
    if (segments) out.push({ start, end, segments, cut });
    else {
      row[0].failed = row.length;
      for (const stretch of row) out.push(stretch);
    }
  }
  return out;
}

/** Proven segments that cover a route; undefined if that takes more than `most`. */
function coverRoute<Own extends Segment>(route: Route, kind: Kind<Own>, goal: Goal, most: number): Own[] | undefined {
  const { source, primitives, fewest } = route;
  // Noise is nearly all corners, and is given up before any work.
  if (fewest > most && !primitives.some(({ circle }) => circle)) return undefined;
  checkResultSize(fewest * kind.points, route.asked);
  const [first, last] = endsOf(route, goal, kind.smooth);
  const cuts = cutsOf(route, kind, goal);
  const allowed = goal.effort === "best" ? Math.ceil(BEST_GAIN * most) : most;
  let stretches: Stretch<Own>[] = [];
  for (let i = 0, next = 0; i <= cuts.length; i++) {
    const [start, end] = [cuts[i - 1]?.after ?? first, cuts[i]?.before ?? last];
    const middle = (start.at + end.at) / 2;
    while (next < primitives.length && source.breaks[primitives[next].to] < middle) next++;
    const exact = source.breaks[primitives[next]?.from] < middle && kind.exactly(start, end, primitives[next]);
    const segments = exact || kind.cover(start, end, { most: allowed });
    if (!segments) return undefined;
    stretches.push({ start, end, segments, cut: cuts[i], isExact: Boolean(exact) });
  }
  if (cuts.some(({ cause }) => cause === OPTIONAL)) {
    for (const trial of SMOOTHING_TRIALS) stretches = smoothOver(stretches, trial, route, kind, goal);
  }
  const segments: Own[] = [];
  for (const { segments: own, isExact } of stretches)
    for (const segment of goal.effort === "best" && !isExact && own.length > 1 ? kind.improve(own) : own)
      segments.push(segment);
  return segments.length <= most ? segments : undefined;
}

/**
 * Proven segments for a curve, and the route that they are on; undefined if that takes more than `most`.
 *
 * @param mayStay Whether the curve is of the kind already. If not, `simplify` must not make much more of it than a plain fit
 * does, though it reads its turns otherwise and keeps its edges.
 */
export function fitPath<Own extends Segment>(
  route: Route,
  kindOf: (route: Route) => Kind<Own>,
  goal: Goal,
  most: number,
  mayStay = most < Infinity,
): { route: Route; segments: Own[] } | undefined {
  const segments = coverRoute(route, kindOf(route), goal, most);
  const mayDiffer = route.primitives.length > 0 || route.turns.kinds.some((turn) => turn !== TURN.smooth);
  if (!goal.simplify || mayStay || !mayDiffer) return segments && { route, segments };
  const plainGoal = { ...goal, simplify: false, movesStart: false };
  const plain = routeFor(route.curve, route.space, plainGoal);
  const fewer = coverRoute(
    plain,
    kindOf(plain),
    plainGoal,
    segments ? Math.ceil(segments.length / SIMPLIFY_COST) - 1 : most,
  );
  return fewer ? { route: plain, segments: fewer } : segments && { route, segments };
}

/** The input's parameters for some of the route's, from its start on, and then for its end. They increase. */
export function breaksOf(route: Route, stops: readonly number[]): number[] {
  const [from, to] = [route.parameterAt(0), route.parameterAt(Infinity)];
  const increases = (breaks: readonly number[]) => breaks.every((t, i) => i === 0 || t > breaks[i - 1]);
  const own = stops.map((at) => route.parameterAt(at)).concat(to);
  if (increases(own)) return own;
  // Doubles may have no room between the input's parameters, or even in its domain.
  const even = own.map((_, i) => (i === stops.length ? to : from + ((to - from) * i) / stops.length));
  return increases(even) ? even : [...own.keys()];
}

/** Polynomial segments of one degree as a curve in the form of the input, with their bound. */
export function toPolynomialPath({
  route,
  segments,
}: {
  route: Route;
  segments: readonly (Segment & { readonly inner: readonly Point[] })[];
}): Reduction {
  const degree = segments[0].inner.length + 1;
  const breaks = breaksOf(
    route,
    segments.map(({ start }) => start.at),
  );
  const points: Point[] = [];
  const knots: number[] = [];
  let bound = 0;
  for (const [i, { start, inner, end, bound: own }] of segments.entries()) {
    const isApart = start.stored !== segments[i - 1]?.end.stored;
    bound = Math.max(bound, own);
    // A spike within the tolerance may become a point, at which a walker only waits.
    const isStart = (point: Point): boolean => point.every((x, d) => x === start.stored[d]);
    if (!isApart && isStart(end.stored) && inner.every(isStart)) continue;
    if (isApart) points.push(start.stored);
    points.push(...inner, end.stored.slice());
    for (let k = isApart ? 0 : 1; k <= degree; k++) knots.push(breaks[i]);
  }
  for (let k = 0; k <= degree; k++) knots.push(breaks[segments.length]);
  checkResultSize(points.length, route.asked);
  const curve = !route.curve.knots && segments.length === 1 ? { degree, points } : { degree, points, knots };
  return { curve, errorBound: worldBound(route, bound), metric: "shape" };
}
