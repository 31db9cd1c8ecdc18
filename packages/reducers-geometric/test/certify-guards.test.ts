// Each term and each check of the certifiers of lines, arcs and quadratics, on an input whose distance is known.
import { toPiecewise, worldFrame } from "@lowerdeg/bernstein/kit";
import { reduceArcs } from "@lowerdeg/reducers-geometric/path";
import { describe, expect, it } from "vitest";
import { sampledHausdorff } from "#test/sample";
import { boundCommand } from "../src/grid/certify.js";
import { CubicChain } from "../src/grid/cubics.js";
import { boundArc } from "../src/path/certify/arc-bound.js";
import { boundLine } from "../src/path/certify/line-bound.js";
import { straightBound } from "../src/truetype/cubic/certify.js";
import { boundSpline, boundWithin } from "../src/truetype/cubic/walk.js";

/** Lines from each point to the next. A point that is `null` makes a jump. */
function polyline(...entries) {
  const points = entries.filter(Boolean);
  let at = -1;
  const inner = entries.flatMap((entry, i) => (entry ? [i > 0 && !entries[i - 1] ? at : ++at] : []));
  return toPiecewise({ degree: 1, points, knots: [0, ...inner, at] }, worldFrame(2));
}

describe.each([
  ["a line", (curve) => boundLine(curve, [0, 0], [10, 0], 0)],
  ["an arc that is straight", (curve) => boundArc(curve, [0, 0], [10, 0], 0, 0)],
])("the bound against %s", (_, boundOf) => {
  it.each([
    [
      "goes back by 2",
      [
        [0, 0],
        [6, 0],
        [4, 0],
        [10, 0],
      ],
      1,
    ],
    ["jumps ahead by 2", [[0, 0], [4, 0], null, [6, 0], [10, 0]], 1],
    [
      "starts late",
      [
        [3, 0],
        [10, 0],
      ],
      3,
    ],
    [
      "stops short",
      [
        [0, 0],
        [7, 0],
      ],
      3,
    ],
    [
      "strays early on",
      [
        [0, 0],
        [1, 2],
        [2, 0],
        [10, 0],
      ],
      2,
    ],
    [
      "passes the end by 3, and beside it by 4",
      [
        [0, 0],
        [13, 4],
        [10, 0],
      ],
      5,
    ],
  ])("covers a polyline that %s", (_, points, distance) => {
    const bound = boundOf(polyline(...points));
    // Strictly, since rounding counts too.
    expect(bound).toBeGreaterThan(distance);
    expect(bound).toBeLessThan(2.1 * distance);
  });
});

describe("the bound against a half circle of radius 1", () => {
  const boundOf = (...points) => boundArc(polyline(...points), [-1, 0], [1, 0], 1, 0);
  const round = (halfTurns, radiusAt = (_) => 1, count = 60 * halfTurns) =>
    Array.from({ length: count + 1 }, (_, i) => {
      const [angle, radius] = [Math.PI * (1 + (halfTurns * i) / count), radiusAt(i / count)];
      return [radius * Math.cos(angle), radius * Math.sin(angle)];
    });

  it("is small for its own facets", () => {
    expect(boundOf(...round(1))).toBeLessThan(1e-3);
  });

  it("covers a dent, which the circle's equation understates", () => {
    expect(boundOf(...round(1, (share) => 1 - 0.2 * Math.sin(Math.PI * share)))).toBeGreaterThanOrEqual(0.2);
  });

  it("covers a curve that goes round once more", () => {
    expect(boundOf(...round(3))).toBeGreaterThanOrEqual(1);
  });

  it("covers a loop round the centre within one piece", () => {
    // Nine control points on a circle give a curve that keeps near a smaller one.
    const points = round(3, () => 1.3, 40)
      .with(0, [-1, 0])
      .with(-1, [1, 0]);
    expect(boundArc(toPiecewise({ points }, worldFrame(2)), [-1, 0], [1, 0], 1, 0)).toBeGreaterThanOrEqual(1);
  });
});

