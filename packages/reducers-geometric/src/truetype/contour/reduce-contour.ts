import { type Curve, isRational, LowerdegError, type Reduction } from "@lowerdeg/core";
import {
  checkResultSize,
  checkTolerance,
  cornerAngle,
  curveDegree,
  failOption,
  isBezierChain,
  validateCurve,
} from "@lowerdeg/core/kit";
import { reduceTrueType } from "../reduce-truetype.js";
import { type Contour, isWithinGrid, readContour, wholePoint } from "./contour.js";
import { dropNodes } from "./drop-nodes.js";
import { fitCubic } from "./fit-cubic.js";
import { type Fitting, fittingOf } from "./fit-run.js";
import { implyNodes, isImplied } from "./imply-nodes.js";
import { LOOSE, type Run } from "./plan.js";

/** Options of {@link reduceContour}. */
export interface ContourOptions {
  /** The largest Fréchet distance allowed. Any of 0.75 or more can be met. */
  readonly tolerance: number;
  /** Also drop smooth nodes between curves. Lines, corners, the start, and the levels of extremes stay. */
  readonly simplify?: boolean;
  /** With `simplify`: a turn of more degrees than this is a corner. Default: 10. */
  readonly corner?: number;
}

function isPath(curve: Curve): boolean {
  const { points } = curve;
  const degree = curveDegree(curve);
  return (
    degree >= 1 &&
    degree <= 3 &&
    points[0].length === 2 &&
    !isRational(curve) &&
    isBezierChain(curve) &&
    isWithinGrid(points)
  );
}

const isClosed = ({ points }: Curve): boolean => points[0].every((x, d) => x === points[points.length - 1][d]);

/**
 * Whether a curve is an outline as fonts and SVG have it: planar lines, quadratics or cubics end to end, so that its
 * inner knots stand `degree` times. A single open piece is none, nor is a curve that reaches past 2⁴⁰.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` for a malformed curve.
 * @example
 * ```js
 * import { isContour } from "@lowerdeg/reducers-geometric/truetype";
 *
 * const corner = { degree: 1, points: [[0, 0], [9, 0], [9, 9]], knots: [0, 0, 1, 2, 2] };
 * console.log(isContour(corner), isContour({ points: [[0, 0], [9, 0]] })); // => true false
 * ```
 * @see `docs/fonts.md#whole-contours`
 * @group Validating
 */
export function isContour(curve: Curve): boolean {
  validateCurve(curve);
  return (curve.points.length > curveDegree(curve) + 1 || isClosed(curve)) && isPath(curve);
}

/** A cubic that needs more points than a run may have, or that has a cusp. It throws if the grid is too coarse. */
function fitAnyhow({ contour: { coordinates, cubics }, tolerance }: Fitting, from: number, asked: number): Run {
  const { at } = cubics[from];
  const points = [0, 2, 4, 6].map((k) => coordinates.slice(at + k, at + k + 2));
  const convert = (allowed: number) => reduceTrueType({ points }, { tolerance: allowed, metric: "shape", round: true });
  // The first call names the user's own tolerance if it fails.
  const first = convert(asked);
  const { curve, errorBound: bound } = first.errorBound <= tolerance ? first : convert(tolerance);
  const stations = curve.points.slice(1).map((_, i, all) => i / (all.length - 1));
  return {
    from,
    to: from + 1,
    stations,
    extremes: [],
    leeways: LOOSE,
    points: curve.points.slice(1, -1).flat(),
    bound,
  };
}

function storedPoints(contour: Contour, runs: readonly Run[]): number {
  const isStored = (i: number) =>
    (i === 0 && !contour.isClosed) || !isImplied(contour, runs.at(i - 1) ?? runs[i], runs[i]);
  return runs.reduce((sum, run, i) => sum + run.points.length / 2 + Number(isStored(i)), 0);
}

function toCurve(contour: Contour, runs: readonly Run[]): Curve {
  const { coordinates, cubics } = contour;
  const points = [wholePoint(contour, coordinates, 0)];
  const knots = [0, 0, 0];
  let knot = 0;
  for (let i = 0; i < runs.length; i++) {
    const run = runs[i];
    if (run.points.length === 0) {
      points.push(wholePoint(contour, coordinates, cubics[run.from].at));
      knots.push(++knot);
    }
    for (let at = 0; at < run.points.length; at += 2) {
      points.push(wholePoint(contour, run.points, at));
      knots.push(++knot);
    }
    if (i + 1 < runs.length && isImplied(contour, run, runs[i + 1])) continue;
    points.push(wholePoint(contour, coordinates, cubics[run.to - 1].at + 6));
    knots.push(knot);
  }
  knots.push(knot);
  return { degree: 2, points, knots };
}

/**
 * Converts a curve that {@link isContour} accepts to a TrueType outline with whole coordinates, in the shape metric.
 *
 * The result's knots count its quadratics from 0. A knot stands twice at a point on the curve that has to be stored, and
 * once at an implied one, the midpoint of its neighbours. A line has its start as its middle control point.
 *
 * @throws `LowerdegError` with the code `INVALID_GEOMETRY` or `INVALID_OPTION` for bad input, `UNSUPPORTED` for what is no
 * contour, `TOLERANCE_UNREACHABLE` for a tolerance below 0.75 that the grid does not meet, or `LIMIT_EXCEEDED`.
 * @example
 * ```js
 * import { reduceContour } from "@lowerdeg/reducers-geometric/truetype";
 *
 * const drop = { points: [[0, 0], [300, 300], [-300, 300], [0, 0]] };
 * const { curve, errorBound } = reduceContour(drop, { tolerance: 1 });
 * console.log(curve.points.flat().every(Number.isInteger), errorBound <= 1); // => true true
 * ```
 * @see `docs/fonts.md#whole-contours`
 * @group Reducing
 */
export function reduceContour(curve: Curve, options: ContourOptions): Reduction {
  if (!isContour(curve)) {
    throw new LowerdegError(
      "UNSUPPORTED",
      "the curve is no planar path of lines, quadratics or cubics; use reduceTrueType",
    );
  }
  if (options?.tolerance === undefined) failOption("tolerance", undefined, "a finite number above 0");
  checkTolerance(options.tolerance);
  const { tolerance, simplify = false } = options;
  const corner = (cornerAngle(options.corner) * Math.PI) / 180;
  const contour = readContour(curve, isClosed(curve), tolerance, simplify);
  const fitting = fittingOf(contour, tolerance);
  if (contour.cubics.length === 0) {
    const point = reduceTrueType(
      { points: [curve.points[0]] },
      { tolerance: fitting.tolerance, metric: "shape", round: true },
    );
    return { ...point, errorBound: point.errorBound + contour.slack };
  }
  let runs: Run[] = [];
  for (let i = 0, count = 1; i < contour.cubics.length; i++) {
    runs.push(fitCubic(fitting, i) ?? fitAnyhow(fitting, i, tolerance));
    count += Math.max(1, runs[i].points.length / 2) + 1;
    checkResultSize(count, tolerance);
  }
  const joined = simplify ? dropNodes(fitting, runs, corner) : runs;
  implyNodes(fitting, runs);
  if (joined !== runs) {
    implyNodes(fitting, joined);
    if (storedPoints(contour, joined) < storedPoints(contour, runs)) runs = joined;
  }
  const bound = runs.reduce((worst, run) => Math.max(worst, run.bound), 0);
  return { curve: toCurve(contour, runs), errorBound: bound + contour.slack, metric: "shape" };
}
