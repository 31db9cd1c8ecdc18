import { evaluate } from "@lowerdeg/bernstein";
import { describe, expect, it } from "vitest";
import { expectError } from "#test/errors";
import { seeded } from "#test/random";
import { boundCommand } from "../../src/grid/certify.js";
import { CubicChain } from "../../src/grid/cubics.js";
import { reduceToGrid } from "../../src/grid/index.js";

const boundOf = (commands, other, tolerances = commands.map(() => 1e3)) => {
  const chain = new CubicChain(commands, tolerances);
  return boundCommand(chain, 0, chain.limits.length, other);
};
const lines = (...xs) =>
  xs.slice(1).map((x, i) => ({
    points: [
      [xs[i], 0],
      [x, 0],
    ],
  }));
const arc = (radius, from, to) => ({
  points: [from, to],
  arc: { radii: [radius, radius], angle: 0, isLarge: false, turnsForward: true },
});

function onGrid(commands, tolerance, decimals, more = {}) {
  const junctions = [commands[0].points[0], commands.at(-1).points.at(-1)];
  const passage = { commands, tolerances: commands.map(() => tolerance), ends: [{ junction: 0 }, { junction: 1 }] };
  return reduceToGrid([passage], { decimals, junctions, ...more })[0];
}

describe("the certifier", () => {
  it("counts how far a path turns back", () => {
    expect(boundOf(lines(0, 7, 4, 10), lines(0, 10)[0])).toBeGreaterThanOrEqual(1.5);
    expect(boundOf(lines(0, 4, 7, 10), lines(0, 10)[0])).toBeLessThan(1e-9);
  });

  it("counts each end of the command", () => {
    expect(boundOf(lines(0, 5, 10), lines(0, 13)[0])).toBeGreaterThanOrEqual(3);
    expect(boundOf(lines(0, 5, 10), lines(-3, 10)[0])).toBeGreaterThanOrEqual(3);
  });

  it("is never below how far a bent cubic is from its chord", () => {
    const random = seeded(2);
    for (let round = 0; round < 200; round++) {
      const points = [
        [0, 0],
        [10 / 3, 2 * random() - 1],
        [20 / 3, 2 * random() - 1],
        [10, 0],
      ];
      const height = Math.max(...Array.from({ length: 41 }, (_, i) => Math.abs(evaluate({ points }, i / 40)[1])));
      expect(boundOf([{ points }], lines(0, 10)[0])).toBeGreaterThanOrEqual(height);
      expect(boundOf([{ points }], lines(0, 10)[0], [0.999 * height])).toBe(Infinity);
      expect(boundOf([{ points }], lines(0, 10)[0], [1.05 * height])).toBeLessThan(Infinity);
    }
  });

  it("counts how far its cubics are from an arc, on either side", () => {
    const k = (400 / 3) * Math.tan(Math.PI / 8);
    const [quarter, cubic] = [
      arc(100, [100, 0], [0, 100]),
      {
        points: [
          [100, 0],
          [100, k],
          [k, 100],
          [0, 100],
        ],
      },
    ];
    for (const bound of [boundOf([quarter], cubic), boundOf([cubic], quarter)]) expect(bound).toBeGreaterThan(0.0272);
  });

  it("counts rounding", () => {
    const [line] = lines(1e9, 1e9 + 1);
    expect(boundOf([line], line)).toBeGreaterThan(1e9 * Number.EPSILON);
  });

  it("holds each piece to its own limit", () => {
    const roof = [
      {
        points: [
          [0, 0],
          [5, 0.5],
        ],
      },
      {
        points: [
          [5, 0.5],
          [10, 0],
        ],
      },
    ];
    expect([boundOf(roof, lines(0, 10)[0], [1, 1]), boundOf(roof, lines(0, 10)[0], [1, 0.4])]).toEqual([
      expect.closeTo(0.5),
      Infinity,
    ]);
  });
});

describe("reduceToGrid", () => {
  const k = 5.5228;
  const HALF = [
    {
      points: [
        [10.001, 0],
        [10, k],
        [k, 10],
        [0, 10],
      ],
    },
    {
      points: [
        [0, 10],
        [-k, 10],
        [-10, k],
        [-10.001, 0],
      ],
    },
  ];

  it("takes one arc for the cubics of a half circle, unless it has to be polynomial", () => {
    expect(onGrid(HALF, 0.02, 2).commands).toEqual([arc(10, [10, 0], [-10, 0])]);
    expect(onGrid(HALF, 0.02, 2, { polynomial: true }).commands.map(({ points }) => points.length)).toEqual([4, 4]);
  });

  it("gives a node more decimals only where the grid is too far", () => {
    const corners = [
      [0.04, 0],
      [10.5, 20.5],
      [30.04, 0.96],
    ];
    const { commands } = onGrid([{ points: corners.slice(0, 2) }, { points: corners.slice(1) }], 0.6, 0);
    expect(commands.map(({ points }) => points[1])).toEqual([
      [10.5, 20.5],
      [30, 1],
    ]);
  });

  it("keeps a level line level", () => {
    const corners = [
      [0.5, 0.4],
      [10, 0.4],
    ];
    expect(onGrid([{ points: corners }], 0.6, 0).commands[0].points).toEqual(corners);
  });

  it("keeps an edge straight beside a bend that one cubic could share with it", () => {
    const { commands } = onGrid(
      [
        ...lines(0, 10),
        {
          points: [
            [10, 0],
            [13, 0],
            [17, 0.2],
            [20, 0.6],
          ],
        },
      ],
      0.1,
      1,
    );
    expect(commands[0]).toEqual(lines(0, 10)[0]);
  });

  it("gives nothing for a tolerance that doubles cannot meet, and refuses bad options", () => {
    expect(onGrid(HALF, 1e-16, 16)).toBeUndefined();
    expectError(() => onGrid(HALF, 0, 1), "INVALID_OPTION");
    expectError(() => onGrid(HALF, 1, 0.5), "INVALID_OPTION", /decimals/);
  });
});
