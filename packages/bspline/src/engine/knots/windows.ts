// A long zone is fitted a window at a time, so that the work on a span does not grow with the curve's length.
// Each window looks a few spans ahead, and hands its own derivatives at the cut to the next: the joins are simple knots.
import { allocate } from "@lowerdeg/bernstein/kit";
import { piecesBetween } from "../cut/split.js";
import { taylorAt } from "../cut/taylor.js";
import { placePins } from "../fit/pins.js";
import { type Fit, FREE, knotsOf, largestOf, type Pin, piecesOfFit, type Zone, type ZoneFit } from "../zone.js";
import { type Demand, demandOf } from "./first-knots.js";
import { checkSpanCount, searchKnots } from "./search.js";

/** The spans that a window is meant to have. */
const WINDOW_SPANS = 64;

/** The spans that are fitted beyond a cut and then dropped, since a free end fits better than the curve's run can. */
const LOOK_AHEAD = 4;

/** Above this degree, handing over all derivatives would lose too many digits; and spans are few anyway. */
const HIGHEST_DEGREE = 7;

/** Among thousands of spans some peak falls between the nodes, and then the whole curve has to be certified again. */
const MARGIN = 0.955;

/** After this many spans, how they compare with their demand says how many the rest will take. */
const FORECAST_AFTER = 50_000;

/** The part of a zone between two parameters, with new pins at the ends for which they are given. */
function zoneBetween(zone: Zone, from: number, to: number, start?: readonly Pin[], end?: readonly Pin[]): Zone {
  const tracks = zone.tracks.map((track, member) => {
    const [firstPiece, lastPiece] = piecesBetween(track.source, from, to);
    return {
      ...track,
      firstPiece,
      lastPiece,
      pins: [start?.[member] ?? track.pins[0], end?.[member] ?? track.pins[1]] as const,
    };
  });
  return { ...zone, from, to, tracks, join: start ? "smooth" : zone.join };
}

/** The first spans of a fit as a fit of their own, pinned at the cut to what they are there. */
function cutBack({ zone, fit }: ZoneFit, spans: number): ZoneFit {
  const { degree, width } = zone;
  const taylor = taylorAt(piecesOfFit(zone, fit), spans - 1, 1, degree - 1);
  const unit = fit.breaks[spans] - fit.breaks[spans - 1];
  const pins = zone.tracks.map(({ column, source }) => ({
    taylor: taylor.map((term) => term.slice(column, column + source.dimension)),
    unit,
  }));

  const head = zoneBetween(zone, zone.from, fit.breaks[spans], undefined, pins);
  const breaks = fit.breaks.slice(0, spans + 1);
  const points = fit.points.slice(0, (spans + degree) * width);
  const knots = knotsOf(breaks, degree, allocate(spans + 2 * degree + 1));
  for (const track of head.tracks) placePins(head, track, 1, knots, spans + degree, points);
  const errors = fit.errors.subarray(0, spans);
  const kept: Fit = { breaks, points, errors, error: largestOf(errors) };
  return { zone: head, fit: kept };
}

/** Where a window that starts in a step of the demand ends; undefined if it should take all that is left. */
function windowEnd({ parameters, loads }: Demand, step: number, from: number, spans: number): number | undefined {
  let end: number | undefined;
  for (let i = step, start = from, load = 0; i < loads.length; start = parameters[++i]) {
    const density = loads[i] / (parameters[i + 1] - parameters[i]);
    const next = load + density * (parameters[i + 1] - start);
    if (next > spans) end ??= start + (spans - load) / density;
    if (next > 1.5 * spans) return end;
    load = next;
  }
  return undefined;
}

/** Fits whose sampled errors meet the tolerance, and that together cover a zone. */
export function fitInWindows(zone: Zone): ZoneFit[] {
  const demand = demandOf(zone);
  checkSpanCount(zone, demand.total);
  if (demand.total <= 1.5 * WINDOW_SPANS || zone.degree > HIGHEST_DEGREE)
    return [{ zone, fit: searchKnots(zone, demand) }];

  const fits: ZoneFit[] = [];
  const free = zone.tracks.map(() => FREE);
  let [step, firstKink, spans, reach, passed] = [0, 0, 0, WINDOW_SPANS, 0];
  for (;;) {
    const before = fits.at(-1)?.zone;
    const from = before?.to ?? zone.from;
    while (demand.parameters[step + 1] <= from) passed += demand.loads[step++];
    if (spans > FORECAST_AFTER) {
      const share = (from - demand.parameters[step]) / (demand.parameters[step + 1] - demand.parameters[step]);
      const met = passed + share * demand.loads[step];
      checkSpanCount(zone, spans + Math.min(2, spans / met) * (demand.total - met));
    }
    while (zone.kinks[firstKink]?.at <= from) firstKink++;
    const end = windowEnd(demand, step, from, reach);
    const to = end !== undefined && end > from ? end : zone.to;
    let endKink = firstKink;
    while (zone.kinks[endKink]?.at < to) endKink++;
    const start = before?.tracks.map(({ pins }) => pins[1]);
    const window = {
      ...zoneBetween(zone, from, to, start, to < zone.to ? free : undefined),
      kinks: zone.kinks.slice(firstKink, endKink),
    };
    const careful = { ...window, tolerance: MARGIN * window.tolerance };
    const fitted = { zone: window, fit: searchKnots(careful, demandOf(careful)) };
    if (to === zone.to) return [...fits, fitted];
    const kept = fitted.fit.errors.length - LOOK_AHEAD;
    // Detail below the tolerance makes the demand too high, and the windows too short.
    if (kept < WINDOW_SPANS / 2) reach *= 2;
    else {
      if (kept > 2 * WINDOW_SPANS) reach /= 2;
      fits.push(cutBack(fitted, kept));
      spans += kept;
    }
  }
}
