// Uneven weights squeeze a surface's motion into thin layers beside its knot lines, which even samples would miss.
import { countOf, type Net } from "../net.js";

/** Samples close in on a knot by this factor each. */
const STEP = 2.5;

/** A direction gets at most about this many. The certifier still finds what falls between them. */
const MOST_SAMPLES = 400;

/** The largest ratio of two weights in one column, among the control rows of a span. */
function unevenness({ bases: [u, v], c, width }: Net, span: number): number {
  const row = countOf(v) * width;
  let largest = 1;
  for (let first = (span - u.degree) * row + width - 1, end = first + row; first < end; first += width) {
    let low = Infinity;
    let high = 0;
    for (let at = first; at <= first + u.degree * row; at += row) {
      low = Math.min(low, c[at]);
      high = Math.max(high, c[at]);
    }
    largest = Math.max(largest, high / low);
  }
  return largest;
}

/** Increasing parameters along u inside those layers. Weights of the ratio r make none thinner than 1/r of a span. */
export function layerParameters(net: Net): number[] {
  if (net.width === net.dimension) return [];
  const { degree, knots } = net.bases[0];
  const found: number[] = [];
  for (let span = degree; span < countOf(net.bases[0]); span++) {
    const [from, to] = [knots[span], knots[span + 1]];
    const ratio = from < to ? unevenness(net, span) : 1;
    for (let share = STEP ** -2; share * ratio > 1; share /= STEP) {
      for (const t of [from + share * (to - from), to - share * (to - from)]) if (t > from && t < to) found.push(t);
    }
  }
  const stride = Math.ceil(found.length / MOST_SAMPLES);
  return found.sort((a, b) => a - b).filter((_, i) => i % stride === 0);
}
