// Tangents that only the nearest nodes decide. They lie between the chords, so they cannot swing.
import { dot } from "@lowerdeg/bernstein/kit";
import { across, angleTo, mix, type Polygon, unit, type Vector } from "./polygon.js";

/** A convex cubic leaves its chord at most twice as steeply as it comes back to it. */
const STEEPEST = 2;
/** A node is a corner if it turns this many times more than both its neighbours: they lie on two lines. */
const SHARP = 200;
/** Two circles whose tangents are this far apart, in radians, say nothing. */
const DISAGREEMENT = 0.8;
/** Circles whose tangents are this near are one, to the digits of a file. */
const SAME_TANGENT = 1e-4;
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
function circleEstimates(polygon: Polygon, i: number): { angle: number; reach: number }[] {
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
function turnedBy({ directions }: Polygon, i: number, angle: number): Vector {
  return mix(Math.cos(angle), directions[i - 1], Math.sin(angle), unit(across(directions[i], directions[i - 1])));
}

/** From 0 to 1. Where no two circles agree, the nodes are too sparse for circles, which swing wide of a long chord. */
function doubtAt(polygon: Polygon, i: number, estimates = circleEstimates(polygon, i)): number {
  const apart = estimates.slice(1).map(({ angle }) => Math.abs(angle - estimates[0].angle));
  return Math.min(1, Math.min(polygon.turns[i] / 2, ...apart) / DISAGREEMENT) ** 2;
}

/** The tangent at the start or the end of the nodes, from that at the other end of its chord. */
export function endTangent(polygon: Polygon, side: number, other: Vector, isOnCircle: boolean): Vector {
  const { directions, advances } = polygon;
  const chord = side * (directions.length - 1);
  // On a circle it mirrors the other. A convex cubic has at least half of that.
  const doubt = isOnCircle ? 0 : doubtAt(polygon, chord + 1 - side);
  const angle = angleTo(other, directions[chord]) * (1 - 0.4 * doubt);
  const tangent = mix(Math.cos(angle), directions[chord], -Math.sin(angle), unit(across(other, directions[chord])));
  if (isOnCircle) return tangent;
  return unit(advances.reduce((own, axis) => mix(1, own, Math.max(0, -dot(own, axis)), axis), tangent));
}

/** The unit tangent at an inner node; undefined where the way goes straight back or, if it `mayTurn`, between two lines. */
export function localTangent(polygon: Polygon, i: number, mayTurn = true): Vector | undefined {
  const turn = polygon.turns[i];
  const [before, after] = [leeway(polygon, i - 1), leeway(polygon, i + 1)];
  if (turn > REVERSAL || (mayTurn && turn > 0.01 + SHARP * (before + after))) return undefined;
  const estimates = circleEstimates(polygon, i);
  let [sum, total] = [0, 0];
  for (const { angle, reach } of estimates) {
    const weight = (estimates[0].reach / reach) ** 2;
    sum += weight * angle;
    total += weight;
  }
  const doubt = doubtAt(polygon, i, estimates);
  const estimate = (1 - doubt) * (sum / total) + (doubt * turn) / 2;
  const [least, most] = [Math.max(0, turn - STEEPEST * after), Math.min(turn, STEEPEST * before)];
  // Where both sides cannot have their way, they share the turn as in Akima's rule.
  const shared = (turn * (before + 1e-12)) / (before + after + 2e-12);
  const angle = least <= most ? Math.max(least, Math.min(most, estimate)) : shared;
  // A tangent that leans back from its chord would make a hook.
  return turnedBy(polygon, i, Math.max(turn - Math.PI / 2, Math.min(Math.PI / 2, angle)));
}

/**
 * For each inner node that is one of five in a row on a circle or a line, that circle's tangent. Four would not do, as any
 * that are symmetric lie on one; but they do if there are no more.
 */
export function circleTangents(polygon: Polygon, tolerance: number): (Vector | undefined)[] {
  const { lengths, turns } = polygon;
  const last = lengths.length - 1;
  const estimates = turns.map((_, i) => (i >= 1 && i <= last ? circleEstimates(polygon, i) : []));
  const isMiddle = estimates.map((own, i) => {
    const allowed = Math.max(SAME_TANGENT, tolerance / Math.max(lengths[i - 1], lengths[i]));
    return own.length === Math.min(3, last) && own.every(({ angle }) => Math.abs(angle - own[0].angle) <= allowed);
  });
  return estimates.map((own, i) => {
    if (own.length === 0) return undefined;
    const isInside = isMiddle[i - 1] || isMiddle[i] || isMiddle[i + 1];
    const shared = isInside
      ? [own[0]]
      : [isMiddle[i - 2] && own[1], isMiddle[i + 2] && own[own.length - 1]].filter((each) => !!each);
    if (shared.length === 0 || !localTangent(polygon, i)) return undefined;
    const mean = shared.reduce((sum, { angle }) => sum + angle, 0) / shared.length;
    const angle = Math.max(0, Math.min(turns[i], mean));
    return Math.max(angle, turns[i] - angle) <= Math.PI / 2 + 1e-9 ? turnedBy(polygon, i, angle) : undefined;
  });
}
