// A chain of tangent arcs, moved toward the least maximum distance from samples by Gauss–Newton under Lawson's weights.
//
// The unknowns are each joint's move across the chain and each arc's half sweep, and a kink is held at zero by a penalty.
// Sliding a joint along the chain by δ changes the curve just as a kink of δ times the jump in curvature does. So the joints
// are found by a second solution with a mild penalty, whose kinks are then turned into slides.

import { allocate, Scratch } from "@lowerdeg/bernstein/kit";
import { factorBanded, solveBanded } from "@lowerdeg/linalg";
import type { Route, Station } from "../route/route.js";
import { peakAt, Sampler, type Samples } from "../route/sample.js";
import { NO_KINK } from "./single-arc.js";

const sampler = new Sampler();
const rowScratch = new Scratch();
const leftScratch = new Scratch();
const bandScratch = new Scratch();
const STEPS = 9;
/** The unknowns that one kink ties together. */
const BAND = 5;
/** The penalty of a kink that is held, as a share of the samples' weight. */
const HELD = 1e8;
/** The penalty of one that will become a slide. Sliding by an arc's length also costs about the present error. */
const KINK_COST = 1e-3;
/** No sample's weight dies out, so that it can return when the error moves. */
const LEAST_WEIGHT = 0.003;
/** No joint slides by more than this share of the arc that it shortens. */
const LONGEST_SLIDE = 0.4;

// The numbers that are kept for each arc.
const [UX, UY, HALF, SIN, COS, FRAME] = [0, 1, 2, 3, 4, 5];

/** Arcs from one station to another. It works in shared space: one at a time. */
export class Chain {
  readonly count: number;
  /** x and y of each joint. */
  readonly joints: Float64Array;
  readonly halfSweeps: Float64Array;
  /** The largest sampled error of each arc, and of all. */
  readonly errors: Float64Array;
  error = Infinity;
  /** The root of the weighted mean square. Near convergence, no chain with these joints has a smaller largest error. */
  floor = Infinity;
  /** The arcs that are held straight. */
  straight?: readonly boolean[];
  private readonly start: Station;
  private readonly end: Station;
  private readonly samples: Samples;
  /** The first sample of each arc, and then the count. */
  private readonly firsts: number[] = [];
  private readonly frames: Float64Array;
  /** For each joint: its unit tangent and its kink; and how the kink answers the five unknowns around it. */
  private readonly tangents: Float64Array;
  private readonly kinks: Float64Array;
  private readonly kinkRows: Float64Array;
  /** For each sample: its error, and how that answers the three unknowns of its arc. */
  private readonly rows: Float64Array;
  private readonly weights: Float64Array;
  private readonly normal: Float64Array;
  private readonly pull: Float64Array;
  private readonly factor: Float64Array;
  private readonly step: Float64Array;

  /** The chain whose joints are the route's points at some parameters, and whose arcs pass through it between them. */
  constructor(route: Route, start: Station, end: Station, breaks: readonly number[]) {
    const count = breaks.length - 1;
    const size = 2 * count + 1;
    this.count = count;
    this.start = start;
    this.end = end;
    this.samples = sampler.sample(route.source, breaks, STEPS);
    const { at, points, count: total } = this.samples;
    this.joints = allocate(2 * count + 2);
    this.halfSweeps = allocate(count);
    this.errors = allocate(count);
    this.frames = allocate(FRAME * count);
    this.tangents = allocate(2 * count + 2);
    this.kinks = allocate(count + 1);
    this.kinkRows = allocate(BAND * (count + 1));
    this.rows = rowScratch.take(4 * total);
    this.weights = allocate(total).fill(1);
    this.normal = allocate(BAND * size);
    this.pull = allocate(size);
    this.factor = bandScratch.take(BAND * size);
    this.step = allocate(size);
    const { joints, firsts } = this;
    for (let j = 0, i = 0; j <= count; j++) {
      while (at[i] < breaks[j]) i++;
      firsts.push(i);
      joints[2 * j] = j === 0 ? start.point[0] : j === count ? end.point[0] : points[2 * i];
      joints[2 * j + 1] = j === 0 ? start.point[1] : j === count ? end.point[1] : points[2 * i + 1];
    }
    for (let j = 0; j < count; j++) {
      let middle = firsts[j];
      while (2 * at[middle] < breaks[j] + breaks[j + 1] && middle < firsts[j + 1] - 1) middle++;
      // The chords to and from a point of an arc differ by half its sweep.
      const ax = points[2 * middle] - joints[2 * j];
      const ay = points[2 * middle + 1] - joints[2 * j + 1];
      const bx = joints[2 * j + 2] - points[2 * middle];
      const by = joints[2 * j + 3] - points[2 * middle + 1];
      this.halfSweeps[j] = Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
    }
    firsts[count] = total;
  }

