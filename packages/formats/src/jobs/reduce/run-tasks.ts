// Has the tasks of a file done, and sorts what comes of them.
import { type Geometry, isRational, isSurface, pointCount } from "@lowerdeg/core";
import { surfaceDegrees } from "@lowerdeg/core/kit";
import { type Budget, budgetOf, describeOverdraft, spend, totalOf } from "../../shared/budget.js";
import { degreesOf } from "../../shared/geometry.js";
import type { Item, Replacement, Request, Task, Work } from "../../shared/geometry-file.js";
import type { Fitted, Job } from "../../shared/job.js";
import { itemTolerance, needsReduction } from "../../shared/plan.js";
import { Tally } from "../../shared/tally.js";
import { type ReportItem, reportItem } from "../report/report.js";
import type { Account } from "../report/summary.js";
import type { Settings } from "../settings.js";
import { attempt, type Call, type Outcome, type Reducer } from "./attempt.js";

/** A curve or surface and what it became, in its own coordinates. */
export interface Change {
  readonly before: Geometry;
  readonly after: Geometry;
  /** Its line of the report. */
  readonly item: ReportItem;
  /** A distance of 1 in its coordinates is at most this many of the file's units. */
  readonly scale: number;
}

/** Makes the calls of a reducer, here or on other threads. `share` is their part of the work, if there are more. */
export type Runner = (
  calls: readonly Call[],
  share?: readonly [from: number, to: number],
) => readonly Outcome[] | Promise<readonly Outcome[]>;

/** What a job has made of a file. */
export interface Done extends Account {
  readonly bytes: Uint8Array;
  readonly changes: readonly Change[];
  items(): ReportItem[];
}

/** A call, and the task that it stands for. */
type ItemCall = Call & { readonly task: Task };

/** The call for a task, with the settings that a request cannot carry; none if a surface is within a pair of degrees. */
function callsOf(task: Task, { degree, tolerance, method, metric, polynomial, beziers }: Settings): ItemCall[] {
  const { geometry } = task;
  if (task.ready) return [{ task, geometry, options: task.options }];
  // A named method takes neither the metric that a format merely allows, nor its need for polynomials.
  const asked = { metric: task.options.metric === "shape" ? metric : task.options.metric, polynomial };
  // Nor does it take the pieces that a format merely prefers.
  const pieces = task.options.beziers && method !== undefined && { beziers };
  // Points have no default tolerance: the curve passes through them all.
  const through = task.options.points && tolerance === undefined && { tolerance };
  const options = { ...task.options, ...(method !== undefined && asked), ...pieces, ...through };
  if (typeof degree === "number" || !isSurface(geometry)) return [{ task, geometry, options }];
  const within = !task.options.simplify && surfaceDegrees(geometry).every((each, axis) => each <= degree[axis]);
  return within && !(polynomial && isRational(geometry)) ? [] : [{ task, geometry, options: { ...options, degree } }];
}

/** An outcome, or a failure if a named method did not give what the file or the user needs. */
function checkOutcome(outcome: Outcome, { options }: Task): Outcome {
  if ("reason" in outcome) return outcome;
  if (options.metric === "parametric" && outcome.metric !== "parametric") {
    return { code: "UNSUPPORTED", reason: "this method changes the parameter, which must be kept; use another" };
  }
  if (options.polynomial && isRational(outcome.geometry)) {
    return {
      code: "UNSUPPORTED",
      reason: "this method gives a rational curve, where a polynomial is needed; use another",
    };
  }
  return outcome;
}

/** Whether the other steps leave nothing for a fit. */
const isUsedUp = ({ options: { tolerance = 1 } }: Task): boolean => !(tolerance > 0);

/** The budget of a task. One from a reader of the user's may state only its tolerance and its rounding. */
const budgetIn = ({ budget, options: { tolerance }, rounding = 0 }: Task): Budget =>
  budget ?? spend(budgetOf(tolerance && tolerance + rounding), "reading", rounding);

/**
 * The last check: an outcome with all that moves its item in the bound, or a failure if that is over the request. It
 * takes the tolerance from the request, so that no task can allow itself more.
 */
function settled(outcome: Outcome, task: Task, item: Item, request: Request): Outcome {
  if ("reason" in outcome) return outcome;
  const budget = spend(budgetIn(task), "fitting", outcome.errorBound);
  const [errorBound, allowed] = [totalOf(budget), itemTolerance(item, request)];
  // Written so that a bound that is no number fails too.
  if (errorBound <= (allowed ?? Infinity)) return { ...outcome, errorBound };
  return { code: "TOLERANCE_UNREACHABLE", reason: describeOverdraft({ ...budget, allowed }) };
}

/** Work that has calls made on its way, here and now or on other threads. */
type Calling<Result> = Generator<readonly Call[], Result, readonly Outcome[]>;

/** The outcome of a task that takes no reducer. It may bring that of another task along, with its bound. */
const readyOutcome = ({ geometry, ready }: Task): Outcome =>
  ready && "metric" in ready
    ? (ready as Fitted)
    : {
        geometry: ready?.geometry ?? geometry,
        arcs: ready?.arcs,
        normal: ready?.normal,
        errorBound: 0,
        metric: "shape",
      };

