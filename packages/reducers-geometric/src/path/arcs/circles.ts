// Finds the vertices that a mesher put on a circle.
import { TURN } from "@lowerdeg/bernstein/kit";
import type { Goal } from "../goal.js";
import type { Circle, Primitive } from "../route/primitives.js";
import type { Route } from "../route/route.js";
import { curvatureOf, WIDEST_HALF_SWEEP } from "./arc.js";

/** Any three points lie on a circle. */
const FEWEST_CHORDS = 3;
/** No facet spans more radians than this, so that a hexagon is no circle. */
const WIDEST_FACET = 0.9;
/** A vertex is on a circle within this many blurs. */
const ON = 1.5;
/** Vertices show a circle once they leave their chord by this many blurs. */
const BENT = 8;
/**
 * Any smooth curve keeps to a circle for a while, and a quarter as far again it is off by up to 30 times as much. A true
 * arc ends more abruptly than this many blurs.
 */
const ABRUPT = 64;

/** The vertices of a plane route. On a closed one, the numbers go on round it. */
class Vertices {
  readonly chords: number;
  /** For each: the piece that starts there. */
  private readonly pieces: number[] = [];
  /** For each: whether its chord may be a facet. */
  private readonly facets: boolean[] = [];
  private readonly points: number[] = [];
  private readonly route: Route;
  /** The mildest turn that no circle runs through. */
  private readonly breaking: number;

  constructor(route: Route, breaking: number) {
    const { source, turns } = route;
    this.route = route;
    this.breaking = breaking;
    for (let piece = 0, edge = 0; piece < source.count; piece++) {
      if (source.breaks[piece + 1] - source.breaks[piece] <= source.degree * turns.negligible) continue;
      while (turns.edges[edge]?.to <= piece) edge++;
      const isInEdge = turns.edges[edge]?.from <= piece && turns.edges[edge].to > turns.edges[edge].from + 1;
      this.pieces.push(piece);
      this.facets.push(!isInEdge && (source.degree === 1 || curvatureOf(route, piece) === 0));
      this.points.push(...route.pointAt(source.breaks[piece]));
    }
    this.chords = this.pieces.length;
    this.points.push(...route.pointAt(source.breaks[source.count]));
  }

  private wrapped(i: number): number {
    return this.route.turns.isClosed ? (i + this.chords) % this.chords : Math.max(0, Math.min(this.chords, i));
  }

  x(i: number): number {
    return this.points[2 * this.wrapped(i)];
  }

  y(i: number): number {
    return this.points[2 * this.wrapped(i) + 1];
  }

  distance(i: number, j: number): number {
    return Math.sqrt((this.x(j) - this.x(i)) ** 2 + (this.y(j) - this.y(i)) ** 2);
  }

  /** How far a vertex is from a circle. */
  miss(i: number, { centre, radius }: Circle): number {
    return Math.abs(Math.sqrt((this.x(i) - centre[0]) ** 2 + (this.y(i) - centre[1]) ** 2) - radius);
  }

  /** Whether the middle vertex between two others is clearly off their chord, or they are the ends of no facets. */
  areBent(i: number, j: number): boolean {
    const k = (i + j) >> 1;
    const area = (this.x(k) - this.x(i)) * (this.y(j) - this.y(i)) - (this.y(k) - this.y(i)) * (this.x(j) - this.x(i));
    return Math.abs(area) >= BENT * this.route.turns.blur * this.distance(i, j) || !this.areFacets(i, j);
  }

  private areFacets(i: number, j: number): boolean {
    const { kinds } = this.route.turns;
    for (let k = i; k < j; k++) {
      const own = this.wrapped(k);
      if (!this.facets[own] || (k > i && kinds[own && this.pieces[own]] >= this.breaking)) return false;
    }
    return true;
  }

  /** The angle that some chords span on a circle; NaN unless their ends are on it, and they follow it within the tolerance. */
  sweepOn(i: number, j: number, circle: Circle): number {
    const { centre, radius, sense } = circle;
    const { tolerance, turns } = this.route;
    let sweep = 0;
    for (let k = i; k <= j; k++) {
      if (!(this.miss(k, circle) <= ON * turns.blur)) return Number.NaN;
      if (k === j) break;
      const area =
        (this.x(k) - centre[0]) * (this.y(k + 1) - this.y(k)) - (this.y(k) - centre[1]) * (this.x(k + 1) - this.x(k));
      const angle = 2 * Math.asin(this.distance(k, k + 1) / (2 * radius));
      const isFacet = area * sense > 0 && angle <= WIDEST_FACET && 2 * radius * Math.sin(angle / 4) ** 2 < tolerance;
      if (!isFacet) return Number.NaN;
      sweep += angle;
    }
    return sweep;
  }

