import { attempt, openFile, reduceFile } from "@lowerdeg/formats";
import { reduce } from "@lowerdeg/reduce";
import { describe, expect, it } from "vitest";
import { budgetOf, leftOf, spend, totalOf } from "../../src/shared/budget.js";
import { drawingTask } from "../../src/shared/path-task.js";

const STEPS = ["reading", "levelling", "joining", "writing"];
const quintic = {
  points: [
    [0, 0],
    [1, 3],
    [3, 4],
    [5, -1],
    [7, 2],
    [9, 0],
  ],
};
/** A double from 2^-40 on, as an exact whole number. */
const exact = (x) => BigInt(x * 2 ** 100);
const spending = (allowed, distances) =>
  distances.reduce((budget, distance, i) => spend(budget, STEPS[i % STEPS.length], distance), budgetOf(allowed));
const distancesFrom = (seed) => Array.from({ length: 2 + (seed % 7) }, (_, i) => (1.5 + Math.sin(seed * 7 + i)) / 30);
const seeds = [...Array(500).keys()];

describe("a budget", () => {
  it("has a total that is never below the exact sum", () => {
    for (const distances of seeds.map(distancesFrom)) {
      const sum = distances.reduce((total, distance) => total + exact(distance), 0n);
      expect(exact(totalOf(spending(1, distances)))).toBeGreaterThanOrEqual(sum);
    }
  });

  it("is within what it allows after a fit that takes all that is left", () => {
    for (const seed of seeds) {
      const budget = spending(1 + seed / 7, distancesFrom(seed));
      const total = totalOf(spend(budget, "fitting", leftOf(budget)));
      expect(total).toBeLessThanOrEqual(budget.allowed);
      expect(total).toBeGreaterThan(budget.allowed * (1 - 1e-13));
    }
  });

  it("pays for levelling and for writing before the fit", () => {
    const curve = { points: quintic.points.map(([x, y], i) => [x, y, i === 2 ? 0.005 : 0]) };
    const { geometry, options, rounding, slack } = drawingTask(0, curve, { degree: 3 }, spending(1, [0.25]));
    expect(geometry.points[2][2]).toBe(0);
    expect(slack).toBe(0.001);
    expect(rounding).toBeCloseTo(0.256, 12);
    expect(options.tolerance).toBeCloseTo(0.744, 12);
  });
});

describe("the last check", () => {
  const settings = { degree: 3, tolerance: 0.01 };
  const honest = (calls) => calls.map((call) => attempt(call, reduce));
  const withTasks = async (change) => {
    const file = await openFile(JSON.stringify(quintic));
    return { ...file, plan: (request) => file.plan(request).map(change) };
  };
  const expectFailure = async (file, run, reason) => {
    const reduced = await reduceFile(file, settings, run);
    expect(reduced.items()).toMatchObject([
      { status: "failed", code: "TOLERANCE_UNREACHABLE", reason: expect.stringMatching(reason) },
    ]);
    expect((await reduced.open()).items[0].geometry.points).toEqual(quintic.points);
  };

  it.each([0.0101, Number.NaN])("fails an item whose reducer reports a bound of %d", async (errorBound) => {
    const run = (calls) => honest(calls).map((outcome) => ({ ...outcome, errorBound }));
    await expectFailure(JSON.stringify(quintic), run, /fitting (1.01|NaN)/);
  });

  it("fails an item whose task spent what it also gave to the fit", async () => {
    const file = await withTasks((task) => ({ ...task, budget: spend(task.budget, "joining", 0.009) }));
    await expectFailure(file, honest, /joining 0.9, fitting/);
  });

  it("holds a task to the request, whatever the task allows itself", async () => {
    const file = await withTasks((task) => ({ ...task, budget: budgetOf(1), options: { degree: 3, tolerance: 1 } }));
    await expectFailure(file, honest, /fitting/);
  });

  it("names the step that leaves nothing for a fit", async () => {
    const budget = spending(0.01, [0.02]);
    const file = await withTasks((task) => ({ ...task, budget, options: { degree: 3, tolerance: leftOf(budget) } }));
    await expectFailure(file, honest, /reading 2;/);
  });

  it("adds the rounding of a task that has no budget", async () => {
    const options = { degree: 3, tolerance: 0.004 };
    const file = await withTasks(({ item, geometry }) => ({ item, geometry, options, rounding: 0.005 }));
    const { summary } = await reduceFile(file, settings);
    expect(summary.worstBound).toBeCloseTo(reduce(quintic, options).errorBound + 0.005, 14);
  });
});

it.each(["json", "dxf"])("a conversion to %s counts the gap that a join closes between cubics", async (format) => {
  const curves = [
    {
      points: [
        [0, 0],
        [1, 3],
        [3, 4],
        [5, 0],
      ],
    },
    {
      points: [
        [5, 0.008],
        [6, -3],
        [9, 4],
        [10, 0],
      ],
    },
  ];
  const lines = curves.map((curve) => `${JSON.stringify(curve)}\n`).join("");
  const { summary } = await reduceFile(lines, { degree: 3, tolerance: 0.1, join: true, format });
  expect(summary.paths.open).toBe(1);
  expect(summary.worstBound).toBeGreaterThanOrEqual(0.008);
});
