import type { Vector } from "../../vector.js";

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
