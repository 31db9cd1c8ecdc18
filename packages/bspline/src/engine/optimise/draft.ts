import { allocate } from "@lowerdeg/bernstein/kit";
import { spanErrors } from "../fit/fit.js";
import { type Nodes, sampleZone } from "../fit/sample.js";
import { evaluateBasis, subtractSpline } from "../fit/span-kernels.js";
import { type Fit, knotsOf, largestOf, type Zone } from "../zone.js";

/** Knots, with nodes that keep their place in their spans as the knots move, and the basis values there. */
export interface Grid {
  readonly breaks: readonly number[];
  readonly knots: Float64Array;
  readonly nodes: Nodes;
  readonly basis: Float64Array;
}

/** What each node of a spline is compared with. */
export interface Pairs {
  /** The input's parameter. */
  readonly feet: Float64Array;
  /** The input's point less the spline's. */
  readonly residuals: Float64Array;
  /** The unit vector along which an error costs nothing; zero if there is none. */
  readonly tangents: Float64Array;
}

/** A spline that is being optimised. */
export interface Draft extends Fit, Grid, Pairs {
  /** The squared length of each residual. */
  readonly squares: Float64Array;
}

/** What a metric does: it pairs each node of a spline with a point of the input, perhaps from a guess at the feet. */
export type Pairing = (zone: Zone, grid: Grid, points: Float64Array, guess: Float64Array) => Pairs;

/** Pairs each node with the input's point at the parameter given. */
export const pairAsGuessed: Pairing = (zone, { nodes, basis, breaks }, points, feet) => {
  const { degree, width } = zone;
  const residuals = allocate(nodes.count * width);
  const values = sampleZone(zone, feet, nodes.count);
  subtractSpline(points, degree, width, breaks.length - 1, nodes, basis, values, residuals);
  return { feet, residuals, tangents: allocate(nodes.count * width) };
};

/** Pairs each node with the input's point at its own parameter. */
export const pairByParameter: Pairing = (zone, grid, points) =>
  pairAsGuessed(zone, grid, points, grid.nodes.parameters);

/** The nodes that a span needs at least. Fewer would leave gaps for the optimiser to exploit. */
export const fewestNodes = ({ degree }: Zone, spans: number): number =>
  Math.max(6, 2 * ((degree + 3) >> 1), Math.ceil((3 * degree + 3) / spans));

/** The grid with evenly spaced nodes from each span's start on, and one at the very end. */
export function gridOn(
  zone: Zone,
  breaks: readonly number[],
  perSpan = fewestNodes(zone, breaks.length - 1),
  starts: Int32Array = new Int32Array(breaks.length),
): Grid {
  const { degree } = zone;
  const spans = breaks.length - 1;
  const count = spans * perSpan + 1;
  const parameters = allocate(count);
  for (let span = 0; span < spans; span++) {
    const step = (breaks[span + 1] - breaks[span]) / perSpan;
    starts[span] = span * perSpan;
    for (let i = 0; i < perSpan; i++) parameters[span * perSpan + i] = breaks[span] + i * step;
  }
  parameters[count - 1] = breaks[spans];
  starts[spans] = count;
  const nodes = { count, parameters, starts };
  const knots = knotsOf(breaks, degree, allocate(spans + 2 * degree + 1));
  const basis = allocate(count * (degree + 1));
  evaluateBasis(knots, degree, spans, nodes, basis);
  return { breaks, knots, nodes, basis };
}

/** What the meter is charged for a node, and for the step that led to it. */
const NODE_COST = 35;

/** Measures a spline at the nodes of its grid. */
export function measure(zone: Zone, pair: Pairing, grid: Grid, points: Float64Array, guess: Float64Array): Draft {
  const { width } = zone;
  const { breaks, knots, nodes, basis } = grid;
  const { feet, residuals, tangents } = pair(zone, grid, points, guess);
  zone.meter.spend(NODE_COST * nodes.count);
  const squares = allocate(nodes.count);
  for (let i = 0, at = 0; i < nodes.count; i++) {
    let square = 0;
    for (let d = 0; d < width; d++, at++) square += residuals[at] * residuals[at];
    squares[i] = square;
  }
  const errors = spanErrors(nodes, squares, breaks.length - 1);
  return { breaks, points, errors, error: largestOf(errors), knots, nodes, basis, feet, residuals, squares, tangents };
}
