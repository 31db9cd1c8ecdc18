// Shares out a rail among its riders: each gets what none before it has.
import type { Rail, Rider } from "./rails.js";

/** What is left of an edge, between two shares of its length. */
export type Remnant = readonly [start: number, end: number];

/** What is left of a rider. */
export interface Claim {
  readonly rider: Rider;
  /** In the edge's direction. Absent: all of it. */
  readonly remnants?: readonly Remnant[];
  /** How far along the rail a point that it gave up may be from one that is kept. */
  readonly slip: number;
}

/** Ends that are within this share of the reach are one, so that noise makes no cells. */
const SNAP = 1 / 8;

/** The one or, where a circle starts again, two intervals of a rail that a rider lies on; and where each starts on it. */
function intervalsOf({ start, end }: Rider, period?: number): { low: number; high: number; passed: number }[] {
  const [least, length] = [Math.min(start, end), Math.abs(end - start)];
  const low = period ? least - period * Math.floor(least / period) : least;
  if (!period || low + length <= period) return [{ low, high: low + length, passed: 0 }];
  return [
    { low, high: period, passed: 0 },
    { low: 0, high: low + length - period, passed: period - low },
  ];
}

/**
 * What each rider keeps, if they take their turns in order. An overlap within reach is left, and so is a rest within reach.
 * The rail is cut into cells at all ends, and each cell points on to a free one, so a taken cell is not passed twice.
 *
 * @param takes Whether what a rider keeps is lost to those after it.
 */
export function claimsOn({ riders, period }: Rail, reach: number, takes = (_: Rider) => true): Claim[] {
  const intervals = riders.map((rider) => intervalsOf(rider, period));
  const stops: number[] = [];
  const stopOf = new Map<number, number>();
  let snapped = 0;
  for (const place of Float64Array.from(intervals.flat().flatMap(({ low, high }) => [low, high])).sort()) {
    if (stops.length === 0 || place - stops[stops.length - 1] > SNAP * reach) stops.push(place);
    snapped = Math.max(snapped, place - stops[stops.length - 1]);
    stopOf.set(place, stops.length - 1);
  }
  const next = Int32Array.from(stops.keys());
  const freeFrom = (cell: number): number => {
    let free = cell;
    while (next[free] !== free) free = next[free] = next[next[free]];
    return free;
  };

  return riders.map((rider, i): Claim => {
    const length = Math.abs(rider.end - rider.start);
    // Its free cells, put together where they touch: between two lengths along the rider.
    const gaps: { from: number; to: number; cells: number[] }[] = [];
    let lost = 0;
    for (const { low, high, passed } of intervals[i]) {
      const [first, end] = [stopOf.get(low) ?? 0, stopOf.get(high) ?? 0];
      const at = (stop: number): number => passed + (stop === first ? 0 : (stop === end ? high : stops[stop]) - low);
      lost += stops[end] - stops[first];
      for (let cell = freeFrom(first); cell < end; cell = freeFrom(cell + 1)) {
        lost -= stops[cell + 1] - stops[cell];
        if (!(at(cell) - (gaps.at(-1)?.to ?? -Infinity) <= snapped)) gaps.push({ from: at(cell), to: 0, cells: [] });
        gaps[gaps.length - 1].to = at(cell + 1);
        gaps[gaps.length - 1].cells.push(cell);
      }
    }
    const isWhole = lost <= Math.min(reach, length / 2);
    const kept = gaps.filter(({ from, to }) => isWhole || to - from > reach);
    for (const { cells } of takes(rider) ? kept : []) for (const cell of cells) next[cell] = cell + 1;
    if (isWhole) return { rider, slip: 0 };
    const slip = gaps.reduce((most, { from, to }) => (to - from > reach ? most : Math.max(most, to - from)), 0);
    const share = (place: number): number => (length - place <= snapped + 1e-12 * length ? 1 : place / length);
    const remnants = kept.map(({ from, to }): Remnant => [from <= snapped ? 0 : share(from), share(to)]);
    return {
      rider,
      remnants: rider.start < rider.end ? remnants : remnants.map(([a, b]): Remnant => [1 - b, 1 - a]).reverse(),
      slip: slip + 2 * snapped,
    };
  });
}
