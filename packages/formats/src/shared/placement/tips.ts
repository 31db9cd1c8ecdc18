// The ends of strands as flat arrays, and a grid that finds those near each other. Tip 2i starts strand i, and 2i + 1 ends it.
import type { Curve } from "@lowerdeg/core";
import { last } from "./chain.js";
import { endOf } from "./path.js";
import { apart } from "./space.js";

/** No tip. */
export const NONE = -1;
/** A search gives up among more tips than this, so that its time has a limit. */
const MOST_NEAR = 64;

/** Curves that are drawn without lifting the pen. */
export interface Strand {
  readonly curves: readonly Curve[];
  /** Only strands with the same key are joined. */
  readonly key: string;
}

/** All that a join needs to know of some strands. */
export class Tips {
  readonly count: number;
  /** Three coordinates for each tip. */
  readonly places: Float64Array;
  /** For each strand: how far its control points get from its start. */
  readonly sizes: Float64Array;
  /** For each strand: a number for its key. */
  readonly groups: Int32Array;

  constructor(strands: readonly Strand[]) {
    this.count = 2 * strands.length;
    this.places = new Float64Array(3 * this.count);
    this.sizes = new Float64Array(strands.length);
    this.groups = new Int32Array(strands.length);
    const keys = new Map<string, number>();
    for (let i = 0; i < strands.length; i++) {
      const { curves, key } = strands[i];
      const [start, end] = [endOf(curves[0], 0), endOf(last(curves), 1)];
      for (let d = 0; d < 3; d++) {
        this.places[6 * i + d] = start[d] ?? 0;
        this.places[6 * i + 3 + d] = end[d] ?? 0;
      }
      for (const { points } of curves)
        for (const point of points) this.sizes[i] = Math.max(this.sizes[i], apart(point, start));
      this.groups[i] = keys.get(key) ?? keys.set(key, keys.size).size - 1;
    }
  }

  /** The distance between two tips. */
  apart(a: number, b: number): number {
    const { places } = this;
    const x = places[3 * a] - places[3 * b];
    const y = places[3 * a + 1] - places[3 * b + 1];
    const z = places[3 * a + 2] - places[3 * b + 2];
    return Math.sqrt(x * x + y * y + z * z);
  }
}

const mix = (hash: number, value: number): number => Math.imul(hash ^ (value % 2 ** 32), 0x9e3779b1) ^ (hash >>> 15);

/** Some tips in a hashed grid. */
export class TipGrid {
  readonly #tips: Tips;
  readonly #reach: number;
  readonly #heads: Int32Array;
  readonly #next: Int32Array;

  constructor(tips: Tips, reach: number, holds: (tip: number) => boolean) {
    this.#tips = tips;
    this.#reach = reach;
    this.#heads = new Int32Array(2 ** Math.ceil(Math.log2(2 * tips.count + 2))).fill(NONE);
    this.#next = new Int32Array(tips.count);
    for (let tip = 0; tip < tips.count; tip++) {
      if (!holds(tip)) continue;
      const slot = this.#slot(tip, this.#cell(tip, 0, 0), this.#cell(tip, 1, 0), this.#cell(tip, 2, 0));
      this.#next[tip] = this.#heads[slot];
      this.#heads[slot] = tip;
    }
  }

  /** The cell, along an axis, of a tip that is moved by so many reaches. Whole coordinates lie in the middle of one. */
  #cell(tip: number, axis: number, shift: number): number {
    return Math.floor((this.#tips.places[3 * tip + axis] / this.#reach + shift) / 4 + 0.5);
  }

  #slot(tip: number, i: number, j: number, k: number): number {
    return (mix(mix(mix(mix(1, this.#tips.groups[tip >> 1]), i), j), k) >>> 4) & (this.#heads.length - 1);
  }

  /** The other tips of a tip's group within reach of it; undefined if the place is too crowded to tell. */
  near(tip: number): number[] | undefined {
    const tips = this.#tips;
    const found: number[] = [];
    const [i, j, k] = [this.#cell(tip, 0, -1), this.#cell(tip, 1, -1), this.#cell(tip, 2, -1)];
    const spills =
      +(this.#cell(tip, 0, 1) > i) | (+(this.#cell(tip, 1, 1) > j) << 1) | (+(this.#cell(tip, 2, 1) > k) << 2);
    let seen = 0;
    for (let corner = 0; corner <= spills; corner++) {
      if (corner & ~spills) continue;
      const slot = this.#slot(tip, i + (corner & 1), j + ((corner >> 1) & 1), k + (corner >> 2));
      for (let other = this.#heads[slot]; other !== NONE; other = this.#next[other]) {
        if (++seen > MOST_NEAR) return undefined;
        const isNear = tips.groups[other >> 1] === tips.groups[tip >> 1] && tips.apart(tip, other) <= this.#reach;
        if (isNear && other !== tip && !found.includes(other)) found.push(other);
      }
    }
    return found;
  }
}
