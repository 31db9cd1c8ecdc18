// A curve as its corners are judged: vertices that are far enough apart to matter, with their noise averaged out.
import { allocate } from "../flat/memory.js";
import { angleOfChord, apart, END, LEAVING, placeOf, START } from "./arms.js";
import type { Bends } from "./bends.js";

/** Vertices nearer together than this share of the reach are one post. */
const CROWDED = 1 / 7;
/** A post is the mean of the curve within this many heights of its zigzags. */
const AVERAGED = 2;
/** A walk that passes so many posts is going round in circles. */
const MOST_STEPS = 64;

/** Paces out an arm from a post. */
export class Pacer {
  readonly point: Float64Array;
  /** The forward unit vector of its last stride, and that stride's length. */
  readonly direction: Float64Array;
  length = 0;
  /** The last post that it has reached, and whether it stands on that. */
  post = 0;
  isOnPost = true;
  /** −1 if it goes back along the curve, and otherwise 1. */
  readonly way: number;

  constructor(dimension: number, way: number) {
    this.point = allocate(dimension);
    this.direction = allocate(dimension);
    this.way = way;
  }
}

/** The posts of a curve: some of its bends, and the ends of an open one. */
export class Posts {
  /** The bend of each; −1 for an end. */
  readonly bends: number[] = [];
  /** For each, 1 if it is a corner or an end. No stride passes it. */
  readonly stops: Uint8Array;
  /** The two arms of the post that was measured last. */
  readonly back: Pacer;
  readonly ahead: Pacer;
  private readonly points: Float64Array;
  private readonly all: Bends;

  constructor(all: Bends, corners: Uint8Array, reach: number, zigzag: number) {
    const { arms, starts, angles, isClosed } = all;
    const { vectors, dimension } = arms;
    const { bends } = this;
    this.all = all;
    this.back = new Pacer(dimension, -1);
    this.ahead = new Pacer(dimension, 1);
    if (!isClosed) bends.push(-1);
    for (let i = 0, anchor = -1; i < all.count; i++) {
      const at = placeOf(arms, starts[i], START);
      const last = bends.length - 1;
      if (anchor < 0 || corners[i] || apart(vectors, anchor, at, dimension) >= CROWDED * reach) {
        bends.push(i);
        anchor = at;
      } else if (!corners[bends[last]] && angles[i] > angles[bends[last]]) bends[last] = i;
    }
    if (!isClosed) bends.push(-1);
    this.points = allocate(bends.length * dimension);
    this.stops = new Uint8Array(bends.length);
    for (let post = 0; post < bends.length; post++) {
      const bend = bends[post];
      this.stops[post] = bend < 0 ? 1 : corners[bend];
      const at = bend >= 0 ? placeOf(arms, starts[bend], START) : post && placeOf(arms, arms.pieces.length - 1, END);
      if (zigzag > 0 && !this.stops[post]) this.average(post, AVERAGED * zigzag);
      else for (let d = 0; d < dimension; d++) this.points[post * dimension + d] = vectors[at + d];
    }
  }

  /** Puts a post at the mean of the curve within some length of it. */
  private average(post: number, width: number): void {
    const { arms, starts, isClosed } = this.all;
    const { vectors, passed, dimension, pieces } = arms;
    let total = 0;
    for (let side = 0; side < 2; side++) {
      for (let arm = starts[this.bends[post]] + side - 1, left = width; left > 0; arm += 2 * side - 1) {
        if (arm < 0 || arm === pieces.length) {
          if (!isClosed) break;
          arm = side ? 0 : pieces.length - 1;
        }
        const length = passed[arm + 1] - passed[arm];
        const taken = Math.min(left, length);
        const near = placeOf(arms, arm, side ? START : END);
        const far = placeOf(arms, arm, side ? END : START);
        for (let d = 0; d < dimension; d++)
          this.points[post * dimension + d] +=
            taken * (vectors[near + d] + ((vectors[far + d] - vectors[near + d]) * taken) / (2 * length));
        total += taken;
        left -= length;
      }
    }
    for (let d = 0; d < dimension; d++) this.points[post * dimension + d] /= total;
  }

  /** The post before (−1) or after (1) another. */
  beside(post: number, way: number): number {
    const other = post + way;
    return other < 0 ? this.bends.length - 1 : other === this.bends.length ? 0 : other;
  }

  distance(first: number, second: number): number {
    const { dimension } = this.all.arms;
    return apart(this.points, first * dimension, second * dimension, dimension);
  }

  /** Puts a pacer on a post. */
  begin(pacer: Pacer, post: number): void {
    const { length: dimension } = pacer.point;
    for (let d = 0; d < dimension; d++) pacer.point[d] = this.points[post * dimension + d];
    pacer.post = post;
    pacer.isOnPost = true;
  }

  /** Walks on until it is about `reach` away, or at a stop. From a post, a longer leg is taken whole. */
  stride(pacer: Pacer, reach: number): void {
    const { points, stops } = this;
    const { point, direction, way } = pacer;
    const { length: dimension } = point;
    const most = Math.min(MOST_STEPS, this.bends.length >> Number(this.all.isClosed));
    let [before, distance, last, next] = [0, 0, -1, pacer.post];
    for (let steps = 0; ; steps++) {
      next = this.beside(next, way);
      let square = 0;
      for (let d = 0; d < dimension; d++) square += (points[next * dimension + d] - point[d]) ** 2;
      distance = Math.sqrt(square);
      if (distance >= reach || stops[next] || steps >= most) break;
      before = distance;
      last = next;
    }
    const share = distance <= reach || (last < 0 && pacer.isOnPost) ? 1 : (reach - before) / (distance - before);
    let square = 0;
    for (let d = 0; d < dimension; d++) {
      const from = last < 0 ? point[d] : points[last * dimension + d];
      const to = from + share * (points[next * dimension + d] - from);
      direction[d] = to - point[d];
      square += direction[d] * direction[d];
      point[d] = to;
    }
    pacer.length = Math.sqrt(square);
    for (let d = 0; d < dimension; d++) direction[d] *= way / pacer.length;
    pacer.isOnPost = share === 1;
    if (pacer.isOnPost || last >= 0) pacer.post = pacer.isOnPost ? next : last;
  }

  private extend(pacer: Pacer, post: number, reach: number): void {
    const { all } = this;
    const bend = this.bends[post];
    const side = Number(pacer.way > 0);
    this.begin(pacer, post);
    this.stride(pacer, reach);
    // The chord of a curved leg does not say how it leaves.
    if (pacer.length > 0 && !(all.legs[bend + side] >= reach && all.isCurved(bend, side))) return;
    const tangent = side ? placeOf(all.arms, all.starts[bend], LEAVING) : all.arrival(all.starts[bend]);
    for (let d = 0; d < pacer.point.length; d++) pacer.direction[d] = all.arms.vectors[tangent + d];
    pacer.length = all.legs[bend + side];
  }

  /** The turn at a post that is no end, in radians, between arms of some reach. */
  measure(post: number, reach: number): number {
    const { back, ahead } = this;
    this.extend(back, post, reach);
    this.extend(ahead, post, reach);
    let square = 0;
    for (let d = 0; d < back.point.length; d++) square += (ahead.direction[d] - back.direction[d]) ** 2;
    return angleOfChord(Math.sqrt(square));
  }
}
