// Where a cubic turns back in x or y between its ends. One coordinate of a cubic stands at `at`, `at + 2` and so on.

/** An extreme this near a whole coordinate lies on it, but for rounding. */
const WHOLE = 1e-9;
/** No node is put nearer to an end than this many units. */
const LEAST_GAP = 2;

/** The parameters between 0 and 1 at which a coordinate turns back, in order. */
function turningPoints(flat: ArrayLike<number>, at: number): number[] {
  const c = flat[at + 2] - flat[at];
  const b = flat[at + 4] - flat[at + 2] - c;
  const a = flat[at + 6] - flat[at + 4] - c - 2 * b;
  // The roots of a·t² + 2b·t + c, in the form that does not cancel.
  const discriminant = b * b - a * c;
  if (!(discriminant > 0)) return [];
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(discriminant));
  return [q / a, c / q].filter((t) => t > 1e-6 && t < 1 - 1e-6).sort((x, y) => x - y);
}

/** De Casteljau's points: the seven coordinates of the two parts. */
function split(flat: ArrayLike<number>, at: number, t: number): number[] {
  const mix = (x: number, y: number) => x + t * (y - x);
  const [a, b, c] = [0, 2, 4].map((k) => mix(flat[at + k], flat[at + k + 2]));
  return [flat[at], a, mix(a, b), mix(mix(a, b), mix(b, c)), mix(b, c), c, flat[at + 6]];
}

/** The values that a coordinate turns back at. */
export const innerExtremes = (flat: ArrayLike<number>, at: number): number[] =>
  turningPoints(flat, at).map((t) => split(flat, at, t)[3]);

/** A cubic's coordinates after its start, with a node at each extreme that lies on a whole coordinate. */
function cutCubic(cubic: readonly number[]): number[] {
  for (const axis of [0, 1]) {
    for (const t of turningPoints(cubic, axis)) {
      const halves = [split(cubic, 0, t), split(cubic, 1, t)];
      const level = Math.round(halves[axis][3]);
      const isApart = [0, 6].every(
        (k) => Math.hypot(halves[0][k] - halves[0][3], halves[1][k] - halves[1][3]) >= LEAST_GAP,
      );
      if (!isApart || halves[axis].slice(2, 5).some((x) => Math.abs(x - level) > WHOLE)) continue;
      halves[axis].fill(level, 2, 5);
      const flat = halves[0].flatMap((x, k) => [x, halves[1][k]]);
      return [...cutCubic(flat.slice(0, 8)), ...cutCubic(flat.slice(6))];
    }
  }
  return cubic.slice(2);
}

/** How far {@link cutAtWholeExtremes} may move a curve besides rounding: it cuts a cubic four times at most. */
export const CUT_SLACK = 8 * WHOLE;

/** Cubics that share their ends, with a node at each extreme that lies on a whole coordinate. */
export function cutAtWholeExtremes(flat: readonly number[]): number[] {
  const cut = flat.slice(0, 2);
  for (let at = 0; at < flat.length - 2; at += 6) cut.push(...cutCubic(flat.slice(at, at + 8)));
  return cut;
}
