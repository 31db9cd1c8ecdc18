// Finds the fewest tangent arcs for a stretch: it estimates their count, and then tries counts around that.

import { plus, unit } from "../../vector.js";
import { evenBreaks, loadOf } from "../balance.js";
import { countSegment, longestDraft } from "../cover.js";
import type { Draft, Quota } from "../kind.js";
import type { Route, Settled, Station } from "../route/route.js";
import { stationAt } from "../route/station.js";
import type { ArcSegment } from "./arc.js";
import { attemptChain, type Load } from "./attempt-chain.js";
import type { Plane } from "./plane.js";
import { looseError, singleArc } from "./single-arc.js";

/** A long stretch is cut into windows of about this many arcs, so that time grows only with its length. */
const WINDOW = 40;

const sumOf = (loads: readonly Load[]): number => loads.reduce((sum, { load }) => sum + load, 0);

/** Some loads between two stations, with more at an end: an arc that has to keep a tangent is shorter. */
function guideFor(start: Station, end: Station, loads: readonly Load[]): Load[] {
  const guide = loads.map((range) => ({ ...range }));
  if (start.direction) guide[0].load += 0.5;
  if (end.direction) guide[guide.length - 1].load += 0.5;
  return guide;
}

/** The end of an arc, with its tangent. */
function heldEnd({ start, end, bulge }: ArcSegment): Settled {
  const [x, y] = plus(end.point, start.point, -1);
  return { ...end, direction: unit(plus([(1 - bulge * bulge) * x, (1 - bulge * bulge) * y], [-y, x], 2 * bulge)) };
}

/** The search along one route. */
export class TangentArcs {
  private readonly route: Route;
  private readonly plane: Plane;

  constructor(route: Route, plane: Plane) {
    this.route = route;
    this.plane = plane;
  }

  /** The ranges that single arcs would cover; undefined if there are far more than `most`. */
  private estimate(start: Station, end: Station, most: number): Load[] | undefined {
    const { route } = this;
    const draft = (from: Station, to: Station | number): Draft => {
      const stop = typeof to === "number" ? { at: to, point: [] } : to;
      return { start: from, end: stop, error: looseError(route, from.at, stop.at) };
    };
    // An arc has two points, and a chain takes a fifth more arcs than these loose ones.
    const work = { draft, order: 3, precision: 0.2, points: 2.4 };
    const loads: Load[] = [];
    for (let here = start, guess: number | undefined; here.at < end.at; ) {
      if (loads.length > 2 * most + 2) return undefined;
      const reached =
        longestDraft(route, work, here, end, [], guess) ??
        draft(here, end.at - here.at > route.tolerance ? here.at + route.tolerance : end);
      const isLast = reached.end.at === end.at;
      loads.push({
        from: here.at,
        to: reached.end.at,
        load: Math.max(isLast ? 0.1 : 0.9, Math.min(1, Math.cbrt(reached.error))),
      });
      guess = reached.end.at - here.at;
      here = reached.end;
      countSegment(route, work, guess);
    }
    return loads;
  }

  /** The fewest arcs that are found for a window, or none. */
  private search(start: Settled, end: Settled, estimate: readonly Load[], most: number): ArcSegment[] | undefined {
    const pins = Number(start.direction !== undefined) + Number(end.direction !== undefined);
    const guide = guideFor(start, end, estimate);
    // Most stretches take about this many, and those that do are done in one attempt.
    const hoped = Math.max(2, Math.ceil(1.05 * sumOf(estimate) + 0.3 * pins));
    let count = Math.min(most, hoped);
    if (count < 2) return undefined;
    let trial = attemptChain(this.route, this.plane, start, end, guide, count, "fast");
    let missed = 1;
    for (let tries = 0; !trial.arcs; tries++) {
      if (count >= most || tries > 6) return undefined;
      missed = count;
      count = Math.min(
        most,
        Math.max(count + 1, Math.min(Math.round(1.3 * count), Math.round(0.95 * sumOf(trial.loads)))),
      );
      trial = attemptChain(this.route, this.plane, start, end, tries % 2 === 1 ? guide : trial.loads, count, "fast");
    }
    for (let found = trial; ; ) {
      const fewer = Math.max(missed + 1, Math.min(count - 1, Math.ceil(0.8 * sumOf(found.loads))));
      if (fewer >= count || sumOf(found.loads) > fewer) return found.arcs;
      const next = attemptChain(this.route, this.plane, start, end, found.loads, fewer, "fast");
      if (next.arcs) [found, count] = [next, fewer];
      else if (fewer === count - 1) return found.arcs;
      else missed = fewer;
    }
  }

