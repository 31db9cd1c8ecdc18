// The fewest off-curve points for one cubic.
import { SHORT_HANDLE } from "../spline.js";
import type { Aim, Contour } from "./contour.js";
import { CONFIRMABLE, type Fitting, fitRun, resample } from "./fit-run.js";
import { FREE_GRIPS, type Grip, gripsOf } from "./grips.js";
import { type Handle, LOOSE, type Plan, type Run, STRICT } from "./plan.js";
import { proveLine } from "./prove.js";
import { MOST } from "./workspace.js";

/** How many points more than its shape asks for a cubic may take, to keep its tangents. */
const SPARE_POINTS = 4;
/** How many handles that serve each end alone are tried together. */
const PAIRED = 3;
/** No single quadratic of a real font was found to hold with a middle that is so many tolerances off. */
const HOPELESS = 1.25;
const ANY: Grip = { leeway: Infinity };
const NONE: readonly never[] = [];
const EVEN = [0, 1];

const lengthOf = (x: number, y: number): number => Math.sqrt(x * x + y * y);

function keepsAim({ x, y, slope }: Aim, chordX: number, chordY: number, leeway: number): boolean {
  if ((x === 0 && chordX !== 0) || (y === 0 && chordY !== 0)) return false;
  return leeway === Infinity || Math.abs(x * chordY - y * chordX) <= leeway * slope * (x * chordX + y * chordY);
}

/** The cubic as a line, if that is near enough and keeps its tangents. */
function fitLine({ contour, tolerance }: Fitting, from: number, leeways: Plan["leeways"]): Run | undefined {
  const { coordinates: flat, cubics } = contour;
  const { at, isLine, aims } = cubics[from];
  const x = Math.round(flat[at + 6]) - Math.round(flat[at]);
  const y = Math.round(flat[at + 7]) - Math.round(flat[at + 1]);
  if (!isLine && !(keepsAim(aims[0], x, y, leeways[0]) && keepsAim(aims[1], -x, -y, leeways[1]))) return undefined;
  const bound = proveLine(flat, at);
  return bound <= (isLine ? tolerance : CONFIRMABLE * tolerance)
    ? { from, to: from + 1, stations: EVEN, extremes: NONE, leeways, points: NONE, bound }
    : undefined;
}

/** How to share a cubic out: evenly, but for a slow end, whose interval must be longer to have a handle. */
function guideOf({ coordinates: flat }: Contour, at: number): readonly number[] {
  const first = lengthOf(flat[at + 2] - flat[at], flat[at + 3] - flat[at + 1]);
  const middle = lengthOf(flat[at + 4] - flat[at + 2], flat[at + 5] - flat[at + 3]);
  const last = lengthOf(flat[at + 6] - flat[at + 4], flat[at + 7] - flat[at + 5]);
  const short = SHORT_HANDLE * (first + middle + last);
  if (first > short && last > short) return EVEN;
  const [start, end] = [first > short ? 0 : 1, last > short ? 0 : 1];
  return [0, 0.25 + 0.1 * start - 0.04 * end, 0.5 + 0.08 * (start - end), 0.75 + 0.04 * start - 0.1 * end, 1];
}

/** How many quadratics follow a cubic at equal parameter: each misses by √3/36 of its interval's third difference. */
function countByParameter({ contour: { coordinates: flat }, tolerance }: Fitting, at: number): number {
  const x = flat[at + 6] - flat[at] + 3 * (flat[at + 2] - flat[at + 4]);
  const y = flat[at + 7] - flat[at + 1] + 3 * (flat[at + 3] - flat[at + 5]);
  return Math.cbrt((0.0481 * lengthOf(x, y)) / tolerance);
}

