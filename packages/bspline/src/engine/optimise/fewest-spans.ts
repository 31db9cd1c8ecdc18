// Takes spans away from a fit for as long as the tolerance can be met.
import { fitZone } from "../fit/fit.js";
import { sampledLimit } from "../knots/search.js";
import { knotsFor } from "../knots/spread.js";
import { type Fit, fewestSpans, pinCount, workOfFit, type Zone } from "../zone.js";
import { fewestNodes, gridOn, measure, pairByParameter } from "./draft.js";
import { optimise } from "./optimise.js";

/** Gauss–Newton couples all coordinates, at a cost that grows with their cube, and loses digits at high degrees. */
export const canOptimise = (zone: Zone, spans: number): boolean =>
  zone.tracks.length === 1 &&
  zone.width <= 6 &&
  zone.degree <= 7 &&
  spans + zone.degree >= pinCount(zone, 0) + pinCount(zone, 1);

/** Where a fit has its knots and its errors. */
export type Outline = Pick<Fit, "breaks" | "errors" | "error">;

/** The spans that a fit's error calls for to meet a goal. */
export const spansFor = ({ degree }: Zone, { errors, error }: Outline, goal: number): number =>
  errors.length * (error / goal) ** (1 / (degree + 1));

/** How to look for fewer spans. */
interface Descent {
  readonly goal: number;
  /** The first attempt has this share of the spans that the start's error calls for. */
  readonly boldness: number;
  /** The share of the spans that is not worth another attempt. */
  readonly precision: number;
}

/**
 * Fits that meet a goal with ever fewer spans, each from the one before. Each attempt's error says how far to step,
 * up or down.
 */
export function descend<Start extends Outline, Found extends Start>(
  zone: Zone,
  start: Start,
  { goal, boldness, precision }: Descent,
  attempt: (from: Start, spans: number) => Found | undefined,
): Found[] {
  const found: Found[] = [];
  let failed = fewestSpans(zone) - 1;
  let hoped = boldness * Math.min(spansFor(zone, start, goal), start.errors.length);
  for (let fit = start; fit.errors.length > failed + 1 + Math.floor(precision * fit.errors.length); ) {
    if (zone.meter.isSpent) break;
    const spans = fit.errors.length;
    const count = Math.min(spans - 1, Math.max(Math.round(hoped), failed + 1));
    const next = attempt(fit, count);
    if (next && next.error <= goal) {
      found.push(next);
      fit = next;
      hoped = Math.max(Math.min(0.9 * count, spansFor(zone, next, goal)), (count + failed + 1) >> 1);
    } else {
      failed = count;
      hoped = Math.min(next ? spansFor(zone, next, goal) : Infinity, (spans + failed + 1) >> 1);
    }
  }
  return found;
}

/** Moving the knots and reweighting seldom take more than this factor off the error. */
const LARGEST_GAIN = 7;
const ROUNDS = 16;

function polish(zone: Zone, start: Fit, goal: number): Fit | undefined {
  if (!canOptimise(zone, start.errors.length))
    return fitZone(zone, start.breaks, { rounds: ROUNDS, goal, worthwhile: 2 * goal });
  // One peak between the nodes, and the certifier refuses the whole fit.
  const grid = gridOn(zone, start.breaks, fewestNodes(zone, start.errors.length) + 2);
  const draft = measure(zone, pairByParameter, grid, start.points, grid.nodes.parameters);
  return optimise(zone, draft, {
    pair: pairByParameter,
    slides: false,
    movesKnots: true,
    goal,
    rounds: ROUNDS,
    isPatient: true,
  });
}

function attemptParametric(zone: Zone, from: Fit, spans: number): Fit | undefined {
  const goal = sampledLimit(zone);
  zone.meter.spend(workOfFit(zone, spans));
  const first = fitZone(zone, knotsFor(zone, from, spans));
  const second = first && spans > 1 ? fitZone(zone, knotsFor(zone, first, spans)) : first;
  const even = first && second && (first.error < second.error ? first : second);
  if (!even || even.error <= goal) return even;
  return even.error <= LARGEST_GAIN * goal ? polish(zone, even, goal) : even;
}

/** Fits in the parametric metric that meet the tolerance by their samples, from `start` to the one with fewest spans. */
export const thinnedFits = (zone: Zone, start: Fit): Fit[] => [
  start,
  ...descend(zone, start, { goal: sampledLimit(zone), boldness: 0.9, precision: 0 }, (from, spans) =>
    attemptParametric(zone, from, spans),
  ),
];