/** The outcome of each call, and notes on those for which something else had to be asked. */
function* outcomesOf(calls: readonly ItemCall[]): Calling<{ outcomes: Outcome[]; notes: string[] }> {
  const outcomes = new Map<ItemCall, Outcome>();
  function* make(some: readonly ItemCall[], optionsOf: (call: ItemCall) => Call["options"]): Calling<void> {
    const made = yield some.map((call) => ({ geometry: call.geometry, options: optionsOf(call) }));
    for (const [i, call] of some.entries()) outcomes.set(call, made[i]);
  }
  yield* make(
    calls.filter(({ task }) => !task.ready && !isUsedUp(task)),
    ({ options }) => options,
  );
  const notes = new Tally();
  const refused = calls.filter((call) => {
    const outcome = outcomes.get(call);
    return call.task.fallback && outcome && "code" in outcome && outcome.code === "UNSUPPORTED";
  });
  for (const { task } of refused) notes.add(task.fallback?.note ?? "");
  if (refused.length > 0) yield* make(refused, ({ task, options }) => task.fallback?.options ?? options);
  const all = calls.map((call): Outcome => {
    const { task } = call;
    if (task.ready) return readyOutcome(task);
    return outcomes.get(call) ?? { code: "TOLERANCE_UNREACHABLE", reason: describeOverdraft(budgetIn(task)) };
  });
  return { outcomes: all, notes: notes.sentences("curve") };
}

/** Whether a reducer gave back what it got, because it found nothing smaller. */
const isUnchanged = (outcome: Outcome, { geometry, ready }: Task): boolean =>
  !ready &&
  "geometry" in outcome &&
  !outcome.arcs &&
  outcome.errorBound === 0 &&
  pointCount(outcome.geometry) === pointCount(geometry) &&
  `${degreesOf(outcome.geometry)}` === `${degreesOf(geometry)}` &&
  isRational(outcome.geometry) === isRational(geometry);

/** The part of a work that is run. */
type Plan = Pick<Work, "items" | "plan" | "insists" | "isGain"> & {
  refine?(results: readonly (Fitted | undefined)[]): Task[];
};

function* sortedOutcomes(work: Plan, request: Request, settings: Settings) {
  const { items } = work;
  const calls = work.plan(request).flatMap((task) => callsOf(task, settings));
  const { outcomes, notes } = yield* outcomesOf(calls);
  const replacements: Replacement[] = [];
  const changes: Change[] = [];
  const reports = new Map<number, ReportItem>();

  /** The outcome with its whole bound, if it passes the last check and changes something. A failure is reported. */
  function passed(task: Task, fitted: Outcome) {
    const { item, geometry, options } = task;
    const outcome = settled(fitted, task, items[item], request);
    const isNeeded = task.ready !== undefined || needsReduction(geometry, options);
    if ("geometry" in outcome)
      return isNeeded || work.insists?.(item) || !isUnchanged(fitted, task) ? outcome : undefined;
    // What only might have become smaller is no failure, unless the request itself does not suit it.
    if (isNeeded || !options.simplify || outcome.code === "ENDS_UNREACHABLE")
      reports.set(item, reportItem(items[item], outcome, budgetIn(task).allowed));
    return undefined;
  }

  function record(task: Task, fitted: Outcome): void {
    const { item, geometry, slack } = task;
    const outcome = passed(task, fitted);
    if (!outcome) return;
    const { errorBound, arcs, normal, quantities } = outcome;
    const replacement = { item, geometry: outcome.geometry, errorBound, arcs, normal, slack, quantities };
    if (work.isGain?.(replacement) === false) return;
    replacements.push(replacement);
    // An item of which one task has failed stays a failure.
    if (reports.has(item)) return;
    const report = reportItem(items[item], outcome, budgetIn(task).allowed);
    reports.set(item, report);
    changes.push({ before: geometry, after: outcome.geometry, item: report, scale: items[item].scale });
  }

  const checked = calls.map(({ task }, i) => checkOutcome(outcomes[i], task));
  if (work.refine) {
    const results = checked.map((fitted, i) =>
      passed(calls[i].task, fitted) && "geometry" in fitted ? fitted : undefined,
    );
    for (const task of work.refine(results)) record(task, readyOutcome(task));
  } else for (const [i, { task }] of calls.entries()) record(task, checked[i]);
  return { replacements, changes, reports, notes };
}

/** What the tasks of some work mean for the file, for a picture and for the report, which is by the index of the item. */
export async function runTasks(work: Plan, request: Request, settings: Settings, run: Runner) {
  const steps = sortedOutcomes(work, request, settings);
  for (let step = steps.next(); ; step = steps.next(await run(step.value))) if (step.done) return step.value;
}

/** The same at once, in this thread. */
export function runTasksNow(work: Plan, request: Request, reducer: Reducer) {
  const steps = sortedOutcomes(work, request, request);
  const run = (calls: readonly Call[]): Outcome[] => calls.map((call) => attempt(call, reducer));
  for (let step = steps.next(); ; step = steps.next(run(step.value))) if (step.done) return step.value;
}

/** What the job offers a file that is rewritten in place. */
export async function jobFor({ simplify, method, tolerance }: Settings): Promise<Job> {
  const grid = simplify && method === undefined ? await import("@lowerdeg/reducers-geometric/grid") : undefined;
  return { fit: grid?.reduceToGrid, isDefaultTolerance: tolerance === undefined };
}
