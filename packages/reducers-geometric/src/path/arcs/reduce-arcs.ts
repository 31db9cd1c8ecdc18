import { shapeDistance } from "@lowerdeg/bernstein";
import { TURN } from "@lowerdeg/bernstein/kit";
import { type Curve, LowerdegError, type Point, type Reduction } from "@lowerdeg/core";
import { centreOffset, checkResultSize, conicsOf, unitRadius, validateCurve } from "@lowerdeg/core/kit";
import { boundLine } from "../certify/line-bound.js";
import { breaksOf, fitPath } from "../fit-path.js";
import { type PathOptions, routeFor, toGoal, unweighted, worldBound } from "../goal.js";
import type { Route } from "../route/route.js";
import type { ArcSegment } from "./arc.js";
import { arcKind } from "./arc-kind.js";
import { arcsAndEdges } from "./circles.js";
import { type Plane, planeOf } from "./plane.js";

/** A line or a circular arc. */
export interface Arc {
  readonly from: Point;
  readonly to: Point;
  /** As in DXF: the tangent of a quarter of the angle, positive anticlockwise. It is 0 for a line. */
  readonly bulge: number;
  /** Absent for a line. */
  readonly centre?: Point;
  readonly radius?: number;
}

/** The result of {@link reduceArcs}. Its `curve` is a rational quadratic, and the bound holds for both that and `arcs`. */
export interface ArcReduction extends Reduction {
  /** Each `from` is the `to` before it, to the bit. A curve that is one point has none. */
  readonly arcs: readonly Arc[];
  /** For a curve in space: the unit normal of its plane, round which the bulges turn. */
  readonly normal?: Point;
}

function toArc(plane: Plane, { start, end, bulge }: ArcSegment): Arc {
  const [from, to] = [start.stored.slice(), end.stored.slice()];
  if (bulge === 0) return { from, to, bulge };
  const [dx, dy] = [end.point[0] - start.point[0], end.point[1] - start.point[1]];
  const aside = centreOffset(bulge);
  const centre = plane.store([start.point[0] + dx / 2 - aside * dy, start.point[1] + dy / 2 + aside * dx]);
  return {
    from,
    to,
    bulge,
    centre,
    radius: (Math.sqrt(dx * dx + dy * dy) * unitRadius(bulge)) / plane.whole.frame.scale,
  };
}

function toCurve(route: Route, plane: Plane, segments: readonly ArcSegment[]): Curve {
  const points = [segments[0].start.stored.slice()];
  const weights = [1];
  const stops: number[] = [];
  for (const { start, end, bulge } of segments) {
    const conics = conicsOf(start.point, end.point, bulge);
    for (const [i, point] of conics.points.entries()) {
      points.push((i < conics.points.length - 1 ? plane.store(point) : end.stored.slice()) as number[]);
      weights.push(i % 2 ? 1 : conics.weight);
      if (i % 2 === 0) stops.push(start.at + ((end.at - start.at) * i) / conics.points.length);
    }
  }
  const breaks = breaksOf(route, stops);
  const knots = [breaks[0]];
  for (const at of breaks) knots.push(at, at);
  knots.push(breaks[stops.length]);
  return { degree: 2, points, knots, weights };
}

/** The pieces of a polyline that have a length. */
function ownCount({ source: { count, coefficients: c } }: Route): number {
  let lines = 0;
  for (let at = 0; at < 4 * count; at += 4) if (c[at] !== c[at + 2] || c[at + 1] !== c[at + 3]) lines++;
  return lines;
}

/** A polyline's own lines, without those of no length. */
function ownLines(route: Route): ArcSegment[] {
  checkResultSize(2 * ownCount(route) + 1, route.asked);
  const lines: ArcSegment[] = [];
  const last = route.source.count - 1;
  let start = route.endOf(0, 0);
  for (let piece = 0; piece <= last; piece++) {
    const end = route.endOf(piece, 1);
    if (end.point.every((x, d) => x === start.point[d])) continue;
    const bound = boundLine(route.partBetween(start.at, end.at), start.point, end.point, 0) + route.space.noise;
    lines.push({ start, end, bulge: 0, bound });
    start = end;
  }
  return lines;
}

/**
 * Lines and circular arcs within a proven Fréchet distance of a flat curve, in any plane. They meet with a common tangent
 * wherever the curve is smooth. What is a line or an arc within the tolerance comes back as one, and a circle as two halves.
 * A curve that is not flat needs {@link reduceLines}.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` or `INVALID_OPTION` for bad input, `TOLERANCE_UNREACHABLE` for a
 * tolerance that rounding would use up, `UNSUPPORTED` for a curve that is not flat or jumps, `ENDS_UNREACHABLE` for ends
 * above G1, or `LIMIT_EXCEEDED` for over 100,000 arcs.
 * @example
 * ```js
 * import { reduceArcs } from "@lowerdeg/reducers-geometric/path";
 *
 * const quarter = { points: [[10, 0], [10, 5.523], [5.523, 10], [0, 10]] };
 * const { arcs } = reduceArcs(quarter, { tolerance: 0.01 });
 * console.log(arcs.length, arcs[0].radius.toFixed(2)); // => 1 10.00
 * ```
 * @see `docs/methods/arcs.md`
 * @group Reducing
 */
export function reduceArcs(input: Curve, options: PathOptions): ArcReduction {
  validateCurve(input);
  const goal = toGoal(options, "arcs");
  const curve = unweighted(input);
  const plane = planeOf(curve, goal);
  const route = routeFor(curve, plane, goal, arcsAndEdges);
  const { turns, source } = route;
  const gap = turns.kinds.indexOf(TURN.gap);
  if (gap >= 0) {
    const at = route.parameterAt(source.breaks[gap]);
    throw new LowerdegError("UNSUPPORTED", `the curve jumps at t = ${at}, which arcs cannot follow; split it there`);
  }
  const normal = plane.normal && { normal: plane.normal };
  if (!turns.directions) {
    const [first, last] = [route.endOf(0, 0).stored, route.endOf(source.count - 1, 1).stored];
    const point = { degree: 2, points: [first, first.slice(), last] };
    return { curve: point, errorBound: shapeDistance(curve, point), metric: "shape", arcs: [], ...normal };
  }
  const isPolyline = source.degree === 1;
  const most = isPolyline ? ownCount(route) - 1 : Infinity;
  const kindOf = (each: Route) => arcKind(each, plane, goal.smooth);
  const fitted = isPolyline && !goal.simplify ? undefined : fitPath(route, kindOf, goal, most);
  const segments = fitted?.segments ?? ownLines(route);
  const bound = segments.reduce((worst, segment) => Math.max(worst, segment.bound), 0);
  const result = toCurve(fitted?.route ?? route, plane, segments);
  checkResultSize(result.points.length, goal.tolerance);
  const errorBound = worldBound(route, fitted ? bound : Math.hypot(bound, 2 * plane.height));
  return {
    curve: result,
    errorBound,
    metric: "shape",
    arcs: segments.map((segment) => toArc(plane, segment)),
    ...normal,
  };
}
