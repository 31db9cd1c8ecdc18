// One arc against samples. In the frame of its chord from (−h, 0) to (h, 0), a point is about
// F = sin β·(x² + y² − h²)/2h − y·cos β from the arc of half the sweep β.

import { allocate, lengthOf, Scratch } from "@lowerdeg/bernstein/kit";
import { solveDense } from "@lowerdeg/linalg";
import { plus, type Vector } from "../../vector.js";
import { type Draft, SAMPLED_SHARE } from "../kind.js";
import type { Route, Settled, Station } from "../route/route.js";
import { peakAt, Sampler, type Samples } from "../route/sample.js";
import { type ArcSegment, allowanceOf, measureArc, WIDEST_HALF_SWEEP } from "./arc.js";
import type { Plane } from "./plane.js";

const sampler = new Sampler();
const termScratch = new Scratch();
const errorScratch = new Scratch();
const STEPS = 6;

/** An arc that has been fitted. */
export interface ArcDraft extends Draft {
  readonly halfSweep: number;
}

/** For each sample, the two terms of F, and its x. */
function termsOf({ count, points }: Samples, from: Vector, to: Vector): { terms: Float64Array; h: number } {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const h = Math.sqrt(dx * dx + dy * dy) / 2;
  const terms = termScratch.take(3 * count);
  for (let i = 0; i < count; i++) {
    const px = points[2 * i] - from[0] - dx / 2;
    const py = points[2 * i + 1] - from[1] - dy / 2;
    terms[3 * i] = (px * px + py * py - h * h) / (2 * h);
    terms[3 * i + 1] = (py * dx - px * dy) / (2 * h);
    terms[3 * i + 2] = (px * dx + py * dy) / (2 * h);
  }
  return { terms, h };
}

/** The half sweep at which Σ F² is least, with the arc on the side of the chord where the samples are. */
function leastSquaresSweep(terms: Float64Array, count: number): number {
  let aa = 0;
  let ab = 0;
  let bb = 0;
  let side = 0;
  let outside = 0;
  for (let at = 0; at < 3 * count; at += 3) {
    aa += terms[at] * terms[at];
    ab += terms[at] * terms[at + 1];
    bb += terms[at + 1] * terms[at + 1];
    side += terms[at + 1];
    outside += terms[at];
  }
  const angle = Math.atan2(2 * ab, aa - bb) / 2;
  // Both arcs of a circle have the same F. A positive sweep runs below its chord.
  const isMajor = angle * side > 0 && (Math.abs(angle) > 1 || outside > 0);
  return isMajor ? angle - Math.sign(side) * Math.PI : angle;
}

/** The largest of some sampled errors, with the peaks between them, or how far the samples turn back if that is more. */
function worstOf(samples: Samples, errors: Float64Array, terms: Float64Array, h: number, halfSweep: number): number {
  const { count } = samples;
  const curvature = Math.sin(halfSweep) / h;
  const cos = Math.cos(halfSweep);
  let worst = Math.max(Math.abs(errors[0]), Math.abs(errors[count - 1]));
  let back = 0;
  for (let i = 1, k = 3; i < count; i++, k += 3) {
    const advance =
      curvature * (terms[k - 1] * terms[k + 1] - terms[k - 2] * terms[k + 2]) + cos * (terms[k + 2] - terms[k - 1]);
    back = Math.max(0, back - advance);
    const sign = Math.sign(errors[i]);
    const peak = i < count - 1 ? peakAt(samples, i, sign * errors[i - 1], sign * errors[i], sign * errors[i + 1]) : 0;
    worst = Math.max(worst, peak, back);
  }
  return worst >= 0 ? worst : Infinity;
}

function errorsAt(terms: Float64Array, count: number, halfSweep: number): Float64Array {
  const errors = errorScratch.take(count);
  const sin = Math.sin(halfSweep);
  const cos = Math.cos(halfSweep);
  for (let i = 0; i < count; i++) errors[i] = sin * terms[3 * i] - cos * terms[3 * i + 1];
  return errors;
}

