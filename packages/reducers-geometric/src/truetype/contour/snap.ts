// Puts the draft on the grid, and then moves one point at a time to whichever whole point near it lessens the gaps.
import { BASIS, basisOf, SAMPLES, type Workspace } from "./workspace.js";

/** How many units a handle may move along its tangent, to find a whole point that lies near enough to it. */
const HANDLE_REACH = 4;
const MAX_SWEEPS = 4;
/** Peaks lie between the samples, so the search goes on until these are a little inside the tolerance. */
const MARGIN = 0.93;
/** What a handle costs that misses its tangent: more than any gaps that a step could close. */
const KINK_COST = 1e6;

/** The best move so far of the point in hand: its cost, x and y. */
const best = new Float64Array(3);

/** What it costs for the handle of an end to be at x, y. */
function costOfAim({ control, aims, count }: Workspace, side: number, x: number, y: number): number {
  if (aims[3 * side + 2] === Infinity) return 0;
  const end = side * (2 * count + 2);
  const along = (x - control[end]) * aims[3 * side] + (y - control[end + 1]) * aims[3 * side + 1];
  const across = (y - control[end + 1]) * aims[3 * side] - (x - control[end]) * aims[3 * side + 1];
  const miss = along > 0 ? Math.abs(across / (along * aims[3 * side + 2])) : 1e3;
  return miss > 1 ? KINK_COST * miss : 0;
}

/** The sum of the eighth powers of the gaps that a point has a say in, were it moved. `apply` notes the new gaps. */
function costOfMove(work: Workspace, point: number, dx: number, dy: number, apply: boolean): number {
  const { gaps, normals, count, tolerance } = work;
  const scale = 1 / (tolerance * tolerance);
  let cost = 0;
  for (let index = Math.max(0, point - 2); index <= point && index < count; index++) {
    const basis = basisOf(index, count) + point - index;
    for (let k = index === 0 ? 1 : 0; k < SAMPLES; k++) {
      const sample = SAMPLES * index + k;
      const gap = gaps[sample] - BASIS[basis + 3 * k] * (dx * normals[2 * sample] + dy * normals[2 * sample + 1]);
      if (apply) gaps[sample] = gap;
      const fourth = gap * gap * scale * gap * gap * scale;
      cost += fourth * fourth;
    }
  }
  return cost;
}

function consider(work: Workspace, point: number, dx: number, dy: number): void {
  const { control, low, high, count } = work;
  const x = control[2 * point] + dx;
  const y = control[2 * point + 1] + dy;
  if (x < low[2 * point] || x > high[2 * point] || y < low[2 * point + 1] || y > high[2 * point + 1]) return;
  let cost = (point === 1 ? costOfAim(work, 0, x, y) : 0) + (point === count ? costOfAim(work, 1, x, y) : 0);
  if (cost >= best[0]) return;
  cost += costOfMove(work, point, dx, dy, false);
  if (!(cost < best[0])) return;
  best[0] = cost;
  best[1] = dx;
  best[2] = dy;
}

/** Considers the whole points nearest to an end's tangent. */
function considerAlongAim(work: Workspace, point: number, side: number): void {
  const { control, aims, count } = work;
  const major = Math.abs(aims[3 * side]) >= Math.abs(aims[3 * side + 1]) ? 0 : 1;
  const end = side * (2 * count + 2);
  const slope = aims[3 * side + 1 - major] / aims[3 * side + major];
  for (let step = -HANDLE_REACH; step <= HANDLE_REACH; step++) {
    const across = slope * (control[2 * point + major] + step - control[end + major]);
    const other = Math.round(across) + control[end + 1 - major] - control[2 * point + 1 - major];
    consider(work, point, major === 0 ? step : other, major === 0 ? other : step);
  }
}

/** False if the point is best where it is. */
function movePoint(work: Workspace, point: number): boolean {
  const { control, count } = work;
  best[0] = Infinity;
  best[1] = best[2] = 0;
  consider(work, point, 0, 0);
  for (let dx = -1; dx <= 1; dx++)
    for (let dy = -1; dy <= 1; dy++) if (dx !== 0 || dy !== 0) consider(work, point, dx, dy);
  if (point === 1) considerAlongAim(work, point, 0);
  if (point === count) considerAlongAim(work, point, 1);
  if (best[1] === 0 && best[2] === 0) return false;
  costOfMove(work, point, best[1], best[2], true);
  control[2 * point] += best[1];
  control[2 * point + 1] += best[2];
  return true;
}

/** The largest gap in tolerances; Infinity if a handle misses its tangent. */
function largestShare(work: Workspace): number {
  const { control, gaps, count, tolerance } = work;
  const last = 2 * count;
  if (costOfAim(work, 0, control[2], control[3]) + costOfAim(work, 1, control[last], control[last + 1]) > 0)
    return Infinity;
  let largest = 0;
  for (let sample = 1; sample < SAMPLES * count; sample++) largest = Math.max(largest, Math.abs(gaps[sample]));
  return largest / tolerance;
}

/** Rounds the draft. True if its handles keep their tangents, and its samples seem to be within the tolerance. */
export function snap(work: Workspace): boolean {
  const { control, count } = work;
  for (let at = 2; at < 2 * count + 2; at++) control[at] = Math.round(control[at]);
  work.measure();
  for (let sweep = 0, hasMoved = true; hasMoved && sweep < MAX_SWEEPS && largestShare(work) > MARGIN; sweep++) {
    hasMoved = false;
    for (let point = 1; point <= count; point++) hasMoved = movePoint(work, point) || hasMoved;
  }
  return largestShare(work) <= 1;
}
