// Fits one run: off-curve points on the grid, from one node to another.
import { failTolerance } from "@lowerdeg/core/kit";
import type { Contour } from "./contour.js";
import { confine, improve } from "./improve.js";
import { type Handle, LOOSE, type Plan, type Run, STRICT } from "./plan.js";
import { proveDraft } from "./prove.js";
import { loadRanges } from "./ranges.js";
import { snap } from "./snap.js";
import { MOST, SAMPLES, Workspace } from "./workspace.js";

const ITERATIONS = 6;
/** A run stays this far inside the tolerance, so that `distance()`, which is up to 1.6% too large, confirms it. */
export const CONFIRMABLE = 0.984;
/** Two legs of a run that turn by more than 135° make a spike. */
const SPIKE_COSINE = -Math.SQRT1_2;

function loadSource(work: Workspace, { coordinates, cubics }: Contour, { from, to, stations }: Plan): void {
  const { origin, source, control } = work;
  work.cubics = to - from;
  work.count = stations.length - 1;
  for (let axis = 0; axis < 2; axis++) {
    origin[axis] = Math.round(coordinates[cubics[from].at + axis]);
    for (let i = from; i < to; i++) {
      const { at } = cubics[i];
      for (let k = axis; k < 8; k += 2) source[6 * (i - from) + k] = coordinates[at + k] - origin[axis];
    }
    control[axis] = 0;
    control[2 * work.count + 2 + axis] = Math.round(coordinates[cubics[to - 1].at + 6 + axis]) - origin[axis];
  }
  work.loadPowers();
}

/** The spline whose quadratics would meet the source at and halfway between stations, if they stood alone. */
function firstDraft(work: Workspace, stations: readonly number[]): void {
  for (let index = 0; index < work.count; index++) {
    const from = stations[index];
    const length = stations[index + 1] - from;
    for (let k = 0; k < SAMPLES; k++) work.feet[SAMPLES * index + k] = from + (length * k) / SAMPLES;
    for (let axis = 0; axis < 2; axis++) {
      const middle = 2 * work.coordinate(from + length / 2, axis);
      work.control[2 * index + 2 + axis] =
        middle - 0.5 * work.coordinate(from, axis) - 0.5 * work.coordinate(from + length, axis);
    }
  }
  confine(work);
}

/** Whether two off-curve points coincide or double back, which would show as a corner. */
function hasSpike({ control, count }: Workspace): boolean {
  for (let at = 2; at < 2 * count + 2; at += 2) {
    const x0 = control[at] - control[at - 2];
    const y0 = control[at + 1] - control[at - 1];
    const x1 = control[at + 2] - control[at];
    const y1 = control[at + 3] - control[at + 1];
    if (x0 * x1 + y0 * y1 <= SPIKE_COSINE * Math.sqrt((x0 * x0 + y0 * y0) * (x1 * x1 + y1 * y1))) return true;
  }
  return false;
}

/** A contour, and how near and how hard to fit it. */
export interface Fitting {
  readonly contour: Contour;
  /** What is left of the tolerance after the contour's slack. */
  readonly tolerance: number;
  readonly iterations: number;
  readonly work: Workspace;
}

/** Making a workspace takes longer than fitting a small contour, and no two fits overlap. */
const REUSED = new Workspace();

/** The fitting of a contour's cubics, one by one. */
export function fittingOf(contour: Contour, tolerance: number): Fitting {
  if (contour.slack >= tolerance / 2) failTolerance(tolerance, 2 * contour.slack);
  return { contour, tolerance: tolerance * (1 - Number.EPSILON) - contour.slack, iterations: ITERATIONS, work: REUSED };
}

/** The run that a plan leads to, if one can be proven within the tolerance. */
export function fitRun(fitting: Fitting, plan: Plan, first?: Handle, last?: Handle): Run | undefined {
  const { contour, tolerance, iterations, work } = fitting;
  const { control, origin, feet } = work;
  if (plan.to - plan.from > MOST.cubics || plan.stations.length > MOST.points + 1) return undefined;
  work.tolerance = CONFIRMABLE * tolerance;
  loadSource(work, contour, plan);
  if (!loadRanges(work, contour, plan, first, last)) return undefined;
  firstDraft(work, plan.stations);
  if (!improve(work, iterations) || !snap(work)) return undefined;
  // A hairpin needs one sharp turn. A tangent that is kept by a zigzag is not worth having.
  const isHairpin = !first && !last && plan.leeways !== STRICT && (plan.leeways === LOOSE || work.count <= 2);
  if (!isHairpin && hasSpike(work)) return undefined;
  const bound = proveDraft(work);
  if (bound === Infinity) return undefined;
  const points: number[] = [];
  const stations = [0];
  for (let point = 1; point <= work.count; point++) {
    points.push(control[2 * point] + origin[0], control[2 * point + 1] + origin[1]);
    stations.push(point < work.count ? feet[SAMPLES * point] : work.cubics);
  }
  const { from, to, extremes, leeways } = plan;
  return { from, to, stations, extremes, leeways, points, bound };
}

/** The stations of `count` quadratics, spread like those of a guide. */
export function resample(guide: readonly number[], count: number): number[] {
  const last = guide.length - 1;
  const stations: number[] = [];
  for (let i = 0; i < count; i++) {
    const place = (i * last) / count;
    const index = Math.floor(place);
    stations.push(guide[index] + (place - index) * (guide[index + 1] - guide[index]));
  }
  stations.push(guide[last]);
  return stations;
}
