import { allocate, Scratch } from "@lowerdeg/bernstein/kit";
import { pinCount, type Zone } from "../zone.js";
import { type NormalEquations, rowTimes, solveStep } from "./least-squares.js";
import { placePins } from "./pins.js";
import { type Nodes, sampleZone } from "./sample.js";
import { accumulate, evaluateBasis, subtractSpline } from "./span-kernels.js";

const basisScratch = new Scratch();
const bandScratch = new Scratch();
const pullScratch = new Scratch();
const weightScratch = new Scratch();
const residualScratch = new Scratch();
const squareScratch = new Scratch();

/** Normal equations lose twice the digits that the basis does; from this degree on, further steps win them back. */
const REFINED_FROM_DEGREE = 7;

/** For each node, the largest squared distance over the family. */
function squareResiduals({ tracks, width }: Zone, residuals: Float64Array, count: number, squares: Float64Array): void {
  for (const { column, source } of tracks) {
    for (let i = 0; i < count; i++) {
      let sum = 0;
      for (let at = i * width + column, end = at + source.dimension; at < end; at++)
        sum += residuals[at] * residuals[at];
      squares[i] = column === 0 ? sum : Math.max(squares[i], sum);
    }
  }
}

/** The control points with the pinned ones in place, and the rest at the origin. */
export function pinnedPoints(zone: Zone, knots: Float64Array, count: number): Float64Array {
  const points = allocate(count * zone.width);
  for (const track of zone.tracks) {
    placePins(zone, track, 0, knots, count, points);
    placePins(zone, track, 1, knots, count, points);
  }
  return points;
}

/** Takes what the pinned points already give off the right-hand side. */
function subtractPinned(zone: Zone, system: NormalEquations, points: Float64Array): void {
  const { width, degree } = zone;
  const [head, tail] = [pinCount(zone, 0) + degree, system.count - pinCount(zone, 1) - degree];
  for (let i = 0; i < system.count; i = i + 1 >= head ? Math.max(i + 1, tail) : i + 1) {
    for (let d = 0; d < width; d++) system.pull[i * width + d] -= rowTimes(system, degree + 1, i, points, width, d);
  }
}

/** Weighted least squares of a zone's samples on one knot vector. It works in shared space: one at a time. */
export class Projection {
  /** The weight of each node: 1 until the caller changes it. */
  readonly weights: Float64Array;
  /** The squared error at each node after the last solution. */
  readonly squares: Float64Array;
  private readonly zone: Zone;
  private readonly nodes: Nodes;
  private readonly system: NormalEquations;
  private readonly values: Float64Array;
  private readonly basis: Float64Array;
  private readonly residuals: Float64Array;
  private points: Float64Array | undefined;

  /** `nodes.starts` has an entry for every span between the `count` control points, empty ones too. */
  constructor(zone: Zone, knots: Float64Array, count: number, nodes: Nodes) {
    const { degree, width } = zone;
    this.zone = zone;
    this.nodes = nodes;
    this.system = { count, knots, band: bandScratch.take(count * (degree + 1)), pull: pullScratch.take(count * width) };
    this.values = sampleZone(zone, nodes.parameters, nodes.count);
    this.basis = basisScratch.take(nodes.count * (degree + 1));
    this.residuals = residualScratch.take(nodes.count * width);
    this.weights = weightScratch.take(nodes.count).fill(1, 0, nodes.count);
    this.squares = squareScratch.take(nodes.count);
    evaluateBasis(knots, degree, count - degree, nodes, this.basis);
  }

  /** The control points for the present weights; undefined if there are none. */
  solve(solver = solveStep): Float64Array | undefined {
    const { zone, nodes, system, basis, values, residuals } = this;
    const { degree, width } = zone;
    const points = this.points ? allocate(this.points.length) : pinnedPoints(zone, system.knots, system.count);
    if (this.points) points.set(this.points);
    for (let steps = degree >= REFINED_FROM_DEGREE ? 3 : 1; steps > 0; steps--) {
      system.band.fill(0, 0, system.count * (degree + 1));
      system.pull.fill(0, 0, system.count * width);
      accumulate(system, degree, width, nodes, basis, this.weights, this.points ? residuals : values);
      if (!this.points) subtractPinned(zone, system, points);
      if (!solver(zone, system, points)) return undefined;
      subtractSpline(points, degree, width, system.count - degree, nodes, basis, values, residuals);
      this.points = points;
    }
    squareResiduals(zone, residuals, nodes.count, this.squares);
    return points;
  }
}
