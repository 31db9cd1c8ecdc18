// A contour that misses its start by a rounding error is closed by a tiny line, whose ends may round to different points.
// So pieces that are far shorter than the grid are taken as points.

/** How far a control point may be moved. It leaves what rounding to the grid needs. */
export const weldReach = (tolerance: number): number => Math.min(0.125, Math.max(tolerance - 0.72, tolerance / 64));

/** Whether the three control points that follow a node in a direction lie within reach of x, y. */
function isNear(flat: readonly number[], node: number, step: number, x: number, y: number, reach: number): boolean {
  for (let k = 3; k > 0; k--) {
    const dx = flat[node + k * step] - x;
    const dy = flat[node + k * step + 1] - y;
    if (!(dx * dx + dy * dy <= reach * reach)) return false;
  }
  return true;
}

/** Draws the cubic that leaves a node into it. The next cubic follows with its handle, and so keeps its tangent. */
function collapse(given: readonly number[], flat: number[], node: number, step: number): void {
  for (let axis = 0; axis < 2; axis++) {
    const far = node + 3 * step + axis;
    for (let k = 1; k <= 3; k++) flat[node + k * step + axis] = flat[node + axis];
    flat[far + step] = flat[far] + (given[far + step] - given[far]);
  }
}

/** Cubics that share their ends, with the tiny ones made points. Both ends stay. It is the same array if none is tiny. */
export function weld(given: readonly number[], reach: number): readonly number[] {
  let flat: number[] | undefined;
  const last = given.length - 2;
  for (let node = last; node > 6; node -= 6) {
    if (!isNear(given, node, -2, (flat ?? given)[node], (flat ?? given)[node + 1], reach)) continue;
    flat ??= [...given];
    collapse(given, flat, node, -2);
  }
  for (let node = 0; node < last - 6 && isNear(given, node, 2, given[0], given[1], reach); node += 6) {
    flat ??= [...given];
    collapse(given, flat, node, 2);
  }
  return flat ?? given;
}

/** The furthest that welding has moved a control point. No point of the curve has moved further. */
export function weldedBy(given: readonly number[], flat: readonly number[]): number {
  let most = 0;
  for (let at = 0; flat !== given && at < given.length; at += 2) {
    most = Math.max(most, Math.hypot(flat[at] - given[at], flat[at + 1] - given[at + 1]));
  }
  return most * (1 + 4 * Number.EPSILON);
}
