import { dot, elevateFlat, type Guide, lengthOf } from "@lowerdeg/bernstein/kit";
import type { Effort, Point } from "@lowerdeg/core";
import { plus, scaled, unit, type Vector } from "../../vector.js";
import { boundPolyline } from "../certify/polyline-bound.js";
import { boundTraced, guideBy } from "../certify/traced-bound.js";
import { type Draft, type Piecework, SAMPLED_SHARE, type Segment } from "../kind.js";
import { isRough } from "../lines/line-work.js";
import type { Route, Settled, Station } from "../route/route.js";
import { Sampler, type Samples } from "../route/sample.js";
import { stationAt } from "../route/station.js";
import { BezierFit } from "./fit-bezier.js";
import { chosen, evenly, outermost } from "./thinning.js";

const sampler = new Sampler();

/** Above this degree a fit loses digits, so it is made in this one and then elevated. */
const HIGHEST_DEGREE = 7;
/** How hard a fit tries. */
interface Care {
  /** The error has several local minima. These skews of the first feet lead to them. */
  readonly skews: readonly number[];
  /** Further starts are tried while the error is between these numbers of tolerances. */
  readonly retries: readonly [number, number];
  readonly rounds: number;
  readonly precision: number;
  readonly balancing: number;
}

/** Among a polyline's kinks the error does not grow smoothly with the length, so a close search gains nothing. */
const CARE = {
  rough: { skews: [0], retries: [1, 1], rounds: 5, precision: 0.2, balancing: 0 },
  polyline: { skews: [0, 0.6, -0.6], retries: [1, 1.6], rounds: 12, precision: 0.08, balancing: 1 },
  fast: { skews: [0, 0.6, -0.6], retries: [1, 12], rounds: 12, precision: 0.015, balancing: 2 },
  best: { skews: [0, 0.5, -0.5, 0.95, -0.95], retries: [0.5, 60], rounds: 30, precision: 0.004, balancing: 5 },
} satisfies Record<string, Care>;
/** Below this share of its usual length, a handle meets its tangent with a bend that looks like a kink. */
const FAIR_HANDLE = 0.1;
/** A handle is a hook if its cosine with the chord over the first tolerances of a polyline is below this. */
const [HOOKED, LEAD] = [0.87, 8];
/** A dense polyline is fitted at two vertices from each of this many groups a degree, which are chosen this often. */
const [GROUPS, PASSES] = [4, 3];

/** A Bézier curve that has been fitted. */
interface BezierDraft extends Draft {
  readonly control?: Float64Array;
  readonly guide?: Guide;
}

/** A proven Bézier curve. */
export type Bezier = Segment & { readonly inner: readonly Point[] };

/** The point where two tangents meet ahead of both, or the middle if they are the chord; undefined if there is none. */
function meetingPoint({ point: from }: Station, u: Vector, { point: to }: Station, v: Vector): Vector | undefined {
  const chord = plus(to, from, -1);
  const across = plus(u, v, -dot(u, v));
  const isOnChord = (direction: Vector) => lengthOf(plus(chord, direction, -lengthOf(chord))) <= 1e-9 * lengthOf(chord);
  if (isOnChord(u) && isOnChord(v)) return plus(from, chord, 0.5);
  const meeting = plus(from, u, dot(chord, across) / dot(across, across));
  const rest = plus(to, meeting, -1);
  const isAhead = dot(chord, across) > 0 && lengthOf(plus(rest, v, -lengthOf(rest))) < 1e-9 * lengthOf(rest);
  return isAhead ? meeting : undefined;
}

