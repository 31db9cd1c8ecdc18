import { reduceL2 } from "@lowerdeg/bernstein";
import { bezierPieces, derivatives, insertKnot } from "@lowerdeg/bspline";
import { expect, it } from "vitest";
import { randomSpline, seeded } from "#test/random";
import { distance } from "#test/sample";

it.each([
  ["at the start", [2e-8]],
  ["at the end", [1 - 2e-8]],
  ["between the only two pieces", [0.5, 0.5 + 1e-5]],
])("a sliver %s costs no piece, no gap and no derivative", (_, knots) => {
  const whole = { ...randomSpline(seeded(1), { degree: 4, spans: 1 }), knots: [0, 0, 0, 0, 0, 1, 1, 1, 1, 1] };
  const { curve } = reduceL2(knots.reduce(insertKnot, whole), { degree: 3, tolerance: 1, ends: "C1" });
  expect(bezierPieces(curve).length).toBeLessThanOrEqual(knots.length + 1);
  expect(curve.points).toHaveLength(3 * bezierPieces(curve).length + 1);
  for (const t of [0, 1]) expect(distance(derivatives(curve, t)[1], derivatives(whole, t)[1])).toBeLessThan(1e-10);
});
