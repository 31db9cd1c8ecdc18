import { allocate, noiseOf } from "@lowerdeg/bernstein/kit";
import { lengthOfSum } from "../../algebra/vector.js";
import { makeZone } from "../cut/make-zone.js";
import type { Problem } from "../cut/problem.js";
import { outerCuts } from "../cut/seam.js";
import { placePins } from "../fit/pins.js";
import { worldPoints } from "../prove/assemble.js";
import { FREE } from "../zone.js";

/**
 * Gives a recovered curve the input's derivatives at the ends, as far as the user asked for them: a curve that is near to
 * one of a lower degree need not be near in those. False if the two ends want one control point in different places.
 */
export function keepEnds(problem: Problem, knots: readonly number[], points: number[][]): boolean {
  const { ends, endsRequired, inputs } = problem;
  if (!endsRequired || ends.every(({ order }) => order < 1)) return true;
  const asInput = { ...problem, sources: inputs };
  const [first, last] = ends.map(({ order }) => ({ order, geometric: false }));
  const [start, end] = outerCuts(asInput, [first, last], true, false);
  const zone = makeZone(asInput, start, end, [], [first.order, last.order]);
  const [track] = zone.tracks;
  const count = points.length;
  const noise = (4 * noiseOf(inputs[0])) / zone.scale;
  for (const [side, pin] of track.pins.entries()) {
    const local = allocate(count * zone.width);
    placePins(zone, track, side, Float64Array.from(knots), count, local);
    const placed = worldPoints(zone, local, { ...track, pins: side ? [FREE, pin] : [pin, FREE] });
    for (let j = 0; j < pin.taylor.length; j++) {
      const i = side ? count - 1 - j : j;
      const isTaken = side === 1 && i < track.pins[0].taylor.length;
      if (isTaken && lengthOfSum(1, placed[i], -1, points[i]) > noise) return false;
      if (!isTaken || j === 0) points[i] = placed[i];
    }
  }
  return true;
}
