// Lu and Wang, "Optimal multi-degree reduction of Bézier curves with G1-continuity" (2006), Algorithm 2.
import { lengthOf, type Portion } from "@lowerdeg/bernstein/kit";
import { plus } from "../vector.js";
import { heightAt, lowestPoint, type Pair, type Paraboloid } from "./paraboloid.js";
import { pointFrom } from "./portion-end.js";

/** σ grows by this share of the mean edge length. */
const STEP = 1 / 20;

/** The paper's loop has no end. By now σ is five mean edges, and the Gaussian has little left to gain. */
const MAX_STEPS = 100;

/** Whether both δ are positive, given each δ − 1. */
export const keepsTangents = (stretch: Pair): boolean => stretch[0] > -1 && stretch[1] > -1;

/**
 * Pulls both δ towards 1 until they are positive; they are 1 if no σ does that.
 *
 * @param error The squared error in local units, as a function of each δ − 1.
 * @param fixedSigma The only σ to try, in world units.
 */
export function regularize(
  error: Paraboloid,
  portion: Portion,
  fixedSigma?: number,
): { stretch: Pair; sigma?: number } {
  const { degree, frame } = portion.source;
  const edges = Array.from(
    { length: degree },
    (_, i) => lengthOf(plus(pointFrom(portion, 0, i + 1), pointFrom(portion, 0, i), -1)) / frame.scale,
  );
  const meanEdge = edges.reduce((sum, edge) => sum + edge) / degree;

  let best: { stretch: Pair; sigma: number } | undefined;
  for (let step = 1; step <= (fixedSigma ? 1 : MAX_STEPS); step++) {
    const sigma = fixedSigma ?? step * STEP * meanEdge;
    // Eq. 14 adds a pure number to a squared length, so it is meant in the curve's own units.
    const pull = (edge: number): number => Math.exp(-((edge / sigma) ** 2) / 2) * frame.scale ** 2;
    const stretch = lowestPoint({ ...error, a: error.a + pull(edges[0]), c: error.c + pull(edges[degree - 1]) });
    if (!keepsTangents(stretch)) continue;
    if (best && heightAt(error, stretch) >= heightAt(error, best.stretch)) break;
    best = { stretch, sigma };
  }
  return best ?? { stretch: [0, 0] };
}