  /** Works out the arcs' frames, and the joints' tangents and kinks. Returns the largest kink. */
  private lay(): number {
    const { count, joints, frames, halfSweeps, tangents, kinks, kinkRows, start, end } = this;
    let inX = start.direction ? start.direction[0] : 0;
    let inY = start.direction ? start.direction[1] : 0;
    let largest = 0;
    for (let j = 0, f = 0; j <= count; j++, f += FRAME) {
      let outX = end.direction ? end.direction[0] : 0;
      let outY = end.direction ? end.direction[1] : 0;
      let nextX = 0;
      let nextY = 0;
      if (j < count) {
        const dx = joints[2 * j + 2] - joints[2 * j];
        const dy = joints[2 * j + 3] - joints[2 * j + 1];
        const length = Math.sqrt(dx * dx + dy * dy);
        const ux = dx / length;
        const uy = dy / length;
        const sin = Math.sin(halfSweeps[j]);
        const cos = Math.cos(halfSweeps[j]);
        frames[f + UX] = ux;
        frames[f + UY] = uy;
        frames[f + HALF] = length / 2;
        frames[f + SIN] = sin;
        frames[f + COS] = cos;
        outX = ux * cos + uy * sin;
        outY = uy * cos - ux * sin;
        nextX = ux * cos - uy * sin;
        nextY = uy * cos + ux * sin;
      }
      const cross = inX * outY - inY * outX;
      const along = inX * outX + inY * outY;
      kinks[j] = along > 0.9999 ? cross : Math.atan2(cross, along + 0);
      largest = Math.max(largest, Math.abs(kinks[j]));
      // The ends do not move, which a tangent of zero sees to.
      const scale = j > 0 && j < count ? 1 / Math.sqrt((inX + outX) ** 2 + (inY + outY) ** 2) : 0;
      tangents[2 * j] = (inX + outX) * scale;
      tangents[2 * j + 1] = (inY + outY) * scale;
      inX = nextX;
      inY = nextY;
    }
    kinkRows.fill(0);
    for (let j = 0, f = 0; j < count; j++, f += FRAME) {
      // How the chord's angle answers the moves of its two ends.
      const byFirst =
        -(tangents[2 * j] * frames[f + UX] + tangents[2 * j + 1] * frames[f + UY]) / (2 * frames[f + HALF]);
      const bySecond =
        (tangents[2 * j + 2] * frames[f + UX] + tangents[2 * j + 3] * frames[f + UY]) / (2 * frames[f + HALF]);
      kinkRows[BAND * j + 2] += byFirst;
      kinkRows[BAND * j + 3] = -1;
      kinkRows[BAND * j + 4] = bySecond;
      kinkRows[BAND * j + 5] = -byFirst;
      kinkRows[BAND * j + 6] = -1;
      kinkRows[BAND * j + 7] = -bySecond;
    }
    return largest;
  }

  /** How far a sample lies past a joint, along the chain. */
  private past(sample: number, joint: number): number {
    const { points } = this.samples;
    const { joints, tangents } = this;
    return (
      (points[2 * sample] - joints[2 * joint]) * tangents[2 * joint] +
      (points[2 * sample + 1] - joints[2 * joint + 1]) * tangents[2 * joint + 1]
    );
  }

  /** Gives each sample to its arc, and finds its error and how that answers the unknowns. */
  private measure(): void {
    const { count, joints, frames, tangents, firsts, rows } = this;
    const { points } = this.samples;
    for (let j = 1; j < count; j++) {
      while (firsts[j] > firsts[j - 1] + 1 && this.past(firsts[j] - 1, j) >= 0) firsts[j]--;
      while (firsts[j] < firsts[j + 1] - 1 && this.past(firsts[j], j) < 0) firsts[j]++;
    }
    for (let j = 0, f = 0; j < count; j++, f += FRAME) {
      const ux = frames[f + UX];
      const uy = frames[f + UY];
      const h = frames[f + HALF];
      const sin = frames[f + SIN];
      const cos = frames[f + COS];
      const rate = 1 / (2 * h);
      const middleX = joints[2 * j] + h * ux;
      const middleY = joints[2 * j + 1] + h * uy;
      // The left normals of both joints, in the chord's frame.
      const ax = tangents[2 * j] * uy - tangents[2 * j + 1] * ux;
      const ay = tangents[2 * j] * ux + tangents[2 * j + 1] * uy;
      const bx = tangents[2 * j + 2] * uy - tangents[2 * j + 3] * ux;
      const by = tangents[2 * j + 2] * ux + tangents[2 * j + 3] * uy;
      for (let i = firsts[j], last = firsts[j + 1]; i < last; i++) {
        const dx = points[2 * i] - middleX;
        const dy = points[2 * i + 1] - middleY;
        const x = dx * ux + dy * uy;
        const y = dy * ux - dx * uy;
        const power = (x * x + y * y - h * h) * rate;
        const gx = 2 * sin * rate * x;
        const gy = 2 * sin * rate * y - cos;
        // Moving one end turns and scales the arc about the other: by w, as a complex number, for the second end.
        const wx = (x + h) * rate;
        const wy = y * rate;
        rows[4 * i] = sin * power - cos * y;
        rows[4 * i + 1] = -gx * ((1 - wx) * ax + wy * ay) - gy * ((1 - wx) * ay - wy * ax);
        rows[4 * i + 2] = cos * power + sin * y;
        rows[4 * i + 3] = -gx * (wx * bx - wy * by) - gy * (wx * by + wy * bx);
      }
    }
  }

