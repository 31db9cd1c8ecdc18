import type { Effort } from "@lowerdeg/core";
import { checkResultSize, smallestOf } from "@lowerdeg/core/kit";
import { type Problem, splitProblem, zoneOf } from "./cut/problem.js";
import { fitOnInputSpans } from "./knots/keep-spans.js";
import { failRival } from "./knots/room.js";
import { fitInWindows } from "./knots/windows.js";
import { thinOut } from "./optimise/thin-out.js";
import { certifyFits, type Solution } from "./prove/certify-fits.js";
import { orOriginal, solveExactly } from "./recover/exact.js";
import type { ZoneFit } from "./zone.js";

/** Above this degree, normal equations resolve no more than about 1e-7 of a curve's size, however many spans there are. */
const STEADY_DEGREE = 20;
const UNSTEADY_TOLERANCE = 1e-6;

/** What the meters are charged for each span and each piece. A dense curve of few spans is left something to go on with. */
const FIRST_FIT_COST = 500;
const MOST_PIECES_CHARGED = 100_000;

/** The problem in a degree that can reach its tolerance. Any degree up to the one asked for is allowed. */
function steadied(problem: Problem): Problem {
  const { degree, tolerance, ends } = problem;
  if (degree <= STEADY_DEGREE || tolerance >= UNSTEADY_TOLERANCE) return problem;
  return { ...problem, degree: Math.max(STEADY_DEGREE, ends[0].order, ends[1].order) };
}

/** Fits for all zones of a problem, whose samples meet its tolerance. */
export function fitZones(problem: Problem, effort?: Effort): ZoneFit[] {
  const fits: ZoneFit[] = [];
  const { degree, turns, toBeat } = problem;
  // Each corner costs `degree` points.
  if (turns && turns.corners.size * degree >= toBeat) failRival(toBeat);
  const allEnds = splitProblem(problem);
  if (allEnds.length * degree + 1 >= toBeat) failRival(toBeat);
  checkResultSize(allEnds.length * degree, undefined);
  for (const zoneEnds of allEnds) {
    if (problem.tolerance === Infinity) fits.push(fitOnInputSpans(problem, zoneEnds, effort));
    else for (const zoneFit of fitInWindows(zoneOf(problem, zoneEnds))) fits.push(zoneFit);
  }
  const spans = fits.reduce((sum, { fit }) => sum + fit.errors.length, 0);
  const work = FIRST_FIT_COST * (spans + Math.min(MOST_PIECES_CHARGED, problem.sources[0].count));
  problem.meters.fast.spend(work);
  problem.meters.best.spend(work);
  return fits;
}

/** The certified solution from some fits, which are refined in place where the certifier objects. */
export function solveFrom(problem: Problem, fits: readonly ZoneFit[], effort?: Effort): Solution {
  const fast = certifyFits(problem, fits);
  const best = effort === "best" && problem.tolerance < Infinity ? thinOut(problem, fits) : undefined;
  return orOriginal(problem, best ?? fast);
}

/** The number of control points of each curve of a solution. */
export const sizeOf = ({ curves }: Solution): number => curves[0].points.length;

/** The original of a curve that was only elevated, or else what a search finds. `best` takes the smaller of the two. */
export function exactOr(
  problem: Problem,
  effort: Effort | undefined,
  search: (problem: Problem) => Solution,
): Solution {
  // To simplify is to look for fewer points than even the original had.
  const exact = problem.turns ? undefined : solveExactly(problem);
  if (!exact) return search(steadied(problem));
  const mayShrink = effort === "best" && problem.tolerance < Infinity && sizeOf(exact) > problem.degree + 1;
  return mayShrink ? smallestOf(sizeOf, [() => exact, () => search(steadied(problem))]) : exact;
}

/** Solves a problem in the parametric metric. */
export const solve = (asked: Problem, effort?: Effort): Solution =>
  exactOr(asked, effort, (problem) => solveFrom(problem, fitZones(problem, effort), effort));
