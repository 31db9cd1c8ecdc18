// Shares a tolerance between the two directions.
import { LIMITS } from "@lowerdeg/core";
import { checkResultSize, failTolerance } from "@lowerdeg/core/kit";
import { blameShortSpan, failRival } from "../../engine/knots/room.js";
import type { Plan } from "./apply.js";
import { type Ladder, ladderFrom } from "./ladder.js";
import type { Probes } from "./probes.js";
import type { Strip } from "./projector.js";
import { errorOf, forecast, KnotSearch, keepSpans, type Trial } from "./search.js";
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

/** The plans of some fits. */
export const toPlans = (trials: readonly Trials[]): Plans => ({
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
  /** A search gives up if it is far above this many points. */
  toBeat = Infinity;
  private readonly directions: readonly (Direction | undefined)[];
  private readonly tolerance: number;
  private readonly searches: readonly (readonly KnotSearch[] | undefined)[];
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
    this.searches = directions.map((own, axis) =>
      own?.strips.map((strip) => new KnotSearch(own.probes, strip, own.goal, (count) => this.check(axis, count))),
    );
    const countAt = (axis: number, share: number, isCareful: boolean): number => {
      const own = directions[axis];
      if (!own) return counts[axis];
      return (this.searches[axis] ?? []).reduce(
        (sum, { start }) => sum + forecast(own.probes, start, share, isCareful),
        1,
      );
    };
    const rough = [0, 1].map((axis) => countAt(axis, budget, false));
    // A direction that needs more spans than it has takes half of the tolerance.
    const shareOf = (axis: number) =>
      (directions[1 - axis] && rough[1 - axis] > counts[1 - axis] ? 0.45 : 0.9) * budget;
    this.counts =
      rough[0] * rough[1] * DOUBT < LIMITS.points ? rough : [0, 1].map((axis) => countAt(axis, shareOf(axis), true));
    checkResultSize(this.counts[0] * this.counts[1], tolerance);
  }

  private check(axis: number, count: number): void {
    const across = Math.max(2, this.counts[1 - axis] / (this.directions[1 - axis] ? 2 : 1));
    checkResultSize(count * across, this.tolerance);
    if (count * across > 2 * this.toBeat) failRival(this.toBeat);
  }

  /** The fits of a direction's strips, which must be within a share of the tolerance. */
  private search(axis: number, share: number, find: (search: KnotSearch) => Trial): Trials {
    const trials = this.searches[axis]?.map(find);
    if (errorOf(trials) <= share) return trials;
    blameShortSpan(this.directions[axis]?.probes.basis.knots ?? [], this.tolerance);
    return failTolerance(this.tolerance, this.tolerance * Math.max(2, errorOf(trials) / share));
  }

  /** Plans whose sampled errors add up to at most `budget`, as they do at worst. */
  bySum(budget: number): Plans {
    const within = (axis: number, share: number) => this.search(axis, share, (own) => own.within(share, false));
    const first = within(0, this.directions[1] ? budget / 2 : budget);
    const second = within(1, budget - errorOf(first));
    // A direction that is nearly of the target degree already leaves its share to the other.
    const left = budget - errorOf(second);
    return toPlans([second && left > 0.75 * budget ? within(0, left) : first, second]);
  }

  /** For each direction, the ladder from the fit with fewest spans that is within the whole `budget`. */
  ladders(budget: number, best: boolean): Ladder[] {
    return this.searches.map((searches, axis) => {
      const first = this.search(axis, budget, (own) => own.fewest(budget, best));
      if (searches && first) return ladderFrom(searches, first, best);
      return (level) => (level === 0 ? { rows: this.counts[axis], gain: 0 } : undefined);
    });
  }
}