  /** The circle of some facets, if they have one and go round it at most once. It is Kåsa's: least squares on |p − c|². */
  circleOf(i: number, j: number): Circle | undefined {
    if (!this.areFacets(i, j)) return undefined;
    let [meanX, meanY, xx, xy, yy, xr, yr, rr] = [0, 0, 0, 0, 0, 0, 0, 0];
    for (let k = i; k <= j; k++) {
      meanX += this.x(k) / (j - i + 1);
      meanY += this.y(k) / (j - i + 1);
    }
    for (let k = i; k <= j; k++) {
      const x = this.x(k) - meanX;
      const y = this.y(k) - meanY;
      const square = x * x + y * y;
      xx += x * x;
      xy += x * y;
      yy += y * y;
      xr += x * square;
      yr += y * square;
      rr += square / (j - i + 1);
    }
    const x = (xr * yy - yr * xy) / (2 * (xx * yy - xy * xy));
    const y = (yr * xx - xr * xy) / (2 * (xx * yy - xy * xy));
    const centre = [meanX + x, meanY + y];
    const area =
      (this.x(i) - centre[0]) * (this.y(i + 1) - this.y(i)) - (this.y(i) - centre[1]) * (this.x(i + 1) - this.x(i));
    const circle = { centre, radius: Math.sqrt(x * x + y * y + rr), sense: Math.sign(area) };
    return this.sweepOn(i, j, circle) < 2 * Math.PI + 1e-3 ? circle : undefined;
  }

  private worstMiss(i: number, j: number, circle: Circle): number {
    let worst = 0;
    for (let k = i; k <= j; k++) worst = Math.max(worst, this.miss(k, circle));
    return worst;
  }

  /** The circle with the radius of fewest digits that some facets allow. */
  roundest(i: number, j: number, circle: Circle): Circle {
    const { scale } = this.route.space.whole.frame;
    const chord = this.distance(i, j);
    const middle = [(this.x(i) + this.x(j)) / 2, (this.y(i) + this.y(j)) / 2];
    const offset = Math.hypot(circle.centre[0] - middle[0], circle.centre[1] - middle[1]);
    const allowed = Math.max(ON * this.route.turns.grain, 2 * this.worstMiss(i, j, circle), this.route.space.noise);
    for (let digits = 1; digits < 12; digits++) {
      const radius = Number((circle.radius / scale).toPrecision(digits)) * scale;
      // A short arc pins its ends and not its centre.
      const share = Math.sqrt(radius * radius - (chord * chord) / 4) / offset;
      const moved = middle.map((x, d) => x + share * (circle.centre[d] - x));
      for (const centre of [circle.centre, moved]) {
        const round = { ...circle, centre, radius };
        if (this.worstMiss(i, j, round) <= allowed && this.sweepOn(i, j, round) > 0) return round;
      }
    }
    return circle;
  }

  /** Some chords as pieces of the route: in two ranges if they run through the seam. */
  piecesOf(i: number, j: number): { from: number; to: number }[] {
    const { count } = this.route.source;
    const [first, last] = [this.wrapped(i), this.wrapped(j)];
    const [from, to] = [first && this.pieces[first], (last && this.pieces[last]) || count];
    if (j - i === this.chords && first === 0) return [{ from: 0, to: count }];
    return from < to
      ? [{ from, to }]
      : [
          { from, to: count },
          { from: 0, to },
        ];
  }
}

/** The most steps, up to some limit, for which a test holds. It holds for none, and is tried by doubling and halving. */
function mostSteps(limit: number, holds: (steps: number) => boolean): number {
  let [good, bad] = [0, limit + 1];
  while (good + 1 < bad) {
    const steps = bad > limit ? Math.min(limit, 2 * good + 1) : (good + bad) >> 1;
    if (holds(steps)) good = steps;
    else bad = steps;
  }
  return good;
}

/** The first vertices from `first` on that lie on one circle, as many as do within `first` and `last`. */
function nextArc(vertices: Vertices, first: number, last: number): [number, number] | undefined {
  for (let i = first; i + FEWEST_CHORDS <= last; ) {
    const least = i + FEWEST_CHORDS;
    const bent = vertices.areBent(i, least)
      ? least
      : least + 1 + mostSteps(last - least, (steps) => !vertices.areBent(i, least + steps));
    if (bent > last) return undefined;
    if (vertices.circleOf(i, bent)) {
      const j = bent + mostSteps(last - bent, (steps) => vertices.circleOf(i, bent + steps) !== undefined);
      return [i - mostSteps(i - first, (steps) => vertices.circleOf(i - steps, j) !== undefined), j];
    }
    i += Math.ceil((bent - i) / 4);
  }
  return undefined;
}

