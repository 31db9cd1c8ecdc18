import { evaluator } from "@lowerdeg/bspline";
import type { Curve } from "@lowerdeg/core";
import { curveDegree } from "@lowerdeg/core/kit";
import { Box } from "../../shared/placement/box.js";
import { endOf, piecesOf } from "../../shared/placement/path.js";
import { largest } from "../../shared/placement/space.js";

const SAMPLES = 16;
const ROUNDS = 4;

/** The width and the height of some flat curves themselves, and not of their control points, to about seven digits. */
export function extentOf(paths: readonly { readonly curves: readonly Curve[] }[]): { width: number; height: number } {
  const box = new Box();
  const bent: Curve[] = [];
  for (const { curves } of paths) {
    for (const curve of curves) {
      const isStraight = curveDegree(curve) === 1;
      box.add(isStraight ? curve.points : [endOf(curve, 0), endOf(curve, 1)]);
      if (!isStraight) bent.push(curve);
    }
  }
  const reachesOut = ({ points }: Curve, axis: number, sign: number): boolean =>
    points.some((point) => sign * point[axis] > sign * (sign > 0 ? box.high : box.low)[axis]);
  for (const axis of [0, 1]) {
    for (const sign of [1, -1]) {
      // The farthest come first, so that few need a search.
      const reachOf = ({ points }: Curve): number => largest(points, (point) => sign * (point[axis] - side[axis]));
      const side = [...(sign > 0 ? box.high : box.low)];
      const pieces = bent.filter((curve) => reachOf(curve) > 0).flatMap(piecesOf);
      for (const piece of pieces.sort((a, b) => reachOf(b) - reachOf(a))) {
        if (!reachesOut(piece, axis, sign)) continue;
        const at = evaluator(piece);
        // Each round samples again round the farthest sample of the one before.
        for (let round = 0, [best, span] = [0.5, 1]; round < ROUNDS; round++, span *= 2 / SAMPLES) {
          const steps = Array.from({ length: SAMPLES + 1 }, (_, i) => best + span * (i / SAMPLES - 0.5));
          const inside = steps.filter((t) => t >= 0 && t <= 1);
          const points = inside.map((t) => at(t));
          const values = points.map((point) => sign * point[axis]);
          best = inside[values.indexOf(Math.max(...values))];
          box.add(points);
        }
      }
    }
  }
  return box.isEmpty ? { width: 0, height: 0 } : { width: box.high[0] - box.low[0], height: box.high[1] - box.low[1] };
}
