// Quadratics and cubics for a hop. Least squares across the curve gives a quadratic form in the handles' coordinates.
// These are then rounded one by one, each to several lengths, while those that follow make up for it (Babai, 1986).
import type { Point } from "@lowerdeg/core";
import { type Hop, type Offer, samples } from "./hop.js";
import { costOf, decimalsOfStep, roundTo } from "./numbers.js";

/** No fit is within its limits whose mean square error, in those limits, is above this. */
const MOST_SQUARE = 0.6;
/** The characters that it is worth to avoid a mean square error of 1. */
const ERROR_COST = 2;
/** A first fit that is off by so many limits will not come within them, nor a later one by a third of that each time. */
const HOPELESS = 300;
/** What a coordinate costs that repeats that of the end. */
const REPEAT_COST = 1.6;

/** For each sample: its parameter, its distance from the fit, and how that changes with each coordinate. */
const STRIDE = 6;
const rows = new Float64Array((STRIDE * samples.length) / 4);
/** The normal equations, with the right side in the fifth column. */
const form = new Float64Array(20);
const row = new Float64Array(4);
const [shifts, values, best] = [0, 1, 2].map(() => new Float64Array(4));

/** The fit of one degree to a hop. It lasts until the next is made. */
export class HandleFit {
  /** The coordinates of the handles, from the hop's start. */
  readonly handles: number[];
  /** The largest distance of a sample, in its limits. */
  error = Infinity;
  readonly #hop: Hop;
  readonly #size: number;
  #square = 0;
  #least = Infinity;
  #limit = 1;
  #finest = 0;

  /** With `handles` to start from, the samples' shares of the way are taken to be their parameters on those. */
  constructor(hop: Hop, degree: number, handles?: number[]) {
    const [dx, dy] = [hop.to[0] - hop.from[0], hop.to[1] - hop.from[1]];
    this.#hop = hop;
    this.#size = 2 * degree - 2;
    this.handles = handles ?? (degree === 2 ? [dx / 2, dy / 2] : [dx / 3, dy / 3, (2 * dx) / 3, (2 * dy) / 3]);
    for (let i = 0; i < hop.count; i++) rows[STRIDE * i] = samples[4 * i + 3];
    if (!handles) this.#improve(false);
    for (let round = 0, before = Infinity; round < 8; round++, before = this.error) {
      this.#linearise(true);
      if (this.error < 0.5 || this.error > 0.8 * before || this.error > 1 + HOPELESS / 3 ** round || round === 7) break;
      this.#solve();
    }
  }

