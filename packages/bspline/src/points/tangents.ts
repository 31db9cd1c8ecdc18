// Tangents that only the nearest nodes decide. They lie between the chords, so they cannot swing.
import { dot } from "@lowerdeg/bernstein/kit";
import { across, mix, type Polygon, unit, type Vector } from "./polygon.js";

/** A convex cubic leaves its chord at most twice as steeply as it comes back to it. */
const STEEPEST = 2;
/** A node is a corner if it turns this many times more than both its neighbours: they lie on two lines. */
const SHARP = 200;
/** Two circles whose tangents are this far apart, in radians, say nothing. */
const DISAGREEMENT = 0.8;
/** Beyond this, the way goes back on itself, and shows no side to swing out to. */
const REVERSAL = Math.PI - 1e-3;

/** How much the curve may bend at a node. One that lies on an S has hardly any turn of its own, yet is on no line. */
export function leeway({ turns, bends, directions }: Polygon, i: number): number {
  const isOnS =
    i > 0 &&
    i < turns.length - 1 &&
    turns[i] < Math.min(turns[i - 1], turns[i + 1]) / 2 &&
    dot(across(bends[i - 1], directions[i - 1]), across(bends[i + 1], directions[i])) < 0;
  return isOnS ? Math.min(turns[i - 1], turns[i + 1]) / 2 : turns[i];
}

/** The angle between a chord and the circle through its ends and the far end of the next chord. */
const circleAngle = (own: number, other: number, turn: number): number =>
  Math.atan2(own * Math.sin(turn), other + own * Math.cos(turn));

/**
 * What the circles through three nodes in a row say of the angle between the chord into an inner node and its tangent:
 * first the circle around the node. The error of each grows with the distances of its other two nodes.
 */
export function circleEstimates(polygon: Polygon, i: number): { angle: number; reach: number }[] {
  const { lengths, turns, bends, directions } = polygon;
  const estimates = [{ angle: circleAngle(lengths[i - 1], lengths[i], turns[i]), reach: lengths[i - 1] * lengths[i] }];
  for (const step of [-1, 1]) {
    const own = step < 0 ? i - 1 : i;
    if (lengths[own + step] === undefined) continue;
    const side = dot(unit(across(bends[i], directions[own])), unit(across(bends[i + step], directions[own])));
    const angle = side * circleAngle(lengths[own], lengths[own + step], turns[i + step]);
    estimates.push({
      angle: step < 0 ? angle : turns[i] - angle,
      reach: lengths[own] * (lengths[own] + lengths[own + step]),
    });
  }
  return estimates;
}

/** The tangent at an inner node that is turned by an angle from the chord into it, towards the chord out of it. */
export function turnedBy({ directions }: Polygon, i: number, angle: number): Vector {
  return mix(Math.cos(angle), directions[i - 1], Math.sin(angle), unit(across(directions[i], directions[i - 1])));
}

/** The unit tangent at an inner node; undefined at a corner. */
export function localTangent(polygon: Polygon, i: number): Vector | undefined {
  const turn = polygon.turns[i];
  const [before, after] = [leeway(polygon, i - 1), leeway(polygon, i + 1)];
  if (turn > REVERSAL || turn > 0.01 + SHARP * (before + after)) return undefined;
  const estimates = circleEstimates(polygon, i);
  let [sum, total] = [0, 0];
  for (const { angle, reach } of estimates) {
    const weight = (estimates[0].reach / reach) ** 2;
    sum += weight * angle;
    total += weight;
  }
  // Where no two circles agree, the nodes are too sparse for circles, which swing wide of a long chord.
  const apart = estimates.slice(1).map(({ angle }) => Math.abs(angle - estimates[0].angle));
  const doubt = Math.min(1, Math.min(turn / 2, ...apart) / DISAGREEMENT) ** 2;
  const estimate = (1 - doubt) * (sum / total) + (doubt * turn) / 2;
  const [least, most] = [Math.max(0, turn - STEEPEST * after), Math.min(turn, STEEPEST * before)];
  // Where both sides cannot have their way, they share the turn as in Akima's rule.
  const shared = (turn * before) / (before + after) || 0;
  const angle = least <= most ? Math.max(least, Math.min(most, estimate)) : shared;
  // A tangent that leans back from its chord would make a hook.
  return turnedBy(polygon, i, Math.max(turn - Math.PI / 2, Math.min(Math.PI / 2, angle)));
}
