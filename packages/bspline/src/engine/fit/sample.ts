import { binomials, findPiece, type Piecewise, Scratch } from "@lowerdeg/bernstein/kit";
import type { Track, Zone } from "../zone.js";

const bernstein = new Float64Array(65);

/** Writes the point of a piece at t. */
function pointOfPiece(source: Piecewise, piece: number, t: number, out: Float64Array, at: number): void {
  const { degree, width, dimension, breaks, coefficients: c } = source;
  const rate = 1 / (breaks[piece + 1] - breaks[piece]);
  const u = (t - breaks[piece]) * rate;
  const v = (breaks[piece + 1] - t) * rate;
  const choose = binomials(degree);
  const first = piece * (degree + 1) * width;
  // Horner's rule in 1 − u, with the powers of u built up alongside.
  if (width === 3 && dimension === 3) {
    let x = c[first];
    let y = c[first + 1];
    let z = c[first + 2];
    for (let i = 1, from = first + 3, power = u; i <= degree; i++, from += 3, power *= u) {
      const share = choose[i] * power;
      x = x * v + share * c[from];
      y = y * v + share * c[from + 1];
      z = z * v + share * c[from + 2];
    }
    out[at] = x;
    out[at + 1] = y;
    out[at + 2] = z;
    return;
  }
  for (let i = 0, power = 1; i <= degree; i++, power *= u) bernstein[i] = choose[i] * power;
  let weight = 1;
  for (let d = width - 1; d >= 0; d--) {
    let sum = 0;
    for (let i = 0; i <= degree; i++) sum = sum * v + bernstein[i] * c[first + i * width + d];
    if (d === dimension) weight = 1 / sum;
    else out[at + d] = sum * weight;
  }
}

function sampleTrack(track: Track, parameters: Float64Array, count: number, values: Float64Array, width: number): void {
  const { source, lastPiece, column } = track;
  const first = Math.max(track.firstPiece, Math.min(lastPiece, findPiece(source, parameters[0])));
  for (let i = 0, piece = first; i < count; i++) {
    while (piece < lastPiece && parameters[i] >= source.breaks[piece + 1]) piece++;
    pointOfPiece(source, piece, parameters[i], values, i * width + column);
  }
}

const valueScratch = new Scratch();

/** The family's points at increasing parameters, a row for each. The next call overwrites them. */
export function sampleZone({ tracks, width }: Zone, parameters: Float64Array, count: number): Float64Array {
  const values = valueScratch.take(count * width);
  for (const track of tracks) sampleTrack(track, parameters, count, values, width);
  return values;
}

/** The distinct knots of all curves on a zone. */
export function inputBreaks({ tracks, from, to }: Zone): number[] {
  const inner: number[] = [];
  for (const { source, firstPiece, lastPiece } of tracks) {
    for (let piece = firstPiece + 1; piece <= lastPiece; piece++) inner.push(source.breaks[piece]);
  }
  return [from, ...(tracks.length > 1 ? new Set(inner.sort((a, b) => a - b)) : inner), to];
}

/** Parameters in the spans of a spline. */
export interface Nodes {
  readonly count: number;
  readonly parameters: Float64Array;
  /** The index of each span's first node, and then `count`. */
  readonly starts: Int32Array;
}

const parameterScratch = new Scratch();
const fewStarts = new Int32Array(1024);

/** Nodes from each span's start on, and one at the very end: `perSpan`, or more where the input has many pieces. */
export function placeNodes({ tracks, degree }: Zone, breaks: readonly number[], perSpan: number): Nodes {
  const spans = breaks.length - 1;
  const { source, firstPiece, lastPiece } = tracks[0];
  const starts = spans < fewStarts.length ? fewStarts : new Int32Array(spans + 1);
  const parameters = parameterScratch.take(spans * perSpan + 2 * (lastPiece + 1 - firstPiece) + 1);
  let count = 0;
  for (let span = 0, piece = firstPiece; span < spans; span++) {
    const first = piece;
    while (piece < lastPiece && source.breaks[piece + 1] < breaks[span + 1]) piece++;
    const nodes = Math.max(perSpan, 2 * (piece - first));
    const step = (breaks[span + 1] - breaks[span]) / nodes;
    starts[span] = count;
    for (let i = 0; i < nodes; i++) {
      // On evenly spaced nodes, a high degree would swing out between the outer ones.
      const place = degree > 5 ? (nodes * (1 - Math.cos((Math.PI * i) / nodes))) / 2 : i;
      parameters[count++] = breaks[span] + place * step;
    }
  }
  parameters[count++] = breaks[spans];
  starts[spans] = count;
  return { count, parameters, starts };
}
