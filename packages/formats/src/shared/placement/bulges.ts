// Lines and circular arcs as DXF writes them, and the way there from a curve that is made of them.

import type { Curve, Point } from "@lowerdeg/core";
import { CENTRE_ROUNDING, centreOffset, curveDegree, isBezierChain, unitRadius } from "@lowerdeg/core/kit";
import { samePoint } from "./chain.js";
import { piecesOf } from "./path.js";
import { along, apart, cross, dot, largest, length, minus, times, unit } from "./space.js";

/** A line or an arc. The bulge is the tangent of a quarter of its angle. */
export interface Bulged {
  readonly from: Point;
  readonly to: Point;
  readonly bulge: number;
}

/** Lines and arcs end to end. The bulges turn round `normal`, or round the z axis; lines alone may leave the plane. */
export interface BulgedPath {
  readonly arcs: readonly Bulged[];
  readonly normal?: Point;
}

/** The same, and how far they may be from what they were made of. */
export interface FoundPath extends BulgedPath {
  readonly moved: number;
}

/** What is this near to a circle, as a share of its coordinates, is one. */
export const EXACT = 1e-12;
/** Planes whose normals differ by no more than this are one. */
const PARALLEL = 1e-9;
/** What the way through conics and back leaves in an arc, as a share of its coordinates. */
const ARC_NOISE = 64 * Number.EPSILON;
const UP: Point = [0, 0, 1];

/** The lines from each point to the next. */
export const linesThrough = (points: readonly Point[]): Bulged[] =>
  points.slice(1).map((to, i) => ({ from: points[i], to, bulge: 0 }));

const isDot = ({ from, to }: Bulged): boolean => samePoint(from, to);
const withoutDots = (arcs: Bulged[]): Bulged[] => (arcs.some(isDot) ? arcs.filter((arc) => !isDot(arc)) : arcs);

/** The centre and the radius of an arc that is no line. */
export function circleOf({ from, to, bulge }: Bulged, normal = UP): { centre: Point; radius: number } {
  const chord = minus(to, from);
  const centre = along(along(from, chord, 0.5), cross(normal, chord), centreOffset(bulge));
  return { centre: centre.slice(0, from.length), radius: length(chord) * unitRadius(bulge) };
}

/** How far an arc strays from its chord, if it is at most a half turn; more than its diameter otherwise. */
export const sagittaOf = ({ from, to, bulge }: Bulged): number => (Math.abs(bulge) * apart(from, to)) / 2;

/** Past a half turn, what moves an end moves the far side by more. */
const leverOf = ({ bulge }: Bulged): number => Math.max(1, Math.abs(bulge));

/** The digits of an arc's centre and radius that lie below this are noise. */
export const noiseOf = (arc: Bulged): number => ARC_NOISE * (length(arc.from) + leverOf(arc) * apart(arc.from, arc.to));

/** How far stating an arc by its centre, radius and angles may move it, apart from its noise. */
export const centreRounding = (arc: Bulged): number =>
  arc.bulge && CENTRE_ROUNDING * unitRadius(arc.bulge) * apart(arc.from, arc.to);

/** How far a path is from being two arcs of one circle, as a share of the smaller one's bulge. */
const offCircle = (arcs: readonly Bulged[]): number =>
  arcs.length === 2 && samePoint(arcs[0].from, arcs[1].to) ? Math.abs(arcs[0].bulge * arcs[1].bulge - 1) : Infinity;

/** Whether a path is two arcs of one circle. */
export const isCircle = (arcs: readonly Bulged[]): boolean => offCircle(arcs) <= 16 * Number.EPSILON;

/** The normal on the side of the positive axes, since a plane has two. */
const upward = (normal: Point): Point =>
  Math.hypot(normal[0], normal[1]) < EXACT
    ? UP
    : times(normal, Math.sign(normal.findLast((x) => Math.abs(x) > 1e-9) ?? 1));

/** A line or an arc, and how far it may be from the pieces that it stands for. */
type Found = Bulged & { readonly moved: number; readonly normal?: Point };

