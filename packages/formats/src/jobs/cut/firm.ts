// Most paths of a cut file are a few lines and arcs that are meant as they are. They are told here, and take no fit.
import type { Point } from "@lowerdeg/core";
import type { Bulged } from "../../shared/placement/bulges.js";
import { isCircle } from "../../shared/placement/bulges.js";
import { last, samePoint } from "../../shared/placement/chain.js";
import { apart } from "../../shared/placement/space.js";
import { offChord } from "./edges.js";

/** Two segments stay two if one in their place would be further off than so many tolerances. */
const FIRM = 2.5;

/** How far two neighbours are, at their middles, from the arc through their three ends. */
function offOneArc(a: Bulged, b: Bulged): number {
  const angle = (from: Point, to: Point): number => Math.atan2(to[1] - from[1], to[0] - from[0]);
  const [own, other, chord] = [apart(a.from, a.to), apart(b.from, b.to), apart(a.from, b.to)];
  const turn = angle(b.from, b.to) - angle(a.from, a.to);
  // The turn from chord to chord is half of the whole sweep, and the sines of the halves are as the chords.
  const half = Math.atan2(own * Math.sin(turn), other + own * Math.cos(turn));
  const rest = Math.atan2(other * Math.sin(turn), own + other * Math.cos(turn));
  if (chord === 0) return Infinity;
  return Math.max(own * Math.abs(Math.tan(half / 2) - a.bulge), other * Math.abs(Math.tan(rest / 2) - b.bulge)) / 2;
}

/** Whether lines and arcs are such that no two neighbours could be one, nor any arc a line. */
export function isFirm(arcs: readonly Bulged[], tolerance: number, takesArcs: boolean): boolean {
  if (!takesArcs && arcs.some(({ bulge }) => bulge !== 0)) return false;
  if (isCircle(arcs)) return true;
  const isClosed = arcs.length > 0 && samePoint(arcs[0].from, last(arcs).to);
  return arcs.every((arc, i) => {
    if (arc.bulge !== 0 && (apart(arc.from, arc.to) * Math.abs(arc.bulge)) / 2 < tolerance) return false;
    const next = arcs[i + 1] ?? (isClosed ? arcs[0] : undefined);
    if (!next) return true;
    return (takesArcs ? offOneArc(arc, next) : offChord(arc.to, arc.from, next.to)) > FIRM * tolerance;
  });
}

/** Whether a path has arcs, and none that is all but a line. */
export const hasTrueArcs = (arcs: readonly Bulged[]): boolean =>
  arcs.some(({ bulge }) => bulge !== 0) && arcs.every(({ bulge }) => bulge === 0 || Math.abs(bulge) > 1e-3);
