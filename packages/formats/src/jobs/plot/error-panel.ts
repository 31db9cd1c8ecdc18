import { domain } from "@lowerdeg/bspline";
import { boundariesOf, isIntervalCurve, isSurface, pointCount } from "@lowerdeg/core";
import type { LengthUnit } from "../../shared/geometry-file.js";
import { counted, formatBound, formatCount, formatLength } from "../../shared/wording.js";
import { COLOURS, type Key, label, legend, MARGIN, type Panel, type Pixel, polylines, WIDTH } from "./markup.js";
import { SURFACE_LINES, sampleError } from "./sample-error.js";
import type { Pair } from "./scene.js";

const [LEFT, RIGHT, TOP, BOTTOM] = [MARGIN + 52, WIDTH - MARGIN, 10, 130];
/** More pairs than this would each be too narrow to see. */
const MOST_PAIRS = 120;
/** In pixels, where pairs stand side by side: their ripples are too fine to draw, so each column shows its peak. */
const COLUMN_WIDTH = 4;
const SAMPLES_PER_COLUMN = 8;

const STROKES = {
  error: { stroke: COLOURS.after, "stroke-width": 1.3 },
  bound: { stroke: COLOURS.bound, "stroke-width": 1.8 },
  tolerance: { stroke: COLOURS.tolerance, "stroke-width": 1.5, "stroke-dasharray": "6 5" },
  grid: { stroke: COLOURS.ink, "stroke-opacity": 0.25 },
};

const short = (value: number): number => Number(value.toPrecision(4));
const largest = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), 0);
const rule = (from: number, to: number, y: number): Pixel[] => [from, to].map((x) => [x, y]);

/** Two to five round values from 0 up to `top`. */
function ticksUpTo(top: number): number[] {
  const power = 10 ** Math.floor(Math.log10(top / 2));
  const step = power * ([5, 2].find((factor) => factor * power <= top / 2) ?? 1);
  return Array.from({ length: Math.floor(top / step) + 1 }, (_, i) => short(i * step));
}

const runLength = (pairs: readonly Pair[]): number => Math.ceil(pairs.length / MOST_PAIRS);

/** Of each run of pairs, the one with the highest bound. */
function worstOfRuns(pairs: readonly Pair[], boundOf: (pair: Pair) => number): Pair[] {
  const run = runLength(pairs);
  return Array.from({ length: Math.ceil(pairs.length / run) }, (_, i) =>
    pairs.slice(i * run, (i + 1) * run).reduce((worst, pair) => (boundOf(pair) > boundOf(worst) ? pair : worst)),
  );
}

/** The largest sampled error around each of `columns + 1` even steps. */
function peaksOf(pair: Pair, columns: number): number[] {
  const samples = sampleError(pair, columns * SAMPLES_PER_COLUMN);
  const edge = (column: number) => Math.max(0, (column - 0.5) * SAMPLES_PER_COLUMN);
  return Array.from({ length: columns + 1 }, (_, column) => largest(samples.slice(edge(column), edge(column + 1))));
}

/** The labels under the chart: at its left end, its middle and its right end. */
function axisLabels(pairs: readonly Pair[]): string[] {
  if (pairs.length > MOST_PAIRS)
    return ["", `the worst of every ${runLength(pairs)}, among ${formatCount(pairs.length)}`, ""];
  const noun = pairs.some(({ before }) => isSurface(before)) ? "item" : "curve";
  if (pairs.length > 1) return ["", `${counted(pairs.length, noun)}, one after another`, ""];
  const [{ before, atPoints }] = pairs;
  if (atPoints) return ["1", "point", formatCount(pointCount(before))];
  if (isSurface(before)) return ["", `along u, the worst of ${SURFACE_LINES} lines`, ""];
  const [start, end] = domain(isIntervalCurve(before) ? boundariesOf(before)[0] : before);
  return [`${short(start)}`, "parameter", `${short(end)}`];
}

function errorName(pairs: readonly Pair[]): string {
  if (pairs.every(({ atPoints }) => atPoints)) return "distance of each point";
  return pairs.some(({ metric }) => metric === "shape") ? "sampled distance" : "sampled error";
}

/** A legend, and a chart of the sampled error under the proven bound and the tolerance. */
export function errorPanels(pairs: readonly Pair[], unit?: LengthUnit): Panel[] {
  // Pairs with tolerances of their own, as a relative one gives, share a chart only as fractions of them.
  const tolerances = pairs.map(({ tolerance = 0 }) => tolerance);
  const asFractions = tolerances.every(Boolean) && tolerances.some((each) => short(each) !== short(tolerances[0]));
  const divisor = ({ tolerance = 1 }: Pair) => (asFractions ? tolerance : 1);
  const boundOf = (pair: Pair) => pair.errorBound / divisor(pair);
  const shown = worstOfRuns(pairs, boundOf);
  const columns = Math.ceil((RIGHT - LEFT) / (shown.length === 1 ? 1 : COLUMN_WIDTH) / shown.length);
  const errors = shown.map((pair) => peaksOf(pair, columns).map((error) => error / divisor(pair)));
  const [bound, tolerance] = [largest(shown.map(boundOf)), asFractions ? 1 : largest(tolerances)];

  const top = Math.max(1.08 * largest([bound, tolerance, ...errors.flat()]), 1e-300);
  const x = (position: number) => LEFT + ((RIGHT - LEFT) * position) / shown.length;
  const y = (value: number) => BOTTOM - ((BOTTOM - TOP) * value) / top;
  const profiles = errors.map((values, i) => values.map((value, step): Pixel => [x(i + step / columns), y(value)]));
  const ticks = bound + tolerance > 0 ? ticksUpTo(top) : [0];
  const percent = (fraction: number) => `${formatBound(100 * fraction)}%`;
  const keys: Key[] = [
    [errorName(pairs), STROKES.error],
    [
      `proven bound ${pairs.length > 1 ? "≤ " : ""}${asFractions ? percent(bound) : formatBound(bound, unit)}`,
      STROKES.bound,
    ],
  ];
  if (asFractions) keys.push(["each one's own tolerance", STROKES.tolerance]);
  else if (tolerance > 0)
    keys.push([`tolerance ${formatBound(Number(tolerance.toPrecision(12)), unit)}`, STROKES.tolerance]);

  const markup = [
    polylines(
      ticks.map((value) => rule(LEFT, RIGHT, y(value))),
      STROKES.grid,
    ),
    ...ticks.map((value) =>
      label(asFractions ? percent(value) : formatLength(value), [LEFT - 8, y(value) + 4], {
        "text-anchor": "end",
        "font-size": 12,
      }),
    ),
    polylines(
      profiles.map((profile, i) => [...profile, ...rule(x(i + 1), x(i), BOTTOM)]),
      { fill: COLOURS.after, "fill-opacity": 0.18 },
    ),
    polylines(profiles, { ...STROKES.error, ...(shown.length > 12 && { "stroke-width": 0.8 }) }),
    polylines(
      shown.map((pair, i) => rule(x(i), x(i + 1), y(boundOf(pair)))),
      STROKES.bound,
    ),
    polylines(tolerance > 0 ? [rule(LEFT, RIGHT, y(tolerance))] : [], STROKES.tolerance),
    ...axisLabels(pairs).map(
      (text, i) =>
        text &&
        label(text, [x((i * shown.length) / 2), BOTTOM + 18], {
          "text-anchor": ["start", "middle", "end"][i],
          "font-size": 12,
        }),
    ),
  ];
  return [legend(keys), { height: BOTTOM + 24, markup }];
}
