/** Points in order, flat and in a local frame. */
export class PointList {
  readonly values: Float64Array;
  readonly dimension: number;
  readonly count: number;

  constructor(values: Float64Array, dimension: number) {
    this.values = values;
    this.dimension = dimension;
    this.count = values.length / dimension;
  }

  /** A copy of one point. */
  point(i: number): number[] {
    const point = new Array<number>(this.dimension);
    for (let d = 0; d < this.dimension; d++) point[d] = this.values[i * this.dimension + d];
    return point;
  }

  /** The distance from point i to point j of this list, or of another. */
  gap(i: number, j: number, other: PointList = this): number {
    const { values, dimension } = this;
    let square = 0;
    for (let d = 0; d < dimension; d++) square += (values[i * dimension + d] - other.values[j * dimension + d]) ** 2;
    return Math.sqrt(square);
  }

  /** The scalar product of the step from a to b with the step from c to d. */
  product(a: number, b: number, c: number, d: number): number {
    const { values: v, dimension: n } = this;
    let sum = 0;
    for (let k = 0; k < n; k++) sum += (v[b * n + k] - v[a * n + k]) * (v[d * n + k] - v[c * n + k]);
    return sum;
  }

  /** The angle by which the way from a to c turns at b; 0 if it stands still. */
  turn(a: number, b: number, c: number): number {
    const cosine = this.product(a, b, b, c) / (this.gap(a, b) * this.gap(b, c));
    return cosine < 1 ? Math.acos(Math.max(-1, cosine)) : 0;
  }

  /** The list of `count` points, the k-th of which is this one's point `indexOf(k)`. */
  pick(count: number, indexOf: (k: number) => number): PointList {
    const { values, dimension } = this;
    const picked = new Float64Array(count * dimension);
    for (let k = 0; k < count; k++) {
      const from = indexOf(k) * dimension;
      for (let d = 0; d < dimension; d++) picked[k * dimension + d] = values[from + d];
    }
    return new PointList(picked, dimension);
  }

  /** The points from `from` to `to`, both included, without a copy. */
  between(from: number, to: number): PointList {
    return new PointList(this.values.subarray(from * this.dimension, (to + 1) * this.dimension), this.dimension);
  }

  /** The means of groups of points. Group k starts at `starts[k]`, and the last entry is where the last group stops. */
  means(starts: readonly number[]): PointList {
    const { values, dimension } = this;
    const means = this.pick(starts.length - 1, (k) => starts[k]);
    for (let k = 0; k < means.count; k++) {
      const [first, size] = [starts[k] * dimension, starts[k + 1] - starts[k]];
      for (let at = first + dimension; at < first + size * dimension; at++)
        means.values[k * dimension + (at % dimension)] += (values[at] - values[first + (at % dimension)]) / size;
    }
    return means;
  }

  /** A closed list, whose last point is its first, with `margin` more points of its loop before it and after it. */
  unrolled(margin: number): PointList {
    return this.pick(this.count + 2 * margin, (k) => aroundLoop(k - margin, this.count - 1));
  }
}

/** An index into a loop of `size` points. */
export const aroundLoop = (i: number, size: number): number => ((i % size) + size) % size;
