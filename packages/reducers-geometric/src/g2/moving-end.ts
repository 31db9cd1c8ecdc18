import { dot, lengthOf, type Portion } from "@lowerdeg/bernstein/kit";
import type { EndCondition } from "@lowerdeg/core/kit";
import { handleOf, keptPoints, tangentOf } from "../g1/portion-end.js";
import { plus, scaled, type Vector } from "../vector.js";
import { handlesPerEta, isG2 } from "./fit-c1g2.js";

/**
 * The control points that meet one end condition, counted from that end. They depend on δ and on the slide, which is
 * how many handles the third point lies along the tangent. Unlike η, the slide leaves all of δ² across the tangent.
 */
export interface MovingEnd {
  /** Whether δ moves any point. */
  readonly isFree: boolean;
  points(delta: number, slide: number): Vector[];
  /** How far each point moves for a unit of δ − 1, of the slide, and of (δ − 1)². */
  readonly moves: readonly [delta: Vector[], slide: Vector[], square: Vector[]];
  /** How far the third point lies off the tangent, if the end is G2. The curvature is in proportion to it. */
  sag(delta: number): number;
  slide(delta: number, eta: number): number;
  eta(delta: number, slide: number): number;
}

/** An end of a portion under a condition. A G condition above order 2 is met as C. */
export function movingEnd(portion: Portion, side: number, degree: number, condition: EndCondition): MovingEnd {
  const kept = keptPoints(portion, side, degree, condition.order);
  const still = kept.map((point) => scaled(point, 0));
  const fixed = { isFree: false, sag: () => 0, slide: () => 0, eta: () => 0 };
  if (!condition.geometric || condition.order > 2)
    return { ...fixed, points: () => kept, moves: [still, still, still] };

  const [end, zero] = [kept[0], still[0]];
  if (!isG2(condition)) {
    const tangent = tangentOf(portion, side, degree);
    const points = (delta: number) => [end, plus(end, tangent, delta)];
    return { ...fixed, isFree: true, points, moves: [[zero, tangent], still, still] };
  }

  // Rababah and Ibrahim, Eqs. 6 and 7: r₂ = r₀ + 2δ·handle + δ²·bend + η·handle / (m − 1).
  const handle = handleOf(portion, side, degree);
  const square = dot(handle, handle);
  const bend = plus(plus(kept[2], end, -1), handle, -2);
  const along = square && dot(bend, handle) / square;
  const across = plus(bend, handle, -along);
  const sag = lengthOf(across);
  const slideAtZero = (delta: number): number => delta * (2 + delta * along);
  return {
    isFree: true,
    points: (delta, slide) => [end, plus(end, handle, delta), plus(plus(end, handle, slide), across, delta * delta)],
    moves: [
      [zero, handle, scaled(across, 2)],
      [zero, zero, handle],
      [zero, zero, across],
    ],
    sag: (delta) => delta * delta * sag,
    slide: (delta, eta) => slideAtZero(delta) + eta * handlesPerEta(side, degree),
    eta: (delta, slide) => square && (slide - slideAtZero(delta)) / handlesPerEta(side, degree),
  };
}
