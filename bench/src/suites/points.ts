// Aerofoil sections as lists of points, beside SciPy's smoothing spline; and the time that long lists take.
import { writeFileSync } from "node:fs";
import type { Curve } from "@lowerdeg/core";
import { fitPoints } from "@lowerdeg/reduce";
import { buildPath, execute, type Figure, leastOf, parseLines, rootPath, type Suite, seconds } from "../harness.js";

const TOLERANCE = 0.05;
const SEED = process.env.LOWERDEG_SEED ?? "1";

const sampled = (...args: string[]): string => execute(rootPath("bench/peers/sampled.py"), args);

function saved(name: string, text: string): string {
  writeFileSync(buildPath(name), text);
  return buildPath(name);
}

function sections(): Figure[] {
  const made = sampled("make", "sections", SEED);
  const [input, lists] = [saved("sections.jsonl", made), parseLines(made)];
  const score = (results: string): Record<string, number> =>
    JSON.parse(sampled("score", input, saved("scored.jsonl", results)));
  let curves: Curve[] = [];
  const time = leastOf(3, () =>
    seconds(() => {
      curves = lists.map(({ points }) => fitPoints(points, { tolerance: TOLERANCE }).curve);
    }),
  );
  const [own, scipy] = [curves.map((curve) => JSON.stringify(curve)).join("\n"), sampled("splprep", input)].map(score);
  return [
    { name: "sections: control points", value: own.points, atMost: 430, detail: `SciPy ${scipy.points}` },
    {
      name: "sections: distance from the true shape",
      value: own.meanDistance,
      atMost: TOLERANCE,
      detail: `SciPy ${scipy.meanDistance}`,
    },
    { name: "sections: over the tolerance", value: own.overTolerance, atMost: 0 },
    { name: "sections: time", value: (1000 * time) / lists.length, unit: "ms each" },
  ];
}

function longLists(): Figure[] {
  let state = 1;
  function random(): number {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  }
  const loops = (u: number): number[] => [100 * u + 25 * Math.sin(30 * u), 25 * Math.cos(30 * u)];
  const cases: [name: string, count: number, at: (u: number) => number[]][] = [
    ["100,000 points of pure noise", 100_000, () => [100 * random(), 100 * random()]],
    ["1,000,000 noisy points on loops", 1_000_000, (u) => loops(u).map((x) => x + TOLERANCE * (random() - 0.5))],
  ];
  return cases.map(([name, count, at]) => {
    const points = Array.from({ length: count }, (_, i) => at(i / count));
    let size = 0;
    const value = seconds(() => {
      size = fitPoints(points, { tolerance: TOLERANCE }).curve.points.length;
    });
    const detail = `${size} control points; peak so far ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`;
    return { name, value, unit: "s", atMost: 5, detail };
  });
}

export const run: Suite = () => [...sections(), ...longLists()];
