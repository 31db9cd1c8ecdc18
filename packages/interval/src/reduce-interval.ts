import { checkPolynomial } from "@lowerdeg/bernstein/kit";
import {
  type Curve,
  degreeOf,
  type Effort,
  type Ends,
  type IntervalCurve,
  isIntervalCurve,
  LowerdegError,
  type Metric,
  type Point,
} from "@lowerdeg/core";
import {
  checkChoice,
  checkTarget,
  type EndConditions,
  failEnds,
  failOption,
  parseEnds,
  show,
  validateCurve,
  validateIntervalCurve,
} from "@lowerdeg/core/kit";
import { type IntervalPolynomial, widthOf } from "./band.js";
import { toSource } from "./source.js";
import { type Enclosure, enclosePieces, joinPieces } from "./subdivide.js";

/** Options of {@link reduceInterval}. */
export interface IntervalOptions {
  /** The highest degree allowed. */
  readonly degree: number;
  /** The furthest that a corner of the box may move; pieces are halved until it holds. */
  readonly tolerance?: number;
  /** With a tolerance, `best` takes the longest pieces that hold it, in place of halving. Default: `fast`. */
  readonly effort?: Effort;
  /** Which derivatives each new boundary shares with the old. A G condition is met as C. Default: `free`. */
  readonly ends?: Ends;
  /** Another way to write `ends`, the paper's m: how many derivatives are shared at each end, the value included. */
  readonly contact?: number;
  /** Keep each lower control point at or below its upper one, at some cost in width. */
  readonly proper?: boolean;
  /** Drop one degree at a time by the paper's formulas, and skip the linear programme: faster, but wider. */
  readonly stepwise?: boolean;
}

/** The result of {@link reduceInterval}. For a polynomial `Width` is a number; a curve has one for each coordinate. */
export interface IntervalReduction<Band = IntervalCurve, Width = readonly number[]> {
  /** It encloses the input at every parameter, exactly. It has `knots` if the input had, or was subdivided. */
  readonly curve: Band;
  /** At no parameter is a corner of the new box further than this from the same corner of the old one. */
  readonly errorBound: number;
  readonly metric: Metric;
  /** The mean distance between the boundaries; on [0, 1], the area between them. */
  readonly width: Width;
  /** Whether some lower control point is above its upper one. The boundaries themselves never cross. */
  readonly coefficientsCross: boolean;
  /** The range and width of each piece, if there are several. */
  readonly pieces?: readonly { readonly from: number; readonly to: number; readonly width: Width }[];
}

function endsOf({ ends, contact }: IntervalOptions): EndConditions {
  if (contact === undefined) return parseEnds(ends ?? "free");
  if (ends !== undefined) failOption("contact", contact, "left out when ends is given");
  if (!Number.isInteger(contact) || contact < 0) failOption("contact", contact, "a whole number from 0");
  const end = { order: contact - 1, geometric: false };
  return [end, end];
}

/** Validates a curve of either kind. An ordinary one is a band without width. */
function toBand(input: IntervalCurve | Curve): IntervalCurve {
  if (Array.isArray(input)) {
    const forms = "{ lower, upper } with a polynomial's Bernstein coefficients or a band's points, or { points }";
    throw new LowerdegError("INVALID_GEOMETRY", `the geometry is ${show(input)}; it must be ${forms}`);
  }
  if (typeof input !== "object" || input === null || !isIntervalCurve(input)) {
    validateCurve(input);
    checkPolynomial(input, "interval");
    const { points, knots } = input;
    return { lower: points, upper: points, ...(knots && { degree: knots.length - points.length - 1, knots }) };
  }
  validateIntervalCurve(input);
  return input;
}

/** The result for a curve and its pieces. */
function describe(curve: IntervalCurve, pieces: readonly Enclosure[]): IntervalReduction {
  const widths = pieces.map(({ from, to, bands }) => ({ from, to, width: bands.map(widthOf) }));
  const length = pieces[pieces.length - 1].to - pieces[0].from;
  const mean = (d: number) => widths.reduce((sum, { from, to, width }) => sum + ((to - from) / length) * width[d], 0);
  return {
    curve,
    errorBound: pieces.reduce((largest, { bound }) => Math.max(largest, bound), 0),
    metric: "parametric",
    width: curve.lower[0].map((_, d) => mean(d)),
    coefficientsCross: curve.lower.some((point, i) => point.some((x, d) => x > curve.upper[i][d])),
    ...(pieces.length > 1 && { pieces: widths }),
  };
}