  /** The same chain with one arc fewer, again and again, for as long as closer work finds one. */
  private thinned(start: Settled, end: Settled, old: ArcSegment[]): ArcSegment[] {
    const { route, plane } = this;
    const guide = guideFor(start, end, this.estimate(start, end, Infinity) ?? []);
    let arcs = old;
    let loads: Load[] = old.map((arc) => loadOf({ ...arc, error: Math.max(0.03, arc.bound / route.tolerance) }, 3));
    while (arcs.length > 2) {
      const attempt = (own: readonly Load[]) => attemptChain(route, plane, start, end, own, arcs.length - 1, "best");
      let next = attempt(loads);
      if (!next.arcs) next = attempt(guide);
      if (!next.arcs && next.error < 3) next = attempt(next.loads);
      if (!next.arcs) break;
      [arcs, loads] = [next.arcs, next.loads];
    }
    return arcs;
  }

  /** For the effort `best`: a tangent chain in as few arcs as are found. */
  improve(old: readonly ArcSegment[]): ArcSegment[] {
    const windows = Math.max(1, Math.round(old.length / (1.2 * WINDOW)));
    const arcs: ArcSegment[] = [];
    for (let k = 1, first = 0, from = old[0].start; k <= windows; k++) {
      const next = Math.round((old.length * k) / windows);
      const to = k < windows ? heldEnd(old[next - 1]) : old[next - 1].end;
      arcs.push(...this.thinned(from, to, old.slice(first, next)));
      [first, from] = [next, to];
    }
    return arcs;
  }

  private window(start: Settled, end: Settled, loads: readonly Load[], quota: Quota): ArcSegment[] | undefined {
    const { route, plane } = this;
    const { most, isTrial } = quota;
    const single = loads.length <= 3 && most >= 1 ? singleArc(route, plane, start, end) : undefined;
    if (single) return [single];
    const found = this.search(start, end, loads, most);
    if (found || isTrial || most < 2) return found;
    // Halving closes in on whatever is in the way.
    const length = end.at - start.at;
    const at = evenBreaks(loads, 2)[1];
    if (length < route.turns.negligible || !(at > start.at && at < end.at)) {
      const loose = singleArc(route, plane, { ...start, direction: undefined }, { ...end, direction: undefined });
      return loose ? [loose] : most < Infinity ? undefined : route.fail();
    }
    const middle = route.settle(stationAt(route, at, length / (loads.length + 1), [start.at, end.at], true));
    const first = this.cover(start, middle, quota);
    const second = first && this.cover(middle, end, { most: most - first.length });
    return second && [...first, ...second];
  }

  /** Few tangent arcs from one station to another; undefined if that takes more than `most`. */
  cover(start: Settled, end: Settled, { most, isTrial }: Quota): ArcSegment[] | undefined {
    const loads = this.estimate(start, end, most);
    if (!loads) return undefined;
    const windows = Math.max(1, Math.round(loads.length / WINDOW));
    const arcs: ArcSegment[] = [];
    for (let k = 1, first = 0, from = start; k <= windows; k++) {
      const last = Math.round((loads.length * k) / windows) - 1;
      const { from: before, to: at } = loads[last];
      const to =
        k < windows ? this.route.settle(stationAt(this.route, at, at - before, [start.at, end.at], true)) : end;
      const own = this.window(from, to, loads.slice(first, last + 1), { most: most - arcs.length, isTrial });
      if (!own) return undefined;
      arcs.push(...own);
      [first, from] = [last + 1, to];
    }
    return arcs;
  }
}
