// Once the control points near the ends are placed, least squares fixes all others (Lu and Wang, Eq. 12; Rababah and
// Ibrahim, Eq. 14). So G1 and G2 reduction both come down to a small problem in the placed points alone.
import {
  applyMatrix,
  BoundedCache,
  dot,
  elevateFlat,
  lengthOf,
  type Portion,
  reductionOperator,
} from "@lowerdeg/bernstein/kit";
import { plus, scaled, type Vector } from "../vector.js";
import { measuringMatrix, type Norm, orthonormalBasis, weightOf } from "./norm.js";

/** What depends on the degrees, the numbers of placed points and the norm, but not on the curve. */
interface Tables {
  /** The indices of the placed points: from the start inwards, then from the end inwards. */
  readonly placed: readonly number[];
  /** The reduction with free ends. */
  readonly reduction: Float64Array;
  /** Orthonormal polynomials that span the cheapest ways to move the placed points. The j-th moves none before j. */
  readonly responses: readonly Vector[];
  readonly measure: Float64Array;
}

function buildTables(n: number, m: number, u: number, v: number, norm: Norm): Tables {
  const placed = Array.from({ length: u + v }, (_, j) => (j < u ? j : m - (j - u)));
  const basis = orthonormalBasis(norm, n, m);
  const coefficient = (i: number): Vector => basis.map((polynomial) => polynomial[i]);
  // In orthonormal coordinates each control point is a linear form. Gram–Schmidt on those, twice over for accuracy.
  const directions: Vector[] = [];
  for (const i of placed) {
    const rest = [...directions, ...directions].reduce((x, unit) => plus(x, unit, -dot(x, unit)), coefficient(i));
    directions.push(scaled(rest, 1 / lengthOf(rest)));
  }
  return {
    placed,
    reduction: reductionOperator(n, m, 0, 0, weightOf(norm)),
    responses: directions.map((direction) => basis.map((_, i) => dot(coefficient(i), direction))),
    measure: measuringMatrix(norm, n),
  };
}

const tables = new BoundedCache<string, Tables>(64);

/** The reduction of one portion, as a function of u points placed at its start and v at its end, with u + v ≤ m + 1. */
export class EndProblem {
  private readonly portion: Portion;
  private readonly degree: number;
  private readonly tables: Tables;
  /** The best curve with free ends. */
  private readonly free: Float64Array;

  constructor(portion: Portion, m: number, u: number, v: number, norm: Norm) {
    const { degree: n, dimension } = portion.source;
    this.portion = portion;
    this.degree = m;
    this.tables = tables.get(`${n} ${m} ${u} ${v} ${norm}`, () => buildTables(n, m, u, v, norm));
    this.free = applyMatrix(this.tables.reduction, n + 1, portion.coefficients, dimension);
  }

  /** A vector whose squared length is what placing these points adds to the squared error of free ends. */
  residual(points: readonly Vector[]): Vector {
    const { placed } = this.tables;
    const { dimension } = this.portion.source;
    return this.amounts((j, d) => points[j][d] - this.free[placed[j] * dimension + d]);
  }

  /** How the residual changes when some placed points move; the moves are keyed by their place in the list. */
  slope(moves: Readonly<Record<number, Vector | undefined>>): Vector {
    return this.amounts((j, d) => moves[j]?.[d] ?? 0);
  }

  /** The shortest residual that control point i allows if it is placed here, wherever the others are. */
  leastResidual(i: number, point: Vector): number {
    const offset = point.map((x, d) => x - this.free[i * point.length + d]);
    return lengthOf(offset) / lengthOf(this.tables.responses.map((response) => response[i]));
  }

  /** The best control points that include the placed ones. */
  complete(points: readonly Vector[]): Float64Array {
    const { placed, responses } = this.tables;
    const { dimension } = this.portion.source;
    const amounts = this.residual(points);
    const result = this.free.slice();
    for (let j = 0; j < placed.length; j++) {
      for (let i = 0; i <= this.degree; i++) {
        for (let d = 0; d < dimension; d++) result[i * dimension + d] += responses[j][i] * amounts[j * dimension + d];
      }
    }
    for (let j = 0; j < placed.length; j++) result.set(points[j], placed[j] * dimension);
    return result;
  }

  /** The norm of the difference between the portion and a reduced curve, in world units. */
  error(reduced: Float64Array): number {
    const { degree: n, dimension, frame } = this.portion.source;
    const difference = elevateFlat(reduced, this.degree, dimension, n);
    for (let i = 0; i < difference.length; i++) difference[i] -= this.portion.coefficients[i];
    return lengthOf(applyMatrix(this.tables.measure, n + 1, difference, dimension)) / frame.scale;
  }

  /** How much of each response makes these moves of the placed points, by forward substitution. */
  private amounts(move: (point: number, axis: number) => number): Vector {
    const { placed, responses } = this.tables;
    const { dimension } = this.portion.source;
    const amounts: number[] = [];
    for (let j = 0; j < placed.length; j++) {
      for (let d = 0; d < dimension; d++) {
        let rest = move(j, d);
        for (let k = 0; k < j; k++) rest -= responses[k][placed[j]] * amounts[k * dimension + d];
        amounts.push(rest / responses[j][placed[j]]);
      }
    }
    return amounts;
  }
}
