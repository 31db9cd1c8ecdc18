// Keeps the spline's spans where they show nothing that the nodes do not, and draws the others from their tangents.
import { dot, lengthOf } from "@lowerdeg/bernstein/kit";
import { across, angleTo, inflects, mix, type Polygon, scaled, unit, type Vector } from "./polygon.js";
import { splineVelocities } from "./spline.js";
import { circleTangents, endTangent, leeway, localTangent } from "./tangents.js";

/** A cubic between two nodes: from the first to its second control point, and from its third to the second node. */
export type SpanHandles = readonly [start: Vector, end: Vector];

/** The spans between nodes, and for each node whether the spline's continuous curvature is kept there. */
interface Faired {
  readonly handles: SpanHandles[];
  readonly isSmooth: boolean[];
}

/** The limits of a handle's length, in chords. A half circle has 2/3. */
const [SHORTEST, LONGEST] = [1 / 20, 0.8];
/** A drawn handle may be shorter, since it has a tangent to keep and no curvature. */
const SHORTEST_DRAWN = 1 / 100;
/** A handle may stray by this share of its chord, or of the tolerance, to whichever side. */
const [UNSEEN_CHORD, UNSEEN_TOLERANCE] = [1e-3, 1 / 16];
/** A chord this many times as long as a neighbour is a gap, across which the spline carries that neighbour's bend. */
const GAP = 4;
/** A span leaves its chord at most this many times as steeply as the nodes turn at its other end. */
const LOPSIDED = { convex: 8, inflected: 3 };
/** A span that leaves its chord more steeply than this swings wide. */
const STEEP = Math.PI / 4;

/** Whether a span has no loop, hook or wave that the nodes do not show. */
function isFair(polygon: Polygon, i: number, handles: SpanHandles, tolerance: number): boolean {
  const [length, direction] = [polygon.lengths[i], polygon.directions[i]];
  const sizes = handles.map((handle) => lengthOf(handle) / length);
  const angles = handles.map((handle) => angleTo(handle, direction));
  const advance = (dot(handles[0], direction) + dot(handles[1], direction)) / length;
  if (!(advance <= 1 && sizes.every((size, k) => size >= SHORTEST && size <= LONGEST && angles[k] <= Math.PI / 2)))
    return false;
  const room = [leeway(polygon, i), leeway(polygon, i + 1)];
  const unseen = Math.max(Math.min(UNSEEN_CHORD, ...room), (UNSEEN_TOLERANCE * tolerance) / length, 1e-13);
  if (sizes.every((size, k) => size * angles[k] <= unseen)) return true;
  if (angles.some((angle, k) => angle > 1.5 * room[k]) || swings(polygon, i, handles, angles)) return false;
  const goesBack = (axis: Vector): boolean => handles.some((handle) => dot(handle, axis) < -unseen * length);
  if (polygon.advances.some(goesBack) || mostAdvancing(polygon, i, handles, unseen * length) < 1) return false;
  const middle = mix(length, direction, -1, mix(1, handles[0], 1, handles[1]));
  const agrees = handles.map((handle, k) => (1 - 2 * k) * dot(across(middle, unit(handle)), polygon.bends[i + k]) >= 0);
  const isConvex = agrees[0] && agrees[1] && !inflects(polygon, i);
  // An inflection that the nodes show may lie in the span next door.
  const isShown = (k: number): boolean => agrees[k] || inflects(polygon, i) || inflects(polygon, i - 1 + 2 * k);
  return angles.every(
    (angle, k) => isShown(k) && angle <= (isConvex ? LOPSIDED.convex : LOPSIDED.inflected) * room[1 - k],
  );
}

/** Whether a span that is steep, or crosses a gap, leaves its chord much more steeply than the nearest nodes point. */
function swings(polygon: Polygon, i: number, handles: SpanHandles, angles: readonly number[]): boolean {
  const { lengths, directions } = polygon;
  return angles.some((angle, k) => {
    const beside = lengths[i - 1 + 2 * k];
    if (beside === undefined)
      return angle > STEEP && angle > 1.2 * angleTo(endTangent(polygon, k, handles[1 - k], false), directions[i]);
    const tangent = (angle > STEEP || lengths[i] > GAP * beside) && localTangent(polygon, i + k);
    return tangent && angle > (angle > STEEP ? 1.2 : 1.5) * angleTo(tangent, directions[i]) + UNSEEN_CHORD;
  });
}

