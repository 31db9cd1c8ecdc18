// Polylines in files come back as the shapes that they were made from.
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { kinksOf } from "#test/points";
import { rewrite, rewriteWithin } from "../support/fixtures.js";
import { dataIn, subpathsIn } from "../svg/support.js";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const simplified = (name, tolerance, options = {}) =>
  rewriteWithin(fixture(name), { simplify: true, tolerance, ...options });

/** The group codes and values of a DXF file's entities. */
function tagsIn(text) {
  const lines = text.slice(text.indexOf("ENTITIES"), text.indexOf("ENDSEC", text.indexOf("ENTITIES"))).split(/\r?\n/);
  return lines.flatMap((line, i) => (i % 2 && lines[i + 1] ? [[Number(line), lines[i + 1].trim()]] : []));
}

/** The radius of each segment of a file's one closed `LWPOLYLINE`; 0 for a line. */
function radiiIn(text) {
  const vertices = [];
  for (const [code, value] of tagsIn(text)) {
    if (code === 10) vertices.push({ x: Number(value), bulge: 0 });
    else if (code === 20) vertices.at(-1).y = Number(value);
    else if (code === 42) vertices.at(-1).bulge = Number(value);
  }
  return vertices.map(({ x, y, bulge }, i) => {
    const next = vertices[(i + 1) % vertices.length];
    return bulge && Math.hypot(next.x - x, next.y - y) / Math.abs(2 * Math.sin(2 * Math.atan(bulge)));
  });
}

describe("as arcs", () => {
  it("a faceted plate has its four edges, and four arcs of its radius", async () => {
    const radii = radiiIn((await simplified("faceted-plate.dxf", 0.05, { arcs: true })).text);
    expect(radii.map((radius) => Number(radius.toFixed(3))).sort()).toEqual([0, 0, 0, 0, 5, 5, 5, 5]);
  });

  it("a polygon of 36 sides is a circle", async () => {
    const tags = tagsIn((await simplified("circle-36.dxf", 0.05, { arcs: true })).text);
    expect(tags.filter(([code]) => code === 0)).toEqual([[0, "CIRCLE"]]);
    expect(Number(tags.find(([code]) => code === 40)[1])).toBe(10);
  });

  it("an edge that was stored as a cubic is a line", async () => {
    const { text } = await rewrite(fixture("huge-radius.svg"), {
      arcs: true,
      join: true,
      tolerance: "0.02mm",
      format: "dxf",
    });
    expect(Math.max(...radiiIn(text))).toBeLessThan(10);
  });
});

describe("as cubics", () => {
  /** A dead handle leaves the tangent to the next control point. */
  const distinct = (points) => points.filter((point, i) => String(point) !== String(points[i - 1]));

  /** The turns of a subpath in degrees, at its seam too if it is closed. */
  function turnsOf(curves) {
    const isClosed = Math.hypot(...curves[0][0].map((x, d) => x - curves.at(-1).at(-1)[d])) < 1e-9;
    return curves.slice(isClosed ? 0 : 1).map((after) => {
      const [[ax, ay], [bx, by]] = distinct(curves.at(curves.indexOf(after) - 1)).slice(-2);
      const [[cx, cy], [dx, dy]] = distinct(after);
      const turn = Math.atan2(dy - cy, dx - cx) - Math.atan2(by - ay, bx - ax);
      return (Math.abs(Math.atan2(Math.sin(turn), Math.cos(turn))) * 180) / Math.PI;
    });
  }

  it.each([
    ["stair-disc.svg", 1, 4],
    ["stroke-loops.svg", 2, 6],
    ["stroke-fast.svg", 2, 8],
    ["foil-61.svg", 0.05, 9],
  ])("%s has no corner at a tolerance of %f, and at most %i pieces", async (name, tolerance, most) => {
    const [curves] = subpathsIn(dataIn((await simplified(name, tolerance)).text)[0]);
    expect(curves.length).toBeLessThanOrEqual(most);
    expect(Math.max(...turnsOf(curves))).toBeLessThan(3);
  });

  it("a tracer's two blobs have about 14 pieces, and its frame stays", async () => {
    const [blob, frame, hole] = dataIn((await simplified("tracer-output.svg", 1)).text).flatMap(subpathsIn);
    expect(blob.length + hole.length).toBeLessThanOrEqual(16);
    expect(frame.map((curve) => curve.length)).toEqual([2, 2, 2, 2]);
  });

  it("a contour line is smooth, in about 38 points", async () => {
    const { geometry } = (await simplified("contour.dxf", 1)).after.items[0];
    expect([geometry.points.length <= 42, kinksOf(geometry)]).toEqual([true, []]);
  });

  it("animation keys keep their holds", async () => {
    const input = JSON.parse(`${fixture("keys-hold.json")}`);
    const { points } = JSON.parse(
      (await rewrite(JSON.stringify(input), { simplify: true, beziers: true, tolerance: 0.1 })).text,
    );
    expect(points.length).toBeLessThanOrEqual(19);
    expect([points[3], points.at(-4)]).toEqual([input.points[40], input.points[80]]);
  });
});
