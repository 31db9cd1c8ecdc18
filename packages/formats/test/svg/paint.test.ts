import { describe, expect, it } from "vitest";
import { seeded } from "#test/random";
import { fixture, rewrite } from "../support/fixtures.js";
import { dataIn, sampled, subpathsIn, svg } from "./support.js";

const SIMPLIFY = { simplify: true, tolerance: 0.1 };
const WAVE = sampled(40, (t) => [10 + 80 * t, 50 + 9 * Math.sin(6 * t)]);
const MARKER = '<marker id="m" orient="auto" markerWidth="9" markerHeight="9"/>';

const unit = ([x, y]) => [x / Math.hypot(x, y), y / Math.hypot(x, y)];
const leaving = ([from, ...rest]) =>
  unit(rest.map((p) => [p[0] - from[0], p[1] - from[1]]).find((v) => Math.hypot(...v) > 1e-9));
const apart = (p, q) => Math.hypot(p[0] - q[0], p[1] - q[1]);

/** The corners of the square caps of open path data, and the tips of its mitres that stick out by over `least`. */
function cornersOf(data, reach, least) {
  const [curves] = subpathsIn(data);
  const caps = [curves[0], curves.at(-1).toReversed()].flatMap((points) => {
    const [[x, y], [u, v]] = [points[0], leaving(points)];
    return [1, -1].map((side) => [x - reach * (u + side * v), y - reach * (v - side * u)]);
  });
  const tips = curves.slice(1).flatMap((points, i) => {
    const [a, b] = [leaving(curves[i].toReversed()), leaving(points)];
    const length = 2 / apart(a, b);
    const out = unit([a[0] + b[0], a[1] + b[1]]);
    return length <= 4 && reach * (length - 1) > least ? [points[0].map((x, d) => x - reach * length * out[d])] : [];
  });
  return [...caps, ...tips];
}

function expectSameCorners(before, after, reach, tolerance) {
  for (const [own, other] of [
    [before, after],
    [after, before],
  ]) {
    const others = cornersOf(other, reach, 1e-9);
    for (const corner of cornersOf(own, reach, tolerance))
      expect(Math.min(...others.map((point) => apart(point, corner))), `${before} ${after}`).toBeLessThanOrEqual(
        tolerance,
      );
  }
}

describe("a stroke", () => {
  it.each([{}, { arcs: true }, { degree: 1 }])("keeps the mitre of mitre.svg under %j", async (options) => {
    const { text } = await rewrite(fixture("mitre.svg"), { ...SIMPLIFY, ...options });
    expectSameCorners(dataIn(fixture("mitre.svg"))[0], dataIn(text)[0], 4, 0.1);
  });

  it("keeps its mitres and square caps on random paths, which still get shorter", async () => {
    const random = seeded(3);
    const step = (size) => [0, 1].map(() => ((random() - 0.5) * size).toFixed(4));
    for (let round = 0; round < 40; round++) {
      const commands = Array.from({ length: 6 }, () => {
        const size = [0.3, 4, 40][Math.floor(3 * random())];
        return random() < 0.5 ? `l${step(size)}` : `c${step(size)} ${step(size)} ${step(size)}`;
      });
      const data = `M50.0001 50.0001${commands.join(" ")}`;
      const { text } = await rewrite(
        svg(`<path fill="none" stroke="red" stroke-width="6" stroke-linecap="square" d="${data}"/>`),
        SIMPLIFY,
      );
      expect(dataIn(text)[0].length).toBeLessThan(data.length);
      expectSameCorners(data, dataIn(text)[0], 3, 0.1);
    }
  });

  it.each([
    ["a group", (path) => `<g stroke="red" stroke-width="8">${path}</g>`],
    ["a copy", (path) => `<defs>${path}</defs><use href="#p"/><use href="#p" stroke="red" stroke-width="8"/>`],
    ["a rule for hovering", (path) => `<style>path{stroke-width:8} g:hover{stroke:red}</style><g>${path}</g>`],
    [
      "a mask's own ancestors",
      (path) => `<g stroke="red" stroke-width="8"><mask id="k">${path}</mask></g><rect mask="url(#k)"/>`,
    ],
  ])("is known from %s", async (_, around) => {
    const [data] = dataIn(fixture("mitre.svg"));
    const { text } = await rewrite(svg(around(`<path id="p" d="${data}"/>`)), SIMPLIFY);
    expectSameCorners(data, dataIn(text)[0], 4, 0.1);
  });

  it("keeps its dots, and the direction of a short dash", async () => {
    const data = "M10.0001 10.0001z M20.0001 10h0 M30.0001 10l.003 .004";
    const { text } = await rewrite(
      svg(`<path stroke="red" stroke-width="6" stroke-linecap="square" d="${data}"/>`),
      SIMPLIFY,
    );
    const subpaths = subpathsIn(dataIn(text)[0]);
    expect(subpaths).toHaveLength(3);
    expect(leaving(subpaths[2][0])).toEqual([expect.closeTo(0.6, 1), expect.closeTo(0.8, 1)]);
  });

  it("gets a note if the lines that it has to become show their mitres", async () => {
    const content = (join) =>
      svg(`<path stroke="red" stroke-width="30" stroke-linejoin="${join}" d="M40 50q5 -9 10 0"/>`);
    expect((await rewrite(content("miter"), { degree: 1, tolerance: 0.1 })).notes).toMatch(/joins or caps/);
    expect((await rewrite(content("round"), { degree: 1, tolerance: 0.1 })).notes).toBe("");
  });
});

