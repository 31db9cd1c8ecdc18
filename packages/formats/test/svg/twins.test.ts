import { describe, expect, it } from "vitest";
import { fixture, rewrite } from "../support/fixtures.js";
import { dataIn, gapOf, pointsAlong, sampled, strayOf, subpathsIn, svg } from "./support.js";

const TARGETS = [
  { simplify: true },
  { simplify: true, degree: 1 },
  { simplify: true, degree: 2 },
  { simplify: true, arcs: true },
];
const rewritten = async (content, options) =>
  dataIn((await rewrite(content, { tolerance: 0.1, ...options })).text).map(subpathsIn);

describe("a shared border", () => {
  it.each(TARGETS)("is one for both fills of shared-edge.svg under %j", async (options) => {
    const [[disc], [, hole]] = await rewritten(fixture("shared-edge.svg"), options);
    expect(disc.length).toBeLessThan(45);
    expect(gapOf(disc, hole)).toBeLessThan(1e-9);
    expect(gapOf(disc, subpathsIn(dataIn(fixture("shared-edge.svg"))[0])[0])).toBeLessThan(0.101);
  });

  const river = (t) => [50 + 9 * Math.sin(7 * t) + 2 * Math.sin(23 * t), 100 * t];
  const lines = (from, to) => sampled(60, (t) => river(from + t * (to - from)));
  const MAP = svg(
    `<path d="${lines(0, 0.5)}${lines(0.5, 1).replace("M", "L")}H0V0z"/><path d="${lines(0.5, 0)}H100V50z"/><path d="M100 50V100${lines(1, 0.5).replace("M", "L")}z"/>`,
  );
  const bankOf = (curves) => curves.filter((points) => points.every(([x]) => x > 20 && x < 80));

  it.each(TARGETS)("is cut where a third shape meets it under %j", async (options) => {
    const [west, north, south] = (await rewritten(MAP, options)).map(([curves]) => bankOf(curves));
    expect(west.length).toBeLessThan(70);
    expect(strayOf(pointsAlong([...north, ...south], 4), pointsAlong(west))).toBeLessThan(1e-9);
  });

  it.each([{ degree: 1 }, { degree: 2 }, { arcs: true }])(
    "is lowered once under %j, whatever its direction",
    async (options) => {
      const content = svg('<path d="M50 0C90 20 20 45 55 100H0V0z"/><path d="M55 100c-35-55 35-80-5-100h50v100z"/>');
      const [west, east] = (await rewritten(content, options)).map(([curves]) => bankOf(curves));
      expect(gapOf(west, east)).toBeLessThan(1e-9);
    },
  );

  it("is found where the file's digits differ", async () => {
    const content = svg(
      '<path d="M50.052 0C90 20 20 45 55.049 100H0V0z"/><path d="M55.051 100C20.001 45 90 20.002 50.049 0H100V100z"/>',
    );
    const [west, east] = (await rewritten(content, { simplify: true })).map(([curves]) => bankOf(curves));
    expect(west).toEqual(east.map((points) => points.toReversed()).reverse());
  });

  it("is hardly left by a path whose neighbour has to stay", async () => {
    const content = svg(
      `<polygon points="${lines(0, 1).replace(/[ML]/g, " ")} 0,100 0,0"/><path d="${lines(1, 0)}H100V100z"/>`,
    );
    const [[curves]] = await rewritten(content, { simplify: true });
    expect(gapOf(bankOf(curves), subpathsIn(lines(0, 1))[0])).toBeLessThan(0.011);
  });
});

describe("a symmetric path", () => {
  const heart = (t) => [
    41.237 + 30 * Math.sin(2 * Math.PI * t) ** 3,
    50 - 25 * Math.cos(2 * Math.PI * t) + 9 * Math.cos(4 * Math.PI * t),
  ];
  const egg = (t) => [
    41.237 + 20 * Math.sin(2 * Math.PI * t) * (1 + Math.cos(2 * Math.PI * t) / 4),
    50 + 30 * Math.cos(2 * Math.PI * t),
  ];
  const PATHS = {
    "a trace with corners on its axis": `${sampled(120, heart)}z`,
    "a trace with vertices on its axis": `${sampled(90, (t) => egg(t + 0.2))}z`,
    "a trace with facets across its axis": `${sampled(90, (t) => egg(t + 1 / 180))}z`,
    "curves, of which one crosses its axis":
      "M31.174 20.315c5.251-7.344 14.875-7.344 20.126 0c9.013 12.605 3.335 30.155-10.063 44.445c-13.398-14.29-19.076-31.84-10.063-44.445z",
    "two subpaths":
      "M10.115 10.345a7.315 7.315 0 0 1 9.125 9.555q-7.335 1.115-9.125-9.555zM72.359 10.345a7.315 7.315 0 0 0-9.125 9.555q7.335 1.115 9.125-9.555z",
  };

  it.each(Object.keys(PATHS))("stays so: %s", async (name) => {
    for (const options of name.includes("trace") ? TARGETS : TARGETS.slice(0, 1)) {
      const { text, summary } = await rewrite(svg(`<path d="${PATHS[name]}"/>`), { tolerance: 0.1, ...options });
      const curves = subpathsIn(dataIn(text)[0]).flat();
      const xs = curves.flatMap((points) => [points[0][0], points.at(-1)[0]]);
      const sum = Math.min(...xs) + Math.max(...xs);
      expect(summary.reduced).toBeGreaterThan(0);
      expect(
        gapOf(
          curves,
          curves.map((points) => points.map(([x, y]) => [sum - x, y])),
        ),
        text,
      ).toBeLessThan(options.arcs ? 0.02 : 1e-9);
      expect(gapOf(curves, subpathsIn(PATHS[name]).flat())).toBeLessThan(summary.worstBound + 0.01);
    }
  });

  it.each([0.2, 1 / 180])("stays smooth across its axis, from the start %d", async (start) => {
    const [[curves]] = await rewritten(svg(`<path d="${sampled(90, (t) => egg(t + start))}z"/>`), { simplify: true });
    const angleOf = (from, to) => Math.atan2(to[1] - from[1], to[0] - from[0]);
    expect(curves.length).toBeLessThan(10);
    for (const [i, points] of curves.entries())
      expect(Math.cos(angleOf(...curves.at(i - 1).slice(-2)) - angleOf(...points))).toBeGreaterThan(Math.cos(0.09));
  });
});
