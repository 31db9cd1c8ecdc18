// Lawson's iteration: least squares whose weights move to where the error is largest, towards the minimax fit.
// For the shape metric each sample is matched to its nearest point, and a gap along the tangent hardly counts.
import { allocate, type Probe } from "@lowerdeg/bernstein/kit";
import { factorBanded, solveBanded } from "@lowerdeg/linalg";
import type { KeptEnd, KeptEnds } from "./ends.js";
import { divide } from "./spacing.js";

const SAMPLES = 6;
/** What a slide along the tangent counts for. As in Levenberg's method, it falls while steps help, and else rises. */
const SLIDE = { first: 0.005, least: 1e-6, most: 0.1, fall: 0.6, rise: 3 };
/** The weight that holds a kept end during a step. What it lets slip is put right afterwards. */
const HOLD_WEIGHT = 1e7;
/** No sample's weight dies out, so that it can return when the error moves. The mean weight is 1. */
const LEAST_WEIGHT = 0.01;

/** About how many numbers an iteration works through. */
export const minimaxWork = (count: number, dimension: number): number => count * dimension ** 3;

/** Improves the control points of a spline of uniform quadratics, in place. */
export class Minimax {
  /** The weighted root mean square of the last gaps. Near convergence no fit has a smaller largest gap. */
  floor = 0;
  private slideWeight = SLIDE.first;
  private lastLargest = Infinity;
  private readonly probe: Probe;
  private readonly control: Float64Array;
  private readonly shape: boolean;
  private readonly count: number;
  /** For each sample: its parameter on the source, its weight, its gap, and the unit tangent along which it slides. */
  private readonly parameters: Float64Array;
  private readonly weights: Float64Array;
  private readonly gaps: Float64Array;
  private readonly slides: Float64Array;
  private readonly point: Float64Array;
  private readonly basis = allocate(3);
  private readonly band: Float64Array;
  private readonly moves: Float64Array;

  constructor(probe: Probe, control: Float64Array, stations: Float64Array, shape: boolean) {
    const { dimension } = probe.source;
    this.probe = probe;
    this.control = control;
    this.shape = shape;
    this.count = stations.length - 1;
    this.parameters = divide(stations, SAMPLES * this.count);
    this.weights = allocate(this.parameters.length).fill(1);
    this.gaps = allocate(this.parameters.length * dimension);
    this.slides = allocate(this.parameters.length * dimension);
    this.point = allocate(dimension);
    this.band = allocate(control.length * 3 * dimension);
    this.moves = allocate(control.length);
  }

  /** The parameters of the source that the knots are matched to. */
  stations(): Float64Array {
    const stations = allocate(this.count + 1);
    for (let knot = 0; knot <= this.count; knot++) stations[knot] = this.parameters[knot * SAMPLES];
    return stations;
  }

  /** Writes the three B-splines at a sample, and returns the index of the first of their control points. */
  private loadBasis(sample: number): number {
    const index = Math.min(this.count - 1, Math.floor(sample / SAMPLES));
    const u = sample / SAMPLES - index;
    this.basis[0] = (1 - u) * (1 - u) * (index === 0 ? 1 : 0.5);
    this.basis[2] = u * u * (index === this.count - 1 ? 1 : 0.5);
    this.basis[1] = 1 - this.basis[0] - this.basis[2];
    return index;
  }

