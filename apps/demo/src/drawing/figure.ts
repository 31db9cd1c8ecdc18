import { boundariesOf, isIntervalCurve, type Point, pointCount } from "@lowerdeg/core";
import type { Arc } from "@lowerdeg/reduce";
import { handlesOf } from "../state/edit-curve.js";
import type { PlaneCurve } from "../state/plane-curve.js";
import { bandOf, boxOf } from "./band.js";
import { type Tooth, teethOf } from "./comb.js";
import { curveSampler, fractions } from "./sample.js";
import { pack, piecesOf, polyline, type Strokes } from "./strokes.js";

/** Past this many control points a curve is drawn from samples, and without its polygon and knots. */
export const MOST_DRAWN = 2000;

/** All that the playground draws of one curve. */
export interface Figure {
  /** An ordinary curve. */
  readonly strokes: Strokes;
  readonly teeth: readonly Tooth[];
  /** An interval curve, and its control points. */
  readonly band: readonly Point[][];
  readonly boxes: readonly Point[][];
  readonly points: readonly Point[];
  readonly polygon: Strokes;
  /** Where the spans meet. */
  readonly knots: readonly Point[];
}

const NOTHING: Figure = { strokes: pack([]), teeth: [], band: [], boxes: [], points: [], polygon: pack([]), knots: [] };

function sampledFigure(curve: PlaneCurve): Figure {
  if (isIntervalCurve(curve)) return { ...NOTHING, band: bandOf(curve) };
  return { ...NOTHING, strokes: pack(polyline(fractions(MOST_DRAWN).map(curveSampler(curve)))) };
}

/** What is drawn of points on a curve: nothing, since their handles show them. */
export const POINTS_FIGURE = NOTHING;

/** How many Bézier pieces a curve has. */
export const segmentCount = (curve: PlaneCurve): number => piecesOf(boundariesOf(curve)[0]).length;

/** What to draw for lines and arcs: their joints, and not the control points of the curve that stands for them. */
export function arcFigureOf(curve: PlaneCurve, arcs: readonly Arc[]): Figure {
  const { strokes, teeth } = figureOf(curve);
  return { ...NOTHING, strokes, teeth, knots: arcs.slice(1, MOST_DRAWN).map(({ from }) => from) };
}

/** What to draw for a plane curve. */
export function figureOf(curve: PlaneCurve): Figure {
  if (pointCount(curve) > MOST_DRAWN) return sampledFigure(curve);
  const points = handlesOf(curve);
  const pieces = piecesOf({ ...boundariesOf(curve)[0], points });
  const knots = pieces.slice(1).map((piece) => piece.points[0]);
  const common = { ...NOTHING, points, polygon: pack(polyline(points)), knots };
  if (!isIntervalCurve(curve)) return { ...common, strokes: pack(pieces), teeth: teethOf(curve) };
  return { ...common, band: bandOf(curve), boxes: curve.lower.map((low, i) => boxOf(low, curve.upper[i])) };
}
