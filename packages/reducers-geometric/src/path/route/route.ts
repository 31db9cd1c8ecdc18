import {
  allocate,
  exactEndPoint,
  findPiece,
  follow,
  noiseOf,
  type Piecewise,
  restrictPiece,
  roundingTerm,
  TURN,
  type TurnTable,
  tabulateTurns,
} from "@lowerdeg/bernstein/kit";
import type { Curve, Point } from "@lowerdeg/core";
import { failTolerance, isBezierChain } from "@lowerdeg/core/kit";
import { type Paced, paced } from "./pieces.js";
import type { Primitive } from "./primitives.js";
import { pointOn } from "./sample.js";
import { checkWorkload } from "./workload.js";

/** Where the fitter works: a way between stored points and local ones. */
export interface Space {
  /** The input in its own dimensions, and as it is in this space. */
  readonly whole: Piecewise;
  readonly input: Piecewise;
  /** How far the stored points' rounding may have moved them, in local units. */
  readonly noise: number;
  store(point: readonly number[]): Point;
  load(point: Point): number[];
}

/** The space of a curve's own coordinates. */
export function ownSpace(input: Piecewise): Space {
  const { origin, scale } = input.frame;
  return {
    whole: input,
    input,
    noise: noiseOf(input),
    store: (point) => point.map((x, d) => origin[d] + x / scale),
    load: (point) => point.map((x, d) => (x - origin[d]) * scale),
  };
}

/** A place where segments meet, on the curve or near it. */
export interface Station {
  /** The parameter of the route that it stands for. */
  readonly at: number;
  readonly point: readonly number[];
  /** The forward unit tangent, if it is to be kept. */
  readonly direction?: readonly number[];
  /** If nobody asked for that tangent: by how many radians it may give way to a single line or arc. */
  readonly leeway?: number;
  /** Whether the caller asked for that tangent. */
  readonly isPinned?: boolean;
  /** The point as the result will hold it. Then `point` is that, read back. */
  readonly stored?: Point;
}

/** A station that is final. */
export type Settled = Station & { readonly stored: Point };

/** A curve as the path fitter travels it. Lengths are in local units. */
export class Route {
  readonly space: Space;
  readonly source: Piecewise;
  readonly turns: TurnTable;
  /** The stretches that its corners and gaps cut it into. */
  readonly fewest: number;
  /** The lines and arcs that were meant, in order. */
  primitives: readonly Primitive[];
  /** What rounding in the route itself adds to a bound. */
  readonly rounding: number;
  /** The largest bound that a segment may have. */
  readonly tolerance: number;
  /** The tolerance as it was given, in world units. */
  readonly asked: number;
  readonly curve: Curve;
  private readonly paced: Paced;
  private segments = 0;
  /** For each break, the number of kinks up to it; absent if the curve has none. */
  private readonly kinksPassed?: Int32Array;

  /** @param first The piece of the input at which the route starts. */
  constructor(
    curve: Curve,
    space: Space,
    goal: { tolerance: number; corner?: number; simplify: boolean },
    first: number,
  ) {
    const { tolerance: asked, corner, simplify } = goal;
    // No fit is off by a million times the curve's size.
    const tolerance = Math.min(asked * space.whole.frame.scale, 1e6);
    this.asked = asked;
    this.curve = curve;
    this.space = space;
    this.paced = paced(space.input, tolerance, first);
    this.source = this.paced.source;
    // A halving, or taking the part under a segment, is fewer steps than a quarter of the certifier's own.
    this.rounding = (roundingTerm(this.source, this.source) * (2 + this.paced.depth)) / 4;
    this.tolerance = (tolerance - this.rounding) * (1 - 1e-12);
    this.turns = tabulateTurns(this.source, tolerance, { corner, simplify, stored: space.whole });
    const { kinds } = this.turns;
    this.fewest = kinds.reduce((sum, turn, piece) => sum + Number(piece === 0 || turn >= TURN.corner), 0);
    if (simplify) this.expect(this.fewest, 1);
    // Where a smooth spline is straight for a while, nobody drew a line.
    this.primitives = this.source.degree === 1 || isBezierChain(curve) ? this.turns.edges : [];
    if (!kinds.includes(TURN.slight, 1) && !kinds.includes(TURN.kink, 1)) return;
    this.kinksPassed = new Int32Array(kinds.length);
    for (let i = 1; i < kinds.length; i++)
      this.kinksPassed[i] = this.kinksPassed[i - 1] + Number(kinds[i] === TURN.slight || kinds[i] === TURN.kink);
  }

