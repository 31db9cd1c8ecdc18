// Proves the draft as it is stored. The feet of its junctions only guide the walk, which visits all of both curves.
import { straightBound } from "../cubic/certify.js";
import { boundWithin } from "../cubic/walk.js";
import { SAMPLES, type Workspace } from "./workspace.js";

const cubic = new Float64Array(8);
const quadratic = new Float64Array(6);

/** Loads a cubic and a quadratic, from the cubic's start. Midpoints of whole points are exact. */
function loadPair({ source, control, count }: Workspace, piece: number, index: number): void {
  for (let axis = 0; axis < 2; axis++) {
    const origin = source[6 * piece + axis];
    const at = 2 * index + axis;
    for (let k = 2; k < 8; k += 2) cubic[k + axis] = source[6 * piece + k + axis] - origin;
    quadratic[axis] = (index === 0 ? control[at] : (control[at] + control[at + 2]) / 2) - origin;
    quadratic[2 + axis] = control[at + 2] - origin;
    quadratic[4 + axis] = (index === count - 1 ? control[at + 4] : (control[at + 2] + control[at + 4]) / 2) - origin;
  }
}

/** The parameter of the quadratic, from `least` on, that is about nearest to the cubic's end. */
function footOfNode(least: number): number {
  let s = (least + 1) / 2;
  for (let i = 0; i < 6; i++) {
    let along = 0;
    let speed = 1e-30;
    for (let axis = 0; axis < 2; axis++) {
      const first = 2 * (quadratic[2 + axis] - quadratic[axis]);
      const second = quadratic[4 + axis] - quadratic[axis] - first;
      along += ((second * s + first) * s + quadratic[axis] - cubic[6 + axis]) * (2 * second * s + first);
      speed += (2 * second * s + first) ** 2;
    }
    s = Math.min(1, Math.max(least, s - along / speed));
  }
  return s;
}

/** A proven bound on the draft's Fréchet distance from its source, at most the tolerance; else Infinity. */
export function proveDraft(work: Workspace): number {
  const { count, cubics, tolerance, feet } = work;
  let bound = 0;
  let piece = 0;
  let t = 0;
  for (let index = 0; index < count && bound < Infinity; index++) {
    const junction = index === count - 1 ? cubics : Math.min(cubics, feet[SAMPLES * (index + 1)]);
    let s = 0;
    for (; junction > piece + 1; piece++, t = 0) {
      loadPair(work, piece, index);
      const next = footOfNode(s);
      bound = Math.max(bound, boundWithin(cubic, quadratic, t, 1, s, next, tolerance));
      s = next;
    }
    const end = Math.max(t, junction - piece);
    loadPair(work, piece, index);
    bound = Math.max(bound, boundWithin(cubic, quadratic, t, end, s, 1, tolerance));
    t = end;
  }
  return bound <= tolerance ? bound : Infinity;
}

/** Whether, in one axis, a cubic's ends are whole and its handles are its ends. */
const isWholeLine = (flat: readonly number[], at: number): boolean =>
  flat[at + 2] === Math.round(flat[at]) &&
  flat[at + 2] === flat[at] &&
  flat[at + 4] === Math.round(flat[at + 6]) &&
  flat[at + 4] === flat[at + 6];

/** A proven bound on the Fréchet distance from a cubic, at `flat[at]`, to the line between its rounded ends. */
export function proveLine(flat: readonly number[], at: number): number {
  if (isWholeLine(flat, at) && isWholeLine(flat, at + 1)) return 0;
  for (let axis = 0; axis < 2; axis++) {
    const origin = flat[at + axis];
    for (let k = 2; k < 8; k += 2) cubic[k + axis] = flat[at + k + axis] - origin;
    quadratic[axis] = Math.round(origin) - origin;
    quadratic[2 + axis] = 0;
    quadratic[4 + axis] = Math.round(flat[at + 6 + axis]) - origin;
  }
  // The cubic's chord is a line too, and two lines are furthest apart at an end: so the middle point counts for nothing.
  if (cubic[6] * cubic[6] + cubic[7] * cubic[7] > 1e-100) return straightBound(cubic, quadratic);
  // A loop has no chord: all of it is paired with all of the line.
  const reach = Math.max(Math.hypot(cubic[2], cubic[3]), Math.hypot(cubic[4], cubic[5]), 1e-50);
  return 1.01 * (reach + Math.max(Math.hypot(quadratic[0], quadratic[1]), Math.hypot(quadratic[4], quadratic[5])));
}
