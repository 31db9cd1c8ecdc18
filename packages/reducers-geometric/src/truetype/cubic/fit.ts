// Closed-form fits to a planar cubic. Curves are flat x, y pairs relative to the cubic's start.
import { ANGLE_SLACK, shortestHandle } from "../spline.js";

/** Where a pair of quadratics is balanced against the cubic, as t and the weights of the two off-curve points. */
const BALANCE = [0.22, 0.5896, 0.0968, 0.41, 0.6314, 0.3362, 0.59, 0.3362, 0.6314, 0.78, 0.0968, 0.5896];
/** How much a slide along the curve counts against a gap across it. It keeps the linearisation true. */
const DAMPING = 0.004;

/** Finds the unit tangents that point into a cubic. A handle of no length leaves the direction to the next point. */
export function findTangents(cubic: Float64Array, tangents: Float64Array): void {
  for (let side = 0; side < 2; side++) {
    const end = 6 * side;
    let x = 0;
    let y = 0;
    for (let k = 2; k <= 6 && x === 0 && y === 0; k += 2) {
      const at = side === 0 ? k : 6 - k;
      x = cubic[at] - cubic[end];
      y = cubic[at + 1] - cubic[end + 1];
    }
    const scale = 1 / Math.sqrt(x * x + y * y);
    tangents[2 * side] = x * scale;
    tangents[2 * side + 1] = y * scale;
  }
}

/** Whether both end tangents lie along the chord and point inwards. */
export function isStraight(cubic: Float64Array, tangents: Float64Array): boolean {
  const x = cubic[6];
  const y = cubic[7];
  return (
    Math.abs(tangents[0] * y - tangents[1] * x) < ANGLE_SLACK * (tangents[0] * x + tangents[1] * y) &&
    Math.abs(tangents[2] * y - tangents[3] * x) < -ANGLE_SLACK * (tangents[2] * x + tangents[3] * y)
  );
}

/** One quadratic for a straight cubic, timed as nearly like it as the tangents allow. */
export function fitStraight(cubic: Float64Array, spline: Float64Array, tolerance: number): void {
  const length = Math.sqrt(cubic[6] ** 2 + cubic[7] ** 2);
  const margin = shortestHandle(tolerance, length, 1) / length;
  const nearest = (0.75 * ((cubic[2] + cubic[4]) * cubic[6] + (cubic[3] + cubic[5]) * cubic[7])) / length ** 2 - 0.25;
  const share = Math.min(1 - margin, Math.max(margin, nearest));
  spline[2] = share * cubic[6];
  spline[3] = share * cubic[7];
}

/** The one quadratic that keeps both tangents. False if they do not meet ahead of both ends. */
export function fitSingle(cubic: Float64Array, tangents: Float64Array, spline: Float64Array): boolean {
  const sine = tangents[0] * tangents[3] - tangents[1] * tangents[2];
  const first = (cubic[6] * tangents[3] - cubic[7] * tangents[2]) / sine;
  const second = (cubic[6] * tangents[1] - cubic[7] * tangents[0]) / sine;
  // An axis along which the end tangent stands still is taken from that end, so that an extreme stays exact.
  for (let axis = 0; axis < 2; axis++)
    spline[2 + axis] = tangents[2 + axis] === 0 ? cubic[6 + axis] : first * tangents[axis];
  const shortest = ANGLE_SLACK * (first + second);
  return first > shortest && second > shortest && Math.abs(sine) > ANGLE_SLACK;
}

/** Slides the two off-curve points of a pair along the end tangents, by least squares on the gaps across the cubic. */
function balancePair(cubic: Float64Array, tangents: Float64Array, spline: Float64Array): void {
  let aa = DAMPING;
  let ab = 0;
  let bb = DAMPING;
  let ar = 0;
  let br = 0;
  for (let i = 0; i < BALANCE.length; i += 3) {
    const t = BALANCE[i];
    const r = 1 - t;
    const first = BALANCE[i + 1];
    const second = BALANCE[i + 2];
    const last = t * t * t - (t > 0.5 ? 1 - first - second : 0);
    const x = 3 * r * t * (r * cubic[2] + t * cubic[4]) + last * cubic[6] - first * spline[2] - second * spline[4];
    const y = 3 * r * t * (r * cubic[3] + t * cubic[5]) + last * cubic[7] - first * spline[3] - second * spline[5];
    const dx = r * r * cubic[2] + 2 * r * t * (cubic[4] - cubic[2]) + t * t * (cubic[6] - cubic[4]);
    const dy = r * r * cubic[3] + 2 * r * t * (cubic[5] - cubic[3]) + t * t * (cubic[7] - cubic[5]);
    const weight = 1 / (dx * dx + dy * dy + Number.MIN_VALUE * 2 ** 200);
    const a = first * (tangents[0] * dy - tangents[1] * dx);
    const b = second * (tangents[2] * dy - tangents[3] * dx);
    const gap = x * dy - y * dx;
    aa += weight * a * a;
    ab += weight * a * b;
    bb += weight * b * b;
    ar += weight * a * gap;
    br += weight * b * gap;
  }
  const scale = 1 / (aa * bb - ab * ab);
  for (let axis = 0; axis < 2; axis++) {
    spline[2 + axis] += (bb * ar - ab * br) * scale * tangents[axis];
    spline[4 + axis] += (aa * br - ab * ar) * scale * tangents[2 + axis];
  }
}

/** Moves the first and the last off-curve point onto the end tangents. */
function keepTangents(
  cubic: Float64Array,
  tangents: Float64Array,
  spline: Float64Array,
  count: number,
  shortest: number,
): void {
  for (let side = 0; side < 2; side++) {
    const at = side === 0 ? 2 : 2 * count;
    const x = cubic[6 * side];
    const y = cubic[6 * side + 1];
    const along = (spline[at] - x) * tangents[2 * side] + (spline[at + 1] - y) * tangents[2 * side + 1];
    const length = Math.max(along, shortest);
    spline[at] = x + length * tangents[2 * side];
    spline[at + 1] = y + length * tangents[2 * side + 1];
  }
}

/**
 * Two or more quadratics. Those that meet equal intervals of a cubic at their ends and middles have one derivative where
 * they join, so their junctions are midpoints already. Each one's off-curve point is P − h²·P″/8 at its interval's middle.
 */
export function fitSeveral(
  cubic: Float64Array,
  tangents: Float64Array,
  spline: Float64Array,
  count: number,
  shape: boolean,
  shortest: number,
): void {
  const h = 1 / count;
  for (let axis = 0; axis < 2; axis++) {
    const p1 = 3 * cubic[2 + axis];
    const p2 = 3 * cubic[4 + axis] - 2 * p1;
    const p3 = cubic[6 + axis] - p2 - p1;
    for (let i = 1; i <= count; i++) {
      const t = (i - 0.5) * h;
      spline[2 * i + axis] = ((p3 * t + p2) * t + p1) * t - (h * h * (3 * p3 * t + p2)) / 4;
    }
  }
  keepTangents(cubic, tangents, spline, count, shortest);
  if (!shape || count > 2) return;
  balancePair(cubic, tangents, spline);
  keepTangents(cubic, tangents, spline, count, shortest);
}
