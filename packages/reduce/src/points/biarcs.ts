// The fair cubic as lines and arcs, through all its nodes and with its tangents there.
import { subdivide } from "@lowerdeg/bernstein";
import { type Curve, LowerdegError, type Point, sizeOf } from "@lowerdeg/core";
import { centreOffset, checkResultSize, conicsOf, unitRadius } from "@lowerdeg/core/kit";
import type { Arc, ArcReduction } from "@lowerdeg/reducers-geometric/path";
import { cubicPieces } from "./convert.js";
import { axesOf, normalOf, plus, stepAlong } from "./plane.js";

/** An arc by its end, and half the angle that it sweeps. */
interface Swing {
  readonly to: Point;
  readonly half: number;
}

const MOST_NODES = 50_000;
/** An S that leaves its chord more steeply than this is halved, at most this often: its arcs would swing wide. */
const [STEEP, MOST_HALVINGS] = [Math.PI / 4, 6];
/** Beyond this ratio of a convex span's two angles, the arc that keeps it convex is too small to be of use. */
const MOST_LOPSIDED = 64;
/** An arc whose radius is this many times the curve's size is a line in all but name. */
const FLATTEST = 400;
/** Angles that differ by less than this are one, but for rounding. */
const SAME_ANGLE = 1e-11;
/** Without a tolerance, points are in a plane if they are within this share of their size of it. */
const LEVEL = 1e-9;

/** A plane through three of the points may be this many tolerances from others, though the best one is near them all. */
const ROUGH_PLANE = 4;

const inPlane = ([u, v]: readonly Point[], origin: Point, [x, y]: Point): Point => plus(plus(origin, x, u), y, v);

/** One arc or two with the ends and the tangents of a cubic piece. */
function swingsOf(piece: readonly Point[], axes: readonly Point[], halvings = 0): Swing[] {
  const [a, b, c, d] = piece;
  const [x, y] = stepAlong(axes, a, d);
  const [alpha, beta] = [stepAlong(axes, a, b), stepAlong(axes, c, d)].map(([u, v]) =>
    Math.atan2(x * v - y * u, x * u + y * v),
  );
  if (Math.abs(alpha + beta) <= SAME_ANGLE) return [{ to: d, half: (beta - alpha) / 2 }];
  const isConvex = -alpha / beta > 1 / MOST_LOPSIDED && -alpha / beta < MOST_LOPSIDED;
  if (!isConvex && Math.max(Math.abs(alpha), Math.abs(beta)) > STEEP && halvings < MOST_HALVINGS) {
    const [left, right] = subdivide({ points: piece }, 1 / 2).map(({ points }) => points);
    return [
      [a, left[1], left[2], left[3]],
      [left[3], right[1], right[2], d],
    ].flatMap((half) => swingsOf(half, axes, halvings + 1));
  }
  // A joint whose tangent is parallel to the chord keeps a convex piece convex. Otherwise the two chords are equal.
  const turn = isConvex ? alpha / 2 : (alpha - beta) / 4;
  const share = isConvex ? Math.sin(beta / 2) / Math.sin((beta - alpha) / 2) : 1 / (2 * Math.cos(turn));
  const [cos, sin] = [share * Math.cos(turn), share * Math.sin(turn)];
  const joint = inPlane(axes, a, [x * cos - y * sin, x * sin + y * cos]);
  return [
    { to: joint, half: turn - alpha },
    { to: d, half: (alpha + beta) / 2 - turn },
  ];
}

