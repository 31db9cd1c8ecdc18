// The input under a parameter of the fitter's own, which grows with length. The shape is the same, and neither tiny spans
// nor a huge domain nor wild weights are left to mislead the sampling.
import { allocate, type Piecewise, polygonLength, restrictPiece, unitScale, worldFrame } from "@lowerdeg/bernstein/kit";

/** A piece whose weights differ by more than this is halved, since even steps would miss most of it. */
const WEIGHT_RATIO = 4;
/** Deep enough for the largest ratio of weights. */
const MAX_DEPTH = 220;

/** Pieces under the new parameter, and the way back to the input. */
export interface Paced {
  readonly source: Piecewise;
  /** For each break, the input's parameter. */
  readonly parameters: ArrayLike<number>;
  /** For each piece, the input's piece that it is, or is a part of. */
  readonly origins: readonly number[];
  /** How often a piece was halved at most. Each time adds rounding. */
  readonly depth: number;
}

/** The pieces of a rational curve, halved until their weights are alike or they are smaller than `small`. */
function evenWeights(input: Piecewise, small: number): Omit<Paced, "source"> & { coefficients: Float64Array } {
  const { degree, width, dimension, breaks } = input;
  const coefficients: number[] = [];
  const parameters = [breaks[0]];
  const origins: number[] = [];
  let deepest = 0;
  const visit = (piece: number, c: Float64Array, from: number, to: number, depth: number): void => {
    let [least, most] = [Infinity, 0];
    for (let at = dimension; at < c.length; at += width)
      [least, most] = [Math.min(least, c[at]), Math.max(most, c[at])];
    if (most > WEIGHT_RATIO * least && depth < MAX_DEPTH && polygonLength({ ...input, coefficients: c }, 0) > small) {
      const whole = { degree, width, breaks: Float64Array.of(0, 1), coefficients: c };
      visit(piece, restrictPiece(whole, 0, 0, 0.5), from, (from + to) / 2, depth + 1);
      visit(piece, restrictPiece(whole, 0, 0.5, 1), (from + to) / 2, to, depth + 1);
      return;
    }
    const scale = unitScale(most);
    for (const value of c) coefficients.push(value * scale);
    parameters.push(to);
    origins.push(piece);
    deepest = Math.max(deepest, depth);
  };
  for (let piece = 0; piece < input.count; piece++) {
    visit(piece, restrictPiece(input, piece, breaks[piece], breaks[piece + 1]), breaks[piece], breaks[piece + 1], 0);
  }
  return { coefficients: Float64Array.from(coefficients), parameters, origins, depth: deepest };
}

function asItIs({ coefficients, breaks, count }: Piecewise): ReturnType<typeof evenWeights> {
  const origins: number[] = [];
  for (let piece = 0; piece < count; piece++) origins.push(piece);
  return { coefficients, parameters: breaks, origins, depth: 0 };
}

/** A closed curve that starts with another of its pieces, on the same domain. */
function restarted(input: Piecewise, first: number): Piecewise {
  const { count, breaks, coefficients } = input;
  const length = first * (input.degree + 1) * input.width;
  const turned = allocate(coefficients.length);
  turned.set(coefficients.subarray(length));
  turned.set(coefficients.subarray(0, length), coefficients.length - length);
  const step = (breaks[count] - breaks[0]) / count;
  return { ...input, coefficients: turned, breaks: breaks.map((t, i) => (i < count ? breaks[0] + i * step : t)) };
}

/**
 * A curve whose breaks are about its lengths, from its piece `first` on. Its frame changes nothing, so that its bounds are
 * in local units.
 */
export function paced(curve: Piecewise, tolerance: number, first: number): Paced {
  const input = first > 0 ? restarted(curve, first) : curve;
  const { degree, width, dimension } = input;
  const { coefficients, parameters, origins, depth } =
    width > dimension ? evenWeights(input, tolerance / 64) : asItIs(input);
  const count = origins.length;
  const breaks = allocate(count + 1);
  const pieces = { degree, dimension, width, coefficients };
  for (let piece = 0; piece < count; piece++) {
    const length = polygonLength(pieces, piece);
    // A piece of no length still needs room.
    breaks[piece + 1] = breaks[piece] + Math.max(length, 1e-13 * (1 + breaks[piece]));
  }
  const source = {
    degree,
    dimension,
    width,
    count,
    breaks,
    coefficients,
    frame: worldFrame(dimension),
    radius: input.radius,
  };
  return {
    source,
    parameters,
    origins: first > 0 ? origins.map((piece) => (piece + first) % input.count) : origins,
    depth,
  };
}
