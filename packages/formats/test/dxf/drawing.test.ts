import { describe, expect, it } from "vitest";
import { expectError } from "#test/errors";
import { domainOf, pointAt } from "#test/sample";
import { endsOf, near } from "../shared/placement/support.js";
import { block, hatch, open, QUINTIC, spline } from "./support.js";

const curvesOf = (entities, parts?) =>
  open(entities, parts)
    .drawing()
    .curves.map(({ curve }) => curve);
/** The start, the middle and the end. */
const course = (curve) => endsOf(curve).toSpliced(1, 0, pointAt(curve, domainOf(curve)[1] / 2));
const HALF = Math.SQRT1_2;

describe("entities", () => {
  it.each([
    [
      "a line in space",
      "0=LINE 10=1 20=2 30=3 11=3 21=2 31=1",
      [
        [1, 2, 3],
        [2, 2, 2],
        [3, 2, 1],
      ],
    ],
    [
      "a circle",
      "0=CIRCLE 10=1 20=1 40=2",
      [
        [3, 1],
        [-1, 1],
        [3, 1],
      ],
    ],
    [
      "an arc across 0°",
      "0=ARC 40=1 50=270 51=90",
      [
        [0, -1],
        [1, 0],
        [0, 1],
      ],
    ],
    [
      "a mirrored arc",
      "0=ARC 10=5 40=1 230=-1 50=0 51=180",
      [
        [-6, 0],
        [-5, 1],
        [-4, 0],
      ],
    ],
    [
      "an upright circle",
      "0=CIRCLE 30=2 40=1 210=1 220=0 230=0",
      [
        [2, 1, 0],
        [2, -1, 0],
        [2, 1, 0],
      ],
    ],
    [
      "an ellipse",
      `0=ELLIPSE 10=1 21=4 40=0.5 41=0 42=${Math.PI}`,
      [
        [1, 4],
        [-1, 0],
        [1, -4],
      ],
    ],
    [
      "a mirrored ellipse",
      `0=ELLIPSE 10=1 21=4 230=-1 40=0.5 41=0 42=${Math.PI}`,
      [
        [1, 4],
        [3, 0],
        [1, -4],
      ],
    ],
    [
      "a full ellipse in few digits",
      "0=ELLIPSE 11=2 40=0.5 41=0 42=6.283186",
      [
        [2, 0],
        [-2, 0],
        [2, 0],
      ],
    ],
    [
      "a bulge",
      "0=LWPOLYLINE 10=0 20=0 42=0.5 10=4 20=0",
      [
        [0, 0],
        [2, -1],
        [4, 0],
      ],
    ],
    [
      "a large negative bulge, raised",
      "0=LWPOLYLINE 38=7 10=0 20=0 42=-3 10=4 20=0",
      [
        [0, 0, 7],
        [2, 6, 7],
        [4, 0, 7],
      ],
    ],
    [
      "a heavy polyline",
      "0=POLYLINE 0=VERTEX 42=1 0=VERTEX 70=16 10=9 0=VERTEX 10=2 0=SEQEND",
      [
        [0, 0],
        [1, -1],
        [2, 0],
      ],
    ],
    [
      "a clockwise arc edge",
      hatch(["72=2 10=0 20=0 40=1 50=0 51=90 73=0"]),
      [
        [1, 0],
        [HALF, -HALF],
        [0, -1],
      ],
    ],
    [
      "an ellipse edge",
      hatch(["72=3 11=2 21=0 40=0.5 50=45 51=135 73=1"]),
      [
        [0.8 ** 0.5, 0.8 ** 0.5],
        [0, 1],
        [-(0.8 ** 0.5), 0.8 ** 0.5],
      ],
    ],
  ])("draw %s", (_, tags, expected) => {
    expect(curvesOf(tags).map(course)).toEqual([near(expected)]);
  });

  it("draw a polyline of one point", () => {
    expect(curvesOf("0=LWPOLYLINE 10=1 20=2 10=1 20=2").map(endsOf)).toEqual([
      [
        [1, 2],
        [1, 2],
      ],
    ]);
  });

  it("draw a closed polyline as one path", () => {
    const { curves } = open("0=LWPOLYLINE 70=1 10=0 20=0 10=4 20=0 42=1 10=4 20=2 10=0 20=2").drawing();
    expect(curves.map(({ curve, continues }) => [curve.degree, continues])).toEqual([
      [1, undefined],
      [2, true],
      [1, true],
    ]);
    expect(curves[2].curve.points).toEqual([
      [4, 2],
      [0, 2],
      [0, 0],
    ]);
  });

  it("are counted when they are left out", () => {
    const tables = "0=LAYER 2=Off 62=-7 0=LAYER 2=Ice 70=1";
    const entities = `0=TEXT 0=TEXT 0=LINE 8=OFF 0=LINE 60=1 0=INSERT 8=ice 2=B 0=INSERT 2=xref 0=CIRCLE 67=1 40=1 0=LINE 10=nan
      0=POLYLINE 70=64 0=VERTEX 0=SEQEND`;
    expect(open(entities, { tables, blocks: block("B", spline(QUINTIC)) }).drawing()).toEqual({
      curves: [],
      texts: 2,
      omitted: {
        TEXT: 2,
        POLYLINE: 1,
        "hidden LINE": 2,
        "hidden INSERT": 1,
        "malformed LINE": 1,
        "INSERT of an empty or external block": 1,
        "CIRCLE in paper space": 1,
        "SPLINE in a block that is not drawn": 1,
      },
    });
  });

  it("of paper space are drawn if model space is empty", () => {
    expect(curvesOf("0=LINE 67=1 11=1")).toHaveLength(1);
  });
});