/** The angle from one direction to another. */
export const angleFrom = (a: Vector, b: Vector): number =>
  Math.atan2(a[0] * b[1] - a[1] * b[0], a[0] * b[0] + a[1] * b[1]);

/** A kink below this many radians is rounding. */
export const NO_KINK = 1e-8;

/** The nearest arc between two stations that keeps their directions, or the one with a given half sweep. */
export function draftArc(route: Route, plane: Plane, start: Station, end: Station, given?: number): ArcDraft {
  const samples = sampler.sample(route.source, [start.at, end.at], STEPS);
  const { count } = samples;
  const { terms, h } = termsOf(samples, start.point, end.point);
  const chord = plus(end.point, start.point, -1);
  const wanted = [
    given,
    start.direction && angleFrom(start.direction, chord),
    end.direction && angleFrom(chord, end.direction),
  ];
  const fixed = wanted.find((angle) => angle !== undefined);
  let halfSweep = fixed ?? leastSquaresSweep(terms, count);
  let errors = errorsAt(terms, count, halfSweep);
  if (fixed === undefined) {
    // One step of Remez's exchange: it levels the largest errors on the two sides.
    let [low, high] = [0, 0];
    for (let i = 1; i < count - 1; i++) {
      if (errors[i] < errors[low] || low === 0) low = i;
      if (errors[i] > errors[high] || high === 0) high = i;
    }
    const slope = (i: number): number => Math.cos(halfSweep) * terms[3 * i] + Math.sin(halfSweep) * terms[3 * i + 1];
    const levelled = halfSweep - ((errors[low] + errors[high]) / (slope(low) + slope(high)) || 0);
    const before = Math.max(-errors[low], errors[high]);
    errors = errorsAt(terms, count, levelled);
    let after = 0;
    for (let i = 1; i < count - 1; i++) after = Math.max(after, Math.abs(errors[i]));
    if (after <= before) halfSweep = levelled;
    else errors = errorsAt(terms, count, halfSweep);
  }
  const isKept = wanted.every((angle) => angle === undefined || Math.abs(angle - halfSweep) <= NO_KINK);
  const error =
    isKept && Math.abs(halfSweep) <= WIDEST_HALF_SWEEP ? worstOf(samples, errors, terms, h, halfSweep) : Infinity;
  const { limit } = allowanceOf(route, plane, start, end, Math.tan(halfSweep / 2));
  return { start, end, halfSweep, error: limit > 0 ? error / (SAMPLED_SHARE * limit) : Infinity };
}

/**
 * About the error that an arc of a tangent chain has on a range: that of least squares with its ends free to move across
 * the curve, which noise does not mislead.
 */
export function looseError(route: Route, from: number, to: number): number {
  const samples = sampler.sample(route.source, [from, to], STEPS);
  const { count, points } = samples;
  const { terms, h } = termsOf(samples, [points[0], points[1]], [points[2 * count - 2], points[2 * count - 1]]);
  const halfSweep = leastSquaresSweep(terms, count);
  if (!(Math.abs(halfSweep) <= WIDEST_HALF_SWEEP)) return Infinity;
  const errors = errorsAt(terms, count, halfSweep);
  const [sin, cos] = [Math.sin(halfSweep), Math.cos(halfSweep)];
  // Gram–Schmidt on 1, x and ∂F/∂β.
  let [meanX, meanB, meanE] = [0, 0, 0];
  for (let i = 0; i < count; i++) {
    meanX += terms[3 * i + 2] / count;
    meanB += (cos * terms[3 * i] + sin * terms[3 * i + 1]) / count;
    meanE += errors[i] / count;
  }
  let [xx, xb, bb, xe, be] = [0, 0, 0, 0, 0];
  for (let i = 0; i < count; i++) {
    const x = terms[3 * i + 2] - meanX;
    const b = cos * terms[3 * i] + sin * terms[3 * i + 1] - meanB;
    xx += x * x;
    xb += x * b;
    bb += b * b;
    xe += x * errors[i];
    be += b * errors[i];
  }
  const byB = (be * xx - xe * xb) / (bb * xx - xb * xb) || 0;
  const byX = (xe - byB * xb) / xx;
  for (let i = 0; i < count; i++)
    errors[i] -= meanE + byX * (terms[3 * i + 2] - meanX) + byB * (cos * terms[3 * i] + sin * terms[3 * i + 1] - meanB);
  return worstOf(samples, errors, terms, h, halfSweep) / (SAMPLED_SHARE * route.tolerance);
}

