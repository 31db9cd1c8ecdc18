import { openFile } from "@lowerdeg/formats";
import { describe, expect, it } from "vitest";
import { extentOf, fixture, rewrite, rewriteWithin } from "../support/fixtures.js";
import { CUBIC, svg } from "./support.js";

const dataOf = (text) => [...text.matchAll(/ d="([^"]*)"/g)].at(-1)[1];
const lettersOf = (text) =>
  dataOf(text)
    .replace(/[^A-DF-Z]/gi, "")
    .toUpperCase();
const curvesOf = ({ after }) => after.drawing().curves.map(({ curve }) => curve);

describe("simplify", () => {
  it.each([
    ["traced.svg", 0.1],
    ["quadratics.svg", 0.5],
  ])("makes one cubic of %s", async (name, tolerance) => {
    const { text } = await rewriteWithin(fixture(name), { simplify: true, tolerance });
    expect(lettersOf(text)).toBe("MC");
    expect(text.length).toBeLessThan(fixture(name).length);
  });

  it("makes one line of a nearly straight side, and rounds the sides that it keeps", async () => {
    const { text } = await rewriteWithin(
      svg('<path d="M0 0L10 .01 20 0 30 .01 40.125 0v40c-9 9-30 9-40 0z"/>', 'viewBox="-9 -9 99 99"'),
      {
        simplify: true,
        tolerance: 0.1,
      },
    );
    expect(dataOf(text)).toBe("M0 0h40.1v40c-9 9-30 9-40 0z");
  });

  it("names a tolerance for screens if the default saves little", async () => {
    const content = svg('<path d="M1.234 5.678c1.111 2.222 3.333 4.444 9.876 0z"/>', 'viewBox="0 0 24 12"');
    expect((await rewrite(content, { simplify: true })).notes).toMatch(/try -t 0.024\./);
    expect((await rewrite(content, { simplify: true, tolerance: 1e-4 })).notes).toBe("");
  });

  it("keeps the text of a side that does not get shorter under arcs", async () => {
    const content = svg('<path d="M0 0L10 .01 20 0 30 .01 40.125 0v40.0000z"/>');
    const { text } = await rewriteWithin(content, { simplify: true, arcs: true, tolerance: 0.1 });
    expect(dataOf(text)).toMatch(/^M0 0h40.125v40.0000z$/i);
  });

  it("does not spell a short reference out", async () => {
    const content = `<!DOCTYPE svg [<!ENTITY a "M1.0001 1.0001 9.0001 2 20 3.0001 9 30z">]>${svg('<path d="&a;"/>')}`;
    for (const arcs of [false, true])
      expect((await rewrite(content, { simplify: true, arcs, tolerance: 0.1 })).text).toBe(content);
  });

  it("never makes a file longer", async () => {
    for (const tolerance of [1e-6, 0.01, 1]) {
      for (const name of ["traced.svg", "round.svg", "flat-arc.svg", "plate.svg", "arrowhead.svg"]) {
        const { bytes } = await rewrite(fixture(name), { simplify: true, shapes: true, tolerance });
        expect(bytes.length).toBeLessThanOrEqual(fixture(name).length);
      }
    }
  });
});

describe("arcs", () => {
  it("are written as A, and true circles are left alone", async () => {
    const round = '<circle r="5"/><path d="M0 0a5 5 0 0 1 10 0"/>';
    const { text } = await rewriteWithin(svg(`${round}<path d="${CUBIC}A9 4 20 0 1 70 20h5t9 9"/>`), {
      arcs: true,
      tolerance: 0.05,
    });
    expect(text).toContain(round);
    expect(lettersOf(text)).toMatch(/^M[AHL]+$/);
    for (const [, rx, ry] of dataOf(text).matchAll(/A([\d.]+) ([\d.]+)/g)) expect(rx).toBe(ry);
  });

  it("meet the tolerance in a group that is scaled unevenly, with a note", async () => {
    const { notes } = await rewriteWithin(svg(`<g transform="scale(9 2)"><path d="${CUBIC}"/></g>`), {
      arcs: true,
      tolerance: 0.05,
    });
    expect(notes).toMatch(/unevenly/);
  });
});

it("shapes turns basic shapes into paths, and is named where it is missing", async () => {
  const options = { degree: 1, tolerance: 0.05 };
  const result = await rewriteWithin(fixture("plate.svg"), { ...options, shapes: true });
  expect(result.text).not.toMatch(/<circle|<rect| rx=/);
  expect(curvesOf(result).every(({ points, degree }) => points.length === 2 || degree === 1)).toBe(true);
  expect((await rewrite(fixture("plate.svg"), options)).notes).toMatch(/1 × circle, 1 × rounded rect.*--shapes/);
});

