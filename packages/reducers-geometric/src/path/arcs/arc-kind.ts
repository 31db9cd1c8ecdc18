import { lengthOf } from "@lowerdeg/bernstein/kit";
import type { Effort } from "@lowerdeg/core";
import { conicsOf } from "@lowerdeg/core/kit";
import { plus, type Vector } from "../../vector.js";
import { coverByPieces, coveredAnew } from "../cover.js";
import type { Draft, Kind, Piecework } from "../kind.js";
import { isRough, lineWork, zigzags } from "../lines/line-work.js";
import type { Circle } from "../route/primitives.js";
import type { Route, Settled } from "../route/route.js";
import { stationAt } from "../route/station.js";
import { type ArcSegment, allowanceOf, curvatureOf, flatSagitta, inSpace, measureArc } from "./arc.js";
import { unlessFlat } from "./flat-arcs.js";
import type { Plane } from "./plane.js";
import { type ArcDraft, angleFrom, centreThrough, draftArc, NO_KINK, provenArc } from "./single-arc.js";
import { TangentArcs } from "./tangent-arcs.js";

/** Noise that takes this many times as many arcs as lines has no smooth shape to give back, and becomes the lines. */
const SMOOTHNESS_COST = 2;

/** The two halves of the circle through a closed stretch's start, if they are proven and keep the tangents asked for. */
function halvesOf(route: Route, plane: Plane, start: Settled, end: Settled, centre: Vector, error: number) {
  const spoke = plus(centre, start.point, -1);
  const point = plus(centre, spoke);
  const side = (at: number): number => {
    const [x, y] = plus(route.pointAt(at), start.point, -1);
    return x * spoke[1] - y * spoke[0];
  };
  let [low, high] = [0.85 * start.at + 0.15 * end.at, 0.15 * start.at + 0.85 * end.at];
  const sense = Math.sign(side(low));
  const isTurned = ({ isPinned, direction }: Settled) =>
    isPinned && direction && Math.abs(angleFrom(direction, spoke) - (sense * Math.PI) / 2) > NO_KINK;
  if (isTurned(start) || isTurned(end)) return undefined;
  for (let round = 0; round < 50; round++) {
    if (sense * side((low + high) / 2) > 0) low = (low + high) / 2;
    else high = (low + high) / 2;
  }
  const opposite = route.settle({ at: low, point });
  const halves = [
    measureArc(route, plane, start, opposite, (sense * Math.PI) / 2, error),
    measureArc(route, plane, opposite, end, (sense * Math.PI) / 2, error),
  ];
  return halves.every(({ bound }) => bound <= route.tolerance)
    ? halves.map((half) => ({ ...half, bulge: sense }))
    : undefined;
}

/** The arcs of a known circle from one station to another. Their ends are on it only to the digits of a file. */
function arcsOn(route: Route, plane: Plane, start: Settled, end: Settled, { centre, radius, sense }: Circle) {
  const [from, to] = [plus(start.point, centre, -1), plus(end.point, centre, -1)];
  if (start.stored === end.stored)
    return halvesOf(route, plane, start, end, plus(start.point, from, -radius / lengthOf(from)), 0);
  const angle = sense * angleFrom(from, to);
  const byCentre = (angle > 0 ? angle : angle + 2 * Math.PI) / 2;
  const minor = Math.asin(lengthOf(plus(to, from, -1)) / (2 * radius));
  const byRadius = byCentre > Math.PI / 2 ? Math.PI - minor : minor;
  // Near a half circle, the radius says little of the sweep.
  const halfSweep =
    Math.abs(byRadius - byCentre) * radius <= (8 * route.turns.blur) / Math.sin(byCentre) ? byRadius : byCentre;
  const arc = measureArc(route, plane, start, end, sense * halfSweep, 0);
  return arc.bound <= route.tolerance ? [arc] : undefined;
}

/** The rational quadratics that some arcs take. */
const conicCount = (arcs: readonly ArcSegment[]): number =>
  arcs.reduce((sum, { start, end, bulge }) => sum + conicsOf(start.point, end.point, bulge).points.length, 0);

/** How to fit and prove one arc at a time, with kinks between them. */
function kinkedWork(route: Route, plane: Plane, effort: Effort): Piecework<ArcDraft, ArcSegment> {
  return {
    order: 3,
    precision: effort === "best" ? 0.003 : 0.02,
    points: 2,
    balancing: effort === "best" ? 6 : 2,
    draft: (start, to, within) =>
      draftArc(route, plane, start, typeof to === "number" ? stationAt(route, to, to - start.at, within, false) : to),
    prove: (draft, start, end) => provenArc(route, plane, draft, start, end),
  };
}

/** How to fit and prove one line at a time, in a plane. */
function straightWork(route: Route, plane: Plane): Piecework<Draft, ArcSegment> {
  const work = lineWork(route, "fast");
  return {
    ...work,
    prove(draft, start, end) {
      const { storing, height } = allowanceOf(route, plane, start, end, 0);
      const bound = inSpace((work.prove(draft, start, end)?.bound ?? Infinity) + storing, height);
      return bound <= route.tolerance ? { start, end, bulge: 0, bound } : undefined;
    },
  };
}

/** Lines and circular arcs. */
export function arcKind(route: Route, plane: Plane, smooth: boolean): Kind<ArcSegment> {
  const chains = new TangentArcs(route, plane);
  const work = kinkedWork(route, plane, "fast");
  const takesLines = isRough(route);
  const straight = takesLines || zigzags(route) ? straightWork(route, plane) : undefined;
  const written = (arcs: ArcSegment[]): ArcSegment[] =>
    arcs.some(({ start, end, bulge }) => flatSagitta(route, start, end, bulge) > 0)
      ? arcs.flatMap((arc) => unlessFlat(route, plane, arc))
      : arcs;
  return {
    smooth,
    points: 2,
    nativeCurvature: (piece) => curvatureOf(route, piece),
    exactly(start, end, { circle }) {
      const arcs = circle ? arcsOn(route, plane, start, end, circle) : [measureArc(route, plane, start, end, 0, 0)];
      return arcs && arcs[0].bound <= route.tolerance ? written(arcs) : undefined;
    },
    cover(start, end, quota) {
      const circle = start.stored === end.stored && centreThrough(route, start, end);
      const round = circle && halvesOf(route, plane, start, end, circle.centre, circle.error);
      // A circle is one, though it takes two arcs to write it.
      if (round) return round;
      const lines = straight && coverByPieces(route, straight, start, end, quota);
      if (lines && takesLines) return lines;
      const own = { ...quota, most: Math.min(quota.most, lines ? SMOOTHNESS_COST * (lines.length + 2) : Infinity) };
      const arcs = smooth ? chains.cover(start, end, own) : coverByPieces(route, work, start, end, own);
      const found = arcs && written(arcs);
      return found && found.length <= own.most ? found : quota.isTrial ? undefined : lines;
    },
    improve(old) {
      if (takesLines) return old;
      const [{ start }, { end }] = [old[0], old[old.length - 1]];
      // Joints that leave the curve may do more than kinks do.
      const kinked = smooth ? old : coveredAnew(route, kinkedWork(route, plane, "best"), old);
      const tangent = smooth ? old : chains.cover(start, end, { most: Math.ceil(1.2 * kinked.length), isTrial: true });
      const fewest = tangent && chains.improve(tangent);
      const arcs = written(fewest && fewest.length < kinked.length ? fewest : kinked);
      return arcs.length < old.length && conicCount(arcs) <= conicCount(old) ? arcs : old;
    },
  };
}