/** The centre of the circle through a closed stretch's start that is nearest to it, if that is within the tolerance. */
export function centreThrough(
  route: Route,
  start: Station,
  end: Station,
): { centre: Vector; error: number } | undefined {
  const { count, points } = sampler.sample(route.source, [start.at, end.at], 8 * STEPS);
  const weights = termScratch.take(count).fill(1, 0, count);
  for (let round = 0; round < 12; round++) {
    // From the start, a point p of the circle has |p|² = 2c·p.
    const [matrix, centre] = [allocate(4), allocate(2)];
    for (let i = 0; i < count; i++) {
      const [x, y] = [points[2 * i] - start.point[0], points[2 * i + 1] - start.point[1]];
      matrix[0] += weights[i] * x * x;
      matrix[2] += weights[i] * x * y;
      matrix[3] += weights[i] * y * y;
      centre[0] += (weights[i] * x * (x * x + y * y)) / 2;
      centre[1] += (weights[i] * y * (x * x + y * y)) / 2;
    }
    if (!solveDense(matrix, 2, centre)) return undefined;
    let error = 0;
    for (let i = 0; i < count; i++) {
      const own = Math.abs(
        Math.hypot(points[2 * i] - start.point[0] - centre[0], points[2 * i + 1] - start.point[1] - centre[1]) -
          lengthOf(centre),
      );
      error = Math.max(error, own);
      weights[i] *= 0.05 + own / route.tolerance;
    }
    if (error <= SAMPLED_SHARE * route.tolerance) return { centre: plus(start.point, Array.from(centre)), error };
    if (error > 3 * route.tolerance) break;
  }
  return undefined;
}

/** A draft with its proof, as a line if that fits too and no tangent forbids it. */
export function provenArc(
  route: Route,
  plane: Plane,
  draft: ArcDraft,
  start: Settled,
  end: Settled,
): ArcSegment | undefined {
  const { tolerance } = route;
  const sagitta = (Math.abs(Math.tan(draft.halfSweep / 2)) * lengthOf(plus(end.point, start.point, -1))) / 2;
  const line =
    draft.halfSweep !== 0 && sagitta < 2 * tolerance ? draftArc(route, plane, draft.start, draft.end, 0) : undefined;
  for (const { halfSweep, error } of line && line.error <= 1 ? [line, draft] : [draft]) {
    const arc = measureArc(route, plane, start, end, halfSweep, error * SAMPLED_SHARE * tolerance);
    if (arc.bound <= tolerance) return arc;
  }
  return undefined;
}

/** The one line or arc between two stations, if there is one. Tangents that nobody asked for give way to it. */
export function singleArc(route: Route, plane: Plane, start: Settled, end: Settled): ArcSegment | undefined {
  const [first, last] = [start, end].map((station) =>
    station.leeway ? { ...station, direction: undefined } : station,
  );
  const loose = draftArc(route, plane, first, last);
  // Its samples are few, so the proof decides a near miss.
  const arc = loose.error <= 1.02 ? provenArc(route, plane, loose, start, end) : undefined;
  if (!arc || !(start.leeway || end.leeway)) return arc;
  const [chord, halfSweep] = [plus(end.point, start.point, -1), 2 * Math.atan(arc.bulge)];
  const givesWay = ({ direction, leeway = Infinity }: Settled, sign: number): boolean =>
    !direction || Math.abs(sign * angleFrom(direction, chord) - halfSweep) <= leeway;
  const loosely = givesWay(start, 1) && givesWay(end, -1) ? arc : undefined;
  if (loosely?.bulge === 0) return loosely;
  const held = draftArc(route, plane, start, end);
  return (held.error <= 1 && provenArc(route, plane, held, start, end)) || loosely;
}
