import { LIMITS, LowerdegError, type Point } from "@lowerdeg/core";
import { show, validateCurve } from "@lowerdeg/core/kit";

/** Throws unless `points` is a list of at least `fewest` well-formed points of one dimension. */
export function checkPoints(points: readonly Point[], fewest: number): void {
  if (!Array.isArray(points) || points.length < fewest) {
    const wanted = `a list of ${fewest} or more points, such as [[0, 0], [1, 2]]`;
    throw new LowerdegError("INVALID_GEOMETRY", `points is ${show(points)}; it must be ${wanted}`);
  }
  if (points.length > LIMITS.points)
    throw new LowerdegError(
      "LIMIT_EXCEEDED",
      `${points.length} points are past the limit of ${LIMITS.points}; split them`,
    );
  // As the vertices of a polyline they get the messages that every curve's points get.
  const knots = new Array<number>(points.length + 2).fill(1).fill(0, 0, 2);
  validateCurve(points.length > 1 ? { points, knots } : { points });
}
