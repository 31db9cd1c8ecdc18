// Finds the edges that overlap on one line, one circle or one Bézier piece: a rail.
import type { Point } from "@lowerdeg/core";
import { circleOf } from "../../shared/placement/bulges.js";
import { apart, largest } from "../../shared/placement/space.js";
import { type BoxTest, EdgeTree } from "./edge-tree.js";
import { type CutEdge, pointOn, twinDistance } from "./edges.js";

/** An edge on a rail. */
export interface Rider {
  readonly edge: number;
  /** Where its `from` and its `to` lie, as lengths along the rail. */
  readonly start: number;
  readonly end: number;
  /** No point of it is further from the rail. */
  readonly off: number;
}

/** Edges that overlap each other. */
export interface Rail {
  readonly riders: readonly Rider[];
  /** For a circle: its length. */
  readonly period?: number;
}

/** The line, circle or piece of the longest edge of a rail. */
interface Carrier {
  readonly period?: number;
  /** Whether an end of a rider may lie in a box. */
  readonly passes: BoxTest;
  /** Where an edge lies on it, if it does. */
  locate(edge: CutEdge): Omit<Rider, "edge"> | undefined;
}

/** An edge and its copy may be so many reaches apart. */
const TWINS = 3;
/** An edge runs along a rail if it gets this share of its length further. */
const ALONG = 0.9;
/** The distance of an arc of up to half a turn from a circle is at most this many times that of its ends and middle. */
const LEBESGUE = 1.5;

function straightCarrier({ from: [x, y], to, length }: CutEdge, reach: number): Carrier {
  const [dx, dy] = [(to[0] - x) / length, (to[1] - y) / length];
  const aside = (point: Point): number => Math.abs((point[1] - y) * dx - (point[0] - x) * dy);
  const along = (point: Point): number => (point[0] - x) * dx + (point[1] - y) * dy;
  return {
    passes: (boxes, at) =>
      Math.abs((boxes[at + 2] + boxes[at + 3] - 2 * y) * dx - (boxes[at] + boxes[at + 1] - 2 * x) * dy) <=
      Math.abs((boxes[at + 3] - boxes[at + 2]) * dx) + Math.abs((boxes[at + 1] - boxes[at]) * dy) + 2 * TWINS * reach,
    locate({ from, to, bulge, bend }) {
      const off = Math.max(aside(from), aside(to));
      return bulge === 0 && off <= reach ? { start: along(from), end: along(to), off: off + bend } : undefined;
    },
  };
}

function roundCarrier(first: CutEdge, reach: number): Carrier {
  const { centre, radius } = circleOf(first);
  const [x, y] = centre;
  const aside = (point: Point): number => Math.abs(apart(point, centre) - radius);
  const angle = (point: Point): number => Math.atan2(point[1] - y, point[0] - x);
  const turn = (from: number, to: number): number => to - from - 2 * Math.PI * Math.round((to - from) / (2 * Math.PI));
  return {
    period: 2 * Math.PI * radius,
    passes(boxes, at) {
      const [left, right, below, above] = [boxes[at] - x, x - boxes[at + 1], boxes[at + 2] - y, y - boxes[at + 3]];
      const nearest = Math.sqrt(Math.max(left, right, 0) ** 2 + Math.max(below, above, 0) ** 2);
      const farthest = Math.sqrt(Math.min(left, right) ** 2 + Math.min(below, above) ** 2);
      return nearest <= radius + TWINS * reach && farthest >= radius - TWINS * reach;
    },
    locate(edge) {
      const { from, to, bulge, bend } = edge;
      if (Number.isNaN(bulge) || aside(from) > reach || aside(to) > reach) return undefined;
      const middle = pointOn(edge, 0.5);
      if (aside(middle) > reach) return undefined;
      const start = angle(from);
      const end = start + turn(start, angle(middle)) + turn(angle(middle), angle(to));
      return { start: radius * start, end: radius * end, off: LEBESGUE * largest([from, middle, to], aside) + bend };
    },
  };
}

/** Nothing lies on another Bézier piece but its twins. */
function bentCarrier(first: CutEdge, reach: number): Carrier {
  const [atStart, atEnd] = [first.from, first.to].map((point) => around(point, point, TWINS * reach));
  return {
    passes: (boxes, at) => atStart(boxes, at) || atEnd(boxes, at),
    locate: (edge) => (edge === first ? { start: 0, end: first.length, off: 0 } : undefined),
  };
}

