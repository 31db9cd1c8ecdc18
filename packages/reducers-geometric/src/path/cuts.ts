// Where a path must be cut, and where it may be.

import { lengthOf, TURN, tangentAt } from "@lowerdeg/bernstein/kit";
import { plus, unit, type Vector } from "../vector.js";
import type { Goal } from "./goal.js";
import type { Kind, Segment } from "./kind.js";
import { findCusps } from "./route/cusps.js";
import type { Primitive } from "./route/primitives.js";
import type { Route, Settled } from "./route/route.js";
import { seamDirection, seamPoint } from "./route/station.js";

/** A kink of fewer radians than this does not show. If it stays it keeps its tangents, so that it does not grow. */
const VISIBLE_KINK = 0.02;
/** A turn round a radius below this share of the tolerance is a cusp. */
const CUSP_RADIUS = 1e-3;
/** A line or an arc of the input is worth keeping from this many tolerances of length on. */
const SHORTEST_NATIVE = 8;

/** Why a path is cut. Of two cuts in one place, the one with the later cause stays. */
export const OPTIONAL = 0;
const [CUSP, PRIMITIVE, CORNER] = [1, 2, 3];

/** The end of one stretch, and the start of the next. */
export interface Cut {
  readonly before: Settled;
  readonly after: Settled;
  readonly cause: number;
  /** For an optional cut: how far the input turns here, in radians, and whether a segment of the input starts or ends. */
  readonly angle?: number;
  readonly isNative?: boolean;
}

function tangentsAt({ source, turns }: Route, piece: number): [Vector, Vector] | undefined {
  const [back, ahead] = [
    tangentAt(source, piece - 1, 1, turns.negligible),
    tangentAt(source, piece, 0, turns.negligible),
  ];
  return back && ahead && [back.direction.map((x) => -x), ahead.direction];
}

/** The pieces that start where some pieces that are one segment of the kind start or end. */
function nativeBorders(route: Route, kind: Kind<Segment>): Set<number> {
  const { source, tolerance, turns } = route;
  const borders = new Set<number>();
  if (source.degree < 2 || !kind.nativeCurvature) return borders;
  let same = { start: 0, curvature: kind.nativeCurvature(0) };
  for (let piece = 1; piece <= source.count; piece++) {
    if (piece < source.count && source.breaks[piece + 1] - source.breaks[piece] <= source.degree * turns.negligible)
      continue;
    const curvature = piece < source.count ? kind.nativeCurvature(piece) : undefined;
    if (curvature === same.curvature || Math.abs((curvature ?? Number.NaN) / (same.curvature ?? Number.NaN) - 1) < 1e-6)
      continue;
    if (same.curvature !== undefined && source.breaks[piece] - source.breaks[same.start] > SHORTEST_NATIVE * tolerance)
      borders.add(same.start).add(piece);
    same = { start: piece, curvature };
  }
  return borders;
}

/** The forward unit tangent of a primitive at one of its points. */
function headingOf(route: Route, { from, to, circle }: Primitive, point: Vector): number[] | undefined {
  const { breaks } = route.source;
  if (!circle) return unit(plus(route.pointAt(breaks[to]), route.pointAt(breaks[from]), -1));
  const [x, y] = plus(point, circle.centre, -1);
  return unit([-circle.sense * y, circle.sense * x]);
}

/** A station that a primitive leads into or out of. One line or arc may meet it with a kink that does not show. */
const besidePrimitive = (route: Route, station: Settled, primitive: Primitive): Settled => ({
  ...station,
  direction: headingOf(route, primitive, station.point),
  leeway: VISIBLE_KINK,
});

