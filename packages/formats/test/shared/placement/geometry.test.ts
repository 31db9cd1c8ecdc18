import { describe, expect, it } from "vitest";
import { pointAt, sampledError } from "#test/sample";
import {
  compose,
  mapPoint,
  planeMap,
  planeStretch,
  rotation,
  scaling,
  translation,
} from "../../../src/shared/placement/affine.js";
import { chordArc, ellipseArc } from "../../../src/shared/placement/arc.js";
import { continuousParts, splitAtJumps } from "../../../src/shared/placement/chain.js";
import { uniqueNames } from "../../../src/shared/tally.js";
import { samplesOf } from "./support.js";

describe("affine maps", () => {
  it("apply the last map first, and turn exactly by right angles", () => {
    expect(mapPoint(compose(translation([1, 0]), rotation(450), scaling(2, 3)), [1, 1])).toEqual([-2, 2, 0]);
  });

  it("stretch by the larger singular value", () => {
    expect(planeStretch(planeMap(1, 0, 1, 1))).toBeCloseTo((1 + Math.sqrt(5)) / 2, 14);
    expect(planeStretch(compose(rotation(20), scaling(-7, 2), rotation(50)))).toBeCloseTo(7, 13);
  });
});

describe("arcs", () => {
  it.each([1, 90, 200, 360, -270])("lie on their ellipse through %d degrees", (sweep) => {
    for (const [x, y] of samplesOf(ellipseArc([1, 2], [3, 0], [0, 5], 17, sweep))) {
      expect(Math.hypot((x - 1) / 3, (y - 2) / 5)).toBeCloseTo(1, 14);
    }
  });

  it("close exactly after a full turn", () => {
    const { points } = ellipseArc([0.1, 0.2], [3, 1], [-1, 3], 17.3, 360);
    expect(points.at(-1)).toEqual(points[0]);
  });

  it("keep their height when they are nearly straight", () => {
    expect(pointAt(chordArc([0, 0], [2, 0], [0, 2], 2e-12, 1), 0.5)[1] / 1e-12).toBeCloseTo(-1, 12);
  });
});

describe("knots that stand more often than the degree", () => {
  const points = [
    [0, 0],
    [1, 2],
    [2, 2],
    [3, 0],
    [3, 0],
    [4, -2],
    [5, -2],
    [6, 0],
  ];
  const curve = { degree: 3, points, knots: [0, 0, 0, 0, 1, 1, 1, 1, 3, 3, 3, 3], weights: [1, 2, 1, 2, 4, 1, 3, 1] };

  it("split a curve only where it jumps", () => {
    expect(splitAtJumps(curve)).toEqual([curve]);
    expect(splitAtJumps({ ...curve, points: points.with(4, [3, 1]) }).map((part) => part.points.length)).toEqual([
      4, 4,
    ]);
  });

  it("are thinned out where it does not, without moving it", () => {
    const [part, ...others] = continuousParts(curve);
    expect(others).toEqual([]);
    expect(part.knots).toEqual([0, 0, 0, 0, 1, 1, 1, 3, 3, 3, 3]);
    expect(sampledError(curve, part)).toBeLessThan(1e-14);
  });
});

it("makes names unique, even against names that look made", () => {
  expect(["a", "a#2", "a", "a"].map(uniqueNames("#"))).toEqual(["a", "a#2", "a#3", "a#4"]);
});
