// Every reducer on hard inputs. LOWERDEG_CASES=1000000 makes the run long, and LOWERDEG_SEED sets its first seed.
import { expect, it } from "vitest";
import { caseOf, judge } from "./hard/check.js";

const CASES = Number(process.env.LOWERDEG_CASES ?? 2000);
const FIRST = Number(process.env.LOWERDEG_SEED ?? 0);

it("no bound is too low, ends are kept, best is never worse, and a flaw costs little", {
  timeout: 40 * CASES + 60_000,
}, () => {
  const faults = [];
  let refusals = 0;
  for (let seed = FIRST; seed < FIRST + CASES; seed++) {
    const made = caseOf(seed);
    const verdict = judge(made);
    for (const fault of verdict.faults) faults.push(`seed ${seed}, ${made.name}: ${fault}`);
    if (verdict.refusal) refusals++;
  }
  expect(faults).toEqual([]);
  // A reducer that refused all that is hard would have no faults either.
  expect(refusals).toBeLessThanOrEqual(0.03 * CASES + 1);
});

it.each([
  [603_706, "simplify, shape"],
  [694_591, "spline-l2"],
  [842_795, "interval"],
  [912_463, "shape"],
])("seed %i of %s, which once had a fault, has none", (seed, name) => {
  expect(judge(caseOf(seed, name)).faults).toEqual([]);
});
