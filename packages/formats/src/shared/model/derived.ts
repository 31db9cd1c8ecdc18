// Curves and surfaces that rest on others. Each passes on how far it moves when its splines do.
import { domain, evaluator } from "@lowerdeg/bspline";
import type { Point } from "@lowerdeg/core";
import { type Affine, mapPoint } from "../placement/affine.js";
import { Box } from "../placement/box.js";
import { isDrawable } from "../placement/chain.js";
import { cross, invert, largest, length, minus, stretch, unit } from "../placement/space.js";
import { checkCurveCount } from "./limits.js";
import { drawWhole, type Locus, magnified, mergedTerms, type Path, type Trail, unknownLocus } from "./locus.js";
import { once } from "./memo.js";
import { coincide } from "./section.js";

const reachOf = (path: Path): Point => [largest(path.domain(), Math.abs)];

/** The speed of a bounded curve over all of its domain. */
export const wholeSpeed = (path: Path): number => path.speed(reachOf(path));

/** The part of a curve between two parameters, which are found only if they are needed. */
export function trimmed(basis: Path, findRange: () => readonly [number, number]): Path {
  const range = once(findRange);
  const path: Path = {
    ...basis,
    domain: range,
    speed: once(() => basis.speed(reachOf(path))),
    // The control points of a spline are close enough, and cost no search for the range.
    hull: () => (basis.terms.length ? basis.hull() : drawWhole(path).flatMap(({ curve }) => curve?.points ?? [])),
    pinned: () => basis.terms.length === 0 || (basis.pinned() && range().every((t) => basis.domain().includes(t))),
  };
  return path;
}

/** Curves end to end. Its parameter runs through their ranges in turn; it can be drawn only as a whole. */
export function composite(kind: string, name: string, segments: readonly Path[]): Path {
  const count = segments.reduce((sum, segment) => sum + segment.count, 1);
  checkCurveCount(name, count);
  const end = once(() => segments.reduce((sum, { domain }) => sum + Math.abs(domain()[1] - domain()[0]), 0));
  return {
    ...unknownLocus(kind),
    count,
    terms: mergedTerms(segments),
    companions: [...new Set(segments.flatMap((segment) => segment.companions))],
    speed: once(() => largest(segments, wholeSpeed)),
    turning: once(() => largest(segments, (segment) => segment.turning())),
    hull: once(() => segments.reduce((box, segment) => box.add(segment.hull()), new Box()).corners),
    domain: () => [0, end()],
    pinned: once(() => segments.every((segment) => segment.terms.length === 0 || segment.pinned())),
    draw: (from, to) => (from === 0 && Object.is(to, end()) ? segments.flatMap(drawWhole) : [{ kind }]),
  };
}

/** The part of a curve from one point to another, in its own direction. The points are found only if they are needed. */
export function betweenPoints(basis: Path, findEnds: () => readonly Point[]): Path {
  if (basis.count === 1) {
    return trimmed(basis, () => {
      const [from, to] = findEnds().map(basis.locate);
      return basis.opposed ? [to, from] : [from, to];
    });
  }
  // A composite curve can be drawn only as a whole: from tip to tip, or all the way round.
  const isWhole = once(() => {
    const curves = drawWhole(basis).flatMap(({ curve }) => (curve && isDrawable(curve) ? curve : []));
    const joints = curves.flatMap((curve) => domain(curve).map(evaluator(curve)));
    const [[from, to], { diagonal }] = [findEnds(), new Box().add(basis.hull())];
    const isTip = (point: Point) => joints.filter((joint) => coincide(point, joint, diagonal)).length % 2 === 1;
    return coincide(from, to, diagonal) || (isTip(from) && isTip(to));
  });
  return {
    ...basis,
    pinned: () => basis.pinned() && isWhole(),
    draw: (from, to) => (isWhole() ? basis.draw(from, to) : [{ kind: `trimmed ${basis.kind}` }]),
  };
}

