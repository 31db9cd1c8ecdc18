import { checkOptions, OPTIONS, targetOf } from "@lowerdeg/core/kit";
import { expect, it } from "vitest";
import { expectError } from "#test/errors";

it.each([
  [{}, "spline", false],
  [{ polynomial: true }, "spline", true],
  [{ arcs: true, beziers: false }, "arcs", false],
  [{ beziers: true }, "beziers", true],
  [{ beziers: true, truetype: true }, "truetype", true],
])("%j asks for %s", (options, kind, dropsWeights) => {
  expect(targetOf(options)).toMatchObject({ kind, dropsWeights });
});

it("leaves to a file's format what an option needs, but no conflict", () => {
  expectError(() => checkOptions({ corner: 0 }), "INVALID_OPTION", /corner goes with arcs, beziers/);
  expect(() => checkOptions({ corner: 0 }, OPTIONS, false)).not.toThrow();
  expectError(() => checkOptions({ arcs: true, truetype: true }, OPTIONS, false), "INVALID_OPTION", /arcs does not go/);
});

it("takes a value that asks for nothing with any other option", () => {
  expect(() => checkOptions({ smooth: true, round: false, arcs: false, polynomial: true })).not.toThrow();
  expectError(() => checkOptions({ smooth: false }), "INVALID_OPTION", /smooth goes with/);
});
