// Brings the fair cubic into the target, with as few control points as the points allow.
import { dot, lengthOf } from "@lowerdeg/bernstein/kit";
import { reduceShape } from "@lowerdeg/bspline";
import { locatePoints, type PointsOnCurve } from "@lowerdeg/bspline/points";
import { type Curve, type Point, sizeOf } from "@lowerdeg/core";
import { failTolerance, smallestOf } from "@lowerdeg/core/kit";
import { reduceArcs, reduceBeziers, reduceLines } from "@lowerdeg/reducers-geometric/path";
import { arcGap } from "./arc-gap.js";
import { asArcs } from "./biarcs.js";
import { asCubicPieces, asPolyline, asQuadratics, cubicPieces } from "./convert.js";
import { plus, step } from "./plane.js";
import type { PointFit, PointOptions } from "./types.js";

type Proven = Omit<PointFit, "metric">;
type Unproven = Pick<Proven, "curve" | "arcs" | "normal">;
type PointGoal = PointOptions & { readonly degree: number };

/** The fair cubic is smooth but for its corners, so any turn that is more than rounding is one. */
const CORNER = 0.1;
/** A cubic with more control points takes too long to reduce. */
const MOST_CONTROLS = 16_000;
/** Reducing is tried this often, and less where the control points, or the points to measure, pass these sums. */
const [MOST_TRIALS, TRIED_CONTROLS, TRIED_POINTS] = [4, 8000, 600_000];
/** The share of the tolerance that is left for finding the points on the result. */
const MARGIN = 0.01;
/** So few spans are joined by arcs in no time. */
const FEW_SPANS = 500;
/** However wide the tolerance, a result strays from the fair cubic by at most this share of its size. */
const LOOSEST = 1 / 8;

/** A curve with its bound at the points. */
function proven(points: readonly Point[], { curve, arcs, normal }: Unproven, tolerance?: number): Proven {
  const { errorBound, parameters } = locatePoints(points, curve, tolerance);
  if (!arcs) return { curve, errorBound, parameters };
  const both = (errorBound + arcGap({ curve, arcs, normal })) * (1 + 2 * Number.EPSILON);
  return { curve, errorBound: both, parameters, arcs, ...(normal && { normal }) };
}

function reduced(fair: Curve, { degree, arcs, beziers, smooth, effort }: PointGoal, tolerance: number): Unproven {
  const options = { degree, tolerance, smooth, effort, simplify: true, corner: CORNER, ends: "C0" } as const;
  if (arcs) return reduceArcs(fair, options);
  if (degree === 1) return reduceLines(fair, options);
  return beziers ? reduceBeziers(fair, options) : reduceShape(fair, options);
}

/**
 * Whether following the cubic between its nodes by lines, quadratics or arcs takes far more of them than joining the nodes
 * does, or than is quick. A piece that leaves its chord by h takes about √(h / 2ε) lines, or ∛(h / 100ε) of the others.
 */
function isTooFine(cubic: Curve, { degree, arcs }: PointGoal, tolerance: number, points: number): boolean {
  if (!arcs && degree >= 3) return false;
  const isLines = !arcs && degree === 1;
  const pieces = cubicPieces(cubic);
  let count = 0;
  for (const piece of pieces) {
    const [first, second, chord] = piece.points.slice(1).map((point) => step(piece.points[0], point));
    const heightOf = (offset: Point): number =>
      lengthOf(plus(offset, -dot(offset, chord) / dot(chord, chord) || 0, chord));
    const height = Math.max(heightOf(first), heightOf(second)) / tolerance;
    count += isLines ? Math.sqrt(height / 2) : Math.cbrt(height / 100);
  }
  return count > Math.min(3 * (isLines ? points : 2 * pieces.length), 2 * MOST_CONTROLS);
}

/** The result that follows the fair cubic most loosely, yet meets the points. */
function loosest(points: readonly Point[], fair: Proven, goal: PointGoal, tolerance: number): Proven | undefined {
  const controls = fair.curve.points.length;
  const trials = Math.max(1, Math.min(MOST_TRIALS, TRIED_CONTROLS / controls, TRIED_POINTS / points.length));
  // Within what the fair cubic leaves of the tolerance, a result is sure to meet them. Its errors seldom add to the cubic's.
  const most = LOOSEST * sizeOf(fair.curve);
  let [low, high] = [fair.errorBound, 0].map((spent) => Math.min(most, (1 - MARGIN) * tolerance - spent));
  if (controls > MOST_CONTROLS || isTooFine(fair.curve, goal, low, points.length)) return undefined;
  let found: Proven | undefined;
  for (let left = Math.floor(trials); left > 0 && low > 0; left--) {
    const isLast = (left === 1 && !found) || high < 1.1 * low;
    if (isLast && found) break;
    const allowed = isLast ? low : Math.sqrt(low * high);
    const fit = proven(points, reduced(fair.curve, goal, allowed), tolerance);
    if (fit.errorBound <= tolerance)
      [found, low] = [found && sizeOfFit(found) <= sizeOfFit(fit) ? found : fit, allowed];
    else high = allowed;
    if (isLast) break;
  }
  return found;
}

function joined(points: readonly Point[], cubic: Curve, { degree, arcs, beziers, tolerance }: PointGoal): Unproven {
  // Without a tolerance every point is a node, which an arc keeps as its end when it becomes a line.
  if (arcs) return asArcs(cubic, tolerance, MARGIN * (tolerance ?? Infinity));
  if (degree === 1) return { curve: asPolyline(points, cubic) };
  return { curve: degree === 2 ? asQuadratics(cubic, beziers === true) : asCubicPieces(cubic) };
}

/** The fair cubic's nodes joined in the target, span by span. */
function direct(points: readonly Point[], fair: Proven, goal: PointGoal): Proven {
  const { degree, arcs, beziers, tolerance } = goal;
  if (!arcs && !beziers && degree >= 3) return fair;
  const fit = proven(points, joined(points, fair.curve, goal), tolerance);
  return fit.errorBound <= (tolerance ?? Infinity) ? fit : failTolerance(tolerance ?? 0, 2 * fit.errorBound);
}

const sizeOfFit = ({ curve, arcs }: Proven): number => arcs?.length ?? curve.points.length;

/** The smallest curve of the target that is found for points and their fair cubic. */
export function fewest(
  points: readonly Point[],
  fair: PointsOnCurve & { readonly curve: Curve },
  goal: PointGoal,
): Proven {
  const { tolerance } = goal;
  if (tolerance === undefined) return direct(points, fair, goal);
  const spans = new Set(fair.curve.knots).size - 1;
  // Joining the nodes takes a control point for each of them. Arcs may be fewer, where the points lie on circles.
  const mayWin = (toBeat: number): boolean => toBeat > spans || (goal.arcs === true && spans <= FEW_SPANS);
  return smallestOf(sizeOfFit, [
    // If this has nothing to offer, there is nothing to beat, and the other has.
    () => loosest(points, fair, goal, tolerance) as Proven,
    (toBeat) => (mayWin(toBeat) ? direct(points, fair, goal) : undefined),
  ]);
}
