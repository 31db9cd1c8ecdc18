// Arcs for a hop, with short radii.
import { type PathCommand, sweepOf } from "@lowerdeg/core/kit";
import { type Hop, type Offer, samples } from "./hop.js";
import { costOf, decimalsOfStep, roundTo } from "./numbers.js";

/** What an arc's second radius, angle and flags cost. They repeat, and so compress well. */
const FLAGS_COST = 3;
/** What an arc costs with a radius that has been written just before. */
const KNOWN_COST = 2.5;
/** A renderer in single precision misplaces an arc whose half sweep has a smaller cosine than this, unless it is 0. */
const STEADY_COSINE = 0.02;
/** An arc whose bulge is less than this is a line in all but name. */
const FLATTEST = 0.005;

/** The furthest that a sample is from a circle through the hop's ends, in its limits. The centre lies `aside` chords to the left. */
function errorOfCircle({ from, to, count }: Hop, aside: number): number {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const [cx, cy] = [dx / 2 - aside * dy, dy / 2 + aside * dx];
  const radius = Math.sqrt(cx * cx + cy * cy);
  let worst = 0;
  for (let at = 0; at < 4 * count; at += 4) {
    const distance = Math.sqrt((samples[at] - cx) ** 2 + (samples[at + 1] - cy) ** 2);
    worst = Math.max(worst, Math.abs(distance - radius) / samples[at + 2]);
  }
  return worst;
}

/** The bulge of a circular arc that the samples of a hop follow, if they do. */
export function bulgeOf(hop: Hop): number | undefined {
  const { from, to, count } = hop;
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  // On the circle, x·(x − chord) = 2·aside·(chord × x), which is linear in the unknown.
  let [product, square, side] = [0, 0, 0];
  for (let at = 0; at < 4 * count; at += 4) {
    const [x, y] = [samples[at], samples[at + 1]];
    const cross = 2 * (dx * y - dy * x);
    product += cross * (x * (x - dx) + y * (y - dy));
    square += cross * cross;
    side -= cross;
  }
  const aside = product / square;
  if (!(errorOfCircle(hop, aside) <= 1)) return undefined;
  const bulge = Math.sign(side) * Math.sqrt(1 + 4 * aside * aside) - 2 * aside;
  return Math.abs(bulge) > FLATTEST ? bulge : undefined;
}

/** Circular arcs near one of some bulge, the shortest first. A radius that is `known` compresses to almost nothing. */
export function* circularArcs(hop: Hop, bulge: number, finest: number, known: readonly number[]): Generator<Offer> {
  const { from, to, limit } = hop;
  const half = Math.hypot(to[0] - from[0], to[1] - from[1]) / 2;
  const exact = (half * (1 + bulge * bulge)) / (2 * Math.abs(bulge));
  const turnsForward = bulge > 0;
  const offerOf = (radius: number, cost: number): Offer | undefined => {
    // A radius that is too short gives an exact half circle.
    const cos = Math.sqrt(Math.max(0, 1 - (half / radius) ** 2));
    const isLarge = cos > 0 && Math.abs(bulge) > 1;
    const aside = ((isLarge === turnsForward ? -1 : 1) * radius * cos) / (2 * half);
    if (!(radius > 0) || (cos > 0 && cos < STEADY_COSINE) || errorOfCircle(hop, aside) > 0.98) return undefined;
    return { command: { points: [from, to], arc: { radii: [radius, radius], angle: 0, isLarge, turnsForward } }, cost };
  };
  for (const radius of known) {
    const offer = Math.abs(radius - exact) < exact / 3 && offerOf(radius, KNOWN_COST);
    if (offer) yield offer;
  }
  const most = Math.min(finest, decimalsOfStep(limit / 50));
  for (let decimals = Math.max(-9, Math.min(0, decimalsOfStep(exact))), before = 0; decimals <= most; decimals++) {
    const radius = roundTo(exact, decimals);
    const offer = radius !== before && offerOf(radius, costOf(radius, decimals) + FLAGS_COST);
    if (offer) yield offer;
    before = radius;
  }
}

/** Arcs like one of the input between the ends of its hop, with more and more digits. */
export function* similarArcs(
  { from, to }: Hop,
  points: PathCommand["points"],
  arc: NonNullable<PathCommand["arc"]>,
  finest: number,
): Generator<Offer> {
  const given = sweepOf(points[0], points[1], arc);
  // With radii so large, the sine is the chord's share of the diameter, even if the arc's own are too short.
  const huge = 1e6 * Math.max(1, Math.hypot(to[0] - from[0], to[1] - from[1]) / Math.min(...arc.radii.map(Math.abs)));
  const moved = sweepOf(from, to, { ...arc, radii: [huge * arc.radii[0], huge * arc.radii[1]] });
  if (!given || !moved) return;
  const scale = (huge * moved.sin) / given.sin;
  for (let decimals = 0; decimals <= finest; decimals++) {
    const [rx, ry] = arc.radii.map((radius) =>
      roundTo(Math.abs(radius) * scale * (given.cos === 0 ? 0.9 : 1), decimals),
    );
    const angle = rx === ry ? 0 : roundTo(arc.angle, decimals);
    const cost = costOf(rx, decimals) + FLAGS_COST + (rx === ry ? 0 : costOf(ry, decimals) + costOf(angle, decimals));
    if (rx > 0 && ry > 0) yield { command: { points: [from, to], arc: { ...arc, radii: [rx, ry], angle } }, cost };
  }
}
