// Lawson's iteration on the draft, as in general/minimax.ts. This one is planar, keeps coordinates within ranges, and
// counts a handle's miss of its tangent as one more gap; and a whole font has some microseconds for each cubic.
import { factorBanded, solveBanded } from "@lowerdeg/linalg";
import { BASIS, basisOf, MOST, SAMPLES, type Workspace } from "./workspace.js";

const WIDTH = 6;
/** A fit this near, in tolerances, is likely to hold after rounding. */
const NEAR = 0.6;
const HOLD_WEIGHT = 1e9;
const LEAST_WEIGHT = 0.05;
/** What a slide along the tangent counts for: it falls while steps help, and else rises. */
const SLIDE = { first: 0.001, fall: 0.5, rise: 6 };

const weights = new Float64Array(SAMPLES * MOST.points);
const moves = new Float64Array(2 * MOST.points);
const band = new Float64Array(WIDTH * moves.length);
const nearest = new Float64Array(moves.length + 2);
/** For each end: the handle's weight, its miss as a gap, and what a move across the tangent adds to that. */
const handles = new Float64Array(6);

/** Keeps each coordinate in its range, and each handle ahead of its node. */
export function confine({ control, aims, low, high, count }: Workspace): void {
  for (let side = 0; side < 2; side++) {
    const at = side === 0 ? 2 : 2 * count;
    const end = side * (2 * count + 2);
    const along =
      (control[at] - control[end]) * aims[3 * side] + (control[at + 1] - control[end + 1]) * aims[3 * side + 1];
    if (along >= 1 || aims[3 * side + 2] === Infinity) continue;
    control[at] += (1 - along) * aims[3 * side];
    control[at + 1] += (1 - along) * aims[3 * side + 1];
  }
  for (let at = 2; at < 2 * count + 2; at++) control[at] = Math.min(high[at], Math.max(low[at], control[at]));
}

function measureHandle({ control, aims, count, tolerance }: Workspace, side: number): number {
  const at = side === 0 ? 2 : 2 * count;
  const end = side * (2 * count + 2);
  const x = control[at] - control[end];
  const y = control[at + 1] - control[end + 1];
  const rate = tolerance / (aims[3 * side + 2] * Math.max(1, x * aims[3 * side] + y * aims[3 * side + 1]));
  handles[3 * side + 1] = rate * (x * aims[3 * side + 1] - y * aims[3 * side]);
  handles[3 * side + 2] = rate;
  return Math.abs(handles[3 * side + 1]);
}

/** Adds the normal equations of one sample. The unknowns start with the first off-curve point. */
function addSample(work: Workspace, sample: number, basis: number, index: number, slide: number): void {
  const { normals, gaps, count } = work;
  const x = normals[2 * sample];
  const y = normals[2 * sample + 1];
  const first = index === 0 ? 1 : 0;
  const last = index === count - 1 ? 1 : 2;
  for (let i = first; i <= last; i++) {
    const row = 2 * (index + i - 1);
    const share = weights[sample] * BASIS[basis + i];
    moves[row] += share * gaps[sample] * x;
    moves[row + 1] += share * gaps[sample] * y;
    for (let j = first; j <= i; j++) {
      const both = share * BASIS[basis + j];
      const at = WIDTH * row + 2 * (i - j);
      band[at] += both * (x * x + slide);
      band[at + WIDTH] += both * (y * y + slide);
      band[at + WIDTH + 1] += both * x * y;
      if (j < i) band[at - 1] += both * x * y;
    }
  }
}

function addHandle({ aims, count }: Workspace, side: number): void {
  const row = side * (2 * count - 2);
  const x = -aims[3 * side + 1] * handles[3 * side + 2];
  const y = aims[3 * side] * handles[3 * side + 2];
  const weight = handles[3 * side];
  moves[row] += weight * handles[3 * side + 1] * x;
  moves[row + 1] += weight * handles[3 * side + 1] * y;
  band[WIDTH * row] += weight * x * x;
  band[WIDTH * row + WIDTH] += weight * y * y;
  band[WIDTH * row + WIDTH + 1] += weight * x * y;
}

/** Moves the off-curve points to close the gaps. False if they cannot move. */
function step(work: Workspace, slide: number): boolean {
  const { control, low, high, count } = work;
  const size = 2 * count;
  for (let i = 0; i < WIDTH * size; i++) band[i] = 0;
  for (let i = 0; i < size; i++) moves[i] = 0;
  for (let index = 0; index < count; index++) {
    const basis = basisOf(index, count);
    for (let k = index === 0 ? 1 : 0; k < SAMPLES; k++)
      addSample(work, SAMPLES * index + k, basis + 3 * k, index, slide);
  }
  addHandle(work, 0);
  addHandle(work, 1);
  let free = size;
  for (let i = 0; i < size; i++) {
    const isHeld =
      (control[i + 2] === low[i + 2] && moves[i] <= 0) || (control[i + 2] === high[i + 2] && moves[i] >= 0);
    if (!isHeld) continue;
    band[WIDTH * i] += HOLD_WEIGHT;
    free--;
  }
  if (free === 0 || !factorBanded(band, size, WIDTH)) return false;
  solveBanded(band, size, WIDTH, moves);
  for (let i = 0; i < size; i++) control[i + 2] += moves[i];
  confine(work);
  return true;
}

/** Moves weight to the larger gaps. Returns their weighted root mean square before that: no fit near here beats it. */
function reweigh({ gaps, count }: Workspace): number {
  const samples = SAMPLES * count;
  let before = handles[0] + handles[3];
  let squares = handles[0] * handles[1] * handles[1] + handles[3] * handles[4] * handles[4];
  handles[0] *= Math.abs(handles[1]);
  handles[3] *= Math.abs(handles[4]);
  let after = handles[0] + handles[3] + 1e-30;
  for (let sample = 1; sample < samples; sample++) {
    before += weights[sample];
    squares += weights[sample] * gaps[sample] * gaps[sample];
    weights[sample] *= Math.abs(gaps[sample]);
    after += weights[sample];
  }
  const scale = samples / after;
  for (let sample = 1; sample < samples; sample++) weights[sample] = Math.max(LEAST_WEIGHT, weights[sample] * scale);
  for (let at = 0; at < 6; at += 3) handles[at] = Math.max(LEAST_WEIGHT, handles[at] * scale);
  return Math.sqrt(squares / before);
}

/** Improves the draft. True if its samples end within the tolerance. */
export function improve(work: Workspace, iterations: number): boolean {
  const { control, count, tolerance } = work;
  for (let sample = 1; sample < SAMPLES * count; sample++) weights[sample] = 1;
  handles[0] = handles[3] = 1;
  let least = Infinity;
  let slide = SLIDE.first;
  for (let iteration = 0; ; iteration++) {
    const largest = Math.max(work.measure(), measureHandle(work, 0), measureHandle(work, 1));
    if (largest <= NEAR * tolerance) return true;
    const isSettled = largest < tolerance && largest > 0.97 * least;
    slide *= largest < least ? SLIDE.fall : SLIDE.rise;
    if (largest < least) {
      least = largest;
      for (let at = 2; at < 2 * count + 2; at++) nearest[at] = control[at];
    }
    const isHopeless = iteration > 0 && reweigh(work) > tolerance * (1 + 2 / (iteration * iteration));
    if (isSettled || isHopeless || iteration === iterations || !step(work, slide)) break;
  }
  for (let at = 2; at < 2 * count + 2; at++) control[at] = nearest[at];
  return least <= tolerance;
}
