import { binomials, findPiece, type Piecewise, Scratch } from "@lowerdeg/bernstein/kit";

/** Points of a curve, in order. */
export interface Samples {
  readonly count: number;
  /** The parameter of each. */
  readonly at: Float64Array;
  /** `dimension` numbers for each. */
  readonly points: Float64Array;
  /** For each, 1 if it is a vertex of a polyline. An error that peaks near one does so at it. */
  readonly sharp: Float64Array;
}

/** Writes the point of a piece at u in [0, 1], by Horner's rule in 1 − u. */
export function pointOn(source: Piecewise, piece: number, u: number, out: Float64Array | number[], at: number): void {
  const { degree, width, dimension, coefficients: c } = source;
  const v = 1 - u;
  const choose = binomials(degree);
  const first = piece * (degree + 1) * width;
  if (width === 2 && dimension === 2) {
    let x = c[first];
    let y = c[first + 1];
    for (let i = 1, power = u; i <= degree; i++, power *= u) {
      const share = choose[i] * power;
      x = x * v + share * c[first + 2 * i];
      y = y * v + share * c[first + 2 * i + 1];
    }
    out[at] = x;
    out[at + 1] = y;
    return;
  }
  for (let d = width - 1, weight = 1; d >= 0; d--) {
    let sum = c[first + d];
    for (let i = 1, power = u; i <= degree; i++, power *= u)
      sum = sum * v + choose[i] * power * c[first + i * width + d];
    if (d === dimension) weight = 1 / sum;
    else out[at + d] = sum * weight;
  }
}

/** Samples curves in space of its own, which each call overwrites. */
export class Sampler {
  private readonly atScratch = new Scratch();
  private readonly pointScratch = new Scratch();
  private readonly sharpScratch = new Scratch();

  /** Every break of the curve between some parameters, and at least `steps` steps from each of those to the next. */
  sample(source: Piecewise, stops: readonly number[], steps: number): Samples {
    const { breaks, degree, dimension } = source;
    const perPiece = degree < 2 ? 1 : degree < 4 ? 2 : 3;
    const end = stops[stops.length - 1];
    let piece = findPiece(source, stops[0]);
    const most = (stops.length + findPiece(source, end) - piece) * (perPiece + 1) + stops.length * steps;
    const at = this.atScratch.take(most);
    const points = this.pointScratch.take(most * dimension);
    const sharp = this.sharpScratch.take(most);
    let count = 0;
    for (let stop = 1; stop < stops.length; stop++) {
      const density = steps / (stops[stop] - stops[stop - 1]);
      for (let from = stops[stop - 1]; from < stops[stop]; ) {
        while (breaks[piece + 1] <= from) piece++;
        const to = Math.min(stops[stop], breaks[piece + 1]);
        const share = (to - from) * density;
        const own = Math.max(share < 0.5 ? 1 : perPiece, Math.ceil(share - 0.25));
        const rate = 1 / (breaks[piece + 1] - breaks[piece]);
        for (let i = 0; i < own; i++, count++) {
          at[count] = from + ((to - from) * i) / own;
          sharp[count] = degree === 1 && at[count] === breaks[piece] ? 1 : 0;
          pointOn(source, piece, (at[count] - breaks[piece]) * rate, points, count * dimension);
        }
        from = to;
      }
    }
    at[count] = end;
    pointOn(source, piece, (end - breaks[piece]) / (breaks[piece + 1] - breaks[piece]), points, count * dimension);
    return { count: count + 1, at, points, sharp };
  }
}

/** The top of the parabola through three values at some parameters, if the middle one is the largest. */
export function peakAt(samples: Samples, i: number, before: number, here: number, after: number): number {
  if (!(here > before && here >= after) || samples.sharp[i] > 0) return here;
  const { at } = samples;
  const left = at[i] - at[i - 1];
  const right = at[i + 1] - at[i];
  const rise = (here - before) / left;
  const fall = (here - after) / right;
  const slope = (rise * right - fall * left) / (left + right);
  // Beside a much shorter step the parabola says little.
  return here + Math.min((slope * slope * (left + right)) / (4 * (rise + fall)), 0.1 * here);
}