function reduceBand(band: IntervalCurve, options: IntervalOptions): IntervalReduction {
  checkTarget(options);
  const { degree, tolerance, proper = false, stepwise = false } = options;
  checkChoice("proper", proper, [true, false]);
  checkChoice("stepwise", stepwise, [true, false]);
  const ends = endsOf(options);
  const keepsEnds = ends.some(({ order }) => order >= 0);
  const source = toSource(band, degreeOf(band) > degree ? tolerance : undefined, keepsEnds);
  if (source.degree <= degree) {
    const unchanged = source.spans.map((span, piece) => ({ ...span, bands: source.portion(piece, span), bound: 0 }));
    return describe(band, unchanged);
  }
  const needed = ends[0].order + ends[1].order + 2;
  if (needed > degree) failEnds(ends, degree, `an enclosure with that contact needs degree ${needed}`);
  const pieces = enclosePieces(source, ends, { degree, proper, stepwise }, tolerance, options.effort);
  const { lower, upper, knots } = joinPieces(pieces, degree, source.excess);
  return describe(band.knots || pieces.length > 1 ? { degree, lower, upper, knots } : { lower, upper }, pieces);
}

const isScalar = (input: unknown): input is IntervalPolynomial =>
  ["lower", "upper"].every((key) => typeof (input as Record<string, unknown[]> | null)?.[key]?.[0] === "number");

function reduceScalar(
  input: IntervalPolynomial,
  options: IntervalOptions,
): IntervalReduction<IntervalPolynomial, number> {
  const [lower, upper] = (["lower", "upper"] as const).map((side) =>
    Array.from(input[side], (value, i): Point => {
      if (Number.isFinite(value)) return [value];
      throw new LowerdegError("INVALID_GEOMETRY", `${side}[${i}] is ${show(value)}; it must be a finite number`);
    }),
  );
  const band = toBand({ ...input, lower, upper });
  const { curve, width, pieces, ...rest } = reduceBand(band, options);
  return {
    curve: curve === band ? input : { ...curve, lower: curve.lower.flat(), upper: curve.upper.flat() },
    ...rest,
    width: width[0],
    ...(pieces && { pieces: pieces.map((piece) => ({ ...piece, width: piece.width[0] })) }),
  };
}

/**
 * The narrowest band of a lower degree that encloses an interval curve, an ordinary curve or an interval polynomial,
 * after Lou, Chen, Chen and Deng. Rounding goes outward, so the enclosure is exact.
 *
 * A drop of one degree is optimal. A larger one solves a linear programme, which from about degree 30 on often gains
 * nothing over dropping one at a time. Input that is within the degree comes back as it is. It
 * gives up after about 5,000 trial pieces, or 50,000 without the linear programme.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` or `INVALID_OPTION` for bad input such as a lower boundary
 * above the upper one, `UNSUPPORTED` for a rational curve, `ENDS_UNREACHABLE` if the degree is too low for `ends`,
 * `TOLERANCE_UNREACHABLE` if the tolerance is below what doubles can prove, or `LIMIT_EXCEEDED` past the {@link
 * LIMITS}.
 * @example
 * ```js
 * import { reduceInterval } from "@lowerdeg/interval";
 *
 * // The narrowest strip around the parabola 4t(1 − t), by Bernstein coefficients.
 * const { curve, width } = reduceInterval({ lower: [0, 2, 0], upper: [0, 2, 0] }, { degree: 1 });
 * console.log(curve, width); // => { lower: [ 0, 0 ], upper: [ 1, 1 ] } 1
 * ```
 * @see `docs/methods/interval.md`
 * @group Reducing
 */
export function reduceInterval(input: IntervalCurve | Curve, options: IntervalOptions): IntervalReduction;
/** The same for an interval polynomial, whose coefficients and width are plain numbers. */
export function reduceInterval(
  input: IntervalPolynomial,
  options: IntervalOptions,
): IntervalReduction<IntervalPolynomial, number>;
export function reduceInterval(input: IntervalCurve | Curve | IntervalPolynomial, options: IntervalOptions) {
  return isScalar(input) ? reduceScalar(input, options) : reduceBand(toBand(input), options);
}
