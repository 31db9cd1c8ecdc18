// Rababah and Ibrahim, "Weighted degree reduction of Bézier curves with G2-continuity" (2016).
import type { JacobiWeight } from "@lowerdeg/bernstein";
import type { Portion, PortionFit } from "@lowerdeg/bernstein/kit";
import type { EndCondition, EndConditions } from "@lowerdeg/core/kit";
import { EndProblem } from "../g1/end-problem.js";
import { lowestPoint, paraboloid } from "../g1/paraboloid.js";
import { handleOf, keptPoints, SIDES } from "../g1/portion-end.js";
import { plus, scaled } from "../vector.js";

/** The quantities of one piece. At each end, R′ = δ·P′ and R″ = δ²·P″ + η·P′. */
export interface G2Details {
  /** At the start and at the end; positive, and 1 where the end does not leave it free. */
  readonly delta: readonly [start: number, end: number];
  /** At the start and at the end; 0 where the end is not G2. */
  readonly eta: readonly [start: number, end: number];
  /** The weighted L2 norm of the error (the root of Eq. 13). Not a bound. */
  readonly normError: number;
}

/** Whether an end keeps the curvature and leaves the second derivative free. */
export const isG2 = ({ order, geometric }: EndCondition): boolean => geometric && order === 2;

/** How many handles the third control point moves for a unit of η (Eqs. 11 and 12). The last handle points backwards. */
export const handlesPerEta = (side: number, degree: number): number => (side ? -1 : 1) / (degree - 1);

/** Reduces one portion with δ = 1, which leaves the error quadratic in both η. */
export function fitC1G2(
  portion: Portion,
  ends: EndConditions,
  degree: number,
  weight: JacobiWeight,
): PortionFit<G2Details> {
  const [start, end] = SIDES.map((side) => keptPoints(portion, side, degree, ends[side].order));
  const problem = new EndProblem(portion, degree, start.length, end.length, weight);
  const points = start.concat(end);
  const third = [2, start.length + 2];
  const moves = SIDES.map((side) =>
    scaled(handleOf(portion, side, degree), isG2(ends[side]) ? handlesPerEta(side, degree) : 0),
  );
  const slopes = SIDES.map((side) => problem.slope({ [third[side]]: moves[side] }));
  const eta = lowestPoint(paraboloid(problem.residual(points), slopes));
  for (const side of SIDES) {
    if (isG2(ends[side])) points[third[side]] = plus(points[third[side]], moves[side], eta[side]);
  }
  const coefficients = problem.complete(points);
  return { coefficients, details: { delta: [1, 1], eta, normError: problem.error(coefficients) } };
}