  /** Matches one sample to the source, and returns the square of its gap. */
  private match(sample: number): number {
    const { probe, parameters, control, basis, point, gaps, slides } = this;
    const dimension = point.length;
    const last = parameters.length - 1;
    for (let d = 0, at = this.loadBasis(sample) * dimension; d < dimension; d++, at++) {
      point[d] = basis[0] * control[at] + basis[1] * control[at + dimension] + basis[2] * control[at + 2 * dimension];
    }
    const free = this.shape && sample > 0 && sample < last;
    if (free) {
      const low = parameters[sample - 1];
      const high = Math.max(low, parameters[Math.min(last, sample + SAMPLES)]);
      parameters[sample] = probe.dropFoot(point, 0, parameters[sample], low, high, 0);
    } else probe.moveTo(parameters[sample]);
    let square = 0;
    let along = 0;
    let speed = 0;
    for (let d = 0; d < dimension; d++) {
      const gap = probe.point[d] - point[d];
      gaps[sample * dimension + d] = gap;
      square += gap * gap;
      along += gap * probe.velocity[d];
      speed += probe.velocity[d] * probe.velocity[d];
    }
    // At a corner or a cusp the gap is not across the tangent, and all of it counts.
    const scale = free && along * along < 0.1 * square * speed ? 1 / Math.sqrt(speed) : 0;
    for (let d = 0; d < dimension; d++) slides[sample * dimension + d] = scale * probe.velocity[d];
    return square;
  }

  /** Matches every sample, and returns the largest gap. With `reweigh`, it moves weight to the larger gaps. */
  measure(reweigh: boolean): number {
    const { weights } = this;
    let largest = 0;
    let before = 0;
    let after = 0;
    let squares = 0;
    for (let sample = 0; sample < weights.length; sample++) {
      const square = this.match(sample);
      largest = Math.max(largest, square);
      before += weights[sample];
      squares += weights[sample] * square;
      if (reweigh) weights[sample] *= Math.sqrt(square);
      after += weights[sample];
    }
    const change = largest < this.lastLargest ? SLIDE.fall : SLIDE.rise;
    this.slideWeight = Math.min(SLIDE.most, Math.max(SLIDE.least, this.slideWeight * change));
    this.lastLargest = largest;
    this.floor = Math.sqrt(squares / before);
    for (let i = 0; i < weights.length; i++) weights[i] = Math.max(LEAST_WEIGHT, (weights[i] * weights.length) / after);
    return Math.sqrt(largest);
  }

  /** Adds `weight`·(I − slide·vvᵀ) to the block of two control points, where `row` ≥ `column`. */
  private addBlock(row: number, column: number, weight: number, slide: number, v: ArrayLike<number>, at: number): void {
    const dimension = this.point.length;
    for (let d = 0; d < dimension; d++) {
      const diagonal = (row * dimension + d) * 3 * dimension + (row - column) * dimension + d;
      const end = row === column ? d + 1 : dimension;
      this.band[diagonal - d] += weight;
      for (let e = 0; e < end; e++) this.band[diagonal - e] -= weight * slide * v[at + d] * v[at + e];
    }
  }

  private hold({ point, direction, velocity }: KeptEnd, index: number, handle: number): void {
    if (point) this.addBlock(index, index, HOLD_WEIGHT, 0, point, 0);
    if (point && velocity) this.addBlock(handle, handle, HOLD_WEIGHT, 0, point, 0);
    if (direction) this.addBlock(handle, handle, HOLD_WEIGHT, 1, direction, 0);
  }

  /** Moves the control points to close the gaps that were last measured. False if there is no way to. */
  step(ends: KeptEnds): boolean {
    const { control, basis, weights, gaps, slides, band, moves, count } = this;
    const dimension = this.point.length;
    const slide = 1 - this.slideWeight;
    band.fill(0);
    moves.fill(0);
    for (let sample = 0; sample < weights.length; sample++) {
      const first = this.loadBasis(sample);
      const at = sample * dimension;
      for (let i = 0; i < 3; i++) {
        const share = weights[sample] * basis[i];
        for (let d = 0; d < dimension; d++) moves[(first + i) * dimension + d] += share * gaps[at + d];
        for (let j = 0; j <= i; j++) this.addBlock(first + i, first + j, share * basis[j], slide, slides, at);
      }
    }
    this.hold(ends[0], 0, 1);
    this.hold(ends[1], count + 1, count);
    if (!factorBanded(band, moves.length, 3 * dimension)) return false;
    solveBanded(band, moves.length, 3 * dimension, moves);
    for (let i = 0; i < moves.length; i++) control[i] += moves[i];
    return true;
  }
}
