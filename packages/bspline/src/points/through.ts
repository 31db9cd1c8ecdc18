// The fair cubic through nodes, as a B-spline.
import { dot, lengthOf } from "@lowerdeg/bernstein/kit";
import { type FairingRules, fairSpans, type SpanHandles } from "./fairing.js";
import { groupJitter } from "./jitter.js";
import { aroundLoop, type PointList } from "./point-list.js";
import { mix, polygonOf, scaled, unit, type Vector } from "./polygon.js";
import { spanTimes } from "./spline.js";

/** What a node does to a cubic spline at least halves from one span to the next, and as a rule falls to a quarter. */
const SEAM_MARGIN = 40;

/** How a curve is laid through its nodes. */
interface Course extends FairingRules {
  readonly isCorner: (node: number) => boolean;
  /** Whether the last node is the first. */
  readonly closed: boolean;
}

/** A cubic B-spline on [0, 1] in local coordinates. */
interface NodeSpline {
  /** A control point that is a node stands as its index, so that it can be stored to the bit. */
  readonly points: readonly (Vector | number)[];
  readonly knots: number[];
  /** The parameter of each node. */
  readonly breaks: readonly number[];
}

/** Spans between nodes: for each its handles, its time, and whether the curvature is continuous at its start. */
class Spans {
  readonly handles: SpanHandles[] = [];
  readonly times: number[] = [];
  readonly isSmooth: boolean[] = [];

  add(handles: SpanHandles, time: number, isSmooth: boolean): void {
    this.handles.push(handles);
    this.times.push(time);
    this.isSmooth.push(isSmooth);
  }
}

type Timed = Omit<Spans, "add">;

/** A handle turned to the direction of another, unless it would then lean back from its chord. */
const aimed = (handle: Vector, chord: Vector, along: Vector | undefined): Vector =>
  along && dot(along, chord) > 0 ? scaled(Math.min(lengthOf(handle), lengthOf(chord) / 3), unit(along)) : handle;

/** The spans of nodes with clumps of jitter: those of the curve past the clumps, and between them each clump's own. */
function spansWithJitter(nodes: PointList, starts: readonly number[], course: Course): Timed {
  const groups = starts.length - 1;
  const past = spansBetweenCorners(
    nodes.pick(groups, (k) => (k < groups - 1 ? starts[k] : nodes.count - 1)),
    course,
  );
  const spans = new Spans();
  for (let k = 0; k < groups; k++) {
    const [first, last] = [starts[k], starts[k + 1] - 1];
    if (last > first) {
      const own = spansBetweenCorners(nodes.between(first, last), course);
      for (const [i, [start, end]] of own.handles.entries()) {
        const chord = mix(1, nodes.point(first + i + 1), -1, nodes.point(first + i));
        const [into, onward] = [i === 0 && past.handles[k - 1]?.[1], first + i + 1 === last && past.handles[k]?.[0]];
        const isInner = i > 1 && first + i + 1 < last;
        spans.add(
          [aimed(start, chord, into || undefined), aimed(end, chord, onward || undefined)],
          own.times[i],
          isInner && own.isSmooth[i],
        );
      }
    }
    // A span that ends at a clump is not quite the one that was fitted.
    const isAlone = k > 0 && starts[k + 2] - starts[k - 1] === 3;
    if (k < groups - 1) spans.add(past.handles[k], past.times[k], isAlone && past.isSmooth[k]);
  }
  return spans;
}

function spansBetweenCorners(nodes: PointList, course: Course): Timed {
  if (nodes.count === 2) {
    const third = scaled(1 / 3, mix(1, nodes.point(1), -1, nodes.point(0)));
    return { handles: [[third, third]], isSmooth: [false], times: [Math.max(nodes.gap(0, 1), 1e-9)] };
  }
  const starts = groupJitter(nodes);
  if (starts.length <= nodes.count) return spansWithJitter(nodes, starts, course);
  const polygon = polygonOf(nodes);
  const times = spanTimes(polygon);
  return { ...fairSpans(polygon, times, course), times };
}

/** The spans of all nodes. A closed curve is cut from the middle of its loop, taken round a little further. */
function spansOf(nodes: PointList, course: Course): Timed {
  const margin = course.closed ? SEAM_MARGIN : 0;
  const all = course.closed ? nodes.unrolled(margin) : nodes;
  const spans = new Spans();
  for (let first = 0, last = 1; last < all.count; last++) {
    if (last < all.count - 1 && !course.isCorner(aroundLoop(last - margin, nodes.count - 1))) continue;
    const own = spansBetweenCorners(all.between(first, last), course);
    for (let i = Math.max(first, margin); i < Math.min(last, all.count - 1 - margin); i++)
      spans.add(own.handles[i - first], own.times[i - first], own.isSmooth[i - first]);
    first = last;
  }
  return spans;
}

/** The fair cubic through two or more nodes. Its knots are simple wherever its curvature is continuous. */
export function cubicThrough(nodes: PointList, course: Course): NodeSpline {
  const { handles, isSmooth, times } = spansOf(nodes, course);
  const total = times.reduce((a, b) => a + b);
  const breaks = [0];
  let passed = 0;
  for (const time of times) {
    passed += time;
    breaks.push(Math.max(passed / total, breaks[breaks.length - 1] * (1 + 4 * Number.EPSILON)));
  }
  const points: (Vector | number)[] = [];
  const knots = [0];
  for (const [i, at] of breaks.entries()) {
    const node = nodes.point(i);
    if (i > 0 && isSmooth[i]) {
      // De Boor's point lies on the line through the inner control points of either span; the longer says it better.
      const k = times[i - 1] > times[i] ? i - 1 : i;
      const inner = [mix(1, nodes.point(k), 1, handles[k][0]), mix(1, nodes.point(k + 1), -1, handles[k][1])];
      const beyond = times[2 * i - 1 - k] / times[k];
      points.push(mix(1 + beyond, inner[i - k], -beyond, inner[1 - i + k]));
      knots.push(at);
      continue;
    }
    if (i > 0) points.push(mix(1, node, -1, handles[i - 1][1]));
    points.push(i);
    if (i < times.length) points.push(mix(1, node, 1, handles[i][0]));
    knots.push(at, at, at);
  }
  knots.push(breaks[times.length]);
  return { points, knots, breaks };
}