/** The first and the last station of a path. */
export function endsOf(route: Route, { tangents, movesStart }: Goal, smooth: boolean): [Settled, Settled] {
  const { source, turns, primitives } = route;
  const { kinds, isClosed, directions } = turns;
  const [start, last] = [0, 1].map((side) => route.endOf(side * (source.count - 1), side, directions?.[side]));
  const beside = primitives[0]?.from === 0 ? primitives[0] : primitives.findLast(({ to }) => to === source.count);
  const isAdrift = movesStart && isClosed && kinds[0] <= TURN.slight && turns.isNoisy && source.degree === 1 && !beside;
  const { point, stored } = isAdrift ? route.settle({ at: 0, point: seamPoint(route) }) : start;
  const ends = [{ ...start, point, stored }, isClosed ? { ...last, point, stored } : last];
  const held = (station: Settled, side: number): Settled => {
    if (tangents?.[side]) return { ...station, isPinned: true };
    if (smooth && isClosed && kinds[0] <= TURN.slight) {
      if (beside) return besidePrimitive(route, station, beside);
      return { ...station, direction: seamDirection(route) };
    }
    // The first edge of a traced outline does not say where the outline is going.
    const isTurn = (kind: number, piece: number): boolean => piece > 0 && kind !== TURN.smooth;
    const isTraced = source.degree === 1 && (side ? kinds.findLast(isTurn) : kinds.find(isTurn)) === TURN.slight;
    return smooth && !tangents && !isTraced ? { ...station, leeway: Infinity } : { ...station, direction: undefined };
  };
  return [held(ends[0], 0), held(ends[1], 1)];
}

/** The cuts inside a path, in order. */
export function cutsOf(route: Route, kind: Kind<Segment>, { simplify }: Goal): Cut[] {
  const { source, turns, tolerance, primitives } = route;
  const borders = nativeBorders(route, kind);
  const cuts: Cut[] = [];
  for (let piece = 1, next = 0; piece < source.count; piece++) {
    while (primitives[next]?.to < piece) next++;
    const [turn, primitive] = [turns.kinds[piece], primitives[next]?.from <= piece ? primitives[next] : undefined];
    // A tracer's lines and curves meet at kinks that are to be rounded off.
    const isNative = borders.has(piece) && !(simplify && turn === TURN.slight && turns.angles[piece] > VISIBLE_KINK);
    if (primitive ? primitive.from < piece && piece < primitive.to : turn <= TURN.slight && !isNative) continue;
    const after = route.endOf(piece, 0);
    if (turn >= TURN.corner) {
      cuts.push({ before: turn === TURN.gap ? route.endOf(piece - 1, 1) : after, after, cause: CORNER });
      continue;
    }
    const angle = turns.angles[piece];
    if (primitive) {
      const station = kind.smooth && turn <= TURN.slight ? besidePrimitive(route, after, primitive) : after;
      cuts.push({ before: station, after: station, cause: PRIMITIVE });
      continue;
    }
    const [into, out] = (kind.smooth && angle < VISIBLE_KINK && tangentsAt(route, piece)) || [];
    const before = { ...after, direction: into };
    cuts.push({ before, after: { ...after, direction: out }, cause: OPTIONAL, angle, isNative });
  }
  for (const at of findCusps(source, CUSP_RADIUS * tolerance)) {
    const station = route.settle({ at, point: route.pointAt(at) });
    cuts.push({ before: station, after: station, cause: CUSP });
  }
  cuts.sort((a, b) => a.after.at - b.after.at);
  return withoutCrowding(route, cuts);
}

/** Drops each cut that would leave a stretch of no extent. */
function withoutCrowding(route: Route, cuts: readonly Cut[]): Cut[] {
  const { source, turns } = route;
  const last = source.breaks[source.count];
  const isEmpty = (from: Settled, to: Settled): boolean => {
    const isNear = (point: readonly number[]) => lengthOf(plus(point, from.point, -1)) <= turns.negligible;
    return isNear(to.point) && [0.3, 0.6].every((share) => isNear(route.pointAt(from.at + share * (to.at - from.at))));
  };
  const isGap = ({ before, after }: Cut): boolean => before.stored !== after.stored;
  const kept: Cut[] = [];
  if (cuts.length === 0) return kept;
  const [start, end] = [route.endOf(0, 0), route.endOf(source.count - 1, 1)];
  // Closing the seam moves the end, perhaps back onto a cut that the path has overshot.
  const closing = turns.isClosed ? 2 * lengthOf(plus(end.point, start.point, -1)) : 0;
  for (const cut of cuts) {
    const previous = kept.at(-1);
    if (!isGap(cut) && (cut.after.at >= last - closing || isEmpty(cut.after, end))) continue;
    if (isGap(cut) || !isEmpty(previous?.after ?? start, cut.before)) kept.push(cut);
    else if (previous && previous.cause < cut.cause) kept[kept.length - 1] = cut;
  }
  return kept;
}
