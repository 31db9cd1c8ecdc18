// The range that each coordinate of the draft has to stay in: this is what keeps level tangents and extremes exact.
import type { Contour } from "./contour.js";
import { innerExtremes } from "./extremes.js";
import type { Handle, Plan } from "./plan.js";
import type { Workspace } from "./workspace.js";

function narrow({ low, high }: Workspace, at: number, least: number, most: number): void {
  low[at] = Math.max(low[at], least);
  high[at] = Math.min(high[at], most);
}

/** Where some cubics do not pass one of their ends in x or y, some off-curve points may not pass it either. */
function keepInside(
  work: Workspace,
  firstCubic: number,
  lastCubic: number,
  firstPoint: number,
  lastPoint: number,
): void {
  const { source } = work;
  for (let axis = 0; axis < 2; axis++) {
    const start = source[6 * firstCubic + axis];
    const end = source[6 * lastCubic + 6 + axis];
    const lower = Math.min(start, end);
    const upper = Math.max(start, end);
    let least = Math.round(lower);
    let most = Math.round(upper);
    for (let at = 6 * firstCubic + axis; at < 6 * lastCubic + 6; at += 6) {
      const highest = Math.max(source[at + 2], source[at + 4], source[at + 6]);
      if (highest <= upper && Math.min(source[at + 2], source[at + 4], source[at + 6]) >= lower) continue;
      const reached = [source[at + 6], ...innerExtremes(source, at)];
      if (Math.min(...reached) < lower) least = -Infinity;
      if (Math.max(...reached) > upper) most = Infinity;
    }
    for (let point = firstPoint; point <= lastPoint; point++) narrow(work, 2 * point + axis, least, most);
  }
}

/** A curve that turns back at a level must not pass it on its way: so the off-curve point after the handle may not. */
function keepSide(work: Workspace, point: number, axis: number, node: number, step: number): void {
  if (point < 1 || point > work.count) return;
  const { source } = work;
  const at = 6 * node + axis;
  const far = source[at + 2 * step] - source[at];
  const end = source[at + 3 * step] - source[at];
  if (far >= 0 && end > 0) narrow(work, 2 * point + axis, Math.round(source[at]), Infinity);
  if (far <= 0 && end < 0) narrow(work, 2 * point + axis, -Infinity, Math.round(source[at]));
}

function loadEnd(
  work: Workspace,
  { cubics }: Contour,
  { from, to, leeways }: Plan,
  side: number,
  handle: Handle,
): void {
  const { aims, control, origin } = work;
  const { x, y, slope } = cubics[side === 0 ? from : to - 1].aims[side];
  const at = side === 0 ? 2 : 2 * work.count;
  const end = side * (2 * work.count + 2);
  aims[3 * side] = x;
  aims[3 * side + 1] = y;
  aims[3 * side + 2] = slope * leeways[side];
  for (let axis = 0; axis < 2; axis++) {
    // A handle stays on its side of the node, and on its level if it has no side.
    const aim = aims[3 * side + axis];
    narrow(work, at + axis, aim >= 0 ? control[end + axis] : -Infinity, aim <= 0 ? control[end + axis] : Infinity);
    if (aim === 0) keepSide(work, side === 0 ? 2 : work.count - 1, axis, side * work.cubics, side === 0 ? 2 : -2);
  }
  if (!handle) return;
  narrow(work, at, handle[0] - origin[0], handle[0] - origin[0]);
  narrow(work, at + 1, handle[1] - origin[1], handle[1] - origin[1]);
}

/** Sets the range of each coordinate. False if one is empty. */
export function loadRanges(work: Workspace, contour: Contour, plan: Plan, first: Handle, last: Handle): boolean {
  const { source, low, high } = work;
  const size = 2 * work.count + 2;
  for (let at = 2; at < size; at++) {
    low[at] = -Infinity;
    high[at] = Infinity;
  }
  let cubic = 0;
  let point = 0;
  for (let i = 0; i < plan.extremes.length; i++) {
    const { junction, node, axis } = plan.extremes[i];
    // Two off-curve points on one level have their midpoint on it, with a level tangent.
    const level = Math.round(source[6 * node + axis]);
    narrow(work, 2 * junction + axis, level, level);
    narrow(work, 2 * junction + 2 + axis, level, level);
    keepSide(work, junction - 1, axis, node, -2);
    keepSide(work, junction + 2, axis, node, 2);
    keepInside(work, cubic, node - 1, point + 1, junction);
    cubic = node;
    point = junction;
  }
  keepInside(work, cubic, work.cubics - 1, point + 1, work.count);
  loadEnd(work, contour, plan, 0, first);
  loadEnd(work, contour, plan, 1, last);
  for (let at = 2; at < size; at++) if (low[at] > high[at]) return false;
  return true;
}
