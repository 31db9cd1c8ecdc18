// What writing may move, on inputs where a small change of one number moves the curve by much more.
import { describe, expect, it } from "vitest";
import { seeded } from "#test/random";
import { sampledError } from "#test/sample";
import { budgetOf, totalOf } from "../../src/shared/budget.js";
import { Digits } from "../../src/shared/digits.js";
import { readyTask } from "../../src/shared/path-task.js";
import { conicAsArc, joinBulges, writable } from "../../src/shared/placement/bulges.js";
import { samplesOf, strayPoint } from "../hard/measure.js";
import { overChord, spline } from "../hard/pieces.js";

const piecesOf = (arcs) => arcs.flatMap(({ from, to, bulge }) => overChord(from, to, 4 * Math.atan(bulge)));
const expectWithin = (arcs, others, reach) =>
  expect(strayPoint(samplesOf(piecesOf(arcs)), piecesOf(others), reach)).toBeUndefined();
const arc = (from, to, bulge) => ({ from, to, bulge });

describe("fewer digits move no further than they may", () => {
  const MOVE = 1e-4;
  const random = seeded(5);

  it.each([
    ["the bulge of a long arc", () => [arc([0, 0], [1e5, 0], random())]],
    ["a long arc that is all but straight", () => [arc([0, 0], [1e3, 0], 1e-5 * random())]],
    ["the joint of an arc that is nearly a circle", (joint) => [arc([0, 0], joint, 100), arc(joint, [9, 9], 0)]],
  ])("%s", (_, make) => {
    for (let trial = 0; trial < 10; trial++) {
      const arcs = make([1 + random(), random()]);
      expectWithin(arcs, new Digits(MOVE).arcs(arcs), MOVE);
    }
  });

  it("the knots of a spline that moves fast", () => {
    const points = [0, 1e4, -1e4, 2e4, 0].map((y, x) => [1e4 * x, y]);
    const curve = { degree: 3, points, knots: [0, 0, 0, 0, 1 / 3, 1, 1, 1, 1] };
    expect(sampledError(curve, new Digits(MOVE).curve(curve))).toBeLessThanOrEqual(MOVE);
  });
});

describe("a file's own arcs count", () => {
  it("a gap that is closed at the end of an arc that is nearly a circle, many times over", () => {
    const given = [arc([0, 0], [1, 0], 50), arc([1.001, 0], [2, 0], 60)];
    const { arcs, moved } = joinBulges(given.map((each) => ({ arcs: [each] })));
    expectWithin(given, arcs, moved);
  });

  it.each([
    ["a weight", [1, 1], Math.SQRT1_2 + 1e-6],
    ["a middle point", [1 + 5e-7, 1 - 5e-7], Math.SQRT1_2],
  ])("%s that is off by what passes for noise far from the origin", (_, middle, weight) => {
    const points = [[1, 0], middle, [0, 1]].map((point) => point.map((x) => x + 1e6));
    const weights = [1, weight, 1];
    const found = conicAsArc(points, weights);
    const conic = spline({ degree: 2, knots: [0, 0, 0, 1, 1, 1], points, weights });
    expect(strayPoint(samplesOf(conic), piecesOf([found]), found.moved + 1e-9)).toBeUndefined();
  });

  it("the sagitta of one that becomes a line", () => {
    const flat = arc([0, 0], [100, 0], 1e-8);
    const curve = { points: [flat.from, flat.to] };
    const { ready, budget } = readyTask(0, curve, { degree: 2, arcs: true }, budgetOf(1), { arcs: [flat] });
    expect(ready.arcs[0].bulge).toBe(0);
    expectWithin([flat], ready.arcs, totalOf(budget) + 1e-13);
  });

  it("the spacing of doubles at the centre of one that is written by it", () => {
    const { arcs, moved } = writable({ arcs: [arc([0, 0], [1, 0], 1e-6)] }, 0, true);
    expect(arcs[0].bulge).toBe(1e-6);
    expect(moved).toBeGreaterThan(2.5e5 * Number.EPSILON);
  });
});