  /** The piece of the input that one of the route's is, or is a part of. */
  originOf(piece: number): number {
    return this.paced.origins[piece];
  }

  /** Throws if so many segments, of so many control points each, are too many. */
  expect(segments: number, points: number): void {
    checkWorkload(segments, points, this.source.degree === 1, this.asked);
  }

  /** Counts a segment of so many control points, and returns the count. Throws once there are far too many. */
  tally(points: number): number {
    // Trials that are not taken count too, so only a forecast is held to the limit itself.
    this.expect(++this.segments / 3, points);
    return this.segments;
  }

  /** Throws the error for a place that no segment, however short, can be proven at. */
  fail(): never {
    return failTolerance(this.asked, 10 * this.asked);
  }

  /** The number of kinks strictly between two parameters. */
  kinksBetween(from: number, to: number): number {
    if (!this.kinksPassed) return 0;
    return this.kinksPassed[this.pieceBefore(to)] - this.kinksPassed[findPiece(this.source, from)];
  }

  /** The piece that holds a parameter; at a break, the one that ends there. */
  pieceBefore(at: number): number {
    const piece = findPiece(this.source, at);
    return piece > 0 && this.source.breaks[piece] === at ? piece - 1 : piece;
  }

  pointAt(at: number): number[] {
    const { source } = this;
    const piece = findPiece(source, at);
    const point = new Array<number>(source.dimension).fill(0);
    pointOn(source, piece, (at - source.breaks[piece]) / (source.breaks[piece + 1] - source.breaks[piece]), point, 0);
    return point;
  }

  /** The start (side 0) or the end (side 1) of a piece. A point of the input is kept bit for bit. */
  endOf(piece: number, side: number, direction?: readonly number[]): Settled {
    const { origins } = this.paced;
    const at = this.source.breaks[piece + side];
    if (origins[piece] === origins[piece + 2 * side - 1])
      return this.settle({ at, point: this.pointAt(at), direction });
    const stored = exactEndPoint(this.curve, this.space.whole, origins[piece], side);
    return { at, point: this.space.load(stored), direction, stored };
  }

  settle(station: Station): Settled {
    if (station.stored) return station as Settled;
    const stored = this.space.store(station.point);
    return { at: station.at, point: this.space.load(stored), direction: station.direction, stored };
  }

  /** The input's parameter for one of the route's. */
  parameterAt(at: number): number {
    return follow(this.source.breaks, this.paced.parameters, at);
  }

  /** The part between two parameters, as a curve of its own. */
  partBetween(from: number, to: number): Piecewise {
    const { source } = this;
    const [first, last] = [findPiece(source, from), this.pieceBefore(to)];
    const length = (source.degree + 1) * source.width;
    const breaks = allocate(last - first + 2);
    const coefficients = allocate((last - first + 1) * length);
    for (let i = 0; i < breaks.length; i++) breaks[i] = Math.max(from, Math.min(to, source.breaks[first + i]));
    for (let i = 0; i < coefficients.length; i++) coefficients[i] = source.coefficients[first * length + i];
    restrictPiece(source, first, from, breaks[1], coefficients);
    if (last > first) coefficients.set(restrictPiece(source, last, source.breaks[last], to), (last - first) * length);
    return { ...source, count: last - first + 1, breaks, coefficients };
  }
}
