import { lengthOf, type Piecewise } from "@lowerdeg/bernstein/kit";
import { CENTRE_ROUNDING, conicsOf, unitRadius } from "@lowerdeg/core/kit";
import { plus, type Vector } from "../../vector.js";
import { boundArc } from "../certify/arc-bound.js";
import { boundTraced, guideBy } from "../certify/traced-bound.js";
import type { Segment } from "../kind.js";
import type { Route, Settled, Station } from "../route/route.js";
import { pointOn, Sampler } from "../route/sample.js";
import type { Plane } from "./plane.js";

/** A proven line or arc. */
export interface ArcSegment extends Segment {
  /** The tangent of a quarter of its sweep. */
  readonly bulge: number;
}

const sampler = new Sampler();

/** No arc sweeps more than twice this: nearer to a full turn, its ends would say too little about it. */
export const WIDEST_HALF_SWEEP = 3.05;
/** An arc of less than this half sweep is flat if it is also within half the tolerance of its chord, or is vast. */
const FLATTEST = 1.25e-3;
/** The same for an arc that keeps a tangent which was asked for. */
const FLATTEST_PINNED = 4e-7;
/** An arc is vast if its radius is this many times the curve's size. */
const VAST = 1000;

const chordOf = ({ point: from }: Station, { point: to }: Station): number =>
  Math.sqrt((to[0] - from[0]) ** 2 + (to[1] - from[1]) ** 2);

/** The sagitta of an arc that is a line in all but name; otherwise 0. */
export function flatSagitta(route: Route, start: Station, end: Station, bulge: number): number {
  if (!(2 * Math.abs(bulge) < (start.isPinned || end.isPinned ? FLATTEST_PINNED : FLATTEST))) return 0;
  const chord = chordOf(start, end);
  const sagitta = (Math.abs(bulge) * chord) / 2;
  return sagitta <= route.tolerance / 2 || chord * unitRadius(bulge) > 2 * VAST * route.source.radius ? sagitta : 0;
}

/** What an arc adds to its distance from the route in the plane, and how large that may be. Fit and proof both go by it. */
export function allowanceOf(route: Route, plane: Plane, start: Station, end: Station, bulge: number) {
  const chord = chordOf(start, end);
  const flat = flatSagitta(route, start, end, bulge);
  const radius = bulge === 0 || flat > 0 ? 0 : chord * unitRadius(bulge);
  // Past a half turn, what moves an end moves the far side by more.
  const lever = Math.abs(bulge) > 1 ? 1 + radius / chord : 1;
  const storing = lever * (plane.noise + CENTRE_ROUNDING * radius);
  const height = 2 * lever * plane.height;
  // The lines that will stand for a flat arc need some room of their own.
  const whole = route.tolerance - (flat > 0 ? Math.min(1.001 * flat + 2 * plane.noise, route.tolerance / 4) : 0);
  return { storing, height, whole, limit: Math.max(0, Math.sqrt(Math.max(0, whole ** 2 - height ** 2)) - storing) };
}

/** A bound in space, from one in a plane and one across it. */
export const inSpace = (bound: number, height: number): number =>
  height > 0 ? Math.hypot(bound, height) * (1 + 4 * Number.EPSILON) : bound;

/** The traced bound of an arc, for a curve that turns back along it or comes near its centre. */
function boundByTracing(
  part: Piecewise,
  from: Vector,
  to: Vector,
  bulge: number,
  enough: number,
  limit: number,
): number {
  const { points, weight } = conicsOf(from, to, bulge);
  const count = points.length / 2;
  const knots = [0, ...Array.from({ length: 2 * count + 2 }, (_, i) => i >> 1), count];
  const curve = {
    degree: 2,
    points: [from, ...points],
    knots,
    weights: [from, ...points].map((_, i) => (i % 2 ? weight : 1)),
  };
  const samples = sampler.sample(part, [part.breaks[0], part.breaks[part.count]], 16);
  const passed = [0];
  for (let i = 2; i < 2 * samples.count; i += 2) {
    const { points: p } = samples;
    passed.push(passed[passed.length - 1] + Math.hypot(p[i] - p[i - 2], p[i + 1] - p[i - 1]));
  }
  return boundTraced(
    part,
    curve,
    guideBy(samples, (i) => passed[i] / passed[passed.length - 1], count),
    enough,
    limit,
  );
}

/**
 * An arc between two stations with its bound, which may be above the tolerance. The bound holds for all that is stored of
 * it: its ends and bulge, its centre and radius, and its rational quadratics.
 *
 * @param sampled About how far it is from the route.
 */
export function measureArc(
  route: Route,
  plane: Plane,
  start: Settled,
  end: Settled,
  halfSweep: number,
  sampled: number,
): ArcSegment {
  const bulge = Math.tan(halfSweep / 2) + 0;
  const { storing, height, whole, limit } = allowanceOf(route, plane, start, end, bulge);
  if (!(chordOf(start, end) > 0 && end.at > start.at && Math.abs(halfSweep) <= WIDEST_HALF_SWEEP && limit > 0))
    return { start, end, bulge, bound: Infinity };
  const part = route.partBetween(start.at, end.at);
  let bound = boundArc(
    part,
    start.point,
    end.point,
    bulge,
    Math.min(0.998 * limit, Math.max(1.2 * sampled, limit / 1000)),
  );
  if (bound > 1.1 * limit)
    bound = Math.min(bound, boundByTracing(part, start.point, end.point, bulge, sampled, 0.999 * limit));
  bound = inSpace(bound + storing, height);
  return { start, end, bulge, bound: bound <= whole ? bound : bound + (route.tolerance - whole) * 1.001 };
}

/** The curvature of a piece that is a line or a circular arc, to within the digits of a file. */
export function curvatureOf({ source, tolerance }: Route, piece: number): number | undefined {
  const { degree, width, dimension, coefficients: c } = source;
  const first = piece * (degree + 1) * width;
  const last = first + degree * width;
  const value = (at: number, d: number): number => (width > dimension ? c[at + d] / c[at + dimension] : c[at + d]);
  let square = 0;
  for (let d = 0; d < dimension; d++) square += (value(last, d) - value(first, d)) ** 2;
  let [across, along] = [0, 0];
  for (let at = first + width; at < last; at += width) {
    let [offset, product] = [0, 0];
    for (let d = 0; d < dimension; d++)
      product += (value(at, d) - value(first, d)) * (value(last, d) - value(first, d));
    along = product / square;
    for (let d = 0; d < dimension; d++)
      offset += (value(at, d) - value(first, d) - along * (value(last, d) - value(first, d))) ** 2;
    across = Math.max(across, along >= -1e-9 && along <= 1 + 1e-9 ? Math.sqrt(offset) : Infinity);
  }
  if (across <= Math.min(1e-8 * Math.sqrt(square), tolerance / 16)) return 0;
  if (width !== 3 || dimension !== 2 || degree < 2) return undefined;
  const points = [0, 0.5, 1, 0.2, 0.7].map((u) => {
    const point = [0, 0];
    pointOn(source, piece, u, point, 0);
    return point;
  });
  const curvatureBy = (middle: Vector): number => {
    const [a, b] = [plus(middle, points[0], -1), plus(points[2], middle, -1)];
    return (2 * (a[0] * b[1] - a[1] * b[0])) / (lengthOf(a) * lengthOf(b) * Math.sqrt(square));
  };
  const curvature = curvatureBy(points[1]);
  return points.slice(3).every((point) => Math.abs(curvatureBy(point) / curvature - 1) < 1e-7) ? curvature : undefined;
}