/** A bound on the distance of two edges that is small only if one is a copy of the other. */
function offTwin(a: CutEdge, b: CutEdge, isReversed: boolean, reach: number): number {
  if (Math.abs(a.from[0] - (isReversed ? b.to : b.from)[0]) > TWINS * reach) return Infinity;
  const ends = Math.max(apart(a.from, isReversed ? b.to : b.from), apart(a.to, isReversed ? b.from : b.to));
  if (!(ends < a.length / 4)) return Infinity;
  if (a.piece && b.piece?.points.length === a.piece.points.length) return twinDistance(a.piece, b.piece, isReversed);
  const bulge = Math.abs(a.bulge - (isReversed ? -b.bulge : b.bulge));
  return (a.bulge ? Math.SQRT2 : 1) * ends + bulge * a.length + a.bend + b.bend;
}

/** Where an edge lies if it is a rider's copy, which may be further off than what only overlaps it. */
function asTwin({ edge, start, end, off }: Rider, edges: readonly CutEdge[], other: CutEdge, reach: number) {
  const along = offTwin(edges[edge], other, false, reach);
  const against = offTwin(edges[edge], other, true, reach);
  if (off + along <= TWINS * reach) return { start, end, off: off + along };
  return off + against <= TWINS * reach ? { start: end, end: start, off: off + against } : undefined;
}

/** The test for the box round two points, with a margin. */
function around(a: Point, b: Point, margin: number): BoxTest {
  const [left, right] = [Math.min(a[0], b[0]) - margin, Math.max(a[0], b[0]) + margin];
  const [low, high] = [Math.min(a[1], b[1]) - margin, Math.max(a[1], b[1]) + margin];
  return (boxes, at) => boxes[at] <= right && boxes[at + 1] >= left && boxes[at + 2] <= high && boxes[at + 3] >= low;
}

/** Whether two riders share more than the noise of their ends. */
function overlap(a: Omit<Rider, "edge">, b: Omit<Rider, "edge">, reach: number, period?: number): boolean {
  const [own, other] = [Math.abs(a.end - a.start), Math.abs(b.end - b.start)];
  const shift = (a.start + a.end - b.start - b.end) / 2;
  const distance = Math.abs(period ? shift - period * Math.round(shift / period) : shift);
  return (own + other) / 2 - distance > Math.min(reach, own / 2, other / 2);
}

/** The indices of edges, the longest first. */
function byLength(edges: readonly CutEdge[]): Int32Array {
  const lengths = Float64Array.from(edges, ({ length }) => length);
  return Int32Array.from(edges.keys()).sort((a, b) => lengths[b] - lengths[a]);
}

/**
 * The rails that have more than one rider. The longest edge that is left starts one, and takes all that lie within reach
 * of its carrier and overlap one of its riders. Each edge is taken once and searches once, however many lie on each other.
 */
export function* railsOf(edges: readonly CutEdge[], reach: number): Generator<Rail> {
  const tree = new EdgeTree(edges);
  const isRiding = new Uint8Array(edges.length);
  for (const first of byLength(edges)) {
    if (isRiding[first]) continue;
    isRiding[first] = 1;
    const { bulge } = edges[first];
    const carrier = (bulge === 0 ? straightCarrier : bulge ? roundCarrier : bentCarrier)(edges[first], reach);
    const own = carrier.locate(edges[first]);
    const riders = own ? [{ edge: first, ...own }] : [];
    for (const rider of riders) {
      const { from, to, bulge, length } = edges[rider.edge];
      tree.take(carrier.passes, around(from, to, TWINS * reach + (length * Math.abs(bulge || 0)) / 2), (edge) => {
        if (isRiding[edge]) return true;
        const twin = asTwin(rider, edges, edges[edge], reach);
        const place = twin ?? carrier.locate(edges[edge]);
        if (!place || !overlap(rider, place, reach, carrier.period)) return false;
        if (!twin && Math.abs(place.end - place.start) < ALONG * edges[edge].length) return false;
        isRiding[edge] = 1;
        riders.push({ edge, ...place });
        return true;
      });
    }
    if (riders.length > 1) yield { riders, period: carrier.period };
  }
}
