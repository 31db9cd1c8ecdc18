import { evaluate } from "@lowerdeg/bspline";
import { expect, it } from "vitest";
import { seeded } from "#test/random";
import { Digits } from "../../src/shared/digits.js";

const MOVE = 1e-3;
const apart = (p, q) => Math.hypot(p[0] - q[0], p[1] - q[1]);
const middleOf = ({ from, to, bulge }) => [
  (from[0] + to[0] + bulge * (to[1] - from[1])) / 2,
  (from[1] + to[1] - bulge * (to[0] - from[0])) / 2,
];

it("a bulge gets the digits that its chord needs", () => {
  const arc = { from: [0, 0], to: [1e5, 0], bulge: 0.123456789012 };
  const [short] = new Digits(MOVE).arcs([arc]);
  expect(short.bulge).not.toBe(arc.bulge);
  expect(apart(middleOf(short), middleOf(arc))).toBeLessThan(MOVE);
});

it("the joints of nearly full arcs get the digits that their bulges need", () => {
  const joint = [100.12344999, 0.55554999];
  const arcs = [
    { from: [0, 0], to: joint, bulge: 500 },
    { from: joint, to: [200, 0], bulge: 0 },
  ];
  expect(apart(middleOf(new Digits(MOVE).arcs(arcs)[0]), middleOf(arcs[0]))).toBeLessThan(MOVE);
});

it("knots get the digits that the curve's speed needs", () => {
  const random = seeded(1);
  const points = Array.from({ length: 6 }, () => [1e5 * random(), 1e5 * random()]);
  const curve = { degree: 3, points, knots: [0, 0, 0, 0, 0.312345678912345, 0.712345678912345, 1, 1, 1, 1] };
  const short = new Digits(MOVE).curve(curve);
  expect(short.knots[4]).not.toBe(curve.knots[4]);
  for (let t = 0; t < 1; t += 1 / 32) expect(apart(evaluate(short, t), evaluate(curve, t))).toBeLessThan(MOVE);
});
