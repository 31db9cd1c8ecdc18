// One Bézier curve between two stations, moved toward the least maximum distance from samples. Each sample is paired with
// its foot on the curve, and Gauss–Newton counts a slide along the curve for little, under Lawson's weights.
import { allocate, dot, Scratch } from "@lowerdeg/bernstein/kit";
import { factorBanded, solveBanded } from "@lowerdeg/linalg";
import { scaled, type Vector } from "../../vector.js";
import type { Station } from "../route/route.js";
import { peakAt, type Samples } from "../route/sample.js";
import { ACROSS, cubicEquations, dropCubicFeet, type Footing, LONGEST_STEP, type Unknown } from "./planar-cubic.js";

const rowScratch = new Scratch();
const matrixScratch = new Scratch();
const [feetScratch, weightScratch, distanceScratch, gapScratch, tangentScratch, bestScratch, lastScratch] = Array.from(
  { length: 7 },
  () => new Scratch(),
);
const basis = new Float64Array(16);

/** A handle stays between these shares of the segment's length, so that it has a direction and makes no loop. */
const HANDLE = { shortest: 2e-3, longest: 4 };
/** What a slide counts for at first and at least. */
const DRAG = { first: 1e-3, least: 1e-7 };

/** A Bézier curve that follows some samples. It works in shared space: one at a time. */
export class BezierFit implements Footing {
  /** `degree + 1` points. */
  readonly control: Float64Array;
  readonly feet: Float64Array;
  /** The largest sampled distance, and the root of the weighted mean square. */
  error = Infinity;
  floor = Infinity;
  samples: Samples;
  /** The shortest handle on a tangent, as a share of the length. */
  shortest = HANDLE.shortest;
  private readonly degree: number;
  private readonly dimension: number;
  private readonly length: number;
  private readonly unknowns: Unknown[] = [];
  readonly weights: Float64Array;
  readonly distances: Float64Array;
  readonly gaps: Float64Array;
  readonly tangents: Float64Array;
  private readonly velocity: Float64Array;

  /** @param most The most samples that it will be given. */
  constructor(samples: Samples, start: Station, end: Station, degree: number, most: number) {
    const { count, points } = samples;
    const dimension = start.point.length;
    this.samples = samples;
    this.degree = degree;
    this.dimension = dimension;
    this.feet = feetScratch.take(most);
    this.weights = weightScratch.take(most);
    this.distances = distanceScratch.take(most);
    this.gaps = gapScratch.take(most * dimension);
    this.tangents = tangentScratch.take(most * dimension);
    this.velocity = allocate(dimension);
    this.control = allocate((degree + 1) * dimension);
    let length = 0;
    for (let i = 1; i < count; i++) length += distanceIn(points, i, dimension);
    this.length = length;
    for (let k = 0; k <= degree; k++) {
      const [anchor, direction] =
        k === 1 && start.direction
          ? [0, start.direction]
          : k === degree - 1 && end.direction
            ? [degree, scaled(end.direction, -1)]
            : [];
      const base = k === 0 || anchor === 0 ? start.point : end.point;
      for (let d = 0; d < dimension; d++)
        this.control[k * dimension + d] = base[d] + ((direction?.[d] ?? 0) * length) / degree;
      if (direction) this.unknowns.push({ point: k, vector: direction, anchor });
      else if (k > 0 && k < degree) {
        for (let d = 0; d < dimension; d++)
          this.unknowns.push({ point: k, vector: base.map((_, axis) => Number(axis === d)) });
      }
    }
  }

  /** Fixes the one inner point of a quadratic. */
  pin(point: Vector): void {
    this.control.set(point, this.dimension);
    this.unknowns.length = 0;
  }

  /** Starts from least squares with the feet spaced by length, and crowded toward the start by a positive `skew`. */
  begin(skew: number): void {
    const { feet, samples, dimension } = this;
    feet[0] = 0;
    for (let i = 1, passed = 0; i < samples.count; i++) {
      passed += distanceIn(samples.points, i, dimension);
      const u = Math.min(1, passed / this.length || 0);
      feet[i] = u - skew * u * (1 - u);
    }
    this.weights.fill(1, 0, samples.count);
    this.measure(0);
    this.step(1);
    this.measure(3);
  }

