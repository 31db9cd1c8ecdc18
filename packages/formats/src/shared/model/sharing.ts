// A gap lies between two things, so it grows by at most the sum of their movements. Each may therefore move by half of
// the tolerance. Only a curve that touches nothing else that moves may take all of it.
import { type Curve, type Surface, sizeOf } from "@lowerdeg/core";
import { parseEnds } from "@lowerdeg/core/kit";
import type { Request } from "../geometry-file.js";
import { largest } from "../placement/space.js";
import type { TrialFit } from "../registration.js";
import type { Locus, Spline, Term } from "./locus.js";
import type { Part } from "./parts.js";
import { toleranceUnderOffset } from "./turning.js";

/** What a surface leaves to its parameter curves. Its points grow faster as the tolerance falls, so it takes more. */
const PARAMETER_SHARE = 0.25;

/** Keeps a tolerance on the safe side of the few roundings that lead to it. */
const MARGIN = 1 - 1e-12;

/** A locus that moves, by those of its terms that do. */
export interface Mover {
  readonly terms: readonly Term[];
  /** From its coordinates to the file's units. */
  readonly scale: number;
  /** Whether all that it touches stays where it is. */
  readonly alone: boolean;
}

/** What moves in some parts, given with their scales, when the splines in `moving` are replaced. */
export function moversOf(
  parts: Iterable<readonly [Part, number]>,
  moving: { has(spline: Spline): boolean },
  { ends = "C0" }: Request,
): Mover[] {
  const endsStay = parseEnds(ends).every(({ order }) => order >= 0);
  const termsOf = (locus: Locus) => locus.terms.filter((term) => moving.has(term.spline));
  const movers = new Map<Locus, Mover>();
  const add = (locus: Locus, scale: number, isAlone = () => false) => {
    const terms = termsOf(locus);
    if (terms.length === 0) return;
    const known = movers.get(locus);
    movers.set(locus, { terms, scale: Math.max(scale, known?.scale ?? 0), alone: known?.alone !== false && isAlone() });
  };
  const stay = (loci?: readonly Locus[]) => loci?.every((locus) => termsOf(locus).length === 0) === true;
  for (const [{ uses }, scale] of parts) {
    for (const use of uses) {
      if (use.still) continue;
      const { locus, touches } = use;
      add(locus, scale, () => endsStay && stay(touches) && stay(locus.companions) && locus.pinned());
      for (const companion of locus.companions) add(companion, scale);
    }
  }
  return [...movers.values()];
}

/** For each spline that moves, the tolerance in its own coordinates that all of its uses allow. */
export function shareTolerance(
  movers: readonly Mover[],
  tolerance: number,
  request: Request,
  trialFit: TrialFit,
): Map<Spline, number> {
  const tolerances = new Map<Spline, number>();
  const levers = new Map<Spline, number>();
  for (const { terms, scale, alone } of movers) {
    const mixed = terms.some((term) => term.inParameters !== terms[0].inParameters);
    for (const { spline, gain, lever, inParameters } of terms) {
      const share = (alone ? 1 : 0.5) * (mixed ? (inParameters ? PARAMETER_SHARE : 1 - PARAMETER_SHARE) : 1);
      const size = () => sizeOf(spline.geometry) || 1;
      let allowed = share * tolerance * MARGIN * (request.relative ? size() : 1 / (scale * gain));
      // What is drawn as a point meets any tolerance; but a tolerance has to be finite.
      if (allowed === Infinity) allowed = size();
      tolerances.set(spline, Math.min(allowed, tolerances.get(spline) ?? Infinity));
      if (lever > 0) levers.set(spline, Math.max(lever / gain, levers.get(spline) ?? 0));
    }
  }
  for (const [spline, allowed] of tolerances) {
    const lever = levers.get(spline);
    if (lever) tolerances.set(spline, toleranceUnderOffset(spline.geometry, lever, allowed, request, trialFit));
  }
  return tolerances;
}

/** A spline's replacement, and how far it lies from the original. */
export interface Change {
  readonly geometry: Curve | Surface;
  readonly errorBound: number;
  /** The largest sampled angle between their tangents or normals. */
  turn(): number;
}

/** How far a locus has moved, in the file's units. It is a bound unless the locus is an offset. */
export function movement({ terms, scale }: Mover, changes: ReadonlyMap<Spline, Change>): number {
  const furthest = (inParameters: boolean) =>
    largest(terms, (term) => {
      const change = changes.get(term.spline);
      if (!change || term.inParameters !== inParameters) return 0;
      return term.gain * change.errorBound + (term.lever && term.lever * change.turn());
    });
  return scale * (furthest(false) + furthest(true));
}

/** The most that a gap between two of some loci can have grown, in the file's units. */
export function gapGrowth(movers: readonly Mover[], changes: ReadonlyMap<Spline, Change>): number {
  let [single, first, second] = [0, 0, 0];
  for (const mover of movers) {
    const moved = movement(mover, changes);
    if (mover.alone) single = Math.max(single, moved);
    else [first, second] = [Math.max(first, moved), Math.max(second, Math.min(first, moved))];
  }
  return Math.max(single, first + second);
}
