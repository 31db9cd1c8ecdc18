// Compares a drawing with the file that was made of it for a cutter. Paths are joined there, cut up and written once, so
// none has one partner. What is proven is that each point of either lies near some point of the other.
import type { Curve } from "@lowerdeg/core";
import { drawnItem, scaleGeometry } from "../../shared/geometry.js";
import type { GeometryFile } from "../../shared/geometry-file.js";
import { facing } from "../../shared/placement/facing.js";
import { type DrawnStrand, strandsIn } from "../../shared/placement/join.js";
import { concatenate } from "../../shared/placement/path.js";
import { apart, dot, length, minus } from "../../shared/placement/space.js";
import { drawnIn, unitFactor } from "../../shared/units.js";
import { counted } from "../../shared/wording.js";
import { tidy } from "../cut/cut.js";
import { describeBridges } from "../cut/describe.js";
import { offChord, twinDistance } from "../cut/edges.js";
import { stampIn } from "../cut/stamp.js";
import { scaleBound } from "../report/report.js";
import { type Capsule, capsulesOf, nearestIn, treeOf, twinFinder } from "./capsules.js";
import type { Comparison, Match, Place } from "./comparison.js";

/** A bound is good enough if it is below this share of the tolerance, or within this factor of the distance. */
const ENOUGH = { share: 1 / 8, factor: 1.05 };
/** Nothing is made finer than this share of the tolerance. */
const FINEST = 1e-6;
/** Some dozens of halvings each move a control point by a few units in the last place. */
const ROUNDING = 512 * Number.EPSILON;

/** Where a chord leaves another behind, as a share of its length; or else its middle. */
function parting({ from, to }: Capsule, other: Capsule): number {
  const chord = minus(to, from);
  const shares = [other.from, other.to].map((end) => dot(minus(end, from), chord) / dot(chord, chord));
  return shares.find((share) => share > 0.02 && share < 0.98) ?? 0.5;
}

/** The curves of one file, ready to be searched. */
interface Backdrop {
  readonly tree: Capsule;
  twinOf(capsule: Capsule): Capsule | undefined;
}

const roundingOf = ({ from, to, radius }: Capsule): number => ROUNDING * (length(from) + length(to) + radius);

/** A bound on how far a path gets from a backdrop, and the owner that is nearest to it there. */
function reachFrom(
  curves: readonly Curve[],
  { tree, twinOf }: Backdrop,
  tolerance: number,
): { bound: number; owner: number } {
  const worst = { bound: -1, owner: tree.owner };
  const goalFor = (distance: number): number =>
    Math.min(
      distance <= tolerance ? tolerance : Infinity,
      Math.max(ENOUGH.share * tolerance, ENOUGH.factor * distance),
    );
  // The largest distance that was seen only says when to stop. The bound rests on the capsules alone.
  let seen = 0;
  let near: Capsule | undefined;
  // The distance from a chord is convex, so along another chord it is largest at an end.
  const boundBy = ({ from, to, radius }: Capsule, other: Capsule, rounding: number): number => {
    const chords = Math.max(offChord(from, other.from, other.to), offChord(to, other.from, other.to));
    return chords + radius + other.radius + rounding;
  };
  const withoutTwin = capsulesOf(curves, 0).filter((own) => {
    const [{ piece }, twin] = [own, twinOf(own)];
    if (!piece || !twin?.piece) return true;
    const bound =
      Math.min(twinDistance(piece, twin.piece, false), twinDistance(piece, twin.piece, true)) + roundingOf(own);
    if (bound > goalFor(0)) return true;
    if (bound > worst.bound) [worst.bound, worst.owner] = [bound, twin.owner];
    return false;
  });
  for (const stack = withoutTwin.reverse(); stack.length > 0; ) {
    const own = stack.pop() as Capsule;
    const { from, to, radius } = own;
    const rounding = roundingOf(own);
    const finest = Math.max(FINEST * tolerance, rounding);
    let bound = near ? boundBy(own, near, rounding) : Infinity;
    if (!(bound <= goalFor(seen)) && radius <= Math.max(goalFor(seen), finest) / 2) {
      const middle = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
      for (let precision = Math.max(finest, (ENOUGH.share * tolerance) / 8); ; ) {
        const { capsule, distance } = nearestIn(tree, middle, precision);
        const goal = goalFor(Math.max(seen, distance - radius));
        const room = Math.min(Math.abs(goal - distance), seen > tolerance ? Infinity : Math.abs(tolerance - distance));
        near = capsule;
        if (precision <= Math.max(room / 4, finest)) {
          seen = Math.max(seen, distance - radius - precision);
          break;
        }
        precision = Math.max(finest, room / 8);
      }
      bound = boundBy(own, near, rounding);
    }
    if (!near || (bound > goalFor(seen) + (seen > tolerance ? 4 * finest : 0) && apart(from, to) + radius > finest))
      stack.push(...own.split(near && parting(own, near)).toReversed());
    else if (bound > worst.bound) [worst.bound, worst.owner] = [bound, near.owner];
  }
  return worst;
}

