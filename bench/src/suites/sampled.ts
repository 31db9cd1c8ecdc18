// Polylines that were made from known shapes: how much of each shape `simplify` gives back, and how soon beside paper.js.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Curve, Point } from "@lowerdeg/core";
import { type ArcReduction, type ReduceOptions, reduce } from "@lowerdeg/reduce";
import { buildPath, execute, type Figure, parseLines, rootPath, type Suite, seconds } from "../harness.js";

const SEED = process.env.LOWERDEG_SEED ?? "1";
const FONT = process.env.LOWERDEG_FONT ?? "/usr/share/texmf/fonts/opentype/public/tex-gyre/texgyrepagella-regular.otf";

interface Paper {
  setup(size: [number, number]): void;
  Path: new (options: { segments: readonly Point[]; insert: boolean }) => { simplify(squaredError: number): void };
}
const paper: Paper = createRequire(import.meta.url)("paper");

const OUTLINES = [
  { kind: "traces", tolerance: 1, runs: 4, goals: { cubics: 650, invented: 12, lost: 15, time: 0.3 } },
  { kind: "strokes", tolerance: 2, runs: 20, goals: { cubics: 470, invented: 3, lost: 3, time: 0.8 } },
];

const sampled = (...args: string[]): string => execute(rootPath("bench/peers/sampled.py"), args);

/** A set's polylines, and the scorer's verdict on what some options make of them. */
function scored(kind: string, options: ReduceOptions): { curves: Curve[]; verdict: Record<string, number> } {
  const [input, output] = [buildPath(`${kind}.jsonl`), buildPath("scored.jsonl")];
  const made = sampled("make", kind, SEED, FONT);
  const curves = parseLines(made).map(({ degree, knots, points }) => ({ degree, knots, points }));
  const results = curves.map((curve): Partial<ArcReduction> => reduce(curve, options) as ArcReduction);
  writeFileSync(input, made);
  writeFileSync(output, results.map(({ curve, arcs }) => JSON.stringify({ ...curve, arcs })).join("\n"));
  return { curves, verdict: JSON.parse(sampled("score", input, output)) };
}

function facets(): Figure[] {
  const { verdict } = scored("facets", { degree: 2, arcs: true, simplify: true, tolerance: 0.05 });
  return [
    { name: "facets: parts given back", value: verdict.recovered, atLeast: 98, detail: `of ${verdict.curves}` },
    { name: "facets: over the tolerance", value: verdict.overTolerance, atMost: 0 },
  ];
}

function outlines({ kind, tolerance, runs, goals }: (typeof OUTLINES)[number]): Figure[] {
  const options = { degree: 3, beziers: true, simplify: true, tolerance };
  const { curves, verdict } = scored(kind, options);
  let [ours, theirs] = [Infinity, Infinity];
  // Turn about, so that both meet the same load on the machine.
  for (let i = 0; i < runs; i++) {
    const paths = curves.map(({ points }) => new paper.Path({ segments: points, insert: false }));
    theirs = Math.min(
      theirs,
      seconds(() => paths.map((path) => path.simplify(tolerance ** 2))),
    );
    ours = Math.min(
      ours,
      seconds(() => curves.map((curve) => reduce(curve, options))),
    );
  }
  return [
    { name: `${kind}: cubics`, value: verdict.segments, atMost: goals.cubics },
    { name: `${kind}: corners invented`, value: verdict.invented, atMost: goals.invented },
    { name: `${kind}: corners lost`, value: verdict.lost, atMost: goals.lost, detail: `of ${verdict.corners}` },
    { name: `${kind}: over the tolerance`, value: verdict.overTolerance, atMost: 0 },
    {
      name: `${kind}: warm time`,
      value: ours / theirs,
      unit: "× paper.js",
      atMost: goals.time,
      detail: `${(1000 * ours).toFixed(0)} ms against ${(1000 * theirs).toFixed(0)} ms`,
    },
  ];
}

export const run: Suite = () => {
  paper.setup([1, 1]);
  return [...facets(), ...OUTLINES.flatMap(outlines)];
};
