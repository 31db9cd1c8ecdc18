import {
  certify,
  certifyShape,
  exactEndPoint,
  NO_BEND,
  type Piecewise,
  Probe,
  smallestTolerance,
  toPiecewise,
  toWorld,
  traceWitness,
} from "@lowerdeg/bernstein/kit";
import { type Curve, LowerdegError, type Point, type Reduction } from "@lowerdeg/core";
import { failTolerance } from "@lowerdeg/core/kit";
import type { Goal } from "../goal.js";
import { shortestHandle, snapHandle, snapToGrid, toSpline } from "../spline.js";
import { type KeptEnds, keepEnds, keptEnd } from "./ends.js";
import { byLength, divide, gapsAlong } from "./spacing.js";
import { traceEach } from "./trace-each.js";

/** Without a tolerance, no witness is refined below this share of the curve's size. */
const FINEST_WITNESS = 1e-7;

/** A spline and its proven bound, which may be above the tolerance. */
export interface Candidate extends Reduction {
  /** For the shape metric: about how far each quadratic is from the source. */
  readonly gaps?: () => Float64Array;
}

function failDomain({ breaks, count }: Piecewise): never {
  throw new LowerdegError(
    "TOLERANCE_UNREACHABLE",
    `the domain from ${breaks[0]} to ${breaks[count]} has no room for equal spans in double precision; ` +
      "move its knots to the range from 0 to 1",
  );
}

/** Throws if rounding the uniform knots would itself move the junctions by a good part of the tolerance. */
function checkDomain(pieces: Piecewise, allowed: number): void {
  const [start, end] = [pieces.breaks[0], pieces.breaks[pieces.count]];
  const spacing = Math.max(Number.MIN_VALUE, Number.EPSILON * Math.max(Math.abs(start), Math.abs(end)));
  if (8 * pieces.radius * (spacing / (end - start)) > Math.min(allowed, pieces.radius)) failDomain(pieces);
}

function checkUnbroken({ coefficients: c, count, degree, width, dimension, breaks }: Piecewise, allowed: number): void {
  for (let piece = 1; piece < count; piece++) {
    const at = piece * (degree + 1) * width;
    const [before, after] = width > dimension ? [c[at - 1], c[at + dimension]] : [1, 1];
    let square = 0;
    for (let d = 0; d < dimension; d++) square += (c[at + d] / after - c[at - width + d] / before) ** 2;
    if (Math.sqrt(square) <= allowed) continue;
    throw new LowerdegError(
      "UNSUPPORTED",
      `the curve jumps at t = ${breaks[piece]}, which TrueType quadratics cannot follow; split it there`,
    );
  }
}

/** A curve that is to be converted: it keeps the ends of drafts, which are in its local frame, and certifies them. */
export class Source {
  readonly goal: Goal;
  readonly pieces: Piecewise;
  readonly probe: Probe;
  readonly ends: KeptEnds;
  /** The tolerance in local units. */
  readonly allowed: number;
  private readonly curve: Curve;
  /** The pieces on the curve's own knots. */
  private readonly own: Piecewise;

  /** @param isByLength For the shape metric: time the pieces by their lengths, so that their knots do not matter. */
  constructor(curve: Curve, goal: Goal, isByLength = false) {
    this.curve = curve;
    this.goal = goal;
    this.own = toPiecewise(curve);
    this.pieces = isByLength ? byLength(this.own) : this.own;
    this.probe = new Probe(this.pieces);
    this.ends = [keptEnd(curve, this.own, goal.ends[0], 0), keptEnd(curve, this.own, goal.ends[1], 1)];
    this.allowed = goal.tolerance * this.pieces.frame.scale;
    const smallest = smallestTolerance(this.pieces, 4);
    if (goal.tolerance < smallest) failTolerance(goal.tolerance, smallest);
    checkDomain(this.own, this.allowed);
    checkUnbroken(this.own, this.allowed);
  }

