// Fits a spline on given knots to samples of a zone.
import { allocate, Scratch } from "@lowerdeg/bernstein/kit";
import { type Fit, knotsOf, largestOf, type Zone } from "../zone.js";
import { Projection } from "./projection.js";
import { type Nodes, placeNodes } from "./sample.js";

const knotScratch = new Scratch();

/** An even number, since the error peaks at a span's ends and middle; more on few spans, whose error swings more. */
const nodesPerSpan = (degree: number, spans: number): number =>
  Math.max(2 * ((degree + 3) >> 1), Math.ceil((4 * degree + 4) / spans));

/** The largest error on each span, with each peak between nodes estimated by the parabola through three of them. */
export function spanErrors({ starts, count }: Nodes, squares: Float64Array, spans: number): Float64Array {
  const errors = allocate(spans);
  for (let span = 0; span < spans; span++) {
    let largest = 0;
    for (let i = starts[span], last = Math.min(starts[span + 1], count - 1); i <= last; i++) {
      let square = squares[i];
      if (i > starts[span] && i < last && square > squares[i - 1] && square > squares[i + 1]) {
        square += (squares[i + 1] - squares[i - 1]) ** 2 / (8 * (2 * square - squares[i - 1] - squares[i + 1]));
      }
      largest = Math.max(largest, square);
    }
    errors[span] = Math.sqrt(largest);
  }
  return errors;
}

/** Lawson's step toward the least maximum error: each weight grows with its node's error. */
export function reweight(weights: Float64Array, squares: Float64Array, count: number, error: number): void {
  let largest = 0;
  for (let i = 0; i < count; i++) {
    weights[i] *= 0.1 + Math.sqrt(squares[i]) / error;
    largest = Math.max(largest, weights[i]);
  }
  for (let i = 0; i < count; i++) weights[i] = Math.max(1e-4, weights[i] / largest);
}

/** How a fit moves from least squares toward the least maximum error. */
interface Reweighting {
  /** The most rounds. */
  readonly rounds: number;
  /** It stops at this error, and does not start above `worthwhile`. */
  readonly goal: number;
  readonly worthwhile: number;
}

const LEAST_SQUARES: Reweighting = { rounds: 0, goal: 0, worthwhile: 0 };

/** The spline on these knots that is nearest to the zone; undefined if the ends cannot be met on them. */
export function fitZone(zone: Zone, breaks: readonly number[], reweighting = LEAST_SQUARES): Fit | undefined {
  const { degree } = zone;
  const spans = breaks.length - 1;
  const nodes = placeNodes(zone, breaks, nodesPerSpan(degree, spans));
  const knots = knotsOf(breaks, degree, knotScratch.take(spans + 2 * degree + 1));
  const projection = new Projection(zone, knots, spans + degree, nodes);
  let best: Fit | undefined;
  for (let round = 0; ; round++) {
    const points = projection.solve();
    if (!points) return best;
    const errors = spanErrors(nodes, projection.squares, spans);
    const error = largestOf(errors);
    if (!best || error < best.error) best = { breaks, points, errors, error };
    if (round === reweighting.rounds || best.error <= reweighting.goal || error > reweighting.worthwhile) return best;
    reweight(projection.weights, projection.squares, nodes.count, error);
  }
}
