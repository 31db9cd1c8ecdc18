// The straight edges of a curve: those lines that are neither facets of a bend nor steps of a staircase.
import { apart, END, offChord, placeOf, START } from "./arms.js";
import type { Bends } from "./bends.js";
import { TURN } from "./turn-kinds.js";

/** An edge is at least this many tolerances long, unless it has a corner at each end. */
const SHORTEST = 8;
/**
 * An edge is this many times as long as the facets beside it. Several pieces are also in line by chance: the top row of a
 * circle's pixels is up to five times as long as the next.
 */
const OUTDOES = { alone: 3, inLine: 6, inNoise: 12 };
/** A line runs on into a curve that turns from it by fewer radians than the first, and into noise by the second. */
const RUNS_ON = { curve: 0.1, noise: Math.PI / 4 };

/** Some pieces, from one up to another. */
export interface PieceRange {
  readonly from: number;
  readonly to: number;
}

/** What tells an edge from a facet. Lengths are in local units. */
export interface EdgeSetting {
  readonly tolerance: number;
  /** How far a vertex of a line may be from it. */
  readonly blur: number;
  /** For a noisy curve, the length over which its turns were measured; otherwise 0. */
  readonly reach: number;
}

/** The edges of a curve whose pieces start with turns of some kinds. One that runs through the seam is given as two. */
export function findEdges(
  { arms, isClosed }: Bends,
  kinds: Uint8Array,
  angles: Float64Array,
  setting: EdgeSetting,
): PieceRange[] {
  const { pieces, vectors, curved, dimension, passed } = arms;
  const { tolerance, blur, reach } = setting;
  const count = pieces.length;
  const wrapped = (arm: number): number => (arm < count ? arm : arm - count);
  const jointAt = (arm: number): number => (arm % count === 0 ? 0 : pieces[wrapped(arm)]);
  const kindAt = (arm: number): number => kinds[jointAt(arm)];
  const endOf = (arm: number): number => placeOf(arms, wrapped(arm), END);
  const offLine = (arm: number, first: number, last: number): number =>
    offChord(vectors, endOf(arm), placeOf(arms, wrapped(first), START), endOf(last), dimension);

  // A closed curve is read from its sharpest turn on, which no line runs through.
  let origin = 0;
  for (let arm = 1; isClosed && arm < count; arm++) if (kindAt(arm) > kindAt(origin)) origin = arm;
  /** The first arm of each line or curved piece, and then the last's end. */
  const starts = [origin];
  const lengths: number[] = [];
  for (let first = origin, last = first; first < origin + count; first = ++last) {
    while (
      last + 1 < origin + count &&
      !(curved[wrapped(last)] || curved[wrapped(last + 1)] || kindAt(last + 1) >= TURN.corner) &&
      offLine(last, first, last + 1) <= blur &&
      offLine((first + last) >> 1, first, last + 1) <= blur
    )
      last++;
    starts.push(last + 1);
    const arm = wrapped(first);
    lengths.push(
      curved[arm] ? passed[arm + 1] - passed[arm] : apart(vectors, placeOf(arms, arm, START), endOf(last), dimension),
    );
  }

  const lines = lengths.length;
  /** Whether the curve has a turn that stays, or an end, before (side 0) or after (side 1) a line. */
  const stopsAt = (line: number, side: number): boolean =>
    kindAt(starts[line + side]) >= TURN.kink || (!isClosed && line + side === side * lines);
  const endsClearly = (line: number, side: number): boolean => {
    const ratio = reach > 0 ? OUTDOES.inNoise : starts[line + 1] - starts[line] > 1 ? OUTDOES.inLine : OUTDOES.alone;
    const angle = angles[jointAt(starts[line + side])];
    for (let k = 0, here = line, way = 0; k < 2 || way < reach; k++) {
      // In noise, the last steps before a corner belong to the edge.
      if (stopsAt(here, side)) return k === 0 || reach === 0;
      here = (here + lines + 2 * side - 1) % lines;
      if (curved[wrapped(starts[here])]) return k > 0 || angle < RUNS_ON.curve;
      if (ratio * lengths[here] > lengths[line] || (reach > 0 && angle > RUNS_ON.noise)) return false;
      way += lengths[here];
    }
    return true;
  };

  const edges: PieceRange[] = [];
  const pieceAt = (arm: number): number => (arm === count ? kinds.length : arm === 0 ? 0 : pieces[arm]);
  for (let line = 0; line < lines; line++) {
    const [first, next] = [starts[line], starts[line + 1]];
    const isLong = lengths[line] >= SHORTEST * tolerance || (stopsAt(line, 0) && stopsAt(line, 1));
    if (!isLong || curved[wrapped(first)] || !endsClearly(line, 0) || !endsClearly(line, 1)) continue;
    let isStraight = true;
    for (let arm = first; arm < next - 1; arm++) isStraight &&= offLine(arm, first, next - 1) <= 2 * blur;
    if (!isStraight) continue;
    if (first < count) edges.push({ from: pieceAt(first), to: pieceAt(Math.min(count, next)) });
    if (next > count) edges.push({ from: pieceAt(Math.max(0, first - count)), to: pieceAt(next - count) });
  }
  return edges.sort((a, b) => a.from - b.from);
}
