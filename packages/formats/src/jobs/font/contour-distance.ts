// The distance between two versions of a contour. Measuring it whole takes milliseconds, and a font has many thousands:
// so both are cut at the nodes that they share, and a section that was seen before is not measured again.
import type { Curve, Point } from "@lowerdeg/core";
import { curveDegree, curveKnots } from "@lowerdeg/core/kit";
import { samePoint } from "../../shared/placement/chain.js";
import { alignedWith } from "../compare/align.js";
import type { Measure } from "../compare/comparison.js";

const MOST_REMEMBERED = 2 ** 16;
/** Rounding moves a node by at most this much in x and y. */
const ROUNDING = 0.5;
/** Above this many units, the nodes may have been paired wrongly, or the contours may start elsewhere. */
const SUSPECT = 8;

/** The indices of the control points that a contour passes through. */
function nodesOf(contour: Curve): number[] {
  const [degree, knots] = [curveDegree(contour), curveKnots(contour)];
  return contour.points.map((_, i) => i).filter((i) => knots[i + 1] === knots[i + degree]);
}

function between(contour: Curve, first: number, last: number): Curve {
  const degree = curveDegree(contour);
  const knots = curveKnots(contour)
    .slice(first + 1, last + degree + 1)
    .map((knot, _, [start]) => knot - start);
  return { degree, points: contour.points.slice(first, last + 1), knots: [0, ...knots, knots[knots.length - 1]] };
}

const isNear = (a: Point, b: Point): boolean => Math.abs(a[0] - b[0]) <= ROUNDING && Math.abs(a[1] - b[1]) <= ROUNDING;

function* sectionsOf(a: Curve, b: Curve): Generator<[Curve, Curve]> {
  const nodes = nodesOf(a).slice(0, -1);
  let [next, from, otherFrom] = [1, 0, 0];
  for (const other of nodesOf(b).slice(1, -1)) {
    let found = next;
    while (found < nodes.length && !isNear(a.points[nodes[found]], b.points[other])) found++;
    if (found >= nodes.length) continue;
    yield [between(a, from, nodes[found]), between(b, otherFrom, other)];
    [next, from, otherFrom] = [found + 1, nodes[found], other];
  }
  yield [between(a, from, a.points.length - 1), between(b, otherFrom, b.points.length - 1)];
}

/** Whether a section is one line, as the readers of fonts give it. */
function isLine({ points, degree }: Curve): boolean {
  return (
    points.length === (degree ?? 0) + 1 &&
    samePoint(points[0], points[1]) &&
    (degree === 2 || samePoint(points[2], points[3]))
  );
}

/** A function that gives a proven bound on the Fréchet distance between two contours. */
export function contourDistance(measure: Measure, tolerance?: number): (a: Curve, b: Curve) => number {
  const known = new Map<string, number>();
  function measureOnce([a, b]: readonly Curve[]): number {
    const sharesEnds = [0, -1].every((end) => samePoint(a.points.at(end) ?? [], b.points.at(end) ?? []));
    if (sharesEnds && isLine(a) && isLine(b)) return 0;
    const [x, y] = a.points[0].map(Math.floor);
    const [own, other] = [a, b].map(({ points, knots }) => `${points.map((p) => [p[0] - x, p[1] - y])} ${knots}`);
    if (own === other) return 0;
    const bound = known.get(`${own} ${other}`) ?? measure(a, b, { metric: "shape", tolerance });
    if (known.size === MOST_REMEMBERED) known.clear();
    known.set(`${own} ${other}`, bound);
    return bound;
  }
  return (a, b) => {
    const startsAlike = isNear(a.points[0], b.points[0]);
    const bound = startsAlike
      ? [...sectionsOf(a, b)].reduce((most, pair) => Math.max(most, measureOnce(pair)), 0)
      : Infinity;
    return bound > SUSPECT ? Math.min(bound, measureOnce([a, alignedWith(a, b)])) : bound;
  };
}