it("an arc of radius 0 becomes the line that it draws", async () => {
  expect(dataOf((await rewrite(fixture("flat-arc.svg"), { polynomial: true })).text)).toMatch(/^M0 0L10 10C[^A]*$/);
});

it("a curve that turns back is cut at its cusps", async () => {
  expect(lettersOf((await rewriteWithin(fixture("turn-back.svg"), { degree: 1, tolerance: 0.25 })).text)).toBe("MLLL");
});

describe("TrueType", () => {
  const TRUETYPE = { degree: 2, truetype: true };

  it("converts the glyphs of a font, within a thousandth of its em", async () => {
    const { text, summary } = await rewrite(fixture("font.svg"), TRUETYPE);
    expect([lettersOf(text), summary.tolerance]).toEqual([expect.stringMatching(/^MQ+Z$/), 1]);
  });

  it("puts every node on the grid or midway between two points that are, without stubs", async () => {
    const curves = curvesOf(await rewrite(fixture("round.svg"), { ...TRUETYPE, round: true, tolerance: 1 }));
    for (const [i, { points }] of curves.entries()) {
      const [from, control] = points;
      const isImplied = from.every((x, k) => 2 * x === control[k] + curves.at(i - 1).points[1][k]);
      expect(control.every(Number.isInteger) && (isImplied || from.every(Number.isInteger))).toBe(true);
      expect(Math.hypot(...from.map((x, k) => x - points.at(-1)[k]))).toBeGreaterThan(2);
    }
  });
});

describe("what places and styles geometry", () => {
  it.each([
    ["stretched.svg", [100, 50]],
    ["em.svg", [20, 10]],
  ])("is read from %s as a browser does", async (name, extent) => {
    expect(extentOf((await openFile(fixture(name))).drawing())).toEqual(extent);
  });

  it("includes a transform of the root, whose scale counts in the bound", async () => {
    const [{ curve }] = (await openFile(fixture("root-transform.svg"))).drawing().curves;
    expect(curve.points).toEqual([
      [10, -90],
      [90, -90],
    ]);
    const scaled = await openFile(svg(`<path d="${CUBIC}"/>`, 'viewBox="0 0 9 9" transform="scale(4)"'));
    expect(scaled.items[0].scale).toBeCloseTo(4);
  });

  it.each([
    ["animated.svg", /animated/],
    ["css-d.svg", /CSS property d/],
    ["entity.svg", /holds a path/],
  ])("makes a failure of %s, which is kept", async (name, reason) => {
    const result = await rewrite(fixture(name), { degree: 2 });
    expect([result.text, result.summary.failed, result.items()[0].reason]).toEqual([
      `${fixture(name)}`,
      1,
      expect.stringMatching(reason),
    ]);
  });

  it("loses what Inkscape would rebuild the old path from", async () => {
    expect((await rewrite(fixture("path-effect.svg"), { degree: 1, tolerance: 1 })).text).not.toMatch(
      /original-d|path-effect=/,
    );
  });

  it("keeps the direction of an arrowhead", async () => {
    const [from, to] = curvesOf(await rewriteWithin(fixture("arrowhead.svg"), { degree: 1, tolerance: 0.1 })).at(
      -1,
    ).points;
    expect([to[0] - from[0], Math.sign(to[1] - from[1])]).toEqual([0, -1]);
  });

  it("gets a note if it clips", async () => {
    expect((await rewrite(fixture("clipped.svg"), { format: "jsonl" })).notes).toMatch(/clips/);
  });
});

it("one bad path is named and kept, and the rest reduced", async () => {
  const { text, summary } = await rewrite(fixture("one-bad-path.svg"), { degree: 2 });
  expect([summary.reduced, summary.failed, dataOf(text)]).toEqual([1, 1, "M10 80L90 80L50"]);
});

it("points makes a curve through each polyline, and leaves all else", async () => {
  const others = `<rect width="9" height="9"/><path d="${CUBIC}"/>`;
  const content = svg(`<polygon points="0,0 9,1 12,9 3,12"/><path d="M0 0l5 3 5-1 5 4"/>${others}`);
  const { text, summary } = await rewrite(content, { points: true, tolerance: 0.01 });
  expect(text).toMatch(/<path d="M0 0C[^"L]*Z"\/><path d="M0 0C[^"Ll]*"\/>/);
  expect([text.includes(others), summary.reduced]).toEqual([true, 2]);
});
