import type { Problem } from "../cut/problem.js";
import { assemble, boundsOf, overTolerance, type Solution } from "../prove/certify-fits.js";
import type { ZoneFit } from "../zone.js";
import { thinnedFits } from "./fewest-spans.js";

/** Improves certified fits. Where the certifier objects, a zone goes back to its fit before: never past its first. */
export function thinOut(problem: Problem, fits: readonly ZoneFit[]): Solution | undefined {
  const histories = fits.map(({ zone, fit }) => thinnedFits({ ...zone, meter: problem.meters.best }, fit));
  while (histories.some((history) => history.length > 1)) {
    const thinned = fits.map(({ zone }, i) => ({ zone, fit: histories[i][histories[i].length - 1] }));
    const curves = assemble(problem, thinned);
    const errorBounds = boundsOf(problem, thinned, curves);
    if (errorBounds.every((bound) => bound <= problem.worldTolerance)) return { curves, errorBounds };
    const objections = overTolerance(problem, thinned, curves);
    const refused = histories.filter((history, i) => objections[i] && history.length > 1);
    if (refused.length === 0) break;
    for (const history of refused) history.pop();
  }
  return undefined;
}
