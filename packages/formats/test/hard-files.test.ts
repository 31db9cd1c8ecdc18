// Hard files under every target and flag, read back by others' readers. LOWERDEG_CASES=100000 makes the run long,
// LOWERDEG_SEED sets its first seed, and LOWERDEG_FAULTS names a folder for the files that show a fault.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { caseOf, judge } from "./hard/check.js";

const CASES = Number(process.env.LOWERDEG_CASES ?? 600);
const FIRST = Number(process.env.LOWERDEG_SEED ?? 0);
const FOLDER = process.env.LOWERDEG_FAULTS;

function save(name, bytes) {
  if (!FOLDER || !bytes) return;
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, name), bytes);
}

it("a written file is within its bound, and holds only what was asked for", {
  timeout: 200 * CASES + 60_000,
}, async () => {
  const [faults, refusals] = [[], []];
  let changed = 0;
  for (let seed = FIRST; seed < FIRST + CASES; seed++) {
    const made = caseOf(seed);
    const verdict = await judge(made);
    const name = `seed ${seed}, ${made.from} with ${JSON.stringify(made.options)}`;
    faults.push(...verdict.faults.map((fault) => `${name}: ${fault}`));
    if (verdict.refusal) refusals.push(`${name}: ${verdict.refusal}`);
    if (verdict.isChanged) changed++;
    if (verdict.faults.length === 0) continue;
    save(`${seed}.${made.from}`, made.input);
    save(`${seed}-reduced.${made.options.format}`, verdict.bytes);
  }
  expect(faults).toEqual([]);
  // To refuse all that is hard, or to leave it as it is, would be no fault either.
  expect(refusals.length, refusals.join("\n")).toBeLessThanOrEqual(0.02 * CASES + 1);
  expect(changed).toBeGreaterThanOrEqual(0.6 * CASES - 5);
});
