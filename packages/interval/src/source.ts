import {
  type Piecewise,
  type Range,
  restrictPiece,
  smallestTolerance,
  type Tidied,
  tidied,
  toPiecewise,
  toWorld,
} from "@lowerdeg/bernstein/kit";
import { type Curve, type IntervalCurve, LowerdegError } from "@lowerdeg/core";
import { curveKnots } from "@lowerdeg/core/kit";
import { crosses, type IntervalPolynomial, negate } from "./band.js";
import { Slack } from "./slack.js";

/** The pieces of one coordinate that remain of the tidied whole, on their ranges there. */
function withPiecesOf(source: Piecewise, { origins, source: { breaks } }: Tidied): Piecewise {
  const order = source.degree + 1;
  const pieces = origins.flatMap((piece) => [...source.coefficients.subarray(piece * order, (piece + 1) * order)]);
  return { ...source, count: origins.length, breaks, coefficients: Float64Array.from(pieces) };
}

/** Whether tidying has left the first and the last piece as they are. */
function hasOwnEnds({ breaks, count }: Piecewise, { origins, source }: Tidied): boolean {
  const isOwn = source.breaks[1] === breaks[1] && source.breaks[source.count - 1] === breaks[count - 1];
  return isOwn && origins[0] === 0 && origins.at(-1) === count - 1;
}

/** One coordinate of a boundary, from which upper bounds on its portions are cut. */
function boundaryOf(values: readonly number[], givenKnots?: readonly number[], tidy?: Tidied) {
  const curve: Curve = { points: values.map((value) => [value]), knots: givenKnots };
  const source = toPiecewise(curve);
  const { degree, breaks, count, frame } = source;
  const knots = curveKnots(curve);
  const last = values.length - 1;
  const isExact = !tidy || hasOwnEnds(source, tidy);
  const startsOnPoint = isExact && knots[1] === knots[degree] && knots[degree] < knots[degree + 1];
  const endsOnPoint = isExact && knots[last + 1] === knots[last + degree] && knots[last] < knots[last + 1];
  // More than extraction, restriction, both changes of frame and adding it can round a coefficient by.
  const margin = smallestTolerance(source, 0) + (tidy?.moved ?? 0);
  const pieces = tidy ? withPiecesOf(source, tidy) : source;

  const cut = (piece: number, { from, to }: Range): readonly number[] => {
    const exactStart = startsOnPoint && from === breaks[0];
    const exactEnd = endsOnPoint && to === breaks[count];
    if (exactStart && exactEnd) return values;
    const portion = toWorld(restrictPiece(pieces, piece, from, to), degree + 1, frame).points.map(([x]) => x + margin);
    if (exactStart) portion[0] = values[0];
    if (exactEnd) portion[degree] = values[last];
    return portion;
  };
  return { degree, breaks: pieces.breaks, margin, cut };
}

/** A valid interval curve, taken apart into its coordinates (Lou, Chen, Chen and Deng, Theorem 6). */
export interface Source {
  readonly degree: number;
  /** The range of each Bézier piece. */
  readonly spans: readonly Range[];
  /** For each coordinate, how far a portion's coefficients may lie outside the true ones. */
  readonly excess: readonly number[];
  /** For each coordinate, a band that encloses a portion of one piece. */
  portion(piece: number, range: Range): IntervalPolynomial[];
}

function checkOrder({ spans, portion }: Source): void {
  for (const [piece, { from, to }] of spans.entries()) {
    for (const [axis, band] of portion(piece, { from, to }).entries()) {
      if (!crosses(band)) continue;
      const slack = new Slack(band.upper, band.lower, [0, 0]);
      const at = slack.criticalPoints().find((t) => slack.at(t) < -band.upper.length * slack.noise);
      if (at === undefined) continue;
      throw new LowerdegError(
        "INVALID_GEOMETRY",
        `in coordinate ${axis}, lower is above upper at t = ${from + at * (to - from)}; check that they are not swapped`,
      );
    }
  }
}

/**
 * Takes a well-formed interval curve apart. Throws if its boundaries are out of order. With a tolerance, slivers go to their
 * neighbours, which are widened to enclose them. With `keepsEnds`, that is not done at the cost of an end.
 */
export function toSource({ lower, upper, knots }: IntervalCurve, tolerance?: number, keepsEnds = false): Source {
  const both =
    knots && tolerance ? toPiecewise({ points: lower.map((point, i) => point.concat(upper[i])), knots }) : undefined;
  const found = both && tidied(both, tolerance, keepsEnds);
  const tidy = both && found && found.source !== both && (!keepsEnds || hasOwnEnds(both, found)) ? found : undefined;
  const axes = lower[0].map((_, d) => {
    const [low, high] = [lower, upper].map((points) => points.map((point) => point[d]));
    return { below: boundaryOf(negate(low), knots, tidy), above: boundaryOf(high, knots, tidy) };
  });
  const { degree, breaks } = axes[0].above;
  const source: Source = {
    degree,
    spans: Array.from(breaks.subarray(1), (to, piece) => ({ from: breaks[piece], to })),
    excess: axes.map(({ below, above }) => 2 * Math.max(below.margin, above.margin)),
    portion: (...where) =>
      axes.map(({ below, above }) => ({ lower: negate(below.cut(...where)), upper: above.cut(...where) })),
  };
  checkOrder(source);
  return source;
}