/** The arcs that facets were made from, in order. */
function findCircles(route: Route, { corner }: Goal): Primitive[] {
  const { turns, tolerance } = route;
  const vertices = new Vertices(route, corner === undefined ? TURN.gap : TURN.corner);
  const { chords } = vertices;
  const whole = turns.isClosed && chords > FEWEST_CHORDS && vertices.circleOf(0, chords);
  if (whole) return [{ from: 0, to: route.source.count, circle: vertices.roundest(0, chords, whole) }];
  const isEnd = (i: number, way: number, steps: number, circle: Circle): boolean => {
    if (!turns.isClosed && (i + way < 0 || i + way > chords)) return true;
    const beyond = i + way * Math.min(Math.ceil(steps / 4), Math.ceil((chords - steps) / 2) || 1);
    // The one chord that is left of a closed path ends on the circle, too.
    const miss = turns.isClosed && steps + 1 === chords ? Infinity : vertices.miss(beyond, circle);
    return miss > Math.min(ABRUPT * turns.blur, 4 * tolerance);
  };
  // Four points that lie symmetrically on any curve are on a circle, so those must be even, and unlike their neighbours.
  const isEven = (i: number): boolean => {
    const isLike = (k: number, share: number) =>
      Math.abs(vertices.distance(k, k + 1) / vertices.distance(i + 1, i + 2) - 1) < share;
    return isLike(i, 0.02) && isLike(i + 2, 0.02) && !(isLike(i - 1, 0.25) && isLike(i + 3, 0.25));
  };
  // An arc may run through the seam, so a closed path is read from the end of one on.
  const origin = turns.isClosed ? (nextArc(vertices, 0, 2 * chords)?.[1] ?? 0) % chords : 0;
  const found: Primitive[] = [];
  for (let arc = nextArc(vertices, origin, origin + chords); arc; ) {
    const [i, j] = arc;
    const fitted = vertices.circleOf(i, j) as Circle;
    const isMeant = isEnd(i, -1, j - i, fitted) && isEnd(j, 1, j - i, fitted) && (j - i > FEWEST_CHORDS || isEven(i));
    if (isMeant) {
      const circle = vertices.roundest(i, j, fitted);
      const stops = vertices.sweepOn(i, j, circle) > 2 * WIDEST_HALF_SWEEP ? [i, (i + j) >> 1, j] : [i, j];
      for (let k = 1; k < stops.length; k++)
        for (const range of vertices.piecesOf(stops[k - 1], stops[k])) found.push({ ...range, circle });
    }
    arc = nextArc(vertices, isMeant || j - i > 2 * FEWEST_CHORDS ? j : i + 1, origin + chords);
  }
  return found.sort((a, b) => a.from - b.from);
}

/** A plane route's arcs, and what they leave of its edges. */
export function arcsAndEdges(route: Route, goal: Goal): readonly Primitive[] {
  const { source, turns } = route;
  if (!goal.simplify || turns.isNoisy) return route.primitives;
  // The tangent of a polyline's end is that of its last facet.
  const circles = findCircles(route, goal).filter(
    ({ from, to }) => !((from === 0 && goal.tangents?.[0]) || (to === source.count && goal.tangents?.[1])),
  );
  if (circles.length === 0) return route.primitives;
  const all: Primitive[] = [...circles];
  let next = 0;
  for (const edge of route.primitives) {
    while (circles[next]?.to <= edge.from) next++;
    const from = circles[next]?.from <= edge.from ? circles[next].to : edge.from;
    const to = Math.min(edge.to, circles[from > edge.from ? next + 1 : next]?.from ?? Infinity);
    if (from < to) all.push({ from, to });
  }
  all.sort((a, b) => a.from - b.from);
  // A single line between two of them is an edge, however short.
  const between = all.flatMap(({ to }, i) => {
    const from = all[i + 1]?.from ?? (turns.isClosed && all[0].from === 0 ? source.count : -1);
    return from === to + 1 ? [to] : [];
  });
  if (turns.isClosed && all[0].from === 1 && all[all.length - 1].to === source.count) between.push(0);
  for (const piece of between) if (curvatureOf(route, piece) === 0) all.push({ from: piece, to: piece + 1 });
  return all.sort((a, b) => a.from - b.from);
}
