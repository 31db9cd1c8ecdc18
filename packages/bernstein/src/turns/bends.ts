import { JOINTS } from "@lowerdeg/core/kit";
import { allocate } from "../flat/memory.js";
import { ARRIVING, type Arms, angleOfChord, apart, LEAVING, placeOf } from "./arms.js";

/** A vertex further than this many tolerances from the chord of its neighbours cannot be noise. */
export const LOUDEST_NOISE = 2;

/** The joints of a curve that are not smooth, in order. A leg is the smooth part from one to the next. */
export class Bends {
  readonly count: number;
  /** For each: the arm that starts there, and how far the curve turns, in radians. */
  readonly starts: Int32Array;
  readonly angles: Float64Array;
  /** The length of the leg before each, and then of the one after the last. On a closed curve, those two are one. */
  readonly legs: Float64Array;
  readonly arms: Arms;
  readonly isClosed: boolean;

  constructor(arms: Arms, isClosed: boolean) {
    const { pieces, vectors, passed, dimension } = arms;
    this.arms = arms;
    this.isClosed = isClosed;
    this.starts = new Int32Array(pieces.length);
    this.angles = allocate(pieces.length);
    this.legs = allocate(pieces.length + 1);
    let count = 0;
    for (let arm = isClosed ? 0 : 1; arm < pieces.length; arm++) {
      const chord = apart(vectors, this.arrival(arm), placeOf(arms, arm, LEAVING), dimension);
      if (chord < JOINTS.smooth) continue;
      this.legs[count] = passed[arm] - (count > 0 ? passed[this.starts[count - 1]] : 0);
      this.angles[count] = angleOfChord(chord);
      this.starts[count++] = arm;
    }
    this.count = count;
    this.legs[count] = passed[pieces.length] - (count > 0 ? passed[this.starts[count - 1]] : 0);
    if (isClosed && count > 0) this.legs[0] = this.legs[count] += this.legs[0];
  }

  /** Where the direction is stored in which the curve comes to the start of an arm. */
  arrival(arm: number): number {
    return placeOf(this.arms, (arm || this.arms.pieces.length) - 1, ARRIVING);
  }

  /** The bend so many after another; −1 past an end of an open curve. */
  after(bend: number, steps: number): number {
    const other = bend + steps;
    if (other >= 0 && other < this.count) return other;
    return this.isClosed ? ((other % this.count) + this.count) % this.count : -1;
  }

  /** The length of the shorter leg beside a bend. */
  room(bend: number): number {
    return Math.min(this.legs[bend], this.legs[bend + 1]);
  }

  /** Whether the piece before (side 0) or after (side 1) a bend is curved. */
  isCurved(bend: number, side: number): boolean {
    const { starts, arms } = this;
    return arms.curved[side ? starts[bend] : (starts[bend] || arms.pieces.length) - 1] === 1;
  }

  /** About how far a vertex stands out from the chord of its neighbours. */
  loudness(bend: number): number {
    return this.room(bend) * Math.sin(this.angles[bend] / 2);
  }

  /** Whether two bends turn opposite ways. */
  areOpposed(first: number, second: number): boolean {
    const { arms, starts } = this;
    const { vectors: v } = arms;
    const a = this.arrival(starts[first]);
    const b = placeOf(arms, starts[first], LEAVING);
    const c = this.arrival(starts[second]);
    const e = placeOf(arms, starts[second], LEAVING);
    let sum = 0;
    for (let d = 0; d < arms.dimension; d++) sum += (v[b + d] - v[a + d]) * (v[e + d] - v[c + d]);
    return sum < 0;
  }
}
