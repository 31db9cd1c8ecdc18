// The fair cubic in other polynomial forms, through all its nodes and with its derivatives there.
import { bezierPieces } from "@lowerdeg/bspline";
import type { Curve, Point } from "@lowerdeg/core";
import { curveKnots } from "@lowerdeg/core/kit";
import { plus, step } from "./plane.js";

const between = (from: Point, to: Point, share: number): Point => plus(from, share, step(from, to));

interface CubicPiece {
  readonly points: readonly Point[];
  readonly from: number;
  readonly to: number;
  /** Whether the next piece goes on from it with the same derivative. */
  readonly flows: boolean;
}

/** The pieces of a cubic whose knots stand once or three times. Its control points that lie on it are kept to the bit. */
export function cubicPieces(cubic: Curve): CubicPiece[] {
  const knots = curveKnots(cubic);
  let [start, last] = [cubic.points[0], 3];
  return bezierPieces(cubic).map(({ curve, from, to }) => {
    while (knots[last + 1] === from) last++;
    const flows = knots[last + 2] > to;
    const points = [start, curve.points[1], curve.points[2], flows ? curve.points[3] : cubic.points[last]];
    start = points[3];
    return { points, from, to, flows };
  });
}

/** The cubic as Bézier pieces. */
export function asCubicPieces(cubic: Curve): Curve {
  const [points, knots] = [[cubic.points[0]], [0, 0, 0, 0]];
  for (const piece of cubicPieces(cubic)) {
    points.push(...piece.points.slice(1));
    knots.push(piece.to, piece.to, piece.to);
  }
  return { degree: 3, knots: knots.concat(knots[knots.length - 1]), points };
}

/** Two quadratics for each piece, with its derivatives at both ends: as a spline, or as Bézier pieces. */
export function asQuadratics(cubic: Curve, asPieces: boolean): Curve {
  const [points, knots] = [[cubic.points[0]], [0, 0, 0]];
  for (const { points: own, from, to, flows } of cubicPieces(cubic)) {
    const [first, second, middle] = [between(own[0], own[1], 3 / 4), between(own[3], own[2], 3 / 4), (from + to) / 2];
    // A point on the curve is stored exactly where its knot stands twice.
    const [hasMiddle, hasEnd] = [asPieces, asPieces || !flows];
    points.push(first, ...(hasMiddle ? [between(first, second, 1 / 2)] : []), second, ...(hasEnd ? [own[3]] : []));
    knots.push(middle, ...(hasMiddle ? [middle] : []), to, ...(hasEnd ? [to] : []));
  }
  return { degree: 2, knots: knots.concat(knots[knots.length - 1]), points };
}

/** The polyline of some points, without repeats, that ends where the cubic does. */
export function asPolyline(given: readonly Point[], cubic: Curve): Curve {
  const all = given.concat([cubic.points[cubic.points.length - 1]]);
  const kept = all.filter((point, i) => i === 0 || point.some((x, d) => x !== all[i - 1][d]));
  const points = (kept.length > 1 ? kept : [kept[0], kept[0]]).map((point) => point.slice());
  return {
    degree: 1,
    knots: [0].concat(
      points.map((_, i) => i / (points.length - 1)),
      1,
    ),
    points,
  };
}