  /** The normal equations of the samples. */
  private accumulate(): void {
    const { count, firsts, rows, weights, normal, pull, frames } = this;
    normal.fill(0);
    pull.fill(0);
    for (let j = 0; j < count; j++) {
      let aa = 0;
      let ab = 0;
      let ac = 0;
      let bb = 0;
      let bc = 0;
      let cc = 0;
      let ae = 0;
      let be = 0;
      let ce = 0;
      for (let i = firsts[j], last = firsts[j + 1]; i < last; i++) {
        const a = weights[i] * rows[4 * i + 1];
        const b = weights[i] * rows[4 * i + 2];
        const c = weights[i] * rows[4 * i + 3];
        aa += a * rows[4 * i + 1];
        ab += a * rows[4 * i + 2];
        ac += a * rows[4 * i + 3];
        bb += b * rows[4 * i + 2];
        bc += b * rows[4 * i + 3];
        cc += c * rows[4 * i + 3];
        ae += a * rows[4 * i];
        be += b * rows[4 * i];
        ce += c * rows[4 * i];
      }
      const at = 2 * j * BAND;
      const stiffness = frames[FRAME * j + HALF] ** 2 * (this.straight?.[j] ? 1e3 * HELD : 1e-6);
      normal[at] += aa + 1e-6;
      normal[at + BAND] = bb + stiffness;
      normal[at + BAND + 1] = ab;
      normal[at + 2 * BAND] = cc + 1e-6;
      normal[at + 2 * BAND + 1] = bc;
      normal[at + 2 * BAND + 2] = ac;
      pull[2 * j] -= ae;
      pull[2 * j + 1] = -be - (this.straight?.[j] ? stiffness * this.halfSweeps[j] : 0);
      pull[2 * j + 2] = -ce;
    }
  }

  private curvature(arc: number): number {
    return this.frames[FRAME * arc + SIN] / this.frames[FRAME * arc + HALF];
  }

  /** Solves for a step. With a `caution`, inner joints may kink, at a cost that grows with it and with their slide. */
  private solve(caution?: number): boolean {
    const { count, factor, step, normal, pull, kinks, kinkRows, frames } = this;
    const size = 2 * count + 1;
    for (let i = 0; i < BAND * size; i++) factor[i] = normal[i];
    for (let i = 0; i < size; i++) step[i] = pull[i];
    const perArc = this.samples.count / count;
    for (let j = this.start.direction ? 0 : 1, last = this.end.direction ? count : count - 1; j <= last; j++) {
      const h = Math.min(frames[FRAME * Math.max(0, j - 1) + HALF], frames[FRAME * Math.min(count - 1, j) + HALF]);
      let penalty = HELD * h * h;
      if (caution !== undefined && j > 0 && j < count) {
        const jump = this.curvature(j - 1) - this.curvature(j);
        penalty = Math.min(penalty, caution * (KINK_COST * h * h + (this.floor / (jump * h)) ** 2));
      }
      for (let a = j > 0 ? 0 : 2, end = j < count ? BAND : 3; a < end; a++) {
        const share = perArc * penalty * kinkRows[BAND * j + a];
        const row = 2 * j - 2 + a;
        step[row] -= share * kinks[j];
        for (let b = j > 0 ? 0 : 2; b <= a; b++) factor[row * BAND + a - b] += share * kinkRows[BAND * j + b];
      }
    }
    if (!factorBanded(factor, size, BAND)) return false;
    solveBanded(factor, size, BAND, step);
    return true;
  }

