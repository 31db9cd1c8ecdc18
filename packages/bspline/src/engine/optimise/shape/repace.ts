// A shape does not depend on how long each piece takes, but a fit starts from the input's parameter.
import { findPiece, polygonLength } from "@lowerdeg/bernstein/kit";
import type { Problem } from "../../cut/problem.js";

/** A piece that goes this many times faster or slower than the whole curve is out of step. */
const WILD = 100;
/** The share of the domain that a piece of no length still gets. */
const LEAST_SHARE = 1e-12;

/** The same pieces, with those that hurry or stand still at the mean speed; undefined if there are none. */
export function repaced(problem: Problem): Problem | undefined {
  const { sources, turns, tolerance } = problem;
  const [source] = sources;
  const { breaks, count } = source;
  if (count === 1 || tolerance === Infinity) return undefined;
  const travels: number[] = [];
  for (let piece = 0; piece < count; piece++) travels.push(polygonLength(source, piece));
  const domain = breaks[count] - breaks[0];
  const pace = domain / travels.reduce((a, b) => a + b);
  let isWild = false;
  const lengths = travels.map((travel, piece) => {
    const [length, due] = [breaks[piece + 1] - breaks[piece], Math.max(travel * pace, LEAST_SHARE * domain)];
    if (!(length > WILD * due || (due > WILD * length && travel > tolerance))) return length;
    isWild = true;
    return due;
  });
  if (!isWild) return undefined;
  const total = lengths.reduce((a, b) => a + b);
  const fresh = breaks.slice();
  for (let i = 1, passed = 0; i < count; i++) {
    passed += lengths[i - 1];
    fresh[i] = breaks[0] + (domain * passed) / total;
  }
  if (!fresh.every((t, i) => i === 0 || t > fresh[i - 1])) return undefined;
  const moved = (t: number): number => fresh[findPiece(source, t)];
  return {
    ...problem,
    sources: [{ ...source, breaks: fresh }],
    turns: turns && {
      corners: new Set([...turns.corners].map(moved)),
      tangents: new Map([...turns.tangents].map(([t, directions]) => [moved(t), directions])),
    },
  };
}
