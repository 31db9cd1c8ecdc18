// Which turns of a curve stay when it is simplified, and which tangents it keeps where they do not.
import { allocate, lengthOf, type Piecewise, polygonLength, TURN, type TurnTable } from "@lowerdeg/bernstein/kit";
import { taylorAt } from "./taylor.js";

/** To simplify: what happens at some parameters. Any turn elsewhere is rounded off. */
export interface KeptTurns {
  readonly corners: ReadonlySet<number>;
  /**
   * The forward unit tangent that some members of a family have on both sides of a cut: where a straight edge goes on
   * into a bend, and at the start of the domain for a seam that is no corner.
   */
  readonly tangents: ReadonlyMap<number, readonly (readonly number[] | undefined)[]>;
}

/** The tangent at a seam is that of a chord which reaches at least this many tolerances to each side. */
const SEAM_REACH = 6;

const pointAt = (source: Piecewise, piece: number, side: number): number[] => taylorAt(source, piece, side, 0)[0];

function directionBetween(from: readonly number[], to: readonly number[]): number[] | undefined {
  const chord = to.map((x, d) => x - from[d]);
  const length = lengthOf(chord);
  return length > 0 ? chord.map((x) => x / length) : undefined;
}

/** The direction between two points that lie equally far before and after the seam, along the chords of the pieces. */
function acrossSeam(source: Piecewise, { rooms }: TurnTable, tolerance: number): number[] | undefined {
  const { count } = source;
  const lengths = allocate(count).map((_, piece) => polygonLength(source, piece));
  const reach = Math.min(Math.max(SEAM_REACH * tolerance, rooms[0]), lengths.reduce((a, b) => a + b) / 8);
  const [ahead, behind] = [0, 1].map((side) => {
    let [piece, left] = [side * (count - 1), reach];
    for (; left > lengths[piece]; piece += side ? -1 : 1) left -= lengths[piece];
    const [near, far] = [pointAt(source, piece, side), pointAt(source, piece, 1 - side)];
    return near.map((x, d) => x + (left / lengths[piece]) * (far[d] - x));
  });
  return directionBetween(behind, ahead);
}

/** What a family keeps if its turns of the kind `least` and above stay, and its straight edges. */
export function keptTurns(
  sources: readonly Piecewise[],
  tables: readonly TurnTable[],
  least: number,
  tolerance: number,
): KeptTurns {
  const corners = new Set<number>();
  const tangents = new Map<number, (number[] | undefined)[]>();
  for (const [member, table] of tables.entries()) {
    const source = sources[member];
    const { breaks, count } = source;
    const { kinds, edges, isClosed } = table;
    for (let piece = 0; piece < count; piece++) if (kinds[piece] >= least) corners.add(breaks[piece]);
    const along = new Map<number, number[] | undefined>();
    if (isClosed && kinds[0] > TURN.smooth) along.set(0, acrossSeam(source, table, tolerance));
    const edgeEnds = new Set<number>();
    for (const { from, to } of edges) {
      if (kinds[from] >= least && kinds[to % count] >= least) continue;
      const direction = directionBetween(pointAt(source, from, 0), pointAt(source, to - 1, 1));
      for (const piece of isClosed ? [from, to % count] : [from, to].filter((own) => own > 0 && own < count)) {
        // Two edges have no tangent in common.
        if (edgeEnds.has(piece)) corners.add(breaks[piece]);
        edgeEnds.add(piece);
        along.set(piece, direction);
      }
    }
    for (const [piece, direction] of along) {
      const known = tangents.get(breaks[piece]) ?? sources.map(() => undefined);
      if (!corners.has(breaks[piece])) tangents.set(breaks[piece], known.with(member, direction));
    }
  }
  return { corners, tangents };
}
