import { JOINTS } from "@lowerdeg/core/kit";
import { noiseOf } from "../certify/rounding.js";
import { pieceEndPoint } from "../end-points.js";
import { allocate } from "../flat/memory.js";
import type { Piecewise } from "../flat/piecewise.js";
import { lengthOf } from "../vector.js";
import { weldOf } from "../weld.js";
import { ARRIVING, apart, armsOf, END, LEAVING, placeOf, START, vectorOf } from "./arms.js";
import { Bends } from "./bends.js";
import { cornersByAngle } from "./corners-by-angle.js";
import { findEdges, type PieceRange } from "./edges.js";
import { isCoarse, judgeCorners, reachOf } from "./judge-corners.js";
import { grainOf, zigzagOf } from "./noise.js";
import { TURN } from "./turn-kinds.js";

/** A kink that bends the curve by fewer tolerances than this over its room is always rounded off. */
const SLIGHT_KINK = 8;
/** Points that are off by more than this share of the tolerance are noisy. */
const NOISY = 1 / 4;

/** No file is taken to be finer than these shares of the tolerance. A transform, or single precision, hides its digits. */
const FINEST = { shown: 1 / 500, hidden: 1 / 100 };

/** How to read the turns of a curve. */
export interface TurnOptions {
  /** A turn of more degrees than this is a corner, unless it is part of a zigzag within the tolerance. */
  readonly corner?: number;
  /** Whether to look for edges, and to judge each turn by its neighbours if `corner` is absent. */
  readonly simplify?: boolean;
  /** The curve in the frame that it was stored in, if the source has left that. */
  readonly stored?: Piecewise;
  /** How far rounding may have moved the stored points. Default: as far as doubles do. */
  readonly noise?: number;
}

/** How a curve starts, turns and ends. The lists tell of the start of each piece, and so of the seam first. */
export interface TurnTable {
  /** One of {@link TURN}. */
  readonly kinds: Uint8Array;
  /** In radians. */
  readonly angles: Float64Array;
  /** About the length of the shorter smooth part beside a turn. */
  readonly rooms: Float64Array;
  readonly isClosed: boolean;
  /** With `simplify`, in order: the straight edges that are no facet of a bend and no pixel step. */
  readonly edges: readonly PieceRange[];
  /** With `simplify`: how far the digits that show may have moved a point, and how far anything may have. */
  readonly grain: number;
  readonly blur: number;
  /** Whether that is a fair share of the tolerance. */
  readonly isNoisy: boolean;
  /** The forward unit tangents at the start and the end; absent for a curve that is one point. */
  readonly directions?: readonly [number[], number[]];
  /** The length below which handles and pieces were passed over. */
  readonly negligible: number;
}

/**
 * The gaps, corners, kinks and straight edges of a curve, as they look at a tolerance in local units.
 *
 * @group Measuring
 */
export function tabulateTurns(source: Piecewise, tolerance: number, options: TurnOptions = {}): TurnTable {
  const { corner, simplify, stored = source, noise = noiseOf(stored) } = options;
  const arms = armsOf(source, tolerance, noise);
  const { pieces, vectors, passed, dimension, negligible } = arms;
  const [kinds, angles, rooms] = [new Uint8Array(source.count), allocate(source.count), allocate(source.count)];
  const last = pieces.length - 1;
  if (last < 0)
    return { kinds, angles, rooms, isClosed: false, edges: [], grain: 0, blur: 0, isNoisy: false, negligible };
  const gapBetween = (before: number, after: number): number =>
    apart(vectors, placeOf(arms, before, END), placeOf(arms, after, START), dimension);
  // A source in a plane has lost the part of a gap that is across it.
  const seam = stored.dimension > dimension ? jumpBetween(stored, stored.count - 1, 0) : gapBetween(last, 0);
  const isClosed = seam <= Math.max(negligible, weldOf(stored, tolerance));

  const bends = new Bends(arms, isClosed);
  const [grain, zigzag] = simplify ? [grainOf(stored, tolerance), zigzagOf(bends, tolerance)] : [0, 0];
  const isJudged = simplify && corner === undefined;
  const corners = isJudged
    ? judgeCorners(bends, tolerance, zigzag, grain)
    : cornersByAngle(bends, ((corner ?? JOINTS.corner) * Math.PI) / 180, tolerance);
  for (let i = 0; i < bends.count; i++) {
    const piece = bends.starts[i] && pieces[bends.starts[i]];
    angles[piece] = bends.angles[i];
    rooms[piece] = bends.room(i);
    const isCostly = isJudged ? isCoarse(bends, i, tolerance) : angles[piece] * rooms[piece] > SLIGHT_KINK * tolerance;
    kinds[piece] = corners[i] ? TURN.corner : isCostly ? TURN.kink : TURN.slight;
  }
  const bridged = Math.max(negligible, JOINTS.weld * Math.min(tolerance, passed[last + 1] / 8));
  for (let arm = 1; arm <= last; arm++) {
    // Negligible pieces in a row may drift, and that is no gap.
    if (gapBetween(arm - 1, arm) > bridged + source.degree * negligible * (pieces[arm] - pieces[arm - 1] - 1)) {
      kinds[pieces[arm]] = TURN.smooth;
      kinds[widestGap(source, pieces[arm - 1], pieces[arm])] = TURN.gap;
    }
  }
  const digits = simplify ? Math.max(grain, (grain > 0 ? FINEST.shown : FINEST.hidden) * tolerance) : 0;
  const blur = Math.max(digits, zigzag);
  const isNoisy = blur > NOISY * tolerance;
  const setting = {
    tolerance,
    blur: isNoisy ? negligible : Math.min(1.5 * digits, tolerance / 8),
    reach: isNoisy && bends.count > 0 ? reachOf(tolerance, zigzag) : 0,
  };
  let edges: PieceRange[] | undefined = simplify ? undefined : [];
  const directions = [vectorOf(arms, 0, LEAVING), vectorOf(arms, last, ARRIVING)] as const;
  return {
    kinds,
    angles,
    rooms,
    isClosed,
    grain,
    blur,
    isNoisy,
    directions,
    negligible,
    // Noise has as many edges as pieces, and is refused without them.
    get edges() {
      edges ??= findEdges(bends, kinds, angles, setting);
      return edges;
    },
  };
}

/** The distance from the end of one piece to the start of another. */
function jumpBetween(source: Piecewise, before: number, after: number): number {
  const [end, start] = [pieceEndPoint(source, before, 1), pieceEndPoint(source, after, 0)];
  return lengthOf(end.map((x, d) => (x - start[d]) * source.frame.scale));
}

/** Where negligible pieces stand between two others, the piece before which the gap is widest. */
function widestGap(source: Piecewise, before: number, after: number): number {
  const widthAt = (piece: number): number => jumpBetween(source, piece - 1, piece);
  let widest = after;
  for (let piece = before + 1; piece < after; piece++) if (widthAt(piece) > widthAt(widest)) widest = piece;
  return widest;
}
