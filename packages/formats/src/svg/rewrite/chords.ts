import { type Affine, planeStretch } from "../../shared/placement/affine.js";
import type { Stride } from "./subpaths.js";

/** A chord is compared with so many others of a cell at most, which keeps scribbles linear. */
const MOST_COMPARED = 24;
const MOST_CHORDS = 200;
const WIDTH = 5;

/** A slot of a table whose size is a power of two, for a cell of a grid. */
export function slotOf(column: number, row: number, size: number): number {
  const mixed = Math.imul(column, 0x9e3779b1) ^ Math.imul(row, 0x85ebca6b);
  return (mixed ^ (mixed >>> 15)) & (size - 1);
}

/** Strides as short chords, for a search of those that lie near each other. No bound rests on them. */
export class ChordGrid {
  /** For each chord: the four coordinates of its ends, from the first chord's start, and the index of its stride. */
  values = new Float32Array(256 * WIDTH);
  #end = 0;
  #origin?: readonly number[];
  readonly #flatness: number;
  readonly #longest: number;

  constructor(flatness: number, longest: number) {
    this.#flatness = flatness;
    this.#longest = longest;
  }

  /** How many chords a Bézier curve among some points takes. */
  #countFor(points: Stride["curve"]["points"], first: number, degree: number, scale: number): number {
    let bend = 0;
    let length = 0;
    for (let i = first + 1; i <= first + degree; i++) {
      const p = points[i - 1];
      const q = points[i];
      length += Math.abs(q[0] - p[0]) + Math.abs(q[1] - p[1]);
      const r = i < first + degree && points[i + 1];
      if (r) bend = Math.max(bend, Math.abs(p[0] - 2 * q[0] + r[0]) + Math.abs(p[1] - 2 * q[1] + r[1]));
    }
    const forBend = Math.sqrt((scale * bend * degree * (degree - 1)) / 10 / this.#flatness);
    return Math.min(MOST_CHORDS, Math.ceil(Math.max(forBend, (scale * length) / this.#longest)));
  }

  /** Adds the chords of a stride under a map. */
  add({ curve: { points, weights } }: Stride, owner: number, map: Affine): void {
    const degree = weights ? 2 : points.length - 1;
    for (let first = 0; first + 1 < points.length; first += degree) {
      const count = this.#countFor(points, first, degree, planeStretch(map));
      if (this.#end + WIDTH * count > this.values.length) {
        const old = this.values;
        this.values = new Float32Array(2 * old.length);
        this.values.set(old);
      }
      // A line or a conic is a cubic of its own points, under other weights.
      const weight = degree === 3 ? 3 : degree === 2 ? 2 * (weights?.[first + 1] ?? 1) : 0;
      const p0 = points[first];
      const p1 = points[first + 1];
      const p2 = points[first + degree - 1];
      const p3 = points[first + degree];
      for (let i = 0; i <= count && count > 0; i++) {
        const t = i / count;
        const u = 1 - t;
        const w0 = degree === 3 ? u * u * u : degree === 2 ? u * u : u;
        const w1 = weight * u * u * t;
        const w2 = weight * u * t * t;
        const w3 = degree === 3 ? t * t * t : degree === 2 ? t * t : t;
        const x = (w0 * p0[0] + w1 * p1[0] + w2 * p2[0] + w3 * p3[0]) / (w0 + w1 + w2 + w3);
        const y = (w0 * p0[1] + w1 * p1[1] + w2 * p2[1] + w3 * p3[1]) / (w0 + w1 + w2 + w3);
        this.#origin ??= [0, 1].map((d) => map[0][d] * x + map[1][d] * y + map[3][d]);
        for (let d = 0; d < 2; d++) {
          const value = map[0][d] * x + map[1][d] * y + map[3][d] - this.#origin[d];
          if (i > 0) this.values[this.#end - WIDTH + 2 + d] = value;
          if (i < count) this.values[this.#end + d] = value;
        }
        if (i === count) break;
        this.values[this.#end + 4] = owner;
        this.#end += WIDTH;
      }
    }
  }

  /** Calls `visit` once for pairs of chords whose boxes are within `gap`, with their offsets in `values`. */
  pairs(gap: number, visit: (first: number, second: number) => void): void {
    const { values: v } = this;
    const count = this.#end / WIDTH;
    const cell = this.#longest + gap;
    const heads = new Int32Array(2 ** Math.ceil(Math.log2(count + 2))).fill(-1);
    // A chord is in up to four cells, and has an entry for each.
    const next = new Int32Array(4 * count);
    const met = new Int32Array(count).fill(-1);
    for (let i = 0, at = 0; i < count; i++, at += WIDTH) {
      const left = Math.min(v[at], v[at + 2]) - gap;
      const top = Math.min(v[at + 1], v[at + 3]) - gap;
      const right = Math.max(v[at], v[at + 2]) + gap;
      const bottom = Math.max(v[at + 1], v[at + 3]) + gap;
      const column = Math.floor((left + gap / 2) / cell);
      const row = Math.floor((top + gap / 2) / cell);
      met[i] = i;
      for (let k = 0; k < 4; k++) {
        if ((k & 1 && right - gap / 2 < (column + 1) * cell) || (k & 2 && bottom - gap / 2 < (row + 1) * cell))
          continue;
        const slot = slotOf(column + (k & 1), row + (k >> 1), heads.length);
        for (let entry = heads[slot], seen = 0; entry >= 0 && seen < MOST_COMPARED; entry = next[entry], seen++) {
          const own = WIDTH * (entry >> 2);
          if ((v[own] > right && v[own + 2] > right) || (v[own] < left && v[own + 2] < left)) continue;
          if ((v[own + 1] > bottom && v[own + 3] > bottom) || (v[own + 1] < top && v[own + 3] < top)) continue;
          if (met[entry >> 2] !== i) visit(at, own);
          met[entry >> 2] = i;
        }
        next[4 * i + k] = heads[slot];
        heads[slot] = 4 * i + k;
      }
    }
  }
}