  /** Goes on with other samples of the same range. Their feet start between those of the present ones. */
  turnTo(samples: Samples): void {
    const { at, count } = this.samples;
    const { feet } = this;
    const old = copied(feet, lastScratch.take(count), count);
    for (let i = 0, k = 1; i < samples.count; i++) {
      while (k < count - 1 && at[k] < samples.at[i]) k++;
      feet[i] = old[k - 1] + (((old[k] - old[k - 1]) * (samples.at[i] - at[k - 1])) / (at[k] - at[k - 1]) || 0);
      this.weights[i] = 1;
    }
    this.samples = samples;
    this.measure(2);
  }

  /** Writes the Bernstein polynomials of one degree less at u. */
  private loadBasis(u: number): void {
    basis[0] = 1;
    for (let level = 1; level < this.degree; level++) {
      basis[level] = u * basis[level - 1];
      for (let k = level - 1; k > 0; k--) basis[k] = (1 - u) * basis[k] + u * basis[k - 1];
      basis[0] *= 1 - u;
    }
  }

  /** Moves each foot by up to `projections` Newton steps, keeping their order, and finds the gaps. */
  private dropFeet(projections: number): void {
    const { control, degree, dimension, feet, gaps, tangents, distances, velocity } = this;
    const { count, points } = this.samples;
    for (let i = 0; i < count; i++) {
      const isEnd = i === 0 || i === count - 1;
      let u = isEnd ? Math.sign(i) : Math.max(feet[i - 1], feet[i]);
      for (let steps = isEnd ? 0 : projections; ; steps--) {
        this.loadBasis(u);
        let along = 0;
        let speed = 0;
        let square = 0;
        for (let d = 0; d < dimension; d++) {
          let left = 0;
          let right = 0;
          for (let k = 0; k < degree; k++) {
            left += basis[k] * control[k * dimension + d];
            right += basis[k] * control[(k + 1) * dimension + d];
          }
          const gap = points[i * dimension + d] - left - u * (right - left);
          velocity[d] = degree * (right - left);
          gaps[i * dimension + d] = gap;
          along += gap * velocity[d];
          speed += velocity[d] * velocity[d];
          square += gap * gap;
        }
        const isAcross = along * along <= ACROSS * square * speed;
        const next =
          steps > 0 && !isAcross
            ? Math.max(feet[i - 1], u - LONGEST_STEP, Math.min(1, u + LONGEST_STEP, u + along / speed))
            : u;
        if (next !== u) {
          u = next;
          continue;
        }
        // A foot that its neighbour or an end holds back cannot slide.
        const scale = speed > 0 && !isEnd && u > feet[i - 1] && u < 1 ? 1 / Math.sqrt(speed) : 0;
        for (let d = 0; d < dimension; d++) tangents[i * dimension + d] = velocity[d] * scale;
        distances[i] = Math.sqrt(square);
        break;
      }
      feet[i] = u;
    }
  }

  /** Finds the feet anew, and the errors. */
  private measure(projections: number): void {
    if (this.degree === 3 && this.dimension === 2) dropCubicFeet(this, projections);
    else this.dropFeet(projections);
    const { distances, weights } = this;
    const { samples } = this;
    const { count } = samples;
    let worst = 0;
    let squares = 0;
    let total = 0;
    for (let i = 0; i < count; i++) {
      const own = distances[i];
      squares += weights[i] * own * own;
      total += weights[i];
      if (i > 0 && i < count - 1) worst = Math.max(worst, peakAt(samples, i, distances[i - 1], own, distances[i + 1]));
    }
    this.floor = Math.sqrt(squares / total);
    this.error = this.floor >= 0 ? worst : Infinity;
  }

  /** Writes the band of the normal equations, and their right side at the start of `rows`. */
  private equations(drag: number, matrix: Float64Array, rows: Float64Array): void {
    const { dimension, feet, gaps, tangents, weights, unknowns } = this;
    const size = unknowns.length;
    for (let i = 1; i < this.samples.count - 1; i++) {
      const u = feet[i];
      this.loadBasis(u);
      let slide = 0;
      for (let d = 0; d < dimension; d++) slide += gaps[i * dimension + d] * tangents[i * dimension + d];
      for (let a = 0; a < size; a++) {
        const { point, vector } = unknowns[a];
        const share = (1 - u) * basis[point] + u * basis[point - 1];
        let along = 0;
        let toward = 0;
        for (let d = 0; d < dimension; d++) {
          along += vector[d] * tangents[i * dimension + d];
          toward += vector[d] * gaps[i * dimension + d];
        }
        rows[size + a] = share;
        rows[2 * size + a] = along;
        rows[a] += weights[i] * share * (toward - (1 - drag) * along * slide);
        for (let b = 0; b <= a; b++) {
          const overlap = b === a ? 1 : dot(vector, unknowns[b].vector);
          matrix[a * size + a - b] +=
            weights[i] * share * rows[size + b] * (overlap - (1 - drag) * along * rows[2 * size + b]);
        }
      }
    }
  }

