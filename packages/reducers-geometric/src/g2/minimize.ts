import { Scratch } from "@lowerdeg/bernstein/kit";
import { leastSquares } from "@lowerdeg/linalg";
import type { Vector } from "../vector.js";

/**
 * A small least-squares problem with equations and lower bounds. Its terms are constant + Σ (linear·u + square·u²) over
 * the variables, for u = x − centre. The first few are a mismatch to make zero, and the others a residual to make short.
 */
export interface Programme {
  /** Near the solution, so that the terms there are no small differences of large numbers. */
  readonly centre: Vector;
  readonly constant: Vector;
  readonly linear: readonly Vector[];
  readonly square: readonly Vector[];
  /** How many of the terms are the mismatch. */
  readonly equations: number;
  readonly floors: Vector;
  /** The mismatch that counts as none. */
  allowance(x: Vector): number;
}

/** Newton's method gains only a third with each step at a triple root, and a short circular arc has one. */
const MAX_STEPS = 60;

/** Newton's method is given up after this many steps in a row that do not halve the mismatch. */
const PATIENCE = 6;

/** Just enough damping to choose the shortest step where the equations leave a choice. */
const LEAST_DAMPING = 1e-9;

/** Weighted this much above the residual, the equations hold along a step even where the curve is nearly straight. */
const MISMATCH_WEIGHT = 1e11;

const matrixScratch = new Scratch();
const termScratch = new Scratch();

function termAt({ centre, constant, linear, square }: Programme, x: Vector, i: number): number {
  let sum = constant[i];
  for (let j = 0; j < x.length; j++) sum += (x[j] - centre[j]) * (linear[j][i] + (x[j] - centre[j]) * square[j][i]);
  return sum;
}

function lengthOfTerms(programme: Programme, x: Vector, from: number, to: number): number {
  let sum = 0;
  for (let i = from; i < to; i++) sum += termAt(programme, x, i) ** 2;
  return Math.sqrt(sum);
}

/** The damped Gauss–Newton step from x, for the first `rows` terms. A variable that would pass its floor stops there. */
function step(programme: Programme, x: Vector, rows: number, damping: number): Vector {
  const { centre, linear, square, equations, floors } = programme;
  const weight = rows > equations ? MISMATCH_WEIGHT : 1;
  const size = x.length;
  const stopped = x.map(() => false);
  for (;;) {
    const a = matrixScratch.zeros((rows + size) * size);
    const b = termScratch.zeros(rows + size);
    for (let i = 0; i < rows; i++) b[i] = (i < equations ? weight : 1) * termAt(programme, x, i);
    for (let j = 0; j < size; j++) {
      let steepness = 0;
      for (let i = 0; i < linear[j].length; i++) {
        const slope = linear[j][i] + 2 * (x[j] - centre[j]) * square[j][i];
        steepness += slope * slope;
        if (i >= rows) continue;
        const weighted = i < equations ? weight * slope : slope;
        if (stopped[j]) b[i] += weighted * (floors[j] - x[j]);
        else a[i * size + j] = weighted;
      }
      a[(rows + j) * size + j] = damping * Math.sqrt(steepness) || 1;
    }
    const change = leastSquares(a, rows + size, size, b);
    if (!change) return x;
    const next = x.map((value, j) => (stopped[j] ? floors[j] : value - change[j]));
    const below = next.findIndex((value, j) => value < floors[j]);
    if (below < 0) return next;
    stopped[below] = true;
  }
}

/** A point near x where the equations hold, by Newton's method; undefined if it finds none. */
export function satisfy(programme: Programme, start: Vector): Vector | undefined {
  const mismatchAt = (x: Vector): number => lengthOfTerms(programme, x, 0, programme.equations);
  let best = start;
  let least = mismatchAt(start);
  const holds = (): boolean => least <= programme.allowance(best);
  // To go on from there would be to chase the rounding of the input, which a flat curve magnifies.
  for (let x = start, count = 0, idle = 0; !holds() && count < MAX_STEPS && idle < PATIENCE; count++) {
    x = step(programme, x, programme.equations, LEAST_DAMPING);
    const mismatch = mismatchAt(x);
    // From a poor start, the first step often goes far off, and the way back is progress too.
    if (mismatch < least / 2 || count === 0) [best, least, idle] = [x, mismatch, 0];
    else idle++;
  }
  return holds() ? best : undefined;
}

/** The length of the residual. */
export const costAt = (programme: Programme, x: Vector): number =>
  lengthOfTerms(programme, x, programme.equations, programme.constant.length);

/** A local minimum, by Levenberg–Marquardt steps that keep to the equations. It is never above the start. */
export function descend(programme: Programme, start: Vector): Vector {
  let x = start;
  let cost = costAt(programme, x);
  for (let count = 0, damping = 1e-3; count < MAX_STEPS && damping < 1e3; count++) {
    const next = satisfy(programme, step(programme, x, programme.constant.length, damping));
    const gain = next ? cost - costAt(programme, next) : -Infinity;
    if (next && gain > 0) [x, cost] = [next, cost - gain];
    if (Math.abs(gain) <= 1e-10 * cost + Number.EPSILON) break;
    damping = gain > 0 ? Math.max(damping / 3, LEAST_DAMPING) : Math.max(damping * 5, 1e-3);
  }
  return x;
}
