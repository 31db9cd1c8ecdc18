// Where the nodes go. A node's place depends on its own coordinates and on how far it may move, and on no fit. So passages
// meet, and what was aligned stays so.
import type { Point } from "@lowerdeg/core";
import { type PathCommand, sweepOf } from "@lowerdeg/core/kit";
import { roundTo } from "./numbers.js";
import type { GridOptions, Passage } from "./passage.js";

/** The share of the tolerance by which a node may move. */
const NODE_SHARE = 0.8;

/** By how much a command moves, at most, if its ends move by 1 and it keeps its form. */
function leverOf({ points: [from, to], arc }: PathCommand): number {
  const sweep = arc && sweepOf(from, to, arc);
  if (!sweep) return 1;
  const [rx, ry] = arc.radii.map(Math.abs);
  const bulge = Math.abs(sweep.sin) / (1 + sweep.cos);
  return Math.max(1, 1.2 * bulge * Math.max(rx / ry, ry / rx));
}

/** How far each node of a passage may move. */
function movesOf({ commands, tolerances, ends, turn = Infinity }: Passage): number[] {
  const moves = [ends[0].move ?? Infinity];
  for (let i = 0; i < commands.length; i++) {
    const { points, arc } = commands[i];
    let move = (NODE_SHARE * tolerances[i]) / leverOf(commands[i]);
    const [isFirst, isLast] = [i === 0, i === commands.length - 1];
    const least = Math.min(
      isFirst ? (ends[0].heading?.turn ?? Infinity) : turn,
      isLast ? (ends[1].heading?.turn ?? Infinity) : turn,
    );
    // Only a cubic's directions do not follow from where its ends are.
    if (points.length < 4 && least < Math.PI) {
      const chord = Math.hypot(points[1][0] - points[0][0], points[1][1] - points[0][1]);
      move = Math.min(move, (Math.min(1, least) * chord) / (arc || points.length === 3 ? 6 : 2.5));
    }
    moves[i] = Math.min(moves[i], move);
    moves.push(isLast ? Math.min(move, ends[1].move ?? Infinity) : move);
  }
  return moves;
}

/** For each passage, the places of its nodes. `finest` is the most decimals that mean anything. */
export function placeNodes(
  passages: readonly Passage[],
  { decimals, junctions, mirrors = [] }: GridOptions,
  finest: number,
): Point[][] {
  const nodes = [...junctions];
  const moves = nodes.map(() => Infinity);
  const indices = passages.map((passage) => {
    const { commands, ends } = passage;
    return movesOf(passage).map((move, i) => {
      const anchor = i === 0 ? ends[0] : i === commands.length ? ends[1] : undefined;
      const index = anchor?.junction ?? nodes.push(commands[i].points[0]) - 1;
      moves[index] = Math.min(moves[index] ?? Infinity, move);
      return index;
    });
  });

  const isOnMirror = (x: number, axis: number): boolean => 2 * x === mirrors[axis];
  // Adding relative commands up leaves noise, which must not decide a tie.
  const place = (x: number, axis: number, own: number): number =>
    isOnMirror(x, axis) ? x : roundTo(roundTo(x, finest), own);
  // The decimals of each coordinate. The ends of a level or upright line have the same, so that it stays so.
  const levels = new Int8Array(2 * nodes.length);
  for (const [i, [x, y]] of nodes.entries()) {
    let own = Math.min(decimals, finest);
    while (own < finest && (place(x, 0, own) - x) ** 2 + (place(y, 1, own) - y) ** 2 > moves[i] ** 2) own++;
    levels.fill(own, 2 * i, 2 * i + 2);
  }
  const leaders = Int32Array.from(levels, (_, i) => i);
  const leaderOf = (start: number): number => {
    let i = start;
    while (leaders[i] !== i) i = leaders[i] = leaders[leaders[i]];
    return i;
  };
  for (const [c, { commands }] of passages.entries()) {
    for (const [i, { points, arc }] of commands.entries()) {
      for (let axis = 0; axis < 2 && points.length === 2 && !arc; axis++) {
        if (roundTo(points[0][axis], finest) !== roundTo(points[1][axis], finest)) continue;
        const [a, b] = [leaderOf(2 * indices[c][i] + axis), leaderOf(2 * indices[c][i + 1] + axis)];
        leaders[b] = a;
        levels[a] = Math.max(levels[a], levels[b]);
      }
    }
  }

  return passages.map(({ ends }, c) =>
    indices[c].map((index, i, all) => {
      const flips = (i === 0 ? ends[0].flips : i === all.length - 1 ? ends[1].flips : 0) ?? 0;
      return nodes[index].map((x, axis) => {
        const own = place(x, axis, levels[leaderOf(2 * index + axis)]);
        return flips & (1 << axis) ? roundTo((mirrors[axis] ?? 0) - own, finest) : own;
      });
    }),
  );
}