describe("inserts", () => {
  const blocks = `${block("A", "0=LINE 8=0 10=1 20=1 11=2 21=2", "10=1 20=1")} ${block("B", "0=INSERT 2=A 10=1 50=90")}`;

  it("move the base point, then scale, turn and place, at every level", () => {
    const file = open("0=INSERT 8=cut 2=B 10=10 20=20 41=-2 42=3", { blocks });
    expect(file.drawing().curves).toMatchObject([
      {
        layer: "cut",
        curve: {
          points: [
            [8, 20],
            [10, 23],
          ],
        },
      },
    ]);
    expect(file.size).toBe(Math.hypot(2, 3));
  });

  it("lay out a grid that turns with them, but is not scaled", () => {
    const starts = curvesOf("0=INSERT 2=A 41=5 50=90 70=2 71=2 44=10 45=1", { blocks }).map(({ points }) => points[0]);
    expect(starts).toEqual(
      near([
        [0, 0],
        [0, 10],
        [-1, 0],
        [-1, 10],
      ]),
    );
  });

  it("name the item of each copy of a spline", () => {
    const { curves } = open(`0=INSERT 2=S 0=INSERT 2=S ${spline(QUINTIC)}`, {
      blocks: block("S", spline(QUINTIC)),
    }).drawing();
    expect(curves.map(({ item }) => item)).toEqual([0, 0, 1]);
  });

  it("are refused if a block contains itself", () => {
    const cycle = `${block("A", "0=INSERT 2=B")} ${block("B", "0=INSERT 2=A")}`;
    expectError(() => open("0=INSERT 2=A", { blocks: cycle }), "INVALID_FILE", /^line \d+: block "A" contains itself/);
  });

  it("are not drawn past the limits, though the file can be reduced", () => {
    const chain = (depth, copies) =>
      Array.from({ length: depth }, (_, i) => block(i, `0=INSERT 2=${i + 1} `.repeat(copies))).join(" ");
    const doubling = open("0=INSERT 2=0", { blocks: `${chain(60, 2)} ${block(60, spline(QUINTIC))}` });
    expect(doubling.plan({ degree: 3, tolerance: doubling.size })).toHaveLength(1);
    expectError(() => doubling.drawing(), "LIMIT_EXCEEDED", /2000000 points/);
    expectError(() => curvesOf("0=INSERT 2=A 70=30000 71=30000 44=1 45=1", { blocks }), "LIMIT_EXCEEDED");
    expectError(() => open("0=INSERT 2=0", { blocks: chain(5000, 1) }), "LIMIT_EXCEEDED", /256 deep/);
  });
});
