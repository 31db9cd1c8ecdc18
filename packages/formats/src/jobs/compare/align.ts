// A DXF arc always runs anticlockwise and a circle starts at 0°, whatever the curve did that it stands for.
import { bezierPieces, domain, evaluator, insertKnot } from "@lowerdeg/bspline";
import { type Curve, degreeOf, type Point, sizeOf } from "@lowerdeg/core";
import { concatenate, endOf, reversed } from "../../shared/placement/path.js";
import { apart } from "../../shared/placement/space.js";

const STEPS_PER_PIECE = 8;
const LANDMARKS = 16;
/** Ends that are within this share of a curve's size make a loop. A gap between them stays, and is measured. */
const LOOP_GAP = 1e-3;

const isLoop = (curve: Curve): boolean => apart(endOf(curve, 0), endOf(curve, 1)) <= LOOP_GAP * sizeOf(curve);

/** Some points of each piece of a curve, with their parameters and the length up to them. */
export function stepsAlong(curve: Curve): { t: number; point: Point; passed: number }[] {
  const at = evaluator(curve);
  const [start, end] = domain(curve);
  const breaks = [...new Set(curve.knots?.filter((knot) => knot >= start && knot <= end) ?? [start, end])];
  const steps = [{ t: start, point: at(start), passed: 0 }];
  const count = degreeOf(curve) === 1 ? 1 : Math.max(STEPS_PER_PIECE, Math.ceil(64 / breaks.length));
  for (let i = 1; i < breaks.length; i++) {
    for (let k = 1; k <= count; k++) {
      const t =
        k === count ? breaks[i] : Math.min(breaks[i], breaks[i - 1] + ((breaks[i] - breaks[i - 1]) * k) / count);
      const [point, before] = [at(t), steps[steps.length - 1]];
      steps.push({ t, point, passed: before.passed + apart(point, before.point) });
    }
  }
  return steps;
}

/** The parameter of a curve's point that is nearest to another, about. */
function nearestOn(curve: Curve, point: Point): number {
  const [steps, at] = [stepsAlong(curve), evaluator(curve)];
  let best = { t: steps[0].t, gap: apart(steps[0].point, point) };
  for (let i = 1; i < steps.length; i++) {
    if (apart(steps[i].point, point) - 2 * (steps[i].passed - steps[i - 1].passed) > best.gap) continue;
    let [low, high] = [steps[i - 1].t, steps[i].t];
    for (let round = 0; round < 80; round++) {
      const third = (high - low) / 3;
      if (apart(at(low + third), point) < apart(at(high - third), point)) high -= third;
      else low += third;
    }
    const gap = apart(at(low), point);
    if (gap < best.gap) best = { t: low, gap };
  }
  return best.t;
}

function startedNear(loop: Curve, point: Point): Curve {
  if (apart(endOf(loop, 0), point) <= 1e-9 * sizeOf(loop)) return loop;
  const [t, [start, end]] = [nearestOn(loop, point), domain(loop)];
  const near = (knot: number): boolean => Math.abs(knot - t) <= 1e-9 * (end - start);
  if (near(start) || near(end)) return loop;
  const cut = loop.knots?.find(near);
  const pieces = bezierPieces(cut === undefined ? insertKnot(loop, t) : loop);
  const first = pieces.findIndex(({ from }) => from >= (cut ?? t));
  return concatenate([...pieces.slice(first), ...pieces.slice(0, first)].map(({ curve }) => curve));
}

/** The points at even shares of a curve's length. */
function landmarksOf(curve: Curve): Point[] {
  const steps = stepsAlong(curve);
  const whole = steps[steps.length - 1].passed;
  let i = 1;
  return Array.from({ length: LANDMARKS + 1 }, (_, k) => {
    const wanted = (k / LANDMARKS) * whole;
    while (i < steps.length - 1 && steps[i].passed < wanted) i++;
    const [from, to] = [steps[i - 1], steps[i]];
    const share = (wanted - from.passed) / (to.passed - from.passed) || 0;
    return from.point.map((x, d) => x + share * (to.point[d] - x));
  });
}

/** Whether two paths are loops that start in different places. Simplifying may move a loop's start. */
export const areShiftedLoops = (a: Curve, b: Curve): boolean =>
  isLoop(a) && isLoop(b) && apart(endOf(a, 0), endOf(b, 0)) > 1e-9 * sizeOf(a);

/** The second curve from the start of the first, if both are loops. Its direction stays. */
export const startedWith = (first: Curve, second: Curve): Curve =>
  areShiftedLoops(first, second) ? startedNear(second, endOf(first, 0)) : second;

/** The second curve in the direction of the first and, if both are loops, from the same start. */
export function alignedWith(first: Curve, second: Curve): Curve {
  const isRound = isLoop(first) && isLoop(second);
  const endGap = (side: number): number =>
    apart(endOf(first, 0), endOf(second, side)) + apart(endOf(first, 1), endOf(second, 1 - side));
  if (!isRound) return endGap(1) < endGap(0) / 2 ? reversed(second) : second;
  const started = startedNear(second, endOf(first, 0));
  const [own, others] = [landmarksOf(first), landmarksOf(started)];
  const gap = (points: readonly Point[]): number => own.reduce((sum, point, i) => sum + apart(point, points[i]), 0);
  return gap(others.toReversed()) < gap(others) ? reversed(started) : started;
}
