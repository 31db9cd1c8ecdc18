// How much fitting one curve may take, so that no request runs on.
import { LIMITS, LowerdegError } from "@lowerdeg/core";
import { checkResultSize } from "@lowerdeg/core/kit";

/** The most arcs or Bézier pieces that are fitted to one curve. Each takes as long as ten lines. */
const MOST_CURVED = 100_000;
/** The most segments that a polyline is simplified to. */
const MOST_SIMPLIFIED = 200_000;

/** Throws if a curve is to take too many segments, each of which adds some control points. */
export function checkWorkload(segments: number, points: number, isPolyline: boolean, asked: number): void {
  checkResultSize(segments * points, asked);
  const most = points > 1 ? MOST_CURVED : isPolyline ? MOST_SIMPLIFIED : LIMITS.points;
  if (segments <= most) return;
  throw new LowerdegError(
    "LIMIT_EXCEEDED",
    `the result would pass the limit of ${most} fitted segments; raise the tolerance of ${asked}, or split the curve`,
  );
}
