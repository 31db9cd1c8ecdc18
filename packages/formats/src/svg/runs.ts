// Cuts subpaths into the runs that are fitted as one. A run ends at a sure corner, so that a side that does not get
// shorter can keep its text.
import { type Curve, degreeOf, type End } from "@lowerdeg/core";
import type { Request } from "../shared/geometry-file.js";
import { curveOf } from "../shared/path-task.js";
import { asBulges } from "../shared/placement/bulges.js";
import { last } from "../shared/placement/chain.js";
import { apart, cross, dot, length, minus } from "../shared/placement/space.js";
import { itemTolerance, needsReduction } from "../shared/plan.js";
import { meets } from "./commands.js";
import { lineOf, type NamedPath, type PathItem } from "./items.js";
import type { Instruction } from "./path-data.js";
import { CLOSING_NOISE } from "./shapes.js";
import type { Source } from "./source.js";

/** A corner is sure if it stands out from its neighbours by this many tolerances. The fitter judges all others. */
const SURE_CORNER = 2;

/** A segment that draws, by its index. */
interface Drawn {
  readonly index: number;
  readonly curve: Curve;
}

/** The segments of each subpath that draw. A `Z` that closes only what rounding left open draws nothing. */
function subpathsOf(instructions: readonly Instruction[]): Drawn[][] {
  const subpaths: Drawn[][] = [];
  let scale = 0;
  for (const [index, { command, curve, to }] of instructions.entries()) {
    scale = Math.max(scale, length(to));
    if (/m/i.test(command) || /z/i.test(instructions[index - 1].command)) subpaths.push([]);
    if (curve && !(/z/i.test(command) && apart(curve.points[0], to) <= CLOSING_NOISE * scale))
      last(subpaths).push({ index, curve });
  }
  return subpaths.filter((subpath) => subpath.length > 0);
}

/** The angle in degrees by which a path turns from one curve to the next. */
function turnBetween({ points: before }: Curve, { points: after }: Curve): number {
  const into = minus(last(before), before.findLast((point) => !meets(point, last(before))) ?? before[0]);
  const out = minus(after.find((point) => !meets(point, after[0])) ?? after[0], after[0]);
  return (Math.atan2(length(cross(into, out)), dot(into, out)) * 180) / Math.PI;
}

const isLine = ({ points }: Curve): boolean => points.length === 2;
const chordOf = ({ points }: Curve): number => apart(points[0], last(points));

/** Whether a command is more than a request allows. A straight `Q` is, for a reader that takes only `L` and `A`. */
export const isAbove = (curve: Curve, request: Request): boolean =>
  request.arcs ? degreeOf(curve) > 1 && !(curve.weights && asBulges(curve)) : needsReduction(curve, request);

function runsOfSubpath(
  { element, path, name, scale }: NamedPath,
  drawn: readonly Drawn[],
  source: Source,
  request: Request,
): PathItem[] {
  const { arcs, simplify, corner = 10 } = request;
  const tolerance = itemTolerance({ geometry: drawn[0].curve, scale }, request) ?? 0;
  const mustChange = (curve: Curve): boolean => isAbove(curve, request);
  // An arc command is shorter than any cubics for it.
  const mayChange = (curve: Curve): boolean =>
    mustChange(curve) || (simplify === true && (arcs === true || !curve.weights));
  const isClosed = apart(drawn[0].curve.points[0], last(last(drawn).curve.points)) <= tolerance / 8;
  /** The turn before each segment, and then after the last. */
  const turns = [...drawn.keys(), 0].map((i) =>
    i > 0 || isClosed ? turnBetween(drawn.at(i - 1)?.curve ?? drawn[0].curve, drawn[i].curve) : undefined,
  );
  const isSure = (i: number, turn = turns[i] ?? 0): boolean =>
    turn > corner &&
    Math.min(chordOf(drawn[i - 1].curve), chordOf(drawn[i].curve)) * Math.sin((turn * Math.PI) / 360) >
      SURE_CORNER * tolerance;

  const items: PathItem[] = [];
  for (let first = 0, end = 1; first < drawn.length; first = end++) {
    if (!mayChange(drawn[first].curve)) continue;
    while (end < drawn.length && mayChange(drawn[end].curve) && !isSure(end)) end++;
    const curves = drawn.slice(first, end).map(({ curve }) => curve);
    if (curves.length === 1 && !mustChange(curves[0])) continue;
    const keeps = (turn: number | undefined, curve: Curve, other?: Curve): End =>
      (turn ?? 0) <= corner && !(isLine(curve) && (!other || isLine(other))) ? "G1" : "C0";
    const [before, after] = [
      drawn[first - 1] ?? (isClosed ? last(drawn) : undefined),
      drawn[end] ?? (isClosed ? drawn[0] : undefined),
    ];
    const ends = [
      keeps(turns[first], curves[0], before?.curve),
      keeps(turns[end], last(curves), after?.curve),
    ] as const;
    const { curve: geometry, moved } = curveOf({ curves });
    const { index } = drawn[first];
    const item = {
      id: `${name}:${index}`,
      kind: "subpath",
      line: lineOf(source, path, path.instructions[index]),
      geometry,
      scale,
    };
    items.push({
      item,
      element,
      path,
      first: index,
      last: drawn[end - 1].index,
      moved,
      ends: curves.length < drawn.length ? ends : undefined,
    });
  }
  return items;
}

/** The runs of a path that a request has work for. */
export const runsOf = (named: NamedPath, source: Source, request: Request): PathItem[] =>
  subpathsOf(named.path.instructions).flatMap((drawn) => runsOfSubpath(named, drawn, source, request));
