// What a step may change, in an order that makes its matrix a band.
import { Scratch } from "@lowerdeg/bernstein/kit";
import type { Zone } from "../zone.js";

/** Each control point's free coordinates, and then the knot nearest to it. It is shared: one at a time. */
export interface Unknowns {
  readonly size: number;
  /** The numbers in a row of the band. */
  readonly reach: number;
  /** For each coordinate of each control point: its unknown, or −1, and how far it moves with that. */
  readonly places: Float64Array;
  readonly factors: Float64Array;
  /** The unknown of each break from `firstKnot` to `lastKnot`, which are those that move. */
  readonly knotPlaces: Float64Array;
  readonly firstKnot: number;
  readonly lastKnot: number;
}

const placeScratch = new Scratch();
const factorScratch = new Scratch();
const knotScratch = new Scratch();

/** A sliding handle is one unknown. The knots that other pinned points depend on stay. */
export function unknownsOf({ degree, width, tracks }: Zone, spans: number, movesKnots: boolean): Unknowns {
  const start = tracks[0].pins[0];
  const end = tracks[0].pins[1];
  const count = spans + degree;
  const firstKnot = start.direction ? 1 : Math.max(1, start.taylor.length);
  const lastKnot = movesKnots ? spans - (end.direction ? 1 : Math.max(1, end.taylor.length)) : 0;
  const places = placeScratch.take(count * width);
  const factors = factorScratch.take(count * width);
  const knotPlaces = knotScratch.take(spans + 1);
  let size = 0;
  for (let i = 0; i < count; i++) {
    const isPinned = i < start.taylor.length || i >= count - end.taylor.length;
    const slide = (i === 1 && start.direction) || (i === count - 2 && end.direction) || undefined;
    for (let d = 0; d < width; d++) {
      places[i * width + d] = slide ? size : isPinned ? -1 : size++;
      factors[i * width + d] = slide ? slide[d] : 1;
    }
    if (slide) size++;
    const knot = i - (degree >> 1);
    if (knot >= firstKnot && knot <= lastKnot) knotPlaces[knot] = size++;
  }
  const block = movesKnots ? width + 1 : width;
  const reach = movesKnots ? Math.max((degree + 1) * block, (2 * degree - 1) * block + 1) : (degree + 1) * block;
  return { size, reach: Math.max(1, Math.min(size, reach)), places, factors, knotPlaces, firstKnot, lastKnot };
}
