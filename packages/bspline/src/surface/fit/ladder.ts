// The errors of the two directions add up only where their peaks meet, and noise counts in both but is there once. So
// each direction gets a ladder of ever finer fits, from one that takes the whole tolerance, and pairs of rungs are tried.
import type { Meter } from "../../engine/meter.js";
import { errorOf, type KnotSearch, rowsOf, type Trial } from "./search.js";

/** The share more spans that the second rung has, and the factor by which each further step is larger. */
const FIRST_GROWTH = 0.02;
const QUICKENING = 1.4;

/** The top rung has some twenty times the spans of the first. */
const RUNGS = 14;

/** A result this many times smaller than any other is sought whatever the meter says, so many rungs at a time. */
const FAR_SMALLER = 4;
const HASTE = 3;

/** Strips whose error is at least this share of their direction's are refined together. */
const NEARLY_WORST = 0.85;

/** A fit for each strip of a direction; none if it is not touched. */
export interface Rung {
  readonly trials?: readonly Trial[];
  readonly rows: number;
  /** What the step up to it took off the error, against what it added to the size. */
  readonly gain: number;
}

/** The rung at a level from 0; undefined past the top. */
export type Ladder = (level: number) => Rung | undefined;

const rowsOfAll = (trials: readonly Trial[]): number => trials.reduce((sum, trial) => sum + rowsOf(trial) - 1, 1);

/** Noise sets the largest error and a small feature hides in the mean, so both count. */
const levelOf = (trials: readonly Trial[]): number =>
  errorOf(trials) + trials.reduce((most, { meanError }) => Math.max(most, meanError), 0);

/** The ladder that starts with a fit for each strip. A rung is made when it is first asked for. */
export function ladderFrom(searches: readonly KnotSearch[], first: readonly Trial[], best: boolean): Ladder {
  const rungs = [{ trials: first, rows: rowsOfAll(first), gain: 0 }];
  const climb = (): void => {
    const below = rungs[rungs.length - 1];
    const growth = FIRST_GROWTH * QUICKENING ** (rungs.length - 1);
    const nearlyWorst = NEARLY_WORST * errorOf(below.trials);
    const trials = below.trials.map((trial, i) =>
      trial.error < nearlyWorst ? trial : searches[i].finer(trial, growth, best),
    );
    const rows = rowsOfAll(trials);
    const closer = levelOf(below.trials) - levelOf(trials);
    rungs.push({ trials, rows, gain: closer / Math.max(growth, Math.log(rows / below.rows)) });
  };
  return (level) => {
    while (rungs.length <= level && level < RUNGS) climb();
    return rungs[level];
  };
}

/** What `attempt` makes of about the smallest pair of rungs that it accepts, if that has fewer points than `toBeat`. */
export function smallestPair<Result>(
  ladders: readonly Ladder[],
  toBeat: number,
  meter: Meter,
  attempt: (pair: readonly Rung[]) => Result | undefined,
): Result | undefined {
  const sizeAt = (levels: readonly number[]): number =>
    levels.reduce((size, level, axis) => size * (ladders[axis](level)?.rows ?? Infinity), 1);
  const tried = new Set<string>();
  let found: Result | undefined;
  let most = toBeat;
  const succeeds = (levels: readonly number[]): boolean => {
    if (sizeAt(levels) >= most || tried.has(`${levels}`)) return false;
    tried.add(`${levels}`);
    const result = attempt(levels.flatMap((level, axis) => ladders[axis](level) ?? []));
    if (result) [found, most] = [result, sizeAt(levels)];
    return result !== undefined;
  };

  // Up in the direction that gains more, until a pair does. Past the allowance: in both, for a far smaller pair only.
  for (let levels = [0, 0]; sizeAt(levels) < most && !succeeds(levels); ) {
    if (meter.isSpent) {
      if (FAR_SMALLER * sizeAt(levels) > most) break;
      const higher = levels.map((level, axis) => (ladders[axis](level + HASTE) ? level + HASTE : level));
      if (tried.has(`${higher}`)) break;
      levels = higher;
      continue;
    }
    const [u, v] = levels.map((level, axis) => ladders[axis](level + 1)?.gain ?? -Infinity);
    levels[v > u ? 1 : 0]++;
  }
  // A smaller pair that does has, for its rung in u, no more in v than there is room for.
  for (let u = 0; !meter.isSpent && sizeAt([u, 0]) < most; u++) {
    let v = 0;
    while (!meter.isSpent && sizeAt([u, v + 1]) < most) v++;
    while (!meter.isSpent && v >= 0 && succeeds([u, v])) v--;
  }
  return found;
}
