// The fair cubic in other targets, through all its nodes and with its tangents there.
import { subdivide } from "@lowerdeg/bernstein";
import { dot, lengthOf } from "@lowerdeg/bernstein/kit";
import { bezierPieces } from "@lowerdeg/bspline";
import type { Curve, Point } from "@lowerdeg/core";
import { curveKnots } from "@lowerdeg/core/kit";

const step = (from: Point, to: Point): number[] => to.map((x, d) => x - from[d]);
const plus = (point: Point, factor: number, vector: Point): number[] => point.map((x, d) => x + factor * vector[d]);
const between = (from: Point, to: Point, share: number): number[] => plus(from, share, step(from, to));

/** A piece of the cubic, and whether the next one goes on from it with the same derivative. */
interface Span {
  readonly points: readonly Point[];
  readonly from: number;
  readonly to: number;
  readonly flows: boolean;
}

/** The pieces of a cubic whose knots stand once or three times. Its control points that lie on it are kept to the bit. */
function spansOf(cubic: Curve): Span[] {
  const knots = curveKnots(cubic);
  const spans: Span[] = [];
  let last = 3;
  for (const { curve, from, to } of bezierPieces(cubic)) {
    while (knots[last + 1] === from) last++;
    const flows = knots[last + 2] > to;
    const start = spans[spans.length - 1]?.points[3] ?? cubic.points[0];
    spans.push({
      points: [start, curve.points[1], curve.points[2], flows ? curve.points[3] : cubic.points[last]],
      from,
      to,
      flows,
    });
  }
  return spans;
}

/** A curve of some degree, from each span's control points after its start and its knots after its start. */
function joined(degree: number, spans: readonly Span[], rest: (span: Span) => [Point[], number[]]): Curve {
  const points = [spans[0].points[0]];
  const knots = new Array<number>(degree + 1).fill(spans[0].from);
  for (const span of spans) {
    const [own, stops] = rest(span);
    points.push(...own);
    knots.push(...stops);
  }
  knots.push(spans[spans.length - 1].to);
  return { degree, knots, points };
}

/** The cubic as Bézier pieces. */
export const asCubicPieces = (cubic: Curve): Curve =>
  joined(3, spansOf(cubic), ({ points, to }) => [points.slice(1), [to, to, to]]);

/** Two quadratics for each piece, with its derivatives at both ends: as a spline, or as Bézier pieces. */
export const asQuadratics = (cubic: Curve, asPieces: boolean): Curve =>
  joined(2, spansOf(cubic), ({ points: [a, b, c, d], from, to, flows }) => {
    const [first, second, middle] = [between(a, b, 3 / 4), between(d, c, 3 / 4), (from + to) / 2];
    if (asPieces)
      return [
        [first, between(first, second, 1 / 2), second, d],
        [middle, middle, to, to],
      ];
    return flows
      ? [
          [first, second],
          [middle, to],
        ]
      : [
          [first, second, d],
          [middle, to, to],
        ];
  });

/** Beyond this ratio of the two legs, the arc that keeps a span convex is too small to be of use. */
const MOST_LOPSIDED = 64;

/** An S whose tangents leave its chord more steeply than this cosine is halved, at most this often: arcs would swing wide. */
const [STEEP, MOST_HALVINGS] = [0.7, 6];

/** Pairs of arcs with a piece's ends and tangents, as rational quadratics: their control points after its start, and weights. */
function biarcs(piece: readonly Point[], halvings = 0): { points: Point[]; weights: number[] } {
  const [a, b, c, d] = piece;
  const length = lengthOf(step(a, d));
  const [chord, start, end] = [step(a, d), step(a, b), step(c, d)].map((v) => v.map((x) => x / lengthOf(v)));
  const [out, back] = [start, end].map((tangent) => plus(tangent, -dot(tangent, chord), chord));
  const isConvex = dot(out, back) < 0;
  if (!isConvex && Math.min(dot(start, chord), dot(end, chord)) < STEEP && halvings < MOST_HALVINGS) {
    const [left, right] = subdivide({ points: piece }, 1 / 2).map((half) => half.points);
    const halves = [
      [a, ...left.slice(1)],
      [left[3], right[1], right[2], d],
    ].map((half) => biarcs(half, halvings + 1));
    return { points: halves.flatMap(({ points }) => points), weights: halves.flatMap(({ weights }) => weights) };
  }
  // The joint is parallel to the chord if p·sin α = q·sin β for the legs p and q, and then a convex span stays so.
  const even = isConvex ? lengthOf(out) / lengthOf(back) : 1;
  const ratio = even < MOST_LOPSIDED && even > 1 / MOST_LOPSIDED ? even : 1;
  // The root of |chord − p·start − q·end| = p + q.
  const half = dot(chord, start) + ratio * dot(chord, end);
  const leg = length / (half + Math.sqrt(half * half + ratio * lengthOf(step(start, end)) ** 2));
  // A piece that is as small as the rounding of its coordinates has no tangents.
  if (!(leg > 0 && leg < 8 * length)) return { points: [between(a, d, 1 / 2), d], weights: [1, 1] };
  const [first, second] = [plus(a, leg, start), plus(d, -ratio * leg, end)];
  const joint = between(first, second, 1 / (1 + ratio));
  const [before, after] = [step(a, joint), step(joint, d)];
  const weights = [cosine(start, before), 1, cosine(end, after), 1];
  return { points: [first, joint, second, d], weights };
}

const cosine = (unit: Point, vector: Point): number => dot(unit, vector) / lengthOf(vector) || 1;

/** Two circular arcs for each piece, or a few more, as a rational quadratic. */
export function asBiarcs(cubic: Curve): Curve {
  const weights = [1];
  const curve = joined(2, spansOf(cubic), ({ points, from, to }) => {
    const arcs = biarcs(points);
    const count = arcs.points.length / 2;
    weights.push(...arcs.weights);
    return [arcs.points, arcs.points.map((_, k) => to - ((to - from) * (count - 1 - (k >> 1))) / count)];
  });
  return { ...curve, weights };
}
