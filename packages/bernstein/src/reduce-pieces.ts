import { type Curve, type Effort, LowerdegError, type Point, type Reduction } from "@lowerdeg/core";
import { checkChoice, checkEndsFit, checkResultSize, type EndConditions, failTolerance } from "@lowerdeg/core/kit";
import { certify } from "./certify/certify.js";
import { smallestTolerance } from "./certify/rounding.js";
import { exactEndPoint } from "./end-points.js";
import { toWorld } from "./flat/frame.js";
import { type Piecewise, restrictPiece, toPiecewise } from "./flat/piecewise.js";
import { fewerCuts } from "./furthest-reach.js";
import { Halving, type Range } from "./halving.js";
import { tidied } from "./tidy.js";
import { seamGap } from "./weld.js";

/** A piece of a curve, or a range of one, for a Bézier method to reduce. */
export interface Portion extends Range {
  /** Its Bézier coefficients in the frame of `source`, with the degree and width of `source`. */
  readonly coefficients: Float64Array;
  readonly source: Piecewise;
  /** Whether it holds the start, and the end, of the whole curve. Its other ends are joins, and must be kept. */
  readonly isFirst: boolean;
  readonly isLast: boolean;
}

/** What a Bézier method makes of a portion. */
export interface PortionFit<Details> {
  /** The reduced control points, in the same frame, not multiplied by their weights. */
  readonly coefficients: Float64Array;
  /** Positive weights. A method gives them for every portion or for none. */
  readonly weights?: readonly number[];
  /** Stands in for {@link certify}, if the fit is of the portion under another parameter. */
  readonly certify?: (portion: Piecewise, result: Piecewise, enough: number) => number;
  /** The method's own quantities. */
  readonly details: Details;
}

/** A Bézier method, as {@link reducePieces} drives it. */
export interface PieceMethod<Details> {
  readonly degree: number;
  readonly tolerance?: number;
  /** With `best` and a tolerance, each piece is as long as it can be, where that takes fewer than halving does. */
  readonly effort?: Effort;
  /** Whether the curve's start and end points are kept. */
  readonly keepsEnds: readonly [boolean, boolean];
  /** Of several fits, the one with the lowest bound is taken. With none, the portion's halves are tried. */
  fit(portion: Portion): PortionFit<Details> | PortionFit<Details>[];
  /** Throws the error for a portion without a solution that cannot be subdivided. */
  fail?(portion: Portion): never;
}

/** The reduced curve, with each piece's range and details. */
export interface PiecesReduction<Details> extends Reduction {
  readonly pieces: readonly (Details & Range)[];
}

/** A portion that has no solution after this many halvings in a row would find one only by rounding. */
const MAX_UNSOLVED = 8;

/** Whether two points differ by no more than Bézier extraction can make them, and slivers that were left out. */
function coincide(a: Point, b: Point, source: Piecewise, moved: number): boolean {
  const noise = smallestTolerance(source, 0) / 4 + 2 * moved;
  return a.every((x, d) => Math.abs(x - b[d]) <= noise);
}

/**
 * The conditions at a portion's ends. A join keeps as much as the stricter end, as far as `count` control points allow.
 *
 * @group Reducing
 */
export function portionEnds(
  ends: EndConditions,
  portion: Pick<Portion, "isFirst" | "isLast">,
  degree: number,
  count = degree + 1,
): EndConditions {
  if (portion.isFirst && portion.isLast) return ends;
  const strict = ends[0].order >= ends[1].order ? ends[0] : ends[1];
  const order = Math.max(0, Math.min(strict.order, (count >> 1) - 1, count - 2 - strict.order));
  const join = { order, geometric: strict.geometric && order > 0 };
  const own: EndConditions = [portion.isFirst ? ends[0] : join, portion.isLast ? ends[1] : join];
  checkEndsFit(own, degree, count, "a join needs one of them, so raise the degree or ask less of the ends");
  return own;
}

/**
 * The public form of a result: the details of a single piece stand at the top level.
 *
 * @group Reducing
 */
export function withDetails<Details>(
  reduction: PiecesReduction<Details>,
): Reduction & (Omit<Details & Range, keyof Range> | Pick<PiecesReduction<Details>, "pieces">) {
  const { curve, errorBound, metric, pieces } = reduction;
  if (pieces.length > 1) return reduction;
  const { from: _from, to: _to, ...details } = pieces[0];
  return { curve, errorBound, metric, ...details };
}

/**
 * Reduces each Bézier piece of a valid curve, halves it while it misses the tolerance, and joins the results.
 *
 * @group Reducing
 */
