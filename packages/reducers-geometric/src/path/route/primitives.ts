import { plus, unit, type Vector } from "../../vector.js";
import type { Route } from "./route.js";

/** A circle, and the way round it: 1 is anticlockwise. */
export interface Circle {
  readonly centre: Vector;
  readonly radius: number;
  readonly sense: number;
}

/** Pieces of a route that were meant as one line or one arc, and come back as that. */
export interface Primitive {
  readonly from: number;
  readonly to: number;
  /** Absent for a straight edge. */
  readonly circle?: Circle;
}

/** The forward unit tangent of a primitive at one of its points. */
export function headingOf(route: Route, { from, to, circle }: Primitive, point: Vector): number[] | undefined {
  const { breaks } = route.source;
  if (!circle) return unit(plus(route.pointAt(breaks[to]), route.pointAt(breaks[from]), -1));
  const [x, y] = plus(point, circle.centre, -1);
  return unit([-circle.sense * y, circle.sense * x]);
}
