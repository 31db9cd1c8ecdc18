import { toPiecewise, worldFrame } from "@lowerdeg/bernstein/kit";
import { reduceArcs } from "@lowerdeg/reducers-geometric/path";
import { describe, expect, it } from "vitest";
import { exactlyWithin } from "#test/exact";
import { seeded } from "#test/random";
import { distance, pointAt } from "#test/sample";
import { boundArc } from "../../src/path/certify/arc-bound.js";
import { boundPolyline } from "../../src/path/certify/polyline-bound.js";
import { routeFor, toGoal, worldBound } from "../../src/path/goal.js";
import { ownSpace } from "../../src/path/route/route.js";
import { arcOf, pointsOf, polyline } from "./support.js";

const inPlace = (curve) => toPiecewise(curve, worldFrame(2));

describe("an arc's bound", () => {
  it("counts how far the curve leaves its plane", () => {
    const flat = arcOf(80);
    const points = flat.points.map((point) => [...point, 0]);
    const input = { degree: 3, points: pointsOf("0,0,0 3,0,0.002 6,0,-0.002 9,0,0") };
    expect(reduceArcs({ ...flat, points }, { tolerance: 0.01 }).errorBound).toBeLessThan(1e-9);
    // A ripple in z is within the plane y = 0, unless the path also turns out of that.
    const turning = {
      degree: 3,
      points: [...input.points, ...pointsOf("9,3,0 9,6,0 9,9,0")],
      knots: [0, 0, 0, 0, 1, 1, 1, 2, 2, 2, 2],
    };
    const { arcs, errorBound } = reduceArcs(turning, { tolerance: 0.01 });
    expect(arcs.map(({ bulge }) => bulge)).toEqual([0, 0]);
    expect(errorBound).toBeGreaterThan(pointAt(input, 0.21)[2]);
  });

  it("is none for a curve that goes round once more", () => {
    const [from, to, bulge] = [[10, 0], [0, 10], Math.tan(Math.PI / 8)];
    expect(boundArc(inPlace(arcOf(90)), from, to, bulge, 0)).toBeLessThan(1e-9);
    expect(boundArc(inPlace(arcOf(450)), from, to, bulge, 0)).toBeGreaterThan(10);
  });
});

it("a path's bound counts the rounding of cutting the input up", () => {
  const curve = { degree: 2, points: pointsOf("0,0 0.1,0.7 1,0.3 1.3,0.9"), knots: [0, 0, 0, 1, 3, 3, 3] };
  const route = routeFor(curve, ownSpace(toPiecewise(curve)), toGoal({ tolerance: 1 }, "lines"));
  // A segment whose own bound is 0 ends where the route says that the curve is.
  const joint = { points: [route.endOf(1, 0).stored] };
  expect(exactlyWithin(curve, 1, joint, 0, 1e-300)).toBe(false);
  expect(exactlyWithin(curve, 1, joint, 0, worldBound(route, 0))).toBe(true);
});

describe("the bound of a polyline against a Bézier curve", () => {
  const boundOf = (vertices, points, second, enough = 0) => {
    const part = inPlace(polyline(vertices));
    return boundPolyline(part, points, { first: part.breaks, second }, enough);
  };
  const arch = pointsOf("0,0 1,2 3,2 4,0");

  it("counts the bend between two vertices, and is tight", () => {
    const bound = boundOf(pointsOf("0,0 4,0"), arch, [0, 1]);
    expect([bound >= 1.5, bound < 1.51]).toEqual([true, true]);
    expect(boundOf(pointsOf("0,0 4,0"), arch, [0, 1], 100)).toBeGreaterThanOrEqual(1.5);
  });

  it("counts a way back, whatever the guide says", () => {
    const straight = pointsOf("0,0 5,0 10,0");
    expect(boundOf(pointsOf("0,0 8,0 2,0 10,0"), straight, [0, 0.8, 0.2, 1])).toBeGreaterThanOrEqual(3);
    expect(boundOf(pointsOf("0,0 12,0 10,0"), straight, [0, 1.2, 1])).toBeGreaterThanOrEqual(2);
    expect(boundOf(pointsOf("0,0 6,0"), straight, [0, 0.6])).toBeGreaterThanOrEqual(4);
    expect(boundOf(pointsOf("0,3 5,0 10,0"), straight, [0, 0.5, 1], 100)).toBeGreaterThanOrEqual(3);
  });

  it("counts its own rounding", () => {
    const random = seeded(5);
    for (let i = 0; i < 20; i++) {
      const [line, share] = [{ points: [0, 1].map(() => [random(), random()]) }, 0.75];
      const middle = line.points[0].map((x, d) => x * (1 - share) + share * line.points[1][d]);
      const bound = boundOf([line.points[0], middle, line.points[1]], line.points, [0, share, 1]);
      expect(exactlyWithin(line, share, { points: [middle] }, 0, bound)).toBe(true);
      expect(bound).toBeLessThan(1e-13 * (1 + distance(...line.points)));
    }
  });
});
