// Commands of any kind as cubics, in a flat list of eight numbers for each.
import { type PathCommand, sweepOf } from "@lowerdeg/core/kit";

/**
 * How far the usual cubic for an arc of the unit circle leaves it, along the radius (Goldapp, 1991). Its angle grows
 * all the way, so this bounds their Fréchet distance.
 */
const arcError = (angle: number): number => ((2 / 27) * Math.sin(angle / 4) ** 6) / Math.cos(angle / 4) ** 2;

const MOST_PIECES = 512;

/** Adds the cubics of a command, and returns a bound on their distance from it, which is near `accuracy` at most. */
export function pushCubics(cubics: number[], { points, arc }: PathCommand, accuracy: number): number {
  const from = points[0];
  const to = points[points.length - 1];
  const sweep = arc && sweepOf(from, to, arc);
  if (!sweep) {
    const near = points[1];
    const far = points[points.length - 2];
    // Raising the degree: each handle lies this far along its leg of the control polygon.
    const share = (points.length - 1) / 3;
    const x1 = from[0] + share * (near[0] - from[0]);
    const y1 = from[1] + share * (near[1] - from[1]);
    cubics.push(
      from[0],
      from[1],
      x1,
      y1,
      to[0] + share * (far[0] - to[0]),
      to[1] + share * (far[1] - to[1]),
      to[0],
      to[1],
    );
    return 0;
  }
  const { across, sin, cos, uncertainty } = sweep;
  const angle = 2 * Math.atan2(sin, cos);
  // The squares of two conjugate half diameters add up to those of the half axes.
  const radius = Math.hypot(to[0] - from[0], to[1] - from[1], across[0], across[1]) / (2 * Math.abs(sin));
  let count = Math.ceil(Math.abs(angle) / 1.6);
  while (count < MOST_PIECES && radius * arcError(angle / count) > accuracy) count = Math.ceil(1.3 * count);
  const reach = (4 / 3) * Math.tan(angle / count / 4);
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  // The point and the handle at a fraction of the sweep, from the chord and its quarter turn.
  const stationAt = (fraction: number): number[] => {
    const own = (fraction - 0.5) * angle;
    const along = (sin + Math.sin(own)) / (2 * sin);
    const aside = -(Math.sin((fraction * angle) / 2) * Math.sin(((1 - fraction) * angle) / 2)) / sin;
    const [a, b] = [(reach * Math.cos(own)) / (2 * sin), (reach * Math.sin(own)) / (2 * sin)];
    const [x, y] =
      fraction === 0
        ? from
        : fraction === 1
          ? to
          : [from[0] + along * dx + aside * across[0], from[1] + along * dy + aside * across[1]];
    return [x, y, a * dx + b * across[0], a * dy + b * across[1]];
  };
  for (let i = 1, p = stationAt(0); i <= count; i++) {
    const q = stationAt(i / count);
    cubics.push(p[0], p[1], p[0] + p[2], p[1] + p[3], q[0] - q[2], q[1] - q[3], q[0], q[1]);
    p = q;
  }
  return radius * (arcError(angle / count) + 64 * Number.EPSILON * Math.abs(angle)) + uncertainty;
}

/** Writes x, y and their derivatives at a parameter of a cubic into `out`, from `at` on. */
export function evaluateCubic(cubics: ArrayLike<number>, piece: number, t: number, out: Float64Array, at = 0): void {
  for (let axis = 0, i = 8 * piece; axis < 2; axis++, i++) {
    const a = cubics[i] + t * (cubics[i + 2] - cubics[i]);
    const b = cubics[i + 2] + t * (cubics[i + 4] - cubics[i + 2]);
    const c = cubics[i + 4] + t * (cubics[i + 6] - cubics[i + 4]);
    const left = a + t * (b - a);
    const right = b + t * (c - b);
    out[at + axis] = left + t * (right - left);
    out[at + 2 + axis] = 3 * (right - left);
  }
}

const foot = new Float64Array(4);

/** About where a chain of cubics, on which piece i runs from i to i + 1, is nearest to a point: from `low` to `high`, to well within `limit`. */
export function footOn(
  cubics: ArrayLike<number>,
  x: number,
  y: number,
  guess: number,
  low: number,
  high: number,
  limit: number,
): number {
  let s = guess;
  for (let round = 0; round < 12; round++) {
    const piece = Math.min(Math.floor(s), Math.max(0, Math.ceil(high) - 1));
    evaluateCubic(cubics, piece, s - piece, foot);
    const square = foot[2] * foot[2] + foot[3] * foot[3] + 1e-300;
    const step = ((x - foot[0]) * foot[2] + (y - foot[1]) * foot[3]) / square;
    // Halfway to a limit at most, where a dead handle might hold it.
    s = Math.min((s + high) / 2, Math.max((s + low) / 2, s + step));
    if (step * step * square < limit * limit) break;
  }
  return s;
}

/** A passage as cubics. */
export class CubicChain {
  readonly cubics: number[] = [];
  /** The first piece of each command, and then their number. */
  readonly starts = [0];
  /** About how long the passage is up to each piece, and in all. */
  readonly passed = [0];
  /** For each piece, how far it may be from its command, and how far a result may be from it. */
  readonly errors: number[] = [];
  readonly limits: number[] = [];
  /** For each piece, whether it is a line. */
  readonly isLine: boolean[] = [];

  constructor(commands: readonly PathCommand[], tolerances: readonly number[]) {
    const { cubics: c, passed } = this;
    for (let i = 0; i < commands.length; i++) {
      const error = pushCubics(c, commands[i], tolerances[i] / 100);
      for (let at = 8 * this.limits.length; at < c.length; at += 8) {
        let length = Math.sqrt((c[at + 6] - c[at]) ** 2 + (c[at + 7] - c[at + 1]) ** 2);
        for (let k = at; k < at + 6; k += 2) length += Math.sqrt((c[k + 2] - c[k]) ** 2 + (c[k + 3] - c[k + 1]) ** 2);
        passed.push(passed[passed.length - 1] + length / 2);
        this.errors.push(error);
        this.limits.push(tolerances[i] - error);
        this.isLine.push(commands[i].points.length === 2 && !commands[i].arc);
      }
      this.starts.push(this.limits.length);
    }
  }
}
