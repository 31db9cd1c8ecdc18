import { tangentAt } from "../end-points.js";
import type { Piecewise } from "../flat/piecewise.js";
import { TURN } from "./turn-kinds.js";
import { tabulateTurns } from "./turn-table.js";

/** A joint at which a curve is not smooth. */
export interface Turn {
  /** The piece that starts there. */
  readonly piece: number;
  /** A `kink` turns by less than a corner, or only as noise does. */
  readonly kind: "gap" | "corner" | "kink";
  /** In radians. */
  readonly angle: number;
  /** The forward unit tangents before and after it. */
  readonly directions: readonly [number[], number[]];
  /** About the length of the shorter smooth run beside it. */
  readonly room: number;
}

/** How a curve starts, turns and ends. */
export interface Turns {
  /** In the order of the curve. */
  readonly inner: readonly Turn[];
  /** For a closed curve: what it does where it closes. The angle of a smooth seam is 0. */
  readonly seam?: Turn;
  /** The forward unit tangents at the start and the end; absent for a curve that is one point. */
  readonly directions?: readonly [number[], number[]];
  /** The length below which handles and pieces were passed over. */
  readonly negligible: number;
}

/**
 * The gaps, corners and kinks of a curve as a list. {@link tabulateTurns} takes less memory, and can judge corners.
 *
 * @param corner A turn of more degrees than this is a corner, unless it is part of a zigzag within the tolerance.
 * @param noise How far rounding may have moved the stored points.
 * @group Measuring
 */
export function findTurns(source: Piecewise, tolerance: number, corner: number, noise?: number): Turns {
  const { kinds, angles, rooms, isClosed, directions, negligible } = tabulateTurns(source, tolerance, {
    corner,
    noise,
  });
  if (!directions) return { inner: [], negligible };
  const turnAt = (piece: number): Turn => {
    const back = tangentAt(source, (piece || source.count) - 1, 1, negligible)?.direction.map((x) => 0 - x);
    return {
      piece,
      kind: kinds[piece] === TURN.gap ? "gap" : kinds[piece] === TURN.corner ? "corner" : "kink",
      angle: angles[piece],
      directions: [back ?? directions[0], tangentAt(source, piece, 0, negligible)?.direction ?? directions[1]],
      room: rooms[piece],
    };
  };
  const inner = [...kinds.keys()].filter((piece) => piece > 0 && kinds[piece] !== TURN.smooth).map(turnAt);
  return { inner, seam: isClosed ? turnAt(0) : undefined, directions, negligible };
}