export function reducePieces<Details>(curve: Curve, method: PieceMethod<Details>): PiecesReduction<Details> {
  const { degree, tolerance, keepsEnds, effort } = method;
  checkChoice("effort", effort, ["fast", "best"]);
  const input = toPiecewise(curve);
  const { source, origins, moved } = tidied(input, tolerance);
  const { breaks, count, frame } = source;
  const smallest = smallestTolerance(source, degree);
  if (tolerance !== undefined && tolerance < smallest) failTolerance(tolerance, smallest);

  const allowed = (tolerance ?? Infinity) - 2 * moved;
  const closes = keepsEnds[0] && keepsEnds[1] && seamGap(curve, input, allowed * frame.scale) !== undefined;
  const start = exactEndPoint(curve, input, 0, 0);
  const end = closes ? start.slice() : exactEndPoint(curve, input, input.count - 1, 1);

  const points: Point[] = [];
  const weights: number[] = [];
  const knots: number[] = [];
  const pieces: (Details & Range)[] = [];
  let errorBound = 0;

  /** A fit as it will be stored: in world coordinates, with kept ends and joins bit for bit. */
  const place = (portion: Portion, piece: number, fit: PortionFit<Details>, joins: boolean): Curve => {
    const placed: Point[] = toWorld(fit.coefficients, degree + 1, frame).points;
    if (portion.from === breaks[piece] && (keepsEnds[0] || !portion.isFirst))
      placed[0] = portion.isFirst ? start : exactEndPoint(curve, input, origins[piece], 0);
    if (portion.to === breaks[piece + 1] && (keepsEnds[1] || !portion.isLast)) {
      placed[degree] = portion.isLast ? end : exactEndPoint(curve, input, origins[piece], 1);
    }
    const join = joins ? points[points.length - 1] : undefined;
    if (join && (portion.from > breaks[piece] || coincide(join, placed[0], source, moved))) placed[0] = join;
    const shared = (weight: number, _: number, own: readonly number[]) =>
      (weight / own[0]) * weights[weights.length - 1];
    return { points: placed, weights: join ? fit.weights?.map(shared) : fit.weights };
  };

  /** The fit with the lowest bound; the first one, if it is exact. */
  const choose = (portion: Portion, piece: number, joins = true) => {
    const fits = method.fit(portion);
    let best: { placed: Curve; details: Details; bound: number } | undefined;
    for (const fit of Array.isArray(fits) ? fits : [fits]) {
      const placed = place(portion, piece, fit, joins);
      const result = toPiecewise(placed, frame);
      // Restricting the piece here and not in the certifier takes the same steps, so the rounding term holds.
      const original = { ...source, count: 1, breaks: result.breaks, coefficients: portion.coefficients };
      const bound = (fit.certify ?? certify)(original, result, joins ? errorBound : 0);
      if (bound < (best?.bound ?? Infinity)) best = { placed, details: fit.details, bound };
      if (bound <= smallest) break;
    }
    return best;
  };

  const append = (placed: Curve, from: number): void => {
    for (let i = placed.points[0] === points[points.length - 1] ? 1 : 0; i <= degree; i++) {
      points.push(placed.points[i]);
      if (placed.weights) weights.push(placed.weights[i]);
      knots.push(from);
    }
    checkResultSize(points.length, tolerance);
  };

  const portionOf = (piece: number, from: number, to: number): Portion => ({
    coefficients: restrictPiece(source, piece, from, to),
    source,
    from,
    to,
    isFirst: from === breaks[0],
    isLast: to === breaks[count],
  });

  const spans = origins.map((_, piece) => ({ from: breaks[piece], to: breaks[piece + 1] }));
  const trial = (piece: number, from: number, to: number) => choose(portionOf(piece, from, to), piece, false)?.bound;
  const halving = new Halving(spans, degree, tolerance, (...where) => (trial(...where) ?? 0) > allowed);

  const visit = (piece: number, from: number, to: number, depth: number, unsolved: number): void => {
    const portion = portionOf(piece, from, to);
    const best = choose(portion, piece);
    if (best && best.bound <= allowed) {
      append(best.placed, from);
      pieces.push({ from, to, ...best.details });
      errorBound = Math.max(errorBound, best.bound);
      return;
    }
    const middle = best || unsolved < MAX_UNSOLVED ? halving.middleOf(portion, depth) : undefined;
    if (middle === undefined) {
      if (best && tolerance) failTolerance(tolerance, best.bound);
      method.fail?.(portion);
      throw new LowerdegError(
        "UNSUPPORTED",
        `this method has no solution from t = ${from} to ${to}; try the default one`,
      );
    }
    visit(piece, from, middle, depth + 1, best ? 0 : unsolved + 1);
    visit(piece, middle, to, depth + 1, best ? 0 : unsolved + 1);
  };

  for (const [piece, { from, to }] of spans.entries()) {
    const before = { points: points.length, pieces: pieces.length, errorBound };
    visit(piece, from, to, 0, 0);
    if (effort !== "best" || tolerance === undefined) continue;
    const halved = pieces.length;
    const cover = (cuts: readonly number[]): void => {
      [points.length, knots.length, pieces.length] = [before.points, before.points, before.pieces];
      weights.length = Math.min(weights.length, before.points);
      errorBound = before.errorBound;
      for (let i = 1; i < cuts.length; i++) visit(piece, cuts[i - 1], cuts[i], 0, 0);
    };
    // A trial is placed as if nothing came before it, so it needs a little room for its join.
    const errorOf = (a: number, b: number) => ((trial(piece, a, b) ?? Infinity) + smallest + 2 * moved) / allowed;
    const cuts = fewerCuts(from, to, halved - before.pieces, degree + 1, errorOf);
    if (cuts) cover(cuts);
    if (pieces.length > halved) cover([from, to]);
  }
  if (moved > 0) errorBound = (errorBound + moved) * (1 + Number.EPSILON);
  for (let i = 0; i <= degree; i++) knots.push(breaks[count]);
  const joined = !curve.knots && pieces.length === 1 ? { degree, points } : { degree, points, knots };
  return { curve: weights.length > 0 ? { ...joined, weights } : joined, errorBound, metric: "parametric", pieces };
}