describe("a marker", () => {
  it.each([{}, { arcs: true }, { degree: 1 }])("stays on each vertex of marker-mid.svg under %j", async (options) => {
    expect((await rewrite(fixture("marker-mid.svg"), { ...SIMPLIFY, ...options })).text).toBe(
      `${fixture("marker-mid.svg")}`,
    );
  });

  it("keeps its vertex where curves have to change", async () => {
    const content = svg(`${MARKER}<path marker-mid="url(#m)" d="M0 0C9 0 20 1 30.123 4S50 12 60 20"/>`);
    const { text, notes } = await rewrite(content, { arcs: true, tolerance: 1 });
    expect([text, notes]).toEqual([expect.stringContaining("30.123 4"), expect.stringMatching(/new vertices/)]);
  });

  it("at an end keeps its place and its direction", async () => {
    const { text } = await rewrite(svg(`${MARKER}<path marker-end="url(#m)" d="${WAVE}"/>`), SIMPLIFY);
    const [before, after] = [WAVE, dataIn(text)[0]].map((data) => subpathsIn(data)[0].at(-1).toReversed());
    expect(dataIn(text)[0].length).toBeLessThan(WAVE.length / 3);
    expect(apart(before[0], after[0]) + 13 * apart(leaving(before), leaving(after))).toBeLessThan(0.01);
  });
});

it.each([
  ["dashes", 'stroke="red" stroke-dasharray="3 1"', ""],
  ["text on it", "", '<text><textPath href="#p">a</textPath></text>'],
  ["a motion along it", "", '<g><animateMotion><mpath href="#p"/></animateMotion></g>'],
  ["a motion along it", "", '<g style="offset-path:url(#p)"/>'],
  ["a transform about its box", 'style="transform-box:fill-box;rotate:9deg"', ""],
  ["a stroke that changes", 'stroke="red"', "<style>path:hover{stroke-width:9}</style>"],
  ["a stroke that changes or cannot be read", 'stroke="red" stroke-width="calc(1px + 2%)"', ""],
])("a path with %s is not simplified, and a note says so", async (name, attributes, others) => {
  const content = svg(`<path id="p" ${attributes} d="${WAVE}"/>${others}`);
  for (const arcs of [false, true]) {
    const { text, notes } = await rewrite(content, { ...SIMPLIFY, arcs });
    expect([text, notes]).toEqual([content, expect.stringContaining(`A path with ${name}`)]);
  }
});

describe("a bounding box", () => {
  const heightOf = (text) => {
    const heights = subpathsIn(dataIn(text)[0])[0].map((points) => points.at(-1)[1]);
    return Math.max(...heights) - Math.min(...heights);
  };

  it("keeps its height under the gradient of bbox-gradient.svg", async () => {
    expect(heightOf((await rewrite(fixture("bbox-gradient.svg"), SIMPLIFY)).text)).toBeCloseTo(0.09, 3);
  });

  it.each(['filter="url(#f)"', 'mask="url(#k)"', 'clip-path="url(#c)"'])(
    "keeps it in a group with %s",
    async (effect) => {
      const resources = '<filter id="f"/><mask id="k"/><clipPath id="c" clipPathUnits="objectBoundingBox"/>';
      const path = `<path fill="none" stroke="red" stroke-linejoin="round" d="${dataIn(fixture("bbox-gradient.svg"))}"/>`;
      expect(heightOf((await rewrite(svg(`${resources}<g ${effect}>${path}</g>`), SIMPLIFY)).text)).toBeCloseTo(
        0.09,
        3,
      );
      expect(heightOf((await rewrite(svg(resources + path), SIMPLIFY)).text)).toBe(0);
    },
  );
});

it("a sliver between two shapes keeps its width", async () => {
  const content = svg('<path d="M10 10H50.46V90H10z"/><path d="M50.54 10H90.001V90H50.54z"/>');
  const [left, right] = dataIn((await rewrite(content, SIMPLIFY)).text).map((data) => subpathsIn(data)[0]);
  expect(right[0][0][0] - left[0][1][0]).toBeCloseTo(0.08, 1.5);
});

it("a stroked loop that is smaller than the tolerance keeps a length, without which it paints nothing", async () => {
  const speck = 'd="M10.012 10.013L10.041 10.022L10.023 10.044z"';
  const { text } = await rewrite(
    svg(`<path stroke="red" stroke-width="3" stroke-linejoin="round" ${speck}/>`),
    SIMPLIFY,
  );
  const points = subpathsIn(dataIn(text)[0]).flat(2);
  expect(Math.max(...points.map((point) => apart(point, points[0])))).toBeGreaterThan(0.01);
});

it("a marker stays on a move that draws nothing", async () => {
  const path = `<path marker-start="url(#m)" marker-end="url(#m)" d="M5 5${WAVE}M95 95"/>`;
  const { text, summary } = await rewrite(svg(MARKER + path), SIMPLIFY);
  const starts = subpathsIn(dataIn(text)[0].replace(/[Mm](?=[^A-Za-z]*[Mm])[^A-Za-z]*/, "$&h0")).map(
    ({ start }) => start,
  );
  expect([summary.reduced, starts[0], starts.at(-1)]).toEqual([1, [5, 5], [95, 95].map((x) => expect.closeTo(x, 9))]);
});

it("a variable that a use sets gets a note", async () => {
  const content = `<defs><path id="a" style="stroke-width:var(--w,1)" d="${WAVE}"/></defs><use href="#a" style="--w:9"/>`;
  expect((await rewrite(svg(content), SIMPLIFY)).notes).toMatch(/variable that a use sets/);
});

it("a staircase that is too coarse to smooth keeps its start", async () => {
  const { text, summary } = await rewrite(fixture("coarse-stairs.svg"), { simplify: true, tolerance: 2.1 });
  expect(summary.reduced).toBe(1);
  expect(apart(subpathsIn(dataIn(text)[0])[0].start, [999906.25, 1e6])).toBeLessThanOrEqual(summary.worstBound);
});
