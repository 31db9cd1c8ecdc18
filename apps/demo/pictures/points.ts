// The picture of the guide to points.
import type { Point } from "@lowerdeg/core";
import { fitPoints, type PointOptions } from "@lowerdeg/reduce";
import { fractions } from "../src/drawing/sample.js";
import { pointsOf } from "../src/presets/preset.js";
import { dots, stroke } from "./marks.js";
import { type Panel, sheet } from "./sheet.js";

function panel(title: string, points: readonly Point[], options: PointOptions): Panel {
  const { curve } = fitPoints(points, options);
  return {
    marks: [dots(points, "before", points.length > 50 ? 1.6 : 3.4), stroke([curve], "after")],
    title,
    note: `${points.length} points → ${curve.points.length}`,
  };
}

/** Scatter from −1 to 1 that is the same in every run. */
const scatter = (i: number): number => (((i * i * 7919 + i * 104729) % 1009) / 1009) * 2 - 1;

/** Four kinds of points, and their curves. */
export function fits(): string {
  const uneven = [0, 0.03, 0.05, 0.3, 0.33, 0.6, 0.8, 0.82, 0.84, 1].map((u) => [100 * u, 22 * Math.sin(7 * u)]);
  const noisy = fractions(160).map((u, i) => [
    12 + 76 * u + 17 * Math.sin(12.6 * u) + 1.5 * scatter(2 * i),
    21 * Math.cos(12.6 * u) + 1.5 * scatter(2 * i + 1),
  ]);
  const half = fractions(9).map((u) => Math.PI * u);
  const leaf = [1, -1].flatMap((side) =>
    half
      .slice(1)
      .map((t) => [50 + side * 100 * (t / Math.PI - 0.5), side * 20 * Math.sin(t) + 4 * side * Math.sin(2 * t)]),
  );
  const sparse = pointsOf("0,0 22,22 60,8 96,14 78,-20 30,-18");
  return sheet(
    "Curves through uneven, noisy and sparse points, and through points with corners",
    [
      { panels: [panel("uneven", uneven, { tolerance: 0.2 }), panel("noisy", noisy, { tolerance: 3 })] },
      {
        panels: [
          panel("sparse and closed", sparse, { closed: true, tolerance: 0.2 }),
          panel("with corners", leaf, { closed: true, tolerance: 0.2 }),
        ],
      },
    ],
    { before: "points", after: "the curve, and how many control points it has" },
  );
}
