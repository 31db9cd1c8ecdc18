// Shares a tolerance between the two directions, whose errors add up at worst.
import { LIMITS } from "@lowerdeg/core";
import { checkResultSize, failTolerance } from "@lowerdeg/core/kit";
import { blameShortSpan } from "../../engine/knots/room.js";
import type { Plan } from "./apply.js";
import type { Probes } from "./probes.js";
import type { Strip } from "./projector.js";
import { firstTrial, forecast, keepSpans, searchKnots, type Trial } from "./search.js";
import type { Goal } from "./strips.js";

/** A direction that has to be fitted. */
export interface Direction {
  readonly probes: Probes;
  readonly goal: Goal;
  readonly strips: readonly Strip[];
}

/** A plan for each direction, and the sampled error of each. */
export interface Plans {
  readonly plans: readonly Plan[];
  readonly errors: readonly number[];
}

type Trials = readonly Trial[] | undefined;

const errorOf = (trials: Trials = []): number => trials.reduce((most, { error }) => Math.max(most, error), 0);

const toPlans = (trials: readonly Trials[]): Plans => ({
  plans: trials.map((own) => own?.map(({ projector }) => projector)),
  errors: trials.map((own) => errorOf(own)),
});

/** Plans on the input's own spans, each in `splits` equal ones. */
export function planOnSpans(directions: readonly (Direction | undefined)[], splits: number): Plans {
  return toPlans(directions.map((own) => own?.strips.map((strip) => keepSpans(own.probes, strip, own.goal, splits))));
}

/** A forecast from the input's own spans may be off by this factor. */
const DOUBT = 30;

/** Plans within a tolerance. It throws at once if they would take too many points. */
export class Planner {
  private readonly directions: readonly (Direction | undefined)[];
  private readonly tolerance: number;
  private readonly starts: readonly Trials[];
  /** About how many control rows each direction will have. */
  private readonly counts: readonly number[];

  /** `counts` are those of the input. `budget` is in local units, and `tolerance` is the user's, for errors. */
  constructor(
    directions: readonly (Direction | undefined)[],
    counts: readonly number[],
    budget: number,
    tolerance: number,
  ) {
    this.directions = directions;
    this.tolerance = tolerance;
    this.starts = directions.map((own) => own?.strips.map((strip) => firstTrial(own.probes, strip, own.goal)));
    const countAt = (axis: number, share: number, isCareful: boolean): number => {
      const own = directions[axis];
      if (!own) return counts[axis];
      return (this.starts[axis] ?? []).reduce((sum, start) => sum + forecast(own.probes, start, share, isCareful), 1);
    };
    const rough = [0, 1].map((axis) => countAt(axis, budget, false));
    // A direction that needs more spans than it has takes half of the tolerance.
    const shareOf = (axis: number) =>
      (directions[1 - axis] && rough[1 - axis] > counts[1 - axis] ? 0.45 : 0.9) * budget;
    this.counts =
      rough[0] * rough[1] * DOUBT < LIMITS.points ? rough : [0, 1].map((axis) => countAt(axis, shareOf(axis), true));
    checkResultSize(this.counts[0] * this.counts[1], tolerance);
  }

  private search(axis: number, share: number, best: boolean): Trials {
    const own = this.directions[axis];
    if (!own) return undefined;
    const goal = { ...own.goal, tolerance: share, best };
    const check = (count: number) => checkResultSize(count * Math.max(2, this.counts[1 - axis] / 2), this.tolerance);
    const trials = this.starts[axis]?.map((start) => searchKnots(own.probes, start, goal, check));
    if (errorOf(trials) <= share) return trials;
    blameShortSpan(own.probes.basis.knots, this.tolerance);
    return failTolerance(this.tolerance, this.tolerance * Math.max(2, errorOf(trials) / share));
  }

  /** Plans whose sampled errors add up to at most `budget`. */
  within(budget: number, best: boolean): Plans {
    const first = this.search(0, this.directions[1] ? budget / 2 : budget, best);
    const second = this.search(1, budget - errorOf(first), best);
    // A direction that is nearly of the target degree already leaves its share to the other.
    const left = budget - errorOf(second);
    return toPlans([second && left > 0.75 * budget ? this.search(0, left, best) : first, second]);
  }
}