  /** One Gauss–Newton step, in which a slide along the curve counts `drag` times as much as a gap across it. */
  private step(drag: number): boolean {
    const { control, degree, dimension, unknowns } = this;
    const size = unknowns.length;
    const matrix = matrixScratch.zeros(size * size);
    const rows = rowScratch.zeros(3 * size);
    if (degree === 3 && dimension === 2) cubicEquations(this, unknowns, drag, matrix, rows);
    else this.equations(drag, matrix, rows);
    for (let a = 0; a < size; a++) matrix[a * size] += 1e-13;
    if (!factorBanded(matrix, size, size)) return false;
    solveBanded(matrix, size, size, rows);
    for (let a = 0; a < size; a++) {
      const { point, vector, anchor } = unknowns[a];
      let move = rows[a];
      if (anchor !== undefined) {
        let handle = 0;
        for (let d = 0; d < dimension; d++)
          handle += vector[d] * (control[point * dimension + d] - control[anchor * dimension + d]);
        move =
          Math.max(
            this.shortest * this.length,
            Math.min((HANDLE.longest * this.length) / Math.sqrt(degree), handle + move),
          ) - handle;
      }
      for (let d = 0; d < dimension; d++) control[point * dimension + d] += move * vector[d];
    }
    return true;
  }

  /** Steps until the error settles, or is below `enough`, or is clearly far above `aim`. It ends on the best curve that it met. */
  improve(aim: number, enough: number, rounds: number): void {
    const { control, feet, weights, distances } = this;
    const { count } = this.samples;
    const [best, last] = [bestScratch.take(count + control.length), lastScratch.take(count + control.length)];
    const keepIn = (copy: Float64Array): void => {
      copied(feet, copy, count);
      for (let k = 0; k < control.length; k++) copy[count + k] = control[k];
    };
    const restore = (copy: Float64Array): void => {
      copied(copy, feet, count);
      for (let k = 0; k < control.length; k++) control[k] = copy[count + k];
    };
    let least = this.error;
    keepIn(best);
    keepIn(last);
    for (let round = 0, drag = DRAG.first; round < rounds && this.unknowns.length > 0 && least > aim / 64; round++) {
      const before = this.floor;
      if (!this.step(drag)) break;
      this.measure(3);
      if (!(this.floor < 1.2 * before)) {
        restore(last);
        this.measure(0);
        drag *= 30;
        if (drag > 1) break;
        continue;
      }
      drag = Math.max(DRAG.least, drag / 8);
      keepIn(last);
      if (this.error < least) {
        keepIn(best);
        least = this.error;
      }
      if (this.floor < 0.8 * before) continue;
      if (this.floor > 1.3 * aim || least < enough || least < 1.02 * this.floor) break;
      let squares = 0;
      let total = 0;
      for (let i = 0, lightest = 1e-4 / (1 << round); i < count; i++) {
        const share = distances[i] / this.error;
        weights[i] = weights[i] * (0.05 + share * Math.sqrt(share)) + lightest;
        squares += weights[i] * distances[i] * distances[i];
        total += weights[i];
      }
      this.floor = Math.sqrt(squares / total);
    }
    restore(best);
    this.error = least;
  }
}

/** The distance from a point of a flat list to the one before it. */
function distanceIn(points: Float64Array, index: number, dimension: number): number {
  let square = 0;
  for (let at = index * dimension, end = at + dimension; at < end; at++)
    square += (points[at] - points[at - dimension]) ** 2;
  return Math.sqrt(square);
}

function copied(from: Float64Array, to: Float64Array, count: number): Float64Array {
  for (let i = 0; i < count; i++) to[i] = from[i];
  return to;
}
