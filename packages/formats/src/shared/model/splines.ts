import { domain, evaluator } from "@lowerdeg/bspline";
import { type Curve, isSurface, LowerdegError, type Point, type Surface, sizeOf, validate } from "@lowerdeg/core";
import { controlPoints, curveDegree, curveKnots, SIX_DIGITS } from "@lowerdeg/core/kit";
import type { Skipped } from "../geometry-file.js";
import { apart } from "../placement/space.js";
import { type Path, type Spline, unknownLocus } from "./locus.js";
import { once } from "./memo.js";
import { coincide, section } from "./section.js";
import { splineSpeed } from "./speed.js";
import { sampledTurning } from "./turning.js";

/** Files round their numbers: a parameter this close to an end, as a part of the domain, stands for that end. */
const AT_END = 1e-7;

/** Throws the error for a spline entity whose fields do not go together. */
export function failSpline(reason: string): never {
  throw new LowerdegError("INVALID_GEOMETRY", reason);
}

/** An entity with the geometry that `read` finds, or with the reason why that is not valid. It has one or two degrees. */
export function readSpline(
  name: Omit<Spline, "geometry">,
  degrees: readonly number[],
  read: () => Curve | Surface,
): Spline | Skipped {
  try {
    const geometry = read();
    validate(geometry);
    return { ...name, geometry };
  } catch (error) {
    if (!(error instanceof LowerdegError) || error.code === "INVALID_FILE") throw error;
    const degree = Math.max(...degrees);
    const known = { ...(degree >= 1 && degree < Infinity && { degree }), ...(degrees.length > 1 && { surface: true }) };
    return { ...name, ...known, code: error.code, reason: error.message };
  }
}

/** The parameter of the nearest point: the best of some samples in each span, refined by ternary search. */
function nearestParameter(curve: Curve, point: Point): number {
  const [start, end] = domain(curve);
  const at = evaluator(curve);
  const away = (t: number) => apart(at(t), point);
  const breaks = [...new Set(curveKnots(curve))].filter((t) => t >= start && t <= end);
  const count = 2 * curveDegree(curve);
  const grid = breaks.flatMap((t, i) =>
    t === end ? t : Array.from({ length: count }, (_, k) => t + ((breaks[i + 1] - t) * k) / count),
  );
  const distances = grid.map(away);
  const refine = (i: number) => {
    let [low, high] = [grid[i - 1] ?? start, grid[i + 1] ?? end];
    for (let step = 0; step < 48; step++) {
      const [left, right] = [low + 0.49 * (high - low), low + 0.51 * (high - low)];
      if (away(left) < away(right)) high = right;
      else low = left;
    }
    return low;
  };
  const dips = [...grid.keys()].filter((i) => !(distances[i - 1] <= distances[i] || distances[i + 1] < distances[i]));
  return dips.map(refine).reduce((best, t) => (away(t) < away(best) ? t : best));
}

/** A valid curve of the B-spline form, which may be a spline of the file. */
function curvePath(kind: string, curve: Curve, spline?: Spline): Path {
  const knots = curveKnots(curve);
  const [start, end] = [knots[curveDegree(curve)], knots[curve.points.length]];
  const slack = AT_END * (end - start);
  const ends = once(() => [start, end].map(evaluator(curve)));
  const near = (a: Point, b: Point) => apart(a, b) <= AT_END * sizeOf(curve);
  const snap = (t: number) => (t <= start + slack ? start : t >= end - slack ? end : t);
  const between = (from: number, to: number) => {
    if (!(from < to)) return [];
    return [{ kind, spline, curve: from === start && to === end ? curve : section(curve, from, to) }];
  };
  return {
    ...unknownLocus(kind),
    speed: once(() => splineSpeed(curve)),
    turning: once(() => sampledTurning(curve)),
    hull: () => curve.points,
    domain: () => [start, end],
    pinned: () => true,
    locate(point) {
      if (!point.every(Number.isFinite)) return Number.NaN;
      return [start, end][ends().findIndex((at) => near(at, point))] ?? snap(nearestParameter(curve, point));
    },
    draw(first, last) {
      if (Number.isNaN(last - first)) return [{ kind }];
      const closed = () => coincide(ends()[0], ends()[1], sizeOf(curve));
      // A parameter and the end that it stands for may both have been rounded.
      const overrun = Math.min(1e-3 * (end - start), 2 * SIX_DIGITS * Math.max(-start, end));
      const wrap = (t: number) =>
        (t < start - overrun || t > end + overrun) && closed()
          ? t - Math.floor((t - start) / (end - start)) * (end - start)
          : t;
      const [from, to] = [snap(wrap(first)), snap(wrap(last))];
      if (from < to) return between(from, to);
      return from === to || closed() ? [...between(from, end), ...between(start, to)] : between(to, from);
    },
  };
}

/** The same for a curve that may be malformed. */
export function checkedPath(kind: string, curve: Curve): Path {
  const isValid = "geometry" in readSpline({ id: "", kind, line: 0 }, [], () => curve);
  return isValid ? curvePath(kind, curve) : unknownLocus(kind);
}

/** A spline of the file as a locus. */
export function splineLocus(spline: Spline | Skipped): Path {
  if (!("geometry" in spline)) return unknownLocus(spline.kind);
  const { kind, geometry } = spline;
  const terms = [{ spline, gain: 1, lever: 0, inParameters: false }];
  if (!isSurface(geometry)) return { ...curvePath(kind, geometry, spline), terms };
  return {
    ...unknownLocus(kind),
    terms,
    speed: once(() => splineSpeed(geometry)),
    turning: once(() => sampledTurning(geometry)),
    hull: () => controlPoints(geometry),
  };
}