/** The largest share of its handles with which a span does not go back along an axis, by more than `slack`. */
function advancing(chord: Vector, [start, end]: SpanHandles, axis: Vector, slack: number): number {
  const [a, b] = [dot(start, axis), dot(end, axis)];
  // The cubic 0, a, c − b, c rises if a + b − √(ab) ≤ c. With half that root it also keeps some speed.
  const needed = a + b - Math.sqrt(Math.max(0, a * b)) / 2;
  return needed > 0 ? Math.min(1, (dot(chord, axis) + slack) / needed) : 1;
}

/** The same wherever the nodes only go on: along some axes, and across a step, which must not overhang. */
function mostAdvancing(
  { lengths, directions, advances }: Polygon,
  i: number,
  handles: SpanHandles,
  slack: number,
): number {
  const chord = scaled(lengths[i], directions[i]);
  const share = Math.min(1, ...advances.map((axis) => advancing(chord, handles, axis, slack)));
  if (dot(across(handles[0], directions[i]), handles[1]) <= 0) return share;
  const tread = Math.min(lengths[i - 1] ?? Infinity, lengths[i], lengths[i + 1] ?? Infinity);
  return Math.min(share, advancing(chord, handles, unit(mix(1, unit(handles[0]), 1, unit(handles[1]))), tread / 4));
}

/** The handles of a circular arc, shortened where they would make a wave or a hook. */
function drawnHandles(polygon: Polygon, i: number, start: Vector, end: Vector): SpanHandles {
  const [length, direction] = [polygon.lengths[i], polygon.directions[i]];
  const [alpha, beta] = [angleTo(start, direction), angleTo(end, direction)];
  const isConvex = alpha + beta > 1e-9 && dot(across(start, direction), end) < 1e-12 * (alpha + beta);
  const round = isConvex ? 1 / (3 * Math.cos((alpha + beta) / 4) ** 2) : 1 / 3;
  // A convex span stays so while its handles stop short of the tangents' crossing.
  const sizes = [beta, alpha].map((opposite) =>
    isConvex && alpha + beta < Math.PI ? Math.min(round, (0.9 * Math.sin(opposite)) / Math.sin(alpha + beta)) : round,
  );
  const share = mostAdvancing(polygon, i, [scaled(length * sizes[0], start), scaled(length * sizes[1], end)], 0);
  const handle = (size: number, tangent: Vector): Vector =>
    scaled(length * Math.max(SHORTEST_DRAWN, share * size), tangent);
  return [handle(sizes[0], start), handle(sizes[1], end)];
}

/** What decides how spans are drawn. */
export interface FairingRules {
  /** In local units; 0 for none. */
  readonly tolerance: number;
  /** Whether nodes that lie on a circle give its arcs, even where the spline is fair. */
  readonly circles: boolean;
  /** Whether a node between two lines is a corner, though it was not named as one. */
  readonly mayTurn: boolean;
}

/** Fair spans through the nodes of a polygon. */
export function fairSpans(
  polygon: Polygon,
  times: readonly number[],
  { tolerance, circles, mayTurn }: FairingRules,
): Faired {
  const count = times.length;
  const velocities = splineVelocities(polygon, times);
  const handles = times.map(
    (time, i): SpanHandles => [scaled(time / 3, velocities[i]), scaled(time / 3, velocities[i + 1])],
  );
  const fair = handles.map((own, i) => isFair(polygon, i, own, tolerance));
  const isEnd = (i: number): boolean => i === 0 || i === count;
  const round = circles || fair.includes(false) ? circleTangents(polygon, tolerance) : [];
  const isKept = velocities.map((_, i) => fair[i - 1] !== false && fair[i] !== false && !(circles && round[i]));
  const tangents = velocities.map((velocity, i) =>
    isEnd(i) ? undefined : isKept[i] ? unit(velocity) : (round[i] ?? localTangent(polygon, i, mayTurn)),
  );
  const isDrawn = times.map((_, i) => !isKept[i] || !isKept[i + 1]);
  for (const [i, direction] of polygon.directions.entries()) {
    if (!isDrawn[i]) continue;
    // An inner node without a tangent is a corner between two lines.
    const own = [tangents[i] ?? direction, tangents[i + 1] ?? direction];
    const [start, end] = own.map((tangent, k) =>
      isEnd(i + k) ? endTangent(polygon, k, own[1 - k], circles && round[i + 1 - k] !== undefined) : tangent,
    );
    handles[i] = drawnHandles(polygon, i, start, end);
  }
  return { handles, isSmooth: velocities.map((_, i) => !isEnd(i) && !isDrawn[i - 1] && !isDrawn[i]) };
}
