// Where a surface is not smooth across a knot line.
import { dot } from "@lowerdeg/bernstein/kit";
import { JOINTS } from "@lowerdeg/core/kit";
import type { Break } from "../../algebra/knots.js";
import type { Probes } from "./probes.js";

/** What is too small to count. */
export interface Fineness {
  /** In local units; Infinity if the spans are to be kept. */
  readonly tolerance: number;
  /** How far rounding may have moved a control point, in local units. */
  readonly noise: number;
  /** The widest gap that counts as none, in local units. */
  readonly weld: number;
  /** To simplify: the degrees from which a crease stays. */
  readonly corner?: number;
}

/** How the Taylor coefficients of one order differ between two sides, in powers of the step over the shorter span. */
interface Jump {
  /** For each coordinate of each probe. */
  readonly change: Float64Array;
  /** The largest of those, and the largest coefficient. */
  readonly jump: number;
  readonly size: number;
}

/** The jump of each order up to one, from before one knot to after another. */
export function jumpsBetween(probes: Probes, before: number, after: number, order: number, noise: number): Jump[] {
  const jets = [probes.jetAt(before, 1, order, noise), probes.jetAt(after, 0, order, noise)];
  const [a, b] = jets.map((jet) => probes.at(jet));
  const shorter = Math.min(jets[0].unit, jets[1].unit);
  return jets[0].orders.map((k) => {
    const [s, t] = jets.map(({ unit }) => (shorter / unit) ** k);
    const change = b.subarray(k * probes.rowWidth, (k + 1) * probes.rowWidth);
    let jump = 0;
    let size = 0;
    for (let i = 0, at = k * probes.rowWidth; i < change.length; i++, at++) {
      change[i] = t * change[i] - s * a[at];
      jump = Math.max(jump, Math.abs(change[i]));
      size = Math.max(size, Math.abs(s * a[at]));
    }
    return { change, jump, size };
  });
}

/** A bend is judged among this many on each side. */
const NEIGHBOURS = 8;

/** Points that are each off by at most the tolerance bend their polygon by at most this many tolerances. */
const LOUDEST_NOISE = 4;

/** A bend of this many times the median of its neighbours stands out from them. */
const STANDS_OUT = 5;

/** Whether each of some bends in a row is one of a zigzag within the tolerance, and no larger than the rest of it. */
function noiseAmong(bends: readonly Jump[], tolerance: number): boolean[] {
  const isQuiet = ({ jump }: Jump) => jump <= LOUDEST_NOISE * tolerance;
  const undoes = bends.map((bend, i) => i > 0 && isQuiet(bend) && dot(bend.change, bends[i - 1].change) < 0);
  return bends.map((bend, i) => {
    const [first, end] = [Math.max(0, i - NEIGHBOURS), i + NEIGHBOURS + 1];
    if (!isQuiet(bend) || undoes.slice(first, end).filter(Boolean).length < 3) return false;
    const jumps = Float64Array.from(bends.slice(first, end), ({ jump }) => jump).sort();
    return bend.jump < STANDS_OUT * jumps[jumps.length >> 1];
  });
}

/** The knots at which the surface has a gap, or a jump in its derivative that is no noise. */
export function creasesOf(probes: Probes, breaks: readonly Break[], goal: Fineness): { at: number; apart: boolean }[] {
  const { tolerance, noise, weld, corner } = goal;
  const { degree } = probes.basis;
  const joints = breaks.filter(({ multiplicity }) => multiplicity >= degree);
  const jumps = joints.map(({ at }) => jumpsBetween(probes, at, at, 1, noise));
  const bends = jumps.map(([, bend]) => bend);
  const isNoise = corner === undefined ? [] : noiseAmong(bends, tolerance);
  return joints.flatMap(({ at, multiplicity }, i) => {
    const apart = multiplicity > degree && jumps[i][0].jump > weld;
    // A slighter crease is rounded off only if that takes no more than the spans beside it.
    const smooth =
      corner === undefined
        ? Math.min(JOINTS.smooth * bends[i].size, 4 * tolerance)
        : Math.min(2 * Math.sin((corner * Math.PI) / 360) * bends[i].size, 16 * tolerance);
    const creased = bends[i].jump > 2 * degree * noise + smooth && !isNoise[i];
    return apart || creased ? { at, apart } : [];
  });
}
