// The two inner loops of a Bézier fit, written out for the case that nearly every drawing is: a cubic in the plane.
import type { Samples } from "../route/sample.js";

/** A fit's curve, and what it knows of each sample. */
export interface Footing {
  readonly samples: Samples;
  readonly control: Float64Array;
  /** For each sample: the parameter of its foot, and its weight. */
  readonly feet: Float64Array;
  readonly weights: Float64Array;
  /** For each sample: its distance, the vector from its foot, and the unit tangent there. */
  readonly distances: Float64Array;
  readonly gaps: Float64Array;
  readonly tangents: Float64Array;
}

/** A gap counts as across the curve once the square of its cosine with the tangent is below this. */
export const ACROSS = 0.004;
/** No foot moves further in one Newton step. */
export const LONGEST_STEP = 0.1;

/** Moves each foot by up to `projections` Newton steps, keeping their order, and finds the gaps. */
export function dropCubicFeet(
  { samples, control, feet, distances, gaps, tangents }: Footing,
  projections: number,
): void {
  const { count, points } = samples;
  const ax = 3 * (control[2] - control[0]);
  const ay = 3 * (control[3] - control[1]);
  const bx = 3 * (control[4] - control[2]) - ax;
  const by = 3 * (control[5] - control[3]) - ay;
  const cx = control[6] - control[0] - ax - bx;
  const cy = control[7] - control[1] - ay - by;
  for (let i = 0, before = 0; i < count; before = feet[i++]) {
    const isEnd = i === 0 || i === count - 1;
    const x = points[2 * i] - control[0];
    const y = points[2 * i + 1] - control[1];
    let u = isEnd ? Math.sign(i) : Math.max(feet[i], before);
    for (let steps = isEnd ? 0 : projections; ; steps--) {
      const gapX = x - u * (ax + u * (bx + u * cx));
      const gapY = y - u * (ay + u * (by + u * cy));
      const vx = ax + u * (2 * bx + 3 * u * cx);
      const vy = ay + u * (2 * by + 3 * u * cy);
      const along = gapX * vx + gapY * vy;
      const speed = vx * vx + vy * vy;
      const square = gapX * gapX + gapY * gapY;
      if (steps > 0 && along * along > ACROSS * square * speed) {
        const next = Math.max(before, u - LONGEST_STEP, Math.min(1, u + LONGEST_STEP, u + along / speed));
        if (next !== u) {
          u = next;
          continue;
        }
      }
      const scale = speed > 0 && !isEnd && u > before && u < 1 ? 1 / Math.sqrt(speed) : 0;
      gaps[2 * i] = gapX;
      gaps[2 * i + 1] = gapY;
      tangents[2 * i] = vx * scale;
      tangents[2 * i + 1] = vy * scale;
      distances[i] = Math.sqrt(square);
      break;
    }
    feet[i] = u;
  }
}

/** One number that a fit may change: it moves a control point along a vector. */
export interface Unknown {
  readonly point: number;
  readonly vector: readonly number[];
  /** For a handle on a tangent: the end point that it starts from. */
  readonly anchor?: number;
}

/** For the two inner points with themselves and each other: xx, xy and yy. Then x and y of the pull on each. */
const sums = new Float64Array(13);

/** Writes the normal equations for some unknowns: their band, and their right side. */
export function cubicEquations(
  { samples, feet, weights, gaps, tangents }: Footing,
  unknowns: readonly Unknown[],
  drag: number,
  matrix: Float64Array,
  right: Float64Array,
): void {
  const free = 1 - drag;
  sums.fill(0);
  for (let i = 1; i < samples.count - 1; i++) {
    const u = feet[i];
    const a = 3 * u * (1 - u) * (1 - u);
    const b = 3 * u * u * (1 - u);
    const tx = tangents[2 * i];
    const ty = tangents[2 * i + 1];
    const xx = weights[i] * (1 - free * tx * tx);
    const xy = -weights[i] * free * tx * ty;
    const yy = weights[i] * (1 - free * ty * ty);
    const x = xx * gaps[2 * i] + xy * gaps[2 * i + 1];
    const y = xy * gaps[2 * i] + yy * gaps[2 * i + 1];
    sums[0] += a * a * xx;
    sums[1] += a * a * xy;
    sums[2] += a * a * yy;
    sums[3] += a * b * xx;
    sums[4] += a * b * xy;
    sums[5] += a * b * yy;
    sums[6] += b * b * xx;
    sums[7] += b * b * xy;
    sums[8] += b * b * yy;
    sums[9] += a * x;
    sums[10] += a * y;
    sums[11] += b * x;
    sums[12] += b * y;
  }
  for (let row = 0; row < unknowns.length; row++) {
    const { point, vector: v } = unknowns[row];
    right[row] = v[0] * sums[7 + 2 * point] + v[1] * sums[8 + 2 * point];
    for (let column = 0; column <= row; column++) {
      const w = unknowns[column].vector;
      const at = 3 * (point + unknowns[column].point - 2);
      matrix[row * unknowns.length + row - column] =
        v[0] * w[0] * sums[at] + (v[0] * w[1] + v[1] * w[0]) * sums[at + 1] + v[1] * w[1] * sums[at + 2];
    }
  }
}
