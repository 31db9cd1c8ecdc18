// Turns a rough pairing of two curves into a witness. Nothing here needs to be right: the certifier checks the result.

import { TIGHTNESS } from "../certify/norm-bound.js";
import { boundPieceDistance, NO_BEND } from "../certify/piece-distance.js";
import { findPiece, type Piecewise } from "../flat/piecewise.js";
import { follow, type Guide } from "./guide.js";
import { Probe } from "./probe.js";

const MAX_DEPTH = 40;

/** How to trace. Lengths are in local units. */
export interface Tracing {
  /** A bound that is good enough, however much nearer the curves are. */
  readonly enough: number;
  /** Tracing gives up as soon as the bound is sure to be larger. */
  readonly limit: number;
  /** Whether to pair each point with its foot on the other curve, or to follow the guide as it is. */
  readonly snaps: boolean;
}

/** A walk along two curves, and the bound that the certifier should find for it, less rounding. */
export interface Trace {
  /** Three numbers for each node after the first. */
  readonly nodes: number[];
  readonly bound: number;
}

class Tracer {
  readonly nodes: number[] = [];
  bound = 0;
  private readonly a: Probe;
  private readonly b: Probe;
  private readonly guide: Guide;
  private readonly tracing: Tracing;
  private goal: number;

  constructor(a: Probe, b: Probe, guide: Guide, tracing: Tracing) {
    [this.a, this.b, this.guide, this.tracing] = [a, b, guide, tracing];
    this.goal = tracing.enough;
  }

  /** The parameter of `to` that goes with the parameter x of `from`. Both probes end there. */
  private partner(from: Probe, x: number, to: Probe, guess: number, low: number, high: number): number {
    from.moveTo(x);
    const start = Math.max(low, Math.min(high, guess));
    if (this.tracing.snaps) return to.dropFoot(from.point, 0, start, low, high, this.tracing.enough / 64);
    to.moveTo(start);
    return start;
  }

  /** No walk through the probes' present places can have a smaller bound than their distance. */
  private noteDistance(): void {
    const distance = Math.sqrt(this.a.squareTo(this.b.point));
    if (distance > this.tracing.limit) this.bound = Infinity;
    this.goal = Math.max(this.goal, Math.min(TIGHTNESS * distance, Math.max(distance, this.tracing.limit)));
  }

  /** Walks from (t0, s0) to (t1, s1) inside pieces i and j, halving the step until its bound is tight. */
  private refine(i: number, t0: number, t1: number, j: number, s0: number, s1: number, depth: number): void {
    const { a, b, guide, tracing } = this;
    if (this.bound === Infinity) return;
    a.piece = i;
    b.piece = j;
    let t = (t0 + t1) / 2;
    const guess = tracing.snaps && depth > 0 ? (s0 + s1) / 2 : follow(guide.first, guide.second, t);
    let s = this.partner(a, t, b, guess, s0, s1);
    // The quadratic (0, bend, 1) passes through ¼ + bend / 2 in the middle.
    const wanted = s1 > s0 ? (2 * (s - s0)) / (s1 - s0) - 0.5 : NO_BEND;
    const bend = Math.max(0, Math.min(1, wanted));
    // Where the second curve travels much further, halving the first would not shorten the step.
    if (speedOf(b) * (s1 - s0) > (bend === wanted ? 4 : 1) * speedOf(a) * (t1 - t0) || t0 === t1) {
      s = (s0 + s1) / 2;
      t = this.partner(b, s, a, follow(guide.second, guide.first, s), t0, t1);
    }
    this.noteDistance();
    const hopeless = depth < MAX_DEPTH ? this.goal : Infinity;
    const bound = boundPieceDistance(a.source, i, t0, t1, b.source, j, s0, s1, bend, this.goal, hopeless);
    if (bound <= this.goal * (1 + 1e-9) || depth === MAX_DEPTH || !(bound < Infinity)) {
      this.bound = Math.max(this.bound, bound);
      this.nodes.push(t1, s1, bend);
      return;
    }
    this.refine(i, t0, t, j, s0, s, depth + 1);
    this.refine(i, t, t1, j, s, s1, depth + 1);
  }

  /** Pairs every break of either curve with a point of the other, and refines each step between them. */
  run(): void {
    const { a, b, guide } = this;
    const [tEnd, sEnd] = [guide.first[guide.first.length - 1], guide.second[guide.second.length - 1]];
    let [t, s] = [guide.first[0], guide.second[0]];
    const steps: number[] = [];
    while (t < tEnd || s < sEnd) {
      const [i, j] = [pieceFrom(a.source, t, tEnd), pieceFrom(b.source, s, sEnd)];
      const [tBreak, sBreak] = [Math.min(tEnd, a.source.breaks[i + 1]), Math.min(sEnd, b.source.breaks[j + 1])];
      [a.piece, b.piece] = [i, j];
      let [tNext, sNext] = [tBreak, sBreak];
      if (tBreak < tEnd) sNext = this.partner(a, tBreak, b, follow(guide.first, guide.second, tBreak), s, sEnd);
      if (sNext > sBreak || (tBreak === tEnd && sBreak < sEnd)) {
        sNext = sBreak;
        b.piece = j;
        tNext = this.partner(b, sBreak, a, follow(guide.second, guide.first, sBreak), t, tBreak);
      }
      [a.piece, b.piece] = [i, j];
      a.moveTo(tNext);
      b.moveTo(sNext);
      this.noteDistance();
      steps.push(i, t, tNext, j, s, sNext);
      [t, s] = [tNext, sNext];
    }
    for (let k = 0; k < steps.length; k += 6) {
      this.refine(steps[k], steps[k + 1], steps[k + 2], steps[k + 3], steps[k + 4], steps[k + 5], 0);
    }
  }
}

function speedOf({ velocity, source }: Probe): number {
  let sum = 0;
  for (let d = 0; d < source.dimension; d++) sum += velocity[d] ** 2;
  return Math.sqrt(sum);
}

/** The piece that a walk is on when it goes on from x, or stays at `end`. */
function pieceFrom(source: Piecewise, x: number, end: number): number {
  const piece = findPiece(source, x);
  return x === end && source.breaks[piece] === x ? piece - 1 : piece;
}

/**
 * A walk over the ranges that a guide covers; undefined if its bound is over the limit.
 *
 * @group Proving
 */
export function traceWitness(a: Piecewise, b: Piecewise, guide: Guide, tracing: Tracing): Trace | undefined {
  const probeOn = (source: Piecewise, range: ArrayLike<number>): Probe => {
    const end = range[range.length - 1];
    return new Probe(source, findPiece(source, range[0]), pieceFrom(source, end, end));
  };
  const tracer = new Tracer(probeOn(a, guide.first), probeOn(b, guide.second), guide, tracing);
  tracer.run();
  return tracer.bound <= tracing.limit * (1 + 1e-9) && tracer.bound < Infinity ? tracer : undefined;
}