function placeOf(file: GeometryFile, { first }: DrawnStrand): Place {
  const { id, kind, line } = drawnItem(file, first);
  return { id: id || undefined, kind, line };
}

/** The comparison of two files, if one has a cutter's stamp. `tolerance` is in the first one's units. */
export function compareByCover(files: readonly GeometryFile[], tolerance?: number): Comparison | undefined {
  const stamps = files.map(stampIn);
  const cutSide = stamps.findLastIndex(Boolean);
  const stamp = stamps[cutSide];
  if (!stamp) return undefined;
  // The dots and the bridges are found as they were for the cut, and so in its unit.
  const { unit } = files[cutSide];
  const factor = unitFactor(files[0], files[cutSide]);
  const drawn = files.map((file) => facing((unit ? drawnIn(file, unit) : file).drawing(), stamp.tolerance).curves);
  const { dots, counts } = tidy(drawn[1 - cutSide], stamp.tolerance, stamp.gap || undefined);
  const { bridges = [] } = counts;
  const sides = drawn.map((curves) => strandsIn(curves));
  const backdrops = sides.map((paths, side) => {
    const excused = side === cutSide ? dots.flat() : bridges.map(({ from, to }) => ({ points: [from, to] }));
    const capsules = paths.flatMap(({ curves }, i) => capsulesOf(curves, i)).concat(capsulesOf(excused, 0));
    return capsules.length > 0 ? { tree: treeOf(capsules), twinOf: twinFinder(capsules, stamp.tolerance) } : undefined;
  });
  const goal = tolerance === undefined ? stamp.tolerance : (tolerance / factor) * (1 - 4 * Number.EPSILON);
  const [own, others] = sides.map((paths, side) => {
    const backdrop = backdrops[1 - side];
    return backdrop ? paths.map(({ curves }) => reachFrom(curves, backdrop, goal)) : [];
  });
  for (const { bound, owner } of own.length > 0 ? others : []) own[owner].bound = Math.max(own[owner].bound, bound);

  const wholes = sides.map((paths) => paths.map(({ curves }) => scaleGeometry(concatenate(curves), factor)));
  const matches = own.map(({ bound, owner }, i): Match => {
    const pair = { before: wholes[0][i], after: wholes[1][owner] ?? wholes[0][i], scale: 1 };
    const errorBound = scaleBound(bound, factor);
    return { ...placeOf(files[0], sides[0][i]), ...pair, errorBound, metric: "shape", tolerance };
  });
  const unmatched = (["first", "second"] as const).flatMap((file, side) => [
    ...files[side].skipped.flatMap(({ id, kind, line, code = "UNSUPPORTED", reason }) =>
      code === "UNSUPPORTED" ? [] : { id, kind, line, file, reason },
    ),
    ...sides[side]
      .filter((_, i) => !backdrops[1 - side] || (own.length === 0 && others[i].bound > goal))
      .map((path) => ({
        ...placeOf(files[side], path),
        file,
        reason: "it has no partner",
      })),
  ]);
  const notes = [
    ...(bridges.length > 0
      ? [`Bridges: ${describeBridges(bridges, { unit, outputFormat: files[cutSide].format })}.`]
      : []),
    ...(dots.length > 0 ? [`A dot is not cut, and so not measured (${counted(dots.length, "dot")}).`] : []),
  ];
  const figures = { matchedBy: "place", byNearestPoint: true, matches, unmatched, notes } as const;
  return { unit: files[0].unit, tolerance, relative: false, ...figures };
}
