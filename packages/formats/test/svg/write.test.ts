import { expect, it } from "vitest";
import { expectError } from "#test/errors";
import { randomSpline, seeded } from "#test/random";
import { readSvg, writeSvg } from "../../src/svg/index.js";
import { sampledGap, textOf } from "../shared/placement/support.js";

const write = (curves, unit?) => writeSvg({ curves, unit, omitted: {} });
const line = (...points) => ({ curve: { points } });

it.each(["clamped", "unclamped", "periodic"])("writes %s splines as one unbroken path each", (form) => {
  const curves = [1, 2, 3].map((degree) => ({ curve: randomSpline(seeded(degree), { degree, form }) }));
  const { bytes } = write(curves);
  expect(sampledGap({ curves }, readSvg(bytes).drawing())).toBeLessThan(1e-4);
  expect(textOf(bytes).match(/M/g)).toHaveLength(3);
  expect(textOf(bytes).match(/Z/g) ?? []).toHaveLength(form === "periodic" ? 3 : 0);
});

it.each([
  ["mm", 1],
  ["in", 25.4],
  ["m", 1000],
  ["ft", 304.8],
])("writes %s at true size", (name, millimetres) => {
  const { unit } = readSvg(write([line([1e7, 3], [1e7 + 123.456, 50])], { name, millimetres }).bytes);
  expect(unit).toEqual({ name, millimetres: expect.closeTo(millimetres, 9) });
});

it("turns y down, closes paths, and counts what it projects", () => {
  const { bytes, notes } = write([line([0, 0, 1], [1, 2, 1]), { ...line([1, 2], [3, 3], [0, 0]), continues: true }]);
  expect(textOf(bytes)).toContain('d="M0 0 L1 -2 Q3 -3 0 0 Z"');
  expect(notes).toEqual(["Projected onto the xy plane (1 curve)."]);
});

it("keeps ids and layer names as text, and ids unique", () => {
  const name = '"><script>&amp;';
  const drawn = { ...line([0, 0], [1, 1]), id: name, layer: name };
  const { bytes } = write([drawn, drawn]);
  expect(textOf(bytes)).not.toContain("<script");
  expect(readSvg(bytes).drawing().curves).toMatchObject([
    { id: name, layer: name },
    { id: `${name}-2`, layer: name },
  ]);
});

it("refuses what path data cannot hold", () => {
  expectError(
    () => write([{ id: "rib", curve: randomSpline(seeded(1)) }]),
    "UNSUPPORTED",
    /"rib" has degree 5.*reduce it first/,
  );
  expectError(
    () => write([{ curve: randomSpline(seeded(1), { degree: 2, rational: true }) }]),
    "UNSUPPORTED",
    /is rational/,
  );
});

it("sees a level drawing from above, whatever noise its heights have", () => {
  const { bytes } = write([line([0, 0, 1e-6], [9, 1e-6, 0], [4, 0, -1e-6])]);
  expect(textOf(bytes)).toContain('d="M0 0 Q9 -0.000001 4 0"');
});
