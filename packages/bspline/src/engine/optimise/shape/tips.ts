// Where a curve turns back, a fit may fall short of the tip or pass it between two nodes that both lie on the curve.
import { dot, Probe } from "@lowerdeg/bernstein/kit";
import { piecesOfFit, type Zone } from "../../zone.js";
import type { Grid, Pairs } from "../draft.js";

/** A place where the input turns back: the first node after it, and the velocity before it. */
export interface Tip {
  readonly node: number;
  readonly heading: Float64Array;
}

/** The distance from a tip goes with the square of that in the parameter, so half a double's digits do. */
const HALVINGS = 26;

/** Moves a probe to where it is furthest along a heading between two parameters; undefined if that is at one of them. */
function goToTip(probe: Probe, heading: Float64Array, from: number, to: number): number | undefined {
  let [low, high] = [from, to];
  for (let i = 0; i < HALVINGS; i++) {
    const middle = (low + high) / 2;
    probe.moveTo(middle);
    if (dot(probe.velocity, heading) > 0) low = middle;
    else high = middle;
  }
  return low > from && high < to ? low : undefined;
}

/** Gives the node nearest to each of a fit's tips the way from there to the input's tip, along which nothing may slide. */
export function pairTips(
  zone: Zone,
  input: Probe,
  grid: Grid,
  points: Float64Array,
  tips: readonly Tip[],
  pairs: Pairs,
) {
  const { width } = zone;
  const { parameters, count } = grid.nodes;
  const fit = new Probe(piecesOfFit(zone, { breaks: grid.breaks, points }), 0, grid.breaks.length - 2);
  for (const { node, heading } of tips) {
    const [first, last] = [Math.max(0, node - 2), Math.min(count - 1, node + 1)];
    const at = goToTip(fit, heading, parameters[first], parameters[last]);
    if (at === undefined) continue;
    goToTip(input, heading, pairs.feet[node - 1], pairs.feet[node]);
    let nearest = first + 1;
    while (nearest < last - 1 && parameters[nearest] + parameters[nearest + 1] < 2 * at) nearest++;
    for (let d = 0; d < width; d++) {
      pairs.residuals[nearest * width + d] = input.point[d] - fit.point[d];
      pairs.tangents[nearest * width + d] = 0;
    }
  }
}