describe("the bound from a cubic to quadratics", () => {
  const flat = (...values) => Float64Array.from(values);
  const straight = flat(0, 0, 1, 0, 2, 0, 3, 0);

  it.each([
    ["the cubic bows", flat(0, 0, 1, 4, 2, 4, 3, 0), flat(0, 0, 1.5, 0, 3, 0), 3],
    ["the quadratic bows", straight, flat(0, 0, 1.5, 4, 3, 0), 2],
    ["the starts differ", straight, flat(0, 1, 1.5, 0, 3, 0), 1],
    ["the ends differ", straight, flat(0, 0, 1.5, 0, 3, 1), 1],
  ])("is the distance where %s", (_, cubic, quadratic, distance) => {
    const bounds = [
      straightBound(cubic, quadratic),
      boundSpline(cubic, quadratic, 1, false, 1.001 * distance),
      boundWithin(cubic, quadratic, 0, 1, 0, 1, 1.001 * distance),
    ];
    for (const bound of bounds) {
      expect(bound).toBeGreaterThan(distance);
      expect(bound).toBeLessThanOrEqual(1.001 * distance);
    }
  });

  it("is that of the worst quadratic, wherever that is", () => {
    expect(boundSpline(straight, flat(0, 1, 0.75, 0, 2.25, 0, 3, 0), 2, false, 2)).toBeGreaterThan(1);
  });
});

it("arcs far from the origin count the spacing of doubles there, at which their points and centres are stored", () => {
  const offset = 2 ** 30;
  const points = [
    [6, 0],
    [6, 4],
    [3, 6],
    [0, 6],
  ].map((point) => point.map((x) => x + offset));
  const { arcs, errorBound } = reduceArcs({ points, weights: [3, 3, 4, 6] }, { tolerance: 0.001 });
  expect(arcs).toHaveLength(1);
  expect(errorBound).toBeGreaterThan((offset * Number.EPSILON) / 2);
});

describe("the bound of a command on the grid", () => {
  const boundOf = (commands, command, limit) => {
    const chain = new CubicChain(
      commands,
      commands.map(() => limit),
    );
    return boundCommand(chain, 0, chain.limits.length, command);
  };
  const line = (...points) => ({ points });
  const base = line([0, 0], [3, 0]);

  it.each([
    ["bows", [line([0, 0], [1, 4], [2, 4], [3, 0])], 3],
    ["bows near its end", [line([0, 0], [1, 0], [2, 9], [3, 0])], 4],
    ["starts aside", [line([0, 1], [3, 0])], 1],
    ["ends aside", [line([0, 0], [3, 1])], 1],
    ["stops short", [line([0, 0], [2, 0])], 1],
    ["strays early on", [line([0, 0], [1, 1]), line([1, 1], [2, 0]), line([2, 0], [3, 0])], 1],
    ["goes back", [line([0, 0], [2, 0]), line([2, 0], [1, 0]), line([1, 0], [3, 0])], 0.5],
  ])("covers a passage that %s, at any limit", (_, commands, distance) => {
    expect(boundOf(commands, base, 10 * distance)).toBeLessThan(Infinity);
    for (const share of [0.99, 1.01, 1.1, 10])
      expect(boundOf(commands, base, share * distance)).toBeGreaterThan(distance);
  });

  it("counts the cubics that stand for an arc, on either side", () => {
    const arc = {
      points: [
        [1, 0],
        [0, 1],
      ],
      arc: { radii: [1, 1], angle: 0, isLarge: false, turnsForward: true },
    };
    const handle = (4 / 3) * Math.tan(Math.PI / 8);
    // The usual cubic for a quarter circle leaves it by 2.7253e-4.
    const cubic = line([1, 0], [1, handle], [handle, 1], [0, 1]);
    for (const bound of [boundOf([arc], cubic, 0.1), boundOf([cubic], arc, 0.1)]) {
      expect(bound).toBeGreaterThan(2.725e-4);
      // An ellipse counts with the root of the squares of both its half axes.
      expect(bound).toBeLessThan(2.73e-4 * Math.SQRT2);
    }
  });
});

it("arcs count how far a curve leaves their plane", () => {
  const points = [
    [6, 0, 0],
    [6, 4, 0.01],
    [3, 6, -0.01],
    [0, 6, 0],
  ];
  const twisted = { points, weights: [3, 3, 4, 6] };
  const { curve, errorBound } = reduceArcs(twisted, { tolerance: 0.1 });
  const distance = sampledHausdorff(twisted, curve);
  expect(distance).toBeGreaterThan(1e-3);
  expect(errorBound).toBeGreaterThanOrEqual(distance);
});
