import { type Frame, frameOf, type Piecewise, toLocal, toPiecewise } from "@lowerdeg/bernstein/kit";
import { type Curve, LowerdegError, type Point } from "@lowerdeg/core";
import { checkChoice, checkTolerance, cornerAngle, failOption, failTolerance } from "@lowerdeg/core/kit";
import { certifyPoints } from "./certify.js";
import { checkPoints } from "./check.js";
import { Feet } from "./feet.js";
import { distinctOf, type Itinerary, itineraryFor } from "./itinerary.js";
import type { PointsOnCurve } from "./locate.js";
import { PointList } from "./point-list.js";
import { chooseNodes, Duty } from "./thin.js";
import { cubicThrough } from "./through.js";

/** Options of {@link fairCubic}. */
export interface FairOptions {
  /** The largest distance allowed at each point. Without it, the curve passes through them all. */
  readonly tolerance?: number;
  /** Whether the curve goes on from the last point to the first. Default: if those two are one point. */
  readonly closed?: boolean;
  /** A turn of more degrees than this is a corner. Default: each turn is judged by its neighbours. */
  readonly corner?: number;
  /** Where points lie on a circle, follow that circle, and give up continuous curvature for it. */
  readonly circles?: boolean;
}

const MOST_NODES = 150_000;
/** Points that are no further apart than this, in a frame of size 1, differ only by rounding. */
const SAME = 64 * Number.EPSILON;
/** Points that the curve misses become nodes this often, or as often as this many points allow. Then all do. */
const [MOST_ROUNDS, MOST_VISITS] = [8, 2e6];

/** The parameter of each point: where the curve passes its place. Points that it misses become nodes, and are counted. */
function placeOn(
  curve: Piecewise,
  list: PointList,
  itinerary: Itinerary,
  sources: readonly number[],
  breaks: readonly number[],
  allowed: number,
) {
  const { places, duties } = itinerary;
  const feet = new Feet(curve, places);
  const parameters = new Float64Array(list.count);
  let missed = 0;
  for (let i = 0, node = 0, t = 0; i < list.count; i++) {
    if (sources[node + 1] === i) node++;
    const start = sources[node] === i ? Math.max(t, breaks[node]) : t;
    t = duties[i] ? breaks[node] : feet.find(i, start, t, breaks[node + 1]);
    parameters[i] = t;
    if (duties[i] || feet.distance(i, t, list) <= allowed) continue;
    duties[i] = Duty.node;
    missed++;
  }
  return { parameters, missed };
}

function failNodes(count: number, tolerance: number | undefined): never {
  const wayOut = tolerance === undefined ? "give a tolerance" : `raise the tolerance of ${tolerance} above their noise`;
  throw new LowerdegError(
    "LIMIT_EXCEEDED",
    `the curve would have to pass ${count} points one by one, past the limit of ${MOST_NODES}; ${wayOut}`,
  );
}

const inWorld = (point: Point, { origin, scale }: Frame): Point => point.map((x, d) => x / scale + origin[d]);

/**
 * The cubic spline that some points, in order, most plainly stand for. It has no loop, hook or wave that they do not show.
 * It passes through the ends and the corners, and with a tolerance smooths the other points' noise away. It spares no
 * control points: `fitPoints` of `@lowerdeg/reduce` does.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` or `INVALID_OPTION` for bad input, `TOLERANCE_UNREACHABLE`
 * for a tolerance below rounding, or `LIMIT_EXCEEDED` past a million points, or 150,000 to be passed one by one.
 * @example
 * ```js
 * import { fairCubic } from "@lowerdeg/bspline/points";
 *
 * const { curve, errorBound } = fairCubic([[0, 0], [1, 2], [3, 3], [6, 2]]);
 * console.log(curve.degree, errorBound < 1e-12); // => 3 true
 * ```
 * @see `docs/methods/points.md`
 * @group Fitting
 */
export function fairCubic(
  points: readonly Point[],
  options: FairOptions = {},
): PointsOnCurve & { readonly curve: Curve } {
  checkPoints(points, 2);
  if (typeof options !== "object" || options === null)
    failOption("options", options, "an object such as { tolerance: 0.01 }");
  checkTolerance(options.tolerance);
  for (const name of ["closed", "circles"] as const) checkChoice(name, options[name], [true, false]);
  const corner = options.corner === undefined ? undefined : cornerAngle(options.corner);
  const frame = frameOf(points);
  const given = new PointList(toLocal(points, frame), points[0].length);
  // A tolerance beyond the size of the points allows nothing more.
  const tolerance = Math.min((options.tolerance ?? 0) * frame.scale, 2);
  const distinct = distinctOf(
    given,
    options.closed,
    SAME * Math.max(1, (Math.hypot(...frame.origin) * frame.scale) / 16),
  );
  const { list, closed, firsts } = distinct;
  const { places, duties } = itineraryFor(distinct, tolerance, corner);

  for (let round = 0; ; round++) {
    if (tolerance === 0 || round >= Math.min(MOST_ROUNDS, MOST_VISITS / list.count))
      for (let i = 0; i < duties.length; i++) duties[i] ||= Duty.node;
    const nodes = chooseNodes(places, duties, tolerance);
    const { sources } = nodes;
    if (sources.length > MOST_NODES) failNodes(sources.length, options.tolerance);
    const isCorner = (node: number): boolean => duties[sources[node]] === Duty.corner;
    const spline = cubicThrough(nodes.list, {
      isCorner,
      closed,
      tolerance,
      circles: options.circles === true,
      mayTurn: corner === undefined,
    });
    const stored = (node: number): Point => {
      const [i, isGiven] = [sources[node], nodes.list.gap(node, sources[node], list) === 0];
      if (i === list.count - 1) return points[distinct.last].slice();
      return isGiven ? points[firsts[i]].slice() : inWorld(nodes.list.point(node), frame);
    };
    const controls = spline.points.map((point) => (typeof point === "number" ? stored(point) : inWorld(point, frame)));
    const curve = { degree: 3, knots: spline.knots, points: controls };
    const pieces = toPiecewise(curve, frame);
    const placed = placeOn(pieces, list, { places, duties }, sources, spline.breaks, 0.97 * tolerance);
    if (placed.missed > 0) continue;
    const parameters = new Array<number>(points.length);
    for (let k = 0; k < firsts.length; k++) parameters.fill(placed.parameters[k], firsts[k], firsts[k + 1]);
    const errorBound = certifyPoints(pieces, given.values, parameters);
    if (options.tolerance !== undefined && !(errorBound <= options.tolerance))
      failTolerance(options.tolerance, 10 * errorBound);
    return { curve, errorBound, parameters };
  }
}
