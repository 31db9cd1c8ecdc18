// The commands of SVG's path data, in absolute coordinates.
import type { Point } from "./geometry.js";

/** What an `A` command states beside its end. */
interface ArcParameters {
  readonly radii: readonly [x: number, y: number];
  /** Of the ellipse's first axis, in degrees. */
  readonly angle: number;
  readonly isLarge: boolean;
  /** Whether it turns from the x axis towards the y axis. */
  readonly turnsForward: boolean;
}

/** A command of path data: the points of a Bézier curve from the current one on, or the two ends of an arc. */
export interface PathCommand {
  readonly points: readonly Point[];
  readonly arc?: ArcParameters;
}

/** An arc by its chord. It needs no centre, so a nearly straight arc loses no digits. */
interface ArcSweep {
  /** The chord, turned by a quarter of the ellipse. */
  readonly across: Point;
  /** Of half the signed sweep. */
  readonly sin: number;
  readonly cos: number;
  /** How far rounding may have moved an arc that is ill-conditioned. */
  readonly uncertainty: number;
}

/**
 * The arc that an `A` command draws (SVG 2, appendix B.2.4), with radii that are too small scaled up (B.2.5). It is
 * undefined if the command draws a line, or nothing.
 *
 * @group Evaluating
 */
export function sweepOf(
  from: Point,
  to: Point,
  { radii, angle, isLarge, turnsForward }: ArcParameters,
): ArcSweep | undefined {
  const [rx, ry] = [Math.abs(radii[0]), Math.abs(radii[1])];
  const radians = rx === ry ? 0 : ((angle % 180) * Math.PI) / 180;
  const [cos, sin] = [Math.abs(radians) === Math.PI / 2 ? 0 : Math.cos(radians), Math.sin(radians)];
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  // The chord, where the ellipse is the unit circle.
  const [u, v] = [(cos * dx + sin * dy) / rx, (cos * dy - sin * dx) / ry];
  const reach = Math.hypot(u, v) / 2;
  if (!(reach > 0 && reach < Infinity)) return undefined;
  const across = [-v * rx * cos - u * ry * sin, u * ry * cos - v * rx * sin];
  const sinHalf = Math.min(1, reach);
  const cosHalf = Math.sqrt((1 - sinHalf) * (1 + sinHalf));
  // Near a half turn the square root magnifies the rounding of `reach`.
  const noise = 8 * Number.EPSILON * (Math.max(rx, ry) / Math.min(rx, ry));
  const swing = reach > 1 + noise ? 0 : Math.min(Math.sqrt(2 * noise), (2 * noise) / cosHalf);
  return {
    across,
    sin: turnsForward ? sinHalf : -sinHalf,
    cos: isLarge ? -cosHalf : cosHalf,
    uncertainty: swing * Math.hypot(across[0], across[1]),
  };
}

/**
 * The direction, of any length, in which a command leaves its start (side 0) or, run backwards, its end (side 1). A
 * control point within `noise` of that end is passed over. It is zero for a command that stays there.
 *
 * @group Evaluating
 */
export function leaving({ points, arc }: PathCommand, side: number, noise = 0): Point {
  const last = points.length - 1;
  const sweep = arc && sweepOf(points[0], points[last], arc);
  if (sweep) {
    const [sign, { across, sin, cos }] = [side ? -1 : 1, sweep];
    return across.map((aside, d) => sign * cos * (points[1][d] - points[0][d]) - sin * aside);
  }
  const [x, y] = points[side * last];
  for (let i = 1; ; i++) {
    const point = points[side ? last - i : i];
    const [dx, dy] = [point[0] - x, point[1] - y];
    if (i === last || dx * dx + dy * dy > noise * noise) return [dx, dy];
  }
}
