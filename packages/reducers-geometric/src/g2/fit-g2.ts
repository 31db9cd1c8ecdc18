import type { JacobiWeight } from "@lowerdeg/bernstein";
import { lengthOf, type Portion, type PortionFit } from "@lowerdeg/bernstein/kit";
import type { EndConditions } from "@lowerdeg/core/kit";
import { EndProblem } from "../g1/end-problem.js";
import { SIDES } from "../g1/portion-end.js";
import { plus, scaled, type Vector } from "../vector.js";
import { fitC1G2, type G2Details } from "./fit-c1g2.js";
import { costAt, descend, type Programme, satisfy } from "./minimize.js";
import { type MovingEnd, movingEnd } from "./moving-end.js";

/** The checked options that a fit needs. */
export interface G2Settings {
  readonly degree: number;
  readonly weight: JacobiWeight;
  readonly minDelta: number;
}

/** The error is quartic in each δ and can have several minima, so the search starts from each pair of these. */
const FIRST_DELTAS = [1, 0.2, 3];

/** Where the ends share points, there are equations to solve as well, with up to three solutions. */
const FIRST_DELTAS_WHEN_SHARED = [...FIRST_DELTAS, 20];

/** A start is passed over if its δ alone costs this many times the best so far. */
const FAR_ABOVE = 4;

/** The share by which shared points may change a curvature. It lets a plane that was stored with 12 digits be one. */
const CURVATURE_ERROR = 1e-10;

/** The variables are both δ, and then both slides. */
const pointsAt = (ends: readonly MovingEnd[], x: Vector): Vector[][] =>
  SIDES.map((side) => ends[side].points(x[side], x[2 + side]));

/** The problem in those variables. The start places every point it can; the end must agree on the `shared` ones. */
function programmeOf(problem: EndProblem, ends: readonly MovingEnd[], shared: number) {
  const own = (end: readonly Vector[]) => end.slice(0, end.length - shared);
  const mismatchOf = (start: readonly Vector[], end: readonly Vector[]): Vector => {
    const mismatch: number[] = [];
    for (let i = 0; i < shared; i++)
      mismatch.push(...plus(start[start.length - shared + i], end[end.length - 1 - i], -1));
    return mismatch;
  };
  const placed = (x: Vector): Vector[] => {
    const [start, end] = pointsAt(ends, x);
    return start.concat(own(end));
  };
  const centre = [1, 1, ends[0].slide(1, 0), ends[1].slide(1, 0)];
  const [start, end] = pointsAt(ends, centre);
  const still = [start, end].map((points) => points.map((point) => scaled(point, 0)));
  const [byDelta, bySlide, bySquare] = [0, 1, 2].map((variable) =>
    SIDES.map((side) => {
      const [first, last] = still.with(side, ends[side].moves[variable]);
      return mismatchOf(first, last).concat(problem.slope(first.concat(own(last))));
    }),
  );
  const mismatch = mismatchOf(start, end);
  const constant = mismatch.concat(problem.residual(start.concat(own(end))));
  const none = scaled(constant, 0);
  return {
    placed,
    centre,
    constant,
    linear: [...byDelta, ...bySlide],
    square: [...bySquare, none, none],
    equations: mismatch.length,
  };
}

/** The lowest of the minima that are reached from some starts. Of equal ones, the first is kept. */
function search(programme: Programme, starts: readonly Vector[], leastCost: (x: Vector) => number): Vector | undefined {
  let best: Vector | undefined;
  let lowest = Infinity;
  for (const start of starts) {
    const feasible = leastCost(start) <= FAR_ABOVE * lowest && satisfy(programme, start);
    if (!feasible) continue;
    const x = descend(programme, feasible);
    if (costAt(programme, x) < lowest * (1 - 1e-9)) [best, lowest] = [x, costAt(programme, x)];
  }
  return best;
}

/** How far rounding, of the input too, can move a point that comes from a second difference. */
function noiseOf({ source: { degree, radius, frame } }: Portion): number {
  const magnitude = radius + lengthOf(frame.origin) * frame.scale;
  return degree ** 2 * Number.EPSILON * magnitude;
}

/** Reduces one portion with δ and η free. There is no fit if the ends share control points and cannot agree on them. */
export function fitG2(portion: Portion, conditions: EndConditions, settings: G2Settings): PortionFit<G2Details>[] {
  const { degree, weight, minDelta } = settings;
  const [u, v] = conditions.map(({ order }) => order + 1);
  const shared = Math.max(0, u + v - degree - 1);
  const problem = new EndProblem(portion, degree, u, v - shared, weight);
  const ends = SIDES.map((side) => movingEnd(portion, side, degree, conditions[side]));
  const noise = noiseOf(portion);
  const programme = {
    ...programmeOf(problem, ends, shared),
    floors: [minDelta, minDelta, -Infinity, -Infinity],
    allowance: (x: Vector) => noise + CURVATURE_ERROR * Math.min(ends[0].sag(x[0]), ends[1].sag(x[1])),
  };

  // The first start is the C1/G2 solution, so the result is never worse than that.
  const eta = shared ? [0, 0] : fitC1G2(portion, conditions, degree, weight).details.eta;
  const deltas = (shared ? FIRST_DELTAS_WHEN_SHARED : FIRST_DELTAS).map((delta) => Math.max(delta, minDelta));
  const [atStart, atEnd] = ends.map(({ isFree }) => (isFree ? deltas : [1]));
  const starts = atStart.flatMap((a) => atEnd.map((b) => [a, b, ends[0].slide(a, eta[0]), ends[1].slide(b, eta[1])]));
  const handleCost = (points: Vector[], side: number): number =>
    ends[side].isFree ? problem.leastResidual(side ? degree - 1 : 1, points[1]) : 0;
  const x = search(programme, starts, (start) => Math.max(...pointsAt(ends, start).map(handleCost)));
  if (!x) return [];

  const coefficients = problem.complete(programme.placed(x));
  const details: G2Details = {
    delta: [x[0], x[1]],
    eta: [ends[0].eta(x[0], x[2]), ends[1].eta(x[1], x[3])],
    normError: problem.error(coefficients),
  };
  return [{ coefficients, details }];
}
