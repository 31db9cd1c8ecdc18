// How a source is shared out among the quadratics: the parameters of their ends, called stations.
import { allocate, findPiece, follow, type Piecewise, Probe, type Witness } from "@lowerdeg/bernstein/kit";

/** In one round, the weight of an interval stays within this factor of that of an interval with the mean error. */
const MAX_CHANGE = 3;
/** A piece of no length gets this share of the range before it, which leaves it room for a walk. */
const SHORTEST_PIECE = 1e-11;
/** As a share of the mean piece. */
const NEGLIGIBLE_PIECE = 0.01;

/** Divides a run of intervals into `count` parts of equal weight. Each interval's weight is spread evenly over it. */
export function divide(breaks: ArrayLike<number>, count: number, weightOf = (_interval: number) => 1): Float64Array {
  const last = breaks.length - 1;
  const passed = allocate(last + 1);
  for (let i = 0; i < last; i++) passed[i + 1] = passed[i] + weightOf(i);
  const stations = allocate(count + 1);
  for (let k = 0; k < count; k++) stations[k] = follow(passed, breaks, (passed[last] * k) / count);
  stations[count] = breaks[last];
  return stations;
}

/** The same pieces, each with a range of the parameter as long as its control polygon. */
export function byLength(pieces: Piecewise): Piecewise {
  const { coefficients: c, count, degree, width, dimension } = pieces;
  const breaks = allocate(count + 1);
  const coordinate = (at: number, d: number) => (width > dimension ? c[at + d] / c[at + dimension] : c[at + d]);
  for (let piece = 0; piece < count; piece++) {
    let length = 0;
    for (let k = 0, at = piece * (degree + 1) * width; k < degree; k++, at += width) {
      let square = 0;
      for (let d = 0; d < dimension; d++) square += (coordinate(at + width, d) - coordinate(at, d)) ** 2;
      length += Math.sqrt(square);
    }
    breaks[piece + 1] = breaks[piece] + Math.max(length, SHORTEST_PIECE * (1 + breaks[piece]));
  }
  return { ...pieces, breaks };
}

/** Breaks to start from: those of the pieces, less the ends of pieces too short to deserve a share of the quadratics. */
export function firstSpacing({ breaks, count }: Piecewise): Float64Array {
  const least = (NEGLIGIBLE_PIECE * (breaks[count] - breaks[0])) / count;
  const kept = [breaks[0]];
  for (let i = 1; i < count; i++) {
    if (breaks[i] - kept[kept.length - 1] > least && breaks[count] - breaks[i] > least) kept.push(breaks[i]);
  }
  return Float64Array.from([...kept, breaks[count]]);
}

/** For each quadratic, the largest gap at the ends and the middles of a witness's steps. It proves nothing. */
export function gapsAlong(source: Piecewise, spline: Piecewise, witness: Witness): Float64Array {
  const [a, b] = [new Probe(source), new Probe(spline)];
  const gaps = allocate(spline.count);
  for (let at = 3; at < witness.length; at += 3) {
    const [t0, s0, t1, s1] = [witness[at - 3], witness[at - 2], witness[at], witness[at + 1]];
    const index = findPiece(spline, s0);
    for (const u of [0, 0.5, 1]) {
      a.moveTo(t0 + (t1 - t0) * u);
      b.moveTo(s0 + (s1 - s0) * u * (2 * (1 - u) * witness[at + 2] + u));
      gaps[index] = Math.max(gaps[index], Math.sqrt(a.squareTo(b.point)));
    }
  }
  return gaps;
}

/** New boundaries for as many intervals, which even out their gaps if each goes as the cube of its interval's length. */
export function evenOutGaps(stations: Float64Array, gaps: Float64Array): Float64Array {
  const roots = gaps.map(Math.cbrt);
  const mean = roots.reduce((sum, root) => sum + root) / roots.length;
  if (!(mean > 0 && mean < Infinity)) return stations;
  return divide(stations, gaps.length, (i) => Math.min(MAX_CHANGE, Math.max(1 / MAX_CHANGE, roots[i] / mean)));
}