/** How to fit and prove one Bézier curve at a time along a route. */
export function bezierWork(
  route: Route,
  degree: number,
  smooth: boolean,
  effort: Effort,
): Piecework<BezierDraft, Bezier> {
  const { source, space, tolerance } = route;
  const { dimension } = source;
  const aim = SAMPLED_SHARE * tolerance;
  const fitted = Math.min(degree, HIGHEST_DEGREE);

  const isPolyline = source.degree === 1;
  const { skews, retries, rounds, precision, balancing } =
    CARE[effort === "best" || !isPolyline ? effort : isRough(route) ? "rough" : "polyline"];
  /** Least squares gives the fairer curve, so among noise the largest error is only lowered until it is allowed. */
  const enough = (isPolyline ? 1 : 0.6) * aim;
  const groups = GROUPS * fitted;

  /** Fits a few samples, and turns to those that are furthest off until all are near enough or it is hopeless. */
  function fitThinned(curve: BezierFit, samples: Samples): void {
    const borders = evenly(samples, groups);
    curve.improve(aim, Infinity, rounds);
    for (let pass = 0; curve.error < (pass > 0 ? aim : 3 * aim); pass++) {
      curve.turnTo(samples);
      if (curve.error <= aim || pass === PASSES) return;
      curve.turnTo(chosen(samples, dimension, outermost(curve, dimension, borders)));
      curve.improve(aim, 0.96 * aim, rounds);
    }
  }

  function fit(start: Station, end: Station): BezierDraft {
    const samples = sampler.sample(source, [start.at, end.at], 4 * fitted + 6);
    let best: BezierDraft = { start, end, error: Infinity };
    let shared: Vector | undefined;
    if (fitted === 2 && start.direction && end.direction) {
      shared = meetingPoint(start, start.direction, end, end.direction);
      if (!shared) return best;
    }
    const few =
      isPolyline && samples.count > 3 * groups ? chosen(samples, dimension, evenly(samples, 1.5 * groups)) : samples;
    for (const skew of shared ? [0] : skews) {
      const curve = new BezierFit(few, start, end, fitted, samples.count);
      if (isPolyline) curve.shortest = FAIR_HANDLE / fitted;
      if (shared) curve.pin(shared);
      curve.begin(skew);
      if (few === samples) curve.improve(aim, enough, rounds);
      else fitThinned(curve, samples);
      const error = curve.error / aim;
      if (error < best.error)
        best = {
          start,
          end,
          error,
          control: curve.control,
          guide: error <= 1 && curve.samples === samples ? guideBy(samples, (i) => curve.feet[i]) : undefined,
        };
      if (best.error <= retries[0] || best.error > retries[1]) break;
    }
    return best;
  }

  /** A free end with the polyline's direction, if a fit leaves it another way; otherwise as it is. */
  function unhooked(station: Station, other: Station, control: Float64Array, handle: number): Station {
    if (station.direction) return station;
    const way = Math.sign(other.at - station.at);
    const reach = Math.min(LEAD * tolerance, Math.abs(other.at - station.at) / 2);
    const lead = unit(plus(route.pointAt(station.at + way * reach), station.point, -1));
    const own = unit(station.point.map((x, d) => control[handle * dimension + d] - x));
    return lead && own && dot(lead, own) < HOOKED ? { ...station, direction: scaled(lead, way) } : station;
  }

  /** The same fit, or one that does not curl round a pixel's corner at its ends, which would blunt the true one. */
  function withoutHooks(free: BezierDraft): BezierDraft {
    const { start, end } = free;
    if (!isPolyline || fitted < 3 || !free.control || free.error > 1) return free;
    const [first, last] = [unhooked(start, end, free.control, 1), unhooked(end, start, free.control, fitted - 1)];
    if (first === start && last === end) return free;
    const held = fit(first, last);
    return held.error <= 1 ? held : free;
  }

  /** The inner points as they will be stored. A handle goes with its end, so that a level tangent stays level. */
  function innerPoints(control: Float64Array, start: Settled, end: Settled): Point[] {
    const raised = degree > fitted ? elevateFlat(control, fitted, dimension, degree) : control;
    return Array.from({ length: degree - 1 }, (_, i) => {
      const stored = space.store(Array.from(raised.subarray((i + 1) * dimension, (i + 2) * dimension)));
      const holders = [i === 0 ? start : undefined, i === degree - 2 ? end : undefined];
      return stored.map((x, d) => holders.find((holder) => holder?.direction?.[d] === 0)?.stored[d] ?? x);
    });
  }

  function proven({ control, guide, error }: BezierDraft, start: Settled, end: Settled): Bezier | undefined {
    if (!control || !guide) return undefined;
    const inner = innerPoints(control, start, end);
    const points = [start.point, ...inner.map(space.load), end.point];
    const part = route.partBetween(start.at, end.at);
    const bound = isPolyline
      ? boundPolyline(part, points, guide, Math.max(error * aim, tolerance / 16))
      : boundTraced(part, { points }, guide, 1.01 * error * aim, 0.999 * tolerance);
    return bound <= tolerance ? { start, end, inner, bound } : undefined;
  }

  return {
    order: fitted === 2 ? 4 : fitted + 2,
    precision,
    points: degree,
    balancing,
    draft(start, to, within) {
      if (typeof to !== "number") return fit(start, to);
      const upTo = (smoothing: number) => fit(start, stationAt(route, to, smoothing, within, smooth));
      const usual = upTo(to - start.at);
      // Smoothing over a tight bend leaves a station beside it, so a near miss gets one that is smoothed less.
      const isNear = isPolyline && usual.error > 1 && usual.error < retries[1];
      return isNear ? upTo((to - start.at) / 2) : usual;
    },
    prove(draft, start, end) {
      const fair = withoutHooks(draft);
      return proven(fair, start, end) ?? (fair === draft ? undefined : proven(draft, start, end));
    },
  };
}