/** A trail somewhere else. */
export function placeTrail(trail: Trail, placement: Affine): Trail {
  const { curve } = trail;
  return { ...trail, curve: curve && { ...curve, points: curve.points.map((point) => mapPoint(placement, point)) } };
}

/** A curve or surface somewhere else, with the same parameters. */
export function placed(basis: Path, placement: Affine | undefined): Path {
  if (!placement) return basis;
  const factor = stretch(placement);
  return {
    ...basis,
    terms: magnified(basis.terms, factor),
    companions: basis.companions.map((locus) => ({ ...locus, terms: magnified(locus.terms, factor) })),
    speed: (reach) => factor * basis.speed(reach),
    hull: (reach) => basis.hull(reach).map((point) => mapPoint(placement, point)),
    locate: (point) => basis.locate(mapPoint(invert(placement), point)),
    draw: (from, to) => basis.draw(from, to).map((trail) => placeTrail(trail, placement)),
  };
}

/** The curve S(c(t)). With both replaced it moves by at most |S̃ − S| + speed(S)·|c̃ − c|. */
export function onSurface(kind: string, surface: Locus, curve: Path): Path {
  const speed = once(() => {
    const hull = curve.hull();
    return surface.speed([0, 1].map((axis) => 1.01 * largest(hull, (point) => Math.abs(point[axis] ?? 0))));
  });
  // A surface that is swept from such a curve brings terms in parameter space of its own, and the two kinds add up.
  const shared = surface.terms.some((term) => term.inParameters) ? 2 : 1;
  const own = curve.terms.length ? magnified(curve.terms, shared * speed()) : [];
  return {
    ...unknownLocus(kind),
    terms: [...magnified(surface.terms, shared), ...own.map((term) => ({ ...term, inParameters: true }))],
    speed: (reach) => speed() * curve.speed(reach),
    domain: curve.domain,
  };
}

/** A curve or surface at a distance from another, along its normal. */
export function offset(kind: string, basis: Path, distance: number): Path {
  const lever = Math.abs(distance);
  return {
    ...unknownLocus(kind),
    terms: basis.terms.map((term) => ({ ...term, lever: term.lever + lever })),
    companions: basis.companions,
    speed: (reach) => basis.speed(reach) + lever * basis.turning(),
    turning: basis.turning,
    hull: basis.hull,
    domain: basis.domain,
  };
}

/** A surface with a known speed, which moves as far as the curve that it is swept from, if there is one. */
export function surfaceOf(kind: string, speed: Locus["speed"], turning: number, swept?: Path): Path {
  return {
    ...unknownLocus(kind),
    terms: swept?.terms ?? [],
    companions: swept?.companions ?? [],
    speed,
    turning: () => Math.hypot(turning, swept?.turning() ?? 0),
  };
}

/** A curve turned about an axis, by an angle whose unit is `angleUnit` radians. `own` is the curve's parameter. */
export function revolved(kind: string, curve: Path, through: Point, axis: Point, own: number, angleUnit = 1): Path {
  const direction = unit(axis);
  const speed = (reach: Point) => {
    const hull = curve.hull([reach[own]]);
    const radius = hull.length ? largest(hull, (point) => length(cross(minus(point, through), direction))) : Infinity;
    const lever = largest(curve.terms, (term) => term.lever);
    return Math.hypot((radius + lever) * angleUnit, curve.speed([reach[own]]));
  };
  return surfaceOf(kind, speed, angleUnit, curve);
}

/** A cylinder, cone, sphere or torus: an angle, and a second parameter of some speed in which the radius grows. */
export function round(kind: string, radius: number, speed: number, growth = 0, angleUnit = 1): Path {
  // The two derivatives are at right angles, so the larger one is the norm.
  const bound = ([, reach]: Point) =>
    Math.max((Math.abs(radius) + (growth && Math.abs(growth) * reach)) * angleUnit, Math.abs(speed));
  return surfaceOf(kind, bound, angleUnit);
}
