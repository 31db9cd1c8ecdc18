// Proposes a witness step by step, for the certifier to bound. Any monotone walk is valid; a good one is tight.
import { cubicRoundingTerm, squaredStepBound } from "./certify.js";

const MAX_DEPTH = 7;
const MAX_PROJECTIONS = 4;

const quadratic = new Float64Array(6);
const step = new Float64Array(5);
/** The ends t₁, s₁ of the steps that wait. */
const waiting = new Float64Array(2 * MAX_DEPTH);
/** The squares of the largest distance allowed and of the bound so far. In an array, they cross calls unboxed. */
const squared = new Float64Array(2);
const ALLOWED = 0;
const FOUND = 1;

/** Loads one quadratic of the spline, with its implied on-curve points. */
function loadQuadratic(spline: Float64Array, count: number, index: number): void {
  for (let axis = 0; axis < 2; axis++) {
    const at = 2 * index + axis;
    quadratic[axis] = index === 0 ? spline[at] : (spline[at] + spline[at + 2]) / 2;
    quadratic[2 + axis] = spline[at + 2];
    quadratic[4 + axis] = index === count - 1 ? spline[at + 4] : (spline[at + 2] + spline[at + 4]) / 2;
  }
}

/** Moves the step's end along the cubic, to about where it is nearest to the quadratic's end. */
function slideJunction(cubic: Float64Array): void {
  const t = step[1];
  const r = 1 - t;
  const x = 3 * r * t * (r * cubic[2] + t * cubic[4]) + t * t * t * cubic[6] - quadratic[4];
  const y = 3 * r * t * (r * cubic[3] + t * cubic[5]) + t * t * t * cubic[7] - quadratic[5];
  const dx = r * r * cubic[2] + 2 * r * t * (cubic[4] - cubic[2]) + t * t * (cubic[6] - cubic[4]);
  const dy = r * r * cubic[3] + 2 * r * t * (cubic[5] - cubic[3]) + t * t * (cubic[7] - cubic[5]);
  const slid = t - (x * dx + y * dy) / (3 * (dx * dx + dy * dy));
  if (slid > step[0] && slid < 1) step[1] = slid;
}

/** Bends the step so that, halfway, it meets the quadratic's nearest point. False if even that is too far. */
function bendStep(cubic: Float64Array): boolean {
  const t = (step[0] + step[1]) / 2;
  const r = 1 - t;
  const x0 = quadratic[0] - (3 * r * t * (r * cubic[2] + t * cubic[4]) + t * t * t * cubic[6]);
  const y0 = quadratic[1] - (3 * r * t * (r * cubic[3] + t * cubic[5]) + t * t * t * cubic[7]);
  const x1 = 2 * (quadratic[2] - quadratic[0]);
  const y1 = 2 * (quadratic[3] - quadratic[1]);
  const x2 = quadratic[4] - quadratic[0] - x1;
  const y2 = quadratic[5] - quadratic[1] - y1;
  let s = (step[2] + step[3]) / 2;
  for (let i = 0; i < MAX_PROJECTIONS; i++) {
    const x = (x2 * s + x1) * s + x0;
    const y = (y2 * s + y1) * s + y0;
    const dx = 2 * x2 * s + x1;
    const dy = 2 * y2 * s + y1;
    const along = x * dx + y * dy;
    const shift = along / (dx * dx + dy * dy);
    if (s - shift > step[2] && s - shift < step[3]) s -= shift;
    else s = (s + step[shift > 0 ? 2 : 3]) / 2;
    // Once little of the gap lies along the tangent, the rest is the distance.
    if (along * shift > x * x + y * y - along * shift + squared[ALLOWED]) continue;
    if (x * x + y * y - along * shift > 1.5 * squared[ALLOWED]) return false;
    break;
  }
  const bend = (2 * (s - step[2])) / (step[3] - step[2]) - 0.5;
  step[4] = bend > 0 ? Math.min(bend, 1) : 0;
  return true;
}

/** Walks the loaded quadratic, halving every step whose bound is too large. It leaves the last step in `step`. */
function walkQuadratic(cubic: Float64Array, shape: boolean): boolean {
  for (let depth = 0; ; ) {
    if (shape && !bendStep(cubic)) return false;
    const bound = squaredStepBound(cubic, quadratic, step);
    if (bound <= squared[ALLOWED]) {
      if (bound > squared[FOUND]) squared[FOUND] = bound;
      if (depth-- === 0) return true;
      step[0] = step[1];
      step[2] = step[3];
      step[1] = waiting[2 * depth];
      step[3] = waiting[2 * depth + 1];
    } else {
      // Without a bend, the hull of the two halves of a cubic is less than twice as large as the cubic.
      if (depth === MAX_DEPTH || step[1] - step[0] < 1e-9 || (!shape && bound > 4 * squared[ALLOWED])) return false;
      waiting[2 * depth] = step[1];
      waiting[2 * depth++ + 1] = step[3];
      step[1] = (step[0] + step[1]) / 2;
      step[3] = step[2] + (step[3] - step[2]) * (0.25 + step[4] / 2);
    }
  }
}

/**
 * A proven bound, at most the tolerance, on the distance from a cubic to a spline; Infinity if none is found.
 * Both are flat x, y pairs relative to the cubic's start, and their size is within the certifier's range.
 */
export function boundSpline(
  cubic: Float64Array,
  spline: Float64Array,
  count: number,
  shape: boolean,
  tolerance: number,
): number {
  const rounding = cubicRoundingTerm(cubic, spline, count);
  if (!(rounding < tolerance)) return Infinity;
  squared[ALLOWED] = (tolerance - rounding) * (tolerance - rounding);
  squared[FOUND] = 0;
  step[1] = 0;
  for (let index = 0; index < count; index++) {
    loadQuadratic(spline, count, index);
    step[0] = step[1];
    step[1] = Math.max(step[0], (index + 1) / count);
    step[2] = 0;
    step[3] = 1;
    step[4] = 0.5;
    if (shape && index < count - 1) slideJunction(cubic);
    if (!walkQuadratic(cubic, shape)) return Infinity;
  }
  const bound = Math.sqrt(squared[FOUND]) + rounding;
  return bound <= tolerance ? bound : Infinity;
}

/** The same by shape, from a part of a cubic to a part of one quadratic. */
export function boundWithin(
  cubic: Float64Array,
  other: Float64Array,
  t0: number,
  t1: number,
  s0: number,
  s1: number,
  tolerance: number,
): number {
  const rounding = cubicRoundingTerm(cubic, other, 1);
  if (!(rounding < tolerance)) return Infinity;
  squared[ALLOWED] = (tolerance - rounding) * (tolerance - rounding);
  squared[FOUND] = 0;
  loadQuadratic(other, 1, 0);
  step[0] = t0;
  step[1] = t1;
  step[2] = s0;
  step[3] = s1;
  return walkQuadratic(cubic, true) ? Math.sqrt(squared[FOUND]) + rounding : Infinity;
}
