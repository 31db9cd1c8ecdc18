// The Gauss–Newton equations of a draft, for its control points and its knots together.
import { Scratch } from "@lowerdeg/bernstein/kit";
import type { Zone } from "../zone.js";
import { cubicSums } from "./cubic-sums.js";
import type { Draft } from "./draft.js";
import { spanSums } from "./span-sums.js";
import type { Unknowns } from "./unknowns.js";

/** A band matrix and its right-hand side. */
export interface Equations {
  readonly band: Float64Array;
  readonly pull: Float64Array;
}

const bandScratch = new Scratch();
const pullScratch = new Scratch();
const sumScratch = new Scratch();

// Of a span's own unknowns, those that are free: which they are, their place in the whole, and their factor.
const MOST_OWN = 64;
const owns = new Int32Array(MOST_OWN);
const ownPlaces = new Int32Array(MOST_OWN);
const ownFactors = new Float64Array(MOST_OWN);

/** Adds the sums of a span's `free` unknowns to the whole. */
function scatter(sums: Float64Array, length: number, free: number, reach: number, { band, pull }: Equations): void {
  for (let a = 0; a < free; a++) {
    const i = ownPlaces[a];
    const factor = ownFactors[a];
    const row = owns[a] * length;
    pull[i] += factor * sums[length * length + owns[a]];
    band[i * reach] += factor * factor * sums[row + owns[a]];
    for (let b = 0; b < a; b++) {
      const j = ownPlaces[b];
      const sum = factor * ownFactors[b] * sums[row + owns[b]];
      if (i > j) band[i * reach + i - j] += sum;
      else band[j * reach + j - i] += i === j ? 2 * sum : sum;
    }
  }
}

/** The equations for a step. A move along a tangent costs `drag` times as much as one across it. */
export function linearise(
  zone: Zone,
  draft: Draft,
  weights: Float64Array,
  { size, reach, places, factors, knotPlaces, firstKnot, lastKnot }: Unknowns,
  drag: number,
): Equations {
  const { degree, width } = zone;
  const equations = { band: bandScratch.zeros(size * reach), pull: pullScratch.zeros(size) };
  const coordinates = (degree + 1) * width;
  for (let span = 0; span < draft.errors.length; span++) {
    const low = Math.max(firstKnot, span + 1 - degree);
    const length = coordinates + Math.max(0, Math.min(lastKnot, span + degree) + 1 - low);
    const sums = sumScratch.take(length * (length + 1));
    // For a cubic that may slide, every sum is written.
    if (degree !== 3 || drag === 1) sums.fill(0, 0, length * (length + 1));
    if (degree === 3) cubicSums(zone, draft, weights, 1 - drag, span, low + degree - 1 - span, length, sums);
    else spanSums(zone, draft, weights, 1 - drag, span, low + degree - 1 - span, length, sums);
    let free = 0;
    for (let a = 0; a < length; a++) {
      owns[free] = a;
      ownPlaces[free] = a < coordinates ? places[span * width + a] : knotPlaces[low + a - coordinates];
      ownFactors[free] = a < coordinates ? factors[span * width + a] : 1;
      if (ownPlaces[free] >= 0) free++;
    }
    scatter(sums, length, free, reach, equations);
  }
  return equations;
}