  #improve(isAcross: boolean): void {
    this.#linearise(isAcross);
    this.#solve();
  }

  /** Adds the square of `miss` less the product of `row` with the shifts, times a weight. */
  #addRow(miss: number, weight: number): void {
    for (let i = 0; i < this.#size; i++) {
      const own = weight * row[i];
      for (let j = 0; j <= i; j++) form[5 * i + j] += own * row[j];
      form[5 * i + 4] += own * miss;
    }
    this.#square += weight * miss * miss;
  }

  /** Sets up the form at the present handles. Unless `isAcross`, the parameters stay, and misses along the curve count in full. */
  #linearise(isAcross: boolean): void {
    const { from, to, count, length, limit, bearings } = this.#hop;
    const { handles } = this;
    const size = this.#size;
    const dx = to[0] - from[0];
    const dy = to[1] - from[1];
    // Sliding along a curve leaves it by about the square of the slide over its length.
    const slide = isAcross ? Math.min(0.3, Math.max(1e-4, (2 * limit) / length)) : 1;
    form.fill(0);
    this.#square = this.error = 0;
    for (let i = 0; i < count; i++) {
      let t = rows[STRIDE * i];
      let near: number;
      let far: number;
      let ex: number;
      let ey: number;
      let tx: number;
      let ty: number;
      for (let round = isAcross ? 3 : 1; ; ) {
        const u = 1 - t;
        near = size === 2 ? 2 * u * t : 3 * u * u * t;
        far = size === 2 ? 0 : 3 * u * t * t;
        const last = size === 2 ? t * t : t * t * t;
        const dNear = size === 2 ? 2 * (u - t) : 3 * u * (u - 2 * t);
        const dFar = size === 2 ? 0 : 3 * t * (2 * u - t);
        const dLast = size === 2 ? 2 * t : 3 * t * t;
        ex = samples[4 * i] - near * handles[0] - far * handles[size - 2] - last * dx;
        ey = samples[4 * i + 1] - near * handles[1] - far * handles[size - 1] - last * dy;
        tx = dNear * handles[0] + dFar * handles[size - 2] + dLast * dx;
        ty = dNear * handles[1] + dFar * handles[size - 1] + dLast * dy;
        const along = ex * tx + ey * ty;
        const speed = tx * tx + ty * ty;
        if (--round === 0 || along * along <= 0.25 * limit * limit * speed) break;
        t = Math.min(1, Math.max(0, t + Math.min(0.2, Math.max(-0.2, along / speed))));
      }
      const speed = Math.sqrt(tx * tx + ty * ty);
      tx = speed > 0 ? tx / speed : 1;
      ty = speed > 0 ? ty / speed : 0;
      const scale = 1 / samples[4 * i + 2];
      const miss = (ey * tx - ex * ty) * scale;
      rows[STRIDE * i] = t;
      rows[STRIDE * i + 1] = miss;
      for (let k = 0; k < size; k++)
        rows[STRIDE * i + 2 + k] = row[k] = (k < 2 ? near : far) * (k & 1 ? tx : -ty) * scale;
      this.#addRow(miss, 1 / count);
      // Every other sample is enough to stop the handles from sliding.
      if (i % 2 === 0 || !isAcross) {
        for (let k = 0; k < size; k++) row[k] = (k < 2 ? near : far) * (k & 1 ? ty : tx) * scale;
        this.#addRow((ex * tx + ey * ty) * scale, ((isAcross ? 2 : 1) * slide) / count);
      }
      this.error = Math.max(this.error, Math.abs(miss));
    }
    for (let side = 0; side < 2; side++) {
      const direction = bearings[side].heading?.direction ?? bearings[side].tangent;
      if (!direction) continue;
      const at = side * (size - 2);
      const [x, y] = [handles[at] - side * dx, handles[at + 1] - side * dy];
      const aside = Math.max(1e-6 * limit, this.#hop.asideAt(side, isAcross ? Math.sqrt(x * x + y * y) : length / 3));
      row.fill(0);
      row[at] = -direction[1] / aside;
      row[at + 1] = direction[0] / aside;
      const miss = (x * direction[1] - y * direction[0]) / aside;
      this.#addRow(miss, 0.15);
      this.error = Math.max(this.error, Math.abs(miss));
    }
    // Eliminating from the last on leaves each coordinate's best shift as a function of those before it.
    for (let k = size - 1; k >= 0; k--) {
      form[6 * k] = form[6 * k] * (1 + 1e-12) + 1e-300;
      for (let i = 0; i < k; i++) {
        const factor = form[5 * k + i] / form[6 * k];
        for (let j = 0; j <= i; j++) form[5 * i + j] -= factor * form[5 * k + j];
        form[5 * i + 4] -= factor * form[5 * k + 4];
      }
      this.#square -= form[5 * k + 4] ** 2 / form[6 * k];
    }
  }

  #bestShift(k: number): number {
    let sum = form[5 * k + 4];
    for (let j = 0; j < k; j++) sum -= form[5 * k + j] * shifts[j];
    return sum / form[6 * k];
  }

  #solve(): void {
    for (let k = 0; k < this.#size; k++) this.handles[k] += shifts[k] = this.#bestShift(k);
  }

  /** Whether `values` keep the bearings, and the samples within the limit. */
  #isWithin(): boolean {
    const hop = this.#hop;
    const size = this.#size;
    const dx = hop.to[0] - hop.from[0];
    const dy = hop.to[1] - hop.from[1];
    for (let at = 0; at < STRIDE * hop.count; at += STRIDE) {
      let miss = rows[at + 1];
      for (let k = 0; k < size; k++) miss -= rows[at + 2 + k] * shifts[k];
      if (Math.abs(miss) > this.#limit) return false;
    }
    for (let side = 0; side < 2; side++) {
      let at = side * (size - 2);
      const length = (values[at] - side * dx) ** 2 + (values[at + 1] - side * dy) ** 2;
      const fitted = (this.handles[at] - side * dx) ** 2 + (this.handles[at + 1] - side * dy) ** 2;
      // A handle that is cut short for its digits would pinch the curve, which shows beside a smooth node.
      if (hop.bearings[side].tangent && 4 * length < fitted && fitted > 9 * hop.limit ** 2) return false;
      // Past a dead handle, the next control point gives the direction.
      if (length < 1e-12 * hop.limit ** 2) at = size - 2 - at;
      if (!hop.keeps(side, values[at] - side * dx, values[at + 1] - side * dy)) return false;
    }
    return true;
  }

  #try(k: number, value: number, cost: number, square: number, wanted: number): void {
    const total = square + form[6 * k] * (value - this.handles[k] - wanted) ** 2;
    if (!(total <= MOST_SQUARE * this.#limit) || cost + 1.2 * (this.#size - 1 - k) + ERROR_COST * total >= this.#least)
      return;
    values[k] = value;
    shifts[k] = value - this.handles[k];
    if (k + 1 < this.#size) this.#search(k + 1, cost, total);
    else if (this.#isWithin()) {
      this.#least = cost + ERROR_COST * total;
      best.set(values);
    }
  }

  #search(k: number, cost: number, square: number): void {
    const { from, to } = this.#hop;
    const wanted = this.#bestShift(k);
    const ideal = this.handles[k] + wanted;
    if (k >= this.#size - 2) this.#try(k, to[k & 1] - from[k & 1], cost + REPEAT_COST, square, wanted);
    // From a step that this coordinate can just bear to one that it does not feel.
    const coarsest = Math.max(-9, decimalsOfStep(100 / Math.sqrt(form[6 * k])));
    for (let decimals = coarsest, before = Number.NaN; decimals <= Math.min(this.#finest, coarsest + 3); decimals++) {
      const value = roundTo(ideal, decimals);
      if (value !== before) this.#try(k, value, cost + costOf(value, decimals), square, wanted);
      before = value;
    }
  }

  /**
   * The cheapest command that costs less than `most`, and whose samples are within a share of their limits.
   *
   * @param implied The first handle that costs nothing, since the command before implies it.
   */
  offer(implied: Point | undefined, share: number, most: number, finest: number): Offer | undefined {
    const { from, to } = this.#hop;
    [this.#least, this.#limit, this.#finest] = [most, share, finest];
    if (implied) {
      const [x, y] = [implied[0] - from[0], implied[1] - from[1]];
      const square = this.#square + form[0] * (x - this.handles[0] - this.#bestShift(0)) ** 2;
      values[0] = x;
      shifts[0] = x - this.handles[0];
      this.#try(1, y, 0, square, this.#bestShift(1));
    }
    this.#search(0, 0, this.#square);
    if (this.#least === most) return undefined;
    const handle = (at: number): Point => [
      roundTo(from[0] + best[at], finest),
      roundTo(from[1] + best[at + 1], finest),
    ];
    return {
      command: { points: this.#size === 2 ? [from, handle(0), to] : [from, handle(0), handle(2), to] },
      cost: this.#least,
    };
  }
}
