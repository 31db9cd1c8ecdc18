import { reduceFile } from "@lowerdeg/formats";
import { reducePathData } from "@lowerdeg/formats/path-data";
import { simplifyPaths } from "@lowerdeg/formats/svgo";
import { optimize } from "svgo";
import { describe, expect, it } from "vitest";
import { expectError } from "#test/errors";
import { seeded } from "#test/random";
import { fixture } from "../support/fixtures.js";
import { dataIn, gapOf, sampled, subpathsIn, svg } from "../svg/support.js";

const MIXED = "M5.125 5.5h10.333c5 0 9 4 9 9s-4 9-9 9q-2 3-5 1t-5 5a6 3 20 1 0-8-8z m1 1l2.0001 3";

describe("reducePathData", () => {
  it.each([
    [{ degree: 1 }, /[csqta]/i],
    [{ degree: 2 }, /[csa]/i],
    [{ truetype: true }, /[csa]/i],
    [{ arcs: true }, /[csqt]/i],
    [{ beziers: true, simplify: true }, /a/i],
    [{ degree: 1, simplify: true }, /[csqta]/i],
    [{ simplify: true }, /\d\.\d{4}/],
  ])("meets %j within its bound", (options, absent) => {
    const { d, errorBound } = reducePathData(MIXED, { ...options, tolerance: 0.05 });
    expect(d).not.toMatch(absent);
    expect(errorBound).toBeLessThanOrEqual(0.05);
    for (const [i, curves] of subpathsIn(MIXED).entries())
      expect(gapOf(curves, subpathsIn(d)[i])).toBeLessThan(errorBound + 0.005);
  });

  it("never makes random data longer, or moves it by more than its bound", () => {
    const random = seeded(5);
    const numbers = (count, size) =>
      Array.from({ length: count }, () => ((random() - 0.5) * size).toFixed(3)).join(" ");
    for (let round = 0; round < 60; round++) {
      const commands = Array.from({ length: 6 }, () => {
        const [letter, count] = [
          ["l", 2],
          ["h", 1],
          ["c", 6],
          ["s", 4],
          ["q", 4],
          ["t", 2],
        ][Math.floor(6 * random())];
        return letter + numbers(count, [0.2, 2, 20][Math.floor(3 * random())]);
      });
      const data = `M${numbers(2, 99)}${commands.join("")}`;
      const { d, errorBound } = reducePathData(data, { simplify: true, tolerance: 0.3 });
      expect(d.length).toBeLessThan(data.length);
      expect(errorBound).toBeLessThanOrEqual(0.3);
      expect(gapOf(subpathsIn(data)[0], subpathsIn(d)[0]), data).toBeLessThan(errorBound + 0.01);
    }
  });

  it("makes one line of lines that go one way, and keeps those that turn back", () => {
    const simplified = (data) => reducePathData(data, { simplify: true, tolerance: 0.1 }).d;
    expect(simplified("M0 0L4 .01L7 -.01L10 0")).toBe("M0 0h10");
    expect(simplified("M0 0L7 .001L4 -.001L10 0")).toBe("M0 0h7-3 6");
    expect(simplified("M0 0L5 .001L4.7 -.001L10 0")).toBe("M0 0h5-.3 5.3");
  });

  it("minds a stroke that it is told of", () => {
    const [data] = dataIn(fixture("mitre.svg"));
    const count = (stroke?) => subpathsIn(reducePathData(data, { simplify: true, tolerance: 0.1, stroke }).d)[0].length;
    expect([count(), count({ width: 8, join: "round", cap: "round" }), count({ width: 8 })]).toEqual([2, 2, 4]);
  });

  it.each(["", "none", "M1 1", "M0 0h9"])("gives %j back", (data) => {
    expect(reducePathData(data, { simplify: true })).toEqual({ d: data, errorBound: 0, notes: [] });
  });

  it("names what is wrong", () => {
    expectError(() => reducePathData("M0 0L1 x"), "INVALID_GEOMETRY", /^character 8: .* needs a number/);
    expectError(() => reducePathData(undefined), "INVALID_GEOMETRY", /is text/);
    expectError(() => reducePathData(MIXED, { tolerence: 1 }), "INVALID_OPTION", /"tolerence"/);
    expectError(() => reducePathData(MIXED, { arcs: true, beziers: true }), "INVALID_OPTION");
    expectError(() => reducePathData(MIXED, { stroke: { width: -1 } }), "INVALID_OPTION", /stroke.width/);
    expectError(() => reducePathData(MIXED, { degree: 2, tolerance: 1e-18 }), "TOLERANCE_UNREACHABLE", /^command 2 /);
  });
});

describe("the svgo plugin", () => {
  const wave = sampled(40, (t) => [8 * t, Math.sin(6 * t)]);
  const SCALED = svg(
    `<style><![CDATA[g > .a{transform:scale(9)}]]></style><g><path class="a" id="&quot;&lt;" d="${wave}"/></g>`,
  );

  it.each([
    SCALED,
    ...["mitre", "marker-mid", "shared-edge", "bbox-gradient", "css-morph"].map((name) => `${fixture(`${name}.svg`)}`),
  ])("does what simplify does, in one pass of many: %#", async (text) => {
    const { bytes } = await reduceFile(text, { degree: 3, simplify: true, tolerance: 0.1 });
    const { data } = optimize(text, { multipass: true, plugins: [simplifyPaths({ tolerance: 0.1 })] });
    expect(dataIn(data)).toEqual(dataIn(Buffer.from(bytes)));
  });

  it("tells what it leaves alone", () => {
    const notes = [];
    const plugins = [simplifyPaths({ tolerance: "0.1mm", onNote: (note) => notes.push(note) })];
    for (const name of ["marker-mid.svg", "css-morph.svg"]) optimize(`${fixture(name)}`, { plugins });
    expect(notes.join(" ")).toMatch(/marker on each vertex.*path 1: .*morph/);
  });

  it("refuses a bad option when it is made", () => {
    expectError(() => simplifyPaths({ tolerance: -1 }), "INVALID_OPTION");
    expectError(() => simplifyPaths({ precision: 2 }), "INVALID_OPTION", /"precision"/);
  });
});