  /** Finds the errors that the step would leave, and moves weight to the larger ones. */
  private foresee(reweighs: boolean): void {
    const { count, firsts, rows, step, weights, errors } = this;
    const { count: total } = this.samples;
    const left = leftScratch.take(total + 1);
    let squares = 0;
    for (let j = 0; j < count; j++) {
      for (let i = firsts[j], last = firsts[j + 1]; i < last; i++) {
        left[i] = Math.abs(
          rows[4 * i] +
            rows[4 * i + 1] * step[2 * j] +
            rows[4 * i + 2] * step[2 * j + 1] +
            rows[4 * i + 3] * step[2 * j + 2],
        );
        squares += weights[i] * left[i] * left[i];
      }
    }
    this.floor = Math.sqrt(squares / total);
    let worst = 0;
    for (let j = 0; j < count; j++) {
      let largest = 0;
      for (let i = Math.max(1, firsts[j]), last = Math.min(total - 1, firsts[j + 1]); i < last; i++) {
        if (left[i] > 0.9 * largest)
          largest = Math.max(largest, peakAt(this.samples, i, left[i - 1], left[i], left[i + 1]));
      }
      errors[j] = largest;
      worst = Math.max(worst, largest);
    }
    this.error = worst >= 0 && this.floor >= 0 ? worst : Infinity;
    if (!reweighs || !(worst > 0)) return;
    let sum = 0;
    for (let i = 0; i < total; i++) {
      weights[i] = weights[i] * (0.1 + left[i] / worst) + LEAST_WEIGHT;
      sum += weights[i];
    }
    for (let i = 0; i < total; i++) weights[i] *= total / sum;
  }

  private applyStep(): void {
    const { count, joints, tangents, halfSweeps, step } = this;
    for (let j = 0; j < count; j++) {
      joints[2 * j] -= step[2 * j] * tangents[2 * j + 1];
      joints[2 * j + 1] += step[2 * j] * tangents[2 * j];
      halfSweeps[j] += step[2 * j + 1];
    }
  }

  /** Finds the errors of the best tangent chain with these joints. False if there is none. */
  assess(reweighs: boolean): boolean {
    this.lay();
    this.measure();
    this.accumulate();
    if (!this.solve()) return false;
    this.foresee(reweighs);
    return this.error < Infinity;
  }

  /** After {@link assess}: slides the joints to where they do better. */
  slide(caution: number): boolean {
    const { count, joints, tangents, halfSweeps, kinks, frames } = this;
    this.accumulate();
    if (!this.solve(caution)) return false;
    this.applyStep();
    this.lay();
    for (let j = 1; j < count; j++) {
      const before = this.curvature(j - 1);
      const after = this.curvature(j);
      const wanted = kinks[j] / (before - after) || 0;
      const room = 2 * LONGEST_SLIDE * frames[FRAME * (wanted > 0 ? j : j - 1) + HALF];
      const along = Math.max(-room, Math.min(room, wanted));
      const aside = ((before + after) * along * along) / 4;
      joints[2 * j] += along * tangents[2 * j] - aside * tangents[2 * j + 1];
      joints[2 * j + 1] += along * tangents[2 * j + 1] + aside * tangents[2 * j];
      halfSweeps[j - 1] += (before * along) / 2;
      halfSweeps[j] -= (after * along) / 2;
    }
    return true;
  }

  /** After {@link assess}: takes its step, and removes what is left of the kinks. False if some remain. */
  close(): boolean {
    for (let round = 0; round < 6; round++) {
      this.applyStep();
      if (this.lay() <= NO_KINK / 100) return true;
      for (let j = 0; j < this.count; j++) {
        this.pull[2 * j] = 0;
        this.pull[2 * j + 1] = this.straight?.[j] ? -this.normal[(2 * j + 1) * BAND] * this.halfSweeps[j] : 0;
      }
      if (!this.solve()) return false;
    }
    return this.lay() <= NO_KINK;
  }

  /** About the route's parameter at a joint, between the samples on either side. */
  parameterAt(joint: number): number {
    if (joint === 0 || joint === this.count) return joint === 0 ? this.start.at : this.end.at;
    const { at } = this.samples;
    const i = this.firsts[joint];
    const [before, after] = [this.past(i - 1, joint), this.past(i, joint)];
    return at[i - 1] + (at[i] - at[i - 1]) * Math.max(0, Math.min(1, before / (before - after) || 0));
  }

  /** A joint as a station, at the parameter where the route crosses its normal. */
  stationAt(route: Route, joint: number): Station {
    const { at } = this.samples;
    const point = [this.joints[2 * joint], this.joints[2 * joint + 1]];
    const i = this.firsts[joint];
    let [a, atA, b, atB] = [at[i - 1], this.past(i - 1, joint), at[i], this.past(i, joint)];
    for (let round = 0; round < 8 && Math.abs(atB) > route.tolerance / 64 && atA !== atB; round++) {
      const next = b - (atB * (b - a)) / (atB - atA);
      if (!(next > this.start.at && next < this.end.at)) break;
      const [x, y] = route.pointAt(next);
      a = b;
      atA = atB;
      b = next;
      atB = (x - point[0]) * this.tangents[2 * joint] + (y - point[1]) * this.tangents[2 * joint + 1];
    }
    return { at: b, point };
  }
}