  /** Makes a draft of `count` quadratics keep the ends. False if it cannot. */
  keepEnds(control: Float64Array, count: number, ends = this.ends): boolean {
    const { radius } = this.pieces;
    return keepEnds(control, count, ends, shortestHandle(this.allowed, radius, count), 4 * radius);
  }

  /** A draft's control points as they will be returned. */
  private place(control: Float64Array, count: number): number[][] {
    const { curve, own: pieces, ends, goal } = this;
    const { origin, scale } = pieces.frame;
    const points = toWorld(control, count + 2, pieces.frame).points.map((point, i) =>
      goal.round ? point.map((_, d) => snapToGrid(origin[d], control[i * origin.length + d] / scale)) : point,
    );
    for (const side of [0, 1]) {
      if (!ends[side].point) continue;
      const exact = exactEndPoint(curve, pieces, side * (pieces.count - 1), side);
      const end = goal.round ? exact.map((x) => snapToGrid(x, 0)) : exact;
      points[side * (count + 1)] = end;
      // A tangent along an axis stays exactly so.
      const handle = points[side === 0 ? 1 : count];
      for (let d = 0; d < end.length; d++) if (ends[side].direction?.[d] === 0) handle[d] = end[d];
    }
    return points;
  }

  /** Rounded points with their handles moved nearer to the tangents; undefined if they are near enough. */
  private aimHandles(points: readonly Point[]): Point[] | undefined {
    const { ends, goal } = this;
    const last = points.length - 1;
    if (!goal.round || last < 3) return undefined;
    const aimed = [...points];
    for (const [side, { direction }] of ends.entries()) {
      const handle = side === 0 ? 1 : last - 1;
      if (direction) aimed[handle] = snapHandle(points[side * last], points[handle], direction, goal.tolerance);
    }
    return aimed[1] === points[1] && aimed[last - 1] === points[last - 1] ? undefined : aimed;
  }

  /**
   * Stores a draft and bounds its distance, at equal parameter or by a walk.
   *
   * @param stations The parameters of the source that the draft's knots are near.
   * @param shape Whether to walk. A walk along `each` quadratic alone takes longer, and finds every gap that is too large.
   */
  certify(control: Float64Array, stations: Float64Array, shape: boolean | "each"): Candidate {
    const points = this.place(control, stations.length - 1);
    const aimed = this.aimHandles(points);
    const first = aimed && this.certifyPoints(aimed, stations, shape);
    return first && first.errorBound <= this.goal.tolerance ? first : this.certifyPoints(points, stations, shape);
  }

  private certifyPoints(points: readonly Point[], stations: Float64Array, shape: boolean | "each"): Candidate {
    const { pieces, own, goal } = this;
    const count = stations.length - 1;
    const curve = toSpline(points, own.breaks[0], own.breaks[own.count]);
    const stored = toPiecewise(curve, pieces.frame);
    const { metric } = goal;
    if (stored.count < count) failDomain(own);
    // The Fréchet distance is the same however the pieces are timed.
    const spline = pieces === own ? stored : { ...stored, breaks: divide([stations[0], stations[count]], count) };
    if (!shape) return { curve, errorBound: certify(pieces, spline), metric };
    const traced = shape === "each" ? traceEach(pieces, spline, stations, this.allowed) : undefined;
    const witness = traced?.witness ?? this.findWitness(spline, stations);
    const gaps = () => traced?.gaps ?? gapsAlong(pieces, spline, witness);
    const bound = certifyShape(pieces, spline, witness);
    // Equal parameters are a witness too, and one that is never refused.
    return { curve, errorBound: bound < Infinity ? bound : certify(pieces, spline), metric, gaps };
  }

  private findWitness(spline: Piecewise, stations: Float64Array): number[] {
    const { pieces, allowed } = this;
    const enough = allowed < Infinity ? allowed / 2 : FINEST_WITNESS;
    const guide = { first: stations, second: spline.breaks };
    const trace = traceWitness(pieces, spline, guide, { enough, limit: Infinity, snaps: true });
    return [stations[0], stations[0], NO_BEND].concat(trace?.nodes ?? []);
  }
}