/** A quadratic piece as a line or an arc; undefined for any other conic. */
export function conicAsArc(
  [from, middle, to]: readonly Point[],
  weights: readonly number[] = [1, 1, 1],
): Found | undefined {
  const [leg, chord] = [minus(middle, from), minus(to, from)];
  const slack = EXACT * (length(from) + length(chord));
  const turn = cross(leg, chord);
  const rise = length(turn) / length(chord);
  const isBetween = dot(leg, chord) >= 0 && dot(leg, chord) <= dot(chord, chord);
  if (rise <= slack) return isBetween ? { from, to, bulge: 0, moved: rise } : undefined;
  const cos = length(chord) / 2 / length(leg);
  const weight = weights[1] / Math.sqrt(weights[0] * weights[2]);
  // Sliding the middle point along the chord until the legs are equal moves the conic by at most as much.
  const lopsided = Math.abs(length(leg) - length(minus(to, middle))) / cos;
  const misweighted = Math.abs(weight - cos) * rise;
  if (!(lopsided * cos <= slack && misweighted <= slack)) return undefined;
  const normal = upward(unit(turn));
  const bulge = (Math.sign(dot(turn, normal)) * rise) / (length(leg) + length(chord) / 2);
  const tilt = normal === UP ? Math.hypot(turn[0], turn[1]) / length(chord) : 0;
  return { from, to, bulge, normal, moved: tilt + 2 * (lopsided + misweighted / Math.min(cos, weight)) };
}

/** The arc that two neighbours make together, if they lie on one circle and stay short of a full turn. */
function merged(first: Found, second: Found, normal?: Point): Found | undefined {
  const quarter = Math.atan(first.bulge) + Math.atan(second.bulge);
  if (!(first.bulge * second.bulge > 0 && Math.abs(quarter) < 1.5)) return undefined;
  const [{ centre, radius }, other] = [circleOf(first, normal), circleOf(second, normal)];
  const off = apart(centre, other.centre);
  if (off > EXACT * (length(centre) + radius)) return undefined;
  const arc = { from: first.from, to: second.to, bulge: Math.tan(quarter) };
  // The circles part by their centres' distance at most, and by less along an arc that is shorter than the radius.
  const parting = 2 * off * Math.min(1, 4 * Math.abs(quarter) + off / radius);
  return { ...arc, moved: Math.max(first.moved, second.moved) + 2 * leverOf(arc) * parting };
}

/** A curve as the lines and arcs that it is made of; undefined if it has anything else, or a gap, or arcs in two planes. */
export function asBulges(curve: Curve): FoundPath | undefined {
  const degree = curveDegree(curve);
  const { length: dimension } = curve.points[0];
  if (degree < 1 || degree > 2 || dimension < 2 || dimension > 3) return undefined;
  if (degree === 1 && isBezierChain(curve)) {
    const arcs = withoutDots(linesThrough(curve.points));
    return arcs.length > 0 ? { arcs, moved: 0 } : undefined;
  }
  const found: Found[] = [];
  let normal: Point | undefined;
  for (const { points, weights } of piecesOf(curve)) {
    const before = found.at(-1);
    if (points.every((point) => samePoint(point, points[0]))) continue;
    const own: Found | undefined =
      degree === 1 ? { from: points[0], to: points[1], bulge: 0, moved: 0 } : conicAsArc(points, weights);
    if (!own) return undefined;
    const gap = before ? apart(before.to, own.from) : 0;
    const tilt = own.normal && normal ? length(cross(own.normal, normal)) : 0;
    if (gap > EXACT * length(own.from) || tilt > PARALLEL) return undefined;
    normal ??= own.normal;
    const arc = { ...own, from: before?.to ?? own.from, moved: own.moved + gap + tilt * sagittaOf(own) };
    const together = before && merged(before, arc, normal);
    if (together) found[found.length - 1] = together;
    else found.push(arc);
  }
  // Fifteen digits take off the rounding of the way through conics, so that a half circle has a bulge of 1.
  const arcs = found.map(({ from, to, bulge }) => ({ from, to, bulge: bulge && Number(bulge.toPrecision(15)) }));
  const moved = largest(found, (arc) => arc.moved + (arc.bulge && noiseOf(arc)));
  return arcs.length > 0 ? settled({ arcs, normal, moved }) : undefined;
}