/** Whether one quadratic is out of the question: where the tangents meet, its middle is too far from the cubic's. */
function needsSeveral({ contour: { coordinates: flat, cubics }, tolerance }: Fitting, from: number): boolean {
  const { at, aims } = cubics[from];
  const start = aims[0];
  const end = aims[1];
  const x = flat[at + 6] - flat[at];
  const y = flat[at + 7] - flat[at + 1];
  const sine = start.x * end.y - start.y * end.x;
  const first = (x * end.y - y * end.x) / sine;
  const last = (x * start.y - y * start.x) / sine;
  if (!(first > 0 && last > 0)) return false;
  const offX = first * start.x - 0.75 * (flat[at + 2] + flat[at + 4] - 2 * flat[at]) + x / 4;
  const offY = first * start.y - 0.75 * (flat[at + 3] + flat[at + 5] - 2 * flat[at + 1]) + y / 4;
  // A handle that is not level may turn within its leeway.
  const give = (start.x * start.y === 0 ? 0 : start.slope * first) + (end.x * end.y === 0 ? 0 : end.slope * last);
  return Math.abs(offX * y - offY * x) / lengthOf(x, y) - give > 2 * HOPELESS * tolerance;
}

/** The first run with `fewest` to `most` off-curve points that holds. With none, the run is a line. */
function fitFewest(
  fitting: Fitting,
  from: number,
  fewest: number,
  most: number,
  leeways: Plan["leeways"],
  first?: Handle,
  last?: Handle,
): Run | undefined {
  const guide = guideOf(fitting.contour, fitting.contour.cubics[from].at);
  let run = fewest === 0 ? fitLine(fitting, from, leeways) : undefined;
  const least = !run && leeways === STRICT && needsSeveral(fitting, from) ? 2 : 1;
  for (let count = Math.max(least, fewest); !run && count <= most && count <= MOST.points; count += 1 + (count >> 4)) {
    run = fitRun(
      fitting,
      { from, to: from + 1, stations: resample(guide, count), extremes: NONE, leeways },
      first,
      last,
    );
  }
  return run;
}

/** The run whose handles miss their tangents least, among the few that the grid has for a small or a sharp curve. */
function fitGrips(fitting: Fitting, loose: Run): Run {
  const { from } = loose;
  const fewest = loose.points.length / 2;
  const fit = (first: Grip, last: Grip) =>
    fitFewest(fitting, from, fewest, fewest + SPARE_POINTS, [first.leeway, last.leeway], first.handle, last.handle);
  const [firsts, lasts] = [0, 1].map((side) => {
    const serving: Grip[] = [];
    for (const grip of gripsOf(fitting.contour, from, side)) {
      if (serving.length < PAIRED && (side === 0 ? fit(grip, ANY) : fit(ANY, grip))) serving.push(grip);
    }
    return [...new Set([...serving, ...FREE_GRIPS.filter(({ leeway }) => leeway > serving[0]?.leeway)])];
  });
  const missOf = ([first, last]: Grip[]) => first.leeway ** 2 + last.leeway ** 2;
  const pairs = firsts.flatMap((first) => lasts.map((last) => [first, last]));
  for (const [first, last] of pairs.sort((a, b) => missOf(a) - missOf(b))) {
    const run = fit(first, last);
    if (run) return run;
  }
  return loose;
}

/**
 * The run for one cubic. A handle gets more leeway only where the grid has none that keeps its tangent.
 *
 * @param fewest The fewest off-curve points. With none, the run may be a line.
 */
export function fitCubic(fitting: Fitting, from: number, fewest = 0): Run | undefined {
  const { at, isLine } = fitting.contour.cubics[from];
  if (isLine && fewest === 0) return fitLine(fitting, from, STRICT);
  const enough = Math.ceil(countByParameter(fitting, at));
  // Free handles and stations gain much, but not this much.
  if (enough > 4 * MOST.points) return undefined;
  const strict = fitFewest(fitting, from, fewest, fewest + enough + SPARE_POINTS, STRICT);
  if (strict) return strict;
  const loose = fitFewest(fitting, from, fewest, fewest + 4 * enough + 16, LOOSE);
  return loose && fitGrips(fitting, loose);
}
