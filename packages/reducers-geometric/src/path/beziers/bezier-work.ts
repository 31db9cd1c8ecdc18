import { dot, elevateFlat, type Guide, lengthOf } from "@lowerdeg/bernstein/kit";
import type { Effort, Point } from "@lowerdeg/core";
import { plus, type Vector } from "../../vector.js";
import { boundPolyline } from "../certify/polyline-bound.js";
import { boundTraced, guideBy } from "../certify/traced-bound.js";
import { type Draft, type Piecework, SAMPLED_SHARE, type Segment } from "../kind.js";
import type { Route, Settled, Station } from "../route/route.js";
import { Sampler, type Samples } from "../route/sample.js";
import { stationAt } from "../route/station.js";
import { BezierFit } from "./fit-bezier.js";
import { chosen, evenly, outermost } from "./thinning.js";

const sampler = new Sampler();

/** Above this degree a fit loses digits, so it is made in this one and then elevated. */
const HIGHEST_DEGREE = 7;
/** The error has several local minima. These skews of the first feet lead to them. */
const SKEWS = { fast: [0, 0.6, -0.6], best: [0, 0.5, -0.5, 0.95, -0.95] };
/** Further starts are not tried for a first fit that misses by more than this factor. */
const WORTH_ANOTHER_START = { fast: 12, best: 60 };
const ROUNDS = { fast: 12, best: 30 };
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
  /** Least squares gives the fairer curve, so among noise the largest error is only lowered until it is allowed. */
  const enough = (isPolyline ? 1 : 0.6) * aim;
  const groups = GROUPS * fitted;

  /** Fits a few samples, and turns to those that are furthest off until all are near enough or it is hopeless. */
  function fitThinned(curve: BezierFit, samples: Samples): void {
    const borders = evenly(samples, groups);
    curve.improve(aim, Infinity, ROUNDS[effort]);
    for (let pass = 0; curve.error < (pass > 0 ? aim : 3 * aim); pass++) {
      curve.turnTo(samples);
      if (curve.error <= aim || pass === PASSES) return;
      curve.turnTo(chosen(samples, dimension, outermost(curve, dimension, borders)));
      curve.improve(aim, 0.96 * aim, ROUNDS[effort]);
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
    for (const skew of shared ? [0] : SKEWS[effort]) {
      const curve = new BezierFit(few, start, end, fitted, samples.count);
      if (shared) curve.pin(shared);
      curve.begin(skew);
      if (few === samples) curve.improve(aim, enough, ROUNDS[effort]);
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
      if (
        best.error <= (effort === "best" ? 0.5 : 1) ||
        best.error > WORTH_ANOTHER_START[effort] / (isPolyline ? 4 : 1)
      )
        break;
    }
    return best;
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

  return {
    order: fitted === 2 ? 4 : fitted + 2,
    precision: effort === "best" ? 0.004 : isPolyline ? 0.04 : 0.015,
    points: degree,
    balancing: effort === "best" ? 5 : 2,
    draft: (start, to, within) =>
      fit(start, typeof to === "number" ? stationAt(route, to, to - start.at, within, smooth) : to),
    prove({ control, guide, error }, start, end) {
      if (!control || !guide) return undefined;
      const inner = innerPoints(control, start, end);
      const points = [start.point, ...inner.map(space.load), end.point];
      const part = route.partBetween(start.at, end.at);
      const bound = isPolyline
        ? boundPolyline(part, points, guide, Math.max(error * aim, tolerance / 16))
        : boundTraced(part, { points }, guide, 1.01 * error * aim, 0.999 * tolerance);
      return bound <= tolerance ? { start, end, inner, bound } : undefined;
    },
  };
}