/** Whether two arcs in a row lie on one circle or line, and sweep no more than half of it together. */
function goesOn(axes: readonly Point[], from: Point, first: Swing, second: Swing): boolean {
  const [[x, y], [u, v]] = [stepAlong(axes, from, first.to), stepAlong(axes, first.to, second.to)];
  const [before, after, both] = [Math.hypot(x, y), Math.hypot(u, v), first.half + second.half];
  const isTangent = Math.abs(Math.atan2(x * v - y * u, x * u + y * v) - both) <= SAME_ANGLE;
  const bendsAlike =
    Math.abs(Math.sin(first.half) * after - Math.sin(second.half) * before) <= SAME_ANGLE * Math.min(before, after);
  return isTangent && bendsAlike && Math.abs(both) <= Math.PI / 2 + SAME_ANGLE;
}

function planeNormal({ points }: Curve, allowed: number): Point | undefined {
  const dimension = points[0].length;
  if (dimension === 2) return undefined;
  const normal = dimension === 3 ? normalOf(points) : undefined;
  if (normal && points.every((point) => Math.abs(stepAlong([normal], points[0], point)[0]) <= allowed)) return normal;
  throw new LowerdegError(
    "UNSUPPORTED",
    "the points lie in no plane, so they cannot become arcs; --degree 1 gives a polyline",
  );
}

/** Lines and arcs through the nodes of a fair cubic. An arc is made a line only if that moves it by less than `slack`. */
export function asArcs(
  cubic: Curve,
  tolerance: number | undefined,
  slack: number,
): Omit<ArcReduction, "errorBound" | "metric"> {
  if (new Set(cubic.knots).size > MOST_NODES) {
    const wayOut =
      tolerance === undefined ? "give a tolerance" : `raise the tolerance of ${tolerance} above their noise`;
    throw new LowerdegError(
      "LIMIT_EXCEEDED",
      `arcs would have to pass more than the limit of ${MOST_NODES} points one by one; ${wayOut}`,
    );
  }
  const size = sizeOf(cubic);
  const normal = planeNormal(cubic, tolerance === undefined ? LEVEL * size : ROUGH_PLANE * tolerance);
  const axes = axesOf(normal);
  const swings: Swing[] = [{ to: cubic.points[0], half: 0 }];
  for (const { points } of cubicPieces(cubic)) {
    for (const swing of swingsOf(points, axes)) {
      const [before, last] = [swings[swings.length - 2], swings[swings.length - 1]];
      if (swing.to.every((x, d) => x === last.to[d])) continue;
      const isOne = before && goesOn(axes, before.to, last, swing);
      swings[swings.length - Number(Boolean(isOne))] = isOne ? { to: swing.to, half: last.half + swing.half } : swing;
    }
  }
  const arcs: Arc[] = [];
  const [points, weights] = [[swings[0].to], [1]];
  for (const [i, { to, half }] of swings.slice(1).entries()) {
    const from = swings[i].to;
    const [x, y] = stepAlong(axes, from, to);
    const [chord, exact] = [Math.hypot(x, y), Math.tan(half / 2)];
    const radius = chord * unitRadius(exact);
    const bulge = !(radius <= FLATTEST * size) && (Math.abs(exact) * chord) / 2 <= slack ? 0 : exact;
    const centre = bulge && inPlane(axes, from, [x / 2 - centreOffset(bulge) * y, y / 2 + centreOffset(bulge) * x]);
    arcs.push(centre ? { from, to, bulge, centre, radius } : { from, to, bulge: 0 });
    const conics = conicsOf([0, 0], [x, y], bulge);
    for (const [k, point] of conics.points.entries()) {
      points.push(k === conics.points.length - 1 ? to : inPlane(axes, from, point));
      weights.push(k % 2 ? 1 : conics.weight);
    }
  }
  if (arcs.length === 0)
    return { curve: { degree: 1, knots: [0, 0, 1, 1], points: [points[0], points[0]] }, arcs, normal };
  checkResultSize(points.length, tolerance);
  const count = (points.length - 1) / 2;
  const knots = Array.from({ length: points.length + 3 }, (_, i) => Math.max(0, Math.min(count, (i - 1) >> 1)) / count);
  return { curve: { degree: 2, knots, points, weights }, arcs, normal };
}
