// Cuts a family at its corners, and settles what each cut and each end keeps.
import { findPiece, noiseOf, type Piecewise, pastSlivers, weldOf } from "@lowerdeg/bernstein/kit";
import type { EndCondition } from "@lowerdeg/core/kit";
import { type Kink, SLIGHT_KINK } from "../zone.js";
import { type Joint, jointBetween, SAME } from "./joints.js";
import type { KeptTurns } from "./turns.js";

/** A parameter at which zones meet, start or end. */
export interface Cut {
  readonly at: number;
  /** What each curve keeps there. */
  readonly conditions: readonly EndCondition[];
  /** The order that the user asked for, which may not be given up; −1 if none. */
  readonly required: number;
  /** Whether some curve jumps there, or all start or end. */
  readonly apart: boolean;
  /** For each curve, a piece to read its derivatives from in place of its own. */
  readonly pieces?: readonly (Piecewise | undefined)[];
  /** For each curve, a forward unit tangent to keep in place of its own. */
  readonly tangents?: readonly (readonly number[] | undefined)[];
  /** For each curve, whether it ends here on its first point. */
  readonly closes?: readonly boolean[];
}

export const C0: EndCondition = { order: 0, geometric: false };
const C1: EndCondition = { order: 1, geometric: false };
export const G1: EndCondition = { order: 1, geometric: true };

/** Slivers that travel less than this share of the tolerance make one joint, whatever they do between them. */
const NEGLIGIBLE = 1e-3;

/** A joint that is not smooth, with the pieces on its sides and the one that starts where it is taken to be. */
type Placed = Joint & { readonly before: number; readonly after: number; readonly piece: number };

/** The joints of a curve that are not smooth. A corner that knots close together have rounded is found as one. */
function jointsOf(source: Piecewise, tolerance: number, turns?: KeptTurns): Placed[] {
  const { breaks, count, radius } = source;
  const [noise, weld] = [noiseOf(source), weldOf(source, tolerance)];
  const reach = tolerance < Infinity ? tolerance / 8 : SAME * radius;
  const joints: Placed[] = [];
  for (let piece = 0; piece < count; piece++) {
    const { piece: after, travel } = pastSlivers(source, piece, reach);
    const own: Placed[] = [];
    for (let next = Math.max(1, piece); next <= Math.min(after, count - 1); next++) {
      const isRoundedOff = turns && after === piece && !turns.corners.has(breaks[next]);
      const joint = jointBetween(source, next - 1, next, noise, weld, isRoundedOff ? SLIGHT_KINK * tolerance : 0);
      if (joint) own.push({ ...joint, before: next - 1, after: next, piece: next });
    }
    if (after > piece) {
      const hard = own.filter(({ kind }) => kind !== "kink");
      const staysApart = hard.some(({ kind }) => kind === "gap" || travel > NEGLIGIBLE * tolerance);
      const across = piece > 0 && after < count && jointBetween(source, piece - 1, after, noise, weld + travel);
      if (staysApart) for (const joint of hard) joints.push(joint);
      else if (across) joints.push({ ...across, before: piece - 1, after, piece: hard[0]?.piece ?? after });
    } else if (own.length > 0) joints.push(own[0]);
    piece = after;
  }
  return joints;
}

/** The corners and gaps of a family, and the kinks between them. */
export function findCuts(
  sources: readonly Piecewise[],
  tolerance: number,
  turns?: KeptTurns,
): { cuts: Cut[]; kinks: Kink[] } {
  const found = new Map<number, (Joint | undefined)[]>();
  const kinks: Kink[] = [];
  for (let member = 0; member < sources.length; member++) {
    const { breaks } = sources[member];
    for (const joint of jointsOf(sources[member], tolerance, turns)) {
      const { before, after, piece } = joint;
      // The members of a family must agree on where among some slivers they turn.
      const at = breaks[sources.length > 1 ? after : piece];
      // Rounding a kink off takes extra spans, so where the spans are kept, a plain one is a cut.
      const isCut =
        joint.kind === "corner" && turns
          ? breaks.subarray(before + 1, after + 1).some((t) => turns.corners.has(t))
          : joint.kind !== "kink";
      if (isCut || (tolerance === Infinity && joint.relativeJump > 1e-3)) {
        const joints = found.get(at) ?? sources.map(() => undefined);
        joints[member] = joint;
        found.set(at, joints);
      } else {
        const room = Math.min(at - breaks[before], breaks[after + 1] - at);
        kinks.push({ at, jump: joint.jump, room });
      }
    }
  }
  for (const at of turns?.tangents.keys() ?? []) {
    if (at > sources[0].breaks[0] && !found.has(at)) found.set(at, []);
  }
  const cuts = Array.from(found, ([at, joints]): Cut => {
    const tangents = turns?.tangents.get(at);
    const conditionOf = (joint?: Joint) => (joint ? (joint.kind === "kink" ? G1 : C0) : C1);
    return {
      at,
      conditions: sources.map((_, member) => (tangents?.[member] ? G1 : conditionOf(joints[member]))),
      required: -1,
      apart: joints.some((joint) => joint?.kind === "gap"),
      tangents,
    };
  });
  return {
    cuts: cuts.sort((a, b) => a.at - b.at),
    kinks: kinks.filter(({ at }) => !found.has(at)).sort((a, b) => a.at - b.at),
  };
}

/** The first and the last piece of a curve between two cuts. */
export function piecesBetween(source: Piecewise, from: number, to: number): [number, number] {
  const last = findPiece(source, to);
  return [findPiece(source, from), source.breaks[last] === to ? last - 1 : last];
}
