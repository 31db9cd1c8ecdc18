// Lu and Wang, "Optimal multi-degree reduction of Bézier curves with G1-continuity" (2006), Algorithm 1.
import { lengthOf, type Portion, type PortionFit, smallestTolerance } from "@lowerdeg/bernstein/kit";
import type { EndConditions } from "@lowerdeg/core/kit";
import { plus, scaled } from "../vector.js";
import { EndProblem } from "./end-problem.js";
import { DEFAULT_MIN_DELTA } from "./min-delta.js";
import type { Norm } from "./norm.js";
import { lowestPoint, lowestPointAbove, type Pair, type Paraboloid, paraboloid } from "./paraboloid.js";
import { handleOf, keptPoints, SIDES, tangentOf } from "./portion-end.js";
import { keepsTangents, regularize } from "./regularize.js";

/** Lu and Wang's quantities for one piece. */
export interface G1Details {
  /** The speed at the start and at the end, as a multiple of the original's. Positive. */
  readonly delta: readonly [start: number, end: number];
  /** The distance between the control points after elevation (Eq. 5), if that is the norm. Not a bound. */
  readonly controlPointError?: number;
  /** The L2 norm of the error, if that is the norm. Not a bound. */
  readonly normError?: number;
  /** What Algorithm 1 gave, if Algorithm 2 had to replace it. */
  readonly unregularisedDelta?: readonly [start: number, end: number];
  /** The σ at which Algorithm 2 stopped; absent if none gave a positive δ. */
  readonly sigma?: number;
}

/** The checked options that a fit needs. */
export interface G1Settings {
  readonly degree: number;
  readonly norm: Norm;
  readonly minDelta?: number;
  readonly sigma?: number;
}

const toDelta = (stretch: Pair): Pair => [1 + stretch[0], 1 + stretch[1]];

/** Each δ, from the squared error as a function of each δ − 1. */
function chooseDelta(error: Paraboloid, portion: Portion, floor?: number, fixedSigma?: number): G1Details {
  if (floor) {
    const [start, end] = toDelta(lowestPointAbove(error, floor - 1));
    return { delta: [Math.max(start, floor), Math.max(end, floor)] };
  }
  const free = lowestPoint(error);
  if (keepsTangents(free)) return { delta: toDelta(free) };
  const { stretch, ...found } = regularize(error, portion, fixedSigma);
  return { delta: toDelta(stretch), unregularisedDelta: toDelta(free), ...found };
}

/** Reduces one portion, whose ends are at most of order 1. */
export function fitG1(portion: Portion, ends: EndConditions, settings: G1Settings): PortionFit<G1Details> {
  const { degree, norm } = settings;
  const problem = new EndProblem(portion, degree, ends[0].order + 1, ends[1].order + 1, norm);
  const kept = SIDES.map((side) => keptPoints(portion, side, degree, ends[side].order));
  const finish = (found: G1Details, points = kept[0].concat(kept[1])): PortionFit<G1Details> => {
    const coefficients = problem.complete(points);
    const name = norm === "points" ? "controlPointError" : "normError";
    return { coefficients, details: { ...found, [name]: problem.error(coefficients) } };
  };

  // A handle without length has no direction to keep, so it gets one, unless the curve reduces exactly as it is.
  const stands = SIDES.some((side) => ends[side].geometric && lengthOf(handleOf(portion, side, degree)) === 0);
  if (stands && problem.error(problem.complete(kept.flat())) <= smallestTolerance(portion.source, degree)) {
    return finish({ delta: [1, 1] });
  }
  const tangents = SIDES.map((side) => scaled(tangentOf(portion, side, degree), ends[side].geometric ? 1 : 0));
  // Eq. 6.
  const place = (delta: Pair) => {
    const [start, end] = SIDES.map((side) =>
      ends[side].geometric ? [kept[side][0], plus(kept[side][0], tangents[side], delta[side])] : kept[side],
    );
    return start.concat(end);
  };
  const slopes = [problem.slope({ 1: tangents[0] }), problem.slope({ [kept[0].length + 1]: tangents[1] })];
  const floor = settings.minDelta ?? (stands || norm !== "points" ? DEFAULT_MIN_DELTA : undefined);
  const found = chooseDelta(paraboloid(problem.residual(place([1, 1])), slopes), portion, floor, settings.sigma);
  return finish(found, place(found.delta));
}
