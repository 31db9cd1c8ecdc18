import { factorBanded, solveBanded } from "@lowerdeg/linalg";
import { basisAt } from "../algebra/knots.js";
import { PointList } from "./point-list.js";

const ORDER = 4;

/** The third derivative of a cubic on a span, as weights of its four control points. */
function thirdDerivative(knots: readonly number[], span: number): number[] {
  let weights = [1];
  for (let degree = 1; degree < ORDER; degree++) {
    const next = [...weights, 0].fill(0);
    for (const [k, weight] of weights.entries()) {
      const share = (degree * weight) / (knots[span + k + 1] - knots[span + k + 1 - degree]);
      next[k] -= share;
      next[k + 1] += share;
    }
    weights = next;
  }
  return weights;
}

/** The cubic spline C on given knots that minimises Σ w·|C(t) − P|² + stiffness·∫|C‴|², for points P at parameters t. */
export class Smoother {
  /** C(t) for each point, after `solve`. */
  readonly fitted: PointList;
  readonly weights: Float64Array;
  /** The number of control points. */
  readonly size: number;
  readonly #list: PointList;
  readonly #firsts: Int32Array;
  readonly #basis: Float64Array;
  /** For each span, the weights whose sum squared is its share of the integral. */
  readonly #jerks: Float64Array;
  readonly #gram: Float64Array;
  readonly #penalty: Float64Array;
  readonly #sums: Float64Array;

  /** The parameters do not fall, and lie within the rising `breaks`. Every weight starts at 1. */
  constructor(list: PointList, parameters: Float64Array, breaks: readonly number[]) {
    const { count, dimension } = list;
    const [start, end] = [breaks[0], breaks[breaks.length - 1]];
    const knots = [start, start, start].concat(breaks, end, end, end);
    this.size = breaks.length + 2;
    this.fitted = new PointList(new Float64Array(count * dimension), dimension);
    this.weights = new Float64Array(count);
    this.#list = list;
    this.#firsts = new Int32Array(count);
    this.#basis = new Float64Array(count * ORDER);
    this.#jerks = new Float64Array((breaks.length - 1) * ORDER);
    this.#gram = new Float64Array(this.size * ORDER);
    this.#penalty = new Float64Array(this.size * ORDER);
    this.#sums = new Float64Array(this.size * dimension);
    for (let first = 0; first < breaks.length - 1; first++) {
      this.#jerks.set(thirdDerivative(knots, first + 3), first * ORDER);
      for (let k = 0; k < ORDER; k++) this.#jerks[first * ORDER + k] *= Math.sqrt(breaks[first + 1] - breaks[first]);
      addSquare(this.#penalty, first, this.#jerks, first * ORDER, 1);
    }
    for (let i = 0, first = 0; i < count; i++) {
      while (first < breaks.length - 2 && parameters[i] >= breaks[first + 1]) first++;
      this.#firsts[i] = first;
      basisAt(knots, 3, first + 3, parameters[i], this.#basis, i * ORDER);
      this.addWeight(i, 1);
    }
  }

  addWeight(i: number, weight: number): void {
    const { values, dimension } = this.#list;
    const first = this.#firsts[i];
    this.weights[i] += weight;
    addSquare(this.#gram, first, this.#basis, i * ORDER, weight);
    for (let k = 0; k < ORDER; k++) {
      const share = weight * this.#basis[i * ORDER + k];
      for (let d = 0; d < dimension; d++) this.#sums[(first + k) * dimension + d] += share * values[i * dimension + d];
    }
  }

  /**
   * Solves for one stiffness, and returns its score by generalised maximum likelihood (Wahba, 1985): the lower, the
   * likelier the points. It is Infinity, and `fitted` stays, if doubles cannot solve it.
   */
  solve(stiffness: number): number {
    const { size, weights } = this;
    const { values, dimension, count } = this.#list;
    const [firsts, basis, jerks, fitted] = [this.#firsts, this.#basis, this.#jerks, this.fitted.values];
    const band = this.#gram.slice();
    for (let at = 0; at < band.length; at++) band[at] += stiffness * this.#penalty[at];
    if (!factorBanded(band, size, ORDER)) return Infinity;
    const controls = this.#sums.slice();
    solveBanded(band, size, ORDER, controls, dimension);
    let [energy, logDeterminant] = [0, 0];
    for (let d = 0; d < dimension; d++) {
      for (let i = 0; i < count; i++) {
        const value = combine(basis, i * ORDER, controls, firsts[i] * dimension + d, dimension);
        fitted[i * dimension + d] = value;
        energy += weights[i] * (value - values[i * dimension + d]) ** 2;
      }
      for (let first = 0; first < size - 3; first++)
        energy += stiffness * combine(jerks, first * ORDER, controls, first * dimension + d, dimension) ** 2;
    }
    for (let k = 0; k < size; k++) logDeterminant -= 2 * Math.log(band[k * ORDER]);
    // The penalty is blind to the three coefficients of a parabola.
    return (count - 3) * Math.log(energy) + logDeterminant - (size - 3) * Math.log(stiffness);
  }
}

/** Adds weight·r·rᵀ to a band matrix from row `first` on, where r is the four numbers at `rows[at]`. */
function addSquare(band: Float64Array, first: number, rows: Float64Array, at: number, weight: number): void {
  for (let j = 0; j < ORDER; j++)
    for (let k = 0; k <= j; k++) band[(first + j) * ORDER + j - k] += weight * rows[at + j] * rows[at + k];
}

const combine = (rows: Float64Array, at: number, c: Float64Array, from: number, stride: number): number =>
  rows[at] * c[from] +
  rows[at + 1] * c[from + stride] +
  rows[at + 2] * c[from + 2 * stride] +
  rows[at + 3] * c[from + 3 * stride];