/** A path in the plane of its arcs, and as a circle if it all but is one; undefined if it leaves that plane. */
function settled(path: FoundPath): FoundPath | undefined {
  const { arcs, normal } = path;
  if (!normal || arcs.length === 0) return path;
  const [{ from }] = arcs;
  const height = ({ to }: Bulged): number => Math.abs(dot(minus(to, from), normal));
  if (arcs.some((arc) => height(arc) > EXACT * (length(from) + length(arc.to)))) return undefined;
  const [moved, off] = [path.moved + largest(arcs, height), offCircle(arcs)];
  if (off > 10 * EXACT || isCircle(arcs)) return { arcs, normal, moved };
  const smaller = Number(Math.abs(arcs[1].bulge) < 1);
  const round = arcs.with(smaller, { ...arcs[smaller], bulge: 1 / arcs[1 - smaller].bulge });
  return { arcs: round, normal, moved: moved + 2 * off * sagittaOf(arcs[smaller]) };
}

/**
 * Paths that follow each other as one, with each gap closed by moving the end of a line if there is one. It is undefined if
 * they lie in different planes.
 */
export function joinBulges(paths: readonly (BulgedPath & Partial<FoundPath>)[], closed = false): FoundPath | undefined {
  const normal = paths.find((path) => path.normal)?.normal;
  const tiltOf = (path: BulgedPath): number => (path.normal && normal ? length(cross(path.normal, normal)) : 0);
  if (paths.some((path) => tiltOf(path) > PARALLEL)) return undefined;
  const isPlane = paths.every(({ arcs }) => arcs[0].from.length === 2);
  const given = paths.flatMap((path) => path.arcs);
  const arcs = isPlane ? given : given.map((arc) => ({ ...arc, from: times(arc.from, 1), to: times(arc.to, 1) }));
  const moves = new Float64Array(arcs.length);
  for (let i = 0; i < arcs.length - (closed ? 0 : 1); i++) {
    const next = (i + 1) % arcs.length;
    const gap = apart(arcs[i].to, arcs[next].from);
    if (gap === 0) continue;
    const mover = Math.abs(arcs[i].bulge) < Math.abs(arcs[next].bulge) ? i : next;
    arcs[mover] = mover === i ? { ...arcs[i], to: arcs[next].from } : { ...arcs[next], from: arcs[i].to };
    moves[mover] = arcs[mover].bulge ? moves[mover] + gap * leverOf(arcs[mover]) : Math.max(moves[mover], gap);
  }
  const before = largest(paths, (path) => (path.moved ?? 0) + tiltOf(path) * largest(path.arcs, sagittaOf));
  const moved = before + moves.reduce((most, move) => Math.max(most, move), 0);
  return settled({ arcs: withoutDots(arcs), normal, moved });
}

/** Whether an arc has a radius of over 5,000 chords. Its tangents are then within 1e-4 rad of its chord. */
export const isFlat = ({ bulge }: Bulged): boolean => Math.abs(bulge) <= 5e-5;

/**
 * A file's own lines and arcs, as they will be written, and how far that moves them. A flat arc becomes a line if it lies
 * within `slack` of its chord. Any arc does if it lies nearer to it than its centre and angles could be stated.
 *
 * @param isExploded Whether even flat arcs are written by their centres.
 */
export function writable({ arcs, normal }: BulgedPath, slack: number, isExploded = false): FoundPath {
  let moved = 0;
  if (arcs.every(({ bulge }) => bulge === 0)) return { arcs, normal, moved };
  const written = arcs.map((arc) => {
    if (arc.bulge === 0) return arc;
    const sagitta = sagittaOf(arc);
    const rounding = (isFlat(arc) && !isExploded ? 0 : centreRounding(arc)) + 4 * noiseOf(arc);
    const isLine = sagitta <= rounding || (sagitta <= slack && isFlat(arc));
    moved = Math.max(moved, isLine ? sagitta : rounding);
    return isLine ? { ...arc, bulge: 0 } : arc;
  });
  return { arcs: written, normal, moved };
}
