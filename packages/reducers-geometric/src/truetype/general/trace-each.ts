import { allocate, NO_BEND, type Piecewise, Probe, traceWitness } from "@lowerdeg/bernstein/kit";

/** Below this share of the tolerance a gap is not worth a finer walk. */
const ENOUGH = 0.3;

/**
 * A walk along a spline and the part of the source that it covers, traced for each quadratic alone. So each has a tight
 * gap of its own, however large the gaps of the others are. Lengths are in local units.
 */
export function traceEach(source: Piecewise, spline: Piecewise, stations: Float64Array, allowed: number) {
  const [probe, junction] = [new Probe(source), new Probe(spline)];
  const [start, end] = [source.breaks[0], source.breaks[source.count]];
  const footOf = (knot: number, low: number): number => {
    const guess = stations[knot];
    if ((knot === 0 && guess === start) || (knot === spline.count && guess === end)) return guess;
    junction.moveTo(spline.breaks[knot]);
    return probe.dropFoot(junction.point, 0, guess, low, Math.max(low, stations[knot + 1] ?? end), 0);
  };
  const gaps = allocate(spline.count);
  const witness = [footOf(0, start), spline.breaks[0], NO_BEND];
  const tracing = { enough: ENOUGH * allowed, limit: Infinity, snaps: true };
  for (let i = 0, from = witness[0]; i < spline.count; i++) {
    const to = footOf(i + 1, from);
    const trace = traceWitness(
      source,
      spline,
      { first: [from, to], second: spline.breaks.subarray(i, i + 2) },
      tracing,
    );
    gaps[i] = trace?.bound ?? Infinity;
    for (const value of trace?.nodes ?? []) witness.push(value);
    from = to;
  }
  return { witness, gaps };
}
