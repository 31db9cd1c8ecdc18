import { failOptions, targetOf } from "@lowerdeg/core/kit";
import { budgetOf, spend } from "../budget.js";
import { slackOf } from "../digits.js";
import type { Request, Task } from "../geometry-file.js";
import { isWorthReducing, taskOf } from "../plan.js";
import type { TrialFit } from "../registration.js";
import type { Spline } from "./locus.js";
import type { Part } from "./parts.js";
import { moversOf, shareTolerance } from "./sharing.js";

/** Trims and parameter curves mean nothing once a curve's parameter has changed. */
function checkRequest(request: Request): void {
  const { kind, isPath } = targetOf(request);
  if (!isPath) return;
  const cause = `${kind} would change the parameters of a model's curves, which its faces need`;
  failOptions(`${cause}; convert its curves to DXF or SVG instead`);
}

/** The tasks of a model. `items` gives the index of each spline that can be replaced, and `scales` that of each part. */
export function planModel(
  items: ReadonlyMap<Spline, number>,
  scales: ReadonlyMap<Part, number>,
  request: Request,
  trialFit: TrialFit,
): Task[] {
  checkRequest(request);
  const moving = new Map([...items].filter(([spline]) => isWorthReducing(spline.geometry, request)));
  if (moving.size === 0) return [];
  const movers = moversOf(scales, moving, request);
  const shares =
    request.tolerance === undefined ? undefined : shareTolerance(movers, request.tolerance, request, trialFit);
  // An offset would magnify the turn that shorter numbers give.
  const underOffsets = new Set(
    movers.flatMap(({ terms }) => terms.flatMap((term) => (term.lever > 0 ? term.spline : []))),
  );
  return [...moving].map(([spline, item]) => {
    const share = shares?.get(spline);
    const budget = spend(budgetOf(share), "writing", underOffsets.has(spline) ? 0 : slackOf(share));
    return taskOf(item, spline.geometry, { ...request, metric: "parametric" }, budget);
  });
}
