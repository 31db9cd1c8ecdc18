import { findPiece, type Piecewise } from "@lowerdeg/bernstein/kit";
import { PointList } from "./point-list.js";

const [MOST_STEPS, MOST_BREAKS] = [12, 32];

/** Finds where on a curve the points of a list are nearest. */
export class Feet {
  /** The curve's point and its derivative at the parameter that was visited last. */
  readonly point: Float64Array;
  readonly #velocity: Float64Array;
  readonly #work: Float64Array;
  readonly #curve: Piecewise;
  readonly #list: PointList;
  readonly #visited: PointList;
  #piece = 0;

  constructor(curve: Piecewise, list: PointList) {
    this.#curve = curve;
    this.#list = list;
    this.point = new Float64Array(curve.dimension);
    this.#visited = new PointList(this.point, curve.dimension);
    this.#velocity = new Float64Array(curve.dimension);
    this.#work = new Float64Array((curve.degree + 1) * curve.width);
  }

  visit(t: number): void {
    const { degree, dimension, width, breaks, coefficients } = this.#curve;
    if (t < breaks[this.#piece] || t >= breaks[this.#piece + 1]) this.#piece = findPiece(this.#curve, t);
    const work = this.#work;
    const time = breaks[this.#piece + 1] - breaks[this.#piece];
    const u = (t - breaks[this.#piece]) / time;
    for (let k = 0, from = this.#piece * work.length; k < work.length; k++) work[k] = coefficients[from + k];
    for (let end = degree * width; end > width; end -= width)
      for (let k = 0; k < end; k++) work[k] += u * (work[k + width] - work[k]);
    const first = width > dimension ? work[dimension] : 1;
    const rise = width > dimension && degree > 0 ? work[width + dimension] - first : 0;
    for (let d = 0; d < dimension; d++) {
      const step = degree > 0 ? work[width + d] - work[d] : 0;
      this.point[d] = (work[d] + u * step) / (first + u * rise);
      this.#velocity[d] = (degree * (step - rise * this.point[d])) / (first + u * rise) / time;
    }
  }

  /** Of `low` and the last few breaks from there to `high`, the parameter that is nearest to point i. */
  nearestBreak(i: number, low: number, high: number): number {
    const { breaks } = this.#curve;
    let [best, least] = [low, this.distance(i, low)];
    const last = findPiece(this.#curve, high) + 1;
    for (let k = last; k > last - MOST_BREAKS && breaks[k] > low; k--) {
      const distance = breaks[k] <= high ? this.distance(i, breaks[k]) : Infinity;
      if (distance < least) [best, least] = [breaks[k], distance];
    }
    return best;
  }

  /** The distance from point i, of this list or another, to the curve at a parameter. */
  distance(i: number, t: number, list = this.#list): number {
    this.visit(t);
    return list.gap(i, 0, this.#visited);
  }

  /** The parameter from `low` to `high` at which Gauss–Newton steps from `start` come nearest to point i. */
  find(i: number, start: number, low: number, high: number): number {
    const { values, dimension } = this.#list;
    let best = start;
    let least = Infinity;
    for (let round = 0, t = start; round < MOST_STEPS; round++) {
      this.visit(t);
      let square = 0;
      let along = 0;
      let speed = 0;
      for (let d = 0; d < dimension; d++) {
        const offset = values[i * dimension + d] - this.point[d];
        square += offset * offset;
        along += offset * this.#velocity[d];
        speed += this.#velocity[d] ** 2;
      }
      const isBetter = square < least;
      if (isBetter) {
        best = t;
        least = square;
        // A step could only shorten the distance by a two-thousandth.
        if (!(along * along > 1e-3 * square * speed)) break;
      }
      t = isBetter ? Math.max(low, Math.min(high, t + along / speed)) : (t + best) / 2;
      if (t === best) break;
    }
    return best;
  }
}
