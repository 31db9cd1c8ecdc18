import { describe, expect, it } from "vitest";
import { expectError } from "#test/errors";
import { randomSpline, seeded } from "#test/random";
import { poseProblem } from "../../src/engine/cut/problem.js";
import { Meter } from "../../src/engine/meter.js";
import { sizeOf, solve } from "../../src/engine/solve.js";
import { simplifications } from "../../src/simplify.js";
import { smallestPair } from "../../src/surface/fit/ladder.js";

it("best goes as far as its meter lets it, and what it has by then is proven", () => {
  const curve = randomSpline(seeded(1), { degree: 5, spans: 200 });
  const pose = () => poseProblem([curve], { degree: 3, tolerance: 1e-3 });
  const [none, some, all] = [0, 1e6, Infinity].map((allowance) =>
    solve({ ...pose(), meters: { fast: new Meter(0), best: new Meter(allowance) } }, "best"),
  );
  expect(none).toEqual(solve(pose()));
  expect(sizeOf(some)).toBeLessThan(sizeOf(none));
  expect(sizeOf(some)).toBeGreaterThan(sizeOf(all));
  expect(some.errorBounds[0]).toBeLessThanOrEqual(1e-3);
});

it("a fit whose corners alone cost more than the input is given up", () => {
  const [problem] = simplifications([randomSpline(seeded(1), { degree: 1, spans: 50 })], {
    degree: 3,
    tolerance: 1e-3,
  });
  expectError(() => solve({ ...problem, toBeat: 51 }), "LIMIT_EXCEEDED", /fewer than 51/);
});

describe("the smallest pair of rungs", () => {
  const ladder = (gain) => (level) => (level < 9 ? { rows: 4 + level, gain } : undefined);
  const search = (meter) =>
    smallestPair([ladder(0), ladder(1)], Infinity, meter, ([u, v]) => {
      meter.spend(1);
      return v.rows >= 11 || u.rows >= 6 ? [u.rows, v.rows] : undefined;
    });

  it("is found though the climb goes the wrong way", () => expect(search(new Meter(99))).toEqual([6, 4]));
  it("gives way to the first that did once the meter is spent", () => expect(search(new Meter(7))).toEqual([4, 11]));
  it("gives way to a larger one, and not to none, if it is spent early", () =>
    expect(search(new Meter(0))).toEqual([7, 7]));
});
