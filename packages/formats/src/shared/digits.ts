// New numbers in a drawing or a model carry only the digits that count.
import type { Curve, Ends, Point } from "@lowerdeg/core";
import { curveDegree, parseEnds } from "@lowerdeg/core/kit";
import { POWERS_OF_TEN } from "./decimal.js";
import type { Bulged } from "./placement/bulges.js";
import { isClamped, last } from "./placement/chain.js";
import { apart } from "./placement/space.js";

/** The share of a tolerance that shortening the numbers may use. */
const SHORTENING = 1e-3;

/** The fewest decimals at which rounding moves a point of up to three coordinates by at most `move`. */
export const decimalsFor = (move: number): number => Math.max(0, Math.ceil(Math.log10(0.87 / move)));

/** A number with at most so many decimals. It stays as it is where doubles are coarser than that. */
export function rounded(value: number, decimals: number): number {
  const scale = POWERS_OF_TEN[decimals];
  // Up to 1e22 the power is exact, so the quotient is the double that the decimal stands for.
  if (decimals > 22) return decimals > 100 ? value : Number(value.toFixed(decimals)) + 0;
  return Math.abs(value * scale) < 2 ** 43 ? Math.round(value * scale) / scale + 0 : value;
}

/** A tangent turns by no more than this many radians for the sake of fewer digits. */
const TANGENT_SLACK = 1e-4;
/** So many points are searched faster than they are put into sets. */
const FEW_POINTS = 32;
/** The share of a move that is for points. The rest is for knots, bulges and radii. */
const POINT_SHARE = 0.9;

/** Where a small file is the whole aim, digits may take more: of the tolerance, and of a tangent in radians. */
export const THRIFT = { share: 0.1, turn: 2e-3 };

/** Writes a replacement in few digits. Numbers of the original stay as they are, and with them its ends and corners. */
export class Digits {
  readonly #move: number;
  readonly #original: readonly Point[];
  readonly #pinned: readonly number[];
  readonly #ends?: Ends;
  readonly #turn: number;
  #known?: Set<number>[];

  /** Without a `move`, every number stays. `ends` are those that the user asked for. */
  constructor(move = 0, original: readonly Point[] = [], ends?: Ends, turn = TANGENT_SLACK) {
    this.#move = move;
    this.#turn = turn;
    this.#original = original;
    this.#ends = ends;
    this.#pinned = parseEnds(ends ?? "C0").map(({ order }) => Math.max(0, order));
  }

  /** The same for a curve that has been brought into another unit. */
  scaled(factor: number): Digits {
    if (factor === 1) return this;
    return new Digits(
      this.#move * factor,
      this.#original.map((point) => point.map((x) => x * factor)),
      this.#ends,
      this.#turn,
    );
  }

  /** Whether every number stays. */
  get isExact(): boolean {
    return this.#move === 0;
  }

  /** Whether a point is one of the original's. */
  isKept(point: Point): boolean {
    return this.#move === 0 || point.every((x, d) => this.#isKnown(x, d));
  }

  #isKnown(x: number, axis: number): boolean {
    if (this.#original.length <= FEW_POINTS) {
      for (const point of this.#original) if ((point[axis] ?? 0) === x) return true;
      return false;
    }
    this.#known ??= [0, 1, 2].map((d) => new Set(this.#original.map((point) => point[d] ?? 0)));
    return this.#known[axis]?.has(x) ?? false;
  }

  /** A number of which a change by 1 moves the curve by `lever`. */
  number(value: number, lever = 1, fewest = 0): number {
    return this.#move > 0
      ? rounded(value, Math.max(fewest, decimalsFor(((1 - POINT_SHARE) * this.#move) / lever)))
      : value;
  }

  /** A point of which a move by 1 moves the curve by `lever`, or the end of a handle of some length. */
  point(point: Point, lever = 1, handle = Infinity): Point {
    if (this.#move === 0) return point;
    const decimals = decimalsFor(Math.min((POINT_SHARE * this.#move) / lever, this.#turn * handle || Infinity));
    return point.map((x, d) => (this.#isKnown(x, d) ? x : rounded(x, decimals)));
  }

  /** Control points from one end of a curve to the other. */
  points(points: readonly Point[]): Point[] {
    const count = points.length;
    return points.map((point, i) => {
      if (i <= this.#pinned[0] || i >= count - 1 - this.#pinned[1]) return point;
      return this.point(point, 1, Math.min(apart(point, points[i - 1]), apart(point, points[i + 1])));
    });
  }

  /** A spline. Moving a knot by δ moves it by at most δ times its largest speed, and a point hangs on 2·degree knots. */
  curve(curve: Curve): Curve {
    if (this.#move === 0 || !isClamped(curve)) return curve;
    const points = this.points(curve.points);
    const { knots, weights } = curve;
    if (!knots || weights || this.#pinned.some((order) => order > 0)) return { ...curve, points };
    const degree = curveDegree(curve);
    let [speed, shortest] = [0, Infinity];
    for (let i = 1; i < points.length; i++) {
      speed = Math.max(speed, apart(points[i], points[i - 1]) / (knots[i + degree] - knots[i]) || 0);
      if (knots[i + 1] > knots[i]) shortest = Math.min(shortest, knots[i + 1] - knots[i]);
    }
    if (!(speed < Infinity)) return { ...curve, points };
    const fewest = decimalsFor(shortest / 1000);
    const isInner = (knot: number): boolean => knot > knots[0] && knot < last(knots);
    return {
      ...curve,
      points,
      knots: knots.map((knot) => (isInner(knot) ? this.number(knot, 2 * degree * speed, fewest) : knot)),
    };
  }

  /** Lines and arcs, without their centres. */
  arcs(arcs: readonly Bulged[]): Bulged[] {
    if (this.#move === 0) return [...arcs];
    const leverOf = (arc?: Bulged): number => 1 + Math.abs(arc?.bulge ?? 0);
    const chords = arcs.map(({ from, to }) => apart(from, to));
    const joints = arcs.map(({ to }, i) =>
      i === arcs.length - 1
        ? to
        : this.point(to, Math.max(leverOf(arcs[i]), leverOf(arcs[i + 1])), Math.min(chords[i], chords[i + 1])),
    );
    return arcs.map((arc, i) => {
      const [from, to] = [joints[i - 1] ?? arc.from, joints[i]];
      // A line, where it can be, since a controller chokes on a radius of miles.
      const left = this.#move - Math.max(apart(from, arc.from), apart(to, arc.to));
      const isStraight = Math.abs(arc.bulge) <= Math.min(this.#turn / 2, (2 * left) / chords[i]);
      return { from, to, bulge: isStraight ? 0 : this.number(arc.bulge, chords[i] / 2, 5) };
    });
  }
}

/** What is set aside for fewer digits, of all that an item is allowed. */
export function slackOf(allowed = 0, isThrifty = false): number {
  const most = (isThrifty ? THRIFT.share : SHORTENING) * allowed;
  // No more is set aside than the last decimal can use.
  return isThrifty && most > 0 ? Math.min(most, 10 ** -decimalsFor(POINT_SHARE * most)) : most;
}

/** Points on whole numbers, and a bound on how far that moves a polynomial curve with them. */
export function onWholeNumbers(given: readonly Point[]): { points: Point[]; moved: number } {
  const points = given.map((point) => point.map((x) => Math.round(x) + 0));
  return { points, moved: Math.max(...given.map((point, i) => apart(point, points[i]))) * (1 + 1e-12) };
}
