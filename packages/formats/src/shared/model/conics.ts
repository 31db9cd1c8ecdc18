// Lines and conics, with the parameters that ISO 10303-42 gives them.
import type { Curve, Point } from "@lowerdeg/core";
import { type Affine, mapPoint } from "../placement/affine.js";
import { ellipseArc } from "../placement/arc.js";
import { along, dot, invert, length, minus, times } from "../placement/space.js";
import { type Path, unknownLocus } from "./locus.js";

const UNBOUNDED = [-Infinity, Infinity] as const;

function analytic(
  kind: string,
  domain: readonly [number, number],
  between: (from: number, to: number) => Curve,
  rest: Pick<Path, "speed" | "turning" | "locate">,
): Path {
  return {
    ...unknownLocus(kind),
    ...rest,
    domain: () => domain,
    hull: (reach = [Infinity]) => between(Math.max(domain[0], -reach[0]), Math.min(domain[1], reach[0])).points,
    draw: (from, to) => [{ kind, curve: between(from, to) }],
  };
}

/** origin + t·direction. */
export function line(kind: string, origin: Point, direction: Point): Path {
  const between = (from: number, to: number) => ({
    degree: 1,
    points: [along(origin, direction, from), along(origin, direction, to)],
  });
  return analytic(kind, UNBOUNDED, between, {
    speed: () => length(direction),
    turning: () => 0,
    locate: (point) => dot(minus(point, origin), direction) / dot(direction, direction),
  });
}

/** The line from one point, at 0, to another, at 1. */
export const lineBetween = (kind: string, from: Point, to: Point): Path => ({
  ...line(kind, from, minus(to, from)),
  domain: () => [0, 1],
  hull: () => [from, to],
  draw: () => [{ kind, curve: { degree: 1, points: [from, to] } }],
});

/** (a·cos t, b·sin t) in a frame. `angleUnit` is the size in radians of the unit of t. Equal angles make a full turn. */
export function ellipse(kind: string, frame: Affine, a: number, b: number, angleUnit = 1): Path {
  const [u, v] = [times(frame[0], a), times(frame[1], b)];
  const degrees = (angleUnit * 180) / Math.PI;
  const between = (from: number, to: number) => {
    const sweep = (to - from) * degrees;
    // Six digits of a full turn may be a little more than one.
    const rest = sweep > 360 && sweep < 360.001 ? 0 : ((sweep % 360) + 360) % 360;
    return ellipseArc(frame[3], u, v, from * degrees, rest > 1e-7 && rest < 360 - 1e-7 ? rest : 360);
  };
  const path = analytic(kind, [0, 360 / degrees], between, {
    speed: () => Math.max(Math.abs(a), Math.abs(b)) * angleUnit,
    turning: () => Math.max(a / b, b / a) * angleUnit,
    locate(point) {
      const offset = minus(point, frame[3]);
      return Math.atan2(dot(offset, v) / (b * b), dot(offset, u) / (a * a)) / angleUnit;
    },
  });
  return { ...path, hull: () => path.hull(), draw: (s, t) => (Number.isFinite(t - s) ? path.draw(s, t) : [{ kind }]) };
}

/** (f·t², 2f·t) in a frame. */
export function parabola(kind: string, frame: Affine, focal: number): Path {
  const blossom = (s: number, t: number) => mapPoint(frame, [focal * s * t, focal * (s + t)]);
  return analytic(kind, UNBOUNDED, (s, t) => ({ degree: 2, points: [blossom(s, s), blossom(s, t), blossom(t, t)] }), {
    speed: ([reach]) => 2 * Math.abs(focal) * Math.hypot(1, reach),
    turning: () => 1,
    locate: (point) => mapPoint(invert(frame), point)[1] / (2 * focal),
  });
}

/** (a·cosh t, b·sinh t) in a frame. */
export function hyperbola(kind: string, frame: Affine, a: number, b: number): Path {
  const at = (t: number, weight = 1) => mapPoint(frame, [(a * Math.cosh(t)) / weight, (b * Math.sinh(t)) / weight]);
  const between = (s: number, t: number) => {
    const weight = Math.cosh((t - s) / 2);
    return { degree: 2, points: [at(s), at((s + t) / 2, weight), at(t)], weights: [1, weight, 1] };
  };
  return analytic(kind, UNBOUNDED, between, {
    speed: ([reach]) => Math.hypot(a, b) * Math.cosh(reach),
    turning: () => Math.max(a / b, b / a),
    locate: (point) => Math.asinh(mapPoint(invert(frame), point)[1] / b),
  });
}
